//! The `finita` command. `docs/command-line.md` is its manual.

mod arguments;
mod check;
mod commands;
mod console;
mod grade;
mod gradebook;
mod input;
mod notebook;
mod options;
mod output;
mod publish;

use console::Failure;
use std::process::ExitCode;

fn main() -> ExitCode {
    let lang = arguments::language();
    match arguments::parse(lang)
        .and_then(|matches| matches.map_or(Ok(ExitCode::SUCCESS), |matches| commands::run(&matches, lang)))
    {
        Ok(status) => status,
        Err(Failure::ClosedPipe) => ExitCode::SUCCESS,
        Err(Failure::Told(message)) => {
            console::remark(&message);
            ExitCode::from(2)
        }
    }
}
