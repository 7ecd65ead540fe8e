//! A DFA with too many rounds to show is minimized in one step.

use super::merging::{Start, result_pane};
use crate::frame::Explanation;
use crate::operand::Operand;
use crate::transitions::Transitions;
use crate::{Figure, Frame, Lesson, Outcome, Pane, Target, formula};
use finita_core::{Budget, minimize};
use finita_document::Document;
use finita_text::Rich;
use std::rc::Rc;

#[derive(Clone, Copy)]
enum Step {
    Before,
    After,
}

const STEPS: [Step; 2] = [Step::Before, Step::After];

pub(super) struct AtOnce {
    start: Start,
    result: Operand,
    /// The DFA's and the result's.
    tables: [Transitions; 2],
    /// The size that the DFA exceeds.
    most_refined: usize,
}

impl AtOnce {
    pub(super) fn new(start: Start, most_refined: usize, budget: Budget) -> Result<Self, Rich> {
        let dfa = &start.dfa;
        let minimal = minimize(dfa.nfa(), budget).map_err(|over| dfa.lang().over_budget(over))?;
        let result = Operand::laid_out(dfa.pen.of(&minimal));
        Ok(Self {
            tables: [Transitions::of(&dfa.pen), Transitions::of(&result.pen)],
            start,
            result,
            most_refined,
        })
    }
}

impl Lesson for Rc<AtOnce> {
    fn last_step(&self) -> usize {
        STEPS.len() - 1
    }

    fn show(&self, step: usize, _: Option<Target>) -> Frame {
        let dfa = &self.start.dfa;
        let lang = self.result.lang();
        let (figure, explanation) = match STEPS[step] {
            Step::Before => (None, self.start.explain(lang.minimize_large(self.most_refined))),
            Step::After => (
                Some(Figure::plain(&self.result.drawing)),
                Explanation::new([formula::size(&self.result.pen)], lang.minimize_hopcroft()),
            ),
        };
        let panes = [
            dfa.pane(Figure::plain(&dfa.drawing)),
            Pane::of_table(self.tables[step].whole()),
            result_pane(&self.result, figure),
        ];
        Frame::new(panes, explanation)
    }

    fn conclusion(&self) -> Option<Outcome> {
        Some(self.start.conclusion(&self.result))
    }

    fn result(&self) -> Option<Document> {
        Some(self.result.result(self.result.lang().minimal_dfa()))
    }
}
