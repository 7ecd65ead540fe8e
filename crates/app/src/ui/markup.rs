//! Rich text and SVG trees as DOM. Everything goes in as text nodes and attributes, never as markup.

use finita_diagram::bars::{self, Piece};
use finita_diagram::svg::Element;
use finita_diagram::text::{Face, Run};
use finita_diagram::{Camera, Tone};
use finita_text::{Rich, Span};
use yew::prelude::*;
use yew::virtual_dom::VTag;

/// A long set may wrap after its commas. It would otherwise wrap anywhere, and show state 113 as 11 and 3.
pub(super) fn rich(text: &Rich) -> Html {
    text.0.iter().map(|part| span(part, if part.has_long_word() { run_that_wraps } else { run })).collect()
}

/// For a column that is narrower than its sets.
pub(super) fn wrapping(text: &Rich) -> Html {
    text.0.iter().map(|part| span(part, run_that_wraps)).collect()
}

/// For where text never wraps.
pub(super) fn line(text: &Rich) -> Html {
    text.0.iter().map(|part| span(part, run)).collect()
}

fn run_that_wraps(whole: &Run) -> Html {
    let piece = |text: &str| html! { <>{ run(&Run { text: text.into(), face: whole.face }) }if text.ends_with(',') { <wbr /> }</> };
    whole.text.split_inclusive(',').map(piece).collect()
}

fn span(span: &Span, run: fn(&Run) -> Html) -> Html {
    let runs: Html = if bars::has_bar(&span.runs) {
        barred(&bars::pieces(&span.runs), run)
    } else {
        span.runs.iter().map(run).collect()
    };
    let chip = (span.tone != Tone::Plain).then_some("chip");
    if span.is_math || chip.is_some() {
        html! { <span class={classes!(span.is_math.then_some("math"), chip, span.tone.class())}>{ runs }</span> }
    } else {
        runs
    }
}

fn barred(pieces: &[Piece], run: fn(&Run) -> Html) -> Html {
    let piece = |piece: &Piece| match piece {
        Piece::Run(own) => run(own),
        Piece::Barred(under) => html! { <span class="barred">{ barred(under, run) }</span> },
    };
    pieces.iter().map(piece).collect()
}

fn run(run: &Run) -> Html {
    let text = run.text.clone();
    match run.face {
        // A browser would break the line between δ′ and its bracket.
        Face::Upright if text.ends_with('′') || text.contains("′(") => {
            let (before, after) = text.rsplit_once('′').unwrap_or_default();
            html! { <>{ self::run(&Run { text: before.to_owned(), face: run.face }) }<span class="prime">{ "′" }</span>{ after }</> }
        }
        // And after the dash that begins –a→.
        Face::Upright if text == "–" || text.ends_with(" –") => {
            html! { <span class="joined">{ text }</span> }
        }
        // Fonts put a combining accent on top of the δ's own stroke.
        Face::Upright if text.starts_with('\u{302}') => {
            html! { <><span class="hat">{ "\u{302}" }</span>{ &text['\u{302}'.len_utf8()..] }</> }
        }
        Face::Upright if text.starts_with('\u{305}') => {
            html! { <><span class="hat bar">{ "\u{305}" }</span>{ &text['\u{305}'.len_utf8()..] }</> }
        }
        Face::Upright => text.into(),
        Face::Italic => html! { <i>{ text }</i> },
        Face::Heavy => html! { <b>{ text }</b> },
        Face::Subscript => html! { <sub>{ self::run(&Run { text, face: Face::Upright }) }</sub> },
        Face::Superscript => html! { <sup>{ self::run(&Run { text, face: Face::Upright }) }</sup> },
    }
}

pub(super) fn element(element: Element) -> Html {
    let mut tag = VTag::new(element.tag);
    for (name, value) in element.attributes {
        tag.add_attribute(name, value);
    }
    if !element.text.is_empty() {
        tag.add_child(element.text.into());
    }
    tag.add_children(element.children.into_iter().map(self::element));
    tag.into()
}

pub(super) fn transform(camera: Camera) -> String {
    // Rounding down could take type under its floor.
    let zoom = (camera.zoom * 1e4).ceil() / 1e4;
    format!("translate({:.1} {:.1}) scale({:.4})", camera.offset.x, camera.offset.y, zoom)
}
