//! The subset table with every subset, or every ε-closed one.

use super::subsets::theory::{self, Sets};
use crate::chain::{Makes, Product};
use crate::entry::{Entry, Opened, Practice, opened};
use crate::frame::Explanation;
use crate::operand::Operand;
use crate::settings::Choice;
use crate::target::pointed_row;
use crate::theory::Theory;
use crate::{Cell, Figure, Frame, Lesson, Outcome, Pane, Pointing, Row, Subject, Table, Target, Topic};
use crate::{cost, formula, transitions};
use finita_core::{Budget, Move, Powerset};
use finita_diagram::Tone;
use finita_document::Document;
use finita_text::{Lang, Rich};
use std::rc::Rc;

pub(super) const ENTRY: Entry = Entry {
    name: "powerset",
    topic: Topic::Determinizing,
    title: Lang::view_powerset,
    known_as: None,
    needs_document: true,
    controls: |subject| vec![ROWS.control(subject.lang)],
    cost: |subject| cost::of_states(subject, 5),
    practice: Practice::None,
    makes: Makes::Same(Product::Dfa),
    open,
    theory: Theory {
        controls: |subject| vec![ROWS.control(subject.lang)],
        ..Theory::new(
            |subject, _| theory::definition(subject, sets(subject)),
            |subject, _| theory::proof(subject, sets(subject)),
        )
    },
};

/// A larger powerset is drawn without its unreachable states.
const MOST_DRAWN: usize = 16;

#[derive(Clone, Copy, PartialEq)]
enum Rows {
    All,
    Closed,
}

const ROWS: Choice<Rows> = Choice {
    setting: "rows",
    label: Lang::powerset_rows,
    ways: &[(Rows::All, "all", Lang::powerset_all), (Rows::Closed, "closed", Lang::powerset_closed)],
};

fn sets(subject: &Subject) -> Sets {
    if ROWS.read(&subject.settings) == Rows::Closed { Sets::Closed } else { Sets::All }
}

/// In the order in which they come, so that `<=` means "has happened by".
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Step {
    List,
    Fill(usize),
    /// The search from the start comes to the DFA's state with this number.
    Reach(usize),
    /// The rows that it did not come to are struck out.
    Strike,
}

struct Listing {
    input: Operand,
    kind: Rows,
    powerset: Powerset,
    /// Its reachable states come first, and in a large one there are no others.
    dfa: Operand,
    /// The row of each state of the whole DFA, and the state of each row.
    row_of: Vec<usize>,
    state_of: Vec<usize>,
}

/// The table has a limit of its own, which is far below any budget.
fn open(subject: &Subject, _: Budget) -> Opened {
    let input = Operand::own(subject)?.in_sets();
    let lang = subject.lang;
    if input.size() > Powerset::MOST_STATES {
        return Err(lang.powerset_limit(Powerset::MOST_STATES, input.size()));
    }
    let kind = ROWS.read(&subject.settings);
    let powerset = Powerset::new(input.nfa(), kind == Rows::Closed).map_err(|over| lang.over_budget(over))?;
    let (whole, row_of) = powerset.to_nfa(input.nfa());
    let dfa =
        Operand::laid_out(input.pen.of(&if row_of.len() <= MOST_DRAWN { whole } else { whole.reachable() }));
    let mut state_of = vec![0; row_of.len()];
    row_of.iter().enumerate().for_each(|(state, &row)| state_of[row] = state);
    opened(Listing { input, kind, powerset, dfa, row_of, state_of })
}

impl Listing {
    fn rows(&self) -> usize {
        self.powerset.sets.len()
    }

    fn reachable(&self) -> usize {
        self.powerset.reachable.len()
    }

    fn step(&self, number: usize) -> Step {
        match number.checked_sub(1) {
            None => Step::List,
            Some(row) if row < self.rows() => Step::Fill(row),
            Some(later) if later < self.rows() + self.reachable() => Step::Reach(later - self.rows()),
            Some(_) => Step::Strike,
        }
    }

    /// The row that a step is about.
    fn row_at(&self, step: Step) -> Option<usize> {
        match step {
            Step::Fill(row) => Some(row),
            Step::Reach(state) => Some(self.row_of[state]),
            Step::List | Step::Strike => None,
        }
    }

    /// The step to explain: that of a filled row, or its state, that is pointed at; or else the present one.
    fn explained(&self, now: Step, focus: Option<Target>) -> Step {
        let row = match focus {
            Some(Target::Input(state)) => self.row_of.get(state).copied(),
            _ => pointed_row(focus, self.rows()),
        };
        row.map(Step::Fill).filter(|&step| step <= now).unwrap_or(now)
    }

    fn set(&self, row: usize) -> Rich {
        self.input.pen.set(&self.powerset.sets[row])
    }

    fn moves(&self, step: Step) -> Vec<Move> {
        let Some(row) = self.row_at(step) else { return Vec::new() };
        let columns = self.powerset.columns.iter().take(self.input.pen.room(formula::MOST_CELLS));
        columns
            .map(|column| Move::new(self.input.nfa(), self.powerset.sets[row].clone(), column[0]))
            .collect()
    }

    fn input_figure(&self, explained: Step) -> Figure {
        if self.row_at(explained).is_none() {
            return Figure::plain(&self.input.drawing);
        }
        let mut figure = Figure::faint(&self.input.drawing);
        self.moves(explained).iter().for_each(|working| figure.whole_move(self.input.nfa(), working));
        figure
    }

    fn dfa_pane(&self, now: Step, explained: Step) -> Pane {
        let is_filled = |state: usize| Step::Fill(self.row_of[state]) <= now;
        let mut figure = Figure::plain(&self.dfa.drawing)
            .only_states(|state| now < Step::Strike || state < self.reachable())
            .only_edges(|from, _| is_filled(from))
            .pointable(Pointing::Inputs);
        figure.dash((0..self.dfa.size()).filter(|&state| !is_filled(state)));
        if let Some(row) = self.row_at(explained) {
            let from = self.state_of[row];
            figure.state(from, Tone::Current);
            for to in self.powerset.cells[row].iter().map(|&target| self.state_of[target]) {
                figure.edge(from, to, Tone::Found);
                figure.state(to, Tone::Found);
            }
        }
        let pane = self.dfa.result_pane(figure);
        let is_partial = self.dfa.size() < self.rows() && now < Step::Strike;
        if is_partial { pane.noting(self.dfa.lang().powerset_only_reachable()) } else { pane }
    }

    fn table(self: &Rc<Self>, now: Step, explained: Step) -> Table {
        let head = transitions::head(&self.input.pen, &self.powerset.columns);
        let widest = self.set(self.rows() - 1).width();
        let widths = head.iter().map(|text| text.width().max(widest)).collect();
        let lesson = self.clone();
        let table = Table::new(self.input.lang().view_powerset(), head, self.rows(), move |row| {
            lesson.row(row, now, explained)
        });
        Table { widths, ..table.viewing(self.row_at(now)) }
    }

    fn row(&self, row: usize, now: Step, explained: Step) -> Row {
        let state = self.state_of[row];
        let is_current = self.row_at(explained) == Some(row);
        let is_reached = state < self.reachable() && Step::Reach(state) <= now;
        let name = if is_current {
            Cell::new(self.set(row), Tone::Current)
        } else {
            Cell::lit(self.set(row), Tone::Good, is_reached && now < Step::Strike)
        };
        let cell = |&to: &usize| {
            if Step::Fill(row) <= now {
                Cell::lit(self.set(to), Tone::Found, is_current)
            } else {
                Cell::default()
            }
        };
        Row {
            is_start: state == 0,
            is_accepting: self.input.nfa().any_accepting(&self.powerset.sets[row]),
            is_struck: now == Step::Strike && !is_reached,
            ..Row::numbered(row, [name].into_iter().chain(self.powerset.cells[row].iter().map(cell)))
        }
    }

    /// The step's cells; or, where it has none, how many states the DFA has.
    fn formulas(&self, step: Step) -> Vec<Rich> {
        let pen = &self.input.pen;
        let moves = self.moves(step);
        if moves.is_empty() {
            let states = if step == Step::Strike { self.reachable() } else { self.rows() };
            return vec![Rich::math(&format!("|Q′| = {states}"))];
        }
        if let Step::Fill(_) = step {
            return formula::row(pen, &moves);
        }
        moves.iter().map(|working| formula::cell_value(pen, working)).collect()
    }

    fn sentence(&self, step: Step) -> Rich {
        let pen = &self.input.pen;
        let lang = self.input.lang();
        let states = self.input.size();
        match step {
            Step::List if self.kind == Rows::Closed => {
                lang.powerset_begin_closed(self.rows(), 1_usize << states).and(formula::remarks(pen))
            }
            Step::List => lang.powerset_begin(states, self.rows()).and(formula::remarks(pen)),
            Step::Fill(row) => {
                Rich::from(lang.powerset_row()).and(formula::acceptance(pen, &self.powerset.sets[row]))
            }
            Step::Reach(0) => lang.powerset_start(self.set(self.row_of[0])),
            Step::Reach(state) => lang.powerset_reached(self.set(self.row_of[state])),
            Step::Strike => lang.powerset_strike(self.rows() - self.reachable()),
        }
    }
}

impl Lesson for Rc<Listing> {
    fn last_step(&self) -> usize {
        self.rows() + self.reachable() + 1
    }

    fn show(&self, step: usize, focus: Option<Target>) -> Frame {
        let now = self.step(step);
        let explained = self.explained(now, focus);
        let progress = self.input.lang().subsets_progress(self.rows(), step.min(self.rows()));
        let panes = [
            self.input.pane(self.input_figure(explained)),
            Pane::of_table(self.table(now, explained)).noting(progress),
            self.dfa_pane(now, explained),
        ];
        Frame::new(panes, Explanation::new(self.formulas(explained), self.sentence(explained)))
    }

    fn conclusion(&self) -> Option<Outcome> {
        let lang = self.input.lang();
        Some(Outcome::made(lang.powerset_done(self.reachable(), self.rows()), lang))
    }

    fn result(&self) -> Option<Document> {
        let mut result = self.dfa.result(self.dfa.lang().dfa());
        result.keep_states(&Vec::from_iter(0..self.reachable()));
        Some(result)
    }
}
