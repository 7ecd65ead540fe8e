//! The two operands of a lesson that takes two, and where each comes from.

use crate::cost::{self, FEW_STATES};
use crate::operand::Operand;
use crate::settings::Field;
use crate::spelling::{self, spelling};
use crate::{Control, Cost, Input, Subject};
use finita_core::{Assembly, Budget, Nfa, Regex, Syntax, minimize};
use finita_document::{Document, Link, Problem};
use finita_text::{Rich, math};
use std::rc::Rc;

const FIRST: Field = Field("first");
pub(crate) const SECOND: Field = Field("second");

/// For an expression, the minimal DFA is the easier picture, up to this many states.
const MOST_SIMPLIFIED: usize = 64;
/// A packed document of up to this many bytes is opened in a moment.
const SHORT_PACKED: usize = 900;

/// M₁ or M₂.
pub(crate) fn side_name(side: usize) -> Rich {
    Rich::math(["M1", "M2"][side])
}

/// Where an operand comes from, as a setting holds it.
#[derive(Clone, Copy, PartialEq)]
pub enum Source<'a> {
    /// The open document.
    Own,
    Example(&'a str),
    Expression(&'a str),
    /// A document, packed as in a link.
    Packed(&'a str),
}

impl<'a> Source<'a> {
    pub fn read(value: &'a str) -> Self {
        match value.split_once(':') {
            None if value == "this" => Self::Own,
            Some(("example", name)) => Self::Example(name),
            Some(("v1", packed)) => Self::Packed(packed),
            Some(("re", text)) => Self::Expression(text),
            _ => Self::Expression(value),
        }
    }

    pub fn write(self) -> String {
        match self {
            Self::Own => "this".to_owned(),
            Self::Example(name) => format!("example:{name}"),
            Self::Expression(text) => format!("re:{text}"),
            Self::Packed(packed) => format!("v1:{packed}"),
        }
    }
}

/// A second operand that goes well with the open document.
fn usual_second(document: &Document) -> String {
    let symbols = document.symbols();
    match symbols.first() {
        _ if symbols == ["0", "1"] => {
            Source::Example(if document.states.len() == 3 { "ends-in-0" } else { "contains-11" }).write()
        }
        Some(first) => {
            Source::Expression(&format!("Σ*{}", Regex::from(Syntax::Symbol(first.clone())))).write()
        }
        None => Source::Expression("ab*").write(),
    }
}

fn sources(subject: &Subject) -> [String; 2] {
    [
        FIRST.read(&subject.settings).map_or_else(|| Source::Own.write(), String::from),
        SECOND.read(&subject.settings).map_or_else(|| usual_second(&subject.document), String::from),
    ]
}

/// The symbols of the open document, if it is an operand. An expression beside it is most likely over those.
fn own_symbols(subject: &Subject) -> Vec<String> {
    let is_operand = sources(subject).iter().any(|source| Source::read(source) == Source::Own);
    if is_operand { subject.document.symbols() } else { Vec::new() }
}

pub(crate) fn controls(subject: &Subject) -> Vec<Control> {
    let lang = subject.lang;
    let [first, second] = sources(subject);
    let texts: Vec<&str> = [&first, &second]
        .into_iter()
        .filter_map(
            |source| if let Source::Expression(text) = Source::read(source) { Some(text) } else { None },
        )
        .collect();
    let readings = spelling::controls(&texts, &own_symbols(subject), &subject.settings, lang);
    let first = FIRST.control(lang.operand_first(), Input::Operand(first));
    let second = SECOND.control(lang.operand_second(), Input::Operand(second));
    [first, second].into_iter().chain(readings).collect()
}

/// An operand as it was given.
enum Given {
    Drawing(Rc<Document>),
    Expression(Regex),
}

impl Given {
    fn read(source: Source, subject: &Subject) -> Result<Self, Rich> {
        let lang = subject.lang;
        Ok(match source {
            Source::Own => Self::Drawing(subject.document.clone()),
            Source::Example(name) => {
                Self::Drawing(lang.example(name).ok_or_else(|| lang.error_unknown_example(name))?.into())
            }
            Source::Expression(text) => Self::Expression(
                lang.read_expression(text, &spelling(&subject.settings, &own_symbols(subject))).regex?,
            ),
            Source::Packed(packed) => {
                let mut link = Link::default();
                link.set("v1", packed);
                let document = link.document().and_then(|document| document.ok_or(Problem::EmptyLink.into()));
                Self::Drawing(document.map_err(|error| lang.error(&error))?.into())
            }
        })
    }

    fn symbols(&self) -> Vec<String> {
        match self {
            Self::Drawing(document) => document.symbols(),
            Self::Expression(regex) => regex.symbols(),
        }
    }

    fn automaton(&self, alphabet: &[String], subject: &Subject, budget: Budget) -> Result<Nfa, Rich> {
        let lang = subject.lang;
        let simplest = |nfa: Nfa| minimize(&nfa, Budget::states(MOST_SIMPLIFIED)).unwrap_or(nfa);
        match self {
            Self::Drawing(document) => {
                let nfa = document.to_nfa().map_err(|error| lang.error(&error))?;
                Ok(if document.is_generalized { simplest(nfa) } else { nfa })
            }
            Self::Expression(regex) => {
                let assembly =
                    Assembly::from_regex(regex, alphabet, budget).map_err(|over| lang.over_budget(over))?;
                Ok(simplest(assembly.nfa))
            }
        }
    }

    fn drawn(&self, nfa: &Nfa, side: usize, subject: &Subject) -> Operand {
        let pen = subject.pen(nfa);
        let name = match self {
            Self::Drawing(document) => document.title.as_str().into(),
            Self::Expression(regex) => pen.expression(regex, 40),
        };
        let operand = match self {
            Self::Drawing(document) if document.is_generalized => Operand::laid_out(pen),
            Self::Drawing(document) if Rc::ptr_eq(document, &subject.document) => {
                Operand::as_drawn(pen, subject)
            }
            Self::Drawing(document) => Operand::drawn_as(pen, Document::clone(document)),
            Self::Expression(_) => Operand::laid_out(pen),
        };
        let title = if name.is_empty() { side_name(side) } else { math!("{}: {}", side_name(side), name) };
        Operand { title, ..operand }
    }
}

/// Both automata, over both alphabets and not yet laid out. Σ in an expression is any symbol of either.
fn automata(subject: &Subject, budget: Budget) -> Result<[(Given, Nfa); 2], Rich> {
    let [first, second] = sources(subject).map(|source| Given::read(Source::read(&source), subject));
    let given = [first?, second?];
    let alphabet: Vec<String> = given.iter().flat_map(Given::symbols).collect();
    let [first, second] = given.each_ref().map(|given| given.automaton(&alphabet, subject, budget));
    let (first, second) = (first?, second?);
    let [first_given, second_given] = given;
    Ok([(first_given, first.over(&first, &second)), (second_given, second.over(&first, &second))])
}

/// The operands that a subject's settings name: each as it was drawn, or else as the automaton of its expression.
pub fn operand_documents(subject: &Subject, budget: Budget) -> Result<[Document; 2], Rich> {
    Ok(automata(subject, budget)?.map(|(given, nfa)| match given {
        Given::Drawing(document) if !document.is_generalized => Document::clone(&document),
        Given::Drawing(_) | Given::Expression(_) => Document::from_nfa(&nfa),
    }))
}

pub(crate) fn operands(subject: &Subject, budget: Budget) -> Result<[Operand; 2], Rich> {
    let automata = automata(subject, budget)?;
    Ok([0, 1].map(|side| automata[side].0.drawn(&automata[side].1, side, subject)))
}

/// For a lesson whose work follows the product of the operands' DFAs.
pub(crate) fn cost(subject: &Subject) -> Cost {
    let is_short = |source: &String| match Source::read(source) {
        Source::Own | Source::Example(_) => true,
        Source::Expression(text) => cost::of_expression(text) == Cost::Light,
        Source::Packed(packed) => packed.len() <= SHORT_PACKED,
    };
    let are_few = |automata: [(Given, Nfa); 2]| {
        let [first, second] =
            automata.map(|(_, nfa)| cost::few_rows(&nfa).filter(|_| nfa.states().len() <= FEW_STATES));
        first.zip(second).is_some_and(|(first, second)| first * second <= FEW_STATES)
    };
    cost::of_redrawing(subject)
        .and(|| Cost::light_if(sources(subject).iter().all(is_short)))
        .and(|| Cost::light_if(automata(subject, Budget::default()).map_or(true, are_few)))
}
