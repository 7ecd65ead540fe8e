use crate::console::{Failure, print, remark};
use crate::input::{Call, about};
use crate::options::{file, flag, printing};
use crate::{check, grade, output, publish};
use clap::{Arg, ArgMatches};
use finita_core::{
    Assembly, Comparison, Manner, Nfa, Operation, OverBudget, Plus, Product, Spelling, minimize,
};
use finita_document::{Document, RowNames, Word, label, normalize};
use finita_text::{Lang, Rich};
use std::process::ExitCode;

pub(crate) struct Entry {
    pub(crate) name: &'static str,
    pub(crate) about: fn(Lang) -> &'static str,
    pub(crate) example: &'static str,
    pub(crate) arguments: fn(Lang) -> Vec<Arg>,
    run: Run,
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
    unary("minimize", Lang::cli_minimize, |call| made(call, minimize(&call.nfa("FILE")?, call.budget()))),
    unary("complement", Lang::cli_complement, |call| made(call, call.nfa("FILE")?.complement(call.budget()))),
    unary("star", Lang::cli_star, |call| made(call, Ok(Assembly::star(&call.nfa("FILE")?).nfa))),
    unary("reverse", Lang::cli_reverse, |call| made(call, Ok(Assembly::reverse(&call.nfa("FILE")?).nfa))),
    unary("remove-epsilon", Lang::cli_remove_epsilon, |call| {
        made(call, call.nfa("FILE")?.without_epsilon(call.budget()))
    }),
    binary("union", Lang::cli_union, |call| {
        made(call, Ok(Assembly::union(&call.nfa("A")?, &call.nfa("B")?).nfa))
    }),
    binary("intersect", Lang::cli_intersect, |call| product(call, Operation::Intersection)),
    binary("difference", Lang::cli_difference, |call| product(call, Operation::Difference)),
    binary("concat", Lang::cli_concat, |call| {
        made(call, Ok(Assembly::concat(&call.nfa("A")?, &call.nfa("B")?).nfa))
    }),
    Entry {
        name: "from-regex",
        about: Lang::cli_from_regex,
        example: "'(0|1)*11'",
        arguments: |lang| {
            let expression =
                Arg::new("EXPR").required(true).allow_hyphen_values(true).help(lang.expression());
            let plus = Arg::new("plus")
                .long("plus")
                .value_name("union|repeat")
                .value_parser(["union", "repeat"])
                .hide_possible_values(true);
            let alphabet = Arg::new("alphabet").long("alphabet").value_name("a,b").help(lang.cli_alphabet());
            [expression, plus.help(lang.cli_plus()), alphabet].into_iter().chain(printing(lang)).collect()
        },
        run: from_regex,
    },
    Entry {
        name: "to-regex",
        about: Lang::cli_to_regex,
        example: "even-zeros.fa",
        arguments: |lang| vec![file("FILE", lang)],
        run: to_regex,
    },
    Entry {
        name: "equiv",
        about: Lang::cli_equiv,
        example: "mine.fa key.fa",
        arguments: |lang| vec![file("A", lang), file("B", lang)],
        run: equiv,
    },
    Entry {
        name: "check",
        about: Lang::cli_check,
        example: "chessboard.fa my-table.csv",
        arguments: check::arguments,
        run: check::run,
    },
    Entry {
        name: "grade",
        about: Lang::cli_grade,
        example: "key.fa answers/ --to csv -o grades.csv",
        arguments: grade::arguments,
        run: grade::run,
    },
    Entry {
        name: "publish",
        about: Lang::cli_publish,
        example: "lecture.md --to beamer -o lecture.tex",
        arguments: publish::arguments,
        run: publish::run,
    },
    Entry {
        name: "list",
        about: Lang::cli_list,
        example: "lecture.tex",
        arguments: |lang| vec![file("FILE", lang)],
        run: list,
    },
    Entry {
        name: "convert",
        about: Lang::cli_convert,
        example: "chessboard.fa --to link --base https://example.org/finita/",
        arguments: one_file,
        run: |call| call.emit_document(&call.document("FILE")?).map(|()| ExitCode::SUCCESS),
    },
];

type Run = fn(&Call) -> Result<ExitCode, Failure>;

const fn unary(name: &'static str, about: fn(Lang) -> &'static str, run: Run) -> Entry {
    Entry { name, about, example: "chessboard.fa --to json", arguments: one_file, run }
}

const fn binary(name: &'static str, about: fn(Lang) -> &'static str, run: Run) -> Entry {
    let arguments = |lang| [file("A", lang), file("B", lang)].into_iter().chain(printing(lang)).collect();
    Entry { name, about, example: "ends-in-0.fa contains-11.fa", arguments, run }
}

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
    let table = table.map_err(|over| call.over(over))?;
    if call.arguments.get_flag("count") {
        call.emit(|out| writeln!(out, "{}", table.rows()))?;
    } else if call.texts("to").next().is_some() {
        call.budget()
            .allow_transitions(table.rows().saturating_mul(table.nfa().symbols().len()))
            .map_err(|over| call.over(over))?;
        call.emit_document(&Document::from_subsets(&table, usize::MAX, RowNames::Sets))?;
    } else {
        call.emit(|out| output::subset_table(&table, out))?;
    }
    Ok(ExitCode::SUCCESS)
}

fn made(call: &Call, nfa: Result<Nfa, OverBudget>) -> Result<ExitCode, Failure> {
    call.emit_document(&Document::from_nfa(&nfa.map_err(|over| call.over(over))?)).map(|()| ExitCode::SUCCESS)
}

fn product(call: &Call, operation: Operation) -> Result<ExitCode, Failure> {
    let product = Product::new(&call.nfa("A")?, &call.nfa("B")?, false, call.budget());
    made(call, product.map(|product| product.to_nfa(operation)))
}

fn from_regex(call: &Call) -> Result<ExitCode, Failure> {
    let lang = call.lang;
    let text = |name| call.texts(name).next().map_or("", String::as_str);
    let plus = match text("plus") {
        "union" => Plus::Union,
        "repeat" => Plus::Repeat,
        _ => Plus::Guess,
    };
    let manner = match (call.readings().is_loose(), call.readings().is_literal) {
        (true, _) => Manner::Loose,
        (_, true) => Manner::Literal,
        _ => Manner::Usual,
    };
    let alphabet = label::read_alphabet(text("alphabet")).map_err(|error| lang.cause(&error))?;
    let typed = lang.read_expression(text("EXPR"), &Spelling::new(plus, manner).beside(&alphabet));
    if let Some(doubt) = typed.doubt.filter(|_| manner == Manner::Usual || typed.other.is_none()) {
        remark(&doubt);
        let (other, flag) = if typed.is_loose {
            (lang.reread_symbols_stand(), "--literal")
        } else {
            (lang.reread_loosely(), "--loose")
        };
        typed.other.iter().for_each(|_| remark(&format!("{other}: {flag}").as_str().into()));
    }
    let regex = typed.regex?;
    if regex.has_any() && alphabet.is_empty() {
        remark(&lang.cli_sigma(regex.symbols().join(", ").as_str()));
    }
    made(call, Assembly::from_regex(&regex, &alphabet, call.budget()).map(|assembly| assembly.nfa))
}

fn to_regex(call: &Call) -> Result<ExitCode, Failure> {
    let mut document = call.document("FILE")?;
    // Σ would mean something else once it is away from its alphabet.
    if document.edges.iter().any(|edge| edge.expression().has_any()) {
        document = document.plain().map_err(|error| call.blame("FILE", &error))?.into_owned();
    }
    let gnfa = document.to_gnfa().map_err(|error| call.blame("FILE", &error))?;
    let shortest = gnfa.shortest_expression(call.budget()).map_err(|over| call.over(over))?;
    print(&format!("{}\n", shortest.regex)).map(|()| ExitCode::SUCCESS)
}

fn list(call: &Call) -> Result<ExitCode, Failure> {
    let lang = call.lang;
    let contents = call.contents("FILE")?;
    for (number, import) in (1..).zip(contents.found()) {
        let document = &import.document;
        let symbols = format!(
            "{{{}}}",
            label::show(document.symbols().iter().map(|symbol| Some(symbol.as_str()))).join(", ")
        );
        let cells = [
            number.to_string(),
            lang.on_line(import.line().to_string().as_str()).to_string(),
            lang.count_states(document.states.len()).to_string(),
            symbols,
            document.title.clone(),
        ];
        print(&format!("{}\n", cells.map(|cell| cell.replace(char::is_control, " ")).join("\t").trim_end()))?;
    }
    for cause in contents.passed_over() {
        remark(&about(call.path("FILE"), lang.read_passed_over(lang.error(cause))));
    }
    Ok(ExitCode::SUCCESS)
}

fn equiv(call: &Call) -> Result<ExitCode, Failure> {
    let comparison = Comparison::new(&call.nfa("A")?, &call.nfa("B")?, call.budget());
    let witnesses = comparison.witnesses();
    if witnesses == [Ok(None), Ok(None)] {
        return print("equivalent\n").map(|()| ExitCode::SUCCESS);
    }
    let differs = witnesses.iter().flatten().any(Option::is_some);
    for (witness, side) in witnesses.into_iter().zip(["A", "B"]) {
        match witness {
            Ok(None) => {}
            Ok(Some(word)) => {
                let word =
                    if word.is_empty() { "ε".to_owned() } else { Word::write(&word, comparison.alphabet()) };
                print(&format!(
                    "{}\n",
                    call.lang.cli_only(call.path(side).to_string_lossy().as_ref(), word.as_str())
                ))?;
            }
            Err(over) if differs => remark(&call.over(over)),
            Err(over) => return Err(call.over(over).into()),
        }
    }
    Ok(ExitCode::from(1))
}
