//! Typing in place.

use crate::loose::{self, Meant};
use crate::{Command, Editor, edit};
use finita_diagram::{Item, Point, Rect, Size};
use finita_document::{Document, Edge, Label, label, normalize};
use finita_text::{Lang, Rich};

/// The room that a label's field takes in the pane, with its buttons and a margin.
const LABEL_FIELD: Size = Size::new(220.0, 60.0);

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Editing {
    Name(usize),
    Caption(usize),
    Label(usize),
    /// The label of a GNFA's edge.
    Expression(usize),
    /// Of a state or a group.
    Claim(Item),
    Note(usize),
    Group(usize),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Field {
    pub what: Editing,
    pub text: String,
    /// Whether typing should add to the text, not replace it.
    pub appends: bool,
    pub error: Option<Rich>,
}

/// A question about a label, and the commands that take its other readings, each with its name.
pub struct Doubt {
    pub question: Rich,
    pub readings: Vec<(Command, Rich)>,
}

impl Editing {
    /// The field's name.
    pub fn title(self, lang: Lang) -> &'static str {
        match self {
            Self::Name(_) => lang.field_name(),
            Self::Caption(_) => lang.field_caption(),
            Self::Label(_) => lang.field_label(),
            Self::Expression(_) => lang.expression(),
            Self::Claim(_) => lang.field_claim(),
            Self::Note(_) => lang.field_note(),
            Self::Group(_) => lang.field_group(),
        }
    }

    pub(crate) fn item(self) -> Item {
        match self {
            Self::Name(state) | Self::Caption(state) => Item::State(state),
            Self::Label(edge) | Self::Expression(edge) => Item::Edge(edge),
            Self::Claim(item) => item,
            Self::Note(note) => Item::Note(note),
            Self::Group(group) => Item::Group(group),
        }
    }
}

impl Editor {
    /// The open field, and its centre in the pane.
    pub fn field(&self) -> Option<(&Field, Point)> {
        let field = self.field.as_ref()?;
        let centre = match field.what {
            Editing::Label(edge) => return Some((field, self.label_field_centre(edge)?)),
            Editing::Expression(edge) => self.scene.edges.get(edge)?.label.rect.center(),
            Editing::Caption(state) | Editing::Claim(Item::State(state)) => {
                self.scene.nodes.get(state)?.shape.centre + (0.0, 50.0)
            }
            what => self.scene.rect(what.item()).center(),
        };
        Some((field, self.camera().to_pane(centre)))
    }

    /// On the label, or else above or below the edge's states, so that one can see which edge it is for.
    fn label_field_centre(&self, edge: usize) -> Option<Point> {
        let camera = self.camera();
        let on_label = camera.to_pane(self.scene.edges.get(edge)?.label.rect.center());
        let Edge { from, to, .. } = *self.live.edges.get(edge)?;
        let ends = [from, to].map(|state| camera.rect_to_pane(self.scene.rect(Item::State(state))));
        let field = Rect::from_center_size(on_label, LABEL_FIELD);
        let covered =
            ends.into_iter().filter(|end| end.overlaps(field)).reduce(|one, other| one.union(other));
        let Some(covered) = covered else { return Some(on_label) };
        let half = LABEL_FIELD.height / 2.0;
        let mut heights = [covered.y0 - half, covered.y1 + half];
        if on_label.y > covered.center().y {
            heights.reverse();
        }
        let in_sight = heights.into_iter().find(|y| (half..self.pane().height - half).contains(y));
        Some(Point::new(on_label.x, in_sight.unwrap_or(on_label.y)))
    }

    pub fn type_into_field(&mut self, text: String) {
        if let Some(field) = &mut self.field {
            (field.text, field.error) = (text, None);
        }
    }

    /// Like [`Self::submit`], when the person has turned to something else. An edge that was left with no
    /// label at all was a slip, and goes.
    pub fn leave_field(&mut self) -> bool {
        if self.field.as_ref().is_some_and(|field| field.appends && field.text.is_empty()) {
            self.cancel();
        }
        self.submit()
    }

    /// Commits the open field. If its text will not do, it stays open with an error and this is false.
    pub fn submit(&mut self) -> bool {
        let Some(field) = self.field.take() else { return true };
        let mut document = Document::clone(&self.live);
        let written = write(&mut document, field.what, &field.text, self.lang);
        if let Err(error) = written.and_then(|()| edit::within_limits(&document, self.lang)) {
            self.field = Some(Field { error: Some(error), ..field });
            return false;
        }
        let told = if let Editing::Label(edge) = field.what {
            loose::settle(&mut document, edge, self.lang)
        } else {
            None
        };
        let is_gone =
            document.notes.len() < self.live.notes.len() || document.edges.len() < self.live.edges.len();
        self.change(|live| *live = document);
        self.select((!is_gone).then_some(field.what.item()));
        if let Some(told) = told.or_else(|| Some(self.doubt()?.question)) {
            self.announcement = told;
        }
        true
    }

    /// What else the selected edge's label may have meant.
    pub fn doubt(&self) -> Option<Doubt> {
        let Some(Item::Edge(edge)) = self.only() else { return None };
        let lang = self.lang;
        if let Some(letter) = edit::lone_e(&self.live.edges[edge]) {
            let readings = vec![(Command::ReadAsEpsilon, lang.read_as_epsilon().into())];
            return Some(Doubt { question: lang.lone_e(letter), readings });
        }
        if let Some(meant) = Meant::of(&self.live, edge) {
            let readings = vec![(Command::ReadLoosely, lang.reread_loosely().into())];
            return Some(Doubt { question: meant.told(false, lang), readings });
        }
        let (long, letters) = edit::long_label(&self.live, edge)?;
        let shown = |between: &str| {
            Rich::join(letters.iter().filter_map(Label::symbol).map(Rich::math), &between.into())
        };
        let readings = vec![
            (Command::SplitAsChoice, shown(", ")),
            (Command::SplitAsSequence, shown(&format!(" {} ", lang.then()))),
        ];
        Some(Doubt { question: lang.long_label(long.symbol()?), readings })
    }

    /// Begins a new name or label for an item, with its first character.
    pub(crate) fn type_over(&mut self, item: Item, typed: &str) {
        self.settle();
        self.open_item(item);
        if let Some(field) = &mut self.field {
            field.text = typed.to_owned();
            field.appends = true;
        }
    }

    pub(crate) fn open_item(&mut self, item: Item) {
        self.open_field(match item {
            Item::State(state) => Editing::Name(state),
            Item::Edge(edge) if self.live.is_generalized => Editing::Expression(edge),
            Item::Edge(edge) => Editing::Label(edge),
            Item::Note(note) => Editing::Note(note),
            Item::Group(group) => Editing::Group(group),
        });
    }

    pub(crate) fn open_field(&mut self, what: Editing) {
        self.select([what.item()]);
        if self.selection.is_empty() {
            // The drawing has just grown too large to be drawn.
            return self.cancel();
        }
        let text = match what {
            Editing::Name(state) => self.live.states[state].name.clone(),
            Editing::Caption(state) => self.live.states[state].caption.clone(),
            Editing::Label(edge) | Editing::Expression(edge) => label::write(&self.live.edges[edge].labels),
            Editing::Claim(item) => {
                let claim = match item {
                    Item::Group(group) => self.live.groups[group].claim.as_ref(),
                    Item::State(state) => self.live.states[state].claim.as_ref(),
                    _ => None,
                };
                claim.map(ToString::to_string).unwrap_or_default()
            }
            Editing::Note(note) => self.live.notes[note].text.clone(),
            Editing::Group(group) => self.live.groups[group].name.clone(),
        };
        self.field = Some(Field { what, text, appends: false, error: None });
    }

    /// Begins an edge, or another label for the one that is there. It is committed with its label.
    pub(crate) fn connect(&mut self, from: usize, to: usize) {
        self.pointers.chose_edge = false;
        let old = self.live.find_edge(from, to);
        let edge = old.unwrap_or_else(|| self.preview(|live| live.connect(from, to, vec![Label::Epsilon])));
        self.open_item(Item::Edge(edge));
        let or = if self.live.is_generalized { " ∪ " } else { ", " };
        if let Some(field) = &mut self.field {
            field.text = if old.is_some() { format!("{}{or}", field.text) } else { String::new() };
            field.appends = true;
        }
    }
}

fn write(document: &mut Document, what: Editing, text: &str, lang: Lang) -> Result<(), Rich> {
    let plain = normalize(text.trim());
    match what {
        Editing::Name(state) => edit::rename(document, state, text, lang)?,
        Editing::Caption(state) => document.states[state].caption = plain,
        Editing::Label(edge) => {
            let list = plain.strip_suffix(',').filter(|rest| !rest.is_empty()).unwrap_or(&plain);
            let labels = label::read(list).map_err(|error| lang.cause(&error))?;
            document.edges[edge].labels = Edge::new(0, 0, labels).labels;
        }
        Editing::Expression(edge) => {
            let regex = loose::label_expression(plain.trim_end_matches('∪'), document, lang)?;
            document.edges[edge].labels = vec![regex.map_or(Label::Epsilon, Label::Expression)];
        }
        Editing::Claim(Item::Group(group)) => {
            document.groups[group].claim = loose::claim(text, document, lang)?
        }
        Editing::Claim(Item::State(state)) => {
            document.states[state].claim = loose::claim(text, document, lang)?
        }
        Editing::Claim(_) => {}
        Editing::Note(note) if plain.is_empty() => drop(document.notes.remove(note)),
        Editing::Note(note) => document.notes[note].text = plain,
        Editing::Group(_) if plain.is_empty() => return Err(lang.name_empty().into()),
        Editing::Group(group)
            if document
                .groups
                .iter()
                .enumerate()
                .any(|(other, named)| other != group && named.name == plain) =>
        {
            return Err(lang.group_name_taken(plain.as_str()));
        }
        Editing::Group(group) => document.groups[group].name = plain,
    }
    Ok(())
}
