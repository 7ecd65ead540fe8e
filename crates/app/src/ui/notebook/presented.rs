//! A notebook in front of a class: one screen of prose, or one step, at a time.

use super::{live, prose};
use crate::app::App;
use crate::ui::icons::{Icon, icon};
use crate::ui::lesson::{self, Board};
use crate::ui::{classroom::arrows, homework, markup::rich};
use finita_lesson::View;
use finita_notebook::{Block, Content, Kind, Paragraph};
use finita_text::Rich;
use finita_workbench::{DialogKind, PageMessage, Reader, Workbench};
use yew::prelude::*;

fn shown_prose(reader: &Reader) -> Option<&[Paragraph]> {
    reader.block()?.prose()?.screens.get(reader.screen()).map(Vec::as_slice)
}

pub(super) fn screen(app: &App, bench: &Workbench, reader: &Reader) -> Html {
    let lang = bench.lang();
    let slide = |content: Html| html! { <div class="slide"><div>{ content }</div></div> };
    let content = |block: &Block| match (block.content(), bench.player()) {
        (Content::Prose(_), _) => slide(prose::paragraphs(shown_prose(reader).unwrap_or_default())),
        (Content::Live(_), Some(player)) if live::refusal(block, player, lang).is_some() => {
            slide(live::stage(app, bench, block, player))
        }
        (Content::Live(_), Some(player)) => live::stage(app, bench, block, player),
        (Content::Question(asked), _) => homework::slide(app, bench, reader, asked),
        _ => slide(live::missing(app, lang, block)),
    };
    let empty = || slide(html! { <p class="centred muted">{ lang.notebook_empty() }</p> });
    html! {
        <>
            { reader.block().and_then(Block::question).map(|asked| homework::slide_heading(reader, asked, lang)) }
            <Board app={app.clone()}><key={reader.at()}>{ reader.block().map_or_else(empty, content) }</></Board>
        </>
    }
}

/// The heading that the screen stands under, the word, the step, and the way to the outline.
pub(in crate::ui) fn strip(app: &App, bench: &Workbench, reader: &Reader) -> Html {
    let lang = bench.lang();
    let notebook = reader.notebook();
    let is_headed = shown_prose(reader)
        .and_then(<[_]>::first)
        .is_some_and(|first| matches!(first.kind, Kind::Heading(_)));
    let heading = notebook.heading_over(reader.at()).filter(|_| !is_headed);
    // A picture has its title in its pane.
    let live = reader.block().filter(|block| block.question().is_none()).and_then(Block::live);
    let example = live
        .filter(|live| live.view() != View::PICTURE)
        .map(|live| &live.document().title)
        .filter(|title| !title.is_empty());
    let stepped = bench.player().filter(|player| player.last_step() > 0 || player.has_more());
    let slides = notebook.slides().count();
    let place = lang.notebook_place(
        slides.min(notebook.slides().filter(|&slide| slide < reader.at()).count() + 1),
        slides,
    );
    html! {
        <>
            <b class="title">{ rich(&Rich::join(example.map(|title| title.as_str().into()).into_iter().chain(heading), &" · ".into())) }</b>
            { bench.player().map(|player| lesson::typed_field(app, bench, player)) }
            { arrows(app, lang, stepped.map(|player| lesson::count(player, lang)).unwrap_or_default()) }
            <button class="quiet place" title={format!("{} (O)", lang.notebook_outline())} aria-keyshortcuts="O"
                onclick={app.sends(PageMessage::OpenDialog(DialogKind::Outline))}>
                { icon(Icon::Outline) }<span class="unseen">{ lang.notebook_outline() }</span><span>{ rich(&place) }</span>
            </button>
        </>
    }
}
