//! The working of partition refinement: the blocks after each round.

use super::machine::Meaning;
use super::minimal::{Apart, Minimization, acceptance, ordered};
use super::subsets::write_set;
use super::{Fault, Form, Place, Report, Rows, Table};
use finita_core::StateId;
use finita_lesson::{Spotlight, read_set};
use finita_text::Rich;
use std::collections::BTreeMap;

const MOST_PRINTED: usize = 8;

/// Each reachable state's block, which goes by its first member.
type Partition = BTreeMap<StateId, StateId>;

fn partition_by<K: Ord>(of: &Minimization, key: impl Fn(StateId) -> K) -> Partition {
    let mut leaders = BTreeMap::new();
    of.states.iter().map(|&state| (state, *leaders.entry(key(state)).or_insert(state))).collect()
}

fn of_blocks(of: &Minimization, blocks: &[Meaning]) -> Partition {
    partition_by(of, |state| blocks.iter().position(|block| block.contains(&state)))
}

/// The partition of a round, from that of the one before if there is one.
fn refined(of: &Minimization, before: Option<&Partition>) -> Partition {
    let nfa = of.pen.nfa();
    match before {
        None => partition_by(of, |state| nfa.is_accepting(state)),
        Some(before) => partition_by(of, |state| {
            (before[&state], nfa.symbols().map(|on| before[&of.next(state, on)]).collect::<Vec<_>>())
        }),
    }
}

fn pairs(of: &Minimization) -> impl Iterator<Item = [StateId; 2]> {
    of.states.iter().enumerate().flat_map(|(place, &q)| of.states[..place].iter().map(move |&p| [p, q]))
}

/// Reads `{A,B} {C}`, with or without commas between the blocks, or `A B | C`.
fn read(of: &Minimization, text: &str) -> Result<Partition, Rich> {
    let pen = &of.pen;
    let lang = of.pen.lang();
    let mut parts = vec![String::new()];
    let mut depth = 0_usize;
    let text = text
        .strip_prefix("{{")
        .and_then(|rest| rest.strip_suffix("}}"))
        .filter(|_| pen.nfa().states().all(|state| !pen.nfa().name(state).contains('{')))
        .map_or(text.to_owned(), |inside| format!("{{{inside}}}"));
    for sign in text.chars() {
        depth = match sign {
            '{' | '(' => depth + 1,
            '}' | ')' => depth.saturating_sub(1),
            _ => depth,
        };
        let is_bar = depth == 0 && matches!(sign, '|' | ';');
        parts.last_mut().into_iter().filter(|_| !is_bar).for_each(|part| part.push(sign));
        if is_bar || (depth == 0 && matches!(sign, '}' | ')')) {
            parts.push(String::new());
        }
    }
    let blocks =
        parts.iter().map(|part| read_set(part.trim_matches([',', ' ']), pen).map(|set| set.to_vec()));
    let blocks: Vec<Meaning> = blocks.collect::<Result<_, _>>()?;
    match of.states.iter().find(|state| blocks.iter().filter(|block| block.contains(state)).count() != 1) {
        Some(&state) => Err(lang.table_one_block(pen.state(state))),
        None => Ok(of_blocks(of, &blocks)),
    }
}

fn write(of: &Minimization, partition: &Partition) -> String {
    let block = |leader: &StateId| {
        of.states.iter().copied().filter(|state| partition[state] == *leader).collect::<Vec<_>>()
    };
    let leaders = of.states.iter().filter(|state| partition[state] == **state);
    leaders.map(|leader| write_set(&of.pen, &block(leader))).collect::<Vec<_>>().join(" ")
}

pub(super) fn form(of: &Minimization) -> Form {
    let lang = of.pen.lang();
    Form {
        title: lang.minimize_partition(),
        guide: lang.guide_rounds().into(),
        corner: lang.table_round().into(),
        columns: vec![lang.table_blocks().into()],
        rows: Rows::Numbered { room: of.pen.nfa().states().len().min(MOST_PRINTED) },
        signs: &[],
    }
}

pub(super) fn model(of: &Minimization) -> Table {
    Table::of_cells((0..of.rounds()).map(|round| vec![write(of, &of_blocks(of, &of.blocks(round)))]))
}

/// Why two states are together after a round, or apart.
fn explain(of: &Minimization, before: Option<&Partition>, pair @ [p, q]: [StateId; 2]) -> Rich {
    let pen = &of.pen;
    let lang = of.pen.lang();
    let Some(before) = before else { return acceptance(pen, p).and(acceptance(pen, q)) };
    match pen.nfa().symbols().find(|&on| before[&of.next(p, on)] != before[&of.next(q, on)]) {
        _ if before[&p] != before[&q] => lang.why_parted_before(pen.states(&pair)),
        Some(on) => {
            lang.why_split(pen.symbol(on), pen.states(&pair), pen.states(&[of.next(p, on), of.next(q, on)]))
        }
        None => lang.why_together(pen.states(&pair)),
    }
}

pub(super) fn judge(of: &Minimization, table: &Table) -> (Report, Apart) {
    let lang = of.pen.lang();
    let mut report = Report::default();
    let mut own = None;
    let filled = table.rows.iter().enumerate().filter(|(_, row)| !row.is_blank());
    for (round, (row, written)) in filled.enumerate() {
        let (right, truly) = (refined(of, own.as_ref()), of_blocks(of, &of.blocks(round)));
        let fault = |text: Rich| Fault::at(Place::Cell(row, 0), lang.table_round_number(row), text);
        let given = read(of, written.cell(0));
        // A round that only shows that nothing splits earns nothing more.
        report.cells += usize::from(own.as_ref() != Some(&right) || given.as_ref() != Ok(&right));
        match &given {
            Ok(given) if *given == truly => {}
            Ok(given) if *given == right => report.following.push(Place::Cell(row, 0)),
            Ok(given) => {
                let differs = |[p, q]: &[StateId; 2]| (given[p] == given[q]) != (right[p] == right[q]);
                let hint = if own.is_none() { lang.minimize_round_first() } else { lang.hint_round() };
                report.add(pairs(of).find(differs).map_or_else(
                    || fault(lang.fault_blocks().into()),
                    |pair| Fault {
                        right: Rich::math(&write(of, &right)),
                        spotlight: Spotlight::on(&pair, None),
                        ..fault(lang.fault_blocks().into()).explained(hint, explain(of, own.as_ref(), pair))
                    },
                ));
            }
            Err(cause) => report.add(fault(lang.fault_unreadable(cause.clone()))),
        }
        own = Some(given.unwrap_or(right));
    }

    let further = std::iter::successors(Some(refined(of, own.as_ref())), |last| {
        Some(refined(of, Some(last))).filter(|next| next != last)
    });
    let further: Vec<Partition> = further.filter(|next| Some(next) != own.as_ref()).collect();
    if let Some(next) = further.first() {
        let splits =
            pairs(of).find(|[p, q]| next[p] != next[q] && own.as_ref().is_none_or(|own| own[p] == own[q]));
        let why = splits.map(|pair| explain(of, own.as_ref(), pair)).unwrap_or_default();
        report.add(
            Fault::at(Place::Whole, lang.minimize_partition().into(), lang.fault_rounds())
                .explained(lang.hint_round(), why),
        );
        report.cells += further.len();
        report.lost += further.len() - 1;
    }
    let is_apart = |[p, q]: &[StateId; 2]| own.as_ref().is_some_and(|own| own[p] != own[q]);
    (report, pairs(of).filter(is_apart).map(ordered).collect())
}
