//! What was stored with a release opens whole. The files in `frozen/` never change; a new version adds its own.

use finita_core::Budget;
use finita_document::Link;
use finita_notebook::{Block, Linked, Notebook, Spot};
use finita_text::Lang;

const FILE: &str = include_str!("frozen/1.md");

/// A live block's view, states and first step, and its words but for those.
fn shown(block: &Block) -> Option<(&'static str, usize, usize, String)> {
    let live = block.live()?;
    live.view().open(&live.subject(Lang::EN), Budget::default()).unwrap();
    Some((live.view().name(), live.document().states.len(), live.first_step(), live.settings(None)))
}

#[test]
fn a_notebook_of_version_1_has_all_its_blocks() {
    let notebook = Notebook::read(FILE, Lang::EN);
    assert!(notebook.blocks().iter().all(|block| block.remarks(Lang::EN).is_empty()));
    assert_eq!(
        notebook.blocks().iter().map(|block| block.line).collect::<Vec<_>>(),
        [1, 17, 21, 29, 31, 34, 37, 40, 43]
    );
    let expected = [
        ("picture", 2, 0, "caption=\"A picture of $M$\""),
        ("subsets", 9, 3, "input=table by=cell step=3"),
        ("run", 4, 0, "n=3 word=100"),
        ("from-regex", 0, 0, ""),
        ("closure", 5, 0, ""),
        ("minimize", 2, 0, ""),
    ];
    let expected = expected.map(|(view, states, step, words)| (view, states, step, words.to_owned()));
    assert_eq!(notebook.blocks().iter().filter_map(shown).collect::<Vec<_>>(), expected);
}

#[test]
fn its_prose_says_the_same() {
    let notebook = Notebook::read(FILE, Lang::EN);
    let paragraphs = &notebook.blocks()[0].prose().unwrap().paragraphs;
    let texts: Vec<String> = paragraphs.iter().map(|paragraph| paragraph.rich().to_string()).collect();
    assert_eq!(texts[0], "Every kind of block");
    assert_eq!(texts[2], "L = {w ∈ Σ* | |w| ≥ 2}");
    assert_eq!(texts[3..7], ["One", "Within", "Two", "A question to the room"]);
}

#[test]
fn its_link_holds_the_same_text_and_a_place() {
    let link = Link::parse(include_str!("frozen/1.link").trim());
    assert!(matches!(Linked::of(&link), Ok(Some(Linked::Text(text))) if text == FILE));
    assert_eq!(Spot::of(&link), Spot { block: 4, step: Some(5) });
}
