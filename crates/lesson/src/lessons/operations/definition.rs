//! The definitions of union, concatenation, star and reversal: the states, the start, F, and δ by cases.

use super::{Assembling, Operation, Step};
use crate::theory::{Argued, Argument, listed};
use finita_core::{StateId, Symbol};
use finita_diagram::Tone;
use finita_text::{Lang, Rich, formal};

/// An operation's general lines.
struct Lines {
    title: &'static str,
    idea: &'static str,
    states: &'static str,
    accepting: &'static str,
    /// The ε-moves out of the new start, and out of the first operand's accepting states.
    from_start: Option<&'static str>,
    from_accepting: Option<&'static str>,
    otherwise: &'static str,
}

impl Operation {
    fn definition(self, lang: Lang) -> Lines {
        match self {
            Self::Union => Lines {
                title: lang.union_title(),
                idea: lang.union_idea(),
                states: lang.union_states(),
                accepting: lang.union_final(),
                from_start: Some(lang.union_moves()),
                from_accepting: None,
                otherwise: lang.operands_kept(),
            },
            Self::Concat => Lines {
                title: lang.concat_title(),
                idea: lang.concat_idea(),
                states: lang.concat_states(),
                accepting: lang.concat_final(),
                from_start: None,
                from_accepting: Some(lang.concat_moves()),
                otherwise: lang.concat_kept(),
            },
            Self::Star => Lines {
                title: lang.star_title(),
                idea: lang.star_idea(),
                states: lang.operand_states(),
                accepting: lang.star_final(),
                from_start: Some(lang.star_moves()),
                from_accepting: Some(lang.star_again()),
                otherwise: lang.star_kept(),
            },
            Self::Reverse => Lines {
                title: lang.reverse_title(),
                idea: lang.reverse_idea(),
                states: lang.operand_states(),
                accepting: lang.reverse_final(),
                from_start: Some(lang.reverse_moves()),
                from_accepting: None,
                otherwise: lang.reverse_turned(),
            },
        }
    }
}

impl Assembling {
    pub(super) fn definition(&self) -> Argued {
        let result = &self.result;
        let lang = self.result.lang();
        let lines = self.operation.definition(lang);
        let mut argument = Argument::definition(lines.title, &result.pen, self.cast()?);
        argument.line(lines.idea);
        self.given(&mut argument);
        argument
            .line(lines.states)
            .here(result.set_called("Q", &result.all_states()))
            .light(0, |figure| figure.states(&result.all_states(), Tone::Found));
        argument
            .line(if lines.from_start.is_some() { lang.operation_start() } else { lang.concat_start() })
            .here(result.start_called("i"))
            .light(0, |figure| figure.states(&[self.whole.start], Tone::Found));
        argument
            .line(lines.accepting)
            .here(result.set_called("F", &self.whole.accepting))
            .light(0, |figure| figure.states(&self.whole.accepting, Tone::Found));
        if let Some(text) = lines.from_start {
            self.values(&mut argument, text, &[(self.whole.start, None)], "");
        }
        if let Some(text) = lines.from_accepting {
            let cells: Vec<_> = self.parts[0].accepting.iter().map(|&state| (state, None)).collect();
            self.values(&mut argument, text, &cells, lang.no_accepting_state());
        }
        let nfa = result.nfa();
        let first_cell = |states: std::ops::Range<usize>| {
            states
                .map(StateId::new)
                .find_map(|state| Some((state, Some(nfa.edges(state).find_map(|edge| edge.0)?))))
        };
        let cells: Vec<_> = self.parts.iter().filter_map(|part| first_cell(part.states.clone())).collect();
        self.values(&mut argument, lines.otherwise, &cells, "");
        Ok(argument)
    }

    /// The operands, as they are before anything is added.
    fn given(&self, argument: &mut Argument) {
        let pen = &self.result.pen;
        let lang = self.result.lang();
        let beat =
            argument.line(if self.parts.len() > 1 { lang.operands_given() } else { lang.operand_given() });
        beat.retitle(0, Rich::math(if self.parts.len() > 1 { "M1, M2" } else { "M1" }));
        beat.light(0, |figure| *figure = self.figure(Step::Operands));
        for (side, part) in self.parts.iter().enumerate() {
            let start = pen.state(part.start).toned(Tone::Current);
            let accepting = pen.set(&part.accepting).toned(Tone::Found);
            beat.here(formal!(pen, &format!("i{0} = #, F{0} = #", side + 1), start, accepting)).light(
                0,
                |figure| {
                    figure.states(&[part.start], Tone::Current);
                    figure.states(&part.accepting, Tone::Found);
                },
            );
        }
    }

    /// A line with some values of δ.
    fn values(
        &self,
        argument: &mut Argument,
        text: &str,
        cells: &[(StateId, Option<Symbol>)],
        if_none: &str,
    ) {
        let pen = &self.result.pen;
        let nfa = self.result.nfa();
        let value = |&(state, on): &(StateId, Option<Symbol>)| {
            let targets = pen.set(nfa.targets(state, on)).toned(Tone::Found);
            formal!(
                pen,
                "δ(#, #) = #",
                pen.state(state).toned(Tone::Current),
                pen.word(on.as_slice()),
                targets
            )
        };
        let values = if cells.is_empty() { if_none.into() } else { listed(pen, cells.iter().map(value)) };
        argument.line(text).here(values).light(0, |figure| {
            for &(state, on) in cells {
                figure.states(&[state], Tone::Current);
                figure.reading(state.index(), on);
                nfa.targets(state, on).iter().for_each(|&to| figure.follow(state, to));
            }
        });
    }
}
