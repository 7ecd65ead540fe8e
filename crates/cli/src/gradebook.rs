//! `finita grade` with a notebook: a row for each student, and a column for each question.

use crate::console::{Failure, remark};
use crate::grade::{Output, aligned, files};
use crate::input::{Call, about, io_error, read_up_to};
use finita_gradebook::{Book, Pile, Run, budget};
use finita_notebook::Notebook;
use finita_text::{Lang, Rich};
use indicatif::ProgressBar;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

/// Each question's commonest mistakes are printed up to this many.
const MOST_GROUPS: usize = 3;

fn add(pile: &mut Pile, within: &Path, path: PathBuf, lang: Lang) {
    let name = within.to_string_lossy();
    let longest = Pile::longest(&name);
    pile.add_file(&name, move || read_up_to(longest, &path).map_err(|error| io_error(&error, lang)));
}

/// Each argument is the folder that is graded, a zip that stands for it, or a file that lies in it.
fn pile(call: &Call) -> Result<Pile, Failure> {
    let lang = call.lang;
    let mut pile = Pile::new(call.lang);
    for named in call.arguments.get_many::<PathBuf>("FILE_OR_FOLDER").unwrap_or_default() {
        let failed = |error| about(named, io_error(&error, lang));
        if named.metadata().map_err(failed)?.is_dir() {
            let own = files([named.clone()].into_iter()).into_iter().filter(|path| path != call.path("KEY"));
            own.for_each(|path| {
                add(&mut pile, path.strip_prefix(named).unwrap_or(&path), path.clone(), lang)
            });
        } else if Pile::is_zip(&named.to_string_lossy()) {
            pile.add_zip(read_up_to(Pile::LONGEST_ZIP, named).map_err(failed)?)
                .map_err(|cause| about(named, cause))?;
        } else {
            add(&mut pile, named.file_name().unwrap_or_default().as_ref(), named.clone(), lang);
        }
    }
    Ok(pile)
}

/// Students' texts must not act on a terminal.
fn harmless(text: &str) -> String {
    text.replace(char::is_control, "␣")
}

fn mistakes(book: &Book, lang: Lang) -> String {
    let groups = (0..book.columns.len()).flat_map(|column| {
        book.groups(column).into_iter().take(MOST_GROUPS).map(move |group| (column, group))
    });
    let line = |(column, group): (usize, finita_gradebook::Group)| {
        let count = lang.book_count_students(group.students.len());
        let reasons = book.shared_reasons(column, &group).join(" ");
        harmless(&format!("{}, {count}: {reasons}", book.columns[column].name)) + "\n"
    };
    let lines: String = groups.map(line).collect();
    if lines.is_empty() { lines } else { format!("\n{}\n{lines}", lang.book_mistakes()) }
}

pub(crate) fn run(call: &Call, notebook: &Notebook, output: Output) -> Result<ExitCode, Failure> {
    let lang = call.lang;
    let of_notebook = |message: Rich| about(call.path("KEY"), message);
    let budget = if call.arguments.contains_id("max-states") { call.budget() } else { budget() };
    let mut run = Run::new(notebook, pile(call)?, budget).map_err(of_notebook)?;
    let questions = notebook.blocks().iter().filter(|block| block.question().is_some());
    questions.flat_map(|block| block.remarks(lang)).for_each(|guess| remark(&of_notebook(guess)));
    // The bar shows only on a terminal.
    let bar = ProgressBar::new(run.progress().1 as u64);
    while run.step() {
        bar.inc(1);
    }
    bar.finish_and_clear();
    let book = run.finish();
    book.warnings(lang)
        .iter()
        .for_each(|(about, said)| remark(&harmless(&format!("{about}: {said}")).as_str().into()));
    let bytes = match output {
        Output::Columns => (aligned(&book.rows(lang.book_student(), lang.book_total()))
            + &mistakes(&book, lang))
            .into_bytes(),
        Output::Csv => book.csv().into_bytes(),
        Output::Xlsx => book.workbook(lang)?,
    };
    call.emit(|out| out.write_all(&bytes)).map(|()| ExitCode::SUCCESS)
}
