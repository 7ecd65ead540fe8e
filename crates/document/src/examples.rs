//! The built-in examples, in English; automata to practise on; and exercises.

use crate::{Document, Exercise, Label, Position, fa};
use finita_core::{Assembly, Budget, Kind, Plus, Regex, determinize};

macro_rules! gallery {
    ($($name:literal),* $(,)?) => {
        &[$(($name, include_str!(concat!("../gallery/", $name, ".fa")))),*]
    };
}

const GALLERY: &[(&str, &str)] = gallery![
    "chessboard",
    "just-one",
    "contains-abaab",
    "three-state-epsilon",
    "six-state-epsilon",
    "decimal-numbers",
    "closed-subsets",
    "nth-from-end",
    "ends-in-0",
    "even-zeros",
    "contains-11",
    "has-00-not-11",
    "even-even",
    "generalized",
];

/// The names that `example=` takes in a link.
pub fn names() -> impl Iterator<Item = &'static str> {
    GALLERY.iter().map(|example| example.0)
}

/// The example that comes in sizes, which `n=` chooses in a link.
pub const FAMILY: &str = "nth-from-end";
/// The sizes that it comes in.
pub const SIZES: std::ops::RangeInclusive<usize> = 1..=60;

/// "The n-th symbol from the end is 1", in n + 1 states. Its DFA has 2ⁿ.
pub fn nth_from_end(n: usize) -> Document {
    let n = n.clamp(*SIZES.start(), *SIZES.end());
    let mut document = get(FAMILY).unwrap_or_default();
    document.keep_states(&[0, 1]);
    for state in 2..=n {
        document.add_state(&state.to_string(), Some(Position { x: 110 * state as i32, y: 0 }));
        document.connect(state - 1, state, document.edges[0].labels.clone());
    }
    document.states[n].accepting = true;
    document
}

/// The example of this name.
pub fn get(name: &str) -> Option<Document> {
    fa::read(GALLERY.iter().find(|example| example.0 == name)?.1).ok()
}

/// The levels of [`random`].
pub const LEVELS: std::ops::RangeInclusive<usize> = 1..=3;

/// An NFA over {a, b} to practise on. Links name it by its level and seed, so this must never change.
pub fn random(level: usize, seed: u32) -> Document {
    let level = level.clamp(*LEVELS.start(), *LEVELS.end());
    let (states, epsilons, rows) = [(3, 0, 3..=4), (4, 1, 5..=6), (5, 2, 7..=9)][level - 1].clone();
    let mut random = u64::from(seed) * 4 + level as u64;
    let mut below = |bound: usize| {
        random = random.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (random >> 33) as usize % bound
    };
    loop {
        let mut document = Document { start: Some(0), ..Document::default() };
        (1..=states).for_each(|name| _ = document.add_state(&name.to_string(), None));
        document.states[1 + below(states - 1)].accepting = true;
        for edge in 0..2 * states - 1 {
            let (from, to) = (below(states), below(states));
            let label =
                if edge < epsilons { Label::Epsilon } else { Label::Symbol(["a", "b"][edge % 2].to_owned()) };
            document.connect(
                from,
                if label == Label::Epsilon && from == to { (to + 1) % states } else { to },
                vec![label],
            );
        }
        let Ok(nfa) = document.to_nfa() else { continue };
        let is_fair = nfa.unreachable().is_empty()
            && nfa.dead().is_empty()
            && matches!(nfa.kind(), Kind::Nfa(..) | Kind::EpsilonNfa(..));
        if is_fair && determinize(&nfa, Budget::default()).is_ok_and(|table| rows.contains(&table.rows())) {
            document.edges.sort_by_key(|edge| (edge.from, edge.to));
            return document;
        }
    }
}

/// Each exercise's name, alphabet and key; whether it wants a DFA; and its most states.
const EXERCISES: &[(&str, &str, &str, bool, usize)] = &[
    ("starts-with-1", "01", "1Σ*", true, 3),
    ("odd-length", "ab", "Σ(ΣΣ)*", true, 2),
    ("ends-in-01", "01", "Σ*01", true, 3),
    ("no-aa", "ab", "(b|ab)*a?", true, 3),
    ("multiple-of-3", "01", "(0|1(01*0)*1)*", true, 3),
    ("even-a-odd-b", "ab", "(aa|bb|(ab|ba)(aa|bb)*(ab|ba))*(b|(ab|ba)(aa|bb)*a)", true, 4),
    ("ends-in-0-no-11", "01", "(0|10)⁺", true, 4),
    ("not-aba", "ab", "b*(a⁺bb⁺)*(a⁺b?)?", true, 4),
    ("third-from-end", "ab", "Σ*aΣΣ", false, 4),
    ("abc-in-order", "abc", "a*b*c*", false, 3),
    ("two-or-three", "a", "(aa)*|(aaa)*", false, 6),
    ("from-expression", "ab", "(ab|aba)*", false, 3),
];

/// The names that `exercise=` takes in a link.
pub fn exercises() -> impl Iterator<Item = &'static str> {
    EXERCISES.iter().map(|exercise| exercise.0)
}

/// The empty sheet of a built-in exercise. Its title and task are for the caller to give, in some language.
pub fn exercise(name: &str) -> Option<Document> {
    let &(_, symbols, key, must_be_dfa, most_states) =
        EXERCISES.iter().find(|exercise| exercise.0 == name)?;
    let alphabet: Vec<String> = symbols.chars().map(String::from).collect();
    let key =
        Assembly::from_regex(&Regex::parse(key, Plus::Guess).ok()?, &alphabet, Budget::default()).ok()?.nfa;
    Some(Exercise { must_be_dfa, most_states: Some(most_states), ..Exercise::new("", &key).ok()? }.sheet(""))
}
