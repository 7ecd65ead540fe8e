//! One word on two automata at once: an NFA and its DFA, or any two.

use crate::chain::{Makes, Product};
use crate::entry::{Entry, Opened, Practice, opened};
use crate::frame::Explanation;
use crate::operand::Operand;
use crate::pair::{self, side_name};
use crate::reading::Reading;
use crate::settings::word_control;
use crate::target::pointed_row;
use crate::{
    Action, Block, Cell, Frame, Lesson, Outcome, Pane, Row, Subject, Table, Target, Topic, cost, formula,
};
use finita_core::{Budget, Symbol, determinize};
use finita_diagram::{MOST_STATES, Tone};
use finita_document::Document;
use finita_text::{Lang, Rich, math};
use std::rc::Rc;

pub(super) const WITH_DFA: Entry = Entry {
    name: "together",
    topic: Topic::Determinizing,
    title: Lang::view_together,
    known_as: None,
    needs_document: true,
    controls: |subject| vec![word_control(subject.lang)],
    cost: |subject| cost::of_reading(subject).and(|| cost::of_determinizing(subject)),
    practice: Practice::None,
    makes: Makes::Same(Product::Dfa),
    open: with_dfa,
    theory: super::subsets::theory::THEORY,
};

pub(super) const WITH_OTHER: Entry = Entry {
    name: "both",
    topic: Topic::Comparing,
    title: Lang::view_both,
    known_as: None,
    needs_document: true,
    controls: |subject| [pair::controls(subject), vec![word_control(subject.lang)]].concat(),
    cost: |subject| cost::of_reading(subject).and(|| pair::cost(subject)),
    practice: Practice::None,
    makes: Makes::Nothing,
    open: |subject, budget| open(subject, pair::operands(subject, budget)?, Companion::Other),
    theory: super::compare::theory::THEORY,
};

/// What the second automaton is to the first.
#[derive(Clone, Copy, PartialEq)]
enum Companion {
    OwnDfa,
    Other,
}

#[derive(Clone, Copy)]
enum Step {
    Start,
    Read(Symbol),
    /// The word goes on with a symbol outside the alphabet.
    Foreign,
}

struct Together {
    readings: [Reading; 2],
    companion: Companion,
}

/// The DFA is there to be seen, so it is no larger than can be drawn.
fn with_dfa(subject: &Subject, _: Budget) -> Opened {
    let input = Operand::own(subject)?.in_sets();
    let table = determinize(input.nfa(), Budget::states(MOST_STATES))
        .map_err(|over| subject.lang.over_budget(over))?;
    let dfa = Operand::laid_out(input.pen.of(&table.to_nfa()));
    open(subject, [input, dfa], Companion::OwnDfa)
}

fn open(subject: &Subject, operands: [Operand; 2], companion: Companion) -> Opened {
    let [first, second] = operands.map(|operand| Reading::new(operand, &subject.settings));
    opened(Together { readings: [first?, second?], companion })
}

impl Together {
    fn lang(&self) -> Lang {
        self.readings[0].input.lang()
    }

    fn step(&self, read: usize) -> Step {
        match read.checked_sub(1) {
            None => Step::Start,
            Some(latest) => {
                self.readings[0].word.symbols.get(latest).copied().map_or(Step::Foreign, Step::Read)
            }
        }
    }

    /// `runs` are the explanations that each automaton would give alone.
    fn explain(&self, read: usize, [first, second]: [Explanation; 2]) -> Explanation {
        let (lang, [nfa, dfa]) = (self.lang(), &self.readings);
        let remarks = || formula::remarks(nfa.pen());
        let (second_formulas, sentence) = match (self.step(read), self.companion) {
            (Step::Foreign, _) => (second.formulas, first.sentence),
            (Step::Start, Companion::Other) => {
                let other = Some(formula::remarks(dfa.pen())).filter(|other| *other != remarks());
                (second.formulas, Rich::from(lang.both_begin()).and(remarks()).and(other.unwrap_or_default()))
            }
            (Step::Read(on), Companion::Other) => (second.formulas, lang.both_step(nfa.pen().symbol(on))),
            (Step::Start, Companion::OwnDfa) => (
                vec![dfa.pen().valued(Rich::math("q0′"), &dfa.active(0))],
                Rich::from(lang.together_begin()).and(remarks()),
            ),
            (Step::Read(on), Companion::OwnDfa) => {
                let pen = dfa.pen();
                let from = dfa.place(read - 1).toned(Tone::Current);
                let edge = math!("{}({}, {})", pen.dfa_delta(), from, pen.symbol(on));
                (vec![pen.valued(edge, &dfa.active(read))], lang.together_step(pen.symbol(on)))
            }
        };
        Explanation::new([first.formulas, second_formulas].concat(), sentence)
    }

    fn working(self: &Rc<Self>, read: usize, explained: usize) -> Pane {
        let lang = self.lang();
        let [first, second] = match self.companion {
            Companion::OwnDfa => self.readings.each_ref().map(|reading| reading.input.title.clone()),
            Companion::Other => [0, 1].map(side_name),
        };
        let are_dfas = self.readings.iter().all(|reading| reading.pen().is_in_states());
        let title = if are_dfas { lang.run_states() } else { lang.run_sets() };
        let lesson = self.clone();
        let head = [lang.run_read().into(), first, second];
        let table = Table::new(title, head, self.readings[0].steps() + 1, move |row| {
            lesson.row(row, row == explained)
        });
        Pane::new(title, [self.readings[0].tape(explained), Block::Table(table.grown_to(read + 1))])
    }

    fn row(&self, read: usize, is_explained: bool) -> Row {
        let [first, second] =
            self.readings.each_ref().map(|reading| Cell::lit(reading.place(read), Tone::Found, is_explained));
        Row::numbered(read, [Cell::plain(self.readings[0].prefix(read)), first, second])
    }
}

impl Lesson for Rc<Together> {
    fn last_step(&self) -> usize {
        self.readings[0].steps()
    }

    fn show(&self, step: usize, focus: Option<Target>) -> Frame {
        let explained = pointed_row(focus, step + 1).unwrap_or(step);
        let [first, second] = &self.readings;
        let (first_figure, first_run) = first.explain(explained);
        let (second_figure, second_run) = second.explain(explained);
        let panes =
            [first.input.pane(first_figure), self.working(step, explained), second.input.pane(second_figure)];
        Frame::new(panes, self.explain(explained, [first_run, second_run]))
    }

    fn conclusion(&self) -> Option<Outcome> {
        let lang = self.lang();
        let outcome = match self.readings.each_ref().map(Reading::is_accepted) {
            [true, true] => Outcome::new(Tone::Good, lang.both_accept()),
            [false, false] => Outcome::new(Tone::Plain, lang.both_reject()),
            [true, false] => Outcome::new(Tone::Bad, lang.only_one_accepts(side_name(0), side_name(1))),
            [false, true] => Outcome::new(Tone::Bad, lang.only_one_accepts(side_name(1), side_name(0))),
        };
        Some(match self.companion {
            Companion::OwnDfa => outcome.offering(lang.open_dfa(), Action::OpenResult),
            Companion::Other => outcome,
        })
    }

    fn result(&self) -> Option<Document> {
        (self.companion == Companion::OwnDfa).then(|| self.readings[1].input.result(self.lang().dfa()))
    }
}
