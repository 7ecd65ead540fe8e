//! The forms that a pane can take, given what it has been seen to hold and what the person wishes.

use super::grid::{self, Measure};
use super::passage::{Company, Passages};
use super::survey::Seen;
use super::wants::{Form, Terms, Wants, Way};
use super::{Guise, Medium, heading};
use crate::drawing::{Drawing, Kind, Look, Naming, Picture, SHORT_NAMES};
use crate::{Block, Role};
use finita_diagram::text::LABEL_SIZE;
use finita_diagram::{Marks, Size};
use finita_text::Rich;
use std::rc::Rc;

/// A diagram is given up for a table that nobody asked for. A result's mostly repeats the working table.
const AS_TABLE: f64 = 0.95;
const RESULT_AS_TABLE: f64 = 1.7;
/// In ems, with their costs: the room for a state's neighbours, and for a window on a drawing.
const NEIGHBOURHOODS: [(Size, f64); 3] =
    [(Size::new(27.0, 15.0), 0.8), (Size::new(18.0, 11.5), 0.95), (Size::new(13.0, 15.0), 1.0)];
const WINDOWS: [(Size, f64); 2] = [(Size::new(30.0, 18.0), 1.1), (Size::new(17.0, 12.0), 1.5)];
/// An NFA is in many states at once, so a few of them say less.
const NFA_NEIGHBOURS: f64 = 0.7;

impl Wants {
    pub(super) fn of(seen: &Seen, terms: Terms) -> Self {
        let medium = &terms.brief.medium;
        let lister =
            Lister { seen, terms, medium, beside: Passages::new(seen.beside.clone(), Company::Body).into() };
        // One gives the table, and one edits. The one that enlarges is there only if there is room.
        let buttons = usize::from(lister.has_figure()) + usize::from(seen.is_own());
        Self {
            role: seen.role,
            head: heading::least_width(&seen.title, buttons, medium),
            turn: heading::turn_width(&seen.title, medium),
            ways: lister.ways(),
            alone: Passages::new(seen.alone.clone(), Company::None),
        }
    }
}

struct Lister<'a> {
    seen: &'a Seen,
    terms: Terms<'a>,
    medium: &'a Medium,
    beside: Rc<Passages>,
}

impl Lister<'_> {
    fn has_figure(&self) -> bool {
        self.seen.has_excerpt || !self.seen.drawings.is_empty()
    }

    /// Whether its letters are those of the working table.
    fn is_keyed(&self) -> bool {
        self.terms.is_lettered && self.seen.role == Role::Result
    }

    fn way(&self, form: Form, body: Size, cost: f64) -> Way {
        Way {
            form,
            cost,
            body,
            least: self.medium.floor,
            most: self.medium.ceiling,
            passages: self.beside.clone(),
        }
    }

    /// For a pane of passages alone, whose size does not follow that of any other type.
    fn passages(&self) -> Way {
        Way {
            least: self.medium.text,
            most: self.medium.text,
            ..self.way(Form::Passages, Size::new(1.0, 0.01), 0.0)
        }
    }

    fn ways(&self) -> Vec<Way> {
        let wishes = &self.terms.brief.wishes;
        let table =
            self.seen.lettered.as_ref().filter(|_| self.terms.is_lettered).or(self.seen.table.as_ref());
        match (table, wishes.guise(self.seen.role)) {
            (None, _) if !self.has_figure() => vec![self.passages()],
            (Some(table), _) if !self.has_figure() => self.tables(table, 0.0),
            (Some(table), Some(Guise::Table)) => self.tables(table, 0.0),
            _ if wishes.enlarged.is_some() => self.enlarged(),
            (Some(table), None) => {
                let cost = if self.seen.role == Role::Result { RESULT_AS_TABLE } else { AS_TABLE };
                self.diagrams().into_iter().chain(self.tables(table, cost)).collect()
            }
            _ => self.diagrams(),
        }
    }

    fn tables(&self, table: &Measure, cost: f64) -> Vec<Way> {
        let way = |shape: grid::Shape| Way {
            least: self.medium.least_text,
            most: grid::most_type(self.medium),
            ..self.way(Form::Table, shape.need, shape.cost + cost)
        };
        table.shapes(self.medium).into_iter().map(way).collect()
    }

    /// All of the picture, even if that has to be zoomed into.
    fn enlarged(&self) -> Vec<Way> {
        let whole = Way { least: 1e-3, ..self.way(Form::Whole, Size::new(1.0, 1.0), 9.0) };
        self.drawn().into_iter().chain([whole]).collect()
    }

    fn diagrams(&self) -> Vec<Way> {
        let first = self.seen.drawings.first().filter(|_| !self.seen.has_excerpt);
        let partial = |form: Form, rooms: &[(Size, f64)], more: f64| -> Vec<Way> {
            rooms.iter().map(|&(ems, cost)| self.way(form, ems, cost + more)).collect()
        };
        let partial = match first.map(|drawing| (&drawing.kind, drawing)) {
            Some((Kind::Tree(_), drawing)) if drawing.can_be_drawn() => partial(Form::Window, &WINDOWS, 0.0),
            Some((Kind::Automaton(pen), drawing)) if !pen.is_deterministic() => {
                match drawing.can_be_drawn() {
                    true if drawing.is_local() => partial(Form::Window, &WINDOWS, 0.0),
                    _ => partial(Form::Neighbours, &NEIGHBOURHOODS, NFA_NEIGHBOURS),
                }
            }
            _ => partial(Form::Neighbours, &NEIGHBOURHOODS, 0.0),
        };
        self.drawn().into_iter().chain(partial).collect()
    }

    fn drawn(&self) -> Vec<Way> {
        let Some(first) = self.seen.drawings.first().filter(|_| !self.seen.has_excerpt) else {
            return Vec::new();
        };
        let looks = first.looks(self.terms.effort);
        let is_long =
            !looks.is_empty() && self.seen.drawings.iter().any(|drawing| drawing.abridged().is_some());
        let is_apt = |look: &Look| match look.naming {
            Naming::Full => !(is_long && self.is_keyed()),
            Naming::Short => is_long,
        };
        let legend = self.legend();
        looks.into_iter().filter(is_apt).filter_map(|look| self.drawn_in(look, &legend)).collect()
    }

    /// The longest legend that short names need, after the pane's own passages.
    fn legend(&self) -> Rc<Passages> {
        let legends =
            self.seen.drawings.iter().filter(|drawing| drawing.size() <= finita_diagram::MOST_STATES);
        let legends = legends.filter_map(|drawing| drawing.abridged());
        let legends = legends.map(|abridged| abridged.legend(&Marks::default(), !self.is_keyed()));
        let width = |legend: &[Rich]| legend.iter().map(|item| item.width() + 1.0).sum::<f64>();
        let longest =
            legends.max_by(|a, b| width(a).total_cmp(&width(b))).filter(|legend| !legend.is_empty());
        Passages::new(
            self.seen.beside.iter().cloned().chain(longest.map(Block::Flow)).collect(),
            Company::Body,
        )
        .into()
    }

    fn drawn_in(&self, look: Look, legend: &Rc<Passages>) -> Option<Way> {
        let pictures = self.seen.drawings.iter().map(|drawing| legible(drawing, look, self.medium));
        let pictures: Vec<Picture> = pictures.collect::<Option<_>>()?;
        let bounds = pictures.iter().map(|picture| picture.bounds).reduce(|a, b| a.union(b))?;
        let cost = pictures.iter().map(|picture| picture.cost).fold(0.0, f64::max);
        let em = pictures.iter().map(|picture| em(picture, self.medium)).fold(LABEL_SIZE, f64::min);
        let way = self.way(Form::Drawn { look, bounds, em }, bounds.size() / em, cost);
        Some(match look.naming {
            Naming::Full => way,
            Naming::Short if self.is_keyed() => {
                Way { passages: legend.clone(), cost: cost - SHORT_NAMES, ..way }
            }
            Naming::Short => Way { passages: legend.clone(), ..way },
        })
    }
}

/// A drawing in a look, if this medium can show that. Paper has no way to ask for the rest of a label.
pub(super) fn legible(drawing: &Drawing, look: Look, medium: &Medium) -> Option<Picture> {
    drawing.picture(look).filter(|picture| !(medium.is_paper() && picture.scene.is_elided()))
}

/// The size, in a picture's units, of the type that the floor applies to: labels on a screen, and all of it on paper.
pub(super) fn em(picture: &Picture, medium: &Medium) -> f64 {
    if medium.is_paper() { picture.smallest_type() } else { LABEL_SIZE }
}
