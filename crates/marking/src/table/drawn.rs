//! From a drawing to its table, and from a place of that table back.

use super::machine::Machine;
use super::{Place, Row, Table, headings};
use finita_core::Symbol;
use finita_document::{Document, Label, label};
use std::collections::BTreeMap;

/// What parts the targets of one cell. A list with commas could be taken for a set.
const OR: &str = " / ";

/// A state or an edge of a drawing, by its number.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Drawn {
    State(usize),
    Edge(usize),
}

impl Drawn {
    /// What a place of a drawing's table stands for. A cell that has no edge is its state.
    pub fn at(place: Place, table: &Table, drawing: &Document) -> Vec<Self> {
        let (row, column) = match place {
            Place::Cell(row, column) | Place::MissingRow(row, column) => (row, column),
            Place::Name(row) | Place::Start(row) | Place::Accepting(row) => return vec![Self::State(row)],
            Place::Whole => return Vec::new(),
        };
        let cell = table.rows.get(row).and_then(|own| own.cells.get(column)).map_or("", String::as_str);
        let is_target = |name: &str| cell == name || cell.split(OR).any(|target| target == name);
        let edges = drawing.edges.iter().enumerate();
        let edges = edges.filter(|(_, edge)| edge.from == row && is_target(&drawing.states[edge.to].name));
        let edges: Vec<Self> = edges.map(|(index, _)| Self::Edge(index)).collect();
        if edges.is_empty() { vec![Self::State(row)] } else { edges }
    }
}

/// A caption that says what a state stands for becomes part of its row's name. Edges with ε or another symbol that is
/// not the alphabet's get a column too, which judging refuses.
pub(super) fn table(drawing: &Document, machine: &dyn Machine) -> Table {
    let nfa = machine.pen().nfa();
    let mut targets: BTreeMap<(usize, Symbol), Vec<&str>> = BTreeMap::new();
    let mut foreign: Option<&Label> = None;
    for (edge, label) in
        drawing.edges.iter().flat_map(|edge| edge.labels.iter().map(move |label| (edge, label)))
    {
        match label.symbol().and_then(|name| nfa.find_symbol(name)) {
            Some(symbol) => {
                targets.entry((edge.from, symbol)).or_default().push(&drawing.states[edge.to].name)
            }
            None => foreign = foreign.or(Some(label)),
        }
    }
    let cell = |state: usize, symbol: Symbol| {
        targets.get(&(state, symbol)).map(|names| names.join(OR)).unwrap_or_default()
    };
    let states = 0..drawing.states.len().min(Table::MOST_ROWS + 1);
    let acts_alike = |class: &[Symbol]| {
        class.windows(2).all(|two| states.clone().all(|state| cell(state, two[0]) == cell(state, two[1])))
    };
    let parted = |class: Vec<Symbol>| {
        if acts_alike(&class) { vec![class] } else { class.into_iter().map(|symbol| vec![symbol]).collect() }
    };
    let columns: Vec<Vec<Symbol>> = machine.columns().into_iter().flat_map(parted).collect();

    let row = |index: usize| {
        let state = &drawing.states[index];
        let is_captioned = !state.caption.trim().is_empty() && machine.read(&state.caption, None).is_ok();
        Row {
            is_start: drawing.start == Some(index),
            accepts: state.accepting,
            name: if is_captioned {
                format!("{} = {}", state.name, state.caption)
            } else {
                state.name.clone()
            },
            cells: columns.iter().map(|column| cell(index, column[0])).collect(),
        }
    };
    let headings = columns.iter().map(|column| headings::write(nfa, column));
    Table {
        headings: headings
            .chain(foreign.map(|foreign| label::write(std::slice::from_ref(foreign))))
            .collect(),
        rows: states.clone().map(row).collect(),
    }
}
