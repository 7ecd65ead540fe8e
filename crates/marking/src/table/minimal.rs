//! Minimization: the working, and then the minimal DFA's table, whose rows are classes of states.

use super::machine::{self, Machine, Meaning};
use super::subsets::{toggled, write_set};
use super::{Construction, Fault, Form, Place, Report, Table, drawn, pairs, reading, rounds, rows};
use finita_core::{Budget, Nfa, OverBudget, Refinement, StateId, Symbol};
use finita_document::Document;
use finita_lesson::{Mistake, Spotlight, read_set};
use finita_text::{Lang, Pen, Rich};
use std::collections::BTreeSet;

#[derive(Clone, Copy, PartialEq)]
pub enum Method {
    Pairs,
    Rounds,
}

pub struct Minimization {
    /// It writes about the given DFA, which is complete.
    pub(super) pen: Pen,
    method: Method,
    refinement: Refinement,
    /// The states that can be reached, and each state's place among them.
    pub(super) states: Vec<StateId>,
    places: Vec<Option<StateId>>,
    classes: Vec<Meaning>,
}

/// The pairs of states that a student's working tells apart, the lesser first.
pub(super) type Apart = BTreeSet<[StateId; 2]>;

pub(super) fn ordered([p, q]: [StateId; 2]) -> [StateId; 2] {
    [p.min(q), p.max(q)]
}

/// That a state accepts, or does not.
pub(super) fn acceptance(pen: &Pen, state: StateId) -> Rich {
    let lang = pen.lang();
    if pen.nfa().is_accepting(state) {
        lang.why_accepts(pen.state(state))
    } else {
        lang.why_rejects(pen.state(state))
    }
}

impl Minimization {
    /// Of a complete DFA.
    pub fn new(dfa: &Nfa, method: Method, budget: Budget, lang: Lang) -> Result<Self, OverBudget> {
        let refinement = Refinement::new(dfa, budget)?;
        let unreachable = dfa.unreachable();
        let states: Vec<StateId> = dfa.states().filter(|state| !unreachable.contains(state)).collect();
        let mut places = vec![None; dfa.states().len()];
        states
            .iter()
            .enumerate()
            .for_each(|(place, state)| places[state.index()] = Some(StateId::new(place)));
        let mut own = Self {
            pen: Pen::new(dfa, lang).in_sets(),
            method,
            refinement,
            states,
            places,
            classes: Vec::new(),
        };
        own.classes = own.blocks(own.rounds() - 1);
        Ok(own)
    }

    pub(super) fn rounds(&self) -> usize {
        self.refinement.rounds()
    }

    /// The right blocks after a round.
    pub(super) fn blocks(&self, round: usize) -> Vec<Meaning> {
        let own = |block: &[StateId]| {
            self.pen.nfa().set(block.iter().map(|place| self.states[place.index()])).to_vec()
        };
        self.refinement.blocks(round).iter().map(|block| own(block)).collect()
    }

    /// `None` for a state that cannot be reached.
    pub(super) fn class_of(&self, state: StateId) -> Option<&Meaning> {
        Some(&self.classes[self.refinement.block(self.rounds() - 1, self.places[state.index()]?)])
    }

    pub(super) fn next(&self, state: StateId, on: Symbol) -> StateId {
        self.pen.nfa().targets(state, Some(on))[0]
    }

    /// A shortest word that tells two reachable states apart, if any does.
    pub(super) fn telling(&self, [p, q]: [StateId; 2]) -> Option<Vec<Symbol>> {
        self.refinement.distinguishing(self.places[p.index()]?, self.places[q.index()]?)
    }

    /// Why two states are equivalent, or are not.
    pub(super) fn explain_pair(&self, pair: [StateId; 2]) -> Rich {
        let pen = &self.pen;
        let lang = self.pen.lang();
        let Some(word) = self.telling(pair) else { return lang.why_alike(pen.states(&pair)) };
        let [p, q] = pair.map(|state| word.iter().fold(state, |state, &on| self.next(state, on)));
        let ends = if word.is_empty() { Rich::default() } else { lang.why_lead(pen.states(&[p, q])) };
        lang.why_apart(pen.word(&word), pen.states(&pair))
            .and(ends)
            .and(acceptance(pen, p))
            .and(acceptance(pen, q))
    }
}

/// The result's rows, beside the working that they were made from.
struct Classes<'a> {
    of: &'a Minimization,
    /// `None` if there is no working.
    apart: Option<Apart>,
}

impl Classes<'_> {
    fn has_parted(&self, pair: [StateId; 2]) -> Option<bool> {
        self.apart.as_ref().map(|apart| apart.contains(&ordered(pair)))
    }

    fn reachable(&self, set: &Meaning) -> Vec<StateId> {
        set.iter().copied().filter(|&state| self.of.class_of(state).is_some()).collect()
    }

    /// What is wrong with the set that names a row, given all that the rows hold.
    fn row_fault(&self, row: usize, set: &Meaning, held: &BTreeSet<StateId>) -> Option<Fault> {
        let pen = &self.of.pen;
        let lang = self.of.pen.lang();
        let members = self.reachable(set);
        let fault = |text: Rich, states: &[StateId]| Fault {
            spotlight: Spotlight::on(states, None),
            ..Fault::at(Place::Name(row), pen.set(set), text)
        };
        let Some(&first) = members.first() else { return Some(fault(lang.fault_unreachable().into(), set)) };
        let is_mixed =
            |pair: &[StateId; 2]| self.of.telling(*pair).is_some() && self.has_parted(*pair) != Some(false);
        if let Some(pair) = members.iter().map(|&other| [first, other]).find(is_mixed) {
            return Some(
                fault(lang.fault_mixed().into(), &pair)
                    .explained(lang.hint_mixed(pen.states(&pair)), self.of.explain_pair(pair)),
            );
        }
        let lacking = *self.of.class_of(first)?.iter().find(|state| !held.contains(state))?;
        Some(
            fault(lang.fault_lacks_state(pen.state(lacking)), &[lacking])
                .explained(lang.hint_every_state(), self.of.explain_pair([first, lacking])),
        )
    }

    fn judge(&self, table: &Table) -> Report {
        let rows::Judged { mut report, stated } = rows::judge(table, self);
        // Rows that are each named by one state are named by a representative.
        let has_classes = stated.iter().any(|(_, set)| set.len() > 1);
        let written = stated.iter().flat_map(|(_, set)| set.iter().copied());
        let mut held: BTreeSet<StateId> =
            if has_classes { written.collect() } else { self.of.states.iter().copied().collect() };
        for (row, set) in &stated {
            let is_faulty = report.faults.iter().any(|fault| fault.place == Place::Name(*row));
            match self.row_fault(*row, set, &held).filter(|_| !is_faulty) {
                Some(fault) => report.add(fault),
                None if has_classes && !is_faulty && !self.of.classes.contains(&self.reachable(set)) => {
                    report.following.push(Place::Name(*row))
                }
                None => {}
            }
            held.extend(self.counts_as(set).into_iter().take(1).flatten());
        }
        report
    }
}

impl Machine for Classes<'_> {
    fn pen(&self) -> &Pen {
        &self.of.pen
    }

    fn start(&self) -> Meaning {
        self.of.class_of(self.pen().nfa().start()).cloned().unwrap_or_default()
    }

    fn next(&self, from: &Meaning, on: Symbol) -> Meaning {
        let member = from.iter().find(|&&state| self.of.class_of(state).is_some());
        member.and_then(|&state| self.of.class_of(self.of.next(state, on))).cloned().unwrap_or_default()
    }

    fn accepts(&self, class: &Meaning) -> bool {
        self.pen().nfa().any_accepting(class)
    }

    fn read(&self, text: &str, _: Option<&Meaning>) -> Result<Meaning, Rich> {
        let text = text.strip_prefix('[').and_then(|rest| rest.strip_suffix(']')).unwrap_or(text);
        Ok(read_set(text, self.pen())?.to_vec())
    }

    fn write(&self, class: &Meaning) -> String {
        write_set(self.pen(), class)
    }

    fn show(&self, class: &Meaning) -> Rich {
        self.pen().set(class)
    }

    fn counts_as(&self, set: &Meaning) -> Vec<Meaning> {
        let mut classes: Vec<Meaning> = Vec::new();
        for class in set.iter().filter_map(|&state| self.of.class_of(state)) {
            if !classes.contains(class) {
                classes.push(class.clone());
            }
        }
        classes
    }

    fn is_parted(&self, first: &Meaning, second: &Meaning) -> bool {
        first.iter().any(|&p| second.iter().any(|&q| self.has_parted([p, q]) == Some(true)))
    }

    fn explain_cell(&self, from: &Meaning, on: Symbol, _: Option<&Meaning>) -> (Rich, Option<Mistake>) {
        let pen = self.pen();
        let lang = self.pen().lang();
        let why = |&state: &StateId| {
            let mut mistake = Mistake::default();
            mistake.text =
                lang.subsets_member(pen.symbol(on), pen.state(state), pen.state(self.of.next(state, on)));
            mistake
        };
        (lang.hint_class_move(pen.symbol(on)), self.reachable(from).first().map(why))
    }

    fn start_rule(&self) -> &'static str {
        self.pen().lang().hint_class_start()
    }

    fn explain_accepting(&self, class: &Meaning) -> (Rich, Rich) {
        let why = self.reachable(class).first().map(|&state| acceptance(self.pen(), state));
        (self.pen().lang().hint_class_accepts().into(), why.unwrap_or_default())
    }
}

impl Minimization {
    fn result(&self) -> Classes<'_> {
        Classes { of: self, apart: None }
    }
}

impl Construction for Minimization {
    fn forms(&self) -> Vec<Form> {
        let lang = self.pen.lang();
        let working = if self.method == Method::Pairs { pairs::form(self) } else { rounds::form(self) };
        vec![
            working,
            machine::form(
                &self.result(),
                lang.minimal_dfa(),
                lang.guide_minimal(),
                self.pen.nfa().states().len(),
            ),
        ]
    }

    fn model(&self) -> Vec<Table> {
        let working = if self.method == Method::Pairs { pairs::model(self) } else { rounds::model(self) };
        vec![working, machine::model(&self.result())]
    }

    fn judge(&self, tables: &[Table]) -> Vec<Report> {
        let (working, apart) = match self.method {
            Method::Pairs => pairs::judge(self, &tables[0]),
            Method::Rounds => rounds::judge(self, &tables[0]),
        };
        let classes = Classes { of: self, apart: Some(apart).filter(|_| !tables[0].is_blank()) };
        vec![working, classes.judge(&tables[1])]
    }

    fn read(&self, text: &str) -> Result<(Table, Vec<Rich>), Rich> {
        reading::own_rows(text, &self.result())
    }

    fn read_drawing(&self, drawing: &Document) -> Option<Table> {
        Some(drawn::table(drawing, &self.result()))
    }

    fn clicked(&self, _: usize, state: usize, typed: &str) -> Option<String> {
        toggled(&self.pen, state, typed)
    }
}
