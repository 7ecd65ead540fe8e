//! A node of a path: a state, a label, or other text.

use super::{Path, value};
use crate::cell::Marks;
use crate::import::tikz::keys::Key;
use crate::import::tikz::sketch::{End, Look, Node};
use crate::latex::{Cursor, plain_telling};
use crate::{Problem, Remark};

impl Path<'_> {
    fn printed(&mut self, source: &str) -> String {
        let (text, unknown) = plain_telling(source);
        unknown.iter().for_each(|command| self.sketch.notices.add(Remark::Ignored, command));
        text
    }

    /// A node's look, where a style such as `final` that does not show what it means is taken at its word.
    fn look(&mut self, keys: &[Key]) -> Look {
        let mut look = Look::of(keys);
        for Key { name, .. } in keys {
            let is_state = look.is_ringed() || name.to_lowercase().ends_with("state");
            let word = name.to_lowercase();
            let marks = Marks::of_word(word.trim_end_matches("state").trim_end_matches([' ', '_', '-']))
                .filter(|_| is_state)
                .unwrap_or_default();
            if (marks.is_start && !look.is_initial) || (marks.accepts && !look.is_accepting) {
                self.sketch.notices.add(Remark::NamedStyles, name);
                look.is_initial |= marks.is_start;
                look.is_accepting |= marks.accepts;
            } else if name == "join" {
                self.sketch.notices.add(Remark::Ignored, name);
            }
        }
        look
    }

    pub(super) fn node(&mut self, cursor: &mut Cursor, is_coordinate: bool) -> Result<(), Problem> {
        let mut keys = self.styles.keys(if is_coordinate { "coordinate" } else { "every node" })?;
        let mut id = None;
        let mut here = self.sketch.place(&self.here);
        let text = loop {
            if let Some(options) = cursor.options() {
                keys.extend(self.styles.keys(options)?);
            } else if cursor.eat("at") {
                here = self.coordinate(cursor).and_then(|end| self.sketch.place(&end));
            } else if let Some(name) = (id.is_none()).then(|| cursor.between('(', ')')).flatten() {
                id = Some(name.trim().to_owned());
            } else {
                break if is_coordinate {
                    String::new()
                } else {
                    self.printed(cursor.group().unwrap_or_default())
                };
            }
        };
        if let Some(place) = keys.iter().position(|key| key.name.starts_with("state")) {
            keys.splice(place + 1..place + 1, self.styles.keys("every state")?);
        }
        let look = self.look(&keys);
        let id = id.or(value(&keys, "name").map(String::from)).unwrap_or_default();
        let is_along = keys
            .iter()
            .any(|key| ["pos", "midway"].contains(&key.name.as_str()) || key.name.contains("near "));
        let is_label = !is_coordinate && !keys.iter().any(|key| key.name.starts_with("state"));
        match (&mut self.pending, self.last) {
            (Some(pending), _) if !is_coordinate => pending.labels.extend((!look.is_hidden).then_some(text)),
            (None, Some((last, _)))
                if is_label && (is_along || self.sketch.strokes[last].labels.is_empty()) =>
            {
                self.sketch.strokes[last].labels.push(text);
            }
            _ => {
                let at = self.scope.placed(&keys, here, self.sketch);
                let node = self.sketch.add(Node { id, text, at, look, ..Node::default() });
                // `\node (p) {…} edge (q)` begins at the node.
                if self.pending.is_none() && { *cursor }.word() == Some("edge") {
                    self.here = End::Node(node);
                }
            }
        }
        Ok(())
    }
}
