//! The worked examples of a first course, and the traps that tools for it fall into.

use finita_core::*;
use finita_document::{Document, RowNames, Word, examples, fa, label, letter_name};

fn nfa(source: &str) -> Nfa {
    examples::get(source).unwrap_or_else(|| fa::read(source).unwrap()).to_nfa().unwrap()
}

fn accepts(nfa: &Nfa, word: &str) -> bool {
    Word::read(word, nfa).unwrap().is_accepted(nfa)
}

fn sets(source: &str, word: &str) -> String {
    let nfa = nfa(source);
    let mut run = Run::new(&nfa, &Word::read(word, &nfa).unwrap().symbols);
    (0..=word.len()).map(|read| nfa.set_name(&run.active(read))).collect::<Vec<_>>().join(" ")
}

fn rows(source: &str, empty_set: EmptySet) -> String {
    let mut table = Subsets::new(&nfa(source), empty_set, Budget::default());
    table.fill(usize::MAX).unwrap();
    (0..table.rows()).map(|row| table.nfa().set_name(&table.set(row))).collect::<Vec<_>>().join(" ")
}

#[test]
fn active_sets() {
    assert_eq!(sets("chessboard", "rbb"), "{1} {2,4} {1,3,5,7} {1,3,5,7,9}");
    assert_eq!(sets("six-state-epsilon", "01"), "{A} {B,C,D,E} {C,D}");
}

#[test]
fn verdicts() {
    let board = nfa("chessboard");
    assert!(accepts(&board, "rbb"));
    for length in 0..12 {
        assert_eq!(accepts(&board, &"b".repeat(length)), length > 0 && length % 2 == 0);
    }
    let decimals = nfa("decimal-numbers");
    assert_eq!(["5.6", "+.5", "-3."].map(|word| accepts(&decimals, word)), [true; 3]);
    assert_eq!([".", "12", "1.2.3", "5.6x"].map(|word| accepts(&decimals, word)), [false; 4]);

    let six = nfa("six-state-epsilon");
    let words = (1..256).map(|n| format!("{n:b}")[1..].to_owned());
    assert_eq!(
        words.filter(|word| accepts(&six, word)).collect::<Vec<_>>(),
        ["0", "1", "01", "000", "011", "111"]
    );
}

#[test]
fn closures() {
    let six = nfa("six-state-epsilon");
    let closure = |name| six.set_name(&six.closure(&[six.find_state(name).unwrap()]));
    assert_eq!(["A", "B", "E"].map(closure), ["{A}", "{B,D}", "{B,C,D,E}"]);
}

#[test]
fn the_chessboard_table() {
    let board = nfa("chessboard");
    let table = determinize(&board, Budget::default()).unwrap();
    let name = |row| board.set_name(&table.set(row));
    let lines: Vec<_> = (0..table.rows())
        .map(|row| {
            let [r, b] = [0, 1].map(|column| name(table.target(row, column).unwrap()));
            let mark = if table.is_accepting(row) { "*" } else { "" };
            format!("{mark}{} {r} {b} {}", name(row), table.rows_after(2 * row + 2))
        })
        .collect();
    let expected = [
        "{1} {2,4} {5} 3",
        "{2,4} {2,4,6,8} {1,3,5,7} 5",
        "{5} {2,4,6,8} {1,3,7,9} 6",
        "{2,4,6,8} {2,4,6,8} {1,3,5,7,9} 7",
        "{1,3,5,7} {2,4,6,8} {1,3,5,7,9} 7",
        "*{1,3,7,9} {2,4,6,8} {5} 7",
        "*{1,3,5,7,9} {2,4,6,8} {1,3,5,7,9} 7",
    ];
    assert_eq!(lines, expected);
}

#[test]
fn lazy_rows_in_order() {
    assert_eq!(rows("three-state-epsilon", EmptySet::Row), "{1,3} {2} {2,3} {3} {1,2,3} ∅");
    assert_eq!(rows("three-state-epsilon", EmptySet::Omit), "{1,3} {2} {2,3} {3} {1,2,3}");
    assert_eq!(rows("six-state-epsilon", EmptySet::Row), "{A} {B,C,D,E} {B,D} {F} {C,D} ∅ {C} {D}");
    assert_eq!(rows("decimal-numbers", EmptySet::Row), "{q0,q1} {q1} {q2} {q1,q4} ∅ {q3,q5} {q2,q3,q5}");
    assert_eq!(rows("contains-abaab", EmptySet::Row).split(' ').count(), 10);
    assert_eq!(rows("start: s\ns -> q10, q2: a", EmptySet::Omit), "{s} {q2,q10}");
}

#[test]
fn symbols_that_act_alike_share_a_column() {
    let decimals = nfa("decimal-numbers");
    let classes = decimals.symbol_classes();
    let shown = classes
        .iter()
        .map(|class| label::show(class.iter().map(|&a| Some(decimals.symbol_name(a)))).join(" "));
    assert_eq!(shown.collect::<Vec<_>>(), ["+ -", ".", "0–9"]);
}

#[test]
fn traps() {
    assert!(accepts(&nfa("start: 1\naccept: 3\n1->1: a\n1->2: ε\n2->2: b\n2->3: ε\n3->3: c"), "ccccc"));
    assert_eq!(rows("start: 0\naccept: 1\n0 -> 0, 1: a", EmptySet::Row), "{0} {0,1}");
    assert!(accepts(&nfa("start: 0\naccept: 2\n0 -> 1: a\n1 -> 2: ε"), "a"));
    assert_eq!(rows("start: 0\naccept: 2\n0 -> 1: ε\n1 -> 0: ε\n1 -> 2: a", EmptySet::Row), "{0,1} {2} ∅");
    assert!(matches!(nfa("just-one").kind(), Kind::IncompleteDfa(..)));
}

#[test]
fn a_determinized_document_has_distinct_names() {
    let table = determinize(&nfa("start: s\ns -> a, b: 0\ns -> \"a,b\": 1"), Budget::default()).unwrap();
    let names =
        |names| Document::from_subsets(&table, usize::MAX, names).states.into_iter().map(|state| state.name);
    assert_eq!(names(RowNames::Sets).collect::<Vec<_>>(), ["{s}", "{a,b}", "{a,b}#2", "∅"]);
    assert_eq!(names(RowNames::Letters).collect::<String>(), "ABCD");
    assert_eq!([25, 26, 27, 701, 702].map(letter_name), ["Z", "AA", "AB", "ZZ", "AAA"]);
}

#[test]
fn every_example_opens_with_a_title_and_positions() {
    for name in examples::names() {
        let example = examples::get(name).unwrap();
        assert!(
            !example.title.is_empty() && example.states.iter().all(|state| state.position.is_some()),
            "{name}"
        );
    }
}

fn names(nfa: &Nfa, wanted: impl Fn(StateId) -> bool) -> String {
    nfa.states().filter(|&state| wanted(state)).map(|state| nfa.name(state)).collect::<Vec<_>>().join(" ")
}

fn of_expression(text: &str) -> Nfa {
    Assembly::from_regex(&Regex::parse(text, Plus::Guess).unwrap(), &[""; 0], Budget::default()).unwrap().nfa
}

fn minimal_size(nfa: &Nfa) -> usize {
    minimize(nfa, Budget::default()).unwrap().states().len()
}

#[test]
fn two_of_the_chessboards_twelve_paths_accept() {
    let board = nfa("chessboard");
    let tree = Tree::new(&board, &Word::read("rbb", &board).unwrap().symbols, 20, Budget::default()).unwrap();
    let complete: Vec<_> =
        (0..tree.branches.len()).filter(|&branch| tree.branches[branch].read == 3).collect();
    let accepting = complete.iter().filter(|&&branch| tree.branches[branch].leads_to_acceptance);
    let paths: Vec<String> =
        accepting.map(|&branch| tree.path(branch).iter().map(|&q| board.name(q)).collect()).collect();
    assert_eq!((complete.len(), paths.join(" ")), (12, "1259 1459".to_owned()));

    let cycle = nfa("start: 0\naccept: 2\n0 -> 1: ε\n1 -> 0: ε\n1 -> 2: a");
    let tree = Tree::new(&cycle, &Word::read("a", &cycle).unwrap().symbols, 20, Budget::default()).unwrap();
    assert_eq!(
        tree.branches.iter().map(|branch| branch.is_repeat).collect::<Vec<_>>(),
        [false, false, true, false]
    );
}

#[test]
fn powersets() {
    let dfa = |source, only_closed| Powerset::new(&nfa(source), only_closed).unwrap().to_nfa(&nfa(source)).0;
    let unreachable = |dfa: &Nfa| names(dfa, |state| dfa.unreachable().contains(&state));
    let (one, three) = (dfa("just-one", false), dfa("three-state-epsilon", false));
    assert_eq!((one.states().len(), unreachable(&one)), (4, "{q0,q1}".into()));
    assert_eq!(
        (three.states().len(), three.name(three.start()), unreachable(&three)),
        (8, "{1,3}", "{1} {1,2}".into())
    );
    assert_eq!(names(&three, |state| three.is_accepting(state)), "{1,3} {1,2,3} {1} {1,2}");
    let closed = nfa("closed-subsets");
    let sets: Vec<_> =
        Powerset::new(&closed, true).unwrap().sets.iter().map(|set| closed.set_name(set)).collect();
    assert_eq!(sets, ["∅", "{q}", "{r}", "{f,r}", "{q,r}", "{f,q,r}"]);
    for n in [1, 3, 7] {
        let family = examples::nth_from_end(n).to_nfa().unwrap();
        assert_eq!((family.states().len(), minimal_size(&family)), (n + 1, 1 << n));
    }
}

#[test]
fn complements_and_minimal_sizes() {
    let abaab = nfa("contains-abaab");
    assert_eq!([minimal_size(&abaab), minimal_size(&nfa("chessboard"))], [6, 6]);
    assert_eq!(
        abaab.accepting(|state| !abaab.is_accepting(state)).shortest_rejected(Budget::default()),
        Ok(None)
    );
    let others = nfa("alphabet: a, b\nstart: p\naccept: q\np -> q: a").complement(Budget::default()).unwrap();
    assert_eq!(["", "b", "aa", "a"].map(|word| accepts(&others, word)), [true, true, true, false]);
}

#[test]
fn the_product_of_two_dfas() {
    let product = Product::new(&nfa("ends-in-0"), &nfa("contains-11"), false, Budget::default()).unwrap();
    for (operation, accepting) in [
        (Operation::Intersection, "(z,s2)"),
        (Operation::Difference, "(z,s0)"),
        (Operation::Union, "(z,s0) (n,s2) (z,s2)"),
    ] {
        let dfa = product.to_nfa(operation);
        assert_eq!(names(&dfa, |_| true), "(n,s0) (z,s0) (n,s1) (n,s2) (z,s2)");
        assert_eq!(
            (names(&dfa, |state| dfa.is_accepting(state)).as_str(), minimal_size(&dfa)),
            (accepting, 4)
        );
    }
}

#[test]
fn traps_with_expressions() {
    assert!(accepts(&Assembly::star(&of_expression("a")).nfa, ""));
    let comparison = Comparison::new(&of_expression("a*"), &of_expression("aa*"), Budget::default());
    assert_eq!(comparison.witnesses(), [Ok(Some(vec![])), Ok(None)]);
    assert_eq!(
        ["a", "b", "a ", " b"].map(|word| accepts(&of_expression("a | b"), word)),
        [true, true, false, false]
    );
}

#[test]
fn a_gnfa_reads_a_word_in_pieces() {
    let (gnfa, expanded) = (examples::get("generalized").unwrap().to_gnfa().unwrap(), nfa("generalized"));
    let cut = |word: &str| gnfa.cut(&Word::read(word, &expanded).unwrap().symbols);
    let pieces = cut("abbaaba")
        .unwrap()
        .into_iter()
        .map(|piece| format!("({}){}", &"abbaaba"[piece.span], gnfa.states[piece.edge.1].0));
    assert_eq!(pieces.collect::<String>(), "(abb)p(aa)p(ba)f");
    assert!(cut("ba").is_err() && !accepts(&expanded, "ba"));
}

#[test]
fn state_elimination() {
    let zeros = examples::get("even-zeros").unwrap();
    let mut elimination = Elimination::new(&zeros.to_gnfa().unwrap());
    elimination.remove(zeros.find_state("odd").unwrap(), Budget::default()).unwrap();
    assert_eq!(elimination.finish(Budget::default()).unwrap().to_string(), "(1 ∪ 01*0)*");

    let edges: String = (0..10)
        .map(|q| format!("{q} -> {}: 0\n{q} -> {}: 1\n", q / 5 * 5 + (q + 1) % 5, (q + 5) % 10))
        .collect();
    let counter = fa::read(&format!("start: 0\naccept: 0\n{edges}")).unwrap();
    let regex = Elimination::new(&counter.to_gnfa().unwrap()).finish(Budget::default()).unwrap();
    let comparison =
        Comparison::new(&counter.to_nfa().unwrap(), &of_expression(&regex.to_string()), Budget::default());
    assert_eq!(comparison.witnesses(), [Ok(None), Ok(None)]);
}
