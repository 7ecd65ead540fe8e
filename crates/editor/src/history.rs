use finita_document::Document;
use std::{collections::VecDeque, rc::Rc};

/// Changes of one kind that follow each other make one undo step.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Run {
    Typing,
    Nudging,
}

/// The oldest steps are forgotten once all steps together hold this many states and labels.
const MOST_REMEMBERED: usize = 1_000_000;

pub(crate) struct History {
    past: VecDeque<Rc<Document>>,
    present: Rc<Document>,
    future: Vec<Rc<Document>>,
    run: Option<Run>,
}

impl History {
    pub(crate) fn new(present: Rc<Document>) -> Self {
        Self { past: VecDeque::new(), present, future: Vec::new(), run: None }
    }

    pub(crate) fn present(&self) -> &Rc<Document> {
        &self.present
    }

    /// The document as it was before this run of changes.
    pub(crate) fn before(&self, run: Run) -> Option<&Rc<Document>> {
        self.past.back().filter(|_| self.run == Some(run))
    }

    pub(crate) fn record(&mut self, document: Rc<Document>, run: Option<Run>) {
        if document == self.present {
            return;
        }
        let previous = std::mem::replace(&mut self.present, document);
        if run.is_none() || run != self.run {
            self.past.push_back(previous);
        }
        self.run = run;
        self.future.clear();
        let size = |document: &Rc<Document>| {
            document.states.len() + document.edges.iter().map(|e| e.labels.len()).sum::<usize>()
        };
        let mut total: usize = self.past.iter().map(size).sum();
        while total > MOST_REMEMBERED && self.past.len() > 1 {
            total -= self.past.pop_front().as_ref().map_or(0, size);
        }
    }

    pub(crate) fn end_run(&mut self) {
        self.run = None;
    }

    pub(crate) fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    pub(crate) fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }

    pub(crate) fn undo(&mut self) {
        self.future.extend(self.past.pop_back().map(|past| std::mem::replace(&mut self.present, past)));
        self.run = None;
    }

    pub(crate) fn redo(&mut self) {
        self.past.extend(self.future.pop().map(|future| std::mem::replace(&mut self.present, future)));
        self.run = None;
    }
}
