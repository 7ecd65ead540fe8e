//! A picture or a construction in a notebook, and what stands in the place of one that cannot be shown.

use super::remarks;
use crate::app::App;
use crate::ui::{files, lesson};
use finita_lesson::View;
use finita_notebook::{Block, Content, Live};
use finita_text::{Lang, Rich};
use finita_workbench::{Notebooks, Player, Showing, Workbench, Writing};
use yew::prelude::*;

/// Why a block's construction cannot be given, if it cannot.
pub(super) fn refusal(block: &Block, player: &Player, lang: Lang) -> Option<Rich> {
    if let Showing::Refusal(reason) = player.showing() {
        Some(block.refusal(reason.clone(), lang))
    } else {
        None
    }
}

pub(super) fn stage(app: &App, bench: &Workbench, block: &Block, player: &Player) -> Html {
    match refusal(block, player, bench.lang()) {
        Some(reason) => remarks(&[reason]),
        None => lesson::content(app, bench, player),
    }
}

/// It has its height before it is ready, so that the page does not move under the reader.
pub(super) fn in_page(app: &App, bench: &Workbench, index: usize, block: &Block, live: &Live) -> Html {
    let own = app.within(index);
    let lang = bench.lang();
    let player = bench.block_player(index);
    let is_picture = live.view() == View::PICTURE;
    let shown = match player {
        Some(player) => stage(&own, bench, block, player),
        None => {
            html! { <div class="waiting"><button onclick={app.sends(Notebooks::Pass(index))}>{ lang.block_show() }</button></div> }
        }
    };
    html! {
        <>
            <div class="live-head">
                <b class="gap">if !is_picture { { live.title(lang) } }</b>
                { player.map(|player| lesson::typed_field(&own, bench, player)) }
                <div class="row">
                    if !is_picture { <button class="quiet small" onclick={own.sends(Notebooks::Explore)}>{ lang.block_explore() }</button> }
                    if live.view().needs_document() { <button class="quiet small" onclick={own.sends(Notebooks::TakeOut)}>{ lang.block_take() }</button> }
                </div>
            </div>
            <div class="board" style={format!("height: {}px", bench.block_height(live.view()))}>{ shown }</div>
            if !is_picture {
                <div class="player" role="group" aria-label={lang.player()}>{ player.map(|player| lesson::stepper(&own, lang, player)) }</div>
            }
            { remarks(&block.remarks(lang)) }
        </>
    }
}

/// A block that is broken, or wants a file.
pub(super) fn missing(app: &App, lang: Lang, block: &Block) -> Html {
    let supply = |name: &String| {
        let id = format!("wanted-{}", block.line);
        let name = name.clone();
        html! {
            <p>
                <button onclick={files::choose(&id)}>{ lang.block_choose_file() }</button>
                { files::chooser(&id, false, app.on(move |file| Writing::Supply { name: name.clone(), file })) }
            </p>
        }
    };
    html! {
        <div class="missing">
            { remarks(&block.remarks(lang)) }
            if let Content::Wanting(name) = block.content() { { supply(name) } }
        </div>
    }
}
