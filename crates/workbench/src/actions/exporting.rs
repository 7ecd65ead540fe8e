//! Exporting the automaton, the step on screen, the whole construction or a notebook.

use super::errands::Purpose;
use crate::errand::{Errand, Made, Matter, Order};
use crate::worker::link_of;
use crate::{Delivery, Effect, ExportRequest, Handover, Remedy, Scope, TextFile, Workbench};
use finita_export::Format;
use finita_lesson::Page;
use finita_text::Rich;
use serde_bytes::ByteBuf;

/// An automaton or a step with up to this many edges is exported at once.
const MOST_EDGES_AT_ONCE: usize = 200;

impl Workbench {
    pub(crate) fn export(&mut self, request: &ExportRequest) {
        let (title, matter) = self.matter_of(request);
        let is_quick = matches!(matter, Matter::Automaton(_) | Matter::Step { .. })
            && self.work.document().edges.len() <= MOST_EDGES_AT_ONCE
            && !self.player().is_some_and(|player| player.is_in_worker() && request.scope == Scope::Step);
        let order = Order {
            matter,
            format: request.format,
            manner: link_of(self.lang).to_string(),
            wishes: self.wishes.lasting(),
            fonts: request
                .fonts
                .iter()
                .map(|(name, file)| (name.to_string(), ByteBuf::from(&file[..])))
                .collect(),
        };
        if is_quick {
            self.deliver(request, &title, order.fulfil());
        } else {
            self.send_on(Errand::Export(order), Purpose::Export(request.clone(), title));
        }
    }

    /// The file's title, and what it is made from.
    fn matter_of(&self, ExportRequest { scope, format, .. }: &ExportRequest) -> (String, Matter) {
        let lang = self.lang;
        if let Some(reader) = self.reader() {
            let is_worked_key = *scope == Scope::WorkedKey;
            let own = if is_worked_key {
                format!("{} {}", lang.key_file(), reader.title(lang))
            } else {
                reader.title(lang)
            };
            // Slides and notes are both `.tex` files.
            let title = own + if *format == Format::Beamer { " beamer" } else { "" };
            return (title, Matter::Notebook { text: reader.text(), is_worked_key });
        }
        let Some(player) = self.player().filter(|_| *scope != Scope::Automaton) else {
            return (self.title().to_owned(), Matter::Automaton(self.work.document().clone()));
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
        let lesson = player.posting();
        let step = player.step();
        match scope {
            Scope::Lesson => (title.clone(), Matter::Lesson { lesson, title }),
            _ => (format!("{title} {step}"), Matter::Step { lesson, step, pinned: player.pinned() }),
        }
    }

    pub(super) fn deliver(&mut self, request: &ExportRequest, title: &str, made: Result<Made, Rich>) {
        let ExportRequest { format, is_png, handover, .. } = *request;
        let Made { text, warning } = match made {
            Ok(made) => made,
            Err(cause) => return self.fail(cause),
        };
        let mut file = TextFile::titled(title, if is_png { "png" } else { format.extension() }, text);
        if (format, handover) == (Format::Csv, Handover::Download) {
            file = file.for_spreadsheets();
        }
        let copied = if handover == Handover::Copy { self.lang.copied() } else { "" };
        let remark = Rich::from(copied).and(warning.unwrap_or_default());
        self.effects.push(Effect::Deliver(Delivery { file, is_png, handover, remark }));
    }

    /// Safari lets a page copy only during a click, so what a worker has made may need a second one.
    pub(super) fn keep_late_copy(&mut self) {
        self.late_copy = match self.effects.last() {
            Some(Effect::Deliver(delivery)) if delivery.handover == Handover::Copy => Some(delivery.clone()),
            _ => None,
        };
    }

    pub(crate) fn report_delivery(&mut self, is_done: bool, remark: Rich) {
        match (is_done, self.late_copy.take()) {
            (true, _) if remark.is_empty() => self.notice = None,
            (true, _) => self.tell(remark, None),
            (false, Some(delivery)) => self.tell(self.lang.export_ready(), Some(Remedy::Copy(delivery))),
            (false, None) => self.fail(self.lang.export_refused()),
        }
    }
}
