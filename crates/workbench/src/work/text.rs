//! The text pane: it follows the drawing, and the drawing follows it while it has no errors.

use super::Work;
use finita_document::{Error, Notice, Problem, Readings, fa, open_all};
use finita_editor::Drawn;
use std::{collections::BTreeSet, rc::Rc};

/// In bytes: a longer text is not read a second time at each key, as another format or for a worker.
const LONGEST_TRIED: usize = 200_000;

/// What the text pane holds.
pub(super) enum Text {
    /// The drawing's own text.
    Derived,
    /// What was typed, which the drawing follows, until that changes otherwise.
    Typed(Rc<str>, Rc<[Notice]>),
    /// What was typed and has errors, until it is mended. `sound` is the last text that had none.
    Draft { typed: Rc<str>, sound: Rc<str>, errors: Rc<[Error]>, is_other_format: bool },
}

impl Text {
    /// What is pasted into the text pane may be a whole file of another kind. Its errors as `.fa` then say nothing.
    fn draft(typed: &str, sound: Rc<str>, errors: Vec<Error>) -> Self {
        let opened = (typed.len() <= LONGEST_TRIED).then(|| open_all(typed.as_bytes(), Readings::default()));
        let is_other_format = matches!(opened, Some(Ok(_)));
        let says_what = |error: &Error| {
            matches!(error.problem, Problem::OtherLanguage | Problem::OtherMachine | Problem::NoAutomaton)
        };
        let errors = opened.and_then(Result::err).filter(says_what).map_or(errors, |error| vec![error]);
        Self::Draft { typed: typed.into(), sound, errors: errors.into(), is_other_format }
    }
}

impl Work {
    /// What the text pane shows.
    pub fn text(&self) -> Rc<str> {
        match &self.text {
            Text::Derived => self.version.text(),
            Text::Typed(typed, _) | Text::Draft { typed, .. } => typed.clone(),
        }
    }

    /// The text pane's errors. While there are any, the drawing is the last version that had none.
    pub fn errors(&self) -> Rc<[Error]> {
        match &self.text {
            Text::Draft { errors, .. } => errors.clone(),
            Text::Derived | Text::Typed(..) => Rc::new([]),
        }
    }

    /// The text pane's content, if it has errors.
    pub(crate) fn draft(&self) -> Option<Rc<str>> {
        matches!(self.text, Text::Draft { .. }).then(|| self.text())
    }

    pub(crate) fn type_text(&mut self, typed: &str) {
        let sound = match &self.text {
            Text::Draft { sound, .. } => sound.clone(),
            Text::Derived | Text::Typed(..) => self.text(),
        };
        let read = self.editor.set_text(typed, Readings::default());
        self.text = Text::Derived;
        self.notice_changes();
        self.text = match read {
            Ok(notices) => Text::Typed(typed.into(), notices.into()),
            Err(errors) => Text::draft(typed, sound, errors),
        };
        self.findings.clear();
        self.is_dirty = true;
    }

    /// Shows a typed text while a worker draws it, unless the page had better do that. Tells whether it did.
    pub(crate) fn holds_text(&mut self, typed: &str) -> bool {
        let is_held = typed.len() <= LONGEST_TRIED && self.editor.is_text_drawn_apart(typed);
        if is_held {
            self.text = Text::Typed(typed.into(), Rc::default());
        }
        is_held
    }

    /// Catches up with a text that was held, by a worker's drawing of it or else by drawing it now.
    pub(crate) fn follow_held_text(&mut self, drawn: Option<Drawn>) {
        let typed = self.text();
        let Some(drawn) = drawn else { return self.type_text(&typed) };
        self.editor.take_drawn(drawn);
        self.notice_changes();
        self.text = Text::Typed(typed, Rc::default());
    }

    /// How the typed text was read.
    pub fn text_notices(&self) -> Rc<[Notice]> {
        if let Text::Typed(_, notices) = &self.text { notices.clone() } else { Rc::default() }
    }

    /// Whether the text, which is no `.fa`, would open as a file.
    pub fn is_text_other_format(&self) -> bool {
        matches!(self.text, Text::Draft { is_other_format: true, .. })
    }

    /// Reads the typed text's doubtful signs loosely, and shows the text of what that gives.
    pub(crate) fn loosen_text(&mut self) {
        self.editor.end_typing();
        if self.editor.set_text(&self.text(), Readings::default().loosely(true)).is_ok() {
            self.discard_text();
        }
    }

    /// Drops a text that has errors, and shows the drawing's again.
    pub(crate) fn discard_text(&mut self) {
        self.text = Text::Derived;
        self.findings.clear();
        self.is_dirty = true;
    }

    /// Shows a faulty text for mending, which is not yet a change of the person's own.
    pub(crate) fn offer_draft(&mut self, typed: &str) {
        let errors = fa::parse(typed).1;
        self.text =
            if errors.is_empty() { Text::Derived } else { Text::draft(typed, self.version.text(), errors) };
    }

    /// Shows a changed drawing's text, and after it the lines that were typed since the text was last right.
    pub(super) fn follow_drawing(&mut self) {
        if let Text::Draft { typed, sound, .. } = std::mem::replace(&mut self.text, Text::Derived) {
            let sound: BTreeSet<&str> = sound.lines().collect();
            let own: String =
                typed.lines().filter(|line| !sound.contains(line)).flat_map(|line| [line, "\n"]).collect();
            self.offer_draft(&format!("{}{own}", self.version.text()));
        }
    }
}
