//! Definitions and proofs: the reference that each construction's pages are held against.

use crate::evaluating::{Values, World, expression, members, split, word};
use crate::naive::{EPSILON, Machine, Picture, Set, braces, one, primed, words};
use crate::pages::Reference;
use crate::random::{self, letters, machine, regex, seeded};
use crate::seen::{figures, open_unchecked, packed, picture};
use finita_document::Document;
use finita_lesson::{Target, View, pose};
use finita_text::Lang;
use proptest::prelude::*;

/// An automaton whose names and symbols can be told apart in a formula.
fn plain(most_states: usize, first: usize) -> impl Strategy<Value = Machine> {
    let has_letters =
        |machine: &Machine| machine.symbols.iter().all(|symbol| ["a", "b", "c"].contains(&symbol.as_str()));
    machine(most_states).prop_filter("letters", has_letters).prop_map(move |machine| {
        machine.renamed(|name| {
            (first + machine.order.iter().position(|other| other == name).unwrap()).to_string()
        })
    })
}

fn values(machine: &Machine) -> Values {
    if machine.is_deterministic() { Values::States } else { Values::Sets }
}

fn accepting(machine: &Machine, states: Set) -> Machine {
    Machine { picture: Picture { accepting: states, ..machine.picture.clone() }, ..machine.clone() }
}

fn all_subsets(machine: &Machine) -> Vec<Set> {
    let subset = |bits: usize| {
        machine
            .order
            .iter()
            .enumerate()
            .filter(|(index, _)| bits >> index & 1 == 1)
            .map(|pair| pair.1.clone())
            .collect()
    };
    (0..1 << machine.order.len()).map(subset).collect()
}

fn listed(text: &str) -> Vec<&str> {
    split(text.trim_end_matches(", among others"), &[", "]).0
}

/// The textbook's union, concatenation, star or reversal. The operands share no name.
fn operated(view: &str, first: &Machine, second: &Machine) -> Machine {
    let mut whole =
        Machine { symbols: Machine::widened([first, second])[0].symbols.clone(), ..Machine::default() };
    let operands = if matches!(view, "union" | "concat") { vec![first, second] } else { vec![first] };
    if view != "concat" {
        whole.add("s", view == "star");
    }
    for operand in &operands {
        operand.order.iter().for_each(|state| whole.add(state, false));
        for (from, label, to) in &operand.picture.edges {
            if view == "reverse" {
                whole.picture.join(to, label, from)
            } else {
                whole.picture.join(from, label, to)
            }
        }
    }
    let (ends, last) = (&first.picture.accepting, operands[operands.len() - 1]);
    let joins: Vec<(String, String)> = match view {
        "union" => operands.iter().map(|operand| ("s".into(), operand.start())).collect(),
        "concat" => ends.iter().map(|end| (end.clone(), second.start())).collect(),
        "star" => ends.iter().cloned().chain(["s".into()]).map(|end| (end, first.start())).collect(),
        _ => ends.iter().map(|end| ("s".into(), end.clone())).collect(),
    };
    joins.iter().for_each(|(from, to)| whole.picture.join(from, EPSILON, to));
    whole.picture.accepting.extend(match view {
        "union" => ends | &second.picture.accepting,
        "reverse" => one(&first.start()),
        _ => last.picture.accepting.clone(),
    });
    if view == "concat" {
        whole.picture.starts = first.picture.starts.clone();
    }
    whole
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn what_an_automaton_is_and_accepts(machine in plain(4, 1), letters in letters()) {
        let world = World::of(&machine, values(&machine)).with_delta("N", &machine, Values::Sets).with_language("N", &machine);
        Reference::of(world, &[&machine]).check("run", &machine.document(), &[], &letters);
        let lesson = open_unchecked("tree", &machine.document(), &[("page", "proof")]);
        let reference = Reference::of(World::of(&machine, Values::Sets), &[&machine]);
        (0..=lesson.last_step()).for_each(|step| reference.check_frame(&lesson.frame(step, None), false));
    }

    #[test]
    fn what_a_gnfa_is_and_accepts(labels in proptest::collection::vec(regex(), 4), letters in letters()) {
        let edges = [("p", "p"), ("p", "q"), ("q", "p"), ("q", "q")];
        let lines: String = edges.iter().zip(&labels).map(|((from, to), label)| format!("{from} -> {to}: {label}\n")).collect();
        let document = finita_document::fa::read(&format!("kind: gnfa\nalphabet: a, b\nstart: p\naccept: q\n{lines}")).unwrap();
        let mut nfa = Machine { symbols: document.symbols(), ..Machine::default() };
        nfa.add("p", false);
        nfa.add("q", true);
        for (index, ((from, to), label)) in edges.iter().zip(&labels).enumerate() {
            let part = Machine::from_regex(label, &nfa.symbols).0.renamed(|name| format!("{index}.{name}"));
            nfa.picture.edges.extend(part.picture.edges.clone());
            nfa.picture.join(from, EPSILON, &part.start());
            part.picture.accepting.iter().for_each(|end| nfa.picture.join(end, EPSILON, to));
        }
        let own = |_: &World, lead: &str, text: &str| {
            let written = |((from, to), label): (&(&str, &str), _)| format!("R({from}, {to}) = {label}");
            let is_labels = lead == "Transitions" && !text.contains('…');
            checked(is_labels, || text == edges.iter().zip(&labels).take(2).map(written).collect::<Vec<_>>().join(", ")) || lead == "Transitions"
        };
        let world = World::of(&nfa, Values::Sets).with_language("N", &nfa);
        Reference { own: &own, ..Reference::of(world, &[]) }.check("run", &document, &[], &letters);
    }

    #[test]
    fn closures(machine in plain(5, 1), chosen in 1..32usize) {
        let seed = all_subsets(&machine).swap_remove(chosen % (1 << machine.order.len()));
        let (mut world, mut round) = (World::of(&machine, Values::Sets).with("X", braces(&seed)), seed.clone());
        for number in 0..7 {
            world = world.with(&format!("X{number}"), braces(&round));
            round = &round | &machine.reach(&round, EPSILON);
        }
        Reference::of(world, &[&machine]).check("closure", &machine.document(), &[("states", &braces(&seed))], &[]);
    }

    #[test]
    fn subsets(machine in plain(4, 1), letters in letters()) {
        let reachable: Vec<Set> = machine.subsets().into_iter().map(|row| row.0).collect();
        let closed = all_subsets(&machine).into_iter().filter(|set| machine.close(set) == *set).collect();
        for (view, rows, sets) in [("subsets", "", reachable), ("powerset", "all", all_subsets(&machine)), ("powerset", "closed", closed)] {
            let dfa = machine.on_sets(&sets, |row| braces(&sets[row]));
            let world = World::of(&machine, Values::Sets).with_delta("′", &dfa, Values::States).with_language("N", &machine);
            let world = world.with_language("D", &dfa).with("q0′", dfa.start()).with("F′", braces(&dfa.picture.accepting));
            let own = |_: &World, lead: &str, text: &str| {
                let count = format!("{} of the {} subsets", sets.len(), 1 << machine.order.len());
                let are_accepting = || listed(text).iter().all(|set| dfa.picture.accepting.contains(*set));
                checked(text.ends_with("subsets"), || text == count) || checked(lead == "Accepting" && !text.starts_with('F'), are_accepting)
            };
            Reference { own: &own, ..Reference::of(world, &[&machine, &dfa]) }.check(view, &machine.document(), &[("rows", rows)], &letters);
        }
    }

    #[test]
    fn removing_epsilon(machine in plain(4, 1), letters in letters()) {
        let mut free = accepting(&machine, machine.order.iter().filter(|state| machine.holds_accepting(&machine.close(&one(state)))).cloned().collect());
        free.picture.edges.clear();
        for (state, symbol) in machine.order.iter().flat_map(|state| machine.symbols.iter().map(move |symbol| (state, symbol))) {
            machine.run_from(&one(state), std::slice::from_ref(symbol)).iter().for_each(|to| free.picture.join(state, symbol, to));
        }
        let world = World::of(&machine, Values::Sets).with_delta("′", &free, Values::Sets).with_language("M′", &free);
        Reference::of(world.with("F′", braces(&free.picture.accepting)), &[&machine, &free]).check("remove-epsilon", &machine.document(), &[], &letters);
    }

    #[test]
    fn completing(machine in plain(4, 1), letters in letters()) {
        let whole = machine.completed();
        let world = World::of(&machine, values(&machine)).with_language("M′", &whole).with("t", primed("X", &machine.picture.states));
        Reference::of(world, &[&machine, &whole]).check("complete", &machine.document(), &[], &letters);
    }

    #[test]
    fn complements(machine in plain(3, 1), letters in letters()) {
        let dfa = if machine.is_deterministic() { machine.completed() } else { machine.determinized() };
        let swapped = accepting(&dfa, &dfa.picture.states - &dfa.picture.accepting);
        let world = World::of(&dfa, Values::States).with_language("M′", &swapped).with_language("given", &machine);
        let own = |_: &World, lead: &str, text: &str| {
            let sets = machine.subsets().into_iter().map(|row| row.0);
            let is_shown_by = |set: Set| if lead == "Why complete" { set.is_empty() } else { machine.holds_accepting(&set) && !set.is_subset(&machine.picture.accepting) };
            checked(text.ends_with("has no such word"), || !sets.into_iter().any(is_shown_by))
        };
        Reference { own: &own, ..Reference::of(world, &[&machine, &dfa]) }.check("complement", &machine.document(), &[], &letters);
    }

    #[test]
    fn products(first in plain(3, 1), second in plain(2, 5), letters in letters()) {
        let factors = Machine::widened([&first, &second]).map(|factor| factor.prepared(&factor.free_letters()));
        let pairs: Vec<[&String; 2]> = factors[0].order.iter().flat_map(|p| factors[1].order.iter().map(move |q| [p, q])).collect();
        prop_assume!(pairs.len() <= 16);
        let name = |[p, q]: [&String; 2]| format!("({p},{q})");
        let mut product = Machine { symbols: factors[0].symbols.clone(), ..Machine::default() };
        for &[p, q] in &pairs {
            product.add(&name([p, q]), false);
            factors[0].symbols.iter().for_each(|on| product.picture.join(&name([p, q]), on, &name([&factors[0].target(p, on), &factors[1].target(q, on)])));
        }
        product.picture.starts = one(&name([&factors[0].start(), &factors[1].start()]));
        let mut world = World::of(&product, Values::States).with_delta("′", &product, Values::States).with("q0′", product.start());
        for (side, [mark, language, set]) in [["1", "M1", "F1"], ["2", "M2", "F2"]].into_iter().enumerate() {
            let factor = &factors[side];
            world = world.with_delta(mark, factor, Values::States).with_language(language, factor).with(set, braces(&factor.picture.accepting));
        }
        let own = |world: &World, lead: &str, text: &str| {
            let rule = match lead {
                "Intersection" => |[p, q]: [bool; 2]| p && q,
                "Union" => |[p, q]: [bool; 2]| p || q,
                "Difference" => |[p, q]: [bool; 2]| p && !q,
                "Symmetric difference" => |[p, q]: [bool; 2]| p != q,
                _ => {
                    let [p, q] = factors.each_ref().map(|factor| factor.order.len());
                    return checked(lead == "States", || text == format!("{p} × {q} = {}, of which {} can be reached", p * q, product.reachable().order.len()));
                }
            };
            let chosen = pairs.iter().filter(|pair| rule([0, 1].map(|side| factors[side].picture.accepting.contains(pair[side]))));
            let machine = accepting(&product, chosen.map(|pair| name(*pair)).collect());
            let mut world = world.clone().with("F′", braces(&machine.picture.accepting)).with_language("M", &machine);
            text.split(", so ").filter(|formula| !formula.contains('…')).for_each(|formula| world.check(formula));
            true
        };
        let settings = [("second", &*packed(&second)), ("op", "symmetric")];
        Reference { own: &own, ..Reference::of(world, &[&factors[0], &factors[1], &product]) }.check("product", &first.document(), &settings, &letters);
    }

    #[test]
    fn designs(machine in plain(3, 1), letters in letters()) {
        let dfa = machine.prepared(&machine.free_letters());
        let own = |_: &World, _: &str, text: &str| {
            let Some((condition, examples)) = text.split_once(" has ").filter(|_| text.starts_with("C(")) else { return false };
            checked(true, || listed(examples).iter().all(|example| condition == format!("C({})", dfa.run(&word(example)).first().unwrap())))
        };
        let world = World::of(&dfa, Values::States).with_language("L", &dfa);
        Reference { own: &own, ..Reference::of(world, &[&dfa]) }.check("claims", &machine.document(), &[], &letters);
    }

    #[test]
    fn minimal_dfas(machine in plain(3, 1), letters in letters()) {
        let dfa = machine.reachable().prepared(&machine.free_letters());
        let world = World::of(&dfa, Values::States);
        let classes = dfa.renamed(|state| braces(&world.class(state)));
        let minimal = dfa.renamed(|state| if world.class(state).len() == 1 { state.to_owned() } else { braces(&world.class(state)) });
        let blocks = |text: &str| text.split(" | ").map(members).collect::<std::collections::BTreeSet<Set>>();
        let after_round = |round: usize| {
            let verdicts = |state: &str| words(&dfa.symbols, round).iter().map(|word| dfa.holds_accepting(&dfa.run_from(&one(state), word))).collect::<Vec<_>>();
            dfa.order.iter().map(|p| dfa.order.iter().filter(|q| verdicts(p) == verdicts(q)).cloned().collect()).collect()
        };
        let own = |world: &World, lead: &str, text: &str| match lead {
            "States" => checked(true, || blocks(text) == classes.picture.states.iter().map(|class| members(class)).collect()),
            "No merging" => checked(true, || text.contains(&format!("at least {} state", classes.picture.states.len()))),
            "A word for each" => {
                let class = |named: &&str| world.class(dfa.run(&word(named.split(" = ").last().unwrap())).first().unwrap());
                checked(true, || listed(text).iter().map(class).collect::<std::collections::BTreeSet<_>>().len() == listed(text).len())
            }
            "The rounds end" => {
                let round: usize = text.split(' ').nth(1).unwrap().parse().unwrap();
                checked(true, || after_round(round) == after_round(round - 1))
            }
            "Finding the classes" => {
                let (round, shown) = text.strip_prefix("round ").unwrap().split_once(" gives ").unwrap();
                checked(true, || blocks(shown) == after_round(round.parse().unwrap()))
            }
            _ => checked(text == "no two states are equivalent", || classes.picture.states.len() == dfa.order.len()),
        };
        let world = world.clone().with_delta("′", &classes, Values::States);
        Reference { own: &own, ..Reference::of(world, &[&dfa, &minimal]) }.check("minimize", &machine.document(), &[], &letters);
    }

    #[test]
    fn regular_operations(first in plain(3, 1), second in plain(3, 5), letters in letters()) {
        for (view, language) in [("union", "L(M1) ∪ L(M2)"), ("concat", "L(M1) ∘ L(M2)"), ("star", "L(M1)*"), ("reverse", "L(M1)^R")] {
            let second = if matches!(view, "union" | "concat") { &second } else { &first };
            let whole = operated(view, &first, second);
            let mut world = World::of(&whole, Values::Sets).with_language(language, &whole);
            for (operand, [name, start, set]) in [(&first, ["M1", "i1", "F1"]), (second, ["M2", "i2", "F2"])] {
                world = world.with("i", whole.start()).with_language(name, operand).with(start, operand.start()).with(set, braces(&operand.picture.accepting));
            }
            let mut given = first.clone();
            given.picture.states.extend(second.order.clone());
            given.picture.edges.extend(second.picture.edges.clone());
            let shortcut = accepting(&whole, &whole.picture.accepting | &one(&first.start()));
            let own = |_: &World, _: &str, text: &str| checked(text.contains("no harm"), || shortcut.exceeds(&whole).is_none());
            Reference { own: &own, ..Reference::of(world, &[&whole, &given]) }.check(view, &first.document(), &[("second", &packed(second))], &letters);
        }
    }

    #[test]
    fn expressions_to_nfas(regex in regex(), letters in letters()) {
        let symbols = if regex.has_any() { vec!["a".to_owned(), "b".to_owned()] } else { Vec::new() };
        let nfa = Machine::from_regex(&regex, &symbols).0;
        let own = |_: &World, _: &str, text: &str| {
            let Some((part, ends)) = text.split_once(" starts in ").filter(|_| !text.contains('…')) else { return false };
            let (start, ends) = ends.split_once(" and accepts in ").unwrap();
            let (alone, first) = (expression(part, &nfa.symbols), start.parse::<usize>().unwrap());
            let shifted = alone.renamed(|name| (name.parse::<usize>().unwrap() + first - alone.start().parse::<usize>().unwrap()).to_string());
            checked(true, || shifted.picture.accepting == members(ends) && shifted.picture.edges.is_subset(&nfa.picture.edges))
        };
        let settings = [("expr", &*format!("{regex:#}")), ("alphabet", "a, b")];
        Reference { own: &own, ..Reference::of(World::of(&nfa, Values::Sets), &[]) }.check("from-regex", &Document::default(), &settings, &letters);
    }

    #[test]
    fn state_elimination(machine in plain(3, 1), letters in letters()) {
        for (page, typed) in [("definition", String::new()), ("proof", String::new()), ("proof", random::word(&machine, &letters).concat())] {
            let lesson = open_unchecked("to-regex", &machine.document(), &[("page", page), ("word", &typed)]);
            for frame in (0..=lesson.last_step()).map(|step| lesson.frame(step, None)) {
                let shown: Vec<Picture> = figures(&frame).into_iter().map(picture).collect();
                let own = |_: &World, _: &str, text: &str| check_labels(&machine, &shown, text);
                Reference { own: &own, ..Reference::of(World::of(&machine, Values::Sets), &[]) }.check_frame(&frame, false);
            }
        }
    }

    #[test]
    fn comparisons(first in plain(3, 1), second in plain(3, 5), letters in letters()) {
        let [wide, _] = Machine::widened([&first, &second]);
        let kept: Vec<String> = first.beside(&second).iter().map(|row| if row.1.is_empty() { EPSILON.to_owned() } else { row.1.concat() }).collect();
        let own = |_: &World, lead: &str, text: &str| {
            checked(lead == "The search", || text.starts_with(&format!("{} word", kept.len())) && kept.starts_with(&Vec::from_iter(listed(text.split_once(": ").unwrap().1).into_iter().map(String::from))))
        };
        let world = World::of(&wide, Values::Sets).with_language("M1", &first).with_language("M2", &second);
        Reference { own: &own, ..Reference::of(world, &[&first, &second]) }.check("compare", &first.document(), &[("second", &packed(&second))], &letters);
    }

    #[test]
    fn sizes_of_languages(machine in plain(4, 1)) {
        let everything = expression("Σ*", &machine.symbols);
        let world = World::of(&machine, values(&machine)).with_language("L", &machine).with("n", machine.order.len().to_string());
        let own = |world: &World, lead: &str, text: &str| {
            let is_useful = |state: &&String| machine.reachable().order.contains(state) && words(&machine.symbols, 4).iter().any(|word| machine.holds_accepting(&machine.run_from(&one(state), word)));
            let pumps = || {
                let [x, y, z] = [0, 1, 2].map(|index| word(listed(text)[index].split(" = ").last().unwrap()));
                !y.is_empty() && (0..4).all(|times| machine.accepts(&[x.clone(), vec![y.clone(); times].concat(), z.clone()].concat()))
            };
            checked(lead == "Useful", || members(text) == machine.order.iter().filter(is_useful).cloned().collect())
                || checked(text.starts_with("x = "), pumps)
                || checked(text == "there is no such cycle", || world.is_finite())
                || checked(text == "L = Σ*", || everything.exceeds(&machine).is_none())
        };
        Reference { own: &own, ..Reference::of(world, &[&machine]) }.check("language", &machine.document(), &[], &[]);
    }

    /// Names that look like sets or markup, and symbols of several letters, cannot be read back; but every page opens on
    /// them, can be pointed at and posed, and is true to its figures when it is staged.
    #[test]
    fn every_page_opens_on_awkward_names(machine in machine(3), letters in letters()) {
        let typed = random::word(&machine, &letters).join(if machine.symbols.contains(&"go".to_owned()) { " " } else { "" });
        for (view, page) in View::all().filter(|view| view.needs_document()).flat_map(|view| [(view, "definition"), (view, "proof")]) {
            let lesson = open_unchecked(view.name(), &machine.document(), &[("page", page), ("word", if page == "proof" { &typed } else { "" })]);
            for step in 0..=lesson.last_step() {
                let script = lesson.frame(step, Some(Target::Row(step % 5))).script.unwrap();
                assert!(script.lines[script.lit].is_revealed && script.lines[script.current].step <= step);
                assert!(pose(&*lesson, step, Lang::EN).script.is_some());
            }
            if letters.len() == 4 {
                crate::staged::check(&*lesson);
            }
        }
    }
}

/// Whether a check applies. If it does, it must hold.
#[track_caller]
fn checked(applies: bool, holds: impl FnOnce() -> bool) -> bool {
    assert!(!applies || holds());
    applies
}

/// What the pages of state elimination say of labels and sizes is what a diagram shows, and the last label is right.
fn check_labels(machine: &Machine, shown: &[Picture], text: &str) -> bool {
    let same = |first: &str, second: &str| {
        let [first, second] = [first, second].map(|text| expression(text, &machine.symbols));
        first.exceeds(&second).or(second.exceeds(&first)).is_none()
    };
    if let Some(size) = text.strip_prefix("k = ") {
        let size: usize = size.split([' ', ',']).next().unwrap().parse().unwrap();
        assert!(shown.iter().any(|picture| picture.states.len() == size), "{text}");
    }
    let Some(first) = text.find("R(").or(text.find("R′(")).filter(|_| !text.contains('…')) else {
        return text.starts_with("R1");
    };
    for equation in listed(&text[first..]) {
        let sides: Vec<&str> = equation.split(" = ").collect();
        let (from, to) = sides[0].split_once('(').unwrap().1.trim_end_matches(')').split_once(", ").unwrap();
        let label = &shown[0]
            .edges
            .iter()
            .find(|edge| edge.0 == from && edge.2 == to)
            .map_or("∅".to_owned(), |edge| edge.1.clone());
        assert!(label.contains('…') || sides[1..].iter().all(|side| same(side, label)), "{equation}");
        let answer = expression(sides[sides.len() - 1], &machine.symbols);
        assert!(shown[0].states.len() > 2 || answer.exceeds(machine).or(machine.exceeds(&answer)).is_none());
    }
    true
}
