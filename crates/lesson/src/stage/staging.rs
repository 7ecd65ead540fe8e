//! A frame with everything in its place. Whatever paints it decides nothing.

use super::{Grid, Guise, Medium, Telling};
use crate::{Block, Pointing, Role, Target};
use finita_diagram::{Camera, Marks, Rect, Scene, Size};
use finita_text::Rich;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

#[derive(Clone, Serialize, Deserialize)]
pub struct Staging {
    pub medium: Medium,
    /// The room, or a taller one where even the least that can be shown needs more.
    pub size: Size,
    /// Those that are in view.
    pub panes: Vec<Placed>,
    /// The titles of all the frame's panes.
    pub titles: Vec<Rich>,
    /// Whether any of those has a table of its own.
    pub has_table: bool,
    pub telling: Telling,
    /// What the arrangement gives up.
    pub cost: f64,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Placed {
    /// Its number in the frame.
    pub index: usize,
    pub role: Role,
    pub area: Rect,
    pub head: Head,
    /// From the top down, each with its area on the stage.
    pub parts: Vec<(Rect, Part)>,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Head {
    pub title: Rich,
    /// Empty where there is no room for it.
    pub note: Rich,
    /// How it shows its automaton, if it has one.
    pub guise: Option<Guise>,
    /// Whether it shows the open document, which can then be edited in its place.
    pub is_editable: bool,
    /// The next of the panes that it takes turns with.
    pub behind: Option<usize>,
    /// Whether its buttons have room for their names.
    pub has_labels: bool,
    pub has_room_to_enlarge: bool,
}

#[derive(Clone, Serialize, Deserialize)]
pub enum Part {
    Diagram(Diagram),
    Grid(Grid),
    /// A block that is neither figure nor table. It may be too long for its area.
    Passage {
        block: Block,
        /// Its type, relative to the usual.
        scale: f64,
    },
    /// It says how much of an automaton the diagram above it shows.
    Share(Rich),
    Editor,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Diagram {
    /// A worker sends it apart, and only when it is another.
    #[serde(skip)]
    pub scene: Rc<Scene>,
    pub marks: Marks,
    /// From the scene to the part's own area.
    pub camera: Camera,
    pub is_tree: bool,
    pub pointing: Option<Pointing>,
    /// Where it shows only some states: the number in the automaton of each of the scene's.
    pub numbers: Option<Vec<usize>>,
}

impl Part {
    pub(super) fn passage(block: Block) -> Self {
        Self::Passage { block, scale: 1.0 }
    }
}

impl Diagram {
    /// What one of the scene's states stands for.
    pub fn target(&self, state: usize) -> Option<Target> {
        let number = self.numbers.as_ref().map_or(Some(state), |numbers| numbers.get(state).copied())?;
        Some(self.pointing?.target(number))
    }
}

impl PartialEq for Diagram {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.scene, &other.scene)
            && (&self.marks, self.camera, self.pointing, &self.numbers)
                == (&other.marks, other.camera, other.pointing, &other.numbers)
    }
}

impl Placed {
    /// Whether it shows only some of its automaton's states.
    pub fn is_partial(&self) -> bool {
        self.parts.iter().any(|(_, part)| matches!(part, Part::Share(text) if !text.is_empty()))
    }
}

impl Staging {
    pub fn parts(&self) -> impl Iterator<Item = &(Rect, Part)> {
        self.panes.iter().flat_map(|pane| &pane.parts)
    }

    pub fn shows(&self, pane: usize) -> bool {
        self.panes.iter().any(|placed| placed.index == pane)
    }
}
