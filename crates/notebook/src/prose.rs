//! Markdown as a flat list of paragraphs, which can be measured, cut into screens, and set in any medium.
//!
//! Nothing in it is markup: raw HTML stays text, a link is kept only if it is safe, and an image is never fetched.

use crate::block::Remark;
use finita_diagram::Tone;
use finita_diagram::formula::{self, Fault};
use finita_diagram::text::{Face, Run};
use finita_text::{Lang, Rich, Span};
use pulldown_cmark::{Event, Options, Parser, Tag, TagEnd};

/// Lists and quotations are indented this many levels at most.
const MOST_DEPTH: usize = 6;
const SCHEMES: [&str; 3] = ["http://", "https://", "mailto:"];
const LATEX_OF_PROSE: [&str; 9] =
    ["begin", "item", "emph", "textbf", "textit", "alert", "section", "subsection", "frametitle"];
/// A block tells of this many faults.
const MOST_REMARKS: usize = 8;

pub struct Prose {
    pub paragraphs: Vec<Paragraph>,
    /// The same, as they are presented.
    pub screens: Vec<Vec<Paragraph>>,
}

#[derive(Clone, PartialEq)]
pub struct Paragraph {
    pub kind: Kind,
    pub text: Vec<Inline>,
    /// How many lists it is in, and its bullet or number if it begins an item.
    pub depth: usize,
    pub marker: Option<String>,
    pub is_quoted: bool,
}

#[derive(Clone, PartialEq)]
pub enum Kind {
    /// With its level, from 1.
    Heading(usize),
    Text,
    /// Mathematics on a line of its own.
    Formula,
    Code(Vec<String>),
    /// The first row is its head.
    Table(Vec<Vec<Vec<Inline>>>),
    /// A new screen begins.
    Break,
}

#[derive(Clone, Default, PartialEq)]
pub struct Inline {
    pub text: Rich,
    /// An address of http, https or mailto.
    pub link: Option<String>,
    pub is_code: bool,
}

impl Paragraph {
    /// Its text, without links.
    pub fn rich(&self) -> Rich {
        rich(&self.text)
    }
}

pub(crate) fn rich(inlines: &[Inline]) -> Rich {
    Rich::join(inlines.iter().map(|inline| inline.text.clone()), &Rich::default())
}

impl Prose {
    pub(crate) fn read(source: &str, lang: Lang, remarks: &mut Vec<Remark>) -> Self {
        // On a Mac, ⌥ is often still down for the space after a #.
        let source =
            &crate::dollars::with_dollars(&finita_document::normalize(source).replace("#\u{a0}", "# "));
        let mut reader = Reader { source, lang, remarks, place: 0, state: State::default() };
        for (event, range) in Parser::new_ext(
            source,
            Options::ENABLE_TABLES | Options::ENABLE_MATH | Options::ENABLE_YAML_STYLE_METADATA_BLOCKS,
        )
        .into_offset_iter()
        {
            reader.place = range.start;
            reader.event(event);
        }
        reader.finish(Kind::Text);
        let paragraphs = reader.state.paragraphs;
        Self { screens: crate::screens::of(&paragraphs), paragraphs }
    }

    /// Its first paragraph's level and text, if that is a heading.
    pub fn heading(&self) -> Option<(usize, Rich)> {
        let first = self.paragraphs.first()?;
        if let Kind::Heading(level) = first.kind { Some((level, first.rich())) } else { None }
    }
}

#[derive(Default)]
struct State {
    paragraphs: Vec<Paragraph>,
    text: Vec<Inline>,
    /// For each list that is open, the number of its next item, if it has numbers.
    lists: Vec<Option<u64>>,
    marker: Option<String>,
    quotations: usize,
    strong: usize,
    emphasized: usize,
    link: Option<String>,
    code: Option<String>,
    /// The rows so far of the table that is open.
    table: Option<Vec<Vec<Vec<Inline>>>>,
}

struct Reader<'a> {
    source: &'a str,
    lang: Lang,
    remarks: &'a mut Vec<Remark>,
    /// Where the present event begins.
    place: usize,
    state: State,
}

/// The first of [`LATEX_OF_PROSE`] that a text has, with its backslash.
fn latex_command(text: &str) -> Option<&str> {
    let mut commands = text.match_indices('\\').filter_map(|(start, _)| {
        let letters = text[start + 1..].bytes().take_while(u8::is_ascii_alphabetic).count();
        text.get(start..=start + letters)
    });
    commands.find(|command| LATEX_OF_PROSE.contains(&&command[1..]))
}

impl Reader<'_> {
    fn remark(&mut self, text: Rich) {
        if self.remarks.len() < MOST_REMARKS {
            self.remarks.push(Remark::on(self.source[..self.place].matches('\n').count(), text));
        }
    }

    fn event(&mut self, event: Event) {
        match event {
            Event::Start(tag) => self.start(tag),
            Event::End(tag) => self.end(tag),
            Event::Text(text) | Event::Html(text) | Event::InlineHtml(text) => match &mut self.state.code {
                Some(code) => code.push_str(&text),
                None => self.prose(&text),
            },
            Event::Code(text) => self.add(Rich::from(&*text), true),
            Event::InlineMath(source) => self.formula(&source),
            Event::DisplayMath(source) if self.state.table.is_some() => self.formula(&source),
            Event::DisplayMath(source) => {
                self.finish(Kind::Text);
                self.formula(&source);
                self.finish(Kind::Formula);
            }
            Event::SoftBreak => self.words(" "),
            Event::HardBreak => self.finish(Kind::Text),
            Event::Rule => {
                self.finish(Kind::Text);
                self.push(Kind::Break);
            }
            Event::FootnoteReference(_) | Event::TaskListMarker(_) => {}
        }
    }

    fn start(&mut self, tag: Tag) {
        if matches!(
            tag,
            Tag::List(_) | Tag::BlockQuote(_) | Tag::CodeBlock(_) | Tag::Table(_) | Tag::Heading { .. }
        ) {
            self.finish(Kind::Text);
        }
        let state = &mut self.state;
        match tag {
            Tag::List(first) => {
                state.lists.push(first);
                if state.lists.len() == MOST_DEPTH + 1 {
                    self.remark(self.lang.prose_too_deep(MOST_DEPTH));
                }
            }
            Tag::Item => {
                let number = state.lists.last_mut().and_then(|next| next.replace((*next)? + 1));
                state.marker = Some(number.map_or("•".to_owned(), |number| format!("{number}.")));
            }
            Tag::BlockQuote(_) => state.quotations += 1,
            Tag::CodeBlock(_) | Tag::MetadataBlock(_) => state.code = Some(String::new()),
            Tag::Table(_) => state.table = Some(Vec::new()),
            Tag::TableHead | Tag::TableRow => state.table.iter_mut().for_each(|rows| rows.push(Vec::new())),
            Tag::Strong => state.strong += 1,
            Tag::Emphasis => state.emphasized += 1,
            Tag::Link { link_type: pulldown_cmark::LinkType::Email, dest_url, .. } => {
                self.link(&format!("mailto:{dest_url}"))
            }
            Tag::Link { dest_url, .. } => self.link(&dest_url),
            Tag::Image { dest_url, .. } => {
                state.link = safe(&dest_url);
                self.remark(self.lang.prose_image().into());
            }
            _ => {}
        }
    }

    fn end(&mut self, tag: TagEnd) {
        match tag {
            TagEnd::Paragraph | TagEnd::Item | TagEnd::HtmlBlock => self.finish(Kind::Text),
            TagEnd::Heading(level) => self.finish(Kind::Heading(level as usize)),
            TagEnd::List(_) => _ = self.state.lists.pop(),
            TagEnd::BlockQuote(_) => self.state.quotations -= 1,
            TagEnd::CodeBlock => {
                let code = self.state.code.take().unwrap_or_default();
                self.push(Kind::Code(code.lines().map(String::from).collect()));
            }
            TagEnd::MetadataBlock(_) => self.front_matter(),
            TagEnd::TableCell => {
                let cell = std::mem::take(&mut self.state.text);
                if let Some(row) = self.state.table.as_mut().and_then(|rows| rows.last_mut()) {
                    row.push(cell);
                }
            }
            TagEnd::Table => {
                let rows = self.state.table.take().unwrap_or_default();
                self.push(Kind::Table(rows));
            }
            TagEnd::Strong => self.state.strong -= 1,
            TagEnd::Emphasis => self.state.emphasized -= 1,
            TagEnd::Link | TagEnd::Image => self.state.link = None,
            _ => {}
        }
    }

    /// The `key: value` lines that begin a file for Pandoc or a site: the title is a heading, and the others are lines under it.
    fn front_matter(&mut self) {
        for line in self.state.code.take().unwrap_or_default().lines() {
            let known = line
                .split_once(": ")
                .filter(|(key, _)| matches!(*key, "title" | "subtitle" | "author" | "date"));
            self.words(known.map_or(line, |(_, value)| value.trim().trim_matches(['"', '\''])));
            self.finish(if let Some(("title", _)) = known { Kind::Heading(1) } else { Kind::Text });
        }
    }

    fn link(&mut self, address: &str) {
        self.state.link = safe(address);
        if self.state.link.is_none() {
            self.remark(self.lang.prose_link(finita_diagram::text::shorten(address, 40).as_str()));
        }
    }

    /// Text that is pasted from a `.tex` file would be projected with its commands.
    fn prose(&mut self, text: &str) {
        if let Some(command) = latex_command(text) {
            self.remark(self.lang.prose_latex(command));
        }
        self.words(&text.replace('\n', " "));
    }

    fn words(&mut self, text: &str) {
        let face = match (self.state.strong, self.state.emphasized) {
            (0, 0) => Face::Upright,
            (0, _) => Face::Italic,
            _ => Face::Heavy,
        };
        let runs = vec![Run { text: text.to_owned(), face }];
        self.add(Rich(vec![Span { runs, is_math: false, tone: Tone::Plain }]), false);
    }

    /// One that cannot be read is shown as it was typed.
    fn formula(&mut self, source: &str) {
        match formula::set(source) {
            Ok(runs) => self.add(runs.into(), false),
            Err(fault) => {
                self.remark(match fault {
                    Fault::TooLong => self.lang.formula_too_long(formula::LONGEST),
                    Fault::At(found) if found.is_empty() => self.lang.formula_ends().into(),
                    Fault::At(found) => self.lang.formula_unreadable(found.as_str()),
                });
                self.add(Rich::from(format!("${source}$").as_str()), true);
            }
        }
    }

    fn add(&mut self, text: Rich, is_code: bool) {
        let State { text: inlines, link, .. } = &mut self.state;
        match inlines.last_mut() {
            Some(last) if (&last.link, last.is_code) == (&*link, is_code) => {
                last.text = std::mem::take(&mut last.text).then(text)
            }
            _ => inlines.push(Inline { text, link: link.clone(), is_code }),
        }
    }

    /// Ends the paragraph so far, if there is any.
    fn finish(&mut self, kind: Kind) {
        if self.state.table.is_some() {
            return;
        }
        if rich(&self.state.text).to_string().trim().is_empty() {
            return self.state.text.clear();
        }
        self.push(kind);
    }

    fn push(&mut self, kind: Kind) {
        let state = &mut self.state;
        let text = std::mem::take(&mut state.text);
        let marker = state.marker.take();
        let depth = state.lists.len().min(MOST_DEPTH);
        let is_quoted = state.quotations > 0;
        state.paragraphs.push(Paragraph { kind, text, depth, marker, is_quoted });
    }
}

fn safe(address: &str) -> Option<String> {
    let has = |scheme: &&str| address.get(..scheme.len()).is_some_and(|own| own.eq_ignore_ascii_case(scheme));
    SCHEMES.iter().any(has).then(|| address.to_owned())
}
