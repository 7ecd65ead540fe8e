//! The text pane. It shows no positions, so what is typed there inherits them from the drawing.

use crate::{Drawn, Editor, history::Run};
use finita_diagram::Scene;
use finita_document::{Document, Edge, Error, Import, Notice, Readings, fa};

impl Editor {
    /// Replaces the document by a text, and tells how that was read. If the text has errors, nothing changes.
    pub fn set_text(&mut self, text: &str, readings: Readings) -> Result<Vec<Notice>, Vec<Error>> {
        self.settle();
        let (Import { document: mut typed, notices, .. }, errors) = fa::read_lines(text, readings);
        if !errors.is_empty() {
            return Err(errors);
        }
        let old = self.live.clone();
        typed.exercise = typed.exercise.or(old.exercise.clone());
        let has_own_layout = typed.states.iter().any(|state| state.position.is_some());
        if has_own_layout || !Scene::can_draw(&typed) || !Scene::can_draw(&old) {
            self.is_automatic = !has_own_layout;
        } else {
            let is_afresh = old.states.is_empty() || is_another_automaton(&typed, &old);
            self.is_automatic |= is_afresh;
            // A large drawing is not laid out again at each key.
            let is_settled = !is_afresh && Drawn::is_slow_to_tidy(&typed);
            if !self.is_automatic || is_settled || has_same_shape(&typed, &old) {
                inherit(&mut typed, &old);
                if let Some(earlier) = self.history.before(Run::Typing) {
                    inherit(&mut typed, earlier);
                }
                inherit_after_rename(&mut typed, &old);
            }
        }
        if !has_same_shape(&typed, &old) {
            self.camera = None;
        }
        self.select([]);
        self.preview(|live| *live = typed);
        self.commit(Some(Run::Typing));
        Ok(notices)
    }

    /// Whether a text would be slow to draw and takes nothing from the present drawing, so that it can be drawn apart.
    pub fn is_text_drawn_apart(&self, text: &str) -> bool {
        let is_apart = |typed: Document| {
            let is_mostly_new = typed.states.len() > 2 * self.live.states.len();
            Drawn::is_slow(&typed) && (is_mostly_new || is_another_automaton(&typed, &self.live))
        };
        self.live.exercise.is_none() && fa::read(text).is_ok_and(is_apart)
    }

    /// The text pane has lost the focus, so further typing is another undo step.
    pub fn end_typing(&mut self) {
        self.history.end_run();
    }
}

fn counterpart<'a>(edge: &Edge, of: &Document, within: &'a Document) -> Option<&'a Edge> {
    let [from, to] = [edge.from, edge.to].map(|state| within.find_state(&of.states[state].name));
    Some(&within.edges[within.find_edge(from?, to?)?])
}

/// Whether most of the edges are new, as when something else is pasted over the text.
fn is_another_automaton(typed: &Document, old: &Document) -> bool {
    let is_new = |edge: &&Edge| counterpart(edge, typed, old).is_none_or(|other| other.labels != edge.labels);
    let new = typed.edges.iter().filter(is_new).count();
    let gone = old.edges.iter().filter(|edge| counterpart(edge, old, typed).is_none()).count();
    2 * new > typed.edges.len() && gone > 3 && 2 * gone > old.edges.len()
}

fn has_same_shape(typed: &Document, old: &Document) -> bool {
    let shape = |document: &Document| {
        let edges: Vec<_> = document.edges.iter().map(|edge| (edge.from, edge.to)).collect();
        (document.states.len(), document.start, edges)
    };
    shape(typed) == shape(old)
}

fn inherit(typed: &mut Document, old: &Document) {
    for state in &mut typed.states {
        state.position = state.position.or_else(|| old.states[old.find_state(&state.name)?].position);
    }
    let bends: Vec<_> =
        typed.edges.iter().map(|edge| edge.bend.or_else(|| counterpart(edge, typed, old)?.bend)).collect();
    typed.edges.iter_mut().zip(bends).for_each(|(edge, bend)| edge.bend = bend);
    if typed.tiles.is_empty() && !typed.states.is_empty() {
        typed.tiles.clone_from(&old.tiles);
    }
}

/// States whose names vanished leave their places to states whose names appeared.
fn inherit_after_rename(typed: &mut Document, old: &Document) {
    let gone = old.states.iter().filter(|state| typed.find_state(&state.name).is_none());
    let places: Vec<_> = gone.map(|state| state.position).collect();
    for (state, place) in typed.states.iter_mut().filter(|state| state.position.is_none()).zip(places) {
        state.position = place;
    }
}
