//! Union, concatenation, star and reversal, one new ε-edge at a time.

mod arrange;
mod definition;
mod entries;
mod proof;

pub(super) use entries::{CONCAT, REVERSE, STAR, UNION};

use crate::drawing::Drawing;
use crate::figure::Enclosure;
use crate::frame::Explanation;
use crate::operand::Operand;
use crate::pair::{self, side_name};
use crate::target::pointed_row;
use crate::{Cell, Figure, Frame, Lesson, Outcome, Pane, Row, Subject, Table, Target};
use arrange::{Arrangement, arrange};
use finita_core::{Assembly, Budget, Part, StateId};
use finita_diagram::{Tone, text::Face};
use finita_document::Document;
use finita_text::{Lang, Rich, math};
use std::{collections::BTreeSet, rc::Rc};

#[derive(Clone, Copy, PartialEq)]
enum Operation {
    Union,
    Concat,
    Star,
    Reverse,
}

/// What is said about an operation, whatever its operands.
struct Wording {
    title: &'static str,
    language: Rich,
    plan: &'static str,
    accepting: &'static str,
}

impl Operation {
    fn wording(self, lang: Lang) -> Wording {
        let (title, language, plan, accepting) = match self {
            Self::Union => {
                (lang.view_union(), math!("L(M1) ∪ L(M2)"), lang.union_begin(), lang.union_accepting())
            }
            Self::Concat => {
                (lang.view_concat(), math!("L(M1) ∘ L(M2)"), lang.concat_begin(), lang.concat_accepting())
            }
            Self::Star => (lang.view_star(), math!("L(M1)*"), lang.star_begin(), lang.star_accepting()),
            Self::Reverse => {
                let language = math!("L(M1){}", Rich::script("R", Face::Superscript));
                (lang.view_reverse(), language, lang.reverse_begin(), lang.reverse_accepting())
            }
        };
        Wording { title, language, plan, accepting }
    }
}

/// In the order in which they come, so that `<=` means "has happened by".
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Step {
    Operands,
    /// A reversal turns every edge round.
    Turn,
    NewStart,
    /// The new ε-edge with this index is added.
    Join(usize),
    Accepting,
}

struct Assembling {
    operation: Operation,
    wording: Wording,
    operands: Vec<Operand>,
    /// Where each operand lies in the result, and what the operation adds.
    parts: Vec<Part>,
    whole: Part,
    result: Operand,
    /// The drawing of the first step, in which a reversal's edges are as they were.
    first_drawing: Rc<Drawing>,
    steps: Vec<Step>,
}

impl Operation {
    fn on(self, subject: &Subject, budget: Budget) -> Result<Assembling, Rich> {
        let operands = match self {
            Self::Union | Self::Concat => pair::operands(subject, budget)?.into(),
            Self::Star | Self::Reverse => vec![Operand::own(subject)?],
        };
        Ok(assemble(self, operands))
    }
}

fn assemble(operation: Operation, operands: Vec<Operand>) -> Assembling {
    let (first, last) = (operands[0].nfa(), operands[operands.len() - 1].nfa());
    let Assembly { mut parts, nfa, .. } = match operation {
        Operation::Union => Assembly::union(first, last),
        Operation::Concat => Assembly::concat(first, last),
        Operation::Star => Assembly::star(first),
        Operation::Reverse => Assembly::reverse(first),
    };
    let whole = parts.remove(operands.len());
    let arrangement = match operation {
        Operation::Union => Arrangement::Stacked,
        Operation::Concat => Arrangement::InRow,
        Operation::Star => Arrangement::StartBefore,
        Operation::Reverse => Arrangement::StartAfter,
    };
    let others =
        (operation == Operation::Concat).then(|| arrange(&nfa, &operands, &parts, Arrangement::InColumn));
    let result = Operand::drawn_as(operands[0].pen.of(&nfa), arrange(&nfa, &operands, &parts, arrangement));
    let boxed = parts.iter().map(|part| part.states.clone()).collect();
    let result = result.redrawn(|drawing| drawing.in_parts(boxed).or_placed_as(Vec::from_iter(others)));
    let first_drawing =
        if operation == Operation::Reverse { turned_back(&result).into() } else { result.drawing.clone() };

    let mut steps = vec![Step::Operands];
    steps.extend((operation == Operation::Reverse).then_some(Step::Turn));
    steps.extend((operation != Operation::Concat).then_some(Step::NewStart));
    steps.extend((0..whole.joins.len()).map(Step::Join));
    steps.push(Step::Accepting);
    let wording = operation.wording(result.lang());
    Assembling { operation, wording, operands, parts, whole, result, first_drawing, steps }
}

fn turned_back(result: &Operand) -> Drawing {
    let mut document = result.document().clone();
    document.edges.iter_mut().for_each(|edge| std::mem::swap(&mut edge.from, &mut edge.to));
    result.drawing.varied(document)
}

impl Assembling {
    fn is_new_start(&self, state: StateId) -> bool {
        self.operation != Operation::Concat && state == self.whole.start
    }

    /// How many of the new ε-edges are there.
    fn joined(&self, now: Step) -> usize {
        match now {
            Step::Operands | Step::Turn | Step::NewStart => 0,
            Step::Join(index) => index + 1,
            Step::Accepting => self.whole.joins.len(),
        }
    }

    /// Whether an operand has a new ε-edge already. Only a star's can, and that operand's states keep their numbers.
    fn was_there(&self, (from, to): (StateId, StateId)) -> bool {
        self.operation == Operation::Star
            && !self.is_new_start(from)
            && self.operands[0].nfa().targets(from, None).contains(&to)
    }

    /// All that is there at a step.
    fn figure(&self, now: Step) -> Figure {
        let to_come = self.whole.joins[self.joined(now)..].iter().copied();
        let pending: BTreeSet<_> = to_come.filter(|&join| !self.was_there(join)).collect();
        let mut figure =
            Figure::plain(if now == Step::Operands { &self.first_drawing } else { &self.result.drawing })
                .only_states(|state| Step::NewStart <= now || !self.is_new_start(StateId::new(state)))
                .only_epsilon_moves(|from, to| !pending.contains(&(from, to)));
        for (side, part) in self.parts.iter().enumerate() {
            figure.boxes.push(Enclosure {
                states: part.states.clone(),
                tone: Tone::Plain,
                name: side_name(side),
            });
        }
        if now < Step::NewStart {
            figure.marks.starts = Some(self.parts.iter().map(|part| part.start.index()).collect());
        }
        if now < Step::Accepting {
            let accepted = |state| self.parts.iter().any(|part| part.accepting.contains(&state));
            figure.set_accepting(|state| {
                accepted(state) || (self.operation == Operation::Star && self.is_new_start(state))
            });
        }
        figure
    }

    fn mark(&self, step: Step, figure: &mut Figure) {
        match step {
            Step::Operands => {}
            Step::Turn => {
                for mark in figure.marks.edges.iter_mut().filter(|mark| mark.tone != Tone::Hidden) {
                    mark.tone = Tone::Found;
                }
            }
            Step::NewStart => figure.states(&[self.whole.start], Tone::Found),
            Step::Join(index) => {
                let (from, to) = self.whole.joins[index];
                figure.states(&[from], Tone::Current);
                figure.reading(from.index(), None);
                figure.follow(from, to);
            }
            Step::Accepting => figure.states(&self.whole.accepting, Tone::Found),
        }
    }

    fn explain(&self, step: Step) -> Explanation {
        let pen = &self.result.pen;
        let lang = self.result.lang();
        match step {
            Step::Operands => {
                Explanation::new([math!("L(M) = {}", self.wording.language)], self.wording.plan)
            }
            Step::Turn => {
                let [p, q] = ["p", "q"].map(|letter| pen.variable(letter));
                Explanation::new([math!("{} ∈ δ1({}, a) ⇒ {} ∈ δ({}, a)", q, p, p, q)], lang.reverse_turn())
            }
            Step::NewStart => {
                let old = Rich::math(if self.operands.len() > 1 { "Q1 ∪ Q2" } else { "Q1" });
                let formula = math!(
                    "{} = {} ∪ {{}}",
                    pen.part("Q"),
                    old,
                    pen.state(self.whole.start).toned(Tone::Found)
                );
                Explanation::new(
                    [formula],
                    if self.operation == Operation::Star { lang.star_start() } else { lang.new_start() },
                )
            }
            Step::Join(index) => self.explain_join(self.whole.joins[index]),
            Step::Accepting => {
                let accepting = pen.set(&self.whole.accepting).toned(Tone::Found);
                Explanation::new([math!("{} = {}", pen.part("F"), accepting)], self.wording.accepting)
            }
        }
    }

    fn explain_join(&self, (from, to): (StateId, StateId)) -> Explanation {
        let pen = &self.result.pen;
        let lang = self.result.lang();
        let edge =
            pen.state(from).toned(Tone::Current).then(pen.arrow(None)).then(pen.state(to).toned(Tone::Found));
        let sentence = match self.operation {
            Operation::Concat => lang.concat_join(pen.state(from)),
            Operation::Reverse => lang.reverse_join(pen.state(to)),
            Operation::Star if !self.is_new_start(from) => lang.star_join(pen.state(from)),
            Operation::Star | Operation::Union => lang.start_join(pen.state(to)),
        };
        Explanation::new([edge], sentence)
    }

    fn table(self: &Rc<Self>, explained: Step) -> Table {
        let lang = self.result.lang();
        let head = [lang.edge_from().into(), lang.edge_to().into()];
        let lesson = self.clone();
        Table::new(lang.new_edges(), head, self.whole.joins.len(), move |row| {
            lesson.row(row, explained == Step::Join(row))
        })
    }

    fn row(&self, index: usize, is_explained: bool) -> Row {
        let (pen, (from, to)) = (&self.result.pen, self.whole.joins[index]);
        Row::numbered(
            index,
            [
                Cell::lit(pen.state(from), Tone::Current, is_explained),
                Cell::lit(pen.state(to), Tone::Found, is_explained),
            ],
        )
    }

    /// The pane of a definition or a proof: the result, with its parts boxed.
    fn cast(&self) -> Result<[Pane; 1], Rich> {
        crate::theory::within_reach(self.result.size(), self.result.lang())?;
        Ok([self.result.pane(self.figure(Step::Accepting)).titled(Rich::math("M")).noting(self.note())])
    }

    /// The operands' titles, where there are two.
    fn note(&self) -> Rich {
        match &self.operands[..] {
            [first, second] => first.title.clone().then(" · ").then(second.title.clone()),
            _ => Rich::default(),
        }
    }
}

impl Lesson for Rc<Assembling> {
    fn last_step(&self) -> usize {
        self.steps.len() - 1
    }

    fn show(&self, step: usize, focus: Option<Target>) -> Frame {
        let now = self.steps[step];
        let explained = pointed_row(focus, self.joined(now)).map_or(now, Step::Join);
        let mut figure = self.figure(now);
        self.mark(explained, &mut figure);
        let drawing = self.result.pane(figure).titled(self.wording.title).noting(self.note());
        Frame::new(
            [drawing, Pane::of_table(self.table(explained).grown_to(self.joined(now)))],
            self.explain(explained),
        )
    }

    fn conclusion(&self) -> Option<Outcome> {
        let lang = self.result.lang();
        Some(Outcome::made(lang.made_nfa(self.result.size()), lang))
    }

    fn result(&self) -> Option<Document> {
        Some(self.result.result(self.wording.title))
    }
}
