//! What a table is of: transitions, in one of their arrangements, or something else.

use super::Setting;
use super::grid::{Grid, StateRow};
use super::targets::Names;
use crate::cell::{Marks, row_name};

impl Grid {
    /// For each column its row, if the table has one of each for every state and other things in its cells.
    pub(super) fn as_matrix(&self) -> Option<Vec<String>> {
        let (names, columns): (_, Vec<String>) =
            (Names::of(self), self.header.iter().map(|heading| row_name(heading).0).collect());
        let is_square = columns.len() == self.body.len() && columns.iter().all(|name| names.has(name));
        let has_symbols = self.cells().any(|cell| {
            !names.targets(cell).is_ok_and(|targets| targets.names.iter().all(|name| names.has(name)))
        });
        let is_numbered =
            columns.iter().all(|name| name.chars().count() == 1) && self.cells().any(|cell| names.has(cell));
        let is_whole = self.body.iter().all(|row| row.cells.len() <= columns.len());
        (is_square
            && is_whole
            && has_symbols
            && !is_numbered
            && self.body.iter().any(|row| row.marks != Marks::default()))
        .then_some(columns)
    }

    /// The same table with the states in its first column, if they are in its header.
    pub(super) fn transposed(&self) -> Option<Self> {
        crate::Limit::Transitions.check(self.header.len().saturating_mul(self.body.len())).ok()?;
        let row = |(column, heading): (usize, &String)| {
            let (name, marks) = row_name(heading);
            let cells =
                self.body.iter().map(|row| row.cells.get(column).cloned().unwrap_or_default()).collect();
            StateRow { line: self.body[0].line, name, is_quoted: false, caption: String::new(), marks, cells }
        };
        let is_whole =
            self.body.iter().all(|row| row.cells.len() <= self.header.len() && row.marks == Marks::default());
        let header = self.body.iter().map(|row| row.name.clone()).collect();
        is_whole.then(|| Self { header, body: self.header.iter().enumerate().map(row).collect() })
    }

    /// Whether its cells name its rows. The fewer marks it has, and the more it may be any table, the more of them must.
    pub(super) fn is_of_transitions(&self, setting: Setting) -> bool {
        let names = Names::of(self);
        let mut known = 0;
        let mut unknown = 0;
        let mut nowhere = 0;
        let mut is_tidy = true;
        for cell in self.cells() {
            match names.targets(cell) {
                Ok(targets) if targets.names.is_empty() => nowhere += 1,
                Ok(targets) if targets.names.iter().all(|name| names.has(name)) => known += 1,
                targets => {
                    unknown += 1;
                    is_tidy &=
                        targets.is_ok() && !cell.contains(['/', '(']) && cell.split_whitespace().count() == 1;
                }
            }
        }
        let has_start = self.body.iter().any(|row| row.marks.is_start);
        let is_marked = has_start || self.body.iter().any(|row| row.marks.accepts);
        let are_distinct = names.count() == self.body.len();
        match setting {
            _ if self.header.is_empty() => false,
            Setting::Alone if is_marked => known > 0 || (is_tidy && (has_start || unknown == 0)),
            Setting::Alone => are_distinct && (known > unknown || (unknown == 0 && nowhere > 0)),
            Setting::AmongProse if is_marked => known > 0 && known >= unknown,
            Setting::AmongProse => are_distinct && known > 1 && unknown == 0,
        }
    }

    /// Cells such as `(q1, b, R)` and `q1/0`.
    pub(super) fn other_machine(&self) -> Option<&'static str> {
        let names = Names::of(self);
        let has_state =
            |cell: &&String| cell.starts_with('(') || cell.split([',', '/', ' ']).any(|part| names.has(part));
        let most = |test: fn(&str) -> bool| {
            2 * self.cells().filter(has_state).filter(|cell| test(cell)).count()
                > self.cells().filter(|cell| cell.chars().count() > 1).count()
        };
        if most(|cell| {
            cell.matches(',').count() == 2 && cell.trim_end_matches(')').ends_with(['L', 'R', 'D', 'E', 'I'])
        }) {
            Some("turing")
        } else {
            most(|cell| cell.contains('/')).then_some("mealy")
        }
    }
}
