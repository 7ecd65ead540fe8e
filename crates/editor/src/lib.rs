//! The editor as a library: pointer events, keys and commands go in, and a document comes out.
//!
//! A gesture changes a live copy of the document. When it ends, that copy is either committed as one
//! undo step or rolled back. This crate is internal to Finita.

mod clipboard;
mod command;
mod drawn;
mod edit;
mod field;
mod history;
mod keyboard;
mod loose;
mod overlay;
mod pointer;
mod summary;
mod text;
mod wire;

pub use command::{Command, Key, Request};
pub use drawn::Drawn;
pub use edit::{Edit, cell_text};
pub use field::{Doubt, Editing, Field};
pub use pointer::{Event, Pointer};
pub use summary::{Status, Verdicts, five_tuple};

use finita_diagram::{Camera, Hit, Item, Link, Point, Rect, Scene, Size, layout};
use finita_document::Document;
use finita_text::{Lang, Rich};
use history::{History, Run};
use pointer::{Gesture, Pointers};
use std::rc::Rc;
use wire::Wire;

/// A drawing is enlarged to fill the canvas, but no more than this.
const MOST_FIT: f64 = 1.25;

pub struct Editor {
    pub lang: Lang,
    history: History,
    /// The committed document, or the one that a gesture or a field is making.
    live: Rc<Document>,
    scene: Rc<Scene>,
    selection: Vec<Item>,
    /// Items that stay selected while Tab moves on.
    kept: Vec<Item>,
    hover: Option<Hit>,
    gesture: Gesture,
    pointers: Pointers,
    wire: Option<Wire>,
    field: Option<Field>,
    menu: Option<Point>,
    pane: Size,
    /// `None` follows the drawing.
    camera: Option<Camera>,
    /// The drawing and the camera that Tidy is moving away from.
    tidying: Option<(Rc<Document>, Camera)>,
    /// Whether nobody has placed a state by hand, so that typing may lay it all out again.
    is_automatic: bool,
    announcement: Rich,
    /// Whether the scene is a quick one, for the length of a drag.
    is_sketch: bool,
}

impl Editor {
    /// Begins to edit a document, laying out what has no position.
    pub fn new(document: Document, lang: Lang) -> Self {
        Self::of(Drawn::new(document), lang)
    }

    pub fn of(Drawn { document, scene, is_automatic }: Drawn, lang: Lang) -> Self {
        let live = Rc::new(document);
        Self {
            lang,
            history: History::new(live.clone()),
            scene: scene.into(),
            live,
            is_sketch: false,
            selection: Vec::new(),
            kept: Vec::new(),
            hover: None,
            gesture: Gesture::Idle,
            pointers: Pointers::default(),
            wire: None,
            field: None,
            menu: None,
            pane: Size::new(800.0, 500.0),
            camera: None,
            tidying: None,
            is_automatic,
            announcement: Rich::default(),
        }
    }

    /// The document without any gesture that is under way: what is saved and explained.
    pub fn document(&self) -> &Rc<Document> {
        self.history.present()
    }

    pub fn scene(&self) -> &Rc<Scene> {
        &self.scene
    }

    pub fn selection(&self) -> &[Item] {
        &self.selection
    }

    /// Where the context menu is open, in the pane.
    pub fn menu(&self) -> Option<Point> {
        self.menu
    }

    /// What a screen reader should say about the last thing that happened.
    pub fn announcement(&self) -> &Rich {
        &self.announcement
    }

    /// Whether a gesture or a field is under way.
    pub fn is_busy(&self) -> bool {
        !matches!(self.gesture, Gesture::Idle) || self.wire.is_some() || self.field.is_some()
    }

    pub fn pane(&self) -> Size {
        self.pane
    }

    pub fn resize(&mut self, pane: Size) {
        if (pane.width - self.pane.width).abs() > 40.0 && !self.is_busy() {
            self.camera = None;
        }
        self.pane = pane;
    }

    pub fn camera(&self) -> Camera {
        self.camera.unwrap_or_else(|| fit(&self.scene, self.pane))
    }

    /// The box around the selection and its states' loops, in the pane, unless something is under way.
    pub fn selection_rect(&self) -> Option<Rect> {
        if self.is_busy() || self.menu.is_some() {
            return None;
        }
        let is_own_loop =
            |edge: &Link| edge.from == edge.to && self.selection.contains(&Item::State(edge.from));
        let loops = self.scene.edges.iter().enumerate().filter(|(_, edge)| is_own_loop(edge));
        let items = self.selection.iter().copied().chain(loops.map(|(edge, _)| Item::Edge(edge)));
        let whole = items.map(|item| self.scene.rect(item)).reduce(|a, b| a.union(b))?;
        Some(self.camera().rect_to_pane(whole))
    }

    /// Takes over a version that was saved elsewhere, as a step that can be undone.
    pub fn adopt(&mut self, document: Document) {
        self.cancel();
        self.select([]);
        self.change(|live| *live = document);
    }

    /// Takes what another thread has drawn, such as the answer to [`Request::Tidy`], as a step that can be undone.
    /// There is no time to route frames on the way.
    pub fn take_drawn(&mut self, Drawn { document, scene, is_automatic }: Drawn) {
        self.cancel();
        self.select([]);
        (self.live, self.scene) = (document.into(), scene.into());
        (self.is_automatic, self.camera, self.hover) = (is_automatic, None, None);
        self.commit(None);
    }

    /// Ends whatever is under way, keeping a field's text if it can be kept.
    pub fn settle(&mut self) {
        self.leave_field();
        self.cancel();
    }

    /// Rolls back whatever is under way.
    pub fn cancel(&mut self) {
        (self.gesture, self.wire, self.field, self.menu) = (Gesture::Idle, None, None, None);
        self.animate(1.0);
        self.show(self.document().clone());
    }

    pub fn is_animating(&self) -> bool {
        self.tidying.is_some()
    }

    /// Shows Tidy this fraction of the way.
    pub fn animate(&mut self, fraction: f64) {
        let Some((before, camera)) = self.tidying.take() else { return };
        self.camera = None;
        self.show(self.document().clone());
        if fraction < 1.0 {
            let goal = self.camera();
            let ease = fraction * fraction * (3.0 - 2.0 * fraction);
            self.preview(|live| edit::blend(live, &before, ease));
            let zoom = camera.zoom + (goal.zoom - camera.zoom) * ease;
            self.camera = Some(Camera { offset: camera.offset.lerp(goal.offset, ease), zoom });
            self.tidying = Some((before, camera));
        }
    }

    fn show(&mut self, document: Rc<Document>) {
        if self.gesture.is_reshaping() && self.scene.is_crowded() {
            (self.scene, self.is_sketch) = (self.scene.sketch(&self.live, &document).into(), true);
        } else if std::mem::take(&mut self.is_sketch) || self.live != document {
            self.scene = Scene::new(&document).into();
            let items: Vec<Item> = self.scene.items().collect();
            self.selection.retain(|item| items.contains(item));
            self.kept.retain(|item| items.contains(item));
            self.hover = self.hover.filter(|hit| items.contains(&hit.item()));
        }
        self.live = document;
    }

    /// Changes the live document, and commits nothing.
    fn preview<T>(&mut self, change: impl FnOnce(&mut Document) -> T) -> T {
        let mut document = Document::clone(&self.live);
        let result = change(&mut document);
        if !document.alphabet.is_empty() {
            document.alphabet = document.symbols();
        }
        if document.is_generalized {
            document.generalize();
        }
        layout::complete(&mut document);
        self.show(document.into());
        result
    }

    fn commit(&mut self, run: Option<Run>) {
        self.history.record(self.live.clone(), run);
    }

    fn change<T>(&mut self, change: impl FnOnce(&mut Document) -> T) -> T {
        let result = self.preview(change);
        self.commit(None);
        result
    }

    /// Stops following the drawing, which must not move under a hand that edits it.
    fn hold_camera(&mut self) -> Camera {
        *self.camera.insert(self.camera())
    }

    fn reveal(&mut self, item: Item) {
        self.camera = Some(self.camera().showing(self.scene.rect(item).inflate(30.0, 30.0), self.pane));
    }

    fn select(&mut self, items: impl IntoIterator<Item = Item>) {
        let drawn: Vec<Item> = self.scene.items().collect();
        self.selection = items.into_iter().filter(|item| drawn.contains(item)).collect();
        self.kept.clear();
        self.announce_selection();
    }

    fn only(&self) -> Option<Item> {
        if let [item] = self.selection[..] { Some(item) } else { None }
    }

    /// The selected states, with the members of selected groups.
    fn selected_states(&self) -> Vec<usize> {
        let states = self.selection.iter().flat_map(|item| match item {
            Item::State(state) => std::slice::from_ref(state),
            Item::Group(group) => &self.live.groups[*group].states[..],
            _ => &[],
        });
        let mut states: Vec<usize> = states.copied().collect();
        states.sort_unstable();
        states.dedup();
        states
    }
}

fn fit(scene: &Scene, pane: Size) -> Camera {
    if scene.items().next().is_none() {
        return Camera::default();
    }
    Camera::fit(scene.bounds.inflate(16.0, 36.0), pane, MOST_FIT)
}
