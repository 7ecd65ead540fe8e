//! A winding route, for an edge that no plain curve takes past the states in its way.

use super::Arrow;
use crate::geometry::{Capsule, left_of, unit};
use kurbo::{CubicBez, Point, QuadBez, Rect};

const LANES: usize = 41;
const LANE_WIDTH: f64 = 10.0;
const MOST_SWERVE: usize = 4;
const CLEARANCE: f64 = 14.0;

/// Picks a lane beside the straight line at each of a row of stations, then pulls the path smooth.
pub(super) fn around(states: &[Capsule], ends: [usize; 2]) -> Arrow {
    let (from, to) = (&states[ends[0]], &states[ends[1]]);
    let stations = (from.centre.distance(to.centre) / 18.0).clamp(4.0, 120.0) as usize;
    let left = left_of(unit(to.centre - from.centre));
    let at = |station: usize, offset: f64| {
        from.centre.lerp(to.centre, station as f64 / stations as f64) + left * offset
    };
    let offset_of = |lane: usize| (lane as f64 - (LANES / 2) as f64) * LANE_WIDTH;
    let obstacles: Vec<Vec<&Capsule>> = (0..=stations)
        .map(|station| {
            let across = Rect::from_points(at(station, offset_of(0)), at(station, offset_of(LANES - 1)));
            let others =
                states.iter().enumerate().filter(|(index, _)| !ends.contains(index)).map(|pair| pair.1);
            others.filter(|state| state.rect().inflate(CLEARANCE, CLEARANCE).overlaps(across)).collect()
        })
        .collect();
    let intrusion = |station: usize, offset: f64| -> f64 {
        obstacles[station]
            .iter()
            .map(|state| (CLEARANCE - state.distance(at(station, offset))).max(0.0))
            .sum()
    };

    let mut costs = [f64::INFINITY; LANES];
    costs[LANES / 2] = 0.0;
    let mut came_from = vec![[LANES / 2; LANES]; stations + 1];
    for (station, choices) in came_from.iter_mut().enumerate().skip(1) {
        costs = std::array::from_fn(|lane| {
            let reachable = lane.saturating_sub(MOST_SWERVE)..LANES.min(lane + MOST_SWERVE + 1);
            let options =
                reachable.map(|before| (costs[before] + lane.abs_diff(before).pow(2) as f64, before));
            let (cost, before) = options.min_by(|a, b| a.0.total_cmp(&b.0)).unwrap_or((f64::INFINITY, lane));
            choices[lane] = before;
            cost + intrusion(station, offset_of(lane)).powi(2) * 2.0
        });
    }
    let mut offsets = vec![0.0; stations + 1];
    let mut lane = LANES / 2;
    for station in (0..=stations).rev() {
        offsets[station] = offset_of(lane);
        lane = came_from[station][lane];
    }
    for station in (0..12).flat_map(|_| 1..stations) {
        let smooth = (offsets[station - 1] + offsets[station] + offsets[station + 1]) / 3.0;
        if intrusion(station, smooth) <= intrusion(station, offsets[station]).max(3.0) {
            offsets[station] = smooth;
        }
    }
    let points: Vec<Point> =
        offsets.iter().enumerate().map(|(station, &offset)| at(station, offset)).collect();
    Arrow::between(from, to, spline(&points))
}

fn spline(points: &[Point]) -> Vec<CubicBez> {
    let last = points.len() - 1;
    let knot = |i: usize| match i {
        0 => points[0],
        _ if i + 1 == last => points[last],
        _ => points[i].midpoint(points[i + 1]),
    };
    (1..last).map(|i| QuadBez::new(knot(i - 1), points[i], knot(i)).raise()).collect()
}
