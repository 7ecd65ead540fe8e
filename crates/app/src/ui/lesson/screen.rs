//! A lesson's screen, whether there is a frame to show or not.

use super::{controls, explanation::explanation, pane::pane, practice, script::ScriptView, welcome};
use crate::app::App;
use crate::browser;
use crate::ui::hooks::use_outer_size;
use crate::ui::{draw::canvas, markup::rich, trail::trail};
use finita_lesson::stage::Staging;
use finita_text::Rich;
use finita_workbench::{Player, Playing, Room, Showing, Viewing, Workbench};
use yew::prelude::*;

pub(in crate::ui) fn screen(app: &App, bench: &Workbench, player: &Player) -> Html {
    let bar = match player.practice() {
        Some(practice) => practice::bar(app, bench, player, practice),
        None if bench.presenting().is_some() => Html::default(),
        None => controls::transport(app, bench, player),
    };
    let has_fields =
        player.practice().is_none() && bench.presenting().is_none() && bench.enlarged().is_none();
    let task = bench
        .work()
        .document()
        .exercise
        .as_ref()
        .map(|exercise| html! { <p class="reminder">{ exercise.task.clone() }</p> });
    html! {
        <>
            <div class="above">
                if has_fields { { welcome::above(app, bench) }{ task }{ trail(app, bench) }{ controls::fields(app, bench, player) }{ controls::pages(app, bench, player) } }
            </div>
            <Board app={app.clone()}><key={format!("{} {}", player.view().name(), player.page().value())}>{ content(app, bench, player) }</></Board>
            { bar }
        </>
    }
}

pub(in crate::ui) fn content(app: &App, bench: &Workbench, player: &Player) -> Html {
    let lang = bench.lang();
    let waiting = |text: Rich, label: &'static str, message: Playing| {
        html! {
            <section class="pane alone">
                if bench.is_editing_input() { { canvas(app, bench) } }
                <div class="waiting"><p role="status">{ rich(&text) }</p><button onclick={app.sends(message)}>{ label }</button></div>
            </section>
        }
    };
    match player.showing() {
        Showing::Frame(staging) => staged(app, bench, player, staging),
        Showing::Waiting(0) => waiting(lang.work_begun().into(), lang.work_cancel(), Playing::Cancel),
        Showing::Waiting(count) => waiting(lang.work_count(count), lang.work_cancel(), Playing::Cancel),
        Showing::Abandoned(reason) => waiting(reason.into(), lang.work_again(), Playing::StartAgain),
        Showing::Refusal(reason) => {
            let lacks_start = bench.work().document().start.is_none() && player.view().needs_document();
            html! {
                <>
                    <section class="pane alone">if lacks_start || bench.is_editing_input() { { canvas(app, bench) } }</section>
                    <div class="explanation refusal"><p class="sentence problem" role="alert">{ rich(reason) }</p></div>
                </>
            }
        }
    }
}

fn staged(app: &App, bench: &Workbench, player: &Player, staging: &Staging) -> Html {
    let Staging { medium, size, telling, .. } = staging;
    let style = format!(
        "width: {:.0}px; height: {:.0}px; --text: {}px; --head: {}px; --target: {}px; --padding: {}px; --gap: {}px",
        size.width, size.height, medium.text, medium.head, medium.button, medium.padding, medium.gap
    );
    html! {
        <div class="staging" {style}>
            <>{ for staging.panes.iter().map(|placed| pane(app, bench, player, staging, placed)) }</>
            if let Some(script) = &telling.words.script {
                <ScriptView app={app.clone()} script={script.clone()} area={telling.area} style={telling.style} step={player.step()} />
            } else if !telling.words.is_empty() {
                { explanation(app, telling, *size) }
            }
            { welcome::over(app, bench, telling) }
        </div>
    }
}

#[derive(Properties, PartialEq)]
pub(in crate::ui) struct BoardProps {
    pub(in crate::ui) app: App,
    pub(in crate::ui) children: Html,
}

/// The room that the bars above and below leave for the lesson. It tells the workbench how large it is.
#[component]
pub(in crate::ui) fn Board(BoardProps { app, children }: &BoardProps) -> Html {
    let node = use_node_ref();
    let stage = use_outer_size(&node);
    use_effect_with((app.clone(), stage), |(app, stage)| {
        if stage.width > 0.0 {
            app.send(Viewing::Resize(Room { window: browser::window_size(), stage: *stage }));
        }
    });
    html! { <div class="board" ref={node}>{ children.clone() }</div> }
}
