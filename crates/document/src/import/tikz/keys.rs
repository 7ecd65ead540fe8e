//! Options, with styles spelled out.

use crate::latex::{split_outside_groups, unbraced};
use crate::{Limit, Problem};
use rustc_hash::FxHashMap;
use std::rc::Rc;

/// The style in which options that were set outside any picture are kept.
pub(super) const GENERAL: &str = "finita general";
/// Styles may refer to styles this deep.
const DEEPEST: usize = 20;
/// All the pictures of a document may use this many times the options that one may.
const PICTURES: usize = 20;

#[derive(Clone)]
pub(super) struct Key {
    /// With single spaces between its words.
    pub(super) name: String,
    pub(super) value: String,
}

#[derive(Default)]
pub(super) struct Styles {
    styles: FxHashMap<String, Rc<str>>,
    /// For each open scope, what its definitions have replaced.
    replaced: Vec<Vec<(String, Option<Rc<str>>)>>,
    /// How many characters styles have been expanded to: in this picture, and in all.
    spent: usize,
    spent_in_all: usize,
}

impl Styles {
    pub(super) fn begin_picture(&mut self) {
        self.spent = 0;
        self.enter();
    }

    pub(super) fn end_picture(&mut self) {
        while !self.replaced.is_empty() {
            self.leave();
        }
    }

    /// Opens a scope, with which the styles that are defined in it end.
    pub(super) fn enter(&mut self) {
        self.replaced.push(Vec::new());
    }

    pub(super) fn leave(&mut self) {
        for (name, old) in self.replaced.pop().into_iter().flatten().rev() {
            match old {
                Some(old) => self.styles.insert(name, old),
                None => self.styles.remove(&name),
            };
        }
    }

    fn get(&self, name: &str) -> Option<Rc<str>> {
        self.styles.get(name).cloned()
    }

    /// Some options in order. A style is there by its name, and then by what it stands for.
    pub(super) fn keys(&mut self, options: &str) -> Result<Vec<Key>, Problem> {
        let mut keys = Vec::new();
        self.add_keys(options, 0, &mut keys)?;
        Ok(keys)
    }

    fn spend(&mut self, characters: usize) -> Result<(), Problem> {
        self.spent = self.spent.saturating_add(characters / 8);
        self.spent_in_all = self.spent_in_all.saturating_add(characters / 8);
        Limit::Expansion.check(self.spent.max(self.spent_in_all / PICTURES))
    }

    fn add_keys(&mut self, options: &str, depth: usize, keys: &mut Vec<Key>) -> Result<(), Problem> {
        if depth > DEEPEST {
            return Err(Problem::Over(Limit::Expansion));
        }
        for option in self::options(options) {
            let (name, value) =
                option.split_once('=').filter(|_| !option.starts_with('"')).unwrap_or((&option, ""));
            let (name, value) = (name.split_whitespace().collect::<Vec<_>>().join(" "), unbraced(value));
            let name = name.strip_prefix("/tikz/").unwrap_or(&name);
            match name.split_once("/.").filter(|_| !option.starts_with('"')) {
                Some((style, handler)) => self.define(style.trim(), handler, value)?,
                None if name == "nodes" => self.define("every node", "append style", value)?,
                None if name == "style" => self.add_keys(value, depth + 1, keys)?,
                None => {
                    keys.push(Key {
                        name: if option.starts_with('"') { option.clone() } else { name.to_owned() },
                        value: value.to_owned(),
                    });
                    if let Some(style) = self.get(name) {
                        self.spend(
                            64 + style
                                .len()
                                .saturating_add(style.matches("#1").count().saturating_mul(value.len())),
                        )?;
                        self.add_keys(&style.replace("#1", value), depth + 1, keys)?;
                    }
                }
            }
        }
        Ok(())
    }

    fn define(&mut self, name: &str, handler: &str, options: &str) -> Result<(), Problem> {
        let before = match handler {
            "style" => None,
            "append style" | "prefix style" => self.get(name),
            _ => return Ok(()),
        };
        let whole = format!("{},{options}", before.unwrap_or_default());
        self.spend(whole.len())?;
        let old = self.styles.insert(name.to_owned(), whole.into());
        if let Some(scope) = self.replaced.last_mut() {
            scope.push((name.to_owned(), old));
        }
        Ok(())
    }
}

/// The options of a list. A label in quotes may hold commas.
fn options(list: &str) -> Vec<String> {
    let mut options = Vec::<String>::new();
    let mut is_quoted = false;
    for part in split_outside_groups(list, ',') {
        match options.last_mut().filter(|_| is_quoted) {
            Some(last) => last.extend([",", part]),
            None => options.extend(Some(part.trim_start().to_owned()).filter(|option| !option.is_empty())),
        }
        is_quoted ^= (is_quoted || part.trim_start().starts_with('"')) && part.matches('"').count() % 2 == 1;
    }
    options
}
