//! Choosing where panes go. A room is cut in two, and each half again; a piece holds one pane, or a few that take turns.
//!
//! For each size of type from the floor up, every way to cut is tried with every form of every pane, keeping only those
//! that no other beats in width, height and cost at once. The best trade of size against cost wins, and the room that is
//! left over then goes where it does most good.

use super::Medium;
use super::wants::{Terms, Wants};
use crate::Role;
use finita_diagram::{Rect, Size};
use std::rc::Rc;

/// Sizes of type are tried in steps of this factor, this many times.
const STEP: f64 = 1.09;
const STEPS: i32 = 9;
/// The search at the floor allows each of these costs in turn, since a cheap one is found much sooner.
const ALLOWANCES: [f64; 5] = [0.5, 1.0, 1.8, 3.0, f64::INFINITY];
/// A fit that is within this of another in width and height, in ems, and within this in cost, is no better.
const NEAR: (f64, f64) = (0.3, 0.015);
/// Panes are not in the order of reading.
const DISORDER: f64 = 0.02;
/// What is left over along a cut is tried in this many shares.
const SHARES: u32 = 6;

/// A piece of the room, and the panes that take turns in it.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Slot {
    pub(super) area: Rect,
    pub(super) panes: Vec<usize>,
}

pub(super) struct Arrangement {
    pub(super) slots: Vec<Slot>,
    /// What it gives up, the size of type that every pane has at least, and what that is worth.
    pub(super) cost: f64,
    pub(super) size: f64,
    pub(super) worth: f64,
}

impl Arrangement {
    pub(super) fn merit(&self) -> f64 {
        self.worth - self.cost
    }
}

#[derive(Clone, Copy)]
enum Axis {
    Across,
    Down,
}

/// Some panes, put together.
#[derive(Clone)]
struct Fit {
    need: Size,
    cost: f64,
    cut: Cut,
}

#[derive(Clone)]
enum Cut {
    None(Group),
    In(Axis, Rc<[Fit; 2]>),
}

/// A set of panes, with a bit for each.
#[derive(Clone, Copy)]
struct Group(usize);

impl Group {
    fn members(self) -> impl Iterator<Item = usize> {
        (0..usize::BITS as usize)
            .take_while(move |&pane| self.0 >> pane != 0)
            .filter(move |&pane| self.0 >> pane & 1 == 1)
    }

    /// Every way to part it in two, with its first pane in the first.
    fn partings(self) -> impl Iterator<Item = [Self; 2]> {
        let first = self.0 & self.0.wrapping_neg();
        let is_part = move |&part: &usize| part & self.0 == part && part & first != 0;
        (1..self.0).filter(is_part).map(move |part| [Self(part), Self(self.0 ^ part)])
    }
}

/// What two panes give up by taking turns. A result is not needed until the end, unless it is all there is to see;
/// and at the end, the input no longer is.
fn turn_taking(roles: [Role; 2], has_input: bool, is_concluding: bool) -> f64 {
    use Role::{Aside, Input, Result, Working};
    match roles {
        [Aside, Working] | [Working, Aside] => 0.35,
        [Aside, _] | [_, Aside] => 0.55,
        [Input, Result] | [Result, Input] if is_concluding => 0.1,
        [Input, Result] | [Result, Input] => 0.6,
        [Working, Result] | [Result, Working] if has_input => 0.85,
        [Input, Input] => 1.4,
        _ => 2.5,
    }
}

struct Search<'a> {
    panes: &'a [Wants],
    room: Size,
    medium: &'a Medium,
    terms: Terms<'a>,
    /// Anything that costs more is dropped at once.
    most_cost: f64,
}

/// The best arrangement in which no pane is below the floor, if there is any.
pub(super) fn arrange(panes: &[Wants], room: Rect, terms: Terms) -> Option<Arrangement> {
    let medium = &terms.brief.medium;
    let search = |most_cost: f64| Search { panes, room: room.size(), medium, terms, most_cost };
    let mut fit = ALLOWANCES.into_iter().find_map(|most_cost| search(most_cost).cheapest(medium.floor))?;
    let mut size = medium.floor;
    for larger in
        (1..STEPS).map(|step| medium.floor * STEP.powi(step)).take_while(|&size| size <= medium.ceiling)
    {
        // Larger type is taken only for less than it is worth.
        if let Some(better) = search(fit.cost + medium.worth(larger) - medium.worth(size)).cheapest(larger) {
            (size, fit) = (larger, better);
        }
    }
    Some(Arrangement {
        slots: search(fit.cost).share_out(&fit, room).1,
        cost: fit.cost,
        size,
        worth: medium.worth(size),
    })
}

impl Search<'_> {
    /// Of those that cost the same, it is the one with the most to spare.
    fn cheapest(&self, size: f64) -> Option<Fit> {
        let mut fronts: Vec<Vec<Fit>> = vec![Vec::new()];
        for group in (1..1 << self.panes.len()).map(Group) {
            let mut fits = self.in_one_slot(group, size);
            for [first, second] in group.partings() {
                let is_in_order = first.0 < second.0 & second.0.wrapping_neg();
                let disorder = if is_in_order { 0.0 } else { DISORDER };
                fits.extend(self.cuts(&fronts[first.0], &fronts[second.0], disorder));
            }
            let is_whole = group.members().count() == self.panes.len();
            fronts.push(if is_whole { fits } else { self.unbeaten(fits) });
        }
        let tightness =
            |fit: &Fit| (fit.need.width / self.room.width).max(fit.need.height / self.room.height);
        let rank = |fit: &Fit| fit.cost + 0.01 * tightness(fit);
        fronts.pop()?.into_iter().min_by(|a, b| rank(a).total_cmp(&rank(b)))
    }

    fn in_one_slot(&self, group: Group, size: f64) -> Vec<Fit> {
        let roles: Vec<Role> = group.members().map(|pane| self.panes[pane].role).collect();
        // A table in letters is the result's legend.
        if self.terms.is_lettered && roles.contains(&Role::Working) && roles.contains(&Role::Result) {
            return Vec::new();
        }
        let has_input = self.panes.iter().any(|pane| pane.role == Role::Input);
        let pairs = (0..roles.len()).flat_map(|a| (0..a).map(move |b| (a, b)));
        let cost =
            pairs.map(|(a, b)| turn_taking([roles[a], roles[b]], has_input, self.terms.is_concluding)).sum();
        let turn =
            group.members().filter(|_| roles.len() > 1).map(|pane| self.panes[pane].turn).fold(0.0, f64::max);
        let head = group.members().map(|pane| self.panes[pane].head).fold(0.0, f64::max);

        let need = Size::new(head + turn + self.medium.chrome().width, 0.0);
        let mut fits = vec![Fit { need, cost, cut: Cut::None(group) }];
        for pane in group.members() {
            let needs = self.panes[pane].needs(size, self.medium);
            let with = |fit: &Fit, &(need, cost): &(Size, f64)| Fit {
                need: Size::new(need.width.max(fit.need.width), need.height.max(fit.need.height)),
                cost: fit.cost + cost,
                cut: Cut::None(group),
            };
            fits = self.unbeaten(
                fits.iter().flat_map(|fit| needs.iter().map(move |need| with(fit, need))).collect(),
            );
        }
        fits
    }

    fn cuts(&self, firsts: &[Fit], seconds: &[Fit], disorder: f64) -> Vec<Fit> {
        let mut fits = Vec::new();
        for (first, second) in
            firsts.iter().flat_map(|first| seconds.iter().map(move |second| (first, second)))
        {
            let a = first.need;
            let b = second.need;
            let gap = self.medium.gap;
            let across = Size::new(a.width + gap + b.width, a.height.max(b.height));
            let down = Size::new(a.width.max(b.width), a.height + gap + b.height);
            for (axis, need) in [(Axis::Across, across), (Axis::Down, down)] {
                let cost = first.cost + second.cost + disorder;
                if self.allows(need, cost) {
                    let cut = Cut::In(axis, [first.clone(), second.clone()].into());
                    fits.push(Fit { need, cost, cut });
                }
            }
        }
        fits
    }

    fn allows(&self, need: Size, cost: f64) -> bool {
        cost <= self.most_cost && need.width <= self.room.width && need.height <= self.room.height
    }

    /// Those that are allowed, and that no other matches in width, height and cost.
    fn unbeaten(&self, fits: Vec<Fit>) -> Vec<Fit> {
        let near = (NEAR.0 * self.medium.text, NEAR.1);
        let beats = |a: &Fit, b: &Fit, (length, cost): (f64, f64)| {
            a.cost <= b.cost + cost
                && a.need.width <= b.need.width + length
                && a.need.height <= b.need.height + length
        };
        let mut kept: Vec<Fit> = Vec::new();
        for fit in fits.into_iter().filter(|fit| self.allows(fit.need, fit.cost)) {
            if !kept.iter().any(|other| beats(other, &fit, near)) {
                kept.retain(|other| !beats(&fit, other, (0.0, 0.0)));
                kept.push(fit);
            }
        }
        kept
    }

    /// The slots of a fit in an area that has room for it, and the sum of their panes' merits.
    fn share_out(&self, fit: &Fit, area: Rect) -> (f64, Vec<Slot>) {
        let (axis, [first, second]) = match &fit.cut {
            Cut::In(axis, halves) => (*axis, &**halves),
            Cut::None(group) => {
                let merit = |pane: usize| self.panes[pane].choose(area.size(), self.medium).merit;
                return (
                    group.members().map(merit).sum(),
                    vec![Slot { area, panes: group.members().collect() }],
                );
            }
        };
        let along = |size: Size| if let Axis::Across = axis { size.width } else { size.height };
        let (own, other) = (along(first.need), along(second.need));
        let spare = along(area.size()) - own - other - self.medium.gap;
        // Where it makes no difference, each half grows in proportion.
        let even = own / (own + other);
        let shares = (0..=SHARES).map(|share| f64::from(share) / f64::from(SHARES)).chain([even]);
        let shared = shares.map(|share| {
            let [near, far] = self.halves(area, axis, (own + spare * share).floor());
            let (near, far) = (self.share_out(first, near), self.share_out(second, far));
            (near.0 + far.0 - 0.03 * (share - even).abs(), [near.1, far.1].concat())
        });
        shared.max_by(|a, b| a.0.total_cmp(&b.0)).unwrap_or_default()
    }

    fn halves(&self, area: Rect, axis: Axis, first: f64) -> [Rect; 2] {
        let second = first + self.medium.gap;
        match axis {
            Axis::Across => [Rect { x1: area.x0 + first, ..area }, Rect { x0: area.x0 + second, ..area }],
            Axis::Down => [Rect { y1: area.y0 + first, ..area }, Rect { y0: area.y0 + second, ..area }],
        }
    }
}
