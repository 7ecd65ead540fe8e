//! The proof that an NFA's set after a word holds the ends of the paths that read it.

use super::acceptance;
use crate::operand::Operand;
use crate::theory::{Argued, Argument, Beat, Merit, Path, Paths, TellingWord};
use crate::{Figure, Subject, closing, formula};
use finita_core::{Kind, Symbol};
use finita_diagram::Tone;
use finita_text::{Rich, formal};

/// The last step is followed back from this many states.
const MOST_ENDS: usize = 4;

pub(super) fn proof(subject: &Subject) -> Argued {
    let input = Operand::own(subject)?.in_sets();
    let pen = &input.pen;
    let nfa = input.nfa();
    let lang = input.lang();
    let merit = |word: &[Symbol]| (Merit::of(nfa, word), input.after(word).len().min(2));
    let word = TellingWord::of(subject, pen, merit)?;
    let paths = Paths::from_start(nfa, &word.symbols);
    let ends = input.after(&word.symbols);
    let accepting = paths.to(|state| nfa.is_accepting(state));

    let mut argument = Argument::proof(lang.paths_title(), pen, [input.cast_as("M")]);
    argument.theorem(lang.paths_theorem(), &word);
    argument
        .line(lang.paths_lemma())
        .here(pen.valued(formula::from_start(pen, &word.written), &ends))
        .light(0, |figure| *figure = Figure::of_word(&input.drawing, nfa, nfa.start(), &word.symbols));
    let (opening, value) = closing::opening(&input);
    argument
        .line(lang.paths_base())
        .here(formal!(pen, "δ̂(#, ε) = #", input.start_name(), value))
        .light(0, |figure| *figure = opening);

    let no_step = if word.symbols.is_empty() {
        lang.no_step_needed().into()
    } else {
        lang.no_path_reads(word.written.clone())
    };
    let shown = accepting.clone().or_else(|| paths.to(|_| true));
    argument.line_along(lang.paths_split(), shown.and_then(LastStep::of), no_step.clone(), |beat, step| {
        step.show(beat, lang.so_that(step.path(&input), step.members(&input)));
    });
    let to_each =
        ends.iter().take(MOST_ENDS).filter_map(|&end| LastStep::of(paths.to(|state| state == end)?));
    argument.line_along(lang.paths_join(), to_each, no_step, |beat, step| {
        step.show(beat, lang.so_that(step.members(&input), step.path(&input)));
    });

    let conclusion = argument.line(lang.paths_conclusion()).here(acceptance(&input, "M", &word.symbols));
    if let Some(path) = accepting {
        conclusion.here(path.written(pen)).light(0, |figure| path.trace(figure));
    }
    let verdict = if nfa.kind() == Kind::Dfa { lang.this_is_dfa() } else { lang.this_is_no_dfa() };
    argument.line(lang.paths_of_dfa()).here(Rich::from(verdict).and(pen.kind().1));
    Ok(argument)
}

/// A path, cut before the edge that reads its last symbol.
struct LastStep {
    before: Path,
    rest: Path,
}

impl LastStep {
    fn of(path: Path) -> Option<Self> {
        let last = path.labels.iter().rposition(Option::is_some)?;
        Some(Self { before: path.part(0..last), rest: path.part(last..path.labels.len()) })
    }

    fn path(&self, input: &Operand) -> Rich {
        let [before, rest] =
            [(&self.before, Tone::Current), (&self.rest, Tone::Found)].map(|(part, tone)| {
                input.lang().path_reads(part.written(&input.pen).toned(tone), input.pen.word(&part.word()))
            });
        input.lang().both_hold(before, rest)
    }

    /// That its middle is in the set for `x`, and its end in what that state reaches.
    fn members(&self, input: &Operand) -> Rich {
        let pen = &input.pen;
        let [middle, end] = [self.before.end(), self.rest.end()].map(|state| pen.state(state));
        let first = formal!(pen, "# ∈ δ̂(#, #)", middle, input.start_name(), pen.word(&self.before.word()));
        pen.lang().both_hold(first, formal!(pen, "# ∈ E(δ(#, #))", end, middle, pen.word(&self.rest.word())))
    }

    fn show(&self, beat: &mut Beat, text: Rich) {
        beat.here(text).light(0, |figure| {
            self.before.light(figure, Tone::Current);
            self.rest.trace(figure);
        });
    }
}
