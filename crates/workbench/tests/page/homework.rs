//! Answering a worksheet, and marking a class.

use crate::browser::{Browser, Tab};
use finita_notebook::Notebook;
use finita_text::Lang;
use finita_workbench::*;

const SHEET: &str =
    "# Sheet\n```finita ask=dfa expr=a*\n```\n```finita ask=expression check=off expr=(ab)*bbb\n```\n";
const RIGHT: &str = "start: p\naccept: p\np -> p: a";

fn open(browser: &Browser, text: &str) -> Tab {
    let mut tab = browser.open(&Notebook::link_to(text).to_string());
    tab.settle();
    tab
}

fn progress(tab: &Tab) -> Vec<Progress> {
    tab.reader().notebook().questions().map(|(_, asked)| tab.reader().progress(asked)).collect()
}

#[test]
fn answers_are_there_after_a_reload_and_when_the_link_is_followed_again() {
    let browser = Browser::default();
    let mut tab = open(&browser, SHEET);
    tab.send(Answering::Open(1)).type_text(RIGHT).send(Answering::Check);
    assert_eq!(tab.reload().states(), ["p"]);
    assert_eq!(progress(&open(&browser, SHEET)), [Progress::Solved, Progress::Blank]);
    assert_eq!(browser.stored_documents(), [""; 0], "an answer is no document of the library");
    assert_eq!(progress(tab.type_text("start: p")), [Progress::Begun, Progress::Blank]);
}

#[test]
fn two_tabs_add_to_one_paper() {
    let browser = Browser::default();
    let mut first = open(&browser, SHEET);
    first.send(Answering::Open(1)).type_text(RIGHT);
    let mut second = open(&browser, SHEET);
    second.send(Answering::Open(2)).send(Answering::Expression("ab".to_owned()));
    assert_eq!(progress(first.hear_of_storage()), [Progress::Begun, Progress::Answered]);
    assert_eq!(browser.stored("finita:answers:").len(), 1);
}

#[test]
fn a_corrected_worksheet_keeps_the_answers_to_what_did_not_change() {
    let browser = Browser::default();
    open(&browser, SHEET)
        .send(Answering::Open(1))
        .type_text(RIGHT)
        .send(Answering::Open(2))
        .send(Answering::Expression("ab".to_owned()));
    let tab = open(&browser, &SHEET.replace("expr=a*", "expr=aa*"));
    assert_eq!(progress(&tab), [Progress::Blank, Progress::Answered]);
    assert!(tab.notice().contains("has changed"));
}

#[test]
fn a_worksheet_of_the_course_keeps_its_answers_in_another_language() {
    let mut tab = Browser::default().open("#notebook=designing-worksheet");
    let block = tab.settle().reader().notebook().questions().nth(1).unwrap().0;
    tab.send(Answering::Open(block)).type_text(RIGHT).send(PageMessage::ChooseLanguage(Lang::PT)).settle();
    assert_eq!(tab.states(), ["p"]);
    assert_eq!(tab.reload().settle().states(), ["p"]);
}

#[test]
fn neither_a_shared_link_nor_a_stored_worksheets_address_holds_a_hidden_key() {
    let mut tab = open(&Browser::default(), SHEET);
    tab.send(Writing::Begin).send(Writing::Retitle("Exam".to_owned())).send(Writing::End);
    for link in [tab.bench.share_link(), tab.history.last().unwrap().fragment.clone()] {
        let student = Browser::default().open(&link);
        assert!(student.reader().notebook().questions().nth(1).unwrap().1.question.lacks_key());
    }
    assert!(tab.reload().reader().text().contains("(ab)*bbb"));
}

#[test]
fn handing_in_needs_a_name_and_the_file_brings_the_answers_to_another_browser() {
    let mut tab = open(&Browser::default(), SHEET);
    tab.send(Answering::Open(1)).type_text(RIGHT).send(Answering::HandIn);
    assert_eq!((tab.notice().as_str(), tab.downloads.len()), ("Write your name first.", 0));
    let TextFile { name, text } =
        tab.send(Answering::Name("Ana".to_owned())).send(Answering::HandIn).downloads.remove(0);
    let mut other = open(&Browser::default(), SHEET);
    other.send(Opening::File(File { name, bytes: Ok(text.into()) }));
    assert_eq!(other.reader().paper().answers, tab.reader().paper().answers);
}

#[test]
fn answers_that_were_stored_by_version_1_open() {
    let browser = Browser::default();
    let stored = [
        ("finita:notebook:nb-1", include_str!("../../../cli/tests/homework/copy.md")),
        ("finita:answers:nb-1", include_str!("../../../cli/tests/homework/class/Ana.answers.json")),
    ];
    browser.storage.borrow_mut().items.extend(stored.map(|(key, value)| (key.to_owned(), value.to_owned())));
    let tab = open(&browser, stored[0].1);
    assert_eq!(
        progress(&tab),
        [Progress::Begun, Progress::Solved, Progress::Begun, Progress::Begun, Progress::Begun]
    );
}

fn class(size: usize) -> Grading {
    let file = |student: usize| File {
        name: format!("s{student}/1.fa"),
        bytes: Ok(if student > 0 { RIGHT } else { "start: p" }.into()),
    };
    Grading::Take((0..size).map(file).collect())
}

fn totals(tab: &Tab) -> Option<Vec<String>> {
    Some(tab.bench.gradebook()?.book()?.students.iter().map(|student| student.total().to_string()).collect())
}

#[test]
fn a_book_is_there_only_when_it_is_whole_with_a_worker_or_without() {
    for forbids_workers in [false, true] {
        let mut tab = open(&Browser { forbids_workers, ..Browser::default() }, SHEET);
        tab.send(Grading::Open).send(class(60)).deliver();
        tab.run_worker();
        tab.deliver();
        tab.ring_timer();
        assert!(matches!(tab.bench.gradebook().unwrap().stage(), Stage::Marking(1..60, 60)));
        assert_eq!(totals(tab.settle()).unwrap().len(), 60);
        assert!(!tab.has_worker());
    }
}

#[test]
fn a_long_book_comes_in_parts_that_make_one_in_order() {
    let mut tab = open(&Browser::default(), SHEET);
    tab.send(Grading::Open).send(class(2300)).deliver();
    while tab.bench.gradebook().unwrap().book().is_none() {
        tab.run_worker();
        tab.deliver();
    }
    let book = tab.bench.gradebook().unwrap().book().unwrap();
    assert!(
        book.students.iter().map(|own| own.name.clone()).eq((0..2300).map(|number| format!("s{number}")))
    );
}

#[test]
fn cancel_and_a_failure_bring_back_the_book_that_there_was() {
    let mut tab = open(&Browser::default(), SHEET);
    tab.send(Grading::Open).send(class(2)).settle().send(class(40)).deliver();
    tab.run_worker();
    assert_eq!(totals(tab.send(Grading::Cancel).settle()).unwrap(), ["0", "1"]);
    tab.send(class(40)).deliver();
    tab.crash_worker();
    assert_eq!(totals(tab.settle()).unwrap(), ["0", "1"]);
    assert!(tab.bench.gradebook().unwrap().failure().is_some());
}

#[test]
fn a_changed_mark_comes_back_with_the_same_answer() {
    let mut tab = open(&Browser::default(), SHEET);
    tab.send(Grading::Open).send(class(2)).settle();
    tab.send(Grading::Review { student: 0, column: 0 }).send(Grading::ChangeMark("0.25".to_owned()));
    assert_eq!(totals(tab.reload().send(Grading::Open).send(class(2)).settle()).unwrap(), ["0.25", "1"]);
    tab.send(Grading::Take(vec![File {
        name: "s0/1.fa".to_owned(),
        bytes: Ok("start: q\nq -> q: a".into()),
    }]));
    assert_eq!(totals(tab.settle()).unwrap(), ["0", "1"]);
}

#[test]
fn the_faults_of_a_drawn_table_are_shown_on_the_drawing() {
    use finita_diagram::Tone;
    let sheet = "```finita ask=subsets\nstart: p\naccept: q\np -> p: a, b\np -> q: a\n```";
    let mut tab = open(&Browser::default(), sheet);
    let block = tab.reader().notebook().questions().next().unwrap().0;
    tab.send(Answering::Open(block)).send(Answering::Draw(true));
    let wrong = |tab: &Tab| {
        let (mut marks, drawing) = (tab.bench.work().editor().marks(), tab.bench.work().document());
        tab.bench.desk().unwrap().paint(&mut marks);
        let name = |state: usize| drawing.states[state].name.clone();
        let states =
            (0..drawing.states.len()).filter(|&state| marks.state(state).tone == Tone::Bad).map(name);
        let edges = drawing.edges.iter().zip(&marks.edges).filter(|(_, mark)| mark.tone == Tone::Bad);
        states
            .chain(edges.map(|(edge, _)| format!("{} {}", name(edge.from), name(edge.to))))
            .collect::<Vec<_>>()
    };
    tab.type_text(&"start: {p}\n{p} -> {p}: b\n{p} -> S: a\nS -> S: a, b".replace('S', "\"{p,q}\""));
    assert_eq!(wrong(&tab), [""; 0]);
    assert_eq!(wrong(tab.send(Answering::Check)), ["{p,q}", "{p,q} {p,q}"]);
    assert_eq!(wrong(tab.type_text("start: {p}")), [""; 0]);
}

#[test]
fn a_star_or_an_arrow_that_is_typed_with_a_name_marks_the_row() {
    let mut tab = open(&Browser::default(), "```finita ask=subsets example=just-one\n```");
    tab.send(Answering::Open(0)).send(Answering::Table(TableEdit::AddRow));
    let mut typed = |text: &str| {
        tab.send(Answering::Table(TableEdit::Write(Cursor { row: 1, column: None }, text.to_owned())));
        let row = &tab.bench.desk().unwrap().table().unwrap().rows[1];
        (row.name.clone(), row.is_start, row.accepts)
    };
    assert_eq!(typed("A = {p, "), ("A = {p, ".to_owned(), false, false));
    assert_eq!(typed("*"), (String::new(), false, true));
    assert_eq!(typed("-> {q,r}"), ("{q,r}".to_owned(), true, true));
}

#[test]
fn a_class_is_shown_the_commonest_mistake_first_and_no_name() {
    let mut tab = open(&Browser::default(), SHEET);
    let file = |name: &str, text: &str| File { name: name.to_owned(), bytes: Ok(text.into()) };
    let signed = "start: p\nnote: 0, 0, \"Ana\"";
    let files =
        [file("ana/1.fa", signed), file("ana/2.txt", "b"), file("bo/2.txt", "b|b"), file("cy/2.txt", "a")];
    tab.send(Grading::Open).send(Grading::Take(files.into())).settle().send(Grading::ShowMistake(0));
    let shown = |tab: &Tab| match tab.bench.dialog() {
        Some(Dialog::Mistake(own)) => (own.review.column, own.students, own.is_told),
        _ => panic!("the names are on screen"),
    };
    assert_eq!(shown(&tab), (1, 2, false));
    assert_eq!(shown(tab.press("PageDown")), (1, 2, true));
    assert_eq!(shown(tab.press("PageDown")), (0, 1, false));
    let items = |review: &Review| review.picture.as_ref().unwrap().0.items().count();
    assert!(matches!(tab.bench.dialog(), Some(Dialog::Mistake(own)) if items(&own.review) == 1));
    for (key, end) in [("PageDown", (1, 1, true)), ("PageUp", (1, 2, false))] {
        (0..9).for_each(|_| _ = tab.press(key));
        assert_eq!(shown(&tab), end);
    }
    tab.send(Grading::Review { student: 0, column: 0 });
    assert!(matches!(tab.bench.dialog(), Some(Dialog::Review(review)) if items(review) == 2));
}

#[test]
fn a_task_is_changed_in_its_questions_form() {
    let mut tab = open(&Browser::default(), "# Sheet\n\nOld.\n\n```finita ask=dfa expr=a*\n```\n");
    tab.send(Writing::Begin).send(Writing::EditQuestion(1..2));
    assert!(matches!(tab.bench.dialog(), Some(Dialog::Question(setter)) if setter.form.task == "Old."));
    tab.send(Writing::Form(FormEdit::Task("New.".to_owned()))).send(Writing::Form(FormEdit::Save));
    assert_eq!(&*tab.reader().text(), "# Sheet\n\nNew.\n\n```finita ask=dfa expr=a*\n```\n");
}

#[test]
fn a_shared_worksheet_opens_at_its_top() {
    let mut tab = open(&Browser::default(), SHEET);
    let student = Browser::default().open(&tab.send(Answering::Open(2)).bench.share_link());
    assert_eq!((student.reader().at(), student.bench.desk().is_some()), (0, false));
}

#[test]
fn a_mark_above_the_points_is_kept_and_pointed_out() {
    let mut tab = open(&Browser::default(), SHEET);
    tab.send(Grading::Open).send(class(2)).settle();
    tab.send(Grading::Review { student: 0, column: 0 }).send(Grading::ChangeMark("15".to_owned()));
    let warnings = tab.bench.gradebook().unwrap().book().unwrap().warnings(Lang::EN);
    assert_eq!(
        warnings,
        [("s0, 1".to_owned(), "This mark is above the most for its question, 1.".to_owned())]
    );
    assert_eq!(totals(&tab).unwrap(), ["15", "1"]);
}

#[test]
fn a_students_copy_shows_no_key_to_whoever_edits_it() {
    let link = open(&Browser::default(), SHEET).bench.share_link();
    let student = Browser::default().open(&link);
    let notebook = student.reader().notebook();
    assert!(notebook.is_students_copy());
    assert!(
        notebook
            .questions()
            .all(|(_, asked)| asked.drawing().is_none() && asked.key_expression(Lang::EN).is_none())
    );
}

#[test]
fn a_start_that_lacks_its_closure_is_the_one_fault_and_names_the_move() {
    let sheet = "```finita ask=subsets\nstart: p\naccept: q\np -> q: ε\nq -> q: a\n```";
    let notebook = Notebook::read(sheet, Lang::EN);
    let question = &notebook.questions().next().unwrap().1.question;
    let (answer, _) = question.answer_in("δ | a\n-> {p} | ∅\n∅ | ∅").unwrap();
    let verdict =
        question.judge(&answer, finita_marking::Demand::WhatIsThere, finita_core::Budget::default());
    let reasons: Vec<String> = verdict.reasons(Lang::EN).map(|reason| reason.to_string()).collect();
    assert!(
        matches!(&reasons[..], [only] if only.ends_with("q is missing: p reaches it by ε.")),
        "{reasons:?}"
    );
    let remarks = verdict.tables[0].1.remarks.iter().map(ToString::to_string).collect::<String>();
    assert!(!remarks.contains("{p}"), "{remarks}");
}

#[test]
fn a_table_that_was_being_checked_opens_from_the_library_as_it_was_left() {
    let mut tab = Browser::default().open("#example=just-one&view=subsets");
    let name = TableEdit::Write(Cursor { row: 0, column: None }, "{p}".to_owned());
    tab.send(Answering::CheckMyTable).send(Answering::Table(name)).settle();
    let id = tab.bench.open_id().to_owned();
    tab.send(Opening::Empty).send(PageMessage::OpenDialog(DialogKind::Library));
    let Some(Dialog::Library(shelf)) = tab.bench.dialog() else { panic!("the library is closed") };
    assert!(matches!(shelf[0].content, Shelving::Notebook { has_answers: true, .. }));
    tab.send(Opening::Stored(id)).settle();
    assert_eq!(tab.bench.desk().unwrap().table().unwrap().rows[0].name, "{p}");
}

#[test]
fn grading_one_exercise_sends_a_worksheets_answers_to_their_worksheet() {
    let mut tab = Browser::default().open("#example=just-one");
    tab.send(PageMessage::OpenDialog(DialogKind::Grades));
    let paper = finita_marking::Paper::default().write();
    for (name, text) in [("class.ZIP", "PK"), ("ana.json", &paper)] {
        tab.send(Marking::Grade(File { name: name.to_owned(), bytes: Ok(text.into()) }));
    }
    let Some(Dialog::Grades(grades)) = tab.bench.dialog() else { panic!("the grades are closed") };
    let is_sent_on = |grade: &finita_marking::Grade| grade.notes.to_string().contains("that worksheet");
    assert_eq!(grades.iter().map(is_sent_on).collect::<Vec<_>>(), [true, true]);
}
