//! Making a notebook's live blocks ready for its page, one at a time and the nearest first.

use crate::reader::Parked;
use crate::{Mode, Player, Reader, Workbench};
use finita_diagram::Size;
use finita_lesson::stage::{Brief, Medium, Wishes};
use finita_lesson::{Cost, View};
use finita_notebook::Live;

/// Live blocks are made ready this far from the place, in blocks.
const NEAR: usize = 24;
/// In ems of a medium's text: the most that a picture takes of the page, which is as wide as the prose; and the least and
/// most height of a construction. Between those it leaves this many pixels of the window.
const PICTURE: Size = Size::new(42.0, 25.0);
const STAGE_HEIGHTS: (f64, f64) = (19.0, 42.0);
const AROUND_STAGE: f64 = 190.0;

impl Workbench {
    /// The player of one of the notebook's blocks, if it has been made ready.
    pub fn block_player(&self, block: usize) -> Option<&Player> {
        let reader = self.reader()?;
        if block == reader.at {
            self.player.as_ref()
        } else {
            Some(&reader.parked.get(&block)?.as_ref()?.player)
        }
    }

    /// What a block is arranged for in the page. It is `None` until the page has said how wide that is.
    pub(crate) fn block_brief(&self, view: View, wishes: Wishes) -> Option<Brief> {
        let medium = Medium::of_window(self.room.window);
        let widest = if view == View::PICTURE { PICTURE.width * medium.text } else { f64::INFINITY };
        Some(Brief {
            medium,
            room: Size::new(self.block_width?.min(widest), self.block_height(view)),
            wishes,
        })
    }

    /// The height of a live block's stage in the page.
    pub fn block_height(&self, view: View) -> f64 {
        let window = self.room.window;
        let em = Medium::of_window(self.room.window).text;
        let stage = (window.height - AROUND_STAGE).clamp(STAGE_HEIGHTS.0 * em, STAGE_HEIGHTS.1 * em);
        if view == View::PICTURE { stage.min(PICTURE.height * em) } else { stage }.floor()
    }

    /// The nearest live block that is not ready to be seen in the page.
    pub(crate) fn unready_block(&self) -> Option<usize> {
        let is_page = |reader: &&Reader| !matches!(reader.mode, Mode::Answering | Mode::Grading);
        let reader = self
            .reader()
            .filter(is_page)
            .filter(|_| self.presenting.is_none() && self.block_width.is_some())?;
        let is_unready = |&index: &usize| match reader.parked.get(&index) {
            _ if index == reader.at => false,
            None => reader.notebook().blocks()[index].live().is_some(),
            Some(None) => false,
            Some(Some(Parked { player, wishes })) => {
                self.block_brief(player.view(), *wishes).is_some_and(|brief| !player.is_presented_for(&brief))
            }
        };
        let near = reader.at.saturating_sub(NEAR)..reader.notebook().blocks().len().min(reader.at + NEAR);
        near.filter(is_unready).min_by_key(|index| index.abs_diff(reader.at))
    }

    /// Makes one block ready, so that the page answers between them.
    pub(crate) fn make_ready(&mut self, index: usize) {
        let lang = self.lang;
        let Some(reader) = &mut self.reader else { return };
        let is_light = |live: &&Live| {
            live.document().states.len() <= finita_diagram::MOST_STATES
                && live.view().cost(&live.subject(lang)) == Cost::Light
        };
        let known = reader.parked.remove(&index).flatten();
        let parked = known.or_else(|| {
            Some(Parked::new(reader.notebook().blocks().get(index)?.live().filter(is_light)?, lang))
        });
        let mut parked = parked.filter(|parked| !parked.player.is_in_worker());
        if let Some(Parked { player, wishes }) = &mut parked {
            self.block_brief(player.view(), *wishes).into_iter().for_each(|brief| player.present(brief));
        }
        if let Some(reader) = &mut self.reader {
            reader.parked.insert(index, parked);
        }
    }
}
