//! Counts the faults of a drawing by brute force, with none of the geometry that routing uses.

use finita_core::{Budget, determinize};
use finita_diagram::Scene;
use finita_document::{Document, Label, RowNames, examples};
use kurbo::{BezPath, Line, ParamCurve, Point, Rect, Shape};

pub(crate) struct Drawing {
    /// Outlines as closed paths.
    pub(crate) states: Vec<BezPath>,
    pub(crate) edges: Vec<([usize; 2], BezPath, Rect)>,
}

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Faults {
    pub(crate) overlaps: usize,
    pub(crate) through: usize,
    /// Labels that touch a state, another label or another edge.
    pub(crate) collisions: usize,
    pub(crate) crossings: usize,
}

fn samples(path: &BezPath) -> Vec<Point> {
    let mut points: Vec<Point> =
        path.segments().flat_map(|s| (0..=47).map(move |i| s.eval(f64::from(i) / 47.0))).collect();
    points.dedup_by(|a, b| a.distance(*b) < 1e-6);
    points
}

fn cross(a: Line, b: Line) -> bool {
    let side = |line: Line, p: Point| (line.p1 - line.p0).cross(p - line.p0) > 0.0;
    side(a, b.p0) != side(a, b.p1) && side(b, a.p0) != side(b, a.p1)
}

impl Drawing {
    pub(crate) fn of(scene: &Scene) -> Self {
        Self {
            states: scene
                .nodes
                .iter()
                .map(|node| node.shape.rect().to_rounded_rect(24.0).to_path(0.1))
                .collect(),
            edges: scene
                .edges
                .iter()
                .map(|edge| ([edge.from, edge.to], edge.arrow.path(), edge.label.rect))
                .collect(),
        }
    }

    pub(crate) fn faults(&self) -> Faults {
        let mut faults = Faults::default();
        let outlines: Vec<_> = self.states.iter().map(samples).collect();
        let boxes: Vec<_> = self.states.iter().map(Shape::bounding_box).collect();
        let enters = |points: &[Point], q: usize| {
            points.iter().any(|&p| boxes[q].contains(p) && self.states[q].contains(p))
        };
        let curves: Vec<_> = self.edges.iter().map(|edge| samples(&edge.1)).collect();
        for (a, outline) in outlines.iter().enumerate() {
            faults.overlaps +=
                (0..a).filter(|&b| enters(outline, b) || enters(&[boxes[b].center()], a)).count();
        }
        for (index, (ends, path, label)) in self.edges.iter().enumerate() {
            faults.through +=
                (0..outlines.len()).filter(|q| !ends.contains(q) && enters(&curves[index], *q)).count();
            let others = || (0..curves.len()).filter(|&other| other != index);
            let touches = |points: &Vec<Point>| points.iter().any(|&p| label.contains(p));
            let collides = outlines.iter().any(touches)
                || (0..outlines.len()).any(|q| enters(&[label.center()], q))
                || others().any(|other| touches(&curves[other]) || self.edges[other].2.overlaps(*label));
            faults.collisions += usize::from(collides);
            let lines = |curve: usize| curves[curve].windows(2).map(|pair| Line::new(pair[0], pair[1]));
            for other in
                (0..index).filter(|&other| self.edges[other].1.control_box().overlaps(path.control_box()))
            {
                faults.crossings +=
                    lines(index).map(|a| lines(other).filter(|&b| cross(a, b)).count()).sum::<usize>();
            }
        }
        faults
    }
}

/// An automaton over {a, b} of 3 to 12 states, all reachable, with about 1.8 transitions per state.
pub(crate) fn random(seed: u64) -> Document {
    let mut state = seed.wrapping_mul(0x2545_f491_4f6c_dd1d) | 1;
    let mut below = |bound: usize| {
        state ^= state << 13;
        state ^= state >> 7;
        state ^= state << 17;
        (state >> 20) as usize % bound
    };
    let mut document = Document::default();
    document.title = format!("random {seed}");
    let count = 3 + seed as usize % 10;
    for index in 0..count {
        document.add_state(&format!("q{index}"), None);
        document.states[index].accepting = below(4) == 0;
    }
    document.start = Some(0);
    for index in 1..=count * 9 / 5 {
        let (from, to) = if index < count { (below(index), index) } else { (below(count), below(count)) };
        let label =
            ["a", "b", "a", "b"].get(below(5)).map_or(Label::Epsilon, |&symbol| Label::Symbol(symbol.into()));
        document.connect(from, to, vec![label]);
    }
    document
}

/// The examples, their DFAs, and this many random automata.
pub(crate) fn corpus(randoms: u64) -> Vec<Document> {
    let mut corpus = Vec::new();
    for mut example in examples::names().filter_map(examples::get) {
        let table = example.to_nfa().ok().and_then(|nfa| determinize(&nfa, Budget::default()).ok());
        let mut dfa = table.map(|table| Document::from_subsets(&table, usize::MAX, RowNames::Sets));
        dfa.iter_mut().for_each(|dfa| dfa.title = format!("{}: DFA", example.title));
        example.tiles.clear();
        example.groups.clear();
        corpus.push(example);
        corpus.extend(dfa);
    }
    corpus.extend((1..=randoms).map(|seed| random(seed * 7919)));
    corpus
}
