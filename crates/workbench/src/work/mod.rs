//! The open document: its editor, its text pane, and what is known about its place in the library.

mod text;

use crate::errand::{Prepared, Spelled};
use crate::library::Record;
use crate::trail::Trail;
use finita_document::{Document, Error, Import, Link, Readings, examples, fa, pack};
use finita_editor::Editor;
use finita_marking::Finding;
use finita_text::{Lang, Rich};
use std::{cell::OnceCell, rc::Rc};
use text::Text;

/// The parameters by which a link names a built-in document.
const NAMING: [&str; 5] = ["example", "n", "exercise", "seed", "level"];

/// The file that the document came from, while there is something to say about how it was read.
pub struct Imported {
    pub name: String,
    pub readings: Readings,
    pub import: Import,
    pub(crate) bytes: Vec<u8>,
}

/// A committed document, and what is derived from it on demand.
struct Version {
    document: Rc<Document>,
    text: OnceCell<Rc<str>>,
    stored: OnceCell<Rc<str>>,
    link: OnceCell<Link>,
}

impl Version {
    fn of(editor: &Editor) -> Self {
        Self {
            document: editor.document().clone(),
            text: OnceCell::new(),
            stored: OnceCell::new(),
            link: OnceCell::new(),
        }
    }

    fn stored(&self) -> Rc<str> {
        self.stored.get_or_init(|| fa::write(&self.document).into()).clone()
    }

    fn link(&self) -> &Link {
        self.link.get_or_init(|| link_to(&pack(&self.stored())))
    }

    fn text(&self) -> Rc<str> {
        self.text.get_or_init(|| fa::write_without_layout(&self.document).into()).clone()
    }
}

fn link_to(packed: &str) -> Link {
    let mut link = Link::default();
    link.set("v1", packed);
    link
}

pub struct Work {
    pub(crate) editor: Editor,
    /// Its id in the library. An example or a linked document has one from the first, though it is saved only
    /// once it changes, so that earlier entries of the history still lead to it then.
    id: String,
    /// The ids that it had before it was saved as a copy.
    former_ids: Vec<String>,
    /// What this tab last read or wrote under `id`; `None` until it is saved. Anything else there is another tab's work.
    pub(crate) base: Option<Record>,
    /// The short link that names it, while it is still a built-in document.
    named: Option<Link>,
    /// What the last check of an exercise found, until the drawing changes.
    pub(crate) findings: Vec<Finding>,
    /// The hints that have been given since that check.
    pub(crate) hints: Vec<Rich>,
    pub(crate) imported: Option<Imported>,
    pub(crate) trail: Trail,
    text: Text,
    version: Version,
    /// Whether it has changed since it was last saved.
    is_dirty: bool,
}

/// What the page reads.
impl Work {
    pub fn editor(&self) -> &Editor {
        &self.editor
    }

    /// The committed document.
    pub fn document(&self) -> &Rc<Document> {
        self.editor.document()
    }

    pub fn id(&self) -> &str {
        &self.id
    }

    pub fn findings(&self) -> &[Finding] {
        &self.findings
    }

    /// The latest hint, while the drawing is as it was.
    pub fn hint(&self) -> Option<&Rich> {
        self.hints.last().filter(|_| !self.findings.is_empty())
    }

    pub fn imported(&self) -> Option<&Imported> {
        self.imported.as_ref()
    }

    /// Its n, while it is the example that comes in sizes.
    pub fn size(&self) -> Option<usize> {
        (self.example()? == examples::FAMILY).then(|| self.document().states.len() - 1)
    }
}

impl Work {
    pub(crate) fn new(id: String, document: Document, lang: Lang) -> Self {
        Self::in_editor(id, Editor::new(document, lang))
    }

    pub(crate) fn prepared(id: String, Prepared { drawn, spelled }: Prepared, lang: Lang) -> Self {
        let Spelled { stored, without_layout, packed } = spelled;
        let editor = Editor::of(drawn, lang);
        let version = Version {
            document: editor.document().clone(),
            text: without_layout.into(),
            stored: stored.into(),
            link: link_to(&packed).into(),
        };
        Self { version, ..Self::in_editor(id, editor) }
    }

    fn in_editor(id: String, editor: Editor) -> Self {
        Self {
            version: Version::of(&editor),
            editor,
            id,
            former_ids: Vec::new(),
            base: None,
            named: None,
            findings: Vec::new(),
            hints: Vec::new(),
            imported: None,
            trail: Trail::default(),
            text: Text::Derived,
            is_dirty: false,
        }
    }

    /// The built-in document that a link names.
    pub(crate) fn named(id: String, link: &Link, lang: Lang) -> Self {
        let mut named = Link::default();
        for (name, value) in NAMING.into_iter().filter_map(|name| Some((name, link.get(name)?))) {
            named.set(name, value);
        }
        Self {
            named: Some(named),
            ..Self::new(id, lang.document(link).ok().flatten().unwrap_or_default(), lang)
        }
    }

    /// A document of the library.
    pub(crate) fn stored(id: &str, record: &Record, lang: Lang) -> Result<Self, Error> {
        Ok(Self::new(id.to_owned(), fa::read(&record.text)?, lang).based_on(record.clone()))
    }

    /// The same, as a document of the library that was read from this record.
    pub(crate) fn based_on(mut self, record: Record) -> Self {
        self.take_base(record);
        self
    }

    /// The same, to be saved as it is.
    pub(crate) fn kept(self) -> Self {
        Self { is_dirty: true, ..self }
    }

    /// The link that names it, while it is still a built-in document.
    pub(crate) fn name(&self) -> Option<&Link> {
        self.named.as_ref()
    }

    pub(crate) fn example(&self) -> Option<&str> {
        self.name()?.get("example")
    }

    pub(crate) fn has_had_id(&self, id: &str) -> bool {
        self.id == id || self.former_ids.iter().any(|former| former == id)
    }

    pub(crate) fn move_to(&mut self, id: String) {
        self.former_ids.push(std::mem::replace(&mut self.id, id));
    }

    /// A link to the document alone.
    pub(crate) fn link(&self) -> Link {
        self.name().unwrap_or_else(|| self.version.link()).clone()
    }

    /// Catches up with the editor, if that has committed another document.
    fn notice_changes(&mut self) {
        if Rc::ptr_eq(&self.version.document, self.editor.document()) {
            return;
        }
        self.version = Version::of(&self.editor);
        self.trail = std::mem::take(&mut self.trail).kept_for(self.editor.document());
        self.follow_drawing();
        self.findings.clear();
        self.is_dirty = true;
    }

    /// What there is to save, if it has changed. It is then no longer a built-in document.
    pub(crate) fn take_changes(&mut self) -> Option<Record> {
        self.notice_changes();
        if !std::mem::take(&mut self.is_dirty) {
            return None;
        }
        self.named = None;
        Some(self.record())
    }

    pub(crate) fn record(&self) -> Record {
        let is_current = Rc::ptr_eq(&self.version.document, self.document());
        let text = if is_current { self.version.stored() } else { fa::write(self.document()).into() };
        Record { text, draft: self.draft() }
    }

    /// Takes over a version that another tab has saved, as a step that can be undone.
    pub(crate) fn adopt(&mut self, document: Document, record: Record) {
        self.editor.adopt(document);
        self.notice_changes();
        self.take_base(record);
    }

    fn take_base(&mut self, record: Record) {
        let draft = record.draft.clone();
        self.offer_draft(draft.as_deref().unwrap_or_default());
        self.base = Some(record);
        self.is_dirty = false;
        // What an earlier release could not read may be right by now.
        if let Some(draft) = draft.filter(|draft| !draft.trim().is_empty() && self.draft().is_none()) {
            self.type_text(&draft);
        }
    }
}
