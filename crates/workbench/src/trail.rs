//! The constructions by which the open document was made, each with the way back to it.

use finita_document::{Document, Link};
use finita_lesson::{Situation, View};
use finita_text::{Lang, Rich};
use std::hash::{DefaultHasher, Hash, Hasher};

/// After this many stops a trail begins again.
const MOST_STOPS: usize = 12;
/// The parameters that a stop has beside those of its link.
const WORK: &str = "stop-work";
const NAME: &str = "stop-name";
const EXERCISE: &str = "stop-exercise";

/// A construction whose result was taken further.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Stop {
    pub(crate) view: View,
    /// It opens the construction's last step, on the work with this id.
    pub(crate) link: Link,
    pub(crate) work: String,
    /// What it was given: a document's title, or an expression.
    pub(crate) input: String,
    pub(crate) is_exercise: bool,
}

/// It is true of one automaton only, and is dropped when that is changed in more than its layout.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Trail {
    stops: Vec<Stop>,
    fingerprint: u64,
}

/// A place on a trail.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Waypoint {
    /// What the first construction was given.
    Origin,
    /// The end of the construction with this number.
    Result(usize),
}

/// A name on a trail, and where it leads. What is being made now leads nowhere.
#[derive(Clone, PartialEq)]
pub struct Crumb {
    pub name: Rich,
    pub leads_to: Option<Waypoint>,
}

fn fingerprint(document: &Document) -> u64 {
    let mut hasher = DefaultHasher::new();
    document.start.hash(&mut hasher);
    document.states.iter().for_each(|state| state.accepting.hash(&mut hasher));
    // A document's text may list its edges in another order, so their hashes are added.
    let edge = |edge: &finita_document::Edge| {
        let mut hasher = DefaultHasher::new();
        (edge.from, edge.to, &edge.labels).hash(&mut hasher);
        hasher.finish()
    };
    document.edges.iter().map(edge).fold(hasher.finish(), u64::wrapping_add)
}

impl Trail {
    /// The trail of a construction's result.
    pub(crate) fn then(&self, stop: Stop, result: &Document) -> Self {
        // A construction that does not start from the open document begins a trail of its own.
        let mut stops = if stop.view.needs_document() { self.stops.clone() } else { Vec::new() };
        if stops.len() == MOST_STOPS {
            stops.clear();
        }
        stops.push(stop);
        Self { stops, fingerprint: fingerprint(result) }
    }

    /// The stop of a waypoint, and the stops that had been made by then.
    pub(crate) fn back_to(&self, waypoint: Waypoint) -> Option<(Stop, Vec<Stop>)> {
        let index = match waypoint {
            Waypoint::Origin => 0,
            Waypoint::Result(index) => index,
        };
        Some((self.stops.get(index)?.clone(), self.stops[..index].to_vec()))
    }

    pub(crate) fn of(stops: Vec<Stop>, document: &Document) -> Self {
        Self { stops, fingerprint: fingerprint(document) }
    }

    /// Itself, if it is still true of a document.
    pub(crate) fn kept_for(self, document: &Document) -> Self {
        if self.stops.is_empty() || self.fingerprint == fingerprint(document) {
            self
        } else {
            Self::default()
        }
    }

    pub(crate) fn situation(&self, document: &Document) -> Situation {
        let first = self.stops.first();
        Situation {
            is_in_exercise: document.exercise.is_some() || first.is_some_and(|first| first.is_exercise),
            is_from_expression: first.is_some_and(|first| !first.view.needs_document())
                && self.stops.iter().all(|stop| stop.view.keeps_language()),
        }
    }

    /// From the origin to what a view is making. There are none before a result has been taken further.
    pub(crate) fn crumbs(&self, view: Option<View>, lang: Lang) -> Vec<Crumb> {
        let Some(first) = self.stops.first().filter(|_| view.is_none_or(View::needs_document)) else {
            return Vec::new();
        };
        let origin = match first.input.as_str() {
            "" => lang.untitled().into(),
            title if first.view.needs_document() => title.into(),
            expression => finita_diagram::text::typeset_expression(&expression, expression.len()).into(),
        };
        let made = |view: View, leads_to| Some(Crumb { name: view.product_name(lang)?.into(), leads_to });
        let stops = self
            .stops
            .iter()
            .enumerate()
            .filter_map(|(index, stop)| made(stop.view, Some(Waypoint::Result(index))));
        let origin = Crumb { name: origin, leads_to: Some(Waypoint::Origin) };
        [origin].into_iter().chain(stops).chain(view.and_then(|view| made(view, None))).collect()
    }

    /// A line for the fingerprint and one for each stop; or none.
    pub(crate) fn write(&self) -> Vec<String> {
        let line = |stop: &Stop| {
            let mut link = stop.link.clone();
            link.set(WORK, &stop.work);
            link.set(NAME, &stop.input);
            if stop.is_exercise {
                link.set(EXERCISE, "1");
            }
            link.to_string()
        };
        let fingerprint = (!self.stops.is_empty()).then(|| self.fingerprint.to_string());
        fingerprint.into_iter().chain(self.stops.iter().map(line)).collect()
    }

    pub(crate) fn read<'a>(mut lines: impl Iterator<Item = &'a str>) -> Option<Self> {
        let stop = |line: &str| {
            let mut link = Link::parse(line);
            let work = link.get(WORK)?.to_owned();
            let input = link.get(NAME).unwrap_or_default().to_owned();
            let is_exercise = link.get(EXERCISE).is_some();
            [WORK, NAME, EXERCISE].into_iter().for_each(|parameter| link.remove(parameter));
            Some(Stop { view: View::named(link.get("view")?)?, link, work, input, is_exercise })
        };
        Some(Self {
            fingerprint: lines.next()?.parse().ok()?,
            stops: lines.map(stop).collect::<Option<_>>()?,
        })
    }
}
