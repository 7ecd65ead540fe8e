//! The rows of the table: one for each state, one for each group that has a claim, and two for those together.

use super::judge::{Fault, Judge, Judgement, Refutation};
use crate::formula;
use crate::frame::Explanation;
use finita_core::{Budget, Regex, StateId, Symbol, determinize};
use finita_diagram::Tone;
use finita_document::Document;
use finita_text::{Pen, Rich, math};

/// A state is described by this many words, which are looked for in a DFA of up to this size.
const WORDS: usize = 4;
const MOST_SEARCHED: usize = 2000;
/// Later states get a row only if they have a claim.
pub(super) const MOST_DESCRIBED: usize = 2000;
/// Overlaps take a search for each pair of groups.
const MOST_PAIRED: usize = 40;
/// A formula names this many groups.
const MOST_NAMED: usize = 5;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Verdict {
    Holds,
    Fails,
    /// The search stopped at its budget.
    Unknown,
}

/// One row of the table, and one step.
#[derive(Default)]
pub(super) struct Check {
    pub(super) name: Rich,
    pub(super) about: Rich,
    pub(super) states: Vec<StateId>,
    /// `None` where nothing is claimed.
    pub(super) verdict: Option<Verdict>,
    /// The word to show on the diagram.
    pub(super) word: Option<Vec<Symbol>>,
    pub(super) explanation: Explanation,
}

/// A group's name and its claim.
type Claim<'a> = (Rich, &'a Regex);

struct Checker<'a> {
    pen: &'a Pen,
    judge: Judge<'a>,
    groups: Vec<Claim<'a>>,
}

pub(super) fn checks(document: &Document, pen: &Pen, budget: Budget) -> Vec<Check> {
    let claimed = || document.groups.iter().filter_map(|group| Some((group, group.claim.as_ref()?)));
    let groups = claimed().map(|(group, claim)| (group.name.as_str().into(), claim)).collect();
    let checker = Checker { pen, judge: Judge { nfa: pen.nfa(), budget }, groups };

    let mut checks = checker.of_states(document);
    for (group, claim) in claimed() {
        let states = group.states.iter().copied().map(StateId::new).collect();
        let about = pen.expression(claim, 60);
        checks.push(
            checker.claiming(
                Check { name: group.name.as_str().into(), about, states, ..Check::default() },
                claim,
            ),
        );
    }
    if !checker.groups.is_empty() {
        checks.extend([checker.exclusion(), checker.covering()]);
    }
    checks
}

impl Checker<'_> {
    fn of_states(&self, document: &Document) -> Vec<Check> {
        let search = Budget::states(MOST_SEARCHED);
        let words = self.pen.nfa().words_reaching(WORDS, search);
        let is_exhaustive = determinize(self.pen.nfa(), search).is_ok();
        let mut checks = Vec::new();
        for (index, state) in document.states.iter().enumerate() {
            let described = || self.described(StateId::new(index), &words[index], is_exhaustive);
            match &state.claim {
                Some(claim) => checks.push(self.claiming(described(), claim)),
                None if index < MOST_DESCRIBED => checks.push(described()),
                None => {}
            }
        }
        checks
    }

    /// A state with the shortest words that lead to it. A search that was not exhaustive may have found none.
    fn described(&self, state: StateId, found: &[Vec<Symbol>], is_exhaustive: bool) -> Check {
        let pen = self.pen;
        let nfa = self.pen.nfa();
        let lang = self.pen.lang();
        let name = pen.state(state);
        let words = if found.is_empty() {
            Vec::from_iter(nfa.shortest_word(nfa.start(), |other| other == state))
        } else {
            found.to_vec()
        };
        let Some(shortest) = words.first() else {
            let explanation =
                Explanation::new([math!("L({}) = ∅", name)], lang.why_unreachable(name.clone()));
            return Check {
                name,
                about: lang.none().into(),
                states: vec![state],
                explanation,
                ..Check::default()
            };
        };
        let listed = Rich::join(words.iter().map(|word| pen.word(word)), &Rich::math(", "));
        let about = match words.len() == WORDS || !is_exhaustive {
            true if pen.is_on_screen() => listed.then(Rich::math(", …")),
            true => lang.list_open(listed),
            false => listed,
        };
        let explanation = Explanation::new(
            [formula::reaching(pen, shortest)],
            lang.claims_words(name.clone(), about.clone()),
        );
        Check { name, about, states: vec![state], verdict: None, word: Some(shortest.clone()), explanation }
    }

    fn claiming(&self, mut check: Check, claim: &Regex) -> Check {
        check.explanation.formulas = vec![math!("L({}) = {}", check.name, self.pen.expression(claim, 60))];
        let judgement = self.judge.exactness(&check.states, claim);
        self.judged(check, judgement, self.pen.lang().claim_holds())
    }

    fn claims(&self) -> Vec<&Regex> {
        self.groups.iter().map(|group| group.1).collect()
    }

    fn exclusion(&self) -> Check {
        let lang = self.pen.lang();
        let explanation = Explanation::new([Rich::math("L(G) ∩ L(H) = ∅")], "");
        let check = Check { name: lang.claims_exclusive().into(), explanation, ..Check::default() };
        if self.groups.len() > MOST_PAIRED {
            return self.undecided(check, lang.claims_many_groups(MOST_PAIRED));
        }
        self.judged(check, self.judge.exclusion(&self.claims()), lang.claims_exclude())
    }

    fn covering(&self) -> Check {
        let lang = self.pen.lang();
        let explanation = Explanation::new([math!("{} = Σ*", self.union())], "");
        let check = Check { name: lang.claims_covering().into(), explanation, ..Check::default() };
        self.judged(check, self.judge.covering(&self.claims()), lang.claims_cover())
    }

    /// L(first group) ∪ L(second group) ∪ ⋯
    fn union(&self) -> Rich {
        let most = self.pen.room(MOST_NAMED);
        let named = self.groups.iter().take(most).map(|group| math!("L({})", group.0));
        Rich::join(named.chain((self.groups.len() > most).then(|| Rich::math("⋯"))), &Rich::math(" ∪ "))
    }

    fn judged(&self, check: Check, judgement: Judgement, if_true: &str) -> Check {
        match judgement {
            Ok(None) => {
                Check { verdict: Some(Verdict::Holds), explanation: check.explanation.and(if_true), ..check }
            }
            Err(over) => self.undecided(check, self.pen.lang().over_budget(over)),
            Ok(Some(refutation)) => {
                let explanation = self.explain(&refutation);
                let can_be_read =
                    refutation.word.iter().all(|symbol| symbol.index() < self.pen.nfa().symbols().len());
                Check {
                    verdict: Some(Verdict::Fails),
                    word: can_be_read.then_some(refutation.word),
                    explanation,
                    ..check
                }
            }
        }
    }

    fn undecided(&self, check: Check, reason: Rich) -> Check {
        let explanation =
            Explanation::new(check.explanation.formulas, self.pen.lang().undecided()).and(reason);
        Check { verdict: Some(Verdict::Unknown), explanation, ..check }
    }

    fn explain(&self, Refutation { automaton, word, fault }: &Refutation) -> Explanation {
        let pen = self.pen.of(automaton);
        let lang = self.pen.lang();
        let shown = pen.word(word);
        let wrong = shown.clone().toned(Tone::Bad);
        match *fault {
            Fault::Misses => Explanation::new([formula::reaching(&pen, word)], lang.claim_misses(shown)),
            Fault::Exceeds => Explanation::new([formula::reaching(&pen, word)], lang.claim_exceeds(shown)),
            Fault::Gap => Explanation::new([math!("{} ∉ {}", wrong, self.union())], lang.claims_gap(shown)),
            Fault::Overlap(first, second) => {
                let [first, second] = [first, second].map(|group| self.groups[group].0.clone());
                let formula = math!("{} ∈ L({}) ∩ L({})", wrong, first, second);
                Explanation::new([formula], lang.claims_overlap(shown, first, second))
            }
        }
    }
}
