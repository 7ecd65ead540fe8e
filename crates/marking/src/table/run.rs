//! Where an automaton is after each symbol of a word, and whether it accepts.

use super::subsets::{acceptance, move_hint, toggled, write_set};
use super::{Construction, Fault, Form, GivenRow, Place, Report, Rows, Slot, Table, minimal, reading};
use finita_core::{Move, Nfa, StateSet, Symbol};
use finita_document::RawRow;
use finita_lesson::{Mistake, Spotlight, read_answer};
use finita_text::{Lang, Pen, Rich};

pub struct RunTable {
    pen: Pen,
    word: Vec<Symbol>,
}

impl RunTable {
    pub fn new(nfa: &Nfa, word: Vec<Symbol>, lang: Lang) -> Self {
        Self { pen: Pen::new(nfa, lang), word }
    }

    /// The last row, after one for each beginning of the word.
    fn verdict_row(&self) -> usize {
        self.word.len() + 1
    }

    /// The symbol that is read on the way to a row.
    fn symbol(&self, row: usize) -> Option<Symbol> {
        row.checked_sub(1).map(|before| self.word[before])
    }

    fn start(&self) -> StateSet {
        self.pen.nfa().set([self.pen.nfa().start()])
    }

    fn step(&self, from: &StateSet, row: usize) -> StateSet {
        let nfa = self.pen.nfa();
        self.symbol(row).map_or_else(|| nfa.closure(from), |on| Move::new(nfa, from.clone(), on).to)
    }

    fn name(&self, row: usize) -> Rich {
        if row == self.verdict_row() {
            self.pen.lang().table_accepted().into()
        } else {
            self.pen.word(&self.word[..row])
        }
    }

    fn write(&self, set: &StateSet) -> String {
        match set[..] {
            [only] if self.pen.is_in_states() => self.pen.nfa().name(only).to_owned(),
            _ => write_set(&self.pen, set),
        }
    }

    fn fault(&self, row: usize, from: &StateSet, given: Result<&StateSet, Rich>) -> Fault {
        let pen = &self.pen;
        let lang = self.pen.lang();
        let on = self.symbol(row);
        let mistake = given.as_ref().ok().and_then(|given| Mistake::in_set(pen, from, on, given));
        let why = mistake.as_ref().map(|mistake| mistake.text.clone()).unwrap_or_default();
        let hint = on.map_or(lang.hint_run_start().into(), |on| move_hint(pen, on));
        let text = given.map_or_else(|text| text, |given| lang.fault_wrong(pen.place(given)));
        Fault {
            right: pen.place(&self.step(from, row)),
            spotlight: Spotlight::on(from, mistake),
            ..Fault::at(Place::Cell(row, 0), self.name(row), text).explained(hint, why)
        }
    }

    fn verdict_fault(&self, end: &StateSet, typed: &str) -> Fault {
        let pen = &self.pen;
        let lang = self.pen.lang();
        let row = self.verdict_row();
        let why = match end[..] {
            [only] if pen.is_in_states() => minimal::acceptance(pen, only),
            _ => acceptance(pen, end),
        };
        let text = if typed.is_empty() { lang.fault_blank() } else { lang.fault_verdict() };
        let fault = Fault::at(Place::Cell(row, 0), lang.grade_verdict().into(), text)
            .explained(lang.hint_verdict(), why);
        Fault { spotlight: Spotlight::on(end, None), ..fault }
    }

    fn verdict(&self, end: &StateSet) -> &'static str {
        if self.pen.nfa().any_accepting(end) { Slot::YES } else { Slot::NO }
    }
}

impl Construction for RunTable {
    fn forms(&self) -> Vec<Form> {
        let lang = self.pen.lang();
        let slot = |row: usize| if row == self.verdict_row() { Slot::Verdict } else { Slot::Text };
        let rows =
            (0..=self.verdict_row()).map(|row| GivenRow { name: self.name(row), slots: vec![slot(row)] });
        vec![Form {
            title: lang.table_yours(),
            guide: lang.guide_run(self.pen.word(&self.word)),
            corner: lang.table_read().into(),
            columns: vec![if self.pen.is_in_states() { lang.table_state() } else { lang.states() }.into()],
            rows: Rows::Given(rows.collect()),
            signs: &["∅"],
        }]
    }

    fn model(&self) -> Vec<Table> {
        let mut at = self.start();
        let mut cells = Vec::new();
        for row in 0..self.verdict_row() {
            at = self.step(&at, row);
            cells.push(vec![self.write(&at)]);
        }
        cells.push(vec![self.verdict(&at).to_owned()]);
        vec![Table::of_cells(cells)]
    }

    fn judge(&self, tables: &[Table]) -> Vec<Report> {
        let table = &tables[0];
        let lang = self.pen.lang();
        let mut report = Report { cells: self.verdict_row() + 1, ..Report::default() };
        // Where the student is, and where the automaton is.
        let (mut own, mut truly) = (self.start(), self.start());
        for row in 0..self.verdict_row() {
            let (typed, right) = (table.cell(row, 0), self.step(&own, row));
            truly = self.step(&truly, row);
            let given = match read_answer(typed, &self.pen, &right) {
                _ if typed.is_empty() => Err(lang.fault_blank().into()),
                read => read.map_err(|cause| lang.fault_unreadable(cause)),
            };
            match &given {
                Ok(given) if *given == truly => {}
                Ok(given) if *given == right => report.following.push(Place::Cell(row, 0)),
                _ => report.add(self.fault(row, &own, given.as_ref().map_err(Rich::clone))),
            }
            own = given.unwrap_or(right);
        }
        match table.cell(self.verdict_row(), 0) {
            typed if typed == self.verdict(&truly) => {}
            typed if typed == self.verdict(&own) => report.following.push(Place::Cell(self.verdict_row(), 0)),
            typed => report.add(self.verdict_fault(&own, typed)),
        }
        vec![report]
    }

    /// A line for each row, in order. A first line that is one too many is the header.
    fn read(&self, text: &str) -> Result<(Table, Vec<Rich>), Rich> {
        let lines = reading::named_values(text);
        let rows = self.verdict_row() + 1;
        if !(rows..=rows + 1).contains(&lines.len()) {
            return Err(self.pen.lang().table_line_count(rows, lines.len()));
        }
        let mut table = Table::of_cells(lines[lines.len() - rows..].iter().map(|line| vec![line.2.clone()]));
        let verdict = if RawRow::says_yes(table.cell(rows - 1, 0)) { Slot::YES } else { Slot::NO };
        table.rows[rows - 1].write(0, verdict.to_owned());
        Ok((table, Vec::new()))
    }

    fn clicked(&self, _: usize, state: usize, typed: &str) -> Option<String> {
        let nfa = self.pen.nfa();
        if self.pen.is_in_states() {
            Some(nfa.name(nfa.states().nth(state)?).to_owned())
        } else {
            toggled(&self.pen, state, typed)
        }
    }
}
