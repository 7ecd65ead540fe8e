//! The list of constructions, and what they all have in common.

use crate::lessons::ENTRIES;
use crate::{Effect, Frame, Lang, Question, Rich, Target};
use finita_diagram::Scene;
use finita_document::{Document, Link};
use std::rc::Rc;

/// A construction that can be stepped.
pub trait Lesson {
    /// The last step that is known so far.
    fn last_step(&self) -> usize;

    /// Step number `step`, which is at most [`Self::last_step`]. With a `focus`, that is explained
    /// in place of the step.
    fn frame(&self, step: usize, focus: Option<Target>) -> Frame;

    /// Whether there are steps beyond [`Self::last_step`] that have not been worked out.
    fn has_more(&self) -> bool {
        false
    }

    /// Works out some more steps, in a time too short to notice.
    fn advance(&mut self) {}

    /// What a click on something does.
    fn choose(&self, _step: usize, _target: Target) -> Option<Effect> {
        None
    }

    /// What a learner has to answer to do a step themselves. Most steps of most lessons ask nothing.
    fn questions(&self, _step: usize) -> Vec<Question> {
        Vec::new()
    }

    /// The automaton that the construction makes.
    fn result(&self) -> Option<Document> {
        None
    }

    /// How far a step is into the work, in a measure that does not depend on the size of steps.
    fn progress(&self, step: usize) -> usize {
        step
    }

    /// The first step that has made this much [`Self::progress`], or else the last.
    fn step_at(&self, progress: usize) -> usize {
        let (mut low, mut high) = (0, self.last_step());
        while low < high {
            let middle = low.midpoint(high);
            if self.progress(middle) < progress { low = middle + 1 } else { high = middle }
        }
        low
    }
}

/// The parameters of a link that a lesson reads.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Settings(Vec<(&'static str, String)>);

impl Settings {
    pub fn get(&self, name: &str) -> Option<&str> {
        self.0.iter().find(|pair| pair.0 == name).map(|pair| pair.1.as_str())
    }

    pub fn set(&mut self, name: &'static str, value: &str) {
        self.remove(name);
        self.0.push((name, value.to_owned()));
    }

    pub fn remove(&mut self, name: &str) {
        self.0.retain(|pair| pair.0 != name);
    }

    pub(crate) fn is(&self, name: &str, value: &str) -> bool {
        self.get(name) == Some(value)
    }
}

/// A field through which a person changes one setting.
#[derive(Clone, Debug, PartialEq)]
pub struct Control {
    pub setting: &'static str,
    pub label: &'static str,
    pub input: Input,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Input {
    /// Typed text, with a placeholder. A change starts the lesson again.
    Text(String),
    /// One of these values, each with its name; the first is the default. A change starts the lesson again.
    Choice(Vec<(&'static str, &'static str)>),
    /// Like `Choice`, for the size of steps. A change keeps the place.
    Pace(Vec<(&'static str, &'static str)>),
    /// An option that is on when the setting has this value. A change keeps the place.
    Switch(&'static str),
    /// Like `Text`, for a regular expression, with this text until there is another.
    Expression(&'static str),
    /// An automaton or an expression, as [`Source`](crate::Source) writes it, with its present value.
    Operand(String),
    /// No field: the lesson sets it itself. A change keeps the place.
    Hidden,
}

impl Input {
    pub fn keeps_place(&self) -> bool {
        matches!(self, Self::Pace(_) | Self::Switch(_) | Self::Hidden)
    }
}

/// What a lesson is about.
#[derive(Clone)]
pub struct Subject {
    pub document: Rc<Document>,
    pub scene: Rc<Scene>,
    pub settings: Settings,
    pub lang: Lang,
}

pub(crate) type Opened = Result<Box<dyn Lesson>, Rich>;

/// A construction's entry in the list.
pub(crate) struct Entry {
    /// Its name in links.
    pub(crate) name: &'static str,
    pub(crate) topic: Topic,
    pub(crate) title: fn(Lang) -> &'static str,
    pub(crate) controls: fn(&Subject) -> Vec<Control>,
    pub(crate) open: fn(&Subject) -> Opened,
}

/// The parts of a course.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Topic {
    Words,
    Determinizing,
    Designing,
    Operations,
    Kleene,
    Comparing,
}

impl Topic {
    pub const ALL: [Self; 6] =
        [Self::Words, Self::Determinizing, Self::Designing, Self::Operations, Self::Kleene, Self::Comparing];

    pub fn title(self, lang: Lang) -> &'static str {
        let titles = [
            Lang::topic_words,
            Lang::topic_determinizing,
            Lang::topic_designing,
            Lang::topic_operations,
            Lang::topic_kleene,
            Lang::topic_comparing,
        ];
        titles[self as usize](lang)
    }
}

/// One of the constructions.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub struct View(usize);

impl View {
    pub const RUN: Self = Self(0);
    pub const CLOSURE: Self = Self(1);
    pub const SUBSETS: Self = Self(2);

    pub fn all() -> impl Iterator<Item = Self> {
        (0..ENTRIES.len()).map(Self)
    }

    pub fn named(name: &str) -> Option<Self> {
        Self::all().find(|view| view.name() == name)
    }

    pub fn name(self) -> &'static str {
        ENTRIES[self.0].name
    }

    /// The setting that its lesson needs in order to ask questions, if it can ask any.
    pub fn practice(self) -> Option<(&'static str, &'static str)> {
        match self.name() {
            "subsets" => Some(("by", "cell")),
            "minimize" => Some(("method", "table")),
            "run" | "closure" | "product" | "to-regex" => Some(("", "")),
            _ => None,
        }
    }

    /// Whether it works on the open document.
    pub fn needs_document(self) -> bool {
        self.name() != "from-regex"
    }

    pub fn topic(self) -> Topic {
        ENTRIES[self.0].topic
    }

    pub fn title(self, lang: Lang) -> &'static str {
        (ENTRIES[self.0].title)(lang)
    }

    /// Every setting that the lesson reads has a control here.
    pub fn controls(self, subject: &Subject) -> Vec<Control> {
        (ENTRIES[self.0].controls)(subject)
    }

    /// Takes the lesson's settings from a link.
    pub fn follow(self, link: &Link, subject: &mut Subject) {
        // Some controls appear only once others have their values.
        for _ in 0..2 {
            for control in self.controls(subject) {
                if let Some(value) = link.get(control.setting) {
                    subject.settings.set(control.setting, value);
                }
            }
        }
    }

    /// The lesson, or the reason why it cannot be given.
    pub fn open(self, subject: &Subject) -> Result<Box<dyn Lesson>, Rich> {
        (ENTRIES[self.0].open)(subject)
    }
}
