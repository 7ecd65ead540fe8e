//! Setting one frame by a plan.

use super::heading::Heading;
use super::passage::{self, Company, Passages};
use super::plan::Plan;
use super::telling::Words;
use super::wants::{self, Choice, Form};
use super::{Brief, Diagram, Grid, Medium, Occasion, Part, Placed, Staging};
use super::{forms, neighbours, paint, tabulate};
use crate::drawing::{Look, Naming};
use crate::{Block, Figure, Frame, Pane, Role, Table};
use finita_diagram::text::LABEL_SIZE;
use finita_diagram::{Camera, Rect, Size, Tone};
use finita_text::{Lang, Rich};
use std::collections::BTreeMap;

/// Where a step is about no row, the first that stands out among this many is kept in view.
const MOST_SEARCHED_ROWS: usize = 32;
/// A window's type is this much above the floor.
const WINDOW_TYPE: f64 = 1.08;

/// Whether the plan had room for the frame.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Fit {
    Fits,
    Outgrown,
}

/// Why a pane should be in front, from the weakest reason to the strongest.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Claim {
    Empty,
    Aside,
    Result,
    Working,
    Input,
    /// The step concludes, or marks nothing else.
    ResultAtHand,
    TurnedTo,
}

/// What stays as it was from one frame to the next, for as long as it can.
#[derive(Default)]
pub(super) struct Memory {
    /// The pane in front, in each slot, on the latest step.
    fronts: Vec<usize>,
    /// Each pane's window.
    windows: BTreeMap<usize, Rect>,
}

pub(super) struct Dresser<'a> {
    pub(super) plan: &'a Plan,
    pub(super) brief: &'a Brief,
    pub(super) occasion: Occasion,
    pub(super) lang: Lang,
    pub(super) memory: &'a mut Memory,
}

/// A figure's or table's parts from the top down, each with its height.
type Stack = Vec<(f64, Part)>;

impl Dresser<'_> {
    pub(super) fn dress(mut self, frame: &Frame) -> (Staging, Fit) {
        let plan = self.plan;
        let medium = self.brief.medium;
        let telling = plan.division.tell(Words::of(frame), &medium);
        let mut fit = if telling.overflows { Fit::Outgrown } else { Fit::Fits };
        if self.occasion != Occasion::Aside || self.memory.fronts.len() != plan.slots.len() {
            self.memory.fronts = plan.slots.iter().map(|slot| self.front(frame, &slot.panes)).collect();
        }
        let mut panes = Vec::new();
        for (slot, index) in plan.slots.iter().zip(self.memory.fronts.clone()) {
            let Some((pane, choice)) = frame.panes.get(index).zip(plan.choices[index]) else { continue };
            let next = slot.panes.iter().copied().find(|&other| other > index).unwrap_or(slot.panes[0]);
            let behind = frame.panes.get(next).filter(|_| next != index).map(|pane| (next, &pane.title));
            let parts = self.parts(index, pane, choice, slot.area, &mut fit);
            let head = Heading { medium: &medium, lang: self.lang, occasion: self.occasion }.of(
                pane,
                &parts,
                behind,
                slot.area.width(),
            );
            panes.push(Placed { index, role: pane.role, area: slot.area, head, parts });
        }
        panes.sort_by_key(|pane| pane.index);
        let staging = Staging {
            medium,
            size: plan.division.panes.union(plan.division.words).size(),
            panes,
            titles: frame.panes.iter().map(|pane| pane.title.clone()).collect(),
            has_table: frame.panes.iter().any(|pane| pane.table().is_some()),
            telling,
            cost: plan.cost,
        };
        (staging, fit)
    }

    fn medium(&self) -> &Medium {
        &self.brief.medium
    }

    /// Of some panes that take turns, the one that was turned to, or else the one that the step is about.
    fn front(&self, frame: &Frame, panes: &[usize]) -> usize {
        let is_lit = |pane: &Pane| pane.figure().is_some_and(Figure::is_lit);
        let has_lit_input = frame.panes.iter().any(|pane| pane.role == Role::Input && is_lit(pane));
        let is_concluding = frame.outcome.is_some() && self.occasion != Occasion::Question;
        let claim = |&index: &usize| {
            let Some(pane) = frame.panes.get(index) else { return Claim::Empty };
            match pane.role {
                _ if self.brief.wishes.turned_to == Some(index) => Claim::TurnedTo,
                _ if pane.figure().is_some_and(|figure| figure.count() == 0) => Claim::Empty,
                Role::Result if is_concluding || (is_lit(pane) && !has_lit_input) => Claim::ResultAtHand,
                Role::Input => Claim::Input,
                Role::Working => Claim::Working,
                Role::Result => Claim::Result,
                Role::Aside => Claim::Aside,
            }
        };
        panes.iter().copied().rev().max_by_key(claim).unwrap_or_default()
    }

    fn parts(
        &mut self,
        index: usize,
        pane: &Pane,
        choice: Choice,
        area: Rect,
        fit: &mut Fit,
    ) -> Vec<(Rect, Part)> {
        let medium = *self.medium();
        let inner = Rect::new(
            area.x0 + medium.padding,
            area.y0 + medium.head,
            area.x1 - medium.padding,
            area.y1 - medium.padding,
        );
        let stack = match choice.form {
            Form::Editor => vec![(inner.height(), Part::Editor)],
            _ if pane.blocks.iter().all(Block::is_passage) => {
                self.passages_alone(pane, inner.size(), choice.alone)
            }
            _ => self.around_body(index, pane, choice, inner.size(), fit),
        };
        let mut top = inner.y0;
        let place = |(height, part): (f64, Part)| {
            top += height;
            (Rect { y0: top - height, y1: top, ..inner }, part)
        };
        stack.into_iter().map(place).collect()
    }

    /// The last takes all that is left.
    fn passages_alone(&self, pane: &Pane, area: Size, scale: f64) -> Stack {
        // A single line of mathematics is a lesson's answer, and is shown once.
        let scale = match &pane.blocks[..] {
            [answer @ Block::Chain(_)] => {
                Passages::new(vec![answer.clone()], Company::None).enlargement(area, self.medium())
            }
            _ => scale,
        };
        let mut left = area.height;
        let place = |(index, block): (usize, &Block)| {
            let is_last = index + 1 == pane.blocks.len();
            let height = if is_last {
                left
            } else {
                (scale * passage::allowance(block, Company::None, area.width / scale, self.medium()))
                    .min(left)
            };
            left -= height;
            (height, Part::Passage { block: block.clone(), scale })
        };
        pane.blocks.iter().enumerate().map(place).collect()
    }

    fn passage(&self, block: &Block, width: f64) -> (f64, Part) {
        (passage::allowance(block, Company::Body, width, self.medium()), Part::passage(block.clone()))
    }

    /// The figure or table keeps the height of the plan, so that it does not move as the passages around it grow.
    fn around_body(&mut self, index: usize, pane: &Pane, choice: Choice, area: Size, fit: &mut Fit) -> Stack {
        let at = pane.blocks.iter().position(|block| !block.is_passage()).unwrap_or_default();
        let passages = |blocks: &[Block]| -> Stack {
            blocks.iter().map(|block| self.passage(block, area.width)).collect()
        };
        let (mut above, mut below) = (passages(&pane.blocks[..at]), passages(&pane.blocks[at + 1..]));
        below.extend(self.legend(pane, choice.form).map(|legend| self.passage(&legend, area.width)));
        let share = if choice.form.is_partial() { wants::share_line(self.medium()) } else { 0.0 };

        let left = area.height - share - above.iter().chain(&below).map(|part| part.0).sum::<f64>();
        let height = choice.body.height.min(left).max(1.0);
        if left < choice.body.height - 1.0 {
            *fit = Fit::Outgrown;
        }
        if let Some(growing) = below.last_mut().or(above.last_mut()) {
            growing.0 += (left - height).max(0.0);
        }
        let body = Size::new(area.width, height);
        let middle = match &pane.blocks[at] {
            Block::Figure(figure) => self.figure(index, pane.role, figure, choice, body, fit),
            Block::Table(table) => vec![(height, self.grid(table, body))],
            _ => Stack::new(),
        };
        [above, middle, below].concat()
    }

    fn is_keyed(&self, role: Role) -> bool {
        self.plan.is_lettered && role == Role::Result
    }

    fn legend(&self, pane: &Pane, form: Form) -> Option<Block> {
        let Form::Drawn { look: Look { naming: Naming::Short, .. }, .. } = form else { return None };
        let figure = pane.figure()?;
        let legend = figure.drawing.abridged()?.legend(&figure.marks, !self.is_keyed(pane.role));
        (!legend.is_empty()).then_some(Block::Flow(legend))
    }

    fn grid(&self, table: &Table, area: Size) -> Part {
        let lettered = table.lettered.as_deref().filter(|_| self.plan.is_lettered);
        let shown = Table { name: table.name.clone(), ..lettered.unwrap_or(table).clone() };
        let is_lit = |&row: &usize| (shown.row)(row).cells.iter().any(|cell| cell.tone.stands_out());
        let current = shown.current.or_else(|| (0..shown.rows.min(MOST_SEARCHED_ROWS)).find(is_lit));
        Part::Grid(Grid::of(&shown.viewing(current), area, self.medium()))
    }

    fn figure(
        &mut self,
        index: usize,
        role: Role,
        figure: &Figure,
        choice: Choice,
        area: Size,
        fit: &mut Fit,
    ) -> Stack {
        let part = match choice.form {
            Form::Drawn { look, bounds, em } => self.drawn(figure, look, bounds, choice.size / em, area, fit),
            Form::Window => return self.window(index, figure, area),
            Form::Neighbours => return self.neighbours(figure, role, area),
            Form::Whole => self.whole(figure, area),
            Form::Table | Form::Passages | Form::Editor => None,
        };
        let table = || Some(self.grid(&tabulate::named(tabulate(figure)?, role, figure), area));
        let refusal = || Part::passage(Block::Text(self.lang.too_large_to_draw(finita_diagram::MOST_STATES)));
        vec![(area.height, part.or_else(table).unwrap_or_else(refusal))]
    }

    fn drawn(
        &self,
        figure: &Figure,
        look: Look,
        bounds: Rect,
        zoom: f64,
        area: Size,
        fit: &mut Fit,
    ) -> Option<Part> {
        let picture =
            forms::legible(&figure.drawing, look, self.medium()).filter(|_| figure.excerpt.is_none());
        let Some(picture) = picture else {
            *fit = Fit::Outgrown;
            return None;
        };
        let camera = Camera::fit(bounds.union(picture.bounds), area, zoom);
        if camera.zoom * forms::em(&picture, self.medium()) < self.medium().floor - 1e-6 {
            *fit = Fit::Outgrown;
        }
        Some(Part::Diagram(paint::diagram(figure, picture.scene, camera)))
    }

    fn whole(&self, figure: &Figure, area: Size) -> Option<Part> {
        let whole = match &figure.excerpt {
            Some(excerpt) => {
                Figure { pointing: figure.pointing, ..excerpt.whole.as_ref().filter(|_| !figure.is_posed)?() }
            }
            None => figure.clone(),
        };
        let picture = whole.drawing.can_be_drawn().then(|| whole.drawing.whole_picture())?;
        let camera = Camera::fit(picture.bounds, area, self.medium().ceiling / LABEL_SIZE);
        Some(Part::Diagram(paint::diagram(&whole, picture.scene, camera)))
    }

    fn share(&self, figure: &Figure, shown: usize) -> (f64, Part) {
        let say = if figure.drawing.is_tree() { Lang::some_nodes } else { Lang::some_states };
        let text =
            if shown < figure.count() { say(self.lang, shown, figure.count()) } else { Rich::default() };
        (wants::share_line(self.medium()), Part::Share(text))
    }

    fn window(&mut self, index: usize, figure: &Figure, area: Size) -> Stack {
        let picture = figure.drawing.whole_picture();
        let zoom = WINDOW_TYPE * self.medium().floor / forms::em(&picture, self.medium());
        let before = self.memory.windows.get(&index).copied();
        let window = paint::window(&picture.scene, &figure.marks, area / zoom, before);
        self.memory.windows.insert(index, window);
        let cropped = paint::crop(figure, &picture.scene, window);
        let diagram = paint::diagram(&cropped, picture.scene, Camera::centred(window.center(), area, zoom));
        let diagram = Diagram { numbers: Some((0..figure.drawing.size()).collect()), ..diagram };
        let shown = diagram.marks.states.iter().filter(|mark| mark.tone != Tone::Hidden).count();
        vec![(area.height, Part::Diagram(diagram)), self.share(figure, shown)]
    }

    fn neighbours(&self, figure: &Figure, role: Role, area: Size) -> Stack {
        let room = neighbours::Room { area, medium: self.medium(), is_keyed: self.is_keyed(role) };
        let Some(neighbours::Neighbourhood { diagram, legend }) = neighbours::draw(figure, &room) else {
            return Stack::new();
        };
        let share = self.share(figure, diagram.scene.nodes.len());
        let height = area.height - legend.as_ref().map_or(0.0, |legend| legend.1);
        let legend = legend.map(|(legend, height)| (height, Part::passage(legend)));
        [(height, Part::Diagram(diagram))].into_iter().chain(legend).chain([share]).collect()
    }
}
