//! The DOT language, as far as it says which nodes and edges there are and what attributes they have.

use crate::{Error, Limit, Problem, normalize};
use rustc_hash::FxHashMap;
use std::rc::Rc;

/// The attributes that mean something for an automaton. All others are dropped.
const KEPT: [&str; 7] = ["label", "xlabel", "shape", "style", "peripheries", "pos", "alphabet"];

#[derive(Clone, Default)]
pub(super) struct Attributes([Option<Rc<str>>; KEPT.len()]);

impl Attributes {
    pub(super) fn get(&self, name: &str) -> Option<&str> {
        self.0[KEPT.iter().position(|kept| *kept == name)?].as_deref()
    }

    fn set(&mut self, name: &str, value: &str) {
        if let Some(slot) = KEPT.iter().position(|kept| *kept == name) {
            self.0[slot] = Some(value.into());
        }
    }

    fn update(&mut self, newer: &Self) {
        self.0.iter_mut().zip(&newer.0).for_each(|(old, new)| *old = new.clone().or(old.take()));
    }
}

#[derive(Default)]
pub(super) struct Graph {
    pub(super) attributes: Attributes,
    pub(super) nodes: Vec<(String, Attributes)>,
    pub(super) edges: Vec<(usize, usize, Attributes)>,
}

/// The defaults for the graph, for nodes and for edges.
type Defaults = [Attributes; 3];

pub(super) struct Parser<'a> {
    source: &'a str,
    rest: &'a str,
    graph: Graph,
    ids: FxHashMap<String, usize>,
}

impl<'a> Parser<'a> {
    pub(super) fn new(source: &'a str) -> Self {
        let mut parser = Self { source, rest: source, graph: Graph::default(), ids: FxHashMap::default() };
        parser.skip(0);
        parser
    }

    /// Reads up to the opening brace, and tells whether the graph is directed.
    pub(super) fn header(&mut self) -> Option<bool> {
        self.keyword("strict");
        let is_directed = self.keyword("digraph");
        if !is_directed && !self.keyword("graph") {
            return None;
        }
        let _ = self.id();
        self.eat("{").then_some(is_directed)
    }

    pub(super) fn body(mut self) -> Result<Graph, Error> {
        let mut defaults = Defaults::default();
        self.statements(&mut defaults, 1)?;
        let [attributes, ..] = defaults;
        Ok(Graph { attributes, ..self.graph })
    }

    /// Passes some bytes, and then any space and comments.
    fn skip(&mut self, bytes: usize) {
        self.rest = self.rest[bytes..].trim_start();
        while let Some((_, ends)) = [("//", &["\n", "\r"][..]), ("#", &["\n", "\r"]), ("/*", &["*/"])]
            .into_iter()
            .find(|pair| self.rest.starts_with(pair.0))
        {
            let is_end = |&(at, _): &(usize, char)| ends.iter().any(|end| self.rest[at..].starts_with(end));
            self.rest = self
                .rest
                .char_indices()
                .skip(1)
                .find(is_end)
                .map_or("", |(at, _)| self.rest[at + ends[0].len()..].trim_start());
        }
    }

    fn eat(&mut self, mark: &str) -> bool {
        self.rest.starts_with(mark).then(|| self.skip(mark.len())).is_some()
    }

    fn bare(&self) -> &'a str {
        let is_part = |c: char| {
            c.is_alphanumeric()
                || matches!(c, '_' | '.')
                || !(c.is_ascii() || c.is_whitespace() || matches!(c, '“' | '”'))
        };
        let sign = usize::from(
            self.rest
                .strip_prefix('-')
                .is_some_and(|rest| rest.starts_with(|c: char| c.is_ascii_digit() || c == '.')),
        );
        &self.rest[..self.rest[sign..].find(|c| !is_part(c)).map_or(self.rest.len(), |end| sign + end)]
    }

    fn keyword(&mut self, word: &str) -> bool {
        self.bare().eq_ignore_ascii_case(word).then(|| self.skip(word.len())).is_some()
    }

    fn fault(&self) -> Error {
        if self.rest.is_empty() {
            return Problem::CutOff.into();
        }
        let before: Vec<&str> =
            crate::scanner::lines(&self.source[..self.source.len() - self.rest.len()]).collect();
        let column = before.last().map_or(0, |line| line.chars().count()) + 1;
        Error::new(Problem::BadDot, self.rest.split_whitespace().next().unwrap_or_default())
            .at(before.len(), column)
    }

    fn id(&mut self) -> Result<String, Error> {
        let mut text = String::new();
        if self.rest.starts_with('<') {
            // An HTML label counts for its text alone.
            let mut depth = 0;
            let end = self.rest.find(|c| {
                depth += i32::from(c == '<') - i32::from(c == '>');
                text.extend((depth == 1 && !matches!(c, '<' | '>')).then_some(c));
                depth == 0
            });
            self.skip(end.ok_or(Problem::CutOff)? + 1);
        } else if self.rest.starts_with(['"', '“']) {
            while self.quoted(&mut text)? && self.eat("+") {}
        } else {
            text = self.bare().to_owned();
            if text.is_empty() {
                return Err(self.fault());
            }
            self.skip(text.len());
        }
        let entities = [
            ("&epsilon;", "ε"),
            ("&#949;", "ε"),
            ("&lambda;", "λ"),
            ("&#955;", "λ"),
            ("&empty;", "∅"),
            ("&lt;", "<"),
            ("&gt;", ">"),
            ("&amp;", "&"),
        ];
        Ok(normalize(&entities.iter().fold(text, |text, (entity, plain)| {
            if text.contains('&') { text.replace(entity, plain) } else { text }
        })))
    }

    fn quoted(&mut self, text: &mut String) -> Result<bool, Error> {
        let mut chars = self.rest.char_indices();
        let close = match chars.next() {
            Some((_, '"')) => '"',
            Some((_, '“')) => '”',
            _ => return Ok(false),
        };
        loop {
            match chars.next().ok_or(Problem::CutOff)? {
                (at, c) if c == close => {
                    self.skip(at + c.len_utf8());
                    return Ok(true);
                }
                (_, '\\') => match chars.next().ok_or(Problem::CutOff)?.1 {
                    'n' | 'l' => text.push('\n'),
                    'r' => text.push('\r'),
                    '\n' => {}
                    c @ ('"' | '\\') => text.push(c),
                    c => text.extend(['\\', c]),
                },
                (_, c) => text.push(c),
            }
        }
    }

    fn attributes(&mut self) -> Result<Attributes, Error> {
        let mut attributes = Attributes::default();
        while self.eat("[") {
            while !self.eat("]") {
                let name = self.id()?;
                if self.eat("=") {
                    attributes.set(&name, &self.id()?);
                }
                while self.eat(",") || self.eat(";") {}
            }
        }
        Ok(attributes)
    }

    /// Reads up to a closing brace, and lists the nodes that were named.
    fn statements(&mut self, defaults: &mut Defaults, depth: usize) -> Result<Vec<usize>, Error> {
        Limit::Nesting.check(depth)?;
        let mut named = Vec::new();
        while !self.eat("}") {
            if let Some(which) = ["graph", "node", "edge"].into_iter().position(|word| self.keyword(word)) {
                defaults[which].update(&self.attributes()?);
            } else if !self.eat(";") && !self.eat(",") {
                named.extend(self.statement(defaults, depth)?);
            }
        }
        named.sort_unstable();
        named.dedup();
        Ok(named)
    }

    fn statement(&mut self, defaults: &mut Defaults, depth: usize) -> Result<Vec<usize>, Error> {
        let before = self.rest;
        if let Some(name) =
            (!self.rest.starts_with('{')).then(|| self.id()).transpose()?.filter(|_| self.eat("="))
        {
            defaults[0].set(&name, &self.id()?);
            return Ok(Vec::new());
        }
        self.rest = before;
        let mut ends = vec![self.end(defaults, depth)?];
        while self.eat("->") {
            ends.push(self.end(defaults, depth)?);
        }
        let (own, mut attributes) = (self.attributes()?, defaults[2].clone());
        attributes.update(&own);
        if let [nodes] = &ends[..] {
            nodes.iter().for_each(|&node| self.graph.nodes[node].1.update(&own));
        }
        for pair in ends.windows(2) {
            Limit::Transitions
                .check(self.graph.edges.len().saturating_add(pair[0].len().saturating_mul(pair[1].len())))?;
            self.graph.edges.extend(
                pair[0]
                    .iter()
                    .flat_map(|&from| pair[1].iter().map(move |&to| (from, to)))
                    .map(|(from, to)| (from, to, attributes.clone())),
            );
        }
        Ok(ends.concat())
    }

    /// A subgraph, or nodes with commas between them.
    fn end(&mut self, defaults: &Defaults, depth: usize) -> Result<Vec<usize>, Error> {
        if self.keyword("subgraph") && !self.rest.starts_with('{') {
            self.id()?;
        }
        if self.eat("{") {
            return self.statements(&mut defaults.clone(), depth + 1);
        }
        let mut nodes = Vec::new();
        while nodes.is_empty() || self.eat(",") {
            let id = self.id()?;
            while self.eat(":") {
                self.id()?;
            }
            Limit::States.check(self.graph.nodes.len().saturating_sub(1))?;
            nodes.push(*self.ids.entry(id.clone()).or_insert_with(|| {
                self.graph.nodes.push((id, defaults[1].clone()));
                self.graph.nodes.len() - 1
            }));
        }
        Ok(nodes)
    }
}
