//! Edge routing. Each edge takes the cheapest of a family of curves, given the states and the other edges.

mod curves;
mod detour;

use crate::MOST_UNCROWDED;
use crate::geometry::{Capsule, Polyline, cheapest, heading};
pub use curves::{Arrow, bend_through};
use finita_document::{Document, Edge};
use kurbo::{Rect, Size};

/// Costs are in pixels of bend that are worth paying to avoid something.
const THROUGH_STATE: f64 = 3000.0;
const CROSSING: f64 = 75.0;
const CROWDING: f64 = 16.0;
/// Edges keep this far from states, and from each other, where they can.
const STATE_MARGIN: f64 = 12.0;
const EDGE_MARGIN: f64 = 11.0;
/// Above this number of edges, routes stop seeking detours.
const MOST_DETOURED: usize = 400;

/// Every edge's arrow, and last the start state's if there is one. An edge keeps the one that `kept` gives it.
pub(crate) fn route(
    document: &Document,
    states: &[Capsule],
    label_sizes: &[Size],
    kept: &dyn Fn(usize) -> Option<Arrow>,
) -> Vec<Arrow> {
    let edges = &document.edges;
    let mut pairs: Vec<_> = edges.iter().map(|edge| (edge.from, edge.to)).collect();
    pairs.sort_unstable();
    let mut router = Router { states, arrows: vec![None; edges.len() + 1], edges: edges.len() };

    // Short edges have the fewest choices, and loops the most.
    let length = |edge: &Edge| states[edge.from].centre.distance(states[edge.to].centre) as u64;
    let mut order: Vec<usize> = (0..edges.len()).collect();
    order.sort_by_key(|&i| (edges[i].bend.is_none(), edges[i].from == edges[i].to, length(&edges[i])));
    for _ in 0..if edges.len() <= MOST_UNCROWDED { 2 } else { 1 } {
        router.arrows[edges.len()] = None;
        router.arrows[edges.len()] = document.start.and_then(|start| router.start_arrow(start));
        for &index in &order {
            let edge = &edges[index];
            router.arrows[index] = None;
            router.arrows[index] = if let Some(arrow) = kept(index) {
                Some(arrow)
            } else if edge.from == edge.to {
                router.self_loop(edge, label_sizes[index])
            } else {
                router.link(edge, pairs.binary_search(&(edge.to, edge.from)).is_ok())
            };
        }
    }
    router.arrows.into_iter().flatten().collect()
}

struct Router<'a> {
    states: &'a [Capsule],
    arrows: Vec<Option<Arrow>>,
    edges: usize,
}

impl Router<'_> {
    fn start_arrow(&self, state: usize) -> Option<Arrow> {
        let options = [(0.0, 180), (90.0, 135), (92.0, 225), (110.0, 90), (112.0, 270), (200.0, 0)];
        let best = cheapest(options, |degrees, bound| {
            let arrow = curves::entry(&self.states[state], degrees.into());
            (self.cost(&arrow.line, [state; 2], true, bound), arrow)
        });
        best.map(|best| best.1)
    }

    fn self_loop(&self, edge: &Edge, label: Size) -> Option<Arrow> {
        let state = &self.states[edge.from];
        if let Some(degrees) = edge.bend {
            return Some(curves::self_loop(state, degrees.into()));
        }
        let sides = [
            (0.0, 90),
            (6.0, 270),
            (12.0, 0),
            (18.0, 180),
            (24.0, 45),
            (25.0, 135),
            (26.0, 315),
            (27.0, 225),
        ];
        let between = [68, 112, 248, 292, 22, 338, 158, 202].map(|degrees| (45.0, degrees));
        let best = cheapest(sides.into_iter().chain(between), |degrees, bound| {
            let arrow = curves::self_loop(state, degrees.into());
            let out = heading(degrees.into());
            let reach = (out.x * label.width).abs() / 2.0 + (out.y * label.height).abs() / 2.0 + 4.0;
            let room = Rect::from_center_size(arrow.middle() + out * reach, label);
            let blocked = self.states.iter().filter(|state| state.distance_to_rect(room) < 6.0).count()
                + self
                    .arrows
                    .iter()
                    .flatten()
                    .filter(|other| other.line.distance_to_rect(room, 8.0) < 8.0)
                    .count();
            (self.cost(&arrow.line, [edge.from; 2], true, bound) * 2.0 + blocked as f64 * 50.0, arrow)
        });
        best.map(|best| best.1)
    }

    fn link(&self, edge: &Edge, has_opposite: bool) -> Option<Arrow> {
        let (from, to) = (&self.states[edge.from], &self.states[edge.to]);
        if let Some(bend) = edge.bend {
            return Some(curves::link(from, to, curves::Bow::even(bend.into())));
        }
        let ends = [edge.from, edge.to];
        let mindful = self.edges <= MOST_UNCROWDED;
        let bows = curves::bows(from.centre.distance(to.centre), has_opposite, mindful);
        let tries = if self.edges > MOST_DETOURED { 5 } else { usize::MAX };
        let (cost, arrow) = cheapest(bows.into_iter().take(tries), |bow, bound| {
            let arrow = curves::link(from, to, bow);
            (self.cost(&arrow.line, ends, mindful, bound), arrow)
        })?;
        if cost >= THROUGH_STATE && self.edges <= MOST_DETOURED {
            let detour = detour::around(self.states, ends);
            if self.cost(&detour.line, ends, mindful, cost) < cost {
                return Some(detour);
            }
        }
        Some(arrow)
    }

    fn cost(&self, line: &Polyline, ends: [usize; 2], mindful: bool, bound: f64) -> f64 {
        let mut cost = 0.0;
        for (_, state) in self.states.iter().enumerate().filter(|(index, _)| !ends.contains(index)) {
            let clearance = line.distance_to_state(state, STATE_MARGIN);
            cost += (STATE_MARGIN - clearance) * 8.0 + if clearance < 4.0 { THROUGH_STATE } else { 0.0 };
            if cost >= bound {
                return cost;
            }
        }
        let reach = line.bounds.inflate(EDGE_MARGIN, EDGE_MARGIN);
        for other in self.arrows.iter().flatten().filter(|other| mindful && other.line.bounds.overlaps(reach))
        {
            let crossings = line.crossings(&other.line) as f64;
            let nearness = |&point| 1.0 - other.line.distance(point, EDGE_MARGIN) / EDGE_MARGIN;
            let ends = nearness(&line.points[0]) + nearness(&line.points[line.points.len() - 1]);
            // A clean crossing is near the other edge once, and has been paid for.
            let alongside = (line.points.iter().map(nearness).sum::<f64>() - crossings).max(0.0);
            cost += crossings * CROSSING + (alongside + 2.0 * ends) * CROWDING;
            if cost >= bound {
                break;
            }
        }
        cost
    }
}
