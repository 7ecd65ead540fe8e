//! Where states go. Several arrangements are drawn in full, and the best picture is kept.

mod around;
mod figures;
mod graph;
mod grid;
mod reshape;

pub use around::{Flow, arrange_ranks};
pub use reshape::{Reshaping, reshape, worsening};

use crate::geometry::{Capsule, point, segment_distance};
use crate::{Scene, geometry::heading};
use finita_document::{Document, Position};
use graph::Graph;
use kurbo::Point;

/// The shape of the room that a drawing should suit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Room {
    /// A page or the editor's canvas.
    Wide,
    /// One of three panes.
    Square,
}

/// Above these numbers of states or edges, a search would be slow and gain little.
const MOST_SEARCHED: (usize, usize) = (60, 240);
const MOST_COMPARED: (usize, usize) = (20, 60);

/// Gives every state a new position, and lets every edge route itself.
pub fn arrange(document: &mut Document, room: Room) {
    if document.states.is_empty() || !Scene::can_draw(document) {
        return;
    }
    document.edges.iter_mut().for_each(|edge| edge.bend = None);
    let graph = Graph::new(document);
    let within =
        |(states, edges): (usize, usize)| document.states.len() <= states && document.edges.len() <= edges;
    let (searched, compared) = (within(MOST_SEARCHED), within(MOST_COMPARED));
    let line = figures::line(&graph).filter(|_| room == Room::Wide || graph.len() <= 4);
    let ring = figures::ring(&graph);
    let plain = line.clone().filter(|_| graph.is_chain()).or(ring.clone().filter(|_| graph.is_cycle()));
    if let Some(points) = plain.or_else(|| (!searched).then(|| figures::layers(&graph))) {
        return set(document, &points);
    }
    if !compared {
        return set(document, &grid::search(&graph, room, 0).1);
    }
    // A figure that people know is worth a little more ink than a searched one.
    let mut options: Vec<(f64, Vec<Point>)> = Vec::new();
    options.extend(line.map(|points| (-1.5, points)));
    options.extend(ring.map(|points| (-0.5, points)));
    let searches: Vec<_> =
        (0..if graph.len() <= 12 { 6 } else { 3 }).map(|seed| grid::search(&graph, room, seed)).collect();
    let least = searches.iter().map(|search| search.0).fold(f64::INFINITY, f64::min);
    options.extend(searches.into_iter().map(|(cost, points)| ((cost - least) * 0.25, points)));
    options.dedup();
    let mut best = (f64::INFINITY, Vec::new());
    for (handicap, points) in options {
        for spread in [1.0, 1.2, 1.45] {
            let points: Vec<Point> = points.iter().map(|p| (p.to_vec2() * spread).to_point()).collect();
            set(document, &points);
            let scene = Scene::new(document);
            let score = handicap + flaws(&scene) + (spread - 1.0) * 5.0;
            if score < best.0 - 1e-6 {
                best = (score, points);
            }
            if scene.collisions == 0 {
                break;
            }
        }
    }
    set(document, &best.1);
}

/// Lays a drawing out afresh around its old centre. Tiles belong to the old places and go; notes line up below.
pub fn tidy(document: &mut Document) {
    let notes = std::mem::take(&mut document.notes);
    document.tiles.clear();
    let centre = Scene::new(document).bounds.center();
    arrange(document, Room::Wide);
    let bounds = Scene::new(document).bounds;
    let by = (centre - bounds.center()).round();
    let points: Vec<Point> =
        document.states.iter().map(|state| point(state.position.unwrap_or_default()) + by).collect();
    set(document, &points);
    document.notes = notes;
    let sizes = Scene::new(document).notes;
    let mut corner = Point::new(bounds.x0 + 20.0, bounds.y1 + 24.0) + by;
    for (note, text) in document.notes.iter_mut().zip(sizes) {
        note.position = Position::nearest(corner.x, corner.y);
        corner.y += text.rect.height() + 26.0;
    }
}

/// Puts each state in the column of its distance from the start, in order. Adding states that come
/// later in breadth-first order moves none of the earlier ones.
pub fn arrange_growing(document: &mut Document) {
    set(document, &figures::growing(&Graph::new(document)));
}

/// Draws a tree downwards, given each node's parent and row, with straight edges. A node lies in a
/// later row than its parent.
pub fn arrange_tree(document: &mut Document, parents: &[Option<usize>], rows: &[usize]) {
    let widths = Graph::new(document).widths;
    set(document, &figures::tree(&widths, parents, rows));
    document
        .edges
        .iter_mut()
        .filter(|edge| rows[edge.from] < rows[edge.to])
        .for_each(|edge| edge.bend = Some(0));
}

/// Puts each state in its row and column. Rows and columns that nobody is in take no room.
pub fn arrange_grid(document: &mut Document, cells: &[[usize; 2]]) {
    if !Scene::can_draw(document) {
        return;
    }
    let [rows, columns] = [0, 1].map(|axis| {
        let used: std::collections::BTreeSet<usize> = cells.iter().map(|cell| cell[axis]).collect();
        cells.iter().map(|cell| used.range(..cell[axis]).count()).collect::<Vec<_>>()
    });
    let xs = Graph::new(document).spread(&columns);
    set(
        document,
        &xs.into_iter().zip(rows).map(|(x, row)| Point::new(x, 150.0 * row as f64)).collect::<Vec<_>>(),
    );
}

/// Finds a place for each state that has none, and moves no other unless most have none.
pub fn complete(document: &mut Document) {
    let missing: Vec<usize> =
        (0..document.states.len()).filter(|&q| document.states[q].position.is_none()).collect();
    if missing.is_empty() || !Scene::can_draw(document) {
        return;
    }
    // Many new states among few old ones would make a poor picture.
    if missing.len() == document.states.len()
        || (missing.len() > 12 && 2 * missing.len() > document.states.len())
    {
        let bends: Vec<_> = document.edges.iter().map(|edge| edge.bend).collect();
        arrange(document, Room::Wide);
        document.edges.iter_mut().zip(bends).for_each(|(edge, bend)| edge.bend = bend);
        return;
    }
    for state in missing {
        let at = |state: usize| document.states[state].position.map(point);
        let neighbour = |(a, b)| if a == state { at(b) } else { None };
        let near = document
            .edges
            .iter()
            .find_map(|edge| neighbour((edge.to, edge.from)).or(neighbour((edge.from, edge.to))));
        let near = near.or_else(|| (0..document.states.len()).rev().find_map(at)).unwrap_or_default();
        document.states[state].position = Some(free_place(document, &document.states[state].name, near));
    }
}

/// The first place for a state, at or around a point, that is clear of the other states and their edges.
pub fn free_place(document: &Document, name: &str, near: Point) -> Position {
    let shape_of = |state: usize| {
        let state = &document.states[state];
        Some(Capsule::around(&state.name, point(state.position?)))
    };
    let shapes: Vec<_> = (0..document.states.len()).map(shape_of).collect();
    let edges = document.edges.iter().take(200).filter_map(|edge| shapes[edge.from].zip(shapes[edge.to]));
    let own = Capsule::around(name, near).rect().inflate(62.0, 50.0);
    let is_free = |&at: &Point| {
        shapes.iter().flatten().all(|other| !other.rect().overlaps(own + (at - near)))
            && edges.clone().all(|(from, to)| segment_distance(at, from.centre, to.centre) > 45.0)
    };
    let rings = (0..60).flat_map(|ring| [0, 270, 90, 315, 45, 225, 135, 180].map(|degrees| (ring, degrees)));
    let mut places =
        rings.map(|(ring, degrees)| near + heading(degrees.into()).round() * 130.0 * f64::from(ring));
    let at = places.find(is_free).unwrap_or(near);
    Position::nearest(at.x, at.y)
}

fn set(document: &mut Document, points: &[Point]) {
    for (state, at) in document.states.iter_mut().zip(points) {
        state.position = Some(Position::nearest(at.x, at.y));
    }
}

/// How bad a picture is, where a crossing counts 3.
fn flaws(scene: &Scene) -> f64 {
    let mut flaws = scene.collisions as f64 * 7.0;
    for (index, edge) in scene.edges.iter().enumerate() {
        let line = &edge.arrow.line;
        let others =
            scene.nodes.iter().enumerate().filter(|(state, _)| ![edge.from, edge.to].contains(state));
        flaws +=
            others.filter(|(_, node)| line.distance_to_state(&node.shape, 3.0) < 3.0).count() as f64 * 100.0;
        flaws += scene.edges[..index].iter().map(|other| line.crossings(&other.arrow.line)).sum::<usize>()
            as f64
            * 3.0;
        if edge.from != edge.to {
            let straight = edge.arrow.tail().distance(edge.arrow.tip());
            flaws += (line.length() - straight) / 50.0 + straight / 900.0;
        }
    }
    flaws
}
