//! Reading a notebook, with the files that its blocks name.

use crate::console::{Failure, remark};
use crate::input::{Call, about, read};
use finita_document::{Link, Problem};
use finita_notebook::{Linked, Notebook};
use finita_text::Rich;
use std::collections::BTreeSet;
use std::path::{Component, Path};

impl Call<'_> {
    /// The text of the notebook that a text is a link to, if it is one; or else itself.
    pub(crate) fn unlinked(&self, argument: &str, text: String) -> Result<String, Failure> {
        let is_link = text.contains('#') && text.contains('=') && !text.trim().contains(char::is_whitespace);
        if !is_link {
            return Ok(text);
        }
        match Linked::of(&Link::parse(&text)).map_err(|error| self.blame(argument, &error))? {
            Some(Linked::Text(text)) => Ok(text),
            Some(Linked::Class(_)) | None => Err(self.blame(argument, &Problem::EmptyLink.into())),
        }
    }

    /// A file that cannot be had is told of, and its block stays as it is.
    pub(crate) fn notebook(&self, argument: &str, text: &str, student: &str) -> Notebook {
        let mut notebook = Notebook::read_for(student, text, self.lang);
        for name in notebook.wanted().map(String::from).collect::<BTreeSet<String>>() {
            match self.beside(argument, &name).and_then(|bytes| notebook.supplied(&name, &bytes)) {
                Ok(text) => notebook = notebook.with_text(&text),
                Err(cause) => remark(&about(self.path(argument), cause)),
            }
        }
        notebook
    }

    /// A notebook may be someone else's, so it gets only the files in its own folder, and in those within that.
    fn beside(&self, argument: &str, name: &str) -> Result<Vec<u8>, Rich> {
        let path = Path::new(name);
        let lang = self.lang;
        if !path.components().all(|part| matches!(part, Component::Normal(_) | Component::CurDir)) {
            return Err(lang.block_file_elsewhere(name));
        }
        let folder = self.path(argument).parent().filter(|folder| !folder.as_os_str().is_empty());
        read(&folder.unwrap_or(Path::new(".")).join(path))
            .map_err(|error| lang.file_failed(name, self.io_error(&error)))
    }
}
