//! `finita check`, and `publish` and `grade` with questions.

use assert_cmd::cargo::cargo_bin_cmd;

/// The status, the standard output and the standard error of a run at the top of the checkout.
fn finita(arguments: &str, input: &str) -> (i32, String, String) {
    let mut command = cargo_bin_cmd!("finita");
    command.current_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/../..")).env("LC_ALL", "C");
    let output = command.args(arguments.split(' ')).write_stdin(input).output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    (output.status.code().unwrap(), text(output.stdout), text(output.stderr))
}

fn check(table: &str) -> (i32, String, String) {
    finita("check examples/three-state-epsilon.fa -", table)
}

const RIGHT: &str = "
           a        b
   {2}     {2,3}    {3}
->*{1,3}   {1,3}    {2}
   {3}     {1,3}    ∅
   {2,3}   {1,2,3}  {3}
  *{1,2,3} {1,2,3}  {2,3}
";

#[test]
fn a_right_table_is_correct_with_sets_or_names_and_in_every_format_that_finita_writes() {
    let named = "state,a,b\nB,C,D\n->*A,A,B\nC,E,D\nD,A,-\n*E,E,C";
    let written = ["", " --to csv", " --to md", " --to latex", " --to jff"]
        .map(|to| finita(&format!("determinize examples/three-state-epsilon.fa{to}"), "").1);
    for table in [RIGHT, named].into_iter().chain(written.iter().map(String::as_str)) {
        let (status, said, notices) = check(table);
        assert_eq!((status, said.as_str()), (0, "correct\n"), "{table}{notices}");
    }
}

#[test]
fn each_fault_has_a_line_that_begins_with_its_place() {
    let slipped =
        RIGHT.replace("{3}     {1,3}", "{3}     {1}  ").replace("*{1,2,3}", " {1,2,3}") + "  *{1} ∅ {2}";
    let (status, said, _) = check(&slipped);
    let places: Vec<_> = said.lines().map(|line| line.split_once(": ").unwrap().0).collect();
    assert_eq!((status, places), (1, vec!["{3}, a", "{1,2,3}"]), "{said}");
}

#[test]
fn what_is_no_table_is_bad_input() {
    for text in ["", "state,a,c\n->{1,3},{1,3},{2}"] {
        let (status, said, complaint) = check(text);
        assert!(status == 2 && said.is_empty() && !complaint.is_empty(), "{text}: {said}");
    }
}

const FROZEN: &str = "crates/cli/tests/homework";

/// The files there never change: a worksheet, its students' copy, and what was handed in for that.
#[test]
fn a_file_of_answers_of_version_1_earns_the_same() {
    for worksheet in ["worksheet.md", "copy.md"] {
        let (status, csv, notices) =
            finita(&format!("grade {FROZEN}/{worksheet} {FROZEN}/class --to csv"), "");
        assert_eq!((status, notices.as_str()), (0, ""));
        assert_eq!(
            csv.lines().collect::<Vec<_>>(),
            ["student,1a,1b,3,4,5,total", "Ana Álvarez,2,1,3,1,0.5,7.5", "bruno,2,0,0,0,0,2"]
        );
    }
}

/// Another automaton for the same name would make what was handed in wrong.
#[test]
fn a_name_draws_the_same_questions_in_every_release() {
    let worked = |student: &str| {
        finita(&format!("publish {FROZEN}/own.md --answers --to md --student {student}"), "").1
    };
    assert_eq!(worked("Ana"), include_str!("homework/own-of-ana.md"));
    assert_eq!(worked("ANA"), worked("Ana"));
    assert_ne!(worked("Bruno"), worked("Ana"));
}

#[test]
fn an_exam_gives_away_neither_its_key_nor_the_number_of_rows() {
    let exam = |last: &str| {
        format!(
            "# Exam\n```finita ask=dfa check=off expr=(ab)*bb\n```\n```finita ask=subsets check=off\nstart: p\naccept: r\np -> q: a\nq -> r: a, b\n{last}\n```"
        )
    };
    let (few, many) = (exam("r -> r: a"), exam("p -> p: a, b\nr -> q: a"));
    for (to, row) in [("html", "<tr"), ("latex", r"\hbox to\linewidth")] {
        let sheet = |exam: &str| finita(&format!("publish - --to {to}"), exam).1;
        assert!(sheet(&few).matches(row).count() > 6);
        assert_eq!(sheet(&few).matches(row).count(), sheet(&many).matches(row).count());
        assert!(
            !sheet(&few).contains("Answer to")
                && finita(&format!("publish - --answers --to {to}"), &few).1.contains("Answer to")
        );
    }
    assert!(!finita("publish - --to md", &few).1.contains("bb"));
}

#[test]
fn a_drawing_that_cannot_be_read_is_not_taken_for_a_table() {
    let (status, _, said) = check("start: A\nA -> B: a\nB -> A b");
    assert_eq!(status, 2);
    assert!(said.contains("Line 3, column 8"), "{said}");
}

#[test]
fn a_table_is_read_with_capitals_notes_or_its_names_last() {
    let rows = ["B,C,D", "->*A,A,B", "C,E,D", "D,A,-", "*E,E,C"];
    let table = |header: &str, row: fn(&str) -> String| format!("{header}\r{}", rows.map(row).join("\r"));
    let name_last = |row: &str| row.split_once(',').map(|(name, cells)| format!("{cells},{name}")).unwrap();
    for (text, remark) in [
        (table("State,A,B", str::to_owned), "read as small letters"),
        (table("state,a,b,notes", |row| format!("{row},checked")), "Column 4"),
        (table("a,b,state", name_last), ""),
    ] {
        let (status, verdict, said) = check(&text);
        assert_eq!((status, verdict.as_str()), (0, "correct\n"), "{text:?}");
        assert!(said.contains(remark), "{said}");
    }
    let (_, verdict, said) = check("C,A,B\n->*A,A,B\nB,C,C");
    assert!(said.contains("no header") && verdict != "correct\n", "a row of capitals is no header: {said}");
}

#[test]
fn lines_may_end_in_a_carriage_return_alone() {
    let worksheet = include_str!("homework/worksheet.md");
    let marks = |text: &str| finita(&format!("grade - {FROZEN}/class --to csv"), text).1;
    assert_eq!(marks(&worksheet.replace('\n', "\r")), marks(worksheet));
    let verdicts = |list: &str| finita("grade - examples/even-zeros.fa", list).1;
    assert_eq!(verdicts("00 1\r01 1\r"), verdicts("00 1\n01 1\n"));
    assert!(verdicts("00 1\n01 1\n").contains("01"));
}

#[test]
fn no_page_may_end_between_a_task_and_its_question() {
    let question = "```finita ask=dfa expr=a\n```\n";
    let exam = format!("# Exam\n{question}The task.\n{question}{question}");
    let sheet = finita("publish - --to latex", &exam).1;
    let marks = [r"\filbreak", "The task", "Design a DFA"];
    let order: Vec<usize> =
        sheet.lines().filter_map(|line| marks.iter().position(|mark| line.contains(mark))).collect();
    assert_eq!(order, [2, 0, 1, 2, 0, 2]);
}

#[test]
fn the_students_copy_gives_no_worked_key() {
    let key = |file: &str| finita(&format!("publish {FROZEN}/{file} --answers --to md"), "").1;
    assert!(key("worksheet.md").contains("Must accept: ab"));
    let of_copy = key("copy.md");
    assert!(!of_copy.contains("Must accept") && !of_copy.contains("q0 ->"), "{of_copy}");
}
