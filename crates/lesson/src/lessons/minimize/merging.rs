//! What the methods share: the DFA that they begin with, and the merging with which they end.

use crate::frame::Explanation;
use crate::letters::Letters;
use crate::operand::Operand;
use crate::prepared::prepare;
use crate::{Figure, Frame, Outcome, Pane, Pointing, Role, Subject, Table, Target, formula};
use finita_core::{Budget, Kind, Refinement, StateSet};
use finita_diagram::Tone;
use finita_document::Document;
use finita_text::{Lang, Rich};

/// A formula shows this many blocks of a partition.
const MOST_BLOCKS: usize = 16;

/// The reachable part of a complete DFA for the open document.
pub(super) struct Start {
    pub(super) dfa: Operand,
    /// How the DFA came about.
    pub(super) remarks: Rich,
    /// How many states the document has, if it is a complete DFA itself.
    given_size: Option<usize>,
}

impl Start {
    pub(super) fn of(subject: &Subject, budget: Budget) -> Result<Self, Rich> {
        let given = Operand::own(subject)?;
        let letters = Letters::beside(&[given.nfa()]);
        let given_size = (given.nfa().kind() == Kind::Dfa).then(|| given.size());
        let unreachable = given.nfa().unreachable();
        let (reachable, trimmed) = if unreachable.is_empty() {
            (given, Rich::default())
        } else {
            let remark = subject.lang.prepared_reachable(given.pen.states(&unreachable));
            (Operand::laid_out(given.pen.of(&given.nfa().reachable())), remark)
        };
        let prepared = prepare(&reachable, &letters, budget)?;
        Ok(Self { dfa: prepared.dfa, remarks: trimmed.and(prepared.remark), given_size })
    }

    /// The first step of any method.
    pub(super) fn explain(&self, plan: impl Into<Rich>) -> Explanation {
        Explanation::new([formula::size(&self.dfa.pen)], self.remarks.clone()).and(plan)
    }

    /// Only a complete DFA that loses no state, reachable or not, was minimal already.
    pub(super) fn conclusion(&self, result: &Operand) -> Outcome {
        let lang = self.dfa.lang();
        let to = result.size();
        let text = match self.given_size {
            Some(from) if from == to => lang.minimize_already(to),
            Some(from) => lang.minimize_done(from, to),
            None if self.dfa.size() == to => lang.minimize_none_alike(to),
            None => lang.minimize_done(self.dfa.size(), to),
        };
        Outcome::made(text, lang)
    }
}

/// The pane of the minimal DFA, which is empty until it has a figure.
pub(super) fn result_pane(result: &Operand, figure: Option<Figure>) -> Pane {
    let lang = result.lang();
    let pane = match figure {
        Some(figure) => result.pane(figure),
        None => {
            result.pane(Figure::plain(&result.drawing).only_states(|_| false)).noting(lang.minimize_waiting())
        }
    };
    pane.titled(lang.minimal_dfa()).playing(Role::Result)
}

pub(super) struct Merging {
    pub(super) start: Start,
    pub(super) refinement: Refinement,
    /// The classes of equivalent states. Class n is the result's state n.
    pub(super) classes: Vec<StateSet>,
    pub(super) result: Operand,
}

impl Merging {
    pub(super) fn new(start: Start, budget: Budget) -> Result<Self, Rich> {
        let dfa = &start.dfa;
        let refinement = Refinement::new(dfa.nfa(), budget).map_err(|over| dfa.lang().over_budget(over))?;
        let result = Operand::laid_out(dfa.pen.of(&refinement.to_nfa()));
        Ok(Self { classes: refinement.blocks(refinement.rounds() - 1), start, refinement, result })
    }

    pub(super) fn dfa(&self) -> &Operand {
        &self.start.dfa
    }

    pub(super) fn lang(&self) -> Lang {
        self.dfa().lang()
    }

    /// `{A,B} | {C}`.
    pub(super) fn partition(&self, blocks: &[StateSet]) -> Rich {
        let most = self.dfa().pen.room(MOST_BLOCKS);
        let shown = blocks.iter().take(most).map(|block| self.dfa().pen.set(block));
        Rich::join(shown.chain((blocks.len() > most).then(|| Rich::math("…"))), &Rich::math(" | "))
    }

    /// The frame of a step before the last.
    pub(super) fn working(&self, figure: Figure, table: Table, explanation: Explanation) -> Frame {
        Frame::new(
            [self.dfa().pane(figure), Pane::of_table(table), result_pane(&self.result, None)],
            explanation,
        )
    }

    /// The last step, on which equivalent states are merged and the result appears. Something that is pointed
    /// at in the table may have its own figure and explanation.
    pub(super) fn merged(
        &self,
        mut figure: Figure,
        table: Table,
        pointed: Option<Explanation>,
        focus: Option<Target>,
    ) -> Frame {
        let mut result = Figure::plain(&self.result.drawing).pointable(Pointing::Inputs);
        for (state, class) in self.classes.iter().enumerate().filter(|_| pointed.is_none()) {
            let tone = match class.len() {
                _ if focus == Some(Target::Input(state)) => Tone::Current,
                1 => Tone::Plain,
                _ => Tone::Found,
            };
            figure.states(class, tone);
            result.state(state, tone);
        }
        let explanation = pointed.unwrap_or_else(|| {
            Explanation::new([self.partition(&self.classes)], self.lang().minimize_merge())
        });
        Frame::new(
            [self.dfa().pane(figure), Pane::of_table(table), result_pane(&self.result, Some(result))],
            explanation,
        )
    }

    pub(super) fn conclusion(&self) -> Outcome {
        self.start.conclusion(&self.result)
    }

    pub(super) fn result(&self) -> Document {
        self.result.result(self.lang().minimal_dfa())
    }
}
