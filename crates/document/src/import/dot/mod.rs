//! Graphviz DOT, by the conventions with which people and programs draw automata in it.

mod parse;

use super::Part;
use crate::draft::{Arrow, Draft, says_start};
use crate::{Error, Import, Origin, Position, Problem, Readings, Remark, label, scanner::lines};
use parse::{Attributes, Graph, Parser};
use rustc_hash::FxHashSet;

/// In inches: a node with no label that is narrower than this is a dot.
const DOT_WIDTH: f64 = 0.15;

pub(super) fn is_graph(text: &str) -> bool {
    Parser::new(text).header()
}

/// Each graph of a text.
pub(super) fn parts(text: &str, readings: Readings) -> impl Iterator<Item = Part> {
    let mut parser = Parser::new(text);
    let mut line = 1;
    let mut counted = text;
    std::iter::from_fn(move || {
        line += lines(&counted[..counted.len() - parser.rest().len()]).count() - 1;
        counted = parser.rest();
        let graph = parser.header().then(|| parser.body())?;
        let trailing = Some(parser.rest()).filter(|rest| !rest.is_empty() && !is_graph(rest));
        if graph.is_err() {
            (parser, counted) = (Parser::new(""), "");
        }
        Some(Part { line, read: graph.and_then(|graph| read(&graph, trailing, readings)) })
    })
}

fn has_style(attributes: &Attributes, style: &str) -> bool {
    attributes.get("style").is_some_and(|styles| styles.contains(style))
}

fn label_of(edge: &Attributes) -> &str {
    let label = edge.get("label").or(edge.get("xlabel")).or(edge.get("headlabel")).or(edge.get("taillabel"));
    label.unwrap_or_default().trim()
}

/// The edges that are drawn, each in the direction of its arrowhead.
fn drawn(graph: &Graph) -> impl Iterator<Item = (usize, usize, &Attributes)> {
    graph.edges.iter().filter(|edge| !has_style(&edge.2, "invis")).flat_map(|&(from, to, ref edge)| {
        let direction = edge.get("dir");
        let forth = (direction != Some("back")).then_some((from, to, edge));
        forth.into_iter().chain(matches!(direction, Some("back" | "both")).then_some((to, from, edge)))
    })
}

#[derive(Clone, Copy, PartialEq)]
enum Role {
    State,
    /// The tail of a start arrow.
    Entry,
    /// The head of an arrow that leaves an accepting state.
    Exit,
}

fn roles(graph: &Graph) -> Vec<Role> {
    let shape = |node: &Attributes| node.get("shape").unwrap_or_default().to_ascii_lowercase();
    let is_blank = |id: &str, node: &Attributes| node.get("label").unwrap_or(id).trim().is_empty();
    let is_tiny = |node: &Attributes| {
        node.get("width").and_then(|width| width.parse().ok()).is_some_and(|width: f64| width < DOT_WIDTH)
    };
    let has_no_outline = |node: &Attributes| {
        matches!(shape(node).as_str(), "none" | "plaintext" | "plain")
            || node.get("peripheries") == Some("0")
            || matches!(node.get("color"), Some("white" | "transparent" | "none"))
    };
    let is_unseen = |(id, node): &(String, Attributes)| {
        id.is_empty()
            || shape(node) == "point"
            || has_style(node, "invis")
            || (is_blank(id, node) && (has_no_outline(node) || is_tiny(node)))
    };
    let mut degrees = vec![[0_usize; 2]; graph.nodes.len()];
    let mut is_labelled = vec![false; graph.nodes.len()];
    for (from, to, edge) in drawn(graph) {
        degrees[from][0] += 1;
        degrees[to][1] += 1;
        let has_label = !says_start(label_of(edge));
        is_labelled[from] |= has_label;
        is_labelled[to] |= has_label;
    }
    let role = |(index, node): (usize, &(String, Attributes))| match degrees[index] {
        [_, 0] if is_unseen(node) || (has_no_outline(&node.1) && !is_labelled[index]) => Role::Entry,
        [0, _] if is_unseen(node) && !is_labelled[index] => Role::Exit,
        _ => Role::State,
    };
    graph.nodes.iter().enumerate().map(role).collect()
}

fn is_accepting(node: &Attributes) -> bool {
    match node.get("peripheries").and_then(|count| count.parse::<f64>().ok()) {
        Some(count) => count >= 2.0,
        None => node.get("shape").is_some_and(|shape| shape.starts_with("double")),
    }
}

struct Reader<'a> {
    graph: &'a Graph,
    draft: Draft,
    /// Whether OpenFst drew it. Its start is bold, and its labels may have outputs and weights.
    is_fst: bool,
}

fn read(graph: &Graph, trailing: Option<&str>, readings: Readings) -> Result<Import, Error> {
    let is_fst = graph.name == "FST" && graph.nodes.iter().any(|node| has_style(&node.1, "bold"));
    let mut reader = Reader { graph, draft: Draft::new(readings), is_fst };
    reader.draft.listed =
        label::read_alphabet(graph.attributes.get("alphabet").unwrap_or_default()).unwrap_or_default();
    let roles = roles(graph);
    let states = reader.states(&roles)?;
    for (from, to, edge) in drawn(graph) {
        reader.edge([roles[from], roles[to]], [states[from], states[to]], edge)?;
    }
    let mut draft = reader.draft;
    draft.document().title = graph.attributes.get("label").unwrap_or_default().trim().to_owned();
    let guess = draft.likely_start().filter(|_| !readings.is_literal);
    draft.guess_start(guess);
    draft.expect_accepting();
    graph.replaced.iter().for_each(|label| draft.remark(Remark::Replaced, label));
    trailing.iter().for_each(|text| draft.remark(Remark::Ignored, text));
    draft.finish(Origin::Dot)
}

impl Reader<'_> {
    /// Adds the states, and gives each node's.
    fn states(&mut self, roles: &[Role]) -> Result<Vec<usize>, Problem> {
        let graph = self.graph;
        let nodes = || graph.nodes.iter().enumerate().filter(|(index, _)| roles[*index] == Role::State);
        let name_of = |node: &Attributes| {
            node.get("label").filter(|label| !label.trim().is_empty() && *label != "\\N").map(String::from)
        };
        // Labels are the names, unless some repeat; then they are captions.
        let mut shown = FxHashSet::default();
        let labels_name = nodes().all(|(_, (id, node))| shown.insert(name_of(node).unwrap_or(id.clone())));
        let mut states = vec![0; graph.nodes.len()];
        for (index, (id, node)) in nodes() {
            let (name, caption) = if labels_name { (name_of(node), None) } else { (None, name_of(node)) };
            let name = name.unwrap_or(if id.is_empty() { "?" } else { id }.to_owned());
            let name = self.without_weight(&name);
            states[index] = self.draft.state(id, name)?;
            self.draft.starts.extend((self.is_fst && has_style(node, "bold")).then_some(states[index]));
            let state = &mut self.draft.document().states[states[index]];
            state.accepting = is_accepting(node);
            state.caption = caption.or(node.get("xlabel").map(String::from)).unwrap_or_default();
            let point = node.get("pos").and_then(|pos| pos.trim_end_matches('!').split_once(','));
            state.position = point.and_then(|(x, y)| {
                Some(Position::nearest(x.trim().parse().ok()?, -y.trim().parse::<f64>().ok()?))
            });
        }
        // Positions that all lie within a few units are in inches, and of no use.
        let own = &mut self.draft.document().states;
        if own.len() > 1
            && own.iter().all(|state| state.position.is_none_or(|at| at.x.abs().max(at.y.abs()) < 24))
        {
            own.iter_mut().for_each(|state| state.position = None);
        }
        Ok(states)
    }

    fn without_weight<'t>(&mut self, text: &'t str) -> &'t str {
        match text.rsplit_once('/') {
            Some((rest, weight)) if self.is_fst && !rest.is_empty() && weight.parse::<f64>().is_ok() => {
                self.draft.remark(Remark::Weights, text);
                rest
            }
            _ => text,
        }
    }

    /// The font Symbol draws e and l as ε and λ; and with no table of symbols, OpenFst writes ε as 0.
    fn is_epsilon(&mut self, text: &str, edge: &Attributes) -> bool {
        let is_greek = edge.get("fontname").is_some_and(|font| font.eq_ignore_ascii_case("symbol"));
        let is_loose = match text {
            _ if self.draft.readings.is_literal => return false,
            "e" | "l" if is_greek => true,
            "0" if self.is_fst => self.draft.readings.is_loose(),
            _ => return false,
        };
        self.draft.notices.doubt(is_loose, text, "ε");
        is_loose
    }

    fn edge(&mut self, roles: [Role; 2], [from, to]: [usize; 2], edge: &Attributes) -> Result<(), Error> {
        let text = label_of(edge);
        match roles {
            [Role::State, Role::State] => {}
            [Role::Entry, Role::State] => {
                self.draft.starts.push(to);
                if !says_start(text) {
                    self.draft.remark(Remark::Ignored, text);
                }
                return Ok(());
            }
            [Role::State, _] => {
                self.draft.document().states[from].accepting = true;
                self.draft.remark_on(Remark::ExitArrows, from);
                return Ok(());
            }
            _ => return Ok(()),
        }
        if edge.get("dir") == Some("none") {
            self.draft.remark(Remark::Undirected, text);
        }
        let text = self.without_weight(text);
        let text = match text.split_once(':').filter(|_| self.is_fst) {
            Some((read, written)) if read == written => read,
            Some(_) => return Err(Error::new(Problem::OtherMachine, "transducer")),
            None => text,
        };
        let text = if self.is_epsilon(text, edge) { "ε" } else { text };
        Ok(self.draft.arrow(&Arrow { from, to, text: text.to_owned() })?)
    }
}
