//! From an expression to an NFA, from the leaves up.

mod arrange;
mod theory;

use crate::chain::{Makes, Product};
use crate::drawing::{Drawing, Kind};
use crate::entry::{Entry, Opened, Practice, opened};
use crate::figure::Enclosure;
use crate::frame::Explanation;
use crate::operand::Operand;
use crate::settings::Field;
use crate::spelling::{self, spelling};
use crate::target::pointed_row;
use crate::{
    Action, Block, Control, Figure, Frame, Input, Lesson, Outcome, Pane, Pointing, Role, Settings, Subject,
    Target, Topic, cost,
};
use finita_core::{Assembly, Budget, Part, PartKind, Regex, Syntax};
use finita_diagram::Tone;
use finita_document::{Document, Error, label};
use finita_text::{Lang, Rich, math};
use std::{collections::BTreeSet, rc::Rc};

pub(super) const ENTRY: Entry = Entry {
    name: "from-regex",
    topic: Topic::Kleene,
    title: Lang::view_from_regex,
    known_as: None,
    needs_document: false,
    controls,
    cost: |subject| cost::of_expression(text(&subject.settings)),
    practice: Practice::None,
    makes: Makes::Same(Product::Nfa),
    open,
    theory: theory::THEORY,
};

const EXPRESSION: Field = Field("expr");
const ALPHABET: Field = Field("alphabet");
const USUAL: &str = "(ab ∪ a)*";

/// The room around the whole for the boxes around its parts.
const MARGIN: f64 = 6.0;

/// Goes to this lesson, on an expression.
pub(super) fn show(regex: &Regex) -> Action {
    Action::Show { view: ENTRY.name.to_owned(), change: EXPRESSION.change_to(&format!("{regex:#}")) }
}

fn text(settings: &Settings) -> &str {
    EXPRESSION.read(settings).unwrap_or(USUAL)
}

/// Whether the expression has Σ in any spelling, or an exclusion.
fn needs_alphabet(settings: &Settings) -> bool {
    let text = text(settings);
    let has_any = || Regex::read(text, &spelling(settings, &[])).regex().is_ok_and(|regex| regex.has_any());
    text.contains('Σ') || text.contains("[^") || has_any()
}

fn alphabet(settings: &Settings) -> Result<Vec<String>, Error> {
    label::read_alphabet(ALPHABET.read(settings).filter(|_| needs_alphabet(settings)).unwrap_or_default())
}

fn controls(subject: &Subject) -> Vec<Control> {
    let lang = subject.lang;
    let text = text(&subject.settings);
    let mut controls = vec![EXPRESSION.control(lang.expression(), Input::Expression(USUAL))];
    controls.extend(
        needs_alphabet(&subject.settings).then(|| ALPHABET.control("Σ", Input::Text("a, b".to_owned()))),
    );
    let alphabet = alphabet(&subject.settings).unwrap_or_default();
    controls.extend(spelling::controls(&[text], &alphabet, &subject.settings, lang));
    controls
}

struct Options {
    regex: Regex,
    /// What Σ stands for, beside the expression's own symbols.
    alphabet: Vec<String>,
}

impl Options {
    fn read(settings: &Settings, lang: Lang) -> Result<Self, Rich> {
        let alphabet = alphabet(settings).map_err(|error| lang.cause(&error))?;
        Ok(Self {
            regex: lang.read_expression(text(settings), &spelling(settings, &alphabet)).regex?,
            alphabet,
        })
    }
}

#[derive(Clone, Copy)]
enum Step {
    Plan,
    /// The part with this index is built.
    Build(usize),
}

/// Its methods take how many parts are built. Each part comes after its children.
struct Building {
    regex: Regex,
    parts: Vec<Part>,
    parents: Vec<Option<usize>>,
    /// The syntax tree, whose node n is part n.
    tree: Rc<Drawing>,
    result: Operand,
}

fn open(subject: &Subject, budget: Budget) -> Opened {
    opened(Building::of(subject, budget)?)
}

impl Building {
    fn of(subject: &Subject, budget: Budget) -> Result<Self, Rich> {
        let lang = subject.lang;
        let Options { regex, alphabet } = Options::read(&subject.settings, lang)?;
        let Assembly { parts, nfa, .. } =
            Assembly::from_regex(&regex, &alphabet, budget).map_err(|over| lang.over_budget(over))?;
        let mut parents = vec![None; parts.len()];
        for (index, part) in parts.iter().enumerate() {
            part.children.iter().for_each(|&child| parents[child] = Some(index));
        }
        let result = Operand::drawn_as(subject.pen(&nfa), arrange::automaton(&nfa, &parts));
        let result = result.redrawn(|drawing| drawing.with_margin(MARGIN));
        let tree =
            Drawing::new(arrange::syntax_tree(&parts, &parents, lang.notation.signs()), Kind::Tree(lang));
        Ok(Self { regex, parts, parents, tree: tree.into(), result })
    }

    fn tree_figure(&self, built: usize, explained: Step) -> Figure {
        let mut figure = Figure::plain(&self.tree).pointable(Pointing::Rows);
        figure.dash(built..self.parts.len());
        if let Step::Build(index) = explained {
            figure.state(index, Tone::Found);
            self.parts[index].children.iter().for_each(|&child| figure.state(child, Tone::Current));
        }
        figure
    }

    /// Every part that is built. Those that are in no larger one yet have their own start and accepting states.
    fn automaton_figure(&self, built: usize) -> Figure {
        let parts = &self.parts[..built];
        let states = parts.last().map_or(0, |part| part.states.end);
        let joins: BTreeSet<_> = parts.iter().flat_map(|part| &part.joins).collect();
        let mut figure = Figure::plain(&self.result.drawing)
            .only_states(|state| state < states)
            .only_epsilon_moves(|from, to| joins.contains(&(from, to)));
        let roots =
            parts.iter().zip(&self.parents).filter(|(_, parent)| parent.is_none_or(|parent| parent >= built));
        let accepting: BTreeSet<_> = roots.clone().flat_map(|(part, _)| &part.accepting).collect();
        figure.set_accepting(|state| accepting.contains(&state));
        figure.marks.starts = Some(roots.map(|(part, _)| part.start.index()).collect());
        figure
    }

    /// Boxes a part's children, and marks what it adds to them.
    fn mark(&self, part: &Part, figure: &mut Figure) {
        figure.boxes.extend(part.children.iter().map(|&child| Enclosure {
            states: self.parts[child].states.clone(),
            tone: Tone::Current,
            name: Rich::default(),
        }));
        let first_new = part.children.last().map_or(part.states.start, |&child| self.parts[child].states.end);
        (first_new..part.states.end).for_each(|state| figure.state(state, Tone::Found));
        let symbol_edges =
            part.accepting.iter().filter(|_| part.children.is_empty()).map(|&end| (part.start, end));
        for (from, to) in symbol_edges.filter(|(from, to)| from != to) {
            figure.edge(from.index(), to.index(), Tone::Found);
        }
        for (from, to) in &part.joins {
            figure.reading(from.index(), None);
            figure.edge(from.index(), to.index(), Tone::Found);
        }
    }

    fn explain_plan(&self) -> Explanation {
        let pen = &self.result.pen;
        let mut formulas = vec![pen.expression(&self.regex, 80)];
        if self.regex.has_any() {
            let symbols: Vec<_> = pen.nfa().symbols().collect();
            formulas.push(if symbols.is_empty() {
                Rich::math("Σ = ∅")
            } else {
                math!("Σ = {{}}", pen.symbols(&symbols))
            });
        }
        Explanation::new(formulas, pen.lang().build_begin())
    }

    fn explain_part(&self, part: &Part) -> Explanation {
        let pen = &self.result.pen;
        let own = part.regex.iter().map(|regex| pen.expression(regex, 50).toned(Tone::Found));
        let ends = math!("q0 = {}, F = {}", pen.state(part.start), pen.set(&part.accepting));
        Explanation::new(own.chain([ends]), rule(part, pen.lang()))
    }
}

fn rule(part: &Part, lang: Lang) -> &'static str {
    match (part.kind, part.regex.as_ref().map(Regex::syntax)) {
        (PartKind::Union, _) => lang.build_union(),
        (PartKind::Concat, _) => lang.build_concat(),
        (PartKind::Star, _) => lang.build_star(),
        (PartKind::Plus, _) => lang.build_plus(),
        (PartKind::Optional, _) => lang.build_optional(),
        (_, Some(Syntax::Empty)) => lang.build_empty(),
        (_, Some(Syntax::Epsilon)) => lang.build_epsilon(),
        _ => lang.build_symbol(),
    }
}

impl Lesson for Rc<Building> {
    fn last_step(&self) -> usize {
        self.parts.len()
    }

    fn show(&self, built: usize, focus: Option<Target>) -> Frame {
        let pen = &self.result.pen;
        let lang = self.result.lang();
        let explained = pointed_row(focus, built).or(built.checked_sub(1)).map_or(Step::Plan, Step::Build);
        let mut automaton = self.automaton_figure(built);
        let explanation = match explained {
            Step::Plan => self.explain_plan(),
            Step::Build(index) => {
                self.mark(&self.parts[index], &mut automaton);
                self.explain_part(&self.parts[index])
            }
        };
        let tree = Pane::new(lang.read_as(), [Block::Figure(self.tree_figure(built, explained))]);
        let tree = tree.noting(pen.expression(&self.regex, 40)).playing(Role::Aside);
        Frame::new([tree, self.result.result_pane(automaton)], explanation)
    }

    fn conclusion(&self) -> Option<Outcome> {
        let lang = self.result.lang();
        Some(Outcome::made(lang.made_nfa(self.result.size()), lang))
    }

    fn result(&self) -> Option<Document> {
        Some(self.result.result(&self.result.pen.expression(&self.regex, 40).to_string()))
    }
}
