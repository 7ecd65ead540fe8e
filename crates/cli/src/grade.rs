//! `finita grade`, against one key. With a notebook it makes a gradebook.

use crate::console::Failure;
use crate::gradebook;
use crate::input::{Call, about, read};
use crate::options::{destination, file};
use clap::Arg;
use finita_core::natural_order;
use finita_document::decoded;
use finita_gradebook::workbook_of_grades;
use finita_marking::{Grade, Grader, WordList};
use finita_notebook::Notebook;
use finita_text::{Lang, Rich};
use indicatif::ProgressIterator;
use std::{fs, io::IsTerminal, path::PathBuf, process::ExitCode};

/// What the grades are written as.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Output {
    Columns,
    Csv,
    Xlsx,
}

impl Output {
    fn of(call: &Call) -> Result<Self, Failure> {
        let path = call.arguments.get_one::<PathBuf>("output");
        let is_workbook = path.and_then(|path| path.extension()).is_some_and(|extension| extension == "xlsx");
        match call.texts("to").next().map(String::as_str) {
            Some("csv") => Ok(Self::Csv),
            Some(_) if path.is_none() && std::io::stdout().is_terminal() => {
                Err(Rich::from(call.lang.cli_xlsx_needs_file()).into())
            }
            Some(_) => Ok(Self::Xlsx),
            None => Ok(if is_workbook { Self::Xlsx } else { Self::Columns }),
        }
    }
}

pub(crate) fn arguments(lang: Lang) -> Vec<Arg> {
    let to = Arg::new("to")
        .long("to")
        .value_name("csv|xlsx")
        .value_parser(["csv", "xlsx"])
        .hide_possible_values(true)
        .help(lang.cli_grade_csv());
    vec![
        file("KEY", lang).help(lang.cli_key()),
        file("FILE_OR_FOLDER", lang).num_args(1..).help(lang.cli_answers()),
        to,
        destination(lang),
    ]
}

/// The files that are named, and those within the folders, in natural order. Hidden files, links to
/// folders and anything that is not a plain file are passed over within a folder.
pub(crate) fn files(named: impl DoubleEndedIterator<Item = PathBuf>) -> Vec<PathBuf> {
    let (mut waiting, mut files): (Vec<PathBuf>, _) = (named.rev().collect(), Vec::new());
    while let Some(path) = waiting.pop() {
        let Ok(entries) = fs::read_dir(&path) else {
            files.push(path);
            continue;
        };
        let is_wanted = |entry: &fs::DirEntry| {
            let name = entry.file_name().to_string_lossy().into_owned();
            let path = entry.path();
            !name.starts_with('.')
                && name != "__MACOSX"
                && (path.is_file() || !path.exists() || entry.file_type().is_ok_and(|kind| kind.is_dir()))
        };
        let mut inside: Vec<PathBuf> =
            entries.flatten().filter(is_wanted).map(|entry| entry.path()).collect();
        inside.sort_by(|a, b| natural_order(&b.to_string_lossy(), &a.to_string_lossy()));
        waiting.extend(inside);
    }
    files
}

pub(crate) fn run(call: &Call) -> Result<ExitCode, Failure> {
    let output = Output::of(call)?;
    let bytes = call.bytes("KEY")?;
    let text = decoded(&bytes).map(|decoded| decoded.0).unwrap_or_default();
    let unlinked = call.unlinked("KEY", text.clone()).unwrap_or_default();
    if Notebook::is_meant(&unlinked) && Notebook::read(&unlinked, call.lang).has_questions() {
        return gradebook::run(call, &call.notebook("KEY", &unlinked, ""), output);
    }
    let mut grader = match WordList::read(&text) {
        Some(list) => match list.contradiction() {
            Some(word) => {
                return Err(about(call.path("KEY"), call.lang.question_list_contradicts(word)).into());
            }
            None => Grader::of_words(list, call.budget(), call.lang),
        },
        None => Grader::new(&call.document_in("KEY", &bytes)?, call.budget(), call.lang)
            .map_err(|error| call.blame("KEY", &error))?,
    };
    grader.readings = call.readings();
    let files = files(call.arguments.get_many::<PathBuf>("FILE_OR_FOLDER").unwrap_or_default().cloned());
    let grade = |path: &PathBuf| {
        grader.file(&path.to_string_lossy(), read(path).map_err(|error| call.io_error(&error)))
    };
    // The bar shows only on a terminal.
    let grades: Vec<Grade> = files.iter().progress().flat_map(grade).collect();
    let bytes = match output {
        Output::Columns => aligned(&Grade::rows(&grades, call.lang)).into_bytes(),
        Output::Csv => Grade::csv_for_scripts(&grades, call.lang).into_bytes(),
        Output::Xlsx => workbook_of_grades(&grades, call.lang)?,
    };
    call.emit(|out| out.write_all(&bytes)).map(|()| ExitCode::SUCCESS)
}

/// Rows in columns. Control characters, which would act on a terminal, are shown as ␣.
pub(crate) fn aligned(rows: &[Vec<String>]) -> String {
    let width = |column: usize| rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0).min(60);
    let widths: Vec<usize> = (0..rows[0].len()).map(width).collect();
    let line = |row: &Vec<String>| {
        let cells: String = row
            .iter()
            .zip(&widths)
            .map(|(cell, &width)| format!("{:width$}  ", cell.replace(char::is_control, "␣")))
            .collect();
        format!("{}\n", cells.trim_end())
    };
    rows.iter().map(line).collect()
}
