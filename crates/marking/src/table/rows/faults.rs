//! Each kind of fault in a DFA's table.

use super::sheet::is_bare;
use super::{Judging, Written};
use crate::table::machine::Meaning;
use crate::table::{Fault, Place};
use finita_core::Symbol;
use finita_lesson::Spotlight;
use finita_text::Rich;
use std::collections::BTreeMap;

impl Judging<'_> {
    /// An arrow on the wrong row is one slip, though the right row then lacks it.
    pub(super) fn judge_start(&mut self) {
        let machine = self.machine;
        let rows = &self.sheet.rows;
        let lang = self.machine.pen().lang();
        let start = machine.start();
        let marked: Vec<usize> = (0..rows.len()).filter(|&row| rows[row].is_start).collect();
        let explained = |fault: Fault, given: Option<&Meaning>| {
            let mistake = given.and_then(|given| machine.start_mistake(given));
            let why = Rich::from(machine.start_rule())
                .and(lang.why_start(machine.show(&start)))
                .and(mistake.as_ref().map(|mistake| mistake.text.clone()).unwrap_or_default());
            Fault { spotlight: Spotlight::on(&[], mistake), ..fault.explained(machine.start_rule(), why) }
        };
        let wrongly_marked = marked.iter().filter(|&&row| !self.counted[row].contains(&start));
        let mut faults: Vec<Fault> = wrongly_marked
            .map(|&row| {
                let fault = Fault::at(Place::Start(rows[row].index), self.label(row), lang.fault_not_start());
                explained(fault, Some(&self.meanings[row]))
            })
            .collect();
        if marked.is_empty() {
            let fault = match self.homes.get(&start) {
                Some(&row) => {
                    Fault::at(Place::Start(rows[row].index), self.label(row), lang.fault_lacks_start())
                }
                None => Fault::at(Place::Whole, lang.table_whole().into(), lang.fault_no_start()),
            };
            faults.push(explained(fault, None));
            self.absent.insert(start);
        }
        faults.into_iter().for_each(|fault| self.report.add(fault));
    }

    pub(super) fn judge_name(&mut self, row: usize) {
        let own = &self.sheet.rows[row];
        let lang = self.machine.pen().lang();
        let fault = |text: Rich| Fault::at(Place::Name(own.index), self.label(row), text);
        let is_twin = |&first: &usize| {
            first < row
                && self.counted[first] == self.counted[row]
                && !self.machine.is_parted(&self.meanings[first], &self.meanings[row])
        };
        let twin = self.counted[row].first().and_then(|right| self.homes.get(right)).copied().filter(is_twin);
        let has_name_of = |other: &usize| own.name.is_some() && self.sheet.rows[*other].name == own.name;
        let fault = match (&own.complaint, twin) {
            (Some(complaint), _) => fault(lang.fault_unreadable(complaint.clone())),
            (None, Some(first)) => fault(lang.fault_twin(self.label(first)))
                .explained(lang.hint_twin(), lang.why_twin(self.machine.show(&self.counted[row][0]))),
            (None, None) if (0..row).any(|other| has_name_of(&other)) => {
                fault(lang.fault_name_taken().into())
            }
            (None, None) => return,
        };
        self.report.add(fault);
    }

    pub(super) fn judge_accepting(&mut self, row: usize) {
        let own = &self.sheet.rows[row];
        let machine = self.machine;
        let lang = self.machine.pen().lang();
        let counted = &self.counted[row];
        if counted.is_empty() || counted.iter().any(|right| machine.accepts(right) == own.accepts) {
            return;
        }
        let text = if own.accepts { lang.fault_not_accepting() } else { lang.fault_lacks_accepting() };
        let (hint, why) = machine.explain_accepting(&self.meanings[row]);
        let fault = Fault::at(Place::Accepting(own.index), self.label(row), text).explained(hint, why);
        self.report.add(Fault { spotlight: machine.spotlight(&self.meanings[row], None), ..fault });
    }

    /// Whether a cell is right for one symbol.
    fn leads_rightly(&self, row: usize, column: usize, on: Symbol) -> bool {
        let machine = self.machine;
        let mut rights = self.counted[row].iter().map(|from| machine.next(from, on));
        let said = match &self.sheet.rows[row].cells[column] {
            Written::Blank => return rights.any(|right| machine.is_optional(&right)),
            Written::Unknown(_) => return false,
            Written::Row(target) => self.counted[*target].clone(),
            Written::Meaning(said) => machine.counts_as(said),
        };
        // What mixes several right rows counts for each only if the student has such a row.
        let is_one_row = said.len() == 1 || self.counted.contains(&said);
        is_one_row && rights.any(|right| said.contains(&right))
    }

    /// What each name of the student's own that has no row stands for: what most of its cells should hold.
    pub(super) fn rowless_names(&self) -> BTreeMap<String, Meaning> {
        let mut votes: BTreeMap<&str, Vec<(Meaning, usize)>> = BTreeMap::new();
        let has_own_names = self.sheet.rows.iter().any(|row| row.name.is_some());
        for (row, own) in self.sheet.rows.iter().enumerate().filter(|_| has_own_names) {
            let is_name = |&column: &usize| {
                matches!(own.cells[column], Written::Unknown(_)) && is_bare(own.written.cell(column))
            };
            let rights = (0..own.cells.len())
                .filter(is_name)
                .map(|column| (own.written.cell(column), self.right(row, column)));
            for (name, right) in rights.filter(|(_, right)| !self.homes.contains_key(right)) {
                let votes = votes.entry(name).or_default();
                match votes.iter_mut().find(|vote| vote.0 == right) {
                    Some(vote) => vote.1 += 1,
                    None => votes.push((right, 1)),
                }
            }
        }
        let winner = |(name, votes): (&str, Vec<(Meaning, usize)>)| {
            Some((name.to_owned(), votes.into_iter().rev().max_by_key(|vote| vote.1)?.0))
        };
        votes.into_iter().filter_map(winner).collect()
    }

    pub(super) fn judge_cell(&mut self, row: usize, column: usize, is_needed: bool) {
        if self.counted[row].is_empty() {
            return;
        }
        let (own, right) = (&self.sheet.rows[row], self.right(row, column));
        let lacks_row = !self.homes.contains_key(&right) && !self.machine.is_optional(&right);
        let cell = &own.cells[column];
        let text = own.written.cell(column);
        let names_new_row = matches!(cell, Written::Unknown(_)) && self.rowless.get(text) == Some(&right);
        let wrong_on =
            self.sheet.columns[column].iter().copied().find(|&on| !self.leads_rightly(row, column, on));
        match wrong_on {
            _ if names_new_row && is_needed && lacks_row => {
                self.miss_row(row, column, right, Rich::math(text))
            }
            // A name of its own for ∅ needs no row either.
            _ if names_new_row => {}
            None if is_needed && lacks_row && self.target(row, column).is_none() => {
                let label = self.machine.show(&right);
                self.miss_row(row, column, right, label);
            }
            None => {}
            Some(on) => {
                self.report.add(self.wrong_cell(row, column, on));
                // Nothing follows from a cell that says nothing, so the rows behind it are still to be done.
                if is_needed && self.said(row, column).is_none() {
                    self.absent.insert(right);
                }
            }
        }
    }

    fn wrong_cell(&self, row: usize, column: usize, on: Symbol) -> Fault {
        let machine = self.machine;
        let own = &self.sheet.rows[row];
        let from = &self.meanings[row];
        let pen = machine.pen();
        let lang = machine.pen().lang();
        let text = match &own.cells[column] {
            Written::Blank => lang.fault_blank().into(),
            Written::Unknown(cause) => lang.fault_unreadable(cause.clone()),
            Written::Row(target) => lang.fault_wrong(self.label(*target)),
            Written::Meaning(said) => lang.fault_wrong(machine.show(said)),
        };
        let (hint, mistake) = machine.explain_cell(from, on, self.said(row, column));
        let why = mistake.as_ref().map(|mistake| mistake.text.clone()).unwrap_or_default();
        let symbols = pen.symbols(&self.sheet.columns[column]);
        let label = self.label(row).then(", ").then(symbols.clone());
        Fault {
            in_words: Some(lang.table_cell(self.label(row), symbols)),
            right: machine.show(&machine.next(from, on)),
            spotlight: machine.spotlight(from, mistake),
            ..Fault::at(Place::Cell(own.index, column), label, text).explained(hint, why)
        }
    }

    fn miss_row(&mut self, row: usize, column: usize, right: Meaning, label: Rich) {
        let pen = self.machine.pen();
        let lang = self.machine.pen().lang();
        let is_told = self
            .report
            .faults
            .iter()
            .any(|fault| matches!(fault.place, Place::MissingRow(..)) && fault.label == label);
        self.absent.insert(right);
        if !is_told {
            let why = lang.why_row(self.label(row), pen.symbols(&self.sheet.columns[column]));
            let place = Place::MissingRow(self.sheet.rows[row].index, column);
            self.report.add(Fault::at(place, label, lang.fault_no_row()).explained(lang.hint_row(), why));
        }
    }

    /// The rows that are wanted though no cell leads to them.
    pub(super) fn judge_wanted(&mut self) {
        let lang = self.machine.pen().lang();
        for wanted in self.machine.wanted() {
            if !self.homes.contains_key(&wanted) && self.absent.insert(wanted.clone()) {
                let fault = Fault::at(Place::Whole, self.machine.show(&wanted), lang.fault_no_row());
                self.report.faults.push(fault.explained(lang.why_every_pair(), lang.why_every_pair()));
            }
        }
    }
}
