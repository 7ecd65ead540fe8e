//! A scene as TikZ, in the idiom of its `automata` library, for a person to edit.

use crate::geometry::{left_of, unit};
use crate::text::{Run, TextBox};
use crate::{Link, RADIUS, Scene, Signs, tex};
use finita_document::{Document, Label, Tint, export::faithful};
use kurbo::{BezPath, Point, Rect, Vec2};
use std::collections::BTreeSet;

/// A state of 48 units is TikZ's usual 0.9 cm.
const UNITS_PER_CM: f64 = 54.0;

fn degrees(direction: Vec2) -> f64 {
    ((-direction.atan2().to_degrees()).round() + 360.0) % 360.0
}

fn side(direction: Vec2) -> &'static str {
    ["right", "above", "left", "below", "right"][(degrees(direction) / 90.0).round() as usize]
}

/// The options that give an edge its shape.
fn shape(scene: &Scene, edge: &Link) -> Option<String> {
    let (from, to) = (scene.nodes[edge.from].shape.centre, scene.nodes[edge.to].shape.centre);
    if edge.from == edge.to {
        let out = edge.arrow.middle() - from;
        let is_square = degrees(out) % 90.0 == 0.0;
        return Some(if is_square {
            format!("loop {}", side(out))
        } else {
            format!("out={}, in={}, loop", degrees(out) + 18.0, degrees(out) - 18.0)
        });
    }
    let offset = |point: Point| (point - from).dot(left_of(unit(to - from)));
    let [early, middle, late] = [0.25, 0.5, 0.75].map(|fraction| offset(edge.arrow.line.at(fraction).0));
    // A bend of θ takes the middle of an edge (0.29 d + r) sin θ from the straight line.
    let sine = middle.abs() / (0.29 * edge.arrow.tail().distance(edge.arrow.tip()) + RADIUS);
    if (early - late).abs() > 14.0 {
        let (out, back) = (edge.arrow.line.at(0.0).1, -edge.arrow.line.at(1.0).1);
        return Some(format!("out={}, in={}", degrees(out), degrees(back)));
    }
    let looseness =
        if sine > 0.87 { format!(", looseness={:.1}", (sine / 0.87).min(9.0)) } else { String::new() };
    (middle.abs() > 3.0).then(|| {
        format!(
            "bend {}={:.0}{looseness}",
            if middle > 0.0 { "left" } else { "right" },
            sine.min(0.87).asin().to_degrees()
        )
    })
}

/// The options that put a label where it is on the screen.
fn placing(edge: &Link) -> Vec<String> {
    let centre = edge.label.rect.center();
    let distance = |tenth: &u8| edge.arrow.line.at(f64::from(*tenth) / 10.0).0.distance(centre) as u32;
    let tenth = [5, 4, 6, 3, 7, 2, 8].into_iter().min_by_key(distance).unwrap_or(5);
    let (point, along) = edge.arrow.line.at(f64::from(tenth) / 10.0);
    let options = [
        (tenth != 5).then(|| format!("pos=0.{tenth}")),
        ((centre - point).dot(left_of(along)) < 0.0).then(|| "swap".to_owned()),
    ];
    options.into_iter().flatten().filter(|_| edge.from != edge.to).collect()
}

fn bracketed(options: &[String]) -> String {
    if options.is_empty() { String::new() } else { format!("[{}]", options.join(", ")) }
}

fn math(runs: &[Run]) -> String {
    if runs.is_empty() { String::new() } else { format!("${}$", tex::math(runs)) }
}

/// Writes the commands for each kind of thing in a scene.
struct Writer<'a> {
    document: &'a Document,
    scene: Scene,
    units_per_cm: f64,
    /// Whether the states' names can serve as their nodes' names.
    has_plain_names: bool,
}

impl<'a> Writer<'a> {
    fn of(document: &'a Document) -> Self {
        let scene = Scene::new(document);
        // TeX cannot measure more than about 5 m.
        let units_per_cm = UNITS_PER_CM.max(scene.bounds.size().max_side() / 300.0);
        let names: BTreeSet<_> = scene.nodes.iter().map(|node| &node.name).collect();
        let has_plain_names = names.len() == scene.nodes.len()
            && names.iter().all(|name| name.chars().all(|c| c.is_ascii_alphanumeric()));
        Self { document, scene, units_per_cm, has_plain_names }
    }

    fn at(&self, point: Point) -> String {
        let across = (point.x - self.scene.bounds.x0) / self.units_per_cm;
        let up = (self.scene.bounds.y1 - point.y) / self.units_per_cm;
        format!("({across:.2}, {up:.2})")
    }

    fn id(&self, state: usize) -> String {
        if self.has_plain_names { self.scene.nodes[state].name.clone() } else { format!("s{state}") }
    }

    fn words(&self, text: &TextBox, options: &str) -> String {
        let lines: Vec<String> = text.lines.iter().map(|line| tex::mixed(line)).collect();
        let centre = self.at(text.rect.center());
        format!("\\node[{options}, font=\\footnotesize] at {centre} {{{}}};", lines.join("\\\\{}"))
    }

    fn tile(&self, area: Rect, tint: Tint) -> String {
        let colour = tint.name().replace("purple", "violet");
        format!(
            "\\fill[{colour}!10] {} rectangle {};",
            self.at(area.origin()),
            self.at((area.x1, area.y1).into())
        )
    }

    fn spine(&self, spine: &BezPath, hue: &str) -> String {
        let segments = spine.segments().map(|segment| segment.to_cubic());
        let lines: Vec<_> =
            segments.map(|line| format!("{} -- {}", self.at(line.p0), self.at(line.p3))).collect();
        format!("\\draw[{hue}!15, line width=1.3cm, line cap=round] {};", lines.join(" "))
    }

    fn state(&self, index: usize) -> String {
        let node = &self.scene.nodes[index];
        let start = self.scene.start.as_ref().filter(|start| start.0 == index);
        let entry = start.map(|start| side(start.1.tail() - node.shape.centre));
        let mut options = vec!["state".to_owned()];
        options.extend(
            entry.map(|side| if side == "left" { "initial".to_owned() } else { format!("initial {side}") }),
        );
        options.extend(node.accepting.then(|| "accepting".to_owned()));
        options.extend((node.shape.stretch > 0.0).then(|| "pill".to_owned()));
        let name = faithful::latex_name(math(&node.text), &self.document.states[index].name);
        format!(
            "\\node{} ({}) at {} {{{name}}};",
            bracketed(&options),
            self.id(index),
            self.at(node.shape.centre)
        )
    }

    fn edge(&self, edge: &Link, labels: &[Label], signs: Signs) -> String {
        let label = faithful::latex_labels(math(&signs.rewrite(&edge.label.lines[0])), labels);
        format!(
            "\\path ({}) edge{} node{} {{{label}}} ({});",
            self.id(edge.from),
            bracketed(shape(&self.scene, edge).as_slice()),
            bracketed(&placing(edge)),
            self.id(edge.to)
        )
    }
}

/// A `tikzpicture` of a document whose states have places. It needs `\usetikzlibrary{automata}`.
pub fn picture(document: &Document, signs: Signs) -> String {
    let writer = Writer::of(document);
    let scene = &writer.scene;
    let mut lines: Vec<String> =
        faithful::notes(document).iter().map(|note| format!("% finita: {note}")).collect();
    lines.extend(scene.tiles.iter().map(|&(area, tint)| writer.tile(area, tint)));
    for (group, hue) in scene.groups.iter().zip(["violet", "teal", "purple", "olive"].into_iter().cycle()) {
        lines.push(writer.spine(&group.spine, hue));
        lines.push(writer.words(&group.name, &format!("{hue}, align=center")));
    }
    for (index, node) in scene.nodes.iter().enumerate() {
        lines.push(writer.state(index));
        lines.extend(node.caption.iter().map(|caption| writer.words(caption, "gray, align=center")));
    }
    lines.extend(
        scene.edges.iter().zip(&document.edges).map(|(edge, own)| writer.edge(edge, &own.labels, signs)),
    );
    lines.extend(scene.notes.iter().map(|note| writer.words(note, "fill=yellow!15, align=left")));
    let body: String = lines.iter().map(|line| format!("  {line}\n")).collect();
    format!(
        "\\begin{{tikzpicture}}[>=stealth, auto, semithick, initial text=,\n    every edge/.append style={{->, inner sep=2pt}}, every state/.style={{fill=white}},\n    \
         pill/.style={{rectangle, rounded corners=4.3mm, inner xsep=2mm}}]\n{body}\\end{{tikzpicture}}\n"
    )
}
