//! Toolbars and the context menu, all made from the editor's list of commands.

use crate::ui::icons::{Icon, icon};
use crate::ui::keys::{CANVAS, shortcut};
use crate::ui::{hooks::use_size, markup::rich, widgets::walk_items};
use crate::{app::App, browser};
use finita_diagram::{Point, Rect, Size};
use finita_editor::Command;
use finita_text::Lang;
use finita_workbench::{Editing, Workbench};
use yew::prelude::*;

/// Runs a command with the focus back on the canvas, so that its keys go on working.
fn run(app: &App, command: Command) -> Callback<MouseEvent> {
    let app = app.clone();
    Callback::from(move |_| {
        browser::focus(CANVAS);
        app.send(Editing::Command(command));
    })
}

fn button(app: &App, bench: &Workbench, command: Command, is_spelled: bool) -> Html {
    let editor = bench.work().editor();
    let name = command.title(bench.lang());
    let title = shortcut(command, bench.lang()).map_or(name.to_owned(), |key| format!("{name} ({key})"));
    html! {
        <button class={classes!("quiet", (!is_spelled).then_some("square"))} aria-label={name} {title} disabled={!editor.can(command)}
            aria-pressed={editor.is_on(command).map(|is_on| is_on.to_string())} onclick={run(app, command)}>
            { icon(Icon::Of(command)) }
            if is_spelled { <span>{ name }</span> }
        </button>
    }
}

/// The tools that are always there.
pub(super) fn standing(app: &App, bench: &Workbench) -> Html {
    use Command::*;
    html! {
        <div class="standing row">
            { for [(AddState, true), (Tidy, true), (Undo, false), (Redo, false)].map(|(command, is_spelled)| button(app, bench, command, is_spelled)) }
            <span class="gap" />
            <span class="row zooming">{ for [ZoomOut, ZoomIn].map(|command| button(app, bench, command, false)) }</span>
            { for [Fit, Help].map(|command| button(app, bench, command, false)) }
        </div>
    }
}

pub(super) fn beside_selection(app: &App, bench: &Workbench) -> Html {
    let editor = bench.work().editor();
    let Some(rect) = editor.selection_rect().filter(|rect| rect.overlaps(editor.pane().to_rect())) else {
        return Html::default();
    };
    let button =
        |command| button(app, bench, command, matches!(command, Command::Start | Command::Accepting));
    let scene = editor.scene();
    let camera = editor.camera();
    let obstacles = scene
        .nodes
        .iter()
        .map(|node| node.shape.rect())
        .chain(scene.edges.iter().map(|edge| edge.label.rect));
    let obstacles: Vec<Rect> = obstacles.map(|area| camera.rect_to_pane(area)).collect();
    html! {
        <Beside {rect} {obstacles} pane={editor.pane()} label={bench.lang().selection()}>
            <div class="row">{ for editor.toolbar().into_iter().map(button) }</div>
            if let Some(doubt) = editor.doubt() {
                <p role="status">{ rich(&doubt.question) }</p>
                <div class="row readings">
                    for (command, name) in &doubt.readings { <button onclick={run(app, *command)}><span>{ rich(name) }</span></button> }
                </div>
            }
        </Beside>
    }
}

#[derive(Properties, PartialEq)]
struct BesideProps {
    rect: Rect,
    /// States and labels.
    obstacles: Vec<Rect>,
    pane: Size,
    label: &'static str,
    children: Html,
}

/// The gaps between a toolbar and what it is for: above that, and elsewhere, where the handle of a new edge is.
const GAPS: [f64; 2] = [16.0, 40.0];

/// The corner for a toolbar of this size. It is clear of the selection if it can be, and covers the fewest obstacles.
fn place(size: Size, BesideProps { rect, obstacles, pane, .. }: &BesideProps) -> Point {
    let ([above, beyond], middle) = (GAPS, rect.center() - size.to_vec2() / 2.0);
    let xs = [middle.x, rect.x1 - size.width, rect.x0];
    let near = xs.into_iter().flat_map(|x| [(x, rect.y0 - size.height - above), (x, rect.y1 + beyond)]);
    let beside = [(rect.x1 + beyond, middle.y), (rect.x0 - size.width - beyond, middle.y)];
    let far = (1..=4).map(|rows| f64::from(rows) * size.height * 0.75);
    let far = far.flat_map(|more| {
        [(middle.x, rect.y0 - size.height - above - more), (middle.x, rect.y1 + beyond + more)]
    });
    let within = |(x, y): (f64, f64)| {
        Point::new(
            x.min(pane.width - size.width - 6.0).max(4.0),
            y.min(pane.height - size.height - 4.0).max(4.0),
        )
    };
    let covered = |at: &Point| {
        let area = Rect::from_origin_size(*at, size);
        (area.overlaps(*rect), obstacles.iter().filter(|obstacle| obstacle.overlaps(area)).count())
    };
    near.chain(beside).chain(far).map(within).min_by_key(covered).unwrap_or_default()
}

/// Floats near a part of the canvas.
#[component]
fn Beside(props @ BesideProps { label, children, .. }: &BesideProps) -> Html {
    let node = use_node_ref();
    let size = use_size(&node);
    let Point { x, y } = place(size, props);
    // Until its size is known it lies over the selection, where it would take the second half of a double click.
    let class = classes!("beside", (size == Size::ZERO).then_some("unmeasured"));
    html! {
        <div ref={node} {class} role="toolbar" aria-label={*label} style={format!("left: {x:.0}px; top: {y:.0}px")}>{ children.clone() }</div>
    }
}

#[derive(Properties, PartialEq)]
pub(super) struct ContextMenuProps {
    pub(super) app: App,
    pub(super) lang: Lang,
    pub(super) at: Point,
    pub(super) commands: Vec<Command>,
}

#[component]
pub(super) fn ContextMenu(ContextMenuProps { app, lang, at, commands }: &ContextMenuProps) -> Html {
    let node = use_node_ref();
    let size = use_size(&node);
    use_effect_with(*at, |_| browser::focus(".context .item"));
    let onkeydown = {
        let (app, node) = (app.clone(), node.clone());
        move |event: KeyboardEvent| match event.key().as_str() {
            "Escape" | "Tab" => {
                event.prevent_default();
                browser::focus(CANVAS);
                app.send(Editing::Cancel);
            }
            _ => {
                if let Some(menu) = node.cast() {
                    walk_items(&menu, &event);
                }
            }
        }
    };
    // It may reach beyond the canvas, but not beyond the window.
    let canvas = browser::find(CANVAS).map(|canvas| canvas.get_bounding_client_rect());
    let at = canvas.map_or(*at, |canvas| *at + (canvas.left(), canvas.top()));
    let window = gloo::utils::document_element();
    let x = at.x.min(f64::from(window.client_width()) - size.width - 8.0).max(4.0);
    let y = at.y.min(f64::from(window.client_height()) - size.height - 8.0).max(4.0);
    let item = |&command: &Command| {
        html! {
            <button class="item" role="menuitem" onclick={run(app, command)}>
                { command.title(*lang) }<kbd aria-hidden="true">{ shortcut(command, *lang) }</kbd>
            </button>
        }
    };
    html! {
        <div ref={node} class="popup context" role="menu" aria-label={lang.more_actions()} style={format!("left: {x:.0}px; top: {y:.0}px")}
            {onkeydown} oncontextmenu={|event: MouseEvent| event.prevent_default()}>
            { for commands.iter().map(item) }
        </div>
    }
}
