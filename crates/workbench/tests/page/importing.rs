//! Files of several automata, and texts that can be read in two ways.

use crate::browser::{Browser, Tab};
use finita_document::Remark;
use finita_lesson::{Change, Input, Page, View};
use finita_workbench::{
    Dialog, Editing, File, Notebooks, Opening, PageMessage, Playing, Store, Toggle, Writing,
};

const LECTURE: &str = include_str!("../../../../e2e/files/lecture.tex");

fn lecture() -> Opening {
    Opening::File(File { name: "week 2.tex".to_owned(), bytes: Ok(LECTURE.into()) })
}

#[test]
fn one_automaton_of_a_lecture_is_opened_and_read_again_another_way() {
    let mut tab = Browser::default().open("#example=chessboard");
    assert!(
        matches!(tab.send(lecture()).bench.dialog(), Some(Dialog::Found(found)) if found.documents.len() == 3)
    );
    assert_eq!(tab.states().len(), 9);
    assert_eq!(tab.send(Opening::Pick(3)).states(), ["s", "p", "q"]);
    let readings = tab.bench.work().imported().unwrap().readings;
    assert!(tab.send(Opening::Reread(readings.loosely(true))).bench.work().text().contains("s -> p, q: ε"));
}

#[test]
fn all_of_them_are_kept_with_what_was_guessed() {
    let browser = Browser::default();
    let mut tab = browser.open("");
    tab.send(lecture()).send(Opening::KeepAll).settle();
    assert_eq!(tab.titles(), ["An ε-NFA", "Ends in 01 (1)", "Ends in 01 (2)"]);
    assert_eq!(
        browser.stored_documents().iter().filter(|text| text.contains("# “Λ” is read as a symbol")).count(),
        1
    );
}

#[test]
fn a_lecture_becomes_a_class_whose_blocks_are_turned_to_any_view() {
    let mut tab = Browser::default().open("");
    let fences = |tab: &Tab| -> Vec<String> {
        tab.reader()
            .text()
            .lines()
            .filter_map(|line| line.strip_prefix("```finita"))
            .map(|words| words.trim().to_owned())
            .collect()
    };
    let turn = |block, view, page| Writing::Turn { block, view, page };
    assert_eq!(fences(tab.send(lecture()).send(Opening::MakeClass).settle()), ["", "", ""]);
    assert_eq!(tab.titles(), ["week 2"]);
    assert!(tab.reader().text().contains("# “Λ” is read as a symbol"));

    tab.send(turn(1, View::RUN, Page::Definition)).send(turn(3, View::SUBSETS, Page::Proof));
    assert_eq!(fences(tab.reload()), ["view=run page=definition", "", "view=subsets page=proof"]);

    tab.send(Writing::EditText(2..3)).send(Writing::Type(
        "```finita example=just-one view=run word=01 step=2 input=table\n```".to_owned(),
    ));
    tab.send(turn(2, View::named("tree").unwrap(), Page::Steps));
    assert_eq!(fences(&tab)[1], "example=just-one word=01 input=table view=tree");
    let feed = |value: &str| Writing::Feed { block: 2, value: value.to_owned() };
    assert_eq!(fences(tab.send(feed(" 110 ")))[1], "example=just-one input=table view=tree word=110");
    assert_eq!(fences(tab.send(feed("")))[1], "example=just-one input=table view=tree");
    for awkward in ["a \"b\"", "``` # x", "~~~"] {
        let blocks = tab.send(feed(awkward)).reader().notebook().blocks();
        assert_eq!((blocks.len(), blocks[2].live().unwrap().link().get("word")), (4, Some(awkward)));
    }
    assert_eq!(fences(tab.send(turn(2, View::PICTURE, Page::Proof)))[1], "example=just-one input=table");
}

#[test]
fn the_text_pane_tells_of_a_doubt_and_of_another_format() {
    let mut tab = Browser::default().open("#example=just-one");
    assert_eq!(tab.type_text("start: p\np -> q: &").bench.work().text_notices()[0].remark, Remark::Doubtful);
    assert!(tab.send(Editing::LoosenText).bench.work().text().ends_with("p -> q: ε\n"));
    assert!(tab.type_text("stateDiagram\n[*] --> r\nr --> r: a").bench.work().is_text_other_format());
    assert_eq!(tab.send(Editing::OpenText).states(), ["r"]);
}

#[test]
fn a_link_tells_of_a_doubt_and_keeps_the_spelling_that_is_chosen() {
    let mut tab = Browser::default().open("#view=from-regex&expr=0.*1&alphabet=2");
    let doubt =
        tab.player().controls().iter().find(|control| matches!(control.input, Input::Doubt(..))).unwrap();
    assert!(
        matches!(&doubt.input, Input::Doubt(text, Some((_, "loose"))) if text.to_string().contains("0Σ*1"))
    );
    tab.send(Playing::Set(Change::new("spelling", "loose"))).settle().reload().settle();
    assert_eq!(tab.formulas()[0], "0Σ*1");

    let text = "#text=start:p%0Ap->p:%26";
    assert!(Browser::default().open(text).bench.work().imported().is_some());
    assert!(
        Browser::default().open(&format!("{text}&spelling=loose")).bench.work().text().contains("p -> p: ε")
    );
}

#[test]
fn a_stored_draft_that_has_become_right_is_not_lost() {
    let browser = Browser::default();
    let mut tab = browser.open("#example=just-one");
    tab.type_text("start: p\np -> q: a").type_text("start: p, q\np -> q a").settle();
    let key = format!("finita:draft:{}", tab.bench.work().id());
    assert!(browser.storage.borrow_mut().set(&key, "start: p, q\np -> q: b").is_ok());
    assert_eq!(tab.reload().states(), ["s", "p", "q"]);
}

#[test]
fn a_class_that_is_presented_as_it_is_written_begins_at_its_title() {
    let mut tab = Browser::default().open("");
    tab.send(lecture()).send(Opening::MakeClass).send(Notebooks::Pass(3)).settle();
    assert!(tab.reader().block().unwrap().live().is_some());
    assert!(tab.send(PageMessage::Toggle(Toggle::Present)).reader().block().unwrap().prose().is_some());
}
