//! The sizes of type and of the spaces around it, for each kind of place that a lesson is read in.

use finita_diagram::Size;
use finita_text::Setting;
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Surface {
    /// What is too long for its place scrolls.
    Screen,
    /// A screen whose panes have no buttons to leave room for.
    Projector,
    /// What is too long for its place goes on another slide.
    Slide,
    /// The explanation flows below the panes, and takes none of their room.
    Page,
}

/// In pixels on a screen, and in points on paper.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Medium {
    pub surface: Surface,
    /// No edge label is smaller than the first, no other text than the second, and nothing is larger than the third.
    pub floor: f64,
    pub least_text: f64,
    pub ceiling: f64,
    /// The type of headings, legends and buttons.
    pub text: f64,
    /// The heights of a pane's heading and of a button.
    pub head: f64,
    pub button: f64,
    /// Within a pane, its border included; and between panes.
    pub padding: f64,
    pub gap: f64,
    /// How much wider mathematics is than it is measured.
    pub stretch: f64,
}

/// The projector that the floor of presenting is stated for. A larger one gets larger type, and no more of it.
const PROJECTOR: Size = Size::new(1024.0, 768.0);
/// Type that is this much above the floor is comfortable.
pub(super) const COMFORT: f64 = 1.25;

impl Medium {
    pub const LAPTOP: Self = Self {
        surface: Surface::Screen,
        floor: 14.0,
        least_text: 15.0,
        ceiling: 27.0,
        text: 16.0,
        head: 38.0,
        button: 38.0,
        padding: 10.0,
        gap: 10.0,
        stretch: 1.03,
    };
    const DESKTOP: Self = Self {
        floor: 16.0,
        least_text: 18.0,
        ceiling: 38.0,
        text: 19.0,
        head: 44.0,
        button: 44.0,
        ..Self::LAPTOP
    };
    const PHONE: Self = Self {
        floor: 11.0,
        least_text: 13.0,
        ceiling: 21.0,
        text: 14.0,
        head: 34.0,
        button: 36.0,
        padding: 6.0,
        gap: 6.0,
        ..Self::LAPTOP
    };
    /// For Beamer, whose mathematics is set in Computer Modern.
    pub const SLIDE: Self = Self {
        surface: Surface::Slide,
        floor: 9.0,
        least_text: 9.0,
        ceiling: 14.0,
        text: 9.0,
        head: 12.0,
        button: 0.0,
        padding: 1.0,
        gap: 6.0,
        stretch: 1.14,
    };
    pub const PAGE: Self = Self {
        surface: Surface::Page,
        ceiling: 11.5,
        text: 9.5,
        head: 16.0,
        gap: 12.0,
        stretch: 1.08,
        ..Self::SLIDE
    };

    /// Either way up, as the style sheets have it.
    pub fn is_phone(window: Size) -> bool {
        window.width <= 760.0 || window.height <= 520.0
    }

    /// For a window of this size.
    pub fn of_window(window: Size) -> Self {
        if Self::is_phone(window) {
            Self::PHONE
        } else if window.width >= 1700.0 && window.height >= 950.0 {
            Self::DESKTOP
        } else {
            Self::LAPTOP
        }
    }

    /// For a window that is shown to a room. A phone stays a phone.
    pub fn presented(window: Size) -> Self {
        let usual = Self::of_window(window);
        if usual == Self::PHONE {
            return usual;
        }
        let scale = (window.width / PROJECTOR.width).min(window.height / PROJECTOR.height);
        let scaled = |size: f64| (size * scale).round();
        Self {
            surface: Surface::Projector,
            floor: scaled(18.0),
            least_text: scaled(20.0),
            ceiling: scaled(38.0),
            text: scaled(18.0),
            head: scaled(30.0),
            button: scaled(36.0),
            padding: scaled(8.0),
            gap: scaled(8.0),
            ..usual
        }
    }

    /// What type of this size is worth, on the scale of costs. Up close, little is gained beyond a comfortable size.
    pub(super) fn worth(&self, size: f64) -> f64 {
        let gain = (size.max(1e-3) / self.floor).ln();
        let excess = if self.surface == Surface::Screen { (gain - COMFORT.ln()).max(0.0) } else { 0.0 };
        gain - excess / 2.0
    }

    pub(super) fn is_paper(&self) -> bool {
        matches!(self.surface, Surface::Slide | Surface::Page)
    }

    /// How many lines of text a pane's heading has room for.
    pub(super) fn head_lines(&self) -> usize {
        if self.surface == Surface::Screen { 2 } else { 1 }
    }

    /// What a pane's heading and padding add to its content.
    pub(super) fn chrome(&self) -> Size {
        Size::new(2.0 * self.padding, self.head + self.padding)
    }

    /// For formulas and tables.
    pub fn mathematics(&self) -> Setting {
        Setting { math: self.stretch, is_bold: false }
    }

    /// For sentences, in which a screen sets mathematics a little larger.
    pub fn prose(&self) -> Setting {
        Setting { math: self.stretch * if self.is_paper() { 1.0 } else { 1.1 }, is_bold: false }
    }

    pub fn bold(&self) -> Setting {
        Setting { is_bold: true, ..self.prose() }
    }
}
