//! Kleene's theorem in both directions, and a GNFA's reading of a word.

use crate::naive::{EPSILON, Machine, Picture, Set, Word, braces, one, primed, words};
use crate::random::{letters, machine, regex, seeded, word};
use crate::seen::*;
use finita_core::{Plus, Regex};
use finita_document::{Document, Label, fa};
use finita_lesson::Frame;
use proptest::{collection::vec, prelude::*};
use std::collections::{BTreeMap, BTreeSet};

/// The words of a language up to the length `LONGEST`.
type Language = BTreeSet<Word>;
const LONGEST: usize = 3;

fn concat(first: &Language, second: &Language) -> Language {
    let joined = first.iter().flat_map(|left| second.iter().map(move |right| [&left[..], right].concat()));
    joined.filter(|word| word.len() <= LONGEST).collect()
}

fn star(language: &Language) -> Language {
    (0..LONGEST).fold(Language::from([Word::new()]), |so_far, _| &so_far | &concat(&so_far, language))
}

/// Checks an expression that is shown. One that is cut short says less than can be checked.
#[track_caller]
fn check_expression(shown: &str, expected: &Language, symbols: &[String]) {
    if !shown.contains('…') {
        let nfa = Machine::from_regex(&Regex::parse(shown, Plus::Guess).unwrap(), symbols).0;
        assert_eq!(
            words(symbols, LONGEST).into_iter().filter(|word| nfa.accepts(word)).collect::<Language>(),
            *expected,
            "{shown}"
        );
    }
}

/// A GNFA in normal form, with each edge's language.
struct Generalized {
    states: Vec<String>,
    edges: BTreeMap<(String, String), Language>,
    symbols: Vec<String>,
}

impl Generalized {
    fn edge(&self, from: &str, to: &str) -> Language {
        self.edges.get(&(from.to_owned(), to.to_owned())).cloned().unwrap_or_default()
    }

    fn check_figure(&self, frame: &Frame, shows_empty: bool) {
        let (picture, [.., start, end]) = (&pictures(frame)[0], &self.states[..]) else {
            panic!("two new states")
        };
        assert_eq!(picture.states, self.states.iter().cloned().collect());
        assert_eq!((&picture.starts, &picture.accepting), (&one(start), &one(end)));
        let all = self.states.iter().flat_map(|from| self.states.iter().map(|to| (from.clone(), to.clone())));
        let expected = all.filter(|edge| {
            self.edges.contains_key(edge) || (shows_empty && edge.0 != *end && edge.1 != *start)
        });
        let drawn = picture.edges.iter().map(|edge| (edge.0.clone(), edge.2.clone()));
        assert_eq!(drawn.collect::<BTreeSet<_>>(), expected.collect());
        picture
            .edges
            .iter()
            .for_each(|(from, label, to)| check_expression(label, &self.edge(from, to), &self.symbols));
    }

    /// Checks the frames in which one state is removed.
    fn remove(&mut self, removed: &str, frames: &mut impl Iterator<Item = Frame>, shows_empty: bool) {
        self.check_figure(&frames.next().unwrap(), shows_empty);
        let others: Vec<String> = self.states.iter().filter(|state| *state != removed).cloned().collect();
        let mut done = 0;
        for (i, j) in others.iter().flat_map(|i| others.iter().map(move |j| (i.as_str(), j.as_str()))) {
            if ![(i, removed), (removed, j)]
                .iter()
                .all(|&(from, to)| self.edges.contains_key(&(from.to_owned(), to.to_owned())))
            {
                continue;
            }
            let parts = [(i, j), (i, removed), (removed, removed), (removed, j)]
                .map(|(from, to)| self.edge(from, to));
            let label = &parts[0] | &concat(&concat(&parts[1], &star(&parts[2])), &parts[3]);
            self.edges.insert((i.to_owned(), j.to_owned()), label.clone());
            let frame = frames.next().unwrap();
            self.check_figure(&frame, shows_empty);
            let (formula, rows) = (formulas(&frame).remove(0), rows(tables(&frame)[0]));
            let sides = formula.strip_prefix(&format!("R′({i}, {j}) = ")).unwrap();
            sides.split(" = ").for_each(|side| check_expression(side, &label, &self.symbols));
            assert_eq!((rows.len(), &rows[done][0]), (done + 1, &format!("{i} → {j}")));
            rows[done][1..]
                .iter()
                .zip(parts.iter().chain([&label]))
                .for_each(|(cell, part)| check_expression(cell, part, &self.symbols));
            done += 1;
        }
        self.states = others;
        self.edges.retain(|edge, _| edge.0 != removed && edge.1 != removed);
    }
}

/// A formula after the last removal gives the answer, or says that two expressions have the same words.
fn check_shortening(formula: &str, language: &Language, symbols: &[String]) {
    match formula.split_once(" = ").unwrap() {
        ("R", answer) => check_expression(answer, language, symbols),
        (before, _) if before.ends_with('…') => {}
        (before, after) => {
            let nfa = Machine::from_regex(&Regex::parse(before, Plus::Guess).unwrap(), symbols).0;
            let own = words(symbols, LONGEST).into_iter().filter(|word| nfa.accepts(word)).collect();
            check_expression(after, &own, symbols);
        }
    }
}

fn check_elimination(machine: &Machine, order: &[String], shows_empty: bool) {
    let names = fa::write_names(order.iter().map(String::as_str));
    let lesson = open(
        "to-regex",
        &machine.document(),
        &[("order", &names), ("empty", if shows_empty { "show" } else { "" })],
    );
    let mut frames = (0..=lesson.last_step()).map(|step| lesson.frame(step, None));
    let [start, end] = ["s", "f"].map(|name| primed(name, &machine.picture.states));
    let mut normal = machine.clone();
    assert_eq!(pictures(&frames.next().unwrap())[0], normal.picture);
    normal.add(&start, false);
    normal.picture.starts = one(&start);
    normal.picture.join(&start, EPSILON, &machine.start());
    assert_eq!(pictures(&frames.next().unwrap())[0], normal.picture);
    normal.add(&end, false);
    normal.picture.accepting = one(&end);
    machine.picture.accepting.iter().for_each(|state| normal.picture.join(state, EPSILON, &end));
    assert_eq!(pictures(&frames.next().unwrap())[0], normal.picture);

    let mut gnfa = Generalized { states: normal.order, edges: BTreeMap::new(), symbols: normal.symbols };
    for (from, label, to) in normal.picture.edges {
        gnfa.edges.entry((from, to)).or_default().insert(Vec::from_iter((label != EPSILON).then_some(label)));
    }
    gnfa.check_figure(&frames.next().unwrap(), false);
    gnfa.check_figure(&frames.next().unwrap(), shows_empty);
    order.iter().for_each(|state| gnfa.remove(state, &mut frames, shows_empty));

    let (last, result) = (frames.next().unwrap(), Machine::of(&lesson.result().unwrap()));
    gnfa.check_figure(&last, shows_empty);
    let language: Language =
        words(&machine.symbols, LONGEST).into_iter().filter(|word| machine.accepts(word)).collect();
    assert_eq!(gnfa.edge(&start, &end), language);
    check_expression(formulas(&last)[0].strip_prefix("R = ").unwrap(), &language, &machine.symbols);
    for frame in frames {
        gnfa.check_figure(&frame, shows_empty);
        check_shortening(&formulas(&frame)[0], &language, &machine.symbols);
    }
    assert_eq!(result.picture.states, pictures(&last)[0].states);
    check_expression(result.picture.edges.first().map_or("∅", |edge| &edge.1), &language, &machine.symbols);
}

/// A GNFA over {a, b} with three states, of which the last accepts.
fn generalized(edges: &[(usize, usize, Regex)]) -> Document {
    let mut document =
        fa::read("kind: gnfa\nalphabet: a, b\nstates: p, \"{1,3}\", E\nstart: p\naccept: E").unwrap();
    for (from, to, regex) in edges {
        let edge = document.connect(*from, *to, Vec::new());
        document.edges[edge].labels = vec![Label::Expression(regex.clone())];
    }
    document
}

/// The states to which one edge that matches a piece leads.
fn bite(gnfa: &Machine, from: &Set, piece: &[String]) -> Set {
    let matches = |label: &str| {
        Machine::from_regex(&Regex::parse(label, Plus::Guess).unwrap(), &gnfa.symbols).0.accepts(piece)
    };
    gnfa.picture
        .edges
        .iter()
        .filter(|edge| from.contains(&edge.0) && matches(&edge.1))
        .map(|edge| edge.2.clone())
        .collect()
}

fn has_accepting_cut(gnfa: &Machine, word: &[String]) -> bool {
    let mut reached: Vec<Set> = Vec::new();
    for end in 0..=word.len() {
        let mut here: Set =
            (0..end).flat_map(|begin| bite(gnfa, &reached[begin], &word[begin..end])).collect();
        here.extend((end == 0).then(|| gnfa.start()));
        reached.push(gnfa.order.iter().fold(here, |here, _| &here | &bite(gnfa, &here, &[])));
    }
    gnfa.holds_accepting(&reached[word.len()])
}

proptest! {
    #![proptest_config(seeded(48))]

    #[test]
    fn building_an_expression_is_true(regex in regex()) {
        let lesson = open("from-regex", &Document::default(), &[("expr", &regex.to_string()), ("alphabet", "a, b")]);
        let (nfa, stages) = Machine::from_regex(&regex, &if regex.has_any() { vec!["a".into(), "b".into()] } else { Vec::new() });
        let frames = frames(&*lesson, stages.len() + 1);
        assert_eq!((&formulas(&frames[0])[0], &pictures(&frames[0])[1]), (&regex.to_string(), &Picture::default()));
        for (frame, stage) in frames[1..].iter().zip(&stages) {
            assert_eq!(pictures(frame)[1], stage.picture);
            assert_eq!(figures(frame)[0].scene().nodes.len(), stages.len());
            assert!(stage.regex.to_string().starts_with(formulas(frame)[0].trim_end_matches('…')));
            assert_eq!(formulas(frame)[1], format!("q0 = {}, F = {}", stage.start, braces(&stage.accepting)));
        }
        check_result(&*lesson, &nfa.picture);
    }

    #[test]
    fn state_elimination_is_true(
        (machine, order) in machine(4).prop_flat_map(|machine| (Just(machine.clone()), Just(machine.order).prop_shuffle())),
        shows_empty: bool,
    ) {
        check_elimination(&machine, &order, shows_empty);
    }

    #[test]
    fn a_gnfa_reads_a_word_in_true_pieces(edges in vec((0..3usize, 0..3usize, regex()), 0..7), letters in letters(), is_own_cut: bool) {
        let document = generalized(&edges);
        let (gnfa, word) = (Machine::of(&document), word(&Machine::of(&document), &letters));
        let is_own_cut = is_own_cut && !word.is_empty();
        let cut: String = word.chunks(2).filter(|_| is_own_cut).map(|piece| format!("({})", piece.concat())).collect();
        let lesson = open("run", &document, &[("word", &word.concat()), ("cut", &cut)]);
        let last = lesson.frame(lesson.last_step(), None);
        let (mut here, mut read) = (gnfa.picture.starts.clone(), Word::new());
        for (step, row) in rows(tables(&last)[0]).iter().enumerate() {
            let piece: Word = row[0].replace(EPSILON, "").chars().map(String::from).collect();
            let possible = bite(&gnfa, &here, &piece);
            assert_eq!(row[1], braces(&here));
            // Finita's own cut follows one path, and a person's follows all.
            here = possible.iter().filter(|state| is_own_cut || row[2] == braces(&one(state))).cloned().collect();
            assert!(row[2] == braces(&here) && here.is_empty() == possible.is_empty(), "{row:?}");
            let frame = lesson.frame(step + 1, None);
            assert_eq!(rows(tables(&frame)[0]).len(), step + 1);
            assert_eq!(pictures(&frame)[0].states, gnfa.picture.states);
            assert_eq!(pictures(&frame)[0].edges.len(), gnfa.picture.edges.len());
            for (shown, label) in formulas(&frame)[1..].iter().filter_map(|formula| formula.strip_suffix(')')?.split_once(" ∈ L(")) {
                assert!(shown == row[0] && gnfa.picture.edges.iter().any(|edge| edge.1.starts_with(label.trim_end_matches('…'))));
            }
            read.extend(piece);
        }
        assert!(word.starts_with(&read) && (here.is_empty() || read == word));
        let verdict = match (gnfa.holds_accepting(&here), has_accepting_cut(&gnfa, &word)) {
            (true, _) => "Accepted",
            (false, true) if is_own_cut => "This cut fails",
            (false, true) => panic!("an accepting cut was missed"),
            (false, false) => "Rejected",
        };
        assert!(conclusion(&last).starts_with(verdict));
    }
}
