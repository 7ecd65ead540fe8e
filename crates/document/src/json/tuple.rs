//! The 5-tuple in JSON, in the shapes that people give it.

use super::keys::{Fields, Part};
use super::text;
use crate::cell::Marks;
use crate::draft::Draft;
use crate::label::{self, Choice, Vocabulary};
use crate::{Error, Import, Label, Origin, Position, Problem, Readings, Remark};
use finita_core::{Manner, signs};
use serde_json::Value;

const OWN_KEYS: [&str; 5] = ["alphabet", "states", "start", "accept", "transitions"];

/// A list's items, or a value as a list of one.
fn items(value: &Value) -> &[Value] {
    match value {
        Value::Array(items) => items,
        Value::Null => &[],
        one => std::slice::from_ref(one),
    }
}

/// Visits the items of a list or the fields of an object. A problem is reported with the item's path.
fn visit(
    (field, value): (&str, &Value),
    mut visit: impl FnMut(Option<&str>, &Value) -> Result<(), Problem>,
) -> Result<(), Error> {
    match value {
        Value::Object(fields) => fields.iter().try_for_each(|(key, item)| {
            visit(Some(key), item).map_err(|problem| Error::new(problem, &format!("{field}.{key}")))
        }),
        Value::Array(items) => items.iter().enumerate().try_for_each(|(index, item)| {
            visit(None, item).map_err(|problem| Error::new(problem, &format!("{field}[{index}]")))
        }),
        Value::Null => Ok(()),
        one => visit(None, one).map_err(|problem| Error::new(problem, field)),
    }
}

/// The kind of machine, if its fields show that it is another.
fn other_machine(root: &Value) -> Option<&'static str> {
    let has = |word: &str| Fields::of(root).rest().any(|(key, _)| key.to_lowercase().contains(word));
    let kind = Fields::of(root).value(Part::Kind).and_then(Value::as_str).unwrap_or_default().to_lowercase();
    let kinds = [
        ("stack", "pda"),
        ("tape", "turing"),
        ("blank", "turing"),
        ("productions", "grammar"),
        ("outputalphabet", "mealy"),
    ];
    let named = ["pda", "turing", "tm", "mealy", "moore"]
        .into_iter()
        .find(|name| kind.trim_start_matches(['d', 'n']) == *name);
    named.or_else(|| kinds.into_iter().find(|(word, _)| has(word)).map(|(_, kind)| kind))
}

/// Whether an object has transitions, of its own or in its states.
pub(crate) fn is_automaton(value: &Value) -> bool {
    let mut fields = Fields::of(value);
    let is_list = |states: &Value| states.is_object() || states[0].is_object();
    fields.take(Part::Transitions).is_some() || fields.value(Part::States).is_some_and(is_list)
}

pub(crate) fn has_states(value: &Value) -> bool {
    [Part::States, Part::Start].into_iter().any(|part| Fields::of(value).take(part).is_some())
}

pub(crate) fn read(root: &Value, readings: Readings) -> Result<Import, Error> {
    if let Some(kind) = other_machine(root) {
        return Err(Error::new(Problem::OtherMachine, kind));
    } else if !is_automaton(root) {
        return Err(Error::new(Problem::BadField, "transitions"));
    }
    let is_own =
        Fields::of(root).rest().all(|(key, _)| OWN_KEYS.contains(&key)) && root["transitions"].is_array();
    let has_transitions = Fields::of(root).take(Part::Transitions).is_some();
    let mut reader = Reader { draft: Draft::new(readings), is_own, has_transitions };
    let mut fields = Fields::of(root);
    if let Some(alphabet) = fields.take(Part::Alphabet) {
        visit(alphabet, |_, symbol| reader.declare(symbol))?;
    }
    // A number says only how many there are.
    if let Some(states) = fields.take(Part::States).filter(|(_, states)| !states.is_number()) {
        visit(states, |key, state| reader.state(key, state).map(drop))?;
        visit(states, |key, state| reader.moves_of_state(key, state))?;
    }
    if let Some(starts) = fields.take(Part::Start) {
        visit(starts, |_, name| reader.named(name).map(|state| reader.draft.starts.push(state)))?;
    }
    let accepting = fields.take(Part::Accept);
    if let Some(accepting) = accepting {
        visit(accepting, |key, item| reader.accept(key, item))?;
    }
    if let Some(transitions) = fields.take(Part::Transitions) {
        visit(transitions, |key, item| reader.transitions(key, item))?;
    }
    if let Some(moves) = fields.take(Part::EpsilonMoves) {
        visit(moves, |key, item| reader.epsilon_moves(key, item))?;
    }
    let mut draft = reader.draft;
    if accepting.is_none() {
        draft.expect_accepting();
    }
    draft.document().title = fields.value(Part::Name).and_then(|name| text(name).ok()).unwrap_or_default();
    fields.take(Part::Kind);
    fields.rest().for_each(|(key, _)| draft.remark(Remark::Ignored, key));
    draft.finish(Origin::Json)
}

struct Reader {
    draft: Draft,
    /// Whether it has the form that Finita writes, in which all that the alphabet lists is a symbol.
    is_own: bool,
    /// Whether they have a field of their own, and so are not among the fields of the states.
    has_transitions: bool,
}

impl Reader {
    fn declare(&mut self, symbol: &Value) -> Result<(), Problem> {
        let symbol = text(symbol)?;
        if !self.is_own && is_epsilon(&symbol) {
            return Ok(());
        }
        self.draft.gatherer.declare(if symbol.is_empty() { Label::Epsilon } else { Label::Symbol(symbol) })
    }

    fn ignore(&mut self, fields: Fields) {
        fields.rest().for_each(|(key, _)| self.draft.remark(Remark::Ignored, key));
    }

    fn named(&mut self, name: &Value) -> Result<usize, Problem> {
        self.by_id(&text(name)?)
    }

    fn by_id(&mut self, id: &str) -> Result<usize, Problem> {
        if id.is_empty() { Err(Problem::BadField) } else { self.draft.state(&crate::normalize(id), "") }
    }

    /// A state as a list has it: its name, or an object with its marks.
    fn state(&mut self, key: Option<&str>, item: &Value) -> Result<usize, Problem> {
        if !item.is_object() {
            let Some(name) = key else { return self.named(item) };
            let state = self.by_id(name)?;
            if !self.mark(state, item) && !item.is_array() {
                self.draft.remark(Remark::Ignored, &format!("{name}: {item}"));
            }
            return Ok(state);
        }
        let mut fields = Fields::of(item);
        let is_plain = |value: &&Value| key.is_none() || !value.is_array();
        let [id, name] = [Part::Id, Part::Name]
            .map(|part| fields.value(part).filter(is_plain).and_then(|value| text(value).ok()));
        let id = key
            .map(String::from)
            .or(id)
            .or(name.clone())
            .filter(|id| !id.is_empty())
            .ok_or(Problem::BadField)?;
        let state = self.draft.state(&crate::normalize(&id), &name.unwrap_or_default())?;
        let has =
            |part: Part| Fields::of(item).rest().any(|(key, value)| part.is_named(key) && *value == true);
        self.draft.starts.extend(has(Part::Start).then_some(state));
        let [x, y] = [Part::X, Part::Y].map(|part| {
            fields.value(part).and_then(Value::as_f64).filter(|_| key.is_none() || self.has_transitions)
        });
        let own = &mut self.draft.document().states[state];
        own.accepting |= has(Part::Accept);
        own.position = x.zip(y).map(|(x, y)| Position::nearest(x, y));
        Ok(state)
    }

    /// The transitions that a state's own object holds: under a key, or as its other fields.
    fn moves_of_state(&mut self, key: Option<&str>, item: &Value) -> Result<(), Problem> {
        let from = self.state(key, item)?;
        if item.is_array() {
            return self.moves(from, item);
        }
        for (field, value) in Fields::of(item).rest() {
            let is_mark = value.is_boolean() && (Part::Start.is_named(field) || Part::Accept.is_named(field));
            let is_place = (key.is_none() || self.has_transitions)
                && (Part::X.is_named(field) || Part::Y.is_named(field));
            if Part::Transitions.is_named(field) || field == "on" {
                self.moves(from, value)?;
            } else if (Part::Kind.is_named(field) && self.mark(from, value))
                || is_mark
                || is_place
                || Part::Id.is_named(field)
                || Part::Name.is_named(field)
            {
                continue;
            } else if key.is_some()
                && !self.has_transitions
                && (field.chars().nth(1).is_none() || is_epsilon(field))
            {
                self.connect(from, &field.into(), value)?;
            } else {
                self.draft.remark(Remark::Ignored, field);
            }
        }
        Ok(())
    }

    /// Marks a state as a word such as "start" says, and tells whether it is such a word.
    fn mark(&mut self, state: usize, word: &Value) -> bool {
        let Some(marks) = word.as_str().and_then(Marks::of_word) else { return *word == "normal" };
        self.draft.starts.extend(marks.is_start.then_some(state));
        self.draft.document().states[state].accepting |= marks.accepts;
        true
    }

    /// A state with where its ε-moves lead, or a pair.
    fn epsilon_moves(&mut self, key: Option<&str>, item: &Value) -> Result<(), Problem> {
        let (from, to) = match (key, items(item)) {
            (Some(name), _) => (self.by_id(name)?, item),
            (None, [from, to]) => (self.named(from)?, to),
            _ => return Err(Problem::BadField),
        };
        self.connect(from, &Value::Null, to)
    }

    fn accept(&mut self, key: Option<&str>, item: &Value) -> Result<(), Problem> {
        let (state, accepts) = match key {
            Some(name) => (self.by_id(name)?, item.as_bool().ok_or(Problem::BadField)?),
            None => (self.named(item)?, true),
        };
        self.draft.document().states[state].accepting = accepts;
        Ok(())
    }

    /// A triple, an object, a state with its moves, or `"p, a"` with where that leads.
    fn transitions(&mut self, key: Option<&str>, item: &Value) -> Result<(), Problem> {
        let has_moves = item.is_object() || item[0].is_object() || item[0].is_array();
        let gatherer = &self.draft.gatherer;
        let is_symbol = |key: &str| {
            gatherer.has_symbol(key)
                && gatherer.find_state(key).is_none()
                && !gatherer.document.alphabet.is_empty()
        };
        match (key, item) {
            (Some(on), Value::Object(moves))
                if is_symbol(on) && moves.keys().all(|name| gatherer.find_state(name).is_some()) =>
            {
                moves.iter().try_for_each(|(name, to)| {
                    self.by_id(name).and_then(|from| self.connect(from, &on.into(), to))
                })
            }
            (Some(name), _) if has_moves || self.draft.gatherer.find_state(name).is_some() => {
                let from = self.by_id(name)?;
                self.moves(from, item)
            }
            (Some(pair), _) => {
                let pair = pair.strip_prefix('(').and_then(|rest| rest.strip_suffix(')')).unwrap_or(pair);
                let (from, on) = pair.rsplit_once(',').ok_or(Problem::BadField)?;
                let [from, on] = [from, on].map(|part| part.trim().trim_matches('\''));
                let from = self.by_id(from)?;
                self.connect(from, &on.into(), item)
            }
            (None, Value::Array(triple)) => {
                let [from, on, to] = &triple[..] else { return Err(Problem::BadField) };
                let from = self.named(from)?;
                self.connect(from, on, to)
            }
            (None, _) => {
                let mut fields = Fields::of(item);
                let from = self.named(fields.value(Part::From).ok_or(Problem::BadField)?)?;
                self.one_move(from, fields)
            }
        }
    }

    fn one_move(&mut self, from: usize, mut fields: Fields) -> Result<(), Problem> {
        let (on, to) = fields.value(Part::On).zip(fields.value(Part::To)).ok_or(Problem::BadField)?;
        fields.take(Part::Id);
        self.ignore(fields);
        self.connect(from, on, to)
    }

    /// One state's moves: from symbols to states, or a list of pairs or of objects.
    fn moves(&mut self, from: usize, moves: &Value) -> Result<(), Problem> {
        if let Some(fields) = moves.as_object() {
            return fields.iter().try_for_each(|(on, to)| self.connect(from, &on.as_str().into(), to));
        }
        items(moves).iter().try_for_each(|item| match item.as_array().map(Vec::as_slice) {
            Some([on, to]) => self.connect(from, on, to),
            _ => self.one_move(from, Fields::of(item)),
        })
    }

    fn connect(&mut self, from: usize, on: &Value, to: &Value) -> Result<(), Problem> {
        for target in items(to) {
            let name = text(target)?;
            let is_nowhere = name.is_empty() || signs::is_empty_set(&name);
            if is_nowhere && !self.is_own && self.draft.gatherer.find_state(&name).is_none() {
                continue;
            }
            let to = self.by_id(&name)?;
            for symbol in if on.is_null() { std::slice::from_ref(on) } else { items(on) } {
                match symbol.as_str().filter(|text| self.is_word(text)) {
                    Some(word) => self.draft.long(from, to, word, false)?,
                    None => self
                        .choice(symbol)
                        .and_then(|choice| self.draft.gatherer.choose(from, to, &choice))?,
                }
            }
        }
        Ok(())
    }

    /// Whether a label is no symbol of the declared alphabet, but several of them in a row.
    fn is_word(&self, text: &str) -> bool {
        let gatherer = &self.draft.gatherer;
        let is_spelled = text.chars().nth(1).is_some()
            && text.chars().all(|c| gatherer.has_symbol(c.encode_utf8(&mut [0; 4])));
        is_spelled
            && !gatherer.document.alphabet.is_empty()
            && !gatherer.has_symbol(text)
            && !is_epsilon(text)
    }

    fn choice(&mut self, symbol: &Value) -> Result<Choice, Problem> {
        let text = if symbol.is_null() { String::new() } else { text(symbol)? };
        let Draft { gatherer, notices, readings, .. } = &mut self.draft;
        let manner = readings.manner();
        let alphabet = &gatherer.document.alphabet;
        let as_it_stands = Choice::Labels(vec![Label::Symbol(text.clone())]);
        if text.is_empty() {
            return Ok(Choice::Labels(vec![Label::Epsilon]));
        } else if manner == Manner::Literal || (!alphabet.is_empty() && gatherer.has_symbol(&text)) {
            return Ok(as_it_stands);
        } else if is_epsilon(&text) {
            return Ok(Choice::Labels(vec![Label::Epsilon]));
        }
        // A string is one symbol, so a list in it is only doubted.
        if let Some(labels) = label::read(&text).ok().filter(|labels| labels.len() > 1) {
            let is_loose = manner == Manner::Loose || !alphabet.is_empty();
            notices.doubt(is_loose, &text, &label::write(&labels));
            return Ok(if is_loose { Choice::Labels(labels) } else { as_it_stands });
        }
        let is_bare = label::expand_bare(&text).is_ok_and(|labels| labels == [Label::Symbol(text.clone())]);
        if is_bare { Vocabulary { manner, alphabet }.read(&text, notices) } else { Ok(as_it_stands) }
    }
}

fn is_epsilon(text: &str) -> bool {
    text.is_empty()
        || label::expand_bare(&label::plainly(text)).is_ok_and(|labels| labels == [Label::Epsilon])
}
