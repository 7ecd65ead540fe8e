use crate::console::{Failure, remark};
use clap::ArgMatches;
use finita_core::{Budget, Nfa, OverBudget};
use finita_document::{Contents, Document, Error, Limit, Readings, Remark, decoded, open_all};
use finita_text::{Lang, Rich};
use std::io::{self, ErrorKind, Read};
use std::{fs::File, mem::ManuallyDrop, path::Path, path::PathBuf};

/// One run of a command: its arguments, and the language to answer in.
pub(crate) struct Call<'a> {
    pub(crate) arguments: &'a ArgMatches,
    pub(crate) lang: Lang,
}

impl Call<'_> {
    pub(crate) fn texts(&self, name: &str) -> impl Iterator<Item = &String> {
        self.arguments.get_many(name).into_iter().flatten()
    }

    pub(crate) fn budget(&self) -> Budget {
        self.arguments.get_one("max-states").map_or_else(Budget::default, |&states| Budget::states(states))
    }

    /// What is in the file that an argument names.
    pub(crate) fn bytes(&self, name: &str) -> Result<Vec<u8>, Failure> {
        Ok(read(self.path(name)).map_err(|error| about(self.path(name), self.io_error(&error)))?)
    }

    /// The same as text, in any encoding.
    pub(crate) fn text(&self, name: &str) -> Result<String, Failure> {
        let (text, notices) = decoded(&self.bytes(name)?).map_err(|error| self.blame(name, &error))?;
        notices.iter().for_each(|notice| remark(&about(self.path(name), self.lang.notice(notice))));
        Ok(text)
    }

    /// All the automata in it.
    pub(crate) fn contents(&self, name: &str) -> Result<Contents, Failure> {
        open_all(&self.bytes(name)?, self.readings()).map_err(|error| self.blame(name, &error))
    }

    /// Which of a file's automata to take. Of two files, the second goes by the last `--pick`, and one that holds a
    /// single automaton needs none.
    fn pick(&self, name: &str, count: usize) -> Option<usize> {
        let mut picks = self.arguments.get_many::<usize>("pick").into_iter().flatten().copied();
        match name {
            "A" | "B" if count == 1 => None,
            "B" => picks.next_back(),
            _ => picks.next(),
        }
    }

    /// The document in the file that an argument names.
    pub(crate) fn document(&self, name: &str) -> Result<Document, Failure> {
        self.document_in(name, &self.bytes(name)?)
    }

    /// The same, from bytes that have been read already, as standard input can be only once.
    pub(crate) fn document_in(&self, name: &str, bytes: &[u8]) -> Result<Document, Failure> {
        let path = self.path(name);
        let contents = open_all(bytes, self.readings()).map_err(|error| self.blame(name, &error))?;
        let pick = self.pick(name, contents.found().len());
        let import = contents.pick(pick).map_err(|error| self.blame(name, &error))?;
        let is_first = import.notices.iter().any(|notice| notice.remark == Remark::FirstOfSeveral);
        let others = self.lang.other_readings(&import.notices, import.origin, self.readings());
        let hints = others
            .iter()
            .filter(|other| !other.1.is_empty())
            .map(|other| format!("{}: {}", other.0, other.1).as_str().into());
        for message in import
            .notices
            .iter()
            .map(|notice| self.lang.notice(notice))
            .chain(hints)
            .chain(is_first.then(|| self.lang.cli_pick_hint().into()))
        {
            remark(&about(path, message));
        }
        Ok(import.document)
    }

    pub(crate) fn readings(&self) -> Readings {
        let mut readings = Readings::default();
        readings.long_is_symbol = self.texts("long-labels").next().map(|reading| reading == "symbol");
        readings.is_literal = self.arguments.get_flag("literal");
        readings.loosely(self.arguments.get_flag("loose"))
    }

    pub(crate) fn nfa(&self, name: &str) -> Result<Nfa, Failure> {
        // The process ends soon, and a large document has many small parts to free.
        let document = ManuallyDrop::new(self.document(name)?);
        document.to_nfa().map_err(|error| self.blame(name, &error))
    }

    pub(crate) fn io_error(&self, error: &io::Error) -> Rich {
        io_error(error, self.lang)
    }

    pub(crate) fn over(&self, over: OverBudget) -> Rich {
        self.lang.over_budget(over).and(if let OverBudget::States(_) = over {
            self.lang.cli_raise_limit()
        } else {
            ""
        })
    }

    pub(crate) fn path(&self, name: &str) -> &Path {
        self.arguments.get_one(name).map_or(Path::new("-"), PathBuf::as_path)
    }

    pub(crate) fn blame(&self, name: &str, error: &Error) -> Failure {
        about(self.path(name), self.lang.error(error)).into()
    }
}

pub(crate) fn io_error(error: &io::Error, lang: Lang) -> Rich {
    match error.kind() {
        ErrorKind::NotFound => lang.io_not_found().into(),
        ErrorKind::PermissionDenied => lang.io_denied().into(),
        ErrorKind::IsADirectory => lang.io_folder().into(),
        _ => error.to_string().as_str().into(),
    }
}

pub(crate) fn about(path: &Path, message: Rich) -> Rich {
    Rich::from(format!("{}: ", path.display()).as_str()).then(message)
}

/// At most one byte more than the limit, which is enough to refuse it.
pub(crate) fn read(path: &Path) -> io::Result<Vec<u8>> {
    read_up_to(Limit::Bytes.value(), path)
}

pub(crate) fn read_up_to(longest: usize, path: &Path) -> io::Result<Vec<u8>> {
    let is_link = |text: &&str| text.contains('#') && text.contains('=') && !path.exists();
    if let Some(link) = path.to_str().filter(is_link) {
        return Ok(link.into());
    }
    let source: Box<dyn Read> =
        if path == Path::new("-") { Box::new(io::stdin()) } else { Box::new(File::open(path)?) };
    let mut bytes = Vec::new();
    source.take(longest as u64 + 1).read_to_end(&mut bytes).map(|_| bytes)
}
