//! Moving, doubling and removing blocks. The prose before a question is its task, and goes where the question goes.

use crate::cutting::{is_heading, is_rule};
use crate::{Kind, Notebook, Paragraph};
use std::ops::Range;

/// In characters. A longer task is presented on screens of its own.
const LONGEST_ON_SLIDE: usize = 240;

/// What is moved as one: a question with its task, or any other block.
#[derive(Clone)]
struct Unit<'a> {
    /// A task that follows a heading in one block leaves that block to the heading.
    blocks: Range<usize>,
    /// `None` unless it is a question.
    task: Option<&'a str>,
    source: &'a str,
}

/// A block of prose as its heading, which may be empty, and the rest.
fn after_heading(source: &str) -> (&str, &str) {
    let (first, rest) = source.split_once('\n').unwrap_or((source, ""));
    if is_heading(first) { (first, rest) } else { ("", source) }
}

impl Notebook {
    /// Whether a block is the prose before a question.
    pub fn holds_task(&self, block: usize) -> bool {
        matches!(self.blocks().get(block..block + 2), Some([prose, next]) if prose.prose().is_some() && next.question().is_some())
    }

    /// Whether a block has nothing but a task, which its question shows.
    pub fn is_task(&self, block: usize) -> bool {
        self.holds_task(block) && after_heading(self.blocks()[block].source()).0.is_empty()
    }

    /// The prose that stands before a question, without its headings.
    pub fn task(&self, block: usize) -> Vec<Paragraph> {
        let prose = block.checked_sub(1).and_then(|before| self.blocks().get(before)?.prose());
        let paragraphs = prose.iter().flat_map(|prose| &prose.paragraphs);
        paragraphs.filter(|own| !matches!(own.kind, Kind::Heading(_) | Kind::Break)).cloned().collect()
    }

    /// A question's task as it was typed.
    pub fn task_source(&self, block: usize) -> &str {
        let task =
            self.units().into_iter().find(|unit| unit.blocks.contains(&block)).and_then(|unit| unit.task);
        let task = task.unwrap_or_default();
        let (first, rest) = task.split_once('\n').unwrap_or((task, ""));
        if is_rule(first) { rest } else { task }.trim_matches('\n')
    }

    /// Whether a question's task is short enough to be presented with it.
    pub fn has_task_on_slide(&self, block: usize) -> bool {
        let task = self.task(block);
        let length: usize = task.iter().map(|own| own.rich().to_string().chars().count()).sum();
        task.len() <= 2
            && length <= LONGEST_ON_SLIDE
            && task.iter().all(|own| matches!(own.kind, Kind::Text | Kind::Formula))
    }

    /// The blocks that a clicker stops at.
    pub fn slides(&self) -> impl DoubleEndedIterator<Item = usize> {
        (0..self.blocks().len()).filter(|&block| {
            let is_rule_alone = self.blocks()[block].prose().is_some_and(|prose| prose.screens.is_empty());
            !(is_rule_alone || (self.is_task(block) && self.has_task_on_slide(block + 1)))
        })
    }

    fn units(&self) -> Vec<Unit<'_>> {
        let mut units = Vec::new();
        for (index, block) in self.blocks().iter().enumerate() {
            let source = block.source();
            let is_question = block.question().is_some();
            let before = index.checked_sub(1).filter(|&before| self.holds_task(before));
            if !self.holds_task(index) {
                let task = before.map_or("", |before| after_heading(self.blocks()[before].source()).1);
                let first = before.filter(|&before| self.is_task(before)).unwrap_or(index);
                units.push(Unit { blocks: first..index + 1, task: is_question.then_some(task), source });
            } else if !self.is_task(index) {
                units.push(Unit { blocks: index..index + 1, task: None, source: after_heading(source).0 });
            }
        }
        units
    }

    /// Its text after a change of its units, which is given the number of the one that has a block.
    fn rearranged<'a>(&'a self, block: usize, change: impl FnOnce(&mut Vec<Unit<'a>>, usize)) -> String {
        let mut units = self.units();
        if let Some(at) = units.iter().position(|unit| unit.blocks.contains(&block)) {
            change(&mut units, at);
        }
        let mut sources: Vec<String> = Vec::new();
        for (index, unit) in units.iter().enumerate() {
            let before = index.checked_sub(1).map(|before| &units[before]);
            let is_heading_alone = |own: &Unit| after_heading(own.source) == (own.source, "");
            let is_under_own_heading = unit.blocks.len() == 1
                && before.is_some_and(|own| own.blocks.end == unit.blocks.start && is_heading_alone(own));
            let would_take_prose = before.is_some_and(|own| {
                self.blocks()[own.blocks.end - 1].prose().is_some() && !is_heading_alone(own)
            });
            match (unit.task, sources.last_mut()) {
                (Some(task), _) if task.trim().is_empty() && would_take_prose => {
                    sources.push("---".to_owned())
                }
                (Some(task), Some(heading)) if is_under_own_heading => {
                    *heading = format!("{heading}\n{task}")
                }
                (Some(task), _) => sources.push(task.to_owned()),
                (None, _) => {}
            }
            sources.push(unit.source.to_owned());
        }
        Self::kept_apart(sources.iter().map(String::as_str))
    }

    /// The blocks of what stands above a block and of what stands below it, for moving it there.
    pub fn neighbours(&self, block: usize) -> [Option<Range<usize>>; 2] {
        let units = self.units();
        let above = units.iter().rfind(|unit| unit.blocks.end <= block);
        let below = units.iter().find(|unit| unit.blocks.start > block);
        [above, below].map(|unit| Some(unit?.blocks.clone()))
    }

    /// Its text with a block and the next in each other's places.
    pub fn swapped(&self, first: usize) -> String {
        self.rearranged(first, |units, at| {
            if at + 1 < units.len() {
                units.swap(at, at + 1);
            }
        })
    }

    /// Its text with a block twice.
    pub fn doubled(&self, block: usize) -> String {
        self.rearranged(block, |units, at| units.insert(at, units[at].clone()))
    }

    pub fn without(&self, block: usize) -> String {
        self.rearranged(block, |units, at| _ = units.remove(at))
    }

    /// Its text with another question and task in a question's place.
    pub fn with_question(&self, block: usize, task: &str, source: &str) -> String {
        let spaced = format!("\n{task}");
        let is_same_task = task == self.task_source(block);
        self.rearranged(block, |units, at| {
            units[at].source = source;
            if !is_same_task {
                units[at].task = Some(&spaced);
            }
        })
    }
}
