//! The list of constructions.

use crate::chain::{Chained, Makes, Product};
use crate::entry::{Entry, Practice};
use crate::lessons::{ENTRIES, picture};
use crate::{Change, Control, Cost, Lesson, Page, Settings, Subject, Topic, theory};
use finita_core::Budget;
use finita_document::Link;
use finita_text::{Lang, Rich};

/// One of the constructions.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct View(usize);

impl View {
    pub const RUN: Self = Self(0);
    pub const CLOSURE: Self = Self(1);
    pub const SUBSETS: Self = Self(2);
    pub const FROM_EXPRESSION: Self = Self(17);
    /// A drawing alone, which is not among [`Self::all`].
    pub const PICTURE: Self = Self(ENTRIES.len());

    pub fn all() -> impl Iterator<Item = Self> {
        (0..ENTRIES.len()).map(Self)
    }

    pub fn named(name: &str) -> Option<Self> {
        Self::all().find(|view| view.name() == name)
    }

    fn entry(self) -> &'static Entry {
        ENTRIES.get(self.0).unwrap_or(&picture::ENTRY)
    }

    /// Its name in links.
    pub fn name(self) -> &'static str {
        self.entry().name
    }

    pub fn topic(self) -> Topic {
        self.entry().topic
    }

    pub fn title(self, lang: Lang) -> &'static str {
        (self.entry().title)(lang)
    }

    /// What textbooks call it, if its title does not say so.
    pub fn known_as(self, lang: Lang) -> Option<&'static str> {
        self.entry().known_as.map(|name| name(lang))
    }

    /// Whether it works on the open document.
    pub fn needs_document(self) -> bool {
        self.entry().needs_document
    }

    /// Whether its lesson can ask questions.
    pub fn has_practice(self) -> bool {
        !matches!(self.entry().practice, Practice::None)
    }

    /// The setting that has to change before its lesson asks questions, if one has.
    pub fn change_for_practice(self, settings: &Settings) -> Option<Change> {
        match self.entry().practice {
            Practice::After(change) => change(settings),
            Practice::None | Practice::AsItStands => None,
        }
    }

    /// Every setting that the lesson reads has a control here.
    pub fn controls(self, subject: &Subject) -> Vec<Control> {
        let mut controls = match Page::of(&subject.settings) {
            Page::Steps => (self.entry().controls)(subject),
            page => self.entry().theory.controls(page, subject),
        };
        controls.extend((self != Self::PICTURE).then(|| Page::control(subject.lang)));
        controls
    }

    /// Takes the lesson's settings from a link. Those of other lessons stay as they are.
    pub fn follow(self, link: &Link, subject: &mut Subject) {
        // Some controls appear only once others have their values.
        for _ in 0..3 {
            for control in self.controls(subject) {
                match link.get(control.setting) {
                    Some(value) => subject.settings.set(control.setting, value),
                    None => subject.settings.remove(control.setting),
                }
            }
        }
    }

    /// How long the lesson may take to open. Finding that out takes a moment at most.
    pub fn cost(self, subject: &Subject) -> Cost {
        let is_on_document = Page::of(&subject.settings) != Page::Steps && self.needs_document();
        (self.entry().cost)(subject).and(|| if is_on_document { theory::cost(subject) } else { Cost::Light })
    }

    /// The lesson, or the reason why it cannot be given. All its work keeps within the budget.
    pub fn open(self, subject: &Subject, budget: Budget) -> Result<Box<dyn Lesson>, Rich> {
        let page = Page::of(&subject.settings);
        if page != Page::Steps {
            if self.needs_document() {
                theory::within_reach(subject.document.states.len(), subject.lang)?;
            }
            return self.entry().theory.open(page, subject, budget);
        }
        let lesson = (self.entry().open)(subject, budget)?;
        Ok(Box::new(Chained { lesson, view: self, situation: subject.situation, lang: subject.lang }))
    }

    pub(crate) fn makes(self) -> Makes {
        self.entry().makes
    }

    /// What a trail calls its result, if it makes one.
    pub fn product_name(self, lang: Lang) -> Option<&'static str> {
        match self.makes() {
            Makes::Nothing => None,
            Makes::Same(product) => Some(product.name(lang)),
            Makes::Other(_) => Some(self.title(lang)),
        }
    }

    /// Whether its result has the language of its input.
    pub fn keeps_language(self) -> bool {
        matches!(self.makes(), Makes::Same(_))
    }

    /// Whether someone who has finished this construction and turns to another means its result: they do if the
    /// other comes later in the chain from an expression to an NFA, a DFA, the minimal one and an expression.
    pub fn leads_to(self, other: Self) -> bool {
        let is_later = self.makes().product().is_some_and(|own| {
            matches!(other.makes(), Makes::Same(later @ (Product::Dfa | Product::MinimalDfa | Product::Expression)) if own < later)
        });
        is_later || (!self.needs_document() && other.needs_document())
    }
}
