//! `.fa`, JSON, links, labels and words.

mod common;

use finita_document::{Expected::*, Problem::*, *};
use finita_document::{Label, Limit, Link, Word};
use proptest::prelude::*;

proptest! {
    #![proptest_config(common::seeded())]

    #[test]
    fn text_and_links_lose_nothing(document in common::document()) {
        prop_assert_eq!(&read(&fa::write(&document)).unwrap(), &document);
        prop_assert_eq!(&read(&Link::of(&document).to_string()).unwrap(), &document);
        let mut link = Link::default();
        link.set("text", &fa::write(&document));
        prop_assert_eq!(&read(&link.to_string()).unwrap(), &document);
    }

    #[test]
    fn states_are_kept_in_the_order_given(
        document in common::document(),
        order in Just(Vec::from_iter(0..12)).prop_shuffle(),
    ) {
        let order: Vec<usize> = order.into_iter().filter(|&state| state < document.states.len()).collect();
        let mut kept = document.clone();
        kept.keep_states(&order);
        let expected: Vec<State> = order.iter().map(|&state| document.states[state].clone()).collect();
        prop_assert_eq!(kept.states, expected);
    }

    #[test]
    fn a_gnfa_and_its_claims_lose_nothing(mut document in common::document()) {
        document.generalize();
        document.states[0].claim = document.edges.first().map(Edge::expression);
        document.groups.iter_mut().for_each(|group| group.claim = document.edges.last().map(Edge::expression));
        prop_assert_eq!(read(&fa::write(&document)).unwrap(), document);
    }

    #[test]
    fn json_keeps_the_automaton(document in common::document()) {
        let back = read(&json::write(&document).unwrap()).unwrap();
        let states = |d: &Document| d.states.iter().map(|s| (s.name.clone(), s.accepting)).collect::<Vec<_>>();
        let edges = |d: &Document| d.edges.iter().map(|e| (e.from, e.to, e.labels.clone())).collect::<Vec<_>>();
        prop_assert_eq!(
            (states(&back), edges(&back), back.start, back.symbols()),
            (states(&document), edges(&document), document.start, document.symbols())
        );
    }

    #[test]
    fn words_read_back(mut document in common::document(), picks in prop::collection::vec(0..99usize, 0..4)) {
        document.start = Some(0);
        let nfa = document.to_nfa().unwrap();
        let word: Vec<_> = picks.iter().filter_map(|&pick| nfa.symbols().cycle().nth(pick)).collect();
        prop_assert_eq!(Word::read(&Word::write(&word, &nfa), &nfa).unwrap().symbols, word);
    }

    #[test]
    fn any_text_is_read_or_refused_at_a_real_place(pieces in prop::collection::vec(common::awkward(), 0..8)) {
        let text = pieces.concat();
        match fa::read(&text) {
            Ok(document) => prop_assert_eq!(fa::read(&fa::write(&document)).unwrap(), document),
            Err(error) => prop_assert!(error.line >= 1 && error.column <= text.chars().count() + 1),
        }
    }
}

#[test]
fn errors_name_the_place_the_text_and_the_cause() {
    for (text, line, column, found, problem) in [
        ("start: p\np -> q a", 2, 8, "a", Problem::Expected(Colon)),
        ("p q: a", 1, 3, "q", Problem::Expected(Arrow)),
        ("start p", 1, 7, "p", Problem::Expected(ArrowOrColon)),
        ("ñ → : a", 1, 5, ":", Problem::Expected(Name)),
        ("p -> q:", 1, 8, "", Problem::Expected(finita_document::Expected::Label)),
        ("p -> q: a b\nposition: p, 1, 2", 1, 11, "b", Problem::Expected(Comma)),
        ("p -> q: \"a", 1, 9, "\"a", Unclosed),
        ("p -> q: [a, b]", 1, 9, "[a", Unclosed),
        ("p -> q: 9..0", 1, 9, "9..0", BadRange),
        ("p -> q: 10..12", 1, 9, "10..12", BadRange),
        ("p -> q: c\nalphabet: a", 1, 9, "c", NotInAlphabet),
        ("alphabet: a, ε", 1, 14, "ε", EpsilonInAlphabet),
        ("\r\nstrat: p", 2, 1, "strat", UnknownKeyword),
        ("position: p, 1, 2", 1, 11, "p", UnknownState),
        ("states: p\nposition: p, 1, 1e99", 2, 17, "1e99", Problem::Expected(Number)),
        ("kind: gnfa\np -> q: a(b", 2, 10, "(", Expression(finita_core::RegexFault::Unclosed)),
        ("future: line\nversion: 2", 2, 10, "2", NewerVersion),
        ("p -> q: a..\u{10ffff}", 1, 9, "a..\u{10ffff}", Over(Limit::Symbols)),
        ("{\"transitions\": [}", 1, 18, "}", BadJson),
        ("{\"transitions\": [[\"p\", \"a\"]]}", 0, 0, "transitions[0]", BadField),
        ("#example=nothing", 0, 0, "nothing", UnknownExample),
        ("#v2=abc", 0, 0, "2", NewerVersion),
        ("#text=start%3A%20p%0", 0, 0, "text", DamagedLink),
    ] {
        let error = read(text).unwrap_err();
        assert_eq!(
            (error.line, error.column, error.found.as_str(), error.problem),
            (line, column, found, problem)
        );
    }
}

#[test]
fn labels() {
    let shown = |text| label::show(label::read(text).unwrap().iter().map(Label::symbol)).join(" ");
    for epsilon in ["", " ", "ε", "ϵ", "λ", "eps", "epsilon", "lambda", "\\epsilon"] {
        assert_eq!(label::read(epsilon).unwrap(), [Label::Epsilon]);
    }
    for digits in ["0..9", "0-9", "0–9", "[0-9]"] {
        assert_eq!((label::read(digits).unwrap().len(), shown(digits)), (10, "0–9".into()));
    }
    assert_eq!(
        ["[a-zA-Z]", "e, E", "digit", "[+-]", "\",\""].map(shown),
        ["a–z A–Z", "e E", "digit", "+ -", "“,”"]
    );
}

#[test]
fn spellings_of_one_file_agree() {
    let plain = read("start: é\naccept: \"q 1\"\né -> \"q 1\": a\n").unwrap();
    let other = "\u{feff}INITIAL: e\u{301}\r\nFinal:\u{a0}“q 1”\r\r\né→\"q 1\":a";
    assert_eq!(read(other).unwrap(), plain);
    let utf16: Vec<u8> = other.encode_utf16().flat_map(u16::to_le_bytes).collect();
    assert_eq!(open(&utf16, Readings::default()).unwrap().document, plain);
    assert_eq!(
        read("#text=start%3A+%C3%A9%0Aaccept%3A+%22q+1%22%0A%C3%A9+-%3E+%22q+1%22%3A+a").unwrap(),
        plain
    );
}

#[test]
fn comments_stay_above_their_lines() {
    let text = "title: T\n# About it all\nstart: p\n\np -> q: a\n# Why\np -> r, s: a\n";
    assert_eq!(fa::write_without_layout(&read(text).unwrap()), text);
}

#[test]
fn every_cut_or_changed_link_is_noticed() {
    let board = examples::get("chessboard").unwrap();
    let link = Link::of(&board).to_string();
    for at in 4..link.len() {
        assert_eq!(read(&link[..at]).unwrap_err().problem, DamagedLink);
        let changed = format!("{}A{}", &link[..at], &link[at + 1..]);
        assert!(read(&changed).map_or(true, |document| document == board));
    }
}

#[test]
fn a_link_cannot_inflate_past_the_limit() {
    let mut huge = Document::default();
    huge.title = "a".repeat(Limit::Bytes.value());
    assert_eq!(read(&Link::of(&huge).to_string()).unwrap_err().problem, Over(Limit::Bytes));
}

#[test]
fn words_split_at_spaces_when_a_symbol_is_long() {
    let nfa = read("start: p\naccept: p\np -> p: digit, +").unwrap().to_nfa().unwrap();
    assert_eq!(Word::read(" digit  + ", &nfa).unwrap().symbols.len(), 2);
    assert_eq!(Word::read("ε", &nfa).unwrap(), Word::default());
    assert_eq!(Word::read("+ x +", &nfa).unwrap().rest, ["x", "+"]);
}

#[test]
fn printed_symbols_are_not_joined_or_swapped_by_normalization() {
    let parse = |text: &str| finita_document::read_expression(text, finita_core::Plus::Guess).unwrap();
    for text in ["\u{61a} \u{59a}", "\u{1100} \u{1161}", "[e\\\u{301}]", "か \u{3099}", "\"e\\\u{301}\""] {
        assert_eq!(parse(&parse(text).to_string()), parse(text));
    }
}

#[test]
fn a_claim_stays_with_its_group_where_two_have_one_name() {
    let mut document =
        fa::read("states: p, q, r\ngroup: G, p\ngroup: H, r\ngroup: G, q\ngroup-claim: G, a").unwrap();
    document.groups[2].claim = document.groups[0].claim.take();
    let saved = fa::read(&fa::write(&document)).unwrap();
    assert_eq!(saved.groups.len(), 3);
    assert!(document.groups.iter().all(|group| saved.groups.contains(group)), "{:?}", saved.groups);
}
