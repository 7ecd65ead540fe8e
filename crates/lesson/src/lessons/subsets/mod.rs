//! The lazy subset construction.

mod dfa;
mod explain;
mod table;
mod timeline;

use crate::operand::{Operand, budget};
use crate::view::{Entry, Opened};
use crate::*;
use dfa::Growing;
use finita_core::{EmptySet, OverBudget, Subsets};
use finita_diagram::{Tone, text::Face};
use finita_document::{Document, Limit, RowNames};
use std::{cell::RefCell, rc::Rc};
use timeline::{Moment, Pace, Timeline};

pub(crate) const ENTRY: Entry =
    Entry { name: "subsets", topic: Topic::Determinizing, title: Lang::view_subsets, controls, open };

fn controls(subject: &Subject) -> Vec<Control> {
    let lang = subject.lang;
    let paces = vec![("row", lang.by_row()), ("cell", lang.by_cell()), ("detail", lang.by_detail())];
    vec![
        Control { setting: "by", label: lang.step_by(), input: Input::Pace(paces) },
        Control { setting: "empty", label: lang.subsets_hide_empty(), input: Input::Switch("hide") },
        Control { setting: "names", label: lang.subsets_rename(), input: Input::Switch("letters") },
    ]
}

fn open(subject: &Subject) -> Opened {
    let (input, settings) = (subject.operand()?, &subject.settings);
    let empty_set = if settings.is("empty", "hide") { EmptySet::Omit } else { EmptySet::Row };
    let table = Subsets::new(&input.pen.nfa, empty_set, budget());
    let pace = match settings.get("by") {
        Some("cell") => Pace::Cell,
        Some("detail") => Pace::Detail,
        _ => Pace::Row,
    };
    let mut lesson = Lazy {
        timeline: Timeline::new(pace, &table),
        table: Rc::new(table),
        names: if settings.is("names", "letters") { RowNames::Letters } else { RowNames::Sets },
        stopped: None,
        set_width: 0.0,
        dfa: RefCell::default(),
        input,
    };
    lesson.advance();
    let widths = (0..lesson.table.rows().min(500)).map(|row| lesson.set(row).width());
    lesson.set_width = widths.fold(lesson.set_width, f64::max);
    Ok(Box::new(lesson))
}

struct Lazy {
    input: Operand,
    table: Rc<Subsets>,
    timeline: Timeline,
    names: RowNames,
    stopped: Option<OverBudget>,
    /// The width of the widest set among the first rows, and a few of the later ones.
    set_width: f64,
    dfa: RefCell<Growing>,
}

/// The cells that a frame is about: some columns of one row.
#[derive(Clone, Default)]
struct Spot {
    row: Option<usize>,
    columns: std::ops::Range<usize>,
    /// The set so far, while the one cell is still being worked out.
    partial: Option<Rich>,
}

impl Spot {
    fn targets(&self, table: &Subsets) -> Vec<usize> {
        let row = self.row.filter(|_| self.partial.is_none());
        row.iter()
            .flat_map(|&row| self.columns.clone().filter_map(move |column| table.target(row, column)))
            .collect()
    }
}

impl Lazy {
    fn set(&self, row: usize) -> Rich {
        self.input.pen.set(&self.table.set(row))
    }

    fn outcome(&self) -> Outcome {
        let lang = self.input.pen.lang;
        if let Some(over) = self.stopped {
            return Outcome::new(Tone::Bad, lang.over_budget(over).and(lang.subsets_stopped()));
        }
        let all = match self.input.pen.nfa.states().len() {
            states @ 0..=20 => lang.number(1 << states).as_str().into(),
            states => Rich::math("2").then(Rich::script(&states.to_string(), Face::Superscript)),
        };
        let (label, names) = match self.names {
            RowNames::Sets => (lang.subsets_rename(), "letters"),
            RowNames::Letters => (lang.subsets_show_sets(), ""),
        };
        Outcome::new(Tone::Plain, lang.subsets_needed(self.table.rows(), all))
            .offering(label, Effect::Set("names", names.to_owned()))
            .offering(lang.open_dfa(), Effect::OpenResult)
    }
}

impl Lesson for Lazy {
    fn last_step(&self) -> usize {
        self.timeline.last_step(&self.table)
    }

    fn has_more(&self) -> bool {
        self.stopped.is_none() && !self.table.is_complete()
    }

    fn advance(&mut self) {
        let states = self.input.pen.nfa.states().len();
        let cells = (self.timeline.effort() / states).max(self.table.columns().len());
        // A frame that is still on screen keeps the table as it was.
        let table = Rc::make_mut(&mut self.table);
        self.stopped = table.fill(table.filled() + cells).err();
        self.timeline.extend(table);
        let rows = self.table.rows();
        self.set_width =
            (rows.saturating_sub(4)..rows).map(|row| self.set(row).width()).fold(self.set_width, f64::max);
    }

    fn frame(&self, step: usize, focus: Option<Target>) -> Frame {
        let columns = self.table.columns().len();
        let now = self.timeline.moment(step, &self.table);
        let filled = self.progress(step);
        let rows = if matches!(now, Moment::Opening(_)) { 0 } else { self.table.rows_after(filled) };
        let shown = match focus {
            Some(Target::Cell(row, column))
                if row < rows && column < columns && row * columns + column < filled =>
            {
                Moment::Cell(row, column)
            }
            Some(Target::Row(row) | Target::Cell(row, _)) if row < rows => Moment::Looking(row),
            _ => now,
        };
        let (figure, mut frame, spot) = self.explain(shown, filled);
        let current = match now {
            Moment::Row(row) | Moment::Cell(row, _) | Moment::Within(row, ..) => row,
            _ => 0,
        };
        let working = self.table_pane(rows, filled, &spot, current, shown == now);
        frame.panes = vec![self.input.pane(figure), working, self.dfa_pane(rows, filled, &spot)];
        frame.outcome = (step == self.last_step() && !self.has_more()).then(|| self.outcome());
        frame
    }

    fn questions(&self, step: usize) -> Vec<Question> {
        self.ask(self.timeline.moment(step, &self.table))
    }

    fn result(&self) -> Option<Document> {
        // A few states over the limit are enough for the document to be refused by it.
        let cells = self
            .table
            .found_by(Limit::States.value())
            .map_or(usize::MAX, |(row, _)| (row + 1) * self.table.columns().len());
        let mut dfa = Document::from_subsets(&self.table, cells, self.names);
        dfa.title = self.input.pen.lang.dfa().to_owned();
        self.table.is_complete().then_some(dfa)
    }

    fn progress(&self, step: usize) -> usize {
        self.timeline.filled(step, &self.table)
    }
}
