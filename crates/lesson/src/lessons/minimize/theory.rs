//! The definition of the minimal DFA, and the proof that no DFA is smaller.

use super::merging::{Merging, Start};
use crate::theory::{Argued, Argument, Beat, Merit, Paths, TellingWord, Theory, listed, within_reach};
use crate::{Pane, Role, Subject, formula};
use finita_core::{Budget, StateId, Symbol};
use finita_diagram::Tone;
use finita_text::{Rich, formal};

pub(super) const THEORY: Theory = Theory::new(definition, proof);

const GIVEN: usize = 0;
const MINIMAL: usize = 1;
/// The pair that is hardest to tell apart is looked for among this many classes.
const MOST_COMPARED: usize = 12;
/// This many of the rounds are shown, and then the last.
const MOST_ROUNDS: usize = 5;

/// Two states, and a shortest word that tells them apart.
struct Apart {
    states: [StateId; 2],
    word: Vec<Symbol>,
}

impl Merging {
    fn within_reach(subject: &Subject, budget: Budget) -> Result<Self, Rich> {
        let start = Start::of(subject, budget)?;
        within_reach(start.dfa.size(), subject.lang)?;
        Self::new(start, budget)
    }

    fn cast(&self) -> [Pane; 2] {
        [self.dfa().cast_as("M"), self.result.cast_as("M'").playing(Role::Result)]
    }

    fn class_of(&self, state: StateId) -> StateId {
        StateId::new(self.refinement.block(self.refinement.rounds() - 1, state))
    }

    fn class(&self, state: StateId) -> Rich {
        self.dfa().pen.set(&self.classes[self.class_of(state).index()])
    }

    fn next(&self, state: StateId, on: Symbol) -> StateId {
        self.dfa().nfa().targets(state, Some(on))[0]
    }

    fn alike(&self) -> Option<[StateId; 2]> {
        self.classes.iter().find(|class| class.len() > 1).map(|class| [class[0], class[1]])
    }

    fn hardest_apart(&self) -> Option<Apart> {
        let firsts: Vec<StateId> = self.classes.iter().take(MOST_COMPARED).map(|class| class[0]).collect();
        let pairs = firsts
            .iter()
            .enumerate()
            .flat_map(|(index, &p)| firsts[index + 1..].iter().map(move |&q| [p, q]));
        let apart = pairs.filter_map(|states @ [p, q]| {
            Some(Apart { states, word: self.refinement.distinguishing(p, q)? })
        });
        apart.min_by_key(|apart| std::cmp::Reverse(apart.word.len()))
    }

    fn word_to(&self, state: StateId) -> Vec<Symbol> {
        let nfa = self.dfa().nfa();
        nfa.shortest_word(nfa.start(), |other| other == state).unwrap_or_default()
    }

    /// Says which word tells two states apart, and lights where it leads from each.
    fn show_apart(&self, beat: &mut Beat, Apart { states, word }: &Apart) {
        let pen = &self.dfa().pen;
        let nfa = self.dfa().nfa();
        let [first, second] = [(states[0], Tone::Current), (states[1], Tone::Found)].map(|(state, tone)| {
            let path = Paths::from_state(nfa, state, word).furthest();
            beat.light(GIVEN, |figure| path.light(figure, tone));
            let member = if nfa.is_accepting(path.end()) { "# ∈ F" } else { "# ∉ F" };
            formal!(pen, member, path.written(pen).toned(tone))
        });
        let told = self.lang().tells_apart(pen.word(word), pen.state(states[0]), pen.state(states[1]));
        beat.here(self.lang().so_that(self.lang().both_hold(first, second), told));
    }
}

fn definition(subject: &Subject, budget: Budget) -> Argued {
    let merging = Merging::within_reach(subject, budget)?;
    let dfa = merging.dfa();
    let pen = &merging.dfa().pen;
    let lang = subject.lang;

    let mut argument = Argument::definition(lang.alike_title(), pen, merging.cast());
    argument.line(lang.alike_idea());
    argument.line(lang.alike_given()).here(formula::size(pen)).here(merging.start.remarks.clone());
    argument.line_along(lang.alike_apart(), merging.hardest_apart(), lang.no_such_word(), |beat, apart| {
        merging.show_apart(beat, &apart);
    });
    argument.line_along(lang.alike_defined(), merging.alike(), lang.none_alike(), |beat, [p, q]| {
        let class = formal!(pen, "[#] = #", pen.state(p), merging.class(p).toned(Tone::Found));
        beat.here(lang.both_hold(formal!(pen, "# ≡ #", pen.state(p), pen.state(q)), class))
            .light(GIVEN, |figure| figure.states(&merging.classes[merging.class_of(p).index()], Tone::Found))
            .light(MINIMAL, |figure| figure.states(&[merging.class_of(p)], Tone::Found));
    });
    argument
        .line(lang.alike_states())
        .here(merging.partition(&merging.classes))
        .light(MINIMAL, |figure| figure.states(&merging.result.all_states(), Tone::Found));
    let from = merging.alike().map_or(dfa.nfa().start(), |[p, _]| p);
    argument.line_along(lang.alike_moves(), dfa.nfa().symbols().take(1), lang.no_symbols(), |beat, on| {
        let to = merging.next(from, on);
        let class = merging.class_of(from);
        let [before, after] =
            [(from, Tone::Current), (to, Tone::Found)].map(|(state, tone)| merging.class(state).toned(tone));
        beat.here(formal!(pen, "δ'(#, #) = [#] = #", before, pen.symbol(on), pen.delta(from, on), after));
        for (pane, operand, state) in [(GIVEN, dfa, from), (MINIMAL, &merging.result, class)] {
            beat.light(pane, |figure| {
                figure.states(&[state], Tone::Current);
                figure.moves(operand.nfa(), &[state], on);
            });
        }
    });
    Ok(argument)
}

fn proof(subject: &Subject, budget: Budget) -> Argued {
    let merging = Merging::within_reach(subject, budget)?;
    let dfa = merging.dfa();
    let pen = &merging.dfa().pen;
    let lang = subject.lang;
    let word = TellingWord::of(subject, pen, |word| Merit::of(dfa.nfa(), word))?;

    let mut argument = Argument::proof(lang.smallest_title(), pen, merging.cast());
    argument.theorem(lang.alike_theorem(), &word).here(merging.start.remarks.clone());
    argument.line_along(lang.alike_well_defined(), merging.alike(), lang.none_alike(), |beat, states| {
        let alike =
            |[p, q]: [StateId; 2], tone: Tone| formal!(pen, "# ≡ #", pen.state(p), pen.state(q)).toned(tone);
        beat.here(alike(states, Tone::Current)).light(GIVEN, |figure| figure.states(&states, Tone::Current));
        for on in dfa.nfa().symbol_classes().iter().map(|class| class[0]).take(2) {
            let [p, q] = states.map(|state| pen.delta(state, on));
            let targets = alike(states.map(|state| merging.next(state, on)), Tone::Found);
            beat.here(formal!(pen, "# = # = #", p, targets, q))
                .light(GIVEN, |figure| figure.moves(dfa.nfa(), &states, on));
        }
    });
    let same = argument.line(lang.alike_same());
    for (pane, operand) in [(GIVEN, dfa), (MINIMAL, &merging.result)] {
        let run = Paths::from_start(operand.nfa(), &word.symbols).furthest();
        same.here(run.written(&operand.pen)).light(pane, |figure| run.trace(figure));
    }

    let into_class = merging.classes.iter().enumerate().map(|(index, class)| {
        formal!(pen, &format!("u{} = #", index + 1), pen.word(&merging.word_to(class[0])))
    });
    argument.line(lang.alike_words()).here(listed(pen, into_class)).light(GIVEN, |figure| {
        merging.classes.iter().for_each(|class| figure.states(&class[..1], Tone::Found))
    });
    argument.line_along(lang.alike_any_two(), merging.hardest_apart(), lang.one_class(), |beat, apart| {
        merging.show_apart(beat, &apart);
        let [first, second] = apart
            .states
            .map(|state| dfa.verdict("M", &[merging.word_to(state), apart.word.clone()].concat()));
        beat.here(lang.both_hold(first, second));
    });
    argument
        .line(lang.alike_no_merge())
        .here(lang.needs_states(merging.classes.len()))
        .light(MINIMAL, |figure| figure.states(&merging.result.all_states(), Tone::Found));
    let rounds = merging.refinement.rounds();
    let shown = (0..rounds).filter(|&round| round < MOST_ROUNDS || round + 1 == rounds);
    argument.line_along(lang.alike_rounds(), shown, "", |beat, round| {
        let blocks = merging.refinement.blocks(round);
        let before = round.checked_sub(1).map(|before| merging.refinement.blocks(before)).unwrap_or_default();
        beat.here(lang.round_gives(round, merging.partition(&blocks))).light(GIVEN, |figure| {
            let new = blocks.iter().filter(|block| !before.contains(block));
            new.min_by_key(|block| block.len())
                .into_iter()
                .for_each(|block| figure.states(block, Tone::Found));
        });
    });
    argument.line(lang.alike_rounds_end()).here(lang.round_is_idle(rounds));
    Ok(argument)
}
