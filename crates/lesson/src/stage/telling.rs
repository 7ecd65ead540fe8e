//! The explanation's place and the sizes of its type. The sizes in ems are also in www/stage.css.

use super::{Medium, Surface};
use crate::{Frame, Outcome, Script};
use finita_diagram::{Rect, Size};
use finita_text::Rich;
use serde::{Deserialize, Serialize};

/// In ems of their own type.
const FORMULA_LINE: f64 = 1.4;
const SENTENCE_LINE: f64 = 1.35;
const BETWEEN_FORMULAS: f64 = 1.6;
const AROUND_OUTCOME: Size = Size::new(1.2, 0.6);
const AROUND_LABEL: f64 = 1.5;
/// A sign before an outcome's text.
const SIGN: &str = "✓ ";
/// In pixels.
const BETWEEN_BUTTONS: f64 = 6.0;

/// The type of formulas and of sentences, relative to the medium's text, and the share of the room's height that
/// the explanation may take in it. The last is taken whatever it needs.
const STYLES: [(f64, f64, f64); 3] = [(1.5, 1.1, 0.22), (1.22, 1.04, 0.3), (1.0, 1.0, 0.42)];
/// An outcome stands beside the working, in this share of the width, where that is at least this many ems.
const OUTCOME_SHARE: f64 = 0.38;
const WIDE: f64 = 48.0;
/// In a room less high than this many ems, and this much wider than high, the explanation is a column on the right,
/// with one of these shares of the width.
const LOW: (f64, f64) = (24.0, 1.6);
const COLUMN_SHARES: [f64; 3] = [0.32, 0.4, 0.5];
/// The panes keep this share of the room's height. If the explanation needs more than the rest, the stage grows.
const PANES_SHARE: f64 = 0.42;

/// What a frame says.
#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Words {
    pub formulas: Vec<Rich>,
    pub sentence: Rich,
    pub outcome: Option<Outcome>,
    pub script: Option<Script>,
}

/// How words are set.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Style {
    pub formula: f64,
    pub sentence: f64,
    /// Whether an outcome stands beside the working, or a script's values beside its lines, and not below.
    pub is_wide: bool,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Telling {
    pub words: Words,
    pub area: Rect,
    pub style: Style,
    /// Whether the words need more than the area. On a slide they then go on the next.
    pub overflows: bool,
}

impl Words {
    pub fn is_empty(&self) -> bool {
        self.formulas.is_empty()
            && self.sentence.is_empty()
            && self.outcome.is_none()
            && self.script.is_none()
    }

    pub(super) fn of(frame: &Frame) -> Self {
        Self {
            formulas: frame.formulas.clone(),
            sentence: frame.sentence.clone(),
            outcome: frame.outcome.clone(),
            script: frame.script.clone(),
        }
    }

    /// The sentence, and after it the conclusion, as paper has them.
    fn prose(&self) -> Rich {
        self.sentence
            .clone()
            .and(self.outcome.as_ref().map(|outcome| outcome.text.clone()).unwrap_or_default())
    }

    /// All but the formulas, where a step stands alone.
    pub fn paragraphs(&self) -> Vec<Rich> {
        self.script.as_ref().map_or_else(|| vec![self.prose()], Script::paragraphs)
    }

    /// The formulas as rows within this many ems. A row is some whole formulas, or a line of a long one.
    pub fn formula_rows(&self, ems: f64, medium: &Medium) -> Vec<Vec<Rich>> {
        super::passage::flow(&self.formulas, BETWEEN_FORMULAS, ems, medium)
    }

    fn working_height(&self, sentence: &Rich, width: f64, style: Style, medium: &Medium) -> f64 {
        let formulas = self.formula_rows(width / style.formula, medium).len();
        let lines = sentence.lines(width / style.sentence, medium.prose());
        formulas as f64 * FORMULA_LINE * style.formula + lines as f64 * SENTENCE_LINE * style.sentence
    }

    fn height(&self, width: f64, style: Style, medium: &Medium) -> f64 {
        let inner = width - 2.0 * medium.padding;
        let working = |width: f64| self.working_height(&self.sentence, width, style, medium);
        let content = match &self.outcome {
            _ if medium.is_paper() => self.working_height(&self.prose(), inner, style, medium),
            None => working(inner),
            Some(outcome) if style.is_wide => {
                let own = inner * OUTCOME_SHARE;
                working(inner - own - medium.gap).max(outcome_height(outcome, own, style, medium))
            }
            Some(outcome) => working(inner) + medium.gap + outcome_height(outcome, inner, style, medium),
        };
        if content > 0.0 { (content + 2.0 * medium.padding).ceil() } else { 0.0 }
    }
}

fn outcome_height(outcome: &Outcome, width: f64, style: Style, medium: &Medium) -> f64 {
    let inner = width - AROUND_OUTCOME.width * style.sentence;
    let lines = Rich::from(SIGN).then(outcome.text.clone()).lines(inner / style.sentence, medium.bold());
    let mut rows = 0.0;
    let mut left = 0.0;
    for offer in &outcome.offers {
        let button = (offer.label.width_in(medium.prose()) + AROUND_LABEL) * medium.text + BETWEEN_BUTTONS;
        if button > left {
            (rows, left) = (rows + 1.0, inner + BETWEEN_BUTTONS);
        }
        left -= button;
    }
    (lines as f64 * SENTENCE_LINE + AROUND_OUTCOME.height) * style.sentence
        + rows * (medium.button + BETWEEN_BUTTONS)
}

/// How a room is shared between the panes and the explanation.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Division {
    pub(super) panes: Rect,
    pub(super) words: Rect,
    pub(super) style: Style,
}

fn styles(width: f64, medium: &Medium) -> impl Iterator<Item = (Style, f64)> {
    let is_wide = width >= WIDE * medium.text;
    let text = medium.text;
    // In the largest type a narrow column would hold three words a line, and a slide little else.
    let first = usize::from(!is_wide || medium.surface == Surface::Slide);
    STYLES.into_iter().skip(first).map(move |(formula, sentence, share)| {
        (Style { formula: (formula * text).floor(), sentence: (sentence * text).floor(), is_wide }, share)
    })
}

impl Division {
    /// One in which each of these has room. On a slide, those that would leave the panes too little are left out.
    pub(super) fn of(room: Size, all: &[Words], medium: &Medium) -> Self {
        let is_low = room.height < LOW.0 * medium.text && room.width > LOW.1 * room.height;
        if is_low && !medium.is_paper() && !all.iter().all(Words::is_empty) {
            Self::beside(room, all, medium)
        } else {
            Self::below(room, all, medium)
        }
    }

    fn below(room: Size, all: &[Words], medium: &Medium) -> Self {
        let heights = |style: Style| all.iter().map(move |words| words.height(room.width, style, medium));
        let styles: Vec<(Style, f64)> = styles(room.width, medium).collect();
        let fitting =
            styles.iter().find(|&&(style, share)| heights(style).all(|height| height <= share * room.height));
        let &(style, share) = fitting.unwrap_or(&styles[styles.len() - 1]);
        let is_placed = |&height: &f64| match medium.surface {
            Surface::Screen | Surface::Projector => true,
            Surface::Slide => height <= share * room.height,
            Surface::Page => false,
        };
        let height = heights(style).filter(is_placed).fold(0.0, f64::max);
        let gap = if height > 0.0 { medium.gap } else { 0.0 };
        let panes =
            Size::new(room.width, (room.height - height - gap).max(PANES_SHARE * room.height).floor());
        let words = Rect::from_origin_size((0.0, panes.height + gap), (room.width, height));
        Self { panes: panes.to_rect(), words, style }
    }

    fn beside(room: Size, all: &[Words], medium: &Medium) -> Self {
        let mut division = Self::below(room, &[], medium);
        for share in COLUMN_SHARES {
            let width = (room.width * share).floor();
            for (style, _) in styles(width, medium) {
                let needed =
                    all.iter().map(|words| words.height(width, style, medium)).fold(room.height, f64::max);
                let panes = Rect::new(0.0, 0.0, room.width - width - medium.gap, room.height);
                division =
                    Self { panes, words: Rect::new(room.width - width, 0.0, room.width, needed), style };
                if needed <= room.height {
                    return division;
                }
            }
        }
        division
    }

    /// The same with more height for the panes.
    pub(super) fn heightened(self, by: f64) -> Self {
        let is_below = self.words.y0 >= self.panes.y1;
        let words = if is_below { self.words + finita_diagram::Vec2::new(0.0, by) } else { self.words };
        Self { panes: Rect { y1: self.panes.y1 + by, ..self.panes }, words, ..self }
    }

    /// Sets some words in their place, in smaller type if they need it.
    pub(super) fn tell(&self, words: Words, medium: &Medium) -> Telling {
        if let Some(script) = &words.script {
            let overflows = !script.has_room(self.words, self.style, medium);
            return Telling { area: self.words, style: self.style, overflows, words };
        }
        let smaller = styles(self.words.width(), medium).map(|style| style.0);
        let mut styles = smaller.filter(|style| style.formula <= self.style.formula);
        let fits = |&style: &Style| words.height(self.words.width(), style, medium) <= self.words.height();
        // On a page the words flow, so any style has room.
        let style = if medium.surface == Surface::Page { Some(self.style) } else { styles.find(fits) };
        let least = Style { formula: medium.text, sentence: medium.text, ..self.style };
        Telling { area: self.words, style: style.unwrap_or(least), overflows: style.is_none(), words }
    }
}
