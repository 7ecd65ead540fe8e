//! A GNFA reads a word in pieces: in a cut that Finita finds, or in the person's own.

use crate::drawing::{Drawing, Kind};
use crate::entry::{Opened, opened};
use crate::frame::Explanation;
use crate::settings::{Field, WORD};
use crate::target::pointed_row;
use crate::{
    Block, Cell, Control, Figure, Frame, Input, Lesson, Outcome, Pane, Role, Row, Settings, Subject, Table,
    Target,
};
use finita_core::{Gnfa, StateId, StateSet, Symbol};
use finita_diagram::Tone;
use finita_document::Word;
use finita_text::{Lang, Pen, Rich, math};
use std::rc::Rc;

/// Finding a cut takes time quadratic in this.
const LONGEST_WORD: usize = 300;
/// A step names this many of the edges that match its piece.
const MOST_NAMED: usize = 2;

const CUT: Field = Field("cut");

pub(super) fn control(lang: Lang) -> Control {
    CUT.control(lang.pieces_own(), Input::Text("(ab)(a)".to_owned()))
}

/// What is to be read.
enum Options<'a> {
    Word(&'a str),
    /// Such as `(abb)(a)` or `abb|a` or `abb a`.
    OwnCut(&'a str),
}

impl<'a> Options<'a> {
    fn read(settings: &'a Settings) -> Self {
        CUT.filled(settings).map_or(Self::Word(WORD.read(settings).unwrap_or_default()), Self::OwnCut)
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Step {
    Start,
    Piece(usize),
}

/// A piece, and the edges that read it from where the pieces before it led. With none, the run is stuck.
struct Bite {
    word: Vec<Symbol>,
    edges: Vec<(usize, usize)>,
}

struct Cutting {
    gnfa: Gnfa,
    /// It writes about the NFA for the same language, whose first states are the GNFA's.
    pen: Pen,
    drawing: Rc<Drawing>,
    word: Vec<Symbol>,
    bites: Vec<Bite>,
}

pub(super) fn open(subject: &Subject) -> Opened {
    let gnfa = subject.document.to_gnfa().map_err(|error| subject.lang.error(&error))?;
    let pen = subject.pen(&subject.nfa()?).in_sets();
    let (bites, word) = match Options::read(&subject.settings) {
        Options::Word(text) => {
            let word = read_word(text, &pen)?;
            (best_cut(&gnfa, &word), word)
        }
        Options::OwnCut(text) => {
            let pieces = read_cut(text, &pen)?;
            (follow(&gnfa, &pieces), pieces.concat())
        }
    };
    let drawing = Drawing::new(subject.document.clone(), Kind::Generalized(pen.clone()));
    opened(Cutting { gnfa, pen, drawing: drawing.by_hand(subject.scene.clone()).into(), word, bites })
}

fn read_word(text: &str, pen: &Pen) -> Result<Vec<Symbol>, Rich> {
    let word = Word::read(text, pen.nfa()).map_err(|error| pen.lang().error(&error))?;
    match word.rest.first() {
        Some(symbol) => Err(pen.lang().run_rejected_foreign(Rich::math(symbol))),
        None if word.symbols.len() > LONGEST_WORD => Err(pen.lang().limit_word(LONGEST_WORD)),
        None => Ok(word.symbols),
    }
}

fn read_cut(cut: &str, pen: &Pen) -> Result<Vec<Vec<Symbol>>, Rich> {
    let pieces: Vec<&str> = match cut.trim().strip_prefix('(') {
        Some(inner) => inner.split('(').map(|piece| piece.trim().trim_end_matches(')')).collect(),
        None if cut.contains('|') => cut.split('|').collect(),
        None => cut.split_whitespace().collect(),
    };
    if pieces.len() > LONGEST_WORD {
        return Err(pen.lang().limit_word(LONGEST_WORD));
    }
    pieces.iter().map(|piece| read_word(piece.trim(), pen)).collect()
}

/// A cut that accepts; or else one that reads as much as can be read, and then is stuck on the rest.
fn best_cut(gnfa: &Gnfa, word: &[Symbol]) -> Vec<Bite> {
    let (Ok(pieces) | Err(pieces)) = gnfa.cut(word);
    let rest = &word[pieces.last().map_or(0, |piece| piece.span.end)..];
    let bites =
        pieces.iter().map(|piece| Bite { word: word[piece.span.clone()].to_vec(), edges: vec![piece.edge] });
    let stuck = (!rest.is_empty()).then(|| Bite { word: rest.to_vec(), edges: Vec::new() });
    bites.chain(stuck).collect()
}

/// Follows a cut along every edge that matches, until it is stuck.
fn follow(gnfa: &Gnfa, pieces: &[Vec<Symbol>]) -> Vec<Bite> {
    let mut bites = Vec::new();
    let mut here = vec![gnfa.start];
    for word in pieces {
        let out = gnfa.edges.keys().copied().filter(|edge| here.contains(&edge.0));
        let edges: Vec<_> = out.filter(|&edge| gnfa.readable(edge, word).contains(&word.len())).collect();
        here = edges.iter().map(|edge| edge.1).collect();
        bites.push(Bite { word: word.clone(), edges });
        if here.is_empty() {
            break;
        }
    }
    bites
}

impl Cutting {
    /// Where it is after this many pieces.
    fn after(&self, pieces: usize) -> StateSet {
        match pieces.checked_sub(1) {
            Some(last) => self.pen.nfa().set(self.bites[last].edges.iter().map(|edge| StateId::new(edge.1))),
            None => self.pen.nfa().set([StateId::new(self.gnfa.start)]),
        }
    }

    fn figure(&self, step: Step) -> Figure {
        let Step::Piece(index) = step else {
            let mut figure = Figure::plain(&self.drawing);
            figure.states(&self.after(0), Tone::Found);
            return figure;
        };
        let mut figure = Figure::faint(&self.drawing);
        figure.states(&self.after(index), Tone::Current);
        for &(from, to) in &self.bites[index].edges {
            figure.follow(StateId::new(from), StateId::new(to));
        }
        figure
    }

    /// `(abb)(aa)(ba)`, in which the step's piece stands out.
    fn cut(&self, step: Step) -> Rich {
        if self.bites.is_empty() {
            return self.pen.word(&[]);
        }
        let piece = |(index, bite): (usize, &Bite)| {
            let text = math!("({})", self.pen.word(&bite.word));
            let tone = if bite.edges.is_empty() { Tone::Bad } else { Tone::Found };
            if step == Step::Piece(index) { text.toned(tone) } else { text }
        };
        Rich::join(self.bites.iter().enumerate().map(piece), &Rich::default())
    }

    fn explain(&self, step: Step) -> Explanation {
        let pen = &self.pen;
        let lang = self.pen.lang();
        let Step::Piece(index) = step else { return Explanation::new([self.cut(step)], lang.pieces_begin()) };
        let bite = &self.bites[index];
        let piece = pen.word(&bite.word);
        let from = pen.states(&self.after(index));
        let matching = |edge| math!("{} ∈ L({})", piece, pen.expression(&self.gnfa.edges[edge], 40));
        let formulas: Vec<Rich> =
            [self.cut(step)].into_iter().chain(bite.edges.iter().take(MOST_NAMED).map(matching)).collect();
        if bite.edges.is_empty() {
            return Explanation::new(formulas, lang.pieces_stuck(from, piece));
        }
        Explanation::new(formulas, lang.pieces_step(piece, from, pen.states(&self.after(index + 1))))
    }

    fn table(self: &Rc<Self>, explained: Step) -> Table {
        let lang = self.pen.lang();
        let head = [lang.piece().into(), lang.edge_from().into(), lang.edge_to().into()];
        let lesson = self.clone();
        Table::new(lang.pieces(), head, self.bites.len(), move |row| {
            lesson.row(row, explained == Step::Piece(row))
        })
    }

    fn row(&self, index: usize, is_explained: bool) -> Row {
        let piece = Cell::plain(self.pen.word(&self.bites[index].word));
        let from = Cell::lit(self.pen.set(&self.after(index)), Tone::Current, is_explained);
        let to = Cell::lit(self.pen.set(&self.after(index + 1)), Tone::Found, is_explained);
        Row::numbered(index, [piece, from, to])
    }
}

impl Lesson for Rc<Cutting> {
    fn last_step(&self) -> usize {
        self.bites.len()
    }

    fn show(&self, step: usize, focus: Option<Target>) -> Frame {
        let lang = self.pen.lang();
        let explained = pointed_row(focus, step).or(step.checked_sub(1)).map_or(Step::Start, Step::Piece);
        let input = Pane::new(lang.gnfa(), [Block::Figure(self.figure(explained))]).playing(Role::Input);
        let panes = [
            input.noting(lang.count_states(self.gnfa.states.len())),
            Pane::of_table(self.table(explained).grown_to(step)),
        ];
        Frame::new(panes, self.explain(explained))
    }

    fn conclusion(&self) -> Option<Outcome> {
        let pen = &self.pen;
        let lang = self.pen.lang();
        Some(match self.after(self.bites.len()).iter().find(|&&state| pen.nfa().is_accepting(state)) {
            Some(&state) => Outcome::new(Tone::Good, lang.run_accepted_path(pen.state(state))),
            None if pen.nfa().accepts(&self.word) => Outcome::new(Tone::Bad, lang.pieces_other_cut()),
            None => Outcome::new(Tone::Bad, lang.pieces_rejected()),
        })
    }
}
