//! An arrangement for one kind of frame, with a form for each pane.

use super::arrange::{Arrangement, Slot, arrange};
use super::medium::COMFORT;
use super::survey::{Moment, Seen, Survey};
use super::telling::{Division, Words};
use super::wants::{Choice, Form, Terms, Wants};
use super::{Brief, Surface, scripting};
use crate::Role;
use crate::drawing::Effort;
use finita_diagram::Rect;
use std::rc::Rc;

/// The working table and the result are in letters.
const LETTERED: f64 = 0.68;
/// Other shapes of drawings are worth making while an arrangement costs more than the first number, or its type is not
/// comfortable. New layouts take longer, and are made only while it costs more than the second.
const RESHAPED_ABOVE: f64 = 0.1;
const SEARCHED_ABOVE: f64 = 0.75;
/// A conclusion has its room on every step unless that loses more than this, in which case the last step has a plan
/// of its own.
const WORTH_A_JUMP: f64 = 0.15;
/// Where not even the least fits, the panes get this share more height, up to this many times, and the stage scrolls.
const HEIGHTENING: f64 = 0.25;
const MOST_HEIGHTENINGS: usize = 6;
const SCROLLING: f64 = 4.0;
const EDITOR_SHARE: f64 = 0.48;
const LAST_RESORT: f64 = 99.0;

pub(super) struct Plan {
    pub(super) division: Division,
    /// Panes go by their numbers in the frame.
    pub(super) slots: Vec<Slot>,
    pub(super) choices: Vec<Option<Choice>>,
    pub(super) is_lettered: bool,
    pub(super) cost: f64,
    merit: f64,
}

/// An arrangement, and what it was made from.
struct Draft {
    arrangement: Arrangement,
    wants: Vec<Wants>,
    is_lettered: bool,
}

/// What a plan is to be made for.
#[derive(Clone, Copy)]
struct Task<'a> {
    all: &'a [Seen],
    division: Division,
    brief: &'a Brief,
    /// The plan of the steps before, where this one is for the last step alone.
    before: Option<&'a Plan>,
}

impl Plan {
    /// The plan for a moment, and those for others that come of it. The last step's is made with the first's, so that
    /// getting there takes no longer than any other step.
    pub(super) fn with_others(survey: &Survey, moment: Moment, brief: &Brief) -> Vec<(Moment, Rc<Self>)> {
        let task = |moment: Moment| Task {
            all: survey.panes(moment),
            division: Division::of(brief.room, &survey.words(moment), &brief.medium),
            brief,
            before: None,
        };
        if let Moment::Asking { .. } = moment {
            return vec![(moment, task(moment).plan().into())];
        }
        if let Some(plan) = Self::beside_script(task(moment), &survey.words(moment)) {
            return vec![(moment, plan.into())];
        }
        let (working, concluding) = (task(Moment::Working), task(Moment::Concluding));
        let throughout = Rc::new(concluding.plan_for_medium());
        let own = (working.division != concluding.division).then(|| working.plan_for_medium());
        let is_in_room = throughout.division.words.y1 <= brief.room.height;
        let [first, last] = match own.filter(|own| !is_in_room || own.merit - throughout.merit > WORTH_A_JUMP)
        {
            Some(own) => {
                let last = Task { before: Some(&own), ..concluding }.plan_for_medium();
                // On slides a conclusion can go on the next one, and then costs the picture nothing.
                let keeps_plan = brief.medium.surface == Surface::Slide && last.cuts_more_than(&own);
                let own = Rc::new(own);
                [own.clone(), if keeps_plan { own } else { last.into() }]
            }
            None => [throughout.clone(), throughout],
        };
        vec![(Moment::Working, first), (Moment::Concluding, last)]
    }

    /// Whether it shows only part of a drawing that the other shows whole.
    fn cuts_more_than(&self, other: &Self) -> bool {
        let mut forms = self
            .choices
            .iter()
            .zip(&other.choices)
            .filter_map(|(own, other)| Some((own.as_ref()?.form, other.as_ref()?.form)));
        forms.any(|forms| matches!(forms, (Form::Neighbours | Form::Window, Form::Drawn { .. })))
    }

    /// Where the words are a definition or a proof: the division that is best for it and the panes together.
    fn beside_script(task: Task, words: &[Words]) -> Option<Self> {
        let planned = |(division, worth): (Division, f64)| {
            let plan = Task { division, ..task }.plan();
            let scrolling = if plan.division == division { 0.0 } else { SCROLLING };
            (plan.merit + worth - scrolling, plan)
        };
        let plans = scripting::divisions(task.brief.room, words, &task.brief.medium).into_iter().map(planned);
        plans.max_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, plan)| plan)
    }
}

impl Task<'_> {
    fn wanted(&self) -> Vec<usize> {
        let mut wanted = self.brief.wishes.wanted(self.all.len());
        wanted.retain(|&pane| Some(pane) != self.edited());
        wanted
    }

    /// The pane that the editor stands in for. An edit may change the drawing into one that the lesson has to redraw.
    fn edited(&self) -> Option<usize> {
        let pane = self.all.iter().position(Seen::is_own).unwrap_or(0);
        (self.brief.wishes.is_editing && self.brief.wishes.wanted(self.all.len()).contains(&pane))
            .then_some(pane)
    }

    /// The editor's area, and what it leaves. It has a fixed share, or each edit would move it under the hand.
    fn areas(&self) -> [Rect; 2] {
        let all = self.division.panes;
        let room = self.brief.room;
        let gap = self.brief.medium.gap;
        if self.edited().is_none() || self.wanted().is_empty() {
            return [all, all];
        }
        if room.width > room.height {
            let x = (all.width() * EDITOR_SHARE).floor();
            [Rect { x1: x, ..all }, Rect { x0: x + gap, ..all }]
        } else {
            let y = (room.height * EDITOR_SHARE).min(all.height() * 0.8).floor();
            [Rect { y1: y, ..all }, Rect { y0: y + gap, ..all }]
        }
    }

    fn panes(&self) -> impl Iterator<Item = &Seen> {
        self.wanted().into_iter().filter_map(|pane| self.all.get(pane))
    }

    /// Nobody can enlarge a pane on paper, so there a working diagram, such as a tree, is shown whole even at the cost of the input.
    fn plan_for_medium(self) -> Plan {
        let plan = self.plan();
        let is_cut = |(seen, choice): (&Seen, &Option<Choice>)| {
            seen.role == Role::Working
                && choice.as_ref().is_some_and(|choice| matches!(choice.form, Form::Window))
        };
        if !self.brief.medium.is_paper() || !self.all.iter().zip(&plan.choices).any(is_cut) {
            return plan;
        }
        let mut brief = *self.brief;
        brief
            .wishes
            .hidden
            .iter_mut()
            .zip(self.all)
            .for_each(|(is_hidden, seen)| *is_hidden |= seen.role == Role::Input);
        let alone = Task { brief: &brief, ..self }.plan();
        if plan.cuts_more_than(&alone) { alone } else { plan }
    }

    fn plan(mut self) -> Plan {
        let mut draft = self.best();
        for _ in 0..MOST_HEIGHTENINGS {
            if draft.is_some() || self.wanted().is_empty() || self.brief.medium.is_paper() {
                break;
            }
            self.division = self.division.heightened((HEIGHTENING * self.division.panes.height()).ceil());
            draft = self.best();
        }
        let Draft { arrangement, wants, is_lettered } = draft.unwrap_or_else(|| self.last_resort());

        let wanted = self.wanted();
        let medium = &self.brief.medium;
        let mut choices = vec![None; self.all.len()];
        let merit = arrangement.merit();
        let cost = arrangement.cost;
        let mut slots = arrangement.slots;
        for slot in &mut slots {
            for pane in &mut slot.panes {
                let wants = &wants[*pane];
                let area = slot.area.size();
                *pane = wanted[*pane];
                choices[*pane] =
                    Some(Choice { alone: wants.enlargement(area, medium), ..wants.choose(area, medium) });
            }
        }
        slots.retain(|slot| !slot.panes.is_empty());
        if let Some(pane) = self.edited() {
            slots.push(Slot { area: self.areas()[0], panes: vec![pane] });
            choices[pane] = Some(Choice::bare(Form::Editor));
        }
        Plan { division: self.division, slots, choices, is_lettered, cost, merit }
    }

    fn best(&self) -> Option<Draft> {
        let mut best = self.with_effort(Effort::AsGiven);
        let is_comfortable = |found: &Arrangement| {
            found.cost <= RESHAPED_ABOVE && found.size >= COMFORT * self.brief.medium.floor
        };
        if !best.as_ref().is_some_and(|best| is_comfortable(&best.arrangement)) {
            best = self.with_effort(Effort::Reshape);
        }
        if best.as_ref().is_none_or(|best| best.arrangement.cost > SEARCHED_ABOVE) {
            best = self.with_effort(Effort::Search);
        }
        best
    }

    fn with_effort(&self, effort: Effort) -> Option<Draft> {
        let can_be_lettered = self.panes().any(|pane| pane.role == Role::Working && pane.lettered.is_some());
        let letterings = [true, false].into_iter().filter(|&is_lettered| can_be_lettered || !is_lettered);
        let drafts = letterings.filter_map(|is_lettered| {
            let terms =
                Terms { brief: self.brief, effort, is_lettered, is_concluding: self.before.is_some() };
            let wants = self.wants(terms);
            let mut arrangement = arrange(&wants, self.areas()[1], terms)?;
            // On the last step, it is a change of lettering that would confuse.
            let is_costly = self.before.map_or(is_lettered, |before| before.is_lettered != is_lettered);
            arrangement.cost += if is_costly { LETTERED } else { 0.0 };
            Some(Draft { arrangement, wants, is_lettered })
        });
        drafts.max_by(|a, b| a.arrangement.merit().total_cmp(&b.arrangement.merit()))
    }

    /// For a room too small for anything: one pane at a time, as well as it goes.
    fn last_resort(&self) -> Draft {
        let wants = self.wants(Terms {
            brief: self.brief,
            effort: Effort::Search,
            is_lettered: false,
            is_concluding: false,
        });
        let slots = vec![Slot { area: self.areas()[1], panes: (0..wants.len()).collect() }];
        let arrangement = Arrangement { slots, cost: LAST_RESORT, size: self.brief.medium.floor, worth: 0.0 };
        Draft { arrangement, wants, is_lettered: false }
    }

    fn wants(&self, terms: Terms) -> Vec<Wants> {
        self.panes().map(|seen| Wants::of(seen, terms)).collect()
    }
}
