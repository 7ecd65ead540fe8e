//! Keys that are not commands: typing, Tab, arrows and Escape. And what a screen reader hears.

use crate::{Command, Editor, Key, Request, edit, history::Run};
use finita_diagram::{Item, Vec2, bend_through};
use finita_document::{Position, label};
use finita_text::Rich;

impl Editor {
    /// Handles a key on the canvas. `None` leaves it to the browser, as when Tab moves past the last item.
    pub fn key(&mut self, key: Key) -> Option<Option<Request>> {
        let arrow = match key.name {
            "ArrowLeft" => Some(Vec2::new(-1.0, 0.0)),
            "ArrowRight" => Some(Vec2::new(1.0, 0.0)),
            "ArrowUp" => Some(Vec2::new(0.0, -1.0)),
            "ArrowDown" => Some(Vec2::new(0.0, 1.0)),
            _ => None,
        };
        let is_typing =
            key.name.chars().count() == 1 && !key.control && !key.alt && !matches!(key.name, " " | "?");
        // Quick typing can reach the canvas before the field that has just opened takes the focus.
        if let Some(field) = self.field.as_mut().filter(|_| is_typing) {
            field.text =
                if field.appends { format!("{}{}", field.text, key.name) } else { key.name.to_owned() };
            field.appends = true;
            return Some(None);
        }
        if let Some(item @ (Item::State(_) | Item::Edge(_))) =
            self.only().filter(|_| is_typing && !self.is_busy())
        {
            self.type_over(item, key.name);
            return Some(None);
        }
        match (key.name, arrow) {
            ("Escape", _) if self.is_busy() || self.menu.is_some() => self.cancel(),
            ("Escape", _) => self.select([]),
            (_, Some(arrow)) if self.wire.is_some() => self.step_wire(arrow.x + arrow.y < 0.0),
            ("Enter", _) if self.field.is_some() => _ = self.submit(),
            ("Tab", _) if self.wire.is_some() => self.step_wire(key.shift),
            ("Enter", _) if self.wire.is_some() => {
                self.gesture = crate::Gesture::Idle;
                self.drop_wire();
            }
            ("Tab", _) => self.step_selection(key.shift)?,
            (_, Some(arrow)) => self.nudge(arrow * if key.shift { 1.0 } else { 10.0 }),
            _ => return Command::for_key(key).map(|command| self.run(command)),
        }
        Some(None)
    }

    fn step_selection(&mut self, backwards: bool) -> Option<()> {
        self.settle();
        let items: Vec<Item> = self.scene.items().collect();
        let here = self.selection.last().and_then(|last| items.iter().position(|item| item == last));
        let next = if backwards {
            here.and_then(|here| here.checked_sub(1))
        } else {
            Some(here.map_or(0, |here| here + 1))
        };
        let Some(&next) = next.and_then(|next| items.get(next)) else {
            self.select([]);
            return None;
        };
        let kept = std::mem::take(&mut self.kept);
        self.select(kept.iter().copied().filter(|&item| item != next).chain([next]));
        self.kept = kept;
        self.pointers.chose_edge = true;
        self.announcement = self.describe(next);
        self.history.end_run();
        self.reveal(next);
        Some(())
    }

    /// Moves the selection, bends a selected edge, turns a loop, or pans if nothing is selected.
    fn nudge(&mut self, by: Vec2) {
        self.settle();
        let camera = self.hold_camera();
        let (states, items) = (self.selected_states(), self.selection.clone());
        match items[..] {
            [] => self.camera = Some(camera.panned(by * -4.0)),
            [Item::Edge(edge)] => {
                let link = &self.scene.edges[edge];
                let [from, to] = [link.from, link.to].map(|state| self.scene.nodes[state].shape);
                let now = self.live.edges[edge]
                    .bend
                    .map_or_else(|| bend_through(&from, &to, link.arrow.middle()), f64::from);
                let bend = if link.from == link.to {
                    (now - (by.x + by.y).signum() * 15.0).rem_euclid(360.0)
                } else {
                    now + bend_through(&from, &to, from.centre + by)
                };
                self.preview(|live| live.edges[edge].bend = Some(Position::nearest(bend, 0.0).x));
            }
            _ => {
                self.preview(|live| edit::shift(live, &states, &items, by));
                self.is_automatic = false;
            }
        }
        self.commit(Some(Run::Nudging));
    }

    pub(crate) fn announce_selection(&mut self) {
        self.announcement = match self.selection[..] {
            [] => Rich::default(),
            [item] => self.describe(item),
            _ => self.lang.count_selected(self.selection.len()),
        };
    }

    fn describe(&self, item: Item) -> Rich {
        let lang = self.lang;
        let document = &self.live;
        let name = |state: usize| Rich::from(document.states[state].name.as_str());
        match item {
            Item::State(state) => {
                let roles = [
                    (document.start == Some(state), lang.start_state()),
                    (document.states[state].accepting, lang.accepting_state()),
                    (!document.states[state].caption.is_empty(), document.states[state].caption.as_str()),
                ];
                let roles = roles.into_iter().filter(|role| role.0).map(|role| role.1.into());
                Rich::join([lang.describe_state(name(state))].into_iter().chain(roles), &", ".into())
            }
            Item::Edge(edge) => {
                let edge = &document.edges[edge];
                let labels = label::write(&edge.labels);
                if edge.from == edge.to {
                    lang.describe_loop(name(edge.from), labels.as_str())
                } else {
                    lang.describe_edge(name(edge.from), name(edge.to), labels.as_str())
                }
            }
            Item::Note(note) => lang.describe_note(document.notes[note].text.as_str()),
            Item::Group(group) => {
                let group = &document.groups[group];
                lang.describe_group(
                    group.name.as_str(),
                    lang.list(group.states.iter().map(|&state| name(state))),
                )
            }
        }
    }
}
