//! The kinds of question.

use finita_lesson::View;
use finita_text::Lang;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Ask {
    #[default]
    Dfa,
    Nfa,
    Expression,
    Words,
    Closure,
    Run,
    Subsets,
    Product,
    Minimize,
    FromRegex,
    ToRegex,
}

impl Ask {
    pub const ALL: [Self; 11] = [
        Self::Dfa,
        Self::Nfa,
        Self::Expression,
        Self::Words,
        Self::Closure,
        Self::Run,
        Self::Subsets,
        Self::Product,
        Self::Minimize,
        Self::FromRegex,
        Self::ToRegex,
    ];

    /// What `ask=` calls it. That of a construction is also the name of its view.
    pub fn name(self) -> &'static str {
        match self {
            Self::Dfa => "dfa",
            Self::Nfa => "nfa",
            Self::Expression => "expression",
            Self::Words => "words",
            Self::Closure => "closure",
            Self::Run => "run",
            Self::Subsets => "subsets",
            Self::Product => "product",
            Self::Minimize => "minimize",
            Self::FromRegex => "from-regex",
            Self::ToRegex => "to-regex",
        }
    }

    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|ask| ask.name() == name)
    }

    /// What is to be done, as a task.
    pub fn title(self, lang: Lang) -> &'static str {
        match self {
            Self::Dfa => lang.kind_dfa(),
            Self::Nfa => lang.kind_nfa(),
            Self::Expression => lang.kind_expression(),
            Self::Words => lang.kind_words(),
            Self::Closure => lang.kind_closure(),
            Self::Run => lang.kind_run(),
            Self::Subsets => lang.kind_subsets(),
            Self::Product => lang.kind_product(),
            Self::Minimize => lang.kind_minimize(),
            Self::FromRegex => lang.kind_from_regex(),
            Self::ToRegex => lang.kind_to_regex(),
        }
    }

    /// Whether its block holds a hidden key, and not what is given.
    pub fn has_key(self) -> bool {
        matches!(self, Self::Dfa | Self::Nfa | Self::Expression)
    }

    /// The construction that works it.
    pub fn view(self) -> Option<View> {
        View::named(self.name())
    }

    /// The question that has a construction's table for its answer, if there is one.
    pub fn of_table(view: View) -> Option<Self> {
        [Self::Closure, Self::Subsets, Self::Product, Self::Minimize]
            .into_iter()
            .find(|ask| ask.name() == view.name())
    }

    /// Its own parameters, beside those that every question has.
    pub fn settings(self) -> &'static [&'static str] {
        match self {
            Self::Dfa => &["total", "minimal", "states"],
            Self::Nfa | Self::FromRegex | Self::Closure => &["states"],
            Self::Words => &["count"],
            Self::Run => &["word"],
            Self::Product => &["second", "op", "pairs"],
            Self::Minimize => &["method"],
            Self::Expression | Self::Subsets | Self::ToRegex => &[],
        }
    }
}
