//! The one list of commands, from which toolbars, menus, shortcuts and help are made.

use crate::loose::Meant;
use crate::{Drawn, Editing, Editor, edit, wire::End};
use finita_diagram::{Item, Point, Scene, layout};
use finita_document::{Group, Note, Position};
use finita_text::Lang;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Command {
    AddState,
    AddNote,
    Start,
    Accepting,
    Connect,
    Loop,
    Edit,
    Caption,
    Claim,
    Group,
    MoveTail,
    MoveTip,
    Unbend,
    SplitAsChoice,
    SplitAsSequence,
    ReadAsEpsilon,
    ReadLoosely,
    Keep,
    Duplicate,
    Cut,
    Copy,
    Paste,
    Delete,
    SelectAll,
    Undo,
    Redo,
    Tidy,
    Fit,
    ZoomIn,
    ZoomOut,
    Menu,
    Help,
}

/// A key, named as browsers name it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Key<'a> {
    pub name: &'a str,
    /// Ctrl, or ⌘.
    pub control: bool,
    pub shift: bool,
    /// Alt, or ⌥.
    pub alt: bool,
}

/// What only the page can do.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Request {
    Copy(String),
    Paste,
    Help,
    /// Asks for [`Drawn::tidied`] of the document, which would take too long here.
    Tidy,
}

/// A command, its name, and its keys. `^` is Ctrl or ⌘, and `⇧` is Shift. `⌥` is Alt, which is needed only where the
/// key would otherwise be typed into the selection.
type Record = (Command, fn(Lang) -> &'static str, &'static [&'static str]);

const RECORDS: [Record; 32] = [
    (Command::AddState, Lang::add_state, &["⌥N"]),
    (Command::AddNote, Lang::add_note, &["⌥T"]),
    (Command::Start, Lang::start_state, &["⌥S"]),
    (Command::Accepting, Lang::accepting_state, &["⌥A"]),
    (Command::Connect, Lang::add_edge, &["⌥E"]),
    (Command::Loop, Lang::add_loop, &["⌥L"]),
    (Command::Edit, Lang::edit_text, &["Enter", "F2"]),
    (Command::Caption, Lang::edit_caption, &["⌥C"]),
    (Command::Claim, Lang::edit_claim, &["⌥K"]),
    (Command::Group, Lang::make_group, &["⌥G"]),
    (Command::MoveTail, Lang::move_tail, &["⌥O"]),
    (Command::MoveTip, Lang::move_tip, &["⌥D"]),
    (Command::Unbend, Lang::unbend, &["⌥R"]),
    (Command::SplitAsChoice, Lang::split_as_choice, &[]),
    (Command::SplitAsSequence, Lang::split_as_sequence, &[]),
    (Command::ReadAsEpsilon, Lang::read_as_epsilon, &[]),
    (Command::ReadLoosely, Lang::read_loosely, &[]),
    (Command::Keep, Lang::keep_selected, &["⌥M"]),
    (Command::Duplicate, Lang::duplicate, &["^D"]),
    (Command::Cut, Lang::cut, &["^X"]),
    (Command::Copy, Lang::copy, &["^C"]),
    (Command::Paste, Lang::paste, &["^V"]),
    (Command::Delete, Lang::delete, &["Delete", "Backspace"]),
    (Command::SelectAll, Lang::select_all, &["^A"]),
    (Command::Undo, Lang::undo, &["^Z"]),
    (Command::Redo, Lang::redo, &["^⇧Z", "^Y"]),
    (Command::Tidy, Lang::tidy, &["⌥Y"]),
    (Command::Fit, Lang::fit, &["⌥F"]),
    (Command::ZoomIn, Lang::zoom_in, &["⌥+", "⌥="]),
    (Command::ZoomOut, Lang::zoom_out, &["⌥-"]),
    (Command::Menu, Lang::more_actions, &["⇧F10", "ContextMenu"]),
    (Command::Help, Lang::help, &["?"]),
];

impl Command {
    pub fn all() -> impl Iterator<Item = Self> {
        RECORDS.iter().map(|record| record.0)
    }

    pub fn title(self, lang: Lang) -> &'static str {
        RECORDS[self as usize].1(lang)
    }

    /// Its main key.
    pub fn key(self) -> Option<Key<'static>> {
        self.keys().next()
    }

    pub fn for_key(pressed: Key) -> Option<Self> {
        // Whether a sign takes Shift depends on the keyboard's layout.
        let is_sign = pressed.name.len() == 1 && !pressed.name.starts_with(char::is_alphabetic);
        let fits = |key: Key| {
            key.name.eq_ignore_ascii_case(pressed.name)
                && key.control == pressed.control
                && (key.alt || !pressed.alt)
                && (is_sign || key.shift == pressed.shift)
        };
        Self::all().find(|command| command.keys().any(fits))
    }

    fn keys(self) -> impl Iterator<Item = Key<'static>> {
        let read = |key: &&'static str| Key {
            name: key.trim_start_matches(['^', '⇧', '⌥']),
            control: key.contains('^'),
            shift: key.contains('⇧'),
            alt: key.contains('⌥'),
        };
        RECORDS[self as usize].2.iter().map(read)
    }
}

impl Editor {
    pub fn can(&self, command: Command) -> bool {
        let is_drawn = Scene::can_draw(&self.live);
        let edge = if let Some(Item::Edge(edge)) = self.only() { Some(edge) } else { None };
        match command {
            Command::Start | Command::Connect | Command::Loop | Command::Caption => {
                matches!(self.only(), Some(Item::State(_)))
            }
            Command::Accepting | Command::Group => {
                self.selection.iter().any(|item| matches!(item, Item::State(_)))
            }
            Command::Claim => matches!(self.only(), Some(Item::State(_) | Item::Group(_))),
            Command::Edit => self.only().is_some(),
            Command::MoveTail | Command::MoveTip => edge.is_some(),
            Command::Unbend => edge.is_some_and(|edge| self.live.edges[edge].bend.is_some()),
            Command::SplitAsChoice | Command::SplitAsSequence => {
                edge.is_some_and(|edge| edit::long_label(&self.live, edge).is_some())
            }
            Command::ReadAsEpsilon => edge.is_some_and(|edge| edit::lone_e(&self.live.edges[edge]).is_some()),
            Command::ReadLoosely => edge.is_some_and(|edge| Meant::of(&self.live, edge).is_some()),
            Command::Keep | Command::Duplicate | Command::Cut | Command::Copy | Command::Delete => {
                !self.selection.is_empty()
            }
            Command::Undo => self.history.can_undo(),
            Command::Redo => self.history.can_redo(),
            Command::Tidy | Command::SelectAll => !self.scene.nodes.is_empty(),
            Command::Help => true,
            _ => is_drawn,
        }
    }

    /// Whether a command that toggles is on; `None` for the others.
    pub fn is_on(&self, command: Command) -> Option<bool> {
        match command {
            Command::Start => {
                Some(self.live.start.is_some_and(|start| self.only() == Some(Item::State(start))))
            }
            Command::Accepting => {
                Some(self.selected_states().iter().all(|&state| self.live.states[state].accepting))
            }
            _ => None,
        }
    }

    /// The few commands that sit beside the selection.
    pub fn toolbar(&self) -> Vec<Command> {
        use Command::*;
        let fitting =
            |&command: &Command| self.can(command) && (command != Group || self.selection.len() > 1);
        [Start, Accepting, Connect, Group, Edit, Unbend, Delete, Menu].into_iter().filter(fitting).collect()
    }

    /// The commands of the context menu.
    pub fn menu_commands(&self) -> Vec<Command> {
        use Command::*;
        let on_canvas = [AddState, AddNote, Paste, SelectAll, Undo, Redo, Tidy, Fit, Help];
        let on_selection = |command: &Command| {
            (Start as usize..=Delete as usize).contains(&(*command as usize))
                && ![Keep, Paste].contains(command)
        };
        let commands: Vec<_> = if self.selection.is_empty() {
            on_canvas.to_vec()
        } else {
            Command::all().filter(on_selection).collect()
        };
        commands.into_iter().filter(|&command| self.can(command)).collect()
    }

    /// Carries a command out, if it is available.
    pub fn run(&mut self, command: Command) -> Option<Request> {
        let pointed = self.menu.map(|at| self.camera().to_drawing(at));
        self.settle();
        if !self.can(command) {
            return None;
        }
        self.history.end_run();
        let middle = (self.pane.to_vec2() / 2.0).to_point();
        let camera = self.hold_camera();
        match (command, self.only()) {
            (Command::AddState, _) => self.add_state_near(pointed, middle),
            (Command::AddNote, _) => self.add_note(pointed),
            (Command::Start, Some(Item::State(state))) => {
                self.toggle(|live| live.start = (live.start != Some(state)).then_some(state))
            }
            (Command::Accepting, _) => {
                let states = self.selected_states();
                let accepting = self.is_on(command) == Some(false);
                self.toggle(|live| states.iter().for_each(|&state| live.states[state].accepting = accepting));
            }
            (Command::Connect, Some(Item::State(state))) => self.begin_wire(state),
            (Command::Loop, Some(Item::State(state))) => self.connect(state, state),
            (Command::Edit, Some(item)) => self.open_item(item),
            (Command::Caption, Some(Item::State(state))) => self.open_field(Editing::Caption(state)),
            (Command::Claim, Some(item)) => self.open_field(Editing::Claim(item)),
            (Command::Group, _) => {
                let group = Group::new(
                    &self.lang.group_number(self.live.groups.len() + 1).to_string(),
                    self.selected_states(),
                );
                self.preview(|live| live.groups.push(group));
                self.open_field(Editing::Group(self.live.groups.len() - 1));
            }
            (Command::MoveTail, Some(Item::Edge(edge))) => self.loosen(edge, End::Tail),
            (Command::MoveTip, Some(Item::Edge(edge))) => self.loosen(edge, End::Tip),
            (Command::Unbend, Some(Item::Edge(edge))) => self.change(|live| live.edges[edge].bend = None),
            (Command::SplitAsChoice | Command::SplitAsSequence, Some(Item::Edge(edge))) => {
                self.select([]);
                self.change(|live| edit::split_label(live, edge, command == Command::SplitAsSequence));
            }
            (Command::ReadAsEpsilon, Some(Item::Edge(edge))) => {
                self.toggle(|live| edit::read_as_epsilon(live, edge))
            }
            (Command::ReadLoosely, Some(Item::Edge(edge))) => self.read_loosely(edge),
            (Command::Keep, _) => {
                self.kept = self.selection.clone();
                self.announcement = self.lang.kept(self.kept.len());
            }
            (Command::Duplicate, _) => self.insert(self.excerpt()),
            (Command::Cut | Command::Copy, _) => {
                return Some(Request::Copy(self.copy(command == Command::Cut)));
            }
            (Command::Paste, _) => return Some(Request::Paste),
            (Command::Delete, _) => self.delete(),
            (Command::SelectAll, _) => self.select(self.scene.items()),
            (Command::Undo | Command::Redo, _) => self.travel_in_time(command),
            (Command::Tidy, _) if Drawn::is_slow_to_tidy(&self.live) => return Some(Request::Tidy),
            (Command::Tidy, _) => {
                self.tidying = Some((self.live.clone(), camera));
                self.select([]);
                self.change(layout::tidy);
                self.is_automatic = true;
                self.animate(0.0);
            }
            (Command::Fit, _) => self.camera = None,
            (Command::ZoomIn, _) => self.camera = Some(camera.zoomed(middle, 1.25)),
            (Command::ZoomOut, _) => self.camera = Some(camera.zoomed(middle, 0.8)),
            (Command::Menu, _) => {
                self.menu = Some(self.selection_rect().map_or(middle, |rect| rect.center()))
            }
            (Command::Help, _) => return Some(Request::Help),
            _ => {}
        }
        None
    }

    pub(crate) fn delete(&mut self) {
        let items = std::mem::take(&mut self.selection);
        self.change(|live| edit::remove(live, &items));
        self.select([]);
        self.hover = None;
        self.announcement = self.lang.deleted(items.len());
    }

    fn toggle(&mut self, change: impl FnOnce(&mut finita_document::Document)) {
        self.change(change);
        self.announce_selection();
    }

    fn read_loosely(&mut self, edge: usize) {
        let Some(meant) = Meant::of(&self.live, edge) else { return };
        let told = meant.told(true, self.lang);
        let edges = self.live.edges.len();
        self.select([]);
        self.change(|live| meant.take(live, edge));
        self.select((self.live.edges.len() == edges).then_some(Item::Edge(edge)));
        self.announcement = told;
    }

    fn travel_in_time(&mut self, command: Command) {
        if command == Command::Undo {
            self.history.undo()
        } else {
            self.history.redo()
        }
        self.select([]);
        self.show(self.document().clone());
        self.is_automatic = false;
        self.announcement = command.title(self.lang).into();
        // What comes back must be seen to come back.
        let shown = self.pane.to_rect();
        if !self.scene.nodes.iter().all(|node| shown.contains(self.camera().to_pane(node.shape.centre))) {
            self.camera = None;
        }
    }

    /// Adds a state where the menu was opened, or else at a free place beside the last one.
    fn add_state_near(&mut self, pointed: Option<Point>, middle: Point) {
        let beside = self.selected_states().last().copied().or(self.live.states.len().checked_sub(1));
        let first = self.camera().to_drawing(Point::new(middle.x * 0.5, middle.y));
        let near = beside.map_or(first, |state| self.scene.nodes[state].shape.centre);
        let free =
            || finita_diagram::point(layout::free_place(&self.live, &edit::fresh_name(&self.live), near));
        self.add_state(pointed.unwrap_or_else(free));
        if let Some(item) = self.only() {
            self.reveal(item);
        }
    }

    fn add_note(&mut self, pointed: Option<Point>) {
        let at = pointed.unwrap_or(Point::new(self.scene.bounds.x0 + 30.0, self.scene.bounds.y1 + 30.0));
        let note = Item::Note(self.live.notes.len());
        self.preview(|live| {
            live.notes.push(Note { position: Position::nearest(at.x, at.y), text: String::new() })
        });
        self.reveal(note);
        self.open_item(note);
    }
}
