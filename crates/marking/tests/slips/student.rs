//! A student who fills in a DFA's table row by row, slips now and then, and goes on rightly from each slip.

use crate::naive::{Dice, SYMBOLS};

/// How a construction goes, with rows of any kind.
pub(crate) struct Rules<'a, T> {
    pub(crate) start: T,
    pub(crate) next: &'a dyn Fn(&T, usize) -> T,
    pub(crate) accepts: &'a dyn Fn(&T) -> bool,
    pub(crate) slipped: &'a dyn Fn(&T, &mut Dice) -> T,
    pub(crate) written: &'a dyn Fn(&T) -> String,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Naming {
    Sets,
    /// `X1 = {1,3}`, and `X1` in cells.
    Both,
    NamesAlone,
}

pub(crate) struct Worked {
    pub(crate) text: String,
    /// As [`crate::naive::found`] has them.
    pub(crate) slips: Vec<String>,
}

const EMPTY: &str = "∅";

/// At most `most` slips. A row is dropped only if a right cell found it.
pub(crate) fn work<T: Clone + PartialEq>(
    rules: &Rules<T>,
    naming: Naming,
    mut most: usize,
    dice: &mut Dice,
) -> Worked {
    let has_empty_row = dice.one_in(2);
    let is_left_out = |row: &T| !has_empty_row && (rules.written)(row) == EMPTY;
    let name = |index: usize, row: &T| {
        if naming == Naming::Sets { (rules.written)(row) } else { format!("X{index}") }
    };
    let mut slips_now = |dice: &mut Dice, odds: usize| {
        let slips = most > 0 && dice.one_in(odds);
        most -= usize::from(slips);
        slips
    };
    let (mut slips, mut rows, mut lines, mut dropped) =
        (Vec::new(), vec![rules.start.clone()], Vec::new(), None);
    let other_start = (rules.slipped)(&rules.start, dice);
    if (rules.written)(&other_start) != EMPTY && slips_now(dice, 10) {
        slips.push(format!("Start {}", name(0, &other_start)));
        rows[0] = other_start;
    }

    for index in 0.. {
        let Some(row) = rows.get(index).cloned() else { break };
        let (is_dropped, mut cells) = (dropped == Some(index), Vec::new());
        for (on, symbol) in SYMBOLS.iter().enumerate() {
            let mut target = (rules.next)(&row, on);
            let other = (rules.slipped)(&target, dice);
            // Of two cells with a name that is never explained, nobody could tell which one has the slip.
            let is_unexplained =
                naming != Naming::Sets && dropped.is_some_and(|dropped| rows[dropped] == other);
            let has_slipped = !is_dropped && !is_unexplained && slips_now(dice, 8);
            if has_slipped {
                target = other;
                slips.push(format!("Cell {}, {symbol}", name(index, &row)));
            }
            if !rows.contains(&target) && !is_left_out(&target) {
                if !has_slipped
                    && dropped.is_none()
                    && (rules.written)(&target) != EMPTY
                    && slips_now(dice, 10)
                {
                    slips.push(format!("MissingRow {}", name(rows.len(), &target)));
                    dropped = Some(rows.len());
                }
                rows.push(target.clone());
            }
            cells.push(
                rows.iter()
                    .position(|own| *own == target)
                    .map_or(EMPTY.to_owned(), |place| name(place, &target)),
            );
        }
        let is_mismarked = !is_dropped && slips_now(dice, 12);
        slips.extend(is_mismarked.then(|| format!("Accepting {}", name(index, &row))));
        let marks = [(index == 0, "→"), ((rules.accepts)(&row) != is_mismarked, "*")]
            .map(|(is_on, mark)| if is_on { mark } else { "" });
        let set =
            if naming == Naming::Both { format!(" = {}", (rules.written)(&row)) } else { String::new() };
        lines.extend(
            (!is_dropped)
                .then(|| [vec![format!("{}{}{set}", marks.concat(), name(index, &row))], cells].concat()),
        );
    }

    dice.shuffle(&mut lines);
    lines.insert(0, ["", "a", "b"].map(String::from).into());
    if dice.one_in(2) {
        lines.iter_mut().for_each(|line| line.swap(1, 2));
    }
    slips.sort();
    Worked { text: typed(&lines, dice), slips }
}

fn typed(lines: &[Vec<String>], dice: &mut Dice) -> String {
    let joined = |before: &str, between: &str, after: &str| -> Vec<String> {
        lines.iter().map(|line| format!("{before}{}{after}\n", line.join(between))).collect()
    };
    match dice.below(6) {
        0 => joined("", ",", ""),
        1 => joined("", "\t", ""),
        2 => joined("", "    ", ""),
        3 => joined("", " ", ""),
        4 => joined("\"", "\";\"", "\""),
        _ => {
            let mut markdown = joined("| ", " | ", " |");
            markdown.insert(1, "|---|---|---|\n".to_owned());
            markdown
        }
    }
    .concat()
}
