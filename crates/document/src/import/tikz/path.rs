//! One path: its nodes, and the strokes between them.

mod curves;
mod nodes;

use super::keys::{Key, Styles};
use super::place::{Scope, direction};
use super::sketch::{Course, End, Heads, Look, Node, Point, Sketch, Stroke};
use crate::import::tex::number;
use crate::latex::{Cursor, plain};
use crate::{Limit, Problem, Remark};

/// A stroke whose end has not been read yet.
struct Pending {
    /// Whether it is an `edge`, which leaves the path where it was.
    is_edge: bool,
    keys: Vec<Key>,
    labels: Vec<String>,
    /// Those of a curve.
    controls: Vec<Point>,
}

pub(super) struct Path<'a> {
    styles: &'a mut Styles,
    sketch: &'a mut Sketch,
    scope: Scope,
    keys: Vec<Key>,
    here: End,
    pending: Option<Pending>,
    /// The stroke that this path made last, and whether a line from here would carry it on.
    last: Option<(usize, bool)>,
    /// The corners of a path that is only filled.
    corners: Vec<Point>,
}

fn value<'k>(keys: &'k [Key], name: &str) -> Option<&'k str> {
    keys.iter().rfind(|key| key.name == name).map(|key| key.value.as_str())
}

fn is_on(keys: &[Key], name: &str) -> bool {
    value(keys, name).is_some_and(|value| value != "none")
}

/// The labels that the `quotes` library writes as options.
fn quoted(keys: &[Key]) -> impl Iterator<Item = String> {
    keys.iter().filter_map(|key| Some(plain(key.name.strip_prefix('"')?.rsplit_once('"')?.0)))
}

fn course(keys: &[Key], scope: Scope) -> Course {
    let degrees = |name| value(keys, name).and_then(number);
    let turned = degrees("out")
        .zip(degrees("in"))
        .map(|(out, back)| Point::polar(out, 1.0).plus(Point::polar(back, 1.0), 1.0));
    let own = |key: &Key| match key.name.split_once(' ') {
        Some(("loop", side)) => {
            direction(side).map(|way| Course::Loop(Point::default().degrees_to(turned.unwrap_or(way))))
        }
        Some(("bend", side @ ("left" | "right"))) => Some(Course::Bent(
            number(&key.value).unwrap_or(scope.bend) * if side == "left" { 1.0 } else { -1.0 },
        )),
        _ => (key.name == "loop")
            .then(|| Course::Loop(turned.map_or(90.0, |way| Point::default().degrees_to(way)))),
    };
    let courses = || keys.iter().rev().filter_map(own);
    courses().find(|course| matches!(course, Course::Loop(_))).or(courses().next()).unwrap_or_default()
}

impl<'a> Path<'a> {
    pub(super) fn new(styles: &'a mut Styles, sketch: &'a mut Sketch, scope: Scope) -> Self {
        let here = End::Point(Some(scope.origin()));
        Self { styles, sketch, scope, keys: Vec::new(), here, pending: None, last: None, corners: Vec::new() }
    }

    pub(super) fn read(mut self, text: &str) -> Result<(), Problem> {
        let mut cursor = Cursor(text);
        self.options("every path")?;
        while cursor.peek().is_some() {
            if let Some(options) = cursor.options() {
                self.options(options)?;
            } else if let Some(end) = self.coordinate(&mut cursor) {
                self.arrive(end);
            } else if ["--", "-|", "|-"].iter().any(|line| cursor.eat(line)) {
                self.begin(false, "")?;
            } else if cursor.eat("..") {
                if self.pending.is_none() {
                    self.begin(false, "")?;
                }
            } else if let Some(word) = cursor.word() {
                self.operation(word, &mut cursor)?;
            } else if let Some(command) = cursor.command() {
                self.sketch.notices.add(Remark::Ignored, &format!("\\{command}"));
            } else if let Some(group) = self.pending.is_some().then(|| cursor.group()).flatten() {
                // A label that lacks its `node`.
                self.sketch.notices.add(Remark::Ignored, &format!("{{{group}}}"));
            } else {
                cursor.next();
            }
            Limit::Shapes.check(self.sketch.nodes.len() + self.sketch.strokes.len())?;
        }
        if self
            .pending
            .as_ref()
            .is_some_and(|pending| matches!(course(&pending.keys, self.scope), Course::Loop(_)))
        {
            self.arrive(self.here.clone());
        }
        self.mark_head();
        Ok(())
    }

    fn options(&mut self, options: &str) -> Result<(), Problem> {
        let keys = self.styles.keys(options)?;
        match &mut self.pending {
            Some(pending) => pending.keys.extend(keys),
            None => {
                self.scope = self.scope.with(&keys);
                // Only what says whether and how it is drawn is needed again, and the latest of that.
                self.keys.extend(keys.into_iter().filter(|key| {
                    ["draw", "fill", "double", "opacity"].contains(&key.name.as_str())
                        || key.name.starts_with("bend ")
                        || key.name.starts_with("loop")
                }));
                self.keys.drain(..self.keys.len().saturating_sub(16));
            }
        }
        Ok(())
    }

    fn begin(&mut self, is_edge: bool, style: &str) -> Result<(), Problem> {
        self.pending = Some(Pending {
            is_edge,
            keys: self.styles.keys(style)?,
            labels: Vec::new(),
            controls: Vec::new(),
        });
        Ok(())
    }

    fn coordinate(&self, cursor: &mut Cursor) -> Option<End> {
        let mut ahead = *cursor;
        let is_relative = ahead.eat("++") || ahead.eat("+");
        let text = ahead.between('(', ')')?;
        *cursor = ahead;
        Some(match self.scope.offset(text).filter(|_| is_relative) {
            Some(step) => End::Point(self.sketch.place(&self.here).map(|here| here.plus(step, 1.0))),
            None if text.trim().is_empty() => self.here.clone(),
            None => self.scope.end(text, self.sketch),
        })
    }

    fn operation(&mut self, word: &str, cursor: &mut Cursor) -> Result<(), Problem> {
        cursor.between('<', '>');
        match word {
            "node" | "coordinate" => self.node(cursor, word == "coordinate")?,
            "edge" => self.begin(true, "every edge")?,
            "to" => self.begin(false, "every to")?,
            "controls" | "and" => {
                let is_absolute = cursor.peek() == Some('(');
                let control =
                    self.coordinate(cursor).and_then(|end| self.sketch.place(&end)).filter(|_| is_absolute);
                self.pending.iter_mut().for_each(|pending| pending.controls.extend(control));
            }
            "circle" | "ellipse" => self.circle(cursor)?,
            "arc" => self.arc(cursor)?,
            "cycle" => self.pending = None,
            "rectangle" | "grid" => self.here = self.coordinate(cursor).unwrap_or(End::Point(None)),
            _ => self.sketch.notices.add(Remark::Ignored, word),
        }
        Ok(())
    }

    /// Moves to a coordinate, or ends a stroke there.
    fn arrive(&mut self, to: End) {
        let Some(Pending { is_edge, keys, mut labels, controls }) = self.pending.take() else {
            self.corners = Vec::from_iter(self.sketch.place(&to));
            self.here = to;
            self.last = None;
            return;
        };
        labels.extend(quoted(&keys));
        let keys = [&self.keys[..], &keys].concat();
        let scope = self.scope.with(&keys);
        let look = Look::of(&keys);
        let course = match (&controls[..], self.sketch.place(&self.here).zip(self.sketch.place(&to))) {
            (&[first, second], Some((from, to))) => {
                Course::Through(from.towards(to, 0.5).towards(first.towards(second, 0.5), 0.75))
            }
            _ => course(&keys, scope),
        };
        // A loop returns to its state, whatever it names, and has a head of its own.
        let (to, heads) = match course {
            Course::Loop(_) if matches!(self.here, End::Node(_)) => {
                (self.here.clone(), Heads { back: false, forth: true })
            }
            _ => (to, scope.heads),
        };
        let is_drawn = if is_edge { value(&keys, "draw") != Some("none") } else { is_on(&keys, "draw") };
        if is_drawn && !look.is_hidden {
            self.stroke(Stroke { from: self.here.clone(), to: to.clone(), labels, heads, course }, is_edge);
        } else {
            let middle = self
                .sketch
                .place(&self.here)
                .zip(self.sketch.place(&to))
                .map(|(from, to)| from.towards(to, 0.5));
            labels
                .into_iter()
                .for_each(|text| _ = self.sketch.add(Node { text, at: middle, ..Node::default() }));
            self.corners.extend(self.sketch.place(&to));
        }
        if !is_edge {
            self.here = to;
        }
    }

    /// Adds a stroke, or carries on one that has come to a bare point.
    fn stroke(&mut self, stroke: Stroke, is_edge: bool) {
        let is_bare = |end: &End| match end {
            End::Node(node) => self.sketch.nodes[*node].look.is_hidden,
            _ => true,
        };
        let goes_on = !is_edge && is_bare(&stroke.to);
        let index = match self.last.filter(|&(_, goes_on)| goes_on && !is_edge) {
            Some((index, _)) => {
                let corner = self.sketch.place(&stroke.from);
                let before = &mut self.sketch.strokes[index];
                before.course = corner.map_or(before.course, Course::Through);
                before.to = stroke.to;
                before.labels.extend(stroke.labels);
                index
            }
            None => {
                self.sketch.strokes.push(stroke);
                self.sketch.strokes.len() - 1
            }
        };
        self.last = Some((index, goes_on));
    }
}
