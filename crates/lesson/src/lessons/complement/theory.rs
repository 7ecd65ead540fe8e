//! The definition of the complement, and the proof that needs each word to have exactly one run.

use super::Complementing;
use crate::operand::Operand;
use crate::theory::{Argued, Argument, Beat, Merit, Path, Paths, TellingWord, Theory, within_reach};
use crate::{Pane, Role, Subject};
use finita_core::{Budget, Nfa, StateId, Subsets, Symbol, determinize};
use finita_diagram::Tone;
use finita_text::{Rich, formal};

pub(super) const THEORY: Theory = Theory::new(definition, proof);

const GIVEN: usize = 0;
const SWAPPED: usize = 1;

impl Complementing {
    fn within_reach(subject: &Subject, budget: Budget) -> Result<Self, Rich> {
        let complementing = Self::of(subject, budget)?;
        within_reach(complementing.result.size(), subject.lang)?;
        Ok(complementing)
    }

    /// M, which is the input only if that is a complete DFA.
    fn before(&self) -> Operand {
        let nfa = self.result.nfa();
        Operand {
            pen: self.result.pen.of(&nfa.accepting(|state| !nfa.is_accepting(state))),
            ..self.result.clone()
        }
    }

    fn cast(&self) -> [Pane; 2] {
        let given = self.input.cast_as("M");
        let given = if self.mistake.is_some() { given.titled(self.input.lang().as_given()) } else { given };
        [given, self.result.cast_as("M'").playing(Role::Result)]
    }

    fn preparation(&self) -> Rich {
        match (&self.mistake, self.input.pen.is_deterministic()) {
            (None, _) => Rich::default(),
            (Some(_), true) => self.input.lang().prepared_complete().into(),
            (Some(_), false) => self.input.lang().prepared_subsets().into(),
        }
    }

    /// The one run of a word, in M′ and, where that is on screen, in M.
    fn light_run(&self, beat: &mut Beat, word: &[Symbol]) -> Path {
        let run = Paths::from_start(self.result.nfa(), word).furthest();
        for pane in [GIVEN, SWAPPED].into_iter().filter(|&pane| pane == SWAPPED || self.mistake.is_none()) {
            beat.light(pane, |figure| run.trace(figure));
        }
        run
    }
}

fn definition(subject: &Subject, budget: Budget) -> Argued {
    let complementing = Complementing::within_reach(subject, budget)?;
    let before = complementing.before();
    let result = &complementing.result;
    let lang = subject.lang;
    let pen = &result.pen;

    let mut argument = Argument::definition(lang.swap_title(), pen, complementing.cast());
    argument.line(lang.swap_idea());
    argument.line(lang.swap_language()).here(formal!(pen, "Σ = #", pen.alphabet()));
    let accepting = before.accepting_states();
    let given = argument
        .line(lang.swap_given())
        .here(before.set_called("F", &accepting))
        .here(complementing.preparation());
    if complementing.mistake.is_some() {
        given.retitle(SWAPPED, Rich::math("M")).light(SWAPPED, |figure| {
            figure.set_accepting(|state| accepting.contains(&state));
            figure.states(&accepting, Tone::Found);
        });
    } else {
        given.light(GIVEN, |figure| figure.states(&accepting, Tone::Found));
    }
    let others = result.accepting_states();
    argument
        .line(lang.swap_result())
        .here(result.set_called("Q − F", &others))
        .light(SWAPPED, |figure| figure.states(&others, Tone::Found));
    Ok(argument)
}

fn proof(subject: &Subject, budget: Budget) -> Argued {
    let complementing = Complementing::within_reach(subject, budget)?;
    let before = complementing.before();
    let result = &complementing.result;
    let lang = subject.lang;
    let pen = &result.pen;
    let word = TellingWord::of(subject, pen, |word| Merit::of(before.nfa(), word))?;

    let mut argument = Argument::proof(lang.swapped_title(), pen, complementing.cast());
    argument.theorem(lang.swap_theorem(), &word).here(complementing.preparation());
    let one_run = argument.line(lang.swap_one_run());
    let run = complementing.light_run(one_run, &word.symbols);
    one_run.here(run.written(pen).toned(Tone::Found));
    for (text, accepting, member) in
        [(lang.swap_accepted(), &before, "# ∈ F"), (lang.swap_rejected(), result, "# ∉ F")]
    {
        let own = accepting.nfa().accepts(&word.symbols).then(|| word.symbols.clone());
        argument.line_along(
            text,
            own.or_else(|| accepting.nfa().shortest_accepted()),
            lang.no_such_word(),
            |beat, symbols| {
                let end = pen.state(complementing.light_run(beat, &symbols).end()).toned(Tone::Found);
                let reached = formal!(
                    pen,
                    member,
                    formal!(pen, "δ̂(#, #) = #", result.start_name(), pen.word(&symbols), end)
                );
                let shown = lang.so_that(reached, result.verdict("M'", &symbols));
                beat.here(if symbols == word.symbols { shown } else { lang.another_word(shown) });
            },
        );
    }
    argument.line(lang.swap_conclusion());
    mistakes(&mut argument, &complementing.input, budget);
    Ok(argument)
}

/// What goes wrong in the automaton as it was given, if anything does.
fn mistakes(argument: &mut Argument, input: &Operand, budget: Budget) {
    let pen = &input.pen;
    let nfa = input.nfa();
    let lang = input.lang();
    let table = determinize(nfa, budget).ok();
    let word_to = |is_wanted: fn(&Nfa, &[StateId]) -> bool| {
        let table: &Subsets = table.as_ref()?;
        Some(table.shortest_word((0..table.rows()).find(|&row| is_wanted(nfa, &table.set(row)))?))
    };

    let mixed =
        word_to(|nfa, set| nfa.any_accepting(set) && set.iter().any(|&state| !nfa.is_accepting(state)));
    let two_runs = mixed.and_then(|word| {
        let paths = Paths::from_start(nfa, &word);
        paths.to(|state| nfa.is_accepting(state)).zip(paths.to(|state| !nfa.is_accepting(state)))
    });
    argument.line_along(lang.swap_two_runs(), two_runs, lang.not_in_given(), |beat, (accepting, other)| {
        let runs = lang
            .both_hold(accepting.written(pen).toned(Tone::Found), other.written(pen).toned(Tone::Current));
        beat.here(lang.in_given(runs)).light(GIVEN, |figure| {
            other.light_edges(figure, Tone::Current);
            figure.states(&[other.end()], Tone::Current);
            accepting.trace(figure);
        });
    });
    argument.line_along(
        lang.swap_no_run(),
        word_to(|_, set| set.is_empty()),
        lang.not_in_given(),
        |beat, word| {
            beat.here(lang.in_given(lang.no_path_reads(pen.word(&word).toned(Tone::Bad))))
                .light(GIVEN, |figure| Paths::from_start(nfa, &word).furthest().trace(figure));
        },
    );
}
