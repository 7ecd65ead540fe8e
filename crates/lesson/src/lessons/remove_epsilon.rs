//! Removing ε-moves, one state at a time.

mod theory;

use crate::chain::{Makes, Product};
use crate::entry::{Entry, Opened, Practice, no_controls, opened};
use crate::frame::Explanation;
use crate::operand::Operand;
use crate::target::pointed_row;
use crate::transitions::Transitions;
use crate::{Figure, Frame, Lesson, Outcome, Pane, Pointing, Row, Subject, Table, Target, Topic, cost};
use finita_core::{Budget, ClosureWalk, Move, StateId, Symbol};
use finita_diagram::Tone;
use finita_document::Document;
use finita_text::{Lang, Rich, math};
use std::rc::Rc;

pub(super) const ENTRY: Entry = Entry {
    name: "remove-epsilon",
    topic: Topic::Determinizing,
    title: Lang::view_remove_epsilon,
    known_as: None,
    needs_document: true,
    controls: no_controls,
    cost: cost::of_redrawing,
    practice: Practice::None,
    makes: Makes::Same(Product::Nfa),
    open,
    theory: theory::THEORY,
};

/// A step works out this many of its row's cells.
const MOST_WORKED: usize = 4;

/// In the order in which they come, so that `<=` means "has happened by".
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Step {
    Rule,
    /// This state takes over the moves of its closure.
    Row(StateId),
}

struct Removing {
    input: Operand,
    result: Operand,
    transitions: Transitions,
    /// A symbol of each column that is worked out.
    worked: Vec<Symbol>,
}

fn open(subject: &Subject, budget: Budget) -> Opened {
    opened(Removing::of(subject, budget)?)
}

impl Removing {
    fn of(subject: &Subject, budget: Budget) -> Result<Self, Rich> {
        let input = Operand::own(subject)?.in_sets();
        let without = input.nfa().without_epsilon(budget).map_err(|over| subject.lang.over_budget(over))?;
        let result = input.successor(&without).in_sets();
        let worked = input.nfa().symbol_classes().iter().take(MOST_WORKED).map(|column| column[0]).collect();
        Ok(Self { transitions: Transitions::of(&result.pen), input, result, worked })
    }

    fn accepts(&self, state: StateId, now: Step) -> bool {
        if Step::Row(state) <= now { &self.result } else { &self.input }.nfa().is_accepting(state)
    }

    /// How a state's closure moves on each symbol that is worked out.
    fn moves(&self, state: StateId) -> Vec<Move> {
        let nfa = self.input.nfa();
        self.worked.iter().map(|&on| Move::new(nfa, nfa.closure(&[state]), on)).collect()
    }

    fn input_figure(&self, explained: Step) -> Figure {
        let Step::Row(state) = explained else { return Figure::plain(&self.input.drawing) };
        let nfa = self.input.nfa();
        let mut figure = Figure::faint(&self.input.drawing);
        for edge in ClosureWalk::new(nfa, &nfa.set([state])).steps() {
            figure.reading(edge.from.index(), None);
            figure.edge(edge.from.index(), edge.to.index(), Tone::Current);
        }
        figure.states(&nfa.closure(&[state]), Tone::Current);
        self.moves(state).iter().for_each(|working| figure.whole_move(nfa, working));
        figure
    }

    fn result_figure(&self, now: Step, explained: Step) -> Figure {
        let is_done = |state: usize| Step::Row(StateId::new(state)) <= now;
        let mut figure =
            Figure::plain(&self.result.drawing).only_edges(|from, _| is_done(from)).pointable(Pointing::Rows);
        figure.set_accepting(|state| self.accepts(state, now));
        figure.dash((0..self.result.size()).filter(|&state| !is_done(state)));
        if let Step::Row(state) = explained {
            figure.states(&[state], Tone::Current);
            self.result
                .nfa()
                .edges(state)
                .for_each(|(_, to)| figure.edge(state.index(), to.index(), Tone::Found));
        }
        figure
    }

    fn table(self: &Rc<Self>, now: Step, explained: Step) -> Table {
        let current = if let Step::Row(state) = explained { Some(state.index()) } else { None };
        let lesson = self.clone();
        self.transitions.table(move |state| lesson.row(state, now, explained)).viewing(current)
    }

    fn row(&self, state: StateId, now: Step, explained: Step) -> Row {
        if Step::Row(state) <= now {
            return self.transitions.filled_row(state, explained == Step::Row(state));
        }
        Row { is_accepting: self.accepts(state, now), ..self.transitions.blank_row(state) }
    }

    fn explain_rule(&self) -> Explanation {
        let pen = &self.input.pen;
        let lang = self.input.lang();
        let state = pen.variable("q");
        let moved = math!("δ({}, a)", pen.closure(&math!("{{}}", state)));
        let rule = math!("δ′({}, a) = {}", state, pen.closure(&moved));
        let sentence = if pen.has_epsilon() { lang.epsilon_begin() } else { lang.epsilon_none() };
        Explanation::new([rule], sentence).and(pen.closure_remark())
    }

    fn explain_row(&self, state: StateId) -> Explanation {
        let pen = &self.input.pen;
        let nfa = self.input.nfa();
        let lang = self.input.lang();
        let closure = nfa.closure(&[state]);
        let mut formulas: Vec<Rich> =
            self.moves(state).iter().map(|working| self.equation(state, working)).collect();
        if formulas.is_empty() {
            formulas.push(pen.valued(pen.closure(&pen.set(&[state])), &closure));
        }
        let explanation = Explanation::new(formulas, lang.epsilon_row(pen.state(state), pen.set(&closure)));
        match closure.iter().find(|&&member| nfa.is_accepting(member) && !nfa.is_accepting(state)) {
            Some(&accepting) => explanation.and(lang.epsilon_accepts(pen.state(accepting), pen.state(state))),
            None => explanation,
        }
    }

    fn equation(&self, state: StateId, working: &Move) -> Rich {
        let pen = &self.input.pen;
        let symbol = pen.symbol(working.on);
        let moved = pen.closure(&math!("δ({}, {})", pen.set(&working.from).toned(Tone::Current), symbol));
        pen.valued(math!("δ′({}, {}) = {}", pen.state(state), symbol, moved), &working.to)
    }
}

impl Lesson for Rc<Removing> {
    fn last_step(&self) -> usize {
        self.input.size()
    }

    fn show(&self, step: usize, focus: Option<Target>) -> Frame {
        let of_row = |row| Step::Row(StateId::new(row));
        let now = step.checked_sub(1).map_or(Step::Rule, of_row);
        let explained = pointed_row(focus, step).map_or(now, of_row);
        let panes = [
            self.input.pane(self.input_figure(explained)),
            Pane::of_table(self.table(now, explained)),
            self.result.result_pane(self.result_figure(now, explained)),
        ];
        match explained {
            Step::Rule => Frame::new(panes, self.explain_rule()),
            Step::Row(state) => Frame::new(panes, self.explain_row(state)),
        }
    }

    fn conclusion(&self) -> Option<Outcome> {
        let lang = self.input.lang();
        Some(Outcome::made(lang.epsilon_done(), lang))
    }

    fn result(&self) -> Option<Document> {
        Some(self.result.result(self.input.lang().without_epsilon()))
    }
}
