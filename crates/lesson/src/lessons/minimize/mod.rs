//! Minimization: by table filling, by partition refinement, or for a large DFA in one step.

mod hopcroft;
mod merging;
mod pairs;
mod partitions;
mod theory;

use crate::chain::{Makes, Product};
use crate::entry::{Entry, Opened, Practice, opened};
use crate::settings::Choice;
use crate::{Subject, Topic, cost};
use finita_core::Budget;
use finita_text::Lang;
use merging::{Merging, Start};

pub(super) const ENTRY: Entry = Entry {
    name: "minimize",
    topic: Topic::Designing,
    title: Lang::view_minimize,
    known_as: None,
    needs_document: true,
    controls: |subject| vec![METHOD.control(subject.lang)],
    cost: cost::of_determinizing,
    practice: Practice::After(|settings| METHOD.change_to(Method::Table, settings)),
    makes: Makes::Same(Product::MinimalDfa),
    open,
    theory: theory::THEORY,
};

/// Above these numbers of states, the table of pairs gives way to partitions, and those to Hopcroft's algorithm.
const MOST_PAIRED: usize = 30;
const MOST_REFINED: usize = 500;

#[derive(Clone, Copy, PartialEq)]
enum Method {
    Table,
    Partition,
}

const METHOD: Choice<Method> = Choice {
    setting: "method",
    label: Lang::method,
    ways: &[
        (Method::Table, "table", Lang::minimize_table),
        (Method::Partition, "partition", Lang::minimize_partition),
    ],
};

fn open(subject: &Subject, budget: Budget) -> Opened {
    let start = Start::of(subject, budget)?;
    match (METHOD.read(&subject.settings), start.dfa.size()) {
        (Method::Table, 2..=MOST_PAIRED) => opened(pairs::TableFilling::new(Merging::new(start, budget)?)),
        (_, ..=MOST_REFINED) => opened(partitions::Refining::new(Merging::new(start, budget)?)),
        _ => opened(hopcroft::AtOnce::new(start, MOST_REFINED, budget)?),
    }
}
