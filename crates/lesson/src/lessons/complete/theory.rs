//! The definition of completing, and the proof that it keeps the language.
//!
//! Each is a list of lines. A line is a general statement, with what it says `here` and what that lights.

use super::Completing;
use crate::theory::{Argued, Argument, Merit, Path, Paths, TellingWord, Theory, listed};
use crate::{Pane, Role, Subject};
use finita_core::{Budget, StateId};
use finita_diagram::Tone;
use finita_text::{Rich, formal};

pub(super) const THEORY: Theory = Theory::new(definition, proof);

/// The panes.
const GIVEN: usize = 0;
const COMPLETE: usize = 1;

impl Completing {
    fn cast(&self) -> [Pane; 2] {
        [self.input.cast_as("M"), self.result.cast_as("M'").playing(Role::Result)]
    }

    fn needed_trap(&self) -> Option<StateId> {
        (self.result.size() > self.input.size()).then(|| self.trap())
    }

    /// A line about some of the result's edges, which it lists and lights.
    fn line_of_edges(
        &self,
        argument: &mut Argument,
        text: &str,
        if_none: &str,
        is_meant: impl Fn(StateId, StateId) -> bool,
    ) {
        let pen = &self.result.pen;
        let nfa = self.result.nfa();
        let edges = nfa.states().flat_map(|from| nfa.edges(from).map(move |(on, to)| (from, on, to)));
        let edges: Vec<_> = edges.filter(|&(from, _, to)| is_meant(from, to)).collect();
        let written =
            edges.iter().map(|&(from, on, to)| pen.state(from).then(pen.arrow(on)).then(pen.state(to)));
        argument
            .line(text)
            .here(if edges.is_empty() { Rich::from(if_none) } else { listed(pen, written) })
            .light(COMPLETE, |figure| {
                edges.iter().for_each(|(from, _, to)| figure.edge(from.index(), to.index(), Tone::Found))
            });
    }
}

fn definition(subject: &Subject, budget: Budget) -> Argued {
    let completing = Completing::of(subject, budget)?;
    let pen = &completing.result.pen;
    let lang = subject.lang;
    let trap = completing.trap();

    let mut argument = Argument::definition(lang.trap_title(), pen, completing.cast());
    argument.line(lang.trap_idea());
    argument.line_along(
        lang.trap_states(),
        completing.needed_trap(),
        lang.nothing_missing(),
        |beat, trap| {
            beat.here(formal!(pen, "t = #", pen.state(trap).toned(Tone::Found)))
                .light(COMPLETE, |figure| figure.states(&[trap], Tone::Found));
        },
    );
    completing.line_of_edges(&mut argument, lang.trap_old(), lang.no_edges(), |_, to| to != trap);
    completing.line_of_edges(&mut argument, lang.trap_gaps(), lang.nothing_missing(), |from, to| {
        from != trap && to == trap
    });
    completing
        .line_of_edges(&mut argument, lang.trap_loops(), lang.nothing_missing(), |from, _| from == trap);
    Ok(argument)
}

fn proof(subject: &Subject, budget: Budget) -> Argued {
    let completing = Completing::of(subject, budget)?;
    let Completing { input, result, .. } = &completing;
    let pen = &result.pen;
    let nfa = result.nfa();
    let lang = subject.lang;
    let word = TellingWord::of(subject, &input.pen, |word| Merit::of(input.nfa(), word))?;
    let in_both = |argument: &mut Argument, text: &str, path: Option<Path>, name: &str| {
        argument.line_along(text, path, lang.no_accepting_path(word.written.clone()), |beat, path| {
            beat.here(lang.so_that(path.written(pen).toned(Tone::Found), input.verdict(name, &word.symbols)))
                .light(GIVEN, |figure| path.trace(figure))
                .light(COMPLETE, |figure| path.trace(figure));
        });
    };

    let mut argument = Argument::proof(lang.kept_title(), pen, completing.cast());
    argument.theorem(lang.trap_theorem(), &word);
    in_both(&mut argument, lang.trap_forth(), Path::accepting(input.nfa(), &word.symbols), "M'");

    let is_trap = |state: StateId| Some(state) == completing.needed_trap();
    let other = || Paths::from_start(nfa, &nfa.shortest_word(nfa.start(), is_trap)?).to(is_trap);
    let trapped = Paths::from_start(nfa, &word.symbols).to(is_trap).or_else(other);
    argument.line_along(lang.trap_holds(), trapped, lang.trap_unreached(), |beat, path| {
        let shown = lang.path_reads(path.written(pen).toned(Tone::Found), pen.word(&path.word()));
        beat.here(if path.word() == word.symbols { shown } else { lang.another_word(shown) })
            .light(COMPLETE, |figure| path.trace(figure));
    });
    in_both(&mut argument, lang.trap_back(), Path::accepting(nfa, &word.symbols), "M");
    Ok(argument)
}
