//! The NFA's highlights, the formula and the sentence of each step.

use super::so_far::{Spot, TableSoFar};
use super::timeline::{Part, Step};
use crate::frame::Explanation;
use crate::operand::Operand;
use crate::{Figure, closing, formula};
use finita_core::{ClosureWalk, Move, StateId};
use finita_diagram::Tone;
use finita_text::{Rich, math};

/// The NFA's figure, what is said, and the cells that it is said about.
pub(super) fn explain(input: &Operand, so_far: &TableSoFar, step: Step) -> (Figure, Explanation, Spot) {
    let teller = Teller { input, so_far };
    let ((figure, explanation), spot) = match step {
        Step::Opening(followed) => (teller.opening(followed), Spot::default()),
        Step::Start => (teller.first_row(), Spot::default()),
        Step::Looking(row) => (teller.name(row), Spot::of(row, 0..0)),
        Step::Row(row) => (teller.row(row), Spot::of(row, 0..so_far.columns())),
        Step::Cell(row, column) => (teller.cell(row, column), Spot::of(row, column..column + 1)),
        Step::Within(row, column, part) => {
            let working = so_far.table.explain(row, column);
            let partial = Some(input.pen.set(&teller.gathered(&working, part)));
            (teller.part(&working, part), Spot { partial, ..Spot::of(row, column..column + 1) })
        }
    };
    (figure, explanation, spot)
}

struct Teller<'a> {
    input: &'a Operand,
    so_far: &'a TableSoFar,
}

type Told = (Figure, Explanation);

impl Teller<'_> {
    fn figure(&self) -> Figure {
        Figure::faint(&self.input.drawing)
    }

    /// The closure of the start state, once this many of its edges are followed.
    fn opening(&self, followed: usize) -> Told {
        let pen = &self.input.pen;
        let nfa = self.input.nfa();
        let start = nfa.set([nfa.start()]);
        if let Some(edge) = followed.checked_sub(1) {
            return closing::follow(self.input, &ClosureWalk::new(nfa, &start), edge);
        }
        let mut figure = self.figure();
        figure.states(&start, Tone::Current);
        let equation = math!("q0′ = {}", pen.closure(&pen.set(&start).toned(Tone::Current)));
        (figure, Explanation::new([equation], pen.lang().subsets_opening()).and(formula::remarks(pen)))
    }

    fn first_row(&self) -> Told {
        let pen = &self.input.pen;
        let lang = self.input.lang();
        let (figure, value) = closing::opening(self.input);
        let sentence = if pen.has_epsilon() { lang.subsets_start_closed() } else { lang.subsets_start() };
        let explanation = Explanation::new([math!("q0′ = {}", value)], sentence);
        (figure, explanation.and(self.so_far.acceptance(0)).and(formula::remarks(pen)))
    }

    /// A row's set as the name of a state.
    fn name(&self, row: usize) -> Told {
        let pen = &self.input.pen;
        let table = &self.so_far.table;
        let mut figure = self.figure();
        figure.states(&table.set(row), Tone::Current);
        let word = pen.word(&table.shortest_word(row));
        let equation =
            math!("{} = {}", formula::from_start(pen, &word), self.so_far.set(row).toned(Tone::Current));
        (
            figure,
            Explanation::new([equation], pen.lang().subsets_looking(word)).and(self.so_far.acceptance(row)),
        )
    }

    fn row(&self, row: usize) -> Told {
        let pen = &self.input.pen;
        let so_far = self.so_far;
        let columns = self.so_far.columns();
        let mut figure = self.figure();
        let shown = 0..columns.min(pen.room(formula::MOST_CELLS));
        let moves: Vec<Move> = shown.map(|column| so_far.table.explain(row, column)).collect();
        moves.iter().for_each(|working| figure.whole_move(pen.nfa(), working));
        let mut formulas = formula::row(pen, &moves);
        formulas.extend((columns > moves.len()).then(|| Rich::math("⋯")));
        (figure, Explanation::new(formulas, self.row_sentence(row)))
    }

    fn row_sentence(&self, row: usize) -> Rich {
        let lang = self.input.lang();
        let so_far = self.so_far;
        let new = so_far.table.rows_after(so_far.filled - so_far.columns())..so_far.rows;
        match new.len() {
            0 if so_far.rows == row + 1 => lang.subsets_row_last().into(),
            0 => lang.subsets_row_seen().into(),
            count => lang.subsets_row_new(lang.list(new.map(|row| so_far.set(row))), count),
        }
    }

    fn cell(&self, row: usize, column: usize) -> Told {
        let pen = &self.input.pen;
        let so_far = self.so_far;
        let working = so_far.table.explain(row, column);
        let mut figure = self.figure();
        figure.whole_move(pen.nfa(), &working);
        let equation = formula::worked_cell(pen, &working);
        let explanation = Explanation::new([equation], self.cell_sentence(row, column, &working));
        match &so_far.table.columns()[column][..] {
            [_] => (figure, explanation),
            symbols => (figure, explanation.and(pen.lang().subsets_alike(pen.symbols(symbols)))),
        }
    }

    fn cell_sentence(&self, row: usize, column: usize, working: &Move) -> Rich {
        let pen = &self.input.pen;
        let lang = self.input.lang();
        let so_far = self.so_far;
        let symbol = pen.symbol(working.on);
        if working.from.is_empty() {
            lang.subsets_cell_trap().into()
        } else if so_far.table.target(row, column).is_none() {
            lang.subsets_cell_omitted(symbol)
        } else if !so_far.finds_row(row, column) {
            lang.subsets_cell_seen().into()
        } else if working.to.is_empty() {
            lang.subsets_cell_empty(symbol)
        } else {
            let finding = if so_far.is_latest(row, column) {
                lang.subsets_cell_new()
            } else {
                lang.subsets_cell_first()
            };
            Rich::from(finding).and(formula::acceptance(pen, &working.to))
        }
    }

    fn reached(&self, member: StateId, working: &Move) -> &[StateId] {
        self.input.nfa().targets(member, Some(working.on))
    }

    /// What a cell holds once this part of it is worked out.
    fn gathered(&self, working: &Move, part: Part) -> Vec<StateId> {
        match part {
            Part::Member(index) => working.from[..=index]
                .iter()
                .flat_map(|&member| self.reached(member, working))
                .copied()
                .collect(),
            Part::Union => working.union.to_vec(),
            Part::Edge(edge) => working.walk.found(edge + 1).to_vec(),
        }
    }

    fn part(&self, working: &Move, part: Part) -> Told {
        match part {
            Part::Member(index) => self.member(working, index),
            Part::Union => self.union(working),
            Part::Edge(edge) => closing::follow(self.input, &working.walk, edge),
        }
    }

    fn member(&self, working: &Move, index: usize) -> Told {
        let pen = &self.input.pen;
        let lang = self.input.lang();
        let member = working.from[index];
        let mut figure = self.figure();
        figure.states(&working.from[index..], Tone::Current);
        figure.dash(working.from[index + 1..].iter().map(|state| state.index()));
        figure.moves(pen.nfa(), &[member], working.on);

        let name = pen.state(member);
        let symbol = pen.symbol(working.on);
        let reached = self.reached(member, working);
        let equation = pen.valued(math!("δ({}, {})", name.clone().toned(Tone::Current), symbol), reached);
        let sentence = if reached.is_empty() {
            lang.subsets_member_stuck(name, symbol)
        } else {
            lang.subsets_member(symbol, name, pen.states(reached))
        };
        (figure, Explanation::new([equation], sentence))
    }

    fn union(&self, working: &Move) -> Told {
        let pen = &self.input.pen;
        let lang = self.input.lang();
        let mut figure = self.figure();
        figure.states(&working.from, Tone::Current);
        figure.moves(pen.nfa(), &working.from, working.on);
        let terms = formula::union(pen, &working.from, |member| pen.set(self.reached(member, working)));
        let sentence =
            if working.walk.steps().is_empty() { lang.subsets_union() } else { lang.subsets_union_close() };
        (figure, Explanation::new([pen.valued(terms, &working.union)], sentence))
    }
}
