use crate::scanner::{free_text, quote, token};
use crate::{Document, Group, Position, Test, label};
use rustc_hash::FxHashMap;
use std::collections::VecDeque;

/// The whole document as `.fa` text.
pub fn write(document: &Document) -> String {
    let name = |state: usize| token(&document.states[state].name);
    let mut layout = Vec::new();
    for state in &document.states {
        layout.extend(state.position.map(|at| format!("position: {}, {}", token(&state.name), point(at))));
    }
    for edge in &document.edges {
        layout
            .extend(edge.bend.map(|bend| format!("bend: {} -> {}, {bend}", name(edge.from), name(edge.to))));
    }
    for tile in &document.tiles {
        layout.push(format!("tile: {}, {}, {}", point(tile.from), point(tile.to), tile.tint.name()));
    }
    let mut task = Vec::new();
    if let Some(exercise) = &document.exercise {
        task.push(format!("task: {}", free_text(&exercise.task)));
        task.extend(exercise.must_be_dfa.then(|| "require: dfa".to_owned()));
        task.extend(exercise.most_states.map(|most| format!("require: {most}")));
        task.push(format!("key-alphabet: {}", label::write_alphabet(&exercise.alphabet)));
        task.extend((!exercise.rows.is_empty()).then(|| format!("key: {}", exercise.write_key())));
    }
    let [head, edges, remarks] = sections(document);
    format!("version: {}\n{}", super::VERSION, join(&[head, edges, remarks, task, layout]))
}

/// The document without its version, positions, bends, tiles and exercise: the text that a person edits.
pub fn write_without_layout(document: &Document) -> String {
    join(&sections(document))
}

/// A list of state names, so that [`read_names`](super::read_names) gives them back.
pub fn write_names<'a>(names: impl IntoIterator<Item = &'a str>) -> String {
    names.into_iter().map(token).collect::<Vec<_>>().join(", ")
}

fn join(sections: &[Vec<String>]) -> String {
    let filled = sections.iter().filter(|lines| !lines.is_empty());
    filled.map(|lines| lines.join("\n") + "\n").collect::<Vec<_>>().join("\n")
}

fn point(at: Position) -> String {
    format!("{}, {}", at.x, at.y)
}

fn comment_lines(comments: &[String]) -> impl Iterator<Item = String> {
    comments.iter().flat_map(|comment| comment.split(['\n', '\r'])).map(|line| format!("#{line}"))
}

fn names(document: &Document, states: impl IntoIterator<Item = usize>) -> String {
    write_names(states.into_iter().map(|state| document.states[state].name.as_str()))
}

fn sections(document: &Document) -> [Vec<String>; 3] {
    [head(document), edges(document), remarks(document)]
}

fn head(document: &Document) -> Vec<String> {
    let all = 0..document.states.len();
    let alphabet: Vec<_> = if document.alphabet.is_empty() { Vec::new() } else { document.symbols() };
    let line = |keyword: &str, value: &str| (!value.is_empty()).then(|| format!("{keyword}: {value}"));

    let mut lines = Vec::from_iter(line("title", &free_text(&document.title)));
    lines.extend(comment_lines(&document.comments));
    lines.extend(document.is_generalized.then(|| "kind: gnfa".to_owned()));
    lines.extend(line("alphabet", &label::write_alphabet(&alphabet)));
    if !states_go_without_saying(document) {
        lines.extend(line("states", &names(document, all.clone())));
    }
    lines.extend(line("start", &names(document, document.start)));
    lines.extend(line("accept", &names(document, all.filter(|&state| document.states[state].accepting))));
    lines
}

fn states_go_without_saying(document: &Document) -> bool {
    let mut named: Vec<bool> = document.states.iter().map(|state| state.accepting).collect();
    for state in document.edges.iter().flat_map(|edge| [edge.from, edge.to]).chain(document.start) {
        named[state] = true;
    }
    !named.contains(&false) && document.usual_order(0..named.len()).is_sorted()
}

fn edges(document: &Document) -> Vec<String> {
    let mut lines = Vec::new();
    for alike in
        document.edges.chunk_by(|a, b| a.from == b.from && a.labels == b.labels && b.comments.is_empty())
    {
        let from = names(document, [alike[0].from]);
        let to = names(document, alike.iter().map(|edge| edge.to));
        lines.extend(comment_lines(&alike[0].comments));
        lines.push(format!("{from} -> {to}: {}", label::write(&alike[0].labels)));
    }
    lines
}

/// A reader gives the claims for a name to the first groups of that name. So where groups share a name,
/// those with a claim take the first of their places.
fn claimed_first(groups: &[Group]) -> Vec<&Group> {
    let mut namesakes: FxHashMap<&str, VecDeque<&Group>> = FxHashMap::default();
    let (claimed, unclaimed): (Vec<_>, Vec<_>) = groups.iter().partition(|group| group.claim.is_some());
    for group in claimed.into_iter().chain(unclaimed) {
        namesakes.entry(&group.name).or_default().push_back(group);
    }
    groups.iter().filter_map(|group| namesakes.get_mut(group.name.as_str())?.pop_front()).collect()
}

fn remarks(document: &Document) -> Vec<String> {
    let mut lines = Vec::new();
    for state in document.states.iter().filter(|state| !state.caption.is_empty()) {
        lines.push(format!("caption: {}, {}", token(&state.name), free_text(&state.caption)));
    }
    let groups = claimed_first(&document.groups);
    for group in &groups {
        lines.push(format!(
            "group: {}, {}",
            quote(&group.name),
            names(document, group.states.iter().copied())
        ));
    }
    for state in &document.states {
        lines.extend(state.claim.iter().map(|claim| format!("claim: {}, {claim}", token(&state.name))));
    }
    for group in &groups {
        lines.extend(group.claim.iter().map(|claim| format!("group-claim: {}, {claim}", quote(&group.name))));
    }
    for note in &document.notes {
        lines.push(format!("note: {}, {}", point(note.position), free_text(&note.text)));
    }
    for alike in document.tests.chunk_by(|a, b| a.accept == b.accept) {
        let word = |test: &Test| match test.word.as_str() {
            "" => "ε".to_owned(),
            "ε" => quote("ε"),
            word => token(word).into_owned(),
        };
        let keyword = if alike[0].accept { "must-accept" } else { "must-reject" };
        lines.push(format!("{keyword}: {}", alike.iter().map(word).collect::<Vec<_>>().join(", ")));
    }
    lines
}
