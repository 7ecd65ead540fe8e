//! Anything that a person may do with a notebook, drawn at random.

use crate::moves::{Errand, Move, file, one_of, playing, viewing};
use finita_export::Format;
use finita_lesson::{Page, View};
use finita_notebook::{COURSE, Notebook};
use finita_workbench::*;
use proptest::prelude::*;
use proptest::sample::Index;

/// A block of each sort, one of which needs a worker.
fn sample() -> String {
    let heavy = "example=nth-from-end n=12 view=subsets by=detail step=4500";
    let fences = [
        "example=chessboard view=run word=rb",
        "view=nothing",
        "file=file.fa",
        heavy,
        "example=just-one view=star page=proof",
    ];
    let fences = fences.map(|words| format!("```finita {words}\n```\n")).join("\n");
    format!("# Sample\n\nOne.\n\n---\n\nTwo.\n\n```finita\nstart: p\np -> p: a\n```\n\n{fences}")
}

pub(crate) fn links() -> Vec<String> {
    let own = Notebook::link_to(&sample());
    let fixed = [
        "#notebook=kleene&block=5&step=2",
        "#notebook=nothing",
        "#n1=broken",
        "#md=",
        "#example=even-zeros&view=run",
    ];
    fixed
        .map(String::from)
        .into_iter()
        .chain(["", "&block=3&step=1", "&block=6", "&block=99&lang=es"].map(|place| format!("{own}{place}")))
        .collect()
}

fn reading() -> impl Strategy<Value = Notebooks> {
    use Notebooks::*;
    prop_oneof![
        1 => one_of(COURSE).prop_map(OpenClass),
        2 => one_of([Retry, TakeOut, Explore]),
        3 => (0..9usize).prop_map(JumpTo),
        3 => (0..9usize).prop_map(Pass),
        1 => one_of([(390.0, 844.0), (10.0, 10.0)]).prop_map(|window| Resize { window: window.into(), width: window.0 }),
    ]
}

fn writing() -> impl Strategy<Value = Writing> {
    use Writing::*;
    let blocks = || (0..8usize, 0..2usize).prop_map(|(first, count)| first..first + count);
    let texts = [
        "",
        "# A\n\nb\n\n# C",
        "```finita",
        "```",
        "$a^",
        "```finita expr=a*\n```\n\n```finita expr=a*\n```",
    ];
    prop_oneof![
        6 => one_of([New, AddScreen(None), Begin, End, LeaveCanvas, LeaveCanvas, Undo, Redo, Duplicate(1), Retitle("Renamed".to_owned())]),
        2 => (0..4_usize, one_of(View::all().chain([View::PICTURE])), one_of(Page::ALL)).prop_map(|(block, view, page)| Turn { block, view, page }),
        1 => (0..4_usize, one_of(["", "01", "a \"b\" `", "```\n#"])).prop_map(|(block, value)| Feed { block, value: value.to_owned() }),
        3 => blocks().prop_map(EditText),
        3 => blocks().prop_map(EditOnCanvas),
        3 => one_of(texts).prop_map(|text| Type(text.to_owned())),
        2 => (0..8usize).prop_map(MoveDown),
        1 => (0..8usize).prop_map(Remove),
        1 => file().prop_map(|file| Supply { name: file.name.clone(), file }),
    ]
}

fn page() -> impl Strategy<Value = PageMessage> {
    let press =
        |name: &str| PageMessage::Key(KeyPress { name: name.to_owned(), ..KeyPress::default() }, Focus::Page);
    let export = |format| ExportRequest {
        scope: Scope::Notebook,
        format,
        is_png: false,
        handover: Handover::Download,
        fonts: FontFiles::default(),
    };
    prop_oneof![
        8 => one_of(["p", "p", "o", "PageDown", "PageDown", "PageDown", "PageUp", "End"]).prop_map(press),
        1 => one_of([DialogKind::Outline, DialogKind::AddToNotebook]).prop_map(PageMessage::OpenDialog),
        1 => Just(PageMessage::Export(export(Format::Markdown))),
    ]
}

pub(crate) fn any_move() -> impl Strategy<Value = Move> {
    let in_block = prop_oneof![playing().prop_map(Move::Play), viewing().prop_map(Move::View)];
    prop_oneof![
        5 => reading().prop_map(Move::Read),
        10 => writing().prop_map(Move::Write),
        6 => page().prop_map(Move::Page),
        4 => (0..8usize, in_block).prop_map(|(block, made)| Move::InBlock(block, made.into())),
        1 => any::<Index>().prop_map(|entry| Move::Shelf(Errand::AddScreen, entry)),
        1 => Just(Move::Open(Opening::Paste(sample()))),
        2 => one_of(links()).prop_map(Move::Follow),
    ]
}
