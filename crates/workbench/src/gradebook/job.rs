//! The files that are to be marked, as they go to a worker.

use finita_gradebook::{Pile, Run, budget};
use finita_notebook::Notebook;
use finita_text::Rich;
use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;

#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct Upload {
    /// Within the folder that is graded.
    pub(crate) path: String,
    pub(crate) bytes: Result<ByteBuf, Rich>,
    /// Whether it is a zip of the whole class, and not of one student.
    pub(crate) is_class: bool,
}

pub(crate) fn begin(notebook: &Notebook, uploads: Vec<Upload>) -> Result<Run, Rich> {
    let lang = notebook.lang();
    let mut pile = Pile::new(notebook.lang());
    for Upload { path, bytes, is_class } in uploads {
        let bytes = bytes.map(ByteBuf::into_vec);
        if is_class {
            bytes
                .and_then(|bytes| pile.add_zip(bytes))
                .map_err(|cause| lang.file_failed(path.as_str(), cause))?;
        } else {
            pile.add_file(&path, || bytes);
        }
    }
    Run::new(notebook, pile, budget())
}
