use super::spelling::Speller;
use crate::scanner::{Scanner, Token, lines};
use crate::{Document, Error, Exercise, Expected, Group, Label, Limit, Note, Problem, Test, Tile, Tint};
use crate::{Import, Origin, Readings, Remark, gatherer::Gatherer, label::Choice};
use finita_core::Regex;

/// After this many errors, more would not help.
const MOST_ERRORS: usize = 20;

/// Reads a `.fa` text.
///
/// # Errors
/// The first fault in the text.
pub fn read(text: &str) -> Result<Document, Error> {
    import(text, Readings::default()).map(|import| import.document)
}

/// Like [`read`], with what a person should know about it.
pub(crate) fn import(text: &str, readings: Readings) -> Result<Import, Error> {
    let (import, errors) = read_lines(text, readings);
    errors.into_iter().next().map_or(Ok(import), Err)
}

/// Reads what it can of a `.fa` text, and lists the faults of the other lines in order.
pub fn parse(text: &str) -> (Document, Vec<Error>) {
    let (import, errors) = read_lines(text, Readings::default());
    (import.document, errors)
}

/// Like [`parse`], with what a person should know about the text.
pub fn read_lines(text: &str, readings: Readings) -> (Import, Vec<Error>) {
    let refusal = |error| (Reader::default().finish(), vec![error]);
    if let Err(problem) = Limit::Bytes.check(text.len()) {
        return refusal(problem.into());
    }
    let mut reader = Reader::default();
    reader.speller.manner = readings.manner();
    let mut errors = Vec::new();
    let every_line = || (1..).zip(lines(text)).map(|(number, line)| Scanner::new(line, number));
    // Transitions are most of a large text, and only one pass reads them.
    let keyword_lines: Vec<Scanner> = every_line().filter(Scanner::may_begin_with_key).collect();
    for pass in [Pass::Version, Pass::Declarations, Pass::Automaton, Pass::Remarks, Pass::GroupClaims] {
        let own_lines: &mut dyn Iterator<Item = Scanner> =
            if pass == Pass::Automaton { &mut every_line() } else { &mut keyword_lines.iter().cloned() };
        for scanner in own_lines {
            if let Err(error) = reader.line(scanner, pass) {
                if matches!(error.problem, Problem::NewerVersion | Problem::UnknownKind | Problem::Over(_)) {
                    return refusal(error);
                }
                errors.push(error);
                if errors.len() >= MOST_ERRORS {
                    break;
                }
            }
        }
        if let Err(problem) = reader.end_pass(pass) {
            return refusal(problem.into());
        }
    }
    // A state that is missing because its line is faulty is no second fault.
    let follows = |error: &Error| {
        matches!(error.problem, Problem::UnknownState | Problem::UnknownEdge | Problem::UnknownGroup)
    };
    if !errors.iter().all(follows) {
        errors.retain(|error| !follows(error));
    }
    errors.sort_by_key(|error| error.line);
    (reader.finish(), errors)
}

/// Whether a faulty text was meant as `.fa`: whether some line is clearly one of its own.
pub(crate) fn is_meant(text: &str) -> bool {
    lines(text).any(|line| {
        let mut scanner = Scanner::new(line, 1);
        let Ok(first) = scanner.token(Expected::Name) else { return false };
        let is_keyword = scanner.eat(":")
            && keyword(&first.text).is_some()
            && !["title", "note"].contains(&first.text.to_ascii_lowercase().as_str());
        is_keyword || (scanner.eat_arrow() && scanner.list(Expected::Name).is_ok() && scanner.eat(":"))
    })
}

/// Whether a text that is nothing else may have been meant as `.fa`: whether some short line begins like one of its own.
pub(crate) fn may_be_meant(text: &str) -> bool {
    lines(text).filter(|line| line.split_whitespace().count() < 7).any(|line| {
        let mut scanner = Scanner::new(line, 1);
        scanner.token(Expected::Name).is_ok_and(|first| keyword(&first.text).is_some() || scanner.eat_arrow())
    })
}

/// Reads a list of state names, such as `q0, "a b"`.
pub fn read_names(text: &str) -> Result<Vec<String>, Error> {
    Ok(Scanner::new(text, 1).last_list(Expected::Name)?.into_iter().map(|token| token.text).collect())
}

/// Lines may come in any order, so each kind is read in the pass after those that it depends on.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Pass {
    Version,
    Declarations,
    Automaton,
    Remarks,
    GroupClaims,
}

type Handler = fn(&mut Reader, &mut Scanner) -> Result<(), Error>;

fn keyword(word: &str) -> Option<(Pass, Handler)> {
    Some(match word.to_ascii_lowercase().as_str() {
        "version" => (Pass::Version, |reader, scanner| {
            reader.speller.is_saved = true;
            version(scanner)
        }),
        "kind" => (Pass::Declarations, |reader, scanner| kind(scanner, &mut reader.gatherer.document)),
        "alphabet" => {
            (Pass::Declarations, |reader, scanner| reader.speller.alphabet(scanner, &mut reader.gatherer))
        }
        "states" => (Pass::Declarations, |reader, scanner| reader.states(scanner).map(drop)),
        "title" => (Pass::Automaton, Reader::title),
        "start" | "initial" => (Pass::Automaton, Reader::start),
        "accept" | "final" => (Pass::Automaton, Reader::accept),
        "position" => (Pass::Remarks, Reader::position),
        "bend" => (Pass::Remarks, Reader::bend),
        "tile" => (Pass::Remarks, Reader::tile),
        "caption" => (Pass::Remarks, Reader::caption),
        "note" => (Pass::Remarks, Reader::note),
        "group" => (Pass::Remarks, Reader::group),
        "claim" => (Pass::Remarks, Reader::claim),
        "group-claim" => (Pass::GroupClaims, Reader::group_claim),
        "task" => (Pass::Remarks, |reader, scanner| {
            reader.exercise().task = scanner.text();
            Ok(())
        }),
        "key-alphabet" => (Pass::Declarations, Reader::key_alphabet),
        "key" => (Pass::Remarks, Reader::key),
        "require" => (Pass::Remarks, Reader::require),
        "must-accept" => (Pass::Remarks, |reader, scanner| reader.tests(scanner, true)),
        "must-reject" => (Pass::Remarks, |reader, scanner| reader.tests(scanner, false)),
        _ => return None,
    })
}

fn version(scanner: &mut Scanner) -> Result<(), Error> {
    let token = scanner.token(Expected::Number)?;
    match token.text.parse::<f64>() {
        Ok(version) if version > super::VERSION.into() => Err(scanner.error(&token, Problem::NewerVersion)),
        Ok(version) if version >= 1.0 => Ok(()),
        _ => Err(scanner.error(&token, Problem::Expected(Expected::Number))),
    }
}

fn kind(scanner: &mut Scanner, document: &mut Document) -> Result<(), Error> {
    let token = scanner.token(Expected::Name)?;
    match token.text.to_ascii_lowercase().as_str() {
        "nfa" | "dfa" => {}
        "gnfa" => document.is_generalized = true,
        _ => return Err(scanner.error(&token, Problem::UnknownKind)),
    }
    Ok(())
}

#[derive(Default)]
struct Reader {
    gatherer: Gatherer,
    speller: Speller,
    starts: Vec<usize>,
    /// How many states `states:` lines named. They keep that order.
    declared: usize,
    /// Comments that wait to learn which line they stand above.
    comments: Vec<String>,
}

impl Reader {
    fn line(&mut self, mut scanner: Scanner, pass: Pass) -> Result<(), Error> {
        let main = pass == Pass::Automaton;
        if let Some(comment) = scanner.rest().strip_prefix('#') {
            self.comments.extend(main.then(|| comment.trim_end().to_owned()));
            return Ok(());
        }
        if scanner.at_end() {
            self.file_comments();
            return Ok(());
        }
        let first = match scanner.token(Expected::Name) {
            Ok(first) => first,
            Err(error) => return if main { Err(error) } else { Ok(()) },
        };
        if !scanner.eat(":") {
            return if main { self.transition(&first, &mut scanner) } else { Ok(()) };
        }
        self.file_comments();
        match keyword(&first.text) {
            Some((own, handler)) if own == pass => {
                handler(self, &mut scanner).and_then(|()| scanner.end(Expected::End))
            }
            None if main => Err(scanner.error(&first, Problem::UnknownKeyword)),
            _ => Ok(()),
        }
    }

    fn file_comments(&mut self) {
        self.gatherer.document.comments.append(&mut self.comments);
    }

    fn end_pass(&mut self, pass: Pass) -> Result<(), Problem> {
        match pass {
            Pass::Declarations => self.declared = self.gatherer.document.states.len(),
            Pass::Automaton => {
                self.gatherer.settle_exclusions(&[])?;
                self.gatherer.document.start = self.one_start()?;
            }
            _ => {}
        }
        Ok(())
    }

    /// Several start states get a new one before them.
    fn one_start(&mut self) -> Result<Option<usize>, Problem> {
        self.starts.sort_unstable();
        self.starts.dedup();
        if self.starts.len() < 2 {
            return Ok(self.starts.first().copied());
        }
        let mut name = "s".to_owned();
        while self.gatherer.find_state(&name).is_some() {
            name.push('′');
        }
        let start = self.gatherer.state(&name)?;
        for &old in &self.starts {
            self.speller.notices.add(Remark::SeveralStarts, &self.gatherer.document.states[old].name);
            self.gatherer.connect(start, old, &[Label::Epsilon])?;
        }
        Ok(Some(start))
    }

    fn finish(mut self) -> Import {
        self.file_comments();
        let mut document = self.gatherer.finish();
        let order = (0..self.declared).chain(document.usual_order(self.declared..document.states.len()));
        document.keep_states(&order.collect::<Vec<_>>());
        Import::new(document, Origin::Fa, self.speller.notices)
    }

    fn transition(&mut self, from: &Token, scanner: &mut Scanner) -> Result<(), Error> {
        if !scanner.eat_arrow() {
            let is_keyword = keyword(&from.text).is_some();
            return Err(scanner.expected(if is_keyword { Expected::ArrowOrColon } else { Expected::Arrow }));
        }
        let targets = scanner.list(Expected::Name)?;
        if !scanner.eat(":") {
            return Err(scanner.expected(Expected::Colon));
        }
        let choices = if self.gatherer.document.is_generalized {
            self.expression(scanner)?.into()
        } else {
            self.speller.labels(scanner, &mut self.gatherer)?
        };
        let from = self.state(from, scanner)?;
        for token in targets {
            let to = self.state(&token, scanner)?;
            for choice in choices.iter() {
                self.gatherer.choose(from, to, choice).map_err(|problem| scanner.error(&token, problem))?;
            }
            if !self.comments.is_empty()
                && let Some(edge) = self.gatherer.find_edge(from, to)
            {
                self.gatherer.document.edges[edge].comments.append(&mut self.comments);
            }
        }
        Ok(())
    }

    fn expression(&mut self, scanner: &mut Scanner) -> Result<Vec<Choice>, Error> {
        let place = scanner.expected(Expected::Label);
        let regex = self.speller.expression(scanner, &self.gatherer.document.alphabet)?;
        for symbol in regex.symbols() {
            let admitted = self.gatherer.admit(&Label::Symbol(symbol.clone()));
            admitted.map_err(|problem| Error::new(problem, &symbol).at(place.line, place.column))?;
        }
        Ok(vec![Choice::Labels(vec![Label::Expression(regex)])])
    }

    /// A claim is about the words that the automaton reads, so its symbols are those. One that was saved may name any.
    fn claimed(&mut self, scanner: &mut Scanner) -> Result<Regex, Error> {
        let alphabet = if self.speller.is_saved { &[][..] } else { &self.gatherer.document.alphabet };
        scanner.comma()?;
        self.speller.expression(scanner, alphabet)
    }

    fn exercise(&mut self) -> &mut Exercise {
        self.gatherer.document.exercise.get_or_insert_default()
    }

    fn key_alphabet(&mut self, scanner: &mut Scanner) -> Result<(), Error> {
        let mut symbols = Gatherer::default();
        self.speller.alphabet(scanner, &mut symbols)?;
        self.exercise().alphabet = symbols.finish().alphabet;
        Ok(())
    }

    fn key(&mut self, scanner: &mut Scanner) -> Result<(), Error> {
        let place = scanner.expected(Expected::Number);
        self.exercise().read_key(&scanner.text()).map_err(|error| error.at(place.line, place.column))
    }

    /// `dfa`, or the most states.
    fn require(&mut self, scanner: &mut Scanner) -> Result<(), Error> {
        if scanner.eat("dfa") {
            self.exercise().must_be_dfa = true;
        } else {
            self.exercise().most_states = Some(scanner.number()?.unsigned_abs() as usize);
        }
        Ok(())
    }

    fn claim(&mut self, scanner: &mut Scanner) -> Result<(), Error> {
        let state = self.known_state(scanner)?;
        self.gatherer.document.states[state].claim = Some(self.claimed(scanner)?);
        Ok(())
    }

    /// Groups of one name take their claims in order.
    fn group_claim(&mut self, scanner: &mut Scanner) -> Result<(), Error> {
        let name = scanner.token(Expected::Name)?;
        let mut groups = self.gatherer.document.groups.iter();
        let group = groups.position(|group| group.name == name.text && group.claim.is_none());
        let group = group.ok_or_else(|| scanner.error(&name, Problem::UnknownGroup))?;
        self.gatherer.document.groups[group].claim = Some(self.claimed(scanner)?);
        Ok(())
    }

    fn state(&mut self, name: &Token, scanner: &Scanner) -> Result<usize, Error> {
        self.gatherer.state(&name.text).map_err(|problem| scanner.error(name, problem))
    }

    fn states(&mut self, scanner: &mut Scanner) -> Result<Vec<usize>, Error> {
        scanner.last_list(Expected::Name)?.iter().map(|name| self.state(name, scanner)).collect()
    }

    fn known_state(&self, scanner: &mut Scanner) -> Result<usize, Error> {
        let name = scanner.token(Expected::Name)?;
        self.gatherer.find_state(&name.text).ok_or_else(|| scanner.error(&name, Problem::UnknownState))
    }

    fn title(&mut self, scanner: &mut Scanner) -> Result<(), Error> {
        self.gatherer.document.title = scanner.text();
        Ok(())
    }

    fn start(&mut self, scanner: &mut Scanner) -> Result<(), Error> {
        let states = self.states(scanner)?;
        self.starts.extend(states);
        Ok(())
    }

    fn accept(&mut self, scanner: &mut Scanner) -> Result<(), Error> {
        for state in self.states(scanner)? {
            self.gatherer.document.states[state].accepting = true;
        }
        Ok(())
    }

    fn position(&mut self, scanner: &mut Scanner) -> Result<(), Error> {
        let state = self.known_state(scanner)?;
        scanner.comma()?;
        self.gatherer.document.states[state].position = Some(scanner.position()?);
        Ok(())
    }

    fn bend(&mut self, scanner: &mut Scanner) -> Result<(), Error> {
        let first = scanner.clone().token(Expected::Name)?;
        let from = self.known_state(scanner)?;
        if !scanner.eat_arrow() {
            return Err(scanner.expected(Expected::Arrow));
        }
        let edge = self.gatherer.find_edge(from, self.known_state(scanner)?);
        let edge = edge.ok_or_else(|| scanner.error(&first, Problem::UnknownEdge))?;
        scanner.comma()?;
        self.gatherer.document.edges[edge].bend = Some(scanner.number()?);
        Ok(())
    }

    fn tile(&mut self, scanner: &mut Scanner) -> Result<(), Error> {
        let from = scanner.position()?;
        scanner.comma()?;
        let to = scanner.position()?;
        scanner.comma()?;
        let name = scanner.token(Expected::Tint)?;
        let tint = Tint::ALL.iter().copied().find(|tint| tint.name().eq_ignore_ascii_case(&name.text));
        let tint = tint.ok_or_else(|| scanner.error(&name, Problem::Expected(Expected::Tint)))?;
        self.gatherer.document.tiles.push(Tile { from, to, tint });
        Ok(())
    }

    fn caption(&mut self, scanner: &mut Scanner) -> Result<(), Error> {
        let state = self.known_state(scanner)?;
        scanner.comma()?;
        self.gatherer.document.states[state].caption = scanner.text();
        Ok(())
    }

    fn note(&mut self, scanner: &mut Scanner) -> Result<(), Error> {
        let position = scanner.position()?;
        scanner.comma()?;
        self.gatherer.document.notes.push(Note { position, text: scanner.text() });
        Ok(())
    }

    fn group(&mut self, scanner: &mut Scanner) -> Result<(), Error> {
        let mut group = Group::new(&scanner.token(Expected::Name)?.text, Vec::new());
        while group.states.is_empty() || !scanner.at_end() {
            scanner.comma()?;
            group.states.push(self.known_state(scanner)?);
        }
        group.states.sort_unstable();
        group.states.dedup();
        self.gatherer.document.groups.push(group);
        Ok(())
    }

    fn tests(&mut self, scanner: &mut Scanner, accept: bool) -> Result<(), Error> {
        for token in scanner.last_list(Expected::Label)? {
            let word = if token.text == "ε" && !token.quoted { String::new() } else { token.text };
            self.gatherer.document.tests.push(Test { word, accept });
        }
        Ok(())
    }
}
