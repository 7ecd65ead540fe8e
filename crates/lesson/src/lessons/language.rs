//! Whether a language is empty, finite, or everything.

mod theory;

use crate::chain::Makes;
use crate::entry::{Entry, Opened, Practice, no_controls, opened};
use crate::frame::Explanation;
use crate::operand::Operand;
use crate::{Block, Figure, Frame, Lesson, Pane, Subject, Target, Topic, cost, formula};
use finita_core::{Budget, Nfa, StateId, Symbol};
use finita_diagram::Tone;
use finita_text::{Lang, Rich, math};
use std::rc::Rc;

pub(super) const ENTRY: Entry = Entry {
    name: "language",
    topic: Topic::Comparing,
    title: Lang::view_language,
    known_as: None,
    needs_document: true,
    controls: no_controls,
    cost: cost::of_determinizing,
    practice: Practice::None,
    makes: Makes::Nothing,
    open,
    theory: theory::THEORY,
};

/// Each step answers one question.
#[derive(Clone, Copy)]
enum Step {
    Empty,
    Finite,
    Everything,
}

const STEPS: [Step; 3] = [Step::Empty, Step::Finite, Step::Everything];

impl Step {
    fn question(self, lang: Lang) -> &'static str {
        match self {
            Self::Empty => lang.ask_empty(),
            Self::Finite => lang.ask_finite(),
            Self::Everything => lang.ask_everything(),
        }
    }
}

struct Answer {
    short: &'static str,
    figure: Figure,
    explanation: Explanation,
}

struct Asking {
    input: Operand,
    /// One for each of [`STEPS`].
    answers: [Answer; 3],
}

fn open(subject: &Subject, budget: Budget) -> Opened {
    opened(Asking::of(subject, budget)?)
}

impl Asking {
    fn of(subject: &Subject, budget: Budget) -> Result<Self, Rich> {
        let input = Operand::own(subject)?;
        let answers = STEPS.map(|step| match step {
            Step::Empty => emptiness(&input),
            Step::Finite => finiteness(&input),
            Step::Everything => universality(&input, budget),
        });
        Ok(Self { input, answers })
    }
}

impl Answer {
    /// An answer that has no word to show.
    fn plain(input: &Operand, short: &'static str, formula: &str, sentence: impl Into<Rich>) -> Self {
        Self {
            short,
            figure: Figure::plain(&input.drawing),
            explanation: Explanation::new([Rich::math(formula)], sentence),
        }
    }

    /// A "no", with the word that shows it.
    fn refuted(input: &Operand, word: &[Symbol], sentence: Rich) -> Self {
        Self {
            short: input.lang().no(),
            figure: Figure::of_word(&input.drawing, input.nfa(), input.nfa().start(), word),
            explanation: Explanation::new([formula::reaching(&input.pen, word)], sentence),
        }
    }
}

fn emptiness(input: &Operand) -> Answer {
    let lang = input.lang();
    match input.nfa().shortest_accepted() {
        Some(word) => Answer::refuted(input, &word, lang.language_not_empty(input.pen.word(&word))),
        None => Answer::plain(input, lang.yes(), "L = ∅", lang.language_empty()),
    }
}

/// Words that lead from the start to a state, round a cycle to it, and on to an accepting state.
struct Pump {
    state: StateId,
    before: Vec<Symbol>,
    cycle: Vec<Symbol>,
    after: Vec<Symbol>,
}

impl Pump {
    fn of(nfa: &Nfa) -> Option<Self> {
        let (state, symbol, next) = nfa.useful_cycle()?;
        let way_there = |from| nfa.shortest_word(from, |other| other == state);
        let after = nfa.shortest_word(state, |other| nfa.is_accepting(other))?;
        Some(Self {
            state,
            before: way_there(nfa.start())?,
            cycle: [vec![symbol], way_there(next)?].concat(),
            after,
        })
    }
}

fn finiteness(input: &Operand) -> Answer {
    let pen = &input.pen;
    let nfa = input.nfa();
    let lang = input.lang();
    let Some(Pump { state, before, cycle, after }) = Pump::of(nfa) else {
        return Answer::plain(input, lang.yes(), "|L| < ∞", lang.language_finite());
    };

    let mut figure = Figure::of_word(&input.drawing, nfa, state, &cycle);
    figure.states(&[state], Tone::Current);
    let unless_empty = |word: &[Symbol]| if word.is_empty() { Rich::default() } else { pen.word(word) };
    let formula = math!(
        "{}({})*{} ⊆ L",
        unless_empty(&before),
        pen.word(&cycle).toned(Tone::Found),
        unless_empty(&after)
    );
    let explanation = Explanation::new([formula], lang.language_infinite(pen.word(&cycle), pen.state(state)));
    Answer { short: lang.no(), figure, explanation }
}

fn universality(input: &Operand, budget: Budget) -> Answer {
    let lang = input.lang();
    match input.nfa().shortest_rejected(budget) {
        Ok(Some(word)) => Answer::refuted(input, &word, lang.language_not_everything(input.pen.word(&word))),
        Ok(None) if input.pen.is_in_states() => {
            Answer::plain(input, lang.yes(), "L = Σ*", lang.language_everything_dfa())
        }
        Ok(None) => Answer::plain(input, lang.yes(), "L = Σ*", lang.language_everything()),
        Err(over) => {
            Answer::plain(input, "?", "L ⊆ Σ*", Rich::from(lang.undecided()).and(lang.over_budget(over)))
        }
    }
}

impl Asking {
    /// The questions, with the answers so far.
    fn working(&self, step: usize) -> Pane {
        let lang = self.input.lang();
        let answer = |index: usize| match Rich::from(self.answers[index].short) {
            short if index < step => short,
            short if index == step => short.toned(Tone::Found),
            _ => Rich::default(),
        };
        let facts =
            STEPS.iter().enumerate().map(|(index, asked)| (asked.question(lang).into(), answer(index)));
        Pane::new(lang.view_language(), [Block::Facts(facts.collect())])
    }
}

impl Lesson for Rc<Asking> {
    fn last_step(&self) -> usize {
        STEPS.len() - 1
    }

    fn show(&self, step: usize, _: Option<Target>) -> Frame {
        let answer = &self.answers[step];
        Frame::new([self.input.pane(answer.figure.clone()), self.working(step)], answer.explanation.clone())
    }
}
