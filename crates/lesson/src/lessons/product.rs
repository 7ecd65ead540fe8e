//! The product of two DFAs, as a table and a grid of pairs.

mod theory;

use crate::chain::{self, Makes};
use crate::entry::{Entry, Opened, Practice, opened};
use crate::frame::Explanation;
use crate::letters::Letters;
use crate::operand::Operand;
use crate::pair::{self, side_name};
use crate::prepared::{Prepared, prepare};
use crate::settings::Choice;
use crate::target::pointed_row;
use crate::transitions::Transitions;
use crate::{
    Block, Control, Figure, Frame, Lesson, Outcome, Pane, Pointing, Question, Role, Row, Settings, Subject,
};
use crate::{Table, Target, Topic, formula};
use finita_core::{Budget, Operation, Product, StateId};
use finita_diagram::{Tone, layout};
use finita_document::Document;
use finita_text::{Lang, Rich, math};
use std::rc::Rc;

pub(super) const ENTRY: Entry = Entry {
    name: "product",
    topic: Topic::Designing,
    title: Lang::view_product,
    known_as: None,
    needs_document: true,
    controls,
    cost: pair::cost,
    practice: Practice::AsItStands,
    makes: Makes::Other(chain::Product::Dfa),
    open,
    theory: theory::THEORY,
};

/// A step works out this many of its row's cells.
const MOST_WORKED: usize = 4;

#[derive(Clone, Copy, PartialEq)]
enum Pairs {
    Reachable,
    All,
}

const OPERATION: Choice<Operation> = Choice {
    setting: "op",
    label: Lang::operation,
    ways: &[
        (Operation::Intersection, "intersection", Lang::op_intersection),
        (Operation::Union, "union", Lang::op_union),
        (Operation::Difference, "difference", Lang::op_difference),
        (Operation::SymmetricDifference, "symmetric", Lang::op_symmetric),
    ],
};

const PAIRS: Choice<Pairs> = Choice {
    setting: "pairs",
    label: Lang::pairs,
    ways: &[(Pairs::Reachable, "reachable", Lang::pairs_reachable), (Pairs::All, "all", Lang::pairs_all)],
};

fn controls(subject: &Subject) -> Vec<Control> {
    [pair::controls(subject), vec![OPERATION.control(subject.lang), PAIRS.control(subject.lang)]].concat()
}

struct Options {
    operation: Operation,
    pairs: Pairs,
}

impl Options {
    fn read(settings: &Settings) -> Self {
        Self { operation: OPERATION.read(settings), pairs: PAIRS.read(settings) }
    }
}

/// In the order in which they come, so that `<=` means "has happened by".
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Step {
    Start,
    Fill(usize),
    /// The operation chooses the accepting pairs.
    Accepting,
}

struct Pairing {
    operation: Operation,
    factors: [Prepared; 2],
    product: Product,
    /// Its state n is row n.
    result: Operand,
    transitions: Transitions,
    /// How many rows are known once this many are filled.
    known: Vec<usize>,
}

fn open(subject: &Subject, budget: Budget) -> Opened {
    opened(Pairing::of(subject, Options::read(&subject.settings), budget)?)
}

impl Pairing {
    fn of(subject: &Subject, Options { operation, pairs }: Options, budget: Budget) -> Result<Self, Rich> {
        let given = pair::operands(subject, budget)?;
        let letters = Letters::beside(&[given[0].nfa(), given[1].nfa()]);
        let [first, second] = given.map(|operand| {
            let mut prepared = prepare(&operand, &letters, budget)?;
            prepared.dfa.title = operand.title;
            Ok::<_, Rich>(prepared)
        });
        let factors = [first?, second?];
        let product = Product::new(factors[0].dfa.nfa(), factors[1].dfa.nfa(), pairs == Pairs::All, budget);
        let product = product.map_err(|over| subject.lang.over_budget(over))?;

        let dfa = product.to_nfa(operation);
        let mut document = Document::from_nfa(&dfa);
        let cells: Vec<[usize; 2]> = product.pairs.iter().map(|pair| pair.map(StateId::index)).collect();
        layout::arrange_grid(&mut document, &cells);
        let result = Operand::drawn_as(subject.pen(&dfa), document);
        Ok(Self {
            operation,
            factors,
            known: known_rows(&product),
            product,
            transitions: Transitions::of(&result.pen),
            result,
        })
    }
}

fn known_rows(product: &Product) -> Vec<usize> {
    let mut known = vec![1];
    for row in 0..product.pairs.len() {
        let furthest =
            (0..product.columns.len()).map(|column| product.target(row, column)).fold(row, usize::max);
        known.push(known[row].max(furthest + 1));
    }
    known
}

impl Pairing {
    fn rows(&self) -> usize {
        self.product.pairs.len()
    }

    fn step(&self, number: usize) -> Step {
        match number.checked_sub(1) {
            None => Step::Start,
            Some(row) if row < self.rows() => Step::Fill(row),
            Some(_) => Step::Accepting,
        }
    }

    fn filled(&self, now: Step) -> usize {
        match now {
            Step::Start => 0,
            Step::Fill(row) => row + 1,
            Step::Accepting => self.rows(),
        }
    }

    fn pair(&self, row: usize) -> Rich {
        self.result.pen.state(StateId::new(row))
    }

    fn worked_columns(&self) -> std::ops::Range<usize> {
        0..self.product.columns.len().min(MOST_WORKED)
    }

    fn factor_figure(&self, side: usize, explained: Step) -> Figure {
        let factor = &self.factors[side].dfa;
        let half = |row: usize| self.product.pairs[row][side];
        let mut figure = if let Step::Fill(_) = explained {
            Figure::faint(&factor.drawing)
        } else {
            Figure::plain(&factor.drawing)
        };
        match explained {
            Step::Start => figure.states(&[half(0)], Tone::Found),
            Step::Fill(row) => {
                figure.states(&[half(row)], Tone::Current);
                for column in self.worked_columns() {
                    figure.moves(factor.nfa(), &[half(row)], self.product.columns[column][0]);
                }
            }
            Step::Accepting => {}
        }
        figure
    }

    fn grid(&self, now: Step, explained: Step) -> Figure {
        let filled = self.filled(now);
        let mut figure = Figure::plain(&self.result.drawing)
            .only_states(|row| row < self.known[filled])
            .only_edges(|from, _| from < filled)
            .pointable(Pointing::Rows);
        figure.dash(filled..self.known[filled]);
        match explained {
            Step::Start => figure.state(0, Tone::Found),
            Step::Fill(row) => {
                figure.state(row, Tone::Current);
                for column in self.worked_columns() {
                    figure.moves(self.result.nfa(), &[StateId::new(row)], self.product.columns[column][0]);
                }
            }
            Step::Accepting => figure.states(&formula::accepting(self.result.nfa()), Tone::Found),
        }
        figure
    }

    fn table(self: &Rc<Self>, now: Step, explained: Step) -> Table {
        let current = if let Step::Fill(row) = explained { Some(row) } else { None };
        let lesson = self.clone();
        self.transitions
            .table(move |state| lesson.row(state, now, explained))
            .up_to(self.known[self.filled(now)])
            .viewing(current)
    }

    fn row(&self, state: StateId, now: Step, explained: Step) -> Row {
        let filling = Step::Fill(state.index());
        if now < filling {
            return self.transitions.blank_row(state);
        }
        let is_struck = now == Step::Accepting && state.index() >= self.product.reachable;
        Row { is_struck, ..self.transitions.filled_row(state, explained == filling) }
    }

    fn explain_start(&self) -> Explanation {
        let start = self.result.pen.valued(Rich::math("q0′"), &[self.result.nfa().start()]);
        Explanation::new([start], self.result.lang().product_begin()).and(self.preparations())
    }

    /// What had to be done to make the factors complete DFAs.
    fn preparations(&self) -> Rich {
        let prepared = self.factors.iter().enumerate().filter(|(_, factor)| !factor.remark.is_empty());
        let remarks =
            prepared.map(|(side, factor)| math!("{}: ", side_name(side)).then(factor.remark.clone()));
        remarks.fold(Rich::default(), Rich::and)
    }

    fn explain_row(&self, row: usize) -> Explanation {
        let lang = self.result.lang();
        let mut formulas: Vec<Rich> =
            self.worked_columns().map(|column| self.equation(row, column)).collect();
        if formulas.is_empty() {
            formulas.push(self.pair(row));
        }
        let new = self.known[row].max(row + 1)..self.known[row + 1];
        let found = match new.len() {
            0 => lang.product_seen().into(),
            count => lang.product_new(lang.list(new.map(|row| self.pair(row))), count),
        };
        let sentence =
            if row < self.product.reachable { lang.product_row() } else { lang.product_unreachable() };
        Explanation::new(formulas, sentence).and(found)
    }

    fn equation(&self, row: usize, column: usize) -> Rich {
        let symbol = self.result.pen.symbol(self.product.columns[column][0]);
        let [p, q] = [0, 1].map(|side| self.factors[side].dfa.pen.state(self.product.pairs[row][side]));
        let halves = math!("(δ1({}, {}), δ2({}, {}))", p, symbol, q, symbol);
        let to = self.pair(self.product.target(row, column)).toned(Tone::Found);
        math!(
            "{}({}, {}) = {} = {}",
            self.result.pen.dfa_delta(),
            self.pair(row).toned(Tone::Current),
            symbol,
            halves,
            to
        )
    }

    fn explain_accepting(&self) -> Explanation {
        let lang = self.result.lang();
        let (sign, rule) = match self.operation {
            Operation::Intersection => ("∩", lang.rule_intersection()),
            Operation::Union => ("∪", lang.rule_union()),
            Operation::Difference => ("−", lang.rule_difference()),
            Operation::SymmetricDifference => ("△", lang.rule_symmetric()),
        };
        let language = Rich::math(&format!("L = L(M1) {sign} L(M2)"));
        let accepting = self.result.pen.set(&formula::accepting(self.result.nfa())).toned(Tone::Found);
        Explanation::new([language, math!("F′ = {}", accepting)], rule)
    }
}

impl Lesson for Rc<Pairing> {
    fn last_step(&self) -> usize {
        self.rows() + 1
    }

    fn show(&self, step: usize, focus: Option<Target>) -> Frame {
        let lang = self.result.lang();
        let now = self.step(step);
        let filled = self.filled(now);
        let explained = pointed_row(focus, filled).map_or(now, Step::Fill);
        let [first, second] =
            [0, 1].map(|side| self.factors[side].dfa.pane(self.factor_figure(side, explained)));
        let panes = [
            first,
            second,
            Pane::of_table(self.table(now, explained))
                .titled(lang.view_product())
                .noting(lang.subsets_progress(self.known[filled], filled)),
            Pane::new(lang.product_grid(), [Block::Figure(self.grid(now, explained))]).playing(Role::Result),
        ];
        let explanation = match explained {
            Step::Start => self.explain_start(),
            Step::Fill(row) => self.explain_row(row),
            Step::Accepting => self.explain_accepting(),
        };
        Frame::new(panes, explanation)
    }

    fn conclusion(&self) -> Option<Outcome> {
        let lang = self.result.lang();
        let all = self.factors[0].dfa.size().saturating_mul(self.factors[1].dfa.size());
        Some(Outcome::made(lang.product_done(self.product.reachable, all), lang))
    }

    fn result(&self) -> Option<Document> {
        Some(self.result.result(OPERATION.name(self.operation, self.result.lang())))
    }

    fn questions(&self, step: usize) -> Vec<Question> {
        let Step::Fill(row) = self.step(step) else { return Vec::new() };
        let pens = self.factors.each_ref().map(|factor| &factor.dfa.pen);
        self.product
            .columns
            .iter()
            .map(|column| Question::pair(pens, self.product.pairs[row], column[0]))
            .collect()
    }
}
