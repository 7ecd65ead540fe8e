//! The lazy subset construction. Unlike other lessons it is worked out on demand, so it has no list of steps:
//! a [`Timeline`] says which [`Step`] each number is.

mod dfa;
mod explain;
mod questions;
mod so_far;
mod table;
pub(super) mod theory;
mod timeline;

use crate::chain::{Makes, Product};
use crate::entry::{Entry, Opened, Practice};
use crate::letters::Letters;
use crate::operand::Operand;
use crate::settings::{Choice, Switch};
use crate::{
    Action, Control, Frame, Input, Lesson, Outcome, Pane, Question, Settings, Subject, Target, Topic, cost,
};
use finita_core::{Budget, EmptySet, OverBudget, Subsets};
use finita_diagram::{Tone, text::Face};
use finita_document::{Document, Limit};
use finita_text::{Lang, Rich};
use so_far::{RowNames, TableSoFar};
use std::rc::Rc;
use timeline::{Pace, Step, Timeline};

pub(super) const ENTRY: Entry = Entry {
    name: "subsets",
    topic: Topic::Determinizing,
    title: Lang::view_subsets,
    known_as: Some(Lang::subsets_table),
    needs_document: true,
    controls,
    cost: cost::of_drawing,
    practice: Practice::After(|settings| BY.change_to(Pace::Cell, settings)),
    makes: Makes::Same(Product::Dfa),
    open,
    theory: theory::THEORY,
};

const BY: Choice<Pace> = Choice {
    setting: "by",
    label: Lang::step_by,
    ways: &[
        (Pace::Row, "row", Lang::by_row),
        (Pace::Cell, "cell", Lang::by_cell),
        (Pace::Detail, "detail", Lang::by_detail),
    ],
};
const HIDE_EMPTY: Switch = Switch { setting: "empty", on: "hide" };
const LETTERS: Switch = Switch { setting: "names", on: "letters" };

/// The sets of this many first rows are measured, and a few after each piece of work.
const MEASURED_FIRST: usize = 500;
const MEASURED_LATER: usize = 4;
/// The columns of a table of up to this many rows never change.
const STEADY_ROWS: usize = 128;
/// The number of subsets of up to this many states is written out.
const MOST_WRITTEN_OUT: usize = 20;

fn letters(document: &Document) -> Letters {
    Letters::avoiding(document.states.iter().map(|state| state.name.as_str()))
}

fn controls(subject: &Subject) -> Vec<Control> {
    let lang = subject.lang;
    let rename = lang.subsets_rename(letters(&subject.document).first_few());
    vec![
        BY.control_as(Input::Pace, lang),
        HIDE_EMPTY.control(lang.subsets_hide_empty()),
        LETTERS.control(rename),
    ]
}

struct Options {
    pace: Pace,
    empty_set: EmptySet,
    is_lettered: bool,
}

impl Options {
    fn read(settings: &Settings) -> Self {
        Self {
            pace: BY.read(settings),
            empty_set: if HIDE_EMPTY.read(settings) { EmptySet::Omit } else { EmptySet::Row },
            is_lettered: LETTERS.read(settings),
        }
    }
}

struct Determinizing {
    input: Operand,
    table: Rc<Subsets>,
    timeline: Timeline,
    names: RowNames,
    letters: Letters,
    stopped: Option<OverBudget>,
    /// Each measured row whose set is wider than all before it, with that width.
    widest: Vec<(usize, f64)>,
    dfa: dfa::Dfa,
}

fn open(subject: &Subject, budget: Budget) -> Opened {
    let options = Options::read(&subject.settings);
    let input = Operand::own(subject)?.in_sets();
    let table = Subsets::new(input.nfa(), options.empty_set, budget);
    let mut lesson = Determinizing {
        timeline: Timeline::new(options.pace, &table),
        table: Rc::new(table),
        names: if options.is_lettered {
            RowNames::Letters(letters(input.document()))
        } else {
            RowNames::Sets
        },
        stopped: None,
        widest: Vec::new(),
        dfa: dfa::Dfa::new(letters(input.document())),
        letters: letters(input.document()),
        input,
    };
    lesson.advance();
    let first_rows = 0..lesson.table.rows().min(MEASURED_FIRST);
    if let RowNames::Letters(letters) = &lesson.names {
        let names: Vec<String> = first_rows.clone().map(|row| letters.name(row)).collect();
        lesson.input.pen = lesson.input.pen.beside(&names);
    }
    lesson.widest.clear();
    lesson.measure(first_rows);
    Ok(Box::new(lesson))
}

impl Determinizing {
    fn measure(&mut self, rows: std::ops::Range<usize>) {
        for row in rows {
            let width = self.input.pen.set(&self.table.set(row)).width();
            if self.widest.last().is_none_or(|widest| row > widest.0 && width > widest.1) {
                self.widest.push((row, width));
            }
        }
    }

    /// The columns of a long table widen now and then, as its sets do. It has this many rows so far.
    fn set_width(&self, rows: usize) -> f64 {
        let horizon = rows.next_power_of_two().max(STEADY_ROWS);
        self.widest.iter().rev().find(|widest| widest.0 < horizon).map_or(0.0, |widest| widest.1)
    }

    fn so_far(&self, step: usize) -> TableSoFar {
        let now = self.timeline.step(step, &self.table);
        let filled = self.timeline.filled(step, &self.table);
        let rows = if let Step::Opening(_) = now { 0 } else { self.table.rows_after(filled) };
        TableSoFar {
            pen: self.input.pen.clone(),
            table: self.table.clone(),
            names: self.names.clone(),
            now,
            filled,
            rows,
        }
    }
}

/// 2ⁿ for an NFA of n states.
fn all_subsets(input: &Operand) -> Rich {
    match input.size() {
        states @ 0..=MOST_WRITTEN_OUT => input.lang().number(1 << states).as_str().into(),
        states => Rich::math("2").then(Rich::script(&states.to_string(), Face::Superscript)),
    }
}

impl Lesson for Determinizing {
    fn last_step(&self) -> usize {
        self.timeline.last_step(&self.table)
    }

    fn show(&self, step: usize, focus: Option<Target>) -> Frame {
        let so_far = self.so_far(step);
        let explained = so_far.explained(focus);
        let (figure, explanation, spot) = explain::explain(&self.input, &so_far, explained);
        let table =
            table::table(&so_far, &spot, explained == so_far.now, self.set_width(so_far.rows), &self.letters);
        let dfa = self.dfa.pane(&so_far, &spot, &table);
        let progress = self.input.lang().subsets_progress(so_far.rows, so_far.rows_done());
        let panes = [self.input.pane(figure), Pane::of_table(table).noting(progress), dfa];
        Frame::new(panes, explanation)
    }

    fn conclusion(&self) -> Option<Outcome> {
        let lang = self.input.lang();
        if let Some(over) = self.stopped {
            return Some(Outcome::new(Tone::Bad, lang.over_budget(over).and(lang.subsets_stopped())));
        }
        let outcome =
            Outcome::new(Tone::Plain, lang.subsets_needed(self.table.rows(), all_subsets(&self.input)));
        let outcome = match self.names {
            RowNames::Sets => outcome
                .offering(lang.subsets_rename(self.letters.first_few()), Action::Set(LETTERS.turned(true))),
            RowNames::Letters(_) => {
                outcome.offering(lang.subsets_show_sets(), Action::Set(LETTERS.turned(false)))
            }
        };
        Some(outcome.offering(lang.open_dfa(), Action::OpenResult))
    }

    fn result(&self) -> Option<Document> {
        if !self.table.is_complete() {
            return None;
        }
        // A few states over the limit are enough for the document to be refused by it.
        let beyond_limit = self.table.found_by(Limit::States.value());
        let cells =
            beyond_limit.map_or(self.table.filled(), |(row, _)| (row + 1) * self.table.columns().len());
        let mut dfa = self.names.document(&self.table, cells);
        dfa.title = self.input.lang().dfa().to_owned();
        Some(dfa)
    }

    fn questions(&self, step: usize) -> Vec<Question> {
        questions::ask(&self.so_far(step))
    }

    fn has_more(&self) -> bool {
        self.stopped.is_none() && !self.table.is_complete()
    }

    fn advance(&mut self) {
        let cells = (self.timeline.effort() / self.input.size()).max(self.table.columns().len());
        // A frame that is still on screen keeps the table as it was.
        let table = Rc::make_mut(&mut self.table);
        self.stopped = table.fill(table.filled() + cells).err();
        self.timeline.extend(table);
        let rows = self.table.rows();
        self.measure(rows.saturating_sub(MEASURED_LATER)..rows);
    }

    fn progress(&self, step: usize) -> usize {
        self.timeline.filled(step, &self.table)
    }
}
