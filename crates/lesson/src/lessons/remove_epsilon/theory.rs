//! The definition of the NFA without ε-moves, and the proof that it keeps the language.

use super::{Removing, Step};
use crate::theory::{Argued, Argument, Beat, Induction, Merit, TellingWord, Theory};
use crate::{Figure, Pane, Role, Subject, closing};
use finita_core::{Budget, Move, StateId};
use finita_diagram::Tone;
use finita_text::formal;

pub(super) const THEORY: Theory = Theory::new(definition, proof);

const GIVEN: usize = 0;
const FREE: usize = 1;

impl Removing {
    fn cast(&self) -> [Pane; 2] {
        [self.input.cast_as("M"), self.result.cast_as("M'").playing(Role::Result)]
    }

    /// A step of both automata, of which the second is in these states.
    fn light_move(&self, beat: &mut Beat, working: &Move, without_epsilon: &[StateId]) {
        beat.light(GIVEN, |figure| figure.whole_move(self.input.nfa(), working)).light(FREE, |figure| {
            figure.states(without_epsilon, Tone::Current);
            figure.moves(self.result.nfa(), without_epsilon, working.on);
        });
    }
}

fn definition(subject: &Subject, budget: Budget) -> Argued {
    let removing = Removing::of(subject, budget)?;
    let Removing { input, result, .. } = &removing;
    let pen = &input.pen.clone().closing();
    let nfa = input.nfa();
    let lang = subject.lang;

    let mut argument = Argument::definition(lang.free_title(), pen, removing.cast());
    argument.line(lang.free_idea());
    argument
        .line(lang.free_given())
        .here(formal!(pen, "Q = #", pen.set(&input.all_states())))
        .here(pen.closure_remark());
    let cells =
        nfa.states().flat_map(|state| removing.moves(state).into_iter().map(move |working| (state, working)));
    let telling = cells.min_by_key(|(_, working)| {
        (working.to.is_empty(), working.from.len() == 1, working.to == working.union)
    });
    argument.line_along(lang.free_moves(), telling, lang.no_symbols(), |beat, (state, working)| {
        let closure =
            formal!(pen, "E(#) = #", pen.set(&[state]), pen.set(&working.from).toned(Tone::Current));
        let value =
            pen.valued(formal!(pen, "δ'(#, #)", pen.state(state), pen.symbol(working.on)), &working.to);
        removing.light_move(beat.here(lang.so_that(closure, value)), &working, &[state]);
        beat.light(GIVEN, |figure| {
            let whole_row = removing.input_figure(Step::Row(state));
            let edges = figure.marks.edges.iter_mut().zip(&whole_row.marks.edges);
            edges
                .filter(|(_, of_row)| of_row.tone == Tone::Current)
                .for_each(|(own, _)| own.tone = own.tone.over(Tone::Current));
        });
    });
    let accepting = result.accepting_states();
    argument
        .line(lang.free_final())
        .here(lang.both_hold(
            formal!(pen, "F = #", pen.set(&input.accepting_states()).toned(Tone::Current)),
            result.set_called("F'", &accepting),
        ))
        .light(GIVEN, |figure| figure.states(&input.accepting_states(), Tone::Current))
        .light(FREE, |figure| figure.states(&accepting, Tone::Found));
    Ok(argument)
}

fn proof(subject: &Subject, budget: Budget) -> Argued {
    let removing = Removing::of(subject, budget)?;
    let Removing { input, result, .. } = &removing;
    let pen = &input.pen.clone().closing();
    let nfa = input.nfa();
    let lang = subject.lang;
    let word = TellingWord::of(subject, pen, |word| Merit::of(nfa, word))?;
    let end = input.after(&word.symbols);
    let whole = (!word.symbols.is_empty()).then_some(&word.symbols);

    let mut argument = Argument::proof(lang.kept_title(), pen, removing.cast());
    argument.theorem(lang.free_theorem(), &word);
    argument.line_along(lang.free_lemma(), whole, lang.word_is_empty(), |beat, symbols| {
        beat.here(lang.both_give(word.written.clone(), pen.set(&end).toned(Tone::Found)));
        for (pane, operand) in [(GIVEN, input), (FREE, result)] {
            beat.light(pane, |figure| {
                *figure = Figure::of_word(&operand.drawing, operand.nfa(), nfa.start(), symbols)
            });
        }
    });
    let mut steps = Induction::along(pen, &word.symbols).into_iter();
    let show = |beat: &mut Beat, step: Induction| {
        let reached = lang.both_give(step.after, pen.set(&step.working.to).toned(Tone::Found));
        removing.light_move(beat.here(reached), &step.working, &result.after(&word.symbols[..step.read]));
    };
    argument.line_along(lang.free_base(), steps.next(), lang.word_is_empty(), show);
    argument.line_along(lang.free_step(), steps, lang.one_symbol_only(), show);
    argument.line_along(lang.free_accepts(), whole, lang.word_is_empty(), |beat, symbols| {
        for (pane, operand, name) in [(GIVEN, input, "F"), (FREE, result, "F'")] {
            let accepting: Vec<StateId> =
                end.iter().copied().filter(|&state| operand.nfa().is_accepting(state)).collect();
            let met = formal!(
                pen,
                &format!("# ∩ {name} = #"),
                pen.set(&end),
                pen.set(&accepting).toned(Tone::Found)
            );
            beat.here(lang.so_that(met, operand.verdict(&name.replace('F', "M"), symbols)))
                .light(pane, |figure| figure.states(&accepting, Tone::Found));
        }
    });
    let closure = pen.valued(pen.closure(&pen.set(&[nfa.start()])), &input.after(&[]));
    argument
        .line(lang.free_empty())
        .here(lang.so_that(closure, lang.both_hold(input.verdict("M", &[]), result.verdict("M'", &[]))))
        .light(GIVEN, |figure| *figure = closing::opening(input).0)
        .light(FREE, |figure| figure.states(&[nfa.start()], Tone::Found));
    Ok(argument)
}
