//! Some words that are in a language, and some that are not.

use super::{Construction, Fault, Form, GivenRow, Place, Report, Rows, Slot, Table};
use crate::word_list::WordList;
use finita_core::{Budget, Nfa, OverBudget, Run, Symbol, minimize};
use finita_document::Word;
use finita_lesson::Spotlight;
use finita_text::{Lang, Pen, Rich};

const ACCEPTED: usize = 0;
const REJECTED: usize = 1;

pub struct Examples {
    pen: Pen,
    /// For each column, as many of its shortest words as are asked for, or all that there are.
    shortest: [Vec<Vec<Symbol>>; 2],
    /// Whether the student sees the automaton, and not an expression.
    is_drawn: bool,
}

impl Examples {
    pub fn new(
        nfa: &Nfa,
        count: usize,
        is_drawn: bool,
        budget: Budget,
        lang: Lang,
    ) -> Result<Self, OverBudget> {
        let dfa = minimize(nfa, budget)?;
        let mut shortest = [Vec::new(), Vec::new()];
        for (state, words) in dfa.states().zip(dfa.words_reaching(count, budget)) {
            shortest[if dfa.is_accepting(state) { ACCEPTED } else { REJECTED }].extend(words);
        }
        for words in &mut shortest {
            words.sort_by(|a: &Vec<Symbol>, b| (a.len(), a).cmp(&(b.len(), b)));
            words.truncate(count);
        }
        Ok(Self { pen: Pen::new(nfa, lang), shortest, is_drawn })
    }

    fn rows(&self) -> usize {
        self.shortest[ACCEPTED].len().max(self.shortest[REJECTED].len())
    }

    fn heading(&self, column: usize) -> &'static str {
        if column == ACCEPTED { self.pen.lang().table_accepts() } else { self.pen.lang().table_rejects() }
    }

    /// `earlier` has the words above it in its column.
    fn fault(&self, row: usize, column: usize, typed: &str, earlier: &mut Vec<Vec<Symbol>>) -> Option<Fault> {
        let pen = &self.pen;
        let nfa = self.pen.nfa();
        let lang = self.pen.lang();
        let label = Rich::from(format!("{}, {}", self.heading(column), row + 1).as_str());
        let fault = |text: Rich| Fault::at(Place::Cell(row, column), label.clone(), text);
        let word = match Word::read(typed, nfa) {
            _ if typed.is_empty() => {
                return Some(
                    fault(lang.fault_blank().into()).explained(lang.hint_empty_word(lang.empty_word()), ""),
                );
            }
            Err(error) => return Some(fault(lang.fault_unreadable(lang.cause(&error)))),
            Ok(Word { rest, .. }) if !rest.is_empty() => {
                return Some(fault(lang.fault_foreign(Rich::math(&rest[0]), pen.alphabet())));
            }
            Ok(word) => word.symbols,
        };
        if earlier.contains(&word) {
            return Some(fault(lang.fault_word_twice(pen.word(&word))));
        }
        earlier.push(word.clone());
        if nfa.accepts(&word) == (column == ACCEPTED) {
            return None;
        }
        let text = if column == ACCEPTED {
            lang.fault_rejected(pen.word(&word))
        } else {
            lang.fault_accepted(pen.word(&word))
        };
        if !self.is_drawn {
            return Some(fault(text).explained(lang.hint_match(), lang.hint_match()));
        }
        let end = Run::new(nfa, &word).active(word.len());
        let why = if end.is_empty() {
            lang.why_stuck(pen.word(&word))
        } else {
            lang.why_ends(pen.word(&word), pen.place(&end))
        };
        Some(Fault { spotlight: Spotlight::on(&end, None), ..fault(text).explained(lang.hint_follow(), why) })
    }
}

impl Construction for Examples {
    fn forms(&self) -> Vec<Form> {
        let lang = self.pen.lang();
        let row = |row: usize| GivenRow {
            name: (row + 1).to_string().as_str().into(),
            slots: self
                .shortest
                .iter()
                .map(|words| if row < words.len() { Slot::Text } else { Slot::Nothing })
                .collect(),
        };
        vec![Form {
            title: lang.table_your_words(),
            guide: lang.guide_words(self.pen.alphabet()),
            corner: Rich::default(),
            columns: vec![self.heading(ACCEPTED).into(), self.heading(REJECTED).into()],
            rows: Rows::Given((0..self.rows()).map(row).collect()),
            signs: &["ε"],
        }]
    }

    fn model(&self) -> Vec<Table> {
        let cell = |words: &Vec<Vec<Symbol>>, row: usize| {
            words.get(row).map(|word| self.pen.typed(word)).unwrap_or_default()
        };
        vec![Table::of_cells(
            (0..self.rows()).map(|row| self.shortest.iter().map(|words| cell(words, row)).collect()),
        )]
    }

    fn judge(&self, tables: &[Table]) -> Vec<Report> {
        let mut report = Report { cells: self.shortest.iter().map(Vec::len).sum(), ..Report::default() };
        for (column, words) in self.shortest.iter().enumerate() {
            let mut earlier = Vec::new();
            let faults = (0..words.len())
                .filter_map(|row| self.fault(row, column, tables[0].cell(row, column), &mut earlier));
            faults.for_each(|fault| report.add(fault));
        }
        vec![report]
    }

    /// A word on each line, with 1 or 0 after it.
    fn read(&self, text: &str) -> Result<(Table, Vec<Rich>), Rich> {
        let lang = self.pen.lang();
        let list = WordList::read(text).ok_or(lang.table_no_words())?;
        let mut table = self.forms()[0].blank();
        let mut remarks = Vec::new();
        for (column, asked) in self.shortest.iter().map(Vec::len).enumerate() {
            let mut words =
                list.words().filter(|(_, is_in)| *is_in == (column == ACCEPTED)).map(|(word, _)| word);
            for (row, word) in table.rows.iter_mut().take(asked).zip(words.by_ref()) {
                row.write(column, if word.is_empty() { "ε" } else { word }.to_owned());
            }
            remarks.extend(words.next().map(|_| lang.table_first_words(asked, self.heading(column))));
        }
        Ok((table, remarks))
    }
}
