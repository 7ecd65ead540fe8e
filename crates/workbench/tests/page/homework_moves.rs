//! Anything that a person may do with a worksheet, drawn at random.

use crate::moves::{Move, one_of};
use finita_marking::Ask;
use finita_notebook::{Notebook, Supply, WORKSHEETS};
use finita_workbench::*;
use proptest::prelude::*;

const SAMPLE: &str = "# Sheet
```finita ask=dfa expr=(a|b)*a
```
```finita ask=subsets example=three-state-epsilon
```
```finita ask=minimize method=partition example=contains-11
```
```finita ask=product level=1
```
```finita ask=to-regex check=off example=even-zeros
```
```finita ask=run word=ab example=three-state-epsilon
```
```finita ask=words expr=a*b
```";
const PAPER: &str = r#"{"finita-answers": 1, "worksheet": "Sheet", "student": "Eva", "answers": {
    "1": {"drawing": "start: p\naccept: p\np -> p: a, ε"}, "2": {"tables": [{"headings": ["b"], "rows": [{"cells": ["1", "2", "3"]}]}, {}]},
    "3": {"drawn": true, "drawing": "p ->"}, "6": {"tables": [{"rows": [{"cells": []}]}]}, "7": 0}}"#;

pub(crate) fn links() -> Vec<String> {
    let own = Notebook::link_to(SAMPLE);
    let fixed = ["#notebook=operations-worksheet&block=3&answer=1", "#example=ends-in-0&view=product"]
        .map(String::from);
    (1..=8).map(|block| format!("{own}&block={block}&answer=1")).chain(fixed).collect()
}

fn text() -> impl Strategy<Value = String> {
    one_of([
        "",
        "1",
        "{1,3}",
        "A",
        "(p,q)",
        "×",
        "yes",
        "{",
        "a*b",
        "{s0,s1} {s2}",
        "start: p\np -> p: a",
        "x,a,b\n->A,A,B\n*B,B,A",
    ])
    .prop_map(String::from)
}

fn file(name: &str, text: &str) -> File {
    File { name: name.to_owned(), bytes: Ok(text.into()) }
}

fn answering() -> impl Strategy<Value = Answering> {
    use Answering::*;
    let cursor = || (0..4usize, prop::option::of(0..3usize)).prop_map(|(row, column)| Cursor { row, column });
    let of_row =
        [TableEdit::ToggleStart as fn(usize) -> TableEdit, TableEdit::ToggleAccepting, TableEdit::RemoveRow];
    prop_oneof![
        6 => one_of([Check, Check, Hint, Why, Select(1), ShowTable(0), ShowTable(1), Draw(true), Draw(false), Table(TableEdit::AddRow), Table(TableEdit::Undo)]),
        1 => one_of([CheckMyTable, Return, Leave, HandIn]),
        2 => (0..9usize).prop_map(Open),
        4 => (cursor(), text()).prop_map(|(cursor, text)| Table(TableEdit::Write(cursor, text))),
        1 => cursor().prop_map(|cursor| Table(TableEdit::Point(cursor))),
        1 => (one_of(of_row), 0..3usize).prop_map(|(edit, row)| Table(edit(row))),
        3 => (one_of([Name as fn(String) -> Answering, Paste, Paste, Expression, Working]), text()).prop_map(|(message, text)| message(text)),
    ]
}

fn grading() -> impl Strategy<Value = Grading> {
    use Grading::*;
    let class = vec![
        file("eva.answers.json", PAPER),
        file("bo/1.fa", "start: p"),
        file("bo/2.csv", "x,a,b\n->A,A,A"),
    ];
    prop_oneof![
        one_of([
            Open,
            Open,
            Open,
            Close,
            Cancel,
            Clear,
            Reading(1, 2),
            Show(Sheet::Mistakes),
            Download,
            ChangeMark("0.5".to_owned())
        ]),
        one_of([class, vec![file("class.zip", "PK")]]).prop_map(Take),
        (0..3usize, 0..8usize).prop_map(|(student, column)| Review { student, column }),
        one_of([ShowMistake(0), ShowMistake(9), MistakeOn, MistakeBack]),
    ]
}

fn setting() -> impl Strategy<Value = Writing> {
    let edit = prop_oneof![
        one_of(Ask::ALL).prop_map(FormEdit::Ask),
        one_of([Supply::Text, Supply::Example, Supply::Personal]).prop_map(FormEdit::Supply),
        (one_of(["expr", "name", "points", "states", "second", "word"]), text())
            .prop_map(|(name, value)| FormEdit::Set(name, value)),
        text().prop_map(FormEdit::Body),
        one_of([FormEdit::Save, FormEdit::Draw]),
    ];
    prop_oneof![
        1 => Just(Writing::NewWorksheet),
        2 => (0..8usize, 0..2usize).prop_map(|(first, count)| Writing::EditQuestion(first..first + count)),
        8 => edit.prop_map(Writing::Form),
    ]
}

pub(crate) fn any_move() -> impl Strategy<Value = Move> {
    prop_oneof![
        20 => answering().prop_map(Move::Answer),
        5 => grading().prop_map(Move::Grade),
        4 => setting().prop_map(Move::Write),
        1 => Just(Move::Open(Opening::File(file("eva.answers.json", PAPER)))),
        1 => one_of(WORKSHEETS).prop_map(|class| Move::Read(Notebooks::OpenClass(class))),
        2 => one_of(links()).prop_map(Move::Follow),
    ]
}
