//! LaTeX mathematics as runs of text, which every medium can measure and show, and none can mistake for markup.
//!
//! math-core reads it into MathML. That is then put on one line: a fraction gets a slash, and the rows of an array get
//! semicolons between them.

use crate::bars::{BAR_BEGINS, BAR_ENDS};
use crate::text::{Face, Run, append, typeset};
use math_core::{LatexToMathML, MathDisplay};
use roxmltree::Node;

/// In characters. The parser recurses, and this bounds how deep.
pub const LONGEST: usize = 600;

/// Operators with a space on either side.
const SPACED: &str = "=≠<>≤≥≡≢≈∼∈∉⊆⊂⊇⊃⊈⊊→←↔⇒⇐⇔⟶⟹⟺↦⊢∣:∶∪∩∖⧵×∘·⋅+−∧∨△";
/// Signs that the fonts and TeX have in another form.
const STAND_INS: [(char, char); 11] = [
    ('\u{303}', '~'),
    ('\u{20d7}', '→'),
    ('∗', '*'),
    ('∶', ':'),
    ('⋅', '·'),
    ('⧵', '∖'),
    ('∣', '|'),
    ('⟶', '→'),
    ('⟹', '⇒'),
    ('⟺', '⇔'),
    ('⌀', '∅'),
];

/// The script and Fraktur letters that Unicode keeps apart from their alphabets.
const LETTERLIKE: (&str, &str) = ("ℬℰℱℋℐℒℳℛℯℊℴℭℌℑℜℨℎℓ", "BEFHILMRegoCHIRZhl");

#[derive(Clone, Debug, PartialEq)]
pub enum Fault {
    TooLong,
    /// What could not be read; empty if something is missing at the end.
    At(String),
}

/// Sets a formula, which is given without its dollars.
pub fn set(source: &str) -> Result<Vec<Run>, Fault> {
    if source.chars().count() > LONGEST {
        return Err(Fault::TooLong);
    }
    let converted = LatexToMathML::default().convert_with_local_counter(source, MathDisplay::Inline);
    let mathml = converted.map_err(|error| Fault::At(source.get(error.0).unwrap_or_default().to_owned()))?;
    let tree = roxmltree::Document::parse(&mathml).map_err(|_| Fault::At(source.to_owned()))?;
    let mut line = Line::default();
    line.children(tree.root_element());
    if let Some(last) = line.runs.last_mut() {
        last.text.truncate(last.text.trim_end().len());
    }
    Ok(line.runs)
}

/// A stretch of a text in which formulas stand between dollars.
pub enum Stretch<'a> {
    Prose(&'a str),
    Formula(Vec<Run>),
}

/// As in Markdown, a formula has no space just within its dollars, so prices stay prose. So does what cannot be read.
pub fn stretches(text: &str) -> Vec<Stretch<'_>> {
    let dollars: Vec<usize> = text.match_indices('$').map(|found| found.0).collect();
    let mut stretches = Vec::new();
    let mut done = 0;
    for pair in dollars.windows(2) {
        let source = &text[pair[0] + 1..pair[1]];
        let is_formula = pair[0] >= done && !source.is_empty() && source.trim() == source;
        if let Some(runs) = is_formula.then(|| set(source).ok()).flatten() {
            stretches.extend([Stretch::Prose(&text[done..pair[0]]), Stretch::Formula(runs)]);
            done = pair[1] + 1;
        }
    }
    stretches.push(Stretch::Prose(&text[done..]));
    stretches
}

#[derive(Default)]
struct Line {
    runs: Vec<Run>,
    /// The face of the script that is being set, if one is.
    script: Option<Face>,
}

/// A letter or digit of another alphabet, such as 𝐱 or 𝒫, as the plain one.
fn plain(sign: char) -> char {
    let nth = |first: u8, place: u32| char::from(first + place as u8);
    match u32::from(sign) {
        code @ 0x1d400..0x1d6a4 => match (code - 0x1d400) % 52 {
            place @ 0..26 => nth(b'A', place),
            place => nth(b'a', place - 26),
        },
        code @ 0x1d6a8..0x1d7ca => match (code - 0x1d6a8) % 58 {
            place @ 0..25 => char::from_u32(0x391 + place).unwrap_or(sign),
            25 => '∇',
            place @ 26..51 => char::from_u32(0x3b1 + place - 26).unwrap_or(sign),
            _ => sign,
        },
        code @ 0x1d7ce..0x1d800 => nth(b'0', (code - 0x1d7ce) % 10),
        _ => STAND_INS
            .into_iter()
            .chain(LETTERLIKE.0.chars().zip(LETTERLIKE.1.chars()))
            .find(|pair| pair.0 == sign)
            .map_or(sign, |pair| pair.1),
    }
}

fn text_of(node: Node) -> String {
    let is_seen = |sign: &char| !matches!(sign, '\u{2061}'..='\u{2064}' | '\u{fe00}'..='\u{fe0f}');
    node.descendants()
        .filter(Node::is_text)
        .filter_map(|text| text.text())
        .flat_map(str::chars)
        .filter(is_seen)
        .collect()
}

fn is_atom(node: Node) -> bool {
    node.descendants().filter(Node::is_text).count() <= 1
}

impl Line {
    fn put(&mut self, text: &str, face: Face) {
        let text: String =
            text.chars().map(|sign| if sign == '\u{a0}' { ' ' } else { plain(sign) }).collect();
        append(&mut self.runs, &text, self.script.unwrap_or(face));
    }

    fn space(&mut self) {
        if self.script.is_none()
            && self.runs.last().is_some_and(|last| !last.text.ends_with([' ', '(', '{', '[']))
        {
            self.put(" ", Face::Upright);
        }
    }

    fn children(&mut self, node: Node) {
        node.children().filter(Node::is_element).for_each(|child| self.node(child));
    }

    fn node(&mut self, node: Node) {
        let parts: Vec<Node> = node.children().filter(Node::is_element).collect();
        match (node.tag_name().name(), &parts[..]) {
            ("mi", _) => self.identifier(node),
            ("mn" | "mtext", _) => self.put(&text_of(node), Face::Upright),
            ("mo", _) => self.operator(node),
            ("mspace", _) if !node.attribute("width").is_some_and(|width| width.starts_with('-')) => {
                self.space()
            }
            ("mphantom", _) => {}
            // A brace under or over a part says nothing on one line.
            ("munder" | "mover", &[base, brace]) if matches!(text_of(brace).as_str(), "⏟" | "⏞") => {
                self.bracketed(base)
            }
            ("msub" | "munder", &[base, below]) => self.scripted(base, Some(below), None),
            ("msup", &[base, above]) => self.scripted(base, None, Some(above)),
            ("mover", &[base, above]) => self.accented(base, above),
            ("msubsup" | "munderover", &[base, below, above]) => {
                self.scripted(base, Some(below), Some(above))
            }
            ("mrow", &[_, pair, _]) if pair.has_tag_name("mfrac") && pair.has_attribute("linethickness") => {
                self.put("C", Face::Italic);
                self.children(node);
            }
            // The brace of `cases` has no partner, and on one line it needs one.
            ("mrow", &[brace, rows, ..])
                if text_of(brace) == "{" && rows.has_tag_name("mtable") && !text_of(node).ends_with('}') =>
            {
                self.children(node);
                self.put("}", Face::Upright);
            }
            ("mfrac", &[above, below]) => {
                self.bracketed(above);
                self.put(if node.has_attribute("linethickness") { ", " } else { "/" }, Face::Upright);
                self.bracketed(below);
            }
            ("msqrt", _) => {
                self.put("√(", Face::Upright);
                self.children(node);
                self.put(")", Face::Upright);
            }
            ("mtable" | "mtr", _) => self.separated(&parts, if node.has_tag_name("mtr") { "" } else { ";" }),
            _ => self.children(node),
        }
    }

    fn identifier(&mut self, node: Node) {
        let text: String = text_of(node).chars().map(plain).collect();
        let is_variable = !node.has_attribute("mathvariant")
            && typeset(&text).first().is_some_and(|run| run.face == Face::Italic);
        self.put(&text, if is_variable { Face::Italic } else { Face::Upright });
    }

    fn operator(&mut self, node: Node) {
        let text = text_of(node);
        let is_close = node.attribute("form") == Some("prefix")
            || node.attribute("lspace") == Some("0") && node.attribute("rspace") == Some("0");
        let is_spaced = !is_close && text.starts_with(|sign| SPACED.contains(sign));
        if is_spaced {
            self.space();
        }
        self.put(&text, Face::Upright);
        if is_spaced || matches!(text.as_str(), "," | ";") {
            self.space();
        }
    }

    fn scripted(&mut self, base: Node, below: Option<Node>, above: Option<Node>) {
        self.node(base);
        // The scripts of an operator come before the space after it.
        let is_spaced = self
            .runs
            .last_mut()
            .filter(|last| last.text.ends_with(' '))
            .and_then(|last| last.text.pop())
            .is_some();
        for (script, face) in [(below, Face::Subscript), (above, Face::Superscript)] {
            let Some(script) = script else { continue };
            // Stars and primes are raised in the font.
            let is_raised =
                face == Face::Superscript && text_of(script).chars().all(|sign| "∗*′″‴".contains(sign));
            let outer = self.script;
            self.script = outer.or((!is_raised).then_some(face));
            if outer.is_some() && !is_raised {
                self.put(if face == Face::Subscript { "_" } else { "^" }, face);
            }
            if outer.is_some() && !is_raised {
                self.bracketed(script)
            } else {
                self.node(script)
            }
            self.script = outer;
        }
        if is_spaced || text_of(base).starts_with(['⋃', '⋂', '∑', '∏']) {
            self.space();
        }
    }

    fn accented(&mut self, base: Node, above: Node) {
        let mark = match text_of(above).as_str() {
            "^" | "ˆ" | "\u{302}" => "\u{302}",
            "‾" | "_" | "\u{332}" | "¯" | "ˉ" | "\u{304}" | "\u{305}" => "\u{305}",
            _ => return self.scripted(base, None, Some(above)),
        };
        if mark == "\u{305}" && !is_atom(base) && self.script.is_none() {
            self.runs.push(Run { text: BAR_BEGINS.into(), face: Face::Upright });
            self.node(base);
            return self.put(BAR_ENDS, Face::Upright);
        }
        self.bracketed(base);
        self.runs.push(Run { text: mark.to_owned(), face: self.script.unwrap_or(Face::Upright) });
    }

    /// In brackets, unless it is one letter or number.
    fn bracketed(&mut self, node: Node) {
        let is_atom = is_atom(node);
        self.put(if is_atom { "" } else { "(" }, Face::Upright);
        self.node(node);
        self.put(if is_atom { "" } else { ")" }, Face::Upright);
    }

    fn separated(&mut self, parts: &[Node], between: &str) {
        for (index, &part) in parts.iter().enumerate() {
            if index > 0 {
                // A row that begins with a relation goes on with the one above.
                self.put(
                    if text_of(part).starts_with(|sign| SPACED.contains(sign)) { "" } else { between },
                    Face::Upright,
                );
                self.space();
            }
            self.node(part);
        }
    }
}
