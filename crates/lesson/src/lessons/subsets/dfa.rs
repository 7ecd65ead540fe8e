//! The DFA as it grows. A small one is laid out ahead of time and revealed, so that no state ever moves. Of a large
//! one, only the states around the step's are made.

use super::so_far::{RowNames, Spot, TableSoFar};
use crate::drawing::{Drawing, Kind, Recent};
use crate::figure::Excerpt;
use crate::letters::Letters;
use crate::{Block, Figure, Pane, Pointing, Role, Table};
use finita_diagram::{MOST_STATES, Tone, layout};
use finita_document::{Document, Edge, Label};
use finita_text::math;
use std::rc::Rc;

/// A DFA of up to this many states gets a full layout. When all of a larger one is asked for, it is drawn in columns:
/// this many rows ahead, then twice as many, and so on.
const FIRST_ROWS: usize = 32;
/// An excerpt has the targets of up to this many columns.
const MOST_TARGETS: usize = 12;

/// What draws the DFA of one table.
#[derive(Clone)]
pub(super) struct Dfa {
    /// Each drawing, by the number of cells that it was laid out for.
    drawings: Rc<Recent<usize>>,
    letters: Letters,
}

impl Dfa {
    pub(super) fn new(letters: Letters) -> Self {
        Self { drawings: Recent::new().into(), letters }
    }

    /// `table` is the subset table, which is the DFA's own too.
    pub(super) fn pane(&self, so_far: &TableSoFar, spot: &Spot, table: &Table) -> Pane {
        let lang = so_far.pen.lang();
        let is_whole = is_small(so_far);
        let figure = if is_whole { self.whole(so_far, spot) } else { self.excerpt(so_far, spot, table) };
        let mut blocks = vec![Block::Figure(figure)];
        if is_whole && matches!(so_far.names, RowNames::Letters(_)) {
            let entry = |row| math!("{} = {}", so_far.name(row), so_far.set(row));
            blocks.push(Block::Flow((0..so_far.rows).map(entry).collect()));
        }
        let is_waiting = so_far.rows_done() < so_far.rows;
        let note = if is_waiting { lang.subsets_waiting().into() } else { lang.count_states(so_far.rows) };
        Pane::new(lang.dfa(), blocks).noting(note).playing(Role::Result)
    }

    fn drawing(&self, so_far: &TableSoFar, document: Document) -> Drawing {
        // An excerpt may lack the start. It has the table for all that its pen would write.
        let pen = document.to_nfa().map_or_else(|_| so_far.pen.clone(), |dfa| so_far.pen.of(&dfa));
        Drawing::new(document, Kind::Automaton(pen))
            .lettered_by(self.letters.clone())
            .in_classes(so_far.table.columns())
    }

    /// It depends on the step alone, never on the way there.
    fn whole_drawing(&self, so_far: &TableSoFar) -> Rc<Drawing> {
        let table = &so_far.table;
        let ahead = so_far.rows.next_power_of_two().clamp(FIRST_ROWS, MOST_STATES);
        let cells =
            table.found_by(ahead).map_or(table.filled(), |(row, column)| row * so_far.columns() + column);
        self.drawings.get(cells, || {
            let mut dfa = so_far.names.document(table, cells);
            // The legend stands in for captions.
            dfa.states.iter_mut().for_each(|state| state.caption.clear());
            if is_small(so_far) {
                layout::arrange(&mut dfa, layout::Room::Square);
            } else {
                layout::arrange_growing(&mut dfa);
            }
            self.drawing(so_far, dfa)
        })
    }

    fn whole(&self, so_far: &TableSoFar, spot: &Spot) -> Figure {
        let drawing = self.whole_drawing(so_far);
        let done = so_far.rows_done();
        let mut figure =
            Figure::plain(&drawing).only_states(|row| row < so_far.rows).only_edges(|from, _| from <= done);
        for &edge in drawing.edges_from(done) {
            figure.relabel(edge, labels(so_far, done, drawing.document.edges[edge].to));
        }
        marked(figure, so_far, spot, done..so_far.rows, Some)
    }

    /// The step's row, the rows that it leads to, and the one that found it.
    fn excerpt(&self, so_far: &TableSoFar, spot: &Spot, table: &Table) -> Figure {
        let here = spot.row.unwrap_or(0);
        let columns = spot.columns.clone().take(MOST_TARGETS).chain((0..so_far.columns()).take(MOST_TARGETS));
        let targets = columns.filter(|&column| so_far.is_filled(here, column));
        let targets = targets.filter_map(|column| so_far.table.target(here, column));
        let finder = so_far.table.found_by(here).map(|(row, _)| row);
        let mut rows: Vec<usize> =
            targets.chain([here]).chain(finder).filter(|&row| row < so_far.rows).collect();
        rows.sort_unstable();
        rows.dedup();

        let drawing = self.drawing(so_far, excerpt_of(so_far, &rows));
        let place = |row: usize| rows.binary_search(&row).ok();
        let waiting = rows.iter().copied().filter(|&row| row >= so_far.rows_done());
        let figure = marked(Figure::plain(&drawing.into()), so_far, spot, waiting, place);
        let (dfa, so_far_then, spot) = (self.clone(), so_far.clone(), spot.clone());
        let whole: Rc<dyn Fn() -> Figure> = Rc::new(move || dfa.whole(&so_far_then, &spot));
        let whole = (so_far.rows <= MOST_STATES).then_some(whole);
        Figure { excerpt: Some(Excerpt { states: rows, table: table.clone(), whole }.into()), ..figure }
    }
}

fn is_small(so_far: &TableSoFar) -> bool {
    so_far.table.is_complete() && so_far.table.rows() <= FIRST_ROWS
}

/// The symbols of the filled cells that lead from one row to another.
fn labels(so_far: &TableSoFar, from: usize, to: usize) -> Vec<Label> {
    let leads_there =
        |&column: &usize| so_far.is_filled(from, column) && so_far.table.target(from, column) == Some(to);
    let symbols =
        (0..so_far.columns()).filter(leads_there).flat_map(|column| &so_far.table.columns()[column]);
    symbols.map(|&symbol| Label::Symbol(so_far.pen.nfa().symbol_name(symbol).to_owned())).collect()
}

/// Some rows as states, with the edges between them so far.
fn excerpt_of(so_far: &TableSoFar, rows: &[usize]) -> Document {
    let mut dfa = Document::default();
    dfa.start = rows.iter().position(|&row| row == 0);
    for &row in rows {
        let state = dfa.add_state(&so_far.name(row).to_string(), None);
        dfa.states[state].accepting = so_far.table.is_accepting(row);
    }
    for (from, to) in (0..rows.len()).flat_map(|from| (0..rows.len()).map(move |to| (from, to))) {
        let labels = labels(so_far, rows[from], rows[to]);
        dfa.edges.extend((!labels.is_empty()).then(|| Edge::new(from, to, labels)));
    }
    dfa
}

/// `state_of` gives the figure's state for a row, if it has one.
fn marked(
    figure: Figure,
    so_far: &TableSoFar,
    spot: &Spot,
    waiting: impl Iterator<Item = usize>,
    state_of: impl Fn(usize) -> Option<usize>,
) -> Figure {
    let mut figure = figure.pointable(Pointing::Rows);
    figure.dash(waiting.filter(|&row| spot.row != Some(row)).filter_map(&state_of));
    let here = spot.row.and_then(&state_of);
    if let Some(here) = here {
        figure.state(here, Tone::Current);
        let read = spot.columns.clone().filter(|_| spot.partial.is_none());
        read.for_each(|column| figure.reading(here, Some(so_far.table.columns()[column][0])));
    }
    for found in spot.found(&so_far.table).into_iter().filter_map(&state_of) {
        figure.state(found, Tone::Found);
        if let Some(here) = here {
            figure.edge(here, found, Tone::Found);
        }
    }
    figure
}
