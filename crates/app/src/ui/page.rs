//! The whole page.

use super::{classroom, dialogs, draw, events, exercise, header, lasting, lesson, notebook, notices};
use crate::app::App;
use gloo::utils::{document, document_element};
use yew::prelude::*;

#[component]
pub(crate) fn Page() -> Html {
    let redraw = use_force_update();
    let app = use_memo((), |()| App::new(Callback::from(move |()| redraw.force_update())));
    use_memo((), |()| events::listen(&app));
    let bench = app.bench();
    use_effect_with(
        (bench.lang(), bench.page_title(), bench.has_contrast()),
        |(lang, title, has_contrast)| {
            document().set_title(&format!("{title} · Finita"));
            let _ = document_element().set_attribute("lang", lang.code());
            let _ = document_element().toggle_attribute_with_force("data-contrast", *has_contrast);
        },
    );
    let top = match bench.presenting() {
        Some(presenting) => classroom::presenter(&app, &bench, presenting),
        None => header::header(&app, &bench),
    };
    let screen = match (bench.reader(), bench.player()) {
        _ if bench.is_arriving() => Html::default(),
        (Some(reader), _) => notebook::screen(&app, &bench, reader),
        (None, Some(player)) => lesson::screen(&app, &bench, player),
        (None, None) => draw::screen(&app, &bench),
    };
    html! {
        <>
            { top }
            <main class={classes!(bench.presenting().map(|_| "presenting"), bench.is_embedded().then_some("embedded"))}>
                <div class="notices">
                    { notices::standing(&app, &bench) }
                    { lasting::warning(&app, &bench) }
                    if bench.dialog().is_none() { { notices::latest(&app, &bench) } }
                </div>
                if bench.reader().is_none() { { exercise::task(&app, &bench) } }
                { screen }
            </main>
            { dialogs::dialog(&app, &bench) }
        </>
    }
}
