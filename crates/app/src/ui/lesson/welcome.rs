//! What a first visit is told to do.

use super::pane::at;
use crate::app::App;
use finita_lesson::stage::Telling;
use finita_workbench::{Opening, Welcome, Workbench};
use yew::prelude::*;

fn content(app: &App, bench: &Workbench) -> Html {
    let lang = bench.lang();
    html! { <><p>{ lang.first_hint() }</p><button onclick={app.sends(Opening::Empty)}>{ lang.empty_canvas() }</button></> }
}

pub(super) fn above(app: &App, bench: &Workbench) -> Html {
    html! { if bench.welcome() == Some(Welcome::Above) { <div class="notice welcome">{ content(app, bench) }</div> } }
}

pub(super) fn over(app: &App, bench: &Workbench, telling: &Telling) -> Html {
    html! {
        if bench.welcome() == Some(Welcome::OverExplanation) {
            <div class="notice welcome over" style={at(telling.area)}>{ content(app, bench) }</div>
        }
    }
}
