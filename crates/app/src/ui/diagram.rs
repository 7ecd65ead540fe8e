//! A scene as SVG. Each state and edge is a component that is drawn again only when its own shape or mark changes.

use super::{hooks::use_gradually, markup::element};
use finita_diagram::svg;
use finita_diagram::{Mark, Marks, Scene, Signs, Tone};
use std::rc::Rc;
use yew::prelude::*;

/// More states than this would be too many stops for Tab.
const MOST_FOCUSABLE: usize = 40;
/// More states and edges than this are put on the page in batches.
const MOST_AT_ONCE: usize = 600;
const BATCH: usize = 120;

/// What a diagram's states are to the page.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Manner {
    /// They are a tree's nodes, and so carry no names of states.
    pub(super) is_tree: bool,
    /// They are buttons, each with its number in `data-index`.
    pub(super) is_pointable: bool,
}

#[derive(Clone, Copy, PartialEq)]
enum Pointing {
    None,
    ByPointer,
    AlsoByTab,
}

#[derive(Properties)]
struct StateProps {
    scene: Rc<Scene>,
    index: usize,
    mark: Mark,
    is_tree: bool,
    pointing: Pointing,
}

impl PartialEq for StateProps {
    fn eq(&self, other: &Self) -> bool {
        (self.index, &self.mark, self.is_tree, self.pointing)
            == (other.index, &other.mark, other.is_tree, other.pointing)
            && (Rc::ptr_eq(&self.scene, &other.scene)
                || self.scene.nodes[self.index] == other.scene.nodes[self.index])
    }
}

#[component]
fn State(StateProps { scene, index, mark, is_tree, pointing }: &StateProps) -> Html {
    let node = &scene.nodes[*index];
    let mut state = svg::state(node, mark);
    if *is_tree {
        state.anonymize();
    }
    if *pointing != Pointing::None {
        state.attributes.extend([
            ("data-index", index.to_string()),
            ("role", "button".into()),
            ("tabindex", if *pointing == Pointing::AlsoByTab { "0" } else { "-1" }.into()),
            ("aria-label", node.name.clone()),
        ]);
    }
    element(state)
}

#[derive(Properties)]
struct EdgeProps {
    scene: Rc<Scene>,
    index: usize,
    mark: Mark,
    signs: Signs,
    is_tree: bool,
}

impl PartialEq for EdgeProps {
    fn eq(&self, other: &Self) -> bool {
        let is_alike = || {
            let (own, its) = (&self.scene.edges[self.index], &other.scene.edges[self.index]);
            own == its
                && [own.from, own.to]
                    .iter()
                    .all(|&end| self.scene.nodes[end].name == other.scene.nodes[end].name)
        };
        (self.index, &self.mark, self.signs, self.is_tree)
            == (other.index, &other.mark, other.signs, other.is_tree)
            && (Rc::ptr_eq(&self.scene, &other.scene) || is_alike())
    }
}

#[component]
fn Edge(EdgeProps { scene, index, mark, signs, is_tree }: &EdgeProps) -> Html {
    let mut edge = svg::edge(scene, *index, mark, *signs);
    if *is_tree {
        edge.anonymize();
    }
    element(edge)
}

#[derive(Properties, PartialEq)]
struct GraduallyProps {
    items: Vec<Html>,
}

#[component]
fn Gradually(GraduallyProps { items }: &GraduallyProps) -> Html {
    let shown = use_gradually(items.len(), 0, BATCH);
    html! { <g>{ for items[..shown].iter().cloned() }</g> }
}

/// The layers of a diagram. `below` lies between its backdrop and its edges.
pub(super) fn layers(
    scene: &Rc<Scene>,
    marks: &Marks,
    Manner { is_tree, is_pointable }: Manner,
    below: Html,
) -> Html {
    let states: Vec<usize> =
        (0..scene.nodes.len()).filter(|&state| marks.state(state).tone != Tone::Hidden).collect();
    let pointing = match (is_pointable, states.len()) {
        (false, _) => Pointing::None,
        (true, ..=MOST_FOCUSABLE) => Pointing::AlsoByTab,
        (true, _) => Pointing::ByPointer,
    };
    // They keep their order, since one that was moved on top would be styled and laid out afresh.
    let edges = (0..scene.edges.len()).filter(|&edge| marks.edge(edge).tone != Tone::Hidden);
    let edge = |index: usize| {
        html! { <Edge key={index} scene={scene.clone()} {index} mark={marks.edge(index).clone()} signs={marks.signs} {is_tree} /> }
    };
    let state = |index: usize| {
        html! { <State key={index} scene={scene.clone()} {index} mark={marks.state(index).clone()} {is_tree} {pointing} /> }
    };
    let layer = |items: Vec<Html>| {
        if scene.nodes.len() + scene.edges.len() > MOST_AT_ONCE {
            html! { <Gradually {items} /> }
        } else {
            html! { <g>{ for items }</g> }
        }
    };
    html! {
        <>
            { element(svg::backdrop(scene, marks)) }
            { below }
            <g>{ for svg::start_arrows(scene, marks).map(element) }</g>
            { layer(edges.map(edge).collect()) }
            { layer(states.into_iter().map(state).collect()) }
            { element(svg::notes(scene, marks)) }
        </>
    }
}
