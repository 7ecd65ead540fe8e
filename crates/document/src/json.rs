//! Finita's JSON: the 5-tuple and nothing else, for scripts.

use crate::{Document, Error, Label, Limit, Problem, automaton::Gatherer, normalize};
use serde_json::Value;

/// The automaton as one line of JSON. ε is `""`, and a missing start state is `null`.
///
/// # Errors
/// A GNFA is written as an NFA for its language, which fails as [`Document::to_nfa`] does.
pub fn write(document: &Document) -> Result<String, Error> {
    let document = &*document.plain()?;
    let string = |text: &str| Value::from(text).to_string();
    let name = |state: usize| string(&document.states[state].name);
    let list = |items: Vec<String>| format!("[{}]", items.join(", "));
    let all = 0..document.states.len();
    let transitions = document.edges.iter().flat_map(|edge| {
        let on = edge.labels.iter().map(|label| string(label.symbol().unwrap_or_default()));
        on.map(|on| list(vec![name(edge.from), on, name(edge.to)]))
    });
    Ok(format!(
        "{{\"alphabet\": {}, \"states\": {}, \"start\": {}, \"accept\": {}, \"transitions\": {}}}\n",
        list(document.symbols().iter().map(|symbol| string(symbol)).collect()),
        list(all.clone().map(name).collect()),
        document.start.map_or_else(|| "null".to_owned(), name),
        list(all.filter(|&state| document.states[state].accepting).map(name).collect()),
        list(transitions.collect()),
    ))
}

/// Reads what [`write`] writes. Only `transitions` is required.
pub fn read(text: &str) -> Result<Document, Error> {
    from_value(&parse(text)?)
}

fn check_depth(text: &str) -> Result<(), Problem> {
    let (mut depth, mut is_quoted, mut bytes) = (0_usize, false, text.bytes());
    while let Some(byte) = bytes.next() {
        match byte {
            b'"' => is_quoted ^= true,
            b'\\' => _ = bytes.next(),
            b'[' | b'{' if !is_quoted => depth += 1,
            b']' | b'}' if !is_quoted => depth = depth.saturating_sub(1),
            _ => {}
        }
        Limit::Nesting.check(depth)?;
    }
    Ok(())
}

pub(crate) fn parse(text: &str) -> Result<Value, Error> {
    let text = text.trim_start_matches('\u{feff}');
    check_depth(text)?;
    let mut reader = serde_json::Deserializer::from_str(text);
    reader.disable_recursion_limit();
    let mut values = reader.into_iter::<Value>();
    let value = values.next().ok_or(Problem::CutOff)?;
    let rest = text[values.byte_offset()..].trim();
    if value.is_ok() && !rest.is_empty() {
        return Err(Error::new(Problem::BadJson, rest));
    }
    value.map_err(|error| {
        if error.is_eof() {
            return Problem::CutOff.into();
        }
        let line = text.split('\n').nth(error.line().saturating_sub(1)).unwrap_or_default();
        let before = line.char_indices().take_while(|&(at, _)| at + 1 < error.column()).count();
        let found: String = line.chars().skip(before).take(12).collect();
        Error::new(Problem::BadJson, found.trim_end()).at(error.line(), before + 1)
    })
}

pub(crate) fn from_value(root: &Value) -> Result<Document, Error> {
    let mut gatherer = Gatherer::default();
    each(root, "alphabet", |symbol| gatherer.declare(label(symbol)?))?;
    each(root, "states", |name| state(&mut gatherer, name).map(drop))?;
    if !root["start"].is_null() {
        let start = state(&mut gatherer, &root["start"]).map_err(|problem| Error::new(problem, "start"))?;
        gatherer.document.start = Some(start);
    }
    each(root, "accept", |name| {
        state(&mut gatherer, name).map(|state| gatherer.document.states[state].accepting = true)
    })?;
    if root["transitions"].is_null() {
        return Err(Error::new(Problem::BadField, "transitions"));
    }
    each(root, "transitions", |triple| {
        let Some([from, on, to]) = triple.as_array().map(Vec::as_slice) else {
            return Err(Problem::BadField);
        };
        let (from, to) = (state(&mut gatherer, from)?, state(&mut gatherer, to)?);
        gatherer.connect(from, to, &[label(on)?]).map(drop)
    })?;
    Ok(gatherer.finish())
}

/// Visits the items of a list, if it is there. A problem is reported with the item's path.
pub(crate) fn each(
    root: &Value,
    field: &str,
    mut visit: impl FnMut(&Value) -> Result<(), Problem>,
) -> Result<(), Error> {
    match &root[field] {
        Value::Null => Ok(()),
        Value::Array(items) => (items.iter().enumerate()).try_for_each(|(i, item)| {
            visit(item).map_err(|problem| Error::new(problem, &format!("{field}[{i}]")))
        }),
        _ => Err(Error::new(Problem::BadField, field)),
    }
}

pub(crate) fn text(value: &Value) -> Result<String, Problem> {
    match value {
        Value::String(text) => Ok(normalize(text)),
        Value::Number(number) => Ok(number.to_string()),
        _ => Err(Problem::BadField),
    }
}

fn label(value: &Value) -> Result<Label, Problem> {
    text(value).map(|text| if text.is_empty() { Label::Epsilon } else { Label::Symbol(text) })
}

fn state(gatherer: &mut Gatherer, name: &Value) -> Result<usize, Problem> {
    gatherer.state(label(name)?.symbol().ok_or(Problem::BadField)?)
}
