//! The faults of a table, shown on the drawing that it was read from.

use finita_diagram::{Marks, Tone};
use finita_document::Document;
use finita_marking::Verdict;
use finita_marking::table::{Drawn, Place};

/// Wrong edges and states are red, and the states that only follow from them are dashed.
pub(crate) fn paint_faults(verdict: &Verdict, drawing: &Document, marks: &mut Marks) {
    let Some((table, report)) = verdict.tables.last() else { return };
    for part in report.faults.iter().flat_map(|fault| Drawn::at(fault.place, table, drawing)) {
        let mark = match part {
            Drawn::State(state) => marks.states.get_mut(state),
            Drawn::Edge(edge) => marks.edges.get_mut(edge),
        };
        mark.into_iter().for_each(|mark| mark.tone = Tone::Bad);
    }
    for place in &report.following {
        if let Place::Name(state) = *place {
            marks.states.get_mut(state).into_iter().for_each(|mark| mark.dashed = true);
        }
    }
}
