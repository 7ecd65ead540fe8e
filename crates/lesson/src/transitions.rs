//! An automaton's transition table, for the lessons that fill one in.

use crate::{Cell, Row, Table};
use finita_core::{StateId, Symbol};
use finita_diagram::Tone;
use finita_text::{Pen, Rich};
use std::rc::Rc;

/// A row for each state, and a column for each group of symbols that act alike.
#[derive(Clone)]
pub(crate) struct Transitions {
    pen: Pen,
    columns: Rc<[Vec<Symbol>]>,
}

/// The head of a table with these columns.
pub(crate) fn head(pen: &Pen, columns: &[Vec<Symbol>]) -> Vec<Rich> {
    [Rich::default()].into_iter().chain(columns.iter().map(|column| pen.symbols(column))).collect()
}

impl Transitions {
    pub(crate) fn of(pen: &Pen) -> Self {
        Self { pen: pen.clone(), columns: pen.nfa().symbol_classes().into() }
    }

    /// The table when it is full.
    pub(crate) fn whole(&self) -> Table {
        let name = self.pen.lang().transition_table();
        let rows = self.pen.nfa().states().len();
        let this = self.clone();
        Table::new(name, head(&this.pen, &this.columns), rows, move |row| {
            this.filled_row(StateId::new(row), false)
        })
    }

    /// The table with each row as `row` makes it, as wide as it will be when it is full.
    pub(crate) fn table(&self, row: impl Fn(StateId) -> Row + 'static) -> Table {
        self.whole().with_rows(move |index| row(StateId::new(index)))
    }

    /// What a cell holds in the end.
    pub(crate) fn value(&self, state: StateId, on: Symbol) -> Rich {
        self.pen.place(self.pen.nfa().targets(state, Some(on)))
    }

    /// A state's row, with each cell as `cell` makes it for its symbol.
    pub(crate) fn row(&self, state: StateId, is_current: bool, cell: impl Fn(Symbol) -> Cell) -> Row {
        let nfa = self.pen.nfa();
        let name = Cell::lit(self.pen.state(state), Tone::Current, is_current);
        let cells = [name].into_iter().chain(self.columns.iter().map(|column| cell(column[0])));
        Row {
            is_start: state == nfa.start(),
            is_accepting: nfa.is_accepting(state),
            ..Row::numbered(state.index(), cells)
        }
    }

    /// A row with all its values, which stand out if it is the current one.
    pub(crate) fn filled_row(&self, state: StateId, is_current: bool) -> Row {
        self.row(state, is_current, |on| Cell::lit(self.value(state, on), Tone::Found, is_current))
    }

    pub(crate) fn blank_row(&self, state: StateId) -> Row {
        self.row(state, false, |_| Cell::default())
    }
}
