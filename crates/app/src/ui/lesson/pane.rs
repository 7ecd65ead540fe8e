//! One pane of a frame, where the stage has put it.

use super::{figure::FigureView, table::TableView};
use crate::app::App;
use crate::ui::icons::{Icon, icon};
use crate::ui::{draw::canvas, markup::rich};
use finita_diagram::Rect;
use finita_editor::Command;
use finita_lesson::stage::{Guise, Head, Part, Placed, Staging};
use finita_lesson::{Block, Role};
use finita_text::{Lang, Rich};
use finita_workbench::{Editing, Player, Viewing, Workbench};
use yew::prelude::*;

/// The style that puts an element in an area of its parent.
pub(super) fn at(area: Rect) -> String {
    format!(
        "left: {:.0}px; top: {:.0}px; width: {:.0}px; height: {:.0}px",
        area.x0,
        area.y0,
        area.width().floor(),
        area.height().floor()
    )
}

pub(super) fn pane(app: &App, bench: &Workbench, player: &Player, staging: &Staging, pane: &Placed) -> Html {
    let is_enlarged = player.enlarged() == Some(pane.index);
    let behind = pane.head.behind.map(|next| (next, staging.titles[next].clone()));
    // The player's options enlarge any pane, and an enlarged pane has all its buttons.
    let has_options = bench.reader().is_none() && bench.presenting().is_none() && player.practice().is_none();
    let has_all = is_enlarged || !has_options;
    let scrolls =
        |(area, part): &(Rect, Part)| matches!(part, Part::Grid(grid) if grid.scrolls_in(area.size()));
    let tools = Tools {
        enlarges: is_enlarged
            || (pane.head.has_room_to_enlarge && (has_all || pane.parts.iter().any(scrolls))),
        changes_guise: has_all || pane.role == Role::Input || pane.head.guise == Some(Guise::Table),
    };
    let part = |(place, (area, part)): (usize, &(Rect, Part))| {
        // A passage that comes or goes must not take a figure's or a table's place on the page.
        let key = if let Part::Passage { .. } | Part::Share(_) = part { place + 1 } else { 0 };
        let content = content(app, bench, player, pane, *area, part);
        html! { <div {key} class={classes!("part", matches!(part, Part::Editor).then_some("editor"))} style={at(*area - pane.area.origin().to_vec2())}>{ content }</div> }
    };
    html! {
        <section key={pane.index} class={classes!("pane", is_enlarged.then_some("enlarged"))} style={at(pane.area)}>
            <Heading app={app.clone()} lang={bench.lang()} head={pane.head.clone()} index={pane.index} role={pane.role} {behind} {is_enlarged} {tools}
                is_editing={bench.is_editing_input()} />
            <>{ for pane.parts.iter().enumerate().map(part) }</>
        </section>
    }
}

/// The buttons that a heading may do without.
#[derive(Clone, Copy, PartialEq)]
struct Tools {
    enlarges: bool,
    changes_guise: bool,
}

#[derive(Properties, PartialEq)]
struct HeadingProps {
    tools: Tools,
    app: App,
    lang: Lang,
    head: Head,
    index: usize,
    role: Role,
    /// The number and the title of the pane to turn to.
    behind: Option<(usize, Rich)>,
    is_enlarged: bool,
    is_editing: bool,
}

#[component]
fn Heading(props: &HeadingProps) -> Html {
    let HeadingProps { app, lang, head, .. } = props;
    let button = |shown: Icon,
                  name: &'static str,
                  is_spelled: bool,
                  is_on: Option<bool>,
                  onclick: Callback<MouseEvent>| {
        html! {
            <button class={classes!("quiet", if is_spelled { "small" } else { "square" })} aria-label={name} title={(!is_spelled).then_some(name)}
                aria-pressed={is_on.map(|is_on| is_on.to_string())} {onclick}>
                { icon(shown) }if is_spelled { { name } }
            </button>
        }
    };
    let is_editing = props.is_editing && head.is_editable;
    let guise = head.guise.filter(|_| props.tools.changes_guise && !is_editing).map(|guise| {
        let (shown, name) = if guise == Guise::Table {
            (Icon::Diagram, lang.as_diagram())
        } else {
            (Icon::Table, lang.as_table())
        };
        button(shown, name, head.has_labels, None, app.sends(Viewing::ShowAs(props.role, guise.other())))
    });
    let size = match props.is_enlarged {
        true => {
            button(Icon::Shrink, lang.all_panes(), head.has_labels, None, app.sends(Viewing::Enlarge(None)))
        }
        false => {
            button(Icon::Enlarge, lang.enlarge(), false, None, app.sends(Viewing::Enlarge(Some(props.index))))
        }
    };
    html! {
        <div class="pane-head">
            <h2>{ rich(&head.title) }</h2>
            <span class="muted">{ rich(&head.note) }</span>
            <div class="tools">
                if let Some((next, title)) = &props.behind {
                    <button class="quiet small turn" onclick={app.sends(Viewing::TurnTo(*next))}><span>{ rich(title) }</span>{ icon(Icon::Right) }</button>
                }
                { guise }
                if head.is_editable {
                    <span class="edit">{ button(Icon::Of(Command::Edit), lang.edit(), head.has_labels, Some(is_editing), app.sends(Editing::ToggleInput)) }</span>
                }
                if props.tools.enlarges { { size } }
            </div>
        </div>
    }
}

fn content(app: &App, bench: &Workbench, player: &Player, pane: &Placed, area: Rect, part: &Part) -> Html {
    let lang = bench.lang();
    let step = player.step();
    let size = area.size();
    match part {
        Part::Diagram(diagram) => html! {
            <FigureView app={app.clone()} diagram={diagram.clone()} {size} {step} {lang} label={pane.head.title.to_string()}
                is_enlarged={player.enlarged() == Some(pane.index)} />
        },
        Part::Grid(grid) => html! {
            <TableView app={app.clone()} grid={grid.clone()} {size} {step} {lang} pane={pane.index} is_partial={player.is_in_worker()} />
        },
        Part::Passage { block, scale } => passage(block, *scale, lang),
        Part::Share(text) if text.is_empty() => Html::default(),
        Part::Share(text) => html! {
            <p class="portion">
                <span class="muted">{ rich(text) }</span>
                <button class="link" onclick={app.sends(Viewing::Enlarge(Some(pane.index)))}>{ lang.whole_picture() }</button>
            </p>
        },
        Part::Editor => canvas(app, bench),
    }
}

fn passage(block: &Block, scale: f64, lang: Lang) -> Html {
    let content = match block {
        Block::Facts(facts) => html! {
            <dl class="facts">for (name, value) in facts { <div><dt>{ rich(name) }</dt><dd>{ rich(value) }</dd></div> }</dl>
        },
        Block::Flow(items) => html! { <ul class="flow">for item in items { <li>{ rich(item) }</li> }</ul> },
        Block::Tape(cells) => {
            html! { <ol class="tape">for cell in cells { <li class={cell.tone.class()}>{ rich(&cell.text) }</li> }</ol> }
        }
        Block::Chain(pieces) => {
            html! { <p class="chain">for piece in pieces { <span>{ rich(piece) }</span>{ " " } }</p> }
        }
        Block::Folded(beginning, whole) => html! {
            <div class="chain">
                { rich(beginning) }
                <details><summary>{ lang.show_all() }</summary><p class="math">{ AttrValue::Rc(whole.clone()) }</p></details>
            </div>
        },
        Block::Text(text) => html! { <p class="prose">{ rich(text) }</p> },
        Block::Figure(_) | Block::Table(_) => Html::default(),
    };
    let can_be_long = !matches!(block, Block::Tape(_) | Block::Text(_));
    html! { <div class="passage" style={format!("--scale: {scale}")} tabindex={can_be_long.then_some("0")}>{ content }</div> }
}
