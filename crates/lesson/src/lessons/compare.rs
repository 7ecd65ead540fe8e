//! Two languages compared: does the first accept too much for the second, or too little?

pub(super) mod theory;

use super::together::WITH_OTHER;
use crate::chain::Makes;
use crate::entry::{Entry, Opened, Practice, opened};
use crate::frame::Explanation;
use crate::operand::Operand;
use crate::pair::{self, side_name};
use crate::settings::WORD;
use crate::target::pointed_row;
use crate::{
    Action, Cell, Figure, Frame, Lesson, Outcome, Pane, Row, Subject, Table, Target, Topic, formula,
};
use finita_core::{Budget, Comparison, Witness};
use finita_diagram::Tone;
use finita_text::{Lang, Pen, Rich, math};
use std::rc::Rc;

pub(super) const ENTRY: Entry = Entry {
    name: "compare",
    topic: Topic::Comparing,
    title: Lang::view_compare,
    known_as: None,
    needs_document: true,
    controls: pair::controls,
    cost: pair::cost,
    practice: Practice::None,
    makes: Makes::Nothing,
    open,
    theory: theory::THEORY,
};

#[derive(Clone, Copy, PartialEq)]
enum Step {
    /// The word of this row of the search is tried on both.
    Try(usize),
    Verdicts,
}

struct Comparing {
    operands: [Operand; 2],
    search: Comparison,
}

fn open(subject: &Subject, budget: Budget) -> Opened {
    opened(Comparing::of(subject, budget)?)
}

impl Comparing {
    fn of(subject: &Subject, budget: Budget) -> Result<Self, Rich> {
        let operands = pair::operands(subject, budget)?;
        Ok(Self { search: Comparison::by_rows(operands[0].nfa(), operands[1].nfa(), budget), operands })
    }

    /// Both operands are over both alphabets, so either's pen writes the words.
    fn pen(&self) -> &Pen {
        &self.operands[0].pen
    }

    fn operand_pane(&self, side: usize, step: Step) -> Pane {
        let operand = &self.operands[side];
        operand.pane(match step {
            Step::Try(row) => Figure::of_word(
                &operand.drawing,
                operand.nfa(),
                operand.nfa().start(),
                &self.search.word(row),
            ),
            Step::Verdicts => Figure::plain(&operand.drawing),
        })
    }

    fn table(self: &Rc<Self>, explained: Step) -> Table {
        let lang = self.pen().lang();
        let head = [lang.word().into(), side_name(0), side_name(1)];
        let lesson = self.clone();
        Table::new(lang.view_compare(), head, self.search.rows(), move |row| {
            lesson.row(row, explained == Step::Try(row))
        })
    }

    fn row(&self, row: usize, is_explained: bool) -> Row {
        let places = self.search.sets(row);
        let accepts = self.search.verdicts(row);
        let cell = |side: usize| {
            let text =
                self.operands[side].pen.place(&places[side]).then(if accepts[side] { " ✓" } else { "" });
            if accepts[0] == accepts[1] {
                Cell::lit(text, Tone::Found, is_explained)
            } else {
                Cell::new(text, Tone::Bad)
            }
        };
        let word = Cell::lit(self.pen().word(&self.search.word(row)), Tone::Current, is_explained);
        Row::numbered(row, [word, cell(0), cell(1)])
    }

    fn explain_word(&self, row: usize) -> Explanation {
        let lang = self.pen().lang();
        let word = self.search.word(row);
        let shown = self.pen().word(&word);
        let verdict = match self.search.verdicts(row) {
            [true, true] => lang.compare_both(shown),
            [false, false] => lang.compare_neither(shown),
            [true, false] => lang.compare_only(side_name(0), shown),
            [false, true] => lang.compare_only(side_name(1), shown),
        };
        let formulas = self.operands.iter().map(|operand| formula::reaching(&operand.pen, &word));
        Explanation::new(formulas, if row == 0 { lang.compare_begin() } else { "" }).and(verdict)
    }

    fn explain_verdicts(&self) -> Explanation {
        let witnesses = self.search.witnesses();
        let formulas = [0, 1].map(|side| inclusion(side, &witnesses[side]));
        let [(first, _), (second, _)] = self.pen().verdicts(witnesses);
        Explanation::new(formulas, self.pen().lang().compare_as_key(side_name(0), side_name(1)))
            .and(first)
            .and(second)
    }
}

/// Whether one side's language lies within the other's, given a word that shows that it does not.
fn inclusion(side: usize, witness: &Witness) -> Rich {
    let sign = match witness {
        Ok(None) => "⊆",
        Ok(Some(_)) => "⊈",
        Err(_) => "?",
    };
    math!("L({}) {} L({})", side_name(side), Rich::math(sign), side_name(1 - side))
}

impl Lesson for Rc<Comparing> {
    fn last_step(&self) -> usize {
        self.search.rows()
    }

    fn show(&self, step: usize, focus: Option<Target>) -> Frame {
        let lang = self.pen().lang();
        let now = if step < self.search.rows() { Step::Try(step) } else { Step::Verdicts };
        let tried = self.search.rows().min(step + 1);
        let explained = pointed_row(focus, tried).map_or(now, Step::Try);
        let working = Pane::of_table(self.table(explained).grown_to(tried))
            .titled(lang.compare_search())
            .noting(lang.compare_legend());
        let panes = [self.operand_pane(0, explained), working, self.operand_pane(1, explained)];
        match explained {
            Step::Try(row) => Frame::new(panes, self.explain_word(row)),
            Step::Verdicts => Frame::new(panes, self.explain_verdicts()),
        }
    }

    fn conclusion(&self) -> Option<Outcome> {
        let pen = self.pen();
        let lang = self.pen().lang();
        let witnesses = self.search.witnesses();
        let mut outcome = match &witnesses {
            [Ok(None), Ok(None)] => Outcome::new(Tone::Good, lang.equivalent()),
            [Ok(Some(_)), _] | [_, Ok(Some(_))] => Outcome::new(Tone::Bad, lang.different()),
            _ => Outcome::new(Tone::Plain, lang.undecided()),
        };
        for word in witnesses.iter().flatten().flatten() {
            let action =
                Action::Show { view: WITH_OTHER.name.to_owned(), change: WORD.change_to(&pen.typed(word)) };
            outcome = outcome.offering(lang.run_on_both(pen.word(word)), action);
        }
        Some(outcome)
    }
}
