//! A question whose answer is an automaton or an expression, which is right if its language is.

use crate::WordList;
use crate::check::{Finding, Replay, Standing};
use finita_core::{Budget, Comparison, Kind, Nfa, NfaBuilder, Symbol, minimize};
use finita_document::{Document, Exercise, label};
use finita_text::{Lang, Pen, Rich};

/// What kind of answer is wanted.
#[derive(Clone, Copy, PartialEq)]
pub enum Shape {
    Dfa,
    Nfa,
    Expression,
    /// Any drawing, a GNFA too.
    Drawing,
}

#[derive(Clone)]
pub enum Key {
    /// As its minimal complete DFA.
    Language(Nfa),
    Words(WordList),
}

#[derive(Clone, Copy, Default, PartialEq)]
pub struct Conditions {
    pub is_total: bool,
    pub is_minimal: bool,
    pub most_states: Option<usize>,
}

#[derive(Clone)]
pub struct Design {
    pub shape: Shape,
    /// `None` in a students' copy that cannot be checked.
    pub key: Option<Key>,
    pub alphabet: Vec<String>,
    pub conditions: Conditions,
}

/// An automaton with no edge, over an alphabet.
pub(crate) fn over_symbols(symbols: &[String]) -> Nfa {
    let mut builder = NfaBuilder::default();
    symbols.iter().for_each(|symbol| _ = builder.symbol(symbol));
    let start = builder.state("", false);
    builder.build(start)
}

/// What a language is found to be, beside a key.
#[derive(Default)]
pub(crate) struct Compared {
    pub(crate) findings: Vec<Finding>,
    /// As they are typed: a shortest word that is wrongly accepted, and one that is wrongly rejected.
    pub(crate) words: [Option<String>; 2],
}

impl Design {
    pub fn of_exercise(exercise: &Exercise) -> Self {
        Self {
            shape: if exercise.must_be_dfa { Shape::Dfa } else { Shape::Drawing },
            key: Some(Key::Language(exercise.key())),
            alphabet: exercise.alphabet().to_vec(),
            conditions: Conditions { most_states: exercise.most_states, ..Conditions::default() },
        }
    }

    /// The alphabet and the conditions, in words.
    pub fn terms(&self, lang: Lang) -> Rich {
        let symbols = label::show(self.alphabet.iter().map(|symbol| Some(symbol.as_str())));
        let Conditions { is_total, is_minimal, most_states } = self.conditions;
        let parts = [
            (!symbols.is_empty() || self.key.is_some())
                .then(|| Rich::math(&format!("Σ = {{{}}}", symbols.join(", ")))),
            (self.shape == Shape::Dfa).then(|| lang.must_be_dfa().into()),
            is_total.then(|| lang.must_be_total().into()),
            is_minimal.then(|| lang.must_be_minimal().into()),
            most_states.map(|most| lang.at_most_states(most)),
        ];
        Rich::join(parts.into_iter().flatten(), &" · ".into())
    }

    /// The same automaton over the question's symbols, and then its own.
    pub(crate) fn widened(&self, nfa: &Nfa) -> Nfa {
        nfa.over(&over_symbols(&self.alphabet), nfa)
    }

    /// The conditions that a drawing breaks. They need no key.
    pub(crate) fn broken_conditions(
        &self,
        answer: &Document,
        nfa: &Nfa,
        budget: Budget,
        lang: Lang,
    ) -> Vec<Rich> {
        let nfa = self.widened(nfa);
        let mut broken = Vec::new();
        let pen = Pen::new(&nfa, lang);
        match self.shape {
            Shape::Dfa if answer.is_generalized => {
                broken.push(Rich::from(lang.not_a_dfa()).and(lang.why_gnfa()))
            }
            Shape::Dfa if !pen.is_deterministic() => {
                broken.push(Rich::from(lang.not_a_dfa()).and(pen.kind().1))
            }
            Shape::Nfa if answer.is_generalized => {
                broken.push(Rich::from(lang.not_an_nfa()).and(lang.why_gnfa()))
            }
            _ => {}
        }
        if let (true, Kind::IncompleteDfa(state, symbol)) = (self.conditions.is_total, nfa.kind()) {
            broken.push(lang.not_total(pen.state(state), pen.symbol(symbol)));
        }
        if self.conditions.is_minimal && pen.is_deterministic() {
            // A trap state may be drawn or left out.
            let live = |dfa: &Nfa| dfa.states().len() - dfa.dead().len();
            let is_least = |least: Nfa| live(&least) == live(&nfa) && nfa.dead().len() <= least.dead().len();
            if !minimize(&nfa, budget).is_ok_and(is_least) {
                broken.push(lang.not_minimal().into());
            }
        }
        if let Some(most) = self.conditions.most_states.filter(|&most| answer.states.len() > most) {
            broken.push(lang.too_many_states(answer.states.len(), most));
        }
        broken
    }

    pub(crate) fn compare(&self, nfa: &Nfa, budget: Budget, lang: Lang) -> Compared {
        match &self.key {
            None => Compared::default(),
            Some(Key::Words(list)) => against_list(list, nfa, lang),
            Some(Key::Language(key)) => against_language(key, nfa, budget, lang),
        }
    }

    /// The verdicts on a drawing's language, and any conditions that it breaks. What is wrong comes first.
    pub(crate) fn judge(&self, answer: &Document, nfa: &Nfa, budget: Budget, lang: Lang) -> Compared {
        let mut compared = self.compare(nfa, budget, lang);
        compared
            .findings
            .extend(self.broken_conditions(answer, nfa, budget, lang).into_iter().map(Finding::unmet));
        compared.findings.sort_by_key(|finding| finding.standing);
        compared
    }
}

fn against_list(list: &WordList, nfa: &Nfa, lang: Lang) -> Compared {
    let words =
        list.failures(nfa).map(|word| word.map(|word| if word.is_empty() { "ε" } else { word }.to_owned()));
    let failed = |word: &String, text: fn(Lang, Rich) -> Rich| Finding {
        replay: Some(Replay { label: lang.replay(Rich::math(word)), word: word.clone() }),
        ..Finding::unmet(text(lang, Rich::math(word)))
    };
    let too_much = words[0].iter().map(|word| failed(word, Lang::not_correct));
    let mut findings: Vec<Finding> =
        too_much.chain(words[1].iter().map(|word| failed(word, Lang::not_complete))).collect();
    if findings.is_empty() {
        findings.push(Finding {
            standing: Standing::Met,
            text: lang.passes_list(list.words().count()),
            replay: None,
        });
    }
    Compared { findings, words }
}

fn against_language(key: &Nfa, nfa: &Nfa, budget: Budget, lang: Lang) -> Compared {
    let comparison = Comparison::new(nfa, key, budget);
    let pen = Pen::new(comparison.alphabet(), lang);
    let witnesses = comparison.witnesses();
    let words = witnesses.clone().map(|witness| witness.ok().flatten());
    let verdicts =
        pen.verdicts(witnesses).into_iter().map(|(text, witness)| Finding::of(text, &witness, &pen));
    let findings = verdicts
        .chain(insight(key, nfa, &words, budget, lang).map(|text| Finding::unmet(text.into())))
        .collect();
    Compared { findings, words: words.map(|word| word.map(|word| pen.typed(&word))) }
}

/// The same language, but for the empty word, which it accepts or not as it is told.
fn with_empty_word(dfa: &Nfa, accepts: bool) -> Nfa {
    let mut builder = NfaBuilder::default();
    let symbols: Vec<Symbol> = dfa.symbols().map(|symbol| builder.symbol(dfa.symbol_name(symbol))).collect();
    dfa.states().for_each(|state| _ = builder.state(dfa.name(state), dfa.is_accepting(state)));
    let start = builder.state("", accepts);
    for (from, like) in dfa.states().map(|state| (state, state)).chain([(start, dfa.start())]) {
        dfa.edges(like).for_each(|(on, to)| builder.edge(from, on.map(|on| symbols[on.index()]), to));
    }
    builder.build(start)
}

/// What a wrong language is as a whole, where that can be said. Each such language is wrong on the empty word.
fn insight(
    key: &Nfa,
    nfa: &Nfa,
    words: &[Option<Vec<Symbol>>; 2],
    budget: Budget,
    lang: Lang,
) -> Option<&'static str> {
    words.iter().flatten().find(|word| word.is_empty())?;
    let is_like = |other: &Nfa| Comparison::new(nfa, other, budget).witnesses() == [Ok(None), Ok(None)];
    if is_like(&with_empty_word(key, !key.is_accepting(key.start()))) {
        return Some(lang.only_empty_word());
    }
    is_like(&key.accepting(|state| !key.is_accepting(state))).then(|| lang.is_complement())
}
