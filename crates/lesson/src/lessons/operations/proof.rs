//! The proofs for union, concatenation, star and reversal. An accepting path splits at the new ε-edges into accepting
//! paths of the parts, and such paths join into one.

use super::{Assembling, Operation};
use crate::Subject;
use crate::theory::{Argued, Argument, Beat, Path, Paths, TellingWord, cut};
use finita_core::{Budget, Comparison, StateId, Symbol};
use finita_diagram::Tone;
use finita_text::{Lang, Rich, formal};

/// A word with this many pieces, and this many symbols, shows enough.
const ENOUGH_PIECES: usize = 2;
const ENOUGH_SYMBOLS: usize = 4;
/// The line that joins pieces names this many.
const MOST_NAMED: usize = 6;

impl Operation {
    /// The title, and the lines of the theorem, the path, its splitting and the joining.
    fn proof(self, lang: Lang) -> [&'static str; 5] {
        match self {
            Self::Union => [
                lang.united_title(),
                lang.union_theorem(),
                lang.union_path(),
                lang.union_split(),
                lang.union_joined(),
            ],
            Self::Concat => [
                lang.concatenated_title(),
                lang.concat_theorem(),
                lang.concat_path(),
                lang.concat_split(),
                lang.concat_joined(),
            ],
            Self::Star => [
                lang.starred_title(),
                lang.star_theorem(),
                lang.star_path(),
                lang.star_split(),
                lang.star_joined(),
            ],
            Self::Reverse => [
                lang.reversed_title(),
                lang.reverse_theorem(),
                lang.reverse_path(),
                lang.reverse_split(),
                lang.reverse_joined(),
            ],
        }
    }
}

/// An accepting path of one operand, as it lies in the result.
struct Piece {
    side: usize,
    path: Path,
}

impl Assembling {
    pub(super) fn proof(&self, subject: &Subject, budget: Budget) -> Argued {
        let pen = &self.result.pen;
        let lang = self.result.lang();
        let [title, theorem, a_path, splits, joins] = self.operation.proof(lang);
        let mut argument = Argument::proof(title, pen, self.cast()?);
        let word = TellingWord::of(subject, pen, |word| self.merit(word))?;
        let path = self.accepting_path(&word.symbols);
        let no_path = lang.no_accepting_path(word.written.clone());

        argument.theorem(theorem, &word);
        argument.line_along(a_path, &path, no_path.clone(), |beat, path| {
            beat.here(path.written(pen)).light(0, |figure| self.light_whole(figure, path));
        });
        let pieces = path.iter().flat_map(|path| self.split(path));
        let no_piece = if path.is_some() { lang.no_pieces().into() } else { no_path };
        argument.line_along(splits, pieces, no_piece, |beat, piece| self.show_piece(beat, &piece));
        let outside = lang.not_this_case(formal!(pen, "# ∉ #", word.written, self.wording.language));
        argument.line_along(joins, self.pieces_of(&word.symbols), outside, |beat, pieces| {
            self.show_joined(beat, &pieces)
        });
        argument.line(lang.operation_conclusion()).here(self.result.verdict("M", &word.symbols));
        if self.operation == Operation::Star {
            self.why_new_start(&mut argument, budget);
        }
        Ok(argument)
    }

    /// Of a star's, one that begins again as often as any does.
    fn accepting_path(&self, word: &[Symbol]) -> Option<Path> {
        let shortest = Path::accepting(self.result.nfa(), word)?;
        if self.operation == Operation::Star {
            self.joined_path(&self.pieces_of(word)?)
        } else {
            Some(shortest)
        }
    }

    fn joined_path(&self, pieces: &[Piece]) -> Option<Path> {
        let new_start = (self.operation != Operation::Concat).then(|| Path::at(self.whole.start));
        let paths = new_start.into_iter().chain(pieces.iter().map(|piece| piece.path.clone()));
        paths.reduce(|so_far, next| so_far.bridged(&next))
    }

    fn merit(&self, word: &[Symbol]) -> Option<(usize, bool, usize)> {
        let pieces = self.split(&self.accepting_path(word)?);
        let with_symbols = pieces.iter().filter(|piece| !piece.path.word().is_empty()).count();
        let shows_direction = word.iter().ne(word.iter().rev());
        Some((with_symbols.min(ENOUGH_PIECES), shows_direction, word.len().min(ENOUGH_SYMBOLS)))
    }

    fn is_new_edge(&self, from: StateId, on: Option<Symbol>, to: StateId) -> bool {
        on.is_none() && self.whole.joins.contains(&(from, to)) && !self.was_there((from, to))
    }

    fn split(&self, path: &Path) -> Vec<Piece> {
        let parts = path.split(|from, on, to| self.is_new_edge(from, on, to));
        let piece = |path: Path| {
            Some(Piece {
                side: self.parts.iter().position(|part| part.states.contains(&path.start().index()))?,
                path,
            })
        };
        parts.into_iter().filter_map(piece).collect()
    }

    /// An accepting path that one operand has for a word by itself. That of a reversal reads it backwards.
    fn piece(&self, side: usize, word: &[Symbol]) -> Option<Piece> {
        let mut word = word.to_vec();
        if self.operation == Operation::Reverse {
            word.reverse();
        }
        let mut path = Path::accepting(self.operands[side].nfa(), &word)?;
        path.states
            .iter_mut()
            .for_each(|state| *state = StateId::new(self.parts[side].states.start + state.index()));
        Some(Piece { side, path: if self.operation == Operation::Reverse { path.reversed() } else { path } })
    }

    /// Pieces that make a word, found from the operands alone.
    fn pieces_of(&self, word: &[Symbol]) -> Option<Vec<Piece>> {
        let count = match self.operation {
            Operation::Union | Operation::Reverse => {
                return (0..self.parts.len())
                    .rev()
                    .find_map(|side| self.piece(side, word))
                    .map(|piece| vec![piece]);
            }
            Operation::Concat => Some(2),
            Operation::Star => None,
        };
        let side = |number: usize| number.min(self.parts.len() - 1);
        let lengths = |number: usize, place: usize| {
            let nfa = self.operands[side(number)].nfa();
            Paths::from_start(nfa, &word[place..]).prefixes(|state| nfa.is_accepting(state))
        };
        let spans = cut(word.len(), count, lengths)?.into_iter().enumerate();
        spans.map(|(number, span)| self.piece(side(number), &word[span])).collect()
    }

    /// A piece as its operand has it.
    fn own(&self, piece: &Piece) -> Path {
        if self.operation == Operation::Reverse { piece.path.clone().reversed() } else { piece.path.clone() }
    }

    fn member(&self, piece: &Piece) -> Rich {
        let pen = &self.result.pen;
        formal!(pen, &format!("# ∈ L(M{})", piece.side + 1), pen.word(&self.own(piece).word()))
    }

    /// The old edges of a path as where we are, and the new ones as found.
    fn light_whole(&self, figure: &mut crate::Figure, path: &Path) {
        path.light(figure, Tone::Current);
        for (from, _, to) in path.moves().filter(|&(from, on, to)| self.is_new_edge(from, on, to)) {
            figure.edge(from.index(), to.index(), Tone::Found);
        }
    }

    fn show_piece(&self, beat: &mut Beat, piece: &Piece) {
        let path = self.own(piece).written(&self.result.pen).toned(Tone::Current);
        beat.here(self.result.lang().so_that(path, self.member(piece)))
            .light(0, |figure| piece.path.light(figure, Tone::Current));
    }

    fn show_joined(&self, beat: &mut Beat, pieces: &[Piece]) {
        let pen = &self.result.pen;
        let lang = self.result.lang();
        let Some(whole) = self.joined_path(pieces) else { return };
        let members = lang.list(pieces.iter().take(MOST_NAMED).map(|piece| self.member(piece)));
        let reads = lang.path_reads(whole.written(pen), pen.word(&whole.word()));
        beat.here(if pieces.is_empty() { reads } else { lang.so_that(members, reads) })
            .light(0, |figure| self.light_whole(figure, &whole));
    }

    /// The word that would wrongly be accepted if the old start accepted, should there be one.
    fn why_new_start(&self, argument: &mut Argument, budget: Budget) {
        let pen = &self.result.pen;
        let nfa = self.result.nfa();
        let lang = self.result.lang();
        let old_start = self.parts[0].start;
        let shortcut = nfa.accepting(|state| nfa.is_accepting(state) || state == old_start);
        let [too_much, _] = Comparison::new(&shortcut, nfa, budget).witnesses();
        let otherwise = if too_much.is_ok() { lang.star_shortcut_harmless() } else { lang.undecided() };
        let back = too_much
            .ok()
            .flatten()
            .and_then(|word| Paths::from_state(nfa, old_start, &word).to(|state| state == old_start));
        argument.line_along(lang.star_why_new(), back, otherwise, |beat, path| {
            let word = pen.word(&path.word());
            let verdict = formal!(pen, "# ∉ #", word, self.wording.language);
            beat.here(lang.star_shortcut_fails(path.written(pen).toned(Tone::Found), word, verdict))
                .light(0, |figure| path.trace(figure));
        });
    }
}
