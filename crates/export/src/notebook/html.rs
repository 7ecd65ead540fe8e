//! A notebook's blocks as HTML. Every text is escaped, and the only addresses are those of its safe links.

use super::Summary;
use crate::handout::{figure, html};
use finita_document::escape_xml;
use finita_notebook::{Inline, Kind, Paragraph};
use finita_text::Rich;

pub(super) const STYLE: &str = "
h1, h2, h3, h4 { break-after: avoid; }
h2 { margin: 16pt 0 6pt; font: 400 15pt var(--serif); }
h3, h4, h5, h6 { margin: 10pt 0 4pt; font-size: 11pt; }
p { position: relative; margin: 5pt 0; text-align: left; }
p.formula { text-align: center; }
.marker { position: absolute; margin-left: -1.4em; }
.quoted { padding-left: 9pt; border-left: 2pt solid var(--found); }
pre, code { font: 0.9em monospace; white-space: pre-wrap; }
table { margin: 6pt auto; border-collapse: collapse; }
th, td { padding: 2pt 8pt; border-bottom: 1px solid var(--line); text-align: left; }
section { margin: 8pt 0; padding: 4pt 0; border-block: 1px solid var(--line); break-inside: auto; }
section :is(ol, ul) { margin: 4pt 0; font-size: 10pt; }
section ul { padding: 0; list-style: none; }
section li { margin: 4pt 0; break-inside: avoid; }
section li p { margin: 0; }
.barred { border-top: 0.055em solid; }
.barred:has(.barred) { padding-top: 0.14em; }
.fault { color: var(--bad); }
";

fn inlines(text: &[Inline]) -> String {
    let inline = |Inline { text, link, is_code }: &Inline| {
        let shown =
            if *is_code { format!("<code>{}</code>", escape_xml(&text.to_string())) } else { html(text) };
        match link {
            Some(address) => format!("<a href=\"{}\">{shown}</a>", escape_xml(address)),
            None => shown,
        }
    };
    text.iter().map(inline).collect()
}

fn table(rows: &[Vec<Vec<Inline>>]) -> String {
    let row = |(index, cells): (usize, &Vec<Vec<Inline>>)| {
        let tag = if index == 0 { "th" } else { "td" };
        format!(
            "<tr>{}</tr>",
            cells.iter().map(|cell| format!("<{tag}>{}</{tag}>", inlines(cell))).collect::<String>()
        )
    };
    format!("<table>{}</table>\n", rows.iter().enumerate().map(row).collect::<String>())
}

fn paragraph(Paragraph { kind, text, depth, marker, is_quoted }: &Paragraph) -> String {
    let marker =
        marker.as_ref().map(|marker| format!("<span class=\"marker\">{marker}</span>")).unwrap_or_default();
    let element = |tag: &str, class: &str, content: String| {
        let class = format!("{class} {}", if *is_quoted { "quoted" } else { "" });
        format!(
            "<{tag} class=\"{}\" style=\"margin-left: {}em\">{marker}{content}</{tag}>\n",
            class.trim(),
            1.5 * *depth as f64
        )
    };
    match kind {
        Kind::Heading(level) => element(&format!("h{level}"), "", inlines(text)),
        Kind::Text => element("p", "", inlines(text)),
        Kind::Formula => element("p", "formula", inlines(text)),
        Kind::Code(lines) => element("pre", "", escape_xml(&lines.join("\n"))),
        Kind::Table(rows) => table(rows),
        Kind::Break => String::new(),
    }
}

pub(super) fn prose(paragraphs: &[Paragraph]) -> String {
    paragraphs.iter().map(paragraph).collect()
}

pub(super) fn lines(lines: &[Rich]) -> String {
    lines.iter().map(|line| format!("<p>{}</p>\n", html(line))).collect()
}

pub(super) fn faults(faults: &[Rich]) -> String {
    faults.iter().map(|fault| format!("<p class=\"fault\">{}</p>\n", html(fault))).collect()
}

pub(super) fn summary(Summary { title, picture, said, numbered_from }: &Summary) -> String {
    let item = |texts: &Vec<Rich>| {
        format!("<li>{}</li>", texts.iter().map(|text| format!("<p>{}</p>", html(text))).collect::<String>())
    };
    let items: String = said.iter().map(item).collect();
    let list = match numbered_from {
        Some(first) => format!("<ol start=\"{first}\">{items}</ol>"),
        None => format!("<ul>{items}</ul>"),
    };
    let title = if title.is_empty() { String::new() } else { format!("<h3>{}</h3>", escape_xml(title)) };
    format!("<section>{title}{}{list}</section>\n", figure(picture))
}
