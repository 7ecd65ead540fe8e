//! Hints for a wrong drawing: where a word goes astray, and then the one or two changes that mend it, if any do.

mod search;

use crate::{Design, Standing};
use finita_core::{Budget, Nfa, Run, StateId};
use finita_document::{Document, Label, Word};
use finita_text::{Lang, Pen, Rich};
pub use search::Change;
use search::Found;

/// A path is told for this many symbols.
const MOST_TRACED: usize = 12;

impl Change {
    /// The drawing with this change. `nfa` has its states, and the symbols that the change goes by.
    fn made(self, mut drawing: Document, nfa: &Nfa) -> Document {
        let label =
            |on: Option<_>| on.map_or(Label::Epsilon, |on| Label::Symbol(nfa.symbol_name(on).to_owned()));
        match self {
            Self::Accepting(state) => drawing.states[state.index()].accepting ^= true,
            Self::Start(state) => drawing.start = Some(state.index()),
            Self::Add { from, on, to } => _ = drawing.connect(from.index(), to.index(), vec![label(on)]),
            Self::Remove { from, on, to } => {
                let edges = drawing
                    .edges
                    .iter_mut()
                    .filter(|edge| (edge.from, edge.to) == (from.index(), to.index()));
                edges.for_each(|edge| edge.labels.retain(|own| *own != label(on)));
                drawing.edges.retain(|edge| !edge.labels.is_empty());
            }
            Self::Redirect { from, on, old, to } => {
                return Self::Add { from, on, to }
                    .made(Self::Remove { from, on, to: old }.made(drawing, nfa), nfa);
            }
        }
        drawing
    }

    fn kind(self, lang: Lang) -> &'static str {
        match self {
            Self::Accepting(_) => lang.mend_kind_accepting(),
            Self::Start(_) => lang.mend_kind_start(),
            Self::Add { .. } => lang.mend_kind_add(),
            Self::Remove { .. } => lang.mend_kind_remove(),
            Self::Redirect { .. } => lang.mend_kind_redirect(),
        }
    }

    fn state(self) -> StateId {
        let (Self::Accepting(state)
        | Self::Start(state)
        | Self::Add { from: state, .. }
        | Self::Remove { from: state, .. }
        | Self::Redirect { from: state, .. }) = self;
        state
    }

    fn told(self, pen: &Pen) -> Rich {
        let lang = pen.lang();
        let symbol = |on: Option<_>| pen.word(on.as_slice());
        match self {
            Self::Accepting(state) if pen.nfa().is_accepting(state) => lang.mend_reject(pen.state(state)),
            Self::Accepting(state) => lang.mend_accept(pen.state(state)),
            Self::Start(state) => lang.mend_start(pen.state(state)),
            Self::Add { from, on, to } => lang.mend_add(symbol(on), pen.state(from), pen.state(to)),
            Self::Remove { from, on, to } => lang.mend_remove(symbol(on), pen.state(from), pen.state(to)),
            Self::Redirect { from, on, old, to } => {
                lang.mend_redirect(symbol(on), pen.state(from), pen.state(to), pen.state(old))
            }
        }
    }
}

/// Where a typed word leads, symbol by symbol.
fn trace(typed: &str, pen: &Pen) -> Option<Rich> {
    let nfa = pen.nfa();
    let lang = pen.lang();
    let word = Word::read(typed, nfa)
        .ok()
        .filter(|word| word.rest.is_empty() && word.symbols.len() <= MOST_TRACED)?
        .symbols;
    let mut run = Run::new(nfa, &word);
    let mut path = pen.place(&run.active(0));
    for (read, &symbol) in word.iter().enumerate() {
        if run.active(read + 1).is_empty() {
            return Some(lang.hint_trace_stuck(pen.word(&word), path, pen.symbol(symbol)));
        }
        path = path.then(pen.arrow(Some(symbol))).then(pen.place(&run.active(read + 1)));
    }
    Some(if nfa.accepts(&word) {
        lang.hint_trace_accepts(pen.word(&word), path)
    } else {
        lang.hint_trace_rejects(pen.word(&word), path)
    })
}

impl Design {
    fn search(&self, answer: &Document, nfa: &Nfa, budget: Budget) -> Found {
        let is_mended = |changes: &[Change]| {
            let mended = changes.iter().fold(answer.clone(), |drawing, change| change.made(drawing, nfa));
            let findings = mended.to_nfa().map(|own| self.judge(&mended, &own, budget, Lang::EN).findings);
            findings.is_ok_and(|findings| findings.iter().all(|finding| finding.standing == Standing::Met))
        };
        if answer.is_generalized { Found::Unknown } else { search::repair(self, nfa, is_mended) }
    }

    /// A wrong drawing after the fewest changes that mend it, with those; `None` if no one or two were found to.
    pub fn mended(&self, answer: &Document, budget: Budget) -> Option<(Document, Vec<Change>)> {
        let nfa = self.widened(&answer.to_nfa().ok()?);
        let Found::Changes(changes) = self.search(answer, &nfa, budget) else { return None };
        Some((changes.iter().fold(answer.clone(), |drawing, change| change.made(drawing, &nfa)), changes))
    }

    /// Each tells more than the one before. A drawing that is right has none.
    pub fn hints(&self, answer: &Document, budget: Budget, lang: Lang) -> Vec<Rich> {
        let Ok(own) = answer.to_nfa() else { return vec![lang.hint_begin().into()] };
        let compared = self.judge(answer, &own, budget, lang);
        let nfa = self.widened(&own);
        if compared.findings.iter().all(|finding| finding.standing != Standing::Unmet) {
            return Vec::new();
        }
        let pen = Pen::new(&nfa, lang);
        let word = compared
            .words
            .iter()
            .flatten()
            .min_by_key(|word| word.chars().count())
            .filter(|_| !answer.is_generalized);
        let mut hints = Vec::from_iter(word.and_then(|word| trace(word, &pen)));
        match self.search(answer, &nfa, budget) {
            Found::Changes(changes) => {
                let mut states: Vec<StateId> = changes.iter().map(|change| change.state()).collect();
                states.dedup();
                let kinds = lang.list(changes.iter().map(|change| change.kind(lang).into()));
                hints.push(lang.mend_count(changes.len(), kinds));
                hints.push(lang.mend_where(states.len(), pen.states(&states)));
                let told = |count: usize| {
                    changes[..count].iter().map(|change| change.told(&pen)).fold(Rich::default(), Rich::and)
                };
                hints.extend((1..=changes.len()).map(told));
            }
            Found::Nothing => hints.push(Rich::from(lang.mend_none()).and(lang.hint_begin())),
            Found::Unknown => hints.push(lang.hint_begin().into()),
        }
        hints
    }
}
