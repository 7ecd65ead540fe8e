//! A frame in a form that can be sent from one thread to another.

use crate::{Block, Cell, Frame, Row, Target};
use finita_diagram::Scene;
use serde::{Deserialize, Deserializer, Serialize};
use std::{collections::BTreeMap, collections::BTreeSet, rc::Rc, sync::Mutex};

/// One of the program's own texts. Under this name, serde does not try to borrow it.
pub(crate) type Fixed = &'static str;

/// Reads a [`Fixed`] text. There are few, and each is kept once.
pub(crate) fn fixed<'de, D: Deserializer<'de>>(from: D) -> Result<Fixed, D::Error> {
    static KNOWN: Mutex<BTreeSet<Fixed>> = Mutex::new(BTreeSet::new());
    let (text, mut known) = (String::deserialize(from)?, KNOWN.lock().map_err(serde::de::Error::custom)?);
    let text = known.get(text.as_str()).copied().unwrap_or_else(|| text.leak());
    known.insert(text);
    Ok(text)
}

/// How many rows of a table are sent, on either side of one that is looked at.
const REACH: usize = 70;

#[derive(Serialize, Deserialize)]
pub struct Parcel {
    frame: Frame,
    /// For each figure, its scene unless the last parcel had it there, and what its first state stands for.
    figures: Vec<(Option<Scene>, Option<Target>)>,
    /// For each table, some rows with their numbers.
    tables: Vec<Vec<(usize, Row)>>,
}

impl Parcel {
    /// Packs a frame, with the rows around its current one and around `near`. `scenes` are those of the last parcel.
    pub fn new(frame: &Frame, near: usize, scenes: &mut Vec<Rc<Scene>>) -> Self {
        let (mut figures, mut tables, last) = (Vec::new(), Vec::new(), std::mem::take(scenes));
        for block in frame.panes.iter().flat_map(|pane| &pane.blocks) {
            match block {
                Block::Figure(figure) => {
                    let is_known =
                        last.get(scenes.len()).is_some_and(|scene| Rc::ptr_eq(scene, &figure.scene));
                    figures.push((
                        (!is_known).then(|| Scene::clone(&figure.scene)),
                        figure.target.map(|of| of(0)),
                    ));
                    scenes.push(figure.scene.clone());
                }
                Block::Table(table) => {
                    let around = |row: usize| row.saturating_sub(REACH)..table.rows.min(row + REACH);
                    let wanted: BTreeSet<usize> = if table.rows <= 4 * REACH {
                        (0..table.rows).collect()
                    } else {
                        around(near).chain(around(table.current.unwrap_or(0))).collect()
                    };
                    tables.push(wanted.into_iter().map(|row| (row, (table.row)(row))).collect());
                }
                _ => {}
            }
        }
        Self { frame: frame.clone(), figures, tables }
    }

    /// The frame. A row that was not sent is blank, and `miss` is told of it. `scenes` are those of the last
    /// parcel, and one that equals `own` becomes it.
    pub fn open(self, scenes: &mut Vec<Rc<Scene>>, own: &Rc<Scene>, miss: &Rc<dyn Fn(usize)>) -> Frame {
        let (mut frame, last) = (self.frame, std::mem::take(scenes));
        let (mut figures, mut tables) = (self.figures.into_iter(), self.tables.into_iter());
        for block in frame.panes.iter_mut().flat_map(|pane| &mut pane.blocks) {
            match block {
                Block::Figure(figure) => {
                    let (scene, target) = figures.next().unwrap_or_default();
                    figure.scene = match scene {
                        Some(scene) if scene == **own => own.clone(),
                        Some(scene) => scene.into(),
                        None => last.get(scenes.len()).cloned().unwrap_or_default(),
                    };
                    figure.target = target
                        .map(|first| if first == Target::Input(0) { Target::Input } else { Target::Row });
                    scenes.push(figure.scene.clone());
                }
                Block::Table(table) => {
                    let rows = BTreeMap::from_iter(tables.next().unwrap_or_default());
                    let (miss, columns) = (miss.clone(), table.head.len());
                    table.row = Rc::new(move |row| {
                        rows.get(&row).cloned().unwrap_or_else(|| {
                            miss(row);
                            Row::of(vec![Cell::default(); columns])
                        })
                    });
                }
                _ => {}
            }
        }
        frame
    }
}
