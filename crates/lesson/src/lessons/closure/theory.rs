//! What a closure is, and why closing it again adds nothing.

use super::{Closing, controls};
use crate::theory::{Argued, Argument, Path, Paths, Theory};
use crate::{Figure, Subject};
use finita_core::{Budget, Nfa, StateId, StateSet};
use finita_diagram::Tone;
use finita_text::{Pen, Rich, formal};

pub(super) const THEORY: Theory = Theory { controls, worded: &[], definition, proof };

/// This many of the rounds are shown, and then the last.
const MOST_ROUNDS: usize = 8;

impl Closing {
    fn closure(&self) -> StateSet {
        self.input.nfa().closure(&self.seed)
    }

    fn light_closure(&self, figure: &mut Figure) {
        figure.states(&self.seed, Tone::Current);
        figure.closing(self.walk.steps());
    }

    fn given(&self, pen: &Pen) -> Rich {
        formal!(pen, "X = #", pen.set(&self.seed).toned(Tone::Current))
    }
}

/// The ε-moves that leave a set.
fn leaving<'a>(nfa: &'a Nfa, set: &'a [StateId]) -> impl Iterator<Item = (StateId, StateId)> {
    let out = |&from: &StateId| nfa.targets(from, None).iter().map(move |&to| (from, to));
    set.iter().flat_map(out).filter(|(_, to)| !set.contains(to))
}

fn definition(subject: &Subject, _: Budget) -> Argued {
    let closing = Closing::of(subject)?;
    let pen = &closing.input.pen.clone().closing();
    let nfa = closing.input.nfa();
    let lang = subject.lang;
    let seed = &closing.seed;
    let closure = closing.closure();

    let mut argument = Argument::definition(lang.closure_title(), pen, [closing.input.cast_as("M")]);
    argument.line(lang.closure_idea()).here(pen.closure_remark());
    argument
        .line(lang.closure_given())
        .here(closing.given(pen))
        .light(0, |figure| figure.states(seed, Tone::Current));
    argument
        .line(lang.closure_defined())
        .here(pen.valued(pen.closure(&pen.set(seed)), &closure))
        .light(0, |figure| closing.light_closure(figure));

    let grown = |set: &StateSet| nfa.set(set.iter().copied().chain(leaving(nfa, set).map(|edge| edge.1)));
    let rounds: Vec<StateSet> =
        std::iter::successors(Some(seed.clone()), |set| Some(grown(set)).filter(|next| next != set))
            .collect();
    let shown =
        rounds.iter().enumerate().filter(|(round, _)| *round < MOST_ROUNDS || round + 1 == rounds.len());
    argument.line_along(lang.closure_rounds(), shown, "", |beat, (round, set)| {
        let before = formal!(pen, &format!("X{round} = #"), pen.set(set).toned(Tone::Current));
        let after = match rounds.get(round + 1) {
            Some(next) => formal!(pen, &format!("X{} = #", round + 1), pen.set(next).toned(Tone::Found)),
            None => formal!(pen, &format!("X{} = X{round} = E(X)", round + 1)),
        };
        beat.here(lang.both_hold(before, after)).light(0, |figure| {
            figure.states(set, Tone::Current);
            for (from, to) in leaving(nfa, set) {
                figure.reading(from.index(), None);
                figure.follow(from, to);
            }
        });
    });

    let closed = argument.line(lang.closure_closed());
    if let Some((from, to)) = leaving(nfa, seed).next() {
        let edge = Path::at(from).bridged(&Path::at(to));
        closed
            .here(lang.is_not_closed(pen.set(seed), edge.written(pen)))
            .light(0, |figure| edge.light_edges(figure, Tone::Current));
    }
    closed
        .here(lang.is_closed(pen.set(&closure).toned(Tone::Found)))
        .light(0, |figure| figure.states(&closure, Tone::Found));
    Ok(argument)
}

fn proof(subject: &Subject, _: Budget) -> Argued {
    let closing = Closing::of(subject)?;
    let pen = &closing.input.pen.clone().closing();
    let nfa = closing.input.nfa();
    let lang = subject.lang;
    let seed = &closing.seed;
    let once = closing.closure();
    let twice = nfa.closure(&once);
    let within = |inner: &[StateId], outer: &[StateId]| {
        let [inner, outer] =
            [(inner, Tone::Current), (outer, Tone::Found)].map(|(set, tone)| pen.set(set).toned(tone));
        formal!(pen, "# ⊆ #", inner, outer)
    };

    let mut argument = Argument::proof(lang.twice_title(), pen, [closing.input.cast_as("M")]);
    argument
        .line(lang.twice_theorem())
        .here(closing.given(pen))
        .here(pen.closure_remark())
        .light(0, |figure| figure.states(seed, Tone::Current));
    argument
        .line(lang.twice_contains())
        .here(within(seed, &once))
        .light(0, |figure| closing.light_closure(figure));
    argument
        .line(lang.twice_grows())
        .here(within(&once, &twice))
        .light(0, |figure| figure.states(&once, Tone::Current));

    let from_each = seed.iter().map(|&state| Paths::from_state(nfa, state, &[]).furthest());
    let longest = from_each.max_by_key(|path| path.labels.len());
    argument.line_along(lang.twice_joins(), longest, lang.set_is_empty(), |beat, path| {
        let middle = path.labels.len() / 2;
        let (first, second) = (path.part(0..middle), path.part(middle..path.labels.len()));
        let halves =
            lang.both_hold(second.written(pen).toned(Tone::Found), first.written(pen).toned(Tone::Current));
        let end = formal!(pen, "# ∈ E(#)", pen.state(path.end()), pen.set(seed));
        beat.here(lang.so_that(halves, end)).light(0, |figure| {
            first.light(figure, Tone::Current);
            second.trace(figure);
        });
    });
    argument
        .line(lang.twice_conclusion())
        .here(pen.valued(pen.closure(&pen.set(&once)), &twice))
        .light(0, |figure| figure.states(&twice, Tone::Found));
    Ok(argument)
}
