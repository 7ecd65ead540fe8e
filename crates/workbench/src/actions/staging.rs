//! The room that a lesson has, and what the person wants to see in it.

use crate::{Mode, Viewing, Workbench};
use finita_lesson::Role;
use finita_lesson::stage::{Brief, Medium, Wishes};

impl Workbench {
    pub(crate) fn on_viewing(&mut self, message: Viewing) {
        match message {
            Viewing::Resize(room) => self.room = room,
            Viewing::ShowAs(role, guise) => self.wishes.show_as(role, guise),
            Viewing::Enlarge(pane) => self.wishes.enlarged = pane,
            Viewing::TurnTo(pane) => self.wishes.turned_to = Some(pane),
            Viewing::GoBackTo(waypoint) => self.go_back_to(waypoint),
        }
    }

    /// The pane that is shown alone, if any is.
    pub fn enlarged(&self) -> Option<usize> {
        self.wishes.enlarged
    }

    /// `None` until a notebook's page has said how much room its blocks have.
    pub(crate) fn brief(&self) -> Option<Brief> {
        if self.reader().is_some_and(|reader| !matches!(reader.mode, Mode::Answering))
            && self.presenting.is_none()
        {
            return self
                .block_brief(self.player()?.view(), Wishes { hidden: Default::default(), ..self.wishes });
        }
        let (medium, hidden) = match self.presenting {
            Some(_) => (Medium::presented(self.room.window), self.wishes.hidden),
            None => (Medium::of_window(self.room.window), Default::default()),
        };
        let wishes = Wishes { hidden, is_editing: self.is_editing_input, ..self.wishes };
        Some(Brief { medium, room: self.room.stage, wishes })
    }

    /// Hides a pane that is in view, unless it is the only one; and shows one that is not.
    pub(super) fn toggle_pane(&mut self, pane: usize) {
        let Some(staging) = self.player().and_then(|player| player.staging()).cloned() else { return };
        if pane >= staging.titles.len().min(Wishes::MOST_PANES) {
            return;
        }
        let leaves_another =
            (0..staging.titles.len()).any(|other| other != pane && !self.wishes.hidden[other]);
        self.wishes.enlarged = None;
        self.wishes.hidden[pane] = staging.shows(pane) && leaves_another;
        if !staging.shows(pane) {
            self.wishes.turned_to = Some(pane);
        }
    }

    /// Shows the input as a table if it is a diagram, and the other way round.
    pub(super) fn toggle_table(&mut self) {
        let staging = self.player().and_then(|player| player.staging());
        let mut automata =
            staging.iter().flat_map(|staging| &staging.panes).filter(|pane| pane.role != Role::Aside);
        if let Some((role, guise)) = automata.find_map(|pane| Some((pane.role, pane.head.guise?))) {
            self.wishes.show_as(role, guise.other());
        }
    }
}
