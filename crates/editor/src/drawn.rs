//! Laying out and routing, apart from the editor, so that another thread can do them.

use finita_diagram::{Scene, layout};
use finita_document::Document;
use serde::{Deserialize, Serialize};

/// From this many states or edges, a layout takes a tenth of a second or so; and so does routing this many edges.
const SLOW_TO_ARRANGE: (usize, usize) = (40, 100);
const SLOW_TO_ROUTE: usize = 400;

/// A document in which each state has a place, and its picture.
#[derive(Serialize, Deserialize)]
pub struct Drawn {
    pub(crate) document: Document,
    pub(crate) scene: Scene,
    /// Whether nobody has placed a state by hand.
    pub(crate) is_automatic: bool,
}

impl Drawn {
    /// Lays out what has no position.
    pub fn new(mut document: Document) -> Self {
        let is_automatic = document.states.iter().all(|state| state.position.is_none());
        layout::complete(&mut document);
        Self { scene: Scene::new(&document), document, is_automatic }
    }

    /// Lays all of it out afresh.
    pub fn tidied(mut document: Document) -> Self {
        layout::tidy(&mut document);
        Self { scene: Scene::new(&document), document, is_automatic: true }
    }

    pub fn document(&self) -> &Document {
        &self.document
    }

    /// Whether [`Self::new`] would hold a page up.
    pub fn is_slow(document: &Document) -> bool {
        let lacks_places = document.states.iter().any(|state| state.position.is_none());
        (lacks_places && Self::is_slow_to_tidy(document))
            || (document.edges.len() >= SLOW_TO_ROUTE && Scene::can_draw(document))
    }

    pub(crate) fn is_slow_to_tidy(document: &Document) -> bool {
        let (states, edges) = SLOW_TO_ARRANGE;
        Scene::can_draw(document) && (document.states.len() >= states || document.edges.len() >= edges)
    }
}
