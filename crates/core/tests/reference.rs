//! Runs, closures and the subset table against the naive reference.

mod naive;

use finita_core::*;
use naive::{Naive, Set, naive};
use proptest::{collection::vec, prelude::*};
use std::collections::BTreeSet;

fn numbers(nfa: &Nfa, states: &[StateId]) -> Set {
    states.iter().map(|&q| nfa.name(q).parse().unwrap()).collect()
}

fn spelled(word: Option<Vec<Symbol>>) -> Option<Vec<usize>> {
    word.map(|word| word.iter().map(|a| a.index()).collect())
}

proptest! {
    #![proptest_config(naive::seeded())]

    #[test]
    fn the_table_has_the_same_rows_and_cells(naive in naive(), padding in prop::sample::select(&[0, 5, 29, 70, 200, 400, 600][..]), omit: bool) {
        let nfa = naive.build(padding);
        let mut table = Subsets::new(&nfa, if omit { EmptySet::Omit } else { EmptySet::Row }, Budget::default());
        let mut history = vec![table.rows()];
        while !table.is_complete() {
            table.fill(table.filled() + 1).unwrap();
            history.push(table.rows());
        }
        let rows: Vec<_> = naive.rows().into_iter().filter(|row| !(omit && row.0.is_empty())).collect();
        prop_assert_eq!(table.rows(), rows.len());
        prop_assert_eq!(table.columns().concat().len(), naive.symbols);
        for (row, (set, word)) in rows.iter().enumerate() {
            prop_assert_eq!(&numbers(&nfa, &table.set(row)), set);
            prop_assert_eq!(table.is_accepting(row), naive.accepts(set));
            prop_assert_eq!(spelled(Some(table.shortest_word(row))), Some(word.clone()));
            for (column, symbols) in table.columns().iter().enumerate() {
                for symbol in symbols {
                    let union = naive.reach(set, Some(symbol.index()));
                    let target = naive.close(union.clone());
                    prop_assert_eq!(table.target(row, column), rows.iter().position(|row| row.0 == target));
                    let working = table.explain(row, column);
                    prop_assert_eq!((numbers(&nfa, &working.union), numbers(&nfa, &working.to)), (union, target));
                }
            }
        }
        for (cells, &rows) in history.iter().enumerate() {
            prop_assert_eq!(table.rows_after(cells), rows);
        }
    }

    #[test]
    fn a_walk_follows_each_epsilon_edge_once(naive in naive(), picks in vec(0..8usize, 0..4)) {
        let nfa = naive.build(0);
        let seed = nfa.set(picks.iter().map(|q| StateId::new(q % naive.accepting.len())));
        let walk = ClosureWalk::new(&nfa, &seed);
        let mut found = numbers(&nfa, &seed);
        let mut left: BTreeSet<_> = naive.edges.iter().filter(|e| e.1.is_none()).map(|e| (e.0, e.2)).collect();
        for (done, step) in walk.steps().iter().enumerate() {
            prop_assert_eq!(&numbers(&nfa, walk.found(done)), &found);
            let waiting: Set = left.iter().map(|e| e.0).filter(|q| found.contains(q)).collect();
            prop_assert_eq!(numbers(&nfa, &walk.waiting(done)), waiting);
            prop_assert_eq!(walk.waiting(done)[0], step.from);
            prop_assert!(left.remove(&(step.from.index(), step.to.index())));
            prop_assert_eq!(found.insert(step.to.index()), step.is_new);
        }
        prop_assert_eq!(&found, &naive.close(numbers(&nfa, &seed)));
        prop_assert_eq!(found, numbers(&nfa, &nfa.closure(&seed)));
    }

    #[test]
    fn a_run_has_the_same_active_sets(naive in naive(), word in vec(0..3usize, 0..8)) {
        let nfa = naive.build(0);
        let word: Vec<_> = word.iter().map(|a| a % naive.symbols).collect();
        let symbols: Vec<_> = word.iter().map(|&a| nfa.symbols().nth(a).unwrap()).collect();
        let mut run = Run::new(&nfa, &symbols);
        for read in (0..=word.len()).rev() {
            prop_assert_eq!(numbers(&nfa, &run.active(read)), naive.run(&word[..read]));
        }
        prop_assert_eq!(nfa.accepts(&symbols), naive.accepts(&naive.run(&word)));
    }

    #[test]
    fn shortest_words_and_useless_states_agree(naive in naive()) {
        let nfa = naive.build(0);
        let rows = naive.rows();
        let first = |accepted| rows.iter().find(|row| naive.accepts(&row.0) == accepted).map(|row| row.1.clone());
        prop_assert_eq!(spelled(nfa.shortest_accepted()), first(true));
        prop_assert_eq!(spelled(nfa.shortest_rejected(Budget::default()).unwrap()), first(false));

        let blind = Naive { edges: naive.edges.iter().map(|e| (e.0, None, e.2)).collect(), ..naive.clone() };
        let all: Set = (0..naive.accepting.len()).collect();
        prop_assert_eq!(numbers(&nfa, &nfa.unreachable()), &all - &blind.run(&[]));
        let dead: Set = all.into_iter().filter(|&q| !naive.accepts(&blind.close([q].into()))).collect();
        prop_assert_eq!(numbers(&nfa, &nfa.dead()), dead);
    }

    #[test]
    fn the_kind_is_the_narrowest_and_its_reason_is_true(naive in naive()) {
        let count = |q: usize, on| naive.reach(&[q].into(), on).len();
        let counts: Vec<_> = (0..naive.accepting.len()).flat_map(|q| (0..naive.symbols).map(move |a| count(q, Some(a)))).collect();
        let epsilon = naive.edges.iter().any(|e| e.1.is_none());
        let holds = match naive.build(0).kind() {
            Kind::EpsilonNfa(from, to) => naive.edges.contains(&(from.index(), None, to.index())),
            Kind::Nfa(q, a) => !epsilon && count(q.index(), Some(a.index())) > 1,
            Kind::IncompleteDfa(q, a) => !epsilon && counts.iter().all(|&c| c < 2) && count(q.index(), Some(a.index())) == 0,
            Kind::Dfa => !epsilon && counts.iter().all(|&c| c == 1),
        };
        prop_assert!(holds);
    }
}

fn nth_from_the_end(n: usize) -> Nfa {
    let mut edges = vec![(0, Some(0), 0), (0, Some(1), 0), (0, Some(1), 1)];
    edges.extend((1..n).flat_map(|q| [(q, Some(0), q + 1), (q, Some(1), q + 1)]));
    Naive { accepting: (0..=n).map(|q| q == n).collect(), symbols: 2, edges }.build(0)
}

#[test]
fn the_nth_symbol_from_the_end_takes_two_to_the_n_rows() {
    for n in 1..=10 {
        assert_eq!(determinize(&nth_from_the_end(n), Budget::states(1 << n)).unwrap().rows(), 1 << n);
    }
}

#[test]
fn a_budget_stops_a_huge_table_and_keeps_what_was_filled() {
    let nfa = nth_from_the_end(40);
    let mut table = Subsets::new(&nfa, EmptySet::Row, Budget::states(100));
    assert_eq!(table.fill(usize::MAX), Err(OverBudget::States(100)));
    assert_eq!((table.rows(), table.target(0, 1)), (100, Some(1)));
    assert_eq!(determinize(&nfa, Budget::default().with_bytes(5000)).unwrap_err(), OverBudget::Bytes(5000));
}

#[test]
fn a_long_run_can_be_asked_in_any_order() {
    let edges = (0..7).map(|q| (q, Some(0), (q + 1) % 7)).collect();
    let nfa = Naive { accepting: vec![false; 7], symbols: 1, edges }.build(0);
    let mut run = Run::new(&nfa, &vec![nfa.find_symbol("0").unwrap(); 5000]);
    for read in [3000, 1023, 1024, 1025, 5000, 0, 4096] {
        assert_eq!(numbers(&nfa, &run.active(read)), [read % 7].into());
    }
}

#[test]
fn a_long_chain_of_epsilon_moves_needs_no_stack() {
    let edges = (1..90_000).map(|q| (q - 1, None, q)).collect();
    let nfa = Naive { accepting: (1..=90_000).map(|q| q == 90_000).collect(), symbols: 1, edges }.build(0);
    assert!(nfa.accepts(&[]));
    assert_eq!(determinize(&nfa, Budget::default()).unwrap().rows(), 2);
}

#[test]
fn names_sort_naturally() {
    let mut names = ["q10", "b", "q2", "10", "q02", "9", "A", "q", "+"];
    names.sort_by(|a, b| natural_order(a, b));
    assert_eq!(names, ["+", "9", "10", "A", "b", "q", "q02", "q2", "q10"]);
}

proptest! {
    #![proptest_config(naive::seeded())]

    #[test]
    fn names_with_a_number_at_the_end_sort_as_they_do_with_more_after_it(a in "[qé]{0,2}[019]{0,3}", b in "[qè]{0,2}[019]{0,3}") {
        // A control character sorts before all others, as the end of a name does.
        prop_assert_eq!(natural_order(&a, &b), natural_order(&format!("{a}\u{1}"), &format!("{b}\u{1}")));
    }
}
