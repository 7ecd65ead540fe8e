//! A question as its author fills it in.

use super::copies::escaped;
use super::is_heeded;
use crate::cutting::fenced;
use crate::live::{SOURCES, parts};
use crate::words::{self, Words};
use crate::{Block, Notebook};
use finita_document::{Document, fa};
use finita_marking::Ask;
use finita_text::Lang;

/// Where a question's key or its given automaton comes from.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Supply {
    #[default]
    Expression,
    /// The block's body: an automaton in any format, or a list of words.
    Text,
    Example,
    /// Each student gets their own.
    Personal,
}

impl Supply {
    pub fn all_for(ask: Ask) -> Vec<Self> {
        let suits = |supply: &Self| match (supply, ask) {
            (Self::Personal, _) => !ask.has_key(),
            (Self::Expression, _) => ask != Ask::ToRegex,
            (Self::Text | Self::Example, _) => ask != Ask::FromRegex,
        };
        [Self::Expression, Self::Text, Self::Example, Self::Personal].into_iter().filter(suits).collect()
    }

    /// The parameter that holds it, and what that is until something is chosen.
    pub fn parameter(self) -> Option<(&'static str, &'static str)> {
        match self {
            Self::Expression => Some(("expr", "")),
            Self::Example => Some(("example", "three-state-epsilon")),
            Self::Personal => Some(("level", "1")),
            Self::Text => None,
        }
    }
}

/// What does not go with its kind or its supply is kept, in case the author turns back, and is not written.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct QuestionForm {
    pub ask: Ask,
    /// Markdown to go before a new question.
    pub task: String,
    pub supply: Supply,
    pub body: String,
    words: Words,
}

impl QuestionForm {
    /// Of a block that is a question, or is meant to be.
    pub fn of(block: &Block) -> Self {
        let (words, body) = parts(block.source());
        let mut form = Self {
            words: words::read(words, Lang::EN).unwrap_or_default(),
            body: body.to_owned(),
            ..Self::default()
        };
        form.ask = Ask::named(form.get("ask")).unwrap_or_default();
        let is_named =
            |supply: &Supply| supply.parameter().is_some_and(|(name, _)| !form.get(name).is_empty());
        let is_seeded = !form.get("seed").is_empty();
        let named = Supply::all_for(form.ask)
            .into_iter()
            .find(is_named)
            .filter(|_| body.trim().is_empty() && !is_seeded);
        form.supply = named.unwrap_or(Supply::Text);
        if let Some(drawing) = block
            .question()
            .and_then(|asked| asked.drawing())
            .filter(|_| named.is_none() && body.trim().is_empty())
        {
            form.body = fa::write(drawing);
        }
        form
    }

    pub fn get(&self, name: &str) -> &str {
        self.words.iter().find(|word| word.0 == name).map_or("", |word| &word.1)
    }

    pub fn set(&mut self, name: &str, value: &str) {
        match self.words.iter_mut().find(|word| word.0 == name) {
            Some(word) => value.clone_into(&mut word.1),
            None => self.words.push((name.to_owned(), value.to_owned())),
        }
    }

    pub fn choose(&mut self, ask: Ask) {
        // `states=` is a number in a design, and a list of names in a closure.
        if (ask == Ask::Closure) != (self.ask == Ask::Closure) {
            self.set("states", "");
        }
        let supplies = Supply::all_for(ask);
        self.ask = ask;
        self.supply = if supplies.contains(&self.supply) { self.supply } else { supplies[0] };
    }

    /// The value of its supply's parameter.
    pub fn supplied(&self) -> &str {
        let Some((name, usual)) = self.supply.parameter() else { return "" };
        Some(self.get(name)).filter(|value| !value.is_empty()).unwrap_or(usual)
    }

    /// Whether its automaton is still to be given.
    pub fn is_empty(&self) -> bool {
        if self.supply == Supply::Text {
            self.body.trim().is_empty()
        } else {
            self.supplied().trim().is_empty()
        }
    }

    /// The text of its block.
    pub fn block(&self) -> String {
        let is_own = |name: &str| match name {
            "ask" | "level" | "key" => false,
            "n" => self.supply == Supply::Example,
            "second" => self.supply != Supply::Personal,
            _ => !SOURCES.contains(&name),
        };
        let is_written = |(name, value): &&(String, String)| {
            is_own(name) && is_heeded(name, self.ask) && !value.trim().is_empty()
        };
        let mut words = vec![("ask".to_owned(), self.ask.name().to_owned())];
        words.extend(self.words.iter().filter(is_written).cloned());
        if self.ask == Ask::Run && self.supply != Supply::Personal && self.get("word").trim().is_empty() {
            words.push(("word".to_owned(), "ε".to_owned()));
        }
        words.extend(
            self.supply
                .parameter()
                .filter(|_| !self.is_empty())
                .map(|(name, _)| (name.to_owned(), self.supplied().to_owned())),
        );
        fenced(
            &words::write(&words),
            if self.supply == Supply::Text { self.body.trim_matches('\n') } else { "" },
        )
    }

    /// Its task and its block.
    pub fn text(&self) -> String {
        Notebook::joined([self.task.as_str(), &self.block()])
    }

    /// A notebook in which to check one's own table for a construction on a document. `settings` are the construction's.
    pub fn self_check(
        ask: Ask,
        title: &str,
        document: &Document,
        settings: impl Fn(&str) -> Option<String>,
    ) -> String {
        let mut form = Self { ask, supply: Supply::Text, body: fa::write(document), ..Self::default() };
        form.task = format!("# {}", escaped(title));
        form.set("points", "0");
        for name in ask.settings().iter().filter(|name| **name != "states") {
            form.set(name, &settings(name).unwrap_or_default());
        }
        form.text()
    }
}
