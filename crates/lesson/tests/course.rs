//! Right values that are easy to get wrong, on the course's own examples.

mod common;

use finita_core::Budget;
use finita_diagram::Tone;
use finita_document::{Document, Link, examples, fa};
use finita_lesson::{Block, Figure, Frame, Lesson};
use finita_text::Lang;
use std::cell::Cell;

fn open(link: &str) -> Box<dyn Lesson> {
    open_on(&Document::default(), link)
}

fn open_on(document: &Document, link: &str) -> Box<dyn Lesson> {
    common::open_link(&Link::parse(link), document, Lang::EN)
}

fn last(lesson: &dyn Lesson) -> Frame {
    lesson.frame(lesson.last_step(), None)
}

fn said(frame: &Frame) -> String {
    let conclusion = frame.outcome.iter().map(|outcome| &outcome.text);
    frame
        .formulas
        .iter()
        .chain([&frame.sentence])
        .chain(conclusion)
        .map(ToString::to_string)
        .collect::<Vec<_>>()
        .join(" ¦ ")
}

fn figure(frame: &Frame, pane: usize) -> &Figure {
    let Block::Figure(figure) = &frame.panes[pane].blocks[0] else { panic!("no figure") };
    figure
}

fn cells(frame: &Frame) -> Vec<Vec<String>> {
    let mut blocks = frame.panes[1].blocks.iter();
    let table =
        blocks.find_map(|block| if let Block::Table(table) = block { Some(table) } else { None }).unwrap();
    (0..table.rows)
        .map(|row| (table.row)(row).cells.iter().map(|cell| cell.text.to_string()).collect())
        .collect()
}

#[test]
fn an_edge_that_will_share_an_epsilon_move_is_there_before_it() {
    let frame = open("example=even-zeros&view=star").frame(0, None);
    let figure = figure(&frame, 0);
    let mark = &figure.marks.edges
        [figure.scene().edges.iter().position(|edge| (edge.from, edge.to) == (0, 0)).unwrap()];
    assert_eq!((mark.tone, mark.text.as_ref().map(|runs| runs[0].text.as_str())), (Tone::Plain, Some("1")));
}

fn claiming(size: usize, state: usize, claim: &str) -> Document {
    fa::read(&format!("{}claim: {state}, {claim}", fa::write(&examples::nth_from_end(size)))).unwrap()
}

#[test]
fn a_claim_is_decided_on_the_states_that_lead_to_it() {
    let lesson = open_on(&claiming(22, 0, "(0|1)*"), "view=claims");
    assert_eq!(cells(&last(&*lesson))[0], ["0", "ε, 0, 1, 00, …", "✓"]);
}

#[test]
fn a_claim_is_decided_though_its_dfa_is_over_the_budget() {
    let frame = last(&*open_on(&claiming(22, 22, &format!("Σ*1{}", "Σ".repeat(21))), "view=claims"));
    assert_eq!(cells(&frame)[22][2], "✓");
}

#[test]
fn a_claim_that_is_over_the_budget_is_unknown() {
    // It is true, but it follows each 0 as well as each 1, so that no set of its states holds another.
    let claim = format!("Σ*(1{rest}|0{rest}1{rest})", rest = "Σ".repeat(21));
    let frame = last(&*open_on(&claiming(22, 22, &claim), "view=claims"));
    assert_eq!((cells(&frame)[22][2].as_str(), frame.outcome.as_ref().unwrap().tone), ("?", Tone::Plain));
    assert!(said(&frame).contains("Not decided"), "{}", said(&frame));
}

#[test]
fn every_claim_is_checked_however_many_there_are() {
    let lines: String = (0..45)
        .map(|state| format!("{state} -> {}: a\nclaim: {state}, ε{}\n", state + 1, "a".repeat(state)))
        .collect();
    let lesson = open_on(&fa::read(&format!("start: 0\n{lines}claim: 45, a")).unwrap(), "view=claims");
    assert_eq!(last(&*lesson).outcome.unwrap().text.to_string(), "1 of 46 checks fails.");
}

#[test]
fn practice_reads_its_own_notation() {
    let document = fa::read("start: \"{1,3}\"\n\"{1,3}\" -> \"{1,3}\": 0, 1").unwrap();
    let question = open_on(&document, "view=product&second=example:contains-11").questions(1).remove(0);
    for answer in ["({1,3},s0)", "( {1, 3} , s0 )", "{1,3} s0", "\"{1,3}\", s0"] {
        assert!(question.check(answer).is_ok(), "{answer}");
    }
    assert!(question.check("({1,3},s1)").is_err());
}

#[test]
fn a_product_asks_with_the_function_that_it_shows() {
    let lesson = open("example=ends-in-0&view=product&second=example:even-zeros");
    assert_eq!(lesson.questions(1)[0].formula.to_string(), "δ′((n,even), 0) = ?");
    assert!(lesson.frame(1, None).formulas[0].to_string().starts_with("δ′((n,even), 0) = "));
}

#[test]
fn a_dfa_is_in_a_state() {
    let frame = last(&*open("example=even-even&view=run&word=0110"));
    assert_eq!(frame.formulas[0].to_string(), "δ̂(q0, 0110) = δ(q1, 0) = q0");
    assert_eq!(cells(&frame)[4], ["0110", "q0"]);
    let incomplete = last(&*open("example=just-one&view=run&word=10"));
    assert_eq!(incomplete.formulas[0].to_string(), "δ̂(q0, 10) = δ(q1, 0) is undefined");
    assert!(![frame, incomplete].iter().any(|frame| said(frame).contains("active")));
}

#[test]
fn a_dfa_with_an_unreachable_state_was_not_minimal() {
    let lesson = open("text=start:p\naccept:q\np->q:a\nq->p:a\nlost->p:a&view=minimize");
    assert_eq!(last(&*lesson).outcome.unwrap().text.to_string(), "From 3 states to 2.");
}

#[test]
fn the_powerset_ends_with_as_many_states_as_it_counts() {
    let frame = last(&*open("example=three-state-epsilon&view=powerset"));
    let drawn = figure(&frame, 2).marks.states.iter().filter(|mark| mark.tone != Tone::Hidden).count();
    assert_eq!(
        (frame.formulas[0].to_string(), frame.panes[2].note.to_string(), drawn),
        ("|Q′| = 6".into(), "6 states".into(), 6)
    );
}

#[test]
fn sentences_keep_their_conditions() {
    assert!(
        said(&open("example=even-zeros&view=to-regex").frame(4, None))
            .contains("none enters s and none leaves f")
    );
    assert!(
        said(&last(&*open("example=three-state-epsilon&view=unroll&word=a&from=front")))
            .contains("only ε-moves")
    );
}

#[test]
fn new_names_and_signs_are_not_ones_in_use() {
    let lesson = open("example=six-state-epsilon&view=subsets&names=letters");
    assert_eq!(cells(&last(&*lesson))[1], ["H = {B,C,D,E}", "J", "K"]);
    assert_eq!(lesson.result().unwrap().states[0].name, "G");
    assert!(
        said(&last(&*open("example=six-state-epsilon&view=closure&states=E")))
            .starts_with("CL({E}) = {B,C,D,E}")
    );
}

#[test]
fn sets_that_are_written_alike_stay_apart() {
    let lesson = open("text=start:p\np->a,b:0\np->\"a,b\":1\naccept:a&view=complement");
    let frame = last(&*lesson);
    let drawn: Vec<String> = figure(&frame, 2).scene().nodes.iter().map(|node| node.name.clone()).collect();
    assert_eq!(cells(&frame).into_iter().map(|row| row[0].clone()).collect::<Vec<_>>(), drawn);
    let question = open("text=start:p\np->a,b:0\np->\"a,b\":1&view=run&word=0").questions(1).remove(0);
    assert!(question.check("{a,b}").is_ok() && question.check("\"a,b\"").is_err());
}

#[test]
fn minimizing_determinizes_once() {
    thread_local!(static PASSES: Cell<usize> = const { Cell::new(0) });
    let budget =
        Budget::default().reporting(|states| PASSES.set(PASSES.get() + usize::from(states == 1 << 14)));
    let (view, subject) = common::follow(
        &Link::parse("example=nth-from-end&n=15&view=minimize"),
        &Document::default(),
        Lang::EN,
    );
    let lesson = view.open(&subject, budget).unwrap_or_else(|reason| panic!("{reason}"));
    assert_eq!((lesson.result().unwrap().states.len(), PASSES.get()), (1 << 15, 1));
}
