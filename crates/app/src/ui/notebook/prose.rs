//! A notebook's prose. Its texts go in as text, and its links have been found safe.

use super::remarks;
use crate::ui::markup::rich;
use finita_notebook::{Block, Inline, Kind, Paragraph};
use finita_text::Lang;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub(super) struct ProseProps {
    pub(super) block: Block,
    pub(super) lang: Lang,
    /// Its first text answers a question, and waits to be asked for.
    #[prop_or_default]
    pub(super) hides_answer: bool,
    /// All but its headings is the task of the question below, and is shown there.
    #[prop_or_default]
    pub(super) holds_task: bool,
}

/// A whole block of prose, which a step elsewhere leaves alone.
#[component]
pub(super) fn ProseView(ProseProps { block, lang, hides_answer, holds_task }: &ProseProps) -> Html {
    let writing = block.prose().map(|prose| match prose.paragraphs.as_slice() {
        all if *holds_task => {
            let headings = all.iter().filter(|own| matches!(own.kind, Kind::Heading(_)));
            html! { <div class="writing">{ for headings.map(paragraph) }</div> }
        }
        [_rule, answer, rest @ ..] if *hides_answer => html! {
            <div class="writing">
                <div><details><summary>{ lang.show_answer() }</summary>{ paragraph(answer) }</details></div>
                { for rest.iter().map(paragraph) }
            </div>
        },
        all => paragraphs(all),
    });
    html! { <>{ writing }{ remarks(&block.remarks(*lang)) }</> }
}

pub(in crate::ui) fn paragraphs(paragraphs: &[Paragraph]) -> Html {
    html! { <div class="writing">{ for paragraphs.iter().map(paragraph) }</div> }
}

fn paragraph(Paragraph { kind, text, depth, marker, is_quoted }: &Paragraph) -> Html {
    let content = match kind {
        // The page's own name is its one `h1`.
        Kind::Heading(level) => html! { <@{format!("h{}", (level + 1).min(6))}>{ inlines(text) }</@> },
        Kind::Text => html! { <p>{ inlines(text) }</p> },
        Kind::Formula => html! { <p class="centred">{ inlines(text) }</p> },
        Kind::Code(lines) => html! { <pre>{ lines.join("\n") }</pre> },
        Kind::Table(rows) => table(rows),
        // It says where a screen begins, and a page has none.
        Kind::Break => return Html::default(),
    };
    html! {
        <div class={is_quoted.then_some("quoted")} style={(*depth > 0).then(|| format!("--depth: {depth}"))}>
            if let Some(marker) = marker { <span class="marker">{ marker }</span> }
            { content }
        </div>
    }
}

fn table(rows: &[Vec<Vec<Inline>>]) -> Html {
    let Some((head, body)) = rows.split_first() else { return Html::default() };
    html! {
        <table>
            <thead><tr>for cell in head { <th scope="col">{ inlines(cell) }</th> }</tr></thead>
            <tbody>for row in body { <tr>for cell in row { <td>{ inlines(cell) }</td> }</tr> }</tbody>
        </table>
    }
}

fn inlines(text: &[Inline]) -> Html {
    let inline = |Inline { text, link, is_code }: &Inline| {
        let shown = if *is_code {
            html! { <code>{ text.to_string() }</code> }
        } else {
            rich(&text.clone().with_formulas_kept())
        };
        match link {
            Some(address) => {
                html! { <a href={address.clone()} target="_blank" rel="noopener noreferrer">{ shown }</a> }
            }
            None => shown,
        }
    };
    text.iter().map(inline).collect()
}
