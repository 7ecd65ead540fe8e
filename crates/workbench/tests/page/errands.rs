//! Reading, laying out and exporting in a worker: the same results as on the page, whatever happens meanwhile.

use crate::browser::{Browser, Tab};
use finita_document::{Document, Link, fa};
use finita_editor::{Command, Drawn};
use finita_export::Format;
use finita_text::Rich;
use finita_workbench::*;

fn slow_browser() -> Browser {
    Browser { delays_errands: true, ..Browser::default() }
}

fn chain(length: usize) -> String {
    let edges: String = (0..length).map(|state| format!("s{state} -> s{}: a\n", state + 1)).collect();
    format!("title: Chain\nstart: s0\naccept: s{length}\nclaim: s1, a|∅\n{edges}")
}

/// Short, but slow to lay out.
fn tangle() -> String {
    let edge = |edge: usize| format!("{} -> {}: a\n", edge % 45, edge * edge % 43);
    format!("title: Tangle\nstart: 0\n{}", (0..70).map(edge).collect::<String>())
}

fn laid_out(text: &str) -> Document {
    Drawn::new(fa::read(text).unwrap()).document().clone()
}

fn link_to(text: &str) -> String {
    Link::of(&fa::read(text).unwrap()).to_string()
}

fn open_file<'a>(tab: &'a mut Tab, text: &str) -> &'a mut Tab {
    tab.send(Opening::File(File { name: "big.fa".to_owned(), bytes: Ok(text.into()) }))
}

fn export(scope: Scope, format: Format, handover: Handover) -> PageMessage {
    PageMessage::Export(ExportRequest { scope, format, is_png: false, handover, fonts: FontFiles::default() })
}

#[test]
fn a_slow_file_opens_and_is_saved_as_a_quick_one_is_with_a_worker_or_without() {
    for (text, forbids_workers) in [(chain(5000), false), (tangle(), false), (chain(5000), true)] {
        let browser = Browser { forbids_workers, ..slow_browser() };
        let mut tab = browser.open("#example=just-one");
        assert_eq!(open_file(&mut tab, &text).bench.errand(), Some("Opening…"));
        let expected = laid_out(&text);
        assert_eq!(**tab.settle().bench.work().document(), expected);
        assert_eq!(*tab.bench.work().text(), fa::write_without_layout(&expected));
        assert_eq!(browser.stored_documents(), [fa::write(&expected)]);
        assert_eq!(Link::parse(&tab.bench.share_link()).document(), Ok(Some(expected)));
    }
}

#[test]
fn a_paste_that_is_too_much_for_a_canvas_opens_as_a_document_of_its_own() {
    let browser = slow_browser();
    let mut tab = browser.open("#example=just-one");
    tab.type_text("start: mine").send(Opening::Paste(chain(15_000)));
    assert_eq!(tab.bench.errand(), Some("Opening…"));
    assert_eq!((tab.settle().states().len(), browser.stored_documents().len()), (15_001, 2));
}

#[test]
fn a_large_text_in_the_text_pane_is_drawn_by_a_worker_and_is_one_undo_step() {
    let browser = slow_browser();
    let mut tab = browser.open("#view=draw");
    tab.type_text("start: mine").send(Editing::LeaveText).type_text(&tangle());
    assert_eq!((&*tab.bench.work().text(), tab.states().len()), (tangle().as_str(), 1));
    let expected = laid_out(&tangle());
    assert_eq!(**tab.settle().bench.work().document(), expected);
    assert_eq!(*tab.bench.work().text(), tangle());
    assert_eq!(browser.stored_documents(), [fa::write(&expected)]);
    assert_eq!(tab.send(Editing::Command(Command::Undo)).states(), ["mine"]);
}

#[test]
fn a_text_that_a_worker_still_has_is_not_lost_to_what_comes_next() {
    let longer = format!("{}0 -> more: b", tangle());
    let cases: [(Message, &str); 4] = [
        (Happening::Leaving.into(), &tangle()),
        (PageMessage::CancelErrand.into(), &tangle()),
        (Opening::Paste("<structure/>".to_owned()).into(), &tangle()),
        (Editing::TypeText(longer.clone()).into(), &longer),
    ];
    for (next, kept) in cases {
        let browser = slow_browser();
        browser.open("#view=draw").type_text(&tangle()).send(next).settle();
        assert_eq!(browser.stored_documents(), [fa::write(&laid_out(kept))]);
    }
}

#[test]
fn a_slow_files_error_and_notices_are_told() {
    let mut tab = slow_browser().open("#example=just-one");
    open_file(&mut tab, &format!("{}s1 -> : a", chain(5000))).settle();
    assert!(tab.notice().contains("Line 5,005, column 7"), "{}", tab.notice());
    open_file(&mut tab, &format!("{}s1 -> s2: a|b", chain(5000))).settle();
    assert!(tab.bench.work().imported().is_some_and(|imported| !imported.import.notices.is_empty()));
}

#[test]
fn a_slow_link_keeps_its_address_until_it_is_open_at_its_step() {
    let address = format!("{}&view=run&word=aaa&step=2", link_to(&chain(5000)));
    let mut tab = slow_browser().open(&address);
    assert!(tab.bench.is_arriving());
    assert_eq!(tab.history[0].fragment, address);
    assert_eq!(tab.settle().whereabouts(), ("run", 2));
    assert_eq!((tab.states().len(), tab.history.len()), (5001, 1));
}

#[test]
fn saved_work_that_is_slow_comes_back_by_a_reload_a_bare_visit_and_the_library() {
    let browser = slow_browser();
    let mut tab = browser.open("#example=just-one");
    let id = open_file(&mut tab, &chain(5000)).settle().bench.open_id().to_owned();
    let mut from_library = browser.open("#example=just-one");
    from_library.send(Opening::Stored(id.clone()));
    for tab in [tab.reload(), &mut browser.open(""), &mut from_library] {
        assert_eq!(tab.bench.errand(), Some("Opening…"));
        assert_eq!((tab.settle().states().len(), tab.bench.open_id()), (5001, id.as_str()));
    }
    assert_eq!(browser.stored_documents().len(), 1);
}

#[test]
fn a_document_that_comes_late_takes_nobody_from_what_they_turned_to() {
    let mut tab = slow_browser().open("#example=just-one");
    open_file(&mut tab, &chain(5000)).run_errand();
    tab.follow("#example=even-even").settle();
    assert_eq!(tab.states().len(), 4);
    open_file(&mut tab, &chain(5000)).send(Opening::Empty).settle();
    assert!(tab.states().is_empty());
}

#[test]
fn a_link_that_is_cancelled_or_whose_worker_dies_is_still_in_the_history() {
    let endings: [fn(&mut Tab); 2] = [|tab| _ = tab.send(PageMessage::CancelErrand), Tab::crash_errand];
    for end in endings {
        let mut tab = slow_browser().open("#example=just-one");
        tab.follow(&link_to(&chain(5000))).run_errand();
        end(&mut tab);
        assert_eq!(
            (tab.bench.errand(), tab.bench.work().document().title.as_str()),
            (None, "The word 1 and nothing else")
        );
        assert_eq!(tab.travel(-1).settle().states().len(), 5001);
    }
}

#[test]
fn a_slow_tidy_is_one_step_to_undo_and_gives_way_to_an_edit() {
    let mut scattered = laid_out(&tangle());
    scattered.states.iter_mut().flat_map(|state| &mut state.position).for_each(|place| place.x *= 2);
    let mut tab = slow_browser().open(&Link::of(&scattered).to_string());
    assert_eq!(tab.settle().send(Editing::Command(Command::Tidy)).bench.errand(), Some("Tidying…"));
    assert_eq!(&**tab.settle().bench.work().document(), Drawn::tidied(scattered.clone()).document());
    assert_eq!(**tab.send(Editing::Command(Command::Undo)).bench.work().document(), scattered);
    tab.send(Editing::Command(Command::Tidy)).type_text("start: mine").settle();
    assert_eq!(tab.states(), ["mine"]);
}

#[test]
fn an_export_is_of_what_was_on_screen_when_it_was_asked_for() {
    let mut tab = slow_browser().open("#example=chessboard&view=subsets&lang=es");
    tab.send(export(Scope::Lesson, Format::Beamer, Handover::Download));
    assert!(tab.downloads.is_empty());
    tab.send(Opening::Empty).settle();
    let mut undisturbed = Browser::default().open("#example=chessboard&view=subsets&lang=es");
    undisturbed.send(export(Scope::Lesson, Format::Beamer, Handover::Download));
    assert_eq!(tab.downloads, undisturbed.downloads);
    assert!(tab.downloads[0].text.contains("subconjuntos"));
}

#[test]
fn a_copy_that_comes_too_late_for_the_browser_is_offered_at_a_click() {
    let mut tab = slow_browser().open("#example=chessboard&view=subsets");
    tab.send(export(Scope::Lesson, Format::Beamer, Handover::Copy)).settle();
    let refusal = || Happening::Delivered { is_done: false, remark: Rich::default() };
    assert_eq!(tab.send(refusal()).notice(), "The export is ready.");
    tab.send(PageMessage::Remedy);
    assert_eq!(tab.downloads[1], tab.downloads[0]);
    assert!(tab.send(refusal()).notice().contains("did not allow"));
}
