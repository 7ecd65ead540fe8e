//! Counts the faults of our layout and of Graphviz's `dot`, and writes contact sheets of both.
//! Run it through `scripts/measure-layout`.

#[path = "../tests/measure/mod.rs"]
mod measure;

use finita_diagram::{Marks, Scene, layout, svg, text};
use finita_document::{Document, escape_xml};
use kurbo::{BezPath, Ellipse, Point, Rect, Shape};
use measure::{Drawing, Faults};
use serde_json::Value;
use std::process::{Command, Stdio};
use std::{error::Error, fs, io::Write, path::PathBuf, time::Instant};

type Outcome<T> = Result<T, Box<dyn Error>>;

fn label_text(edge: &finita_document::Edge) -> String {
    Scene::label(edge).into_iter().map(|run| run.text).collect()
}

/// The same automaton for `dot`, left to right, with our sizes of state and type.
fn source(document: &Document, scene: &Scene) -> String {
    let mut source =
        String::from("digraph { rankdir=LR; node [fontsize=21, fixedsize=true]; edge [fontsize=19];\n");
    for (index, node) in scene.nodes.iter().enumerate() {
        let (width, rings) = (node.shape.rect().width() / 72.0, 1 + u8::from(node.accepting));
        source +=
            &format!("{index} [label={:?}, width={width}, height=0.667, peripheries={rings}];\n", node.name);
    }
    for (index, edge) in document.edges.iter().enumerate() {
        source += &format!("{} -> {} [id={index}, label={:?}];\n", edge.from, edge.to, label_text(edge));
    }
    source + &format!("start [shape=point, width=0.01]; start -> {}; }}", document.start.unwrap_or(0))
}

fn dot(source: &str, format: &str) -> Outcome<String> {
    let mut child =
        Command::new("dot").args(["-q", format]).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn()?;
    child.stdin.take().ok_or("no input")?.write_all(source.as_bytes())?;
    Ok(String::from_utf8(child.wait_with_output()?.stdout)?)
}

fn points(value: &Value) -> Vec<Point> {
    let pair = |pair: &str| {
        pair.split_once(',').and_then(|(x, y)| Some(Point::new(x.parse().ok()?, y.parse().ok()?)))
    };
    value.as_str().unwrap_or_default().split(' ').filter_map(pair).collect()
}

fn read_dot(json: &str, scene: &Scene) -> Outcome<Drawing> {
    let graph: Value = serde_json::from_str(json)?;
    let ellipse = |(index, node): (usize, &finita_diagram::Node)| {
        Ellipse::new(
            points(&graph["objects"][index]["pos"])[0],
            node.shape.rect().size().to_vec2() / 2.0,
            0.0,
        )
        .to_path(0.1)
    };
    let mut drawing =
        Drawing { states: scene.nodes.iter().enumerate().map(ellipse).collect(), edges: Vec::new() };
    for edge in graph["edges"].as_array().ok_or("no edges")? {
        let Some(ours) = edge["id"].as_str().and_then(|id| scene.edges.get(id.parse::<usize>().ok()?)) else {
            continue;
        };
        let spline = points(&edge["pos"]);
        let mut path = BezPath::new();
        path.move_to(spline[0]);
        spline[1..].chunks(3).for_each(|c| path.curve_to(c[0], c[1], c[2]));
        let size = (text::width(&ours.label.lines[0]) * 19.0, ours.label.rect.height());
        drawing.edges.push((
            [ours.from, ours.to],
            path,
            Rect::from_center_size(points(&edge["lp"])[0], size),
        ));
    }
    Ok(drawing)
}

fn main() -> Outcome<()> {
    let folder = PathBuf::from(std::env::args().nth(1).ok_or("usage: against_dot FOLDER")?);
    let mut results: [Vec<(Faults, String)>; 2] = Default::default();
    let mut times = Vec::new();
    let mut corpus = measure::corpus(100);
    for document in &mut corpus {
        let began = Instant::now();
        layout::arrange(document, layout::Room::Wide);
        times.push(began.elapsed());
        let scene = Scene::new(document);
        let source = source(document, &scene);
        results[0].push((Drawing::of(&scene).faults(), svg::picture(&scene, &Marks::default()).to_string()));
        let picture = dot(&source, "-Tsvg")?;
        let picture = picture[picture.find("<svg").ok_or("no picture")?..].to_owned();
        results[1].push((read_dot(&dot(&source, "-Tjson0")?, &scene)?.faults(), picture));
    }
    println!(
        "| {} drawings | Overlaps | Edges through states | Drawings with a label collision | Crossings |",
        corpus.len()
    );
    println!("|---|---|---|---|---|");
    for (name, results) in ["Finita", "dot"].iter().zip(&results) {
        let sum = |count: fn(&Faults) -> usize| results.iter().map(|result| count(&result.0)).sum::<usize>();
        let collided = sum(|faults| faults.collisions.min(1));
        println!(
            "| {name} | {} | {} | {collided} | {} |",
            sum(|f| f.overlaps),
            sum(|f| f.through),
            sum(|f| f.crossings)
        );
        let mut sheet = format!(
            "<!doctype html><meta charset=utf-8><link rel=stylesheet href=../../www/fonts.css><style>{}\
             figure{{display:inline-block;margin:4px;font:12px sans-serif}}svg{{width:380px;height:250px}}</style>",
            svg::STYLE
        );
        for (document, (faults, picture)) in corpus.iter().zip(results) {
            let caption = format!(
                "{}: {} crossings, {} collisions",
                document.title, faults.crossings, faults.collisions
            );
            sheet += &format!("<figure>{picture}<figcaption>{}</figcaption></figure>", escape_xml(&caption));
        }
        fs::write(folder.join(format!("{}.html", name.to_lowercase())), sheet)?;
    }
    times.sort();
    println!(
        "\nOur layout took {:.0?} at the median and {:.0?} at most.",
        times[times.len() / 2],
        times[times.len() - 1]
    );
    Ok(())
}
