//! What a learner is asked: a cell's set; whether that is new; and whether a new row accepts.

use super::so_far::TableSoFar;
use super::timeline::Step;
use crate::Question;
use crate::practice::{Routine, YesNo};
use finita_diagram::Tone;
use finita_text::{Rich, math};

pub(super) fn ask(so_far: &TableSoFar) -> Vec<Question> {
    let pen = &so_far.pen;
    let nfa = so_far.pen.nfa();
    match so_far.now {
        Step::Start if pen.has_epsilon() => {
            vec![
                Question::closure(pen, nfa.set([nfa.start()])),
                accepts(so_far, 0, math!("q0′ = {}", so_far.set(0))),
            ]
        }
        Step::Cell(row, column) => about_cell(so_far, row, column),
        _ => Vec::new(),
    }
}

fn about_cell(so_far: &TableSoFar, row: usize, column: usize) -> Vec<Question> {
    let lang = so_far.pen.lang();
    let mut questions =
        vec![Question::moving(&so_far.pen, so_far.cell(row, column), so_far.table.explain(row, column))];
    let Some(target) = so_far.table.target(row, column) else { return questions };

    let formula = math!("{} = {}", so_far.cell(row, column), so_far.set(target).toned(Tone::Found));
    let is_new = so_far.finds_row(row, column);
    let reason = if is_new { lang.subsets_cell_new().into() } else { lang.is_row_number(target + 1) };
    questions.push(
        YesNo { routine: Routine::IsNew, answer: is_new, hint: lang.hint_new(), reason, lang }
            .asked_as(lang.ask_new(so_far.set(target)), formula.clone()),
    );
    if is_new {
        questions.push(accepts(so_far, target, formula));
    }
    questions
}

fn accepts(so_far: &TableSoFar, row: usize, formula: Rich) -> Question {
    let lang = so_far.pen.lang();
    let task = YesNo {
        routine: Routine::Accepts,
        answer: so_far.table.is_accepting(row),
        hint: lang.hint_accepts(),
        reason: so_far.acceptance(row),
        lang,
    };
    task.asked_as(lang.ask_accepts(so_far.set(row)), formula)
}
