//! A student's rows, with their names and their cells made out.

use crate::table::machine::{Machine, Meaning};
use crate::table::{Row, Table};
use finita_core::{Symbol, signs};
use finita_document::normalize;
use finita_text::Rich;
use std::collections::BTreeMap;

/// What a bare name such as `A` or `q1` is taken for, where the given automaton has a state of that name.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum BareNames {
    States,
    Own,
}

pub(in crate::table) struct Sheet<'a> {
    pub(in crate::table) columns: &'a [Vec<Symbol>],
    /// Without the blank ones.
    pub(in crate::table) rows: Vec<SheetRow<'a>>,
}

pub(in crate::table) struct SheetRow<'a> {
    /// Its number in the table.
    pub(super) index: usize,
    pub(super) written: &'a Row,
    pub(in crate::table) is_start: bool,
    pub(in crate::table) accepts: bool,
    /// The student's own name for it.
    pub(super) name: Option<&'a str>,
    /// What it is said to stand for.
    pub(in crate::table) stated: Option<Meaning>,
    /// Why what looks like its set is none.
    pub(super) complaint: Option<Rich>,
    pub(in crate::table) cells: Vec<Written>,
}

/// What a cell holds.
pub(in crate::table) enum Written {
    Blank,
    /// The name of one of the sheet's rows.
    Row(usize),
    Meaning(Meaning),
    /// With the reason why it is no set.
    Unknown(Rich),
}

pub(super) fn is_bare(text: &str) -> bool {
    !text.contains(['{', '(', ',', '∅', '∪']) && !text.contains(" / ")
}

/// A name and a set, from `A = {1,3}`, `{1,3} = A`, `A: 1,3` or `A {1,3}`.
fn name_and_set(text: &str) -> Option<(&str, &str)> {
    let (first, second) =
        text.split_once(['=', ':']).or_else(|| Some(text.split_at(text.find(['{', '(', '∅'])?)))?;
    let (first, second) = (first.trim(), second.trim());
    let both = if is_bare(first) { (first, second) } else { (second, first) };
    (!first.is_empty() && !second.is_empty() && !text.contains(" / ")).then_some(both)
}

/// A name as it is looked up.
fn key(text: &str) -> String {
    normalize(text).split_whitespace().collect()
}

fn head<'a>(index: usize, written: &'a Row, bare: BareNames, machine: &dyn Machine) -> SheetRow<'a> {
    let text = written.name.trim();
    let is_start = written.is_start;
    let accepts = written.accepts;
    let mut row = SheetRow {
        index,
        written,
        is_start,
        accepts,
        name: None,
        stated: None,
        complaint: None,
        cells: Vec::new(),
    };
    if text.is_empty() {
        row.complaint = Some(machine.pen().lang().table_unnamed().into());
        return row;
    }
    let (name, set) = match (machine.read(text, None), name_and_set(text)) {
        (Err(_), Some((name, set))) => (Some(name), machine.read(set, None)),
        (whole, _) if is_bare(text) && (bare == BareNames::Own || whole.is_err()) => {
            return SheetRow { name: Some(text), ..row };
        }
        (whole, _) => (None, whole),
    };
    row.name = name;
    match set {
        Ok(stated) => row.stated = Some(stated),
        Err(complaint) => row.complaint = Some(complaint),
    }
    row
}

impl<'a> Sheet<'a> {
    pub(super) fn of(
        table: &'a Table,
        columns: &'a [Vec<Symbol>],
        bare: BareNames,
        machine: &dyn Machine,
    ) -> Self {
        let filled = table.rows.iter().enumerate().filter(|(_, row)| !row.is_blank());
        let mut rows: Vec<SheetRow> = filled.map(|(index, row)| head(index, row, bare, machine)).collect();
        let mut named = BTreeMap::new();
        for (place, row) in rows.iter().enumerate() {
            for name in row.name.into_iter().chain([row.written.name.as_str()]) {
                named.entry(key(name)).or_insert(place);
            }
        }
        let has_sets = bare == BareNames::States;
        for row in &mut rows {
            let cell = |(column, symbols): (usize, &Vec<Symbol>)| {
                let text = row.written.cell(column);
                let read = |text: &str| {
                    machine
                        .read(text, row.stated.as_ref().map(|from| machine.next(from, symbols[0])).as_ref())
                };
                match named.get(&key(text)) {
                    _ if text.is_empty() => Written::Blank,
                    Some(&target) => Written::Row(target),
                    None if !has_sets && is_bare(text) && !signs::is_empty_set(text) => {
                        Written::Unknown(machine.pen().lang().table_no_such_row(text))
                    }
                    None => match read(text).or_else(|cause| read(name_and_set(text).ok_or(cause)?.1)) {
                        Ok(meaning) => Written::Meaning(meaning),
                        Err(_) if signs::is_empty_set(text) => Written::Blank,
                        Err(_) if text.contains(" / ") => {
                            Written::Unknown(machine.pen().lang().table_several_targets().into())
                        }
                        Err(cause) => Written::Unknown(cause),
                    },
                }
            };
            row.cells = columns.iter().enumerate().map(cell).collect();
        }
        Self { columns, rows }
    }

    /// Whether the bare names that were taken for states could just as well be the student's own.
    pub(super) fn has_doubtful_names(&self) -> bool {
        let bare = || {
            self.rows
                .iter()
                .filter(|row| row.name.is_none() && is_bare(&row.written.name))
                .filter_map(|row| row.stated.as_ref())
        };
        let has_own = self.rows.iter().any(|row| row.name.is_some() && row.stated.is_none());
        let has_sets = self.rows.iter().any(|row| row.stated.as_ref().is_some_and(|stated| stated.len() > 1));
        has_own || (bare().next().is_some() && !has_sets)
    }
}
