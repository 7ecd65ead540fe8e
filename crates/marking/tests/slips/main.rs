//! Slips are planted in tables, and just those must be found.

mod naive;
mod student;

use finita_core::Budget;
use finita_document::fa;
use finita_marking::table::{Row, Slot, Table};
use finita_marking::{Answer, Ask, Demand, Matter, Outcome, Points, Question, Verdict};
use naive::{Dice, Naive, SYMBOLS, Set, found, judge_text, question, words};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use std::collections::BTreeSet;
use student::{Naming, Rules, Worked, work};

fn subsets(nfa: &Naive, naming: Naming, most: usize, dice: &mut Dice) -> (Worked, Verdict) {
    let rules = Rules {
        start: nfa.closure(&[0].into()),
        next: &|set, on| nfa.step(set, on),
        accepts: &|set: &Set| !set.is_disjoint(&nfa.accepting),
        slipped: &|set, dice| nfa.slipped(set, dice),
        written: &|set| nfa.written(set),
    };
    let worked = work(&rules, naming, most, dice);
    let verdict = judge_text(&question(Ask::Subsets, "", &nfa.matter()), &worked.text);
    (worked, verdict)
}

fn judge_tables(question: &Question, tables: Vec<Table>) -> Verdict {
    question.judge(&Answer { tables, ..Answer::default() }, Demand::Everything, Budget::default())
}

fn table(rows: impl IntoIterator<Item = Vec<String>>) -> Table {
    Table {
        headings: Vec::new(),
        rows: rows.into_iter().map(|cells| Row { cells, ..Row::default() }).collect(),
    }
}

/// The table of the classes that are left when the pairs that are apart are kept apart, in any order.
fn merged(dfa: &Naive, is_apart: impl Fn(usize, usize) -> bool, dice: &mut Dice) -> Table {
    let class = |state: usize| -> Set {
        (0..dfa.size)
            .filter(|&other| other == state || !is_apart(state.min(other), state.max(other)))
            .collect()
    };
    let classes: BTreeSet<Set> = (0..dfa.size).map(class).collect();
    let row = |own: &Set| {
        let member = *own.first().unwrap();
        let cells = (0..2).map(|on| dfa.written(&class(dfa.next(member, on)))).collect();
        Row {
            is_start: own.contains(&0),
            accepts: dfa.accepting.contains(&member),
            name: dfa.written(own),
            cells,
        }
    };
    let mut rows: Vec<Row> = classes.iter().map(row).collect();
    dice.shuffle(&mut rows);
    Table { headings: SYMBOLS.map(String::from).into(), rows }
}

fn differ(dfa: &Naive, p: usize, q: usize, longest: usize) -> bool {
    words(longest).any(|word| dfa.accepts_from(p, &word) != dfa.accepts_from(q, &word))
}

proptest! {
    #![proptest_config(Config { rng_seed: RngSeed::Fixed(15), failure_persistence: None, cases: Config::default().cases.max(600), ..Config::default() })]

    #[test]
    fn a_shuffled_subset_table_has_just_the_slips_that_were_planted(seed: u64) {
        let dice = &mut Dice(seed);
        let (nfa, naming) = (Naive::nfa(dice), [Naming::Sets, Naming::Both][dice.below(2)]);
        let (worked, verdict) = subsets(&nfa, naming, 4, dice);
        prop_assert_eq!(found(&verdict), worked.slips.clone(), "\n{}\n{}", nfa.text(), worked.text);
        prop_assert_eq!(verdict.earned == Points::ONE, worked.slips.is_empty());
        prop_assert_eq!(verdict.outcome == Outcome::Right, worked.slips.is_empty());
    }

    /// With no sets, another slip may explain the table as well, and a slip may even give the right table's shape.
    #[test]
    fn with_names_alone_one_slip_is_one_fault_at_most(seed: u64) {
        let dice = &mut Dice(seed);
        let nfa = Naive::nfa(dice);
        let (worked, verdict) = subsets(&nfa, Naming::NamesAlone, 1, dice);
        prop_assert!(found(&verdict).len() <= worked.slips.len(), "{:?} for {:?}\n{}\n{}", found(&verdict), worked.slips, nfa.text(), worked.text);
        if verdict.outcome == Outcome::Right {
            let dfa = finita_document::open(worked.text.as_bytes(), Default::default()).unwrap().document.to_nfa().unwrap();
            for word in words(6) {
                let symbols: Vec<_> = word.iter().map(|&on| dfa.find_symbol(SYMBOLS[on]).unwrap()).collect();
                prop_assert_eq!(dfa.accepts(&symbols), nfa.accepts_from(0, &word), "\n{}\n{}", nfa.text(), worked.text);
            }
        }
    }

    #[test]
    fn so_has_a_product(seed: u64) {
        let dice = &mut Dice(seed);
        let (first, second) = (Naive::dfa(dice, "p", 2), Naive::dfa(dice, "r", 3));
        let (name, accepts): (_, fn(bool, bool) -> bool) = [("union", (|p, q| p || q) as fn(bool, bool) -> bool), ("difference", |p, q| p && !q)][dice.below(2)];
        let rules = Rules {
            start: (0, 0),
            next: &|&(p, q), on| (first.next(p, on), second.next(q, on)),
            accepts: &|(p, q)| accepts(first.accepting.contains(p), second.accepting.contains(q)),
            slipped: &|&(p, q), dice| if dice.one_in(2) { (1 - p, q) } else { (p, (q + 1) % 3) },
            written: &|&(p, q)| format!("({},{})", first.name(p), second.name(q)),
        };
        let worked = work(&rules, [Naming::Sets, Naming::Both][dice.below(2)], 3, dice);
        let both = Matter::Two([&first, &second].map(|dfa| fa::read(&dfa.text()).unwrap()).into());
        let verdict = judge_text(&question(Ask::Product, &format!("op={name}"), &both), &worked.text);
        prop_assert_eq!(found(&verdict), worked.slips, "\n{}", worked.text);
    }

    #[test]
    fn so_has_a_run(seed: u64) {
        let dice = &mut Dice(seed);
        let (nfa, word) = (Naive::nfa(dice), (0..4).map(|_| dice.below(2)).collect::<Vec<_>>());
        let spelled = |read: usize| word[..read].iter().map(|&on| SYMBOLS[on]).collect::<String>();
        let (mut own, mut truly, mut cells, mut slips) = (Set::from([0]), Set::from([0]), Vec::new(), Vec::new());
        for read in 0..=word.len() {
            let step = |set: &Set| if read == 0 { nfa.closure(set) } else { nfa.step(set, word[read - 1]) };
            (own, truly) = (step(&own), step(&truly));
            let slipped = nfa.slipped(&own, dice);
            // A slip that undoes an earlier one gives what is right.
            if dice.one_in(4) && slipped != truly {
                own = slipped;
                slips.push(format!("Cell {}", if read == 0 { "ε".to_owned() } else { spelled(read) }));
            }
            cells.push(vec![nfa.written(&own)]);
        }
        cells.push(vec![if own.is_disjoint(&nfa.accepting) { Slot::NO } else { Slot::YES }.to_owned()]);
        slips.sort();
        let question = question(Ask::Run, &format!("word={}", spelled(4)), &nfa.matter());
        prop_assert_eq!(found(&judge_tables(&question, vec![table(cells)])), slips);
    }

    /// The student works each closure out from those of the states that its ε-edges lead to.
    #[test]
    fn a_slip_in_one_closure_is_not_marked_in_those_that_use_it(seed: u64) {
        let dice = &mut Dice(seed);
        let mut nfa = Naive::nfa(dice);
        nfa.edges.extend((0..nfa.size).map(|_| (dice.below(nfa.size), None, dice.below(nfa.size))).collect::<Vec<_>>());
        nfa.edges.retain(|edge| edge.1.is_some() || edge.0 < edge.2);
        let (slip, mut closures) = (dice.below(nfa.size), vec![Set::new(); nfa.size]);
        for state in (0..nfa.size).rev() {
            let own = nfa.targets(&[state].into(), None).iter().fold(Set::from([state]), |own, &to| &own | &closures[to]);
            closures[state] = if state == slip { nfa.slipped(&own, dice) } else { own };
        }
        let mut lines: Vec<String> = (0..nfa.size).map(|state| format!("E({}) = {}\n", nfa.name(state), nfa.written(&closures[state]))).collect();
        dice.shuffle(&mut lines);
        let verdict = judge_text(&question(Ask::Closure, "", &nfa.matter()), &lines.concat());
        prop_assert_eq!(found(&verdict), [format!("Cell E({})", nfa.name(slip))]);
    }

    /// One pair is crossed, or left out, against the rule, and table filling goes on from there.
    #[test]
    fn a_slip_in_table_filling_is_one_fault(seed: u64) {
        let dice = &mut Dice(seed);
        let size = 3 + dice.below(3);
        let dfa = Naive::dfa(dice, "q", size);
        let pairs: Vec<(usize, usize)> = (0..size).flat_map(|q| (0..q).map(move |p| (p, q))).collect();
        let slip = dice.one_in(2).then(|| pairs[dice.below(pairs.len())]);
        let mut crossed: BTreeSet<(usize, usize)> = slip.filter(|&(p, q)| !differ(&dfa, p, q, size)).into_iter().collect();
        for &(p, q) in pairs.iter().cycle().take(pairs.len() * pairs.len()).filter(|pair| Some(**pair) != slip) {
            let leads_to_cross = (0..2).map(|on| (dfa.next(p, on), dfa.next(q, on))).any(|(p, q)| crossed.contains(&(p.min(q), p.max(q))));
            if differ(&dfa, p, q, 0) || leads_to_cross {
                crossed.insert((p, q));
            }
        }
        let cross = |p: usize, q: usize| if crossed.contains(&(p, q)) { Slot::CROSS } else { "" }.to_owned();
        let working = table((1..size).map(|q| (0..q).map(|p| cross(p, q)).collect()));
        prop_assume!(!working.is_blank());
        let result = merged(&dfa, |p, q| differ(&dfa, p, q, size), dice);
        let verdict = judge_tables(&question(Ask::Minimize, "", &dfa.matter()), vec![working, result]);
        prop_assert_eq!(found(&verdict).len(), usize::from(slip.is_some()), "{:?} for {:?}\n{}", found(&verdict), slip, dfa.text());
        // Of crosses that only lead to each other, any may have been the first.
        if let Some((p, q)) = slip.filter(|pair| !crossed.contains(pair) && differ(&dfa, pair.0, pair.1, 0)) {
            prop_assert_eq!(found(&verdict), [format!("Cell {}, {}", dfa.name(p), dfa.name(q))]);
        }
    }

    /// The student stops refining too soon, and merges what is then still together.
    #[test]
    fn a_result_that_follows_from_the_rounds_is_not_marked_again(seed: u64) {
        let dice = &mut Dice(seed);
        let (dfa, rounds) = (Naive::dfa(dice, "q", 5), 1 + dice.below(4));
        let blocks = |round: usize, dice: &mut Dice| merged(&dfa, |p, q| differ(&dfa, p, q, round), dice);
        let names = |table: Table| vec![table.rows.iter().map(|row| row.name.as_str()).collect::<Vec<_>>().join(" ")];
        let working = table((0..rounds).map(|round| names(blocks(round, dice))).collect::<Vec<_>>());
        let is_early = blocks(rounds - 1, dice).rows.len() < blocks(5, dice).rows.len();
        let verdict = judge_tables(&question(Ask::Minimize, "method=partition", &dfa.matter()), vec![working, blocks(rounds - 1, dice)]);
        prop_assert_eq!(found(&verdict), Vec::from_iter(is_early.then_some("Whole Partition refinement")), "\n{}", dfa.text());
    }

    #[test]
    fn a_wrong_cell_of_a_minimal_dfa_is_found(seed: u64) {
        let dice = &mut Dice(seed);
        let dfa = Naive::dfa(dice, "q", 6);
        let mut result = merged(&dfa, |p, q| differ(&dfa, p, q, 6), dice);
        let (row, on, other) = (dice.below(result.rows.len()), dice.below(2), result.rows[dice.below(result.rows.len())].name.clone());
        let slips = Vec::from_iter((result.rows[row].cells[on] != other).then(|| format!("Cell {}, {}", result.rows[row].name, SYMBOLS[on])));
        result.rows[row].cells[on] = other;
        let answer = Answer { tables: vec![Table::default(), result], ..Answer::default() };
        let verdict = question(Ask::Minimize, "", &dfa.matter()).judge(&answer, Demand::WhatIsThere, Budget::default());
        prop_assert_eq!(found(&verdict), slips, "\n{}{:?}", dfa.text(), answer);
    }

    #[test]
    fn every_model_answer_earns_all_and_a_blank_one_nothing(seed: u64) {
        let dice = &mut Dice(seed);
        let nfa = Naive::nfa(dice);
        let both = Matter::Two([nfa.text(), Naive::dfa(dice, "r", 2).text()].map(|text| fa::read(&text).unwrap()).into());
        let kinds = [(Ask::Words, "count=3"), (Ask::Closure, ""), (Ask::Run, "word=abba"), (Ask::Subsets, ""), (Ask::Minimize, ""), (Ask::Minimize, "method=partition")];
        let products = ["", "pairs=all"].map(|settings| question(Ask::Product, settings, &both));
        for question in kinds.map(|(ask, settings)| question(ask, settings, &nfa.matter())).iter().chain(&products) {
            let verdict = judge_tables(question, question.construction().unwrap().model());
            prop_assert_eq!((found(&verdict), verdict.earned), (Vec::new(), Points::ONE), "{:?}\n{}", question.ask, nfa.text());
            prop_assert_eq!(judge_tables(question, Vec::new()).earned, Points::NONE);
        }
    }

    /// Whatever one or two changes spoil, the hints find one or two that mend it, and those do.
    #[test]
    fn a_spoiled_design_is_mended(seed: u64) {
        let dice = &mut Dice(seed);
        let (size, changes) = (2 + dice.below(3), 1 + dice.below(2));
        let (ask, key) = if dice.one_in(2) { (Ask::Dfa, Naive::dfa(dice, "q", size)) } else { (Ask::Nfa, Naive::nfa(dice)) };
        let mut spoiled = key.clone();
        for _ in 0..changes {
            let edge = *key.edges.iter().nth(dice.below(key.edges.len())).unwrap();
            match dice.below(3) {
                0 => spoiled.accepting = key.slipped(&spoiled.accepting, dice),
                1 => _ = spoiled.edges.remove(&edge),
                _ => spoiled.edges.extend(spoiled.edges.clone().take(&edge).map(|_| (edge.0, edge.1, (edge.2 + 1) % key.size))),
            }
            if ask == Ask::Dfa && spoiled.targets(&[edge.0].into(), edge.1).len() > 1 {
                spoiled.edges.remove(&edge);
            }
        }
        let question = question(ask, "", &key.matter());
        prop_assume!(judge_text(&question, &spoiled.text()).outcome == Outcome::Wrong);
        let (mended, made) = question.design().unwrap().mended(&fa::read(&spoiled.text()).unwrap(), Budget::default()).unwrap();
        prop_assert!(made.len() <= changes);
        let label = |label: &finita_document::Label| label.symbol().map(|symbol| usize::from(symbol == "b"));
        let edges = mended.edges.iter().flat_map(|edge| edge.labels.iter().map(|own| (edge.from, label(own), edge.to))).collect();
        let own = Naive { edges, accepting: (0..key.size).filter(|&state| mended.states[state].accepting).collect(), ..key.clone() };
        prop_assert!(words(7).all(|word| own.accepts_from(mended.start.unwrap(), &word) == key.accepts_from(0, &word)));
        prop_assert!(ask == Ask::Nfa || (0..size).all(|state| (0..2).all(|on| own.step(&[state].into(), on).len() <= 1)));
    }
}
