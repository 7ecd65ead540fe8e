//! From an automaton to an expression: normalizing, state elimination, and then simplifying.

mod drawing;
mod plan;
mod simplifying;
mod telling;
mod theory;

use crate::chain::{Makes, Product};
use crate::entry::{Entry, Opened, Practice, opened};
use crate::practice::NewLabel;
use crate::settings::{Field, Switch};
use crate::target::pointed_row;
use crate::{
    Action, Block, Cell, Control, Frame, Input, Lesson, Outcome, Pane, Question, Role, Row, Subject, Table,
    Target, Topic, cost,
};
use drawing::Diagrams;
use finita_core::{Budget, Regex};
use finita_diagram::{MOST_STATES, Tone, layout};
use finita_document::{Document, fa};
use finita_text::{Lang, Pen, Rich, math};
use plan::{Plan, Step};
use std::rc::Rc;
use telling::Teller;

pub(super) const ENTRY: Entry = Entry {
    name: "to-regex",
    topic: Topic::Kleene,
    title: Lang::view_to_regex,
    known_as: Some(Lang::state_elimination),
    needs_document: true,
    controls,
    cost: |subject| cost::of_states(subject, 6),
    practice: Practice::AsItStands,
    makes: Makes::Same(Product::Expression),
    open,
    theory: theory::THEORY,
};

const ORDER: Field = Field("order");
const SHOW_EMPTY: Switch = Switch { setting: "empty", on: "show" };

/// How many characters a pane has room for: of a part in the table, of a new label there, and of the answer
/// before it is folded.
const IN_PART: usize = 14;
const IN_LABEL: usize = 24;
const IN_ANSWER: usize = 300;

/// With more states, the expressions soon grow too long to learn from.
const MOST_FOLLOWED: usize = 8;

fn controls(subject: &Subject) -> Vec<Control> {
    vec![ORDER.control("", Input::Clicks), SHOW_EMPTY.control(subject.lang.show_empty_edges())]
}

struct Options {
    /// The states to remove first. Names that the drawing no longer has are passed over.
    order: Vec<usize>,
    shows_empty: bool,
}

impl Options {
    fn read(subject: &Subject) -> Self {
        let names = fa::read_names(ORDER.read(&subject.settings).unwrap_or_default()).unwrap_or_default();
        let order = names.iter().filter_map(|name| subject.document.find_state(name)).collect();
        Self { order, shows_empty: SHOW_EMPTY.read(&subject.settings) }
    }
}

struct Eliminating {
    given: Rc<Document>,
    pen: Pen,
    plan: Plan,
    diagrams: Diagrams,
    /// For checking a learner's answers.
    budget: Budget,
}

fn open(subject: &Subject, budget: Budget) -> Opened {
    opened(Eliminating::of(subject, budget)?)
}

impl Eliminating {
    fn of(subject: &Subject, budget: Budget) -> Result<Self, Rich> {
        let lang = subject.lang;
        let given = subject.document.clone();
        if given.states.len() + 2 > MOST_STATES {
            return Err(lang.over_states(MOST_STATES));
        }
        let options = Options::read(subject);
        let plan = Plan::new(&given.to_gnfa().map_err(|error| lang.error(&error))?, &options.order, budget);
        let pen = subject.pen(&subject.nfa()?);
        let diagrams = Diagrams::new(given.clone(), &plan, &pen, options.shows_empty);
        Ok(Self { given, pen, plan, diagrams, budget })
    }

    fn teller(&self) -> Teller<'_> {
        Teller { pen: &self.pen, plan: &self.plan, given: &self.given }
    }

    fn working(self: &Rc<Self>, now: Step, explained: Step) -> Pane {
        match (now, self.plan.answer_at(now)) {
            (Step::Choose { round }, _) => self.changes(round, 0, explained),
            (Step::Change { round, change }, _) => self.changes(round, change + 1, explained),
            (_, Some(regex)) => self.answer(regex),
            _ => self.checklist(now),
        }
    }

    /// A first visit comes here with the chessboard.
    fn smaller_example(&self) -> Option<Outcome> {
        let lang = self.pen.lang();
        let states = self.given.states.len();
        let example = Action::OpenExample { example: "even-zeros".to_owned(), view: ENTRY.name.to_owned() };
        (states > MOST_FOLLOWED && self.pen.is_on_screen()).then(|| {
            Outcome::new(Tone::Plain, lang.eliminate_long(states))
                .offering(lang.eliminate_see_example(), example)
        })
    }

    /// The four things that are done before eliminating.
    fn checklist(&self, now: Step) -> Pane {
        let lang = self.pen.lang();
        let items = [
            ("1.", Step::NewStart, lang.normal_start()),
            ("2.", Step::NewEnd, lang.normal_end()),
            ("3.", Step::Merge, lang.normal_merge()),
            ("4.", Step::Empty, lang.normal_empty()),
        ];
        let facts = items.map(|(number, step, title)| {
            let tone = if step == now {
                Tone::Current
            } else if step < now {
                Tone::Plain
            } else {
                Tone::Faint
            };
            (number.into(), Rich::from(title).toned(tone))
        });
        Pane::new(lang.normalizing(), [Block::Facts(facts.into())])
    }

    /// The edges that a round has changed so far.
    fn changes(self: &Rc<Self>, round: usize, done: usize, explained: Step) -> Pane {
        let lang = self.pen.lang();
        let [label, i, j, r] = ["R", "i", "j", "r"].map(|letter| self.pen.variable(letter));
        let parts =
            [(&i, &j), (&i, &r), (&r, &r), (&r, &j)].map(|(from, to)| math!("{}({},{})", label, from, to));
        let head = [&[math!("{} → {}", i, j)], &parts[..], &[lang.new_label().into()]].concat();
        let lesson = self.clone();
        let row = move |change| lesson.change_row(round, change, explained == Step::Change { round, change });
        let table = Table::new(lang.changed_edges(), head, self.plan.rounds[round].changes.len(), row);
        Pane::of_table(table.grown_to(done)).noting(math!(
            "{} = {}",
            r,
            self.teller().name(self.plan.rounds[round].state)
        ))
    }

    fn change_row(&self, round: usize, index: usize, is_explained: bool) -> Row {
        let teller = self.teller();
        let change = &self.plan.rounds[round].changes[index];
        let [direct, through @ ..] = change.parts.each_ref().map(|part| self.pen.expression(part, IN_PART));
        let mut cells = vec![
            Cell::plain(math!("{} → {}", teller.name(change.edge.0), teller.name(change.edge.1))),
            Cell::plain(direct),
        ];
        cells.extend(through.map(|part| Cell::lit(part, Tone::Current, is_explained)));
        cells.push(Cell::lit(self.pen.expression(&change.result, IN_LABEL), Tone::Found, is_explained));
        Row::numbered(index, cells)
    }

    fn answer(&self, regex: &Regex) -> Pane {
        let lang = self.pen.lang();
        let whole = regex.to_string();
        let beginning = self.pen.expression(regex, IN_ANSWER);
        let block = if self.pen.is_on_screen() && whole.chars().count() > IN_ANSWER {
            Block::Folded(beginning, whole.into())
        } else {
            Block::Chain(vec![beginning])
        };
        Pane::new(lang.expression(), [block]).noting(lang.count_symbols(regex.size()))
    }
}

impl Lesson for Rc<Eliminating> {
    fn last_step(&self) -> usize {
        self.plan.steps.len() - 1
    }

    fn show(&self, step: usize, focus: Option<Target>) -> Frame {
        let lang = self.pen.lang();
        let now = self.plan.steps[step];
        let explained = match now {
            Step::Change { round, change } => {
                Step::Change { round, change: pointed_row(focus, change).unwrap_or(change) }
            }
            _ => now,
        };
        let mut figure = self.diagrams.figure(&self.plan, now);
        let explanation = self.teller().tell(explained, &mut figure);
        let has_choice = figure.pointing.is_some() && self.pen.is_on_screen();
        let gnfa = Pane::new(lang.gnfa(), [Block::Figure(figure)]).playing(Role::Input);
        let gnfa = if has_choice { gnfa.inviting(lang.eliminate_click()) } else { gnfa };
        let frame = Frame::new([gnfa, self.working(now, explained)], explanation);
        Frame { outcome: self.smaller_example().filter(|_| now == Step::Given), ..frame }
    }

    fn conclusion(&self) -> Option<Outcome> {
        let lang = self.pen.lang();
        Some(
            match self
                .plan
                .answer
                .as_ref()
                .map(|first| self.plan.answer_at(self.plan.last()).unwrap_or(first))
            {
                Ok(regex) => Outcome::made(lang.made_expression(regex.size()), lang)
                    .offering(lang.copy(), Action::Copy(regex.to_string()))
                    .offering(lang.next_build(), super::from_regex::show(regex)),
                Err(over) => Outcome::new(Tone::Bad, lang.over_budget(*over)),
            },
        )
    }

    fn result(&self) -> Option<Document> {
        self.plan.answer.as_ref().ok()?;
        let mut document = Document::from_gnfa(&self.plan.gnfa_at(self.plan.last()));
        document.keep_states(&[self.plan.start(), self.plan.end()]);
        document.title = self.pen.lang().expression().to_owned();
        layout::complete(&mut document);
        Some(document)
    }

    fn questions(&self, step: usize) -> Vec<Question> {
        let Step::Change { round, change } = self.plan.steps[step] else { return Vec::new() };
        let teller = self.teller();
        let round = &self.plan.rounds[round];
        let change = round.changes[change].clone();
        let [from, to, via] = [change.edge.0, change.edge.1, round.state].map(|state| teller.name(state));
        let formula = math!("{} = ?", teller.new_label(&from, &to));
        let task = NewLabel {
            pen: self.pen.clone(),
            unsimplified: teller.unsimplified(&change),
            change,
            budget: self.budget,
        };
        vec![task.asked_as(self.pen.lang().ask_edge(from, to, via), formula)]
    }

    fn ends_practice(&self, step: usize) -> bool {
        self.plan.steps[step] == Step::Done
    }

    /// A click on an inner state makes it the one to remove.
    fn choose(&self, step: usize, target: Target) -> Option<Action> {
        let (Step::Choose { round }, Target::Input(state)) = (self.plan.steps[step], target) else {
            return None;
        };
        let removed = self.plan.rounds[..round].iter().map(|round| &self.given.states[round.state]);
        let names = removed.chain([self.given.states.get(state)?]).map(|state| state.name.as_str());
        Some(Action::Advance(ORDER.change_to(&fa::write_names(names))))
    }
}
