//! An automaton as a textbook defines it: `Q = {p, q}`, `F = {q}`, `δ(p, a) = {q}`.

mod statements;

use super::Part;
use crate::draft::Draft;
use crate::scanner::lines;
use crate::{Error, Import, Label, Notice, Origin, Problem, Readings, Remark, label};
use rustc_hash::FxHashSet;
use statements::{Key, Statement, inside, items, may_have_rule, members, statements};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Setting {
    /// The text is the definition, and any other line of it is told of.
    Alone,
    /// Only a definition with its accepting states counts, since prose quotes single equations.
    AmongProse,
}

/// Among prose, equations further apart than this many lines are of different automata.
const FURTHEST: usize = 8;

/// The statements about one automaton, each with its line.
#[derive(Default)]
struct Definition {
    statements: Vec<(usize, Statement)>,
    keys: Vec<Key>,
    has_tuple: bool,
    rules: usize,
    /// Those that the rules read.
    symbols: FxHashSet<String>,
}

impl Definition {
    fn is_ended_by(&self, line: usize, statement: &Statement, setting: Setting) -> bool {
        let is_far = setting == Setting::AmongProse
            && self.statements.last().is_some_and(|last| last.0 + FURTHEST < line);
        let is_again = match statement {
            Statement::Definition(key, _) => {
                matches!(key, Key::States | Key::Alphabet) && self.keys.contains(key)
            }
            Statement::Tuple(_) => self.has_tuple,
            _ => false,
        };
        is_far || (is_again && self.rules > 0)
    }

    fn add(&mut self, line: usize, statement: Statement) {
        match &statement {
            Statement::Rule { arguments, .. } => {
                self.rules += 1;
                self.symbols.insert(arguments[1].clone());
            }
            Statement::Definition(key, _) if !self.keys.contains(key) => self.keys.push(*key),
            Statement::Tuple(parts) => {
                self.has_tuple = true;
                self.keys.extend(parts[4].starts_with('{').then_some(Key::Accept));
            }
            _ => {}
        }
        self.statements.push((line, statement));
    }

    fn read(&self, readings: Readings) -> Result<Import, Error> {
        let rules = || {
            self.statements.iter().filter_map(|(_, own)| {
                if let Statement::Rule { arguments, value } = own { Some((arguments, value)) } else { None }
            })
        };
        let is_turing = |value: &str| inside(value, '(', ')').is_some_and(|parts| items(parts).len() == 3);
        if rules().any(|(arguments, _)| arguments.len() == 3) {
            return Err(Error::new(Problem::OtherMachine, "pda"));
        } else if rules().any(|(arguments, value)| is_turing(value) && !arguments[0].starts_with('(')) {
            return Err(Error::new(Problem::OtherMachine, "turing"));
        }
        let mut reader = Reader {
            draft: Draft::new(readings),
            are_sets: rules().any(|(arguments, _)| arguments[0].starts_with('{')),
        };
        for (line, statement) in &self.statements {
            reader.statement(statement, self).map_err(|problem| Error::from(problem).at(*line, 1))?;
        }
        let mut draft = reader.draft;
        let first = if self.keys.contains(&Key::States) {
            None
        } else {
            draft.document().edges.first().map(|edge| edge.from)
        };
        let guess = draft.gatherer.find_state("q0").or(first).or(Some(0));
        draft.guess_start(guess.filter(|_| !readings.is_literal));
        draft.expect_accepting();
        draft.finish(Origin::Equations)
    }
}

struct Reader {
    draft: Draft,
    /// Whether the states are sets themselves, as after the subset construction.
    are_sets: bool,
}

impl Reader {
    fn state(&mut self, name: &str) -> Result<usize, Problem> {
        let name =
            if name.starts_with(['{', '(']) { name.split_whitespace().collect() } else { name.to_owned() };
        self.draft.state(&name, "")
    }

    fn states(&mut self, value: &str) -> Result<Vec<usize>, Problem> {
        members(value).into_iter().map(|name| self.state(name)).collect()
    }

    /// The states that a rule leads to, or that the automaton starts in.
    fn places(&mut self, value: &str) -> Result<Vec<usize>, Problem> {
        if self.are_sets { Ok(vec![self.state(value)?]) } else { self.states(value) }
    }

    fn define(&mut self, key: Key, value: &str) -> Result<(), Problem> {
        let value = &if key == Key::Alphabet {
            label::plainly(inside(value, '{', '}').unwrap_or(value))
        } else {
            value.to_owned()
        };
        if value.contains('…') || value.contains("...") {
            self.draft.remark(Remark::Ignored, value);
            return Ok(());
        }
        match key {
            Key::States => _ = self.states(value)?,
            Key::Start => {
                let starts = self.places(value)?;
                self.draft.starts.extend(starts);
            }
            Key::Accept | Key::AcceptOrAlphabet => {
                for state in self.states(value)? {
                    self.draft.document().states[state].accepting = true;
                }
            }
            Key::Alphabet => {
                for member in members(value) {
                    let labels = label::read(member).unwrap_or_else(|_| vec![label::symbol(member)]);
                    let new = labels
                        .iter()
                        .filter_map(Label::symbol)
                        .filter(|new| !self.draft.listed.iter().any(|old| old == new));
                    self.draft.listed.extend(new.map(String::from).collect::<Vec<_>>());
                    crate::Limit::Symbols.check(self.draft.listed.len())?;
                }
            }
        }
        Ok(())
    }

    fn statement(&mut self, statement: &Statement, whole: &Definition) -> Result<(), Problem> {
        match statement {
            Statement::Unknown(text) => self.draft.remark(Remark::Ignored, text),
            Statement::Definition(Key::AcceptOrAlphabet, value) => {
                let is_alphabet = members(value).iter().any(|member| whole.symbols.contains(*member));
                self.define(if is_alphabet { Key::Alphabet } else { Key::Accept }, value)?;
            }
            Statement::Definition(key, value) => self.define(*key, value)?,
            Statement::Tuple(parts) => {
                // Some books put the alphabet first.
                let is_turned = members(&parts[1]).contains(&parts[3].as_str());
                let [states, alphabet] = if is_turned { [1, 0] } else { [0, 1] };
                for (key, part) in
                    [(Key::States, states), (Key::Alphabet, alphabet), (Key::Start, 3), (Key::Accept, 4)]
                {
                    if parts[part].starts_with('{') || (key == Key::Start && !whole.keys.contains(&key)) {
                        self.define(key, &parts[part])?;
                    }
                }
            }
            Statement::Rule { arguments, value } => {
                let from = self.state(&arguments[0])?;
                for to in self.places(value)? {
                    for symbol in arguments[1..]
                        .iter()
                        .flat_map(|symbols| items(inside(symbols, '{', '}').unwrap_or(symbols)))
                    {
                        self.draft.list(from, to, symbol)?;
                    }
                }
            }
        }
        Ok(())
    }
}

/// The automata that a text defines by equations.
pub(super) fn parts(text: &str, setting: Setting, readings: Readings) -> impl Iterator<Item = Part> {
    let mut definitions = vec![Definition::default()];
    let text = if lines(text).any(may_have_rule) { text } else { "" };
    for (number, line) in (1..).zip(lines(text)) {
        let is_comment = line.trim_start().starts_with(['#', '%']) || line.trim_start().starts_with("//");
        for statement in if is_comment { Vec::new() } else { statements(line) } {
            if setting == Setting::AmongProse && matches!(statement, Statement::Unknown(_)) {
                continue;
            }
            if definitions.last().is_some_and(|last| last.is_ended_by(number, &statement, setting)) {
                definitions.push(Definition::default());
            }
            if let Some(last) = definitions.last_mut() {
                last.add(number, statement);
            }
        }
    }
    let is_whole = move |definition: &Definition| match setting {
        Setting::Alone => definition.rules > 0,
        Setting::AmongProse => {
            definition.rules > 1
                && definition.keys.iter().any(|key| matches!(key, Key::Accept | Key::AcceptOrAlphabet))
        }
    };
    definitions
        .into_iter()
        .filter(is_whole)
        .map(move |definition| Part { line: definition.statements[0].0, read: definition.read(readings) })
}

/// Gives a table that marks no start, or no accepting state, those that the lines around it define.
pub(super) fn complete_marks(table: &mut Import, around: &[&str]) {
    let mut used = Vec::new();
    for statement in around.iter().flat_map(|line| statements(line)) {
        let said = match statement {
            Statement::Definition(key, value) => vec![(key, value)],
            Statement::Tuple(parts) => vec![(Key::Start, parts[3].clone()), (Key::Accept, parts[4].clone())],
            _ => continue,
        };
        for (key, value) in said {
            let lack = if key == Key::Start { Remark::GuessedStart } else { Remark::NoAccepting };
            let states: Option<Vec<usize>> =
                members(&value).into_iter().map(|name| table.document.find_state(name)).collect();
            let Some(states) = states.filter(|_| table.notices.iter().any(|notice| notice.remark == lack))
            else {
                continue;
            };
            match (key, &states[..]) {
                (Key::Start, &[start]) => table.document.start = Some(start),
                (Key::Accept, [_, ..]) => {
                    states.iter().for_each(|&state| table.document.states[state].accepting = true)
                }
                _ => continue,
            }
            table.notices.retain(|notice| notice.remark != lack);
            used.push(crate::error::cut_short(&value));
        }
    }
    table.notices.extend((!used.is_empty()).then(|| Notice::new(Remark::MarksFromText, used)));
}
