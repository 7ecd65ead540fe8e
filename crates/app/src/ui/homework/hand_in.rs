//! The dialog that turns a student's answers into one file.

use crate::app::App;
use crate::ui::{markup::rich, widgets::TextField};
use finita_workbench::{Answering, Workbench};
use yew::prelude::*;

pub(in crate::ui) fn hand_in(app: &App, bench: &Workbench) -> Html {
    let (lang, Some(reader)) = (bench.lang(), bench.reader()) else { return Html::default() };
    let warnings = reader.hand_in_warnings();
    html! {
        <form class="form" onsubmit={app.sends(Answering::HandIn).reform(|event: SubmitEvent| event.prevent_default())}>
            <TextField label={lang.hand_in_name()} value={reader.paper().student.clone()} oninput={app.on(Answering::Name)} />
            if !warnings.is_empty() { <div class="cautions" role="note">for warning in &warnings { <p>{ rich(warning) }</p> }</div> }
            <p class="muted">{ lang.hand_in_one_file() }</p>
            <div class="row"><span class="gap" /><button class="primary">{ lang.hand_in_download() }</button></div>
        </form>
    }
}
