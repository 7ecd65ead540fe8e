//! A notebook's block in the editor. Every change of its automaton or its view goes into the notebook at once, and the
//! address stays the notebook's.

use super::writing::within;
use crate::reader::{Canvas, Mode, Reader};
use crate::{Screen, Work, Workbench};
use finita_document::{Document, Link};
use finita_lesson::View;
use finita_notebook::{Live, Spot};
use std::ops::Range;

/// In the page's own address: how many blocks, 1 or 0, are on the canvas at the place.
const ON_CANVAS: &str = "canvas";

impl Workbench {
    fn canvas(&self) -> Option<&Canvas> {
        match &self.reader.as_ref()?.mode {
            Mode::OnCanvas(canvas) if canvas.work == self.work.id() => Some(canvas),
            _ => None,
        }
    }

    pub(crate) fn is_on_canvas(&self) -> bool {
        self.canvas().is_some()
    }

    /// The notebook whose block is on the canvas, if one's is.
    pub fn notebook_behind(&self) -> Option<&Reader> {
        self.reader.as_ref().filter(|_| self.screen != Screen::Notebook && self.is_on_canvas())
    }

    /// Whether the canvas is for a new block, and has nothing on it yet.
    pub fn awaits_automaton(&self) -> bool {
        let is_new = self.canvas().is_some_and(|canvas| canvas.blocks.is_empty());
        is_new && self.is_screen_blank() && **self.work.document() == Document::default()
    }

    pub(super) fn edit_on_canvas(&mut self, blocks: Range<usize>) {
        self.change_notebook(|_| {});
        let id = self.new_id();
        let Some(mut reader) = self.reader.take() else { return };
        let blocks = within(blocks, &reader);
        let block = reader.notebook().blocks()[blocks.clone()].first().cloned();
        let asked = block.as_ref().and_then(|block| block.question());
        let live = block.as_ref().and_then(|block| block.live()).filter(|_| asked.is_none());
        let drawing = asked.and_then(|asked| asked.drawing()).cloned();
        if block.is_some() && live.is_none() && drawing.is_none() {
            return self.reader = Some(reader);
        }
        let subject = live.map(|live| live.subject(self.lang));
        let document = subject
            .as_ref()
            .map(|subject| Document::clone(&subject.document))
            .or(drawing)
            .unwrap_or_default();
        self.switch_to(match live.map(Live::link).filter(|link| link.get("example").is_some()) {
            Some(link) => Work::named(id.clone(), link, self.lang),
            None => Work::new(id.clone(), document, self.lang),
        });
        self.screen = live
            .map(Live::view)
            .filter(|view| *view != View::PICTURE)
            .map_or(Screen::Drawing, Screen::Lesson);
        self.is_editing_input = self.screen.view().is_some_and(View::needs_document);
        self.settings = subject.map(|subject| subject.settings).unwrap_or_default();
        self.wishes = live.map(Live::wishes).unwrap_or_default();
        reader.mode = Mode::OnCanvas(Canvas { blocks, work: id, screen: None, is_changed: false });
        self.reader = Some(reader);
    }

    /// Writes the screen into its block.
    pub(crate) fn save_canvas(&mut self) {
        if self.awaits_automaton() {
            return;
        }
        let screen = self.screen_as_block();
        let Some(reader) = &mut self.reader else { return };
        let Mode::OnCanvas(Canvas { blocks, is_changed, .. }) = &reader.mode else { return };
        let blocks = blocks.clone();
        let is_changed = *is_changed;
        let notebook = reader.notebook();
        let source = notebook.blocks()[blocks.clone()].first().and_then(|block| {
            // A question stays one, even while its drawing will not do.
            block.with_drawing(self.work.document()).or_else(|| Some(block.live()?.completing(&screen)))
        });
        let text = notebook.spliced(blocks.clone(), &source.unwrap_or(screen));
        if *text == **notebook.text() {
            return;
        }
        if is_changed {
            reader.amend(&text)
        } else {
            reader.edit(&text)
        }
        let blocks = within(blocks.start..blocks.start + 1, reader);
        if let Mode::OnCanvas(canvas) = &mut reader.mode {
            (canvas.blocks, canvas.is_changed) = (blocks, true);
        }
    }

    /// Saves a change of view, of a setting, or of a built-in automaton's size.
    pub(crate) fn follow_canvas(&mut self) {
        if !self.is_on_canvas() {
            return;
        }
        let links = [self.view_link(), self.work.name().cloned()];
        let screen: String = links.iter().flatten().map(Link::to_string).collect();
        let Some(Mode::OnCanvas(canvas)) = self.reader.as_mut().map(|reader| &mut reader.mode) else {
            return;
        };
        if canvas.screen.replace(screen.clone()).is_some_and(|before| before != screen) {
            self.save_canvas();
            self.save();
        }
    }

    /// Does something that may open another automaton. A new block takes a copy of that; any other is left behind.
    pub(crate) fn perhaps_leaving_canvas(&mut self, act: impl FnOnce(&mut Self)) {
        if self.notebook_behind().is_none() {
            return act(self);
        }
        if !self.awaits_automaton() {
            let way_back = self.way_back();
            act(self);
            return self.offer_way_back(way_back);
        }
        let waiting = self.reader.take();
        let blank = self.work.id().to_owned();
        act(self);
        let Some(mut reader) = waiting.filter(|_| self.reader.is_none()) else { return };
        if let Mode::OnCanvas(canvas) = &mut reader.mode
            && self.work.id() != blank
        {
            // A file that was opened stays in the library, as ever.
            self.save();
            canvas.work = self.new_id();
            self.work = match self.work.name().filter(|name| name.get("example").is_some()) {
                Some(name) => Work::named(canvas.work.clone(), name, self.lang),
                None => Work::new(canvas.work.clone(), Document::clone(self.work.document()), self.lang),
            };
            canvas.screen = Some(blank);
        }
        self.reader = Some(reader);
    }

    pub(super) fn leave_canvas(&mut self) {
        self.stop_editing_input();
        self.save();
        let Some(block) = self.canvas().map(|canvas| canvas.blocks.start) else { return };
        self.reader.iter_mut().for_each(|reader| reader.mode = Mode::Writing);
        (self.screen, self.player) = (Screen::Notebook, None);
        self.drop_passing_notice();
        self.jump_to(Spot { block, step: None });
    }

    /// The place of the block that is on the canvas, if one is.
    pub(super) fn canvas_spot(&self) -> Option<Spot> {
        self.canvas().map(|canvas| Spot { block: canvas.blocks.start, step: None })
    }

    pub(super) fn add_canvas(&self, address: &mut Link) {
        if let Some(canvas) = self.canvas() {
            address.set(ON_CANVAS, &canvas.blocks.len().to_string());
        }
    }

    /// Goes on editing after a reload, or Forward.
    pub(super) fn resume_canvas(&mut self, address: &Link) {
        let first = Spot::of(address).block;
        let count = address.get(ON_CANVAS).map(|count| usize::from(count == "1"));
        if let Some(count) = count {
            self.on_writing(crate::Writing::EditOnCanvas(first..first + count));
        }
    }
}
