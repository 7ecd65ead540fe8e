//! A pane's heading: the width that it needs, and what it has room for. The sizes in ems are also in www/stage.css.

use super::{Guise, Head, Medium, Occasion, Part, Surface};
use crate::Pane;
use crate::drawing::Author;
use finita_diagram::Rect;
use finita_text::{Lang, Rich, Setting};

/// The type of a note and of a small button, relative to the title's, on a screen.
const NOTE_TYPE: f64 = 0.88;
const BUTTON_TYPE: f64 = 0.9;
/// In ems: the most that a title claims, the gap after it, what an icon and padding add to a button's name, and the most
/// that another pane's name takes.
const MOST_TITLE: f64 = 16.0;
const GAP: f64 = 0.6;
const AROUND_NAME: f64 = 2.8;
const MOST_TURN_NAME: f64 = 7.0;
/// A title may have to do with one of these shares of its width, on two lines.
const TITLE_SHARES: [f64; 3] = [0.55, 0.65, 0.8];

fn longest_word(text: &Rich, setting: Setting) -> f64 {
    text.to_string().split(' ').map(|word| Rich::from(word).width_in(setting)).fold(1.0, f64::max)
}

/// The least width for a title and this many buttons.
pub(super) fn least_width(title: &Rich, buttons: usize, medium: &Medium) -> f64 {
    let bold = medium.bold();
    let whole = title.width_in(medium.bold());
    let fits = |&ems: &f64| ems >= longest_word(title, bold) && title.lines(ems, bold) <= medium.head_lines();
    let ems = TITLE_SHARES.map(|share| share * whole).into_iter().find(fits).unwrap_or(whole);
    let buttons = if medium.surface == Surface::Screen { buttons as f64 * medium.button } else { 0.0 };
    (ems.min(MOST_TITLE) + GAP) * medium.text + buttons
}

/// The width of the button that turns to a pane with this title.
pub(super) fn turn_width(title: &Rich, medium: &Medium) -> f64 {
    let ems = title.width_in(medium.bold()).min(MOST_TURN_NAME) * BUTTON_TYPE + AROUND_NAME;
    if medium.surface == Surface::Screen { ems * medium.text } else { 0.0 }
}

pub(super) struct Heading<'a> {
    pub(super) medium: &'a Medium,
    pub(super) lang: Lang,
    pub(super) occasion: Occasion,
}

impl Heading<'_> {
    /// `behind` is the number and the title of the pane to turn to.
    pub(super) fn of(
        &self,
        pane: &Pane,
        parts: &[(Rect, Part)],
        behind: Option<(usize, &Rich)>,
        width: f64,
    ) -> Head {
        let medium = self.medium;
        let has = |wanted: fn(&Part) -> bool| parts.iter().any(|(_, part)| wanted(part));
        let automaton = pane.figure().filter(|figure| !figure.drawing.is_tree());
        let guise = automaton
            .map(|_| if has(|part| matches!(part, Part::Grid(_))) { Guise::Table } else { Guise::Diagram });
        let is_own = automaton.is_some_and(|figure| figure.drawing.author == Author::Person);
        let is_editable =
            has(|part| matches!(part, Part::Editor)) || (is_own && self.occasion != Occasion::Question);

        let turn = behind.map_or(0.0, |(_, title)| turn_width(title, medium));
        let spare = (width - 2.0 * medium.padding - turn) / medium.text
            - pane.title.width_in(medium.bold())
            - 2.0 * GAP;
        let names = [guise.map(|_| self.lang.as_diagram()), is_editable.then(|| self.lang.edit())];
        let names = Vec::from_iter(names.into_iter().flatten());
        let (for_note, has_labels) = self.after_buttons(spare, &names);
        let has_note = for_note >= longest_word(&pane.note, medium.prose())
            && pane.note.lines(for_note, medium.prose()) <= medium.head_lines();
        Head {
            title: pane.title.clone(),
            note: if has_note { pane.note.clone() } else { Rich::default() },
            guise,
            is_editable,
            behind: behind.map(|(index, _)| index),
            has_labels,
            has_room_to_enlarge: least_width(&pane.title, names.len() + 1, medium) + turn
                <= width - medium.chrome().width,
        }
    }

    /// What is left of this many ems for a note, in its own ems, beside the button that enlarges and those with these
    /// names; and whether the names are shown.
    fn after_buttons(&self, spare: f64, names: &[&str]) -> (f64, bool) {
        if self.medium.surface != Surface::Screen {
            return (spare, false);
        }
        let icon = self.medium.button / self.medium.text;
        let labelled: f64 =
            names.iter().map(|&name| Rich::from(name).width_in(self.medium.prose()) + AROUND_NAME).sum();
        let has_labels = spare >= icon + labelled;
        let buttons = icon + if has_labels { labelled } else { names.len() as f64 * icon };
        ((spare - buttons) / NOTE_TYPE, has_labels)
    }
}
