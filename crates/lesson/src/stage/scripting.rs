//! The room that a definition or a proof takes. The sizes in ems are also in www/script.css.
//!
//! A script has the explanation's place, but far more to say: a column beside the panes, or the lower part of the room.
//! The line that the step is on is always whole. On a screen the others scroll, and on slides they come page by page.

use super::telling::{Division, Style, Telling, Words};
use super::{Medium, Surface};
use crate::{Line, Page, Script};
use finita_diagram::{Point, Rect, Size};
use finita_text::Rich;

/// In ems of the script's type: a row of text, the room around a line, and that between its two columns.
const ROW: f64 = 1.4;
const AROUND: Size = Size::new(1.3, 0.6);
const INDENT: f64 = 0.8;
const GUTTER: f64 = 1.0;
/// A definition has its values in a column of their own, with this share of the width, if that is this many ems.
const VALUES_SHARE: f64 = 0.4;
const WIDE: f64 = 36.0;
/// Its type, relative to the medium's text.
const TYPES: [f64; 4] = [1.35, 1.22, 1.1, 1.0];
/// Its share of the room, beside the panes and below them.
const BESIDE: [f64; 4] = [0.38, 0.46, 0.56, 0.66];
const BELOW: [f64; 3] = [0.45, 0.58, 0.68];
/// On the stage's scale of costs: what larger type is worth, against the panes', and what seeing more lines at once is.
const TYPE_WORTH: f64 = 1.5;
const VIEW_WORTH: f64 = 0.55;
/// In a column of fewer ems than this, formulas break apart; that costs this much for each factor of e.
const EASY_WIDTH: f64 = 22.0;
const NARROWNESS: f64 = 1.2;
/// What it costs if even one line alone has no room.
const CUT_OFF: f64 = 5.0;

/// A row of text, and its left end at half its height.
pub type ScriptRow = (Point, Rich);

/// A line's rows, from its own corner, and its height.
fn set(line: &Line, width: f64, style: Style, medium: &Medium) -> (Vec<ScriptRow>, f64) {
    let (em, ems) = (style.sentence, width / style.sentence - AROUND.width);
    let wrapped = |paragraphs: &[Rich], ems: f64| -> Vec<Rich> {
        paragraphs
            .iter()
            .flat_map(|paragraph| paragraph.clone().with_formulas_kept().wrapped(ems, medium.prose()))
            .collect()
    };
    let columns = if style.is_wide && !line.instance.is_empty() {
        let own = ems * VALUES_SHARE;
        vec![(0.0, wrapped(&line.general(), ems - own - GUTTER)), (ems - own, wrapped(&line.instance, own))]
    } else {
        vec![(0.0, wrapped(&[line.general(), line.instance.clone()].concat(), ems))]
    };
    let count = columns.iter().map(|column| column.1.len()).max().unwrap_or(0);
    let placed = |(left, rows): (f64, Vec<Rich>)| {
        let at = move |row: usize| {
            Point::new((INDENT + left) * em, (AROUND.height / 2.0 + (row as f64 + 0.5) * ROW) * em)
        };
        rows.into_iter().enumerate().map(move |(row, text)| (at(row), text))
    };
    (columns.into_iter().flat_map(placed).collect(), (count as f64 * ROW + AROUND.height) * em)
}

/// What is left of a script's area below its title.
fn body(area: Rect, medium: &Medium) -> Rect {
    Rect::new(
        area.x0 + medium.padding,
        area.y0 + medium.head,
        area.x1 - medium.padding,
        area.y1 - medium.padding,
    )
}

/// The ways to divide a room for some frames of one script, each with what it is worth to the script.
pub(super) fn divisions(room: Size, all: &[Words], medium: &Medium) -> Vec<(Division, f64)> {
    let scripts: Vec<&Script> = all.iter().filter_map(|words| words.script.as_ref()).collect();
    let Some(first) = scripts.first().filter(|_| medium.surface != Surface::Page) else { return Vec::new() };
    let current: Vec<&Line> = scripts.iter().map(|script| &script.lines[script.current]).collect();

    let beside = BESIDE.iter().filter(|_| room.width > room.height).map(|share| {
        let x = (room.width * (1.0 - share)).floor();
        (Rect::new(0.0, 0.0, x - medium.gap, room.height), Rect::new(x, 0.0, room.width, room.height))
    });
    let below = BELOW.iter().map(|share| {
        let y = (room.height * (1.0 - share)).floor();
        (Rect::new(0.0, 0.0, room.width, y - medium.gap), Rect::new(0.0, y, room.width, room.height))
    });
    let divide = |(panes, words): (Rect, Rect)| {
        let body = body(words, medium);
        let styled = TYPES.iter().map(|factor| {
            let size = (factor * medium.text).floor();
            let is_wide = first.page == Page::Definition && body.width() >= WIDE * size;
            let style = Style { formula: size, sentence: size, is_wide };
            let height = |line: &Line| set(line, body.width(), style, medium).1;
            let tallest = current.iter().map(|line| height(line)).fold(0.0, f64::max);
            let in_view = (body.height() / first.lines.iter().map(height).sum::<f64>()).min(1.0);
            let cut_off =
                if tallest > body.height() { CUT_OFF * tallest / body.height().max(1.0) } else { 0.0 };
            let worth = TYPE_WORTH * (medium.worth(size) - medium.worth(medium.text))
                + VIEW_WORTH * in_view.max(1e-3).ln()
                - NARROWNESS * (EASY_WIDTH * size / body.width().max(1.0)).ln().max(0.0);
            (Division { panes, words, style }, worth - cut_off)
        });
        styled.max_by(|a, b| a.1.total_cmp(&b.1))
    };
    beside.chain(below).filter_map(divide).collect()
}

impl Script {
    /// Whether the current line is whole in an area.
    pub(super) fn has_room(&self, area: Rect, style: Style, medium: &Medium) -> bool {
        let body = body(area, medium);
        set(&self.lines[self.current], body.width(), style, medium).1 <= body.height()
    }

    /// The current line's paragraphs, for where it stands alone.
    pub fn paragraphs(&self) -> Vec<Rich> {
        let line = &self.lines[self.current];
        [line.general(), line.instance.clone()].concat()
    }
}

impl Telling {
    /// For paper: the rows of the page of its script that has the current line, and that line's area.
    pub fn script_page(&self, medium: &Medium) -> Option<(Vec<ScriptRow>, Rect)> {
        let script = self.words.script.as_ref().filter(|_| !self.overflows)?;
        let body = body(self.area, medium);
        let mut rows = Vec::new();
        let mut current = Rect::ZERO;
        let mut top = body.y0;
        for (index, line) in script.lines.iter().enumerate().filter(|(_, line)| line.is_revealed) {
            let (own, height) = set(line, body.width(), self.style, medium);
            if top + height > body.y1 {
                if index > script.current {
                    break;
                }
                (rows, top) = (Vec::new(), body.y0);
            }
            if index == script.current {
                current = Rect::new(body.x0, top, body.x1, top + height);
            }
            rows.extend(own.into_iter().map(|(at, text)| (at + (body.x0, top), text)));
            top += height;
        }
        Some((rows, current))
    }
}
