//! What each step of state elimination marks and says.

use super::plan::{Plan, Round, Step};
use crate::frame::Explanation;
use crate::{Figure, Pointing};
use finita_core::{Rerouting, Syntax};
use finita_diagram::Tone;
use finita_document::Document;
use finita_text::{Pen, Rich, math};

/// A step spells out this many of the edges that it adds.
const MOST_LISTED: usize = 3;
/// How many characters are shown of a part of a rule, and of its result.
const IN_PART: usize = 36;
const IN_RESULT: usize = 60;

pub(super) struct Teller<'a> {
    pub(super) pen: &'a Pen,
    pub(super) plan: &'a Plan,
    pub(super) given: &'a Document,
}

impl Teller<'_> {
    pub(super) fn name(&self, state: usize) -> Rich {
        Rich::math(&self.plan.normal.states[state].0)
    }

    /// R(from, to).
    fn label(&self, from: &Rich, to: &Rich) -> Rich {
        math!("{}({}, {})", self.pen.variable("R"), from, to)
    }

    /// R′(from, to): the label after a removal, as the definition and the proof write it.
    pub(super) fn new_label(&self, from: &Rich, to: &Rich) -> Rich {
        math!("{}′({}, {})", self.pen.variable("R"), from, to)
    }

    /// R(i,j) ∪ R(i,r) R(r,r)* R(r,j) with its real parts.
    pub(super) fn unsimplified(&self, change: &Rerouting) -> Rich {
        let [direct, into, around, out_of] = &change.parts;
        let factor = |regex, is_starred: bool| {
            let text = self.pen.expression(regex, IN_PART);
            let needs_brackets = matches!(regex.syntax(), Syntax::Union(_))
                || (is_starred && !regex.syntax().children().is_empty());
            if needs_brackets { math!("({})", text) } else { text }.toned(Tone::Current)
        };
        let through = math!("{} {}* {}", factor(into, false), factor(around, true), factor(out_of, false));
        self.pen.expression(direct, IN_PART).then(self.pen.signed(" ∪ ")).then(through)
    }

    pub(super) fn tell(&self, step: Step, figure: &mut Figure) -> Explanation {
        let pen = self.pen;
        let lang = self.pen.lang();
        let (start, end) = (self.plan.start(), self.plan.end());
        match step {
            Step::Given => {
                Explanation::new([math!("L({}) = L(M)", pen.variable("R"))], lang.eliminate_begin())
            }
            Step::NewStart => Explanation::new(
                self.changed(|from, _| from == start, figure),
                lang.eliminate_start(self.name(start)),
            ),
            Step::NewEnd => {
                let accepting = math!("{} = {{}}", pen.part("F"), self.name(end));
                Explanation::new(
                    [vec![accepting], self.changed(|_, to| to == end, figure)].concat(),
                    lang.eliminate_end(self.name(end)),
                )
            }
            Step::Merge => self.tell_merge(figure),
            Step::Empty => {
                let said = lang.eliminate_empty(self.name(start), self.name(end));
                let said = if pen.is_on_screen() { said.and(lang.eliminate_empty_option()) } else { said };
                Explanation::new([pen.signed("R ∪ ∅ = R, R∅ = ∅, ∅* = ε")], said)
            }
            Step::Choose { round } => self.tell_choice(round, figure),
            Step::Change { round, change } => self.tell_change(&self.plan.rounds[round], change, figure),
            Step::Done | Step::Simplify(_) | Step::Shorter => {
                figure.edge(start, end, Tone::Found);
                self.tell_answer(step)
            }
        }
    }

    /// Marks some edges of the normal form, and spells out the first few.
    fn changed(&self, is_changed: impl Fn(usize, usize) -> bool, figure: &mut Figure) -> Vec<Rich> {
        let mut formulas = Vec::new();
        for (&(from, to), regex) in
            self.plan.normal.edges.iter().filter(|(edge, _)| is_changed(edge.0, edge.1))
        {
            figure.edge(from, to, Tone::Found);
            if formulas.len() < MOST_LISTED {
                let label = self.pen.expression(regex, IN_PART).toned(Tone::Found);
                formulas.push(math!("{} –{}→ {}", self.name(from), label, self.name(to)));
            }
        }
        formulas
    }

    fn tell_merge(&self, figure: &mut Figure) -> Explanation {
        let lang = self.pen.lang();
        let given = self.given;
        let merged = self.changed(
            |from, to| given.find_edge(from, to).is_some_and(|edge| given.edges[edge].labels.len() > 1),
            figure,
        );
        if merged.is_empty() {
            return Explanation::new([self.pen.signed("a, b ⇒ a ∪ b")], lang.eliminate_no_merge());
        }
        Explanation::new(merged, lang.eliminate_merge())
    }

    fn tell_choice(&self, round: usize, figure: &mut Figure) -> Explanation {
        let pen = self.pen;
        let lang = self.pen.lang();
        let Round { state, is_suggested, changes } = &self.plan.rounds[round];
        figure.state(*state, Tone::Current);
        let has_choice = self.given.states.len() > round + 1;
        figure.pointing = has_choice.then_some(Pointing::Inputs);

        let (i, j, r) = (pen.variable("i"), pen.variable("j"), self.name(*state).toned(Tone::Current));
        let through = math!("{} {}* {}", self.label(&i, &r), self.label(&r, &r), self.label(&r, &j));
        let rule = self.label(&i, &j).then(pen.signed(" ∪ ")).then(through);
        let explanation = Explanation::new(
            [rule],
            match is_suggested {
                true if !has_choice => lang.eliminate_last(r),
                true if pen.is_on_screen() => lang.eliminate_suggested(r).and(lang.eliminate_or_click()),
                true => lang.eliminate_suggested(r),
                false => lang.eliminate_chosen(r),
            },
        );
        let was_stopped = self.plan.answer.is_err() && round + 1 == self.plan.rounds.len();
        if changes.is_empty() && !was_stopped {
            explanation.and(lang.eliminate_no_path())
        } else {
            explanation
        }
    }

    fn tell_change(&self, round: &Round, index: usize, figure: &mut Figure) -> Explanation {
        let change = &round.changes[index];
        let ((i, j), r) = (change.edge, round.state);
        figure.state(r, Tone::Current);
        for (from, to) in [(i, r), (r, r), (r, j)] {
            figure.edge(from, to, Tone::Current);
        }
        figure.edge(i, j, Tone::Found);

        let result = self.pen.expression(&change.result, IN_RESULT).toned(Tone::Found);
        let equation = math!(
            "{} = {} = {}",
            self.new_label(&self.name(i), &self.name(j)),
            self.unsimplified(change),
            result
        );
        Explanation::new(
            [equation],
            self.pen.lang().eliminate_change(self.name(i), self.name(j), self.name(r)),
        )
    }
}
