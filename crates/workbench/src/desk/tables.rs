//! Writing in a question's tables.

use super::{Desk, Tool};
use finita_document::MarkedName;
use finita_marking::table::{Place, Row, Rows, Slot, Table};

/// A cell of the table on screen.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Cursor {
    pub row: usize,
    /// `None` for the row's name.
    pub column: Option<usize>,
}

/// Of the table on screen.
#[derive(Clone, Debug)]
pub enum TableEdit {
    Point(Cursor),
    Write(Cursor, String),
    ToggleStart(usize),
    ToggleAccepting(usize),
    AddRow,
    RemoveRow(usize),
    /// Takes back a paste or a removal.
    Undo,
}

impl Cursor {
    fn place(self) -> Place {
        self.column.map_or(Place::Name(self.row), |column| Place::Cell(self.row, column))
    }
}

impl Desk {
    /// The table on screen.
    pub fn table(&self) -> Option<&Table> {
        self.answer.tables.get(self.shown).filter(|_| self.tool() == Tool::Table)
    }

    fn slot(&self, Cursor { row, column }: Cursor) -> Slot {
        let Some(table) = self.table().filter(|table| row < table.rows.len()) else { return Slot::Nothing };
        match (&self.forms[self.shown].rows, column) {
            (Rows::Own { .. }, _) if column.is_none_or(|column| column < table.headings.len()) => Slot::Text,
            (Rows::Numbered { .. }, Some(0)) => Slot::Text,
            (Rows::Given(rows), Some(column)) => {
                rows.get(row).and_then(|row| row.slots.get(column)).copied().unwrap_or(Slot::Nothing)
            }
            _ => Slot::Nothing,
        }
    }

    /// Whether a click on a state of what is given goes into the cell of the cursor.
    pub(super) fn takes_clicks(&self) -> bool {
        let is_set = |cursor: Cursor| {
            self.slot(cursor) == Slot::Text && !matches!(self.forms[self.shown].rows, Rows::Numbered { .. })
        };
        self.cursor.is_some_and(is_set)
            && self.question.construction().is_some_and(|own| own.clicked(0, 0, "").is_some())
    }

    pub(crate) fn click(&mut self, figure: usize, state: usize) {
        let Some((cursor, table)) = self.cursor.filter(|_| self.takes_clicks()).zip(self.table()) else {
            return;
        };
        let typed = cursor
            .column
            .map_or(table.rows[cursor.row].name.as_str(), |column| table.cell(cursor.row, column));
        let text = self.question.construction().and_then(|own| own.clicked(figure, state, typed));
        text.into_iter().for_each(|text| self.edit_table(TableEdit::Write(cursor, text)));
    }

    /// Changes a row, whose mark at that place then no longer holds.
    fn change_row(&mut self, row: usize, place: Place, change: impl FnOnce(&mut Row)) {
        if let Some(row) = self.answer.tables[self.shown].rows.get_mut(row) {
            change(row);
            self.changed();
            self.feedback.iter_mut().for_each(|feedback| feedback.forget(self.shown, place));
        }
    }

    /// A → or a * that is typed with a row's name, as on paper, becomes the row's mark.
    fn take_typed_marks(&mut self, row: usize) {
        let MarkedName { name, is_start, accepts } =
            MarkedName::of(&self.answer.tables[self.shown].rows[row].name);
        if is_start {
            self.change_row(row, Place::Start(row), |row| (row.name, row.is_start) = (name.clone(), true));
        }
        if accepts {
            self.change_row(row, Place::Accepting(row), |row| (row.name, row.accepts) = (name, true));
        }
    }

    pub(crate) fn edit_table(&mut self, edit: TableEdit) {
        let Some(count) = self.table().map(|table| table.rows.len()) else { return };
        let shown = self.shown;
        let rows = &self.forms[self.shown].rows;
        let takes_rows = self.forms[shown].takes_rows();
        let has_marks = matches!(rows, Rows::Own { .. });
        match edit {
            TableEdit::Point(cursor) | TableEdit::Write(cursor, _) if self.slot(cursor) == Slot::Nothing => {}
            TableEdit::Point(cursor) => {
                self.cursor = Some(cursor);
                self.feedback.iter_mut().for_each(|feedback| feedback.select_at(shown, cursor.place()));
            }
            TableEdit::Write(cursor, text) => {
                self.cursor = Some(cursor);
                self.change_row(cursor.row, cursor.place(), |row| match cursor.column {
                    Some(column) => row.write(column, text),
                    None => row.name = text,
                });
                if has_marks && cursor.column.is_none() {
                    self.take_typed_marks(cursor.row);
                }
            }
            TableEdit::ToggleStart(row) if has_marks => {
                self.change_row(row, Place::Start(row), |row| row.is_start ^= true)
            }
            TableEdit::ToggleAccepting(row) if has_marks => {
                self.change_row(row, Place::Accepting(row), |row| row.accepts ^= true)
            }
            TableEdit::AddRow if takes_rows && count < Table::MOST_ROWS => {
                self.answer.tables[shown].rows.push(Row::default());
                self.is_dirty = true;
            }
            TableEdit::RemoveRow(row) if takes_rows && row < count => {
                let before = self.answer.tables.clone();
                self.answer.tables[shown].rows.remove(row);
                self.answer.tables = self.question.tables(&self.answer);
                self.changed();
                (self.earlier, self.cursor, self.feedback) = (Some(before), None, None);
            }
            TableEdit::Undo if self.earlier.is_some() => {
                self.answer.tables = self.earlier.take().unwrap_or_default();
                self.changed();
                (self.cursor, self.feedback) = (None, None);
            }
            _ => {}
        }
    }
}
