//! The place in a notebook, and moving it: by scrolling, by the outline, and with a clicker.

use crate::player::Direction;
use crate::reader::{Arrival, Parked};
use crate::seek::Goal;
use crate::{Player, Screen, Workbench};
use finita_document::Link;
use finita_lesson::Control;
use finita_lesson::stage::Wishes;
use finita_notebook::{Live, Spot};

/// Where a block is entered.
#[derive(Clone, Copy)]
pub(super) enum Entrance {
    /// Wherever it was left.
    AsItIs,
    Beginning,
    End,
    Step(usize),
}

impl Workbench {
    /// The place in the notebook.
    pub(crate) fn spot(&self) -> Spot {
        let Some(reader) = &self.reader else { return Spot::default() };
        if let Arrival::Awaited(spot) | Arrival::Failed(spot) = reader.arrival {
            return spot;
        }
        let (first, step) = match reader.block().and_then(|block| block.live()).zip(self.player()) {
            Some((live, player)) => (live.first_step(), super::links::linked_step(player)),
            None => (0, reader.screen),
        };
        Spot { block: reader.at, step: Some(step).filter(|&step| step != first) }
    }

    /// The present block's view and settings, if they are not those that the notebook gives it, as with another word.
    pub(super) fn tried(&self) -> Option<Link> {
        let reader = self.reader()?;
        if reader.arrival != Arrival::Here {
            return reader.tried.clone();
        }
        let live = reader.block()?.live()?;
        let player = self.player()?;
        let is_changed =
            |control: &Control| self.settings.get(control.setting) != live.link().get(control.setting);
        (player.controls().iter().any(is_changed) || self.wishes.lasting() != live.wishes()).then(|| {
            let mut link = Link::default();
            link.set("view", live.view().name());
            self.settings.add_to(&mut link, player.controls());
            self.wishes.add_to(&mut link);
            link
        })
    }

    /// Adds the place to a link, with what was tried there.
    pub(super) fn add_place(&self, link: &mut Link) {
        self.canvas_spot().unwrap_or_else(|| self.spot()).add_to(link);
        let tried = self.tried().map(|tried| tried.to_string().replacen('#', "&", 1));
        tried.into_iter().for_each(|tried| *link = Link::parse(&format!("{link}{tried}")));
    }

    fn take_tried(&mut self) {
        let Some(reader) = self.reader.as_mut().filter(|reader| reader.arrival == Arrival::Here) else {
            return;
        };
        let Some((tried, view)) = reader.tried.take().zip(self.player.as_ref().map(Player::view)) else {
            return;
        };
        if tried.get("view") == Some(view.name()) {
            let mut subject = self.subject();
            view.follow(&tried, &mut subject);
            (self.settings, self.wishes) = (subject.settings.clone(), Wishes::of(&tried));
            self.player = Some(Player::new(view, subject, Goal::Step(0)));
        }
    }

    pub(super) fn jump_to(&mut self, spot: Spot) {
        self.enter_block(spot.block, spot.step.map_or(Entrance::Beginning, Entrance::Step));
        self.reader.iter_mut().for_each(|reader| reader.jumps += 1);
    }

    /// Puts the player of the present block away. One that has a worker is dropped with it.
    pub(super) fn park(&mut self) {
        let Some(reader) = self.reader.as_mut().filter(|_| self.screen == Screen::Notebook) else { return };
        if let Some(mut player) = self.player.take() {
            player.pause();
            player.pin(None);
            player.light(Default::default());
            let wishes = self.wishes.lasting();
            reader.parked.insert(reader.at, (!player.is_in_worker()).then_some(Parked { player, wishes }));
        }
    }

    pub(super) fn enter_block(&mut self, block: usize, entrance: Entrance) {
        let Some(reader) = self.reader() else { return };
        let block = block.min(reader.notebook().blocks().len().saturating_sub(1));
        if block != reader.at || self.player.is_none() {
            self.park();
            self.take_up(block);
        }
        self.take_tried();
        let Some(reader) = &mut self.reader else { return };
        let screens = reader.block().and_then(|block| block.prose()).map_or(0, |prose| prose.screens.len());
        let first = reader.block().and_then(|block| block.live()).map_or(0, Live::first_step);
        let (screen, goal) = match entrance {
            Entrance::AsItIs => (0, None),
            Entrance::Beginning => (0, Some(Goal::Step(first))),
            Entrance::End => (screens, Some(Goal::End)),
            Entrance::Step(step) => (step, Some(Goal::Step(step))),
        };
        reader.screen = screen.min(screens.saturating_sub(1));
        self.play(|player| goal.into_iter().for_each(|goal| player.go_to(goal)));
    }

    /// Makes a block's player the workbench's own.
    fn take_up(&mut self, block: usize) {
        let Some(reader) = &mut self.reader else { return };
        reader.at = block;
        let parked = reader.parked.remove(&block).flatten();
        if let Some(Parked { player, wishes }) =
            parked.or_else(|| Some(Parked::new(reader.block()?.live()?, self.lang)))
        {
            self.settings = player.settings().clone();
            self.wishes = wishes;
            self.player = Some(player);
        }
    }

    /// One press of a clicker: on within the block, or else into the next.
    pub(crate) fn walk(&mut self, direction: Direction, step: impl FnOnce(&mut Player)) {
        let Some((reader, block)) = self.reader().and_then(|reader| Some((reader, reader.block()?))) else {
            return;
        };
        let at = reader.at;
        let screen = reader.screen;
        let next = reader.notebook().slides().find(|&slide| slide > at);
        let previous = reader.notebook().slides().rfind(|&slide| slide < at);
        let screens = block.prose().map_or(0, |prose| prose.screens.len());
        let first = block.live().map_or(0, Live::first_step);
        match (direction, self.player()) {
            (Direction::On, Some(player)) if !player.is_bound_for_end() && !player.is_abandoned() => {
                self.play(step)
            }
            (Direction::Back, Some(player)) if player.is_posing() || player.step() > first => self.play(step),
            (Direction::On, None) if screen + 1 < screens => self.enter_block(at, Entrance::Step(screen + 1)),
            (Direction::Back, None) if screen > 0 => self.enter_block(at, Entrance::Step(screen - 1)),
            (Direction::On, _) => {
                next.into_iter().for_each(|block| self.enter_block(block, Entrance::Beginning))
            }
            (Direction::Back, _) => {
                previous.into_iter().for_each(|block| self.enter_block(block, Entrance::End))
            }
        }
    }
}
