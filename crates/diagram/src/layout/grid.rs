//! A search for good places on a grid, by threshold accepting, with edges taken as straight.

use super::{Room, graph::Graph};
use crate::geometry::{segment_distance, segments_cross};
use kurbo::{Point, Vec2};

/// A column, and a row in half steps, so that a fork can be symmetric.
type Cell = (i32, i32);

const CROSSING: f64 = 5.0;
const THROUGH_STATE: f64 = 6.0;
const SHARP_ANGLE: f64 = 1.6;

struct Search<'a> {
    graph: &'a Graph,
    cells: Vec<Cell>,
    /// The cells in units of one column.
    points: Vec<Point>,
    columns: i32,
    room: Room,
    /// What is known of the present arrangement: the cost of some states, and the moves that were too dear.
    /// The threshold never rises, so those stay too dear.
    costs: Vec<Option<f64>>,
    refused: Vec<(usize, Cell)>,
}

/// The cost and the places of one search. The same seed gives the same result everywhere.
pub(super) fn search(graph: &Graph, room: Room, seed: u64) -> (f64, Vec<Point>) {
    let count = graph.len();
    let side = (count as f64).sqrt();
    let columns = match room {
        Room::Wide => {
            (side * 2.2).ceil().max(graph.depth.iter().max().map_or(0.0, |&d| d as f64 + 1.0).min(12.0))
        }
        Room::Square => (side + 0.3).ceil(),
    } as i32;
    let mut search = Search {
        graph,
        cells: vec![(-9, 0); count],
        points: vec![Point::ZERO; count],
        columns,
        room,
        costs: vec![None; count],
        refused: Vec::new(),
    };
    for &state in &graph.order {
        let column = (graph.depth[state] as i32).min(columns - 1);
        let mut cells = (0..).map(|i: i32| (column, if i % 2 == 0 { -i } else { i + 1 }));
        let cell = cells.find(|&cell| search.blockers(state, cell).next().is_none()).unwrap_or_default();
        search.put(state, cell);
    }

    let mut random = seed.wrapping_mul(0x9e37_79b9_7f4a_7c15) | 1;
    let mut below = move |bound: usize| {
        random = random.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (random >> 33) as usize % bound
    };
    let work = 1 + graph.ties.len() * (graph.ties.len() + count) / count;
    let rounds = (count * count * 28).min(600_000 / work);
    for round in 0..rounds {
        let threshold = 7.0 * (1.0 - round as f64 / (rounds as f64 * 0.9)).max(0.0).powi(2);
        let state = below(count);
        let around = graph.neighbours(state).nth(below(graph.ties_at[state].len() + 1)).unwrap_or(state);
        let (column, row) = search.cells[around];
        search.try_move(state, (column + below(3) as i32 - 1, row + below(7) as i32 - 3), threshold);
    }
    let cost = (0..count).map(|state| search.cost(state)).sum::<f64>() / 2.0;
    (cost, search.finish())
}

impl Search<'_> {
    fn put(&mut self, state: usize, cell: Cell) {
        self.cells[state] = cell;
        self.points[state] = Point::new(cell.0.into(), f64::from(cell.1) * 0.48);
    }

    fn blockers(&self, state: usize, (column, row): Cell) -> impl Iterator<Item = usize> {
        let blocks =
            move |other: usize| self.cells[other].0 == column && (self.cells[other].1 - row).abs() < 2;
        (0..self.cells.len()).filter(move |&other| other != state && blocks(other))
    }

    /// Moves a state, or swaps it with the one in the way, unless that costs more than the threshold.
    fn try_move(&mut self, state: usize, mut cell: Cell, threshold: f64) {
        let home = self.cells[state];
        let other = self.blockers(state, cell).next();
        cell = other.map_or(cell, |other| self.cells[other]);
        let start = self.graph.order[0];
        let unseats_start = (state == start && cell.0 != 0) || (other == Some(start) && home.0 != 0);
        if unseats_start || cell == home || !(0..self.columns).contains(&cell.0) {
            return;
        }
        if self.refused.contains(&(state, cell)) {
            return;
        }
        let settle = |search: &mut Self, own: Cell, others: Cell| {
            search.put(state, own);
            if let Some(other) = other {
                search.put(other, others);
            }
        };
        let before = self.present_cost(state) + other.map_or(0.0, |other| self.present_cost(other));
        settle(self, cell, home);
        let own = self.cost(state);
        if own + other.map_or(0.0, |other| self.cost(other)) - before >= threshold - 1e-9 {
            settle(self, home, cell);
            self.refused.push((state, cell));
        } else {
            self.costs.fill(None);
            self.costs[state] = Some(own);
            self.refused.clear();
        }
    }

    fn present_cost(&mut self, state: usize) -> f64 {
        let cost = self.costs[state].unwrap_or_else(|| self.cost(state));
        self.costs[state] = Some(cost);
        cost
    }

    /// All that depends on where one state is.
    fn cost(&self, state: usize) -> f64 {
        let graph = self.graph;
        let at = self.points[state];
        let mut cost = at.y * at.y * if self.room == Room::Wide { 0.22 } else { 0.06 };
        cost += if at.x == 0.0 && state != graph.order[0] { 2.0 } else { 0.0 };
        cost += if graph.ties_at[state].is_empty() { 0.2 * at.x } else { 0.0 };
        cost -= if graph.accepting[state] { 0.05 * at.x } else { 0.0 };
        for tie in graph.ties.iter().filter(|tie| !tie.ends.contains(&state)) {
            cost += through(at, self.points[tie.ends[0]], self.points[tie.ends[1]]) * tie.edges;
        }
        for (nth, &index) in graph.ties_at[state].iter().enumerate() {
            let tie = graph.ties[index];
            let [from, to] = tie.ends.map(|end| self.points[end]);
            cost += shape(to - from, graph.depth[tie.ends[0]] < graph.depth[tie.ends[1]]);
            for (_, &point) in self.points.iter().enumerate().filter(|(other, _)| !tie.ends.contains(other)) {
                cost += through(point, from, to) * tie.edges;
            }
            for (other_index, other) in graph.ties.iter().enumerate() {
                let [a, b] = other.ends.map(|end| self.points[end]);
                match other.ends.iter().position(|end| tie.ends.contains(end)) {
                    None if segments_cross(from, to, a, b) => cost += CROSSING * tie.edges * other.edges,
                    Some(shared) if !graph.ties_at[state][..=nth].contains(&other_index) => {
                        let (corner, far) = if shared == 0 { (a, b) } else { (b, a) };
                        let (u, v) = (far - corner, if corner == from { to - from } else { from - to });
                        let is_sharp = u.dot(v) > 0.0 && u.cross(v).abs() < 0.45 * u.dot(v);
                        cost += if is_sharp { SHARP_ANGLE * tie.edges * other.edges } else { 0.0 };
                    }
                    _ => {}
                }
            }
        }
        cost
    }

    fn finish(&self) -> Vec<Point> {
        let mut used: Vec<i32> = self.cells.iter().map(|cell| cell.0).collect();
        used.sort_unstable();
        used.dedup();
        let columns: Vec<usize> =
            self.cells.iter().map(|cell| used.partition_point(|&c| c < cell.0)).collect();
        // Of a picture and its mirror image, take the one whose first fork reads downwards.
        let rows =
            self.graph.order.iter().map(|&state| self.cells[state].1 - self.cells[self.graph.order[0]].1);
        let flip = if rows.into_iter().find(|&row| row != 0).is_some_and(|row| row > 0)
            && self.graph.successors[self.graph.order[0]].len() > 1
        {
            -0.5
        } else {
            0.5
        };
        let ys = self.cells.iter().map(|cell| f64::from(cell.1) * flip * self.graph.row_height);
        self.graph.spread(&columns).into_iter().zip(ys).map(Point::from).collect()
    }
}

fn through(state: Point, from: Point, to: Point) -> f64 {
    let outside = |v: f64, a: f64, b: f64| v < a.min(b) - 0.3 || v > a.max(b) + 0.3;
    let is_clear = outside(state.x, from.x, to.x)
        || outside(state.y, from.y, to.y)
        || segment_distance(state, from, to) > 0.3;
    if is_clear { 0.0 } else { THROUGH_STATE }
}

/// Short edges are best, level or at a regular slope, and those that lead on should point to the right.
fn shape(edge: Vec2, leads_on: bool) -> f64 {
    let length = edge.length();
    let slope = if edge.y == 0.0 {
        0.0
    } else if edge.y.abs() < 0.5 {
        0.08
    } else {
        0.35
    };
    let against = if !leads_on || edge.x > 0.0 {
        0.0
    } else if edge.x == 0.0 {
        1.3
    } else {
        3.5
    };
    length * 0.7 + length * length * 0.3 + slope + against
}
