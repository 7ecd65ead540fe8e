//! Reading states by their names.
//!
//! A name may hold commas, spaces and brackets, as `{1,3}` does, and formulas write it with no quotes. So a
//! text is not split first and looked up after: it is matched against the names that there are.

use finita_core::{Nfa, StateId, StateSet, signs};
use finita_document::{fa, normalize, respell, unjoined};
use finita_text::{Lang, Pen, Rich};
use std::collections::BTreeMap;

/// A text's commas and brackets, and the words between them and its spaces.
fn tokens(text: &str) -> Vec<&str> {
    let is_sign = |c: char| ",{}()".contains(c);
    let mut tokens = Vec::new();
    for piece in text.split_whitespace().flat_map(|word| word.split_inclusive(is_sign)) {
        let word = piece.trim_end_matches(is_sign);
        tokens.extend([word, &piece[word.len()..]].into_iter().filter(|token| !token.is_empty()));
    }
    tokens
}

/// Some states, by the tokens of their names.
struct Names<'a> {
    states: BTreeMap<Vec<&'a str>, StateId>,
    longest: usize,
}

impl<'a> Names<'a> {
    fn of(nfa: &'a Nfa, states: impl IntoIterator<Item = StateId>) -> Self {
        let states: BTreeMap<_, _> =
            states.into_iter().map(|state| (tokens(nfa.name(state)), state)).collect();
        Self { longest: states.keys().map(Vec::len).max().unwrap_or(0), states }
    }

    /// The states whose names make up the tokens, with or without commas between them. Longer names come first.
    fn list(&self, tokens: &[&'a str]) -> Option<Vec<StateId>> {
        // For each place, from the end: what is read there and how long it is, if the rest can then be read too.
        let mut next: Vec<Option<(Option<StateId>, usize)>> = vec![None; tokens.len()];
        for at in (0..tokens.len()).rev() {
            let lengths = (1..=self.longest.min(tokens.len() - at)).rev();
            let names = lengths
                .filter_map(|length| Some((Some(*self.states.get(&tokens[at..at + length])?), length)));
            let comma = (tokens[at] == ",").then_some((None, 1));
            next[at] =
                names.chain(comma).find(|&(_, length)| next.get(at + length).is_none_or(Option::is_some));
        }
        let mut states = Vec::new();
        let mut at = 0;
        while at < tokens.len() {
            let (state, length) = next[at]?;
            states.extend(state);
            at += length;
        }
        Some(states)
    }
}

/// What stands within a text's outer braces or brackets, if it has them.
fn inside(text: &str) -> Option<&str> {
    let between = |open, close| text.trim().strip_prefix(open)?.strip_suffix(close);
    between('{', '}').or(between('(', ')'))
}

/// The names in a list as `.fa` writes it, where quotes leave no doubt; or else what commas and spaces part.
pub(super) fn plain_names(text: &str, lang: Lang) -> Result<Vec<String>, Rich> {
    let list = inside(text).unwrap_or(text).trim().trim_end_matches(',');
    if list.contains('"') {
        return fa::read_names(list).map_err(|error| lang.cause(&error));
    }
    Ok(normalize(list).replace(',', " ").split_whitespace().map(String::from).collect())
}

pub(super) fn find(name: &str, pen: &Pen) -> Result<StateId, Rich> {
    pen.nfa().find_state(name).ok_or_else(|| pen.lang().error_unknown_state(name))
}

/// Every way to take a text as a list of some of these states: as it stands, then within its brackets.
fn lists(text: &str, nfa: &Nfa, states: impl IntoIterator<Item = StateId>) -> Vec<StateSet> {
    let text = normalize(text);
    let names = Names::of(nfa, states);
    let lists = [Some(text.as_str()), inside(&text)]
        .into_iter()
        .flatten()
        .filter_map(|list| names.list(&tokens(list)));
    lists.map(|states| nfa.set(states)).collect()
}

/// ∅ in any spelling, 0 included. What is also a state's name is that, unless Finita itself writes ∅ so.
fn is_empty_set(text: &str, nfa: &Nfa) -> bool {
    let text = inside(text).unwrap_or(text).trim();
    matches!(text, "" | "∅") || ((signs::is_empty_set(text) || text == "0") && nfa.find_state(text).is_none())
}

/// The states of a part of a union, where `ABC` is A, B and C if it can be read in no other way.
fn loosely(part: &str, pen: &Pen) -> Result<Vec<StateId>, Rich> {
    let nfa = pen.nfa();
    if let Some(set) = lists(part, nfa, nfa.states()).into_iter().next() {
        return Ok(set.to_vec());
    } else if is_empty_set(part, nfa) {
        return Ok(Vec::new());
    }
    let mut states = Vec::new();
    for word in plain_names(part, pen.lang())? {
        let names = unjoined(&word, |name| nfa.find_state(name).is_some())
            .or_else(|| Some(vec![word.replace('_', "")]).filter(|bare| nfa.find_state(&bare[0]).is_some()));
        for name in names.filter(|_| nfa.find_state(&word).is_none()).unwrap_or(vec![word]) {
            states.push(find(&name, pen)?);
        }
    }
    Ok(states)
}

/// Reads `1, 3`, `{1,3}`, `(1,3)`, `1 3`, `13` or `{1} ∪ {3}`. A state's own name comes first, braces and all.
pub fn read_set(text: &str, pen: &Pen) -> Result<StateSet, Rich> {
    let nfa = pen.nfa();
    if text.trim().is_empty() {
        return Ok(StateSet::default());
    }
    if let Some(set) = lists(text, nfa, nfa.states()).into_iter().next() {
        return Ok(set);
    }
    let text = respell(text).replace("} U {", "}∪{").replace("}U{", "}∪{");
    let parts: Vec<&str> = if text.contains('"') { vec![&text] } else { text.split('∪').collect() };
    let states: Result<Vec<_>, _> = parts.into_iter().map(|part| loosely(part, pen)).collect();
    Ok(nfa.set(states?.concat()))
}

/// Like [`read_set`], but a text that can be read in several ways is taken as `right` if that is one of them.
pub fn read_answer(text: &str, pen: &Pen, right: &StateSet) -> Result<StateSet, Rich> {
    let is_right = if right.is_empty() {
        is_empty_set(text, pen.nfa())
    } else {
        lists(text, pen.nfa(), right.iter().copied()).contains(right)
    };
    if is_right { Ok(right.clone()) } else { read_set(text, pen) }
}

/// Every way to take a text as a state of the first automaton and then one of the second.
pub fn pairs(text: &str, automata: [&Nfa; 2]) -> Vec<[StateId; 2]> {
    let text = normalize(text);
    let [first, second] = automata.map(|nfa| Names::of(nfa, nfa.states()));
    let mut pairs = Vec::new();
    for tokens in [Some(text.as_str()), inside(&text)].into_iter().flatten().map(tokens) {
        for (left, right) in (1..tokens.len().min(first.longest + 1)).map(|at| tokens.split_at(at)) {
            let right = right.strip_prefix(&[","]).unwrap_or(right);
            pairs.extend(first.states.get(left).zip(second.states.get(right)).map(|(&p, &q)| [p, q]));
        }
    }
    pairs
}

/// Some states' names as they are typed, after a click that adds one state or takes it away.
pub fn write_toggled(nfa: &Nfa, states: &[StateId], clicked: StateId) -> String {
    let others = states.iter().copied().filter(|&state| state != clicked);
    let toggled = nfa.set(others.chain((!states.contains(&clicked)).then_some(clicked)));
    fa::write_names(toggled.iter().map(|&state| nfa.name(state)))
}
