//! Copy and paste. The clipboard holds `.fa` text, so it works between tabs and with other programs.

use crate::{Editor, edit};
use finita_diagram::{Item, Scene, Vec2, layout};
use finita_document::{Document, fa};
use finita_text::Rich;

impl Editor {
    /// Adds an automaton to the drawing, and selects it.
    pub fn paste(&mut self, piece: Document) -> Result<(), Rich> {
        self.settle();
        let mut whole = Document::clone(&self.live);
        merge(&mut whole, piece.clone());
        edit::within_limits(&whole, self.lang)?;
        self.insert(piece);
        Ok(())
    }

    pub(crate) fn copy(&mut self, cut: bool) -> String {
        let text = fa::write(&self.excerpt());
        if cut {
            self.delete();
        }
        text
    }

    /// The selected states and notes, with the edges between those states. An edge brings its ends.
    pub(crate) fn excerpt(&self) -> Document {
        let mut excerpt = Document::default();
        let mut states = self.selected_states();
        for &item in &self.selection {
            match item {
                Item::Edge(edge) => states.extend([self.live.edges[edge].from, self.live.edges[edge].to]),
                Item::Note(note) => excerpt.notes.push(self.live.notes[note].clone()),
                Item::Group(group) => excerpt.groups.push(self.live.groups[group].clone()),
                Item::State(_) => {}
            }
        }
        states.sort_unstable();
        states.dedup();
        (excerpt.states, excerpt.edges, excerpt.start) =
            (self.live.states.clone(), self.live.edges.clone(), self.live.start);
        excerpt.is_generalized = self.live.is_generalized;
        excerpt.keep_states(&states);
        excerpt
    }

    /// Puts a piece where it was, or as far below that as it takes to be clear of what is there.
    pub(crate) fn insert(&mut self, mut piece: Document) {
        layout::complete(&mut piece);
        let scene = Scene::new(&piece);
        let taken =
            |by: Vec2| self.scene.items().any(|item| self.scene.rect(item).overlaps(scene.bounds + by));
        let by = (0..200)
            .map(|step| Vec2::new(0.0, 40.0 * f64::from(step)))
            .find(|&by| !taken(by))
            .unwrap_or_default();
        let (states, items): (Vec<_>, Vec<_>) = ((0..piece.states.len()).collect(), scene.items().collect());
        edit::shift(&mut piece, &states, &items, by);
        let added = self.change(|live| merge(live, piece));
        self.is_automatic = false;
        self.select(added);
        if !self.pane.to_rect().contains_rect(self.camera().rect_to_pane(scene.bounds + by)) {
            self.camera = None;
        }
    }
}

/// Adds a piece to a document, with fresh names for those that are taken, and lists what is new.
fn merge(document: &mut Document, piece: Document) -> Vec<Item> {
    let first = document.states.len();
    let first_note = document.notes.len();
    if first == 0 {
        document.tiles.extend(piece.tiles);
    }
    document.is_generalized |= piece.is_generalized;
    document.states.extend(piece.states);
    if Scene::can_draw(document) {
        for state in first..document.states.len() {
            if document.find_state(&document.states[state].name) != Some(state) {
                document.states[state].name = edit::fresh_name(document);
            }
        }
    }
    document.make_names_distinct();
    document.start = document.start.or(piece.start.map(|start| first + start));
    document.edges.extend(piece.edges.into_iter().map(|mut edge| {
        (edge.from, edge.to) = (first + edge.from, first + edge.to);
        edge
    }));
    for mut group in piece.groups {
        group.states.iter_mut().for_each(|state| *state += first);
        group.name = fresh_group_name(document, &group.name);
        document.groups.push(group);
    }
    document.notes.extend(piece.notes);
    (first..document.states.len())
        .map(Item::State)
        .chain((first_note..document.notes.len()).map(Item::Note))
        .collect()
}

/// The name itself, or with a number if a group has it already.
fn fresh_group_name(document: &Document, name: &str) -> String {
    let numbered = (2..).map(|number| format!("{name} ({number})"));
    let is_free = |name: &String| document.groups.iter().all(|group| group.name != *name);
    [name.to_owned()].into_iter().chain(numbered).find(is_free).unwrap_or_default()
}
