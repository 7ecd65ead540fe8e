//! What one step looks like, with no word of how it is put on a screen.

use crate::{Cell, Change, Figure, Script, Table};
use finita_diagram::Tone;
use finita_text::{Lang, Rich};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

#[derive(Clone, Default)]
pub struct Frame {
    /// From left to right: the input, the working, the result.
    pub panes: Vec<Pane>,
    pub formulas: Vec<Rich>,
    pub sentence: Rich,
    /// The conclusion, on the last step.
    pub outcome: Option<Outcome>,
    /// A definition or a proof, which stands in place of formulas and a sentence.
    pub script: Option<Script>,
}

impl Frame {
    pub(crate) fn new(panes: impl Into<Vec<Pane>>, Explanation { formulas, sentence }: Explanation) -> Self {
        Self { panes: panes.into(), formulas, sentence, ..Self::default() }
    }
}

/// What is said under the panes.
#[derive(Clone, Default)]
pub(crate) struct Explanation {
    pub(crate) formulas: Vec<Rich>,
    pub(crate) sentence: Rich,
}

impl Explanation {
    pub(crate) fn new(formulas: impl IntoIterator<Item = Rich>, sentence: impl Into<Rich>) -> Self {
        Self { formulas: formulas.into_iter().collect(), sentence: sentence.into() }
    }

    /// The same, with another sentence after its own.
    pub(crate) fn and(self, more: impl Into<Rich>) -> Self {
        Self { sentence: self.sentence.and(more), ..self }
    }
}

/// What a pane is to its lesson, which decides what gives way on a small screen.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Role {
    /// What the steps are about.
    Input,
    #[default]
    Working,
    Result,
    /// It is good to have at hand.
    Aside,
}

/// It has at most one figure or table, and any number of other blocks.
#[derive(Clone, Default)]
pub struct Pane {
    pub role: Role,
    pub title: Rich,
    pub note: Rich,
    /// Whether the note asks for a click on the figure.
    pub(crate) is_inviting: bool,
    pub blocks: Vec<Block>,
}

impl Pane {
    pub(crate) fn new(title: impl Into<Rich>, blocks: impl IntoIterator<Item = Block>) -> Self {
        Self { title: title.into(), blocks: blocks.into_iter().collect(), ..Self::default() }
    }

    /// A pane that holds a table, and has its name.
    pub(crate) fn of_table(table: Table) -> Self {
        Self::new(Rich::from(table.name.as_str()), [Block::Table(table)])
    }

    pub(crate) fn playing(self, role: Role) -> Self {
        Self { role, ..self }
    }

    pub fn figure(&self) -> Option<&Figure> {
        self.blocks
            .iter()
            .find_map(|block| if let Block::Figure(figure) = block { Some(figure) } else { None })
    }

    pub fn table(&self) -> Option<&Table> {
        self.blocks.iter().find_map(|block| if let Block::Table(table) = block { Some(table) } else { None })
    }

    pub(crate) fn titled(self, title: impl Into<Rich>) -> Self {
        Self { title: title.into(), ..self }
    }

    pub(crate) fn noting(self, note: impl Into<Rich>) -> Self {
        Self { note: note.into(), is_inviting: false, ..self }
    }

    pub(crate) fn inviting(self, note: &str) -> Self {
        Self { note: note.into(), is_inviting: true, ..self }
    }
}

/// A figure shares its drawing and a table makes its rows on demand, so neither can be serialized as it is.
#[derive(Clone, Serialize, Deserialize)]
pub enum Block {
    #[serde(skip)]
    Figure(Figure),
    #[serde(skip)]
    Table(Table),
    /// Values with their names.
    Facts(Vec<(Rich, Rich)>),
    /// Short items that flow like words, such as a legend.
    Flow(Vec<Rich>),
    /// Pieces of one line, which may break between them.
    Chain(Vec<Rich>),
    /// A word's symbols, in squares.
    Tape(Vec<Cell>),
    Text(Rich),
    /// A long expression: its beginning, and all of it, which is folded away.
    Folded(Rich, Rc<str>),
}

impl Block {
    /// Whether it is neither figure nor table.
    pub(crate) fn is_passage(&self) -> bool {
        !matches!(self, Self::Figure(_) | Self::Table(_))
    }
}

#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Outcome {
    pub tone: Tone,
    pub text: Rich,
    pub offers: Vec<Offer>,
}

impl Outcome {
    pub(crate) fn new(tone: Tone, text: impl Into<Rich>) -> Self {
        Self { tone, text: text.into(), offers: Vec::new() }
    }

    /// The end of a construction, whose result can be opened.
    pub(crate) fn made(text: impl Into<Rich>, lang: Lang) -> Self {
        Self::new(Tone::Plain, text).offering(lang.open_result(), Action::OpenResult)
    }

    pub(crate) fn offering(mut self, label: impl Into<Rich>, action: Action) -> Self {
        self.offers.push(Offer { label: label.into(), action });
        self
    }
}

/// A button.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Offer {
    pub label: Rich,
    pub action: Action,
}

/// What a lesson asks the page to do. Views go by their names in links.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Action {
    Set(Change),
    /// Changes a setting, and goes on to the next step.
    Advance(Change),
    /// Goes to another view, with a setting changed.
    Show {
        view: String,
        change: Change,
    },
    /// Opens the lesson's result as a new document.
    OpenResult,
    /// Goes on to another construction, with the lesson's result as its input.
    Continue {
        view: String,
    },
    /// Makes the lesson's result the answer to the exercise that it began in.
    Answer,
    OpenExample {
        example: String,
        view: String,
    },
    Copy(String),
}

impl Action {
    /// Runs a word, as it is typed, on the open document.
    pub fn run(word: &str) -> Self {
        Self::Show { view: "run".to_owned(), change: crate::settings::WORD.change_to(word) }
    }
}
