//! How much a lesson may do, and whether that is too much for the thread that draws the page.

use crate::{Subject, View};
use finita_core::{Budget, Nfa, determinize};
use finita_diagram::Scene;
use std::sync::OnceLock;

static REPORT: OnceLock<fn(usize)> = OnceLock::new();

/// Declares that lessons here hold no page up. They get the whole budget, and report how many states they have made.
pub fn work_aside(report: fn(usize)) {
    REPORT.get_or_init(|| report);
}

pub(crate) fn budget() -> Budget {
    match REPORT.get() {
        Some(&report) => Budget::default().reporting(report),
        None => Budget::states(100_000).with_bytes(200_000_000),
    }
}

/// A result of up to this many states is laid out in a moment.
const FEW: usize = 48;

impl View {
    /// Whether opening the lesson may take long enough to notice.
    pub fn is_heavy(self, subject: &Subject) -> bool {
        let length = |setting| subject.settings.get(setting).map_or(0, str::len);
        let rows = |nfa: &Nfa| determinize(nfa, Budget::states(FEW)).map_or(FEW + 1, |table| table.rows());
        let (document, has_two) =
            (&subject.document, self.controls(subject).iter().any(|control| control.setting == "second"));
        let is_short = |setting| {
            length(setting)
                <= if subject.settings.get(setting).is_some_and(|v| v.starts_with("v1:")) { 900 } else { 80 }
        };
        match self.name() {
            "from-regex" => !is_short("expr"),
            _ if !Scene::can_draw(document) || length("word") > 2000 => true,
            "run" | "closure" | "subsets" | "unroll" => false,
            _ if document.states.len() > FEW => true,
            "tree" => length("word") > 16,
            "powerset" => document.states.len() > 5,
            "to-regex" => document.states.len() > 12,
            _ if has_two => {
                !is_short("first")
                    || !is_short("second")
                    || subject.operands().is_ok_and(|[a, b]| rows(&a.pen.nfa) * rows(&b.pen.nfa) > FEW)
            }
            _ => document.to_nfa().is_ok_and(|nfa| rows(&nfa) > FEW),
        }
    }
}
