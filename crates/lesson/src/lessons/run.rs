//! A word, symbol by symbol. Step n has read n symbols.

use super::pieces;
use crate::chain::Makes;
use crate::entry::{Entry, Opened, Practice, opened};
use crate::operand::Operand;
use crate::reading::Reading;
use crate::settings::word_control;
use crate::target::pointed_row;
use crate::{
    Block, Cell, Control, Frame, Lesson, Outcome, Pane, Question, Row, Subject, Table, Target, Topic, cost,
};
use finita_core::Budget;
use finita_diagram::Tone;
use finita_text::{Lang, math};
use std::rc::Rc;

pub(super) const ENTRY: Entry = Entry {
    name: "run",
    topic: Topic::Words,
    title: Lang::view_run,
    known_as: None,
    needs_document: true,
    controls,
    cost: cost::of_reading,
    practice: Practice::AsItStands,
    makes: Makes::Nothing,
    open,
    theory: super::machines::OF_RUN,
};

/// A DFA's line of arrows shows this many of the latest.
const MOST_ARROWS: usize = 20;

fn controls(subject: &Subject) -> Vec<Control> {
    let own_cut = subject.document.is_generalized.then(|| pieces::control(subject.lang));
    [word_control(subject.lang)].into_iter().chain(own_cut).collect()
}

#[derive(Clone, Copy)]
enum Step {
    Start,
    /// This many symbols have been read, which is at least one.
    Read(usize),
}

impl Step {
    fn numbered(step: usize) -> Self {
        if step == 0 { Self::Start } else { Self::Read(step) }
    }
}

struct Running {
    reading: Reading,
}

fn open(subject: &Subject, _: Budget) -> Opened {
    if subject.document.is_generalized {
        return pieces::open(subject);
    }
    opened(Running { reading: Reading::new(Operand::own(subject)?, &subject.settings)? })
}

impl Running {
    /// The tape, and under it where each prefix leads. `explained` is the prefix that stands out.
    fn working(self: &Rc<Self>, read: usize, explained: usize) -> Pane {
        let reading = &self.reading;
        let lang = self.reading.input.lang();
        let is_dfa = reading.pen().is_in_states();
        let (title, heading) =
            if is_dfa { (lang.run_states(), lang.state()) } else { (lang.run_sets(), lang.run_active()) };
        let lesson = self.clone();
        let head = [lang.run_read().into(), heading.into()];
        let table = Table::new(title, head, reading.steps() + 1, move |row| lesson.row(row, explained));

        let mut blocks = vec![reading.tape(explained)];
        blocks.extend(is_dfa.then(|| self.arrows(read)));
        blocks.push(Block::Table(table.grown_to(read + 1)));
        let note = match (reading.length(), reading.stuck_at(read)) {
            (0, _) => lang.run_empty_word().into(),
            (length, Some(symbol)) => lang.run_progress_stuck(symbol, length),
            (length, None) => lang.run_progress(read, length),
        };
        Pane::new(title, blocks).noting(note)
    }

    fn row(&self, read: usize, explained: usize) -> Row {
        let tone = match explained.checked_sub(read) {
            Some(0) => Tone::Found,
            Some(1) => Tone::Current,
            _ => Tone::Plain,
        };
        Row::numbered(
            read,
            [Cell::plain(self.reading.prefix(read)), Cell::new(self.reading.place(read), tone)],
        )
    }

    /// A DFA's run so far as a line of arrows, which ends where it is stuck.
    fn arrows(&self, read: usize) -> Block {
        let reading = &self.reading;
        let first = read.saturating_sub(reading.pen().room(MOST_ARROWS));
        let mut pieces =
            vec![if first > 0 { math!("… {}", reading.place(first)) } else { reading.place(0) }];
        for index in (first..read).take_while(|&index| !reading.active(index + 1).is_empty()) {
            let tone = if index + 1 == read { Tone::Found } else { Tone::Plain };
            pieces.push(math!("–{}→ {}", reading.letter(index), reading.place(index + 1).toned(tone)));
        }
        Block::Chain(pieces)
    }

    /// A DFA that is stuck goes nowhere, so it is not asked where.
    fn move_question(&self, read: usize) -> Option<Question> {
        let pen = self.reading.pen();
        let working =
            self.reading.working(read).filter(|working| !pen.is_in_states() || !working.to.is_empty())?;
        let term =
            if pen.is_in_states() { pen.delta(working.from[0], working.on) } else { self.reading.term(read) };
        Some(Question::moving(pen, term, working))
    }
}

impl Lesson for Rc<Running> {
    fn last_step(&self) -> usize {
        self.reading.steps()
    }

    fn show(&self, step: usize, focus: Option<Target>) -> Frame {
        let input = &self.reading.input;
        let explained = pointed_row(focus, step + 1).unwrap_or(step);
        let (mut figure, explanation) = self.reading.explain(explained);
        if explained == self.last_step() {
            for state in
                self.reading.active(explained).iter().filter(|&&state| input.nfa().is_accepting(state))
            {
                figure.state(state.index(), Tone::Good);
            }
        }
        Frame::new([input.pane(figure), self.working(step, explained)], explanation)
    }

    fn conclusion(&self) -> Option<Outcome> {
        Some(self.reading.verdict())
    }

    fn questions(&self, step: usize) -> Vec<Question> {
        let pen = self.reading.pen();
        let nfa = self.reading.input.nfa();
        Vec::from_iter(match Step::numbered(step) {
            Step::Start => pen.has_epsilon().then(|| Question::closure(pen, nfa.set([nfa.start()]))),
            Step::Read(read) => self.move_question(read),
        })
    }
}
