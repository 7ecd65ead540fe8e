//! A scene as TikZ commands that put every curve and label exactly where the page has it. [`crate::tikz`] writes a
//! picture for a person to edit instead, and leaves such things to TikZ.

use crate::scene::GROUP_MARGIN;
use crate::text::{LABEL_SIZE, LINE_HEIGHT, NAME_SIZE, PROSE_SIZE, Run, TextBox};
use crate::{Arrow, Boxed, Camera, Mark, Marks, Node, RADIUS, Scene, Tone, tex};
use kurbo::{BezPath, PathEl, Point, Rect};

/// In ems: how far a line's baseline is below its middle.
pub const BASELINE: f64 = 0.27;
/// The usual size of a subscript, as a share of its line's.
const SCRIPT: f64 = 0.7;

/// From a scene to a `tikzpicture` whose unit is a point and whose y grows downwards. It needs a command
/// `\finitatype{size}{size of subscripts}`.
#[derive(Clone, Copy)]
pub struct Paper {
    pub camera: Camera,
    pub least_type: f64,
}

impl Paper {
    pub fn at(self, point: Point) -> String {
        let Point { x, y } = self.camera.to_pane(point);
        // TeX cannot measure more than about 5 m. What lies that far out is clipped away.
        format!("({:.1},{:.1})", x.clamp(-9e3, 9e3), y.clamp(-9e3, 9e3))
    }

    pub fn rectangle(self, area: Rect) -> String {
        format!("{} rectangle {}", self.at(area.origin()), self.at(Point::new(area.x1, area.y1)))
    }

    /// TeX's point is a little smaller than PDF's, so sizes are rounded up.
    pub fn font(self, size: f64) -> String {
        let up = |points: f64| (points * 10.0 + 0.4).ceil() / 10.0;
        let size = size * self.camera.zoom;
        format!("\\finitatype{{{}}}{{{}}}", up(size), up((SCRIPT * size).max(self.least_type.min(size))))
    }

    fn length(self, units: f64) -> String {
        format!("{:.2}pt", units * self.camera.zoom)
    }

    fn path(self, path: &BezPath) -> String {
        let step = |element: PathEl| match element {
            PathEl::MoveTo(to) => self.at(to),
            PathEl::LineTo(to) => format!("-- {}", self.at(to)),
            PathEl::QuadTo(by, to) => format!(".. controls {} .. {}", self.at(by), self.at(to)),
            PathEl::CurveTo(a, b, to) => {
                format!(".. controls {} and {} .. {}", self.at(a), self.at(b), self.at(to))
            }
            PathEl::ClosePath => "-- cycle".to_owned(),
        };
        path.iter().map(step).collect::<Vec<_>>().join(" ")
    }

    fn node(self, options: &str, text: &str, middle: Point, size: f64) -> String {
        let at = self.at(middle + (0.0, BASELINE * size));
        format!("\\node[{options}, font={}] at {at} {{{text}}};", self.font(size))
    }

    fn math(self, ink: &str, runs: &[Run], middle: Point, size: f64) -> Option<String> {
        let text = format!("${}$", tex::math(runs));
        (!runs.is_empty()).then(|| self.node(&format!("anchor=base, text={ink}"), &text, middle, size))
    }

    fn prose(self, ink: &str, text: &TextBox) -> Vec<String> {
        let line = |(index, runs): (usize, &Vec<Run>)| {
            let words = tex::mixed(runs);
            let middle = Point::new(text.rect.center().x, text.rect.y0 + LINE_HEIGHT * (index as f64 + 0.5));
            self.node(&format!("anchor=base, text={ink}"), &words, middle, PROSE_SIZE)
        };
        text.lines.iter().enumerate().map(line).collect()
    }

    fn stroke(self, mark: &Mark) -> String {
        let width = self.length(if mark.tone.stands_out() { 2.8 } else { 1.3 });
        let dashes = if mark.dashed { ", densely dashed" } else { "" };
        format!("{}, line width={width}{dashes}", colour(mark.tone).unwrap_or("black"))
    }

    fn arrow(self, arrow: &Arrow, mark: &Mark, has_head: bool) -> String {
        let (shaft, head) = arrow.shaft_and_head();
        if !has_head {
            return format!("\\draw[{}] {};", self.stroke(mark), self.path(&arrow.path()));
        }
        let ink = colour(mark.tone).unwrap_or("black");
        format!("\\draw[{}] {}; \\fill[{ink}] {};", self.stroke(mark), self.path(&shaft), self.path(&head))
    }

    fn state(self, node: &Node, mark: &Mark) -> Vec<String> {
        let outline = |options: String, inwards: f64| {
            let corners = self.length(RADIUS - inwards - 0.2);
            let area = node.shape.rect().inflate(-inwards, -inwards);
            format!("\\draw[{options}, rounded corners={corners}] {};", self.rectangle(area))
        };
        let mut commands = vec![outline(format!("{}, fill={}", self.stroke(mark), tint(mark.tone)), 0.0)];
        let is_accepting = mark.accepting.unwrap_or(node.accepting);
        commands.extend(is_accepting.then(|| outline(self.stroke(&Mark::default()), 4.5)));
        commands.extend(matches!(mark.tone, Tone::Found | Tone::Both).then(|| {
            let ink = colour(Tone::Found).unwrap_or("black");
            format!("\\fill[{ink}] {} circle[radius={}];", self.at(node.shape.corner()), self.length(5.0))
        }));
        commands.extend(self.math(
            "black",
            mark.text.as_ref().unwrap_or(&node.text),
            node.shape.centre,
            NAME_SIZE,
        ));
        commands.extend(node.caption.iter().flat_map(|caption| self.prose("black!65", caption)));
        commands
    }

    fn backdrop(self, scene: &Scene, marks: &Marks) -> Vec<String> {
        let tile = |(area, tint): &(Rect, finita_document::Tint)| {
            format!("\\fill[{}!10] {};", tint.name().replace("purple", "violet"), self.rectangle(*area))
        };
        let mut commands: Vec<String> = scene.tiles.iter().map(tile).collect();
        for Boxed { area, tone, name, name_at } in &marks.boxes {
            let ink = colour(*tone).unwrap_or("gray");
            let corners = self.length(14.0);
            commands.push(format!("\\draw[{ink}, rounded corners={corners}] {};", self.rectangle(*area)));
            commands.extend(self.math("black", name, *name_at, LABEL_SIZE));
        }
        for (group, hue) in scene.groups.iter().zip(["violet", "teal", "purple", "olive"].into_iter().cycle())
        {
            let width = self.length(2.0 * (RADIUS + GROUP_MARGIN));
            commands.push(format!(
                "\\draw[{hue}!15, line width={width}, line cap=round] {};",
                self.path(&group.spine)
            ));
            commands.extend(self.prose(hue, &group.name));
        }
        commands
    }
}

/// The colour of a tone, as xcolor mixes it.
pub fn colour(tone: Tone) -> Option<&'static str> {
    match tone {
        Tone::Current | Tone::Both => Some("blue!70!black"),
        Tone::Found => Some("orange!70!black"),
        Tone::Good => Some("green!45!black"),
        Tone::Bad => Some("red!75!black"),
        Tone::Faint => Some("gray"),
        Tone::Plain | Tone::Hidden => None,
    }
}

/// The fill of something in a tone.
pub fn tint(tone: Tone) -> &'static str {
    match tone {
        Tone::Current => "blue!12",
        Tone::Found | Tone::Both => "orange!22",
        Tone::Good => "green!14",
        Tone::Bad => "red!12",
        Tone::Plain | Tone::Faint | Tone::Hidden => "white",
    }
}

/// The commands that draw a scene. The edges of a tree have no heads.
pub fn commands(scene: &Scene, marks: &Marks, paper: Paper, has_heads: bool) -> Vec<String> {
    let plain = Mark::default();
    let mut commands = paper.backdrop(scene, marks);
    commands.extend(marks.start_arrows(scene).iter().map(|start| paper.arrow(start, &plain, true)));
    for (index, edge) in scene.edges.iter().enumerate() {
        let mark = marks.edge(index);
        if mark.tone != Tone::Hidden {
            let runs = marks.signs.rewrite(mark.text.as_ref().unwrap_or(&edge.label.lines[0]));
            let ink =
                if mark.tone == Tone::Faint { "black!65" } else { colour(mark.tone).unwrap_or("black") };
            commands.push(paper.arrow(&edge.arrow, mark, has_heads));
            commands.extend(paper.math(ink, &runs, edge.label.rect.center(), LABEL_SIZE));
        }
    }
    for (index, node) in scene.nodes.iter().enumerate() {
        let mark = marks.state(index);
        if mark.tone != Tone::Hidden {
            commands.extend(paper.state(node, mark));
        }
    }
    for note in &scene.notes {
        commands.push(format!("\\fill[yellow!15] {};", paper.rectangle(note.rect.inflate(10.0, 7.0))));
        commands.extend(paper.prose("black", note));
    }
    commands
}
