//! Sheets as TikZ, and a lesson as Beamer slides. Everything is put where the stage has it, in type of the size that
//! it chose, so nothing is scaled afterwards.

use crate::printing::Printing;
use crate::sheet::{Align, Ink, Line, Sheet, Weight};
use crate::{Options, latex};
use finita_diagram::exact::{self, Paper};
use finita_diagram::{Rect, Size, Tone, tex};
use finita_document::export::faithful::STEP_NOTE;
use finita_lesson::stage::Medium;
use finita_lesson::{Frame, Lesson};
use finita_text::Rich;

/// In points: what a slide of 160 by 90 mm has left beside its margins and below its title.
const ROOM: Size = Size::new(430.0, 231.0);
/// A title has room for this many ems.
const TITLE_WIDTH: f64 = 37.0;

/// Sets the size of type, with subscripts of at least 9 pt; and keeps mathematics about as close as the page does.
pub(crate) const TYPE: &str = r"\makeatletter
\providecommand{\finitatype}[2]{\@namedef{S@#1}{\gdef\tf@size{#1}\gdef\sf@size{#2}\gdef\ssf@size{#2}}%
  \fontsize{#1}{#1}\selectfont\thinmuskip=2mu\medmuskip=3mu\thickmuskip=4mu\relax}
\makeatother
";

fn line(Line { text, at, size, align, weight }: &Line, paper: Paper) -> String {
    let anchor = if *align == Align::Left { "base west" } else { "base" };
    let bold = if *weight == Weight::Bold { "\\bfseries" } else { "" };
    let at = paper.at(*at + (0.0, exact::BASELINE * size));
    format!(
        "\\node[anchor={anchor}, font={}{bold}] at {at} {{{}}};",
        paper.font(*size),
        latex::text(text, true)
    )
}

fn ink(ink: &Ink, paper: Paper) -> String {
    match ink {
        Ink::Line(own) => line(own, paper),
        Ink::Rule { from, to, is_strong } => {
            format!(
                "\\draw[{}] {} -- {};",
                if *is_strong { "black" } else { "black!15" },
                paper.at(*from),
                paper.at(*to)
            )
        }
        Ink::Chip { area, tone, is_dashed } => {
            let outline = exact::colour(*tone).unwrap_or("gray");
            let fill =
                if tone.stands_out() { format!(", fill={}", exact::tint(*tone)) } else { String::new() };
            let dashes = if *is_dashed { ", densely dashed" } else { "" };
            format!("\\draw[{outline}{fill}{dashes}, rounded corners=2pt] {};", paper.rectangle(*area))
        }
        Ink::Band(area) => {
            let bar = paper.rectangle(Rect { x1: area.x0 + 1.5, ..*area });
            let colour = exact::colour(Tone::Current).unwrap_or("gray");
            format!("\\fill[{colour}!6] {}; \\fill[{colour}] {bar};", paper.rectangle(*area))
        }
        Ink::Diagram(area, diagram) => {
            let camera = diagram.camera.panned(area.origin().to_vec2());
            let drawn =
                exact::commands(&diagram.scene, &diagram.marks, Paper { camera, ..paper }, !diagram.is_tree);
            let clip = paper.rectangle(area.inflate(2.0, 2.0));
            format!("\\begin{{scope}}\\clip {clip};\n    {}\n  \\end{{scope}}", drawn.join("\n    "))
        }
    }
}

pub(crate) fn picture(sheet: &Sheet) -> String {
    let paper = Paper { camera: Default::default(), least_type: sheet.medium.floor };
    let body: String = sheet.inks.iter().map(|own| format!("  {}\n", ink(own, paper))).collect();
    format!(
        "\\begin{{tikzpicture}}[x=1pt, y=-1pt, inner sep=0pt, line width=0.4pt]\n  % finita: {STEP_NOTE}\n  \\useasboundingbox {};\n{body}\\end{{tikzpicture}}",
        paper.rectangle(Rect::from_origin_size((0.0, 0.0), sheet.size))
    )
}

/// One sheet, to put into a document.
pub(crate) fn step(sheet: &Sheet) -> String {
    format!("{TYPE}\\noindent{}\n", picture(sheet))
}

/// As much of a title as one line of a slide has room for.
pub(crate) fn heading(title: &Rich) -> String {
    title
        .wrapped(TITLE_WIDTH, Medium::SLIDE.prose())
        .first()
        .map(|line| latex::text(line, false))
        .unwrap_or_default()
}

/// The slides of some frames of a lesson, of which the first is this step. A lesson of one step has no numbers.
pub(crate) fn of_steps(
    lesson: &dyn Lesson,
    frames: &[Frame],
    first: usize,
    title: &str,
    options: Options,
) -> String {
    let lang = options.lang;
    let title = heading(&title.into());
    let mut printing = Printing::new(lesson, Medium::SLIDE, ROOM, options.wishes, lang);
    let mut slides = String::new();
    for (place, frame) in frames.iter().enumerate() {
        let step = format!(": {} {}", lang.step().to_lowercase(), first + place);
        let step = if lesson.last_step() > 0 { step.as_str() } else { "" };
        let is_last = place + 1 == frames.len() && frame.script.is_none();
        for (index, sheet) in printing.slides(frame, is_last).iter().enumerate() {
            let more = if index > 0 { format!(", {}", tex::prose(lang.continued())) } else { String::new() };
            slides += &format!(
                "\\begin{{frame}}[t]{{{title}{step}{more}}}\n{}\n\\end{{frame}}\n\n",
                picture(sheet)
            );
        }
    }
    slides
}

/// A whole file of slides.
pub(crate) fn beamer(slides: &str) -> String {
    format!("{PREAMBLE}{TYPE}\\begin{{document}}\n\n{slides}\\end{{document}}\n")
}

const PREAMBLE: &str = r"\RequirePackage{fix-cm}
\documentclass[aspectratio=169]{beamer}
\usepackage{tikz}
\usefonttheme[onlymath]{serif}
\setbeamersize{text margin left=4mm, text margin right=4mm}
\setbeamerfont{frametitle}{size=\small}
\setbeamertemplate{frametitle}{\vskip3pt\insertframetitle\vskip-6pt}
\setbeamertemplate{navigation symbols}{}
";
