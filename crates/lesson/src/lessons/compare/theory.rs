//! What it is for two automata to be equivalent, and the proof that a finite search decides that.

use super::{Comparing, inclusion};
use crate::theory::{Argued, Argument, Beat, Induction, Merit, TellingWord, Theory, listed, within_reach};
use crate::{Figure, Pane, Subject, pair};
use finita_core::{Budget, OverBudget, StateId, Symbol};
use finita_diagram::Tone;
use finita_text::{Rich, formal};
use std::collections::BTreeMap;

pub(in crate::lessons) const THEORY: Theory =
    Theory { controls: pair::controls, ..Theory::new(definition, proof) };

/// The proof's search is the whole of it, which the steps cut short once they have both witnesses.
const MOST_PAIRS: usize = 5000;

type Pair = [Vec<StateId>; 2];

/// The words that the search keeps, in order, and for each pair the number of its word.
struct Kept {
    words: Vec<Vec<Symbol>>,
    numbers: BTreeMap<Pair, usize>,
}

impl Comparing {
    fn within_reach(subject: &Subject, budget: Budget) -> Result<Self, Rich> {
        let comparing = Self::of(subject, budget)?;
        comparing.operands.iter().try_for_each(|operand| within_reach(operand.size(), subject.lang))?;
        Ok(comparing)
    }

    fn cast(&self) -> [Pane; 2] {
        self.operands.each_ref().map(|operand| operand.pane(Figure::plain(&operand.drawing)))
    }

    fn pair(&self, word: &[Symbol]) -> Pair {
        self.operands.each_ref().map(|operand| operand.after(word))
    }

    /// `S(word) = (set, set)`.
    fn written(&self, word: &[Symbol], tone: Tone) -> Rich {
        let [first, second] =
            [0, 1].map(|side| self.operands[side].pen.set(&self.operands[side].after(word)));
        formal!(
            self.pen(),
            "S(#) = #",
            self.pen().word(word),
            formal!(self.pen(), "(#, #)", first, second).toned(tone)
        )
    }

    fn verdicts(&self, word: &[Symbol]) -> Rich {
        self.pen()
            .lang()
            .both_hold(self.operands[0].verdict("M1", word), self.operands[1].verdict("M2", word))
    }

    fn light_word(&self, beat: &mut Beat, word: &[Symbol]) {
        for (side, operand) in self.operands.iter().enumerate() {
            beat.light(side, |figure| {
                *figure = Figure::of_word(&operand.drawing, operand.nfa(), operand.nfa().start(), word)
            });
        }
    }

    fn kept(&self) -> Result<Kept, OverBudget> {
        let mut words = vec![Vec::new()];
        let mut numbers = BTreeMap::from([(self.pair(&[]), 0)]);
        let mut next = 0;
        while let Some(word) = words.get(next).cloned() {
            for longer in self.pen().nfa().symbols().map(|symbol| [&word[..], &[symbol]].concat()) {
                numbers.entry(self.pair(&longer)).or_insert_with(|| {
                    words.push(longer);
                    words.len() - 1
                });
            }
            if words.len() > MOST_PAIRS {
                return Err(OverBudget::States(MOST_PAIRS));
            }
            next += 1;
        }
        Ok(Kept { words, numbers })
    }

    /// A line about whether the languages are equal, with a witness if they are not.
    fn conclude(&self, argument: &mut Argument, text: &str) {
        let lang = self.pen().lang();
        let witnesses = self.search.witnesses();
        let beat = argument.line(text);
        match witnesses.iter().flatten().flatten().min_by_key(|word| (word.len(), *word)) {
            Some(word) => self.light_word(
                beat.here(lang.so_that(self.verdicts(word), formal!(self.pen(), "L(M1) ≠ L(M2)"))),
                word,
            ),
            None if witnesses.iter().all(Result::is_ok) => {
                _ = beat.here(formal!(self.pen(), "L(M1) = L(M2)"))
            }
            None => _ = beat.here(lang.undecided()),
        }
    }
}

fn definition(subject: &Subject, budget: Budget) -> Argued {
    let comparing = Comparing::within_reach(subject, budget)?;
    let lang = subject.lang;
    let mut argument = Argument::definition(lang.equal_title(), comparing.pen(), comparing.cast());
    argument.line(lang.equal_idea());
    let texts = [lang.equal_correct(), lang.equal_complete()];
    for (side, (text, witness)) in texts.into_iter().zip(comparing.search.witnesses()).enumerate() {
        let beat = argument.line(text);
        let verdict = inclusion(side, &witness);
        match &witness {
            Ok(Some(word)) => {
                comparing.light_word(beat.here(lang.so_that(comparing.verdicts(word), verdict)), word)
            }
            Ok(None) => _ = beat.here(verdict),
            Err(_) => _ = beat.here(lang.undecided()),
        }
    }
    comparing.conclude(&mut argument, lang.equal_defined());
    Ok(argument)
}

fn proof(subject: &Subject, budget: Budget) -> Argued {
    let comparing = Comparing::within_reach(subject, budget)?;
    let lang = subject.lang;
    let pen = comparing.pen();
    let Kept { words: kept, numbers } = comparing.kept().map_err(|over| lang.over_budget(over))?;
    let kept_for = |word: &[Symbol]| &kept[numbers[&comparing.pair(word)]];
    let word = TellingWord::of(subject, pen, |word| (kept_for(word) != word, Merit::of(pen.nfa(), word)))?;
    let symbols = &word.symbols;

    let mut argument = Argument::proof(lang.search_title(), pen, comparing.cast());
    argument.theorem(lang.search_theorem(), &word);
    let pair = lang.so_that(comparing.written(symbols, Tone::Found), comparing.verdicts(symbols));
    comparing.light_word(argument.line(lang.search_pair()).here(pair), symbols);
    argument.line_along(
        lang.search_next(),
        Induction::along(pen, symbols),
        lang.word_is_empty(),
        |beat, step| {
            let (before, after) = (&symbols[..step.read], &symbols[..=step.read]);
            beat.here(comparing.written(before, Tone::Current)).here(comparing.written(after, Tone::Found));
            for (side, operand) in comparing.operands.iter().enumerate() {
                let working = finita_core::Move::new(
                    operand.nfa(),
                    operand.nfa().set(operand.after(before)),
                    step.working.on,
                );
                beat.light(side, |figure| figure.whole_move(operand.nfa(), &working));
            }
        },
    );
    argument
        .line(lang.search_ends())
        .here(lang.words_kept(kept.len(), listed(pen, kept.iter().map(|word| pen.word(word)))));
    let same = formal!(pen, "S(#) = #", word.written, comparing.written(kept_for(symbols), Tone::Found));
    comparing.light_word(argument.line(lang.search_misses_nothing()).here(same), kept_for(symbols));
    comparing.conclude(&mut argument, lang.search_conclusion());
    Ok(argument)
}
