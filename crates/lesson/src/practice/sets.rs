//! Questions whose answer is where an automaton is: a set of states, or a DFA's state.

use super::diagnosis::{Diagnosis, diagnose};
use super::names::{read_answer, read_set, write_toggled};
use super::question::{Form, Mistake, Question, Task};
use finita_core::{Move, StateId, StateSet, Symbol};
use finita_diagram::Tone;
use finita_text::{Extent, Pen, Rich, math};

/// The closure of a set, or of all that it reaches on a symbol.
struct Whereabouts {
    pen: Pen,
    from: StateSet,
    on: Option<Symbol>,
    right: StateSet,
}

impl Question {
    pub(crate) fn closure(pen: &Pen, seed: StateSet) -> Self {
        let formula = math!("{} = ?", pen.closure(&pen.set(&seed).toned(Tone::Current)));
        let prompt = pen.lang().ask_closure(pen.set(&seed));
        let right = pen.nfa().closure(&seed);
        Self::new(prompt, formula, Whereabouts { pen: pen.clone().in_sets(), from: seed, on: None, right })
    }

    /// Where a move leads. `term` is what that is called.
    pub(crate) fn moving(pen: &Pen, term: Rich, working: Move) -> Self {
        let prompt =
            pen.lang().ask_move(pen.place(&working.from).toned(Tone::Current), pen.symbol(working.on));
        let task =
            Whereabouts { pen: pen.clone(), from: working.from, on: Some(working.on), right: working.to };
        Self::new(prompt, math!("{} = ?", term), task)
    }
}

impl Mistake {
    /// What is wrong with `given` as the closure of `from`, or of all that it reaches on a symbol.
    pub fn in_set(pen: &Pen, from: &StateSet, on: Option<Symbol>, given: &StateSet) -> Option<Self> {
        let task = Whereabouts { pen: pen.clone(), from: from.clone(), on, right: StateSet::default() };
        diagnose(pen.nfa(), from, on, given).map(|diagnosis| task.mistake(diagnosis))
    }
}

impl Whereabouts {
    fn mistake(&self, diagnosis: Diagnosis) -> Mistake {
        let pen = &self.pen;
        let lang = self.pen.lang();
        let symbol = pen.word(self.on.as_slice());
        let lacking =
            |from, to, text| Mistake { missed_edges: vec![(from, to)], ..Mistake::about([to], text) };
        let by_epsilon = |from, to| lang.lacks_by_epsilon(pen.state(to), pen.state(from));
        match diagnosis {
            Diagnosis::NotClosedAfter(from, to) => {
                lacking(from, to, Rich::from(lang.not_closed_after()).and(by_epsilon(from, to)))
            }
            Diagnosis::LacksByEpsilon(from, to) => lacking(from, to, by_epsilon(from, to)),
            Diagnosis::LacksByEdge(from, to) => {
                lacking(from, to, lang.lacks_by_edge(pen.state(to), pen.state(from), symbol))
            }
            Diagnosis::LacksOwn(state) => Mistake::about([state], lang.lacks_own(pen.state(state))),
            Diagnosis::Extra(state) => Mistake::about([state], self.why_not(state)),
            Diagnosis::OtherSymbol(other) => {
                let out_of =
                    |&from: &StateId| pen.nfa().targets(from, self.on).iter().map(move |&to| (from, to));
                let missed_edges = self.from.iter().flat_map(out_of).collect();
                Mistake { missed_edges, ..Mistake::about([], lang.other_symbol(pen.symbol(other), symbol)) }
            }
        }
    }

    fn why_not(&self, state: StateId) -> Rich {
        let pen = &self.pen;
        let lang = self.pen.lang();
        let sources = lang.choices(self.from.iter().map(|&state| pen.state(state)));
        match self.on {
            _ if self.from.is_empty() => lang.subsets_cell_trap().into(),
            None => lang.extra_in_closure(sources, pen.state(state)),
            Some(on) if pen.has_epsilon() => {
                lang.extra_even_closed(pen.symbol(on), sources, pen.state(state))
            }
            Some(on) => lang.extra_state(pen.symbol(on), sources, pen.state(state)),
        }
    }

    /// The hints before the answer.
    fn nudges(&self) -> Vec<Rich> {
        let pen = &self.pen;
        let lang = self.pen.lang();
        let size = lang.hint_size(self.right.len());
        let Some(on) = self.on else { return vec![lang.hint_closure().into(), size] };
        if pen.is_in_states() {
            return vec![lang.hint_move_dfa(pen.symbol(on))];
        }
        let union = Move::new(pen.nfa(), self.from.clone(), on).union;
        let first =
            lang.hint_move(pen.symbol(on)).and(if pen.has_epsilon() { lang.hint_then_close() } else { "" });
        vec![first, if union == self.right { size } else { lang.hint_union(pen.set(&union)) }]
    }
}

impl Task for Whereabouts {
    fn form(&self) -> Form {
        if self.pen.is_in_states() { Form::State } else { Form::States }
    }

    fn check(&self, typed: &str) -> Result<(), Mistake> {
        let given = read_answer(typed, &self.pen, &self.right).map_err(Mistake::slip)?;
        if self.pen.is_in_states() && given.len() != 1 {
            return Err(Mistake::slip(self.pen.lang().just_one_state()));
        }
        match diagnose(self.pen.nfa(), &self.from, self.on, &given) {
            Some(diagnosis) => Err(self.mistake(diagnosis)),
            None => Ok(()),
        }
    }

    fn hints(&self) -> Vec<Rich> {
        let answer = self.pen.clone().to_extent(Extent::Whole).place(&self.right);
        self.nudges().into_iter().chain([self.pen.lang().hint_answer(answer)]).collect()
    }

    fn stands_alone(&self) -> bool {
        self.on.is_none()
    }

    fn asked(&self, _: usize) -> Vec<StateId> {
        self.from.to_vec()
    }

    fn chosen(&self, _: usize, typed: &str) -> Vec<StateId> {
        read_set(typed, &self.pen).map(|set| set.to_vec()).unwrap_or_default()
    }

    fn clicked(&self, figure: usize, state: usize, typed: &str) -> Option<String> {
        let nfa = self.pen.nfa();
        let state = nfa.states().nth(state)?;
        let chosen = if self.pen.is_in_states() { Vec::new() } else { self.chosen(figure, typed) };
        Some(write_toggled(nfa, &chosen, state))
    }
}
