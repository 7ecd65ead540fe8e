//! Table filling: each pair of states that a word tells apart is marked with that word.

use super::merging::Merging;
use crate::frame::Explanation;
use crate::{Cell, Figure, Frame, Lesson, Outcome, Question, Row, Table, Target, formula};
use finita_core::{StateId, Symbol};
use finita_diagram::Tone;
use finita_document::Document;
use finita_text::{Pen, Rich, math};
use std::rc::Rc;

#[derive(Clone, Copy, PartialEq)]
enum Step {
    Blank,
    /// All the pairs that ε tells apart are marked.
    EmptyWord,
    /// The mark with this index is made.
    Mark(usize),
    Merge,
}

struct Mark {
    /// The column's state, and the row's, which comes later.
    pair: [StateId; 2],
    word: Vec<Symbol>,
}

pub(super) struct TableFilling {
    merging: Merging,
    /// Shorter words first.
    marks: Vec<Mark>,
    /// How many of them are ε.
    at_once: usize,
    steps: Vec<Step>,
}

/// The table has no row for the first state, and no column for the last.
fn pair_at(row: usize, column: usize) -> [StateId; 2] {
    [StateId::new(column), StateId::new(row + 1)]
}

impl TableFilling {
    pub(super) fn new(merging: Merging) -> Self {
        let pairs =
            (0..merging.dfa().size() - 1).flat_map(|row| (0..=row).map(move |column| pair_at(row, column)));
        let mark =
            |pair @ [p, q]: [StateId; 2]| Some(Mark { pair, word: merging.refinement.distinguishing(p, q)? });
        let mut marks: Vec<Mark> = pairs.filter_map(mark).collect();
        marks.sort_by_key(|mark| mark.word.len());
        let at_once = marks.partition_point(|mark| mark.word.is_empty());

        let mut steps = vec![Step::Blank, Step::EmptyWord];
        steps.extend((at_once..marks.len()).map(Step::Mark));
        steps.push(Step::Merge);
        Self { merging, marks, at_once, steps }
    }

    fn pen(&self) -> &Pen {
        &self.merging.dfa().pen
    }

    /// The index of a cell's mark, if it has one by this step.
    fn mark_at(&self, row: usize, column: usize, now: Step) -> Option<usize> {
        let made = match now {
            Step::Blank => 0,
            Step::EmptyWord => self.at_once,
            Step::Mark(index) => index + 1,
            Step::Merge => self.marks.len(),
        };
        self.marks[..made]
            .iter()
            .position(|mark| mark.pair.map(StateId::index) == [column, row.saturating_add(1)])
    }

    fn figure(&self, step: Step) -> Figure {
        let dfa = self.merging.dfa();
        let nfa = self.pen().nfa();
        let Step::Mark(index) = step else {
            let mut figure = Figure::plain(&dfa.drawing);
            if step == Step::EmptyWord {
                figure.states(&formula::accepting(nfa), Tone::Found);
            }
            return figure;
        };
        let Mark { pair, word } = &self.marks[index];
        let mut figure = Figure::faint(&dfa.drawing);
        figure.states(pair, Tone::Current);
        if let Some(&first) = word.first() {
            figure.moves(nfa, pair, first);
        }
        figure
    }

    fn table(self: &Rc<Self>, now: Step, explained: Step) -> Table {
        let pen = self.pen();
        let size = self.merging.dfa().size();
        let names: Vec<Rich> = pen.nfa().states().map(|state| pen.state(state)).collect();
        let words = self.marks.iter().map(|mark| pen.word(&mark.word).width());
        let widest = words.chain(names.iter().map(Rich::width)).fold(0.0, f64::max);
        let current = if let Step::Mark(index) = explained {
            Some(self.marks[index].pair[1].index() - 1)
        } else {
            None
        };
        let head = [&[Rich::default()], &names[..size - 1]].concat();
        let lesson = self.clone();
        let table = Table::new(pen.lang().minimize_table(), head, size - 1, move |row| {
            lesson.row(row, now, explained)
        });
        Table { widths: vec![widest; size], ..table.viewing(current) }
    }

    fn row(&self, row: usize, now: Step, explained: Step) -> Row {
        let pen = self.pen();
        let state = StateId::new(row + 1);
        let cells = (0..self.merging.dfa().size() - 1).map(|column| self.cell(row, column, now, explained));
        let row = Row::of([Cell::plain(pen.state(state))].into_iter().chain(cells));
        Row { is_accepting: pen.nfa().is_accepting(state), ..row }
    }

    fn cell(&self, row: usize, column: usize, now: Step, explained: Step) -> Cell {
        match self.mark_at(row, column, now) {
            _ if column > row => Cell::default(),
            Some(index) => {
                let is_new = explained == Step::EmptyWord || explained == Step::Mark(index);
                Cell::lit(self.pen().word(&self.marks[index].word), Tone::Found, is_new)
                    .at(Target::Cell(row, column))
            }
            None if now == Step::Merge => Cell::new(Rich::math("≡"), Tone::Good),
            None => Cell::unmarked(),
        }
    }

    /// Merging is explained by [`Merging`].
    fn explain(&self, step: Step) -> Option<Explanation> {
        let pen = self.pen();
        let lang = self.merging.lang();
        match step {
            Step::Blank => Some(self.merging.start.explain(lang.minimize_begin_table())),
            Step::EmptyWord => {
                let accepting = pen.set(&formula::accepting(pen.nfa())).toned(Tone::Found);
                Some(Explanation::new(
                    [math!("{} = {}", pen.part("F"), accepting)],
                    lang.minimize_first(self.at_once),
                ))
            }
            Step::Mark(index) => Some(self.explain_mark(&self.marks[index])),
            Step::Merge => None,
        }
    }

    fn explain_mark(&self, Mark { pair, word }: &Mark) -> Explanation {
        let pen = self.pen();
        let lang = self.merging.lang();
        let Some((&first, rest)) = word.split_first() else {
            let [p, q] = pair.map(|state| pen.state(state));
            let (yes, no) = if pen.nfa().is_accepting(pair[0]) { (p, q) } else { (q, p) };
            let formula = math!("{} ∈ {}, {} ∉ {}", yes, pen.part("F"), no, pen.part("F"));
            return Explanation::new([formula], lang.minimize_pair_empty(yes, no));
        };
        let targets = pair.map(|state| pen.nfa().targets(state, Some(first))[0]);
        let formulas = [0, 1].map(|side| pen.valued(pen.delta(pair[side], first), &[targets[side]]));
        let sentence = lang.minimize_pair(
            pen.symbol(first),
            pen.states(&targets),
            pen.word(rest),
            pen.word(word),
            pen.states(pair),
        );
        Explanation::new(formulas, sentence)
    }

    /// The equivalent pairs that practice asks about at a step. They are strewn over the steps that mark a pair, so
    /// that a question's place does not tell its answer.
    fn alike_at(&self, step: usize) -> impl Iterator<Item = [StateId; 2]> {
        let first =
            self.steps.iter().position(|step| matches!(step, Step::Mark(_) | Step::Merge)).unwrap_or(0);
        let places = (self.marks.len() - self.at_once).max(1);
        let pairs =
            self.merging.classes.iter().flat_map(|class| class.windows(2)).map(|pair| [pair[0], pair[1]]);
        pairs.filter(move |[p, q]| step == first + (7 * p.index() + 11 * q.index()) % places)
    }
}

impl Lesson for Rc<TableFilling> {
    fn last_step(&self) -> usize {
        self.steps.len() - 1
    }

    fn show(&self, step: usize, focus: Option<Target>) -> Frame {
        let now = self.steps[step];
        let explained = match focus {
            Some(Target::Cell(row, column)) => self.mark_at(row, column, now).map_or(now, Step::Mark),
            _ => now,
        };
        let figure = self.figure(explained);
        let table = self.table(now, explained);
        match self.explain(explained) {
            Some(explanation) if now != Step::Merge => self.merging.working(figure, table, explanation),
            pointed => self.merging.merged(figure, table, pointed, focus),
        }
    }

    fn conclusion(&self) -> Option<Outcome> {
        Some(self.merging.conclusion())
    }

    fn result(&self) -> Option<Document> {
        Some(self.merging.result())
    }

    fn questions(&self, step: usize) -> Vec<Question> {
        let mut questions: Vec<_> =
            self.alike_at(step).map(|pair| Question::distinguishing(self.pen(), pair, None)).collect();
        if let Step::Mark(index) = self.steps[step] {
            let Mark { pair, word } = &self.marks[index];
            questions.push(Question::distinguishing(self.pen(), *pair, Some(word)));
        }
        questions
    }
}
