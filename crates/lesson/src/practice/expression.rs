//! The new label of an edge, once a state is eliminated. Any expression for the same language is right.

use super::question::{Form, Mistake, Question, Task};
use finita_core::{Assembly, Budget, Comparison, Nfa, Regex, Rerouting, Spelling, StateId, Symbol};
use finita_text::{Extent, Pen, Rich, Typed};

pub(crate) struct NewLabel {
    pub(crate) pen: Pen,
    pub(crate) change: Rerouting,
    /// The rule with its real parts.
    pub(crate) unsimplified: Rich,
    pub(crate) budget: Budget,
}

impl NewLabel {
    pub(crate) fn asked_as(self, prompt: Rich, formula: Rich) -> Question {
        Question::new(prompt, formula, self)
    }

    fn answer(&self) -> Rich {
        self.pen.clone().to_extent(Extent::Whole).expression(&self.change.result, 0)
    }

    fn alphabet(&self) -> Vec<String> {
        let nfa = self.pen.nfa();
        nfa.symbols().map(|symbol| nfa.symbol_name(symbol).to_owned()).collect()
    }

    fn automaton(&self, regex: &Regex) -> Result<Nfa, Mistake> {
        let assembly = Assembly::from_regex(regex, &self.alphabet(), self.budget);
        Ok(assembly.map_err(|over| Mistake::slip(self.pen.lang().over_budget(over)))?.nfa)
    }

    /// Which kind of path reads a word that the answer misses.
    fn lacking(&self, word: &[Symbol]) -> Result<Rich, Mistake> {
        let lang = self.pen.lang();
        let shown = self.pen.word(word);
        let [direct, into, _, out_of] = &self.change.parts;
        Ok(if self.automaton(direct)?.accepts(word) {
            lang.edge_lacks_direct(shown)
        } else if self.automaton(&Regex::concat([into.clone(), out_of.clone()]))?.accepts(word) {
            lang.edge_lacks_through(shown)
        } else {
            lang.edge_lacks_loop(shown)
        })
    }
}

impl Task for NewLabel {
    fn form(&self) -> Form {
        Form::Expression
    }

    fn check(&self, typed: &str) -> Result<(), Mistake> {
        // The answer that is shown may be too long to read, or too hard to compare.
        if typed.trim() == self.answer().to_string() {
            return Ok(());
        }
        let lang = self.pen.lang();
        let Typed { regex, doubt, .. } =
            lang.read_expression(typed, &Spelling::default().within(&self.alphabet()));
        let given = regex.map_err(Mistake::slip)?;
        let comparison =
            Comparison::new(&self.automaton(&given)?, &self.automaton(&self.change.result)?, self.budget);
        let text = match comparison.witnesses() {
            [Ok(None), Ok(None)] => return Ok(()),
            [Ok(Some(extra)), _] => lang.edge_extra(self.pen.of(comparison.alphabet()).word(&extra)),
            [_, Ok(Some(missing))] => self.lacking(&missing)?,
            [Err(over), _] | [_, Err(over)] => {
                return Err(Mistake::slip(Rich::from(lang.undecided()).and(lang.over_budget(over))));
            }
        };
        let (from, to) = self.change.edge;
        Err(Mistake::about([from, to].map(StateId::new), text.and(doubt.unwrap_or_default())))
    }

    fn hints(&self) -> Vec<Rich> {
        let lang = self.pen.lang();
        vec![
            lang.hint_edge().into(),
            lang.hint_edge_parts(self.unsimplified.clone()),
            lang.hint_answer(self.answer()),
        ]
    }
}
