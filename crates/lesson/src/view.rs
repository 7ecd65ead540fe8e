//! The list of constructions, and what they all have in common.

use crate::lessons::{closure, run, subsets};
use crate::{Block, Effect, Figure, Frame, Lang, Pane, Pen, Rich, Target};
use finita_diagram::{MOST_STATES, Scene};
use finita_document::Document;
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
}

/// What a lesson is about.
#[derive(Clone)]
pub struct Subject {
    pub document: Rc<Document>,
    pub scene: Rc<Scene>,
    pub settings: Settings,
    pub lang: Lang,
}

/// The input of a lesson, ready to be written about and drawn.
#[derive(Clone)]
pub(crate) struct Operand {
    pub(crate) pen: Pen,
    pub(crate) scene: Rc<Scene>,
    kind: &'static str,
}

impl Subject {
    pub(crate) fn operand(&self) -> Result<Operand, Rich> {
        let pen = Pen::new(&self.document.to_nfa().map_err(|error| self.lang.error(&error))?, self.lang);
        Ok(Operand { kind: pen.kind().0, pen, scene: self.scene.clone() })
    }
}

impl Operand {
    pub(crate) fn pane(&self, figure: Figure) -> Pane {
        let lang = self.pen.lang;
        Pane::new(self.kind, lang.count_states(self.pen.nfa.states().len()), [drawn(figure, lang)])
    }
}

/// A figure, or the reason why there is none.
pub(crate) fn drawn(figure: Figure, lang: Lang) -> Block {
    if figure.scene.nodes.is_empty() {
        Block::Text(lang.too_large_to_draw(MOST_STATES))
    } else {
        Block::Figure(figure)
    }
}

pub(crate) type Opened = Result<Box<dyn Lesson>, Rich>;

/// A construction's entry in the list.
pub(crate) struct Entry {
    /// Its name in links.
    pub(crate) name: &'static str,
    pub(crate) title: fn(Lang) -> &'static str,
    pub(crate) controls: fn(&Subject) -> Vec<Control>,
    pub(crate) open: fn(&Subject) -> Opened,
}

const ENTRIES: &[Entry] = &[run::ENTRY, closure::ENTRY, subsets::ENTRY];

/// One of the constructions.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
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

    pub fn title(self, lang: Lang) -> &'static str {
        (ENTRIES[self.0].title)(lang)
    }

    /// Every setting that the lesson reads has a control here.
    pub fn controls(self, subject: &Subject) -> Vec<Control> {
        (ENTRIES[self.0].controls)(subject)
    }

    /// The lesson, or the reason why it cannot be given.
    pub fn open(self, subject: &Subject) -> Result<Box<dyn Lesson>, Rich> {
        (ENTRIES[self.0].open)(subject)
    }
}
