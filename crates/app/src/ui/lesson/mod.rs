//! The one frame for every construction: panes, the explanation, the player.

mod controls;
mod figure;
mod table;

use super::icons::{Icon, icon};
use super::{draw, markup::rich};
use crate::app::App;
use crate::model::{Model, Player};
use figure::FigureView;
use finita_diagram::Tone;
use finita_editor::Command;
use finita_lesson::{Block, Frame, Outcome, Pane, Target};
use table::TableView;
use yew::prelude::*;

/// How a figure or a table tells the player what is pointed at or chosen.
#[derive(Clone, PartialEq)]
struct Pointing(App);

impl Pointing {
    fn look_at(&self, target: Option<Target>) {
        self.0.act(|model| model.play(|player| player.look_at(target)));
    }

    fn choose(&self, target: Target) {
        self.0.act(|model| {
            let effect = model.player.as_mut().and_then(|player| player.choose(target));
            effect.into_iter().for_each(|effect| model.apply(effect));
        });
    }
}

pub(super) fn screen(app: &App, model: &Model, player: &Player) -> Html {
    let (panes, explanation) = match &player.frame {
        Ok(frame) => {
            let pane = |(index, pane)| self::pane(app, model, player, pane, index == 0);
            (frame.panes.iter().enumerate().map(pane).collect(), explanation(app, frame))
        }
        Err(reason) => {
            let problem = html! { <div class="explanation"><p class="sentence problem" role="alert">{ rich(reason) }</p></div> };
            (
                html! { <section class="pane wide"><draw::Canvas ..draw::canvas(app, model) /></section> },
                problem,
            )
        }
    };
    html! {
        <>
            { controls::fields(app, model, player) }
            <div class="panes" key={player.view.name()}>{ panes }</div>
            { explanation }
            { controls::transport(app, model, player) }
        </>
    }
}

fn pane(app: &App, model: &Model, player: &Player, pane: &Pane, is_input: bool) -> Html {
    let lang = model.lang;
    let toggle = app.does(|model| {
        model.work.editor.settle();
        model.is_editing_input ^= true;
    });
    let has_figure = pane.blocks.iter().any(|block| matches!(block, Block::Figure(_)));
    let label = pane.title.to_string();
    html! {
        <section class={classes!("pane", has_figure.then_some("wide"))}>
            <div class="pane-head">
                <h2>{ rich(&pane.title) }</h2>
                <span class="muted">{ rich(&pane.note) }</span>
                if is_input && has_figure {
                    <button class="quiet small" aria-pressed={model.is_editing_input.to_string()} onclick={toggle}>
                        { icon(Icon::Of(Command::Edit)) }{ lang.edit() }
                    </button>
                }
            </div>
            if is_input && model.is_editing_input {
                <draw::Canvas ..draw::canvas(app, model) />
            } else {
                { for pane.blocks.iter().map(|shown| block(app, model, player, shown, &label)) }
            }
        </section>
    }
}

fn block(app: &App, model: &Model, player: &Player, block: &Block, label: &str) -> Html {
    let pointing = Pointing(app.clone());
    match block {
        Block::Figure(figure) => {
            html! { <FigureView figure={figure.clone()} step={player.step} lang={model.lang} label={label.to_owned()} {pointing} /> }
        }
        Block::Table(table) => {
            html! { <TableView table={table.clone()} step={player.step} lang={model.lang} {pointing} /> }
        }
        Block::Facts(facts) => html! {
            <dl class="facts">for (name, value) in facts { <dt>{ rich(name) }</dt><dd>{ rich(value) }</dd> }</dl>
        },
        Block::Flow(items) => {
            html! { <ul class="flow" tabindex="0">for item in items { <li>{ rich(item) }</li> }</ul> }
        }
        Block::Tape(cells) => {
            html! { <ol class="tape">for cell in cells { <li class={cell.tone.class()}>{ rich(&cell.text) }</li> }</ol> }
        }
        Block::Text(text) => html! { <p class="prose">{ rich(text) }</p> },
    }
}

fn explanation(app: &App, frame: &Frame) -> Html {
    let length: f64 = frame.formulas.iter().map(|formula| formula.width()).sum();
    html! {
        <div class="explanation">
            <div class="working" tabindex="0">
                <div class={classes!("formulas", (length > 38.0).then_some("long"))}>
                    for formula in &frame.formulas { <p>{ rich(formula) }</p> }
                </div>
                <p class="sentence" aria-live="polite" aria-atomic="true">{ rich(&frame.sentence) }</p>
            </div>
            <div aria-live="polite" class="outcomes">{ frame.outcome.as_ref().map(|shown| outcome(app, shown)) }</div>
        </div>
    }
}

fn outcome(app: &App, outcome: &Outcome) -> Html {
    let offer = |offer: &finita_lesson::Offer| {
        let effect = offer.effect.clone();
        html! { <button onclick={app.does(move |model| model.apply(effect.clone()))}>{ rich(&offer.label) }</button> }
    };
    let sign = match outcome.tone {
        Tone::Good => "✓",
        Tone::Bad => "×",
        _ => "",
    };
    html! {
        <div class={classes!("outcome", outcome.tone.class())}>
            <p data-sign={sign}>{ rich(&outcome.text) }</p>
            if !outcome.offers.is_empty() { <div class="row">{ for outcome.offers.iter().map(offer) }</div> }
        </div>
    }
}
