//! What every construction can be asked.

use crate::{Action, Frame, Outcome, Question, Target};
use finita_document::Document;

/// A construction that can be stepped.
///
/// Most lessons implement it for an `Rc` of themselves, so that a table can keep the lesson and ask it
/// for each row as that comes into view.
pub trait Lesson {
    /// The last step that is known so far.
    fn last_step(&self) -> usize;

    /// Step number `step`, which is at most [`Self::last_step`]. With a `focus`, that is explained in
    /// place of the step. A focus can come from a link, so it may be anything.
    fn show(&self, step: usize, focus: Option<Target>) -> Frame;

    /// What the last step concludes.
    fn conclusion(&self) -> Option<Outcome> {
        None
    }

    /// The automaton that the construction makes.
    fn result(&self) -> Option<Document> {
        None
    }

    /// What a learner has to answer to do a step themselves. Most steps of most lessons ask nothing.
    fn questions(&self, _step: usize) -> Vec<Question> {
        Vec::new()
    }

    /// Whether practice ends on this step, since those after it would replace the learner's own result.
    fn ends_practice(&self, _step: usize) -> bool {
        false
    }

    /// What a click on something does.
    fn choose(&self, _step: usize, _target: Target) -> Option<Action> {
        None
    }

    /// Whether there are steps beyond [`Self::last_step`] that have not been worked out.
    fn has_more(&self) -> bool {
        false
    }

    /// Works out some more steps, in a time too short to notice.
    fn advance(&mut self) {}

    /// How far a step is into the work, in a measure that does not depend on the size of steps.
    fn progress(&self, step: usize) -> usize {
        step
    }

    /// What [`Self::show`] gives, with the conclusion on the last step.
    fn frame(&self, step: usize, focus: Option<Target>) -> Frame {
        let mut frame = self.show(step, focus);
        if step == self.last_step() && !self.has_more() {
            frame.outcome = self.conclusion().or(frame.outcome);
        }
        frame
    }

    /// The first step that has made this much [`Self::progress`], or else the last.
    fn step_at(&self, progress: usize) -> usize {
        first_step(self.last_step(), |step| self.progress(step) >= progress)
    }
}

/// The first step at which something has happened that stays so, or else the `last`.
pub(crate) fn first_step(last: usize, has_happened: impl Fn(usize) -> bool) -> usize {
    let (mut low, mut high) = (0, last);
    while low < high {
        let middle = low.midpoint(high);
        if has_happened(middle) { high = middle } else { low = middle + 1 }
    }
    low
}
