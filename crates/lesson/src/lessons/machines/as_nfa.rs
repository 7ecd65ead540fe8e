//! The proof that a DFA is an NFA whose sets have one member.

use super::acceptance;
use crate::operand::Operand;
use crate::theory::{Argued, Argument, Induction, Merit, TellingWord, listed};
use crate::{Figure, Subject, formula};
use finita_core::Symbol;
use finita_diagram::Tone;
use finita_text::{Rich, formal};

pub(super) fn proof(subject: &Subject, input: &Operand) -> Argued {
    let pen = &input.pen;
    let nfa = input.nfa();
    let lang = input.lang();
    let word = TellingWord::of(subject, pen, |word| Merit::of(nfa, word))?;
    let start = nfa.start();
    let whole_run = || Figure::of_word(&input.drawing, nfa, start, &word.symbols);

    let mut argument = Argument::proof(lang.as_nfa_title(), pen, [input.cast_as("M")]);
    argument.theorem(lang.as_nfa_theorem(), &word);
    let value = |class: Vec<Symbol>| {
        let targets = pen.set(nfa.targets(start, Some(class[0]))).toned(Tone::Found);
        formal!(pen, "δ_N(#, #) = #", input.start_name().toned(Tone::Current), pen.symbol(class[0]), targets)
    };
    argument
        .line(lang.as_nfa_construction())
        .here(listed(pen, nfa.symbol_classes().into_iter().map(value)))
        .light(0, |figure| {
            figure.states(&[start], Tone::Current);
            nfa.edges(start).for_each(|(_, to)| figure.follow(start, to));
        });
    argument
        .line(lang.as_nfa_lemma())
        .here(in_both(input, &word.symbols))
        .light(0, |figure| *figure = whole_run());
    argument
        .line(lang.as_nfa_base())
        .here(in_both(input, &[]))
        .light(0, |figure| figure.states(&[start], Tone::Found));
    let steps = Induction::along(pen, &word.symbols);
    argument.line_along(lang.as_nfa_step(), steps, lang.no_step_needed(), |beat, step| {
        beat.here(in_both(input, &word.symbols[..=step.read]))
            .light(0, |figure| figure.whole_move(nfa, &step.working));
    });
    argument
        .line(lang.as_nfa_conclusion())
        .here(lang.both_hold(acceptance(input, "M", &word.symbols), input.verdict("N", &word.symbols)))
        .light(0, |figure| *figure = whole_run());
    Ok(argument)
}

/// Where a word leads in the DFA, and in the NFA that it is.
fn in_both(input: &Operand, word: &[Symbol]) -> Rich {
    let pen = &input.pen;
    let end = input.after(word);
    let as_state = pen.valued(formula::from_start(pen, &pen.word(word)), &end);
    let as_set =
        formal!(pen, "δ̂_N(#, #) = #", input.start_name(), pen.word(word), pen.set(&end).toned(Tone::Found));
    input.lang().both_hold(as_state, as_set)
}
