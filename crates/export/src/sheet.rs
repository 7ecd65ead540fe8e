//! A staged frame as marks on paper, which SVG and TikZ then only spell out.

use crate::paging::Paging;
use finita_diagram::{Point, Rect, Size, Tone};
use finita_lesson::stage::{Diagram, Grid, Medium, Part, Placed, Staging, Telling, passage_lines};
use finita_lesson::{Block, Row};
use finita_text::{Lang, Rich};
use std::ops::Range;

/// In ems: the heights of a line of a passage, of a formula and of a sentence.
pub(crate) const LINE: f64 = 1.45;
const FORMULA_LINE: f64 = 1.4;
const SENTENCE_LINE: f64 = 1.35;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Align {
    Left,
    Centre,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Weight {
    Normal,
    Bold,
}

/// One line, whose point is at half its height.
pub(crate) struct Line {
    pub(crate) text: Rich,
    pub(crate) at: Point,
    pub(crate) size: f64,
    pub(crate) align: Align,
    pub(crate) weight: Weight,
}

pub(crate) enum Ink {
    Line(Line),
    Rule {
        from: Point,
        to: Point,
        is_strong: bool,
    },
    /// The tint behind a cell's value.
    Chip {
        area: Rect,
        tone: Tone,
        is_dashed: bool,
    },
    /// The tint behind the current line of a definition or a proof.
    Band(Rect),
    /// In the area that its camera is for.
    Diagram(Rect, Diagram),
}

/// In points, with y growing downwards.
pub(crate) struct Sheet {
    pub(crate) medium: Medium,
    pub(crate) size: Size,
    pub(crate) inks: Vec<Ink>,
    /// The passages that had no room, for whatever comes after it.
    pub(crate) left_over: Vec<Block>,
    /// The tables of which it shows only a part.
    pub(crate) partial: Vec<Grid>,
}

impl Sheet {
    pub(crate) fn blank(size: Size, medium: Medium) -> Self {
        Self { medium, size, inks: Vec::new(), left_over: Vec::new(), partial: Vec::new() }
    }

    /// The panes alone.
    pub(crate) fn of(staging: &Staging, lang: Lang) -> Self {
        let mut sheet = Self::blank(staging.size, staging.medium);
        staging.panes.iter().for_each(|pane| sheet.pane(pane, lang));
        sheet
    }

    pub(crate) fn write(&mut self, text: Rich, at: Point, size: f64, align: Align) {
        if !text.is_empty() {
            self.inks.push(Ink::Line(Line { text, at, size, align, weight: Weight::Normal }));
        }
    }

    /// A title, and a note after it if there is room.
    pub(crate) fn heading(&mut self, title: &Rich, note: &Rich, area: Rect) {
        let medium = self.medium;
        let at = Point::new(area.x0, area.y0 + 0.4 * self.medium.head);
        let title =
            title.wrapped(area.width() / medium.text, medium.bold()).into_iter().next().unwrap_or_default();
        let after = (title.width_in(medium.bold()) + 1.1) * medium.text;
        self.inks.push(Ink::Line(Line {
            text: title,
            at,
            size: medium.text,
            align: Align::Left,
            weight: Weight::Bold,
        }));
        if after + note.width_in(medium.prose()) * medium.text <= area.width() {
            self.write(note.clone().toned(Tone::Faint), at + (after, 0.0), medium.text, Align::Left);
        }
    }

    fn pane(&mut self, pane: &Placed, lang: Lang) {
        let mut note = pane.head.note.clone();
        for (area, part) in &pane.parts {
            match part {
                Part::Diagram(diagram) => self.inks.push(Ink::Diagram(*area, diagram.clone())),
                Part::Grid(grid) => note = self.window_on(grid, *area, lang).unwrap_or(note),
                Part::Passage { block, .. } => self.passage(block, *area),
                Part::Share(text) => {
                    self.write(
                        text.clone().toned(Tone::Faint),
                        area.center(),
                        self.medium.text,
                        Align::Centre,
                    );
                }
                Part::Editor => {}
            }
        }
        self.heading(&pane.head.title, &note, pane.area.inflate(-self.medium.padding, 0.0));
    }

    fn passage(&mut self, block: &Block, area: Rect) {
        let size = self.medium.text;
        let lines = passage_lines(block, area.width(), &self.medium);
        if lines.len() as f64 * LINE * size > area.height() + 1.0 {
            return self.left_over.push(block.clone());
        }
        let (x, align) = if let Block::Flow(_) = block {
            (area.center().x, Align::Centre)
        } else {
            (area.x0, Align::Left)
        };
        for (index, line) in lines.into_iter().enumerate() {
            self.write(line, Point::new(x, area.y0 + (index as f64 + 0.5) * LINE * size), size, align);
        }
    }

    /// The rows around the current one. Where those are not all, it gives a note that says which they are.
    fn window_on(&mut self, grid: &Grid, area: Rect, lang: Lang) -> Option<Rich> {
        let paging = Paging::new(grid, area.size(), &self.medium);
        let (rows, columns) = (paging.rows_around_current(), paging.column_pages().swap_remove(0));
        let is_partial = rows.len() < grid.table.rows || columns.end < grid.widths.len();
        let spare = (area.width() - grid.widths.iter().sum::<f64>() * grid.size).max(0.0);
        self.table(&paging, rows.clone(), columns, area.origin() + (spare / 2.0, 0.0));
        if is_partial {
            self.partial.push(grid.clone());
        }
        (rows.len() < grid.table.rows && !rows.is_empty())
            .then(|| lang.some_rows(rows.start + 1, rows.end, grid.table.rows))
    }

    /// Some rows of a table, with its first column and some others.
    pub(crate) fn table(
        &mut self,
        paging: &Paging,
        rows: Range<usize>,
        columns: Range<usize>,
        corner: Point,
    ) {
        let grid = paging.grid;
        let em = paging.grid.size;
        let columns: Vec<usize> = [0].into_iter().chain(columns).collect();
        let right = corner.x + columns.iter().map(|&column| grid.widths[column] * em).sum::<f64>();
        let rule = |y: f64, is_strong| Ink::Rule {
            from: Point::new(corner.x, y),
            to: Point::new(right, y),
            is_strong,
        };

        let head = Row::of(grid.table.head.iter().cloned().map(finita_lesson::Cell::plain));
        let mut top = self.row(paging, &head, &columns, corner);
        self.inks.push(rule(top, true));
        for row in rows.map(|index| (grid.table.row)(index)) {
            let bottom = self.row(paging, &row, &columns, Point::new(corner.x, top));
            self.inks.push(rule(bottom, false));
            self.inks.extend(row.is_struck.then(|| rule(top.midpoint(bottom), true)));
            top = bottom;
        }
        let x = corner.x + grid.widths[0] * em;
        self.inks.push(Ink::Rule { from: Point::new(x, corner.y), to: Point::new(x, top), is_strong: true });
    }

    /// Gives where the row ends.
    fn row(&mut self, paging: &Paging, row: &Row, columns: &[usize], corner: Point) -> f64 {
        let em = paging.grid.size;
        let height = paging.height(row);
        let middle = corner.y + height / 2.0;
        self.write(Rich::math(&row.marks()), Point::new(corner.x + 0.8 * em, middle), em, Align::Centre);
        let mut left = corner.x;
        for &column in columns {
            let cell = &row.cells[column];
            let lines = paging.lines(row, column);
            let x = left + em * (0.45 * Grid::PADDING + if column == 0 { Grid::MARKS } else { 0.0 });
            let top = middle - lines.len() as f64 * Grid::LINE * em / 2.0;
            let widest =
                lines.iter().map(|line| line.width_in(self.medium.mathematics())).fold(0.0, f64::max);
            if (cell.tone.stands_out() || cell.dashed) && !lines.is_empty() {
                let area =
                    Rect::new(x, top, x + widest * em, 2.0 * middle - top).inflate(0.2 * em, 0.05 * em);
                self.inks.push(Ink::Chip { area, tone: cell.tone, is_dashed: cell.dashed });
            }
            let tone = if row.is_struck { Tone::Faint } else { cell.tone };
            for (index, line) in lines.into_iter().enumerate() {
                let line = if tone == Tone::Plain { line } else { line.toned(tone) };
                self.write(
                    line,
                    Point::new(x, top + (index as f64 + 0.5) * Grid::LINE * em),
                    em,
                    Align::Left,
                );
            }
            left += paging.grid.widths[column] * em;
        }
        corner.y + height
    }

    /// The page of a definition or a proof that has its current line, if that has room. Tells whether it has.
    pub(crate) fn script(&mut self, telling: &Telling) -> bool {
        let page = telling.words.script.as_ref().zip(telling.script_page(&self.medium));
        let Some((script, (rows, current))) = page else { return false };
        self.heading(&script.title, &Rich::default(), telling.area.inflate(-self.medium.padding, 0.0));
        self.inks.push(Ink::Band(current));
        rows.into_iter().for_each(|(at, text)| self.write(text, at, telling.style.sentence, Align::Left));
        true
    }

    /// Writes lines down the middle from a height, and gives where they end.
    pub(crate) fn centred(&mut self, lines: &[(Rich, f64, f64)], mut top: f64) -> f64 {
        for (text, size, height) in lines {
            self.write(
                text.clone(),
                Point::new(self.size.width / 2.0, top + height / 2.0),
                *size,
                Align::Centre,
            );
            top += height;
        }
        top
    }
}

/// An explanation's lines within a width, each with the size of its type and its height.
pub(crate) fn told(telling: &Telling, width: f64, medium: &Medium) -> Vec<(Rich, f64, f64)> {
    let words = &telling.words;
    let style = telling.style;
    let width = width - 2.0 * medium.padding;
    let formulas = words.formula_rows(width / style.formula, medium).into_iter();
    let formulas = formulas.map(|row| {
        (Rich::join(row, &"\u{2003}\u{2002}".into()), style.formula, FORMULA_LINE * style.formula)
    });
    let sentence =
        words.paragraphs().into_iter().flat_map(|text| text.wrapped(width / style.sentence, medium.prose()));
    formulas.chain(sentence.map(|line| (line, style.sentence, SENTENCE_LINE * style.sentence))).collect()
}
