//! The copies that are made of a notebook with questions: the students', and the worked key.

use super::{Asked, WITHHELD, is_heeded};
use crate::cutting::fenced;
use crate::live::{SOURCES, link_of};
use crate::words::{self, Words};
use crate::{Block, Content, Notebook};
use finita_document::{Document, Label, Link, export, fa, label, pack};
use finita_lesson::{Source, View};
use finita_marking::table::{Form, Rows, Slot, Table};
use finita_marking::{Key, Matter, Points};
use finita_text::{Lang, Rich};

/// A key's minimal DFA is drawn up to this many states.
const MOST_DRAWN: usize = 40;

/// Whom a notebook is written out for.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Edition {
    #[default]
    Students,
    WorkedKey,
}

fn word(name: &str, value: &str) -> (String, String) {
    (name.to_owned(), value.to_owned())
}

/// An automaton with nothing in it that is not drawn: its test words, its claims or a key could give an answer away.
fn as_seen(document: &Document) -> Document {
    let mut seen = document.clone();
    (seen.exercise, seen.tests, seen.comments) = Default::default();
    seen.edges.iter_mut().for_each(|edge| edge.comments.clear());
    seen.states.iter_mut().for_each(|state| state.claim = None);
    seen.groups.iter_mut().for_each(|group| group.claim = None);
    seen
}

impl Asked {
    /// Its words that pass, but for those that give its automaton.
    fn words_that(&self, pass: impl Fn(&str) -> bool) -> Words {
        let is_source = |name: &str| SOURCES.contains(&name) || matches!(name, "key" | "n" | "level");
        self.words.iter().filter(|word| !is_source(&word.0) && pass(&word.0)).cloned().collect()
    }

    /// A key that can be checked against is there as its minimal DFA, with no name and no drawing of its author's.
    fn for_students(&self, source: &str) -> String {
        let question = &self.question;
        let Some(design) = question.design().filter(|_| question.ask.has_key()) else {
            let is_written = !SOURCES
                .iter()
                .any(|name| matches!(*name, "example" | "seed") && self.link.get(name).is_some());
            let hidden = self.drawing().filter(|drawing| is_written && as_seen(drawing) != **drawing);
            return hidden.map_or_else(
                || source.to_owned(),
                |drawing| crate::live::with_body(&self.words, &fa::write(&as_seen(drawing))),
            );
        };
        let mut words = self.words_that(|name| {
            is_heeded(name, question.ask) && !matches!(name, "alphabet" | "plus" | "spelling")
        });
        let symbols: Vec<Label> = design.alphabet.iter().cloned().map(Label::Symbol).collect();
        words.extend((!symbols.is_empty()).then(|| word("alphabet", &label::write(&symbols))));
        let key = design.key.as_ref().filter(|_| question.is_checked).map(|key| match key {
            Key::Language(dfa) => fa::write_without_layout(&Document::from_nfa(dfa)),
            Key::Words(list) => list.write(),
        });
        words.extend(key.map(|key| word("key", &pack(&key))));
        fenced(&words::write(&words), "")
    }

    /// A link to the construction that works it.
    pub fn construction_link(&self) -> Option<Link> {
        let (words, body) = self.construction()?;
        let mut link = link_of(&words);
        link.set("v1", &pack(&body));
        Some(link)
    }

    /// The words and the body of that construction's block.
    fn construction(&self) -> Option<(Words, String)> {
        let ask = self.question.ask;
        let mut words = vec![word("view", self.question.ask.view()?.name())];
        let is_shared = |name: &&&str| !matches!(**name, "second" | "states");
        words.extend(
            ask.settings().iter().filter(is_shared).filter_map(|name| Some(word(name, self.link.get(name)?))),
        );
        let body = match &self.question.given {
            Matter::Automaton(document) => fa::write(document),
            Matter::Two(both) => {
                words.push(word("second", &Source::Packed(&pack(&fa::write(&both[1]))).write()));
                fa::write(&both[0])
            }
            Matter::Expression(regex) => {
                words.push(word("expr", &format!("{regex:#}")));
                words.extend(self.words_that(|name| name == "alphabet"));
                String::new()
            }
            Matter::Nothing | Matter::Words(_) => return None,
        };
        Some((words, body))
    }

    fn key(&self, lang: Lang) -> Vec<String> {
        let key = self
            .question
            .design()
            .and_then(|design| design.key.as_ref())
            .filter(|_| self.question.ask.has_key());
        match (&self.matter, key) {
            _ if self.question.lacks_key() || self.is_sealed() => vec![lang.key_absent().to_owned()],
            (Matter::Automaton(drawing), Some(_)) => vec![fenced("", &fa::write(drawing))],
            (Matter::Expression(regex), Some(Key::Language(dfa))) => {
                let picture = (dfa.states().len() <= MOST_DRAWN)
                    .then(|| fenced("", &fa::write_without_layout(&Document::from_nfa(dfa))));
                [escaped(&regex.to_string())].into_iter().chain(picture).collect()
            }
            (_, Some(Key::Words(list))) => {
                let words = |verdict: bool| {
                    let own = list
                        .words()
                        .filter(|entry| entry.1 == verdict)
                        .map(|entry| if entry.0.is_empty() { "ε" } else { entry.0 });
                    escaped(&own.collect::<Vec<_>>().join(", "))
                };
                vec![
                    format!("{}: {}", lang.must_accept(), words(true)),
                    format!("{}: {}", lang.must_reject(), words(false)),
                ]
            }
            _ => Vec::new(),
        }
    }

    /// What follows it in the worked key.
    fn worked(&self, lang: Lang) -> Vec<String> {
        if self.awaits_name() {
            return Vec::new();
        }
        let tables =
            self.question.construction().into_iter().flat_map(|own| own.forms().into_iter().zip(own.model()));
        let tables = tables.map(|(form, table)| markdown(&form, &table, lang));
        let heading = format!("**{}**", escaped(&lang.key_heading(self.name.as_str()).to_string()));
        [heading]
            .into_iter()
            .chain(self.key(lang))
            .chain(tables)
            .chain(self.construction().map(|(words, body)| fenced(&words::write(&words), &body)))
            .collect()
    }
}

/// A text that Markdown shows as it is.
pub(super) fn escaped(text: &str) -> String {
    // A backslash before a bracket would begin mathematics.
    let sign = |sign: char| {
        if sign.is_ascii_punctuation() && !"(),{}".contains(sign) {
            format!("&#{};", u32::from(sign))
        } else {
            sign.into()
        }
    };
    text.replace(char::is_control, " ").chars().map(sign).collect()
}

fn markdown(form: &Form, table: &Table, lang: Lang) -> String {
    let head = [&form.corner].into_iter().chain(&form.columns).map(Rich::to_string).collect();
    let row = |(index, row): (usize, &finita_marking::table::Row)| {
        let (name, slots) = match &form.rows {
            Rows::Own { .. } => {
                let marks = [(row.is_start, "→ "), (row.accepts, "* ")]
                    .map(|(is_on, mark)| if is_on { mark } else { "" });
                (marks.concat() + &row.name, &[][..])
            }
            Rows::Numbered { .. } => (index.to_string(), &[][..]),
            Rows::Given(rows) => (rows[index].name.to_string(), &rows[index].slots[..]),
        };
        let cell = |column: usize| match (slots.get(column), row.cell(column)) {
            (Some(Slot::Verdict), Slot::YES) => lang.answer_yes(),
            (Some(Slot::Verdict), _) => lang.answer_no(),
            (_, text) => text,
        };
        [name].into_iter().chain((0..form.columns.len()).map(|column| cell(column).to_owned())).collect()
    };
    if form.columns.is_empty() {
        return String::new();
    }
    export::markdown(
        &[head].into_iter().chain(table.rows.iter().enumerate().map(row)).collect::<Vec<Vec<String>>>(),
    )
}

impl Block {
    /// Whether it may hold a key that cannot be told from the rest, since it cannot be read.
    pub fn is_faulty_question(&self) -> bool {
        match self.content() {
            Content::Broken | Content::Wanting(_) => self
                .source()
                .lines()
                .any(|line| super::is_meant(line) || (line.contains("finita") && line.contains("ask="))),
            Content::Prose(_) | Content::Live(_) | Content::Question(_) => false,
        }
    }

    /// If it is a question or is meant to be, its text with another automaton.
    pub fn with_drawing(&self, drawing: &Document) -> Option<String> {
        super::is_meant(self.source())
            .then(|| crate::live::supplied(self.source(), &fa::write(drawing), Lang::EN))
    }

    /// Its text as students may see it.
    pub fn for_students(&self) -> String {
        match self.question() {
            Some(asked) => asked.for_students(self.source()),
            None if self.is_faulty_question() => fenced(&format!("ask={WITHHELD}"), ""),
            None => self.source().to_owned(),
        }
    }
}

impl Notebook {
    /// Whether any block is a question, or is meant to be.
    pub fn has_questions(&self) -> bool {
        self.blocks().iter().any(|block| block.question().is_some() || block.is_faulty_question())
    }

    /// Whether it is there to be answered: it has questions, and no construction to step.
    pub fn is_worksheet(&self) -> bool {
        self.has_questions()
            && self.blocks().iter().filter_map(Block::live).all(|live| live.view() == View::PICTURE)
    }

    /// Whether a key has been packed or left out, as is done for students.
    pub fn is_students_copy(&self) -> bool {
        self.questions().any(|(_, asked)| asked.is_sealed() || asked.question.lacks_key())
    }

    pub fn points(&self) -> Points {
        self.questions().map(|(_, asked)| asked.question.points).sum()
    }

    /// Its text for someone. One with no question is the same for all.
    pub fn edition(&self, edition: Edition) -> String {
        if !self.has_questions() {
            return self.text().to_string();
        }
        let with_key = |block: &Block| {
            [
                vec![block.source().to_owned()],
                block.question().map(|asked| asked.worked(self.lang())).unwrap_or_default(),
            ]
            .concat()
        };
        let sources: Vec<String> = match edition {
            Edition::Students => self.blocks().iter().map(Block::for_students).collect(),
            Edition::WorkedKey => self.blocks().iter().flat_map(with_key).collect(),
        };
        Self::joined(sources.iter().map(String::as_str))
    }

    /// What a students' copy reveals, and whether a question had to be left out of it.
    pub fn disclosure(&self) -> Vec<Rich> {
        let lang = self.lang();
        let names = |pass: fn(&finita_marking::Question) -> bool| -> Vec<Rich> {
            self.questions()
                .filter(|(_, asked)| pass(&asked.question))
                .map(|(_, asked)| asked.name.as_str().into())
                .collect()
        };
        let revealed = names(|own| own.ask.has_key() && own.is_checked);
        let hidden = names(|own| own.ask.has_key() && !own.is_checked);
        let given = names(|own| !own.ask.has_key() && !own.is_checked);
        let faulty = self
            .blocks()
            .iter()
            .filter(|block| block.is_faulty_question())
            .map(|block| lang.copy_withholds(block.line));
        let told = [
            (!revealed.is_empty()).then(|| lang.copy_reveals(revealed.len(), lang.list(revealed.clone()))),
            (!hidden.is_empty()).then(|| lang.copy_hides(hidden.len(), lang.list(hidden.clone()))),
            (!given.is_empty()).then(|| lang.copy_gives().into()),
        ];
        faulty.chain(told.into_iter().flatten()).collect()
    }
}
