//! The page's end of a worker.

use super::Destination;
use crate::seek::{Goal, Sight};
use crate::worker::{Call, Packer, Posting, Request, RowsInView, Wish};
use finita_lesson::stage::Brief;
use finita_lesson::{Control, Subject, View};

#[derive(Clone, Copy, PartialEq)]
enum Phase {
    /// The browser has not been asked for it yet.
    Wanted,
    Starting,
    Listening,
}

pub(crate) struct Remote {
    phase: Phase,
    /// What waits to be posted, but for the wish.
    calls: Vec<Call>,
    /// `None` until the player has first been presented.
    wish: Option<Wish>,
    is_wish_posted: bool,
    pub(super) packer: Packer,
    /// How many states the worker has made.
    pub(super) count: usize,
    /// While the result is on its way, what it is wanted for.
    pub(super) awaited: Option<Destination>,
}

impl Remote {
    pub(super) fn new(view: View, subject: &Subject, controls: &[Control]) -> Self {
        Self {
            phase: Phase::Wanted,
            calls: vec![Call::Open(Posting::new(view, subject, controls))],
            wish: None,
            is_wish_posted: false,
            packer: Packer::default(),
            count: 0,
            awaited: None,
        }
    }

    /// Tells, once, that a worker has to be started.
    pub(crate) fn take_start(&mut self) -> bool {
        let is_wanted = self.phase == Phase::Wanted;
        if is_wanted {
            self.phase = Phase::Starting;
        }
        is_wanted
    }

    /// What can be posted now. Until the worker listens, it would be lost.
    pub(crate) fn take_requests(&mut self) -> Vec<Request> {
        if !self.is_listening() {
            return Vec::new();
        }
        let is_posted = std::mem::replace(&mut self.is_wish_posted, true);
        let wish = self.wish.clone().filter(|_| !is_posted).map(|wish| Call::Show(wish.into()));
        self.calls.drain(..).chain(wish).map(Request).collect()
    }

    pub(super) fn listen(&mut self) {
        self.phase = Phase::Listening;
    }

    pub(super) fn is_listening(&self) -> bool {
        self.phase == Phase::Listening
    }

    pub(super) fn call(&mut self, call: Call) {
        self.calls.push(call);
    }

    /// Replaces the wish, so that answers to earlier ones no longer count.
    pub(super) fn wish(&mut self, goal: Goal, sight: Sight, brief: Brief) {
        let (serial, in_view) =
            self.wish.take().map_or((0, RowsInView::new()), |old| (old.serial, old.in_view));
        self.wish = Some(Wish { serial: serial.wrapping_add(1), goal, sight, brief, in_view });
        self.is_wish_posted = false;
    }

    /// Asks for the same frame with other rows of a table.
    pub(super) fn view_row(&mut self, pane: usize, row: usize) {
        if self.wish.as_mut().is_some_and(|wish| wish.in_view.insert(pane, row) != Some(row)) {
            self.is_wish_posted = false;
        }
    }

    pub(super) fn is_latest(&self, serial: u32) -> bool {
        self.wish.as_ref().is_some_and(|wish| wish.serial == serial)
    }
}
