//! A question on paper: what it gives, and room to answer. The room owes nothing to the answer.

use crate::handout::html;
use crate::latex::text;
use finita_marking::table::{Form, Rows, Slot};
use finita_marking::{Shape, Task};
use finita_notebook::Asked;
use finita_text::{Lang, Rich};

/// In points: the room for a drawing, and for an expression with its working.
const FOR_DRAWING: f64 = 190.0;
const FOR_EXPRESSION: f64 = 70.0;
/// In points: a row's height, a cell's width where it takes a cross, and the most that a table takes.
const ROW: f64 = 20.0;
const CROSS: f64 = 26.0;
const WIDEST_CELL: f64 = 130.0;
const WIDTH: f64 = 430.0;

pub(super) const STYLE: &str = "
.task { break-after: avoid; }
.asked { margin: 6pt 0 14pt; break-inside: avoid; }
.asked .room { margin-top: 6pt; border: 1px solid var(--control-line); border-radius: 4pt; }
.asked table { table-layout: fixed; }
.asked :is(th, td) { height: 20pt; box-sizing: border-box; padding: 0 6pt; border: 1px solid var(--faint); font-weight: 400; text-align: center; }
.asked td.none { border: 0; }
.asked .guide { color: var(--muted); font-size: 9.5pt; }
.student { display: flex; gap: 6pt; margin: 12pt 0; }
.student::after { content: \"\"; flex: 1; border-bottom: 1px solid; }
";

/// What a student writes in.
pub(super) enum Room {
    Space(f64),
    Table(Blank),
}

pub(super) struct Blank {
    guide: Rich,
    head: Vec<Rich>,
    /// Each row's name, and for each of its cells whether it is to be filled.
    rows: Vec<(Rich, Vec<bool>)>,
    /// Of each column, in points.
    width: f64,
}

impl Blank {
    fn of(form: Form, lang: Lang) -> Self {
        let whole = || vec![true; form.columns.len()];
        let rows: Vec<(Rich, Vec<bool>)> = match &form.rows {
            Rows::Own { room, .. } => (0..*room).map(|_| (Rich::default(), whole())).collect(),
            Rows::Numbered { room } => {
                (0..*room).map(|round| (round.to_string().as_str().into(), whole())).collect()
            }
            Rows::Given(rows) => rows
                .iter()
                .map(|row| (row.name.clone(), row.slots.iter().map(|slot| *slot != Slot::Nothing).collect()))
                .collect(),
        };
        let is_crossed = matches!(&form.rows, Rows::Given(rows) if rows.iter().any(|row| row.slots.contains(&Slot::Cross)));
        let widest = if is_crossed {
            CROSS
        } else if matches!(form.rows, Rows::Numbered { .. }) {
            WIDTH
        } else {
            WIDEST_CELL
        };
        Self {
            guide: form
                .guide
                .clone()
                .and(if matches!(form.rows, Rows::Own { .. }) { lang.print_marks() } else { "" })
                .and(if form.takes_rows() { lang.print_rows() } else { "" }),
            width: widest.min(WIDTH / (form.columns.len() + 1) as f64),
            head: [form.corner].into_iter().chain(form.columns).collect(),
            rows,
        }
    }
}

/// Its name, its points and its terms; and then the expression that it gives, or that it cannot be shown.
pub(super) fn lines(asked: &Asked, lang: Lang) -> Vec<Rich> {
    let question = &asked.question;
    let facts = [
        question.points.counted(lang),
        if asked.awaits_name() { Rich::default() } else { question.terms.clone() },
    ];
    let facts = Rich::join(facts.into_iter().filter(|fact| !fact.is_empty()), &" · ".into());
    let heading =
        Rich::strong(&format!("{} {}", asked.label(), question.ask.title(lang))).then(" · ").then(facts);
    let given = if asked.awaits_name() { Some(lang.print_personal().into()) } else { question.expression() };
    [heading].into_iter().chain(given).collect()
}

pub(super) fn rooms(asked: &Asked, lang: Lang) -> Vec<Room> {
    match &asked.question.task {
        _ if asked.awaits_name() => Vec::new(),
        Task::Design(design) if design.shape == Shape::Expression && asked.question.ask.has_key() => {
            vec![Room::Space(FOR_EXPRESSION)]
        }
        Task::Design(_) => vec![Room::Space(FOR_DRAWING)],
        Task::Tables(construction) => {
            construction.forms().into_iter().map(|form| Room::Table(Blank::of(form, lang))).collect()
        }
    }
}

impl Room {
    pub(super) fn html(&self) -> String {
        let Blank { guide, head, rows, width } = match self {
            Self::Space(height) => {
                return format!("<div class=\"room\" style=\"height: {height}pt\"></div>\n");
            }
            Self::Table(blank) => blank,
        };
        let head: String =
            head.iter().map(|own| format!("<th style=\"width: {width:.0}pt\">{}</th>", html(own))).collect();
        let row = |(name, cells): &(Rich, Vec<bool>)| {
            let cells: String = cells
                .iter()
                .map(|&is_open| if is_open { "<td></td>" } else { "<td class=\"none\"></td>" })
                .collect();
            format!("<tr><th>{}</th>{cells}</tr>", html(name))
        };
        format!(
            "<p class=\"guide\">{}</p><table><tr>{head}</tr>{}</table>\n",
            html(guide),
            rows.iter().map(row).collect::<String>()
        )
    }

    /// Each row is a line of boxes, so that a long table breaks between pages.
    pub(super) fn latex(&self) -> String {
        let Blank { guide, head, rows, width } = match self {
            Self::Space(height) => {
                return format!("\\framebox[\\linewidth]{{\\rule{{0pt}}{{{height}pt}}}}\\par\\medskip\n");
            }
            Self::Table(blank) => blank,
        };
        let cell = |command: &str, content: &Rich| {
            format!(
                "\\{command}[{width:.0}pt]{{\\rule[-6pt]{{0pt}}{{{ROW}pt}}{}}}\\kern-\\fboxrule",
                text(content, false)
            )
        };
        let line = |cells: String| {
            format!("\\nobreak\\hbox to\\linewidth{{\\hss{cells}\\hss}}\\kern-\\fboxrule\\nointerlineskip\n")
        };
        let row = |(name, cells): &(Rich, Vec<bool>)| {
            let cells = cells
                .iter()
                .map(|&is_open| cell(if is_open { "framebox" } else { "makebox" }, &Rich::default()));
            line([cell("framebox", name)].into_iter().chain(cells).collect())
        };
        let head = line(head.iter().map(|own| cell("framebox", own)).collect());
        let rows: String = rows
            .iter()
            .enumerate()
            .map(|(index, own)| format!("{}{}", if index % 20 == 19 { "\\goodbreak" } else { "" }, row(own)))
            .collect();
        format!(
            "{{\\raggedright\\small {}\\par}}\\nobreak\\smallskip\n{{\\fboxsep=0pt\n{head}{rows}}}\\bigskip\n",
            text(guide, false)
        )
    }
}
