use crate::Label;
use finita_core::{Regex, natural_order};
use rustc_hash::{FxHashMap, FxHashSet};

/// A drawing of an automaton, with all that is kept beside it. It may be unfinished.
///
/// Edges, groups and the start refer to states by their index in `states`. Names are distinct, and
/// each ordered pair of states has at most one edge.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "threads", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Document {
    /// Empty if there is none.
    pub title: String,
    /// Comment lines that belong to no edge, without their `#`.
    pub comments: Vec<String>,
    /// The declared alphabet; empty if there is none. See [`Self::symbols`].
    pub alphabet: Vec<String>,
    /// Whether it is a GNFA. Then each edge has one label, a [`Label::Expression`].
    pub is_generalized: bool,
    /// The states, in table order.
    pub states: Vec<State>,
    /// The start state.
    pub start: Option<usize>,
    /// The edges.
    pub edges: Vec<Edge>,
    /// Tinted rectangles behind the drawing.
    pub tiles: Vec<Tile>,
    /// Text on the canvas.
    pub notes: Vec<Note>,
    /// Named groups of states.
    pub groups: Vec<Group>,
    /// Words with the verdicts that they should get.
    pub tests: Vec<Test>,
    /// The task that it is meant to solve.
    pub exercise: Option<crate::Exercise>,
}

/// A state of a [`Document`].
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "threads", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct State {
    /// Its name.
    pub name: String,
    /// Whether it accepts.
    pub accepting: bool,
    /// Its centre; `None` leaves it to automatic layout.
    pub position: Option<Position>,
    /// What it remembers; empty if nothing is said.
    pub caption: String,
    /// The words that are claimed to be those that lead to it.
    pub claim: Option<Regex>,
}

/// All the transitions from one state to another.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "threads", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Edge {
    /// Where it begins.
    pub from: usize,
    /// Where it ends.
    pub to: usize,
    /// At least one label, without repeats.
    pub labels: Vec<Label>,
    /// How far its middle lies to the left of the straight line; for a loop, its direction in
    /// degrees, anticlockwise from the right. `None` leaves it to automatic routing.
    pub bend: Option<i32>,
    /// The comment lines above it.
    pub comments: Vec<String>,
}

/// A point of the canvas. A state is 48 across, and y grows downwards.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "threads", derive(serde::Serialize, serde::Deserialize))]
pub struct Position {
    /// To the right.
    pub x: i32,
    /// Downwards.
    pub y: i32,
}

impl Position {
    /// No coordinate lies further from 0.
    pub const MAX: i32 = 1_000_000;

    /// The nearest position that a document can hold.
    pub fn nearest(x: f64, y: f64) -> Self {
        let round = |value: f64| (value.round() as i32).clamp(-Self::MAX, Self::MAX);
        Self { x: round(x), y: round(y) }
    }
}

/// A tinted rectangle, such as a square of a chessboard.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "threads", derive(serde::Serialize, serde::Deserialize))]
pub struct Tile {
    /// One corner.
    pub from: Position,
    /// The opposite corner.
    pub to: Position,
    /// Its colour.
    pub tint: Tint,
}

/// A pale colour, whose exact shade is the theme's to choose.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "threads", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
#[expect(missing_docs, reason = "the names say it all")]
pub enum Tint {
    Red,
    Black,
    Green,
    Purple,
}

impl Tint {
    /// Every tint.
    pub const ALL: &[Self] = &[Self::Red, Self::Black, Self::Green, Self::Purple];

    /// Its name in a `.fa` file.
    pub fn name(self) -> &'static str {
        ["red", "black", "green", "purple"][self as usize]
    }
}

/// Text on the canvas.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "threads", derive(serde::Serialize, serde::Deserialize))]
pub struct Note {
    /// Its top left corner.
    pub position: Position,
    /// One or more lines.
    pub text: String,
}

/// A named group of states.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "threads", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Group {
    /// Its name.
    pub name: String,
    /// At least one state, in table order.
    pub states: Vec<usize>,
    /// The words that are claimed to be those that lead to one of them.
    pub claim: Option<Regex>,
}

impl Group {
    /// A group of these states.
    pub fn new(name: &str, states: Vec<usize>) -> Self {
        Self { name: name.to_owned(), states, claim: None }
    }
}

/// A word and the verdict that it should get.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "threads", derive(serde::Serialize, serde::Deserialize))]
pub struct Test {
    /// The word as it was typed.
    pub word: String,
    /// Whether it should be accepted.
    pub accept: bool,
}

impl Edge {
    /// An edge that is routed automatically.
    pub fn new(from: usize, to: usize, labels: Vec<Label>) -> Self {
        let mut edge = Self { from, to, labels, ..Self::default() };
        edge.drop_repeats();
        edge
    }

    pub(crate) fn drop_repeats(&mut self) {
        if self.labels.len() > 1 {
            let mut seen = FxHashSet::default();
            self.labels.retain(|label| seen.insert(label.clone()));
        }
    }
}

impl Document {
    /// The whole alphabet: the declared symbols, then the others in use, sorted.
    pub fn symbols(&self) -> Vec<String> {
        let mut symbols = self.alphabet.clone();
        let mut seen: FxHashSet<String> = symbols.iter().cloned().collect();
        let mut add = |symbol: &String| {
            if !seen.contains(symbol) {
                seen.insert(symbol.clone());
                symbols.push(symbol.clone());
            }
        };
        for label in self.edges.iter().flat_map(|edge| &edge.labels) {
            match label {
                Label::Epsilon => {}
                Label::Symbol(symbol) => add(symbol),
                Label::Expression(regex) => regex.symbols().iter().for_each(&mut add),
            }
        }
        symbols[self.alphabet.len()..].sort_by(|a, b| natural_order(a, b));
        symbols
    }

    /// The state of this name.
    pub fn find_state(&self, name: &str) -> Option<usize> {
        self.states.iter().position(|state| state.name == name)
    }

    /// The edge from one state to another.
    pub fn find_edge(&self, from: usize, to: usize) -> Option<usize> {
        self.edges.iter().position(|edge| (edge.from, edge.to) == (from, to))
    }

    /// Adds a state at the end, and gives its index.
    pub fn add_state(&mut self, name: &str, position: Option<Position>) -> usize {
        self.states.push(State { name: name.to_owned(), position, ..State::default() });
        self.states.len() - 1
    }

    /// Adds labels to the edge between two states, which is made if need be, and gives its index.
    pub fn connect(&mut self, from: usize, to: usize, labels: Vec<Label>) -> usize {
        let index = self.find_edge(from, to).unwrap_or_else(|| {
            self.edges.push(Edge::new(from, to, Vec::new()));
            self.edges.len() - 1
        });
        self.edges[index].labels.extend(labels);
        self.edges[index].drop_repeats();
        index
    }

    /// Keeps only these states, in this order, with the edges and groups among them.
    pub fn keep_states(&mut self, order: &[usize]) {
        let mut place = vec![None; self.states.len()];
        for (new, &old) in order.iter().enumerate() {
            place[old] = Some(new);
        }
        match place.iter().copied().collect::<Option<Vec<usize>>>() {
            Some(places) if places.len() == order.len() => permute(&mut self.states, places),
            _ => self.states = order.iter().map(|&old| std::mem::take(&mut self.states[old])).collect(),
        }
        self.start = self.start.and_then(|old| place[old]);
        self.edges.retain_mut(|edge| {
            place[edge.from].zip(place[edge.to]).map(|ends| (edge.from, edge.to) = ends).is_some()
        });
        self.groups.retain_mut(|group| {
            group.states = group.states.iter().filter_map(|&old| place[old]).collect();
            group.states.sort_unstable();
            !group.states.is_empty()
        });
    }

    /// Gives every repeated name a number, so that all are distinct. Tells whether any was repeated.
    pub fn make_names_distinct(&mut self) -> bool {
        let mut taken: FxHashSet<String> = self.states.iter().map(|state| state.name.clone()).collect();
        if taken.len() == self.states.len() {
            return false;
        }
        let mut uses: FxHashMap<String, usize> = FxHashMap::default();
        for state in &mut self.states {
            let count = uses.entry(state.name.clone()).or_default();
            *count += 1;
            if *count > 1 {
                while !taken.insert(format!("{}#{count}", state.name)) {
                    *count += 1;
                }
                state.name = format!("{}#{count}", state.name);
            }
        }
        true
    }

    /// The order of states where none is given: the start, then the others by name.
    pub(crate) fn usual_order(&self, states: std::ops::Range<usize>) -> Vec<usize> {
        let mut order: Vec<usize> = states.collect();
        order.sort_by(|&a, &b| {
            (self.start == Some(b))
                .cmp(&(self.start == Some(a)))
                .then_with(|| natural_order(&self.states[a].name, &self.states[b].name))
        });
        order
    }
}

/// Moves each item to its place, without a second copy of them all.
fn permute<T>(items: &mut [T], mut places: Vec<usize>) {
    for index in 0..items.len() {
        while places[index] != index {
            let place = places[index];
            items.swap(index, place);
            places.swap(index, place);
        }
    }
}
