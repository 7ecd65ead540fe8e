//! An automaton's transition table in LaTeX.

use crate::latex;
use finita_document::{Document, Error, Readings, export, json, open};
use finita_lesson::{Cell, Row, Table};
use finita_text::{Extent, Lang, Pen, Rich};

/// As a textbook sets it; or in typewriter letters, if its names would not be read back from that.
pub(crate) fn latex(document: &Document, lang: Lang) -> Result<String, Error> {
    let table = transitions(document, lang);
    let usual = latex::whole_table(&table.head, (0..table.rows).map(|row| (table.row)(row)));
    if document.states.is_empty() || reads_back(&usual, document) {
        return Ok(usual);
    }
    Ok(latex::exact_table(&export::transition_table(document)?))
}

fn reads_back(text: &str, document: &Document) -> bool {
    // JSON holds the 5-tuple and nothing else, but in the order of the edges and their labels.
    let tuple = |document: &Document, start| {
        let mut sorted = document.clone();
        sorted.start = start;
        sorted.edges.sort_by_key(|edge| (edge.from, edge.to));
        sorted.edges.iter_mut().for_each(|edge| edge.labels.sort_by(|a, b| a.symbol().cmp(&b.symbol())));
        json::write(&sorted).ok()
    };
    match open(text.as_bytes(), Readings::default()) {
        Ok(back) => {
            tuple(&back.document, document.start.and(back.document.start)) == tuple(document, document.start)
        }
        Err(error) => matches!(error.problem, finita_document::Problem::Over(_)),
    }
}

/// A drawing's transition table, ε-moves included, whether or not it has a start.
fn transitions(document: &Document, lang: Lang) -> Table {
    let mut started = document.clone();
    started.start = started.start.or(Some(0)).filter(|_| !document.states.is_empty());
    let Ok(nfa) = started.to_nfa() else {
        return Table::new("", vec![Rich::default()], 0, |_| Row::default());
    };
    let pen = Pen::new(&nfa, lang).to_extent(Extent::Whole);
    let start = document.start;
    let columns: Vec<_> = nfa.symbols().map(Some).chain(pen.has_epsilon().then_some(None)).collect();
    let head: Vec<Rich> =
        [Rich::math("δ")].into_iter().chain(columns.iter().map(|on| pen.word(on.as_slice()))).collect();
    let is_deterministic = pen.is_deterministic();
    Table::new("", head, document.states.len(), move |row| {
        let state = finita_core::StateId::new(row);
        let cells = columns.iter().map(|&on| match nfa.targets(state, on) {
            &[only] if is_deterministic => pen.state(only),
            targets => pen.set(targets),
        });
        let cells = [pen.state(state)].into_iter().chain(cells).map(Cell::plain);
        Row { is_start: start == Some(row), is_accepting: nfa.is_accepting(state), ..Row::of(cells) }
    })
}
