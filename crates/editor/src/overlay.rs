//! What the editor draws around the scene: the selection, handles, guides and the edge being drawn.

use crate::pointer::Gesture;
use crate::{Editor, wire::End};
use finita_diagram::svg::{self, Element};
use finita_diagram::{Arrow, Hit, Item, Marks, Point, RADIUS, Rect, Tone, Vec2};

/// The radius of an edge's handles, in pixels.
const KNOB: f64 = 5.5;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Handle {
    /// Draws an edge out of a state.
    Connect(usize),
    /// Bends an edge or turns a loop.
    Bend(usize),
    End(usize, End),
}

impl Editor {
    fn handles(&self) -> Vec<(Handle, Point)> {
        let mut handles = Vec::new();
        let hovered = self.hover.map(Hit::item).filter(|&item| Some(item) != self.only());
        for item in
            self.only().into_iter().chain(hovered).filter(|_| self.wire.is_none() && self.field.is_none())
        {
            match item {
                Item::State(state) => {
                    let gap = (if self.pointers.is_coarse { 27.0 } else { 11.0 }) / self.camera().zoom;
                    let shape = self.scene.nodes[state].shape;
                    let out = Vec2::new(0.8, 0.6);
                    handles.push((Handle::Connect(state), shape.anchor(out) + out * (RADIUS + gap)));
                }
                Item::Edge(edge) => {
                    let arrow = &self.scene.edges[edge].arrow;
                    let label = self.scene.edges[edge].label.rect;
                    let clearance = 1.5 * KNOB / self.camera().zoom;
                    let is_clear = |at: &Point| !label.inflate(clearance, clearance).contains(*at);
                    let mut places = [arrow.middle(), arrow.at(0.3), arrow.at(0.7)].into_iter();
                    handles.push((Handle::Bend(edge), places.find(is_clear).unwrap_or(arrow.middle())));
                    let ends = [
                        (Handle::End(edge, End::Tip), arrow.tip()),
                        (Handle::End(edge, End::Tail), arrow.tail()),
                    ];
                    handles.extend(
                        ends.into_iter().filter(|_| Some(item) == self.only() && self.pointers.chose_edge),
                    );
                }
                Item::Note(_) | Item::Group(_) => {}
            }
        }
        handles
    }

    pub(crate) fn handle_at(&self, at: Point) -> Option<Handle> {
        let in_body = self.scene.state_at(at, -10.0).is_some();
        let near =
            self.handles().into_iter().filter(|pair| !in_body && pair.1.distance(at) <= self.slack() * 1.1);
        near.min_by(|a, b| a.1.distance(at).total_cmp(&b.1.distance(at))).map(|pair| pair.0)
    }

    /// The mouse cursor, as CSS names it.
    pub fn cursor(&self) -> &'static str {
        match (self.gesture, self.hover) {
            (Gesture::Moving { .. } | Gesture::Bending(_) | Gesture::Panning, _) => "grabbing",
            _ if self.wire.is_some() => "crosshair",
            (_, Some(Hit::Rim(_))) => "crosshair",
            (_, Some(Hit::Item(_))) => "grab",
            (_, None) => "default",
        }
    }

    /// How the scene is painted.
    pub fn marks(&self) -> Marks {
        let mut marks = Marks::all(&self.scene, Tone::Plain, Tone::Plain);
        marks.signs = self.lang.notation.signs();
        if let Some((edge, _)) = self.wire.and_then(|wire| wire.moving) {
            marks.edges[edge].tone = Tone::Faint;
        }
        if let Some(Item::Edge(edge)) = self.field.as_ref().map(|field| field.what.item()) {
            marks.edges[edge].text = Some(Vec::new());
        }
        marks
    }

    /// What lies under the edges: the selection, and what the pointer is on.
    pub fn highlights(&self) -> Vec<Element> {
        let highlight = |class, item| match item {
            // A ring around a state would read as accepting.
            Item::State(state) if class == "selected" => corners(self.scene.nodes[state].shape.rect()),
            Item::State(state) => svg::outline(class, &self.scene.nodes[state].shape, 6.0),
            Item::Edge(edge) => svg::path(class, &self.scene.edges[edge].arrow.path()),
            _ => svg::rect(class, self.scene.rect(item).inflate(4.0, 4.0), 7.0),
        };
        let offered = self.wire.and_then(|wire| wire.candidate).map(Item::State);
        let hovered =
            self.hover.map(Hit::item).filter(|item| !self.is_busy() && !self.selection.contains(item));
        let selected = self.selection.iter().copied().chain(offered).map(|item| highlight("selected", item));
        hovered.map(|item| highlight("hovered", item)).into_iter().chain(selected).collect()
    }

    /// What lies over everything: handles, guides and the edge being drawn.
    pub fn tools(&self) -> Vec<Element> {
        let shape = |state: usize| &self.scene.nodes[state].shape;
        let mut tools = Vec::new();
        if let Some(wire) = self.wire {
            let anchor = shape(wire.anchor);
            let is_tail = wire.moving.is_some_and(|moving| moving.1 == End::Tail);
            let arrow = match wire.candidate.map(shape) {
                Some(other) if is_tail => Arrow::straight(other, anchor),
                Some(other) => Arrow::straight(anchor, other),
                None if is_tail => Arrow::towards(anchor, wire.loose).reversed(),
                None => Arrow::towards(anchor, wire.loose),
            };
            tools.push(svg::arrow("edge current dashed", &arrow));
        }
        match self.gesture {
            Gesture::Boxing(rect) => tools.push(svg::rect("marquee", rect.abs(), 0.0)),
            Gesture::Pressed { from, is_held: true, .. } => {
                tools.push(self.disc("held", self.camera().to_drawing(from.at), 38.0));
            }
            Gesture::Moving { leader: Item::State(leader), guides, .. } => {
                for other in guides.into_iter().flatten() {
                    let [a, b] = [leader, other].map(|state| shape(state).centre);
                    tools.push(
                        Element::new("line", "guide").at("x1", a.x).at("y1", a.y).at("x2", b.x).at("y2", b.y),
                    );
                }
            }
            Gesture::Idle | Gesture::Pressed { .. } | Gesture::Bending(_) => {
                tools.extend(self.handles().into_iter().map(|(handle, at)| self.knob(handle, at)));
            }
            _ => {}
        }
        tools
    }

    /// A circle whose radius is in pixels, whatever the zoom.
    fn disc(&self, class: &str, at: Point, radius: f64) -> Element {
        Element::new("circle", class).at("cx", at.x).at("cy", at.y).at("r", radius / self.camera().zoom)
    }

    fn knob(&self, handle: Handle, at: Point) -> Element {
        let size = if self.pointers.is_coarse { 1.6 } else { 1.0 };
        let Handle::Connect(_) = handle else {
            return self.disc(
                if matches!(handle, Handle::Bend(_)) { "handle bend" } else { "handle end" },
                at,
                KNOB * size,
            );
        };
        let place = format!("translate({} {}) scale({})", at.x, at.y, size / self.camera().zoom);
        let arrow = Element::new("path", "").with("d", "M-4.5 0H4M.5 -4L4.5 0L.5 4");
        Element::new("g", "handle connect")
            .with("transform", place)
            .holding([Element::new("circle", "").at("r", 9.0), arrow])
    }
}

/// A tinted square with marked corners, around a box.
fn corners(around: Rect) -> Element {
    let area = around.inflate(5.0, 5.0);
    let arm = 10.0;
    let corner =
        |(x, y, across, down): (f64, f64, f64, f64)| format!("M{:.1} {y:.1}H{x:.1}v{down}", x + across);
    let Rect { x0, y0, x1, y1 } = area;
    let corners = [(x0, y0, arm, arm), (x1, y0, -arm, arm), (x0, y1, arm, -arm), (x1, y1, -arm, -arm)];
    let marks = Element::new("path", "").with("d", corners.map(corner).concat());
    Element::new("g", "selected corners").holding([svg::rect("", area, 0.0), marks])
}
