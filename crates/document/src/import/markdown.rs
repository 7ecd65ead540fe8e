//! The code fences, tables and headings of a text in Markdown, as GitHub defines it.

use super::markup::tag_text;
use super::table::{Cell, Row};
use crate::latex;
use pulldown_cmark::{CodeBlockKind, Event, Options, Parser, Tag, TagEnd};

pub(super) struct Fence {
    /// The line of its opening.
    pub(super) line: usize,
    pub(super) language: String,
    pub(super) body: String,
}

#[derive(Default)]
pub(super) struct Page {
    pub(super) fences: Vec<Fence>,
    pub(super) tables: Vec<Vec<Row>>,
    /// Each with its line.
    pub(super) headings: Vec<(usize, String)>,
    paragraphs: usize,
}

/// The cells of a row of a table, as they are written.
pub(super) fn split_row(line: &str) -> Vec<&str> {
    let line = line.trim();
    let line = line.strip_prefix('|').unwrap_or(line);
    let mut is_escaped = false;
    let cells = line.split(|c| {
        let is_border = c == '|' && !is_escaped;
        is_escaped = c == '\\' && !is_escaped;
        is_border
    });
    cells.collect()
}

/// What some events print, and whether any of it is in italics by stars.
fn printed<'a>(events: impl Iterator<Item = Event<'a>>) -> (String, bool) {
    let mut text = String::new();
    let mut is_italic = false;
    for event in events {
        match event {
            Event::Text(piece) | Event::Code(piece) => text += &piece,
            Event::InlineMath(formula) | Event::DisplayMath(formula) => {
                text += &latex::plain(&format!("${formula}$"))
            }
            Event::InlineHtml(tag) => text += tag_text(&tag).unwrap_or(&tag),
            Event::Start(Tag::Emphasis) => is_italic = true,
            _ => {}
        }
    }
    (text, is_italic)
}

/// A cell as it is shown. Cells are read one by one, so that none is lost where a row is longer than its header.
pub(super) fn cell(source: &str) -> Cell {
    const PLAIN: &str = ": ";
    if !source.contains(['*', '_', '`', '$', '\\', '<', '&', '[']) {
        return Cell::of(source);
    }
    // What comes before keeps a cell such as `> p` from being taken for a block.
    let line = format!("{PLAIN}{}", source.trim().replace("\\|", "|"));
    let (text, is_italic) = printed(Parser::new_ext(&line, Options::ENABLE_MATH));
    let mut cell = Cell::of(text.strip_prefix(PLAIN.trim_end()).unwrap_or(&text));
    cell.italic = (is_italic && source.contains('*')).then(|| source.trim().to_owned());
    cell
}

impl Page {
    /// The text's lines end in `\n`.
    pub(super) fn read(text: &str) -> Self {
        let mut page = Self::default();
        let mut line = 1;
        let mut counted = 0;
        let mut events =
            Parser::new_ext(text, Options::ENABLE_TABLES | Options::ENABLE_MATH).into_offset_iter();
        while let Some((event, range)) = events.next() {
            let Event::Start(tag) = event else { continue };
            line += text[counted.min(range.start)..range.start].matches('\n').count();
            counted = counted.max(range.start);
            let mut inside = |end: TagEnd| {
                printed(events.by_ref().map(|(event, _)| event).take_while(|event| *event != Event::End(end)))
                    .0
            };
            match tag {
                Tag::CodeBlock(CodeBlockKind::Fenced(info)) => {
                    let language = info.split(|c: char| !c.is_alphanumeric()).find(|word| !word.is_empty());
                    let language = language.unwrap_or_default().to_lowercase();
                    page.fences.push(Fence { line, language, body: inside(TagEnd::CodeBlock) });
                }
                Tag::Heading { level, .. } if text[range.clone()].starts_with('#') => {
                    page.headings.push((line, crate::normalize(inside(TagEnd::Heading(level)).trim())));
                }
                Tag::Table(_) => page.tables.push(Vec::new()),
                Tag::TableHead | Tag::TableRow => {
                    let row = Row::new(line, split_row(&text[range]).into_iter().map(cell));
                    page.tables.last_mut().into_iter().zip(row).for_each(|(rows, row)| rows.push(row));
                }
                Tag::Paragraph => page.paragraphs += 1,
                _ => {}
            }
        }
        page
    }

    /// Whether it has next to nothing but its tables.
    pub(super) fn is_bare(&self) -> bool {
        self.paragraphs <= 2 && self.fences.is_empty()
    }
}
