//! Removing a state keeps the language: a path through it becomes one that skips it, and back.

use super::{BEFORE, BESIDE, Eliminating, MOST_ROUNDS};
use crate::theory::{Argued, Argument, Beat, Bite, Merit, TellingWord, in_pieces};
use crate::{Role, Subject};
use finita_core::{Budget, Symbol};
use finita_diagram::Tone;
use finita_text::{Rich, formal};

/// This many stays in the removed state are followed one by one.
const MOST_STAYS: usize = 3;
/// A word of this many symbols shows enough.
const ENOUGH_SYMBOLS: usize = 4;

/// A path's stays in a state: each with the edges into it, round its loop and out of it. Any other edge is alone.
fn stays(path: &[Bite], state: usize) -> impl Iterator<Item = &[Bite]> {
    path.split_inclusive(move |bite| bite.edge.1 != state)
}

/// The edge that stands for a stay, with its pieces joined.
fn joined(stay: &[Bite]) -> Bite {
    Bite {
        edge: (stay[0].edge.0, stay[stay.len() - 1].edge.1),
        word: stay.iter().flat_map(|bite| bite.word.clone()).collect(),
    }
}

impl Eliminating {
    /// An accepting path for a word after each number of removals. Empty if it is rejected.
    fn paths(&self, word: &[Symbol]) -> Vec<Vec<Bite>> {
        let mut paths = Vec::from_iter(Bite::of_word(&self.plan.normal, word));
        for round in &self.plan.rounds {
            paths.extend(paths.last().map(|path| stays(path, round.state).map(joined).collect()));
        }
        paths
    }

    /// The round with the most to show on these paths: a loop on the removed state, and before that a stay in it.
    fn telling_round(&self, paths: &[Vec<Bite>]) -> usize {
        let merit = |&removed: &usize| {
            let state = self.plan.rounds[removed].state;
            let longest = paths.get(removed).and_then(|path| stays(path, state).map(<[Bite]>::len).max());
            std::cmp::Reverse(longest.unwrap_or(0).min(3))
        };
        (0..self.plan.rounds.len().min(MOST_ROUNDS)).min_by_key(merit).unwrap_or(0)
    }

    fn written(&self, path: &[Bite]) -> Rich {
        in_pieces(&self.plan.normal, &self.pen, path[0].edge.0, path)
    }

    fn show_path(&self, beat: &mut Beat, pane: usize, removed: usize, path: &[Bite], tone: Tone) {
        self.show(beat, pane, removed, |figure| path.iter().for_each(|bite| bite.light(figure, tone)));
    }
}

pub(super) fn proof(subject: &Subject, budget: Budget) -> Argued {
    let eliminating = Eliminating::finished(subject, budget)?;
    let plan = &eliminating.plan;
    let pen = &eliminating.pen;
    let lang = subject.lang;
    // A word that ends as it began is likely to have been round a loop.
    let merit =
        |word: &[Symbol]| (Merit::up_to(ENOUGH_SYMBOLS, pen.nfa(), word), word.first() == word.last());
    let word = TellingWord::of(subject, pen, merit)?;
    let paths = eliminating.paths(&word.symbols);
    let round = eliminating.telling_round(&paths);
    let last = plan.rounds.len();
    let state = plan.rounds[round].state;
    let [before, after] = [round, round + 1].map(|removed| eliminating.gnfa_after(removed));
    let no_path = lang.no_accepting_path(word.written.clone());
    let cast = [eliminating.pane("G", round), eliminating.pane("G'", round + 1).playing(Role::Result)];

    let mut argument = Argument::proof(lang.converted_title(), pen, cast);
    let whole = |beat: &mut Beat, pane: usize, removed: usize, path: &[Bite]| {
        let tone = if pane == BEFORE { Tone::Current } else { Tone::Found };
        beat.here(lang.both_hold(eliminating.size(removed), eliminating.written(path).toned(tone)));
        eliminating.show_path(beat, pane, removed, path, tone);
    };
    argument.theorem(lang.convert_theorem(), &word);
    argument.line_along(lang.convert_normal(), paths.first(), no_path.clone(), |beat, path| {
        whole(beat, BEFORE, 0, path);
        eliminating.show(beat, BESIDE, 1, |_| {});
    });
    argument.line_along(lang.convert_base(), paths.last(), no_path.clone(), |beat, path| {
        eliminating.show(beat.retitle(BEFORE, lang.as_given().into()), BEFORE, 0, |_| {});
        whole(beat.retitle(BESIDE, formal!(pen, "G")), BESIDE, last, path);
        beat.here(path[0].matching(&eliminating.gnfa_after(last), pen));
    });
    let chosen = formal!(pen, "r = #", eliminating.teller().name(state).toned(Tone::Current));
    argument
        .line(lang.convert_step())
        .here(lang.both_hold(eliminating.size(round), chosen))
        .light(BEFORE, |figure| figure.state(state, Tone::Current));

    let all_stays: Vec<&[Bite]> =
        paths.get(round).map(|path| stays(path, state).collect()).unwrap_or_default();
    let is_through = |stay: &&[Bite]| stay.len() > 1 || all_stays.iter().all(|other| other.len() == 1);
    let shown = || all_stays.iter().copied().filter(is_through).take(MOST_STAYS);
    let show_stay = |beat: &mut Beat, stay: &[Bite]| {
        eliminating.show_path(beat, BEFORE, round, stay, Tone::Current);
        eliminating.show_path(beat, BESIDE, round + 1, &[joined(stay)], Tone::Found);
        [
            eliminating.written(stay).toned(Tone::Current),
            eliminating.written(&[joined(stay)]).toned(Tone::Found),
        ]
    };
    argument.line_along(lang.convert_skip(), shown(), no_path.clone(), |beat, stay| {
        let [through, skipping] = show_stay(beat, stay);
        beat.here(lang.path_becomes(through, skipping)).here(joined(stay).matching(&after, pen));
    });
    argument.line_along(lang.convert_back(), shown(), no_path.clone(), |beat, stay| {
        let [through, skipping] = show_stay(beat, stay);
        beat.here(lang.path_becomes(skipping, through))
            .here(lang.list(stay.iter().map(|bite| bite.matching(&before, pen))));
    });
    let rounds =
        paths.windows(2).enumerate().filter(|(removed, _)| *removed < MOST_ROUNDS || removed + 1 == last);
    argument.line_along(lang.convert_conclusion(), rounds, no_path, |beat, (removed, both)| {
        whole(beat, BEFORE, removed, &both[0]);
        whole(beat, BESIDE, removed + 1, &both[1]);
    });
    Ok(argument)
}
