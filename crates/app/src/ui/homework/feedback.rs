//! What a check has found, and the buttons under the desk.

use crate::ui::icons::{self, Icon, icon};
use crate::ui::{exercise, markup::rich};
use crate::{app::App, browser};
use finita_marking::Outcome;
use finita_notebook::Asked;
use finita_text::{Lang, Rich};
use finita_workbench::{Answering, Desk, DialogKind, Feedback, Notebooks, PageMessage, Reader, Tool};
use yew::prelude::*;

/// In pixels, between a cell and the words about it.
const MARGIN: f64 = 10.0;

pub(super) fn feedback(app: &App, lang: Lang, desk: &Desk) -> Html {
    let content = |feedback: &Feedback| {
        let class = match feedback.verdict.outcome {
            _ if feedback.is_stale => "muted",
            Outcome::Right => "good",
            Outcome::Wrong | Outcome::Unreadable => "bad",
            Outcome::Blank | Outcome::Undecided => "muted",
        };
        let verdict = &feedback.verdict;
        let of_table = verdict.tables.get(desk.shown()).into_iter().flat_map(|(_, report)| &report.remarks);
        html! {
            <>
                <div class="row headline">
                    <p><b {class}>{ rich(&feedback.headline(lang)) }</b>{ " " }{ feedback.fault().map(|(_, fault)| rich(&fault.spoken().brief())) }</p>
                    { turner(app, lang, feedback) }
                </div>
                if !feedback.is_stale {
                    <Uncover selected={feedback.selected} told={feedback.told()} />
                    <ul class="findings">{ for verdict.findings.iter().map(|found| exercise::finding(app, found)) }</ul>
                    if let Some(told) = feedback.told() { <p class="told">{ rich(&told) }</p> }
                    for remark in verdict.remarks.iter().chain(of_table) { <p class="muted">{ rich(remark) }</p> }
                }
            </>
        }
    };
    html! { <div class="feedback" role="status" tabindex={desk.feedback().map(|_| "0")}>{ desk.feedback().map(content) }</div> }
}

#[derive(Properties, PartialEq)]
struct UncoverProps {
    selected: usize,
    told: Option<Rich>,
}

/// Scrolls the cell that is spoken of into view. On a phone these words lie over the table.
#[component]
fn Uncover(props: &UncoverProps) -> Html {
    use_effect_with((props.selected, props.told.clone()), |_| {
        let [Some(cell), Some(words), Some(page)] =
            [".desk .slot.selected", ".feedback", "main"].map(browser::find)
        else {
            return;
        };
        let options = web_sys::ScrollIntoViewOptions::new();
        options.set_block(web_sys::ScrollLogicalPosition::Nearest);
        cell.scroll_into_view_with_scroll_into_view_options(&options);
        let covered =
            cell.get_bounding_client_rect().bottom() + MARGIN - words.get_bounding_client_rect().top();
        page.set_scroll_top(page.scroll_top() + covered.max(0.0) as i32);
    });
    Html::default()
}

/// The buttons that go from one fault to the next.
fn turner(app: &App, lang: Lang, feedback: &Feedback) -> Html {
    let count = feedback.verdict.faults().count();
    let selected = feedback.selected;
    html! {
        if count > 1 && !feedback.is_stale {
            <div class="row turner">
                { icons::button(Icon::Left, lang.desk_fault_before(), app.sends(Answering::Select((selected + count - 1) % count))) }
                <span class="muted">{ format!("{} / {count}", selected + 1) }</span>
                { icons::button(Icon::Right, lang.desk_fault_after(), app.sends(Answering::Select((selected + 1) % count))) }
            </div>
        }
    }
}

/// Where to go from this question.
fn onward(app: &App, lang: Lang, reader: &Reader, is_done: bool) -> Html {
    let (name, onclick) = match (reader.next_question(), reader.next_worksheet()) {
        _ if reader.is_self_check() => return Html::default(),
        (Some(block), _) => (lang.desk_next(), app.sends(Answering::Open(block))),
        _ if !is_done => return Html::default(),
        (None, Some(next)) => (lang.desk_next_worksheet(), app.sends(Notebooks::OpenClass(next))),
        (None, None) => (lang.desk_finish(), app.sends(PageMessage::OpenDialog(DialogKind::HandIn))),
    };
    html! { <button class={is_done.then_some("primary")} {onclick}>{ name }{ icon(Icon::Right) }</button> }
}

pub(super) fn bar(app: &App, lang: Lang, reader: &Reader, asked: &Asked, desk: &Desk) -> Html {
    let (is_checked, is_done) = (asked.question.is_checked, reader.progress(asked).is_done());
    let has_tables = desk.tool() == Tool::Table || !desk.forms().is_empty();
    let is_spent = desk.feedback().is_some_and(Feedback::is_out_of_hints).then_some("true");
    html! {
        <div class="player desk-bar">
            if is_checked {
                <button aria-disabled={is_spent} onclick={app.sends(Answering::Hint)}>{ lang.hint() }</button>
                if has_tables { <button aria-disabled={is_spent} onclick={app.sends(Answering::Why)}>{ lang.desk_why() }</button> }
                <span class="gap" />
                <button class={(!is_done).then_some("primary")} onclick={app.sends(Answering::Check)}>{ lang.check() }</button>
            } else {
                <p class="muted gap">{ lang.desk_unchecked() }</p>
            }
            { onward(app, lang, reader, is_done) }
        </div>
    }
}
