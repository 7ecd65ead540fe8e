//! "Let me try": where a learner is among a lesson's questions.

use finita_diagram::Tone;
use finita_lesson::{Attempt, Change, Mistake, Outcome, Question, Routine, Target};
use finita_text::{Lang, Rich};

/// How a practice has gone so far.
#[derive(Clone, Copy, Default)]
struct Score {
    asked: usize,
    right_first_time: usize,
    hints: usize,
}

/// The right answers in a row to one routine question.
#[derive(Clone, Copy, Default)]
struct Streak {
    yeses: usize,
    noes: usize,
}

impl Streak {
    const ENOUGH: usize = 3;

    /// Always giving the same answer shows nothing.
    fn shows_mastery(self) -> bool {
        self.yeses > 0 && self.noes > 0 && self.yeses + self.noes >= Self::ENOUGH
    }
}

/// What has been tried on one question.
#[derive(Default)]
struct Tries {
    typed: String,
    mistake: Option<Mistake>,
    hints: usize,
    has_failed: bool,
}

#[derive(Default)]
pub struct Practice {
    /// The question's number among those of the player's step.
    pub(super) index: usize,
    /// `None` once there are no more.
    pub(super) question: Option<Question>,
    tries: Tries,
    /// Whether the last answer was right, and nothing has been tried since.
    is_praised: bool,
    score: Score,
    /// By [`Routine`].
    streaks: [Streak; 2],
    /// Puts back the pace that practice had to change.
    pub(super) own_pace: Option<Change>,
}

/// How a link writes the question's number once there are no more: beyond that of any question.
const FINISHED_IN_LINKS: u16 = u16::MAX;

impl Practice {
    /// Progress as `try=` holds it.
    pub(crate) fn write(&self) -> String {
        let Self { tries, score, .. } = self;
        let index = if self.question.is_some() { self.index } else { FINISHED_IN_LINKS.into() };
        let numbers =
            [index, score.asked, score.right_first_time, score.hints, tries.hints, tries.has_failed.into()];
        let streaks = self.streaks.into_iter().flat_map(|streak| [streak.yeses, streak.noes]);
        numbers.into_iter().chain(streaks).map(|number| number.to_string()).collect::<Vec<_>>().join("-")
    }

    pub(crate) fn read(text: &str) -> Self {
        let mut numbers = text.split('-').map(|number| number.parse::<u16>().map_or(0, usize::from));
        let [index, asked, right_first_time, all_hints, hints, failed] =
            std::array::from_fn(|_| numbers.next().unwrap_or(0));
        let streaks = std::array::from_fn(|_| Streak {
            yeses: numbers.next().unwrap_or(0),
            noes: numbers.next().unwrap_or(0),
        });
        Self {
            index,
            streaks,
            tries: Tries { hints, has_failed: failed > 0, ..Tries::default() },
            score: Score { asked, right_first_time, hints: all_hints },
            ..Self::default()
        }
    }

    /// `None` once there are no more.
    pub fn question(&self) -> Option<&Question> {
        self.question.as_ref()
    }

    pub fn typed(&self) -> &str {
        &self.tries.typed
    }

    pub fn mistake(&self) -> Option<&Mistake> {
        self.tries.mistake.as_ref()
    }

    fn streak(&mut self, routine: Routine) -> &mut Streak {
        &mut self.streaks[routine as usize]
    }

    /// Whether a question is still worth asking.
    pub(super) fn needs(&self, question: &Question) -> bool {
        question.routine().is_none_or(|routine| !self.streaks[routine as usize].shows_mastery())
    }

    pub fn is_praised(&self) -> bool {
        self.is_praised
    }

    fn hints(&self) -> Vec<Rich> {
        self.question.iter().flat_map(Question::hints).collect()
    }

    /// The latest hint that has been asked for.
    pub fn hint(&self) -> Option<Rich> {
        self.hints().into_iter().take(self.tries.hints).next_back()
    }

    /// How many hints have been read. A first mistake is told the first, unless that is the answer.
    fn hints_read(&self) -> usize {
        let was_nudged = self.tries.has_failed && self.hints().len() > 1;
        self.tries.hints.max(was_nudged.into())
    }

    /// Whether the next hint is the answer itself.
    pub fn is_answer_next(&self) -> bool {
        self.hints_read() + 1 >= self.hints().len()
    }

    pub fn summary(&self, lang: Lang) -> Rich {
        match self.score {
            Score { asked: 0, .. } => lang.practice_nothing().into(),
            Score { asked, right_first_time, hints: 0 } => lang.practice_done(right_first_time, asked),
            Score { asked, right_first_time, hints } => {
                lang.practice_done(right_first_time, asked).and(lang.practice_hints(hints))
            }
        }
    }

    /// What is said about the last answer, or the latest hint.
    pub(super) fn feedback(&self, lang: Lang) -> Option<Outcome> {
        let (tone, text) = match (self.mistake(), self.hint()) {
            (Some(mistake), _) => (Tone::Bad, mistake.text.clone()),
            (_, Some(hint)) => (Tone::Plain, hint),
            _ if self.question.is_none() => (Tone::Good, self.summary(lang)),
            _ if self.is_praised => (Tone::Good, lang.answer_right().into()),
            _ => return None,
        };
        Some(Outcome { tone, text, offers: Vec::new() })
    }

    pub(super) fn attempt(&self) -> Option<Attempt<'_>> {
        Some(Attempt { question: self.question()?, typed: self.typed(), mistake: self.mistake() })
    }

    pub(crate) fn type_answer(&mut self, typed: String) {
        self.tries.typed = typed;
    }

    pub(super) fn click(&mut self, target: Target) {
        if let Some(typed) = self.question().and_then(|question| question.clicked(target, self.typed())) {
            self.tries.typed = typed;
            self.tries.mistake = None;
        }
    }

    pub(crate) fn take_hint(&mut self) {
        if self.tries.hints < self.hints().len() {
            self.tries.hints = self.hints_read() + 1;
            self.score.hints += 1;
        }
        self.tries.mistake = None;
        self.is_praised = false;
    }

    /// Checks an answer. After a right one, `index` is that of the next question, which is still to be found.
    pub(super) fn check(&mut self, answer: &str, lang: Lang) {
        let Some(question) = &self.question else { return };
        let verdict = question.check(answer);
        let routine = question.routine();
        self.is_praised = verdict.is_ok();
        if let Err(mistake) = verdict {
            let is_first = !mistake.is_slip && !self.tries.has_failed;
            self.tries.has_failed |= !mistake.is_slip;
            self.tries.mistake = Some(if is_first { self.nudge(lang) } else { mistake });
            return;
        }
        let tries = std::mem::take(&mut self.tries);
        self.score.asked += 1;
        let is_unaided = !tries.has_failed && tries.hints == 0;
        self.score.right_first_time += usize::from(is_unaided);
        self.index += 1;
        match routine.map(|routine| self.streak(routine)) {
            Some(streak) if !is_unaided => *streak = Streak::default(),
            Some(streak) if answer == Question::YES => streak.yeses += 1,
            Some(streak) => streak.noes += 1,
            None => {}
        }
    }

    /// What a first mistake gets: the mildest hint, unless that is the answer.
    fn nudge(&self, lang: Lang) -> Mistake {
        let mut hints = self.hints();
        hints.pop();
        Mistake::told(Rich::from(lang.practice_not_quite()).and(hints.into_iter().next().unwrap_or_default()))
    }
}
