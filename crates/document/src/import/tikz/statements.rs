//! A picture's statements and scopes.

use super::keys::{GENERAL, Styles};
use super::path::Path;
use super::place::Scope;
use super::sketch::{Point, Sketch};
use crate::import::tex;
use crate::latex::{Cursor, split_outside_groups};
use crate::{Limit, Problem, Remark};
use finita_core::signs;

/// Beamer's commands for what shows on some slides only.
const OVERLAYS: [&str; 7] = ["only", "onslide", "uncover", "visible", "invisible", "alt", "temporal"];
/// Commands that draw nothing, each with the number of its arguments.
const SILENT: [(&str, usize); 6] =
    [("pause", 0), ("par", 0), ("usetikzlibrary", 1), ("usepackage", 1), ("color", 1), ("definecolor", 3)];
/// In centimetres, between the cells of a matrix.
const CELL: f64 = 2.0;

struct Reader<'a> {
    styles: &'a mut Styles,
    sketch: Sketch,
    is_in_matrix: bool,
}

/// A picture's options and body.
pub(super) fn read(text: &str, styles: &mut Styles) -> Result<Sketch, Problem> {
    styles.begin_picture();
    let mut cursor = Cursor(text);
    let keys = styles.keys(&format!("{GENERAL},every picture,{}", cursor.options().unwrap_or_default()))?;
    let mut reader = Reader { styles, sketch: Sketch::default(), is_in_matrix: false };
    reader.statements(cursor, Scope::default().with(&keys))?;
    Ok(reader.sketch)
}

/// Passes the brace or the command with which a scope begins or ends, if it comes next.
fn eat_bound(cursor: &mut Cursor, brace: &str, command: &str) -> bool {
    let mut ahead = *cursor;
    let is_bound = ahead.eat(brace) || (ahead.command() == Some(command) && ahead.group().is_some());
    if is_bound {
        *cursor = ahead;
    }
    is_bound
}

/// The statement that a cell such as `|[initial]| p` of a `matrix of nodes` stands for.
fn cell_node(cell: &str, id: &str) -> Option<String> {
    let cell = Some(cell.trim()).filter(|cell| !cell.is_empty() && !cell.starts_with("\\node"))?;
    let (options, text) = cell.strip_prefix('|').and_then(|rest| rest.split_once('|')).unwrap_or(("", cell));
    Some(format!("\\node[name={id}] {options} {{{text}}};"))
}

impl Reader<'_> {
    fn statements(&mut self, mut cursor: Cursor, mut scope: Scope) -> Result<(), Problem> {
        let mut outer = Vec::new();
        while cursor.peek().is_some() {
            if eat_bound(&mut cursor, "{", "begin") {
                outer.push(scope);
                Limit::Nesting.check(outer.len())?;
                self.styles.enter();
                scope = scope.with(&self.styles.keys(cursor.options().unwrap_or_default())?);
            } else if eat_bound(&mut cursor, "}", "end") {
                scope = outer.pop().inspect(|_| self.styles.leave()).unwrap_or(scope);
            } else {
                match cursor.command() {
                    Some("tikzset") => {
                        scope = scope.with(&self.styles.keys(cursor.group().unwrap_or_default())?)
                    }
                    Some("tikzstyle") => {
                        _ = self.styles.keys(&tex::style(&mut cursor).unwrap_or_default())?
                    }
                    Some(command) => self.command(command, &mut cursor, scope)?,
                    // LaTeX prints no stray text in a picture.
                    None => _ = cursor.next(),
                }
            }
            Limit::Shapes.check(self.sketch.nodes.len() + self.sketch.strokes.len())?;
        }
        Ok(())
    }

    fn command(&mut self, command: &str, cursor: &mut Cursor, scope: Scope) -> Result<(), Problem> {
        if let Some(slides) = cursor.between('<', '>').filter(|slides| !slides.ends_with('-')) {
            self.sketch.notices.add(Remark::Overlays, &format!("\\{command}<{slides}>"));
        }
        let start = match command {
            "path" => "",
            "draw" => "[draw]",
            "fill" | "shade" => "[fill]",
            "filldraw" | "shadedraw" => "[draw, fill]",
            "node" => "node",
            "coordinate" => "coordinate",
            "matrix" if !self.is_in_matrix => return self.matrix(cursor.until(';'), scope),
            "clip" | "useasboundingbox" => {
                cursor.until(';');
                return Ok(());
            }
            _ => {
                self.pass(command, cursor);
                return Ok(());
            }
        };
        self.styles.enter();
        Path::new(self.styles, &mut self.sketch, scope).read(&format!("{start} {}", cursor.until(';')))?;
        self.styles.leave();
        Ok(())
    }

    /// Passes a command that draws nothing, or that is not understood.
    fn pass(&mut self, command: &str, cursor: &mut Cursor) {
        if let Some(&(_, arguments)) = SILENT.iter().find(|silent| silent.0 == command) {
            (0..arguments).for_each(|_| _ = cursor.argument());
        } else if !OVERLAYS.contains(&command) && signs::command(command).is_none() && command.len() > 1 {
            self.sketch.notices.add(Remark::Ignored, &format!("\\{command}"));
        }
    }

    fn matrix(&mut self, text: &str, scope: Scope) -> Result<(), Problem> {
        self.styles.enter();
        let mut cursor = Cursor(text);
        let mut name = "";
        let mut all_options = String::new();
        while cursor.peek().is_some_and(|next| next != '{') {
            if let Some(options) = cursor.options() {
                self.styles.keys(options)?;
                all_options += options;
            } else if let Some(own) = cursor.between('(', ')') {
                name = if name.is_empty() && !own.contains(',') { own } else { name };
            } else {
                cursor.next();
            }
        }
        self.is_in_matrix = true;
        let body = cursor.group().unwrap_or_default().replace("\\\\", "\0").replace("\\&", "&");
        for (row, cells) in split_outside_groups(&body, '\0').into_iter().enumerate() {
            for (column, cell) in split_outside_groups(cells, '&').into_iter().enumerate() {
                let scope = scope.shifted(Point { x: CELL * column as f64, y: -CELL * row as f64 });
                let cell = cell.replace('\0', "\\\\");
                let id = format!("{name}-{}-{}", row + 1, column + 1);
                let node = all_options.contains("matrix of").then(|| cell_node(&cell, &id)).flatten();
                self.statements(Cursor(&node.unwrap_or(cell)), scope)?;
            }
        }
        self.is_in_matrix = false;
        self.styles.leave();
        Ok(())
    }
}
