//! A step with its answer held back.

use crate::{Block, Cell, Figure, Frame, Lesson, Mistake, Question, Role, Table};
use finita_diagram::Tone;
use finita_document::Edge;
use finita_text::{Lang, Rich};
use std::collections::BTreeSet;

/// A question, and how far a learner has got with it.
pub struct Attempt<'a> {
    pub question: &'a Question,
    pub typed: &'a str,
    pub mistake: Option<&'a Mistake>,
}

/// The frame that asks a class for a step: by the left sides of its formulas.
pub fn pose(lesson: &dyn Lesson, step: usize, lang: Lang) -> Frame {
    let coming = lesson.frame(step, None);
    if coming.script.is_some() {
        return without_instance(lesson, step, coming, lang);
    }
    let left_sides = coming.formulas.iter().filter_map(|formula| formula.before(" = "));
    let gives_nothing_away = |side: &Rich| side.0.iter().all(|span| span.tone != Tone::Found);
    let formulas: Vec<Rich> =
        left_sides.filter(gives_nothing_away).map(|side| side.then(Rich::math(" = ?"))).collect();
    let sentence = match lesson.questions(step).iter().find(|question| !question.is_aside()) {
        Some(question) if formulas.len() < 2 => question.prompt.clone(),
        _ => lang.ask_next().into(),
    };
    Frame { formulas, sentence, ..held_back(lesson, step, &coming) }
}

/// A line of a definition or a proof, with a question in place of what it says of the automaton at hand.
fn without_instance(lesson: &dyn Lesson, step: usize, coming: Frame, lang: Lang) -> Frame {
    let mut frame = Frame { panes: held_back(lesson, step, &coming).panes, ..coming };
    if let Some(script) = &mut frame.script {
        let instance = &mut script.lines[script.current].instance;
        *instance = Vec::from_iter((!instance.is_empty()).then(|| lang.ask_here().into()));
    }
    frame
}

/// The frame that asks a learner one of a step's questions.
pub fn ask(lesson: &dyn Lesson, step: usize, Attempt { question, typed, mistake }: Attempt) -> Frame {
    let mut frame = held_back(lesson, step, &lesson.frame(step, None));
    if question.stands_alone() || step == 0 {
        frame.panes.retain(|pane| pane.role == Role::Input);
    }
    for block in
        frame.panes.iter_mut().filter(|pane| pane.role != Role::Input).flat_map(|pane| &mut pane.blocks)
    {
        if let (Block::Table(table), Some(cell)) = (block, question.cell()) {
            ask_for_cell(table, cell);
        }
    }
    let inputs = frame.panes.iter_mut().filter(|pane| pane.role == Role::Input);
    let figures = inputs.flat_map(|pane| &mut pane.blocks).filter_map(|block| match block {
        Block::Figure(figure) => Some(figure),
        _ => None,
    });
    for (index, figure) in figures.enumerate() {
        question.paint(index, figure, typed, mistake);
    }
    Frame { formulas: vec![question.formula.clone()], sentence: question.prompt.clone(), ..frame }
}

/// The frame before a step, with only "where we are" taken from the one to come.
fn held_back(lesson: &dyn Lesson, step: usize, coming: &Frame) -> Frame {
    let mut frame = Frame { outcome: None, ..lesson.frame(step.saturating_sub(1), None) };
    // A held figure takes no clicks of the lesson's own.
    for pane in frame.panes.iter_mut().filter(|pane| pane.is_inviting) {
        pane.note = Rich::default();
    }
    let blocks = frame
        .panes
        .iter_mut()
        .zip(&coming.panes)
        .flat_map(|(old, new)| old.blocks.iter_mut().zip(&new.blocks));
    for pair in blocks {
        match pair {
            (Block::Figure(before), Block::Figure(after)) => hold_figure(before, after),
            (Block::Table(before), Block::Table(after)) => hold_table(before, after),
            (Block::Tape(before), Block::Tape(after)) => before.clone_from(after),
            _ => {}
        }
    }
    frame
}

fn is_current(tone: Tone) -> bool {
    matches!(tone, Tone::Current | Tone::Both)
}

/// What becomes of a tone: all is calm but what the coming step begins from.
fn calmed(tone: Tone, will_be_current: bool) -> Tone {
    match tone {
        Tone::Hidden => Tone::Hidden,
        _ if will_be_current => Tone::Current,
        _ => Tone::Plain,
    }
}

fn hold_figure(before: &mut Figure, after: &Figure) {
    let states = (0..after.drawing.size()).filter(|&state| is_current(after.marks.states[state].tone));
    let states: BTreeSet<usize> = states.map(|state| after.number(state)).collect();
    for state in 0..before.drawing.size() {
        let will_be_current = states.contains(&before.number(state));
        let mark = &mut before.marks.states[state];
        mark.tone = calmed(mark.tone, will_be_current);
    }
    let ends = |figure: &Figure, edge: &Edge| (figure.number(edge.from), figure.number(edge.to));
    let edges = after.drawing.document.edges.iter().zip(&after.marks.edges);
    let edges: BTreeSet<_> =
        edges.filter(|(_, mark)| is_current(mark.tone)).map(|(edge, _)| ends(after, edge)).collect();
    for (index, edge) in before.drawing.document.clone().edges.iter().enumerate() {
        let will_be_current = edges.contains(&ends(before, edge));
        let mark = &mut before.marks.edges[index];
        mark.tone = calmed(mark.tone, will_be_current);
    }
    before.pointing = None;
    before.read.clone_from(&after.read);
    before.is_posed = true;
    if let Some((before, after)) = before.excerpt.as_mut().zip(after.excerpt.as_ref()) {
        hold_table(&mut before.table, &after.table);
    }
}

/// The table as it was, with a question mark in each cell that is about to be filled.
fn hold_table(before: &mut Table, after: &Table) {
    if let Some((before, after)) = before.lettered.as_mut().zip(after.lettered.as_ref()) {
        hold_table(before, after);
    }
    let (old, new) = (before.row.clone(), after.row.clone());
    let shared_rows = if before.head == after.head { after.rows } else { 0 };
    let current = after.current.filter(|&row| row < before.rows).or(before.current);
    *before = before.clone().viewing(current).with_rows(move |index| {
        let mut row = old(index);
        let coming = (index < shared_rows).then(|| new(index));
        for (column, cell) in row.cells.iter_mut().enumerate() {
            *cell = held_cell(cell, coming.as_ref().map_or(Tone::Plain, |row| row.cells[column].tone));
        }
        row
    });
}

/// Puts the table's one question mark in a cell.
fn ask_for_cell(table: &mut Table, asked: (usize, usize)) {
    let old = table.row.clone();
    *table = table.clone().viewing(Some(asked.0)).with_rows(move |index| {
        let mut row = old(index);
        for (column, cell) in row.cells.iter_mut().enumerate() {
            if (index, column) == asked {
                *cell = Cell::unknown(Tone::Found);
            } else if *cell == Cell::unknown(Tone::Found) {
                *cell = Cell::unmarked();
            }
        }
        row
    });
}

fn held_cell(cell: &Cell, coming: Tone) -> Cell {
    let is_blank = cell.text.is_empty() || *cell == Cell::unmarked();
    if coming == Tone::Found && is_blank {
        return Cell::unknown(Tone::Found);
    }
    Cell::lit(cell.text.clone(), Tone::Current, is_current(coming))
}
