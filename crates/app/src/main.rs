//! Finita's page. `model` holds the state and its actions; `ui` shows it and dispatches.

mod address;
mod app;
mod browser;
mod model;
mod picture;
mod rescue;
mod storage;
mod ui;
mod worker;

fn main() {
    if web_sys::window().is_none() {
        return worker::serve();
    }
    rescue::watch();
    if let Some(root) = gloo::utils::document().get_element_by_id("finita") {
        root.set_text_content(None);
        yew::Renderer::<ui::Page>::with_root(root).render();
    }
}
