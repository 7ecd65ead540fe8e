//! The word that a proof is followed on: the one that is typed, or else one that has much to show.

use super::Path;
use crate::Subject;
use crate::settings::WORD;
use finita_core::{Nfa, Run, StateId, Symbol};
use finita_document::Word;
use finita_text::{Pen, Rich, formal};
use std::cmp::Reverse;
use std::collections::BTreeSet;

/// Each symbol may be a step, and cutting a word takes time cubic in its length.
const LONGEST: usize = 60;
/// This many of the shortest words are tried, with up to this many symbols.
const MOST_TRIED: usize = 260;
const LONGEST_TRIED: usize = 7;
/// A word of this many symbols shows an induction at work.
const LONG_ENOUGH: usize = 3;

pub(crate) struct TellingWord {
    pub(crate) symbols: Vec<Symbol>,
    pub(crate) written: Rich,
    introduction: Rich,
}

impl TellingWord {
    /// Unless one is typed, it is the shortest of those with the greatest `merit`.
    pub(crate) fn of<M: Ord>(
        subject: &Subject,
        pen: &Pen,
        merit: impl Fn(&[Symbol]) -> M,
    ) -> Result<Self, Rich> {
        let typed = WORD.filled(&subject.settings).map(|text| read(text, pen)).transpose()?;
        let is_typed = typed.is_some();
        let symbols = typed.unwrap_or_else(|| {
            let ranked =
                candidates(pen.nfa()).into_iter().min_by_key(|word| (Reverse(merit(word)), word.len()));
            ranked.unwrap_or_default()
        });
        let written = pen.word(&symbols);
        let value = formal!(pen, "w = #", written);
        let introduction = if is_typed { value } else { pen.lang().word_chosen(value) };
        Ok(Self { symbols, written, introduction })
    }

    pub(super) fn introduction(&self) -> Rich {
        self.introduction.clone()
    }
}

fn read(text: &str, pen: &Pen) -> Result<Vec<Symbol>, Rich> {
    let lang = pen.lang();
    let word = Word::read(text, pen.nfa()).map_err(|error| lang.error(&error))?;
    match word.rest.first() {
        Some(symbol) => Err(lang.run_foreign(Rich::math(symbol))),
        None if word.symbols.len() > LONGEST => Err(lang.limit_word(LONGEST)),
        None => Ok(word.symbols),
    }
}

/// The shortest words, with one symbol for all that act alike; and, since those may all be rejected, the shortest
/// accepted word with each of the first few after it.
fn candidates(nfa: &Nfa) -> Vec<Vec<Symbol>> {
    let symbols: Vec<Symbol> = nfa.symbol_classes().iter().map(|class| class[0]).collect();
    let mut words = vec![Vec::new()];
    let mut next = 0;
    while let Some(word) =
        words.get(next).filter(|word| word.len() < LONGEST_TRIED && words.len() < MOST_TRIED).cloned()
    {
        words.extend(symbols.iter().map(|&symbol| [&word[..], &[symbol]].concat()));
        next += 1;
    }
    words.truncate(MOST_TRIED);
    let accepted = nfa.shortest_accepted().unwrap_or_default();
    let longer: Vec<_> =
        words.iter().take(MOST_TRIED / 8).map(|more| [&accepted[..], more].concat()).collect();
    words.extend(longer.into_iter().chain([accepted.repeat(2)]).filter(|word| word.len() <= LONGEST));
    words
}

/// What most proofs want of a word, from the most wanted.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Merit {
    is_accepted: bool,
    length: usize,
    /// Whether the accepting path that is shown takes an ε-move.
    takes_epsilon: bool,
    different_sets: usize,
    has_different_symbols: bool,
}

impl Merit {
    pub(crate) fn of(nfa: &Nfa, word: &[Symbol]) -> Self {
        Self::up_to(LONG_ENOUGH, nfa, word)
    }

    /// For a proof that has more to show on a word of up to this length.
    pub(crate) fn up_to(length: usize, nfa: &Nfa, word: &[Symbol]) -> Self {
        let mut run = Run::new(nfa, word);
        let sets: BTreeSet<Vec<StateId>> = (0..=word.len()).map(|read| run.active(read).to_vec()).collect();
        let path = Path::accepting(nfa, word);
        Self {
            is_accepted: path.is_some(),
            length: word.len().min(length),
            takes_epsilon: path.is_some_and(|path| path.labels.contains(&None)),
            different_sets: sets.len().min(LONG_ENOUGH),
            has_different_symbols: word.windows(2).any(|pair| pair[0] != pair[1]),
        }
    }
}
