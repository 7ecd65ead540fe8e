//! An ε-closure, edge by edge.

mod theory;

use crate::chain::Makes;
use crate::entry::{Entry, Opened, Practice, opened};
use crate::frame::Explanation;
use crate::operand::Operand;
use crate::practice::{read_set, write_toggled};
use crate::settings::Field;
use crate::target::pointed_row;
use crate::{Action, Block, Cell, Control, Figure, Frame, Input, Lesson, Outcome, Pane, Pointing};
use crate::{Question, Role, Row, Subject, Table, Target, Topic, closing, cost};
use finita_core::{Budget, ClosureWalk, Nfa, StateId, StateSet};
use finita_diagram::Tone;
use finita_document::fa;
use finita_text::{Lang, Rich, math};
use std::{cmp::Reverse, rc::Rc};

pub(super) const ENTRY: Entry = Entry {
    name: "closure",
    topic: Topic::Words,
    title: Lang::view_closure,
    known_as: None,
    needs_document: true,
    controls,
    cost: cost::of_drawing,
    practice: Practice::AsItStands,
    makes: Makes::Nothing,
    open,
    theory: theory::THEORY,
};

/// With no states chosen, the best of this many is taken.
const MOST_CANDIDATES: usize = 30;
/// Practice asks for this many closures after the chosen one.
const FURTHER_QUESTIONS: usize = 4;

const STATES: Field = Field("states");

fn controls(subject: &Subject) -> Vec<Control> {
    let usual = subject.nfa().map(|nfa| fa::write_names([nfa.name(best_seed(&nfa))]));
    vec![STATES.control(subject.lang.closure_of(), Input::States(usual.unwrap_or_default()))]
}

/// The state whose walk has the most to show, among the first few.
fn best_seed(nfa: &Nfa) -> StateId {
    let edges = |&state: &StateId| Reverse(ClosureWalk::new(nfa, &nfa.set([state])).steps().len());
    [nfa.start()]
        .into_iter()
        .chain(nfa.states().take(MOST_CANDIDATES))
        .min_by_key(edges)
        .unwrap_or(nfa.start())
}

struct Options {
    /// The states that the person has chosen, if they have.
    chosen: Option<StateSet>,
}

#[derive(Clone, Copy, PartialEq)]
enum Step {
    Begin,
    /// The walk's edge with this index is followed.
    Follow(usize),
    Done,
}

struct Closing {
    input: Operand,
    options: Options,
    seed: StateSet,
    walk: ClosureWalk,
}

fn open(subject: &Subject, _: Budget) -> Opened {
    opened(Closing::of(subject)?)
}

impl Closing {
    fn of(subject: &Subject) -> Result<Self, Rich> {
        let input = Operand::own(subject)?.in_sets();
        let nfa = input.nfa();
        let chosen = STATES.filled(&subject.settings).map(|text| read_set(text, &input.pen)).transpose()?;
        let seed = chosen.clone().unwrap_or_else(|| nfa.set([best_seed(nfa)]));
        Ok(Self { walk: ClosureWalk::new(nfa, &seed), seed, options: Options { chosen }, input })
    }

    fn step(&self, number: usize) -> Step {
        match number.checked_sub(1) {
            None => Step::Begin,
            Some(edge) if edge < self.walk.steps().len() => Step::Follow(edge),
            Some(_) => Step::Done,
        }
    }

    fn explain(&self, step: Step) -> (Figure, Explanation) {
        match step {
            Step::Begin => self.explain_seed(),
            Step::Follow(edge) => closing::follow(&self.input, &self.walk, edge),
            Step::Done => self.explain_whole(&self.seed, self.input.lang().closure_done().into()),
        }
    }

    fn explain_seed(&self) -> (Figure, Explanation) {
        let pen = &self.input.pen;
        let mut figure = Figure::plain(&self.input.drawing);
        figure.states(&self.seed, Tone::Current);
        figure.dash(self.walk.waiting(0).iter().map(|state| state.index()));
        let formula =
            math!("{} ⊆ {}", pen.set(&self.seed).toned(Tone::Current), pen.closure(&pen.set(&self.seed)));
        (figure, Explanation::new([formula], pen.lang().closure_begin()).and(pen.closure_remark()))
    }

    /// The whole closure of any set.
    fn explain_whole(&self, seed: &StateSet, sentence: Rich) -> (Figure, Explanation) {
        let pen = &self.input.pen;
        let nfa = self.input.nfa();
        let mut figure = Figure::faint(&self.input.drawing);
        figure.states(seed, Tone::Current);
        figure.closing(ClosureWalk::new(nfa, seed).steps());
        let formula = pen.valued(pen.closure(&pen.set(seed).toned(Tone::Current)), &nfa.closure(seed));
        (figure, Explanation::new([formula], sentence))
    }

    /// What is found and what waits, and the edges so far.
    fn working(self: &Rc<Self>, step: Step) -> Pane {
        let pen = &self.input.pen;
        let lang = self.input.lang();
        let edges = self.walk.steps().len();
        let followed = match step {
            Step::Begin => 0,
            Step::Follow(edge) => edge + 1,
            Step::Done => edges,
        };
        let waiting = self.walk.waiting(followed);
        let mut blocks = vec![Block::Facts(vec![
            (lang.closure_so_far().into(), pen.set(self.walk.found(followed))),
            (
                lang.closure_waiting().into(),
                if waiting.is_empty() { lang.none().into() } else { pen.states(&waiting) },
            ),
        ])];
        if edges > 0 {
            let lesson = self.clone();
            let head = [lang.closure_edge().into(), lang.closure_adds().into()];
            let table =
                Table::new(lang.closure_edges(), head, edges, move |edge| lesson.edge_row(edge, step));
            blocks.push(Block::Table(table.grown_to(followed)));
        }
        Pane::new(lang.closure_edges(), blocks).noting(lang.closure_followed(followed))
    }

    fn edge_row(&self, index: usize, step: Step) -> Row {
        let pen = &self.input.pen;
        let edge = self.walk.steps()[index];
        let is_current = step == Step::Follow(index);
        let ends =
            Cell::lit(math!("{} → {}", pen.state(edge.from), pen.state(edge.to)), Tone::Current, is_current);
        let adds = if edge.is_new {
            Cell::lit(pen.state(edge.to), Tone::Found, is_current)
        } else {
            Cell::new(pen.lang().nothing(), Tone::Faint)
        };
        Row::of([ends, adds])
    }

    fn every_closure(self: &Rc<Self>) -> Table {
        let pen = &self.input.pen;
        let head = [pen.variable("q"), pen.closure(&math!("{{}}", pen.variable("q")))];
        let lesson = self.clone();
        Table::new(pen.lang().closure_every(), head, self.input.size(), move |row| {
            lesson.state_row(StateId::new(row))
        })
    }

    fn state_row(&self, state: StateId) -> Row {
        let pen = &self.input.pen;
        let nfa = self.input.nfa();
        let name = Cell::lit(pen.state(state), Tone::Current, self.seed.contains(&state));
        let row = Row::numbered(state.index(), [name, Cell::plain(pen.set(&nfa.closure(&[state])))]);
        Row { is_start: state == nfa.start(), is_accepting: nfa.is_accepting(state), ..row }
    }

    /// What every step says of an automaton with no ε-move.
    fn nothing_to_see(&self) -> Outcome {
        let lang = self.input.lang();
        let example =
            Action::OpenExample { example: "six-state-epsilon".to_owned(), view: ENTRY.name.to_owned() };
        Outcome::new(Tone::Plain, lang.closure_no_epsilon()).offering(lang.closure_see_example(), example)
    }
}

impl Lesson for Rc<Closing> {
    fn last_step(&self) -> usize {
        self.walk.steps().len() + 1
    }

    fn show(&self, step: usize, focus: Option<Target>) -> Frame {
        let pen = &self.input.pen;
        let lang = self.input.lang();
        let step = self.step(step);
        let (figure, explanation) = match pointed_row(focus, self.input.size()).map(StateId::new) {
            Some(state) => self.explain_whole(&pen.nfa().set([state]), lang.closure_row(pen.state(state))),
            None => self.explain(step),
        };
        let input = self.input.pane(figure.pointable(Pointing::Inputs));
        let input = if pen.is_on_screen() { input.inviting(lang.closure_choose()) } else { input };
        let every = Pane::of_table(self.every_closure()).playing(Role::Aside);
        let frame = Frame::new([input, self.working(step), every], explanation);
        Frame { outcome: (!pen.has_epsilon()).then(|| self.nothing_to_see()), ..frame }
    }

    /// Before the first edge: the chosen set's closure, and then those of a few other states that have ε-moves.
    fn questions(&self, step: usize) -> Vec<Question> {
        if step != 1 {
            return Vec::new();
        }
        let nfa = self.input.nfa();
        let movers = nfa.states().filter(|&state| !nfa.targets(state, None).is_empty());
        let others =
            movers.map(|state| nfa.set([state])).filter(|set| *set != self.seed).take(FURTHER_QUESTIONS);
        [self.seed.clone()]
            .into_iter()
            .chain(others)
            .map(|seed| Question::closure(&self.input.pen, seed))
            .collect()
    }

    fn choose(&self, _: usize, target: Target) -> Option<Action> {
        let nfa = self.input.nfa();
        let (chosen, clicked) = match target {
            Target::Input(state) => (self.options.chosen.as_deref(), nfa.states().nth(state)?),
            _ => (None, StateId::new(pointed_row(Some(target), self.input.size())?)),
        };
        let names = write_toggled(nfa, chosen.unwrap_or_default(), clicked);
        Some(Action::Set(STATES.change_to(if names.is_empty() { "∅" } else { &names })))
    }
}
