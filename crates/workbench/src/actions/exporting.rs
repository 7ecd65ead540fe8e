//! Exporting the automaton, the step on screen, or the whole construction.

use crate::player::page_budget;
use crate::{Delivery, Effect, ExportRequest, Handover, Scope, TextFile, Workbench};
use finita_export::{Export, Format, Options, Publishing};
use finita_lesson::Page;
use finita_notebook::Edition;
use finita_text::Rich;

/// A notice tells of this many faults in a notebook.
const MOST_TOLD: usize = 3;

impl Workbench {
    pub(crate) fn export(&mut self, request: &ExportRequest) {
        let ExportRequest { format, is_png, handover, .. } = *request;
        let (title, Export { text, warning }) = match self.make_export(request) {
            Ok(made) => made,
            Err(cause) => return self.fail(cause),
        };
        let mut file = TextFile::titled(&title, if is_png { "png" } else { format.extension() }, text);
        if (format, handover) == (Format::Csv, Handover::Download) {
            file = file.for_spreadsheets();
        }
        let copied = if handover == Handover::Copy { self.lang.copied() } else { "" };
        let remark = Rich::from(copied).and(warning.unwrap_or_default());
        self.effects.push(Effect::Deliver(Delivery { file, is_png, handover, remark }));
    }

    /// The file's title, and its content.
    fn make_export(
        &self,
        ExportRequest { scope, format, fonts, .. }: &ExportRequest,
    ) -> Result<(String, Export), Rich> {
        let lang = self.lang;
        let font = |name: &str| fonts.iter().find(|font| font.0 == name).map(|font| font.1.clone());
        if let Some(reader) = self.reader() {
            let notebook = reader.notebook().with_text(&reader.text());
            let edition = if *scope == Scope::WorkedKey { Edition::WorkedKey } else { Edition::Students };
            let mut publishing = Publishing::new(&notebook, edition, lang, &font, page_budget());
            let text = publishing.write(*format);
            let warning = publishing.remarks.into_iter().take(MOST_TOLD).reduce(Rich::and);
            // Slides and notes are both `.tex` files.
            let own = if edition == Edition::WorkedKey {
                format!("{} {}", lang.key_file(), reader.title(lang))
            } else {
                reader.title(lang)
            };
            let title = own + if *format == Format::Beamer { " beamer" } else { "" };
            return Ok((title, Export { text, warning }));
        }
        let Some(player) = self.player().filter(|_| *scope != Scope::Automaton) else {
            return Ok((self.title().to_owned(), format.automaton(self.work.document(), lang, &font)?));
        };
        let view = player.view();
        let title = if view.needs_document() {
            format!("{}, {}", self.title(), view.title(lang))
        } else {
            view.title(lang).to_owned()
        };
        let title = match player.page() {
            Page::Steps => title,
            page => format!("{title}, {}", page.title(lang).to_lowercase()),
        };
        let options = Options { lang, wishes: self.wishes.lasting(), fonts: &font };
        if *scope == Scope::Lesson {
            let lesson = player.copy_of_lesson(format.extent(), 0)?;
            let export = format.lesson(lesson.as_ref(), &title, options);
            return Ok((title, export));
        }
        let step = player.step();
        let lesson = player.copy_of_lesson(format.extent(), step)?;
        let frame = lesson.frame(step, player.pinned());
        Ok((format!("{title} {step}"), format.step(lesson.as_ref(), &frame, options)?))
    }

    pub(crate) fn report_delivery(&mut self, is_done: bool, remark: Rich) {
        match is_done {
            true if remark.is_empty() => self.notice = None,
            true => self.tell(remark, None),
            false => self.fail(self.lang.export_refused()),
        }
    }
}
