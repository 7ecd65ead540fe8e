//! The complement, and what goes wrong when accepting states are swapped too early.

mod theory;

use crate::chain::{Makes, Product};
use crate::entry::{Entry, Opened, Practice, no_controls, opened};
use crate::frame::Explanation;
use crate::operand::Operand;
use crate::target::pointed_row;
use crate::transitions::Transitions;
use crate::{
    Figure, Frame, Lesson, Outcome, Pane, Pointing, Row, Subject, Table, Target, Topic, cost, formula,
};
use finita_core::{Budget, Comparison, Kind, Nfa, StateId, Symbol};
use finita_diagram::Tone;
use finita_document::Document;
use finita_text::{Lang, Rich, math};
use std::rc::Rc;

pub(super) const ENTRY: Entry = Entry {
    name: "complement",
    topic: Topic::Designing,
    title: Lang::view_complement,
    known_as: None,
    needs_document: true,
    controls: no_controls,
    cost: cost::of_determinizing,
    practice: Practice::None,
    makes: Makes::Other(Product::Dfa),
    open,
    theory: theory::THEORY,
};

/// More states than this are swapped in one step.
const MOST_ONE_BY_ONE: usize = 12;

/// In the order in which they come, so that `<=` means "has happened by".
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Step {
    Look,
    /// The input becomes a complete DFA.
    Prepare,
    Swap(StateId),
    SwapAll,
    /// Why it had to become one first.
    Mistake,
}

/// What comes of swapping in an automaton that is not a complete DFA.
struct Mistake {
    /// A word on which that goes wrong; ε if there is none.
    word: Vec<Symbol>,
    sentence: Rich,
}

struct Complementing {
    input: Operand,
    result: Operand,
    transitions: Transitions,
    /// `None` if the input is a complete DFA.
    mistake: Option<Mistake>,
    steps: Vec<Step>,
}

fn open(subject: &Subject, budget: Budget) -> Opened {
    opened(Complementing::of(subject, budget)?)
}

impl Complementing {
    fn of(subject: &Subject, budget: Budget) -> Result<Self, Rich> {
        let input = Operand::own(subject)?;
        let complement = input.nfa().complement(budget).map_err(|over| subject.lang.over_budget(over))?;
        let result = if input.pen.is_deterministic() {
            input.successor(&complement)
        } else {
            Operand::laid_out(input.pen.of(&complement))
        };
        let mistake = (input.nfa().kind() != Kind::Dfa).then(|| Mistake::find(&input, &complement, budget));

        let mut steps = vec![Step::Look];
        steps.extend(mistake.is_some().then_some(Step::Prepare));
        if result.size() <= MOST_ONE_BY_ONE {
            steps.extend(complement.states().map(Step::Swap));
        } else {
            steps.push(Step::SwapAll);
        }
        steps.extend(mistake.is_some().then_some(Step::Mistake));
        Ok(Self { transitions: Transitions::of(&result.pen), input, result, mistake, steps })
    }
}

impl Mistake {
    fn find(input: &Operand, complement: &Nfa, budget: Budget) -> Self {
        let pen = &input.pen;
        let lang = input.lang();
        let swapped = input.nfa().accepting(|state| !input.nfa().is_accepting(state));
        match Comparison::new(&swapped, complement, budget).witnesses() {
            [Ok(Some(word)), _] => Self { sentence: lang.complement_both_accept(pen.word(&word)), word },
            [_, Ok(Some(word))] => Self { sentence: lang.complement_both_reject(pen.word(&word)), word },
            [Err(over), _] | [_, Err(over)] => Self { sentence: lang.over_budget(over), word: Vec::new() },
            [Ok(None), Ok(None)] => Self { sentence: lang.complement_lucky().into(), word: Vec::new() },
        }
    }
}

impl Complementing {
    fn has_dfa(&self, now: Step) -> bool {
        self.mistake.is_none() || Step::Prepare <= now
    }

    fn accepts(&self, state: StateId, now: Step) -> bool {
        let is_swapped = Step::Swap(state) <= now;
        self.result.nfa().is_accepting(state) == is_swapped
    }

    fn input_pane(&self, explained: Step) -> Pane {
        let input = &self.input;
        let nfa = self.input.nfa();
        let Some(mistake) = self.mistake.as_ref().filter(|_| explained == Step::Mistake) else {
            return input.pane(Figure::plain(&input.drawing));
        };
        let mut figure = Figure::of_word(&input.drawing, nfa, nfa.start(), &mistake.word);
        figure.set_accepting(|state| !nfa.is_accepting(state));
        input.pane(figure).noting(input.lang().complement_mistake())
    }

    fn result_figure(&self, now: Step, explained: Step) -> Figure {
        let mut figure =
            Figure::plain(&self.result.drawing).only_states(|_| self.has_dfa(now)).pointable(Pointing::Rows);
        figure.set_accepting(|state| self.accepts(state, now));
        if let Step::Swap(state) = explained {
            figure.states(&[state], Tone::Found);
        }
        figure
    }

    fn table(self: &Rc<Self>, now: Step, explained: Step) -> Table {
        let rows = if self.has_dfa(now) { self.result.size() } else { 0 };
        let current = if let Step::Swap(state) = explained { Some(state.index()) } else { None };
        let lesson = self.clone();
        self.transitions.table(move |state| lesson.row(state, now, explained)).up_to(rows).viewing(current)
    }

    fn row(&self, state: StateId, now: Step, explained: Step) -> Row {
        let mut row = self.transitions.filled_row(state, false);
        row.is_accepting = self.accepts(state, now);
        if explained == Step::Swap(state) {
            row.cells[0].tone = Tone::Current;
        }
        row
    }

    /// F′ = Q − F.
    fn rule(&self) -> Rich {
        let pen = &self.input.pen;
        math!("{}′ = {} − {}", pen.part("F"), pen.part("Q"), pen.part("F"))
    }

    fn explain(&self, step: Step) -> Explanation {
        let pen = &self.input.pen;
        let lang = self.input.lang();
        match (step, &self.mistake) {
            (Step::Look, None) => Explanation::new([self.rule()], lang.complement_ready()),
            (Step::Look, Some(_)) => {
                Explanation::new([self.rule()], lang.complement_not_ready()).and(pen.kind().1)
            }
            (Step::Prepare, _) => {
                let sentence =
                    if pen.is_deterministic() { lang.prepared_complete() } else { lang.prepared_subsets() };
                Explanation::new([formula::size(&self.result.pen)], sentence)
            }
            (Step::Swap(state), _) => self.explain_swap(state),
            (Step::Mistake, Some(mistake)) => {
                Explanation::new([formula::reaching(pen, &mistake.word)], mistake.sentence.clone())
            }
            (Step::SwapAll | Step::Mistake, _) => {
                let accepting = self.result.pen.set(&formula::accepting(self.result.nfa()));
                Explanation::new(
                    [math!("{} = {}", self.rule(), accepting.toned(Tone::Found))],
                    lang.complement_all(),
                )
            }
        }
    }

    fn explain_swap(&self, state: StateId) -> Explanation {
        let lang = self.input.lang();
        let name = self.result.pen.state(state);
        let set = self.input.pen.part("F");
        let found = name.clone().toned(Tone::Found);
        if self.result.nfa().is_accepting(state) {
            Explanation::new(
                [math!("{} ∉ {} ⇒ {} ∈ {}′", name, set, found, set)],
                lang.complement_now_accepts(name.clone()),
            )
        } else {
            Explanation::new(
                [math!("{} ∈ {} ⇒ {} ∉ {}′", name, set, found, set)],
                lang.complement_now_rejects(name.clone()),
            )
        }
    }
}

impl Lesson for Rc<Complementing> {
    fn last_step(&self) -> usize {
        self.steps.len() - 1
    }

    fn show(&self, step: usize, focus: Option<Target>) -> Frame {
        let now = self.steps[step];
        let pointed = pointed_row(focus, self.result.size()).map(|row| Step::Swap(StateId::new(row)));
        let explained = pointed.filter(|&swap| swap <= now).unwrap_or(now);
        let panes = [
            self.input_pane(explained),
            Pane::of_table(self.table(now, explained)),
            self.result.result_pane(self.result_figure(now, explained)),
        ];
        Frame::new(panes, self.explain(explained))
    }

    fn conclusion(&self) -> Option<Outcome> {
        let lang = self.input.lang();
        Some(Outcome::made(lang.complement_done(), lang))
    }

    fn result(&self) -> Option<Document> {
        Some(self.result.result(self.input.lang().complemented()))
    }
}
