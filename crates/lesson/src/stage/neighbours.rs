//! The states that a step is about and their neighbours, drawn alone: for an automaton that cannot be read whole.

use super::passage::{self, Company};
use super::{Diagram, Medium};
use crate::drawing::{Abridged, Naming};
use crate::{Block, Figure};
use finita_diagram::layout::{Flow, arrange_ranks};
use finita_diagram::text::{LABEL_SIZE, shorten};
use finita_diagram::{Camera, Marks, Scene, Size, Tone};
use finita_document::{Document, Edge};

/// How many states to show, from the most to the fewest: where we are, and where that leads.
const COUNTS: [(usize, usize); 6] = [(4, 6), (3, 4), (2, 3), (2, 2), (1, 2), (1, 1)];
/// And how many of those that lead here.
const BEFORE: [usize; 2] = [2, 0];
/// A neighbourhood is at most this much larger than the floor, so that its size changes little from step to step.
const MOST_ENLARGED: f64 = 1.35;
/// Where neither long names nor a legend for them have room, a screen shows this much of each name.
const CLIPPED: [usize; 2] = [24, 12];

pub(super) struct Neighbourhood {
    pub(super) diagram: Diagram,
    /// Empty unless it has letters.
    pub(super) legend: Option<(Block, f64)>,
}

/// What to draw it in.
pub(super) struct Room<'a> {
    pub(super) area: Size,
    pub(super) medium: &'a Medium,
    /// Whether its states have the letters of the working table, and so need no legend.
    pub(super) is_keyed: bool,
}

/// The states around the step's, each rank with those that stand out first.
struct Around<'a> {
    figure: &'a Figure,
    here: Vec<usize>,
}

impl<'a> Around<'a> {
    fn of(figure: &'a Figure) -> Self {
        let with = |wanted: &dyn Fn(usize, Tone) -> bool| {
            let states =
                figure.marks.states.iter().enumerate().filter(|(state, mark)| wanted(*state, mark.tone));
            Some(states.map(|(state, _)| state).take(COUNTS[0].0).collect::<Vec<_>>())
                .filter(|states| !states.is_empty())
        };
        let here = with(&|_, tone| matches!(tone, Tone::Current | Tone::Both))
            .or_else(|| with(&|_, tone| tone.stands_out()))
            .or_else(|| with(&|state, tone| tone != Tone::Hidden && figure.is_start(state)))
            .or_else(|| with(&|_, tone| tone != Tone::Hidden));
        Self { figure, here: here.unwrap_or_default() }
    }

    /// The far ends of some edges, but for those that are taken.
    fn ends(
        &self,
        edges: impl Iterator<Item = usize>,
        end: fn(&Edge) -> usize,
        taken: &[usize],
        most: usize,
    ) -> Vec<usize> {
        let (lit, plain): (Vec<usize>, Vec<usize>) = edges
            .filter(|&edge| self.figure.has_edge(edge))
            .partition(|&edge| self.figure.marks.edges[edge].tone.stands_out());
        let mut ends = Vec::new();
        for state in lit.into_iter().chain(plain).map(|edge| end(&self.figure.drawing.document.edges[edge])) {
            if ends.len() < most && !taken.contains(&state) && !ends.contains(&state) {
                ends.push(state);
            }
        }
        ends.sort_unstable();
        ends
    }

    /// Before, here and after.
    fn ranks(&self, most_before: usize, (most_here, most_after): (usize, usize)) -> [Vec<usize>; 3] {
        let drawing = &self.figure.drawing;
        let here = self.here[..most_here.min(self.here.len())].to_vec();
        let out = here.iter().flat_map(|&state| drawing.edges_from(state)).copied();
        let after = self.ends(out, |edge| edge.to, &here, most_after);
        let into = here.iter().flat_map(|&state| drawing.edges_into(state)).copied();
        let before = self.ends(into, |edge| edge.from, &[&here[..], &after].concat(), most_before);
        [before, here, after]
    }
}

/// Some states as a document of their own, with the edges that touch the middle rank or stand out.
struct Cutting {
    document: Document,
    marks: Marks,
    ranks: [Vec<usize>; 3],
    /// Each state's number in the drawing.
    states: Vec<usize>,
}

impl Cutting {
    fn of(figure: &Figure, ranks: &[Vec<usize>; 3]) -> Self {
        let states = ranks.concat();
        let whole = &figure.drawing.document;
        let place = |state: usize| states.iter().position(|&own| own == state);
        let mut document = Document::default();
        let mut marks = Marks { signs: figure.marks.signs, ..Marks::default() };
        for &state in &states {
            document.add_state(&whole.states[state].name, None);
            marks.states.push(figure.marks.states[state].clone());
            marks.states[document.states.len() - 1].accepting = Some(figure.accepts(state));
        }
        document.start = states.iter().position(|&state| figure.is_start(state));
        for edge in states.iter().flat_map(|&state| figure.drawing.edges_from(state)).copied() {
            let Edge { from, to, .. } = whole.edges[edge];
            let is_central = ranks[1].contains(&from) || ranks[1].contains(&to);
            let is_shown =
                figure.has_edge(edge) && (is_central || figure.marks.edges[edge].tone.stands_out());
            if let Some((from, to)) = place(from).zip(place(to)).filter(|_| is_shown) {
                document.edges.push(Edge::new(from, to, figure.labels(edge).to_vec()));
                marks.edges.push(finita_diagram::Mark { text: None, ..figure.marks.edges[edge].clone() });
            }
        }
        let ranks = ranks.each_ref().map(|rank| rank.iter().filter_map(|&state| place(state)).collect());
        Self { document, marks, ranks, states }
    }

    fn clip_names(&mut self, most: usize) {
        self.document.states.iter_mut().for_each(|state| state.name = shorten(&state.name, most));
    }

    /// Itself in the room, and how large its labels are there.
    fn draw(&self, figure: &Figure, naming: Naming, flow: Flow, room: &Room) -> Option<(Neighbourhood, f64)> {
        let numbers: Vec<usize> = self.states.iter().map(|&state| figure.number(state)).collect();
        let letters: Vec<String> =
            numbers.iter().map(|&number| figure.drawing.letters().name(number)).collect();
        let abridged = Abridged::of_excerpt(&self.document, &letters, &figure.drawing.kind);
        let abridged = match naming {
            Naming::Full if room.is_keyed && abridged.is_some() => return None,
            Naming::Full => None,
            Naming::Short => Some(abridged?),
        };
        let mut document =
            Document::clone(abridged.as_ref().map_or(&self.document, |abridged| &abridged.document));
        arrange_ranks(&mut document, &self.ranks, flow);
        let mut scene = Scene::new(&document);
        abridged.iter().for_each(|abridged| abridged.restore(&mut scene));
        if room.medium.is_paper() && scene.is_elided() {
            return None;
        }

        let legend = abridged.map(|abridged| abridged.legend(&self.marks, !room.is_keyed));
        let legend = legend.filter(|legend| !legend.is_empty()).map(Block::Flow).map(|legend| {
            let height = passage::allowance(&legend, Company::Body, room.area.width, room.medium);
            (legend, height)
        });
        let area = room.area - Size::new(0.0, legend.as_ref().map_or(0.0, |legend| legend.1));
        let camera = Camera::fit(scene.bounds, area, MOST_ENLARGED * room.medium.floor / LABEL_SIZE);
        let is_tree = figure.drawing.is_tree();
        let marks = self.marks.clone();
        let pointing = figure.pointing;
        let diagram =
            Diagram { scene: scene.into(), marks, camera, is_tree, pointing, numbers: Some(numbers) };
        Some((Neighbourhood { diagram, legend }, camera.zoom * LABEL_SIZE))
    }
}

/// The fullest neighbourhood that is not below the floor, or else the one that comes nearest.
pub(super) fn draw(figure: &Figure, room: &Room) -> Option<Neighbourhood> {
    let around = Around::of(figure);
    let flows = if room.area.width >= room.area.height {
        [Flow::Across, Flow::Down]
    } else {
        [Flow::Down, Flow::Across]
    };
    let (mut nearest, mut tried): (Option<(Neighbourhood, f64)>, Vec<_>) = (None, Vec::new());
    let whole = COUNTS
        .into_iter()
        .flat_map(|counts| [Naming::Full, Naming::Short].map(|naming| (counts, naming, None)));
    let clipped = CLIPPED.into_iter().filter(|_| !room.medium.is_paper());
    let clipped = clipped.flat_map(|most| COUNTS.map(|counts| (counts, Naming::Full, Some(most))));
    for ((counts, naming, most), before) in
        whole.chain(clipped).flat_map(|way| BEFORE.map(|before| (way, before)))
    {
        if most.is_some() && nearest.as_ref().is_some_and(|nearest| nearest.1 >= room.medium.floor) {
            break;
        }
        let choice = (around.ranks(before, counts), naming, most);
        if tried.contains(&choice) {
            continue;
        }
        let mut cutting = Cutting::of(figure, &choice.0);
        if let Some(most) = most {
            cutting.clip_names(most);
        }
        tried.push(choice);
        for (drawn, size) in flows.into_iter().filter_map(|flow| cutting.draw(figure, naming, flow, room)) {
            if size >= room.medium.floor && drawn.diagram.scene.collisions() == 0 {
                return Some(drawn);
            }
            if nearest.as_ref().is_none_or(|nearest| size > nearest.1) {
                nearest = Some((drawn, size));
            }
        }
    }
    nearest.map(|nearest| nearest.0)
}
