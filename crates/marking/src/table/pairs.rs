//! The working of table filling: a cross for each pair of states that a word tells apart.

use super::minimal::{Apart, Minimization, ordered};
use super::{Fault, Form, GivenRow, Place, Report, Rows, Slot, Table, slips};
use finita_core::StateId;
use finita_lesson::Spotlight;
use finita_text::Rich;

/// Each cell's row and column, and its pair. There is no row for the first state, and no column for the last.
fn cells(of: &Minimization) -> impl Iterator<Item = (usize, usize, [StateId; 2])> {
    let rows = 0..of.states.len() - 1;
    rows.flat_map(move |row| {
        (0..=row).map(move |column| (row, column, [of.states[column], of.states[row + 1]]))
    })
}

pub(super) fn form(of: &Minimization) -> Form {
    let lang = of.pen.lang();
    let last = of.states.len() - 1;
    let row = |row: usize| GivenRow {
        name: of.pen.state(of.states[row + 1]),
        slots: (0..last).map(|column| if column <= row { Slot::Cross } else { Slot::Nothing }).collect(),
    };
    Form {
        title: lang.minimize_table(),
        guide: lang.guide_pairs().into(),
        corner: Rich::default(),
        columns: of.states[..last].iter().map(|&state| of.pen.state(state)).collect(),
        rows: Rows::Given((0..last).map(row).collect()),
        signs: &[],
    }
}

pub(super) fn model(of: &Minimization) -> Table {
    let mut table = form(of).blank();
    for (row, column, _) in cells(of).filter(|cell| of.telling(cell.2).is_some()) {
        table.rows[row].write(column, Slot::CROSS.to_owned());
    }
    table
}

/// The crosses that earn points are those that are rightly made, and one for each fault.
pub(super) fn judge(of: &Minimization, table: &Table) -> (Report, Apart) {
    let nfa = of.pen.nfa();
    let lang = of.pen.lang();
    let crossed: Apart = cells(of)
        .filter(|&(row, column, _)| !table.cell(row, column).is_empty())
        .map(|cell| cell.2)
        .collect();
    let wrong: Vec<[StateId; 2]> = cells(of)
        .map(|cell| cell.2)
        .filter(|pair| crossed.contains(pair) != of.telling(*pair).is_some())
        .collect();
    let sources = |pair @ [p, q]: [StateId; 2]| {
        let next = nfa.symbols().map(|on| ordered([of.next(p, on), of.next(q, on)]));
        let (marked, unmarked): (Vec<_>, Vec<_>) = next.partition(|next| crossed.contains(next));
        if crossed.contains(&pair) {
            return Some(marked);
        }
        let is_plain = nfa.is_accepting(p) != nfa.is_accepting(q) || !marked.is_empty();
        (!is_plain).then_some(unmarked)
    };
    let slips: Apart = slips(&wrong, sources).into_iter().collect();
    let wrong: Apart = wrong.into_iter().collect();

    let mut report = Report { cells: crossed.difference(&wrong).count() + slips.len(), ..Report::default() };
    for (row, column, pair) in cells(of).filter(|cell| wrong.contains(&cell.2)) {
        if !slips.contains(&pair) {
            report.following.push(Place::Cell(row, column));
            continue;
        }
        let text = if crossed.contains(&pair) { lang.fault_crossed() } else { lang.fault_uncrossed() };
        let label = of.pen.state(pair[0]).then(", ").then(of.pen.state(pair[1]));
        let fault = Fault::at(Place::Cell(row, column), label, text)
            .explained(lang.hint_cross(), of.explain_pair(pair));
        report.add(Fault { spotlight: Spotlight::on(&pair, None), ..fault });
    }
    (report, crossed)
}
