//! The classes that come with Finita.

use finita_core::Budget;
use finita_document::examples;
use finita_marking::{Answer, Demand, Outcome};
use finita_notebook::{COURSE, Class, Notebook, WORKSHEETS};
use finita_text::Lang;

fn read(class: &Class, lang: Lang) -> Notebook {
    Notebook::read(&std::fs::read_to_string(format!("../../{}", class.path(lang))).unwrap(), lang)
}

#[test]
fn every_block_opens_and_needs_no_remark() {
    for (class, lang) in COURSE.iter().chain(WORKSHEETS).flat_map(|class| Lang::ALL.map(|lang| (class, lang)))
    {
        let (notebook, path) = (read(class, lang), class.path(lang));
        assert_eq!(notebook.title().unwrap().to_string(), (class.title)(lang), "{path}");
        for block in notebook.blocks() {
            let mut remarks = block.remarks(lang);
            remarks.extend(
                block.live().and_then(|live| live.view().open(&live.subject(lang), Budget::default()).err()),
            );
            assert_eq!(
                remarks.iter().map(ToString::to_string).collect::<Vec<_>>(),
                [""; 0],
                "{path}:{}",
                block.line
            );
        }
    }
}

/// A change of language keeps the place, so the place must mean the same.
#[test]
fn the_languages_have_the_same_blocks_with_as_many_steps() {
    let shape = |class: &Class, lang: Lang| -> Vec<_> {
        let steps = |live: &finita_notebook::Live| {
            let mut lesson = live.view().open(&live.subject(lang), Budget::default()).unwrap();
            while lesson.has_more() {
                lesson.advance();
            }
            (live.view().name(), lesson.last_step())
        };
        read(class, lang).blocks().iter().map(|block| block.live().map(steps)).collect()
    };
    for (class, lang) in COURSE.iter().flat_map(|class| [Lang::ES, Lang::PT].map(|lang| (class, lang))) {
        assert_eq!(shape(class, lang), shape(class, Lang::EN), "{}", class.path(lang));
    }
}

/// Answers are kept through a change of language, so the questions must be the same.
#[test]
fn the_languages_of_a_worksheet_have_the_same_questions() {
    let sources = |class: &Class, lang: Lang| -> Vec<String> {
        let notebook = read(class, lang);
        notebook.questions().map(|(block, _)| notebook.blocks()[block].source().to_owned()).collect()
    };
    for (class, lang) in WORKSHEETS.iter().flat_map(|class| [Lang::ES, Lang::PT].map(|lang| (class, lang))) {
        assert_eq!(sources(class, lang), sources(class, Lang::EN), "{}", class.path(lang));
    }
}

#[test]
fn each_built_in_exercise_is_a_question_of_a_worksheet() {
    let worksheets: Vec<Notebook> = WORKSHEETS.iter().map(|class| read(class, Lang::EN)).collect();
    for name in examples::exercises() {
        let exercise =
            finita_marking::Design::of_exercise(&examples::exercise(name).unwrap().exercise.unwrap());
        let Some(finita_marking::Key::Language(key)) = &exercise.key else { panic!("{name} has no key") };
        let answer = Answer {
            drawing: finita_document::fa::write(&finita_document::Document::from_nfa(key)),
            ..Answer::default()
        };
        let mut questions = worksheets.iter().flat_map(Notebook::questions).map(|(_, asked)| &asked.question);
        let is_it = |question: &std::rc::Rc<finita_marking::Question>| {
            let verdict = question.judge(&answer, Demand::Everything, Budget::default());
            let has_language =
                matches!(verdict.outcome, Outcome::Right | Outcome::Wrong) && verdict.words == [None, None];
            has_language
                && question
                    .design()
                    .is_some_and(|design| design.conditions.most_states == exercise.conditions.most_states)
        };
        assert!(questions.any(is_it), "{name}");
    }
}
