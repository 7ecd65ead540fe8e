//! The ε-closure of each state.

use super::subsets::{toggled, write_set};
use super::{Construction, Fault, Form, GivenRow, Place, Report, Rows, Slot, Table, reading, slips};
use finita_core::{Nfa, StateId, StateSet};
use finita_lesson::{Mistake, Spotlight, read_answer, read_set};
use finita_text::{Lang, Pen, Rich};

pub struct Closures {
    pen: Pen,
    /// What each row asks for the closure of.
    seeds: Vec<StateSet>,
}

impl Closures {
    /// Of one set, or else of every state.
    pub fn new(nfa: &Nfa, seed: Option<StateSet>, lang: Lang) -> Self {
        let seeds =
            seed.map_or_else(|| nfa.states().map(|state| nfa.set([state])).collect(), |seed| vec![seed]);
        Self { pen: Pen::new(nfa, lang).closing(), seeds }
    }

    fn right(&self, row: usize) -> StateSet {
        self.pen.nfa().closure(&self.seeds[row])
    }

    fn name(&self, row: usize) -> Rich {
        self.pen.closure(&match self.seeds[row][..] {
            [only] => self.pen.state(only),
            _ => self.pen.set(&self.seeds[row]),
        })
    }

    fn row_of(&self, state: StateId) -> Option<usize> {
        self.seeds.get(state.index()).filter(|seed| seed[..] == [state]).map(|_| state.index())
    }

    /// The rows of the states that a state's ε-edges lead to, if its own is just what those give.
    fn sources(&self, row: usize, given: &[Option<StateSet>]) -> Option<Vec<usize>> {
        let (nfa, &[state]) = (self.pen.nfa(), &self.seeds[row][..]) else { return None };
        let targets = nfa.targets(state, None).iter().filter(|&&to| to != state);
        let rows: Vec<usize> = targets.map(|&to| self.row_of(to)).collect::<Option<_>>()?;
        let theirs: Vec<&StateSet> = rows.iter().map(|&row| given[row].as_ref()).collect::<Option<_>>()?;
        let worked_out = nfa.set(theirs.into_iter().flat_map(|set| set.iter().copied()).chain([state]));
        (given[row].as_ref() == Some(&worked_out)).then_some(rows)
    }

    fn fault(&self, row: usize, typed: &str) -> Fault {
        let pen = &self.pen;
        let lang = self.pen.lang();
        let seed = &self.seeds[row];
        let (text, given) = match read_set(typed, pen) {
            _ if typed.is_empty() => (lang.fault_blank().into(), StateSet::default()),
            Ok(given) => (lang.fault_wrong(pen.set(&given)), given),
            Err(cause) => (lang.fault_unreadable(cause), self.right(row)),
        };
        let mistake = Mistake::in_set(pen, seed, None, &given);
        let why = mistake.as_ref().map(|mistake| mistake.text.clone()).unwrap_or_default();
        Fault {
            right: pen.set(&self.right(row)),
            spotlight: Spotlight::on(seed, mistake),
            ..Fault::at(Place::Cell(row, 0), self.name(row), text).explained(lang.hint_closure(), why)
        }
    }
}

impl Construction for Closures {
    fn forms(&self) -> Vec<Form> {
        let lang = self.pen.lang();
        let rows =
            (0..self.seeds.len()).map(|row| GivenRow { name: self.name(row), slots: vec![Slot::Text] });
        vec![Form {
            title: lang.table_yours(),
            guide: lang.guide_closures().into(),
            corner: Rich::default(),
            columns: vec![lang.states().into()],
            rows: Rows::Given(rows.collect()),
            signs: &[],
        }]
    }

    fn model(&self) -> Vec<Table> {
        vec![Table::of_cells((0..self.seeds.len()).map(|row| vec![write_set(&self.pen, &self.right(row))]))]
    }

    fn judge(&self, tables: &[Table]) -> Vec<Report> {
        let table = &tables[0];
        let rows = 0..self.seeds.len();
        let read = |row: usize| {
            read_answer(table.cell(row, 0), &self.pen, &self.right(row))
                .ok()
                .filter(|_| !table.cell(row, 0).is_empty())
        };
        let given: Vec<Option<StateSet>> = rows.clone().map(read).collect();
        let wrong: Vec<usize> = rows.filter(|&row| given[row] != Some(self.right(row))).collect();
        let slips = slips(&wrong, |row| self.sources(row, &given));
        let mut report = Report { cells: self.seeds.len(), ..Report::default() };
        for row in wrong {
            match slips.contains(&row) {
                true => report.add(self.fault(row, table.cell(row, 0))),
                false => report.following.push(Place::Cell(row, 0)),
            }
        }
        vec![report]
    }

    fn read(&self, text: &str) -> Result<(Table, Vec<Rich>), Rich> {
        let lang = self.pen.lang();
        let mut table = self.forms()[0].blank();
        for (place, (line, name, value)) in reading::named_values(text).into_iter().enumerate() {
            let within = name.split_once(['(', '[']).and_then(|(_, rest)| rest.strip_suffix([')', ']']));
            let seed = read_set(&name, &self.pen).or_else(|cause| read_set(within.ok_or(cause)?, &self.pen));
            let unasked = || lang.table_unasked(name.as_str());
            match seed.and_then(|seed| self.seeds.iter().position(|own| *own == seed).ok_or_else(unasked)) {
                Ok(row) => table.rows[row].write(0, value),
                // It is the header.
                Err(_) if place == 0 && read_set(&value, &self.pen).is_err() => {}
                Err(cause) => return Err(lang.error_on_line(line, cause)),
            }
        }
        if table.is_blank() { Err(lang.table_none().into()) } else { Ok((table, Vec::new())) }
    }

    fn clicked(&self, _: usize, state: usize, typed: &str) -> Option<String> {
        toggled(&self.pen, state, typed)
    }
}
