//! One cell of the book, opened: the student's own answer, and what is wrong with it.

use crate::desk::paint_faults;
use finita_core::Run;
use finita_diagram::{Marks, Scene, Tone, layout};
use finita_document::{Document, Label, Link, Word};
use finita_gradebook::{Book, budget};
use finita_marking::table::Form;
use finita_marking::{Outcome, Question, Verdict};
use finita_notebook::Notebook;
use std::rc::Rc;

/// A larger drawing is only linked to.
const MOST_DRAWN: usize = 80;

pub struct Review {
    pub student: usize,
    pub column: usize,
    pub question: Rc<Question>,
    pub forms: Vec<Form>,
    /// Its tables with their marks.
    pub verdict: Verdict,
    /// The drawing, with its faults or the way that its counterexample takes.
    pub picture: Option<(Scene, Marks)>,
    /// It opens the drawing, and runs its counterexample on it.
    pub link: Option<Link>,
}

/// Lights the edges that a word takes, and the states that it ends in.
fn trace(drawing: &Document, typed: &str, marks: &mut Marks) -> Option<()> {
    let nfa = drawing.to_nfa().ok().filter(|_| !drawing.is_generalized)?;
    let word = Word::read(typed, &nfa).ok()?;
    let mut run = Run::new(&nfa, &word.symbols);
    for read in 0..=word.symbols.len() {
        let active = run.active(read);
        let symbol = word.symbols.get(read).map(|&symbol| nfa.symbol_name(symbol));
        let is_read = |label: &Label| *label == Label::Epsilon || label.symbol() == symbol;
        for (edge, mark) in drawing.edges.iter().zip(&mut marks.edges) {
            if active.iter().any(|state| state.index() == edge.from) && edge.labels.iter().any(is_read) {
                mark.tone = Tone::Found;
            }
        }
    }
    let end = run.active(word.symbols.len());
    end.iter()
        .filter(|_| word.rest.is_empty())
        .for_each(|state| marks.states[state.index()].tone = Tone::Current);
    Some(())
}

impl Review {
    pub(crate) fn of(book: &Book, student: usize, column: usize, notebook: &Notebook) -> Option<Self> {
        Self::with(book, student, column, notebook, |drawing| drawing)
    }

    /// Without the drawing's notes, in which students write their names.
    pub(super) fn anonymous(book: &Book, student: usize, column: usize, notebook: &Notebook) -> Option<Self> {
        Self::with(book, student, column, notebook, |mut drawing| {
            drawing.title.clear();
            drawing.notes.clear();
            drawing
        })
    }

    fn with(
        book: &Book,
        student: usize,
        column: usize,
        notebook: &Notebook,
        shown: fn(Document) -> Document,
    ) -> Option<Self> {
        let (own, (_, asked)) = (book.students.get(student)?, notebook.questions().nth(column)?);
        let cell = own.cells.get(column)?;
        let question = asked.for_student(&own.own_name, notebook.lang()).ok()?;
        let answer = cell.answer.as_deref().cloned().unwrap_or_default();
        let is_table = question.construction().is_some() && cell.outcome != Outcome::Unreadable;
        let verdict =
            if is_table { question.judge(&answer, cell.demand, budget()) } else { Verdict::default() };
        let drawing = question
            .drawing(&answer)
            .ok()
            .map(|read| shown(read.0))
            .filter(|_| !answer.drawing.is_empty() && (answer.is_drawn || !is_table));
        let word = cell.words.iter().flatten().min_by_key(|word| word.chars().count());
        let picture = drawing
            .clone()
            .filter(|drawing| drawing.states.len() <= MOST_DRAWN && Scene::can_draw(drawing))
            .map(|mut drawing| {
                layout::complete(&mut drawing);
                let scene = Scene::new(&drawing);
                let mut marks = Marks::all(&scene, Tone::Plain, Tone::Plain);
                word.and_then(|word| trace(&drawing, word, &mut marks));
                paint_faults(&verdict, &drawing, &mut marks);
                (scene, marks)
            });
        let link = drawing.map(|drawing| {
            let mut link = Link::of(&drawing);
            word.iter().for_each(|word| link.set("word", word));
            link
        });
        let forms = question.construction().map(|own| own.forms()).unwrap_or_default();
        Some(Self { student, column, question, forms, verdict, picture, link })
    }
}
