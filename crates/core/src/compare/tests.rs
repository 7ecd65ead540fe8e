//! Each path of the engine, held against naive algorithms. These tests are here because only the crate can tell which path ran.

#[path = "../../tests/naive/large.rs"]
mod large;

use super::{Inclusion, Progress, Rows};
use crate::{Budget, Comparison, EmptySet, Nfa, NfaBuilder, OverBudget, StateId, Subsets, Symbol};
use large::{Large, Set, alike, explore, large, seeded, witnesses};
use proptest::{prelude::*, test_runner::TestRunner};
use std::{cell::RefCell, collections::BTreeSet};

/// Keys of each width in bits, and then sizes that are too large for those.
const SIZES: &[usize] = &[20, 40, 100, 200, 500, 513, 3000];
const MOST_ROWS: usize = 6000;

fn numbers(nfa: &Nfa, word: &[Symbol]) -> Vec<usize> {
    word.iter().map(|&on| nfa.symbol_name(on).parse().unwrap()).collect()
}

fn placed(automaton: &Large, set: &Set) -> BTreeSet<StateId> {
    set.iter().map(|&state| StateId::new(automaton.places[state])).collect()
}

#[test]
fn a_large_table_has_the_same_rows_however_its_sets_are_kept() {
    let reached = RefCell::new(BTreeSet::new());
    let cases = (large(14..20, SIZES), prop::sample::select(&[1, 7, 1000][..]));
    let outcome = TestRunner::new(seeded(48)).run(&cases, |(automaton, slice)| {
        let nfa = automaton.build();
        let mut table = Subsets::new(&nfa, EmptySet::Row, Budget::states(MOST_ROWS));
        while !table.is_complete() && table.fill(table.filled() + slice).is_ok() {}
        let rows =
            explore(automaton.start(), &automaton.symbols, MOST_ROWS, |set, on| automaton.next(set, on));
        prop_assert_eq!(table.rows(), rows.len());
        for (row, (set, word)) in rows.iter().enumerate() {
            prop_assert_eq!(BTreeSet::from_iter(table.members(row)), placed(&automaton, set));
            prop_assert_eq!(&numbers(&nfa, &table.shortest_word(row)), word);
            for (column, symbols) in table.columns().iter().enumerate() {
                let Some(target) = table.target(row, column) else { continue };
                for on in numbers(&nfa, symbols) {
                    prop_assert_eq!(&rows[target].0, &automaton.next(set, on));
                }
            }
        }
        reached.borrow_mut().insert((automaton.size, table.is_dense()));
        Ok(())
    });
    outcome.unwrap();
    let wanted = SIZES.iter().map(|&size| (size, size <= 512)).collect();
    assert!(reached.borrow().is_superset(&wanted), "only {reached:?} were reached");
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn each_search_alone_and_both_together_find_the_first_witnesses([first, second] in alike(2..12, SIZES)) {
        let expected = witnesses([&first, &second], MOST_ROWS);
        prop_assume!(expected.is_some());
        let first = first.build();
        let second = second.build();
        let budget = Budget::default();
        let rows = Rows::new(&first, &second, budget);
        let by_antichains = [0, 1].map(|side| {
            let mut search = Inclusion::new(rows.table.moves(), &rows.sides[side], &rows.sides[1 - side], budget);
            loop {
                match search.step() {
                    Progress::Searching => {}
                    Progress::Found(word) => break Ok(Some(word.iter().map(|&column| rows.table.columns()[column][0]).collect())),
                    Progress::Included => break Ok(None),
                    Progress::OverBudget => panic!("over the budget"),
                }
            }
        });
        let (by_rows, by_both) = (Comparison::by_rows(&first, &second, budget), Comparison::new(&first, &second, budget));
        for found in [by_antichains, by_rows.witnesses(), by_both.witnesses()] {
            prop_assert_eq!(&Some(found.map(|word| word.unwrap().map(|word| numbers(by_both.alphabet(), &word)))), &expected);
        }
        prop_assert_eq!(by_both.rows(), by_rows.rows());
        prop_assert_eq!(by_both.sets(by_rows.rows() - 1), by_rows.sets(by_rows.rows() - 1));
    }
}

/// The words over {0, 1} whose n-th symbol from the end is 1.
fn nth_from_the_end(n: usize) -> Nfa {
    let mut builder = NfaBuilder::default();
    let states: Vec<_> = (0..=n).map(|state| builder.state(&state.to_string(), state == n)).collect();
    for name in ["0", "1"] {
        let on = Some(builder.symbol(name));
        builder.edge(states[0], on, states[0]);
        states.windows(2).skip(usize::from(name == "0")).for_each(|pair| builder.edge(pair[0], on, pair[1]));
    }
    builder.build(states[0])
}

#[test]
fn a_blow_up_is_compared_within_a_budget_that_its_rows_exceed() {
    let (budget, [long, longer]) = (Budget::states(5000), [40, 41].map(nth_from_the_end));
    assert_eq!(Comparison::new(&long, &long, budget).witnesses(), [Ok(None), Ok(None)]);
    assert_eq!(Comparison::by_rows(&long, &long, budget).witnesses()[0], Err(OverBudget::States(5000)));
    let different = Comparison::new(&long, &longer, budget);
    let words = different.witnesses().map(|word| numbers(different.alphabet(), &word.unwrap().unwrap()));
    assert_eq!(words, [39, 40].map(|zeros| [vec![1], vec![0; zeros]].concat()));
}

#[test]
fn the_rows_answer_where_antichains_grow_long() {
    let cycle = |states: usize| {
        let mut builder = NfaBuilder::default();
        let on = Some(builder.symbol("0"));
        for state in 0..states {
            let from = builder.state(&state.to_string(), true);
            builder.edge(from, on, StateId::new((state + 1) % states));
        }
        builder.build(StateId::new(0))
    };
    let (one, many) = (cycle(1), cycle(50_000));
    assert_eq!(Comparison::new(&one, &many, Budget::states(50_000)).witnesses(), [Ok(None), Ok(None)]);
    assert_eq!(
        Comparison::new(&one, &many, Budget::states(2000)).witnesses()[0],
        Err(OverBudget::States(2000))
    );
}
