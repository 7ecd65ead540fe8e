//! The six cases of an expression, and the proof by induction that each part's NFA accepts its language.

use super::{Building, controls};
use crate::figure::Enclosure;
use crate::theory::{Argued, Argument, Beat, IN_LINE, Path, Paths, TellingWord, Theory, cut, within_reach};
use crate::{Pane, Role, Subject};
use finita_core::{Budget, PartKind, Regex, Symbol, Syntax};
use finita_diagram::Tone;
use finita_text::{Lang, Rich, formal};
use std::collections::{BTreeSet, VecDeque};

pub(super) const THEORY: Theory = Theory { controls, ..Theory::new(definition, proof) };

/// This many parts of a word's derivation are looked at.
const MOST_DERIVED: usize = 60;
/// A word of this many symbols, of this many kinds, shows enough.
const ENOUGH_SYMBOLS: usize = 3;
const ENOUGH_KINDS: usize = 2;

#[derive(Clone, Copy, PartialEq)]
enum Case {
    Symbol,
    Epsilon,
    Empty,
    Union,
    Concat,
    Star,
    Shorthand,
}

type Text = fn(Lang) -> &'static str;

/// Each case, with its line of the definition and its line of the proof.
const CASES: [(Case, Text, Text); 7] = [
    (Case::Symbol, Lang::case_symbol, Lang::built_symbol),
    (Case::Epsilon, Lang::case_epsilon, Lang::built_epsilon),
    (Case::Empty, Lang::case_empty, Lang::built_empty),
    (Case::Union, Lang::case_union, Lang::built_union),
    (Case::Concat, Lang::case_concat, Lang::built_concat),
    (Case::Star, Lang::case_star, Lang::built_star),
    (Case::Shorthand, Lang::case_shorthand, Lang::built_shorthand),
];

/// A part, and a word of its language.
#[derive(Clone)]
struct Use {
    part: usize,
    word: Vec<Symbol>,
}

impl Building {
    fn within_reach(subject: &Subject, budget: Budget) -> Result<Self, Rich> {
        let building = Self::of(subject, budget)?;
        within_reach(building.result.size(), subject.lang)?;
        Ok(building)
    }

    fn cast(&self) -> [Pane; 1] {
        let whole = self.written(self.parts.len() - 1);
        [self.result.cast_as("N").titled(formal!(self.result.pen, "N(#)", whole)).playing(Role::Input)]
    }

    fn case(&self, part: usize) -> Case {
        match self.parts[part].regex.as_ref().map(Regex::syntax) {
            Some(Syntax::Symbol(_)) => Case::Symbol,
            Some(Syntax::Epsilon) => Case::Epsilon,
            Some(Syntax::Empty) => Case::Empty,
            Some(Syntax::Union(_)) => Case::Union,
            Some(Syntax::Concat(_)) => Case::Concat,
            Some(Syntax::Star(_)) => Case::Star,
            _ => Case::Shorthand,
        }
    }

    fn first_of(&self, case: Case) -> Option<usize> {
        (0..self.parts.len()).find(|&part| self.case(part) == case)
    }

    /// The six cases, and shorthand where the expression has some.
    fn cases(&self) -> impl Iterator<Item = (Case, Text, Text)> {
        CASES.into_iter().filter(|way| way.0 != Case::Shorthand || self.first_of(way.0).is_some())
    }

    fn written(&self, part: usize) -> Rich {
        self.parts[part]
            .regex
            .iter()
            .map(|regex| self.result.pen.expression(regex, IN_LINE))
            .next()
            .unwrap_or_default()
    }

    /// Shows a part alone, as it is when it has just been built.
    fn show_part(&self, beat: &mut Beat, part: usize) {
        let own = &self.parts[part];
        beat.retitle(0, formal!(self.result.pen, "N(#)", self.written(part))).light(0, |figure| {
            *figure = self.automaton_figure(part + 1).only_states(|state| own.states.contains(&state));
            figure.marks.starts = Some(vec![own.start.index()]);
            let boxed = |&child: &usize| Enclosure {
                states: self.parts[child].states.clone(),
                tone: Tone::Plain,
                name: Rich::default(),
            };
            figure.boxes.extend(own.children.iter().map(boxed));
        });
    }

    fn show_ends(&self, beat: &mut Beat, part: usize) {
        let pen = &self.result.pen;
        let own = &self.parts[part];
        self.show_part(beat, part);
        beat.here(pen.lang().part_has(
            self.written(part).toned(Tone::Found),
            pen.state(own.start),
            pen.set(&own.accepting),
        ))
        .light(0, |figure| {
            figure.boxes.clear();
            self.mark(own, figure);
        });
    }

    /// The paths of a part's own NFA, which lacks the ε-moves that larger parts add.
    fn paths(&self, part: usize, word: &[Symbol]) -> Paths {
        let joins: BTreeSet<_> = self.parts[..=part].iter().flat_map(|built| &built.joins).collect();
        Paths::allowing(self.result.nfa(), self.parts[part].start, word, |from, to| {
            joins.contains(&(from, to))
        })
    }

    fn path(&self, Use { part, word }: &Use) -> Option<Path> {
        self.paths(*part, word).to(|state| self.parts[*part].accepting.contains(&state))
    }

    /// The pieces that a part's children read of its word.
    fn pieces(&self, Use { part, word }: &Use) -> Vec<Use> {
        let children = &self.parts[*part].children;
        let count = match self.parts[*part].kind {
            PartKind::Concat => Some(children.len()),
            PartKind::Star => None,
            PartKind::Plus if !word.is_empty() => None,
            _ => {
                let mut whole = children.iter().map(|&child| Use { part: child, word: word.clone() });
                return Vec::from_iter(whole.find(|child| self.path(child).is_some()));
            }
        };
        let child = |number: usize| children[number.min(children.len() - 1)];
        let lengths = |number: usize, place: usize| {
            self.paths(child(number), &word[place..])
                .prefixes(|state| self.parts[child(number)].accepting.contains(&state))
        };
        let spans = cut(word.len(), count, lengths).unwrap_or_default().into_iter().enumerate();
        spans.map(|(number, span)| Use { part: child(number), word: word[span].to_vec() }).collect()
    }

    /// How the whole expression comes by a word, from the top down.
    fn derivation(&self, word: &[Symbol]) -> Vec<Use> {
        let whole = Use { part: self.parts.len() - 1, word: word.to_vec() };
        let mut waiting = VecDeque::from_iter(self.path(&whole).map(|_| whole));
        let mut uses = Vec::new();
        while let Some(next) = waiting.pop_front().filter(|_| uses.len() < MOST_DERIVED) {
            waiting.extend(self.pieces(&next));
            uses.push(next);
        }
        uses
    }

    fn member(&self, Use { part, word }: &Use) -> Rich {
        formal!(self.result.pen, "# ∈ L(#)", self.result.pen.word(word), self.written(*part))
    }

    fn show_use(&self, beat: &mut Beat, used: &Use) {
        let pen = &self.result.pen;
        let lang = self.result.lang();
        let (Some(path), pieces) = (self.path(used), self.pieces(used)) else { return };
        let own = self.member(used);
        self.show_part(beat, used.part);
        beat.here(if pieces.is_empty() {
            own
        } else {
            lang.so_that(lang.list(pieces.iter().map(|piece| self.member(piece))), own)
        })
        .here(path.written(pen))
        .light(0, |figure| {
            path.light(figure, Tone::Current);
            let new = path
                .moves()
                .filter(|&(from, on, to)| on.is_none() && self.parts[used.part].joins.contains(&(from, to)));
            new.for_each(|(from, _, to)| figure.edge(from.index(), to.index(), Tone::Found));
        });
    }
}

fn definition(subject: &Subject, budget: Budget) -> Argued {
    let building = Building::within_reach(subject, budget)?;
    let lang = subject.lang;
    let mut argument = Argument::definition(lang.cases_title(), &building.result.pen, building.cast());
    argument.line(lang.cases_idea());
    for (case, text, _) in building.cases() {
        argument.line_along(text(lang), building.first_of(case), lang.no_such_part(), |beat, part| {
            building.show_ends(beat, part)
        });
    }
    Ok(argument)
}

fn proof(subject: &Subject, budget: Budget) -> Argued {
    let building = Building::within_reach(subject, budget)?;
    let lang = subject.lang;
    let pen = &building.result.pen;
    let nfa = building.result.nfa();
    let merit = |word: &[Symbol]| {
        let uses = building.derivation(word);
        let repeats =
            uses.iter().any(|used| building.case(used.part) == Case::Star && building.pieces(used).len() > 1);
        (
            !uses.is_empty(),
            repeats,
            BTreeSet::from_iter(word).len().min(ENOUGH_KINDS),
            word.len().min(ENOUGH_SYMBOLS),
        )
    };
    let word = TellingWord::of(subject, pen, merit)?;
    let uses = building.derivation(&word.symbols);

    let mut argument = Argument::proof(lang.built_title(), pen, building.cast());
    argument.theorem(lang.built_theorem(), &word);
    for (case, _, text) in building.cases() {
        // Where the word does not pass through a part of this kind, any such part shows it.
        let used = uses.iter().find(|used| building.case(used.part) == case);
        argument.line_along(
            text(lang),
            building.first_of(case),
            lang.no_such_part(),
            |beat, first| match used {
                Some(used) => building.show_use(beat, used),
                None => building.show_ends(beat, first),
            },
        );
    }
    let sign = if uses.is_empty() { "∉" } else { "∈" };
    let verdict =
        formal!(pen, &format!("# {sign} L(#)"), word.written, building.written(building.parts.len() - 1));
    let conclusion = argument.line(lang.built_conclusion());
    match Path::accepting(nfa, &word.symbols) {
        Some(path) => {
            conclusion.here(lang.both_hold(path.written(pen), verdict)).light(0, |figure| path.trace(figure))
        }
        None => conclusion.here(lang.both_hold(lang.no_accepting_path(word.written.clone()), verdict)),
    };
    Ok(argument)
}
