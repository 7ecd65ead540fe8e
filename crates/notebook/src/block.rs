//! One block of a notebook, and what there is to say about how it was read.

use crate::cutting::Sort;
use crate::question::Setting;
use crate::{Asked, Live, Prose};
use finita_text::{Lang, Rich};
use std::rc::Rc;

#[derive(Clone)]
pub struct Block {
    /// Where it begins, from 1.
    pub line: usize,
    pub(crate) read: Rc<Read>,
}

/// What does not depend on where a block stands, and so outlasts an edit of another.
pub(crate) struct Read {
    pub(crate) source: String,
    content: Content,
    remarks: Vec<Remark>,
}

pub enum Content {
    Prose(Prose),
    Live(Box<Live>),
    Question(Box<Asked>),
    /// It cannot be shown; its remarks say why.
    Broken,
    /// Its automaton is in a file of this name, which has not been given.
    Wanting(String),
}

/// A fault or a guess. Its line counts from the block's first, which is 0.
pub(crate) struct Remark {
    pub(crate) line: usize,
    pub(crate) column: Option<usize>,
    pub(crate) text: Rich,
}

impl Remark {
    pub(crate) fn on(line: usize, text: impl Into<Rich>) -> Self {
        Self { line, column: None, text: text.into() }
    }
}

impl Read {
    /// `question` is given for a fence that is one.
    pub(crate) fn of(source: String, sort: Sort, question: Option<Setting>, lang: Lang) -> Self {
        let mut remarks = Vec::new();
        let content = match (sort, question) {
            (Sort::Prose, _) => Ok(Content::Prose(Prose::read(&source, lang, &mut remarks))),
            (Sort::Fence, Some(setting)) => Asked::read(&source, setting, lang, &mut remarks),
            (Sort::Fence, None) => Live::read(&source, lang, &mut remarks),
            (Sort::UnclosedFence, _) => return Self::broken(source, lang.block_unclosed()),
        };
        let content = content.unwrap_or_else(|fault| {
            remarks.push(fault);
            Content::Broken
        });
        Self { source, content, remarks }
    }

    pub(crate) fn broken(source: String, cause: impl Into<Rich>) -> Self {
        Self { source, content: Content::Broken, remarks: vec![Remark::on(0, cause)] }
    }
}

impl Block {
    pub fn source(&self) -> &str {
        &self.read.source
    }

    pub fn content(&self) -> &Content {
        &self.read.content
    }

    pub fn prose(&self) -> Option<&Prose> {
        if let Content::Prose(prose) = self.content() { Some(prose) } else { None }
    }

    /// What a player shows of it: a picture, a construction, or the automata that a question gives.
    pub fn live(&self) -> Option<&Live> {
        match self.content() {
            Content::Live(live) => Some(live),
            Content::Question(asked) => asked.picture(),
            Content::Prose(_) | Content::Broken | Content::Wanting(_) => None,
        }
    }

    pub fn question(&self) -> Option<&Asked> {
        if let Content::Question(asked) = self.content() { Some(asked) } else { None }
    }

    /// Its faults and guesses, each with its line in the notebook.
    pub fn remarks(&self, lang: Lang) -> Vec<Rich> {
        let placed = |Remark { line, column, text }: &Remark| match column {
            Some(column) => lang.error_at(self.line + line, *column, text.clone()),
            None => lang.error_on_line(self.line + line, text.clone()),
        };
        self.read.remarks.iter().map(placed).collect()
    }

    /// Why it is broken, without its line.
    pub fn cause(&self) -> Option<Rich> {
        Some(self.read.remarks.last().filter(|_| matches!(self.content(), Content::Broken))?.text.clone())
    }

    /// Why its construction cannot be given, with its line.
    pub fn refusal(&self, reason: Rich, lang: Lang) -> Rich {
        lang.error_on_line(self.line, reason)
    }

    /// Whether it is the very same text, read once, wherever that now stands.
    pub fn is_same(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.read, &other.read)
    }
}

impl PartialEq for Block {
    fn eq(&self, other: &Self) -> bool {
        self.line == other.line && self.is_same(other)
    }
}
