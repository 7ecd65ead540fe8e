//! The subset construction's definition, in its three forms, and the proof that it keeps the language.

use super::all_subsets;
use crate::operand::Operand;
use crate::theory::{Argued, Argument, Beat, Induction, Merit, Path, TellingWord, Theory, listed};
use crate::{Figure, Pane, Role, Subject, closing, formula};
use finita_core::{Budget, Move, Powerset, StateId, StateSet, Subsets, Symbol, determinize};
use finita_diagram::Tone;
use finita_text::{Rich, formal};

pub(in crate::lessons) const THEORY: Theory = Theory::new(
    |subject, _| definition(subject, Sets::Reachable),
    |subject, _| proof(subject, Sets::Reachable),
);

/// The reachable sets are counted up to the first number, and drawn up to the second.
const MOST_COUNTED: usize = 10_000;
const MOST_DRAWN: usize = 16;
const NFA: usize = 0;
const DFA: usize = 1;

/// Which subsets are states.
#[derive(Clone, Copy, PartialEq)]
pub(in crate::lessons) enum Sets {
    Reachable,
    All,
    Closed,
}

struct Both {
    input: Operand,
    sets: Sets,
    /// `None` if it has too many rows.
    table: Option<Subsets>,
    /// The DFA, if it is small enough to draw, and the set of each of its states.
    dfa: Option<Operand>,
    members: Vec<StateSet>,
    /// Every state of the DFA, where they are few enough to list.
    rows: Option<Vec<StateSet>>,
}

impl Both {
    fn of(subject: &Subject, sets: Sets) -> Result<Self, Rich> {
        let input = Operand::own(subject)?.in_sets();
        let nfa = input.nfa();
        let table = determinize(nfa, Budget::states(MOST_COUNTED)).ok();
        let whole = match sets {
            Sets::Reachable => table.as_ref().map(|table| {
                let rows: Vec<StateSet> = (0..table.rows()).map(|row| table.set(row)).collect();
                ((rows.len() <= MOST_DRAWN).then(|| table.to_nfa()), rows)
            }),
            Sets::All | Sets::Closed => Powerset::new(nfa, sets == Sets::Closed).ok().map(|powerset| {
                let (dfa, row_of) = powerset.to_nfa(nfa);
                let rows: Vec<StateSet> = row_of.iter().map(|&row| powerset.sets[row].clone()).collect();
                ((rows.len() <= MOST_DRAWN).then_some(dfa), rows)
            }),
        };
        let (dfa, rows) = whole.map_or((None, None), |(dfa, rows)| (dfa, Some(rows)));
        let members = rows.clone().filter(|_| dfa.is_some()).unwrap_or_default();
        Ok(Self {
            dfa: dfa.map(|dfa| Operand::laid_out(input.pen.of(&dfa))),
            input,
            sets,
            table,
            members,
            rows,
        })
    }

    fn cast(&self) -> impl Iterator<Item = Pane> {
        [self.input.cast_as("N")]
            .into_iter()
            .chain(self.dfa.iter().map(|dfa| dfa.cast_as("D").playing(Role::Result)))
    }

    /// The DFA's state for a set, if that is drawn.
    fn state(&self, set: &[StateId]) -> Option<StateId> {
        self.members.iter().position(|members| **members == *set).map(StateId::new)
    }

    fn count(&self) -> Rich {
        let lang = self.input.lang();
        let all = all_subsets(&self.input);
        match (&self.rows, self.sets) {
            (Some(rows), _) => lang.some_of_subsets(rows.len(), all),
            (None, Sets::Reachable) => lang.many_of_subsets(MOST_COUNTED, all),
            (None, Sets::All | Sets::Closed) => lang.at_most_subsets(all),
        }
    }

    fn light_set(&self, beat: &mut Beat, set: &[StateId]) {
        beat.light(NFA, |figure| figure.states(set, Tone::Found))
            .light(DFA, |figure| figure.states(self.state(set).as_slice(), Tone::Found));
    }

    fn light_start(&self, beat: &mut Beat) {
        beat.light(NFA, |figure| *figure = closing::opening(&self.input).0);
        self.light_set(beat, &self.input.after(&[]));
    }

    fn light_move(&self, beat: &mut Beat, working: &Move) {
        beat.light(NFA, |figure| figure.whole_move(self.input.nfa(), working));
        if let Some((dfa, from)) = self.dfa.as_ref().zip(self.state(&working.from)) {
            beat.light(DFA, |figure| {
                figure.states(&[from], Tone::Current);
                figure.moves(dfa.nfa(), &[from], working.on);
            });
        }
    }

    fn light_word(&self, beat: &mut Beat, word: &[Symbol]) {
        for (pane, operand) in [Some(&self.input), self.dfa.as_ref()].into_iter().flatten().enumerate() {
            beat.light(pane, |figure| {
                *figure = Figure::of_word(&operand.drawing, operand.nfa(), operand.nfa().start(), word)
            });
        }
    }

    /// Of the first few cells, a small one that closes its set, and unites several.
    fn telling_cell(&self) -> Option<Move> {
        let nfa = self.input.nfa();
        let first_rows =
            self.table.iter().flat_map(|table| (0..table.rows().min(MOST_DRAWN)).map(|row| table.set(row)));
        let symbols: Vec<Symbol> = nfa.symbol_classes().iter().map(|class| class[0]).collect();
        let sets = [nfa.closure(&[nfa.start()])].into_iter().chain(first_rows);
        let cells = sets.flat_map(|set| symbols.iter().map(move |&on| Move::new(nfa, set.clone(), on)));
        cells.min_by_key(|cell| {
            let movers =
                cell.from.iter().filter(|&&state| !nfa.targets(state, Some(cell.on)).is_empty()).count();
            (cell.union == cell.to, std::cmp::Reverse(movers.min(2)), cell.from.len())
        })
    }
}

pub(in crate::lessons) fn definition(subject: &Subject, sets: Sets) -> Argued {
    let both = Both::of(subject, sets)?;
    let input = &both.input;
    let pen = &both.input.pen;
    let lang = subject.lang;

    let mut argument = Argument::definition(lang.subsets_title(), pen, both.cast());
    argument.line(lang.subsets_idea());
    let states = formal!(pen, "Q = #", pen.set(&input.all_states()));
    argument
        .line(lang.subsets_given())
        .here(lang.both_hold(states, input.set_called("F", &input.accepting_states())))
        .here(if pen.has_epsilon() { pen.closure_remark() } else { Rich::default() })
        .light(NFA, |figure| figure.states(&input.accepting_states(), Tone::Found));
    let states = match sets {
        Sets::Reachable => lang.subsets_reachable(),
        Sets::All => lang.subsets_all(),
        Sets::Closed => lang.subsets_closed(),
    };
    let light_rows = |figure: &mut Figure, is_lit: &dyn Fn(&StateSet) -> bool| {
        let lit = both.members.iter().enumerate().filter(|(_, set)| is_lit(set));
        lit.for_each(|(state, _)| figure.state(state, Tone::Found));
    };
    argument.line(states).here(both.count()).light(DFA, |figure| light_rows(figure, &|_| true));
    both.light_start(argument.line(lang.subsets_first()).here(formal!(
        pen,
        "q0′ = #",
        closing::opening(input).1
    )));
    argument.line_along(lang.subsets_moves(), both.telling_cell(), lang.no_symbols(), |beat, cell| {
        both.light_move(beat.here(formula::worked_cell(pen, &cell)), &cell);
    });

    let accepts = |set: &StateSet| input.nfa().any_accepting(set);
    let accepting = match &both.rows {
        Some(rows) if !rows.iter().any(accepts) => formal!(pen, "F′ = ∅"),
        Some(rows) => {
            listed(pen, rows.iter().filter(|set| accepts(set)).map(|set| pen.set(set).toned(Tone::Found)))
        }
        None => Rich::default(),
    };
    argument
        .line(lang.subsets_final())
        .here(accepting)
        .light(NFA, |figure| figure.states(&input.accepting_states(), Tone::Current))
        .light(DFA, |figure| light_rows(figure, &accepts));
    Ok(argument)
}

pub(in crate::lessons) fn proof(subject: &Subject, sets: Sets) -> Argued {
    let both = Both::of(subject, sets)?;
    let input = &both.input;
    let pen = &both.input.pen;
    let nfa = both.input.nfa();
    let lang = subject.lang;
    let merit = |word: &[Symbol]| (Merit::of(nfa, word), input.after(word).len().min(2));
    let word = TellingWord::of(subject, pen, merit)?;
    let end = input.after(&word.symbols);
    let both_give =
        |word: &Rich, set: &[StateId], tone: Tone| lang.both_give(word.clone(), pen.set(set).toned(tone));

    let mut argument = Argument::proof(lang.same_title(), pen, both.cast());
    argument.theorem(lang.same_theorem(), &word);
    argument
        .line(if sets == Sets::Closed { lang.same_is_closed_dfa() } else { lang.same_is_dfa() })
        .here(both.count());
    both.light_word(
        argument.line(lang.same_lemma()).here(both_give(&word.written, &end, Tone::Found)),
        &word.symbols,
    );
    both.light_start(argument.line(lang.same_base()).here(both_give(
        &pen.word(&[]),
        &input.after(&[]),
        Tone::Found,
    )));
    argument.line_along(
        lang.same_step(),
        Induction::along(pen, &word.symbols),
        lang.no_step_needed(),
        |beat, step| {
            let Induction { working, before, after, .. } = &step;
            let moved = formula::cell_value(pen, working);
            let reached = formal!(pen, "# = #", moved, formula::from_start(pen, after));
            both.light_move(
                beat.here(both_give(before, &working.from, Tone::Current)).here(reached),
                working,
            );
        },
    );

    let set = pen.set(&end).toned(Tone::Found);
    let Some(path) = Path::accepting(nfa, &word.symbols) else {
        for (text, reason) in [
            (lang.same_forth(), formal!(pen, "# ∩ F = ∅", set)),
            (lang.same_back(), formal!(pen, "# ∉ F′", set)),
        ] {
            both.light_set(argument.line(text).here(lang.not_this_case(reason)), &end);
        }
        return Ok(concluded(argument, input, &word));
    };
    let member = formal!(pen, "# ∈ # ∩ F", pen.state(path.end()), set);
    let accepts = formal!(pen, "# ∈ F′", set);
    both.light_set(
        argument.line(lang.same_forth()).here(lang.so_that(member.clone(), accepts.clone())),
        &end,
    );
    let back = argument.line(lang.same_back()).here(lang.so_that(accepts, member)).here(path.written(pen));
    both.light_word(back, &word.symbols);
    back.light(NFA, |figure| {
        *figure = Figure::plain(&input.drawing);
        path.trace(figure);
    });
    Ok(concluded(argument, input, &word))
}

fn concluded(mut argument: Argument, input: &Operand, word: &TellingWord) -> Argument {
    let [of_nfa, of_dfa] = ["N", "D"].map(|name| input.verdict(name, &word.symbols));
    argument.line(input.lang().same_conclusion()).here(input.lang().both_hold(of_nfa, of_dfa));
    argument
}
