//! The table of the subset construction.

use super::Form;
use super::machine::{self, Machine, Meaning, OneTable};
use finita_core::{Move, Nfa, StateId, Symbol};
use finita_document::fa;
use finita_lesson::{Mistake, read_answer, read_set, write_toggled};
use finita_text::{Lang, Pen, Rich};

/// Up to this many states, a row that only a wrong cell leads to may be any set.
const MOST_WITH_STRAYS: usize = 8;

pub struct SubsetTable {
    pen: Pen,
    columns: Vec<Vec<Symbol>>,
}

impl SubsetTable {
    pub fn new(nfa: &Nfa, lang: Lang) -> Self {
        Self { pen: Pen::new(nfa, lang).in_sets(), columns: nfa.symbol_classes() }
    }
}

/// A set as it is typed. Names have quotes only where they would otherwise be read as another set.
pub(super) fn write_set(pen: &Pen, set: &[StateId]) -> String {
    let nfa = pen.nfa();
    let set = pen.nfa().set(set.iter().copied());
    let plain = nfa.set_name(&set);
    if read_set(&plain, pen).is_ok_and(|read| read == set) {
        return plain;
    }
    format!("{{{}}}", fa::write_names(set.iter().map(|&state| nfa.name(state))))
}

/// A typed set with one state more, or less.
pub(super) fn toggled(pen: &Pen, state: usize, typed: &str) -> Option<String> {
    let state = pen.nfa().states().nth(state)?;
    let chosen = read_set(typed, pen).unwrap_or_default();
    Some(write_set(pen, &read_set(&write_toggled(pen.nfa(), &chosen, state), pen).ok()?))
}

/// How to work a move out.
pub(super) fn move_hint(pen: &Pen, on: Symbol) -> Rich {
    let lang = pen.lang();
    if pen.is_in_states() {
        return lang.hint_move_dfa(pen.symbol(on));
    }
    lang.hint_move(pen.symbol(on)).and(if pen.has_epsilon() { lang.hint_then_close() } else { "" })
}

/// Why a set accepts, or does not.
pub(super) fn acceptance(pen: &Pen, set: &[StateId]) -> Rich {
    let accepting = set.iter().find(|&&state| pen.nfa().is_accepting(state));
    accepting.map_or(pen.lang().set_rejects().into(), |&state| pen.lang().set_accepts(pen.state(state)))
}

impl Machine for SubsetTable {
    fn pen(&self) -> &Pen {
        &self.pen
    }

    fn columns(&self) -> Vec<Vec<Symbol>> {
        self.columns.clone()
    }

    fn start(&self) -> Meaning {
        self.pen.nfa().closure(&[self.pen.nfa().start()]).to_vec()
    }

    fn next(&self, from: &Meaning, on: Symbol) -> Meaning {
        let nfa = self.pen.nfa();
        Move::new(nfa, nfa.set(from.iter().copied()), on).to.to_vec()
    }

    fn accepts(&self, set: &Meaning) -> bool {
        self.pen.nfa().any_accepting(set)
    }

    fn read(&self, text: &str, expected: Option<&Meaning>) -> Result<Meaning, Rich> {
        let set = match expected {
            Some(right) => read_answer(text, &self.pen, &self.pen.nfa().set(right.iter().copied())),
            None => read_set(text, &self.pen),
        };
        Ok(set?.to_vec())
    }

    fn write(&self, set: &Meaning) -> String {
        write_set(&self.pen, set)
    }

    fn show(&self, set: &Meaning) -> Rich {
        self.pen.set(set)
    }

    fn is_optional(&self, set: &Meaning) -> bool {
        set.is_empty()
    }

    fn strays(&self) -> Vec<Meaning> {
        let nfa = self.pen.nfa();
        let subset =
            |bits: usize| nfa.set(nfa.states().filter(|state| bits >> state.index() & 1 == 1)).to_vec();
        if nfa.states().len() > MOST_WITH_STRAYS {
            vec![Vec::new()]
        } else {
            (0..1 << nfa.states().len()).map(subset).collect()
        }
    }

    fn explain_cell(&self, from: &Meaning, on: Symbol, given: Option<&Meaning>) -> (Rich, Option<Mistake>) {
        let set = |states: &[StateId]| self.pen.nfa().set(states.iter().copied());
        let given = set(given.map_or(&[], Vec::as_slice));
        (move_hint(&self.pen, on), Mistake::in_set(&self.pen, &set(from), Some(on), &given))
    }

    fn start_rule(&self) -> &'static str {
        let lang = self.pen.lang();
        if self.pen.has_epsilon() { lang.subsets_start_closed() } else { lang.subsets_start() }
    }

    fn start_mistake(&self, given: &Meaning) -> Option<Mistake> {
        let nfa = self.pen.nfa();
        let [start, given] = [nfa.set([nfa.start()]), nfa.set(given.iter().copied())];
        (self.pen.has_epsilon() && given.contains(&nfa.start()))
            .then(|| Mistake::in_set(&self.pen, &start, None, &given))?
    }

    fn explain_accepting(&self, set: &Meaning) -> (Rich, Rich) {
        (self.pen.lang().hint_accepts().into(), acceptance(&self.pen, set))
    }
}

impl OneTable for SubsetTable {
    fn form(&self) -> Form {
        let lang = self.pen.lang();
        let possible = 1 << self.pen.nfa().states().len().min(8);
        Form { signs: &["∅"], ..machine::form(self, lang.table_yours(), lang.guide_subsets(), possible) }
    }

    fn after_click(&self, _: usize, state: usize, typed: &str) -> Option<String> {
        toggled(&self.pen, state, typed)
    }
}
