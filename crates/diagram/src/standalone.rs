//! Styles for files that must look right with nothing beside them.

use crate::svg::{Element, STYLE};
use base64::{Engine, engine::general_purpose::STANDARD};

const FACES: &str = include_str!("fonts.css");

/// The bytes of a font file, if they are to be had.
pub type Fonts<'a> = &'a dyn Fn(&str) -> Option<Vec<u8>>;

fn file_of(face: &str) -> Option<&str> {
    Some(face.split_once("url(fonts/")?.1.split_once(')')?.0)
}

/// The names of the font files.
pub fn font_files() -> impl Iterator<Item = &'static str> {
    FACES.lines().filter_map(file_of)
}

/// A style sheet for some markup: `more` and the diagrams' own, with each variable spelled out, since
/// drawing programs know none; and within it the fonts that the markup may use.
pub fn style(markup: &str, more: &str, fonts: Fonts) -> String {
    let (palette, rules) = STYLE.split_once('}').unwrap_or_default();
    let variables = palette.lines().filter_map(|line| line.trim().strip_suffix(';')?.split_once(": "));
    let mut style = variables
        .fold(format!("{rules}{more}"), |rules, (name, value)| rules.replace(&format!("var({name})"), value));
    let has = |classes: &[&str]| classes.iter().any(|class| markup.contains(class));
    let has_sans = has(&["caption", "note", "group-name", "prose"]);
    let has_bold = has(&["found", "current", "heavy", "group-name", "heading"]);
    for face in FACES
        .lines()
        .filter(|face| (has_sans || !face.contains("Sans")) && (has_bold || !face.contains("weight: 700")))
    {
        if let Some((file, bytes)) = file_of(face).and_then(|file| Some((file, fonts(file)?))) {
            style += &face.replace(
                &format!("fonts/{file}"),
                &format!("data:font/woff2;base64,{}", STANDARD.encode(bytes)),
            );
            style.push('\n');
        }
    }
    style
}

/// An `svg` element as a file.
pub fn svg(mut picture: Element, fonts: Fonts) -> String {
    let text = style(&picture.to_string(), "", fonts);
    picture.children.insert(0, Element { text: text.replace('\n', " "), ..Element::new("style", "") });
    format!("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n{picture}\n")
}
