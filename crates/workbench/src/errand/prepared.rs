//! A document with all that opening it takes: its layout, its picture, its texts and its link.

use finita_document::{
    Contents, Document, Error, Import, Link, Readings, fa, normalize, open_all, pack, unpack,
};
use finita_editor::Drawn;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// In bytes. The page reads a shorter text, to see whether it is slow to draw; a packed one may hold twenty times its length.
const LONG_TEXT: usize = 60_000;
const LONG_PACKED: usize = 8_000;

#[derive(Serialize, Deserialize)]
pub(crate) struct Prepared {
    pub(crate) drawn: Drawn,
    pub(crate) spelled: Spelled,
}

/// The ways in which a document is written.
#[derive(Serialize, Deserialize)]
pub(crate) struct Spelled {
    pub(crate) stored: Rc<str>,
    pub(crate) without_layout: Rc<str>,
    /// As a link's `v1=`.
    pub(crate) packed: String,
}

impl Prepared {
    pub(crate) fn new(document: Document) -> Self {
        let drawn = Drawn::new(document);
        let stored = fa::write(drawn.document());
        let spelled = Spelled {
            packed: pack(&stored),
            stored: stored.into(),
            without_layout: fa::write_without_layout(drawn.document()).into(),
        };
        Self { drawn, spelled }
    }
}

/// Where a document of Finita's own is written.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub(crate) enum Source {
    Stored(Rc<str>),
    Packed(String),
    Typed { text: String, is_loose: bool },
}

impl Source {
    /// A built-in document is none.
    pub(crate) fn of(link: &Link) -> Option<Self> {
        let typed = |text: &str| Self::Typed {
            text: text.to_owned(),
            is_loose: link.get("spelling") == Some("loose"),
        };
        link.get("v1").map(|packed| Self::Packed(packed.to_owned())).or_else(|| link.get("text").map(typed))
    }

    /// The document, unless it has an error or a notice.
    pub(super) fn read(&self) -> Option<Document> {
        match self {
            Self::Stored(text) => fa::read(text).ok(),
            Self::Packed(packed) => fa::read(&unpack("v1", packed).ok()?).ok(),
            Self::Typed { text, is_loose } => {
                let (import, errors) = fa::read_lines(text, Readings::default().loosely(*is_loose));
                (errors.is_empty() && import.notices.is_empty()).then_some(import.document)
            }
        }
    }

    pub(crate) fn is_slow(&self) -> bool {
        let is_long = match self {
            Self::Stored(text) => text.len() > LONG_TEXT,
            Self::Packed(packed) => packed.len() > LONG_PACKED,
            Self::Typed { text, .. } => text.len() > LONG_TEXT,
        };
        is_long || self.read().is_some_and(|document| Drawn::is_slow(&document))
    }
}

/// What a file holds.
#[derive(Serialize, Deserialize)]
pub(crate) enum Reading {
    /// The import has given its document up to be prepared.
    One(Box<Import>, Box<Prepared>),
    Several(Contents),
}

impl Reading {
    pub(crate) fn of(name: &str, bytes: &[u8]) -> Result<Self, Error> {
        let contents = open_all(bytes, Readings::default())?;
        if contents.found().len() > 1 {
            return Ok(Self::Several(contents));
        }
        let mut import = contents.pick(None)?;
        let document = Self::titled(std::mem::take(&mut import.document), name);
        Ok(Self::One(import.into(), Prepared::new(document).into()))
    }

    /// Names a document after its file, if it has no title.
    pub(crate) fn titled(mut document: Document, name: &str) -> Document {
        if document.title.is_empty() {
            document.title = normalize(name.rsplit_once('.').map_or(name, |(stem, _)| stem));
        }
        document
    }

    pub(crate) fn is_slow(bytes: &[u8]) -> bool {
        let is_slow_to_draw =
            |contents: Contents| matches!(contents.found(), [import] if Drawn::is_slow(&import.document));
        bytes.len() > LONG_TEXT || open_all(bytes, Readings::default()).is_ok_and(is_slow_to_draw)
    }
}
