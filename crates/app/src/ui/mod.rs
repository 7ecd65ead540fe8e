//! Components. They show the model and dispatch to it; no algorithm lives here.

mod classroom;
mod dialogs;
mod draw;
mod events;
mod exercise;
mod export;
mod files;
mod header;
mod hooks;
mod icons;
mod lesson;
mod markup;
mod widgets;

use crate::model::{Model, Remedy};
use crate::{app::App, storage::Fault};
use icons::Icon;
use markup::rich;
use yew::prelude::*;

#[component]
pub(crate) fn Page() -> Html {
    let redraw = use_force_update();
    let app = use_memo((), |()| App::new(Callback::from(move |()| redraw.force_update())));
    use_memo((), |()| events::listen(&app));
    let model = app.model();
    let title = header::title(&model).to_owned();
    use_effect_with((model.lang, title, model.has_contrast()), |(lang, title, has_contrast)| {
        gloo::utils::document().set_title(&format!("{title} · Finita"));
        let _ = gloo::utils::document_element().set_attribute("lang", lang.code());
        let _ = gloo::utils::document_element().toggle_attribute_with_force("data-contrast", *has_contrast);
    });
    html! {
        <>
            { model.presenting.map_or_else(|| header::header(&app, &model), |presenting| classroom::presenter(&app, &model, presenting)) }
            <main class={classes!(model.presenting.map(|_| "presenting"), model.is_embedded.then_some("embedded"))}>
                <div class="notices">
                    { standing_notices(&app, &model) }
                    if model.dialog.is_none() { { notice(&app, &model) } }
                </div>
                { exercise::task(&app, &model) }
                { model.shown_player().map_or_else(|| draw::screen(&app, &model), |player| lesson::screen(&app, &model, player)) }
            </main>
            { dialogs::dialog(&app, &model) }
        </>
    }
}

/// Notices that last for as long as they are true.
fn standing_notices(app: &App, model: &Model) -> Html {
    let lang = model.lang;
    html! {
        <>
            if let Some(fault) = model.storage.fault() {
                <div class="notice error" role="alert">
                    <p>{ if fault == Fault::Full { lang.storage_full() } else { lang.storage_blocked() } }</p>
                    <button onclick={app.does(|model| model.download())}>{ lang.download() }</button>
                </div>
            }
            if model.view.is_some() && !model.work.errors.is_empty() {
                <div class="notice">
                    <p>{ lang.text_has_errors() }</p>
                    <button onclick={app.does(Model::mend_text)}>{ lang.mend_text() }</button>
                </div>
            }
            if gloo::utils::document_element().has_attribute("data-update") && !model.is_embedded {
                <div class="notice" role="status">
                    <p>{ lang.update_ready() }</p>
                    <button onclick={|_| _ = Event::new("finita-accept").and_then(|event| gloo::utils::window().dispatch_event(&event))}>{ lang.update() }</button>
                </div>
            }
            { files::import_notices(app, model) }
            if model.is_first_visit && model.view == Some(finita_lesson::View::SUBSETS) {
                <div class="notice hint">
                    <p>{ lang.first_hint() }</p>
                    <button onclick={app.does(Model::open_empty)}>{ lang.empty_canvas() }</button>
                    { icons::button(Icon::Close, lang.close(), app.does(|model| model.is_first_visit = false)) }
                </div>
            }
        </>
    }
}

fn notice(app: &App, model: &Model) -> Html {
    let (lang, Some(notice)) = (model.lang, &model.notice) else { return Html::default() };
    html! {
        <div class={classes!("notice", notice.is_error.then_some("error"))} role={if notice.is_error { "alert" } else { "status" }}>
            <p>{ rich(&notice.text) }</p>
            if let Some(remedy) = &notice.remedy {
                <button onclick={app.does(Model::remedy)}>
                    { if let Remedy::Download(_) = remedy { lang.download() } else { lang.undo() } }
                </button>
            }
            { icons::button(Icon::Close, lang.close(), app.does(|model| model.notice = None)) }
        </div>
    }
}
