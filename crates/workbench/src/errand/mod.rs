//! Work that is done once and may take long: reading, laying out and exporting. It needs nothing of the workbench, so
//! a worker can do it; `actions/errands.rs` sends it there, and takes what comes back.

mod order;
mod prepared;

pub(crate) use order::{Made, Matter, Order};
pub(crate) use prepared::{Prepared, Reading, Source, Spelled};

use finita_document::Document;
use finita_editor::Drawn;
use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;
use std::rc::Rc;

#[derive(Serialize, Deserialize)]
pub(crate) enum Errand {
    Prepare(Source),
    Read { name: String, bytes: ByteBuf },
    Tidy(Rc<Document>),
    Export(Order),
}

#[derive(Serialize, Deserialize)]
pub(crate) enum Outcome {
    /// `None` if there is something to say about the source, which the page then reads for itself.
    Prepared(Option<Prepared>),
    Read(Result<Reading, finita_document::Error>),
    Tidied(Drawn),
    Exported(Result<Made, finita_text::Rich>),
}

impl Errand {
    pub(crate) fn run(self) -> Outcome {
        match self {
            Self::Prepare(source) => Outcome::Prepared(source.read().map(Prepared::new)),
            Self::Read { name, bytes } => Outcome::Read(Reading::of(&name, &bytes)),
            Self::Tidy(document) => Outcome::Tidied(Drawn::tidied(Rc::unwrap_or_clone(document))),
            Self::Export(order) => Outcome::Exported(order.fulfil()),
        }
    }
}
