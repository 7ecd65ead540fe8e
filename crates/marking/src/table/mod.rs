//! Work that is done in tables, and judging it cell by cell.
//!
//! One slip is one fault: a cell is judged from the student's own work, so what rightly follows from a mistake is not
//! marked again.

mod closures;
mod drawn;
mod form;
mod headings;
mod inference;
mod machine;
mod minimal;
mod pairs;
mod product;
mod reading;
mod report;
mod rounds;
mod rows;
mod run;
mod subsets;
mod words;

pub use closures::Closures;
pub use drawn::Drawn;
pub use form::{Form, GivenRow, Row, Rows, Slot, Table};
pub use minimal::{Method, Minimization};
pub use product::ProductTable;
pub use report::{Fault, Place, Report};
pub use run::RunTable;
pub use subsets::SubsetTable;
pub use words::Examples;

use finita_document::Document;
use finita_text::Rich;

/// A piece of work on a given automaton. It has one table or more, of which the last is the result.
pub trait Construction {
    fn forms(&self) -> Vec<Form>;

    /// The tables, rightly filled in.
    fn model(&self) -> Vec<Table>;

    /// A report for each table. There is a table for each form.
    fn judge(&self, tables: &[Table]) -> Vec<Report>;

    /// The result, from a text in columns, with what was guessed in reading it.
    fn read(&self, text: &str) -> Result<(Table, Vec<Rich>), Rich>;

    /// The result, from a drawing of it; `None` if it is no automaton.
    fn read_drawing(&self, _drawing: &Document) -> Option<Table> {
        None
    }

    /// A cell's text after a click on a state of one of the given automata, if that changes it.
    fn clicked(&self, _figure: usize, _state: usize, _typed: &str) -> Option<String> {
        None
    }
}

/// Of some wrong things, those that are slips of their own. The others follow: from a slip, or from one that follows.
///
/// `sources` gives what a thing was rightly worked out from, or `None` if it was not. Of things that only support each
/// other, one is the slip.
fn slips<T: Copy + Ord>(wrong: &[T], sources: impl Fn(T) -> Option<Vec<T>>) -> Vec<T> {
    use std::collections::{BTreeMap, BTreeSet};
    let is_wrong: BTreeSet<T> = wrong.iter().copied().collect();
    let wrong_sources = |thing: T| -> Vec<T> {
        sources(thing)
            .unwrap_or_default()
            .into_iter()
            .filter(|own| *own != thing && is_wrong.contains(own))
            .collect()
    };
    let sources: BTreeMap<T, Vec<T>> = wrong.iter().map(|&thing| (thing, wrong_sources(thing))).collect();
    let mut users: BTreeMap<T, Vec<T>> = BTreeMap::new();
    for (&thing, own) in &sources {
        own.iter().for_each(|&source| users.entry(source).or_default().push(thing));
    }

    let mut slips = Vec::new();
    let mut explained = BTreeSet::new();
    let unsupported = wrong.iter().filter(|thing| sources[thing].is_empty());
    for &thing in unsupported.chain(wrong) {
        if explained.contains(&thing) {
            continue;
        }
        // Going back from what is still unexplained ends at a thing with no source, or in a circle.
        let mut slip = thing;
        let mut passed = BTreeSet::new();
        while let Some(&source) = sources[&slip].first().filter(|_| passed.insert(slip)) {
            slip = source;
        }
        slips.push(slip);
        let mut waiting = vec![slip];
        while let Some(next) = waiting.pop() {
            if explained.insert(next) {
                waiting.extend(users.get(&next).into_iter().flatten());
            }
        }
    }
    slips
}
