//! What an automaton is, and why it accepts what it does: the other two pages of the lessons that read a word.

mod as_nfa;
mod generalized;
mod paths;

use crate::operand::Operand;
use crate::theory::{Argued, Argument, Induction, Merit, TellingWord, Theory, listed};
use crate::{Figure, Page, Subject, closing, formula};
use finita_core::{Budget, Kind, StateId, Symbol};
use finita_diagram::Tone;
use finita_text::{Pen, Rich, formal};

pub(super) const OF_RUN: Theory =
    Theory { worded: &[Page::Definition, Page::Proof], ..Theory::new(definition, proof) };

/// A tree is about paths, whatever the automaton is.
pub(super) const OF_TREE: Theory = Theory {
    definition: |subject, _| of_automaton(subject, &Operand::own(subject)?),
    proof: |subject, _| paths::proof(subject),
    ..OF_RUN
};

/// The recursion for δ̂ is that of the NFA which a GNFA stands for.
pub(super) const OF_UNROLLING: Theory = Theory { proof: |subject, _| plain_proof(subject), ..OF_TREE };

fn definition(subject: &Subject, _: Budget) -> Argued {
    if subject.document.is_generalized {
        return generalized::definition(subject);
    }
    of_automaton(subject, &Operand::own(subject)?)
}

fn proof(subject: &Subject, _: Budget) -> Argued {
    if subject.document.is_generalized { generalized::proof(subject) } else { plain_proof(subject) }
}

fn plain_proof(subject: &Subject) -> Argued {
    let input = Operand::own(subject)?;
    if input.pen.is_deterministic() { as_nfa::proof(subject, &input) } else { paths::proof(subject) }
}

fn of_automaton(subject: &Subject, input: &Operand) -> Argued {
    let pen = &input.pen;
    let nfa = input.nfa();
    let lang = input.lang();
    let word = TellingWord::of(subject, pen, |word| Merit::of(nfa, word))?;
    let is_dfa = pen.is_deterministic();
    let either = |of_dfa: &'static str, of_nfa: &'static str| if is_dfa { of_dfa } else { of_nfa };

    let mut argument =
        Argument::definition(either(lang.dfa_title(), lang.nfa_title()), pen, [input.cast_as("M")]);
    argument.line(either(lang.dfa_idea(), lang.nfa_idea()));
    states_and_alphabet(&mut argument, pen, &input.all_states());
    transitions(&mut argument, input);
    argument
        .line(lang.tuple_start())
        .here(input.start_called("q0"))
        .light(0, |figure| figure.states(&[nfa.start()], Tone::Found));
    accepting(&mut argument, pen, &input.accepting_states());

    let (opening, value) = closing::opening(input);
    argument
        .line(either(lang.dfa_no_symbol(), lang.nfa_no_symbol()))
        .here(formal!(pen, "δ̂(#, ε) = #", input.start_name(), value))
        .light(0, |figure| *figure = opening);
    let steps = Induction::along(pen, &word.symbols);
    argument.line_along(
        either(lang.dfa_one_more(), lang.nfa_one_more()),
        steps,
        lang.no_step_needed(),
        |beat, step| {
            beat.here(one_more(input, &step)).light(0, |figure| figure.whole_move(nfa, &step.working));
        },
    );
    argument
        .line(either(lang.dfa_language(), lang.nfa_language()))
        .here(acceptance(input, "M", &word.symbols))
        .light(0, |figure| *figure = Figure::of_word(&input.drawing, nfa, nfa.start(), &word.symbols));
    Ok(argument)
}

fn states_and_alphabet(argument: &mut Argument, pen: &Pen, states: &[StateId]) {
    let lang = pen.lang();
    argument
        .line(lang.tuple_states())
        .here(formal!(pen, "Q = #", pen.set(states).toned(Tone::Found)))
        .light(0, |figure| figure.states(states, Tone::Found));
    argument.line(lang.tuple_alphabet()).here(formal!(pen, "Σ = #", pen.alphabet().toned(Tone::Found)));
}

fn accepting(argument: &mut Argument, pen: &Pen, states: &[StateId]) {
    argument
        .line(pen.lang().tuple_accepting())
        .here(formal!(pen, "F = #", pen.set(states).toned(Tone::Found)))
        .light(0, |figure| figure.states(states, Tone::Found));
}

/// The type of δ, with the values of a state that shows what kind of automaton this is.
fn transitions(argument: &mut Argument, input: &Operand) {
    let pen = &input.pen;
    let nfa = input.nfa();
    let lang = input.lang();
    let state = match nfa.kind() {
        Kind::Nfa(state, _) | Kind::EpsilonNfa(state, _) => state,
        _ => nfa.start(),
    };
    let symbols = nfa.symbol_classes().into_iter().map(|class| Some(class[0]));
    let labels: Vec<Option<Symbol>> = pen.has_epsilon().then_some(None).into_iter().chain(symbols).collect();
    let value = |&on: &Option<Symbol>| {
        let term = formal!(pen, "δ(#, #)", pen.state(state).toned(Tone::Current), pen.word(on.as_slice()));
        pen.valued(term, nfa.targets(state, on))
    };
    argument
        .line(if pen.is_deterministic() { lang.dfa_transitions() } else { lang.nfa_transitions() })
        .here(if labels.is_empty() {
            lang.no_symbols().into()
        } else {
            listed(pen, labels.iter().map(value))
        })
        .light(0, |figure| {
            figure.states(&[state], Tone::Current);
            nfa.edges(state).for_each(|(_, to)| figure.follow(state, to));
        });
    if let Kind::IncompleteDfa(state, on) = nfa.kind() {
        argument
            .line(lang.dfa_incomplete())
            .here(lang.undefined(pen.delta(state, on)))
            .light(0, |figure| figure.states(&[state], Tone::Current));
    }
}

/// δ̂(start, xa), from where x leads.
fn one_more(input: &Operand, step: &Induction) -> Rich {
    let pen = &input.pen;
    let term = formula::from_start(pen, &step.after);
    match step.working.from.first() {
        _ if !pen.is_in_states() => formula::equation(pen, term, &step.working),
        Some(&from) => {
            let moved = formal!(pen, "# = δ(#, #)", term, pen.state(from).toned(Tone::Current), step.symbol);
            pen.valued(moved, &step.working.to)
        }
        None => pen.valued(term, &[]),
    }
}

/// Where a word leads, whether that accepts, and so whether the word is in the language of the automaton with this name.
pub(super) fn acceptance(input: &Operand, name: &str, word: &[Symbol]) -> Rich {
    let pen = &input.pen;
    let nfa = input.nfa();
    let end = input.after(word);
    let reached = pen.valued(formula::from_start(pen, &pen.word(word)), &end);
    let reason = match end.iter().find(|&&state| nfa.is_accepting(state)) {
        _ if end.is_empty() => reached,
        Some(_) if pen.is_in_states() => formal!(pen, "# ∈ F", reached),
        None if pen.is_in_states() => formal!(pen, "# ∉ F", reached),
        Some(&state) => pen.lang().both_hold(reached, formal!(pen, "# ∈ F", pen.state(state))),
        None => pen.lang().both_hold(reached, formal!(pen, "# ∩ F = ∅", pen.set(&end))),
    };
    pen.lang().so_that(reason, input.verdict(name, word))
}
