//! Mathematics as LaTeX users delimit it, rewritten with the dollars that Markdown knows. No line is added or removed.

use pulldown_cmark::{Event, Parser, Tag};
use std::ops::Range;

const ENVIRONMENTS: [&str; 6] = ["align", "align*", "equation", "equation*", "gather", "gather*"];

pub(crate) fn with_dollars(source: &str) -> String {
    let is_code = |event: &Event| matches!(event, Event::Code(_) | Event::Start(Tag::CodeBlock(_)));
    let code =
        Parser::new(source).into_offset_iter().filter(|(event, _)| is_code(event)).map(|(_, range)| range);
    let mut text = String::new();
    let mut done = 0;
    for Range { start, end } in code.chain(std::iter::once(source.len()..source.len())) {
        text += &rewritten(&source[done.min(start)..start]);
        text += &source[start.max(done)..end.max(done)];
        done = end.max(done);
    }
    text
}

fn rewritten(prose: &str) -> String {
    let paragraph = |paragraph: &str| {
        let inline = between(paragraph, r"\(", r"\)", |formula| format!("${}$", formula.trim_matches(' ')));
        displayed(&inline).split('\n').map(in_table).collect::<Vec<_>>().join("\n")
    };
    prose.split("\n\n").map(paragraph).collect::<Vec<_>>().join("\n\n")
}

/// Rewrites what stands between each pair of delimiters, and drops those.
fn between(text: &str, open: &str, close: &str, rewrite: impl Fn(&str) -> String) -> String {
    let (mut whole, mut rest) = (String::new(), text);
    while let Some((before, (inside, after))) =
        rest.split_once(open).and_then(|(before, from)| Some((before, from.split_once(close)?)))
    {
        whole = whole + before + &rewrite(inside);
        rest = after;
    }
    whole + rest
}

/// Within a line `\[` is Markdown's plain bracket, so only one that begins a line opens a formula.
fn displayed(paragraph: &str) -> String {
    if paragraph.contains("$$") {
        return paragraph.to_owned();
    }
    let bracketed = between(&format!("\n{paragraph}"), "\n\\[", r"\]", |formula| format!("\n$${formula}$$"));
    ENVIRONMENTS.iter().fold(bracketed[1..].to_owned(), |text, name| {
        between(&text, &format!("\\begin{{{name}}}"), &format!("\\end{{{name}}}"), |rows| {
            format!("$$\\begin{{aligned}}{rows}\\end{{aligned}}$$")
        })
    })
}

/// A bar in a formula, as in `$|Q|$`, would end a table's cell.
fn in_table(line: &str) -> String {
    if !line.starts_with('|') {
        return line.to_owned();
    }
    // A formula has no space just within its dollars, unlike what lies between two prices.
    between(line, "$", "$", |inside| match inside.trim() == inside {
        true => format!("${}$", inside.replace(r"\|", "|").replace('|', r"{\vert}")),
        false => format!("${inside}$"),
    })
}
