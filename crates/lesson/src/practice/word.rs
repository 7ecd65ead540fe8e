//! A word that tells two states of a complete DFA apart, or that there is none. Both are asked in the same words.

use super::question::{Form, Mistake, Question, Task};
use finita_core::{StateId, Symbol, signs::MAYBE_EPSILON};
use finita_diagram::Tone;
use finita_document::Word;
use finita_text::{Extent, Pen, Rich, math};

struct TellingApart {
    pen: Pen,
    pair: [StateId; 2],
    /// One word that does it, if any does.
    shortest: Option<Vec<Symbol>>,
}

impl Question {
    pub(crate) fn distinguishing(pen: &Pen, pair: [StateId; 2], shortest: Option<&[Symbol]>) -> Self {
        let [p, q] = pair.map(|state| pen.state(state).toned(Tone::Current));
        let formula = math!("{}, {}", p, q);
        Self::new(
            pen.lang().ask_word(p, q),
            formula,
            TellingApart { pen: pen.clone(), pair, shortest: shortest.map(<[_]>::to_vec) },
        )
    }
}

impl TellingApart {
    fn answer(&self) -> Rich {
        let pen = self.pen.clone().to_extent(Extent::Whole);
        self.shortest.as_ref().map_or_else(|| Rich::math(Question::NO_WORD), |word| pen.word(word))
    }
}

impl Task for TellingApart {
    fn form(&self) -> Form {
        Form::Word
    }

    fn check(&self, typed: &str) -> Result<(), Mistake> {
        // A few symbols are not shown as they are typed: a space is ␣.
        if typed.trim() == self.answer().to_string() {
            return Ok(());
        }
        let pen = &self.pen;
        let nfa = self.pen.nfa();
        let lang = self.pen.lang();
        if typed.trim() == Question::NO_WORD {
            return Err(Mistake::told(lang.word_exists().into()));
        }
        let mut word = Word::read(typed, nfa).map_err(|error| Mistake::slip(lang.cause(&error)))?;
        if !word.rest.is_empty()
            && (MAYBE_EPSILON.contains(&typed.trim()) || ["e", "E", "\"\""].contains(&typed.trim()))
        {
            word = Word::default();
        }
        if let Some(symbol) = word.rest.first() {
            return Err(Mistake::slip(lang.run_foreign(Rich::math(symbol))));
        }
        let ends = self
            .pair
            .map(|state| word.symbols.iter().fold(state, |state, &on| nfa.targets(state, Some(on))[0]));
        let [first, second] = ends.map(|state| pen.state(state));
        match ends.map(|state| nfa.is_accepting(state)) {
            [true, true] => {
                Err(Mistake::about(ends, lang.word_both_accept(pen.word(&word.symbols), first, second)))
            }
            [false, false] => {
                Err(Mistake::about(ends, lang.word_neither_accepts(pen.word(&word.symbols), first, second)))
            }
            _ => Ok(()),
        }
    }

    fn hints(&self) -> Vec<Rich> {
        let lang = self.pen.lang();
        let closer = self
            .shortest
            .as_ref()
            .map_or_else(|| lang.stay_alike().into(), |word| lang.hint_length(word.len()));
        vec![lang.hint_apart().into(), closer, lang.hint_answer(self.answer())]
    }

    fn is_aside(&self) -> bool {
        self.shortest.is_none()
    }

    /// The table has no row for the first state, and its first column holds the names.
    fn cell(&self) -> Option<(usize, usize)> {
        let [first, second] = self.pair.map(StateId::index);
        Some((first.max(second) - 1, first.min(second) + 1))
    }

    fn asked(&self, _: usize) -> Vec<StateId> {
        self.pair.to_vec()
    }
}
