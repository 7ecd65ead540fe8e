//! Partition refinement: states stay together until a round finds that they go to different blocks.

use super::merging::Merging;
use crate::drawing::{Drawing, Recent};
use crate::frame::Explanation;
use crate::target::pointed_row;
use crate::transitions::Transitions;
use crate::{Cell, Figure, Frame, Lesson, Outcome, Row, Table, Target};
use finita_core::{StateId, StateSet, Symbol};
use finita_diagram::Tone;
use finita_document::{Document, Group};
use finita_text::{Rich, math};
use std::rc::Rc;

/// The room in ems for ` ∈ β1` in a cell.
const BLOCK_IN_CELL: f64 = 2.6;

#[derive(Clone, Copy, PartialEq)]
enum Step {
    Given,
    /// The blocks of this round.
    Blocks(usize),
    /// Where their members go.
    Look(usize),
    Merge,
}

pub(super) struct Refining {
    merging: Merging,
    transitions: Transitions,
    /// The drawing with the blocks of each round, and with none.
    drawings: Recent<Option<usize>>,
    steps: Vec<Step>,
}

fn block_name(block: usize) -> String {
    format!("β{}", block + 1)
}

impl Refining {
    pub(super) fn new(merging: Merging) -> Self {
        let mut steps = vec![Step::Given];
        steps.extend(
            (0..merging.refinement.rounds()).flat_map(|round| [Step::Blocks(round), Step::Look(round)]),
        );
        steps.push(Step::Merge);
        Self { transitions: Transitions::of(&merging.dfa().pen), merging, drawings: Recent::new(), steps }
    }

    fn round(&self, step: Step) -> Option<usize> {
        match step {
            Step::Given => None,
            Step::Blocks(round) | Step::Look(round) => Some(round),
            Step::Merge => Some(self.merging.refinement.rounds() - 1),
        }
    }

    fn blocks(&self, round: usize) -> Vec<StateSet> {
        self.merging.refinement.blocks(round)
    }

    /// The blocks of a round that the next one parts.
    fn splitting(&self, round: usize) -> Vec<StateSet> {
        let next = self.blocks(round + 1);
        self.blocks(round).into_iter().filter(|block| !next.contains(block)).collect()
    }

    fn draw(&self, round: Option<usize>) -> Drawing {
        let dfa = self.merging.dfa();
        let blocks = round.map(|round| self.blocks(round)).unwrap_or_default();
        let group = |(index, block): (usize, &StateSet)| {
            Group::new(&block_name(index), block.iter().map(|state| state.index()).collect())
        };
        let mut document = dfa.document().clone();
        document.groups = blocks.iter().enumerate().map(group).collect();
        dfa.drawing.varied(document)
    }

    fn figure(&self, step: Step) -> Figure {
        let round = self.round(step);
        let mut figure = Figure::plain(&self.drawings.get(round, || self.draw(round)));
        if let Step::Look(round) = step {
            self.splitting(round).iter().for_each(|block| figure.states(block, Tone::Current));
        }
        figure
    }

    fn table(self: &Rc<Self>, step: Step, pointed: Option<usize>) -> Table {
        let leaders: Vec<StateId> =
            self.round(step).iter().flat_map(|&round| self.blocks(round)).map(|block| block[0]).collect();
        let lesson = self.clone();
        let row = move |state: StateId| lesson.row(state, step, &leaders, pointed == Some(state.index()));
        let mut table = self.transitions.table(row).viewing(pointed);
        table.name = self.merging.lang().minimize_partition().to_owned();
        table.widths[1..].iter_mut().for_each(|width| *width += BLOCK_IN_CELL);
        table
    }

    /// A cell stands out where it leads into another block than its own block's leader, the first member, does.
    fn row(&self, state: StateId, step: Step, leaders: &[StateId], is_pointed: bool) -> Row {
        self.transitions.row(state, is_pointed, |on| {
            let value = self.transitions.value(state, on);
            let Step::Look(round) = step else { return Cell::plain(value) };
            let leader = leaders[self.merging.refinement.block(round, state)];
            let block = self.block_after(state, on, round);
            Cell::lit(
                math!("{} ∈ {}", value, Rich::math(&block_name(block))),
                Tone::Found,
                block != self.block_after(leader, on, round),
            )
        })
    }

    fn block_after(&self, state: StateId, on: Symbol, round: usize) -> usize {
        self.merging.refinement.block(round, self.merging.dfa().nfa().targets(state, Some(on))[0])
    }

    /// Merging is explained by [`Merging`].
    fn explain(&self, step: Step) -> Option<Explanation> {
        let lang = self.merging.lang();
        let (round, sentence) = match step {
            Step::Given => return Some(self.merging.start.explain(lang.minimize_begin_partition())),
            Step::Blocks(0) => (0, lang.minimize_round_first().into()),
            Step::Blocks(round) => (round, lang.minimize_split().into()),
            Step::Look(round) => (round, self.what_splits(round)),
            Step::Merge => return None,
        };
        let formula =
            math!("{}: {}", Rich::math(&format!("P{round}")), self.merging.partition(&self.blocks(round)));
        Some(Explanation::new([formula], sentence))
    }

    fn what_splits(&self, round: usize) -> Rich {
        let pen = &self.merging.dfa().pen;
        let lang = self.merging.lang();
        match &self.splitting(round)[..] {
            [] => lang.minimize_stable().into(),
            blocks => lang.minimize_round(lang.list(blocks.iter().map(|block| pen.set(block))), blocks.len()),
        }
    }

    /// Marks and explains the block of a state that is pointed at.
    fn explain_block(&self, state: usize, round: usize, figure: &mut Figure) -> Explanation {
        let index = self.merging.refinement.block(round, StateId::new(state));
        let block = &self.blocks(round)[index];
        figure.states(block, Tone::Current);
        let formula = math!("{} = {}", Rich::math(&block_name(index)), self.merging.dfa().pen.set(block));
        Explanation::new([formula], self.merging.lang().minimize_block(round))
    }
}

impl Lesson for Rc<Refining> {
    fn last_step(&self) -> usize {
        self.steps.len() - 1
    }

    fn show(&self, step: usize, focus: Option<Target>) -> Frame {
        let step = self.steps[step];
        let mut figure = self.figure(step);
        let pointed = pointed_row(focus, self.merging.dfa().size()).zip(self.round(step));
        let of_block = pointed.map(|(state, round)| self.explain_block(state, round, &mut figure));
        let table = self.table(step, pointed.map(|(state, _)| state));
        match self.explain(step) {
            Some(own) => self.merging.working(figure, table, of_block.unwrap_or(own)),
            None => self.merging.merged(figure, table, of_block, focus),
        }
    }

    fn conclusion(&self) -> Option<Outcome> {
        Some(self.merging.conclusion())
    }

    fn result(&self) -> Option<Document> {
        Some(self.merging.result())
    }
}
