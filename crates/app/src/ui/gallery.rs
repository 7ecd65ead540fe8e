//! The built-in classes, worksheets and examples.

use super::{markup::rich, thumbnail::Thumbnail};
use crate::app::App;
use finita_lesson::{Exhibit, GALLERY, Topic};
use finita_notebook::{COURSE, Class, WORKSHEETS};
use finita_text::Lang;
use finita_workbench::{Notebooks, Opening};
use std::rc::Rc;
use yew::prelude::*;

pub(super) fn gallery(app: &App, lang: Lang, progress: &[Option<(usize, usize)>]) -> Html {
    let example = |exhibit: &'static Exhibit| {
        let document = Rc::new(lang.example(exhibit.example).unwrap_or_default());
        html! {
            <li><button class="card" onclick={app.sends(Opening::Exhibit(exhibit))}>
                <Thumbnail document={document.clone()} {lang} />
                <span>{ document.title.clone() }</span>
                <small class="muted">{ exhibit.view().title(lang) }</small>
            </button></li>
        }
    };
    let worksheet = |(class, progress): (&'static Class, &Option<(usize, usize)>)| {
        let count = progress.map(|(done, total)| {
            html! { <small class={classes!("progress", (done == total).then_some("done"))}>if done == total { { "✓ " } }{ rich(&lang.progress_count(done, total)) }</small> }
        });
        html! { <li><button class="card" onclick={app.sends(Notebooks::OpenClass(class))}><span>{ (class.title)(lang) }</span>{ count }</button></li> }
    };
    let class = |(index, class): (usize, &'static Class)| {
        html! { <li><button class="card" onclick={app.sends(Notebooks::OpenClass(class))}>{ format!("{}. {}", index + 1, (class.title)(lang)) }</button></li> }
    };
    html! {
        <>
            <h3>{ lang.course() }</h3>
            <ul class="cards classes">{ for COURSE.iter().enumerate().map(class) }</ul>
            <h3>{ lang.exercises() }</h3>
            <ul class="cards classes">{ for WORKSHEETS.iter().zip(progress).map(worksheet) }</ul>
            for topic in Topic::ALL {
                <h3>{ topic.title(lang) }</h3>
                <ul class="cards">{ for GALLERY.iter().filter(|exhibit| exhibit.topic() == topic).map(example) }</ul>
            }
            </>
    }
}
