//! Automatarium's projects, saved as `.json` or `.ao`.

use crate::draft::Draft;
use crate::json::{each, text};
use crate::label::{Choice, letters};
use crate::{Error, Import, Label, Note, Origin, Position, Problem, Readings, Remark};
use serde_json::Value;

/// The order that its ranges follow.
const ORDER: &str = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

pub(super) fn is_project(root: &Value) -> bool {
    let has_reads =
        root["transitions"].as_array().is_some_and(|all| all.iter().all(|one| one.get("read").is_some()));
    let is_marked = root.get("initialState").is_some() || root["states"][0].get("isFinal").is_some();
    root.get("projectType").is_some()
        || root["config"]["type"].is_string()
        || (has_reads && is_marked && root["states"][0]["id"].is_number())
}

fn position(item: &Value) -> Option<Position> {
    Some(Position::nearest(item["x"].as_f64()?, item["y"].as_f64()?))
}

/// The characters of a label, with its ranges spelled out.
fn spell(label: &str) -> Vec<char> {
    let chars = label.chars().collect::<Vec<_>>();
    let mut spelled = Vec::new();
    let mut rest = &chars[..];
    while let [first, after @ ..] = rest {
        let range = if let ['[', low, '-', high, ']', ..] = rest {
            ORDER.find(*low).zip(ORDER.find(*high))
        } else {
            None
        };
        if let Some(range) = range.and_then(|(low, high)| ORDER.get(low..=high)) {
            spelled.extend(range.chars());
            rest = &rest[5..];
        } else {
            spelled.push(*first);
            rest = after;
        }
    }
    spelled
}

pub(super) fn read(root: &Value, readings: Readings) -> Result<Import, Error> {
    let kind = root["projectType"].as_str().or(root["config"]["type"].as_str()).unwrap_or("FSA");
    if kind != "FSA" {
        return Err(Error::new(Problem::OtherMachine, kind));
    }
    let mut draft = Draft::new(readings);
    let prefix = root["config"]["statePrefix"].as_str().unwrap_or("q");
    draft.document().title = text(&root["meta"]["name"]).unwrap_or_default();
    each(root, "states", |item| {
        let id = text(&item["id"])?;
        let name = text(&item["name"]).unwrap_or_default();
        if id.is_empty() || draft.gatherer.find_state(&id).is_some() {
            return Err(Problem::BadField);
        }
        let index = draft.state(&id, &if name.is_empty() { format!("{prefix}{id}") } else { name })?;
        let state = &mut draft.document().states[index];
        (state.accepting, state.position, state.caption) =
            (item["isFinal"] == true, position(item), text(&item["label"]).unwrap_or_default());
        Ok(())
    })?;
    let known = |draft: &Draft, id: &Value| draft.gatherer.find_state(&text(id)?).ok_or(Problem::BadField);
    draft.starts = Vec::from_iter(known(&draft, &root["initialState"]));
    each(root, "transitions", |item| {
        let from = known(&draft, &item["from"])?;
        let to = known(&draft, &item["to"])?;
        let label = text(&item["read"])?;
        let Some(excluded) = label.strip_prefix('!').filter(|rest| !rest.is_empty()) else {
            return draft.connect(
                from,
                to,
                &if label.is_empty() { vec![Label::Epsilon] } else { letters(spell(&label)) },
            );
        };
        let inner = excluded.strip_prefix('(').and_then(|rest| rest.strip_suffix(')'));
        draft.remark(Remark::Exclusion, &label);
        let left_out =
            inner.map_or_else(|| spell(excluded), |inner| inner.split('&').flat_map(spell).collect());
        draft.gatherer.choose(from, to, &Choice::AllBut(letters(left_out)))
    })?;
    each(root, "comments", |item| {
        let text = text(&item["text"]).unwrap_or_default();
        draft
            .document()
            .notes
            .extend((!text.is_empty()).then(|| Note { position: position(item).unwrap_or_default(), text }));
        Ok(())
    })?;
    if readings.is_literal {
        draft.gatherer.settle_exclusions(&letters(ORDER.chars()))?;
    }
    draft.finish(Origin::Automatarium)
}
