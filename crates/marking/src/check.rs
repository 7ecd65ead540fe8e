//! Checking an answer to an exercise.

use crate::Design;
use finita_core::{Budget, Witness};
use finita_document::{Document, Exercise};
use finita_text::{Lang, Pen, Rich};

/// How an answer stands on one point, from worst to best.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Standing {
    Unmet,
    /// The search stopped at its budget.
    Unknown,
    Met,
}

/// One line of a check.
#[derive(Clone, PartialEq)]
pub struct Finding {
    pub standing: Standing,
    pub text: Rich,
    pub replay: Option<Replay>,
}

/// A word that shows a fault, and can be run.
#[derive(Clone, PartialEq)]
pub struct Replay {
    pub label: Rich,
    /// As it is typed.
    pub word: String,
}

/// The two verdicts on a drawing, and any conditions that it breaks. What is wrong comes first.
pub fn findings(exercise: &Exercise, answer: &Document, budget: Budget, lang: Lang) -> Vec<Finding> {
    match answer.to_nfa() {
        Ok(nfa) => Design::of_exercise(exercise).judge(answer, &nfa, budget, lang).findings,
        Err(error) => vec![Finding::unmet(lang.error(&error))],
    }
}

impl Finding {
    pub fn unmet(text: Rich) -> Self {
        Self { standing: Standing::Unmet, text, replay: None }
    }

    pub(crate) fn of(text: Rich, witness: &Witness, pen: &Pen) -> Self {
        match witness {
            Ok(None) => Self { standing: Standing::Met, text, replay: None },
            Ok(Some(word)) => {
                let replay = Replay { label: pen.lang().replay(pen.word(word)), word: pen.typed(word) };
                Self { standing: Standing::Unmet, text, replay: Some(replay) }
            }
            Err(_) => Self { standing: Standing::Unknown, text, replay: None },
        }
    }
}
