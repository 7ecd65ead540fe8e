//! A step with its answer held back.

use super::{Mistake, Question};
use crate::{Block, Cell, Figure, Frame, Lang, Lesson, Rich, Table};
use finita_diagram::Tone;
use std::rc::Rc;

fn is_current(tone: Tone) -> bool {
    matches!(tone, Tone::Current | Tone::Both)
}

/// What was on screen before, with only "where we are" taken from the step to come.
fn figure(before: &mut Figure, after: &Figure) {
    let calm = |tone: Tone| if tone == Tone::Hidden { tone } else { Tone::Plain };
    let is_alike = before.marks.states.len() == after.marks.states.len();
    for (index, mark) in before.marks.states.iter_mut().enumerate() {
        mark.tone = if is_alike && mark.tone != Tone::Hidden && is_current(after.marks.states[index].tone) {
            Tone::Current
        } else {
            calm(mark.tone)
        };
    }
    let current =
        after.scene.edges.iter().zip(&after.marks.edges).filter(|pair| is_alike && is_current(pair.1.tone));
    let current: Vec<_> = current.map(|pair| (pair.0.from, pair.0.to)).collect();
    for (mark, edge) in before.marks.edges.iter_mut().zip(&before.scene.edges) {
        mark.tone = if mark.tone != Tone::Hidden && current.contains(&(edge.from, edge.to)) {
            Tone::Current
        } else {
            calm(mark.tone)
        };
    }
    before.target = None;
}

/// The table as it was, with a question mark in each cell that is about to be filled.
fn table(before: &mut Table, after: &Table) {
    let (old, new, rows) =
        (before.row.clone(), after.row.clone(), if before.head == after.head { after.rows } else { 0 });
    before.current = after.current.filter(|&row| row < before.rows).or(before.current);
    before.row = Rc::new(move |index| {
        let (mut row, coming) = (old(index), (index < rows).then(|| new(index)));
        for (column, cell) in row.cells.iter_mut().enumerate() {
            let tone = coming.as_ref().map_or(Tone::Plain, |row| row.cells[column].tone);
            *cell = match tone {
                Tone::Found if cell.text.is_empty() || cell.text.to_string() == "·" => {
                    Cell { dashed: true, ..Cell::new(Rich::math(" ? "), Tone::Found) }
                }
                _ => Cell::new(cell.text.clone(), if is_current(tone) { Tone::Current } else { Tone::Plain }),
            };
        }
        row
    });
}

/// The frame that asks for a step: by one of its questions, or else by its formula's left side.
pub fn pose(
    lesson: &dyn Lesson,
    step: usize,
    asked: Option<(&Question, &str, Option<&Mistake>)>,
    lang: Lang,
) -> Frame {
    let after = lesson.frame(step, None);
    let mut frame = Frame { outcome: None, ..lesson.frame(step.saturating_sub(1), None) };
    for pair in
        frame.panes.iter_mut().zip(&after.panes).flat_map(|(old, new)| old.blocks.iter_mut().zip(&new.blocks))
    {
        match pair {
            (Block::Figure(before), Block::Figure(after)) => figure(before, after),
            (Block::Table(before), Block::Table(after)) => table(before, after),
            (before @ Block::Tape(_), after @ Block::Tape(_)) => *before = after.clone(),
            _ => {}
        }
    }
    let Some((question, typed, mistake)) = asked else {
        let questions = lesson.questions(step);
        let left_sides =
            after.formulas.iter().filter_map(|formula| Some(formula.before(" = ")?.then(Rich::math(" = ?"))));
        frame.formulas =
            left_sides.filter(|side| side.0.iter().all(|span| span.tone != Tone::Found)).collect();
        frame.sentence = questions
            .first()
            .filter(|_| frame.formulas.len() < 2)
            .map_or(lang.ask_next().into(), |question| question.prompt.clone());
        return frame;
    };
    if question.stands_alone || step == 0 {
        frame.panes.truncate(1);
    }
    let figures = frame.panes[0]
        .blocks
        .iter_mut()
        .filter_map(|block| if let Block::Figure(figure) = block { Some(figure) } else { None });
    figures.enumerate().for_each(|(index, figure)| question.paint(index, figure, typed, mistake));
    Frame { formulas: vec![question.formula.clone()], sentence: question.prompt.clone(), ..frame }
}
