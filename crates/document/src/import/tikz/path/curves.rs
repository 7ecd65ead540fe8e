//! Circles, arcs and arrowheads that a path draws by their geometry.

use super::{Path, is_on, value};
use crate::Problem;
use crate::import::tex::{length, number};
use crate::import::tikz::sketch::{Course, End, Look, Node, Point, Stroke};
use crate::latex::Cursor;

/// In centimetres: how near the tip of a filled triangle is to the end that it marks.
const NEAR: f64 = 0.08;
/// Such an arrowhead is looked for among this many of the strokes before it.
const RECENT: usize = 200;

impl Path<'_> {
    pub(super) fn circle(&mut self, cursor: &mut Cursor) -> Result<(), Problem> {
        let keys = self.styles.keys(cursor.options().unwrap_or_default())?;
        let given = value(&keys, "radius").or(value(&keys, "x radius")).or_else(|| cursor.between('(', ')'));
        let radius = given.and_then(|text| length(text.split(" and ").next()?, 1.0));
        let radius = radius.map(|radius| self.scope.scaled(Point { x: radius, y: 0.0 }).x.abs());
        if is_on(&self.keys, "draw") && radius.is_some() {
            let look = Look { is_round: true, is_drawn: true, ..Look::of(&self.keys) };
            self.sketch.add(Node { at: self.sketch.place(&self.here), look, radius, ..Node::default() });
        }
        Ok(())
    }

    pub(super) fn arc(&mut self, cursor: &mut Cursor) -> Result<(), Problem> {
        let keys = self.styles.keys(cursor.options().unwrap_or_default())?;
        let given: Vec<&str> = match ["start angle", "end angle", "radius"].map(|name| value(&keys, name)) {
            [Some(start), Some(end), Some(radius)] => vec![start, end, radius],
            _ => cursor.between('(', ')').unwrap_or_default().split(':').collect(),
        };
        let points = || {
            let [start, end, radius] = given[..] else { return None };
            let start = number(start)?;
            let end = number(end)?;
            let radius = length(radius.split(" and ").next()?, 1.0)?;
            let step = |degrees| {
                self.scope.scaled(Point::polar(degrees, radius).plus(Point::polar(start, radius), -1.0))
            };
            let here = self.sketch.place(&self.here)?;
            Some([here.plus(step(start.midpoint(end)), 1.0), here.plus(step(end), 1.0)])
        };
        let (course, to) =
            points().map_or((Course::Straight, None), |[middle, end]| (Course::Through(middle), Some(end)));
        if is_on(&self.keys, "draw") {
            self.stroke(
                Stroke {
                    from: self.here.clone(),
                    to: End::Point(to),
                    labels: Vec::new(),
                    heads: self.scope.heads,
                    course,
                },
                false,
            );
        }
        self.here = End::Point(to);
        Ok(())
    }

    /// A filled triangle is the head of the stroke that ends at one of its corners.
    pub(super) fn mark_head(&mut self) {
        if !is_on(&self.keys, "fill") || !(3..=4).contains(&self.corners.len()) {
            return;
        }
        let is_at = |end: &End, corner: &Point| matches!(end, End::Point(Some(point)) if point.distance(*corner) < NEAR);
        for corner in &self.corners {
            let mut recent = self.sketch.strokes.iter_mut().rev().take(RECENT);
            if let Some(stroke) =
                recent.find(|stroke| is_at(&stroke.to, corner) || is_at(&stroke.from, corner))
            {
                *if is_at(&stroke.to, corner) { &mut stroke.heads.forth } else { &mut stroke.heads.back } =
                    true;
                return;
            }
        }
    }
}
