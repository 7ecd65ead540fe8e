//! A staged frame in a form that can be sent from one thread to another.
//!
//! A scene is sent once, for as long as it stays in its place; and of a long table, only the rows near the view.

use finita_diagram::Scene;
use finita_lesson::stage::{Part, Staging};
use finita_lesson::{Cell, Row, Table};
use finita_text::Rich;
use serde::{Deserialize, Serialize};
use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

/// How many rows of a table are sent, on either side of one that is looked at.
const REACH: usize = 70;

/// For each pane whose table has been scrolled, a row that is in view.
pub(crate) type RowsInView = BTreeMap<usize, usize>;

#[derive(Serialize, Deserialize)]
pub(crate) struct Parcel {
    /// It travels without its scenes and its tables, which follow in order.
    staging: Staging,
    /// `None` where the last parcel had it in this place.
    scenes: Vec<Option<Scene>>,
    tables: Vec<PackedTable>,
}

#[derive(Serialize, Deserialize)]
struct PackedTable {
    name: String,
    head: Vec<Rich>,
    widths: Vec<f64>,
    rows: usize,
    room: usize,
    current: Option<usize>,
    sent: Vec<(usize, Row)>,
}

/// The scenes of the last parcel, in order. Each end has its own, and every parcel that is packed must be opened.
#[derive(Default)]
pub(crate) struct Packer {
    last: Vec<Rc<Scene>>,
}

impl Packer {
    pub(crate) fn pack(&mut self, staging: Staging, in_view: &RowsInView) -> Parcel {
        let last = std::mem::take(&mut self.last);
        let (mut scenes, mut tables) = (Vec::new(), Vec::new());
        for pane in &staging.panes {
            for (_, part) in &pane.parts {
                match part {
                    Part::Diagram(diagram) => {
                        let is_known =
                            last.get(scenes.len()).is_some_and(|last| Rc::ptr_eq(last, &diagram.scene));
                        scenes.push((!is_known).then(|| Scene::clone(&diagram.scene)));
                        self.last.push(diagram.scene.clone());
                    }
                    Part::Grid(grid) => {
                        tables.push(pack_table(grid.table.clone(), in_view.get(&pane.index).copied()))
                    }
                    Part::Passage { .. } | Part::Share(_) | Part::Editor => {}
                }
            }
        }
        Parcel { staging, scenes, tables }
    }

    /// The staging, in which a row that was not sent is blank.
    pub(crate) fn open(&mut self, Parcel { mut staging, scenes, tables }: Parcel) -> Staging {
        let known = |(place, scene): (usize, Option<Scene>)| {
            scene.map(Rc::new).or_else(|| self.last.get(place).cloned())
        };
        self.last = scenes.into_iter().enumerate().map(known).map(Option::unwrap_or_default).collect();
        let (mut scenes, mut tables) = (self.last.iter().cloned(), tables.into_iter().map(open_table));
        for (_, part) in staging.panes.iter_mut().flat_map(|pane| &mut pane.parts) {
            match part {
                Part::Diagram(diagram) => diagram.scene = scenes.next().unwrap_or_default(),
                Part::Grid(grid) => grid.table = tables.next().unwrap_or_else(|| grid.table.clone()),
                Part::Passage { .. } | Part::Share(_) | Part::Editor => {}
            }
        }
        staging
    }
}

fn pack_table(
    Table { name, head, widths, rows, room, current, row, .. }: Table,
    in_view: Option<usize>,
) -> PackedTable {
    let around = |middle: Option<usize>| {
        let middle = middle.unwrap_or(0).min(rows);
        middle.saturating_sub(REACH)..rows.min(middle + REACH)
    };
    let wanted: BTreeSet<usize> = if rows <= 4 * REACH {
        (0..rows).collect()
    } else {
        around(in_view).chain(around(current)).collect()
    };
    let sent = wanted.into_iter().map(|index| (index, row(index))).collect();
    PackedTable { name, head, widths, rows, room, current, sent }
}

fn open_table(PackedTable { name, head, widths, rows, room, current, sent }: PackedTable) -> Table {
    let sent = BTreeMap::from_iter(sent);
    let columns = head.len();
    let row =
        move |index| sent.get(&index).cloned().unwrap_or_else(|| Row::of(vec![Cell::default(); columns]));
    Table { name, head, widths, rows, room, current, row: Rc::new(row), lettered: None }
}
