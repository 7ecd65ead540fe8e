//! What it is for a language to be empty, finite or everything, and why a diagram decides each.

use super::{Answer, Asking, Pump};
use crate::Subject;
use crate::theory::{Argued, Argument, Path, Theory};
use finita_core::{Budget, StateId};
use finita_diagram::Tone;
use finita_text::{Rich, formal};

pub(super) const THEORY: Theory = Theory { worded: &[], ..Theory::new(definition, proof) };

/// A line whose instance is one of the steps' answers.
fn answered(argument: &mut Argument, text: &str, answer: &Answer) {
    let formulas = Rich::join(answer.explanation.formulas.iter().cloned(), &Rich::math(", "));
    argument
        .line(text)
        .here(formulas)
        .here(answer.explanation.sentence.clone())
        .light(0, |figure| figure.clone_from(&answer.figure));
}

fn definition(subject: &Subject, budget: Budget) -> Argued {
    let Asking { input, answers: [empty, finite, everything] } = Asking::of(subject, budget)?;
    let nfa = input.nfa();
    let lang = subject.lang;
    let (unreachable, dead) = (nfa.unreachable(), nfa.dead());
    let useful: Vec<StateId> =
        nfa.states().filter(|state| !unreachable.contains(state) && !dead.contains(state)).collect();

    let mut argument = Argument::definition(lang.size_title(), &input.pen, [input.cast_as("M")]);
    argument.line(lang.size_idea());
    answered(&mut argument, lang.size_empty(), &empty);
    argument
        .line(lang.size_useful())
        .here(input.pen.set(&useful).toned(Tone::Found))
        .light(0, |figure| figure.states(&useful, Tone::Found));
    answered(&mut argument, lang.size_finite(), &finite);
    answered(&mut argument, lang.size_universal(), &everything);
    Ok(argument)
}

fn proof(subject: &Subject, budget: Budget) -> Argued {
    let Asking { input, answers: [empty, finite, everything] } = Asking::of(subject, budget)?;
    let pen = &input.pen;
    let nfa = input.nfa();
    let lang = subject.lang;

    let mut argument = Argument::proof(lang.sized_title(), pen, [input.cast_as("M")]);
    argument.line(lang.size_theorem()).here(Rich::math(&format!("n = {}", input.size())));
    answered(&mut argument, lang.size_reach(), &empty);
    argument.line_along(lang.size_cycle(), Pump::of(nfa), lang.no_such_cycle(), |beat, pump| {
        let [x, y, z] = [&pump.before, &pump.cycle, &pump.after].map(|word| pen.word(word));
        beat.here(formal!(pen, "x = #, y = #, z = #", x, y.toned(Tone::Found), z))
            .light(0, |figure| figure.clone_from(&finite.figure));
    });

    let long_path = Pump::of(nfa).and_then(|Pump { before, cycle, after, .. }| {
        let rounds = input.size().saturating_sub(before.len() + after.len()).div_ceil(cycle.len()).max(1);
        Path::accepting(nfa, &[before, cycle.repeat(rounds), after].concat())
    });
    let repeated = long_path.and_then(|path| Some((first_cycle(&path)?, path)));
    argument.line_along(lang.size_repeat(), repeated, formal!(pen, "|L(M)| < ∞"), |beat, (cycle, path)| {
        beat.here(lang.comes_twice(pen.state(cycle.start()).toned(Tone::Found), path.written(pen))).light(
            0,
            |figure| {
                path.light_edges(figure, Tone::Current);
                cycle.trace(figure);
            },
        );
    });
    answered(&mut argument, lang.size_everything(), &everything);
    Ok(argument)
}

/// The first part of a path between two equal states, of those at its start and after each symbol.
fn first_cycle(path: &Path) -> Option<Path> {
    let after_symbols = (1..path.states.len()).filter(|&place| path.labels[place - 1].is_some());
    let places: Vec<usize> = [0].into_iter().chain(after_symbols).collect();
    places.iter().enumerate().find_map(|(index, &later)| {
        let earlier = places[..index].iter().find(|&&earlier| path.states[earlier] == path.states[later])?;
        Some(path.part(*earlier..later))
    })
}
