mod common;

use finita_core::{Nfa, NfaBuilder, StateId, Symbol};
use finita_document::{Document, Link, examples, fa};
use finita_lesson::{Attempt, Diagnosis, Form, Lesson, ask, diagnose};
use finita_text::{Lang, Notation};
use proptest::{collection::vec, option, prelude::*, test_runner::RngSeed};
use std::collections::BTreeSet;

type Edges = Vec<(usize, Option<usize>, usize)>;
type Set = BTreeSet<usize>;

fn reach(edges: &Edges, set: &Set, on: Option<usize>) -> Set {
    edges.iter().filter(|edge| set.contains(&edge.0) && edge.1 == on).map(|edge| edge.2).collect()
}

fn close(edges: &Edges, set: Set) -> Set {
    (0..5).fold(set, |set, _| &set | &reach(edges, &set, None))
}

fn build(edges: &Edges) -> (Nfa, [Symbol; 2]) {
    let mut builder = NfaBuilder::default();
    let states = ["0", "1", "2", "3", "4"].map(|name| builder.state(name, false));
    let symbols = ["a", "b"].map(|name| builder.symbol(name));
    edges.iter().for_each(|&(from, on, to)| builder.edge(states[from], on.map(|on| symbols[on]), states[to]));
    (builder.build(states[0]), symbols)
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn every_wrong_set_gets_a_true_diagnosis_and_the_right_one_none(
        edges in vec((0..5usize, option::weighted(0.7, 0..2usize), 0..5usize), 0..14),
        from in prop::collection::btree_set(0..5usize, 0..4),
        on in option::of(0..2usize),
    ) {
        let (nfa, symbols) = build(&edges);
        let set = |states: &Set| nfa.set(states.iter().copied().map(StateId::new));
        let seed = if on.is_some() { reach(&edges, &from, on) } else { from.clone() };
        let right = close(&edges, seed.clone());
        for given in (0..32).map(|mask| (0..5).filter(|state| mask >> state & 1 == 1).collect::<Set>()) {
            let lacks = |state: StateId| right.contains(&state.index()) && !given.contains(&state.index());
            let by_epsilon = |p: StateId, q: StateId| lacks(q) && given.contains(&p.index()) && edges.contains(&(p.index(), None, q.index()));
            let diagnosis = diagnose(&nfa, &set(&from), on.map(|on| symbols[on]), &set(&given));
            let is_true = match diagnosis {
                None => given == right,
                Some(Diagnosis::NotClosedAfter(p, q)) => on.is_some() && given == seed && by_epsilon(p, q),
                Some(Diagnosis::OtherSymbol(other)) => given != right && given == close(&edges, reach(&edges, &from, Some(other.index()))),
                Some(Diagnosis::LacksOwn(q)) => on.is_none() && lacks(q) && from.contains(&q.index()),
                Some(Diagnosis::LacksByEdge(p, q)) => lacks(q) && from.contains(&p.index()) && on.is_some() && edges.contains(&(p.index(), on, q.index())),
                Some(Diagnosis::LacksByEpsilon(p, q)) => by_epsilon(p, q),
                Some(Diagnosis::Extra(q)) => given.contains(&q.index()) && !right.contains(&q.index()),
            };
            prop_assert!(is_true, "{:?} for {:?}", diagnosis, given);
        }
    }
}

fn open(link: &str) -> Box<dyn Lesson> {
    common::open_link(&Link::parse(link), &Document::default(), Lang::EN)
}

#[test]
fn the_last_hint_is_an_answer_that_passes() {
    for link in [
        "example=three-state-epsilon&view=subsets&by=cell",
        "example=six-state-epsilon&view=closure",
        "example=six-state-epsilon&view=run&word=011",
        "example=ends-in-0&view=product",
        "example=chessboard&view=minimize",
        "example=has-00-not-11&view=to-regex&union=plus&epsilon=lambda",
    ] {
        let lesson = open(link);
        let questions: Vec<_> = (0..=lesson.last_step())
            .flat_map(|step| lesson.questions(step).into_iter().map(move |question| (step, question)))
            .collect();
        assert!(questions.len() > 1, "{link}");
        for (step, question) in questions {
            let hint = question.hints().pop().unwrap().to_string();
            let answer = hint.strip_prefix("The answer is ").unwrap().split('.').next().unwrap();
            assert!(question.check(answer).is_ok(), "{link}: {hint}");
            let other = if question.form() == Form::YesNo {
                if answer == "yes" { "no" } else { "yes" }
            } else {
                "zz"
            };
            assert!(!question.check(other).unwrap_err().text.is_empty());
            assert_eq!(
                ask(&*lesson, step, Attempt { question: &question, typed: answer, mistake: None }).sentence,
                question.prompt
            );
        }
    }
}

#[test]
fn mistakes_are_told_in_words() {
    let told = |link, step, answer| open(link).questions(step)[0].check(answer).unwrap_err().text.to_string();
    assert_eq!(
        told("example=chessboard&view=subsets&by=cell", 4, "9 1 3"),
        "No b-edge from 2 or 4 leads to 9."
    );
    assert_eq!(
        told("example=three-state-epsilon&view=subsets&by=cell", 1, "{1}"),
        "You took the ε-closure before moving, but not after. 3 is missing: 1 reaches it by ε."
    );
    assert_eq!(
        told("example=even-zeros&view=to-regex", 6, "1|00"),
        "It misses 010, which goes round the removed state’s loop."
    );
}

#[test]
fn a_courses_notation_reaches_formulas_and_sentences() {
    let formula = |notation: &str, view: &str| {
        open(&format!("example=three-state-epsilon&view={view}&{notation}")).frame(1, None).formulas[0]
            .to_string()
    };
    assert!(formula("notation=hopcroft", "subsets").starts_with("δD({1,3}, a) = ECLOSE("));
    assert!(formula("notation=other", "subsets").starts_with("Δ({1,3}, a) = [δ(1, a)"));
    assert!(formula("notation=sipser", "run&word=a").starts_with("δ*(1, a) = E("));
    assert_eq!(
        open("example=even-zeros&view=to-regex&union=bar").frame(9, None).formulas[0].to_string(),
        "R = (1 | 01*0)*"
    );
    let lang = Lang::ES.with(Notation::of(&Link::parse("epsilon=lambda&acronyms=english")).unwrap());
    assert_eq!([lang.view_closure(), lang.view_subsets()], ["Clausura λ", "NFA → DFA"]);
}

#[test]
fn a_seed_names_the_same_automaton_for_good() {
    assert_eq!(fa::write_without_layout(&examples::random(2, 7)), include_str!("frozen/random-2-7.fa"));
    for (level, seed) in examples::LEVELS.flat_map(|level| (0..30).map(move |seed| (level, seed))) {
        assert_eq!(examples::random(level, seed).to_nfa().unwrap().has_epsilon(), level > 1);
    }
}

#[test]
fn each_built_in_exercise_means_what_it_says() {
    let count = |word: &str, c| word.matches(c).count();
    let rules: [&dyn Fn(&str) -> bool; 12] = [
        &|word| word.starts_with('1'),
        &|word| word.len() % 2 == 1,
        &|word| word.ends_with("01"),
        &|word| !word.contains("aa"),
        &|word| u32::from_str_radix(word, 2).unwrap_or(0) % 3 == 0,
        &|word| count(word, 'a') % 2 == 0 && count(word, 'b') % 2 == 1,
        &|word| word.ends_with('0') && !word.contains("11"),
        &|word| !word.contains("aba"),
        &|word| word.chars().rev().nth(2) == Some('a'),
        &|word| word.as_bytes().is_sorted(),
        &|word| word.len() % 2 == 0 || word.len() % 3 == 0,
        &|word| is_made_of(word, &["ab", "aba"]),
    ];
    for (name, rule) in examples::exercises().zip(rules) {
        let sheet = Lang::PT.exercise(name).unwrap();
        assert_eq!(fa::read(&fa::write(&sheet)).unwrap(), sheet);
        let (exercise, mut words) = (sheet.exercise.as_ref().unwrap(), vec![String::new()]);
        assert!(
            !exercise.task.is_empty()
                && (!exercise.must_be_dfa || exercise.most_states == Some(exercise.key().states().len())),
            "{name}"
        );
        for at in 0..130 {
            let word = words[at].clone();
            assert_eq!(
                finita_document::Word::read(&word, &exercise.key()).unwrap().is_accepted(&exercise.key()),
                rule(&word),
                "{name}: {word}"
            );
            words.extend(exercise.alphabet().iter().map(|symbol| format!("{word}{symbol}")));
        }
    }
}

fn is_made_of(word: &str, pieces: &[&str]) -> bool {
    word.is_empty()
        || pieces.iter().any(|piece| word.strip_prefix(piece).is_some_and(|rest| is_made_of(rest, pieces)))
}

/// Whether each text is taken for the answer to the first question from a step on.
fn takes<const N: usize>(link: &str, step: usize, typed: [&str; N]) -> [bool; N] {
    let lesson = open(link);
    let question = (step..=lesson.last_step()).flat_map(|step| lesson.questions(step)).next().expect(link);
    typed.map(|text| question.check(text).is_ok())
}

#[test]
fn a_set_may_be_written_in_any_way_that_leaves_no_doubt() {
    let closure = "example=six-state-epsilon&view=closure&states=E";
    assert_eq!(
        takes(closure, 1, ["BCDE", "{B,C} ∪ {D, E}", r"$\{B,C\} \cup \{D,E\} \cup \emptyset$", "BCD"]),
        [true, true, true, false]
    );
    let nowhere = "text=start:p%0Aq->q:a%0Aq->none,q:a&view=run&word=a";
    assert_eq!(takes(nowhere, 1, ["∅", "{}", "Ø", "φ", "phi", r"\emptyset", "-", "0", "empty"]), [true; 9]);
    assert_eq!(takes(nowhere, 1, ["none", "p"]), [false; 2]);
    let ambiguous = "text=start:1%0A1->1,2:a%0A12->12:a&view=run&word=a";
    assert_eq!(takes(ambiguous, 1, ["1 2", "21", "12"]), [true, true, false]);
}

#[test]
fn an_expression_is_read_over_the_alphabet() {
    let lesson = "text=start:p%0Aaccept:p%0Ap->p:a,b&view=to-regex";
    assert_eq!(
        takes(lesson, 6, ["(a U b)*", "{a,b}*", r"\Sigma^{*}", "eps U (a/b).(a u b)*", "a U b"]),
        [true, true, true, true, false]
    );
}
