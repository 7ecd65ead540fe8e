//! What a question's block holds: an automaton, two, an expression or a list of words.

use crate::block::Remark;
use crate::live::{SOURCES, in_body};
use finita_core::Budget;
use finita_document::{Document, Link, Readings, examples, fa, label, open_all, unpack};
use finita_lesson::{Subject, View, operand_documents, spelling};
use finita_marking::{Ask, Matter, WordList};
use finita_text::{Lang, Rich};

/// The second automaton of a product is made as the block is read, so it has to be small.
const MOST_STATES: usize = 2000;

pub(super) fn level(ask: Ask, level: &str, lang: Lang) -> Result<usize, Rich> {
    if ask.has_key() {
        return Err(lang.question_no_level().into());
    }
    level
        .parse()
        .ok()
        .filter(|level| examples::LEVELS.contains(level))
        .ok_or_else(|| lang.question_bad_count("level", *examples::LEVELS.end()))
}

/// A subject with those of a link's settings that a view reads.
fn subject(document: Document, view: View, link: &Link, lang: Lang) -> Subject {
    let mut subject = Subject::new(Document::default(), lang);
    subject.document = document.into();
    view.follow(link, &mut subject);
    subject
}

fn expression(text: &str, link: &Link, lang: Lang, remarks: &mut Vec<Remark>) -> Result<Matter, Rich> {
    let alphabet =
        label::read_alphabet(link.get("alphabet").unwrap_or_default()).map_err(|error| lang.cause(&error))?;
    let settings = subject(Document::default(), View::FROM_EXPRESSION, link, lang).settings;
    let typed = lang.read_expression(text, &spelling(&settings, &alphabet));
    remarks.extend(typed.doubt.map(|doubt| Remark::on(0, doubt)));
    Ok(Matter::Expression(typed.regex?))
}

fn body(ask: Ask, body: &str, link: &Link, lang: Lang, remarks: &mut Vec<Remark>) -> Result<Matter, Remark> {
    if let Some(list) = WordList::read(body) {
        return Ok(Matter::Words(list));
    }
    let readings = Readings::default().loosely(link.get("spelling") == Some("loose"));
    let contents = open_all(body.as_bytes(), readings).map_err(|error| in_body(&error, lang))?;
    if let ([first, second], Ask::Product) = (contents.found(), ask) {
        remarks.extend(
            first.notices.iter().chain(&second.notices).map(|notice| Remark::on(0, lang.notice(notice))),
        );
        return Ok(Matter::Two([first.document.clone(), second.document.clone()].into()));
    }
    let import = contents.pick(None).map_err(|error| in_body(&error, lang))?;
    remarks.extend(import.notices.iter().map(|notice| Remark::on(0, lang.notice(notice))));
    Ok(import.expression.map_or_else(|| Matter::Automaton(import.document.into()), Matter::Expression))
}

/// A key as a students' copy holds it.
fn packed(key: &str, lang: Lang) -> Result<Matter, Rich> {
    let text = unpack("key", key).map_err(|error| lang.error(&error))?;
    let automaton =
        || fa::read(&text).map(|key| Matter::Automaton(key.into())).map_err(|error| lang.cause(&error));
    WordList::read(&text).map(Matter::Words).map_or_else(automaton, Ok)
}

/// An exercise stands for its key.
fn of_exercise(matter: Matter, ask: Ask) -> Matter {
    match &matter {
        Matter::Automaton(document) if ask.has_key() => document
            .exercise
            .as_ref()
            .map(|exercise| Matter::Automaton(Document::from_nfa(&exercise.key()).into()))
            .unwrap_or(matter),
        _ => matter,
    }
}

/// With the automaton that `second=` names.
fn with_second(first: Matter, link: &Link, lang: Lang) -> Result<Matter, Rich> {
    let mut link = link.clone();
    let document = match first {
        Matter::Automaton(document) => *document,
        Matter::Expression(regex) => {
            link.set("first", &finita_lesson::Source::Expression(&regex.to_string()).write());
            Document::default()
        }
        Matter::Two(_) => return Err(lang.block_two_automata().into()),
        other => return Ok(other),
    };
    let subject = subject(document, Ask::Product.view().unwrap_or(View::PICTURE), &link, lang);
    Ok(Matter::Two(operand_documents(&subject, Budget::states(MOST_STATES))?.into()))
}

pub(super) fn read(
    ask: Ask,
    link: &Link,
    text: &str,
    lang: Lang,
    remarks: &mut Vec<Remark>,
) -> Result<Matter, Remark> {
    let in_words = |text: Rich| Remark::on(0, text);
    let given: Vec<(&str, &str)> =
        SOURCES.into_iter().chain(["key"]).filter_map(|name| Some((name, link.get(name)?))).collect();
    let matter = match (&given[..], text.trim().is_empty()) {
        ([], true) => Matter::Nothing,
        ([], false) => body(ask, text, link, lang, remarks)?,
        ([("expr", text)], true) => expression(text, link, lang, remarks).map_err(in_words)?,
        ([("key", key)], true) => packed(key, lang).map_err(in_words)?,
        ([_], true) => {
            let document = lang.document(link).map_err(|error| in_words(lang.error(&error)))?;
            Matter::Automaton(document.unwrap_or_default().into())
        }
        _ => return Err(in_words(lang.block_two_automata().into())),
    };
    match link.get("second") {
        Some(_) if ask == Ask::Product => with_second(matter, link, lang).map_err(in_words),
        _ => Ok(of_exercise(matter, ask)),
    }
}
