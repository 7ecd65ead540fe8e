//! What the definition of state elimination and its proof both show: the GNFA after some removals.

mod definition;
mod proof;

use super::plan::Step;
use super::{Eliminating, ORDER};
use crate::theory::{Beat, Theory, within_reach};
use crate::{Block, Figure, Input, Pane, Role, Subject};
use definition::definition;
use finita_core::{Budget, Gnfa};
use finita_text::Rich;
use proof::proof;

pub(super) const THEORY: Theory =
    Theory { controls: |_| vec![ORDER.control("", Input::Clicks)], ..Theory::new(definition, proof) };

/// The first pane is the GNFA; the second is the general picture in the definition, and G′ in the proof.
const BEFORE: usize = 0;
const BESIDE: usize = 1;
/// This many rounds are followed one by one.
const MOST_ROUNDS: usize = 8;

impl Eliminating {
    fn finished(subject: &Subject, budget: Budget) -> Result<Self, Rich> {
        let eliminating = Self::of(subject, budget)?;
        within_reach(eliminating.pen.nfa().states().len(), subject.lang)?;
        eliminating.plan.answer.as_ref().map_err(|over| subject.lang.over_budget(*over))?;
        Ok(eliminating)
    }

    /// The step at which this many states have been removed.
    fn after(&self, removed: usize) -> Step {
        if removed < self.plan.rounds.len() { Step::Choose { round: removed } } else { Step::Done }
    }

    fn gnfa_after(&self, removed: usize) -> Gnfa {
        self.plan.gnfa_at(self.after(removed))
    }

    fn pane(&self, name: &str, removed: usize) -> Pane {
        let figure = self.diagrams.figure(&self.plan, self.after(removed));
        Pane::new(self.pen.formal(name, &[]), [Block::Figure(figure)])
            .noting(self.pen.lang().gnfa())
            .playing(Role::Input)
    }

    fn show(&self, beat: &mut Beat, pane: usize, removed: usize, mark: impl FnOnce(&mut Figure)) {
        beat.light(pane, |figure| {
            *figure = self.diagrams.figure(&self.plan, self.after(removed));
            mark(figure);
        });
    }

    fn size(&self, removed: usize) -> Rich {
        Rich::math(&format!("k = {}", self.plan.normal.states.len() - removed))
    }
}
