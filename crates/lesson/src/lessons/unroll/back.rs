//! The word is taken apart from its end, down to ε; then the values come back up.

use crate::frame::Explanation;
use crate::reading::Reading;
use crate::target::pointed_row;
use crate::{Cell, Figure, Frame, Lesson, Outcome, Pane, Row, Table, Target, formula};
use finita_diagram::Tone;
use finita_text::{Rich, math};
use std::rc::Rc;

/// Each is about the prefix of this length.
#[derive(Clone, Copy)]
enum Step {
    /// Its last symbol is set aside.
    Peel(usize),
    /// Its value is known, as are those of the shorter ones.
    Value(usize),
}

impl Step {
    fn prefix(self) -> usize {
        let (Self::Peel(prefix) | Self::Value(prefix)) = self;
        prefix
    }

    fn knows(self, prefix: usize) -> bool {
        matches!(self, Self::Value(longest) if prefix <= longest)
    }
}

pub(super) struct FromBack {
    pub(super) reading: Reading,
}

impl FromBack {
    fn step(&self, number: usize) -> Step {
        let length = self.reading.length();
        if number < length { Step::Peel(length - number) } else { Step::Value(number - length) }
    }

    /// The whole word has the first row, and ε the last. So this also gives a row's prefix.
    fn row_of(&self, prefix: usize) -> usize {
        self.reading.length() - prefix
    }

    /// What the definition says of a prefix, with the shorter prefix in a tone.
    fn rule(&self, prefix: usize, tone: Tone) -> Rich {
        let pen = self.reading.pen();
        match prefix.checked_sub(1) {
            Some(shorter) => formula::moved(
                pen,
                &self.reading.term(shorter).toned(tone),
                self.reading.word.symbols[shorter],
            ),
            None => formula::closed(pen, pen.place(&[pen.nfa().start()])),
        }
    }

    fn explain(&self, step: Step) -> (Figure, Explanation) {
        let reading = &self.reading;
        let Step::Peel(prefix) = step else { return reading.explain(step.prefix()) };
        let equation =
            math!("{} = {}", reading.term(prefix).toned(Tone::Current), self.rule(prefix, Tone::Found));
        let sentence =
            reading.input.lang().unroll_peel(reading.letter(prefix - 1), reading.prefix(prefix - 1));
        let remarks =
            if prefix == reading.length() { formula::remarks(reading.pen()) } else { Rich::default() };
        (Figure::plain(&reading.input.drawing), Explanation::new([equation], sentence).and(remarks))
    }

    fn table(self: &Rc<Self>, now: Step, explained: Step) -> Table {
        let lang = self.reading.input.lang();
        let length = self.reading.length();
        let head = [lang.unroll_wanted().into(), lang.unroll_rule().into(), lang.unroll_value().into()];
        let rows_at = |now: Step| {
            let lesson = self.clone();
            move |row| lesson.row(row, now, explained)
        };
        let shortest = if let Step::Peel(prefix) = now { prefix } else { 0 };
        Table::new(lang.view_unroll(), head, length + 1, rows_at(Step::Value(length)))
            .with_rows(rows_at(now))
            .up_to(self.row_of(shortest) + 1)
            .viewing(Some(self.row_of(now.prefix())))
    }

    fn row(&self, row: usize, now: Step, explained: Step) -> Row {
        let prefix = self.row_of(row);
        let is_explained = prefix == explained.prefix();
        let mut wanted = Cell::lit(self.reading.term(prefix), Tone::Current, is_explained);
        wanted.dashed = !now.knows(prefix) && !is_explained;
        let value =
            now.knows(prefix).then(|| Cell::lit(self.reading.place(prefix), Tone::Found, is_explained));
        Row::numbered(row, [wanted, Cell::plain(self.rule(prefix, Tone::Plain)), value.unwrap_or_default()])
    }
}

impl Lesson for Rc<FromBack> {
    fn last_step(&self) -> usize {
        2 * self.reading.length()
    }

    fn show(&self, step: usize, focus: Option<Target>) -> Frame {
        let now = self.step(step);
        let pointed = pointed_row(focus, self.reading.length() + 1).map(|row| self.row_of(row));
        let explained = pointed.filter(|&prefix| now.knows(prefix)).map_or(now, Step::Value);
        let (figure, explanation) = self.explain(explained);
        Frame::new([self.reading.input.pane(figure), Pane::of_table(self.table(now, explained))], explanation)
    }

    fn conclusion(&self) -> Option<Outcome> {
        Some(self.reading.verdict())
    }
}
