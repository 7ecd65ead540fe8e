use crate::arguments::{file, flag, printing};
use crate::output::{self, print, remark};
use crate::{Failure, input::Call};
use clap::{Arg, ArgMatches};
use finita_document::{Document, RowNames, Word, normalize};
use finita_lesson::{Lang, Rich};
use std::process::ExitCode;

pub(crate) struct Entry {
    pub(crate) name: &'static str,
    pub(crate) about: fn(Lang) -> &'static str,
    pub(crate) example: &'static str,
    pub(crate) arguments: fn(Lang) -> Vec<Arg>,
    run: fn(&Call) -> Result<ExitCode, Failure>,
}

pub(crate) const COMMANDS: &[Entry] = &[
    Entry {
        name: "run",
        about: Lang::cli_run,
        example: "decimal-numbers.fa 5.6 -3. ''",
        arguments: |lang| vec![file("FILE", lang), many("WORD", lang.cli_words())],
        run: run_words,
    },
    Entry {
        name: "closure",
        about: Lang::cli_closure,
        example: "six-state-epsilon.fa E",
        arguments: |lang| vec![file("FILE", lang), many("STATE", lang.states())],
        run: closure,
    },
    Entry {
        name: "determinize",
        about: Lang::cli_determinize,
        example: "chessboard.fa --count",
        arguments: |lang| {
            [file("FILE", lang), flag("count", lang.cli_count())].into_iter().chain(printing(lang)).collect()
        },
        run: determinize,
    },
    Entry {
        name: "convert",
        about: Lang::cli_convert,
        example: "chessboard.fa --to link --base https://example.org/finita/",
        arguments: one_file,
        run: |call| call.emit_document(&call.document("FILE")?).map(|()| ExitCode::SUCCESS),
    },
];

pub(crate) fn run(matches: &ArgMatches, lang: Lang) -> Result<ExitCode, Failure> {
    let chosen = COMMANDS.iter().find_map(|entry| Some((entry, matches.subcommand_matches(entry.name)?)));
    chosen.map_or(Ok(ExitCode::SUCCESS), |(entry, arguments)| (entry.run)(&Call { arguments, lang }))
}

/// Words and names may begin with a hyphen, so everything after the first is one of them too.
fn many(name: &'static str, help: &'static str) -> Arg {
    Arg::new(name).required(true).num_args(1..).allow_hyphen_values(true).help(help)
}

fn one_file(lang: Lang) -> Vec<Arg> {
    [file("FILE", lang)].into_iter().chain(printing(lang)).collect()
}

fn run_words(call: &Call) -> Result<ExitCode, Failure> {
    let nfa = call.nfa("FILE")?;
    for text in call.texts("WORD") {
        let word = Word::read(text, &nfa).map_err(|error| call.lang.error(&error))?;
        let shown = if text.is_empty() { "ε".to_owned() } else { text.replace(['\n', '\r'], "␣") };
        print(&format!("{} {shown}\n", if word.is_accepted(&nfa) { "accept" } else { "reject" }))?;
        if let Some(symbol) = word.rest.first() {
            remark(&Rich::from(format!("{shown}: ").as_str()).then(call.lang.is_foreign(symbol.as_str())));
        }
    }
    Ok(ExitCode::SUCCESS)
}

fn closure(call: &Call) -> Result<ExitCode, Failure> {
    let nfa = call.nfa("FILE")?;
    let find = |name: &String| {
        nfa.find_state(&normalize(name)).ok_or_else(|| call.lang.error_unknown_state(name.as_str()))
    };
    let states: Vec<_> = call.texts("STATE").map(find).collect::<Result<_, _>>()?;
    print(&format!("{}\n", nfa.set_name(&nfa.closure(&states)))).map(|()| ExitCode::SUCCESS)
}

fn determinize(call: &Call) -> Result<ExitCode, Failure> {
    let table = finita_core::determinize(&call.nfa("FILE")?, call.budget());
    let table = table.map_err(|over| call.lang.over_budget(over).and(call.lang.cli_raise_limit()))?;
    if call.arguments.get_flag("count") {
        call.emit(|out| writeln!(out, "{}", table.rows()))?;
    } else if call.texts("to").next().is_some() {
        call.emit_document(&Document::from_subsets(&table, usize::MAX, RowNames::Sets))?;
    } else {
        call.emit(|out| output::subset_table(&table, out))?;
    }
    Ok(ExitCode::SUCCESS)
}
