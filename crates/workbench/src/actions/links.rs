//! From the workbench to an address, and how a link writes a player's place.

use crate::address::Owner;
use crate::seek::Goal;
use crate::{Mode, Place, Player, Reader, Workbench};
use finita_document::{Document, Link};
use finita_lesson::Target;
use finita_notebook::Notebook;

/// Chromium refuses an address of over 2 MB. A longer one is left to the library's id.
const LONGEST_ADDRESS: usize = 1_900_000;
const LONGEST_SCANNED: usize = 1500;
/// A step past the end means the last, so this is how a link says "the end" before its number is known.
const PAST_ANY_END: usize = 999_999_999;
/// No table has this many rows or columns.
const BEYOND_ANY_TABLE: usize = 1 << 24;

pub(super) fn read_goal(link: &Link) -> Goal {
    let digits =
        link.get("step").filter(|step| !step.is_empty() && step.bytes().all(|byte| byte.is_ascii_digit()));
    match digits.map_or(Ok(0), str::parse) {
        Ok(step) if step < PAST_ANY_END => Goal::Step(step),
        _ => Goal::End,
    }
}

/// The step that a player is on, or on its way to.
pub(super) fn linked_step(player: &Player) -> usize {
    match player.goal() {
        Some(Goal::Step(step)) => step,
        Some(Goal::End) => PAST_ANY_END,
        Some(Goal::Progress(_)) | None => player.step(),
    }
}

pub(super) fn read_pin(link: &Link) -> Option<Target> {
    let numbers = link.get("at")?.split('-').filter_map(|number| number.parse().ok());
    match numbers.filter(|&number| number < BEYOND_ANY_TABLE).collect::<Vec<usize>>()[..] {
        [row] => Some(Target::Row(row)),
        [row, column] => Some(Target::Cell(row, column)),
        _ => None,
    }
}

impl Workbench {
    /// The lesson on screen and its settings, with no step.
    pub(super) fn view_link(&self) -> Option<Link> {
        let mut link = Link::default();
        self.add_view(&mut link);
        self.player().map(|_| link)
    }

    fn add_view(&self, link: &mut Link) {
        link.set("view", self.screen.name());
        if let Some(player) = self.player() {
            self.settings.add_to(link, player.controls());
            self.wishes.add_to(link);
        }
    }

    /// Adds the view, its settings and the step to a link that holds a document; or the place, to one that holds a notebook.
    pub(super) fn with_screen(&self, mut link: Link) -> Link {
        if let Some(reader) = self.reader() {
            // A writer's place is where they last typed, which is not where a class is to begin.
            // Nor is the place that a worksheet was scrolled to.
            if matches!(reader.mode, Mode::Reading)
                && (self.presenting.is_some() || !reader.notebook().is_worksheet())
            {
                self.add_place(&mut link);
            }
            return self.with_manner(link);
        }
        self.add_view(&mut link);
        if let Some(player) = self.player() {
            link.set("step", &linked_step(player).to_string());
            match player.pinned() {
                Some(Target::Row(row)) => link.set("at", &row.to_string()),
                Some(Target::Cell(row, column)) => link.set("at", &format!("{row}-{column}")),
                _ => {}
            }
            if let Some(practice) = player.practice() {
                link.set("try", &practice.write());
            }
        }
        self.with_manner(link)
    }

    /// Adds the notation, the language and embedding.
    fn with_manner(&self, mut link: Link) -> Link {
        self.lang.notation.add_to(&mut link);
        if self.is_embedded {
            link.set("embed", "1");
        }
        if self.lang_is_linked {
            link.set("lang", self.lang.code());
        }
        link
    }

    /// The address of the open notebook, at its place and with any more that is added.
    pub(super) fn notebook_place(&self, reader: &Reader, add: impl Fn(&mut Link)) -> Place {
        let fragment = |mut link: Link| {
            self.add_place(&mut link);
            self.add_desk(reader, &mut link);
            add(&mut link);
            self.with_manner(link).to_string()
        };
        // An address gets copied, so it holds a notebook's keys only while nothing else does.
        let is_stored = self.library.record(&reader.id).is_some() && !self.library.was_refused(&reader.id);
        let whole = Some(fragment(if is_stored { reader.students_link() } else { reader.link() }))
            .filter(|fragment| fragment.len() <= LONGEST_ADDRESS);
        let owner = Owner {
            id: reader.id.clone(),
            was_refused: self.library.was_refused(&reader.id),
            trail: Default::default(),
        };
        Place { fragment: whole.unwrap_or_else(|| fragment(Link::default())), state: Some(owner.write()) }
    }

    pub(crate) fn place(&self) -> Place {
        if let Some(reader) = &self.reader {
            return self.notebook_place(reader, |address| self.add_canvas(address));
        }
        // A link's own faulty text is nowhere else, until the person changes it.
        let document = match self.work.draft().filter(|_| self.work.base.is_none()) {
            Some(draft) => {
                let mut link = Link::default();
                link.set("text", &draft);
                link
            }
            None => self.work.link(),
        };
        let whole =
            Some(self.with_screen(document).to_string()).filter(|fragment| fragment.len() <= LONGEST_ADDRESS);
        let id = self.work.id();
        let owner = Owner {
            id: id.to_owned(),
            was_refused: self.library.was_refused(id),
            trail: self.work.trail.clone(),
        };
        Place {
            fragment: whole.unwrap_or_else(|| self.with_screen(Link::default()).to_string()),
            state: Some(owner.write()),
        }
    }

    /// A whole address that opens this very step.
    pub fn share_link(&self) -> String {
        self.shared(self.reader().map_or_else(|| self.work.link(), Reader::students_link))
    }

    /// For a notebook that is too long for a QR code which a room can scan: an address that opens its present block alone.
    pub fn block_link(&self) -> Option<String> {
        let block = self.reader()?.block().filter(|_| self.share_link().len() > LONGEST_SCANNED)?;
        let mut link = Notebook::link_to(&block.for_students());
        self.add_place(&mut link);
        link.remove("block");
        Some(format!("{}{}", self.site, self.with_manner(link)))
    }

    /// A whole address that opens a document on this very screen.
    pub(crate) fn shared(&self, document: Link) -> String {
        let mut link = self.with_screen(document);
        link.remove("embed");
        // Whoever opens it begins with a score of their own.
        if link.get("try").is_some() {
            link.set("try", "0");
        }
        format!("{}{link}", self.site)
    }

    /// A whole address that opens another document, in this notation.
    pub(crate) fn link_to(&self, document: &Document) -> String {
        let mut link = Link::of(document);
        self.lang.notation.add_to(&mut link);
        format!("{}{link}", self.site)
    }
}
