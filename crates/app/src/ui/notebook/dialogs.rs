//! A notebook's outline, and the choice of a notebook to add the screen to.

use crate::ui::markup::rich;
use crate::ui::widgets::{item, walk_items};
use crate::{app::App, browser};
use finita_notebook::{Block, Content};
use finita_text::{Lang, Rich};
use finita_workbench::{Notebooks, Workbench, Writing};
use gloo::timers::callback::Timeout;
use yew::prelude::*;

/// A block's line of the outline, with its class. Prose that goes on under a heading has none.
fn entry(block: &Block, lang: Lang) -> Option<(&'static str, Rich)> {
    match block.content() {
        Content::Prose(prose) => {
            prose.heading().map(|(level, text)| (if level <= 2 { "part-of" } else { "under" }, text))
        }
        Content::Live(live) => Some(("shown", live.title(lang).as_str().into())),
        Content::Question(asked) => {
            Some(("shown", format!("{} {}", asked.label(), asked.question.ask.title(lang)).as_str().into()))
        }
        Content::Broken | Content::Wanting(_) => {
            Some(("shown problem", block.remarks(lang).into_iter().next()?))
        }
    }
}

pub(in crate::ui) fn outline(app: &App, bench: &Workbench) -> Html {
    let (lang, Some(reader)) = (bench.lang(), bench.reader()) else { return Html::default() };
    let blocks = reader.notebook().blocks().iter().enumerate();
    let entries: Vec<_> = blocks.filter_map(|(index, block)| Some((index, entry(block, lang)?))).collect();
    let here = entries.iter().map(|entry| entry.0).rfind(|&index| index <= reader.at());
    let line = |(index, (class, text)): &(usize, (&'static str, Rich))| {
        html! {
            <button class={classes!("item", *class)} aria-current={(here == Some(*index)).then_some("true")} onclick={app.sends(Notebooks::JumpTo(*index))}>
                <span>{ rich(text) }</span><kbd aria-hidden="true">{ index + 1 }</kbd>
            </button>
        }
    };
    html! { <Choices>{ for entries.iter().map(line) }</Choices> }
}

pub(in crate::ui) fn choice(app: &App, lang: Lang, notebooks: &[(String, String)]) -> Html {
    html! {
        <>
            <p class="muted">{ lang.notebook_add_explained() }</p>
            <Choices>
                for (id, title) in notebooks { { item(title.clone(), app.sends(Writing::AddScreen(Some(id.clone())))) } }
                <button class="item fresh" onclick={app.sends(Writing::AddScreen(None))}>{ lang.notebook_new() }</button>
            </Choices>
        </>
    }
}

#[derive(Properties, PartialEq)]
struct ChoicesProps {
    children: Html,
}

/// A list that the arrow keys walk, beginning at its current item or its first.
#[component]
fn Choices(props: &ChoicesProps) -> Html {
    let node = use_node_ref();
    // Nothing in a dialog takes the focus until that has opened.
    use_effect_with((), |()| {
        let first = || browser::find(".choices [aria-current]").or_else(|| browser::find(".choices .item"));
        let timer = Timeout::new(0, move || drop(first().map(|item| item.focus())));
        move || drop(timer)
    });
    let onkeydown = {
        let node = node.clone();
        move |event: KeyboardEvent| node.cast().iter().for_each(|list| walk_items(list, &event))
    };
    html! { <div class="choices" ref={node} {onkeydown}>{ props.children.clone() }</div> }
}
