//! Arrangements that need no search: a line, a ring, columns.

use super::graph::{GAP, Graph};
use crate::geometry::heading;
use kurbo::Point;

/// A growing drawing has room for at least this many states in a column.
const LEAST_COLUMN: usize = 9;

/// A line, if there is one state at each distance from the start.
pub(super) fn line(graph: &Graph) -> Option<Vec<Point>> {
    let is_line = graph.order.iter().enumerate().all(|(place, &state)| graph.depth[state] == place);
    let order =
        if is_line { graph.order.clone() } else { tour(graph, false).filter(|_| graph.is_chain())? };
    let mut columns = vec![0; graph.len()];
    order.iter().enumerate().for_each(|(place, &state)| columns[state] = place);
    Some(graph.spread(&columns).into_iter().map(|x| Point::new(x, 0.0)).collect())
}

/// A ring that runs clockwise from the start on its left, if one cycle passes through every state.
pub(super) fn ring(graph: &Graph) -> Option<Vec<Point>> {
    let order = tour(graph, true).filter(|order| order.len() >= 3)?;
    let turn = 360.0 / order.len() as f64;
    let widest = graph.widths.iter().copied().fold(0.0, f64::max);
    let gap = graph.ties.iter().map(|tie| tie.gap).fold(GAP, f64::max);
    let radius = |side: f64| {
        side.max(if order.len() == 3 { 150.0 } else { 0.0 }) / (heading(turn) - heading(0.0)).length()
    };
    let (across, down) = (radius(widest + gap + 10.0), radius(graph.row_height + 18.0));
    let mut points = vec![Point::ZERO; order.len()];
    // Four states make a square, not a diamond.
    let first = if order.len() == 4 { 135.0 } else { 180.0 };
    for (place, &state) in order.iter().enumerate() {
        let out = heading(first - turn * place as f64);
        points[state] = Point::new((out.x + 1.0) * across, out.y * down);
    }
    Some(points)
}

/// A path from the start through every state, closed if asked. The search gives up early.
fn tour(graph: &Graph, closed: bool) -> Option<Vec<usize>> {
    let start = graph.order[0];
    let choices = |state: usize| -> Vec<usize> {
        // In a bare chain or cycle the edges may point either way.
        let bare = graph.ties.len() <= graph.len();
        let mut choices: Vec<_> =
            graph.successors[state].iter().copied().chain(graph.neighbours(state).filter(|_| bare)).collect();
        choices.reverse();
        choices
    };
    let mut path = vec![start];
    let mut untried = vec![choices(start)];
    for _ in 0..5000 {
        let last = *path.last()?;
        if path.len() == graph.len() && (!closed || choices(last).contains(&start)) {
            return Some(path);
        }
        match untried.last_mut()?.pop() {
            Some(next) if path.contains(&next) => {}
            Some(next) => {
                path.push(next);
                untried.push(choices(next));
            }
            None => {
                path.pop();
                untried.pop();
            }
        }
    }
    None
}

/// Columns by distance from the start, each sorted to lie near its neighbours.
pub(super) fn layers(graph: &Graph) -> Vec<Point> {
    let mut columns = vec![Vec::new(); graph.depth.iter().max().map_or(0, |last| last + 1)];
    graph.order.iter().for_each(|&state| columns[graph.depth[state]].push(state));
    let mut ys = vec![0.0; graph.len()];
    for sweep in 0..5 {
        for column in &mut columns {
            let pull = |state: usize| {
                graph.neighbours(state).map(|other| ys[other]).sum::<f64>()
                    / graph.ties_at[state].len().max(1) as f64
            };
            if sweep > 0 {
                column.sort_by_cached_key(|&state| pull(state) as i64);
            }
            for (place, &state) in column.iter().enumerate() {
                ys[state] = (place as f64 - (column.len() - 1) as f64 / 2.0) * graph.row_height;
            }
        }
    }
    graph.spread(&graph.depth).into_iter().zip(ys).map(Point::from).collect()
}

/// Columns by distance from the start, filled from the middle outwards. One that would be much taller than the
/// drawing is wide goes on in the next. A state's place depends only on the states before it.
pub(super) fn growing(graph: &Graph) -> Vec<Point> {
    let mut points = vec![Point::ZERO; graph.len()];
    let mut x = 0.0;
    let mut right = 0.0_f64;
    let mut place = 0;
    for (count, &state) in graph.order.iter().enumerate() {
        let is_deeper = count > 0 && graph.depth[state] != graph.depth[graph.order[count - 1]];
        if is_deeper || place >= LEAST_COLUMN.max((2 * count).isqrt()) {
            (x, place) = (right + GAP, 0);
        }
        let row = place.div_ceil(2) as f64 * if place % 2 == 0 { -1.0 } else { 1.0 };
        points[state] = Point::new(x + graph.widths[state] / 2.0, row * 100.0);
        right = right.max(x + graph.widths[state]);
        place += 1;
    }
    points
}

/// Each subtree gets the width of its leaves, and its root stands in the middle of that.
pub(super) fn tree(widths: &[f64], parents: &[Option<usize>], rows: &[usize]) -> Vec<Point> {
    let mut order: Vec<usize> = (0..rows.len()).collect();
    order.sort_by_key(|&node| rows[node]);
    let mut below = vec![0.0; rows.len()];
    let mut room = vec![0.0; rows.len()];
    for &node in order.iter().rev() {
        room[node] = (widths[node] + 12.0).max(below[node]);
        if let Some(parent) = parents[node] {
            below[parent] += room[node];
        }
    }
    let mut points = vec![Point::ZERO; rows.len()];
    let mut next = vec![0.0; rows.len()];
    for node in order {
        let left = parents[node].map_or(0.0, |parent| {
            next[parent] += room[node];
            next[parent] - room[node]
        });
        points[node] = Point::new(left + room[node] / 2.0, 82.0 * rows[node] as f64);
        next[node] = left + (room[node] - below[node]) / 2.0;
    }
    points
}
