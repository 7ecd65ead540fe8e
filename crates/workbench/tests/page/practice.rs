//! What practice asks, and what it stops asking.

use crate::browser::{Browser, Tab};
use crate::moves::Move;
use finita_lesson::{Question, Routine};
use finita_workbench::Practising;

fn question(tab: &Tab) -> Option<Question> {
    tab.player().practice()?.question().cloned()
}

/// All the questions of a practice in which each is answered rightly, after whatever `first` does.
fn asked(link: &str, first: fn(&mut Tab)) -> Vec<Question> {
    let mut tab = Browser::default().open(link);
    tab.send(Practising::Begin);
    let next = || {
        let asked = question(&tab)?;
        first(&mut tab);
        Move::AnswerRightly.make(&mut tab);
        Some(asked)
    };
    std::iter::from_fn(next).take(200).collect()
}

#[test]
fn routine_questions_stop_for_someone_who_keeps_getting_them_right() {
    let counts = |first| {
        let asked = asked("#example=chessboard&view=subsets", first);
        [None, Some(Routine::IsNew), Some(Routine::Accepts)]
            .map(|routine| asked.iter().filter(|own| own.routine() == routine).count())
    };
    assert_eq!(counts(|tab| _ = tab.send(Practising::Hint)), [14, 14, 6]);
    // The first set that is not new is the fifth, and the first row that accepts is the fifth that is asked about.
    assert_eq!(counts(|_| {}), [14, 5, 5]);
    assert_eq!(counts(|tab| _ = tab.reload()), [14, 5, 5]);
}

#[test]
fn state_elimination_ends_on_the_learners_own_expression() {
    let text = "start:%20p%0Aaccept:%20r%0Ap->q:ε%0Ap->p:a%0Aq->r:b%0Aq->q:b%0Ar->p:ε%0Ar->r:a";
    let mut tab = Browser::default().open(&format!("#text={text}&view=to-regex&order=q,p,r"));
    tab.send(Practising::Begin);
    let mut last = String::new();
    while let Some(own) = question(&tab) {
        last = own.hints().pop().unwrap().to_string();
        Move::AnswerRightly.make(&mut tab);
    }
    let result = tab.formulas()[0].rsplit(" = ").next().unwrap().to_owned();
    assert_eq!(last, format!("The answer is {result}."));
    assert!(!tab.player().is_at_end());
}

#[test]
fn minimization_asks_of_equivalent_states_in_the_same_words_and_not_last() {
    let asked = asked("#example=chessboard&view=minimize", |_| {});
    let are_alike: Vec<bool> = asked.iter().map(|own| own.check(Question::NO_WORD).is_ok()).collect();
    assert!(are_alike.windows(2).any(|pair| pair == [true, false]), "{are_alike:?}");
    for own in &asked {
        assert!(own.prompt.to_string().starts_with("Is any word accepted from just one of"));
        assert_eq!(
            (own.form(), own.hints().len(), &own.hints()[0]),
            (asked[0].form(), 3, &asked[0].hints()[0])
        );
    }
}

#[test]
fn practice_does_not_ask_for_a_click_that_it_would_not_take() {
    use finita_lesson::{Attempt, Subject, View, ask};
    let subject = Subject::new(finita_document::examples::get("even-zeros").unwrap(), finita_text::Lang::EN);
    let lesson = View::named("to-regex").unwrap().open(&subject, finita_core::Budget::default()).unwrap();
    let step = (0..).find(|&step| !lesson.questions(step).is_empty()).unwrap();
    let attempt = Attempt { question: &lesson.questions(step)[0], typed: "", mistake: None };
    assert_eq!(lesson.frame(step - 1, None).panes[0].note.to_string(), "click the state to remove");
    assert_eq!(ask(&*lesson, step, attempt).panes[0].note.to_string(), "");
}

#[test]
fn a_hint_after_a_mistake_says_something_new() {
    let mut tab = Browser::default().open("#example=even-zeros&view=to-regex");
    tab.send(Practising::Begin).send(Practising::Type("0000".to_owned())).send(Practising::Check);
    let hints = question(&tab).unwrap().hints();
    let nudge = tab.player().practice().unwrap().mistake().unwrap().text.to_string();
    assert!(nudge.ends_with(&hints[0].to_string()), "{nudge}");
    assert_eq!(tab.send(Practising::Hint).player().practice().unwrap().hint().as_ref(), hints.get(1));
}
