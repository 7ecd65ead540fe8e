//! The same drawing in another shape, for a pane that it does not suit: drawn together, turned, or folded.

use super::graph::Graph;
use super::{Room, arrange, flaws, set};
use crate::geometry::{Capsule, RADIUS, point};
use crate::{Scene, text::TextBox};
use finita_document::{Document, Position};
use kurbo::{Point, Rect, Vec2};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reshaping {
    /// Every state keeps its neighbours, with no more room between them than labels need.
    Tight,
    /// What ran from left to right runs from the top down.
    Turned,
    /// In this many bands, which run to the right and to the left in turn.
    Folded(usize),
    /// Laid out anew.
    Afresh(Room),
}

/// The least room between two outlines: with an edge between them, and with none.
const EDGE_GAP: f64 = 50.0;
const STATE_GAP: f64 = 30.0;
/// What a label needs beside its own width.
const AROUND_LABEL: f64 = 34.0;
/// States that are nearer than this from left to right are in one column.
const SAME_COLUMN: f64 = 30.0;
/// A band has at least this many columns.
const LEAST_COLUMNS: usize = 2;
/// A tight drawing is spread by each of these in turn, until its labels have room.
const SPREADS: [f64; 3] = [1.0, 1.17, 1.4];

/// A drawing in another shape, with its scene. Notes and captions are left out. There is none if the shape
/// does not apply, leaves a label no room, or would take states off their tiles.
pub fn reshape(document: &Document, how: Reshaping) -> Option<(Document, Scene)> {
    let mut bare = document.clone();
    bare.notes.clear();
    bare.states.iter_mut().for_each(|state| state.caption.clear());
    if how != Reshaping::Tight && !bare.tiles.is_empty() {
        return None;
    }
    bare.edges.iter_mut().for_each(|edge| edge.bend = None);
    let places = match how {
        Reshaping::Tight => places(&bare),
        Reshaping::Turned if is_squarish(&places(&bare)) => return None,
        Reshaping::Turned => places(&bare).into_iter().map(|at| Point::new(at.y, at.x)).collect(),
        Reshaping::Folded(bands) => folded(&bare, bands)?,
        Reshaping::Afresh(room) => {
            arrange(&mut bare, room);
            places(&bare)
        }
    };
    let scale = tightest(&bare, &places)?;
    SPREADS.into_iter().find_map(|spread| {
        let spread = scaled(&bare, &places, scale * spread);
        let mut scene = Scene::new(&spread);
        scene.trim_tiles();
        (scene.collisions == 0).then_some((spread, scene))
    })
}

/// How much worse one picture is than another of the same automaton, in crossings for each edge.
pub fn worsening(scene: &Scene, than: &Scene) -> f64 {
    ((flaws(scene) - flaws(than)) / 3.0 / scene.edges.len().max(1) as f64).max(0.0)
}

/// Turning such a drawing would gain little, and lose its look.
fn is_squarish(places: &[Point]) -> bool {
    let area =
        places.iter().map(|&at| Rect::from_points(at, at)).reduce(|a, b| a.union(b)).unwrap_or_default();
    let size = area.inflate(2.0 * RADIUS, 2.0 * RADIUS).size();
    size.max_side() < 1.15 * size.min_side()
}

fn places(document: &Document) -> Vec<Point> {
    document.states.iter().map(|state| point(state.position.unwrap_or_default())).collect()
}

fn scaled(document: &Document, places: &[Point], scale: Vec2) -> Document {
    let stretch = |at: Point| Point::new(at.x * scale.x, at.y * scale.y);
    let mut scaled = document.clone();
    set(&mut scaled, &places.iter().copied().map(stretch).collect::<Vec<_>>());
    for corner in scaled.tiles.iter_mut().flat_map(|tile| [&mut tile.from, &mut tile.to]) {
        let at = stretch(point(*corner));
        *corner = Position::nearest(at.x, at.y);
    }
    scaled
}

/// Two states, and the room that they need between their outlines.
struct Pair {
    apart: Vec2,
    /// How much wider than circles they are, from their centres towards each other.
    stretch: f64,
    gap: f64,
}

fn pairs(document: &Document, places: &[Point]) -> Vec<Pair> {
    let stretch = |state: usize| Capsule::around(&document.states[state].name, Point::ZERO).stretch;
    let stretches: Vec<f64> = (0..places.len()).map(stretch).collect();
    let pair = |a: usize, b: usize, gap: f64| Pair {
        apart: Vec2::new((places[a].x - places[b].x).abs(), (places[a].y - places[b].y).abs()),
        stretch: stretches[a] + stretches[b],
        gap,
    };
    let all = (0..places.len()).flat_map(|a| (0..a).map(move |b| (a, b)));
    let joined = document.edges.iter().filter(|edge| edge.from != edge.to).map(|edge| {
        let mut pair = pair(edge.from, edge.to, EDGE_GAP);
        // A label lies along a level edge, and beside an upright one.
        let levelness = pair.apart.x / pair.apart.length().max(1.0);
        let label = TextBox::label(Scene::label(edge)).rect.width();
        pair.gap = EDGE_GAP.max(label * levelness + AROUND_LABEL);
        pair
    });
    all.map(|(a, b)| pair(a, b, STATE_GAP)).chain(joined).collect()
}

/// The factors across and down that take the least area and leave every pair its room.
fn tightest(document: &Document, places: &[Point]) -> Option<Vec2> {
    let pairs = pairs(document, places);
    let across = |down: f64| {
        let needed = |pair: &Pair| {
            let still_needed = (pair.gap + 2.0 * RADIUS).powi(2) - (pair.apart.y * down).powi(2);
            if still_needed <= 0.0 { 0.0 } else { (still_needed.sqrt() + pair.stretch) / pair.apart.x }
        };
        pairs.iter().map(needed).fold(0.0, f64::max)
    };
    let extent = pairs
        .iter()
        .fold(Vec2::ZERO, |most, pair| Vec2::new(most.x.max(pair.apart.x), most.y.max(pair.apart.y)));
    // Columns that closed up altogether would lose the drawing's shape.
    let scales = (3..=40).map(|twentieths| f64::from(twentieths) / 20.0);
    let scales = scales.map(|down| Vec2::new(across(down).max(0.4 * down), down));
    let margin = 4.0 * RADIUS;
    let area = |scale: &Vec2| (extent.x * scale.x + margin) * (extent.y * scale.y + margin);
    let squeeze = |scale: &Vec2| (scale.x / scale.y).ln().abs();
    let cost = |scale: &Vec2| area(scale) * (1.0 + 0.25 * squeeze(scale));
    scales.filter(|scale| scale.x < 8.0).min_by(|a, b| cost(a).total_cmp(&cost(b)))
}

/// Each state's column, from the left.
fn columns(places: &[Point]) -> Vec<usize> {
    let mut lefts: Vec<f64> = places.iter().map(|at| at.x).collect();
    lefts.sort_by(f64::total_cmp);
    lefts.dedup_by(|next, left| *next - *left < SAME_COLUMN);
    places.iter().map(|at| lefts.partition_point(|&left| left <= at.x) - 1).collect()
}

/// The first column of each band, and then the number of columns. A cut is near an even share, where few edges
/// cross it.
fn cuts(graph: &Graph, columns: &[usize], bands: usize) -> Option<Vec<usize>> {
    let count = columns.iter().max()? + 1;
    if count < LEAST_COLUMNS * bands {
        return None;
    }
    let crossing = |cut: usize| {
        graph.ties.iter().filter(|tie| (columns[tie.ends[0]] < cut) != (columns[tie.ends[1]] < cut)).count()
    };
    let mut cuts = vec![0];
    for left in (2..=bands).rev() {
        let first = cuts[cuts.len() - 1];
        let even = first + (count - first).div_ceil(left);
        let near = [even, even + 1, even - 1].into_iter().filter(|&cut| first < cut && cut < count);
        cuts.push(near.min_by_key(|&cut| crossing(cut) + usize::from(cut != even))?);
    }
    cuts.push(count);
    Some(cuts)
}

fn folded(document: &Document, bands: usize) -> Option<Vec<Point>> {
    let graph = Graph::new(document);
    let old = places(document);
    let columns = columns(&old);
    let mut new_columns = vec![0; old.len()];
    let mut ys = vec![0.0; old.len()];
    // Each band begins below the end of the one before. Counting from the middle leaves room on both sides.
    let mut corner = old.len() * bands;
    let mut top = 0.0;
    for (band, cut) in cuts(&graph, &columns, bands)?.windows(2).enumerate() {
        let members: Vec<usize> =
            (0..old.len()).filter(|&q| (cut[0]..cut[1]).contains(&columns[q])).collect();
        let along = |steps: usize| if band % 2 == 0 { corner + steps } else { corner - steps };
        let highest = members.iter().map(|&q| old[q].y).fold(f64::INFINITY, f64::min);
        for &state in &members {
            new_columns[state] = along(columns[state] - cut[0]);
            ys[state] = top + old[state].y - highest;
        }
        corner = along(cut[1] - cut[0] - 1);
        top = members.iter().map(|&q| ys[q]).fold(top, f64::max) + graph.row_height;
    }
    let leftmost = *new_columns.iter().min()?;
    new_columns.iter_mut().for_each(|column| *column -= leftmost);
    Some(graph.spread(&new_columns).into_iter().zip(ys).map(Point::from).collect())
}
