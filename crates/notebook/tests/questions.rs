//! Questions, and the copies that are made of them.

use finita_core::Budget;
use finita_marking::{Answer, Ask, Demand, Outcome};
use finita_notebook::{Edition, Notebook, QuestionForm, Supply};
use finita_text::Lang;

fn read(text: &str) -> Notebook {
    Notebook::read(text, Lang::EN)
}

fn copy(text: &str) -> String {
    read(text).edition(Edition::Students)
}

const KEYS: [&str; 5] = [
    "expr=(a|b)*a\n",
    "expr=b*(ab*a)*\n",
    "\ntitle: Secret\nstart: hidden\naccept: hidden\nhidden -> hidden: a, b\n",
    "\naab 1\nb 0\n",
    "alphabet=a,b expr=∅\n",
];

#[test]
fn with_checking_off_a_copy_is_the_same_whatever_the_key() {
    for ask in ["dfa", "nfa", "expression"] {
        for key in KEYS {
            let copy = copy(&format!("```finita ask={ask} check=off {key}```"));
            assert_eq!(copy.trim(), format!("```finita ask={ask} check=off alphabet=\"a, b\"\n```"));
        }
    }
}

#[test]
fn a_question_that_cannot_be_read_is_withheld() {
    for words in [
        "ask=dfa points=x expr=secret",
        "ask=dfa check=of expr=secret",
        "ask=dfa expr=\"secret",
        "ask=dafa expr=secret",
    ] {
        let text = format!("```finita {words}\n```");
        assert!(!copy(&text).contains("secret"), "{words}");
        assert!(read(&text).disclosure()[0].to_string().contains("left out"));
    }
    assert!(!copy("```finita ask=dfa expr=secret").contains("secret"));
}

#[test]
fn with_checking_on_a_copy_judges_as_the_original_and_holds_none_of_its_names() {
    let drawings = [
        "start: p\naccept: p\np -> p: a, b",
        "start: p\naccept: q\np -> p: a, b\np -> q: a",
        "start: p\np -> p: a",
    ];
    for key in KEYS {
        let text = format!("```finita ask=nfa {key}```");
        assert!(!copy(&text).contains("hidden") && !copy(&text).contains("expr"));
        assert_eq!(copy(&copy(&text)), copy(&text));
        for drawing in drawings {
            let answer = Answer { drawing: drawing.to_owned(), ..Answer::default() };
            let words = |text: &str| {
                read(text)
                    .questions()
                    .next()
                    .unwrap()
                    .1
                    .question
                    .judge(&answer, Demand::Everything, Budget::default())
                    .words
            };
            assert_eq!(words(&copy(&text)), words(&text), "{key}");
        }
    }
}

#[test]
fn every_students_own_question_can_be_answered_in_full() {
    let kinds = Ask::ALL.into_iter().filter(|ask| !ask.has_key());
    for (ask, level) in kinds.flat_map(|ask| (1..=3).map(move |level| (ask, level))) {
        let notebook = read(&format!("```finita ask={} level={level}\n```", ask.name()));
        let asked = notebook.questions().next().unwrap().1;
        for student in (0..12).map(|number| format!("Student {number}")) {
            let question = asked.for_student(&student, Lang::EN).unwrap();
            let Some(construction) = question.construction() else { continue };
            let answer = Answer { tables: construction.model(), ..Answer::default() };
            assert_eq!(
                question.judge(&answer, Demand::Everything, Budget::default()).outcome,
                Outcome::Right,
                "{ask:?} {level} {student}"
            );
        }
    }
}

#[test]
fn the_form_writes_what_it_reads_back() {
    for (ask, supply) in
        Ask::ALL.into_iter().flat_map(|ask| Supply::all_for(ask).into_iter().map(move |supply| (ask, supply)))
    {
        let mut form = QuestionForm::default();
        (form.ask, form.supply, form.body) = (ask, supply, "start: p\naccept: p\np -> p: a".to_owned());
        [("expr", "a* b"), ("name", "1 \"a\""), ("second", "re:a*"), ("points", "2,5")]
            .iter()
            .for_each(|(name, value)| form.set(name, value));
        let notebook = read(&form.block());
        let block = &notebook.blocks()[0];
        assert_eq!(block.question().map(|asked| asked.name.as_str()), Some("1 \"a\""), "{}", form.block());
        assert_eq!(QuestionForm::of(block).block(), form.block());
    }
}
