//! The room that the page has.

use finita_diagram::Size;
use finita_lesson::stage::Medium;

/// The size of the window, and of the part of it that a lesson's panes and explanation have.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Room {
    pub window: Size,
    pub stage: Size,
}

impl Room {
    pub(crate) fn is_small(self) -> bool {
        Medium::is_phone(self.window)
    }

    /// What a lesson with no fields has in a window, roughly.
    pub fn within(window: Size) -> Self {
        let bars = Size::new(32.0, 132.0);
        Self {
            window,
            stage: Size::new(
                (window.width - bars.width).max(200.0),
                (window.height - bars.height).max(200.0),
            ),
        }
    }
}

impl Default for Room {
    fn default() -> Self {
        Self::within(Size::new(1366.0, 768.0))
    }
}
