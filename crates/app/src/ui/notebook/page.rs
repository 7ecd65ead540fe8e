//! A notebook as a page that scrolls. The place follows the scrolling, and the scrolling follows a jump.

use super::{live, prose::ProseView, writing};
use crate::ui::{homework, hooks::use_outer_size};
use crate::{app::App, browser};
use finita_lesson::View;
use finita_notebook::{Block, Content};
use finita_workbench::{Mode, Notebooks, Reader, Workbench};
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

/// The place is the block that lies this far down the page, as a share of its height.
const READING_LINE: f64 = 0.3;

pub(super) fn page(app: &App, bench: &Workbench, reader: &Reader) -> Html {
    let blocks = reader.notebook().blocks();
    let is_read = matches!(reader.mode(), Mode::Reading);
    let content = match blocks {
        _ if !is_read => writing::blocks(app, bench, reader),
        [] => html! { <p class="centred muted">{ bench.lang().notebook_empty() }</p> },
        _ => blocks.iter().enumerate().map(|(index, own)| block(app, bench, reader, index, own)).collect(),
    };
    html! {
        <Scroller key={bench.open_id()} app={app.clone()} title={bench.page_title()} at={reader.at()} jumps={reader.jumps()} {is_read}>
            { content }
            if is_read { { homework::foot(app, bench.lang(), reader) } }
        </Scroller>
    }
}

fn block(app: &App, bench: &Workbench, reader: &Reader, index: usize, block: &Block) -> Html {
    let lang = bench.lang();
    let has_place = index == reader.at();
    let live = block.live().filter(|_| block.question().is_none());
    let is_picture = live.is_some_and(|live| live.view() == View::PICTURE);
    let content = match block.content() {
        Content::Prose(_) => {
            html! { <ProseView block={block.clone()} {lang} hides_answer={reader.notebook().begins_with_answer(index)} holds_task={reader.notebook().holds_task(index)} /> }
        }
        Content::Live(own) => live::in_page(app, bench, index, block, own),
        Content::Question(asked) => homework::card(app, bench, reader, index, asked),
        Content::Broken | Content::Wanting(_) => live::missing(app, lang, block),
    };
    html! {
        <section key={index} class={classes!(live.map(|_| "live"), is_picture.then_some("picture"), reader.notebook().is_task(index).then_some("is-task"), has_place.then_some("here"))} data-block={index.to_string()}
            aria-label={live.map(|live| format!("{}. {}", index + 1, live.title(lang)))}>{ content }</section>
    }
}

fn find(block: usize) -> Option<HtmlElement> {
    browser::find(&format!("[data-block=\"{block}\"]"))
}

/// The block that has been scrolled to, unless the present one is still wholly in view.
fn passed(page: &Element, at: usize) -> Option<usize> {
    let view = page.get_bounding_client_rect();
    let present = find(at).map(|block| block.get_bounding_client_rect());
    if present.is_some_and(|block| block.top() >= view.top() - 1.0 && block.bottom() <= view.bottom() + 1.0) {
        return None;
    }
    let line = view.top() + if page.scroll_top() == 0 { 0.0 } else { READING_LINE * view.height() };
    (0..)
        .map_while(find)
        .position(|block| block.get_bounding_client_rect().bottom() > line)
        .filter(|&block| block != at)
}

#[derive(Properties, PartialEq)]
struct ScrollerProps {
    app: App,
    title: AttrValue,
    at: usize,
    jumps: usize,
    /// Blocks have other heights while they are written.
    is_read: bool,
    children: Html,
}

#[component]
fn Scroller(props: &ScrollerProps) -> Html {
    let page = use_node_ref();
    let ruler = use_node_ref();
    let at = props.at;
    let (width, height) = (use_outer_size(&ruler).width, use_outer_size(&page).height);
    use_effect_with((props.app.clone(), width, height), |&(ref app, width, _)| {
        if width > 0.0 {
            app.send(Notebooks::Resize { window: browser::window_size(), width });
        }
    });
    // Scrolling that the page does itself leaves the place where the jump put it.
    let jumped_to = use_mut_ref(|| None::<i32>);
    use_effect_with((props.jumps, props.is_read, width), {
        let (page, jumped_to) = (page.clone(), jumped_to.clone());
        move |_| {
            let Some((page, block)) = page.cast::<HtmlElement>().zip(find(at)) else { return };
            // Of a construction that is taller than the page, its buttons matter more than its title.
            let excess = if block.class_name().contains("live") {
                (block.offset_height() - page.client_height()).max(0)
            } else {
                0
            };
            page.set_scroll_top(if at == 0 && excess == 0 { 0 } else { block.offset_top() + excess });
            jumped_to.replace(Some(page.scroll_top()));
        }
    });
    // The keys that scroll go to what has the focus.
    use_effect_with((page.clone(), props.jumps), |(page, _)| {
        if browser::find(".notebook :focus").is_none() && browser::find(".embedded").is_none() {
            page.cast::<HtmlElement>().map(|page| page.focus());
        }
    });
    let onscroll = {
        let app = props.app.clone();
        move |event: Event| {
            let page: Element = event.target_unchecked_into();
            if page.class_name() == "notebook" && jumped_to.take() != Some(page.scroll_top()) {
                passed(&page, at).into_iter().for_each(|block| app.send(Notebooks::Pass(block)));
            }
        }
    };
    html! {
        <article class="notebook" ref={page} tabindex="0" aria-label={&props.title} {onscroll}>
            <div class="ruler" ref={ruler} />
            <>{ props.children.clone() }</>
        </article>
    }
}
