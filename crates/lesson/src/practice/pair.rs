//! Where a pair of states goes in a product.

use super::names::{find, pairs, plain_names};
use super::question::{Form, Mistake, Question, Task};
use crate::pair::side_name;
use finita_core::{StateId, Symbol};
use finita_diagram::Tone;
use finita_document::fa;
use finita_text::{Pen, Rich, math};

/// What stands for the half that has not been clicked yet.
const UNCHOSEN: &str = "?";

struct PairMove {
    /// Each writes about a complete DFA.
    pens: [Pen; 2],
    from: [StateId; 2],
    on: Symbol,
}

impl Question {
    pub(crate) fn pair(pens: [&Pen; 2], from: [StateId; 2], on: Symbol) -> Self {
        let task = PairMove { pens: pens.map(Pen::clone), from, on };
        let pair = task.written(from).toned(Tone::Current);
        let symbol = pens[0].symbol(on);
        let formula = math!("δ′({}, {}) = ?", pair, symbol);
        Self::new(pens[0].lang().ask_pair(pair, symbol), formula, task)
    }
}

impl Mistake {
    /// What is wrong with `given` as the pair that `from` goes to. Each pen writes about a complete DFA.
    pub fn in_pair(pens: &[Pen; 2], from: [StateId; 2], on: Symbol, given: [StateId; 2]) -> Option<Self> {
        let task = PairMove { pens: pens.clone(), from, on };
        (0..2).find(|&side| given[side] != task.right()[side]).map(|side| task.mistake(side, given[side]))
    }
}

impl PairMove {
    fn written(&self, [p, q]: [StateId; 2]) -> Rich {
        math!("({},{})", self.pens[0].state(p), self.pens[1].state(q))
    }

    fn right(&self) -> [StateId; 2] {
        [0, 1].map(|side| self.pens[side].nfa().targets(self.from[side], Some(self.on))[0])
    }

    /// Each half of a typed pair, or why it is no state.
    fn halves(&self, typed: &str) -> Result<[Result<StateId, Rich>; 2], Rich> {
        let lang = self.pens[0].lang();
        let readings = pairs(typed, self.pens.each_ref().map(Pen::nfa));
        if let Some(pair) = readings.iter().find(|&&pair| pair == self.right()).or(readings.first()) {
            return Ok(pair.map(Ok));
        }
        match &plain_names(typed, lang)?[..] {
            [first, second] => Ok([find(first, &self.pens[0]), find(second, &self.pens[1])]),
            _ => Err(lang.pair_form().into()),
        }
    }

    fn half(&self, side: usize, typed: &str) -> Option<StateId> {
        self.halves(typed).ok()?.into_iter().nth(side)?.ok()
    }

    fn mistake(&self, side: usize, given: StateId) -> Mistake {
        let pen = &self.pens[side];
        let from = self.from[side];
        let text =
            pen.lang().pair_wrong(side_name(side), pen.symbol(self.on), pen.state(from), pen.state(given));
        Mistake {
            figure: side,
            missed_edges: vec![(from, self.right()[side])],
            ..Mistake::about([given], text)
        }
    }
}

impl Task for PairMove {
    fn form(&self) -> Form {
        Form::States
    }

    fn check(&self, typed: &str) -> Result<(), Mistake> {
        for (side, half) in self.halves(typed).map_err(Mistake::slip)?.into_iter().enumerate() {
            let given = half.map_err(Mistake::slip)?;
            if given != self.right()[side] {
                return Err(self.mistake(side, given));
            }
        }
        Ok(())
    }

    fn hints(&self) -> Vec<Rich> {
        let lang = self.pens[0].lang();
        let right = self.right();
        vec![
            lang.product_row().into(),
            lang.hint_first_half(self.pens[0].state(right[0])),
            lang.hint_answer(self.written(right)),
        ]
    }

    fn asked(&self, figure: usize) -> Vec<StateId> {
        Vec::from_iter(self.from.get(figure).copied())
    }

    fn chosen(&self, figure: usize, typed: &str) -> Vec<StateId> {
        Vec::from_iter(self.half(figure, typed))
    }

    fn clicked(&self, figure: usize, state: usize, typed: &str) -> Option<String> {
        let clicked = self.pens.get(figure)?.nfa().states().nth(state)?;
        let name = |side: usize| {
            let half = if side == figure { Some(clicked) } else { self.half(side, typed) };
            half.map_or(UNCHOSEN, |state| self.pens[side].nfa().name(state))
        };
        Some(fa::write_names([name(0), name(1)]))
    }
}
