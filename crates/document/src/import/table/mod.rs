//! A transition table, whatever it was written in.

mod grid;
mod kind;
pub(crate) mod raw;
mod split;
mod targets;

pub(super) use split::delimited;

use super::Part;
use crate::cell::Marks;
use crate::draft::{Arrow, Draft};
use crate::label::{self, Choice, Vocabulary};
use crate::scanner::Scanner;
use crate::{Error, Expected, Import, Label, Origin, Problem, Readings, Remark, latex, normalize};
use finita_core::signs;
use grid::{Grid, bare_heading};
use targets::Names;

#[derive(Clone, Default, PartialEq)]
pub(super) struct Cell {
    text: String,
    /// How it was written, if stars made it italic.
    pub(super) italic: Option<String>,
}

impl Cell {
    pub(super) fn of(text: &str) -> Self {
        Self { text: normalize(latex::respell(text.trim()).trim()), italic: None }
    }
}

#[derive(Clone)]
pub(super) struct Row {
    line: usize,
    /// The last is not empty.
    cells: Vec<Cell>,
}

impl Row {
    /// `None` if it holds nothing.
    pub(super) fn new(line: usize, cells: impl IntoIterator<Item = Cell>) -> Option<Self> {
        let mut cells: Vec<Cell> = cells.into_iter().collect();
        while cells.pop_if(|cell| cell.text.is_empty()).is_some() {}
        (!cells.is_empty()).then_some(Self { line, cells })
    }

    fn text(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", |cell| &cell.text)
    }

    fn name(&self) -> &str {
        self.text(0)
    }

    fn joined(&self) -> String {
        self.cells
            .iter()
            .map(|cell| cell.text.as_str())
            .filter(|text| !text.is_empty())
            .collect::<Vec<_>>()
            .join(", ")
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Setting {
    /// The file is the table, so it is meant to be an automaton.
    Alone,
    /// It may be any table.
    AmongProse,
}

/// The tables of a text that is nothing else.
pub(super) fn parts(text: &str, readings: Readings) -> impl Iterator<Item = Part> {
    let is_columnar = |rows: &Vec<Row>| {
        rows.windows(2).any(|pair| pair[0].cells.len() > 1 && pair[0].cells.len() == pair[1].cells.len())
    };
    delimited(text).into_iter().filter_map(move |rows| {
        let is_columnar = is_columnar(&rows);
        part(rows, Setting::Alone, readings).filter(|part| {
            is_columnar || part.read.as_ref().err().is_none_or(|error| error.problem != Problem::NotTable)
        })
    })
}

/// `None` if it has no header with rows below, or is among prose and plainly about something else.
pub(super) fn part(rows: Vec<Row>, setting: Setting, readings: Readings) -> Option<Part> {
    let line = rows.first()?.line;
    let mut draft = Draft::new(readings);
    let grid = Grid::of(rows, &mut draft)?;
    let read = if let Some(columns) = grid.as_matrix() {
        read_matrix(&grid, &columns, draft)
    } else if grid.is_of_transitions(setting) {
        read(&grid, draft)
    } else if let Some(turned) =
        grid.transposed().filter(|turned| turned.is_of_transitions(Setting::AmongProse))
    {
        draft.remark(Remark::Transposed, "");
        read(&turned, draft)
    } else if let Some(kind) = grid.other_machine() {
        Err(Error::new(Problem::OtherMachine, kind))
    } else if setting == Setting::Alone || grid.body.iter().any(|row| row.marks.is_start) {
        Err(Problem::NotTable.into())
    } else {
        return None;
    };
    Some(Part { line, read })
}

fn heading(text: &str, draft: &mut Draft) -> Vec<Choice> {
    let text = label::plainly(bare_heading(text));
    let manner = draft.readings.manner();
    let mut listed = |text: &str| {
        let tokens = Scanner::new(text, 1).last_list(Expected::Label).ok()?;
        let choices = tokens.iter().map(|token| match token.quoted {
            true => Some(Choice::Labels(vec![label::symbol(&token.text)])),
            false => Vocabulary { manner, alphabet: &[] }.read(&token.text, &mut draft.notices).ok(),
        });
        choices.collect::<Option<Vec<_>>>()
    };
    let is_short =
        |word: &str| word.chars().count() == 1 || label::read(word).is_ok_and(|labels| labels.len() > 1);
    let spaced =
        text.split_whitespace().all(is_short).then(|| text.split_whitespace().collect::<Vec<_>>().join(","));
    let choices = listed(&text)
        .or_else(|| listed(&spaced?))
        .unwrap_or_else(|| vec![Choice::Labels(vec![label::symbol(&text)])]);
    let is_long = |label: &Label| label.symbol().is_some_and(|name| name.chars().nth(1).is_some());
    if !text.starts_with('"')
        && choices.iter().any(|choice| matches!(choice, Choice::Labels(labels) if labels.iter().any(is_long)))
    {
        draft.remark(Remark::Prose, &text);
    }
    choices
}

fn read(grid: &Grid, mut draft: Draft) -> Result<Import, Error> {
    let mut columns = Vec::new();
    for text in &grid.header {
        let choices = if text.is_empty() { Vec::new() } else { heading(text, &mut draft) };
        for Choice::Labels(labels) | Choice::AllBut(labels) in &choices {
            labels
                .iter()
                .filter(|label| label.symbol().is_some())
                .try_for_each(|label| draft.gatherer.declare(label.clone()))?;
        }
        columns.push(choices);
    }
    let states = add_states(grid, &mut draft)?;
    let names = Names::of(grid);
    for (row, &from) in grid.body.iter().zip(&states) {
        for (column, cell) in row.cells.iter().enumerate().filter(|(_, cell)| !cell.is_empty()) {
            let placed = |error: Error| error.at(row.line, column + 2);
            let choices = columns.get(column).filter(|choices| !choices.is_empty());
            let choices = choices.ok_or_else(|| placed(Error::new(Problem::NoHeading, cell)))?;
            let targets = names.targets(cell).map_err(placed)?;
            if targets.were_joined {
                draft.remark(Remark::JoinedStates, cell);
            }
            for name in &targets.names {
                if !names.has(name) {
                    draft.remark(Remark::IrregularRows, name);
                }
                let to = draft.state(name, "")?;
                choices.iter().try_for_each(|choice| draft.gatherer.choose(from, to, choice))?;
            }
        }
    }
    draft.guess_start(states.first().copied());
    draft.expect_accepting();
    draft.finish(Origin::Table)
}

/// Adds a state for each row, and gives them.
fn add_states(grid: &Grid, draft: &mut Draft) -> Result<Vec<usize>, Error> {
    let mut states = Vec::new();
    for row in &grid.body {
        if row.name.is_empty() {
            return Err(Error::new(Problem::Expected(Expected::Name), &row.cells.concat()).at(row.line, 1));
        } else if draft.gatherer.find_state(&row.name).is_some() {
            draft.remark(Remark::IrregularRows, &row.name);
        }
        let (state, Marks { is_start, accepts }) = (draft.state(&row.name, "")?, row.marks);
        draft.starts.extend(is_start.then_some(state));
        draft.document().states[state].accepting |= accepts;
        draft.document().states[state].caption.clone_from(&row.caption);
        states.push(state);
    }
    Ok(states)
}

fn read_matrix(grid: &Grid, columns: &[String], mut draft: Draft) -> Result<Import, Error> {
    draft.remark(Remark::Matrix, "");
    let states = add_states(grid, &mut draft)?;
    let mut arrows = Vec::new();
    for (row, &from) in grid.body.iter().zip(&states) {
        for (cell, name) in
            row.cells.iter().zip(columns).filter(|(cell, _)| !cell.is_empty() && !signs::is_empty_set(cell))
        {
            arrows.push(Arrow { from, to: draft.state(name, "")?, text: cell.clone() });
        }
    }
    draft.arrows(&arrows)?;
    draft.guess_start(states.first().copied());
    draft.expect_accepting();
    draft.finish(Origin::Table)
}
