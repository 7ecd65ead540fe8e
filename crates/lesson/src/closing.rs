//! Following ε-edges, as a closure, a run and a subset table all do.

use crate::frame::Explanation;
use crate::{Figure, operand::Operand};
use finita_core::ClosureWalk;
use finita_diagram::Tone;
use finita_text::{Rich, math};

/// Following the walk's edge number `edge`.
pub(crate) fn follow(input: &Operand, walk: &ClosureWalk, edge: usize) -> (Figure, Explanation) {
    let pen = &input.pen;
    let lang = input.lang();
    let step = walk.steps()[edge];
    let before = walk.found(edge);

    let mut figure = Figure::faint(&input.drawing);
    figure.states(before, Tone::Current);
    figure.dash(walk.waiting(edge + 1).iter().map(|state| state.index()));
    figure.reading(step.from.index(), None);
    let (from, to) = (pen.state(step.from), pen.state(step.to));
    let (tone, sentence) = if step.is_new {
        figure.follow(step.from, step.to);
        (Tone::Found, lang.closure_new(from, to))
    } else {
        figure.idle_edge(step.from.index(), step.to.index(), Tone::Found);
        (Tone::Plain, lang.closure_seen(from, to))
    };
    let added = pen.set(&[step.to]).toned(tone);
    let formula =
        math!("{} ∪ {} = {}", pen.set(before).toned(Tone::Current), added, pen.set(walk.found(edge + 1)));
    (figure, Explanation::new([formula], sentence))
}

/// Where the automaton is before it reads, as a figure and as the end of an equation.
pub(crate) fn opening(input: &Operand) -> (Figure, Rich) {
    let pen = &input.pen;
    let nfa = input.nfa();
    let start = nfa.set([nfa.start()]);
    let mut figure = Figure::plain(&input.drawing);
    figure.closing(ClosureWalk::new(nfa, &start).steps());
    figure.states(&start, Tone::Found);
    let place = pen.place(&nfa.closure(&start)).toned(Tone::Found);
    let value =
        if pen.has_epsilon() { math!("{} = {}", pen.closure(&pen.set(&start)), place) } else { place };
    (figure, value)
}
