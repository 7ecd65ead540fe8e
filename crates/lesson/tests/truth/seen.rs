//! What a frame shows, read back as plain values; and what holds of every lesson.

use crate::common::open_link;
use crate::naive::{Machine, Picture, Set, braces, one, sorted};
use finita_diagram::{Marks, Scene, Tone, svg};
use finita_document::{Document, Link};
use finita_lesson::{Attempt, Block, Figure, Form, Frame, Lesson, Table, Target, ask};
use finita_text::Lang;
use std::rc::Rc;

/// Opens a lesson on a document, as a link with these settings does.
pub(crate) fn open_unchecked(view: &str, document: &Document, settings: &[(&str, &str)]) -> Box<dyn Lesson> {
    let mut link = Link::default();
    link.set("view", view);
    settings.iter().for_each(|(name, value)| link.set(name, value));
    open_link(&link, document, Lang::EN)
}

/// Opens a lesson on a document, and checks what holds of all lessons.
pub(crate) fn open(view: &str, document: &Document, settings: &[(&str, &str)]) -> Box<dyn Lesson> {
    let lesson = open_unchecked(view, document, settings);
    assert!(!lesson.has_more());
    for step in 0..=lesson.last_step() {
        check_counts(&lesson.frame(step, None));
        check_pointing(&*lesson, step);
        check_practice(&*lesson, step);
    }
    crate::staged::check(&*lesson);
    lesson
}

/// An automaton as the value of `second=`.
pub(crate) fn packed(machine: &Machine) -> String {
    format!("v1:{}", Link::of(&machine.document()).get("v1").unwrap())
}

/// Each frame, of which there must be this many.
#[track_caller]
pub(crate) fn frames(lesson: &dyn Lesson, count: usize) -> Vec<Frame> {
    assert_eq!(lesson.last_step() + 1, count, "the number of steps");
    (0..count).map(|step| lesson.frame(step, None)).collect()
}

/// A pane that says how many states it has shows that many.
fn check_counts(frame: &Frame) {
    assert!(!frame.sentence.is_empty() && !frame.formulas.is_empty());
    for pane in &frame.panes {
        let note = pane.note.to_string();
        let count = note
            .strip_suffix(" states")
            .or(note.strip_suffix(" state"))
            .and_then(|count| count.parse::<usize>().ok());
        if let (Some(count), Some(Block::Figure(figure))) = (count, pane.blocks.first()) {
            assert_eq!(picture(figure).states.len(), count, "the note of {}", pane.title);
        }
    }
}

/// Pointing at anything, even at what is not there, changes no drawing and makes no new scene, which would lose the zoom.
fn check_pointing(lesson: &dyn Lesson, step: usize) {
    let plain = lesson.frame(step, None);
    let near = [Target::Input(step % 3), Target::Row(step % 4), Target::Cell(step % 3, step % 2)];
    let stray =
        [Target::Input(60_000), Target::Row(60_000), Target::Cell(0, 60_000), Target::Cell(60_000, 0)];
    for target in near.into_iter().chain([stray[step % stray.len()]]) {
        let pointed = lesson.frame(step, Some(target));
        assert!(!pointed.sentence.is_empty());
        for (before, after) in figures(&plain).into_iter().zip(figures(&pointed)) {
            assert!(Rc::ptr_eq(before.scene(), after.scene()), "a new scene for {target:?} at step {step}");
            let (before, after) = (picture(before), picture(after));
            assert_eq!(
                (before.states, before.edges),
                (after.states, after.edges),
                "{target:?} at step {step}"
            );
        }
        lesson.choose(step, target);
    }
}

/// Practice accepts the answer that it would show, also with the spaces that a person puts after commas.
fn check_practice(lesson: &dyn Lesson, step: usize) {
    for question in lesson.questions(step) {
        let hint = question.hints().pop().unwrap().to_string();
        let answer = hint.strip_prefix("The answer is ").unwrap();
        let answer =
            if question.form() == Form::YesNo { answer.split('.').next() } else { answer.strip_suffix('.') }
                .unwrap();
        for typed in [answer.to_owned(), answer.replace(',', ", ")] {
            question
                .check(&typed)
                .unwrap_or_else(|mistake| panic!("{}: {typed}: {}", question.prompt, mistake.text));
        }
        let wrong = match answer {
            "yes" => "no",
            "no" => "yes",
            _ => "zz",
        };
        assert!(!question.check(wrong).unwrap_err().text.is_empty());
        assert_eq!(
            ask(lesson, step, Attempt { question: &question, typed: answer, mistake: None }).sentence,
            question.prompt
        );
    }
}

pub(crate) fn figures(frame: &Frame) -> Vec<&Figure> {
    let blocks = frame.panes.iter().flat_map(|pane| &pane.blocks);
    blocks.filter_map(|block| if let Block::Figure(figure) = block { Some(figure) } else { None }).collect()
}

pub(crate) fn pictures(frame: &Frame) -> Vec<Picture> {
    figures(frame).into_iter().map(picture).collect()
}

fn attribute<'a>(element: &'a svg::Element, name: &str) -> Option<&'a str> {
    element.attributes.iter().find(|pair| pair.0 == name).map(|pair| pair.1.as_str())
}

/// What is really drawn: it is read from the SVG.
pub(crate) fn picture(figure: &Figure) -> Picture {
    drawn(figure.scene(), &figure.marks)
}

pub(crate) fn drawn(scene: &Scene, marks: &Marks) -> Picture {
    let [_, edges, states, _] = svg::draw(scene, marks);
    let mut picture = Picture::default();
    for state in &states.children {
        let name = attribute(state, "data-state").unwrap();
        picture.states.insert(name.to_owned());
        if state.children.iter().any(|part| attribute(part, "class") == Some("ring")) {
            picture.accepting.insert(name.to_owned());
        }
    }
    for edge in &edges.children {
        let [Some(from), Some(to)] = ["data-from", "data-to"].map(|end| attribute(&edge.children[0], end))
        else {
            continue;
        };
        let label: String = edge.children[2].children.iter().map(|span| span.text.as_str()).collect();
        label.split(", ").for_each(|label| picture.join(from, label, to));
    }
    let own =
        scene.start.iter().map(|start| start.0).filter(|&start| marks.states[start].tone != Tone::Hidden);
    let starts = marks.starts.clone().unwrap_or_else(|| own.collect());
    picture.starts = starts.into_iter().map(|start| scene.nodes[start].name.clone()).collect();
    picture
}

/// The states that have one of these tones.
pub(crate) fn lit(figure: &Figure, tones: &[Tone]) -> Set {
    let states = figure.scene().nodes.iter().zip(&figure.marks.states);
    states.filter(|pair| tones.contains(&pair.1.tone)).map(|pair| pair.0.name.clone()).collect()
}

pub(crate) fn tables(frame: &Frame) -> Vec<&Table> {
    let blocks = frame.panes.iter().flat_map(|pane| &pane.blocks);
    blocks.filter_map(|block| if let Block::Table(table) = block { Some(table) } else { None }).collect()
}

/// A table's cells, with the marks before each row's first: → for the start, * for accepting, ~ for struck out.
pub(crate) fn rows(table: &Table) -> Vec<Vec<String>> {
    let line = |index| {
        let row = (table.row)(index);
        assert_eq!(row.cells.len(), table.head.len());
        let marks = [(row.is_struck, "~"), (row.is_start, "→"), (row.is_accepting, "*")];
        let mut cells: Vec<String> =
            row.cells.iter().map(|cell| cell.text.to_string().trim().to_owned()).collect();
        cells[0].insert_str(0, &marks.iter().filter(|mark| mark.0).map(|mark| mark.1).collect::<String>());
        cells
    };
    (0..table.rows).map(line).collect()
}

/// Checks a table with a column for each group of symbols: each row's heading, and its cell for every symbol.
#[track_caller]
pub(crate) fn check_transitions(
    table: &Table,
    symbols: &[String],
    headings: &[String],
    cell: impl Fn(usize, &str) -> String,
) {
    let columns: Vec<Vec<String>> =
        table.head[1..].iter().map(|head| head.to_string().split(' ').map(String::from).collect()).collect();
    assert_eq!(sorted(&columns.concat().into_iter().collect()), sorted(&symbols.iter().cloned().collect()));
    let rows = rows(table);
    assert_eq!(rows.iter().map(|row| row[0].clone()).collect::<Vec<_>>(), headings);
    for (index, row) in rows.iter().enumerate() {
        for (column, shown) in columns.iter().zip(&row[1..]) {
            column
                .iter()
                .for_each(|symbol| assert_eq!(*shown, cell(index, symbol), "{} on {symbol}", row[0]));
        }
    }
}

pub(crate) fn formulas(frame: &Frame) -> Vec<String> {
    frame.formulas.iter().map(ToString::to_string).collect()
}

pub(crate) fn conclusion(frame: &Frame) -> String {
    frame.outcome.as_ref().unwrap().text.to_string()
}

/// Checks each side of the equation by which a set moves on a symbol.
#[track_caller]
pub(crate) fn check_move(formula: &str, left: &str, machine: &Machine, from: &Set, symbol: &str) {
    let over_members =
        |term: &dyn Fn(&String) -> String| sorted(from).iter().map(term).collect::<Vec<_>>().join(" ∪ ");
    let true_sides = [
        over_members(&|state| format!("δ({state}, {symbol})")),
        over_members(&|state| braces(&machine.reach(&one(state), symbol))),
        braces(&machine.reach(from, symbol)),
    ]
    .map(|side| machine.closed(&side));
    let sides: Vec<&str> = formula.split(" = ").collect();
    assert_eq!([sides[0], sides[sides.len() - 1]], [left, &braces(&machine.next(from, symbol))]);
    assert!(sides[1..sides.len() - 1].iter().all(|side| true_sides.contains(&side.to_string())), "{formula}");
}

/// The lesson's last figure is this automaton, and so is the result that it gives.
#[track_caller]
pub(crate) fn check_result(lesson: &dyn Lesson, expected: &Picture) {
    assert_eq!(pictures(&lesson.frame(lesson.last_step(), None)).last(), Some(expected));
    assert_eq!(Machine::of(&lesson.result().unwrap()).picture, *expected);
}
