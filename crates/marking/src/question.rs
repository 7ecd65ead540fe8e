//! A question: what is given, what is asked, and what it is worth.

use crate::design::over_symbols;
use crate::table::{
    Closures, Construction, Examples, Method, Minimization, ProductTable, RunTable, SubsetTable,
};
use crate::{Ask, Conditions, Design, Key, Points, Shape, WordList};
use finita_core::{Assembly, Budget, Nfa, Operation, Product, Regex, determinize, minimize};
use finita_document::{Document, Link, Word, label};
use finita_lesson::read_set;
use finita_text::{Lang, Pen, Rich};

/// A key's minimal DFA may have this many states, and an automaton that is worked on in a table this many.
const MOST_IN_KEY: usize = 10_000;
const MOST_TABULATED: usize = 500;
const MOST_PAIRED: usize = 60;
const MOST_READ: usize = 100;
const MOST_WORDS: usize = 20;
const USUAL_WORDS: usize = 2;

type Text = fn(Lang) -> &'static str;

/// What `op=` takes.
pub const OPERATIONS: [(&str, Operation, Text); 4] = [
    ("intersection", Operation::Intersection, Lang::op_intersection),
    ("union", Operation::Union, Lang::op_union),
    ("difference", Operation::Difference, Lang::op_difference),
    ("symmetric", Operation::SymmetricDifference, Lang::op_symmetric),
];

/// What a question's block holds.
#[derive(Clone)]
pub enum Matter {
    Nothing,
    Automaton(Box<Document>),
    Two(Box<[Document; 2]>),
    Expression(Regex),
    Words(WordList),
}

impl Matter {
    pub fn expression(&self, lang: Lang) -> Option<Rich> {
        let Self::Expression(regex) = self else { return None };
        Some(Pen::new(&over_symbols(&[]), lang).to_extent(finita_text::Extent::Page).expression(regex, 0))
    }

    pub fn documents(&self) -> &[Document] {
        match self {
            Self::Automaton(document) => std::slice::from_ref(document),
            Self::Two(both) => &both[..],
            Self::Nothing | Self::Expression(_) | Self::Words(_) => &[],
        }
    }
}

pub enum Task {
    Design(Design),
    Tables(Box<dyn Construction>),
}

pub struct Question {
    pub ask: Ask,
    pub points: Points,
    /// Whether a student can have an answer checked.
    pub is_checked: bool,
    /// What the student sees.
    pub given: Matter,
    pub task: Task,
    /// What its settings ask for, in words.
    pub terms: Rich,
    pub(crate) lang: Lang,
}

/// A question's parameters, where a value that is not understood is an error: a guess could change marks.
struct Settings<'a> {
    link: &'a Link,
    lang: Lang,
}

impl Settings<'_> {
    fn one_of<T: Copy>(&self, name: &str, ways: &[(&str, T)]) -> Result<T, Rich> {
        let Some(value) = self.link.get(name) else { return Ok(ways[0].1) };
        let refusal = || {
            self.lang.question_bad_value(value, name, self.lang.choices(ways.iter().map(|way| way.0.into())))
        };
        ways.iter().find(|way| way.0 == value).map(|way| way.1).ok_or_else(refusal)
    }

    fn is_on(&self, name: &str) -> Result<bool, Rich> {
        self.one_of(name, &[("off", false), ("on", true)])
    }

    fn count(&self, name: &str, most: usize) -> Result<Option<usize>, Rich> {
        let read = |value: &str| {
            value
                .parse()
                .ok()
                .filter(|count| (1..=most).contains(count))
                .ok_or_else(|| self.lang.question_bad_count(name, most))
        };
        self.link.get(name).map(read).transpose()
    }

    fn alphabet(&self) -> Result<Vec<String>, Rich> {
        label::read_alphabet(self.link.get("alphabet").unwrap_or_default())
            .map_err(|error| self.lang.cause(&error))
    }

    /// The matter's automaton, over the alphabet that is named and then its own.
    fn nfa(&self, matter: &Matter) -> Result<Nfa, Rich> {
        let lang = self.lang;
        let alphabet = self.alphabet()?;
        match matter {
            Matter::Automaton(document) => {
                let nfa = document.to_nfa().map_err(|error| lang.error(&error))?;
                Ok(nfa.over(&over_symbols(&alphabet), &nfa))
            }
            Matter::Expression(regex) => {
                let assembly = Assembly::from_regex(regex, &alphabet, Budget::states(MOST_IN_KEY));
                Ok(assembly.map_err(|over| lang.over_budget(over))?.nfa)
            }
            Matter::Nothing => Err(lang.block_no_automaton().into()),
            Matter::Two(_) => Err(lang.block_two_automata().into()),
            Matter::Words(_) => Err(lang.question_list_is_key().into()),
        }
    }
}

fn budget(states: usize) -> Budget {
    Budget::states(states).with_bytes(100_000_000)
}

fn symbols(nfa: &Nfa) -> Vec<String> {
    nfa.symbols().map(|symbol| nfa.symbol_name(symbol).to_owned()).collect()
}

/// The drawing of an automaton that was made from a document: that itself, if its states are the same.
fn shown(nfa: &Nfa, matter: &Matter) -> Document {
    let names = || nfa.states().map(|state| nfa.name(state));
    let mut document = match matter {
        Matter::Automaton(own)
            if !own.is_generalized && own.states.iter().map(|state| state.name.as_str()).eq(names()) =>
        {
            Document::clone(own)
        }
        _ => Document::from_nfa(nfa),
    };
    document.exercise = None;
    document
}

impl Question {
    /// Of the parameters, it reads `points`, `check`, `alphabet` and [`Ask::settings`].
    pub fn new(ask: Ask, link: &Link, matter: &Matter, lang: Lang) -> Result<Self, Rich> {
        let settings = Settings { link, lang };
        let points = link
            .get("points")
            .map_or(Some(Points::ONE), Points::read)
            .ok_or_else(|| lang.question_bad_points(Points::MOST))?;
        let is_checked = settings.one_of("check", &[("on", true), ("off", false)])?;
        let (given, task, terms) = match ask {
            Ask::Dfa | Ask::Nfa | Ask::Expression | Ask::FromRegex | Ask::ToRegex => {
                let (given, design) = design(ask, &settings, matter, is_checked)?;
                let terms = design.terms(lang);
                (given, Task::Design(design), terms)
            }
            Ask::Product => product(&settings, matter)?,
            Ask::Words | Ask::Closure | Ask::Run | Ask::Subsets | Ask::Minimize => {
                tables(ask, &settings, matter)?
            }
        };
        Ok(Self { ask, points, is_checked, given, task, terms, lang })
    }

    pub fn design(&self) -> Option<&Design> {
        if let Task::Design(design) = &self.task { Some(design) } else { None }
    }

    pub fn construction(&self) -> Option<&dyn Construction> {
        if let Task::Tables(construction) = &self.task { Some(construction.as_ref()) } else { None }
    }

    /// Whether it is a design whose key was left out.
    pub fn lacks_key(&self) -> bool {
        self.design().is_some_and(|design| design.key.is_none())
    }

    /// Whether a table's result may be drawn instead.
    pub fn can_be_drawn(&self) -> bool {
        matches!(self.ask, Ask::Subsets | Ask::Product | Ask::Minimize)
    }

    /// The symbols that a drawing begins with.
    pub fn alphabet(&self) -> Vec<String> {
        match (&self.task, &self.given) {
            (Task::Design(design), _) => design.alphabet.clone(),
            (_, Matter::Automaton(document)) => document.symbols(),
            (_, Matter::Two(both)) => both[0].symbols(),
            _ => Vec::new(),
        }
    }

    /// The expression that is given, if one is.
    pub fn expression(&self) -> Option<Rich> {
        self.given.expression(self.lang)
    }
}

fn design(
    ask: Ask,
    settings: &Settings,
    matter: &Matter,
    is_checked: bool,
) -> Result<(Matter, Design), Rich> {
    let lang = settings.lang;
    let (key, alphabet) = match matter {
        Matter::Nothing if ask.has_key() && !is_checked => (None, settings.alphabet()?),
        Matter::Nothing if ask.has_key() => return Err(lang.question_no_key().into()),
        Matter::Words(list) if ask.has_key() => {
            list.contradiction().map_or(Ok(()), |word| Err(lang.question_list_contradicts(word)))?;
            let named = settings.alphabet()?;
            (Some(Key::Words(list.clone())), symbols(&over_symbols(&[named, list.symbols()].concat())))
        }
        _ => {
            let key = minimize(&settings.nfa(matter)?, budget(MOST_IN_KEY))
                .map_err(|over| lang.over_budget(over))?;
            (Some(Key::Language(key.clone())), symbols(&key))
        }
    };
    let has = |name: &str| ask.settings().contains(&name);
    let conditions = Conditions {
        is_total: has("total") && settings.is_on("total")?,
        is_minimal: has("minimal") && settings.is_on("minimal")?,
        most_states: if has("states") { settings.count("states", 100_000)? } else { None },
    };
    if let (Ask::Dfa, Some(Key::Language(key)), Some(most)) = (ask, &key, conditions.most_states) {
        let needed = (key.states().len() - if conditions.is_total { 0 } else { key.dead().len() }).max(1);
        if most < needed {
            return Err(lang.exercise_impossible(needed));
        }
    }
    let (shape, given) = match (ask, matter) {
        (Ask::Dfa, _) => (Shape::Dfa, Matter::Nothing),
        (Ask::Nfa, _) => (Shape::Nfa, Matter::Nothing),
        (Ask::FromRegex, Matter::Expression(_)) => (Shape::Nfa, matter.clone()),
        (Ask::FromRegex, _) => return Err(lang.question_needs_expression().into()),
        (Ask::ToRegex, Matter::Automaton(_)) => (Shape::Expression, matter.clone()),
        (Ask::ToRegex, _) => return Err(lang.question_needs_automaton().into()),
        _ => (Shape::Expression, Matter::Nothing),
    };
    Ok((given, Design { shape, key, alphabet, conditions }))
}

fn tables(ask: Ask, settings: &Settings, matter: &Matter) -> Result<(Matter, Task, Rich), Rich> {
    let lang = settings.lang;
    let mut nfa = settings.nfa(matter)?;
    let mut terms = Rich::default();
    let over = |over| lang.over_budget(over);
    if nfa.states().len() > MOST_TABULATED {
        return Err(lang.question_too_large(MOST_TABULATED));
    }
    let construction: Box<dyn Construction> = match ask {
        Ask::Words => {
            let count = settings.count("count", MOST_WORDS)?.unwrap_or(USUAL_WORDS);
            let is_drawn = !matches!(matter, Matter::Expression(_));
            let examples = Examples::new(&nfa, count, is_drawn, budget(MOST_IN_KEY), lang).map_err(over)?;
            if !is_drawn {
                return Ok((matter.clone(), Task::Tables(Box::new(examples)), terms));
            }
            Box::new(examples)
        }
        Ask::Closure => {
            let seed = settings
                .link
                .get("states")
                .map(|states| read_set(states, &Pen::new(&nfa, lang)))
                .transpose()?;
            Box::new(Closures::new(&nfa, seed.filter(|seed| !seed.is_empty()), lang))
        }
        Ask::Run => {
            let word = Word::read(settings.link.get("word").ok_or(lang.question_needs_word())?, &nfa)
                .map_err(|error| lang.cause(&error))?;
            if let Some(symbol) = word.rest.first() {
                return Err(lang.fault_foreign(Rich::math(symbol), Pen::new(&nfa, lang).alphabet()));
            } else if word.symbols.len() > MOST_READ {
                return Err(lang.question_long_word(MOST_READ));
            }
            terms = lang.question_word(Pen::new(&nfa, lang).word(&word.symbols));
            Box::new(RunTable::new(&nfa, word.symbols, lang))
        }
        Ask::Minimize => {
            let method =
                settings.one_of("method", &[("table", Method::Pairs), ("partition", Method::Rounds)])?;
            nfa = nfa.to_dfa(budget(MOST_PAIRED)).map_err(over)?;
            if nfa.states().len() > MOST_PAIRED {
                return Err(lang.question_too_large(MOST_PAIRED));
            }
            nfa = distinctly_named(&nfa);
            Box::new(Minimization::new(&nfa, method, budget(MOST_PAIRED), lang).map_err(over)?)
        }
        _ => {
            determinize(&nfa, budget(crate::table::Table::MOST_ROWS)).map_err(over)?;
            Box::new(SubsetTable::new(&nfa, lang))
        }
    };
    Ok((Matter::Automaton(shown(&nfa, matter).into()), Task::Tables(construction), terms))
}

/// Two sets may be written alike, and a drawing numbers such names.
fn distinctly_named(dfa: &Nfa) -> Nfa {
    let document = Document::from_nfa(dfa);
    dfa.renamed(|state| document.states[state.index()].name.clone())
}

/// What is given is the two complete DFAs that the product is made of.
fn product(settings: &Settings, matter: &Matter) -> Result<(Matter, Task, Rich), Rich> {
    let (lang, Matter::Two(both)) = (settings.lang, matter) else {
        return Err(settings.lang.question_needs_two().into());
    };
    let operands = both.clone().map(|document| Matter::Automaton(document.into()));
    let (first, second) = (settings.nfa(&operands[0])?, settings.nfa(&operands[1])?);
    let (operation, name) =
        settings.one_of("op", &OPERATIONS.map(|(value, operation, name)| (value, (operation, name))))?;
    let wants_every_pair = settings.one_of("pairs", &[("reachable", false), ("all", true)])?;
    let product = Product::new(&first, &second, wants_every_pair, budget(MOST_TABULATED))
        .map_err(|over| lang.over_budget(over))?;
    let factors = product.factors.each_ref().map(distinctly_named);

    let table = ProductTable::new(&factors, product.columns, operation, wants_every_pair, lang);
    let given = Matter::Two([0, 1].map(|side| shown(&factors[side], &operands[side])).into());
    Ok((given, Task::Tables(Box::new(table)), Rich::from(lang.operation()).then(": ").then(name(lang))))
}
