//! A lesson's diagram, which can be zoomed, moved and pointed at.

use crate::app::App;
use crate::browser::within;
use crate::ui::diagram::{Manner, layers};
use crate::ui::hooks::{locate, use_active_listener, wheel_zoom};
use crate::ui::icons::{self, Icon};
use crate::ui::markup::transform;
use finita_diagram::{Arrow, Camera, Point, Size, Tone};
use finita_editor::Command;
use finita_lesson::Target;
use finita_lesson::stage::Diagram;
use finita_text::Lang;
use finita_workbench::Playing;
use std::rc::Rc;
use wasm_bindgen::JsCast;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub(super) struct FigureProps {
    pub(super) diagram: Diagram,
    pub(super) size: Size,
    pub(super) step: usize,
    pub(super) label: AttrValue,
    pub(super) lang: Lang,
    pub(super) app: App,
    /// Whether its pane is enlarged, and so has buttons to zoom with.
    pub(super) is_enlarged: bool,
}

/// Dots travel along at most this many edges.
const MOST_TOKENS: usize = 6;

#[component]
pub(super) fn FigureView(props: &FigureProps) -> Html {
    let node = use_node_ref();
    let diagram = &props.diagram;
    // A camera that the person has chosen holds for as long as the stage's own does.
    let chosen = use_state_eq(|| None::<[Camera; 2]>);
    let staged = diagram.camera;
    let size = props.size;
    let own = chosen.filter(|[then, _]| *then == staged).map(|[_, own]| own);
    let camera = own.unwrap_or(diagram.camera);
    let aim = {
        let chosen = chosen.setter();
        Callback::from(move |camera: Option<Camera>| chosen.set(camera.map(|camera| [staged, camera])))
    };
    let latest = use_mut_ref(|| (camera, aim.clone()));
    latest.replace((camera, aim.clone()));
    use_active_listener(&node, "wheel", {
        let node = node.clone();
        move |event| {
            if let Some(event) =
                event.dyn_ref::<WheelEvent>().filter(|event| event.ctrl_key() || event.meta_key())
            {
                event.prevent_default();
                let (camera, aim) = latest.borrow().clone();
                aim.emit(Some(camera.zoomed(locate(&node, event), wheel_zoom(event))));
            }
        }
    });

    let targets: Rc<[Option<Target>]> =
        (0..diagram.scene.nodes.len()).map(|state| diagram.target(state)).collect();
    let target_of = move |event: &Event| {
        let index: usize = within(event, "[data-index]")?.get_attribute("data-index")?.parse().ok()?;
        *targets.get(index)?
    };
    // A part of an automaton is chosen around what is explained, so pointing at a state would move it.
    let looks = {
        let target_of = target_of.clone();
        let is_whole = diagram.numbers.is_none();
        props.app.on(move |event: Event| Playing::LookAt(target_of(&event).filter(|_| is_whole)))
    };
    let choose =
        props.app.on(move |event: Event| target_of(&event).map_or(Playing::LookAt(None), Playing::Choose));
    let grabbed = use_mut_ref(|| None::<Point>);
    let onpointermove = {
        let (node, aim, looks) = (node.clone(), aim.clone(), looks.clone());
        move |event: PointerEvent| {
            let at = locate(&node, &event);
            let is_down = event.buttons() == 1;
            let is_mouse = event.pointer_type() == "mouse";
            match grabbed.replace(is_down.then_some(at)).filter(|_| is_down) {
                Some(from) if own.is_some() => aim.emit(Some(camera.panned(at - from))),
                _ if is_mouse => looks.emit(event.into()),
                _ => {}
            }
        }
    };
    let onkeydown = choose.filter_reform(|event: KeyboardEvent| {
        matches!(event.key().as_str(), "Enter" | " ").then(|| event.into())
    });
    let leave = props.app.sends(Playing::LookAt(None));
    let onpointerleave =
        leave.filter_reform(|event: PointerEvent| (event.pointer_type() == "mouse").then_some(()));
    let zoom = |command: Command, to: Option<Camera>| {
        icons::button(Icon::Of(command), command.title(props.lang), aim.reform(move |_| to))
    };
    let middle = (size.to_vec2() / 2.0).to_point();
    let manner = Manner { is_tree: diagram.is_tree, is_pointable: diagram.pointing.is_some() };
    html! {
        <div class={classes!("figure", own.map(|_| "zoomed"))} ref={node}>
            <svg class={classes!("diagram", diagram.is_tree.then_some("tree"))} role={if manner.is_pointable { "group" } else { "img" }} aria-label={props.label.clone()}
                {onpointermove} onpointerleave={move |event| _ = onpointerleave.emit(event)} onkeydown={move |event| _ = onkeydown.emit(event)}
                onclick={choose.reform(MouseEvent::into)} onfocusin={looks.reform(FocusEvent::into)} onfocusout={leave.reform(|_| ())}>
                <g transform={transform(camera)}>{ layers(&diagram.scene, &diagram.marks, manner, Html::default()) }</g>
            </svg>
            { tokens(diagram, camera, props.step) }
            if props.is_enlarged || own.is_some() {
                <div class="zoom row">
                    if props.is_enlarged {
                        { zoom(Command::ZoomOut, Some(camera.zoomed(middle, 0.75))) }
                        { zoom(Command::ZoomIn, Some(camera.zoomed(middle, 1.33))) }
                    }
                    { zoom(Command::Fit, None) }
                </div>
            }
        </div>
    }
}

/// A dot that travels once along each edge that the step takes, unless they would be a swarm. The browser can move
/// such elements without the page's own thread.
fn tokens(diagram: &Diagram, camera: Camera, step: usize) -> Html {
    let edges = diagram.scene.edges.iter().zip(&diagram.marks.edges);
    let taken: Vec<_> =
        edges.filter(|(_, mark)| mark.tone == Tone::Found).map(|(edge, _)| &edge.arrow).collect();
    let token = |arrow: &Arrow| {
        let stop = |quarter: u8| {
            let at = camera.to_pane(arrow.at(f64::from(quarter) / 4.0));
            format!("--at{quarter}: {}px {}px;", at.x as i32, at.y as i32)
        };
        html! { <i class="token" style={(0..=4).map(stop).collect::<String>()} /> }
    };
    let tokens = taken.iter().copied().filter(|_| taken.len() <= MOST_TOKENS).map(token);
    html! { <div class="tokens" aria-hidden="true"><div key={step}>{ for tokens }</div></div> }
}
