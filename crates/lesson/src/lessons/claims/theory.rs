//! Designing a DFA by conditions, and the proof that keeping them true along each edge is enough.
//!
//! A drawing need not say what its states stand for, and may be wrong where it does. So the conditions here are the
//! true ones, that a word leads to a state, and a remark says how the drawing's claims compare.

use super::{Checking, Verdict};
use crate::letters::Letters;
use crate::operand::Operand;
use crate::prepared::prepare;
use crate::theory::{Argued, Argument, Beat, Induction, Merit, Paths, TellingWord, Theory, within_reach};
use crate::{Page, Subject};
use finita_core::{Budget, StateId, Symbol};
use finita_diagram::Tone;
use finita_document::Document;
use finita_text::{Rich, formal};
use std::rc::Rc;

pub(super) const THEORY: Theory =
    Theory { worded: &[Page::Definition, Page::Proof], ..Theory::new(definition, proof) };

/// The definition describes this many states and groups, each state by this many words.
const MOST_DESCRIBED: usize = 6;
const WORDS: usize = 3;

struct Design {
    dfa: Operand,
    /// The drawing, if its states are the DFA's first, so that its captions and groups apply.
    drawn: Option<Rc<Document>>,
    remarks: Rich,
    word: TellingWord,
}

impl Design {
    fn of(subject: &Subject, budget: Budget) -> Result<Self, Rich> {
        let checking = Checking::of(subject, budget)?;
        let lang = subject.lang;
        let input = &checking.input;
        let prepared = prepare(input, &Letters::beside(&[input.nfa()]), budget)?;
        let dfa = prepared.dfa;
        within_reach(dfa.size(), lang)?;
        let is_as_drawn = input.pen.is_deterministic() && !subject.document.is_generalized;
        let claims =
            match [Verdict::Fails, Verdict::Unknown, Verdict::Holds].map(|verdict| checking.count(verdict)) {
                _ if !is_as_drawn => Rich::default(),
                [0, 0, holding] if holding > 0 => lang.conditions_agree().into(),
                [0, ..] => Rich::default(),
                [failing, ..] => lang.conditions_differ(failing),
            };
        let word = TellingWord::of(subject, &dfa.pen, |word| Merit::of(dfa.nfa(), word))?;
        let drawn = is_as_drawn.then(|| subject.document.clone());
        Ok(Self { remarks: prepared.remark.and(lang.conditions_are_actual()).and(claims), dfa, drawn, word })
    }

    /// A value about a state, with its caption if it has one.
    fn captioned(&self, value: Rich, state: StateId) -> Rich {
        let drawn = self.drawn.as_ref().and_then(|drawn| drawn.states.get(state.index()));
        match drawn.filter(|drawn| !drawn.caption.is_empty()) {
            Some(drawn) => self.dfa.lang().captioned(value, drawn.caption.as_str()),
            None => value,
        }
    }

    fn state_after(&self, word: &[Symbol]) -> StateId {
        self.dfa.after(word)[0]
    }

    /// `word ∈ C(state)`.
    fn meets(&self, word: &[Symbol], tone: Tone) -> Rich {
        let pen = &self.dfa.pen;
        let state = self.state_after(word);
        self.captioned(formal!(pen, "# ∈ C(#)", pen.word(word), pen.state(state).toned(tone)), state)
    }

    fn show_word(&self, beat: &mut Beat, word: &[Symbol], text: Rich) {
        beat.here(text).light(0, |figure| Paths::from_start(self.dfa.nfa(), word).furthest().trace(figure));
    }

    /// A line with a beat for each edge that the word takes.
    fn along_edges(&self, argument: &mut Argument, text: &str) {
        let lang = self.dfa.lang();
        let word = &self.word.symbols;
        argument.line_along(
            text,
            Induction::along(&self.dfa.pen, word),
            lang.word_is_empty(),
            |beat, step| {
                let (before, after) = (&word[..step.read], &word[..=step.read]);
                let edge = Paths::from_state(self.dfa.nfa(), self.state_after(before), &after[step.read..])
                    .furthest();
                let reasons = lang.both_hold(self.meets(before, Tone::Current), edge.written(&self.dfa.pen));
                beat.here(lang.so_that(reasons, self.meets(after, Tone::Found)))
                    .light(0, |figure| figure.whole_move(self.dfa.nfa(), &step.working));
            },
        );
    }

    fn describe(&self, state: StateId, words: &[Vec<Symbol>]) -> Rich {
        let pen = &self.dfa.pen;
        let lang = self.dfa.lang();
        let condition = formal!(pen, "C(#)", pen.state(state).toned(Tone::Found));
        if words.is_empty() {
            return formal!(pen, "# = ∅", condition);
        }
        let shown = Rich::join(words.iter().take(WORDS).map(|word| pen.word(word)), &Rich::math(", "));
        let shown = if words.len() > WORDS { lang.list_open(shown) } else { shown };
        lang.condition_of(self.captioned(condition, state), shown)
    }
}

fn definition(subject: &Subject, budget: Budget) -> Argued {
    let design = Design::of(subject, budget)?;
    let dfa = &design.dfa;
    let pen = &design.dfa.pen;
    let lang = subject.lang;
    let word = &design.word.symbols;

    let mut argument = Argument::definition(lang.design_title(), pen, [dfa.cast_as("M")]);
    argument.line(lang.design_idea()).here(design.remarks.clone());
    let words = dfa.nfa().words_reaching(WORDS + 1, budget);
    argument.line_along(
        lang.design_conditions(),
        dfa.nfa().states().take(MOST_DESCRIBED),
        "",
        |beat, state| {
            beat.here(design.describe(state, &words[state.index()]))
                .light(0, |figure| figure.states(&[state], Tone::Found));
        },
    );
    design.show_word(
        argument.line(lang.design_partition()),
        word,
        lang.condition_alone(design.meets(word, Tone::Found)),
    );
    design.show_word(argument.line(lang.design_start()), &[], design.meets(&[], Tone::Found));
    design.along_edges(&mut argument, lang.design_edges());

    let accepting = dfa.accepting_states();
    let union = crate::formula::union(pen, &accepting, |state| {
        formal!(pen, "C(#)", pen.state(state).toned(Tone::Found))
    });
    argument
        .line(lang.design_accepting())
        .here(formal!(pen, "L = #", if accepting.is_empty() { Rich::math("∅") } else { union }))
        .light(0, |figure| figure.states(&accepting, Tone::Found));
    let groups = design.drawn.iter().flat_map(|drawn| &drawn.groups).take(MOST_DESCRIBED);
    argument.line_along(lang.design_groups(), groups, lang.no_groups(), |beat, group| {
        let states: Vec<StateId> = group.states.iter().copied().map(StateId::new).collect();
        let conditions = crate::formula::union(pen, &states, |state| formal!(pen, "C(#)", pen.state(state)));
        beat.here(lang.group_of(group.name.as_str(), conditions.toned(Tone::Found)))
            .light(0, |figure| figure.states(&states, Tone::Found));
    });
    argument.line(lang.design_verdicts());
    Ok(argument)
}

fn proof(subject: &Subject, budget: Budget) -> Argued {
    let design = Design::of(subject, budget)?;
    let dfa = &design.dfa;
    let pen = &design.dfa.pen;
    let lang = subject.lang;
    let word = &design.word.symbols;
    let end = design.state_after(word);
    let meets = design.meets(word, Tone::Found);

    let mut argument = Argument::proof(lang.designed_title(), pen, [dfa.cast_as("M")]);
    argument.theorem(lang.design_theorem(), &design.word).here(design.remarks.clone());
    design.show_word(argument.line(lang.design_lemma()), word, meets.clone());
    design.show_word(argument.line(lang.design_base()), &[], design.meets(&[], Tone::Found));
    design.along_edges(&mut argument, lang.design_step());
    let [correct, complete] = if dfa.nfa().is_accepting(end) {
        let reasons = lang.both_hold(meets, formal!(pen, "# ∈ F", pen.state(end)));
        let wanted = formal!(pen, "# ∈ L", design.word.written);
        [lang.so_that(reasons.clone(), wanted), lang.so_that(reasons, dfa.verdict("M", word))]
    } else {
        [dfa.verdict("M", word), formal!(pen, "# ∉ L", design.word.written)]
            .map(|reason| lang.not_this_case(reason))
    };
    design.show_word(argument.line(lang.design_correct()), word, correct);
    design.show_word(argument.line(lang.design_complete()), word, complete);
    Ok(argument)
}
