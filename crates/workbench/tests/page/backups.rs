//! Asking the browser to keep its storage, and backing the library up.

use crate::browser::{Browser, Tab};
use finita_notebook::Notebook;
use finita_workbench::*;

const SHEET: &str = "# Sheet\n```finita ask=expression check=off expr=a*\n```\n```finita ask=expression check=off expr=b*\n```\n";
const FROZEN: &str = include_str!("../../../../e2e/frozen/backup-1.json");
const AT_RISK: Lasting = Lasting::AtRisk(Some(Installing::ByHand));

impl Tab {
    pub(crate) fn back_up(&mut self) -> String {
        self.send(Keeping::BackUp { date: "2026-03-01".to_owned() }).downloads.pop().unwrap().text
    }

    pub(crate) fn restore(&mut self, backup: &str) -> &mut Self {
        self.send(Opening::File(File { name: "mine.json".to_owned(), bytes: Ok(backup.into()) }))
    }

    fn answer(&mut self, question: usize, expression: &str) -> &mut Self {
        self.send(Answering::Open(question)).send(Answering::Expression(expression.to_owned()))
    }

    fn expressions(&self) -> Vec<&str> {
        self.reader().paper().answers.values().map(|answer| answer.expression.as_str()).collect()
    }
}

/// Another browser, whose clock agrees.
fn beside(browser: &Browser) -> Browser {
    Browser { clock: browser.clock.clone(), ..Browser::default() }
}

fn drawn(browser: &Browser, text: &str) -> Tab {
    let mut tab = browser.open("");
    tab.send(Opening::Empty).type_text(text);
    tab
}

fn sheet(browser: &Browser) -> Tab {
    let mut tab = browser.open(&Notebook::link_to(SHEET).to_string());
    tab.settle();
    tab
}

#[test]
fn the_browser_is_asked_once_there_is_work_to_lose() {
    let browser = Browser::default();
    let mut tab = drawn(&browser, "start: p");
    assert_eq!(tab.petitions, 0);
    assert_eq!(tab.type_text("start: p\np -> q: a").type_text("start: p\np -> q: b").petitions, 1);
    assert!(!tab.send(Happening::Lasting(Lasting::Promised)).bench.warns_of_clearing());
    assert_eq!(browser.open("").petitions, 1);
    assert_eq!(browser.open("#example=chessboard&embed=1").petitions, 0);
    assert_eq!(sheet(&Browser::default()).petitions, 0);
    assert_eq!(sheet(&Browser::default()).answer(1, "a").petitions, 1);
}

#[test]
fn a_refusal_is_told_until_it_has_been_heeded_and_never_to_a_class() {
    let heedings: [fn(&mut Tab); 2] = [|tab| _ = tab.send(Keeping::CloseWarning), |tab| _ = tab.back_up()];
    for heed in heedings {
        let mut tab = drawn(&Browser::default(), "start: p\np -> q: a");
        assert!(tab.reload().send(Happening::Lasting(AT_RISK)).bench.warns_of_clearing());
        assert!(!tab.press("p").bench.warns_of_clearing());
        assert!(tab.press("p").bench.warns_of_clearing());
        heed(&mut tab);
        assert!(!tab.reload().send(Happening::Lasting(AT_RISK)).bench.warns_of_clearing());
    }
}

#[test]
fn a_restore_into_an_empty_browser_gives_the_same_storage() {
    let browser = Browser::default();
    drawn(&browser, "title: \"A\" <b>\nstart: p").show("closure");
    drawn(&browser, "start: p").type_text("start: p\np -> q b");
    let mut tab = sheet(&browser);
    tab.answer(1, "a∪b").send(PageMessage::ChooseNotation(finita_text::Notation::PRESETS[1].1));
    let hand_in = File { name: "s/1.txt".to_owned(), bytes: Ok("b".into()) };
    tab.send(Grading::Open).send(Grading::Take(vec![hand_in])).settle();
    tab.send(Grading::Review { student: 0, column: 0 }).send(Grading::ChangeMark("0.25".to_owned()));
    browser.storage.borrow_mut().items.insert("finita:doc:1-a".to_owned(), "version: 9".to_owned());
    browser.storage.borrow_mut().items.insert("finita:time:1-a".to_owned(), "1".to_owned());

    let other = beside(&browser);
    let notice = other.open("").restore(&tab.hear_of_storage().back_up()).notice();
    assert_eq!(notice, "4 documents were restored.");
    let mut expected = browser.storage.borrow().items.clone();
    expected.remove("finita:last");
    // Whoever has restored a backup is not told to make one.
    expected.insert("finita:warned".to_owned(), "1".to_owned());
    for kind in ["doc:", "draft:", "view:", "notebook:", "answers:", "marks:", "notation"] {
        assert!(expected.keys().any(|key| key.starts_with(&format!("finita:{kind}"))), "{kind}");
    }
    assert_eq!(other.storage.borrow().items, expected);
}

#[test]
fn newer_work_stays_as_it_is_and_the_older_version_comes_once() {
    let mut tab = drawn(&Browser::default(), "title: Mine\nstart: p");
    let backup = tab.back_up();
    tab.type_text("title: Mine\nstart: q").restore(&backup);
    assert_eq!(tab.states(), ["q"]);
    assert_eq!(tab.titles(), ["Mine", "Mine (older version)"]);
    assert!(tab.notice().starts_with("1 document has two versions"));
    tab.send(PageMessage::ChooseLanguage(finita_text::Lang::ES)).restore(&backup);
    assert_eq!((tab.titles().len(), tab.notice().as_str()), (2, "1 ya estaba aquí."));
}

#[test]
fn a_newer_version_takes_the_place_of_the_one_on_screen_which_is_kept() {
    let browser = Browser::default();
    let mut laptop = drawn(&browser, "title: Mine\nstart: p");
    let mut phone = beside(&browser).open("");
    phone.restore(&laptop.back_up()).send(Opening::Stored(laptop.bench.open_id().to_owned()));
    laptop.type_text("title: Mine\nstart: laptop");
    laptop.restore(&phone.type_text("title: Mine\nstart: phone").back_up());
    assert_eq!(laptop.states(), ["phone"]);
    assert!(laptop.notice().starts_with("1 document was restored. 1 document has two"));
    let older = laptop.bench.shelf()[1].id.clone();
    assert_eq!(laptop.send(Opening::Stored(older)).states(), ["laptop"]);
}

#[test]
fn answers_given_after_storage_was_cleared_join_those_of_the_backup() {
    let browser = Browser::default();
    let backup = sheet(&browser).answer(1, "a*").back_up();
    let mut tab = sheet(&beside(&browser));
    tab.answer(2, "b*").restore(&backup);
    assert_eq!((tab.expressions(), tab.titles().len()), (vec!["a*", "b*"], 1));
    assert_eq!(tab.restore(&backup).notice(), "1 was here already.");

    let mut tab = sheet(&beside(&browser));
    assert_eq!(tab.answer(1, "aa").restore(&backup).expressions(), ["aa"]);
    assert_eq!(tab.titles(), ["Sheet", "Sheet (older version)"]);
    assert_eq!(sheet(&tab.browser).expressions(), ["aa"]);

    let mut tab = sheet(&beside(&browser));
    assert_eq!(tab.restore(&backup).answer(2, "b").expressions(), ["a*", "b"]);
    assert_eq!(tab.titles(), ["Sheet"]);
}

#[test]
fn a_worksheet_of_the_course_joins_its_answers_across_languages() {
    let answered = |browser: &Browser, lang: &str, question: usize| {
        let mut tab = browser.open(&format!("#notebook=designing-worksheet&lang={lang}"));
        let block = tab.settle().reader().notebook().questions().nth(question).unwrap().0;
        tab.send(Answering::Open(block)).type_text("start: p");
        tab
    };
    let browser = Browser::default();
    let backup = answered(&browser, "es", 2).back_up();
    let mut tab = answered(&beside(&browser), "en", 1);
    assert_eq!(tab.restore(&backup).reader().paper().answers.len(), 2);
    assert_eq!(tab.titles().len(), 1);
}

#[test]
fn two_students_answers_are_never_mixed() {
    let browser = Browser::default();
    let backup = sheet(&browser).answer(1, "a*").send(Answering::Name("Ana".to_owned())).back_up();
    let mut tab = sheet(&beside(&browser));
    tab.answer(2, "b*").send(Answering::Name("Bia".to_owned())).restore(&backup);
    assert_eq!((tab.expressions(), tab.titles().len()), (vec!["b*"], 2));
}

#[test]
fn a_backup_holds_what_storage_has_refused() {
    let mut tab = drawn(&Browser { blocks_storage: true, ..Browser::default() }, "title: Held\nstart: p");
    assert_eq!(Browser::default().open("").restore(&tab.back_up()).titles(), ["Held"]);
}

#[test]
fn a_faulty_backup_is_named_and_changes_nothing() {
    let faults = [
        (FROZEN[..FROZEN.find("\"text\"").unwrap()].to_owned(), "ends too soon"),
        (FROZEN.replacen("\"automaton\"", "\"poem\"", 1), "This backup is damaged"),
        (FROZEN.replace("\"finita-backup\": 1", "\"finita-backup\": 2"), "a newer version"),
    ];
    for (text, cause) in faults {
        let browser = Browser::default();
        let notice = browser.open("").restore(&text).notice();
        assert!(notice.starts_with("“mine.json” could not be opened.") && notice.contains(cause), "{notice}");
        assert!(browser.storage.borrow().items.is_empty());
    }
}

#[test]
fn an_id_that_finita_would_not_give_is_replaced() {
    let entry =
        |id: &str, title: &str| format!(r#"{{"id":"{id}","kind":"automaton","text":"title: {title}"}}"#);
    let entries = [entry("", "A"), entry("nb-1", "B"), entry("a b", "C")].join(",");
    let browser = Browser::default();
    browser.open("").restore(&format!(r#"{{"finita-backup":1,"documents":[{entries}]}}"#));
    assert_eq!(browser.open("").titles(), ["A", "B", "C"]);
}

#[test]
fn version_1_of_backups_opens_whole() {
    let browser = Browser::default();
    browser.clock.set(2e12);
    let mut tab = browser.open("");
    assert_eq!(tab.restore(FROZEN).titles(), ["Ends in a, año", "Sheet"]);
    assert_eq!(tab.back_up(), FROZEN);
    assert_eq!(sheet(&browser).expressions(), ["a*"]);
}

#[test]
fn a_backup_is_told_with_its_file_and_its_size() {
    let mut tab = drawn(&Browser::default(), "start: p");
    tab.send(Keeping::BackUp { date: "2026-03-01".into() });
    assert_eq!(
        tab.notice(),
        "“finita-2026-03-01.backup.json” holds 1 document. Open it in Finita, in any browser, to restore it."
    );
}

#[test]
fn a_restore_is_not_followed_by_the_advice_to_back_up() {
    let backup = drawn(&Browser::default(), "start: p\np -> q: a").back_up();
    let mut tab = Browser::default().open("");
    assert!(!tab.restore(&backup).send(Happening::Lasting(AT_RISK)).bench.warns_of_clearing());
}
