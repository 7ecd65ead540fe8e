//! A state diagram. `[*] --> p` marks the start, and `q --> [*]` an accepting state.

use super::{Line, fault, shown};
use crate::cell::Marks;
use crate::draft::{Arrow, Draft, says_start};
use crate::{Error, Limit, Problem, Remark};

const END: &str = "[*]";
/// Statements that say only how it looks.
const LOOKS: [&str; 7] = ["direction", "classDef", "style", "accTitle:", "accDescr:", "hide", "scale"];

pub(super) fn read(lines: &[Line], draft: &mut Draft) -> Result<Vec<Arrow>, Error> {
    let mut arrows = Vec::new();
    let mut lines = lines.iter();
    while let Some(&(number, line)) = lines.next() {
        let statement = line.split("%%").next().unwrap_or_default().trim();
        let (word, rest) = statement.split_once(' ').unwrap_or((statement, ""));
        let is_keyword = !rest.trim_start().starts_with(['-', ':']);
        match word {
            "" => {}
            _ if is_keyword && LOOKS.contains(&word) => {}
            "class" if is_keyword => {
                let (ids, class) = rest.trim().rsplit_once(' ').ok_or_else(|| fault((number, line), ""))?;
                ids.split(',')
                    .try_for_each(|id| state(&format!("{}:::{class}", id.trim()), draft).map(drop))?;
            }
            "note" if is_keyword => {
                draft.remark(Remark::Ignored, statement);
                if !statement.contains(':') {
                    lines.find(|(_, line)| line.trim() == "end note");
                }
            }
            "state" if statement.ends_with('{') || statement.contains("<<") => {
                return Err(Error::new(Problem::OtherMachine, "statechart").at(number, 1));
            }
            "state" if is_keyword => {
                let (name, id) = rest.rsplit_once(" as ").unwrap_or(("", rest));
                draft.state(id.trim(), &shown(name))?;
            }
            _ => arrows.extend(transition(statement, draft).map_err(|problem| match problem {
                Problem::BadMermaid => fault((number, line), line),
                _ => problem.into(),
            })?),
        }
        Limit::Transitions.check(arrows.len())?;
    }
    Ok(arrows)
}

/// A state by its id, which may have a class such as `:::final`.
fn state(text: &str, draft: &mut Draft) -> Result<usize, Problem> {
    let (id, class) = text.trim().split_once(":::").unwrap_or((text.trim(), ""));
    let state = draft.state(&crate::normalize(id), "")?;
    draft.document().states[state].accepting |=
        Marks::of_word(class.trim_end_matches(';').trim_end_matches("State"))
            .is_some_and(|marks| marks.accepts);
    Ok(state)
}

/// The arrow that a statement draws, if it draws one.
fn transition(statement: &str, draft: &mut Draft) -> Result<Option<Arrow>, Problem> {
    let is_lone_colon =
        |&(at, _): &(usize, &str)| !statement[..at].ends_with(':') && !statement[at + 1..].starts_with("::");
    let colon = statement.match_indices(':').find(is_lone_colon).map(|(at, _)| at);
    let (ends, text) =
        colon.map_or((statement, String::new()), |at| (&statement[..at], shown(&statement[at + 1..])));
    let ends: Vec<&str> = ends.trim_end_matches(';').split("-->").map(str::trim).collect();
    if ends.iter().any(|end| end.is_empty() || end.contains(char::is_whitespace) || end.contains("->")) {
        return Err(Problem::BadMermaid);
    }
    match ends[..] {
        [only] => {
            let state = state(only, draft)?;
            if !text.is_empty() {
                draft.document().states[state].caption = text;
            }
            return Ok(None);
        }
        [END, END] => return Err(Problem::BadMermaid),
        [END, to] => {
            let start = state(to, draft)?;
            draft.starts.push(start);
        }
        [from, END] => {
            let state = state(from, draft)?;
            draft.document().states[state].accepting = true;
        }
        [from, to] => return Ok(Some(Arrow { from: state(from, draft)?, to: state(to, draft)?, text })),
        _ => return Err(Problem::BadMermaid),
    }
    if !says_start(&text) && Marks::of_word(&text).is_none() {
        draft.remark(Remark::Ignored, &text);
    }
    Ok(None)
}
