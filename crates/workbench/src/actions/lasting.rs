//! Asking the browser not to clear what is stored, and warning once if it may.

use crate::library::Setting;
use crate::{Dialog, Effect, Workbench};

/// What the browser has said of its storage.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Lasting {
    Promised,
    /// It may be cleared: to make room, or in Safari after seven days of use without a visit.
    AtRisk(Option<Installing>),
}

/// How Finita can be installed, which makes its storage last.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Installing {
    /// The browser will ask, when it is told to.
    ByPrompt,
    /// From Safari's Share menu.
    ByHand,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Petition {
    Unmade,
    Made,
    Answered(Lasting),
}

impl Workbench {
    /// `None` until the browser has been asked and has answered.
    pub fn lasting(&self) -> Option<Lasting> {
        match self.petition {
            Petition::Answered(lasting) => Some(lasting),
            Petition::Unmade | Petition::Made => None,
        }
    }

    /// Whether to say that stored work may be cleared.
    pub fn warns_of_clearing(&self) -> bool {
        matches!(self.lasting(), Some(Lasting::AtRisk(_)))
            && self.library.setting(Setting::Warned).is_none()
            && self.presenting.is_none()
            && self.storage_fault().is_none()
    }

    /// Firefox puts the question to the person, so it waits until there is work to lose.
    pub(crate) fn sync_petition(&mut self) {
        if self.petition == Petition::Unmade && self.presenting.is_none() && self.library.has_work_to_lose() {
            self.petition = Petition::Made;
            self.effects.push(Effect::AskToKeep);
        }
    }

    pub(super) fn close_warning(&mut self) {
        if self.warns_of_clearing() {
            self.library.remember(Setting::Warned, Some("1"));
        }
    }

    pub(super) fn install(&mut self) {
        match self.lasting() {
            Some(Lasting::AtRisk(Some(Installing::ByPrompt))) => {
                // A prompt can be shown once.
                self.petition = Petition::Answered(Lasting::AtRisk(None));
                self.effects.push(Effect::Install);
            }
            Some(Lasting::AtRisk(Some(Installing::ByHand))) => self.dialog = Some(Dialog::Install),
            _ => {}
        }
    }
}
