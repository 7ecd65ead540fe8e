//! CONVERT: the normal form, the general picture of a removal, and the recursion.

use super::{BEFORE, BESIDE, Eliminating, MOST_ROUNDS};
use crate::drawing::{Drawing, Kind};
use crate::theory::{Argued, Argument, Beat, IN_LINE, listed};
use crate::{Block, Figure, Pane, Role, Subject};
use finita_core::{Budget, Gnfa, Regex, Rerouting, Syntax};
use finita_diagram::Tone;
use finita_document::{Document, Label, Position};
use finita_text::{Rich, formal};

/// The states of the general picture, and its edges from R₁ to R₄.
const GENERAL_STATES: [(&str, f64, f64); 3] = [("i", 0.0, 110.0), ("r", 110.0, 0.0), ("j", 220.0, 110.0)];
const GENERAL_EDGES: [(usize, usize); 4] = [(0, 1), (1, 1), (1, 2), (0, 2)];

/// A path through a removed state, and the label that it changes.
#[derive(Clone, Copy)]
struct Bypass<'a> {
    /// How many states were removed before this one.
    removed: usize,
    through: usize,
    change: &'a Rerouting,
}

pub(super) fn definition(subject: &Subject, budget: Budget) -> Argued {
    let eliminating = Eliminating::finished(subject, budget)?;
    let lang = subject.lang;
    let cast = [eliminating.pane("G", 0), eliminating.general_picture()];
    let bypass = eliminating.telling_bypass();

    let mut argument = Argument::definition(lang.convert_title(), &eliminating.pen, cast);
    argument.line(lang.convert_idea());
    let normal_edges = eliminating.plan.normal.edges.keys();
    let (new, old): (Vec<_>, Vec<_>) =
        normal_edges.partition(|edge| edge.0 == eliminating.plan.start() || edge.1 == eliminating.plan.end());
    eliminating.show_labels(argument.line(lang.convert_ends()), &new);
    eliminating.show_labels(argument.line(lang.convert_labels()), &old).here(eliminating.size(0));
    argument.line_along(lang.convert_picture(), bypass, lang.no_path_through(), |beat, bypass| {
        eliminating.show_parts(beat, bypass)
    });
    argument.line_along(lang.convert_removal(), bypass, lang.no_path_through(), |beat, bypass| {
        eliminating.show_new_label(beat, bypass)
    });
    argument.line_along(lang.convert_recursion(), eliminating.stages(), "", |beat, removed| {
        eliminating.show_stage(beat, removed)
    });
    Ok(argument)
}

fn light_general_picture(figure: &mut Figure) {
    figure.state(1, Tone::Current);
    for (from, to) in GENERAL_EDGES {
        figure.edge(from, to, if (from, to) == GENERAL_EDGES[3] { Tone::Found } else { Tone::Current });
    }
}

impl Eliminating {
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

    /// The one with the most to show: a loop, then the earliest round, then an edge that was there already.
    fn telling_bypass(&self) -> Option<Bypass<'_>> {
        let rounds = self.plan.rounds.iter().enumerate().take(MOST_ROUNDS);
        let bypasses = rounds.flat_map(|(removed, round)| {
            round.changes.iter().map(move |change| Bypass { removed, through: round.state, change })
        });
        bypasses.min_by_key(|bypass| {
            let [lacks_direct, _, lacks_loop, _] =
                bypass.change.parts.each_ref().map(|part| *part.syntax() == Syntax::Empty);
            (lacks_loop, bypass.removed, lacks_direct)
        })
    }

    fn show_labels<'a>(&self, beat: &'a mut Beat, edges: &[(usize, usize)]) -> &'a mut Beat {
        beat.here(listed(&self.pen, edges.iter().map(|&edge| self.labelled(&self.plan.normal, edge))))
            .light(BEFORE, |figure| edges.iter().for_each(|&(from, to)| figure.edge(from, to, Tone::Found)))
    }

    fn show_parts(&self, beat: &mut Beat, Bypass { removed, through: r, change }: Bypass) {
        let pen = &self.pen;
        let teller = self.teller();
        let (i, j) = change.edge;
        let [direct, into, around, out_of] =
            change.parts.each_ref().map(|part| pen.expression(part, IN_LINE));
        let [into, around, out_of] = [into, around, out_of].map(|label| label.toned(Tone::Current));
        let direct = direct.toned(Tone::Found);
        beat.here(formal!(pen, "i = #, r = #, j = #", teller.name(i), teller.name(r), teller.name(j)))
            .here(formal!(pen, "R1 = #, R2 = #, R3 = #, R4 = #", into, around, out_of, direct))
            .light(BESIDE, light_general_picture);
        self.show(beat, BEFORE, removed, |figure| {
            figure.state(r, Tone::Current);
            for (from, to) in [(i, r), (r, r), (r, j)] {
                figure.edge(from, to, Tone::Current);
            }
            figure.edge(i, j, Tone::Found);
        });
    }

    fn show_new_label(&self, beat: &mut Beat, Bypass { removed, change, .. }: Bypass) {
        let pen = &self.pen;
        let teller = self.teller();
        let (i, j) = change.edge;
        let worked = teller.unsimplified(change);
        let result = pen.expression(&change.result, IN_LINE).toned(Tone::Found);
        beat.here(formal!(pen, "R'(#, #) = # = #", teller.name(i), teller.name(j), worked, result))
            .retitle(BEFORE, formal!(pen, "G'"))
            .light(BESIDE, light_general_picture);
        self.show(beat, BEFORE, removed + 1, |figure| figure.edge(i, j, Tone::Found));
    }

    fn show_stage(&self, beat: &mut Beat, removed: usize) {
        let lang = self.pen.lang();
        let size = self.size(removed);
        if let Some(round) = self.plan.rounds.get(removed) {
            beat.here(lang.next_removed(size, self.teller().name(round.state).toned(Tone::Current)));
            self.show(beat, BEFORE, removed, |figure| figure.state(round.state, Tone::Current));
        } else {
            let answer = (self.plan.start(), self.plan.end());
            beat.here(lang.both_hold(size, self.labelled(&self.gnfa_after(removed), answer)));
            self.show(beat, BEFORE, removed, |figure| figure.edge(answer.0, answer.1, Tone::Found));
        }
    }
}
