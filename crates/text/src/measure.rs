//! The room that rich text takes, and where its lines break. Nothing that arranges it can ask a browser.

use crate::{Rich, Span};
use finita_diagram::Tone;
use finita_diagram::text::{Face, Run, width};

/// The advance of each printable ASCII character in Atkinson Hyperlegible, in hundredths of an em.
const SANS_ADVANCES: [u8; 95] = [
    28, 29, 31, 66, 60, 93, 71, 16, 30, 30, 44, 61, 21, 37, 21, 38, 56, 41, 55, 58, 62, 59, 60, 51, 62, 60,
    21, 21, 56, 61, 56, 52, 78, 63, 62, 66, 68, 57, 55, 71, 69, 42, 51, 63, 54, 82, 69, 73, 61, 76, 62, 60,
    56, 69, 59, 84, 63, 60, 61, 32, 38, 32, 56, 40, 27, 53, 57, 50, 57, 54, 32, 56, 55, 28, 26, 49, 24, 85,
    55, 56, 57, 58, 34, 48, 33, 54, 45, 66, 47, 43, 46, 32, 24, 32, 56,
];
/// Bold prose is this much wider.
const BOLD: f64 = 1.1;
/// In ems: what the tint around a highlighted span adds.
const CHIP: f64 = 0.4;
/// A run of more characters than this without a space may also break after a comma.
const LONGEST_WORD: usize = 24;
/// In ems: a formula that every line has room for.
const SHORT_FORMULA: f64 = 9.0;
const NO_BREAK: char = '\u{a0}';

/// How a text is set.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Setting {
    /// The width of its mathematics, relative to that of the page's serif at the same size.
    pub math: f64,
    pub is_bold: bool,
}

impl Setting {
    pub const PLAIN: Self = Self { math: 1.0, is_bold: false };

    fn width(self, span: &Span) -> f64 {
        if span.is_math {
            return width(&span.runs) * self.math;
        }
        let advance = |sign: char| match sign {
            ' '..='~' => SANS_ADVANCES[sign as usize - 32],
            '\u{80}'..='\u{201f}' => 56,
            _ => 105,
        };
        let of_run = |run: &Run| {
            let plain = run.text.chars().map(|sign| f64::from(advance(sign)) / 100.0).sum::<f64>();
            plain * if self.is_bold || run.face == Face::Heavy { BOLD } else { 1.0 }
        };
        span.runs.iter().map(of_run).sum()
    }
}

impl Span {
    /// Whether it may be too long for a line, and so may break after its commas.
    pub fn has_long_word(&self) -> bool {
        let mut length = 0;
        self.runs.iter().flat_map(|run| run.text.chars()).any(|sign| {
            length = if matches!(sign, ' ' | NO_BREAK) { 0 } else { length + 1 };
            length > LONGEST_WORD
        })
    }
}

impl Rich {
    /// Its width on one line, in ems.
    pub fn width_in(&self, setting: Setting) -> f64 {
        let chip = |span: &Span| if matches!(span.tone, Tone::Plain) { 0.0 } else { CHIP };
        self.0.iter().map(|span| setting.width(span) + chip(span)).sum()
    }

    /// Its lines within this many ems. They break at spaces, within a long set after commas, and within a word only
    /// if that is longer than a line.
    pub fn wrapped(&self, ems: f64, setting: Setting) -> Vec<Self> {
        if self.width_in(setting) <= ems {
            return Vec::from_iter((!self.is_empty()).then(|| self.clone()));
        }
        let mut lines = Vec::new();
        let mut line = Self::default();
        // Each kind of break is taken only within what is still longer than a line.
        let split = |pieces: Vec<Self>, ends_piece: fn(char, bool) -> bool| {
            let apart = |piece: Self| {
                if piece.trimmed().width_in(setting) > ems { piece.pieces(ends_piece) } else { vec![piece] }
            };
            pieces.into_iter().flat_map(apart).collect()
        };
        for piece in split(split(self.words(), |sign, _| sign == ','), |_, _| true) {
            let longer = line.clone().then(piece.clone());
            if !line.is_empty() && longer.trimmed().width_in(setting) > ems {
                lines.push(line.trimmed());
                line = piece;
            } else {
                line = longer;
            }
        }
        lines.push(line.trimmed());
        lines
    }

    /// The same for a paragraph, whose lines break within no short formula, and in a long one only outside round brackets.
    #[must_use]
    pub fn with_formulas_kept(mut self) -> Self {
        for formula in self.0.chunk_by_mut(|a, b| a.is_math == b.is_math).filter(|spans| spans[0].is_math) {
            let is_short = formula.iter().map(|span| width(&span.runs)).sum::<f64>() <= SHORT_FORMULA;
            let mut depth = 0;
            let mut kept = |sign: char| {
                // The marks of a bar count as brackets.
                depth +=
                    i32::from(matches!(sign, '(' | '\u{fff9}')) - i32::from(matches!(sign, ')' | '\u{fffb}'));
                if sign == ' ' && (is_short || depth > 0) { NO_BREAK } else { sign }
            };
            for run in formula.iter_mut().flat_map(|span| &mut span.runs) {
                run.text = run.text.chars().map(&mut kept).collect();
            }
        }
        self
    }

    /// How many lines it takes within this many ems.
    pub fn lines(&self, ems: f64, setting: Setting) -> usize {
        self.wrapped(ems, setting).len()
    }

    fn words(&self) -> Vec<Self> {
        self.pieces(|sign, is_long| sign == ' ' || (sign == ',' && is_long))
    }

    /// Cuts it after each sign that ends a piece, given whether the sign's span has a long word.
    fn pieces(&self, ends_piece: fn(char, bool) -> bool) -> Vec<Self> {
        let mut pieces = Vec::new();
        let mut piece = Self::default();
        for span in &self.0 {
            let is_long = span.has_long_word();
            let ends = |sign: char| ends_piece(sign, is_long);
            for run in &span.runs {
                for text in run.text.split_inclusive(ends) {
                    let runs = vec![Run { text: text.to_owned(), face: run.face }];
                    piece = piece.then(Self(vec![Span { runs, ..*span }]));
                    if text.ends_with(ends) {
                        pieces.push(std::mem::take(&mut piece));
                    }
                }
            }
        }
        pieces.extend((!piece.is_empty()).then_some(piece));
        pieces
    }

    /// Without the space at its end.
    fn trimmed(&self) -> Self {
        let mut trimmed = self.clone();
        if let Some(run) = trimmed.0.last_mut().and_then(|span| span.runs.last_mut()) {
            run.text.truncate(run.text.trim_end().len());
        }
        trimmed
    }
}
