//! Graphviz DOT, by the conventions with which people draw automata in it.

mod parse;

use super::draft::{Draft, letters, symbol};
use super::{Import, Origin, Readings, Remark};
use crate::{Error, Label, Position, Problem, label};
use parse::{Attributes, Graph, Parser};
use rustc_hash::FxHashSet;

pub(super) fn is_graph(text: &str) -> bool {
    Parser::new(text).header().is_some()
}

/// Which nodes are no states, but only the tails of start arrows.
fn markers(graph: &Graph) -> Vec<bool> {
    let is_unseen = |node: &Attributes| {
        matches!(node.get("shape"), Some("point" | "none" | "plaintext" | "plain"))
            || node.get("style").is_some_and(|style| style.contains("invis"))
    };
    let mut markers: Vec<bool> =
        graph.nodes.iter().map(|node| node.0.is_empty() || is_unseen(&node.1)).collect();
    for (from, to, edge) in &graph.edges {
        markers[*to] = false;
        markers[*from] &= matches!(
            edge.get("label").unwrap_or_default().trim().to_lowercase().as_str(),
            "" | "start" | "inicio" | "início"
        );
    }
    markers
}

pub(super) fn read(text: &str, readings: Readings) -> Result<Import, Error> {
    let mut parser = Parser::new(text);
    if parser.header() != Some(true) {
        return Err(Error::new(Problem::OtherMachine, "graph"));
    }
    let graph = parser.body()?;
    let (mut draft, markers) = (Draft::default(), markers(&graph));
    let nodes = || graph.nodes.iter().enumerate().filter(|(index, _)| !markers[*index]);
    let label_of = |node: &Attributes| {
        node.get("label").filter(|label| !label.trim().is_empty() && *label != "\\N").map(String::from)
    };
    // Labels are the names, unless some repeat; then they are captions.
    let mut shown = FxHashSet::default();
    let labels_name = nodes().all(|(_, (id, node))| shown.insert(label_of(node).unwrap_or(id.clone())));
    let mut states = vec![0; graph.nodes.len()];
    for (index, (id, node)) in nodes() {
        let (name, caption) = if labels_name { (label_of(node), None) } else { (None, label_of(node)) };
        states[index] = draft.state(id, &name.unwrap_or(if id.is_empty() { "?" } else { id }.to_owned()))?;
        let state = &mut draft.document().states[states[index]];
        state.accepting = node.get("shape").is_some_and(|shape| shape.starts_with("double"))
            || node.get("peripheries") == Some("2");
        state.caption = caption.or(node.get("xlabel").map(String::from)).unwrap_or_default();
        let point = node.get("pos").and_then(|pos| pos.trim_end_matches('!').split_once(','));
        state.position = point.and_then(|(x, y)| {
            Some(Position::nearest(x.trim().parse().ok()?, -y.trim().parse::<f64>().ok()?))
        });
    }
    // Positions that all lie within a few units are in inches, and of no use.
    if draft.document().states.len() > 1
        && draft
            .document()
            .states
            .iter()
            .all(|state| state.position.is_none_or(|at| at.x.abs().max(at.y.abs()) < 24))
    {
        draft.document().states.iter_mut().for_each(|state| state.position = None);
    }
    for (from, to, edge) in
        graph.edges.iter().filter(|edge| !edge.2.get("style").is_some_and(|style| style.contains("invis")))
    {
        if markers[*from] {
            draft.starts.push(states[*to]);
            continue;
        }
        let (from, to, text) =
            (states[*from], states[*to], edge.get("label").or(edge.get("xlabel")).unwrap_or_default().trim());
        if text.is_empty() {
            let names = [from, to].map(|state| draft.document().states[state].name.clone());
            draft.remark(Remark::Unlabelled, &names.join(" → "));
        }
        for line in text.split(['\n', '\r']).filter(|line| text.is_empty() || !line.trim().is_empty()) {
            connect(&mut draft, from, to, line.trim(), readings)?;
        }
    }
    let document = draft.document();
    document.title = graph.attributes.get("label").unwrap_or_default().trim().to_owned();
    document.alphabet =
        label::read_alphabet(graph.attributes.get("alphabet").unwrap_or_default()).unwrap_or_default();
    if !document.alphabet.is_empty() {
        document.alphabet = document.symbols();
    }
    let entered: FxHashSet<usize> =
        document.edges.iter().filter(|edge| edge.from != edge.to).map(|edge| edge.to).collect();
    let first = document
        .edges
        .iter()
        .map(|edge| edge.from)
        .find(|state| !entered.contains(state))
        .or(document.edges.first().map(|edge| edge.from));
    let (guess, accepts) = (
        first.map(|state| (state, document.states[state].name.clone())),
        document.states.iter().any(|state| state.accepting),
    );
    if let Some((state, name)) = guess.filter(|_| draft.starts.is_empty() && !readings.is_literal) {
        draft.starts.push(state);
        draft.remark(Remark::GuessedStart, &name);
    }
    if !accepts {
        draft.remark(Remark::NoAccepting, "");
    }
    let alphabet = std::mem::take(&mut draft.document().alphabet);
    let mut import = draft.finish(Origin::Dot, "")?;
    if import.document.alphabet.is_empty() {
        import.document.alphabet = alphabet;
    }
    Ok(import)
}

fn connect(draft: &mut Draft, from: usize, to: usize, text: &str, readings: Readings) -> Result<(), Problem> {
    if let Some(inside) = text.strip_prefix("[^").and_then(|rest| rest.strip_suffix(']')) {
        draft.remark(Remark::Exclusion, text);
        draft.excluding(from, to, label::class(&inside.chars().collect::<Vec<_>>()).unwrap_or_default());
        return Ok(());
    }
    let optional = text.strip_suffix('?').filter(|class| class.starts_with('[') && class.ends_with(']'));
    let mut labels = match label::read(optional.unwrap_or(text)) {
        Ok(labels) => labels,
        Err(_) if text.chars().count() == 1 => letters(text.chars()),
        Err(_) => {
            draft.remark(Remark::Prose, text);
            return draft.connect(from, to, &[symbol(text)]);
        }
    };
    labels.extend(optional.map(|_| Label::Epsilon));
    if text.starts_with('[') && text.len() > 1 {
        draft.remark(Remark::Range, text);
    }
    labels.iter().try_for_each(|label| match label.symbol().filter(|name| name.chars().nth(1).is_some()) {
        Some(long) => draft.long(from, to, long, readings.long_is_symbol.unwrap_or(true)),
        None => draft.connect(from, to, std::slice::from_ref(label)),
    })
}
