//! The first symbol is read at once, and the rest of the word waits.

use crate::frame::Explanation;
use crate::reading::Reading;
use crate::target::pointed_row;
use crate::{Cell, Figure, Frame, Lesson, Outcome, Pane, Row, Table, Target, formula};
use finita_diagram::Tone;
use finita_text::{Rich, math};
use std::rc::Rc;

#[derive(Clone, Copy)]
enum Step {
    Start,
    /// This many symbols have been read, which is at least one.
    Read(usize),
    /// Only ε is left.
    Done,
}

pub(super) struct FromFront {
    pub(super) reading: Reading,
}

impl FromFront {
    fn step(&self, number: usize) -> Step {
        match number {
            0 => Step::Start,
            read if read <= self.reading.length() => Step::Read(read),
            _ => Step::Done,
        }
    }

    fn read(&self, step: Step) -> usize {
        match step {
            Step::Start => 0,
            Step::Read(read) => read,
            Step::Done => self.reading.length(),
        }
    }

    fn rest(&self, read: usize) -> Rich {
        self.reading.pen().word(&self.reading.word.symbols[read..])
    }

    /// δ̂(where it is, the rest of the word); `None` once a DFA is stuck.
    fn left(&self, read: usize, tone: Tone) -> Option<Rich> {
        let pen = self.reading.pen();
        let is_stuck = pen.is_in_states() && self.reading.active(read).is_empty();
        (!is_stuck).then(|| pen.extended(&self.reading.place(read).toned(tone), &self.rest(read)))
    }

    fn explain(&self, step: Step) -> (Figure, Explanation) {
        let (figure, of_run) = self.reading.explain(self.read(step));
        let explanation = match step {
            Step::Start => Some(Explanation::new([self.first_formula()], of_run.sentence)),
            Step::Read(read) => self.explain_symbol(read, of_run.sentence),
            Step::Done => self.explain_end(),
        };
        (figure, explanation.unwrap_or_else(|| self.explain_stuck()))
    }

    /// An NFA's start becomes a set. A DFA is in its start state as it is.
    fn first_formula(&self) -> Rich {
        let whole = self.reading.term(self.reading.length());
        match self.left(0, Tone::Found) {
            Some(left) if !self.reading.pen().is_in_states() => math!("{} = {}", whole, left),
            _ => whole,
        }
    }

    fn explain_symbol(&self, read: usize, of_run: Rich) -> Option<Explanation> {
        let pen = self.reading.pen();
        let lang = self.reading.input.lang();
        let symbol = self.reading.word.symbols[read - 1];
        let moved = formula::moved(pen, &self.reading.place(read - 1), symbol);
        let by_definition =
            math!("{} = {}", self.left(read - 1, Tone::Current)?, pen.extended(&moved, &self.rest(read)));
        Some(match self.left(read, Tone::Found) {
            Some(left) => Explanation::new(
                [math!("{} = {}", by_definition, left)],
                lang.unroll_first(pen.symbol(symbol), self.rest(read)),
            ),
            None => Explanation::new([lang.undefined(by_definition)], of_run),
        })
    }

    fn explain_end(&self) -> Option<Explanation> {
        let pen = self.reading.pen();
        let lang = self.reading.input.lang();
        let length = self.reading.length();
        let sentence = if pen.has_epsilon() {
            lang.unroll_done_closed()
        } else if pen.is_in_states() {
            lang.unroll_done_dfa()
        } else {
            lang.unroll_done()
        };
        Some(Explanation::new(
            [pen.valued(self.left(length, Tone::Current)?, &self.reading.active(length))],
            sentence,
        ))
    }

    fn explain_stuck(&self) -> Explanation {
        let lang = self.reading.input.lang();
        Explanation::new([lang.undefined(self.reading.term(self.reading.length()))], lang.run_dead_dfa())
    }

    fn table(self: &Rc<Self>, explained: Step) -> Table {
        let lang = self.reading.input.lang();
        let head = [lang.run_read().into(), lang.unroll_left().into()];
        let lesson = self.clone();
        Table::new(lang.view_unroll(), head, self.reading.length() + 1, move |read| {
            lesson.row(read, explained)
        })
    }

    fn row(&self, read: usize, explained: Step) -> Row {
        let tone = if read == self.read(explained) { Tone::Found } else { Tone::Plain };
        let left = self.left(read, tone).unwrap_or_else(|| self.reading.place(read));
        Row::numbered(read, [self.reading.prefix(read), left].map(Cell::plain))
    }
}

impl Lesson for Rc<FromFront> {
    fn last_step(&self) -> usize {
        self.reading.length() + 1
    }

    fn show(&self, step: usize, focus: Option<Target>) -> Frame {
        let rows = self.read(self.step(step)) + 1;
        let explained = self.step(pointed_row(focus, rows).unwrap_or(step));
        let (figure, explanation) = self.explain(explained);
        Frame::new(
            [self.reading.input.pane(figure), Pane::of_table(self.table(explained).grown_to(rows))],
            explanation,
        )
    }

    fn conclusion(&self) -> Option<Outcome> {
        Some(self.reading.verdict())
    }
}
