//! The table of a product.

use super::Form;
use super::machine::{self, Machine, Meaning, OneTable};
use finita_core::{Nfa, Operation, StateId, Symbol};
use finita_lesson::{Mistake, Spotlight, read_pairs};
use finita_text::{Lang, Pen, Rich, math};

/// What stands for the half that has not been clicked yet.
const UNCHOSEN: &str = "?";

pub struct ProductTable {
    /// Each writes about a complete DFA, and both have one alphabet.
    pens: [Pen; 2],
    operation: Operation,
    wants_every_pair: bool,
    columns: Vec<Vec<Symbol>>,
}

impl ProductTable {
    /// Of two complete DFAs over one alphabet, whose symbols act alike in these groups.
    pub fn new(
        factors: &[Nfa; 2],
        columns: Vec<Vec<Symbol>>,
        operation: Operation,
        wants_every_pair: bool,
        lang: Lang,
    ) -> Self {
        Self { pens: factors.each_ref().map(|dfa| Pen::new(dfa, lang)), operation, wants_every_pair, columns }
    }

    fn factor(&self, side: usize) -> &Nfa {
        self.pens[side].nfa()
    }

    fn every_pair(&self) -> Vec<Meaning> {
        let pairs = self.factor(0).states().flat_map(|p| self.factor(1).states().map(move |q| vec![p, q]));
        pairs.take(machine::MOST_FOLLOWED).collect()
    }

    fn rule(&self) -> &'static str {
        let lang = self.pens[0].lang();
        match self.operation {
            Operation::Intersection => lang.rule_intersection(),
            Operation::Union => lang.rule_union(),
            Operation::Difference => lang.rule_difference(),
            Operation::SymmetricDifference => lang.rule_symmetric(),
        }
    }
}

fn halves(pair: &Meaning) -> [StateId; 2] {
    [pair[0], pair[1]]
}

impl Machine for ProductTable {
    fn pen(&self) -> &Pen {
        &self.pens[0]
    }

    fn columns(&self) -> Vec<Vec<Symbol>> {
        self.columns.clone()
    }

    fn start(&self) -> Meaning {
        vec![self.factor(0).start(), self.factor(1).start()]
    }

    fn next(&self, from: &Meaning, on: Symbol) -> Meaning {
        (0..2).map(|side| self.factor(side).targets(from[side], Some(on))[0]).collect()
    }

    fn accepts(&self, pair: &Meaning) -> bool {
        self.operation.accepts(self.factor(0).is_accepting(pair[0]), self.factor(1).is_accepting(pair[1]))
    }

    fn read(&self, text: &str, expected: Option<&Meaning>) -> Result<Meaning, Rich> {
        let factors = [self.factor(0), self.factor(1)];
        let mut readings = read_pairs(text, factors);
        // Two names may stand side by side, as in `pq`.
        let joined = |(at, _): (usize, char)| {
            Some([factors[0].find_state(&text[..at])?, factors[1].find_state(&text[at..])?])
        };
        readings.extend(text.char_indices().filter_map(joined));
        let right = readings.iter().find(|pair| expected.is_some_and(|right| halves(right) == **pair));
        Ok(right.or(readings.first()).ok_or(self.pen().lang().pair_form())?.to_vec())
    }

    fn write(&self, pair: &Meaning) -> String {
        format!("({},{})", self.factor(0).name(pair[0]), self.factor(1).name(pair[1]))
    }

    fn show(&self, pair: &Meaning) -> Rich {
        math!("({},{})", self.pens[0].state(pair[0]), self.pens[1].state(pair[1]))
    }

    fn wanted(&self) -> Vec<Meaning> {
        if self.wants_every_pair { self.every_pair() } else { Vec::new() }
    }

    fn strays(&self) -> Vec<Meaning> {
        self.every_pair()
    }

    fn spotlight(&self, from: &Meaning, mistake: Option<Mistake>) -> Spotlight {
        Spotlight { from: halves(from).map(|state| vec![state]), mistake, takes_clicks: false }
    }

    fn explain_cell(&self, from: &Meaning, on: Symbol, given: Option<&Meaning>) -> (Rich, Option<Mistake>) {
        let mistake = given.and_then(|given| Mistake::in_pair(&self.pens, halves(from), on, halves(given)));
        (self.pen().lang().product_row().into(), mistake)
    }

    fn start_rule(&self) -> &'static str {
        self.pen().lang().product_begin()
    }

    fn explain_accepting(&self, pair: &Meaning) -> (Rich, Rich) {
        let half = |side: usize| super::minimal::acceptance(&self.pens[side], pair[side]);
        (self.rule().into(), Rich::from(self.rule()).and(half(0)).and(half(1)))
    }
}

impl OneTable for ProductTable {
    fn form(&self) -> Form {
        let lang = self.pen().lang();
        let possible = self.factor(0).states().len() * self.factor(1).states().len();
        let guide = if self.wants_every_pair { lang.guide_every_pair() } else { lang.guide_product() };
        machine::form(self, lang.table_yours(), guide, possible)
    }

    fn after_click(&self, figure: usize, state: usize, typed: &str) -> Option<String> {
        let clicked = self.pens.get(figure)?.nfa().states().nth(state)?;
        let inside =
            typed.trim().strip_prefix('(').and_then(|rest| rest.strip_suffix(')')).unwrap_or_default();
        let mut names = match Machine::read(self, typed, None) {
            Ok(pair) => [0, 1].map(|side| self.factor(side).name(pair[side])),
            Err(_) => {
                [inside.strip_suffix(",?").unwrap_or(UNCHOSEN), inside.strip_prefix("?,").unwrap_or(UNCHOSEN)]
            }
        };
        names[figure] = self.factor(figure).name(clicked);
        Some(format!("({})", names.join(",")))
    }
}
