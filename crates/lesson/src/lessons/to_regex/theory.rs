//! CONVERT, and the proof that removing a state keeps the language: a path through it becomes one that skips it, and back.

use super::plan::Step;
use super::{Eliminating, ORDER};
use crate::drawing::{Drawing, Kind};
use crate::theory::{
    Argued, Argument, Beat, Bite, IN_LINE, Merit, TellingWord, Theory, in_pieces, listed, within_reach,
};
use crate::{Block, Figure, Input, Pane, Role, Subject};
use finita_core::{Budget, Gnfa, Regex, Symbol, Syntax};
use finita_diagram::Tone;
use finita_document::{Document, Label, Position};
use finita_text::{Rich, formal};

pub(super) const THEORY: Theory =
    Theory { controls: |_| vec![ORDER.control("", Input::Clicks)], ..Theory::new(definition, proof) };

/// The first pane is the GNFA; the second is the general picture in the definition, and G′ in the proof.
const BEFORE: usize = 0;
const BESIDE: usize = 1;
/// This many rounds are followed one by one, and this many stays in the removed state.
const MOST_ROUNDS: usize = 8;
const MOST_STAYS: usize = 3;
/// A word of this many symbols shows enough.
const ENOUGH_SYMBOLS: usize = 4;

/// The states of the general picture, and its edges from R₁ to R₄.
const GENERAL_STATES: [(&str, f64, f64); 3] = [("i", 0.0, 110.0), ("r", 110.0, 0.0), ("j", 220.0, 110.0)];
const GENERAL_EDGES: [(usize, usize); 4] = [(0, 1), (1, 1), (1, 2), (0, 2)];

impl Eliminating {
    fn finished(subject: &Subject, budget: Budget) -> Result<Self, Rich> {
        let eliminating = Self::of(subject, budget)?;
        within_reach(eliminating.pen.nfa().states().len(), subject.lang)?;
        eliminating.plan.answer.as_ref().map_err(|over| subject.lang.over_budget(*over))?;
        Ok(eliminating)
    }

    /// The step at which this many states have been removed.
    fn after(&self, removed: usize) -> Step {
        if removed < self.plan.rounds.len() { Step::Choose { round: removed } } else { Step::Done }
    }

    fn gnfa_after(&self, removed: usize) -> Gnfa {
        self.plan.gnfa_at(self.after(removed))
    }

    fn pane(&self, name: &str, removed: usize) -> Pane {
        let figure = self.diagrams.figure(&self.plan, self.after(removed));
        Pane::new(self.pen.formal(name, &[]), [Block::Figure(figure)])
            .noting(self.pen.lang().gnfa())
            .playing(Role::Input)
    }

    fn show(&self, beat: &mut Beat, pane: usize, removed: usize, mark: impl FnOnce(&mut Figure)) {
        beat.light(pane, |figure| {
            *figure = self.diagrams.figure(&self.plan, self.after(removed));
            mark(figure);
        });
    }

    fn size(&self, removed: usize) -> Rich {
        Rich::math(&format!("k = {}", self.plan.normal.states.len() - removed))
    }

    fn label(&self, gnfa: &Gnfa, edge: (usize, usize)) -> Rich {
        let empty = Regex::from(Syntax::Empty);
        self.pen.expression(gnfa.edges.get(&edge).unwrap_or(&empty), IN_LINE)
    }

    /// `R(i, j) = label`.
    fn labelled(&self, gnfa: &Gnfa, edge: (usize, usize)) -> Rich {
        let [from, to] = [edge.0, edge.1].map(|state| self.teller().name(state));
        formal!(self.pen, "R(#, #) = #", from, to, self.label(gnfa, edge).toned(Tone::Found))
    }

    /// The first rounds, and the end.
    fn stages(&self) -> impl Iterator<Item = usize> {
        let rounds = self.plan.rounds.len();
        (0..=rounds).filter(move |&removed| removed < MOST_ROUNDS || removed == rounds)
    }

    fn general_picture(&self) -> Pane {
        let mut document = Document::default();
        for (name, x, y) in GENERAL_STATES {
            document.add_state(name, Some(Position::nearest(x, y)));
        }
        for (index, (from, to)) in GENERAL_EDGES.into_iter().enumerate() {
            document.connect(from, to, vec![Label::Symbol(format!("R{}", index + 1))]);
        }
        let figure = Figure::plain(&Drawing::new(document, Kind::Generalized(self.pen.clone())).into());
        Pane::new(self.pen.lang().in_general(), [Block::Figure(figure)]).playing(Role::Aside)
    }
}

fn definition(subject: &Subject, budget: Budget) -> Argued {
    let eliminating = Eliminating::finished(subject, budget)?;
    let plan = &eliminating.plan;
    let pen = &eliminating.pen;
    let lang = subject.lang;
    let teller = eliminating.teller();
    let cast = [eliminating.pane("G", 0), eliminating.general_picture()];

    let mut argument = Argument::definition(lang.convert_title(), pen, cast);
    argument.line(lang.convert_idea());
    let is_new = |edge: &(usize, usize)| edge.0 == plan.start() || edge.1 == plan.end();
    for (text, wants_new) in [(lang.convert_ends(), true), (lang.convert_labels(), false)] {
        let edges: Vec<_> =
            plan.normal.edges.keys().copied().filter(|edge| is_new(edge) == wants_new).collect();
        argument
            .line(text)
            .here(listed(pen, edges.iter().map(|&edge| eliminating.labelled(&plan.normal, edge))))
            .here(if wants_new { Rich::default() } else { eliminating.size(0) })
            .light(BEFORE, |figure| edges.iter().for_each(|&(from, to)| figure.edge(from, to, Tone::Found)));
    }

    let changes = plan.rounds.iter().enumerate().take(MOST_ROUNDS).flat_map(|(removed, round)| {
        round.changes.iter().enumerate().map(move |(index, change)| (removed, round.state, index, change))
    });
    let missing = |regex: &Regex| *regex.syntax() == Syntax::Empty;
    let telling = changes
        .min_by_key(|(removed, .., change)| (missing(&change.parts[2]), *removed, missing(&change.parts[0])));
    let light_general = |figure: &mut Figure| {
        figure.state(1, Tone::Current);
        for (from, to) in GENERAL_EDGES {
            figure.edge(from, to, if (from, to) == GENERAL_EDGES[3] { Tone::Found } else { Tone::Current });
        }
    };
    argument.line_along(
        lang.convert_picture(),
        telling,
        lang.no_path_through(),
        |beat, (removed, r, _, change)| {
            let (i, j) = change.edge;
            let [direct, into, around, out_of] =
                change.parts.each_ref().map(|part| pen.expression(part, IN_LINE));
            let [into, around, out_of] = [into, around, out_of].map(|label| label.toned(Tone::Current));
            beat.here(formal!(pen, "i = #, r = #, j = #", teller.name(i), teller.name(r), teller.name(j)))
                .here(formal!(
                    pen,
                    "R1 = #, R2 = #, R3 = #, R4 = #",
                    into,
                    around,
                    out_of,
                    direct.toned(Tone::Found)
                ))
                .light(BESIDE, light_general);
            eliminating.show(beat, BEFORE, removed, |figure| {
                figure.state(r, Tone::Current);
                [(i, r), (r, r), (r, j)]
                    .into_iter()
                    .for_each(|(from, to)| figure.edge(from, to, Tone::Current));
                figure.edge(i, j, Tone::Found);
            });
        },
    );
    argument.line_along(
        lang.convert_removal(),
        telling,
        lang.no_path_through(),
        |beat, (removed, _, _, change)| {
            let (i, j) = change.edge;
            let result = pen.expression(&change.result, IN_LINE).toned(Tone::Found);
            beat.here(formal!(
                pen,
                "R'(#, #) = # = #",
                teller.name(i),
                teller.name(j),
                teller.unsimplified(change),
                result
            ))
            .retitle(BEFORE, formal!(pen, "G'"))
            .light(BESIDE, light_general);
            eliminating.show(beat, BEFORE, removed + 1, |figure| figure.edge(i, j, Tone::Found));
        },
    );
    argument.line_along(lang.convert_recursion(), eliminating.stages(), "", |beat, removed| {
        let size = eliminating.size(removed);
        let answer = (plan.start(), plan.end());
        if let Some(round) = plan.rounds.get(removed) {
            beat.here(lang.next_removed(size, teller.name(round.state).toned(Tone::Current)));
            eliminating.show(beat, BEFORE, removed, |figure| figure.state(round.state, Tone::Current));
        } else {
            beat.here(lang.both_hold(size, eliminating.labelled(&eliminating.gnfa_after(removed), answer)));
            eliminating.show(beat, BEFORE, removed, |figure| figure.edge(answer.0, answer.1, Tone::Found));
        }
    });
    Ok(argument)
}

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

fn proof(subject: &Subject, budget: Budget) -> Argued {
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
