use crate::geometry::{Capsule, point, rect_distance};
use crate::labels::{self, Owner};
use crate::text::{Run, TextBox, typeset_expression, typeset_short, typeset_symbols};
use crate::{Arrow, MOST_UNCROWDED, route::route};
use finita_document::{Document, Edge, Label, Tint, label};
use kurbo::{BezPath, Point, Rect};

/// Larger automata are not drawn.
pub const MOST_STATES: usize = 500;
const MOST_EDGES: usize = 10_000;
const MOST_SYMBOLS: usize = 14;
const MOST_IN_EXPRESSION: usize = 36;
/// A drawing is a tangle once one label in this many finds no free place.
const TANGLED_SHARE: usize = 5;
/// How far a group's tint reaches beyond its states.
pub(crate) const GROUP_MARGIN: f64 = 13.0;

/// A document with every part in its place. Parts have the indices that they have in the document.
#[derive(Clone, Debug, Default, PartialEq, serde::Serialize, serde::Deserialize)]
pub struct Scene {
    pub nodes: Vec<Node>,
    pub edges: Vec<Link>,
    pub start: Option<(usize, Arrow)>,
    pub notes: Vec<TextBox>,
    pub groups: Vec<Region>,
    #[serde(with = "tiles")]
    pub tiles: Vec<(Rect, Tint)>,
    pub bounds: Rect,
    /// How many labels found no free place.
    pub(crate) collisions: usize,
}

#[derive(Clone, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
pub struct Node {
    pub name: String,
    pub text: Vec<Run>,
    pub shape: Capsule,
    pub accepting: bool,
    pub caption: Option<TextBox>,
}

#[derive(Clone, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
pub struct Link {
    pub from: usize,
    pub to: usize,
    pub arrow: Arrow,
    pub label: TextBox,
}

#[derive(Clone, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
pub struct Region {
    /// Lines that join the members. Stroked wide, they are the group's tint.
    pub spine: BezPath,
    pub name: TextBox,
}

/// Tints travel by number, which keeps serde out of the documents' public types.
mod tiles {
    use super::{Rect, Tint};
    use serde::{Deserialize, Deserializer, Serializer};

    pub(super) fn serialize<S: Serializer>(tiles: &[(Rect, Tint)], to: S) -> Result<S::Ok, S::Error> {
        to.collect_seq(tiles.iter().map(|&(rect, tint)| (rect, tint as usize)))
    }

    pub(super) fn deserialize<'de, D: Deserializer<'de>>(from: D) -> Result<Vec<(Rect, Tint)>, D::Error> {
        let tiles = Vec::<(Rect, usize)>::deserialize(from)?;
        Ok(tiles.into_iter().filter_map(|(rect, tint)| Some((rect, *Tint::ALL.get(tint)?))).collect())
    }
}

/// A part of a document that can be selected.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Item {
    State(usize),
    Edge(usize),
    Note(usize),
    Group(usize),
}

/// What lies under a pointer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Hit {
    Item(Item),
    /// The band around a state's outline, from which edges are drawn.
    Rim(usize),
}

impl Hit {
    pub fn item(self) -> Item {
        match self {
            Self::Item(item) => item,
            Self::Rim(state) => Item::State(state),
        }
    }
}

impl Scene {
    /// Whether a document is small enough to draw.
    pub fn can_draw(document: &Document) -> bool {
        document.states.len() <= MOST_STATES && document.edges.len() <= MOST_EDGES
    }

    /// An edge's label as it is drawn.
    pub fn label(edge: &Edge) -> Vec<Run> {
        if let [Label::Expression(regex)] = &edge.labels[..] {
            return typeset_expression(regex, MOST_IN_EXPRESSION);
        }
        let mut symbols = label::show(edge.labels.iter().map(Label::symbol));
        if symbols.len() > MOST_SYMBOLS {
            symbols.splice(MOST_SYMBOLS - 1.., ["…".to_owned()]);
        }
        typeset_symbols(&symbols, ", ")
    }

    /// The scene of a document whose states have positions. It is empty if that is too large to draw.
    pub fn new(document: &Document) -> Self {
        Self::keeping(document, &|_| None)
    }

    /// Whether it has so many edges that routing them all, or animating them, would make the page stutter.
    pub fn is_crowded(&self) -> bool {
        self.edges.len() > MOST_UNCROWDED
    }

    /// How many labels found no free place.
    pub fn collisions(&self) -> usize {
        self.collisions
    }

    /// Whether it is too knotted to be read at any size.
    pub fn is_tangled(&self) -> bool {
        self.is_crowded() || self.collisions * TANGLED_SHARE > self.edges.len()
    }

    /// Whether a name or a label is cut short.
    pub fn is_elided(&self) -> bool {
        let is_cut = |runs: &[Run]| runs.iter().any(|run| run.text.contains('…'));
        self.nodes.iter().any(|node| is_cut(&node.text))
            || self.edges.iter().any(|edge| is_cut(&edge.label.lines[0]))
    }

    /// Whether it has notes, captions or groups, whose type is smaller than that of labels.
    pub fn has_prose(&self) -> bool {
        !self.notes.is_empty()
            || !self.groups.is_empty()
            || self.nodes.iter().any(|node| node.caption.is_some())
    }

    /// Cuts the tiles off where the rest of the drawing ends.
    pub(crate) fn trim_tiles(&mut self) {
        if let Some(rest) = self.bounds_of(|_| true).filter(|_| !self.tiles.is_empty() && !self.has_prose()) {
            self.bounds = rest.inflate(6.0, 6.0);
            self.tiles.iter_mut().for_each(|tile| tile.0 = tile.0.intersect(self.bounds));
        }
    }

    /// The box around some states, the edges between them, and their start arrow.
    pub fn bounds_of(&self, is_member: impl Fn(usize) -> bool) -> Option<Rect> {
        let states = (0..self.nodes.len()).filter(|&state| is_member(state)).map(Item::State);
        let is_inner = |&edge: &usize| is_member(self.edges[edge].from) && is_member(self.edges[edge].to);
        let edges = (0..self.edges.len()).filter(is_inner).map(Item::Edge);
        let start = self.start.iter().filter(|start| is_member(start.0)).map(|start| start.1.bounds());
        states.chain(edges).map(|item| self.rect(item)).chain(start).reduce(|a, b| a.union(b))
    }

    /// A quick scene for a document in which only positions differ from `before`, whose scene this is. Edges
    /// between states that stayed keep their routes, even where a state now lies on them.
    pub fn sketch(&self, before: &Document, document: &Document) -> Self {
        let stayed = |state: usize| before.states.get(state) == document.states.get(state);
        Self::keeping(document, &|index| {
            let edge = &document.edges[index];
            self.edges
                .get(index)
                .filter(|_| before.edges.get(index) == Some(edge) && stayed(edge.from) && stayed(edge.to))
        })
    }

    fn keeping<'a>(document: &Document, kept: &dyn Fn(usize) -> Option<&'a Link>) -> Self {
        if !Self::can_draw(document) {
            return Self::default();
        }
        let shapes: Vec<Capsule> = (document.states.iter())
            .map(|state| Capsule::around(&state.name, point(state.position.unwrap_or_default())))
            .collect();
        let mut texts: Vec<TextBox> = document
            .edges
            .iter()
            .enumerate()
            .map(|(index, edge)| {
                kept(index).map_or_else(|| TextBox::label(Self::label(edge)), |link| link.label.clone())
            })
            .collect();
        let mut arrows = route(
            document,
            &shapes,
            &texts.iter().map(|text| text.rect.size()).collect::<Vec<_>>(),
            &|index| kept(index).map(|link| link.arrow.clone()),
        );

        let mut owners: Vec<Owner> = (0..texts.len())
            .map(|index| kept(index).map_or(Owner::Edge(index), |link| Owner::Kept(link.label.rect)))
            .collect();
        for (state, &shape) in
            document.states.iter().zip(&shapes).filter(|(state, _)| !state.caption.is_empty())
        {
            texts.push(TextBox::prose(&state.caption, 18));
            owners.push(Owner::State(shape, 6.0));
        }
        for group in &document.groups {
            texts.push(TextBox::prose(&group.name, 22));
            owners.push(Owner::State(shapes[group.states[0]], GROUP_MARGIN + 4.0));
        }
        let requests: Vec<_> = owners.into_iter().zip(texts.iter().map(|text| text.rect.size())).collect();
        let (rects, collisions) = labels::place(&requests, &shapes, &arrows);
        let mut texts = texts.into_iter().zip(&rects).map(|(text, &rect)| TextBox { rect, ..text });

        let mut scene = Self { collisions, ..Self::default() };
        scene.start = document.start.and_then(|start| Some((start, arrows.pop()?)));
        for ((edge, arrow), label) in document.edges.iter().zip(arrows).zip(&mut texts) {
            scene.edges.push(Link { from: edge.from, to: edge.to, arrow, label });
        }
        for (state, &shape) in document.states.iter().zip(&shapes) {
            let caption = if state.caption.is_empty() { None } else { texts.next() };
            let name = state.name.clone();
            let text = typeset_short(&state.name);
            scene.nodes.push(Node { name, text, shape, accepting: state.accepting, caption });
        }
        for (group, name) in document.groups.iter().zip(texts) {
            scene
                .groups
                .push(Region { spine: spine(group.states.iter().map(|&q| shapes[q]).collect()), name });
        }
        for note in &document.notes {
            let text = TextBox::prose(&note.text, 34);
            scene.notes.push(TextBox { rect: text.rect.with_origin(point(note.position)), ..text });
        }
        scene.tiles = document
            .tiles
            .iter()
            .map(|tile| (Rect::from_points(point(tile.from), point(tile.to)), tile.tint))
            .collect();

        let margin = if scene.groups.is_empty() { 4.0 } else { GROUP_MARGIN };
        let parts = (scene.items().map(|item| scene.rect(item).inflate(margin, margin)))
            .chain(rects)
            .chain(scene.tiles.iter().map(|tile| tile.0))
            .chain(scene.start.iter().map(|start| start.1.bounds()));
        scene.bounds = parts.reduce(|a, b| a.union(b)).unwrap_or_default().inflate(8.0, 8.0);
        scene
    }

    /// Everything that can be selected, in reading order: each state with the edges out of it, then the rest.
    pub fn items(&self) -> impl Iterator<Item = Item> + use<> {
        let states = (0..self.nodes.len()).map(|state| (state, Item::State(state)));
        let edges = self.edges.iter().enumerate().map(|(index, edge)| (edge.from, Item::Edge(index)));
        let mut items: Vec<_> = states.chain(edges).collect();
        items.sort_unstable();
        let rest = (0..self.notes.len()).map(Item::Note).chain((0..self.groups.len()).map(Item::Group));
        items.into_iter().map(|pair| pair.1).chain(rest)
    }

    /// The box around an item.
    pub fn rect(&self, item: Item) -> Rect {
        match item {
            Item::State(state) => self.nodes[state].shape.rect(),
            Item::Edge(edge) => self.edges[edge].arrow.bounds().union(self.edges[edge].label.rect),
            Item::Note(note) => self.notes[note].rect.inflate(10.0, 7.0),
            Item::Group(group) => self.groups[group].name.rect,
        }
    }

    /// The state nearest to a point, if its outline is within `slack`, and the distance to that outline.
    pub fn state_at(&self, at: Point, slack: f64) -> Option<(usize, f64)> {
        let distances = self.nodes.iter().map(|node| node.shape.distance(at)).enumerate();
        distances.rev().filter(|pair| pair.1 <= slack).min_by(|a, b| a.1.total_cmp(&b.1))
    }

    /// What is at a point or within `slack` of it. A rim reaches `rim` into its state.
    pub fn hit(&self, at: Point, slack: f64, rim: f64) -> Option<Hit> {
        let state = self.state_at(at, slack);
        if let Some((state, _)) = state.filter(|pair| pair.1 < -rim) {
            return Some(Hit::Item(Item::State(state)));
        }
        let labelled = self.edges.iter().position(|edge| edge.label.rect.inflate(2.0, 2.0).contains(at));
        if let Some((state, _)) = state.filter(|pair| pair.1 <= 0.0 || labelled.is_none()) {
            return Some(Hit::Rim(state));
        }
        let distance = |item| match item {
            Item::Edge(index) => {
                let edge = &self.edges[index];
                edge.arrow.line.distance(at, 2.0 * slack).min(rect_distance(edge.label.rect, at))
            }
            _ => rect_distance(self.rect(item), at),
        };
        let near =
            self.items().filter(|item| !matches!(item, Item::State(_))).map(|item| (distance(item), item));
        near.filter(|pair| pair.0 <= slack).min_by(|a, b| a.0.total_cmp(&b.0)).map(|pair| Hit::Item(pair.1))
    }
}

/// Joins each state to the nearest of those before it, having sorted them from left to right.
fn spine(mut members: Vec<Capsule>) -> BezPath {
    members.sort_by(|a, b| a.centre.x.total_cmp(&b.centre.x));
    let mut path = BezPath::new();
    for (index, member) in members.iter().enumerate() {
        let at = member.centre;
        path.move_to((at.x - member.stretch - 0.1, at.y));
        path.line_to((at.x + member.stretch + 0.1, at.y));
        let before = members[..index].iter().map(|other| other.centre);
        if let Some(nearest) = before.min_by(|a, b| a.distance(at).total_cmp(&b.distance(at))) {
            path.move_to(at);
            path.line_to(nearest);
        }
    }
    path
}
