//! A worked solution as one HTML page that prints well.

use crate::printing::Printing;
use crate::sheet::Sheet;
use crate::{Options, picture};
use finita_diagram::Size;
use finita_diagram::bars::{self, Piece};
use finita_diagram::standalone::style;
use finita_diagram::text::Face;
use finita_document::escape_xml;
use finita_lesson::stage::{Medium, passage_lines};
use finita_lesson::{Frame, Lesson};
use finita_text::Rich;

/// In points: the width of the text on A4 and on Letter, and the heights that a step's panes may take.
pub(crate) const WIDTH: f64 = 500.0;
pub(crate) const HEIGHTS: [f64; 6] = [130.0, 170.0, 215.0, 270.0, 380.0, 560.0];
const PIXELS_IN_POINT: f64 = 4.0 / 3.0;

const STYLE: &str = "
@page { margin: 15mm; }
body { width: 500pt; margin: 2em auto; font: 11pt/1.4 var(--sans); color: var(--ink); print-color-adjust: exact; }
h1 { font: 400 20pt var(--serif); }
h2 { margin: 0 0 4pt; font-size: 11pt; }
section { padding: 8pt 0; border-top: 1px solid var(--line); break-inside: avoid; }
section > svg { display: block; break-inside: avoid; }
p { margin: 3pt 0; text-align: center; overflow-wrap: anywhere; }
.math { font-family: var(--serif); font-size: 1.12em; }
.math sub, .math sup { font-size: 9pt; line-height: 0; }
span.current { color: var(--current-ink); background: var(--current-tint); }
span.found { color: var(--found-ink); background: var(--found-tint); }
";

pub(crate) fn html(rich: &Rich) -> String {
    let span = |span: &finita_text::Span| {
        let class = if span.is_math { "math" } else { "prose" };
        format!("<span class=\"{class} {}\">{}</span>", span.tone.class(), pieces(&bars::pieces(&span.runs)))
    };
    rich.0.iter().map(span).collect()
}

fn pieces(all: &[Piece]) -> String {
    let piece = |piece: &Piece| {
        let run = match piece {
            Piece::Barred(under) => return format!("<span class=\"barred\">{}</span>", pieces(under)),
            Piece::Run(run) => run,
        };
        let tag = match run.face {
            Face::Upright => return escape_xml(&run.text),
            Face::Italic => "i",
            Face::Heavy => "b",
            Face::Subscript => "sub",
            Face::Superscript => "sup",
        };
        format!("<{tag}>{}</{tag}>", escape_xml(&run.text))
    };
    all.iter().map(piece).collect()
}

fn paragraph(text: &Rich) -> String {
    format!("<p>{}</p>", html(text))
}

/// A sheet, and after it the passages that it had no room for.
pub(crate) fn figure(sheet: &Sheet) -> String {
    let passages =
        sheet.left_over.iter().flat_map(|block| passage_lines(block, f64::INFINITY, &sheet.medium));
    picture::svg(sheet, 0.0, PIXELS_IN_POINT).to_string()
        + &passages.map(|line| paragraph(&line)).collect::<String>()
}

/// What a step shows and says. The last also has every pane, and every row of its tables.
fn step(printing: &mut Printing, frame: &Frame, is_last: bool, options: Options) -> String {
    let staging = printing.set(frame);
    let mut sheets = vec![Sheet::of(&staging, options.lang)];
    let words = &staging.telling.words;
    if is_last {
        let room = Size::new(WIDTH, HEIGHTS[HEIGHTS.len() - 2]);
        sheets.extend(printing.missing_panes(frame, &staging, room));
        let partial: Vec<_> = sheets.iter().flat_map(|sheet| &sheet.partial).cloned().collect();
        sheets.extend(partial.iter().flat_map(|grid| printing.whole_table(grid, room)));
    }
    let said: String = words.formulas.iter().chain(&words.paragraphs()).map(paragraph).collect();
    figure(&sheets[0]) + &said + &sheets[1..].iter().map(figure).collect::<String>()
}

pub(crate) fn page(lesson: &dyn Lesson, frames: &[Frame], title: &str, options: Options) -> String {
    let Options { lang, wishes, .. } = options;
    let printing = Printing::new(lesson, Medium::PAGE, Size::new(WIDTH, 0.0), wishes, lang);
    let mut printing = printing.in_best_height(&HEIGHTS, &frames[frames.len() - 1]);
    let section = |(number, frame): (usize, &Frame)| {
        let step = step(&mut printing, frame, number + 1 == frames.len(), options);
        format!("<section><h2>{} {number}</h2>{step}</section>\n", lang.step())
    };
    document(
        title,
        &format!(
            "<h1>{}</h1>\n{}",
            escape_xml(title),
            frames.iter().enumerate().map(section).collect::<String>()
        ),
        "",
        options,
    )
}

/// A whole page around its body, with some more style.
pub(crate) fn document(
    title: &str,
    body: &str,
    more_style: &str,
    Options { lang, fonts, .. }: Options,
) -> String {
    let title = escape_xml(title);
    let style = style(body, &format!("{STYLE}{more_style}"), fonts);
    format!(
        "<!doctype html>\n<html lang=\"{}\"><meta charset=\"utf-8\"><title>{title}</title><style>{style}</style>\n{body}</html>\n",
        lang.code()
    )
}
