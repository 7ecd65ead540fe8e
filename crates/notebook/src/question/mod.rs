//! A `finita` block with `ask=`: a question, and the picture of what it gives.

mod copies;
mod form;
mod matter;

pub use copies::Edition;
pub use form::{QuestionForm, Supply};

use crate::Live;
use crate::block::{Content, Remark};
use crate::live::{SOURCES, link_of, parts};
use crate::words::{self, Words};
use finita_document::{Document, Link};
use finita_marking::{Ask, Matter, Question, own_matter};
use finita_text::{Lang, Rich, SWITCHES};
use std::rc::Rc;

/// The parameters that any question may have, beside those that give its automaton.
const GENERAL: [&str; 12] = [
    "ask", "name", "points", "check", "level", "n", "key", "alphabet", "plus", "spelling", "input",
    "notation",
];
const LONGEST_NAME: usize = 40;
/// What `ask=` says in a students' copy, in the place of a question that could not be read.
const WITHHELD: &str = "none";

pub struct Asked {
    /// Its own, or else its number.
    pub name: String,
    pub question: Rc<Question>,
    /// Its place among the questions, from 1.
    pub(crate) number: usize,
    words: Words,
    link: Link,
    matter: Matter,
    /// Where each student gets their own: how hard that is, and whether it is known whose this is.
    personal: Option<(usize, bool)>,
    picture: Option<Live>,
}

/// What a question is read with.
#[derive(Clone, Copy)]
pub(crate) struct Setting<'a> {
    pub(crate) number: usize,
    pub(crate) student: &'a str,
}

/// Whether a fence is meant to be a question, even if it cannot be read.
pub(crate) fn is_meant(source: &str) -> bool {
    let words = parts(source).0;
    words::read(words, Lang::EN)
        .map_or_else(|_| words.contains("ask="), |words| words.iter().any(|word| word.0 == "ask"))
}

fn kind(link: &Link, lang: Lang) -> Result<Ask, Rich> {
    let name = link.get("ask").unwrap_or_default();
    Ask::named(name).ok_or_else(|| match name {
        WITHHELD => lang.question_withheld().into(),
        _ => lang.question_unknown_kind(name, Ask::ALL.map(Ask::name).join(", ").as_str()),
    })
}

fn is_heeded(name: &str, ask: Ask) -> bool {
    SOURCES.contains(&name)
        || GENERAL.contains(&name)
        || ask.settings().contains(&name)
        || SWITCHES.iter().any(|switch| switch.parameter == name)
}

impl Asked {
    pub(crate) fn read(
        source: &str,
        setting: Setting,
        lang: Lang,
        remarks: &mut Vec<Remark>,
    ) -> Result<Content, Remark> {
        let (words, body) = parts(source);
        let in_words = |text: Rich| Remark::on(0, text);
        let words = words::read(words, lang).map_err(in_words)?;
        let mut link = link_of(&words);
        let ask = kind(&link, lang).map_err(in_words)?;
        let name = link.get("name").map_or_else(|| setting.number.to_string(), |name| name.trim().to_owned());
        if !name.contains(char::is_alphanumeric) || name.chars().count() > LONGEST_NAME {
            return Err(in_words(lang.question_bad_name(LONGEST_NAME)));
        } else if let Some(file) = link.get("file").filter(|_| body.trim().is_empty()) {
            remarks.push(in_words(lang.block_wants_file(file)));
            return Ok(Content::Wanting(file.to_owned()));
        }
        let unheeded = words.iter().filter(|word| !is_heeded(&word.0, ask));
        remarks.extend(unheeded.map(|word| in_words(lang.question_unheeded(word.0.as_str()))));

        let matter = matter::read(ask, &link, body, lang, remarks)?;
        let level = link.get("level").filter(|_| matches!(matter, Matter::Nothing));
        let personal = level.map(|level| matter::level(ask, level, lang)).transpose().map_err(in_words)?;
        let matter =
            personal.map_or(matter, |level| personalized(ask, level, &name, setting.student, &mut link));
        let question = Question::new(ask, &link, &matter, lang).map_err(in_words)?;
        let personal = personal.map(|level| (level, !setting.student.trim().is_empty()));
        let picture =
            Live::of_given(&question.given, &words).filter(|_| personal.is_none_or(|(_, is_named)| is_named));
        let asked = Self {
            name,
            question: question.into(),
            number: setting.number,
            words,
            link,
            matter,
            personal,
            picture,
        };
        Ok(Content::Question(asked.into()))
    }

    /// The automata that are given, if any are.
    pub fn picture(&self) -> Option<&Live> {
        self.picture.as_ref()
    }

    /// Whether its key is packed, as in a students' copy. Such a key is used, and never shown.
    pub fn is_sealed(&self) -> bool {
        self.link.get("key").is_some()
    }

    /// Whether each student gets their own.
    pub fn is_personal(&self) -> bool {
        self.personal.is_some()
    }

    /// Whether nothing can be shown until the student's name is known.
    pub fn awaits_name(&self) -> bool {
        self.personal.is_some_and(|(_, is_named)| !is_named)
    }

    /// The question as one student has it.
    pub fn for_student(&self, student: &str, lang: Lang) -> Result<Rc<Question>, Rich> {
        let Some((level, _)) = self.personal else { return Ok(self.question.clone()) };
        let ask = self.question.ask;
        let mut link = link_of(&self.words);
        let matter = personalized(ask, level, &self.name, student, &mut link);
        Question::new(ask, &link, &matter, lang).map(Rc::new)
    }

    /// The automaton that its author wrote, key or given, if it is one that a canvas can hold.
    pub fn drawing(&self) -> Option<&Document> {
        match &self.matter {
            _ if self.is_personal() || self.is_sealed() => None,
            Matter::Automaton(document) => Some(document),
            Matter::Two(both) if self.link.get("second").is_some() => Some(&both[0]),
            _ => None,
        }
    }

    /// The key as its author wrote it, if that is an expression.
    pub fn key_expression(&self, lang: Lang) -> Option<Rich> {
        self.matter.expression(lang).filter(|_| self.question.ask.has_key())
    }

    /// "3." or "1a.", as it stands before the task.
    pub fn label(&self) -> String {
        format!("{}.", self.name.trim_end_matches('.'))
    }
}

fn personalized(ask: Ask, level: usize, name: &str, student: &str, link: &mut Link) -> Matter {
    let (matter, word) = own_matter(ask, level, name, student);
    if link.get("word").is_none() {
        link.set("word", &word);
    }
    matter
}

/// A name as files are matched against it: its runs of letters and of digits, without case or leading zeros.
pub fn name_parts(name: &str) -> Vec<String> {
    let (mut parts, mut before): (Vec<String>, Option<bool>) = (Vec::new(), None);
    for sign in finita_document::normalize(name).to_lowercase().chars() {
        let is_digit = sign.is_alphanumeric().then(|| sign.is_ascii_digit());
        match parts.last_mut() {
            _ if is_digit.is_none() => {}
            Some(part) if before == is_digit && part == "0" => *part = sign.into(),
            Some(part) if before == is_digit => part.push(sign),
            _ => parts.push(sign.into()),
        }
        before = is_digit;
    }
    parts
}
