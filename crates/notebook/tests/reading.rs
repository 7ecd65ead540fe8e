//! Cutting a text into blocks, what is said of each, and what an edit keeps.

use finita_document::{Link, fa};
use finita_notebook::{Block, Kind, Linked, Live, Notebook, Paragraph};
use finita_text::Lang;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

const GOOD: &str = "```finita example=chessboard\n```";

fn read(text: &str) -> Notebook {
    Notebook::read(text, Lang::EN)
}

fn remarks(text: &str) -> Vec<String> {
    read(text)
        .blocks()
        .iter()
        .flat_map(|block| block.remarks(Lang::EN))
        .map(|remark| remark.to_string())
        .collect()
}

fn sources(notebook: &Notebook) -> Vec<String> {
    notebook.blocks().iter().map(|block| block.source().to_owned()).collect()
}

fn paragraphs(text: &str) -> Vec<Paragraph> {
    read(text).blocks().iter().filter_map(Block::prose).flat_map(|prose| prose.paragraphs.clone()).collect()
}

#[test]
fn a_fault_names_its_line_and_spoils_no_other_block() {
    for (broken, said) in [
        ("```finita example=chessboard view=nothing\n```", "Line 6: There is no view named “nothing”."),
        ("```finita view=run\n```", "Line 6: This block has no automaton."),
        (
            "```finita example=chessboard\nstart: p\n```",
            "Line 6: This block gives its automaton in more than one way.",
        ),
        ("```finita chessboard\n```", "Line 6: “chessboard” is no parameter."),
        ("```finita word=a word=b\n```", "Line 6: The parameter “word” is given twice."),
        ("```finita expr=\"a b\n```", "Line 6: "),
        ("```finita expr=(a\n```", "Line 6: "),
        ("```finita example=nothing\n```", "Line 6: "),
        ("```finita\nstart: p\np -> q a\n```", "Line 8, column "),
        ("```finita\nstart: p", "Line 6: This block is never closed."),
        ("```finita file=m.fa\n```", "Line 6: This block's automaton is in the file “m.fa”"),
    ] {
        let text = format!("# A\n\n{GOOD}\n\n{broken}\n\nAfter\n\n{GOOD}");
        assert!(
            matches!(&remarks(&text)[..], [only] if only.starts_with(said)),
            "{broken}: {:?}",
            remarks(&text)
        );
        let sorts: Vec<_> = read(&text)
            .blocks()
            .iter()
            .map(|block| (block.prose().is_some(), block.live().is_some()))
            .collect();
        assert_eq!(
            sorts,
            [(true, false), (false, true), (false, false), (true, false), (false, true)],
            "{broken}"
        );
    }
}

#[test]
fn a_word_that_is_passed_over_is_named() {
    assert_eq!(
        remarks("```finita example=chessboard view=subsets by=column\n```"),
        ["Line 1: “column” is no value of “by”, so the usual one was taken."]
    );
    let said = remarks("```finita example=chessboard view=subsets wrod=a by=column step=x input=0101\n```");
    assert_eq!(said.len(), 4);
    assert!(
        said.iter().zip(["“wrod”", "“column”", "“x”", "“0101”"]).all(|(remark, word)| remark.contains(word)),
        "{said:?}"
    );
}

#[test]
fn what_is_inside_another_fence_is_no_block_and_no_heading() {
    let notebook = read("````markdown\n# Not\n\n---\n\n```finita example=chessboard\n```\n````\nTitle\n---");
    assert_eq!(notebook.blocks().len(), 1);
    assert!(
        matches!(&notebook.blocks()[0].prose().unwrap().paragraphs[0].kind, Kind::Code(lines) if lines.len() == 6)
    );
}

#[test]
fn html_stays_text() {
    for html in ["<script>alert(1)</script>", "a <img src=x onerror=alert(1)> b", "<!-- c -->"] {
        assert_eq!(paragraphs(html)[0].rich().to_string().trim(), html);
    }
}

#[test]
fn mathematics_may_be_delimited_as_in_latex() {
    let said = |text: &str| {
        paragraphs(text)
            .iter()
            .map(|own| (own.kind == Kind::Formula, own.rich().to_string()))
            .collect::<Vec<_>>()
    };
    assert_eq!(
        said(r"So \( a \cup b \), `\(c\)` and \[1\]."),
        [(false, r"So a ∪ b, \(c\) and [1].".to_owned())]
    );
    assert_eq!(said("\\[\nx \\in L\n\\]"), [(true, "x ∈ L".to_owned())]);
    assert_eq!(said("\\begin{align*}\nA &= B \\\\\n&= C\n\\end{align*}"), [(true, "A = B = C".to_owned())]);
}

#[test]
fn a_bar_in_a_formula_ends_no_cell() {
    let Kind::Table(rows) = &paragraphs("| a | b | c |\n|-|-|-|\n| $|Q|$ | $5 | $6 |")[0].kind else {
        panic!("a table")
    };
    assert_eq!(rows[1].iter().map(|cell| cell[0].text.to_string()).collect::<Vec<_>>(), ["|Q|", "$5", "$6"]);
}

#[test]
fn a_heading_may_be_typed_as_a_mac_does() {
    assert_eq!(read("#\u{a0}Auto\u{301}mata").title().unwrap().to_string(), "Autómata");
}

#[test]
fn front_matter_gives_the_title() {
    let text = "---\ntitle: \"Week 5\"\nauthor: Ruiz\n---\n\nText";
    assert_eq!(Notebook::title_of(text, Lang::EN).unwrap(), "Week 5");
    assert_eq!(
        paragraphs(text).iter().map(|own| own.rich().to_string()).collect::<Vec<_>>(),
        ["Week 5", "Ruiz", "Text"]
    );
}

#[test]
fn only_http_https_and_mailto_are_links() {
    let links = |text: &str| -> Vec<String> {
        paragraphs(text)[0].text.iter().filter_map(|inline| inline.link.clone()).collect()
    };
    assert_eq!(
        links("[a](HTTPS://a.example) [b](http://b.example) <c@d.example>"),
        ["HTTPS://a.example", "http://b.example", "mailto:c@d.example"]
    );
    for address in [
        "javascript:alert(1)",
        "JaVaScRiPt:x",
        "data:text/html,x",
        "//a.example",
        "#text=a",
        "file:///a",
        "java&#115;cript:x",
    ] {
        let text = format!("[a]({address})");
        assert_eq!((links(&text).len(), remarks(&text).len()), (0, 1), "{address}");
    }
    assert!(remarks("![a](https://a.example/a.png)")[0].contains("not fetched"));
}

#[test]
fn limits_are_named_and_lose_nothing() {
    let many = "# A\n".repeat(Notebook::MOST_BLOCKS + 5);
    let long = format!("# A\n# B\n{}", "a".repeat(Notebook::LONGEST));
    for (text, line) in [(many, Notebook::MOST_BLOCKS + 1), (long, 2)] {
        assert!(remarks(&text)[0].starts_with(&format!("Line {line}: A notebook holds 500 blocks")));
        assert_eq!(read(&text).swapped(0).replace('\n', "").len(), text.replace('\n', "").len());
    }
    assert!(remarks(&format!("{}a", "- ".repeat(5000)))[0].contains("6 levels"));
    assert_eq!(paragraphs(&format!("{}a", "> ".repeat(5000)))[0].rich().to_string(), "a");
    assert!(remarks(&format!("${}a{}$", "{".repeat(400), "}".repeat(400)))[0].contains("600 characters"));
}

#[test]
fn a_link_of_a_later_version_says_so() {
    let error = Linked::of(&Link::parse("#n2=abc")).err().unwrap();
    assert_eq!(error.problem, finita_document::Problem::NewerVersion);
}

fn text_of(pieces: &'static [&'static str], most: usize) -> impl Strategy<Value = String> {
    prop::collection::vec(prop::sample::select(pieces), 0..most).prop_map(|pieces| pieces.concat())
}

const PIECES: &[&str] = &[
    "\n",
    "\n",
    "\n\n",
    "# ",
    "```",
    "````",
    "~~~",
    "```finita",
    " view=run",
    " expr=",
    " word=\"",
    "\"",
    "a",
    "é🙂",
    " ",
    "    ",
    "---",
    "- ",
    "1. ",
    "> ",
    "|",
    "|-|",
    "$",
    "$$",
    "\\frac",
    "\\(",
    "\\)",
    "\\[",
    "\\]",
    "`",
    "\\overline",
    "\\hat",
    "\\begin{cases}",
    "{",
    "}",
    "^",
    "_",
    "*",
    "[",
    "](",
    ")",
    "<",
    "start: p",
    "\r",
    "\\",
];

const BLOCKS: &[&str] = &[
    "# A",
    "## B\n\nb",
    "c",
    "- d",
    "---\n\ne",
    GOOD,
    "```finita\nstart: p\n```",
    "```finita view=nothing\n```",
];

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(14), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn any_text_is_read_whole(text in text_of(PIECES, 60)) {
        let (notebook, ink) = (read(&text), |text: &str| text.split_whitespace().collect::<String>());
        prop_assert_eq!(ink(&sources(&notebook).concat()), ink(&text));
        let lines: Vec<&str> = notebook.text().lines().collect();
        prop_assert!(notebook.blocks().iter().all(|block| block.source().starts_with(lines[block.line - 1])));
    }

    #[test]
    fn screens_hold_all_the_words_in_order(text in text_of(&["word ", "word ", "$a^*$ ", "many more words than fit on one line of a screen ", "\n\n", "\n- "], 400)) {
        let ink = |all: &[Paragraph]| all.iter().map(|own| own.rich().to_string()).collect::<String>().split_whitespace().collect::<String>();
        for prose in read(&text).blocks().iter().filter_map(Block::prose) {
            prop_assert_eq!(ink(&prose.screens.concat()), ink(&prose.paragraphs));
        }
    }

    /// A rule may be put in to keep two blocks of prose apart.
    #[test]
    fn an_edit_leaves_the_other_blocks_as_they_are(blocks in prop::collection::vec(prop::sample::select(BLOCKS), 2..7), at in 0..6usize) {
        let plain = |text: &str| sources(&read(text)).iter().map(|source| source.trim_start_matches("---\n\n").to_owned()).collect::<Vec<_>>();
        let notebook = blocks.iter().fold(read(""), |notebook, block| read(&notebook.spliced(99..99, block)));
        let (mut expected, at) = (plain(notebook.text()), at % (blocks.len() - 1));
        prop_assert_eq!(expected.len(), blocks.len());
        expected.swap(at, at + 1);
        prop_assert_eq!(&plain(&notebook.swapped(at)), &expected);
        expected.remove(at + 1);
        prop_assert_eq!(&plain(&notebook.spliced(at..at + 1, "")), &expected);
    }

    #[test]
    fn a_screen_is_read_back_from_its_block(word in text_of(&["a", " ", "\"", "`", "```", "=", "\\", "~"], 6), title in text_of(&["a", "```", "~~~", "# "], 4)) {
        let (mut document, screen) = (fa::read("start: p\np -> p: a").unwrap(), &mut Link::parse("view=run"));
        document.title = title.trim().to_owned();
        screen.set("word", &word);
        let controls = finita_lesson::View::RUN.controls(&finita_lesson::Subject::new(document.clone(), Lang::EN));
        let notebook = read(&Live::write(&document, None, screen, &controls));
        let live = notebook.blocks()[0].live().unwrap();
        prop_assert_eq!(live.link().get("word").unwrap_or_default().trim_end(), word.trim_end());
        prop_assert_eq!(fa::write(live.document()), fa::write(&document));
    }
}

#[test]
fn only_text_behind_a_question_and_a_rule_is_an_answer() {
    let answers = |text: &str| {
        let notebook = read(text);
        (0..=notebook.blocks().len()).filter(|&block| notebook.begins_with_answer(block)).collect::<Vec<_>>()
    };
    assert_eq!(answers("> Why?\n\n---\n\nSo.\n\n> And?\n\n---\n\nThus."), [1, 2]);
    for after in ["", "So.", "---", "# Next", "---\n\n# Next", "---\n\n> And?", "---\n\n- a\n- b", GOOD] {
        assert!(answers(&format!("> Why?\n\n{after}")).is_empty(), "{after}");
    }
    assert!(answers("Not asked.\n\n---\n\nSo.").is_empty());
}
