//! Answers that are sets of states.

use super::{Mistake, wrong};
use crate::{Pen, Rich};
use finita_core::{ClosureWalk, Move, Nfa, StateId, StateSet, Symbol};
use finita_diagram::Tone;
use finita_document::{Error, fa, normalize};

/// The names in `1, 3`, `{1,3}`, `(1,3)` or `1 3`.
pub(super) fn names(text: &str) -> Result<Vec<String>, Error> {
    let inner = |open, close| text.trim().strip_prefix(open)?.strip_suffix(close);
    let list = inner('{', '}').or(inner('(', ')')).unwrap_or(text).trim().trim_end_matches(',');
    if list == "∅" {
        return Ok(Vec::new());
    }
    fa::read_names(list).or_else(|error| {
        if list.contains('"') {
            Err(error)
        } else {
            fa::read_names(&list.replace(',', " ").split_whitespace().collect::<Vec<_>>().join(","))
        }
    })
}

/// Reads a set. A state's own name comes first, braces and all.
pub(crate) fn read_set(text: &str, pen: &Pen) -> Result<StateSet, Rich> {
    if let Some(state) = pen.nfa.find_state(&normalize(text.trim())) {
        return Ok(pen.nfa.set([state]));
    }
    let find =
        |name: &String| pen.nfa.find_state(name).ok_or_else(|| pen.lang.error_unknown_state(name.as_str()));
    Ok(pen.nfa.set(
        names(text)
            .map_err(|error| pen.lang.cause(&error))?
            .iter()
            .map(find)
            .collect::<Result<Vec<_>, _>>()?,
    ))
}

/// One true thing that is wrong with a set.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Diagnosis {
    /// It is just what the edges reach, and lacks the second state, which the first reaches by ε.
    NotClosedAfter(StateId, StateId),
    /// It is what this other symbol leads to.
    OtherSymbol(Symbol),
    /// It lacks a state of the set whose closure it should be.
    LacksOwn(StateId),
    /// It lacks the second state, to which the first has an edge on the symbol.
    LacksByEdge(StateId, StateId),
    /// It holds the first state and lacks the second, to which the first has an ε-edge.
    LacksByEpsilon(StateId, StateId),
    /// It holds this state, which nothing leads to.
    Extra(StateId),
}

/// What is wrong with `given` as the closure of `from`, or of all that it reaches on a symbol; `None` if it is right.
pub fn diagnose(nfa: &Nfa, from: &StateSet, on: Option<Symbol>, given: &StateSet) -> Option<Diagnosis> {
    let seed = on.map_or(from.clone(), |on| Move::new(nfa, from.clone(), on).union);
    let (walk, right) = (ClosureWalk::new(nfa, &seed), nfa.closure(&seed));
    let by_epsilon =
        walk.steps().iter().find(|step| !given.contains(&step.to)).map(|step| (step.from, step.to));
    let source = |to| from.iter().copied().find(|&state| nfa.targets(state, on).contains(&to));
    let other = || {
        nfa.symbols().take(64).find(|&other| {
            on.is_some() && given.len() > 1 && Move::new(nfa, from.clone(), other).to == *given
        })
    };
    if *given == right {
        None
    } else if let Some((from, to)) = by_epsilon.filter(|_| on.is_some() && *given == seed) {
        Some(Diagnosis::NotClosedAfter(from, to))
    } else if let Some(other) = other() {
        Some(Diagnosis::OtherSymbol(other))
    } else if let Some(&extra) = given.iter().find(|state| !right.contains(state)) {
        Some(Diagnosis::Extra(extra))
    } else if let Some(&lacking) = seed.iter().find(|state| !given.contains(state)) {
        Some(
            on.and(source(lacking))
                .map_or(Diagnosis::LacksOwn(lacking), |from| Diagnosis::LacksByEdge(from, lacking)),
        )
    } else {
        by_epsilon.map(|(from, to)| Diagnosis::LacksByEpsilon(from, to))
    }
}

pub(super) fn check(pen: &Pen, from: &StateSet, on: Option<Symbol>, given: &StateSet) -> Result<(), Mistake> {
    let Some(diagnosis) = diagnose(&pen.nfa, from, on, given) else { return Ok(()) };
    let (lang, symbol) = (pen.lang, pen.word(on.as_slice()));
    let lacking =
        |from, to, text| Mistake { states: vec![(to, Tone::Bad)], edges: vec![(from, to)], ..wrong(text) };
    Err(match diagnosis {
        Diagnosis::NotClosedAfter(from, to) => lacking(
            from,
            to,
            Rich::from(lang.not_closed_after()).and(lang.lacks_by_epsilon(pen.state(to), pen.state(from))),
        ),
        Diagnosis::LacksByEpsilon(from, to) => {
            lacking(from, to, lang.lacks_by_epsilon(pen.state(to), pen.state(from)))
        }
        Diagnosis::LacksByEdge(from, to) => {
            lacking(from, to, lang.lacks_by_edge(pen.state(to), pen.state(from), symbol))
        }
        Diagnosis::LacksOwn(state) => {
            Mistake { states: vec![(state, Tone::Bad)], ..wrong(lang.lacks_own(pen.state(state))) }
        }
        Diagnosis::OtherSymbol(other) => {
            let edges =
                from.iter().flat_map(|&state| pen.nfa.targets(state, on).iter().map(move |&to| (state, to)));
            Mistake { edges: edges.collect(), ..wrong(lang.other_symbol(pen.symbol(other), symbol)) }
        }
        Diagnosis::Extra(state) => {
            let sources = lang.choices(from.iter().map(|&state| pen.state(state)));
            let text = match on {
                _ if from.is_empty() => lang.subsets_cell_trap().into(),
                None => lang.extra_in_closure(sources, pen.state(state)),
                Some(_) if pen.has_epsilon => lang.extra_even_closed(symbol, sources, pen.state(state)),
                Some(_) => lang.extra_state(symbol, sources, pen.state(state)),
            };
            Mistake { states: vec![(state, Tone::Bad)], ..wrong(text) }
        }
    })
}

pub(super) fn hints(pen: &Pen, from: &StateSet, on: Option<Symbol>) -> Vec<Rich> {
    let lang = pen.lang;
    let Some(on) = on else {
        let closure = pen.nfa.closure(from);
        return vec![
            lang.hint_closure().into(),
            lang.hint_size(closure.len()),
            lang.hint_answer(pen.set(&closure)),
        ];
    };
    let working = Move::new(&pen.nfa, from.clone(), on);
    let nudge = lang.hint_move(pen.symbol(on)).and(if pen.has_epsilon { lang.hint_then_close() } else { "" });
    let middle = if working.union == working.to {
        lang.hint_size(working.to.len())
    } else {
        lang.hint_union(pen.set(&working.union))
    };
    vec![nudge, middle, lang.hint_answer(pen.set(&working.to))]
}
