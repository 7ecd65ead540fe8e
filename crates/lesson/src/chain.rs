//! Where a result leads: the construction that follows, and the exercise that it may answer.

use crate::{Action, Frame, Lesson, Offer, Outcome, Question, Target, View};
use finita_document::Document;
use finita_text::{Lang, Rich};
use serde::{Deserialize, Serialize};

/// How a lesson's input came about.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Situation {
    /// Whether the work began as the answer to an exercise.
    pub is_in_exercise: bool,
    /// Whether the input was made from an expression, by constructions that keep the language.
    pub is_from_expression: bool,
}

/// What a construction makes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Makes {
    Nothing,
    /// An automaton for the language of its input.
    Same(Product),
    /// An automaton for another language.
    Other(Product),
}

/// In the order of the chain.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Product {
    Nfa,
    /// It is deterministic if its input is.
    Completion,
    Dfa,
    MinimalDfa,
    Expression,
}

impl Makes {
    pub(crate) fn product(self) -> Option<Product> {
        match self {
            Self::Nothing => None,
            Self::Same(product) | Self::Other(product) => Some(product),
        }
    }
}

impl Product {
    pub(crate) fn name(self, lang: Lang) -> &'static str {
        match self {
            Self::Nfa => lang.nfa(),
            Self::Completion => lang.completed(),
            Self::Dfa => lang.dfa(),
            Self::MinimalDfa => lang.minimal_dfa(),
            Self::Expression => lang.expression(),
        }
    }

    /// The construction that naturally follows, and what its button says.
    pub(crate) fn sequel(self, lang: Lang) -> Option<(&'static str, &'static str)> {
        match self {
            Self::Nfa => Some(("subsets", lang.next_determinize())),
            Self::Completion | Self::Dfa => Some(("minimize", lang.next_minimize())),
            Self::MinimalDfa => Some(("to-regex", lang.next_expression())),
            Self::Expression => None,
        }
    }
}

/// A lesson whose conclusion also says where to go from there.
pub(crate) struct Chained {
    pub(crate) lesson: Box<dyn Lesson>,
    pub(crate) view: View,
    pub(crate) situation: Situation,
    pub(crate) lang: Lang,
}

impl Chained {
    fn leading_on(&self, mut outcome: Outcome) -> Outcome {
        let has_result = outcome.offers.iter().any(|offer| offer.action == Action::OpenResult);
        let Some(product) = self.view.makes().product().filter(|_| has_result) else { return outcome };
        let lang = self.lang;
        let sequel =
            product.sequel(lang).map(|(view, label)| (label, Action::Continue { view: view.to_owned() }));
        let answer = self.situation.is_in_exercise.then(|| (lang.use_as_answer(), Action::Answer));
        let offers = answer
            .into_iter()
            .chain(sequel)
            .map(|(label, action)| Offer { label: Rich::from(label), action });
        outcome.offers.splice(..0, offers);
        if product == Product::Expression && self.situation.is_from_expression {
            outcome.text = outcome.text.and(lang.chain_closed());
        }
        outcome
    }
}

impl Lesson for Chained {
    fn last_step(&self) -> usize {
        self.lesson.last_step()
    }

    fn show(&self, step: usize, focus: Option<Target>) -> Frame {
        self.lesson.show(step, focus)
    }

    fn conclusion(&self) -> Option<Outcome> {
        self.lesson.conclusion().map(|outcome| self.leading_on(outcome))
    }

    fn result(&self) -> Option<Document> {
        self.lesson.result()
    }

    fn questions(&self, step: usize) -> Vec<Question> {
        self.lesson.questions(step)
    }

    fn ends_practice(&self, step: usize) -> bool {
        self.lesson.ends_practice(step)
    }

    fn choose(&self, step: usize, target: Target) -> Option<Action> {
        self.lesson.choose(step, target)
    }

    fn has_more(&self) -> bool {
        self.lesson.has_more()
    }

    fn advance(&mut self) {
        self.lesson.advance();
    }

    fn progress(&self, step: usize) -> usize {
        self.lesson.progress(step)
    }
}
