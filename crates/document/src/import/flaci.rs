//! FLACI's automata, as its site exports them.

use crate::json::{each, text};
use crate::{Error, Import, Label, Origin, Position, Problem, Readings, draft::Draft};
use serde_json::Value;

pub(super) fn is_export(root: &Value) -> bool {
    root["automaton"]["States"].is_array()
}

fn label(value: &Value) -> Result<Label, Problem> {
    text(value).map(|text| if text.is_empty() { Label::Epsilon } else { Label::Symbol(text) })
}

pub(super) fn read(root: &Value, readings: Readings) -> Result<Import, Error> {
    match root["type"].as_str().unwrap_or_default().trim().to_uppercase().as_str() {
        "" | "DEA" | "NEA" => {}
        "DKA" | "NKA" => return Err(Error::new(Problem::OtherMachine, "pda")),
        other => return Err(Error::new(Problem::OtherMachine, other)),
    }
    let mut draft = Draft::new(readings);
    let automaton = &root["automaton"];
    draft.document().title = text(&root["name"]).unwrap_or_default();
    each(automaton, "Alphabet", |symbol| {
        label(symbol).map(|label| draft.listed.extend(label.symbol().map(String::from)))
    })?;
    each(automaton, "States", |item| {
        let id = text(&item["ID"])?;
        if id.is_empty() || draft.gatherer.find_state(&id).is_some() {
            return Err(Problem::BadField);
        }
        let index = draft.state(&id, &text(&item["Name"]).unwrap_or_default())?;
        draft.starts.extend((item["Start"] == true).then_some(index));
        let state = &mut draft.document().states[index];
        state.accepting = item["Final"] == true;
        state.position = item["x"].as_f64().zip(item["y"].as_f64()).map(|(x, y)| Position::nearest(x, y));
        Ok(())
    })?;
    each(automaton, "States", |state| {
        state["Transitions"].as_array().into_iter().flatten().try_for_each(|transition| {
            let known = |id: &Value| draft.gatherer.find_state(&text(id)?).ok_or(Problem::BadField);
            let (from, to) = (known(&state["ID"])?, known(&transition["Target"])?);
            let labels = transition["Labels"].as_array().ok_or(Problem::BadField)?;
            draft.connect(from, to, &labels.iter().map(label).collect::<Result<Vec<_>, _>>()?)
        })
    })?;
    draft.finish(Origin::Flaci)
}
