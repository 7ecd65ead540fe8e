//! Completing with a trap state.
//!
//! This is the lesson to copy. It has the parts that every lesson has, in this order: its entry; its steps, as an
//! enum; a struct with all that is worked out when it opens; a method for each thing that a step shows; and
//! the [`Lesson`] that puts those together. Its definition and its proof are in `complete/theory.rs`.

mod theory;

use crate::chain::{Makes, Product};
use crate::entry::{Entry, Opened, Practice, no_controls, opened};
use crate::frame::Explanation;
use crate::operand::Operand;
use crate::target::pointed_row;
use crate::transitions::Transitions;
use crate::{Cell, Figure, Frame, Lesson, Outcome, Pane, Pointing, Row, Subject, Table, Target, Topic, cost};
use finita_core::{Budget, StateId, Symbol};
use finita_diagram::Tone;
use finita_document::Document;
use finita_text::{Lang, Rich, math};
use std::rc::Rc;

pub(super) const ENTRY: Entry = Entry {
    name: "complete",
    topic: Topic::Designing,
    title: Lang::view_complete,
    known_as: None,
    needs_document: true,
    controls: no_controls,
    cost: cost::of_redrawing,
    practice: Practice::None,
    makes: Makes::Same(Product::Completion),
    open,
    theory: theory::THEORY,
};

/// A formula spells out this many of a state's new transitions.
const MOST_TERMS: usize = 3;

/// In the order in which they come, so that `<=` means "has happened by".
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Step {
    /// Which transitions are missing.
    Look,
    AddTrap,
    /// This state's missing transitions go to the trap. The trap's own come last.
    Fill(StateId),
}

struct Completing {
    input: Operand,
    /// The input's states, in their places, and then the trap if one is needed.
    result: Operand,
    transitions: Transitions,
    steps: Vec<Step>,
}

fn open(subject: &Subject, budget: Budget) -> Opened {
    opened(Completing::of(subject, budget)?)
}

impl Completing {
    fn of(subject: &Subject, budget: Budget) -> Result<Self, Rich> {
        let input = Operand::own(subject)?;
        let completed = input.nfa().completed(budget).map_err(|over| subject.lang.over_budget(over))?;
        let result = input.successor(&completed);

        let mut steps = vec![Step::Look];
        if result.size() > input.size() {
            let has_gap = |&state: &StateId| input.nfa().missing(state).next().is_some();
            steps.push(Step::AddTrap);
            steps.extend(input.nfa().states().filter(has_gap).map(Step::Fill));
            steps.push(Step::Fill(StateId::new(input.size())));
        }
        Ok(Self { transitions: Transitions::of(&result.pen), input, result, steps })
    }

    fn trap(&self) -> StateId {
        StateId::new(self.input.size())
    }

    /// Whether a transition is one that completing adds.
    fn is_new(&self, state: StateId, on: Symbol) -> bool {
        state == self.trap() || self.input.nfa().targets(state, Some(on)).is_empty()
    }

    /// The step to explain: that of a filled row that is pointed at, or else the present one.
    fn explained(&self, now: Step, focus: Option<Target>) -> Step {
        let pointed = pointed_row(focus, self.result.size()).map(|row| Step::Fill(StateId::new(row)));
        pointed.filter(|step| *step <= now && self.steps.contains(step)).unwrap_or(now)
    }

    /// The input, with the states that still have a gap dashed.
    fn input_figure(&self, now: Step, explained: Step) -> Figure {
        let mut figure = Figure::plain(&self.input.drawing);
        for &step in self.steps.iter().filter(|&&step| step > now) {
            if let Step::Fill(state) = step {
                figure.dash([state.index()]);
            }
        }
        if let Step::Fill(state) = explained {
            figure.states(&[state], Tone::Current);
        }
        figure
    }

    /// The result is laid out once, whole. Each step hides what is not there yet.
    fn result_figure(&self, now: Step, explained: Step) -> Figure {
        let trap = self.trap().index();
        let mut figure = Figure::plain(&self.result.drawing)
            .only_states(|state| state != trap || Step::AddTrap <= now)
            .only_edges(|from, to| to != trap || Step::Fill(StateId::new(from)) <= now)
            .pointable(Pointing::Rows);
        match explained {
            Step::Look => {}
            Step::AddTrap => figure.state(trap, Tone::Found),
            Step::Fill(state) => {
                figure.state(state.index(), Tone::Current);
                figure.edge(state.index(), trap, Tone::Found);
            }
        }
        figure
    }

    fn table(self: &Rc<Self>, now: Step, explained: Step) -> Table {
        let rows = if now == Step::Look { self.input.size() } else { self.result.size() };
        let current = if let Step::Fill(state) = explained { Some(state.index()) } else { None };
        let lesson = self.clone();
        self.transitions.table(move |state| lesson.row(state, now, explained)).up_to(rows).viewing(current)
    }

    fn row(&self, state: StateId, now: Step, explained: Step) -> Row {
        let is_current = explained == Step::Fill(state);
        self.transitions.row(state, is_current, |on| {
            let is_new = self.is_new(state, on);
            if is_new && now < Step::Fill(state) {
                return Cell::unknown(Tone::Faint);
            }
            Cell::lit(self.transitions.value(state, on), Tone::Found, is_new && is_current)
        })
    }

    fn explain(&self, step: Step) -> Explanation {
        match step {
            Step::Look => self.explain_gaps(),
            Step::AddTrap => {
                let pen = &self.result.pen;
                let trap = pen.state(self.trap()).toned(Tone::Found);
                let formula = math!("{}′ = {} ∪ {{}}", pen.part("Q"), pen.part("Q"), trap);
                Explanation::new([formula], pen.lang().complete_trap())
            }
            Step::Fill(state) => self.explain_filling(state),
        }
    }

    fn explain_gaps(&self) -> Explanation {
        let pen = &self.input.pen;
        let nfa = self.input.nfa();
        let lang = self.input.lang();
        let goal = if pen.is_deterministic() {
            math!("δ: {} × Σ → {}", pen.part("Q"), pen.part("Q"))
        } else {
            math!("δ({}, a) ≠ ∅", pen.variable("q"))
        };
        match nfa.states().map(|state| nfa.missing(state).count()).sum::<usize>() {
            0 => Explanation::new([goal], lang.complete_already()),
            missing => Explanation::new([goal], lang.complete_begin(missing)),
        }
    }

    fn explain_filling(&self, state: StateId) -> Explanation {
        let pen = &self.result.pen;
        let lang = self.result.lang();
        let gaps: Vec<Symbol> = pen.nfa().symbols().filter(|&on| self.is_new(state, on)).collect();
        let term = |&on: &Symbol| math!("δ({}, {})", pen.state(state).toned(Tone::Current), pen.symbol(on));
        let most = pen.room(MOST_TERMS);
        let more = (gaps.len() > most).then(|| Rich::math("⋯"));
        let terms = Rich::join(gaps.iter().take(most).map(term).chain(more), &Rich::math(" = "));
        let sentence: Rich = if state == self.trap() {
            lang.complete_loop().into()
        } else {
            lang.complete_gap(pen.state(state), lang.list(gaps.iter().map(|&on| pen.symbol(on))))
        };
        Explanation::new([pen.valued(terms, &[self.trap()])], sentence)
    }
}

impl Lesson for Rc<Completing> {
    fn last_step(&self) -> usize {
        self.steps.len() - 1
    }

    fn show(&self, step: usize, focus: Option<Target>) -> Frame {
        let now = self.steps[step];
        let explained = self.explained(now, focus);
        let panes = [
            self.input.pane(self.input_figure(now, explained)),
            Pane::of_table(self.table(now, explained)),
            self.result.result_pane(self.result_figure(now, explained)),
        ];
        Frame::new(panes, self.explain(explained))
    }

    fn conclusion(&self) -> Option<Outcome> {
        let lang = self.input.lang();
        Some(Outcome::made(lang.complete_done(), lang))
    }

    fn result(&self) -> Option<Document> {
        Some(self.result.result(self.input.lang().completed()))
    }
}
