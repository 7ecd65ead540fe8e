//! Whatever is moved, doubled or removed, each question keeps its own task.

use finita_notebook::Notebook;
use finita_text::Lang;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

/// A question's name and task; a picture has neither.
type Item = (String, String);

fn items(text: &str) -> Vec<Item> {
    let notebook = Notebook::read(text, Lang::EN);
    let task = |block| notebook.task(block).iter().map(|own| own.rich().to_string()).collect();
    let expression = |block: usize| notebook.blocks()[block].source().matches('a').count().to_string();
    notebook.questions().map(|(block, _)| (expression(block), task(block))).collect()
}

fn piece(number: usize, kind: usize) -> String {
    let question = format!("```finita ask=dfa expr={}\n```", "a".repeat(number + 1));
    match kind {
        0 => format!("```finita example=just-one\n```\n\n{question}"),
        1 => format!("---\n\nTask {number}.\n\n{question}"),
        2 => format!("## Part {number}\n\nTask {number}.\n\n{question}"),
        3 => format!("## Part {number}\n\n{question}"),
        _ => format!("## Note {number}\n\nProse {number}."),
    }
}

fn sorted(mut items: Vec<Item>) -> Vec<Item> {
    items.sort();
    items
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(7), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn no_edit_changes_a_task(kinds in prop::collection::vec(0..5_usize, 1..6), at: prop::sample::Index) {
        let text = kinds.iter().enumerate().map(|(number, &kind)| piece(number, kind)).collect::<Vec<_>>().join("\n\n");
        let (notebook, before) = (Notebook::read(&text, Lang::EN), items(&text));
        let block = at.index(notebook.blocks().len());
        prop_assert_eq!(sorted(items(&notebook.swapped(block))), sorted(before.clone()));

        let question = block + usize::from(notebook.is_task(block));
        let number = notebook.questions().position(|(own, _)| own == question);
        let (mut doubled, mut fewer) = (before.clone(), before.clone());
        if let Some(number) = number {
            doubled.insert(number, before[number].clone());
            fewer.remove(number);
        }
        prop_assert_eq!(items(&notebook.doubled(block)), doubled);
        prop_assert_eq!(items(&notebook.without(block)), fewer);
    }
}

#[test]
fn a_question_moves_past_a_whole_question() {
    let notebook = Notebook::read(&[piece(0, 2), piece(1, 1)].join("\n\n"), Lang::EN);
    let tasks: Vec<String> = items(&notebook.swapped(1)).into_iter().map(|(_, task)| task).collect();
    assert_eq!(tasks, ["Task 1.", "Task 0."]);
}

#[test]
fn a_short_task_is_presented_with_its_question() {
    let long = piece(1, 1).replace("Task", &"Long ".repeat(60));
    let notebook = Notebook::read(&[piece(0, 1), long].join("\n\n"), Lang::EN);
    assert_eq!(notebook.slides().collect::<Vec<_>>(), [1, 2, 3]);
}

#[test]
fn latex_outside_mathematics_is_pointed_out() {
    let remarks = |text: &str| Notebook::read(text, Lang::EN).blocks()[0].remarks(Lang::EN).len();
    assert_eq!(remarks("\\begin{definition}An NFA is $\\mathcal{N}$.\\end{definition}"), 1);
    assert_eq!(remarks("The set A\\B, `\\emph{code}` and $\\text{math}$."), 0);
}
