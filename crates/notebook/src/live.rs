//! A `finita` block: an automaton, and the view of it that its words ask for.

use crate::block::{Content, Remark};
use crate::cutting::{Fence, fenced};
use crate::words::{self, Words};
use finita_core::Budget;
use finita_diagram::layout;
use finita_document::{Document, Error, Link, Readings, fa, open, pack};
use finita_lesson::stage::Wishes;
use finita_lesson::{Control, Input, Page, Source, Subject, View};
use finita_marking::Matter;
use finita_text::{Lang, Notation, Rich, SWITCHES};
use std::cell::OnceCell;
use std::rc::Rc;

/// The parameters that give a block's automaton, each of which excludes the others and a body.
pub(crate) const SOURCES: [&str; 6] = ["example", "seed", "text", "v1", "expr", "file"];
/// The others that any block may have.
const GENERAL: [&str; 10] =
    ["view", "step", "n", "level", "input", "result", "notation", "spelling", "alphabet", "plus"];
/// An expression's NFA is made as the block is read, so it has to be small.
const MOST_STATES: usize = 2000;

pub struct Live {
    view: View,
    words: Words,
    link: Link,
    document: Rc<Document>,
    /// The document with a place for every state, which takes time.
    subject: OnceCell<Subject>,
}

/// A fence's words, and its body.
pub(crate) fn parts(source: &str) -> (&str, &str) {
    let (first, rest) = source.split_once('\n').unwrap_or((source, ""));
    (
        Fence::of(first).and_then(Fence::words).unwrap_or_default(),
        rest.rsplit_once('\n').map_or("", |(body, _)| body),
    )
}

pub(crate) fn link_of(words: &Words) -> Link {
    let mut link = Link::default();
    words.iter().for_each(|(name, value)| link.set(name, value));
    link
}

fn is_general(name: &str) -> bool {
    SOURCES.contains(&name)
        || GENERAL.contains(&name)
        || SWITCHES.iter().any(|switch| switch.parameter == name)
}

/// Whether a value can be that of one of the general parameters.
fn suits(name: &str, value: &str) -> bool {
    match name {
        "step" | "n" | "level" => value.parse::<u64>().is_ok(),
        "input" | "result" => matches!(value, "diagram" | "table"),
        "spelling" => matches!(value, "loose" | "literal"),
        "notation" => Notation::PRESETS.iter().any(|preset| preset.0 == value),
        _ => SWITCHES
            .iter()
            .all(|switch| switch.parameter != name || switch.ways.iter().any(|way| way.0 == value)),
    }
}

/// What a lesson has to say of the doubtful signs in its expressions.
fn doubts(controls: &[Control]) -> impl Iterator<Item = Rich> {
    controls.iter().filter_map(|control| {
        if let Input::Doubt(text, _) = &control.input { Some(text.clone()) } else { None }
    })
}

/// An error in a body, whose first line is the block's second.
pub(crate) fn in_body(error: &Error, lang: Lang) -> Remark {
    Remark {
        line: error.line,
        column: Some(error.column).filter(|&column| column > 0),
        text: lang.cause(error),
    }
}

impl Live {
    /// The picture of what a question gives, if that is automata. Of the question's words it takes those on how to show it.
    pub(crate) fn of_given(given: &Matter, words: &Words) -> Option<Self> {
        let is_manner = |name: &str| {
            matches!(name, "input" | "notation") || SWITCHES.iter().any(|switch| switch.parameter == name)
        };
        let mut words: Words = words.iter().filter(|word| is_manner(&word.0)).cloned().collect();
        let document = match given {
            Matter::Automaton(document) => Document::clone(document),
            Matter::Two(both) => {
                words.push(("second".to_owned(), Source::Packed(&pack(&fa::write(&both[1]))).write()));
                both[0].clone()
            }
            Matter::Nothing | Matter::Expression(_) | Matter::Words(_) => return None,
        };
        Some(Self {
            view: View::PICTURE,
            link: link_of(&words),
            words,
            document: document.into(),
            subject: OnceCell::new(),
        })
    }

    pub(crate) fn read(source: &str, lang: Lang, remarks: &mut Vec<Remark>) -> Result<Content, Remark> {
        let (words, body) = parts(source);
        let in_words = |text: Rich| Remark::on(0, text);
        let words = words::read(words, lang).map_err(in_words)?;
        let link = link_of(&words);

        let view = match link.get("view") {
            None | Some("draw") => View::PICTURE,
            Some(name) => View::named(name).ok_or_else(|| {
                in_words(lang.block_unknown_view(
                    name,
                    View::all().map(View::name).collect::<Vec<_>>().join(", ").as_str(),
                ))
            })?,
        };
        let given: Vec<&str> = SOURCES.into_iter().filter(|name| link.get(name).is_some()).collect();
        let document = match (&given[..], body.trim().is_empty()) {
            ([], true) => return Err(in_words(lang.block_no_automaton().into())),
            ([], false) => Self::body(body, &link, lang, remarks)?,
            (["file"], true) => {
                let name = link.get("file").unwrap_or_default();
                remarks.push(in_words(lang.block_wants_file(name)));
                return Ok(Content::Wanting(name.to_owned()));
            }
            (["expr"], true) if !view.needs_document() => Document::default(),
            (["expr"], true) => Self::expression(&link, lang, remarks).map_err(in_words)?,
            ([_], true) => {
                lang.document(&link).map_err(|error| in_words(lang.error(&error)))?.unwrap_or_default()
            }
            _ => return Err(in_words(lang.block_two_automata().into())),
        };
        let live = Self { view, words, link, document: document.into(), subject: OnceCell::new() };
        remarks.extend(live.unheeded(lang).into_iter().map(in_words));
        Ok(Content::Live(live.into()))
    }

    fn body(body: &str, link: &Link, lang: Lang, remarks: &mut Vec<Remark>) -> Result<Document, Remark> {
        let readings = Readings::default().loosely(link.get("spelling") == Some("loose"));
        let import = open(body.as_bytes(), readings).map_err(|error| in_body(&error, lang))?;
        remarks.extend(import.notices.iter().map(|notice| Remark::on(0, lang.notice(notice))));
        Ok(import.document)
    }

    /// The NFA that the lesson on expressions builds.
    fn expression(link: &Link, lang: Lang, remarks: &mut Vec<Remark>) -> Result<Document, Rich> {
        let mut link = link.clone();
        let mut subject = Subject::new(Document::default(), lang);
        link.remove(Page::SETTING);
        View::FROM_EXPRESSION.follow(&link, &mut subject);
        remarks.extend(doubts(&View::FROM_EXPRESSION.controls(&subject)).map(|doubt| Remark::on(0, doubt)));
        Ok(View::FROM_EXPRESSION.open(&subject, Budget::states(MOST_STATES))?.result().unwrap_or_default())
    }

    fn controls(&self, view: View, lang: Lang) -> Vec<Control> {
        let mut subject = Subject::new(Document::default(), lang);
        subject.document = self.document.clone();
        view.follow(&self.link, &mut subject);
        view.controls(&subject)
    }

    /// Its words that nothing reads, and its values that are none of those that a setting has.
    fn unheeded(&self, lang: Lang) -> Vec<Rich> {
        let controls = self.controls(self.view, lang);
        let doubt = |(name, value): &(String, String)| match controls
            .iter()
            .find(|control| control.setting == name)
        {
            Some(control) if !control.input.allows(value) => {
                Some(lang.block_bad_value(value.as_str(), name.as_str()))
            }
            None if !is_general(name) => Some(lang.block_unheeded(name.as_str())),
            None if !suits(name, value) => Some(lang.block_bad_value(value.as_str(), name.as_str())),
            _ => None,
        };
        self.words.iter().filter_map(doubt).chain(doubts(&controls)).collect()
    }

    /// [`View::PICTURE`] if it has no `view=`.
    pub fn view(&self) -> View {
        self.view
    }

    pub fn page(&self) -> Page {
        Page::ALL
            .into_iter()
            .find(|page| self.link.get(Page::SETTING) == Some(page.value()))
            .unwrap_or(Page::Steps)
    }

    /// The views that it could have, [`View::PICTURE`] first.
    pub fn views(&self) -> impl Iterator<Item = View> {
        let has_expression = self.link.get("expr").is_some();
        let fits = move |view: &View| view.needs_document() || has_expression || *view == self.view;
        [View::PICTURE].into_iter().chain(View::all().filter(fits))
    }

    /// Its text, which is `source`, with another view or page. It keeps the words that mean something there.
    pub fn turned_to(&self, source: &str, view: View, page: Page, lang: Lang) -> String {
        let controls = self.controls(view, lang);
        let is_kept = |(name, value): &&(String, String)| match name.as_str() {
            "view" | "step" | Page::SETTING => false,
            name => {
                is_general(name) || controls.iter().any(|own| own.setting == name && own.input.allows(value))
            }
        };
        let mut words: Words = self.words.iter().filter(is_kept).cloned().collect();
        if view != View::PICTURE {
            words.push(("view".to_owned(), view.name().to_owned()));
            words.extend((page != Page::Steps).then(|| (Page::SETTING.to_owned(), page.value().to_owned())));
        }
        fenced(&words::write(&words), parts(source).1)
    }

    /// The setting that its lesson has typed into it, such as a run's word.
    pub fn typed_control(&self, lang: Lang) -> Option<Control> {
        let is_typed = |control: &Control| matches!(control.input, Input::Text(_) | Input::States(_));
        self.controls(self.view, lang).into_iter().find(is_typed)
    }

    /// Its text, which is `source`, with another value for that setting. An empty one leaves the lesson its own.
    pub fn with_typed(&self, source: &str, value: &str, lang: Lang) -> Option<String> {
        let setting = self.typed_control(lang)?.setting;
        let mut words: Words =
            self.words.iter().filter(|(name, _)| name != setting && name != "step").cloned().collect();
        words.extend((!value.is_empty()).then(|| (setting.to_owned(), value.to_owned())));
        Some(fenced(&words::write(&words), parts(source).1))
    }

    /// Its words, as a link has them.
    pub fn link(&self) -> &Link {
        &self.link
    }

    /// Its automaton, whose states may have no places yet.
    pub fn document(&self) -> &Rc<Document> {
        &self.document
    }

    pub fn wishes(&self) -> Wishes {
        Wishes::of(&self.link)
    }

    /// The step at which it begins. A number past the end means the last.
    pub fn first_step(&self) -> usize {
        self.link
            .get("step")
            .and_then(|step| step.parse::<u64>().ok())
            .map_or(0, |step| step.min(u64::from(u32::MAX)) as usize)
    }

    /// What its lesson is about. A notation of its own wins over the reader's.
    pub fn subject(&self, lang: Lang) -> Subject {
        let placed = self.subject.get_or_init(|| {
            let mut document = Document::clone(&self.document);
            layout::complete(&mut document);
            Subject::new(document, lang)
        });
        let mut subject =
            Subject { lang: lang.with(Notation::of(&self.link).unwrap_or(lang.notation)), ..placed.clone() };
        self.view.follow(&self.link, &mut subject);
        subject
    }

    /// Its automaton, its construction and its page, for an outline or a slide.
    pub fn title(&self, lang: Lang) -> String {
        let own = Some(self.document.title.as_str()).filter(|title| !title.is_empty());
        let own = own.or(self.link.get("expr")).unwrap_or_default();
        let page = Some(self.page()).filter(|page| *page != Page::Steps);
        let view = (self.view != View::PICTURE || own.is_empty()).then(|| self.view.title(lang));
        let parts = [Some(own).filter(|own| !own.is_empty()), view, page.map(|page| page.title(lang))];
        parts.into_iter().flatten().collect::<Vec<_>>().join(" · ")
    }

    /// Its words, but for those that its title and its picture tell, and one that has a `field`.
    pub fn settings(&self, field: Option<&str>) -> String {
        let is_told = |name: &str| {
            SOURCES.contains(&name) || ["view", Page::SETTING].contains(&name) || Some(name) == field
        };
        words::write(&self.words.iter().filter(|(name, _)| !is_told(name)).cloned().collect::<Words>())
    }

    /// The text of a block. `name` is the link that names a built-in automaton, and `screen` has the view and its settings.
    pub fn write(document: &Document, name: Option<&Link>, screen: &Link, controls: &[Control]) -> String {
        let pick = |link: &Link, names: &mut dyn Iterator<Item = &str>| -> Words {
            names.filter_map(|name| Some((name.to_owned(), link.get(name)?.to_owned()))).collect()
        };
        let named = name
            .map(|name| pick(name, &mut ["example", "n", "seed", "level"].into_iter()))
            .unwrap_or_default();
        let settings = controls.iter().map(|control| control.setting);
        let shown = pick(screen, &mut ["view"].into_iter().chain(settings).chain(["input", "result"]));
        let needs_document = screen.get("view").and_then(View::named).is_none_or(View::needs_document);
        if !needs_document || !named.is_empty() {
            return fenced(
                &words::write(&[if needs_document { named } else { Words::new() }, shown].concat()),
                "",
            );
        }
        // An exercise's key is not for the class to see.
        let mut document = document.clone();
        document.exercise = None;
        fenced(&words::write(&shown), &fa::write(&document))
    }

    /// The text of another block, with what a screen cannot say taken from this one: its notation, and in the same view its
    /// first step and its caption.
    pub fn completing(&self, source: &str) -> String {
        let (words, body) = parts(source);
        let link = link_of(&words::read(words, Lang::EN).unwrap_or_default());
        let is_same_view = link.get("view").and_then(View::named).unwrap_or(View::PICTURE) == self.view
            && link.get(Page::SETTING) == self.link.get(Page::SETTING);
        let is_kept = |(name, _): &&(String, String)| match name.as_str() {
            "step" | "caption" => is_same_view,
            name => name == "notation" || SWITCHES.iter().any(|switch| switch.parameter == name),
        };
        let kept = words::write(&self.words.iter().filter(is_kept).cloned().collect::<Words>());
        fenced(format!("{words} {kept}").trim(), body)
    }
}

/// A block's words, but for those that give its automaton, around a body.
pub(crate) fn with_body(words: &Words, body: &str) -> String {
    let is_kept = |(name, _): &&(String, String)| {
        !SOURCES.contains(&name.as_str()) && !matches!(name.as_str(), "n" | "level" | "key")
    };
    fenced(&words::write(&words.iter().filter(is_kept).cloned().collect::<Words>()), body)
}

/// The text of a block that wants a file, with what is in that as its body.
pub(crate) fn supplied(source: &str, body: &str, lang: Lang) -> String {
    with_body(&words::read(parts(source).0, lang).unwrap_or_default(), body)
}
