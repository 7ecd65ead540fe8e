//! The four operations in the list of constructions.

use super::Operation;
use crate::chain::{Makes, Product};
use crate::entry::{Entry, Practice, no_controls, opened};
use crate::theory::Theory;
use crate::{Topic, cost, pair};
use finita_text::Lang;

pub(crate) const UNION: Entry = Entry {
    name: "union",
    topic: Topic::Operations,
    title: Lang::view_union,
    known_as: None,
    needs_document: true,
    controls: pair::controls,
    cost: pair::cost,
    practice: Practice::None,
    makes: Makes::Other(Product::Nfa),
    open: |subject, budget| opened(Operation::Union.on(subject, budget)?),
    theory: Theory {
        controls: pair::controls,
        ..Theory::new(
            |subject, budget| Operation::Union.on(subject, budget)?.definition(),
            |subject, budget| Operation::Union.on(subject, budget)?.proof(subject, budget),
        )
    },
};

pub(crate) const CONCAT: Entry = Entry {
    name: "concat",
    title: Lang::view_concat,
    open: |subject, budget| opened(Operation::Concat.on(subject, budget)?),
    theory: Theory {
        controls: pair::controls,
        ..Theory::new(
            |subject, budget| Operation::Concat.on(subject, budget)?.definition(),
            |subject, budget| Operation::Concat.on(subject, budget)?.proof(subject, budget),
        )
    },
    ..UNION
};

pub(crate) const STAR: Entry = Entry {
    name: "star",
    title: Lang::view_star,
    controls: no_controls,
    cost: cost::of_redrawing,
    open: |subject, budget| opened(Operation::Star.on(subject, budget)?),
    theory: Theory::new(
        |subject, budget| Operation::Star.on(subject, budget)?.definition(),
        |subject, budget| Operation::Star.on(subject, budget)?.proof(subject, budget),
    ),
    ..UNION
};

pub(crate) const REVERSE: Entry = Entry {
    name: "reverse",
    title: Lang::view_reverse,
    open: |subject, budget| opened(Operation::Reverse.on(subject, budget)?),
    theory: Theory::new(
        |subject, budget| Operation::Reverse.on(subject, budget)?.definition(),
        |subject, budget| Operation::Reverse.on(subject, budget)?.proof(subject, budget),
    ),
    ..STAR
};
