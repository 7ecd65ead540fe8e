//! The DOT language, as far as it says which nodes and edges there are and what attributes they have.

use crate::import::markup::{html_text, without_entities};
use crate::{Error, Limit, Problem, normalize};
use rustc_hash::FxHashMap;
use std::rc::Rc;

/// The attributes that mean something for an automaton. All others are dropped.
const KEPT: [&str; 14] = [
    "label",
    "xlabel",
    "headlabel",
    "taillabel",
    "shape",
    "style",
    "peripheries",
    "pos",
    "width",
    "color",
    "dir",
    "fontname",
    "key",
    "alphabet",
];

#[derive(Clone, Default)]
pub(super) struct Attributes(Rc<[Option<Rc<str>>; KEPT.len()]>);

impl Attributes {
    pub(super) fn get(&self, name: &str) -> Option<&str> {
        self.0[KEPT.iter().position(|kept| *kept == name)?].as_deref()
    }

    fn set(&mut self, name: &str, value: &str) {
        if let Some(slot) = KEPT.iter().position(|kept| *kept == name) {
            Rc::make_mut(&mut self.0)[slot] = Some(value.into());
        }
    }

    fn update(&mut self, newer: &Self) {
        for (slot, value) in newer.0.iter().enumerate().filter(|(_, value)| value.is_some()) {
            Rc::make_mut(&mut self.0)[slot].clone_from(value);
        }
    }
}

#[derive(Default)]
pub(super) struct Graph {
    pub(super) name: String,
    is_directed: bool,
    /// Whether two nodes have one edge at most.
    is_strict: bool,
    /// The labels that a later statement about the same edge has replaced.
    pub(super) replaced: Vec<String>,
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
    /// The nodes of each subgraph that has a name.
    subgraphs: FxHashMap<String, Vec<usize>>,
    /// The edges that can be named again: those of a strict graph, and those with a key.
    edges: FxHashMap<(usize, usize, String), usize>,
    /// How many nodes subgraphs have listed, and how many edges statements have named.
    work: usize,
}

impl<'a> Parser<'a> {
    pub(super) fn new(source: &'a str) -> Self {
        let mut parser = Self::within(source, source);
        parser.skip(0);
        parser
    }

    fn within(source: &'a str, rest: &'a str) -> Self {
        let (ids, subgraphs, edges) = Default::default();
        Self { source, rest, graph: Graph::default(), ids, subgraphs, edges, work: 0 }
    }

    pub(super) fn rest(&self) -> &'a str {
        self.rest
    }

    /// Reads up to the opening brace, if a graph comes next.
    pub(super) fn header(&mut self) -> bool {
        let before = self.rest;
        self.graph.is_strict = self.keyword("strict");
        self.graph.is_directed = self.keyword("digraph");
        let is_graph = (self.graph.is_directed || self.keyword("graph")) && {
            self.graph.name = self.id().unwrap_or_default();
            self.eat("{")
        };
        if !is_graph {
            self.rest = before;
        }
        is_graph
    }

    /// Reads the rest of a graph, and is then ready for another.
    pub(super) fn body(&mut self) -> Result<Graph, Error> {
        if !self.graph.is_directed {
            return Err(Error::new(Problem::OtherMachine, "graph"));
        }
        let mut defaults = Defaults::default();
        self.statements(&mut defaults, 1)?;
        self.eat(";");
        let [attributes, ..] = defaults;
        let done = std::mem::replace(self, Self::within(self.source, self.rest));
        Ok(Graph { attributes, ..done.graph })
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
            let mut depth = 0;
            let end = self.rest.find(|c| {
                depth += i32::from(c == '<') - i32::from(c == '>');
                depth == 0
            });
            let end = end.ok_or(Problem::CutOff)?;
            text = html_text(&self.rest[1..end]);
            self.skip(end + 1);
        } else if self.rest.starts_with(['"', '“']) {
            while self.quoted(&mut text)? && self.eat("+") {}
        } else {
            text = self.bare().to_owned();
            if text.is_empty() {
                return Err(self.fault());
            }
            self.skip(text.len());
        }
        Ok(normalize(&without_entities(&text)))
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
        let own = self.attributes()?;
        let mut attributes = defaults[2].clone();
        attributes.update(&own);
        if let [nodes] = &ends[..] {
            nodes.iter().for_each(|&node| self.graph.nodes[node].1.update(&own));
        }
        for pair in ends.windows(2) {
            self.count(pair[0].len().saturating_mul(pair[1].len()))?;
            for (from, to) in pair[0].iter().flat_map(|&from| pair[1].iter().map(move |&to| (from, to))) {
                self.edge(from, to, &own, &attributes);
            }
        }
        Ok(ends.concat())
    }

    fn count(&mut self, work: usize) -> Result<(), Problem> {
        self.work = self.work.saturating_add(work);
        Limit::Transitions.check(self.work)
    }

    fn edge(&mut self, from: usize, to: usize, own: &Attributes, whole: &Attributes) {
        let key = if self.graph.is_strict { Some("") } else { own.get("key") };
        let new = self.graph.edges.len();
        let index = key.map_or(new, |key| *self.edges.entry((from, to, key.to_owned())).or_insert(new));
        let Some((.., old)) = self.graph.edges.get_mut(index) else {
            return self.graph.edges.push((from, to, whole.clone()));
        };
        let lost = old.get("label").filter(|old| own.get("label").is_some_and(|new| new != *old));
        self.graph.replaced.extend(lost.map(crate::error::cut_short));
        old.update(own);
    }

    /// A subgraph, or nodes with commas between them.
    fn end(&mut self, defaults: &Defaults, depth: usize) -> Result<Vec<usize>, Error> {
        let name =
            (self.keyword("subgraph") && !self.rest.starts_with('{')).then(|| self.id()).transpose()?;
        if name.is_some() || self.rest.starts_with('{') {
            let mut nodes =
                if self.eat("{") { self.statements(&mut defaults.clone(), depth + 1)? } else { Vec::new() };
            if let Some(name) = name {
                let members = self.subgraphs.entry(name).or_default();
                members.append(&mut nodes);
                members.sort_unstable();
                members.dedup();
                nodes.clone_from(members);
                self.count(nodes.len())?;
            }
            return Ok(nodes);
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
