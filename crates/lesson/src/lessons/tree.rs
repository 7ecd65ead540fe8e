//! The computation tree of a word.

use crate::chain::Makes;
use crate::drawing::{Drawing, Kind};
use crate::entry::{Entry, Opened, Practice, opened};
use crate::frame::Explanation;
use crate::operand::Operand;
use crate::reading::Reading;
use crate::settings::word_control;
use crate::target::pointed_row;
use crate::{Block, Figure, Frame, Lesson, Outcome, Pane, Pointing, Subject, Target, Topic, cost};
use finita_core::{Branch, Budget, Nfa, Symbol, Tree};
use finita_diagram::{MOST_STATES, Tone, layout};
use finita_document::{Document, Edge, Label};
use finita_text::{Lang, Rich, math};
use std::rc::Rc;

pub(super) const ENTRY: Entry = Entry {
    name: "tree",
    topic: Topic::Words,
    title: Lang::view_tree,
    known_as: None,
    needs_document: true,
    controls: |subject| vec![word_control(subject.lang)],
    cost: |subject| cost::of_redrawing(subject).and(|| cost::of_word(subject, 16)),
    practice: Practice::None,
    makes: Makes::Nothing,
    open,
    theory: super::machines::OF_TREE,
};

/// A level with more branches than this is folded.
const WIDTH: usize = 16;
/// A formula shows the last moves of a path, and the last step shows a few of the paths that accept.
const MOST_MOVES: usize = 12;
const MOST_PATHS: usize = 2;

#[derive(Clone, Copy, PartialEq)]
enum Step {
    /// The branches that have read this many symbols appear.
    Level(usize),
    /// The paths that accept stand out.
    Paths,
}

struct Branching {
    reading: Reading,
    tree: Tree,
    /// Its node n is branch n.
    drawing: Rc<Drawing>,
    has_children: Vec<bool>,
}

fn open(subject: &Subject, _: Budget) -> Opened {
    let lang = subject.lang;
    let reading = Reading::new(Operand::own(subject)?, &subject.settings)?;
    let nfa = reading.input.nfa();
    let word = &reading.word.symbols;
    let tree = Tree::new(nfa, word, WIDTH, Budget::states(MOST_STATES));
    let tree = tree.map_err(|over| lang.over_budget(over).and(lang.tree_shorter()))?;
    let mut has_children = vec![false; tree.branches.len()];
    for &parent in tree.branches.iter().flat_map(|branch| &branch.parents) {
        has_children[parent] = true;
    }
    opened(Branching {
        drawing: Drawing::new(draw(&tree, nfa, word), Kind::Tree(lang)).into(),
        reading,
        tree,
        has_children,
    })
}

/// What is read on the way from a parent to its child; `None` is ε.
fn read_between(parent: &Branch, child: &Branch, word: &[Symbol]) -> Option<Symbol> {
    (parent.read < child.read).then(|| word[parent.read])
}

/// Each branch's row: a symbol leads below all that has read less, and an ε-move one row down.
fn rows(tree: &Tree) -> Vec<usize> {
    let mut rows: Vec<usize> = Vec::new();
    for level in tree.branches.chunk_by(|a, b| a.read == b.read) {
        let top = rows.iter().max().map_or(0, |lowest| lowest + 1);
        for branch in level {
            let by_epsilon =
                branch.parents.first().filter(|&&parent| tree.branches[parent].read == branch.read);
            rows.push(by_epsilon.map_or(top, |&parent| rows[parent] + 1));
        }
    }
    rows
}

fn draw(tree: &Tree, nfa: &Nfa, word: &[Symbol]) -> Document {
    let mut document = Document::default();
    for branch in &tree.branches {
        let node = document.add_state(nfa.name(branch.state), None);
        document.states[node].accepting = nfa.is_accepting(branch.state);
        for &parent in &branch.parents {
            let symbol = read_between(&tree.branches[parent], branch, word);
            let label =
                symbol.map_or(Label::Epsilon, |symbol| Label::Symbol(nfa.symbol_name(symbol).to_owned()));
            document.edges.push(Edge::new(parent, node, vec![label]));
        }
    }
    let parents: Vec<_> = tree.branches.iter().map(|branch| branch.parents.first().copied()).collect();
    layout::arrange_tree(&mut document, &parents, &rows(tree));
    document
}

impl Branching {
    fn read(&self, step: Step) -> usize {
        match step {
            Step::Level(read) => read,
            Step::Paths => self.reading.steps(),
        }
    }

    /// How many branches are there.
    fn grown(&self, step: Step) -> usize {
        self.tree.branches.partition_point(|branch| branch.read <= self.read(step))
    }

    /// Whether a branch is known to lead nowhere, once this many symbols are read.
    fn has_died(&self, index: usize, read: usize) -> bool {
        let branch = &self.tree.branches[index];
        branch.read < read && !branch.is_repeat && !self.has_children[index]
    }

    fn tone(&self, index: usize, step: Step) -> Tone {
        let branch = &self.tree.branches[index];
        if step == Step::Paths && branch.leads_to_acceptance && self.reading.word.rest.is_empty() {
            Tone::Good
        } else if self.has_died(index, self.read(step)) {
            Tone::Bad
        } else if step == Step::Level(branch.read) && !branch.is_repeat {
            Tone::Found
        } else {
            Tone::Plain
        }
    }

    fn figure(&self, step: Step) -> Figure {
        let grown = self.grown(step);
        let mut figure =
            Figure::plain(&self.drawing).only_states(|branch| branch < grown).pointable(Pointing::Rows);
        for (index, branch) in self.tree.branches[..grown].iter().enumerate() {
            let tone = self.tone(index, step);
            figure.state(index, tone);
            figure.dash(branch.is_repeat.then_some(index));
            if matches!(tone, Tone::Good | Tone::Found) {
                branch.parents.iter().for_each(|&parent| figure.edge(parent, index, tone));
            }
        }
        figure
    }

    /// `1 –r→ 2 –b→ 5`: the way to a branch, of which a long one shows the end.
    fn path(&self, end: usize) -> Rich {
        let pen = self.reading.pen();
        let mut branch = &self.tree.branches[end];
        let mut text = pen.state(branch.state);
        for _ in 0..pen.room(MOST_MOVES) {
            let Some(parent) = branch.parents.first().map(|&parent| &self.tree.branches[parent]) else {
                break;
            };
            text = pen
                .state(parent.state)
                .then(pen.arrow(read_between(parent, branch, &self.reading.word.symbols)))
                .then(text);
            branch = parent;
        }
        if branch.parents.is_empty() { text } else { math!("… {}", text) }
    }

    fn explain_branch(&self, index: usize) -> (Figure, Explanation) {
        let input = &self.reading.input;
        let branch = &self.tree.branches[index];
        let mut figure = Figure::faint(&input.drawing);
        let mut child = branch;
        while let Some(parent) = child.parents.first().map(|&parent| &self.tree.branches[parent]) {
            figure.reading(parent.state.index(), read_between(parent, child, &self.reading.word.symbols));
            figure.edge(parent.state.index(), child.state.index(), Tone::Current);
            child = parent;
        }
        figure.states(&[branch.state], Tone::Current);
        (
            figure,
            Explanation::new([self.path(index)], input.lang().tree_path(self.reading.prefix(branch.read))),
        )
    }

    fn explain(&self, step: Step) -> (Figure, Explanation) {
        let (figure, of_run) = self.reading.explain(self.read(step));
        match step {
            Step::Level(read) => (figure, self.explain_level(read, of_run)),
            Step::Paths => (figure, self.explain_paths(of_run)),
        }
    }

    fn explain_level(&self, read: usize, of_run: Explanation) -> Explanation {
        let lang = self.reading.input.lang();
        let branches = &self.tree.branches;
        let died = (0..branches.len())
            .filter(|&index| branches[index].read + 1 == read && self.has_died(index, read))
            .count();
        if self.tree.folded_from == Some(read) {
            Explanation::new(of_run.formulas, lang.tree_folded())
        } else if branches.iter().any(|branch| branch.read == read && branch.is_repeat) {
            of_run.and(lang.tree_repeat())
        } else if died > 0 {
            of_run.and(lang.tree_died(died))
        } else {
            of_run
        }
    }

    fn explain_paths(&self, of_run: Explanation) -> Explanation {
        let input = &self.reading.input;
        let branches = &self.tree.branches;
        let is_end =
            |&index: &usize| branches[index].read == self.reading.steps() && !branches[index].is_repeat;
        let ends: Vec<usize> = (0..branches.len()).filter(is_end).collect();
        let accepting: Vec<usize> =
            ends.iter().copied().filter(|&end| input.nfa().is_accepting(branches[end].state)).collect();
        let sentence = match self.tree.folded_from {
            Some(_) => input.lang().tree_folded_end().into(),
            None => input.lang().tree_paths(ends.len(), accepting.len()),
        };
        if accepting.is_empty() {
            return Explanation::new(of_run.formulas, sentence);
        }
        Explanation::new(accepting.iter().take(MOST_PATHS).map(|&end| self.path(end)), sentence)
    }
}

impl Lesson for Rc<Branching> {
    fn last_step(&self) -> usize {
        self.reading.steps() + 1
    }

    fn show(&self, step: usize, focus: Option<Target>) -> Frame {
        let lang = self.reading.input.lang();
        let step = if step == self.last_step() { Step::Paths } else { Step::Level(step) };
        let mut tree = self.figure(step);
        let (input, explanation) = match pointed_row(focus, self.grown(step)) {
            Some(branch) => {
                tree.state(branch, Tone::Current);
                self.explain_branch(branch)
            }
            None => self.explain(step),
        };
        let working = Pane::new(lang.view_tree(), [self.reading.tape(self.read(step)), Block::Figure(tree)]);
        Frame::new([self.reading.input.pane(input), working.noting(lang.tree_legend())], explanation)
    }

    fn conclusion(&self) -> Option<Outcome> {
        Some(self.reading.verdict())
    }
}
