//! Whose a file is, what it answers, and what it earns.

use finita_gradebook::{Book, Pile, Run, budget};
use finita_marking::Outcome;
use finita_notebook::Notebook;
use finita_text::Lang;
use std::io::{Cursor, Read, Write};
use zip::{ZipArchive, ZipWriter, write::SimpleFileOptions};

const WORKSHEET: &str = "# Sheet
```finita ask=dfa name=q1 points=2 expr=(0|1)*1
```
```finita ask=nfa name=q8b expr=0*
```
```finita ask=expression name=b points=0.5 expr=1*
```
```finita ask=dfa name=q11
001 1
01 0
```
";
const ENDS_IN_1: &str = "start: p\naccept: q\np -> p: 0\np -> q: 1\nq -> p: 0\nq -> q: 1";
const ZEROS: &str = "start: p\naccept: p\np -> p: 0";
const NOTHING: &str = "start: p\np -> p: 0, 1";

fn zip(files: &[(&str, &[u8])]) -> Vec<u8> {
    let mut writer = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in files {
        writer.start_file(*name, SimpleFileOptions::default()).unwrap();
        writer.write_all(bytes).unwrap();
    }
    writer.finish().unwrap().into_inner()
}

fn marked(pile: Pile) -> Book {
    Run::new(&Notebook::read(WORKSHEET, Lang::EN), pile, budget()).unwrap().finish()
}

fn of_folder(files: &[(&str, &str)]) -> Book {
    let mut pile = Pile::new(Lang::EN);
    for (path, text) in files {
        let bytes = text.as_bytes().to_vec();
        pile.add_file(path, || Ok(bytes));
    }
    marked(pile)
}

fn of_zip(files: &[(&str, &[u8])]) -> Book {
    let mut pile = Pile::new(Lang::EN);
    pile.add_zip(zip(files)).unwrap();
    marked(pile)
}

fn rows(book: &Book) -> Vec<String> {
    book.csv().lines().skip(1).map(String::from).collect()
}

fn leftovers(book: &Book) -> Vec<&str> {
    book.leftovers.iter().map(|leftover| leftover.file.as_str()).collect()
}

#[test]
fn a_loose_file_answers_the_longest_name_that_it_ends_with() {
    let book = of_folder(&[
        ("ana/list1_q08_b.fa", ZEROS),
        ("ana/deep/Q-01 (1).fa", ENDS_IN_1),
        ("ana/B.txt", "1*"),
        ("ana/q21.fa", ENDS_IN_1),
        ("ana/.DS_Store", ""),
        ("q1.fa", ENDS_IN_1),
    ]);
    assert_eq!(book.csv().lines().collect::<Vec<_>>(), ["student,q1,q8b,b,q11,total", "ana,2,1,0.5,0,3.5"]);
    assert_eq!(leftovers(&book), ["ana/q21.fa", "q1.fa"]);
}

#[test]
fn moodle_and_classroom_name_the_student() {
    let own = zip(&[("homework/q1.fa", ENDS_IN_1.as_bytes())]);
    let book = of_zip(&[
        ("Ana Lima_17_assignsubmission_file_/q1.fa", ENDS_IN_1.as_bytes()),
        ("Ana Lima_18_assignsubmission_file_/q8b.fa", ZEROS.as_bytes()),
        ("Bo_19_assignsubmission_file_/all.zip", &own),
        ("Cy_20_assignsubmission_file_q8b.fa", ZEROS.as_bytes()),
        ("Di Wu - q1.fa", ENDS_IN_1.as_bytes()),
        ("__MACOSX/Di Wu - q1.fa", b""),
    ]);
    assert_eq!(
        rows(&book),
        [
            "Ana Lima,2,0,0,0,2",
            "\"Ana Lima (2)\",0,1,0,0,1",
            "Bo,2,0,0,0,2",
            "Cy,0,1,0,0,1",
            "Di Wu,2,0,0,0,2"
        ]
    );
    assert_eq!(book.warnings(Lang::EN).len(), 2, "the namesakes are pointed out");
}

#[test]
fn a_compressed_folder_is_no_student() {
    let book = of_zip(&[("class/ana/q1.fa", ENDS_IN_1.as_bytes()), ("class/../bo/q8b.fa", ZEROS.as_bytes())]);
    assert_eq!(rows(&book), ["ana,2,0,0,0,2", "bo,0,1,0,0,1"]);
}

#[test]
fn a_handed_in_file_carries_its_name_and_its_own_ticks_count_for_nothing() {
    let paper = r#"{"finita-answers": 1, "worksheet": "Sheet", "student": "Eva", "answers": {
        "q1": {"drawing": "start: p", "solved": true}, "b": {"expression": "1*"}, "q8b": 7, "old": {"expression": "a"}}}"#;
    let book = of_folder(&[("anything.json", paper)]);
    assert_eq!(rows(&book), ["Eva,0,0,0.5,0,0.5"]);
    let outcomes: Vec<_> = book.students[0].cells.iter().map(|cell| cell.outcome).collect();
    assert_eq!(outcomes, [Outcome::Wrong, Outcome::Unreadable, Outcome::Right, Outcome::Blank]);
    assert!(book.leftovers[0].reason.contains("“old”"));
}

#[test]
fn an_unreadable_or_enormous_answer_costs_only_its_cell() {
    let edges: String = (1..30).map(|state| format!("{state} -> {}: 0, 1\n", state + 1)).collect();
    let blowing_up =
        format!("start: 0\naccept: 0\n0 -> 0: 0\n0 -> 1: 0\n{edges}").replace("0 -> 0: 0", "0 -> 0: 0, 1");
    let bomb = vec![b' '; 17_000_000];
    let book = of_zip(&[
        ("ana/q1.jff", b"<structure><type>fa"),
        ("ana/q8b.fa", ZEROS.as_bytes()),
        ("bo/q1.fa", &bomb),
        ("bo/b.txt", b"1*"),
        ("cy/q8b.fa", blowing_up.as_bytes()),
        ("cy/q1.fa", ENDS_IN_1.as_bytes()),
        ("di/broken.zip", b"PK nothing"),
    ]);
    assert_eq!(rows(&book), ["ana,0,1,0,0,1", "bo,0,0,0.5,0,0.5", "cy,2,0,0,0,2", "di,0,0,0,0,0"]);
    assert!(book.students[0].cells[0].needs_person());
    assert_eq!(book.students[1].cells[0].reasons, ["This file is over the limit of 16 MB."]);
    assert_eq!(book.leftovers[0].reason, "This is no zip, or it is damaged.");
}

#[test]
fn wrong_answers_are_grouped_by_language_with_the_commonest_first() {
    let also_zeros = "start: x\naccept: x, y\nx -> y: 0\ny -> x: 0\nx -> z: 1";
    let book = of_folder(&[
        ("a/q1.fa", NOTHING),
        ("b/q1.fa", ZEROS),
        ("c/q1.fa", ENDS_IN_1),
        ("d/q1.fa", also_zeros),
    ]);
    let groups: Vec<_> = book.groups(0).into_iter().map(|group| group.students).collect();
    assert_eq!(groups, [vec![1, 3], vec![0]]);
}

#[test]
fn a_list_of_words_is_a_key() {
    let right = "start: p\naccept: s\np -> q: 0\nq -> r: 0\nr -> s: 1";
    let book = of_folder(&[("a/q11.fa", right), ("b/q11.fa", ENDS_IN_1), ("c/q11.fa", NOTHING)]);
    let words: Vec<_> =
        book.students.iter().map(|student| student.cells[3].words.each_ref().map(Option::as_deref)).collect();
    assert_eq!(words, [[None, None], [Some("01"), None], [None, Some("001")]]);
}

#[test]
fn the_workbook_holds_words_and_names_as_text() {
    let bytes = of_folder(&[("=1+1/q11.fa", NOTHING)]).workbook(Lang::EN).unwrap();
    let mut workbook = ZipArchive::new(Cursor::new(bytes)).unwrap();
    let mut part = |name: &str| {
        let mut text = String::new();
        workbook.by_name(name).unwrap().read_to_string(&mut text).unwrap();
        text
    };
    let strings = part("xl/sharedStrings.xml");
    assert!(strings.contains("<t>001</t>") && strings.contains("<t>=1+1</t>"), "{strings}");
    assert!(!part("xl/worksheets/sheet1.xml").contains("<f>"));
}

#[test]
fn a_notebook_that_would_give_wrong_totals_is_refused() {
    let refusal = |text: &str| {
        Run::new(&Notebook::read(text, Lang::EN), Pile::new(Lang::EN), budget()).err().unwrap().to_string()
    };
    assert!(refusal("```finita ask=dfa check=off alphabet=a\n```").contains("has no key"));
    assert!(
        refusal("```finita ask=dfa expr=a\n```\n```finita ask=dfa points=x expr=a\n```")
            .starts_with("Line 3")
    );
}

#[test]
fn an_entry_that_was_damaged_costs_only_its_own_cell() {
    let mut bytes = zip(&[("ana/q1.fa", ENDS_IN_1.as_bytes()), ("ana/q8b.fa", ZEROS.as_bytes())]);
    let checksum = ZipArchive::new(Cursor::new(&bytes)).unwrap().by_index(0).unwrap().crc32().to_le_bytes();
    while let Some(place) = bytes.windows(4).position(|four| four == checksum) {
        bytes[place] ^= 1;
    }
    let mut pile = Pile::new(Lang::EN);
    pile.add_zip(bytes).unwrap();
    let outcomes: Vec<_> = marked(pile).students[0].cells[..2].iter().map(|cell| cell.outcome).collect();
    assert_eq!(outcomes, [Outcome::Unreadable, Outcome::Right]);
}

#[test]
fn the_same_answer_to_two_students_own_questions_is_two_mistakes() {
    let mut pile = Pile::new(Lang::EN);
    for student in ["ana", "bo"] {
        pile.add_file(&format!("{student}/1.fa"), || Ok("start: p".into()));
    }
    let notebook = Notebook::read("```finita ask=from-regex level=1\n```", Lang::EN);
    let book = Run::new(&notebook, pile, budget()).unwrap().finish();
    assert_eq!(book.groups(0).into_iter().map(|group| group.students).collect::<Vec<_>>(), [[0], [1]]);
}
