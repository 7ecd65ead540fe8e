//! JFLAP 4, 6, 7 (`.jff`) and 8 (`.jflap`).

use crate::draft::Draft;
use crate::export::{JFLAP_MARK, SVG_MARK};
use crate::label::{Vocabulary, letters, symbol};
use crate::{Error, Label, Limit, Note, Position, Problem, label, normalize, read_expression};
use crate::{Import, Origin, Readings, Remark, fa};
use finita_core::{Plus, signs};
use roxmltree::Node;

pub(super) fn is_xml(text: &str) -> bool {
    let is_jflap = text.starts_with("<!--") && text.contains("<structure");
    is_jflap || ["<?xml", "<structure", "<svg"].iter().any(|opening| text.starts_with(opening))
}

/// The XML parser recurses, so depth is checked first. Anything that could be an opening tag counts.
fn check_depth(text: &str) -> Result<(), Problem> {
    let mut depth = 0_usize;
    let mut rest = text;
    while let Some((_, tag)) = rest.split_once('<') {
        let skipped = [("!--", "-->"), ("![CDATA[", "]]>"), ("?", "?>")]
            .into_iter()
            .find(|pair| tag.starts_with(pair.0));
        let mut quote = None;
        let ends_tag = |c: char| {
            quote = if quote == Some(c) { None } else { quote.or(matches!(c, '"' | '\'').then_some(c)) };
            c == '>' && quote.is_none()
        };
        let end = skipped
            .map_or_else(
                || tag.find(ends_tag),
                |pair| tag[pair.0.len()..].find(pair.1).map(|at| at + pair.0.len()),
            )
            .unwrap_or(tag.len());
        if skipped.is_none() && !tag[..end].ends_with('/') {
            depth = if tag.starts_with('/') { depth.saturating_sub(1) } else { depth + 1 };
        }
        Limit::Nesting.check(depth)?;
        rest = &tag[end..];
    }
    Ok(())
}

fn child<'a>(node: Node<'a, 'a>, name: &str) -> Option<Node<'a, 'a>> {
    node.children().find(|child| child.has_tag_name(name))
}

fn text<'a>(node: Node<'a, 'a>, name: &str) -> &'a str {
    child(node, name).and_then(|child| child.text()).unwrap_or_default()
}

fn all<'a>(node: Node<'a, 'a>, name: &'a str) -> impl Iterator<Item = Node<'a, 'a>> {
    node.descendants().filter(move |node| node.has_tag_name(name))
}

fn point(node: Node, x: &str, y: &str) -> Option<Position> {
    let node = child(node, "point").unwrap_or(node);
    let number = |name| text(node, name).trim().parse::<f64>().ok().filter(|number| number.is_finite());
    Some(Position::nearest(number(x)?, number(y)?))
}

fn fault(node: Node, problem: Problem, found: &str) -> Error {
    let at = node.document().text_pos_at(node.range().start);
    Error::new(problem, found).at(at.row as usize, at.col as usize)
}

pub(super) fn read(source: &str, readings: Readings) -> Result<Import, Error> {
    check_depth(source)?;
    let xml = roxmltree::Document::parse(source.trim_start()).map_err(|error| match error {
        roxmltree::Error::DtdDetected => Error::new(Problem::OtherLanguage, "XML"),
        roxmltree::Error::UnclosedRootNode
        | roxmltree::Error::UnexpectedEndOfStream
        | roxmltree::Error::NoRootNode => Problem::CutOff.into(),
        _ => Error::from(Problem::BadXml).at(error.pos().row as usize, error.pos().col as usize),
    })?;
    let root = xml.root_element();
    if !root.has_tag_name("structure") {
        let own = all(root, "metadata").find(|node| node.attribute("class") == Some(SVG_MARK));
        let language = match root.tag_name().name() {
            "svg" => "SVG",
            "mxfile" => "draw.io",
            _ => "XML",
        };
        let text =
            own.and_then(|node| node.text()).ok_or_else(|| Error::new(Problem::OtherLanguage, language))?;
        return fa::import(text, readings);
    }
    let mut kinds = all(root, "structure").filter_map(|structure| structure.attribute("type"));
    let kind = child(root, "type").map_or_else(
        || kinds.find(|kind| !matches!(*kind, "editor_panel" | "transition_graph")),
        |kind| kind.text(),
    );
    let is_own = root.children().any(|node| node.is_comment() && node.text() == Some(JFLAP_MARK));
    let mut reader = Reader { draft: Draft::new(readings), readings, is_own };
    match (kind.unwrap_or_default().trim(), all(root, "expression").next()) {
        ("fa", _) => reader.classic(root)?,
        ("fsa", _) => reader.eight(root)?,
        (_, Some(expression)) => return reader.expression(expression),
        ("", _) => return Err(Problem::UnknownFormat.into()),
        (other, _) => return Err(Error::new(Problem::OtherMachine, other)),
    }
    for note in all(root, "note") {
        let text = normalize([text(note, "text"), text(note, "value")].concat().replace('\r', "").trim());
        reader.draft.document().notes.extend(
            (!text.is_empty()).then(|| Note { position: point(note, "x", "y").unwrap_or_default(), text }),
        );
    }
    reader.draft.finish(Origin::Jflap)
}

struct Reader {
    draft: Draft,
    readings: Readings,
    /// Whether Finita wrote it, with each label one symbol.
    is_own: bool,
}

impl Reader {
    fn declare(&mut self, node: Node, id: &str, name: &str) -> Result<usize, Error> {
        let id = id.trim();
        if id.is_empty() || self.draft.gatherer.find_state(id).is_some() {
            return Err(fault(node, Problem::BadField, "id"));
        }
        Ok(self.draft.state(id, &if name.is_empty() { format!("q{id}") } else { name.to_owned() })?)
    }

    /// The state that an element names: by its text, or in JFLAP 8 by an `id` within it.
    fn state(&self, node: Node, name: &str) -> Result<usize, Error> {
        let reference = child(node, name).ok_or_else(|| fault(node, Problem::BadField, name))?;
        let id = child(reference, "id").unwrap_or(reference).text().unwrap_or_default().trim();
        self.draft.gatherer.find_state(id).ok_or_else(|| fault(reference, Problem::UnknownState, id))
    }

    fn classic(&mut self, root: Node) -> Result<(), Error> {
        for node in root.descendants().filter(|node| node.has_tag_name("state") || node.has_tag_name("block"))
        {
            let index = self.declare(
                node,
                node.attribute("id").unwrap_or_default(),
                node.attribute("name").unwrap_or_default(),
            )?;
            self.draft.starts.extend(child(node, "initial").map(|_| index));
            let state = &mut self.draft.document().states[index];
            (state.accepting, state.position) = (child(node, "final").is_some(), point(node, "x", "y"));
            state.caption = normalize(text(node, "label").trim());
        }
        for node in all(root, "transition") {
            let (from, to) = (self.state(node, "from")?, self.state(node, "to")?);
            self.label(from, to, &normalize(text(node, "read")))?;
            self.bend(from, to, point(node, "controlx", "controly"));
        }
        Ok(())
    }

    fn eight(&mut self, root: Node) -> Result<(), Error> {
        let members = |kind| {
            all(root, "structure")
                .filter(move |node| node.attribute("type") == Some(kind))
                .flat_map(|node| all(node, "state"))
        };
        for node in members("state_set") {
            self.declare(node, text(node, "id"), text(node, "name"))?;
        }
        let known = |reader: &Self, node: Node| reader.draft.gatherer.find_state(text(node, "id").trim());
        for node in members("final_states") {
            let state =
                known(self, node).ok_or_else(|| fault(node, Problem::UnknownState, text(node, "id")))?;
            self.draft.document().states[state].accepting = true;
        }
        self.draft.starts = members("start_state").filter_map(|node| known(self, node)).collect();
        for node in all(root, "fsa_trans") {
            self.label(self.state(node, "from")?, self.state(node, "to")?, &normalize(text(node, "input")))?;
        }
        // JFLAP 8 keeps the places of states and edges that have been deleted.
        for node in all(root, "state_point").chain(all(root, "state_label")) {
            let Ok(index) = self.state(node, "state") else { continue };
            let state = &mut self.draft.document().states[index];
            match all(node, "value").next().and_then(|value| value.text()) {
                Some(caption) => state.caption = normalize(caption.trim()),
                None => state.position = state.position.or(point(node, "x", "y")),
            }
        }
        for node in all(root, "control_point") {
            if let (Ok(from), Ok(to)) = (self.state(node, "from"), self.state(node, "to")) {
                self.bend(from, to, point(node, "x", "y"));
            }
        }
        Ok(())
    }

    /// JFLAP's curves are quadratic, so the middle goes half way to the control point. Those close to
    /// its defaults are left to automatic routing.
    fn bend(&mut self, from: usize, to: usize, control: Option<Position>) {
        let edge = self.draft.gatherer.find_edge(from, to);
        let document = self.draft.document();
        let (Some(edge), Some(control), Some(a), Some(b)) =
            (edge, control, document.states[from].position, document.states[to].position)
        else {
            return;
        };
        let [dx, dy, cx, cy] = [b.x - a.x, b.y - a.y, control.x - a.x, control.y - a.y].map(f64::from);
        let (bend, usual) = if a == b {
            ((-cy).atan2(cx).to_degrees().rem_euclid(360.0), 90.0)
        } else {
            ((cx * dy - cy * dx) / dx.hypot(dy) / 2.0, 0.0)
        };
        document.edges[edge].bend = ((bend - usual).abs() > 20.0).then(|| Position::nearest(bend, 0.0).x);
    }

    fn label(&mut self, from: usize, to: usize, text: &str) -> Result<(), Problem> {
        if self.is_own && !text.is_empty() && self.readings.long_is_symbol != Some(false) {
            return self.draft.connect(from, to, &[symbol(text)]);
        } else if let Some(labels) = self.bracketed(text) {
            return self.draft.connect(from, to, &labels?);
        }
        let is_meant = !self.readings.is_literal && text.chars().nth(1).is_some();
        let is_short = |part: &str| {
            !part.is_empty() && (!part.contains(char::is_whitespace) || part.chars().count() == 1)
        };
        let by = |mark| text.split(mark).map(str::trim).collect::<Vec<_>>();
        let is_single = |part: &str| part.chars().count() == 1;
        let list = match (by(','), by('|'), text.split_whitespace().collect::<Vec<_>>()) {
            _ if !is_meant
                || text.starts_with('[') && text.ends_with(']') && text.matches('[').count() == 1 =>
            {
                None
            }
            (parts, ..) if parts.len() > 1 && parts.iter().all(|part| is_short(part)) => Some(parts),
            (_, parts, _) if parts.len() > 1 && parts.iter().all(|part| is_single(part)) => Some(parts),
            (.., parts) if parts.len() > 1 && parts.iter().all(|part| is_single(part)) => Some(parts),
            (.., parts) if parts.len() == 1 && parts[0] != text => Some(parts),
            _ => None,
        };
        let Some(parts) = list else { return self.item(from, to, text) };
        self.draft.remark(Remark::List, text);
        parts.into_iter().try_for_each(|part| self.item(from, to, part))
    }

    /// JFLAP takes the first and third characters after a `[` for the ends of a range, whatever stands between and after.
    fn bracketed(&mut self, text: &str) -> Option<Result<Vec<Label>, Problem>> {
        let chars: Vec<char> = text[text.find('[')?..].chars().collect();
        let ['[', low, between, high, ..] = chars[..] else { return None };
        let is_whole = text.starts_with('[') && text.ends_with(']');
        let is_range = is_whole && chars.len() == 5;
        let items: Vec<char> = chars.iter().skip(1).step_by(2).copied().collect();
        let is_list = is_whole
            && chars.len() % 2 == 1
            && chars[2..chars.len() - 1].iter().step_by(2).all(|c| *c == ',');
        if is_list && !self.readings.is_literal && (!is_range || low > high || self.readings.is_loose()) {
            self.draft.remark(Remark::List, text);
            return Some(Ok(letters(items)));
        } else if !(self.readings.is_literal || is_range && matches!(between, '-' | ',') && low <= high) {
            return None;
        }
        let range = if low > high { Ok(Vec::new()) } else { label::class(&[low, '-', high]).map(letters) };
        match &range {
            Ok(labels) if is_list && labels.len() > 2 => {
                self.draft.notices.doubt(false, text, &label::write(&letters(items)))
            }
            _ => {}
        }
        if !is_range || between != '-' {
            self.draft.remark(Remark::Range, text);
        }
        Some(range)
    }

    fn item(&mut self, from: usize, to: usize, text: &str) -> Result<(), Problem> {
        let (chars, is_meant): (Vec<char>, _) = (text.chars().collect(), !self.readings.is_literal);
        let (labels, remark) = match (&chars[..], label::expand_bare(text)) {
            ([], _) => (vec![Label::Epsilon], None),
            (&[c], _) if is_meant && matches!(signs::plain(c), 'ε' | 'ϵ' | 'λ') => {
                (vec![Label::Epsilon], Some(Remark::Epsilon))
            }
            ([_], _) if is_meant => {
                let vocabulary = Vocabulary { manner: self.readings.manner(), alphabet: &[] };
                let choice = vocabulary.read(text, &mut self.draft.notices)?;
                return self.draft.gatherer.choose(from, to, &choice);
            }
            ([_], _) => (vec![symbol(text)], None),
            (_, Ok(labels))
                if is_meant
                    && labels.len() > 1
                    && (!text.starts_with('[') || text.contains('-'))
                    && text.matches('[').count() <= 1 =>
            {
                (labels, Some(Remark::Range))
            }
            _ if is_meant && text.contains(char::is_whitespace) => (vec![symbol(text)], Some(Remark::Prose)),
            _ => return self.draft.long(from, to, text, self.readings.long_is_symbol.unwrap_or(false)),
        };
        if let Some(remark) = remark {
            self.draft.remark(remark, text);
        }
        self.draft.connect(from, to, &labels)
    }

    /// In JFLAP `+` is union, `!` and `λ` are the empty word, and every other sign is a symbol.
    fn expression(mut self, node: Node) -> Result<Import, Error> {
        let source = node.text().unwrap_or_default().trim();
        let translate = |c: char| match c {
            '!' => "ε".to_owned(),
            '+' | '*' | '(' | ')' | '∅' => c.to_string(),
            _ if c.is_whitespace() || c.is_ascii_alphanumeric() || matches!(c, 'λ' | 'ε' | 'ϵ') => {
                c.to_string()
            }
            _ => format!("\\{c}"),
        };
        let regex = read_expression(&source.chars().map(translate).collect::<String>(), Plus::Union);
        let regex = regex.map_err(|error| fault(node, error.problem, &error.found))?;
        if source.contains(char::is_whitespace) {
            self.draft.remark(Remark::Spaces, "");
        }
        let (start, end) = (self.draft.state("s", "")?, self.draft.state("f", "")?);
        self.draft.starts.push(start);
        self.draft.document().states[end].accepting = true;
        self.draft.document().is_generalized = true;
        self.draft.connect(start, end, &[Label::Expression(regex.clone())])?;
        Ok(Import { expression: Some(regex), ..self.draft.finish(Origin::Jflap)? })
    }
}
