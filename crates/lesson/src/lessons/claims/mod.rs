//! What each state remembers, and checks of what is claimed about states and groups. Step n is check n.

mod checks;
mod judge;
mod theory;

use crate::chain::Makes;
use crate::entry::{Entry, Opened, Practice, no_controls, opened};
use crate::operand::Operand;
use crate::target::pointed_row;
use crate::{
    Cell, Cost, Figure, Frame, Lesson, Outcome, Pane, Pointing, Row, Subject, Table, Target, Topic, cost,
};
use checks::{Check, MOST_DESCRIBED, Verdict, checks};
use finita_core::{Budget, Regex};
use finita_diagram::Tone;
use finita_text::{Lang, Rich};
use judge::Judge;
use std::rc::Rc;

pub(super) const ENTRY: Entry = Entry {
    name: "claims",
    topic: Topic::Designing,
    title: Lang::view_claims,
    known_as: None,
    needs_document: true,
    controls: no_controls,
    cost: |subject| cost::of_determinizing(subject).and(|| cost_of_claims(subject)),
    practice: Practice::None,
    makes: Makes::Nothing,
    open,
    theory: theory::THEORY,
};

/// This many claims are checked in a moment, if each has a small DFA.
const FEW_CLAIMS: usize = 12;

fn cost_of_claims(subject: &Subject) -> Cost {
    let Ok(nfa) = subject.nfa() else { return Cost::Light };
    let judge = Judge { nfa: &nfa, budget: Budget::default() };
    let is_small = |claim: &&Regex| {
        claim.size() <= cost::SHORT_EXPRESSION
            && judge.language(claim).is_ok_and(|claimed| cost::few_rows(&claimed).is_some())
    };
    let document = &subject.document;
    let of_states = document.states.iter().flat_map(|state| &state.claim);
    let claims: Vec<&Regex> =
        of_states.chain(document.groups.iter().flat_map(|group| &group.claim)).collect();
    Cost::light_if(claims.len() <= FEW_CLAIMS && claims.iter().all(is_small))
}

struct Checking {
    input: Operand,
    checks: Vec<Check>,
    leaves_states_out: bool,
}

fn open(subject: &Subject, budget: Budget) -> Opened {
    opened(Checking::of(subject, budget)?)
}

impl Checking {
    fn of(subject: &Subject, budget: Budget) -> Result<Self, Rich> {
        let input = Operand::own(subject)?;
        let leaves_states_out = subject.document.states.len() > MOST_DESCRIBED;
        Ok(Self { checks: checks(&subject.document, &input.pen, budget), input, leaves_states_out })
    }

    fn figure(&self, check: &Check) -> Figure {
        let drawing = &self.input.drawing;
        let nfa = self.input.nfa();
        let mut figure = match &check.word {
            Some(word) => Figure::of_word(drawing, nfa, nfa.start(), word),
            None => Figure::faint(drawing),
        };
        figure.states(&check.states, Tone::Current);
        figure.pointable(Pointing::Rows)
    }

    fn table(self: &Rc<Self>, explained: usize) -> Table {
        let lang = self.input.lang();
        let head = [Rich::default(), lang.claims_heading().into(), lang.claim().into()];
        let lesson = self.clone();
        Table::new(lang.view_claims(), head, self.checks.len(), move |row| lesson.row(row, row == explained))
    }

    fn row(&self, index: usize, is_explained: bool) -> Row {
        let check = &self.checks[index];
        let verdict = match check.verdict {
            Some(Verdict::Holds) => Cell::new("✓", Tone::Good),
            Some(Verdict::Fails) => Cell::new("×", Tone::Bad),
            Some(Verdict::Unknown) => Cell::plain("?"),
            None => Cell::default(),
        };
        Row::numbered(
            index,
            [
                Cell::lit(check.name.clone(), Tone::Current, is_explained),
                Cell::plain(check.about.clone()),
                verdict,
            ],
        )
    }

    fn count(&self, verdict: Verdict) -> usize {
        self.checks.iter().filter(|check| check.verdict == Some(verdict)).count()
    }
}

impl Lesson for Rc<Checking> {
    fn last_step(&self) -> usize {
        self.checks.len() - 1
    }

    fn show(&self, step: usize, focus: Option<Target>) -> Frame {
        let explained = pointed_row(focus, step + 1).unwrap_or(step);
        let check = &self.checks[explained];
        let panes =
            [self.input.pane(self.figure(check)), Pane::of_table(self.table(explained).grown_to(step + 1))];
        Frame::new(panes, check.explanation.clone())
    }

    fn conclusion(&self) -> Option<Outcome> {
        let lang = self.input.lang();
        let [holding, failing, unknown] =
            [Verdict::Holds, Verdict::Fails, Verdict::Unknown].map(|verdict| self.count(verdict));
        let (tone, mut text) = match (holding, failing, unknown) {
            (0, 0, 0) => (Tone::Plain, lang.claims_none().into()),
            (0, 0, _) => (Tone::Plain, Rich::default()),
            (_, 0, 0) => (Tone::Good, lang.claims_all_hold(holding)),
            (_, 0, _) => (Tone::Plain, lang.claims_all_hold(holding)),
            _ => (Tone::Bad, lang.claims_wrong(failing, holding + failing + unknown)),
        };
        if unknown > 0 {
            text = text.and(lang.claims_undecided(unknown));
        }
        if self.leaves_states_out {
            text = text.and(lang.claims_left_out(MOST_DESCRIBED));
        }
        Some(Outcome::new(tone, text))
    }
}
