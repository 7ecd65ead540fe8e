//! Formulas and sentences about moves, which several lessons share.

use finita_core::{Move, Nfa, Run, StateId, Symbol};
use finita_diagram::Tone;
use finita_text::{Pen, Rich, math};

/// The closure of something if there are ε-moves, and otherwise the thing itself.
pub(crate) fn closed(pen: &Pen, inner: Rich) -> Rich {
    if pen.has_epsilon() { pen.closure(&inner) } else { inner }
}

/// δ̂(start, word).
pub(crate) fn from_start(pen: &Pen, word: &Rich) -> Rich {
    pen.extended(&pen.state(pen.nfa().start()), word)
}

/// δ̂(start, word) = where it leads.
pub(crate) fn reaching(pen: &Pen, word: &[Symbol]) -> Rich {
    let end = Run::new(pen.nfa(), word).active(word.len());
    let shown = pen.word(word);
    let arrow = end.first().and_then(|&state| pen.yields(&shown, state));
    arrow.unwrap_or_else(|| pen.valued(from_start(pen, &shown), &end))
}

/// `a ∪ b ∪ c`, over some states. A long union is shown by its ends.
pub(crate) fn union(pen: &Pen, members: &[StateId], term: impl Fn(StateId) -> Rich) -> Rich {
    match *members {
        [first, .., last] if members.len() > pen.room(MOST_UNITED) => {
            math!("{} ∪ ⋯ ∪ {}", term(first), term(last))
        }
        _ => Rich::join(members.iter().map(|&state| term(state)), &Rich::math(" ∪ ")),
    }
}

/// A line has room for this many terms, or for this many with their values as well.
const MOST_UNITED: usize = 6;
const MOST_SPELLED_OUT: usize = 3;

/// `left = δ(2, b) ∪ δ(4, b) = {1,3,5} ∪ {1,5,7} = {1,3,5,7}`, closed if there are ε-moves.
pub(crate) fn equation(pen: &Pen, left: Rich, working: &Move) -> Rich {
    let terms = || closed(pen, union(pen, &working.from, |state| pen.delta(state, working.on)));
    let values = || {
        closed(pen, union(pen, &working.from, |state| pen.set(pen.nfa().targets(state, Some(working.on)))))
    };
    let mut sides = vec![left];
    match working.from.len() {
        0 => {}
        2..=MOST_SPELLED_OUT if !pen.has_epsilon() => sides.extend([terms(), values()]),
        members if members > MOST_SPELLED_OUT && members <= MOST_UNITED => sides.push(values()),
        _ => sides.push(terms()),
    }
    if pen.has_epsilon() && !working.from.is_empty() {
        sides.push(pen.closure(&pen.set(&working.union)));
    }
    sides.push(pen.set(&working.to).toned(Tone::Found));
    Rich::join(sides, &Rich::math(" = "))
}

/// δ′(set, symbol): a cell of a subset table.
pub(crate) fn cell(pen: &Pen, set: &[StateId], on: Symbol) -> Rich {
    math!("{}({}, {})", pen.dfa_delta(), pen.set(set).toned(Tone::Current), pen.symbol(on))
}

/// A cell of a subset table, worked out.
pub(crate) fn worked_cell(pen: &Pen, working: &Move) -> Rich {
    equation(pen, cell(pen, &working.from, working.on), working)
}

/// A cell of a subset table and its value, with no working.
pub(crate) fn cell_value(pen: &Pen, working: &Move) -> Rich {
    pen.valued(cell(pen, &working.from, working.on), &working.to)
}

/// A step shows this many of a row's cells, and works them out if there are no more than the second number.
pub(crate) const MOST_CELLS: usize = 8;
const MOST_WORKED: usize = 2;

/// The cells of a subset table's row.
pub(crate) fn row(pen: &Pen, moves: &[Move]) -> Vec<Rich> {
    let show = if moves.len() <= MOST_WORKED { worked_cell } else { cell_value };
    moves.iter().map(|working| show(pen, working)).collect()
}

/// "It holds 9, so it accepts", or the contrary.
pub(crate) fn acceptance(pen: &Pen, set: &[StateId]) -> Rich {
    match set.iter().find(|&&state| pen.nfa().is_accepting(state)) {
        Some(&state) => pen.lang().set_accepts(pen.state(state)),
        None => pen.lang().set_rejects().into(),
    }
}

/// What a first step says where formulas look other than one would expect; empty where they do not.
pub(crate) fn remarks(pen: &Pen) -> Rich {
    if pen.has_epsilon() {
        pen.closure_remark()
    } else if pen.is_deterministic() && !pen.is_in_states() {
        pen.lang().read_as_nfa().into()
    } else {
        Rich::default()
    }
}

/// |Q| = the number of states.
pub(crate) fn size(pen: &Pen) -> Rich {
    math!("|{}| = {}", pen.part("Q"), Rich::math(&pen.nfa().states().len().to_string()))
}

/// δ(from, symbol), closed if there are ε-moves.
pub(crate) fn moved(pen: &Pen, from: &Rich, on: Symbol) -> Rich {
    closed(pen, math!("δ({}, {})", from, pen.symbol(on)))
}

/// The members of F.
pub(crate) fn accepting(nfa: &Nfa) -> Vec<StateId> {
    nfa.states().filter(|&state| nfa.is_accepting(state)).collect()
}
