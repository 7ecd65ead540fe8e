use crate::geometry::Capsule;
use crate::{Scene, text::TextBox};
use finita_document::Document;
use kurbo::Point;

/// What layout needs to know of a document.
pub(super) struct Graph {
    pub(super) widths: Vec<f64>,
    pub(super) accepting: Vec<bool>,
    /// One for each pair of distinct states with an edge either way.
    pub(super) ties: Vec<Tie>,
    /// The ties at each state.
    pub(super) ties_at: Vec<Vec<usize>>,
    pub(super) successors: Vec<Vec<usize>>,
    /// The states breadth first from the start; those that it misses follow.
    pub(super) order: Vec<usize>,
    pub(super) depth: Vec<usize>,
    /// The room between the centres of two states that stand one above the other.
    pub(super) row_height: f64,
}

#[derive(Clone, Copy)]
pub(super) struct Tie {
    /// The state nearer to the start comes first.
    pub(super) ends: [usize; 2],
    /// 1, or 2 for opposite edges.
    pub(super) edges: f64,
    /// The room that its label needs between two outlines.
    pub(super) gap: f64,
}

pub(super) const GAP: f64 = 72.0;

impl Graph {
    pub(super) fn new(document: &Document) -> Self {
        let count = document.states.len();
        let links = || document.edges.iter().filter(|edge| edge.from != edge.to);
        let mut successors = vec![Vec::new(); count];
        links().for_each(|edge| successors[edge.from].push(edge.to));

        let mut order = Vec::new();
        let mut depth = vec![0; count];
        let mut is_found = vec![false; count];
        for root in document.start.into_iter().chain(0..count) {
            if std::mem::replace(&mut is_found[root], true) {
                continue;
            }
            let mut next = order.len();
            depth[root] = usize::from(next > 0);
            order.push(root);
            while let Some(&state) = order.get(next) {
                for &to in &successors[state] {
                    if !std::mem::replace(&mut is_found[to], true) {
                        depth[to] = depth[state] + 1;
                        order.push(to);
                    }
                }
                next += 1;
            }
        }

        let (mut ties, mut ties_at) = (Vec::<Tie>::new(), vec![Vec::<usize>::new(); count]);
        for edge in links() {
            let mut ends = [edge.from, edge.to];
            ends.sort_by_key(|&state| (depth[state], state));
            let gap = GAP.max(TextBox::label(Scene::label(edge)).rect.width() + 38.0);
            if let Some(&tie) = ties_at[edge.from].iter().find(|&&tie| ties[tie].ends == ends) {
                ties[tie] = Tie { ends, edges: 2.0, gap: gap.max(ties[tie].gap) };
            } else {
                ends.iter().for_each(|&state| ties_at[state].push(ties.len()));
                ties.push(Tie { ends, edges: 1.0, gap });
            }
        }
        let states = || document.states.iter();
        Self {
            widths: states().map(|state| Capsule::around(&state.name, Point::ZERO).rect().width()).collect(),
            accepting: states().map(|state| state.accepting).collect(),
            row_height: if states().any(|state| !state.caption.is_empty()) { 140.0 } else { 112.0 },
            ties,
            ties_at,
            successors,
            order,
            depth,
        }
    }

    pub(super) fn len(&self) -> usize {
        self.widths.len()
    }

    pub(super) fn neighbours(&self, state: usize) -> impl Iterator<Item = usize> {
        self.ties_at[state]
            .iter()
            .map(move |&tie| self.ties[tie].ends[usize::from(self.ties[tie].ends[0] == state)])
    }

    pub(super) fn is_chain(&self) -> bool {
        self.ties.len() + 1 == self.len()
    }

    pub(super) fn is_cycle(&self) -> bool {
        self.ties.len() == self.len()
    }

    /// Each state's x, given its column. A column is as wide as its states, and leaves room for labels.
    pub(super) fn spread(&self, column_of: &[usize]) -> Vec<f64> {
        let columns = column_of.iter().max().map_or(0, |last| last + 1);
        let (mut widths, mut gaps) = (vec![0.0_f64; columns], vec![GAP; columns]);
        for (&column, &width) in column_of.iter().zip(&self.widths) {
            widths[column] = widths[column].max(width);
        }
        for tie in &self.ties {
            let [a, b] = tie.ends.map(|state| column_of[state]);
            if a.abs_diff(b) == 1 {
                gaps[a.max(b)] = gaps[a.max(b)].max(tie.gap);
            }
        }
        let mut xs = vec![0.0; columns];
        for column in 1..columns {
            xs[column] = xs[column - 1] + (widths[column - 1] + widths[column]) / 2.0 + gaps[column];
        }
        column_of.iter().map(|&column| xs[column]).collect()
    }
}
