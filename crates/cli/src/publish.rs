//! `finita publish`: a notebook as a link, one whole file, a page to print, or LaTeX.

use crate::console::{Failure, remark};
use crate::input::{Call, about};
use crate::options::{file, flag, printing_as};
use crate::output::font;
use clap::Arg;
use finita_export::{Format, Publishing};
use finita_notebook::{Edition, Notebook};
use finita_text::{Lang, Rich};
use std::path::PathBuf;
use std::process::ExitCode;

const NOTEBOOK: &str = "NOTEBOOK";
const LINK: &str = "link";

pub(crate) fn arguments(lang: Lang) -> Vec<Arg> {
    let formats = [LINK].into_iter().chain(Format::OF_NOTEBOOK.into_iter().rev().map(Format::name)).collect();
    let student = Arg::new("student").long("student").value_name("NAME").help(lang.cli_student());
    [file(NOTEBOOK, lang).help(lang.cli_notebook())]
        .into_iter()
        .chain(printing_as(formats, lang))
        .chain([flag("answers", lang.cli_worked_key()), student])
        .collect()
}

/// What `--to` says, or else the name of the file that is written.
fn format_name<'a>(call: &'a Call) -> Result<&'a str, Failure> {
    if let Some(to) = call.texts("to").next() {
        return Ok(to);
    }
    let extension = call.arguments.get_one::<PathBuf>("output").and_then(|path| path.extension());
    match extension.map(|extension| extension.to_string_lossy().to_lowercase()).as_deref() {
        Some("html" | "htm") => Ok(Format::Handout.name()),
        Some("tex" | "pdf") => Err(Rich::from(call.lang.cli_which_tex()).into()),
        _ => Ok(Format::Markdown.name()),
    }
}

/// A block that cannot be shown is told of, and spoils neither the others nor the status. In a students' copy, nothing
/// is kept of a question that cannot be read.
pub(crate) fn run(call: &Call) -> Result<ExitCode, Failure> {
    let to = format_name(call)?;
    let student = call.texts("student").next().map_or("", String::as_str);
    let notebook = call.notebook(NOTEBOOK, &call.unlinked(NOTEBOOK, call.text(NOTEBOOK)?)?, student);
    let edition = if call.arguments.get_flag("answers") { Edition::WorkedKey } else { Edition::Students };
    let mut publishing = Publishing::new(&notebook, edition, call.lang, &font, call.budget());
    let output = match Format::OF_NOTEBOOK.into_iter().find(|format| format.name() == to) {
        Some(format) => publishing.write(format),
        None => call.address(&Notebook::link_to(&notebook.edition(edition))),
    };
    if edition == Edition::Students {
        // Paper holds no key, whatever is checked.
        let is_opened_in_finita = [LINK, Format::Markdown.name()].contains(&to);
        publishing.remarks.extend(if is_opened_in_finita { notebook.disclosure() } else { Vec::new() });
    }
    publishing.remarks.into_iter().for_each(|message| remark(&about(call.path(NOTEBOOK), message)));
    call.emit(|out| out.write_all(output.as_bytes())).map(|()| ExitCode::SUCCESS)
}
