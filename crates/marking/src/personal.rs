//! What a student is given where each gets their own. Marking draws it again from the name, so this must never change.

use crate::{Ask, Matter};
use finita_core::{Budget, Nfa, NfaBuilder, Plus, Regex, StateId, minimize};
use finita_document::{Document, examples, normalize};

/// A number for a text, by FNV-1a.
pub fn fingerprint(text: &str) -> u64 {
    text.bytes()
        .fold(0xcbf2_9ce4_8422_2325, |hash, byte| (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3))
}

/// A name without its case and its spare spaces.
pub fn plain_name(student: &str) -> String {
    normalize(student).to_lowercase().split_whitespace().collect::<Vec<_>>().join(" ")
}

struct Dice(u64);

impl Dice {
    fn below(&mut self, bound: usize) -> usize {
        self.0 = self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (self.0 >> 33) as usize % bound
    }

    /// A complete DFA over {a, b} whose states can all be reached, and fall into this many classes.
    fn dfa(&mut self, names: &[&str], classes: usize) -> Document {
        loop {
            let mut builder = NfaBuilder::default();
            let symbols = ["a", "b"].map(|symbol| builder.symbol(symbol));
            let states: Vec<StateId> =
                names.iter().map(|name| builder.state(name, self.below(3) == 0)).collect();
            for &from in &states {
                symbols.iter().for_each(|&on| builder.edge(from, Some(on), states[self.below(states.len())]));
            }
            let dfa: Nfa = builder.build(states[0]);
            if dfa.unreachable().is_empty()
                && minimize(&dfa, Budget::default()).is_ok_and(|least| least.states().len() == classes)
            {
                return Document::from_nfa(&dfa);
            }
        }
    }

    fn expression(&mut self, level: usize) -> Option<Regex> {
        const STARRED: [&str; 8] = ["a*", "b*", "(ab)*", "(ba)*", "(a|bb)*", "(b|aa)*", "(ab|b)*", "(ba|a)*"];
        const PLAIN: [&str; 8] = ["a", "b", "ab", "ba", "(a|bb)", "(b|aa)", "(ab|ba)", "(aa|bb)"];
        let first = self.below(2);
        let mut part =
            |place: usize| if (first + place).is_multiple_of(2) { STARRED } else { PLAIN }[self.below(8)];
        Regex::parse(&(0..=level).map(&mut part).collect::<String>(), Plus::Guess).ok()
    }
}

/// A student's own matter, with the word to run on it. `question` tells one question of a worksheet from another.
pub fn own_matter(ask: Ask, level: usize, question: &str, student: &str) -> (Matter, String) {
    let level = level.clamp(*examples::LEVELS.start(), *examples::LEVELS.end());
    let mut dice = Dice(fingerprint(&format!("{question}\n{}", plain_name(student))));
    let word = (0..level + 2).map(|_| ["a", "b"][dice.below(2)]).collect();
    let seed = dice.below(1 << 30) as u32;
    let matter = match ask {
        Ask::Dfa | Ask::Nfa | Ask::Expression => Matter::Nothing,
        // The first level has no ε-move.
        Ask::Closure => Matter::Automaton(examples::random(level.max(2), seed).into()),
        Ask::Words | Ask::Run | Ask::Subsets => Matter::Automaton(examples::random(level, seed).into()),
        Ask::Minimize => {
            Matter::Automaton(dice.dfa(&["A", "B", "C", "D", "E", "F", "G"][..level + 4], level + 2).into())
        }
        Ask::ToRegex => Matter::Automaton(dice.dfa(&["1", "2", "3", "4"][..level + 1], level + 1).into()),
        Ask::Product => {
            let sizes = [[2, 2], [2, 3], [3, 3]][level - 1];
            Matter::Two(
                [
                    dice.dfa(&["p", "q", "r"][..sizes[0]], sizes[0]),
                    dice.dfa(&["1", "2", "3"][..sizes[1]], sizes[1]),
                ]
                .into(),
            )
        }
        Ask::FromRegex => dice.expression(level).map_or(Matter::Nothing, Matter::Expression),
    };
    (matter, word)
}
