//! A notebook: its text, its blocks, and the text that each edit gives.

use crate::block::Read;
use crate::cutting::{self, Fence};
use crate::question::{self, Setting, name_parts};
use crate::{Asked, Block, Content, Kind, live};
use finita_document::{Import, Readings, decoded, fa, open};
use finita_marking::WordList;
use finita_text::{Lang, Rich};
use std::collections::BTreeMap;
use std::ops::Range;
use std::rc::Rc;

#[derive(Clone)]
pub struct Notebook {
    text: Rc<str>,
    lang: Lang,
    /// Whose questions it has, where each student gets their own; empty if that is not known.
    student: Rc<str>,
    blocks: Vec<Block>,
}

/// A text without a byte order mark, and with one kind of line end.
fn plain(text: &str) -> String {
    text.trim_start_matches('\u{feff}').replace("\r\n", "\n").replace('\r', "\n")
}

impl Notebook {
    /// In bytes.
    pub const LONGEST: usize = 1_000_000;
    pub const MOST_BLOCKS: usize = 500;

    /// Reads any text. What is past a limit is kept, as one block that says so.
    pub fn read(text: &str, lang: Lang) -> Self {
        Self::read_for("", text, lang)
    }

    /// Like [`Self::read`], with a student's own questions.
    pub fn read_for(student: &str, text: &str, lang: Lang) -> Self {
        Self { text: "".into(), lang, student: student.into(), blocks: Vec::new() }.with_text(text)
    }

    /// Another text, of which the blocks that this one has too are not read again.
    #[must_use]
    pub fn with_text(&self, text: &str) -> Self {
        let text = plain(text);
        let lang = self.lang;
        let lines: Vec<&str> = text.lines().collect();
        let known: BTreeMap<&str, &Block> = self.blocks.iter().map(|block| (block.source(), block)).collect();
        let mut blocks = Vec::new();
        let mut length = 0;
        let mut questions = 0;
        let mut names = BTreeMap::new();
        for (range, sort) in cutting::blocks(&lines, Self::MOST_BLOCKS) {
            let line = range.start + 1;
            let source = lines[range.clone()].join("\n");
            length += source.len();
            if blocks.len() == Self::MOST_BLOCKS || length > Self::LONGEST {
                let limit = lang.notebook_too_long(Self::MOST_BLOCKS, Self::LONGEST / 1_000_000);
                blocks
                    .push(Block { line, read: Read::broken(lines[range.start..].join("\n"), limit).into() });
                break;
            }
            let is_question = sort != cutting::Sort::Prose && question::is_meant(&source);
            questions += usize::from(is_question);
            let is_alike = |block: &&&Block| match block.content() {
                Content::Broken => false,
                Content::Question(asked) => asked.number == questions,
                Content::Prose(_) | Content::Live(_) | Content::Wanting(_) => true,
            };
            let setting = is_question.then_some(Setting { number: questions, student: &self.student });
            let earlier = known.get(source.as_str()).filter(is_alike).map(|block| block.read.clone());
            let block =
                Block { line, read: earlier.unwrap_or_else(|| Read::of(source, sort, setting, lang).into()) };
            // Files are matched by names, so those must differ in more than their punctuation.
            let named_first =
                block.question().map(|asked| *names.entry(name_parts(&asked.name)).or_insert(line));
            blocks.push(match named_first.filter(|&first| first != line) {
                Some(first) => Block {
                    line,
                    read: Read::broken(block.source().to_owned(), lang.question_name_taken(first)).into(),
                },
                None => block,
            });
        }
        Self { text: text.as_str().into(), lang, student: self.student.clone(), blocks }
    }

    pub fn student(&self) -> &str {
        &self.student
    }

    /// Its questions, each with the number of its block.
    pub fn questions(&self) -> impl DoubleEndedIterator<Item = (usize, &Asked)> + Clone {
        self.blocks.iter().enumerate().filter_map(|(index, block)| Some((index, block.question()?)))
    }

    /// Whether a text is a notebook, and not merely one automaton in a fence.
    pub fn is_meant(text: &str) -> bool {
        let text = plain(text);
        let lines: Vec<&str> = text.lines().collect();
        let blocks = cutting::blocks(&lines, Self::MOST_BLOCKS);
        let mut words = blocks.iter().filter_map(|block| Fence::of(lines[block.0.start])?.words());
        words.any(|words| !words.is_empty() || blocks.len() > 1)
    }

    pub fn text(&self) -> &Rc<str> {
        &self.text
    }

    /// The language that its examples and remarks are in.
    pub fn lang(&self) -> Lang {
        self.lang
    }

    pub fn blocks(&self) -> &[Block] {
        &self.blocks
    }

    /// Its first heading.
    pub fn title(&self) -> Option<Rich> {
        self.blocks.iter().find_map(|block| Some(block.prose()?.heading()?.1))
    }

    /// The title of any text, found without reading its automata.
    pub fn title_of(text: &str, lang: Lang) -> Option<String> {
        let lines: Vec<&str> = text.lines().collect();
        let blocks = cutting::blocks(&lines, Self::MOST_BLOCKS).into_iter();
        let mut prose =
            blocks.filter(|block| block.1 == cutting::Sort::Prose).map(|block| lines[block.0].join("\n"));
        prose.find_map(|source| Some(Self::read(&source, lang).title()?.to_string()))
    }

    /// Any text with another title in place of the heading that it begins with, or before all else.
    pub fn retitled(text: &str, title: &str) -> String {
        let text = text.trim_start_matches('\n');
        let rest =
            if text.starts_with("# ") { text.split_once('\n').map_or("", |(_, rest)| rest) } else { text };
        Self::joined([&format!("# {}", title.replace(['\n', '\r'], " ")), rest])
    }

    /// The heading that a block stands under.
    pub fn heading_over(&self, block: usize) -> Option<Rich> {
        self.blocks.iter().take(block + 1).rev().find_map(|block| Some(block.prose()?.heading()?.1))
    }

    /// Whether a block begins with the answer to a question: a quotation ends the block above, and a rule holds this text back.
    pub fn begins_with_answer(&self, block: usize) -> bool {
        let paragraphs = |block: usize| Some(self.blocks.get(block)?.prose()?.paragraphs.as_slice());
        let above = block.checked_sub(1).and_then(paragraphs).and_then(<[_]>::last);
        let Some([rule, text, ..]) = paragraphs(block) else { return false };
        let is_plain = text.kind == Kind::Text && !text.is_quoted && text.depth == 0;
        above.is_some_and(|question| question.is_quoted) && rule.kind == Kind::Break && is_plain
    }

    pub(crate) fn joined<'a>(sources: impl IntoIterator<Item = &'a str>) -> String {
        let sources = sources.into_iter().filter(|source| !source.trim().is_empty());
        sources.map(|source| format!("{}\n", source.trim_matches('\n'))).collect::<Vec<_>>().join("\n")
    }

    /// Like `joined`, with a rule before any prose that would otherwise become part of the block above.
    pub(crate) fn kept_apart<'a>(sources: impl IntoIterator<Item = &'a str>) -> String {
        let mut parts: Vec<&str> = Vec::new();
        for source in sources
            .into_iter()
            .filter(|source| !source.trim().is_empty())
            .map(|source| source.trim_matches('\n'))
        {
            if parts.last().is_some_and(|before| cutting::would_merge(before, source)) {
                parts.push("---");
            }
            parts.push(source);
        }
        Self::joined(parts)
    }

    /// Its text with some blocks, perhaps none, replaced.
    pub fn spliced(&self, blocks: Range<usize>, source: &str) -> String {
        let sources = || self.blocks.iter().map(Block::source);
        Self::kept_apart(sources().take(blocks.start).chain([source]).chain(sources().skip(blocks.end)))
    }

    /// How many lines would come before a text that was put in at a block.
    pub fn lines_before(&self, block: usize, source: &str) -> usize {
        let whole = self.spliced(block..self.blocks.len(), source);
        let own = source.trim_matches('\n');
        let blank = source.len() - source.trim_start_matches('\n').len();
        whole.lines().count().saturating_sub(own.lines().count() + blank)
    }

    /// Any text with a block after it.
    pub fn appended(text: &str, source: &str) -> String {
        Self::joined([text, source])
    }

    /// The names of the files that its blocks want.
    pub fn wanted(&self) -> impl Iterator<Item = &str> {
        self.blocks.iter().filter_map(|block| {
            if let Content::Wanting(name) = block.content() { Some(name.as_str()) } else { None }
        })
    }

    /// Its text with the automaton of a file in each block that wants it.
    pub fn supplied(&self, name: &str, bytes: &[u8]) -> Result<String, Rich> {
        let failed = |error| self.lang.file_failed(name, self.lang.error(&error));
        let text = decoded(bytes).map_err(failed)?.0;
        let import = WordList::read(&text)
            .is_none()
            .then(|| open(bytes, Readings::default()))
            .transpose()
            .map_err(failed)?;
        // A file that needed guesses goes in as it is, so that its block goes on telling of them.
        let is_plain = |import: &Import| import.notices.is_empty() && import.expression.is_none();
        let body = import.filter(is_plain).map_or(text, |import| fa::write(&import.document));
        let source = |block: &Block| match block.content() {
            Content::Wanting(wanted) if wanted == name => live::supplied(block.source(), &body, self.lang),
            _ => block.source().to_owned(),
        };
        Ok(Self::joined(self.blocks.iter().map(source).collect::<Vec<_>>().iter().map(String::as_str)))
    }
}
