//! The presenter's tools, the QR code and the choice of notation.

use super::icons::{self, Icon, icon};
use super::markup::rich;
use super::widgets::{Menu, select};
use super::{lesson, notebook};
use crate::app::App;
use finita_text::{Lang, Notation, Rich, SWITCHES};
use finita_workbench::{PageMessage, Player, Playing, Presenting, Toggle, Workbench, is_local};
use qrcodegen::{QrCode, QrCodeEcc};
use yew::prelude::*;

/// What the largest QR code holds.
const MOST_BYTES: usize = 2953;

/// A strip above the lesson: the word, the step's number, and the tools behind one button.
pub(super) fn presenter(app: &App, bench: &Workbench, presenting: Presenting) -> Html {
    let lang = bench.lang();
    let toggle = |toggle: Toggle, name: Rich, key: &str, is_on: Option<bool>| {
        html! {
            <button class="item" aria-pressed={is_on.map(|is_on| is_on.to_string())} aria-keyshortcuts={key.to_owned()} onclick={app.sends(PageMessage::Toggle(toggle))}>
                <span>{ rich(&name) }</span><kbd aria-hidden="true">{ key }</kbd>
            </button>
        }
    };
    let staging = bench.player().and_then(Player::staging);
    let pane = |(index, title): (usize, &Rich)| {
        toggle(
            Toggle::Pane(index),
            title.clone(),
            &(index + 1).to_string(),
            staging.map(|staging| staging.shows(index)),
        )
    };
    html! {
        <>
            if presenting.is_blank { <div class="blank" onclick={app.sends(PageMessage::Toggle(Toggle::Blank))} /> }
            <div class="presenter row" role="toolbar" aria-label={lang.present_tools()}>
                { bench.reader().map_or_else(|| strip(app, bench), |reader| notebook::strip(app, bench, reader)) }
                <Menu class="right quiet" label={lang.present_tools()} face={icon(Icon::Options)}>
                    { toggle(Toggle::Ask, lang.present_ask().into(), "A", Some(presenting.asks)) }
                    { toggle(Toggle::Table, lang.present_table().into(), "T", None) }
                    { toggle(Toggle::Qr, lang.qr_code().into(), "Q", None) }
                    { toggle(Toggle::Contrast, lang.present_contrast().into(), "C", Some(bench.has_contrast())) }
                    { toggle(Toggle::Blank, lang.present_blank().into(), "B", None) }
                    if let Some(staging) = staging { <hr />{ for staging.titles.iter().enumerate().map(pane) } }
                </Menu>
                { icons::button(Icon::Close, lang.present_leave(), app.sends(PageMessage::Toggle(Toggle::Present))) }
            </div>
        </>
    }
}

fn strip(app: &App, bench: &Workbench) -> Html {
    let lang = bench.lang();
    let title = bench
        .screen()
        .view()
        .filter(|view| !view.needs_document())
        .map_or(bench.title(), |view| view.title(lang));
    html! {
        <>
            <b class="title">{ title }</b>
            if let Some(player) = bench.player().filter(|player| player.practice().is_none()) {
                { lesson::typed_field(app, bench, player) }
                { lesson::pages(app, bench, player) }
                { arrows(app, lang, lesson::count(player, lang)) }
            }
        </>
    }
}

/// Back and Next, around a count.
pub(super) fn arrows(app: &App, lang: Lang, count: String) -> Html {
    html! {
        <>
            { icons::button(Icon::Left, lang.back(), app.sends(Playing::Backward)) }
            <span class="count">{ count }</span>
            { icons::button(Icon::Right, lang.next(), app.sends(Playing::Forward)) }
        </>
    }
}

pub(super) fn qr(bench: &Workbench) -> Html {
    let lang = bench.lang();
    let of_block = bench.block_link();
    let explained = match (&of_block, bench.reader()) {
        (Some(_), _) => lang.notebook_qr_block(),
        (None, Some(_)) => lang.notebook_qr_place(),
        (None, None) => lang.qr_explained(),
    };
    let link = of_block.unwrap_or_else(|| bench.share_link());
    if is_local(&link) {
        return html! { <p role="alert">{ lang.link_is_local() }</p> };
    }
    let Ok(code) = QrCode::encode_text(&link, QrCodeEcc::Low) else {
        return html! { <p role="alert">{ rich(&lang.qr_too_long(link.len(), MOST_BYTES)) }</p> };
    };
    let size = code.size();
    let dark = (0..size * size).map(|at| (at % size, at / size)).filter(|&(x, y)| code.get_module(x, y));
    html! {
        <>
            <svg class="qr" role="img" aria-label={lang.qr_code()} viewBox={format!("-4 -4 {0} {0}", size + 8)}>
                <path d={dark.map(|(x, y)| format!("M{x} {y}h1v1h-1z")).collect::<String>()} />
            </svg>
            <p class="centred">{ explained }</p>
        </>
    }
}

pub(super) fn notation(app: &App, lang: Lang) -> Html {
    let now = lang.notation;
    let preset = |((_, notation), name): ((&str, Notation), &'static str)| {
        html! { <button aria-pressed={(notation == now).to_string()} onclick={app.sends(PageMessage::ChooseNotation(notation))}>{ name }</button> }
    };
    let switch = |index: usize| {
        let ways = SWITCHES[index].ways;
        let choose = app.on(move |value: String| {
            let mut notation = now;
            notation.0[index] = ways.iter().position(|way| way.0 == value).unwrap_or(0) as u8;
            PageMessage::ChooseNotation(notation)
        });
        select((SWITCHES[index].title)(lang), ways, ways[usize::from(now.0[index])].0, choose)
    };
    html! {
        <div class="form">
            <p class="muted">{ lang.notation_explained() }</p>
            <div class="row wrapping">{ for Notation::PRESETS.into_iter().zip(lang.notation_presets().lines()).map(preset) }</div>
            <>{ for (0..SWITCHES.len()).map(switch) }</>
        </div>
    }
}
