//! What the constructions whose result is a DFA have in common: each row stands for some states of what was given.

use super::{Construction, Form, Report, Row, Rows, Table, drawn, headings, reading, rows};
use finita_core::{StateId, Symbol};
use finita_document::Document;
use finita_lesson::{Mistake, Spotlight};
use finita_text::{Pen, Rich};
use std::collections::BTreeSet;

/// What a row stands for: a set in its usual order, or a pair.
pub(super) type Meaning = Vec<StateId>;

/// A right table is followed for this many rows, and no further.
pub(super) const MOST_FOLLOWED: usize = 10_000;
/// A printed table has this many rows at most.
const MOST_PRINTED: usize = 16;

pub(super) trait Machine {
    /// Its alphabet is the table's.
    fn pen(&self) -> &Pen;

    /// The groups of symbols that act alike.
    fn columns(&self) -> Vec<Vec<Symbol>> {
        self.pen().nfa().symbol_classes()
    }

    fn start(&self) -> Meaning;

    fn next(&self, from: &Meaning, on: Symbol) -> Meaning;

    fn accepts(&self, meaning: &Meaning) -> bool;

    /// A text that can be read in several ways is taken as `expected`, if that is one of them.
    fn read(&self, text: &str, expected: Option<&Meaning>) -> Result<Meaning, Rich>;

    /// As it is typed.
    fn write(&self, meaning: &Meaning) -> String;

    fn show(&self, meaning: &Meaning) -> Rich;

    /// The rows of the right table that a written one may count as.
    fn counts_as(&self, meaning: &Meaning) -> Vec<Meaning> {
        vec![meaning.clone()]
    }

    /// Whether a table may leave its row out, and the cells that lead there empty.
    fn is_optional(&self, _meaning: &Meaning) -> bool {
        false
    }

    /// The rows that are wanted even if no word leads to them.
    fn wanted(&self) -> Vec<Meaning> {
        Vec::new()
    }

    /// What else a row may stand for, where only a wrong cell leads to it.
    fn strays(&self) -> Vec<Meaning> {
        Vec::new()
    }

    /// Whether the student's own working holds apart two rows that should be one.
    fn is_parted(&self, _first: &Meaning, _second: &Meaning) -> bool {
        false
    }

    fn spotlight(&self, from: &Meaning, mistake: Option<Mistake>) -> Spotlight {
        Spotlight::on(from, mistake)
    }

    /// A hint, and what is wrong with `given` as the cell of a row.
    fn explain_cell(&self, from: &Meaning, on: Symbol, given: Option<&Meaning>) -> (Rich, Option<Mistake>);

    /// Which row is the start, whatever the automaton is.
    fn start_rule(&self) -> &'static str;

    /// What is wrong with `given` as the start, where more can be said than the rule.
    fn start_mistake(&self, _given: &Meaning) -> Option<Mistake> {
        None
    }

    /// A hint, and why a row accepts or does not.
    fn explain_accepting(&self, meaning: &Meaning) -> (Rich, Rich);
}

/// A construction whose whole work is its machine's table.
pub(super) trait OneTable: Machine {
    fn form(&self) -> Form;

    /// As [`Construction::clicked`].
    fn after_click(&self, figure: usize, state: usize, typed: &str) -> Option<String>;
}

impl<T: OneTable> Construction for T {
    fn forms(&self) -> Vec<Form> {
        vec![self.form()]
    }

    fn model(&self) -> Vec<Table> {
        vec![model(self)]
    }

    fn judge(&self, tables: &[Table]) -> Vec<Report> {
        tables.iter().map(|table| rows::judge(table, self).report).collect()
    }

    fn read(&self, text: &str) -> Result<(Table, Vec<Rich>), Rich> {
        reading::own_rows(text, self)
    }

    fn read_drawing(&self, drawing: &Document) -> Option<Table> {
        Some(drawn::table(drawing, self))
    }

    fn clicked(&self, figure: usize, state: usize, typed: &str) -> Option<String> {
        self.after_click(figure, state, typed)
    }
}

/// These rows and all that they lead to, in order of discovery, but for those that are known and what lies behind them.
pub(super) fn explore(
    machine: &dyn Machine,
    roots: Vec<Meaning>,
    is_known: impl Fn(&Meaning) -> bool,
) -> Vec<Meaning> {
    let columns = machine.columns();
    let mut seen = BTreeSet::new();
    let mut found = Vec::new();
    let mut add = |meaning: Meaning, found: &mut Vec<Meaning>| {
        if found.len() < MOST_FOLLOWED && !is_known(&meaning) && seen.insert(meaning.clone()) {
            found.push(meaning);
        }
    };
    let mut done = 0;
    for root in roots {
        add(root, &mut found);
        while let Some(from) = found.get(done).cloned() {
            columns.iter().for_each(|column| add(machine.next(&from, column[0]), &mut found));
            done += 1;
        }
    }
    found
}

/// The rows of the right table.
pub(super) fn right_rows(machine: &dyn Machine) -> Vec<Meaning> {
    explore(machine, [vec![machine.start()], machine.wanted()].concat(), |_| false)
}

/// `possible` is how many rows there could be, whatever the edges are.
pub(super) fn form(machine: &dyn Machine, title: &'static str, guide: &str, possible: usize) -> Form {
    let pen = machine.pen();
    let columns = machine.columns();
    let headings = columns.iter().map(|column| headings::write(pen.nfa(), column)).collect();
    Form {
        title,
        guide: guide.into(),
        corner: machine.pen().lang().table_state().into(),
        columns: columns.iter().map(|column| pen.symbols(column)).collect(),
        rows: Rows::Own { headings, room: possible.min(MOST_PRINTED) },
        signs: &[],
    }
}

pub(super) fn model(machine: &dyn Machine) -> Table {
    let columns = machine.columns();
    let start = machine.start();
    let row = |meaning: Meaning| Row {
        is_start: meaning == start,
        accepts: machine.accepts(&meaning),
        name: machine.write(&meaning),
        cells: columns.iter().map(|column| machine.write(&machine.next(&meaning, column[0]))).collect(),
    };
    Table {
        headings: columns.iter().map(|column| headings::write(machine.pen().nfa(), column)).collect(),
        rows: right_rows(machine).into_iter().map(row).collect(),
    }
}
