//! `finita check`: the faults of a table that was worked by hand.

use crate::console::{Failure, print, remark};
use crate::input::{Call, about};
use crate::options::file;
use clap::Arg;
use finita_document::Link;
use finita_marking::{Ask, Demand, Matter, OPERATIONS, Outcome, Question};
use finita_text::{Lang, Rich};
use std::process::ExitCode;

const TABLE: &str = "TABLE";
const SECOND: &str = "second";
const KINDS: [Ask; 4] = [Ask::Subsets, Ask::Closure, Ask::Product, Ask::Minimize];

pub(crate) fn arguments(lang: Lang) -> Vec<Arg> {
    let choice = |name: &'static str, ways: [&'static str; 4], help: Rich| {
        Arg::new(name)
            .long(name)
            .value_name("NAME")
            .value_parser(ways)
            .hide_possible_values(true)
            .help(help.to_string())
    };
    let kinds = KINDS.map(Ask::name);
    let operations = OPERATIONS.map(|operation| operation.0);
    vec![
        file("FILE", lang),
        file(TABLE, lang).help(lang.cli_table()),
        choice("of", kinds, lang.cli_check_of(kinds.join(", ").as_str())),
        file(SECOND, lang).required(false).long(SECOND).value_name("FILE").help(lang.cli_check_second()),
        choice("op", operations, lang.cli_check_op(operations.join(", ").as_str())),
    ]
}

fn question(call: &Call) -> Result<Question, Failure> {
    let has_second = call.arguments.contains_id(SECOND);
    let named = call.texts("of").next().and_then(|name| Ask::named(name));
    let ask = named.unwrap_or(if has_second { Ask::Product } else { Ask::Subsets });
    let matter = match (call.document("FILE")?, ask) {
        (first, Ask::Product) if has_second => Matter::Two([first, call.document(SECOND)?].into()),
        (_, Ask::Product) => return Err(call.lang.cli_missing("--second").into()),
        (only, _) => Matter::Automaton(only.into()),
    };
    let mut settings = Link::default();
    call.texts("op").for_each(|operation| settings.set("op", operation));
    Ok(Question::new(ask, &settings, &matter, call.lang).map_err(|cause| about(call.path("FILE"), cause))?)
}

pub(crate) fn run(call: &Call) -> Result<ExitCode, Failure> {
    let question = question(call)?;
    let lang = call.lang;
    let of_table = |message: Rich| about(call.path(TABLE), message);
    let (answer, guesses) = question.answer_in(&call.text(TABLE)?).map_err(of_table)?;
    let verdict = question.judge(&answer, Demand::WhatIsThere, call.budget());
    let remarks = verdict.tables.iter().flat_map(|(_, report)| &report.remarks);
    guesses.iter().chain(&verdict.remarks).chain(remarks).for_each(|own| remark(&of_table(own.clone())));
    match verdict.outcome {
        Outcome::Right => print("correct\n").map(|()| ExitCode::SUCCESS),
        Outcome::Wrong => {
            let lines: String = verdict
                .reasons(lang)
                .map(|line| line.to_string().replace(char::is_control, "␣") + "\n")
                .collect();
            print(&lines).map(|()| ExitCode::from(1))
        }
        Outcome::Blank => Err(of_table(lang.table_none().into()).into()),
        Outcome::Unreadable | Outcome::Undecided => {
            Err(of_table(verdict.reasons(lang).fold(Rich::default(), Rich::and)).into())
        }
    }
}
