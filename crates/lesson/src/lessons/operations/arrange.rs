//! Placing the result of a regular operation, so that each operand looks as it was drawn.

use crate::operand::Operand;
use finita_core::{Nfa, Part};
use finita_diagram::{Point, Rect, Scene, Vec2, point};
use finita_document::{Document, Position};

/// The room around an operand in its box, between boxes that are stacked or in a row, and before a new start.
const PADDING: f64 = 14.0;
const STACK_GAP: f64 = 30.0;
const ROW_GAP: f64 = 50.0;
const START_GAP: f64 = 56.0;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Arrangement {
    /// One above the other, with a new start on the left.
    Stacked,
    /// Side by side, with their starts level, and no new start.
    InRow,
    /// One above the other, with no new start.
    InColumn,
    StartBefore,
    StartAfter,
}

/// The box around an operand's states and edges alone.
fn extent(operand: &Operand) -> Rect {
    let mut bare = operand.document().clone();
    bare.tiles.clear();
    bare.notes.clear();
    bare.groups.clear();
    bare.states.iter_mut().for_each(|state| state.caption.clear());
    Scene::new(&bare).bounds.inflate(PADDING, PADDING)
}

/// The result's drawing. A new start is its last state.
pub(super) fn arrange(nfa: &Nfa, operands: &[Operand], parts: &[Part], arrangement: Arrangement) -> Document {
    let mut document = Document::from_nfa(nfa);
    let mut boxes = Vec::<Rect>::new();
    let mut starts = Vec::<Point>::new();
    for (operand, part) in operands.iter().zip(parts) {
        let place = |state: usize| point(operand.document().states[state].position.unwrap_or_default());
        let area = extent(operand);
        let start = place(operand.nfa().start().index());
        let shift = match boxes.last().zip(starts.last()) {
            None => Vec2::ZERO,
            Some((above, _)) if matches!(arrangement, Arrangement::Stacked | Arrangement::InColumn) => {
                Point::new(above.x0, above.y1 + STACK_GAP) - area.origin()
            }
            Some((before, its_start)) => Vec2::new(before.x1 + ROW_GAP - area.x0, its_start.y - start.y),
        };
        for (own, state) in part.states.clone().enumerate() {
            let at = place(own) + shift;
            document.states[state].position = Some(Position::nearest(at.x, at.y));
        }
        boxes.push(area + shift);
        starts.push(start + shift);
    }
    let new_start = match arrangement {
        Arrangement::InRow | Arrangement::InColumn => return document,
        Arrangement::StartAfter => Position::nearest(boxes[0].x1 + START_GAP, boxes[0].y1),
        Arrangement::Stacked | Arrangement::StartBefore => {
            Position::nearest(boxes[0].x0 - START_GAP, starts[0].midpoint(starts[starts.len() - 1]).y)
        }
    };
    document.states[nfa.start().index()].position = Some(new_start);
    document
}
