//! The definition of the product, and the proof that its pairs follow both automata.

use super::{OPERATION, Options, Pairing, Pairs};
use crate::operand::Operand;
use crate::theory::{Argued, Argument, Beat, Induction, Merit, TellingWord, Theory, within_reach};
use crate::{Figure, Pane, Role, Subject, pair};
use finita_core::{Budget, Operation, StateId, Symbol};
use finita_diagram::Tone;
use finita_text::{Lang, Rich, formal};

pub(super) const THEORY: Theory = Theory {
    controls: |subject| [pair::controls(subject), vec![OPERATION.control(subject.lang)]].concat(),
    ..Theory::new(definition, proof)
};

/// The first two panes are the factors'.
const PRODUCT: usize = 2;
/// A product of more pairs than this is shown without those that cannot be reached.
const MOST_PAIRS: usize = 16;

type Text = fn(Lang) -> &'static str;

/// Each operation, with its line of the definition and its line of the proof.
const OPERATIONS: [(Operation, Text, Text); 4] = [
    (Operation::Intersection, Lang::pairs_intersection, Lang::pairs_for_intersection),
    (Operation::Union, Lang::pairs_union, Lang::pairs_for_union),
    (Operation::Difference, Lang::pairs_difference, Lang::pairs_for_difference),
    (Operation::SymmetricDifference, Lang::pairs_symmetric, Lang::pairs_for_symmetric),
];

impl Pairing {
    fn within_reach(subject: &Subject, budget: Budget) -> Result<Self, Rich> {
        let with = |pairs| {
            Self::of(subject, Options { operation: OPERATION.read(&subject.settings), pairs }, budget)
        };
        let mut pairing = with(Pairs::Reachable)?;
        if pairing.factors[0].dfa.size().saturating_mul(pairing.factors[1].dfa.size()) <= MOST_PAIRS {
            pairing = with(Pairs::All)?;
        }
        pairing.automata().iter().try_for_each(|automaton| within_reach(automaton.size(), subject.lang))?;
        Ok(pairing)
    }

    fn automata(&self) -> [&Operand; 3] {
        [&self.factors[0].dfa, &self.factors[1].dfa, &self.result]
    }

    fn cast(&self) -> [Pane; 3] {
        let [first, second, product] = self.automata();
        [first.cast_as("M1"), second.cast_as("M2"), product.cast_as("M").playing(Role::Result)]
    }

    /// The three of every course, and the fourth if it is chosen.
    fn operations(&self) -> impl Iterator<Item = (Operation, Text, Text)> {
        OPERATIONS
            .into_iter()
            .filter(|way| way.0 != Operation::SymmetricDifference || way.0 == self.operation)
    }

    fn accepting_under(&self, operation: Operation) -> Vec<StateId> {
        let accepts = |&row: &usize| {
            let [first, second] = self.product.verdicts(row);
            operation.accepts(first, second)
        };
        (0..self.rows()).filter(accepts).map(StateId::new).collect()
    }

    fn row_after(&self, word: &[Symbol]) -> usize {
        self.result.after(word)[0].index()
    }

    /// Lights a pair and its halves, and with a symbol the edges that they take on it.
    fn light_row(&self, beat: &mut Beat, row: usize, on: Option<Symbol>) {
        let [first, second] = self.product.pairs[row];
        for (pane, (automaton, state)) in
            self.automata().into_iter().zip([first, second, StateId::new(row)]).enumerate()
        {
            beat.light(pane, |figure| {
                figure.states(&[state], if on.is_some() { Tone::Current } else { Tone::Found });
                on.into_iter().for_each(|on| figure.moves(automaton.nfa(), &[state], on));
            });
        }
    }

    fn show_move(&self, beat: &mut Beat, row: usize, on: Symbol) {
        let pen = &self.result.pen;
        let [p, q] = [0, 1].map(|side| self.factors[side].dfa.pen.state(self.product.pairs[row][side]));
        let (from, symbol) = (self.pair(row).toned(Tone::Current), pen.symbol(on));
        let term = formal!(pen, "δ′(#, #) = (δ1(#, #), δ2(#, #))", from, symbol, p, symbol, q, symbol);
        beat.here(pen.valued(term, self.result.nfa().targets(StateId::new(row), Some(on))));
        self.light_row(beat, row, Some(on));
    }

    fn show_start(&self, beat: &mut Beat) {
        self.light_row(
            beat.here(formal!(self.result.pen, "q0′ = #", self.pair(0).toned(Tone::Found))),
            0,
            None,
        );
    }
}

fn definition(subject: &Subject, budget: Budget) -> Argued {
    let pairing = Pairing::within_reach(subject, budget)?;
    let [first, second, product] = pairing.automata();
    let pen = &product.pen;
    let lang = subject.lang;

    let mut argument = Argument::definition(lang.pairs_title(), pen, pairing.cast());
    argument.line(lang.pairs_idea());
    let [own_first, own_second] = [first, second].map(Operand::accepting_states);
    argument
        .line(lang.pairs_given())
        .here(lang.both_hold(first.set_called("F1", &own_first), second.set_called("F2", &own_second)))
        .here(pairing.preparations())
        .light(0, |figure| figure.states(&own_first, Tone::Found))
        .light(1, |figure| figure.states(&own_second, Tone::Found));
    let all = Rich::math(&format!("{} × {} = {}", first.size(), second.size(), first.size() * second.size()));
    argument
        .line(lang.pairs_states())
        .here(lang.pairs_counted(all, pairing.product.reachable))
        .light(PRODUCT, |figure| {
            (0..pairing.product.reachable).for_each(|row| figure.state(row, Tone::Found))
        });
    pairing.show_start(argument.line(lang.pairs_start()));
    let symbols = pairing.worked_columns().map(|column| pairing.product.columns[column][0]);
    let telling = symbols.min_by_key(|&on| pairing.row_after(&[on]) == 0);
    argument.line_along(lang.pairs_moves(), telling, lang.no_symbols(), |beat, on| {
        pairing.show_move(beat, 0, on)
    });
    for (operation, text, _) in pairing.operations() {
        let accepting = pairing.accepting_under(operation);
        let value = product.set_called("F′", &accepting);
        let is_whole = pairing.rows() == first.size() * second.size();
        argument.line(text(lang)).here(if is_whole { value } else { lang.without_unreachable(value) }).light(
            PRODUCT,
            |figure| {
                figure.set_accepting(|state| accepting.contains(&state));
                figure.states(&accepting, Tone::Found);
            },
        );
    }
    Ok(argument)
}

fn proof(subject: &Subject, budget: Budget) -> Argued {
    let pairing = Pairing::within_reach(subject, budget)?;
    let [first, second, product] = pairing.automata();
    let pen = &product.pen;
    let lang = subject.lang;
    let word = TellingWord::of(subject, pen, |word| Merit::of(product.nfa(), word))?;
    let last = pairing.row_after(&word.symbols);
    let end = pairing.pair(last).toned(Tone::Found);

    let mut argument = Argument::proof(lang.pairing_title(), pen, pairing.cast());
    argument.theorem(lang.pairs_theorem(), &word).here(pairing.preparations());
    let lemma = argument.line(lang.pairs_lemma()).here(formal!(pen, "δ̂′(q0′, #) = #", word.written, end));
    for (pane, automaton) in pairing.automata().into_iter().enumerate() {
        let nfa = automaton.nfa();
        lemma.light(pane, |figure| {
            *figure = Figure::of_word(&automaton.drawing, nfa, nfa.start(), &word.symbols)
        });
    }
    pairing.show_start(argument.line(lang.pairs_base()));
    argument.line_along(
        lang.pairs_step(),
        Induction::along(pen, &word.symbols),
        lang.no_step_needed(),
        |beat, step| {
            pairing.show_move(beat, step.working.from[0].index(), step.working.on);
        },
    );

    let verdicts = argument.line(lang.pairs_verdicts());
    for (side, factor) in [first, second].into_iter().enumerate() {
        let state = pairing.product.pairs[last][side];
        let member = format!("# {} F{}", if factor.nfa().is_accepting(state) { "∈" } else { "∉" }, side + 1);
        let member = formal!(pen, &member, factor.pen.state(state).toned(Tone::Found));
        verdicts.here(lang.both_hold(member, factor.verdict(&format!("M{}", side + 1), &word.symbols)));
    }
    pairing.light_row(verdicts, last, None);
    for (operation, _, text) in pairing.operations() {
        let accepting = pairing.accepting_under(operation);
        let sign = if accepting.contains(&StateId::new(last)) { "∈" } else { "∉" };
        let verdict = formal!(pen, &format!("# {sign} L(M)"), word.written);
        let beat =
            argument.line(text(lang)).here(lang.so_that(formal!(pen, &format!("# {sign} F′"), end), verdict));
        pairing.light_row(
            beat.light(PRODUCT, |figure| figure.set_accepting(|state| accepting.contains(&state))),
            last,
            None,
        );
    }
    argument.line(lang.pairs_conclusion());
    Ok(argument)
}
