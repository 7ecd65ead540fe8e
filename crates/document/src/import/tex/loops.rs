//! `\foreach` written out, and `\ifnum` decided.

use super::number;
use crate::latex::{Cursor, split_outside_groups, unbraced};
use std::cmp::Ordering::{Equal, Greater, Less};

/// A list has this many items at most.
const MOST_ITEMS: usize = 10_000;

/// A text with a value in the place of a command.
pub(super) fn substituted(text: &str, command: &str, value: &str) -> String {
    let mut pieces = text.split(command);
    let mut whole = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let is_longer = piece.starts_with(|c: char| c.is_ascii_alphabetic());
        whole.extend(if is_longer { [command, piece] } else { [value, piece] });
        if whole.len() > crate::Limit::Expansion.value() {
            break;
        }
    }
    whole
}

/// A list's items, with `1,...,4`, `0,2,...,8` and `a,...,d` filled in.
fn items(list: &str) -> Option<Vec<String>> {
    let mut items = Vec::<String>::new();
    let mut given = split_outside_groups(list, ',').into_iter().map(str::trim);
    while let Some(item) = given.next() {
        if item != "..." {
            items.extend((!item.is_empty()).then(|| item.to_owned()));
            continue;
        }
        let is_letter = |text: &str| text.len() == 1 && text.starts_with(|c: char| c.is_ascii_alphabetic());
        let value = |text: &str| if is_letter(text) { Some(text.as_bytes()[0].into()) } else { number(text) };
        let end = given.next()?;
        let (first, last) = (value(items.last()?)?, value(end)?);
        let step = items
            .iter()
            .nth_back(1)
            .and_then(|before| value(before))
            .map_or((last - first).signum(), |before| first - before);
        let count = ((last - first) / step + 1e-6) as usize;
        if items.len().saturating_add(count) > MOST_ITEMS {
            return None;
        }
        let written =
            |value: f64| if is_letter(end) { char::from(value as u8).to_string() } else { value.to_string() };
        items.extend((1..=count).map(|index| written(first + step * index as f64)));
    }
    Some(items)
}

pub(super) struct Loop<'a> {
    variables: Vec<&'a str>,
    options: Vec<&'a str>,
    pub(super) list: &'a str,
    body: &'a str,
}

impl<'a> Loop<'a> {
    /// What follows `\foreach`.
    pub(super) fn read(cursor: &mut Cursor<'a>) -> Option<Self> {
        let mut variables = Vec::new();
        let mut options = Vec::new();
        while !cursor.eat("in") {
            match cursor.options() {
                Some(own) => options.extend(split_outside_groups(own, ',')),
                None if cursor.eat("/") => {}
                None => variables
                    .push(Some(cursor.argument()).filter(|name| name.starts_with('\\') && name.len() > 1)?),
            }
        }
        let list = cursor.argument();
        let body = cursor.group().unwrap_or_else(|| {
            let before = cursor.0;
            // An inner loop ends with its own body, which may be a group.
            let mut ahead = *cursor;
            let is_nested = ahead.command() == Some("foreach") && {
                ahead.0 = ahead.0.trim_start_matches(|c| !matches!(c, '{' | ';'));
                ahead.group().and(ahead.group()).is_some()
            };
            if is_nested {
                *cursor = ahead;
            } else {
                cursor.until(';');
            }
            &before[..before.len() - cursor.0.len()]
        });
        Some(Self { variables, options, list, body })
    }

    /// Each round in turn. `None` if the list cannot be filled in, or they would be longer than `most`.
    pub(super) fn written_out(&self, list: &str, most: usize) -> Option<String> {
        let mut whole = String::new();
        for (index, item) in items(list)?.iter().enumerate() {
            let mut round =
                self.options.iter().filter_map(|option| definition(option, index)).collect::<String>()
                    + self.body;
            let values =
                if self.variables.len() > 1 { split_outside_groups(item, '/') } else { vec![item.as_str()] };
            for (place, variable) in self.variables.iter().enumerate().take(9) {
                round = substituted(&round, variable, unbraced(values.get(place).or(values.last())?));
            }
            whole.extend([&round, " "]);
            if whole.len() > most {
                return None;
            }
        }
        Some(whole)
    }
}

/// What `count=\i from 0` and `evaluate=\x as \y using …` come to in a round.
fn definition(option: &str, index: usize) -> Option<String> {
    let (key, value) = option.split_once('=')?;
    let value = unbraced(value);
    match key.trim() {
        "count" => {
            let (name, first) = value.split_once(" from ").unwrap_or((value, "1"));
            Some(format!("\\pgfmathtruncatemacro{{{}}}{{{first}+{index}}}", name.trim()))
        }
        "evaluate" => {
            let (name, formula) = match value.split_once(" as ") {
                Some((_, rest)) => rest.split_once(" using ")?,
                None => value.trim_end_matches(';').split_once('=')?,
            };
            Some(format!("\\pgfmathsetmacro{{{}}}{{{formula}}}", name.trim()))
        }
        _ => None,
    }
}

/// The branch that the rest of an `\ifnum` takes. `None`, with nothing passed, if its condition cannot be worked out.
pub(super) fn branch<'a>(cursor: &mut Cursor<'a>, value: impl Fn(&str) -> Option<f64>) -> Option<&'a str> {
    let mut ahead = *cursor;
    let operand = |ahead: &mut Cursor| {
        ahead.peek();
        let before = ahead.0;
        if ahead.command().is_none() {
            ahead.0 = ahead.0.trim_start_matches(|c: char| c.is_ascii_digit() || c == '-');
        }
        value(&before[..before.len() - ahead.0.len()])
    };
    let left = operand(&mut ahead)?;
    let relation = ahead.next()?;
    let right = operand(&mut ahead)?;
    let holds = left.total_cmp(&right)
        == [('<', Less), ('=', Equal), ('>', Greater)].into_iter().find(|own| own.0 == relation)?.1;
    let mut start = ahead.0;
    let mut taken = None;
    let mut depth = 0_usize;
    while let Some(command) = ahead.find_command() {
        let before = &start[..start.len() - ahead.0.len() - command.len() - 1];
        match command {
            "else" if depth == 0 => {
                taken = Some(before);
                start = ahead.0;
            }
            "fi" if depth == 0 => {
                *cursor = ahead;
                return Some(if holds { taken.unwrap_or(before) } else { taken.map_or("", |_| before) });
            }
            "fi" => depth -= 1,
            "ifthenelse" | "iff" => {}
            _ => depth += usize::from(command.starts_with("if")),
        }
    }
    // One that never ends takes all that is left, so that no text is searched twice.
    cursor.0 = "";
    None
}
