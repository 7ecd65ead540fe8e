//! Judging a DFA's table, whose rows are the student's own.

mod faults;
mod sheet;

pub(super) use sheet::{Sheet, Written};

use super::machine::{Machine, Meaning, explore, right_rows};
use super::{Place, Report, Table, headings, inference::infer};
use finita_text::{Rich, math};
use sheet::BareNames;
use std::collections::{BTreeMap, BTreeSet};

/// A report, and what it took each row of the table to stand for.
pub(super) struct Judged {
    pub(super) report: Report,
    /// Each row's number, and its set if the student wrote that.
    pub(super) stated: Vec<(usize, Meaning)>,
}

pub(super) fn judge(table: &Table, machine: &dyn Machine) -> Judged {
    let lang = machine.pen().lang();
    let refusal =
        |text: Rich| Judged { report: Report::refusing(lang.table_whole(), text), stated: Vec::new() };
    if table.is_blank() {
        return refusal(lang.table_empty().into());
    } else if table.is_too_large() {
        return refusal(lang.table_too_large(Table::MOST_ROWS, Table::MOST_CELLS));
    }
    let columns = match headings::columns(machine.pen(), &table.headings) {
        Ok(columns) => columns,
        Err(cause) => return refusal(cause),
    };
    let sheet = Sheet::of(table, &columns, BareNames::States, machine);
    let judged = Judging::new(&sheet, machine).judged();
    if judged.report.faults.is_empty() || !sheet.has_doubtful_names() {
        return judged;
    }
    let other = Judging::new(&Sheet::of(table, &columns, BareNames::Own, machine), machine).judged();
    if other.report.faults.len() < judged.report.faults.len() { other } else { judged }
}

struct Judging<'a> {
    sheet: &'a Sheet<'a>,
    machine: &'a dyn Machine,
    meanings: Vec<Meaning>,
    /// For each row, the right ones that it may count as.
    counted: Vec<Vec<Meaning>>,
    /// The first row that counts as each right one.
    homes: BTreeMap<Meaning, usize>,
    /// What the names that have no row stand for.
    rowless: BTreeMap<String, Meaning>,
    report: Report,
    /// The rows that are wanted and are not there.
    absent: BTreeSet<Meaning>,
}

impl<'a> Judging<'a> {
    fn new(sheet: &'a Sheet<'a>, machine: &'a dyn Machine) -> Self {
        let meanings = infer(sheet, machine);
        let counted: Vec<Vec<Meaning>> = meanings.iter().map(|meaning| machine.counts_as(meaning)).collect();
        let mut homes = BTreeMap::new();
        for (row, own) in counted.iter().enumerate() {
            own.iter().for_each(|right| _ = homes.entry(right.clone()).or_insert(row));
        }
        let (rowless, report, absent) = Default::default();
        let judging = Self { sheet, machine, meanings, counted, homes, rowless, report, absent };
        Self { rowless: judging.rowless_names(), ..judging }
    }

    fn judged(mut self) -> Judged {
        let is_needed = self.needed();
        self.judge_start();
        for (row, &is_needed) in is_needed.iter().enumerate() {
            self.judge_name(row);
            self.judge_accepting(row);
            (0..self.sheet.columns.len()).for_each(|column| self.judge_cell(row, column, is_needed));
        }
        self.judge_wanted();
        self.count_cells(&is_needed);
        self.remark(&is_needed);
        let stated =
            self.sheet.rows.iter().filter_map(|row| Some((row.index, row.stated.clone()?))).collect();
        Judged { report: self.report, stated }
    }

    /// What a cell says, if it can be made out.
    fn said(&self, row: usize, column: usize) -> Option<&Meaning> {
        match &self.sheet.rows[row].cells[column] {
            Written::Row(target) => Some(&self.meanings[*target]),
            Written::Meaning(meaning) => Some(meaning),
            Written::Blank | Written::Unknown(_) => None,
        }
    }

    /// The row that a cell leads to.
    fn target(&self, row: usize, column: usize) -> Option<usize> {
        match &self.sheet.rows[row].cells[column] {
            Written::Row(target) => Some(*target),
            _ => self
                .machine
                .counts_as(self.said(row, column)?)
                .iter()
                .find_map(|own| self.homes.get(own).copied()),
        }
    }

    /// What a cell should hold, going by the student's own row. The symbols of its column may not act alike.
    fn right(&self, row: usize, column: usize) -> Meaning {
        self.machine.next(&self.meanings[row], self.sheet.columns[column][0])
    }

    /// For each row, whether the start leads to it: by the student's own cells, or by right ones.
    fn needed(&self) -> Vec<bool> {
        let rows = &self.sheet.rows;
        let mut is_needed = vec![false; self.sheet.rows.len()];
        let marked = (0..rows.len()).filter(|&row| rows[row].is_start);
        let mut waiting: Vec<usize> = marked
            .chain(right_rows(self.machine).iter().filter_map(|own| self.homes.get(own).copied()))
            .collect();
        while let Some(row) = waiting.pop() {
            if !std::mem::replace(&mut is_needed[row], true) {
                for column in 0..self.sheet.columns.len() {
                    waiting.extend(self.target(row, column));
                    waiting.extend(self.homes.get(&self.right(row, column)));
                }
            }
        }
        is_needed
    }

    /// The cells that earn points are those of the needed rows, and those of the absent ones and of all behind them.
    /// An optional row has none, so that it makes no difference.
    fn count_cells(&mut self, is_needed: &[bool]) {
        let machine = self.machine;
        let width = self.sheet.columns.len().max(1);
        let own = self
            .meanings
            .iter()
            .zip(is_needed)
            .filter(|&(meaning, &is_needed)| is_needed && !machine.is_optional(meaning));
        let is_known = |meaning: &Meaning| self.homes.contains_key(meaning) || machine.is_optional(meaning);
        let absent = explore(machine, self.absent.iter().cloned().collect(), is_known).len();
        let reported =
            self.report.faults.iter().filter(|fault| matches!(fault.place, Place::MissingRow(..))).count();
        self.report.cells = (own.count() + absent) * width;
        self.report.lost += (absent * width).saturating_sub(reported);
    }

    fn remark(&mut self, is_needed: &[bool]) {
        let lang = self.machine.pen().lang();
        let rows = 0..self.sheet.rows.len();
        let is_inferred =
            |&row: &usize| self.sheet.rows[row].stated.is_none() && self.sheet.rows[row].name.is_some();
        let taken = |row: usize| math!("{} = {}", self.label(row), self.machine.show(&self.meanings[row]));
        let taken: Vec<Rich> = rows.clone().filter(is_inferred).map(taken).collect();
        if !taken.is_empty() {
            self.report.remarks.push(lang.table_own_names(lang.list(taken)));
        }
        let right: BTreeSet<Meaning> = right_rows(self.machine).into_iter().collect();
        let is_stray = |&row: &usize| {
            !self.counted[row].iter().any(|own| right.contains(own))
                && !self.machine.is_optional(&self.meanings[row])
        };
        let (mut following, spare): (Vec<usize>, Vec<usize>) =
            rows.filter(is_stray).partition(|&row| is_needed[row]);
        // A wrong start is the mistake itself.
        following.retain(|&row| !self.sheet.rows[row].is_start);
        let labels = |rows: &[usize]| lang.list(rows.iter().map(|&row| self.label(row)));
        let follows =
            (!following.is_empty()).then(|| lang.table_rows_follow(following.len(), labels(&following)));
        let is_spare = (!spare.is_empty()).then(|| lang.table_rows_spare(labels(&spare), spare.len()));
        self.report.remarks.extend(follows.into_iter().chain(is_spare));
        self.report.following.extend(following.iter().map(|&row| Place::Name(self.sheet.rows[row].index)));
    }

    fn label(&self, row: usize) -> Rich {
        let own = &self.sheet.rows[row];
        match (own.name, &own.stated) {
            (Some(name), _) => Rich::math(name),
            (None, Some(stated)) => self.machine.show(stated),
            (None, None) if own.written.name.trim().is_empty() => {
                self.machine.pen().lang().table_row_number(own.index + 1)
            }
            (None, None) => Rich::math(own.written.name.trim()),
        }
    }
}
