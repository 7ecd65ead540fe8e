//! Mouse, finger and pen, as a state machine.

use crate::overlay::Handle;
use crate::{Editor, edit, wire::End};
use finita_diagram::{Hit, Item, Point, Rect, Vec2, bend_through};
use finita_document::Position;

/// A pointer at one moment, in the pane's pixels.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Pointer {
    pub id: i32,
    pub at: Point,
    /// A finger or a pen.
    pub is_coarse: bool,
    /// It adds to the selection: Shift.
    pub adds: bool,
    /// It does not snap: Alt.
    pub is_free: bool,
    /// It drags the canvas: the middle button, or Space.
    pub pans: bool,
    pub milliseconds: f64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Event {
    Press(Pointer),
    Move(Pointer),
    Release(Pointer),
    /// The pointer with this id has been down for a long press.
    Hold(i32),
    /// The browser took the pointers away.
    Cancel,
    Leave,
    /// A right click.
    Menu(Point),
    Pan(Vec2),
    Zoom(Point, f64),
}

#[derive(Clone, Copy)]
pub(crate) enum Grip {
    Nothing,
    Hit(Hit),
    Handle(Handle),
}

#[derive(Clone, Copy)]
pub(crate) enum Gesture {
    Idle,
    /// Down, and not yet moved far enough to be a drag.
    Pressed {
        from: Pointer,
        grip: Grip,
        is_held: bool,
    },
    /// `guides` are the states that the leader is lined up with, across and down.
    Moving {
        from: Point,
        leader: Item,
        guides: [Option<usize>; 2],
    },
    Bending(usize),
    Wiring,
    Boxing(Rect),
    /// One pointer pans, and two pinch.
    Panning,
}

impl Gesture {
    /// Whether it changes only places and bends, which a quick sketch can follow.
    pub(crate) fn is_reshaping(&self) -> bool {
        matches!(self, Self::Moving { .. } | Self::Bending(_))
    }
}

#[derive(Default)]
pub(crate) struct Pointers {
    down: Vec<Pointer>,
    last_click: Option<Pointer>,
    /// Whether the latest was a finger or a pen, so that handles should suit one.
    pub(crate) is_coarse: bool,
    /// Whether the selected edge was chosen on purpose, and not just drawn. Only then do its ends get
    /// handles, which lie on the rims from which the next edge may be drawn.
    pub(crate) chose_edge: bool,
}

impl Pointers {
    pub(crate) fn is_empty(&self) -> bool {
        self.down.is_empty()
    }
}

const DOUBLE_CLICK: f64 = 450.0;
/// States line up when they come within this many pixels of doing so.
const SNAP: f64 = 7.0;

impl Editor {
    pub fn handle(&mut self, event: Event) {
        match event {
            Event::Press(pointer) => self.press(pointer),
            Event::Move(pointer) => self.travel(pointer),
            Event::Release(pointer) => self.release(pointer),
            Event::Hold(id) => {
                if let Gesture::Pressed { from, is_held, .. } = &mut self.gesture {
                    *is_held |= from.id == id && from.is_coarse;
                }
            }
            Event::Cancel => {
                self.pointers.down.clear();
                self.cancel();
            }
            Event::Leave => self.hover = None,
            // A long press also arrives as a right click on some phones.
            Event::Menu(_) if self.pointers.is_coarse && !self.pointers.is_empty() => {}
            Event::Menu(at) => {
                self.pointers.down.clear();
                self.settle();
                self.open_menu(at);
            }
            Event::Pan(by) => self.camera = Some(self.camera().panned(by)),
            Event::Zoom(at, factor) => self.camera = Some(self.camera().zoomed(at, factor)),
        }
        if self.is_sketch && !self.gesture.is_reshaping() {
            self.show(self.live.clone());
        }
    }

    /// How far from a thing a pointer may be and still get it, in the drawing's units. For a finger
    /// that makes even a line 44 pixels wide.
    pub(crate) fn slack(&self) -> f64 {
        (if self.pointers.is_coarse { 22.0 } else { 9.0 }) / self.camera().zoom
    }

    fn hit(&self, at: Point) -> Option<Hit> {
        let (at, zoom) = (self.camera().to_drawing(at), self.camera().zoom);
        if !self.pointers.is_coarse {
            return self.scene.hit(at, self.slack(), (6.0 / zoom).min(7.0));
        }
        // A finger cannot tell a small state from its rim, so the state gets 44 pixels first.
        let padding = (22.0 / zoom - finita_diagram::RADIUS).max(0.0);
        let body = self.scene.state_at(at, padding - 2.0).map(|pair| Hit::Item(Item::State(pair.0)));
        body.or_else(|| self.scene.hit(at, self.slack() * 0.6, 2.0))
            .or_else(|| self.scene.hit(at, self.slack(), 2.0))
    }

    fn press(&mut self, pointer: Pointer) {
        self.pointers.is_coarse = pointer.is_coarse;
        self.pointers.down.retain(|other| other.id != pointer.id && other.is_coarse);
        self.pointers.down.push(pointer);
        self.history.end_run();
        if self.pointers.down.len() > 1 {
            self.settle();
            self.gesture = Gesture::Panning;
            return;
        }
        if !self.leave_field() || self.menu.take().is_some() {
            return;
        }
        self.animate(1.0);
        self.show(self.document().clone());
        let at = self.hold_camera().to_drawing(pointer.at);
        self.gesture = if pointer.pans {
            Gesture::Panning
        } else if self.wire.is_some() {
            self.lead_wire(at, self.slack());
            Gesture::Wiring
        } else {
            let grip = self.handle_at(at).map(Grip::Handle).or(self.hit(pointer.at).map(Grip::Hit));
            Gesture::Pressed { from: pointer, grip: grip.unwrap_or(Grip::Nothing), is_held: false }
        };
    }

    fn travel(&mut self, pointer: Pointer) {
        let at = self.camera().to_drawing(pointer.at);
        let Some(index) = self.pointers.down.iter().position(|other| other.id == pointer.id) else {
            self.pointers.is_coarse = pointer.is_coarse;
            if self.handle_at(at).is_none() {
                self.hover = self.hit(pointer.at);
            }
            return self.lead_wire(at, self.slack());
        };
        let before = std::mem::replace(&mut self.pointers.down[index], pointer).at;
        if let Gesture::Pressed { from, grip, is_held } = self.gesture
            && from.at.distance(pointer.at) > if pointer.is_coarse { 9.0 } else { 4.0 }
        {
            self.begin_drag(from, grip, is_held);
        }
        match self.gesture {
            Gesture::Idle | Gesture::Pressed { .. } => {}
            Gesture::Moving { from, leader, .. } => self.drag_selection(from, at, leader, pointer.is_free),
            Gesture::Bending(edge) => {
                let ends = [self.live.edges[edge].from, self.live.edges[edge].to];
                let [from, to] = ends.map(|state| self.scene.nodes[state].shape);
                let bend = bend_through(&from, &to, at);
                let snapped = if ends[0] == ends[1] {
                    (bend / 15.0).round() * 15.0 % 360.0
                } else if bend.abs() < SNAP {
                    0.0
                } else {
                    bend
                };
                self.preview(|live| live.edges[edge].bend = Some(Position::nearest(snapped, 0.0).x));
            }
            Gesture::Wiring => self.lead_wire(at, self.slack()),
            Gesture::Boxing(rect) => self.gesture = Gesture::Boxing(Rect::new(rect.x0, rect.y0, at.x, at.y)),
            Gesture::Panning => {
                self.camera = Some(match self.pointers.down.iter().find(|other| other.id != pointer.id) {
                    Some(other) => self.camera().pinched(other.at, before, pointer.at),
                    None => self.camera().panned(pointer.at - before),
                });
            }
        }
    }

    fn begin_drag(&mut self, pointer: Pointer, grip: Grip, is_held: bool) {
        let from = self.camera().to_drawing(pointer.at);
        self.gesture = match grip {
            Grip::Nothing if pointer.is_coarse && !is_held => Gesture::Panning,
            Grip::Nothing => Gesture::Boxing(Rect::from_points(from, from)),
            Grip::Hit(Hit::Rim(state)) | Grip::Handle(Handle::Connect(state)) => {
                self.begin_wire(state);
                Gesture::Wiring
            }
            Grip::Handle(Handle::End(edge, end)) => {
                self.loosen(edge, end);
                Gesture::Wiring
            }
            Grip::Hit(Hit::Item(Item::Edge(edge))) | Grip::Handle(Handle::Bend(edge)) => {
                self.select([Item::Edge(edge)]);
                Gesture::Bending(edge)
            }
            Grip::Hit(Hit::Item(leader)) => {
                if !self.selection.contains(&leader) {
                    self.select(self.selection.clone().into_iter().filter(|_| pointer.adds).chain([leader]));
                }
                Gesture::Moving { from, leader, guides: [None; 2] }
            }
        };
    }

    fn drag_selection(&mut self, from: Point, to: Point, leader: Item, is_free: bool) {
        let (states, items) = (self.selected_states(), self.selection.clone());
        let mut by = to - from;
        let mut guides = [None; 2];
        if let (Item::State(state), false) = (leader, is_free) {
            let home = finita_diagram::point(self.document().states[state].position.unwrap_or_default());
            let (pull, lined_up) = self.snap(home + by, &states);
            (by, guides) = (by + pull, lined_up);
        }
        let before = self.document().clone();
        self.preview(|live| {
            live.clone_from(&before);
            edit::shift(live, &states, &items, by);
        });
        self.is_automatic = false;
        self.gesture = Gesture::Moving { from, leader, guides };
    }

    /// How to move a point to line it up with nearby states, and which those are.
    pub(crate) fn snap(&self, at: Point, except: &[usize]) -> (Vec2, [Option<usize>; 2]) {
        let nearest = |part: fn(Vec2) -> f64| {
            let others = self.scene.nodes.iter().enumerate().filter(|(state, _)| !except.contains(state));
            let gaps = others.map(|(state, node)| (state, part(node.shape.centre - at)));
            gaps.filter(|gap| gap.1.abs() * self.camera().zoom <= SNAP)
                .min_by(|a, b| a.1.abs().total_cmp(&b.1.abs()))
        };
        let gaps = [nearest(|v| v.x), nearest(|v| v.y)];
        let [x, y] = gaps.map(|gap| gap.map_or(0.0, |gap| gap.1));
        (Vec2::new(x, y), gaps.map(|gap| gap.map(|gap| gap.0)))
    }

    fn release(&mut self, pointer: Pointer) {
        if self.pointers.down.iter().all(|other| other.id != pointer.id) {
            return;
        }
        self.travel(pointer);
        self.pointers.down.retain(|other| other.id != pointer.id);
        if !self.pointers.is_empty() {
            return;
        }
        match std::mem::replace(&mut self.gesture, Gesture::Idle) {
            Gesture::Idle | Gesture::Panning => {}
            Gesture::Pressed { is_held: true, .. } => self.open_menu(pointer.at),
            Gesture::Pressed { grip, .. } => self.click(pointer, grip),
            Gesture::Moving { leader: Item::State(from), .. } if self.selection.len() == 1 => {
                // A state that is dropped on another was meant as an edge to it.
                let here = self.scene.nodes[from].shape.centre;
                match (0..self.scene.nodes.len())
                    .find(|&to| to != from && self.scene.nodes[to].shape.distance(here) < 0.0)
                {
                    Some(to) => {
                        self.cancel();
                        self.connect(from, to);
                    }
                    None => self.commit(None),
                }
            }
            Gesture::Moving { .. } | Gesture::Bending(_) => self.commit(None),
            Gesture::Wiring => self.drop_wire(),
            Gesture::Boxing(rect) => {
                let is_inside = |item: Item| match item {
                    Item::Edge(_) => rect.abs().contains_rect(self.scene.rect(item)),
                    _ => rect.abs().contains(self.scene.rect(item).center()),
                };
                let stays = |item: &Item| pointer.adds && self.selection.contains(item);
                self.select(
                    self.scene.items().filter(|item| stays(item) || is_inside(*item)).collect::<Vec<_>>(),
                );
            }
        }
    }

    fn click(&mut self, pointer: Pointer, grip: Grip) {
        let is_double = self.pointers.last_click.take().is_some_and(|last| {
            pointer.milliseconds - last.milliseconds < DOUBLE_CLICK
                && last.at.distance(pointer.at) < if pointer.is_coarse { 24.0 } else { 6.0 }
        });
        self.pointers.last_click = (!is_double).then_some(pointer);
        self.pointers.chose_edge = true;
        let item = match grip {
            Grip::Nothing => None,
            Grip::Hit(hit) => Some(hit.item()),
            Grip::Handle(Handle::Connect(state)) => return self.begin_wire(state),
            Grip::Handle(Handle::Bend(edge) | Handle::End(edge, End::Tail | End::Tip)) => {
                Some(Item::Edge(edge))
            }
        };
        match item {
            Some(item) if pointer.adds => {
                let others = self.selection.clone().into_iter().filter(|&other| other != item);
                self.select(others.chain((!self.selection.contains(&item)).then_some(item)));
            }
            Some(item) if is_double => self.open_item(item),
            None if is_double => self.add_state(self.camera().to_drawing(pointer.at)),
            _ => self.select(item),
        }
    }

    fn open_menu(&mut self, at: Point) {
        let item = self.hit(at).map(Hit::item);
        if !item.is_some_and(|item| self.selection.contains(&item)) {
            self.select(item);
        }
        self.menu = Some(at);
    }

    pub(crate) fn add_state(&mut self, at: Point) {
        let at = at + self.snap(at, &[]).0;
        let state = self.change(|live| edit::add_state(live, Some(Position::nearest(at.x, at.y))));
        self.is_automatic = false;
        self.select([Item::State(state)]);
    }
}
