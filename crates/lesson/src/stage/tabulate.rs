//! A figure as a transition table, with the figure's own highlights.

use crate::drawing::{Columns, Kind};
use crate::{Cell, Figure, Role, Row, Table};
use finita_core::{StateId, Symbol};
use finita_diagram::Tone;
use finita_document::Label;
use finita_text::{Pen, Rich, math};
use std::rc::Rc;

/// A cell has room for this many characters of an expression.
const IN_CELL: usize = 36;

/// The table of all that is there. A tree has none.
pub fn tabulate(figure: &Figure) -> Option<Table> {
    if let Some(excerpt) = &figure.excerpt {
        return Some(excerpt.table.clone());
    }
    let states: Rc<[usize]> = (0..figure.drawing.size()).filter(|&state| figure.has_state(state)).collect();
    let table = match &figure.drawing.kind {
        Kind::Automaton(pen) => of_automaton(figure, pen, states.clone()),
        Kind::Generalized(pen) => of_expressions(figure, pen, states.clone()),
        Kind::Tree(_) => return None,
    };
    let first_with =
        |wanted: fn(Tone) -> bool| states.iter().position(|&state| wanted(figure.marks.states[state].tone));
    let current =
        first_with(|tone| matches!(tone, Tone::Current | Tone::Both)).or(first_with(Tone::stands_out));
    Some(Table { room: figure.drawing.size(), current, ..table })
}

/// An input's table and a result's have different names.
pub(super) fn named(table: Table, role: Role, figure: &Figure) -> Table {
    let lang = figure.drawing.lang();
    let name = if role == Role::Result { lang.result_table() } else { lang.transition_table() };
    Table { name: name.to_owned(), ..table }
}

fn heading(figure: &Figure, state: usize, name: Rich, is_moving: bool) -> Cell {
    let mark = &figure.marks.states[state];
    // Where cells light up, they say what is found. The rows that are lit are then those that the step reads.
    let tone = match mark.tone {
        Tone::Both => Tone::Current,
        Tone::Found if is_moving => Tone::Plain,
        tone => tone,
    };
    Cell { dashed: mark.dashed, ..Cell::new(name, tone) }
}

fn row(figure: &Figure, state: usize, cells: impl Iterator<Item = Cell>) -> Row {
    let target = figure.pointing.map(|pointing| pointing.target(state));
    let mut row = Row::of(cells);
    row.cells[0].target = target;
    Row { is_start: figure.is_start(state), is_accepting: figure.accepts(state), ..row }
}

/// Whether the step follows edges, and is no question whose answer is being chosen.
fn is_moving(figure: &Figure) -> bool {
    !figure.is_posed && figure.marks.edges.iter().any(|mark| mark.tone == Tone::Found)
}

struct Transitions {
    figure: Figure,
    pen: Pen,
    symbols: Vec<Vec<Option<Symbol>>>,
    is_moving: bool,
    /// Whether edges are still to come, so that a cell with none is not known to be empty.
    is_growing: bool,
}

fn of_automaton(figure: &Figure, pen: &Pen, states: Rc<[usize]>) -> Table {
    let columns = figure.drawing.columns(|| columns(figure, pen));
    let transitions = Transitions::of(figure, pen, columns.symbols.clone());
    let table = Table::new("", columns.head.clone(), 0, move |row| transitions.row(states[row]));
    Table { widths: columns.widths.clone(), ..table }.up_to(figure.count())
}

/// They are as wide as the whole automaton needs.
fn columns(figure: &Figure, pen: &Pen) -> Columns {
    let classes = figure.drawing.classes.clone().unwrap_or_else(|| pen.nfa().symbol_classes());
    let epsilon = pen.has_epsilon().then(|| (vec![None], pen.word(&[])));
    let named = classes.iter().map(|class| (class.iter().copied().map(Some).collect(), pen.symbols(class)));
    let (symbols, names): (Vec<Vec<Option<Symbol>>>, Vec<Rich>) = named.chain(epsilon).unzip();
    let head = [vec![Rich::default()], names].concat();
    let whole = Transitions::of(&Figure::plain(&figure.drawing), pen, symbols.clone());
    let widths = Table::new("", head.clone(), figure.drawing.size(), move |state| whole.row(state)).widths;
    Columns { symbols, head, widths }
}

impl Transitions {
    fn of(figure: &Figure, pen: &Pen, symbols: Vec<Vec<Option<Symbol>>>) -> Self {
        let is_growing =
            !figure.labels.is_empty() || (0..figure.marks.edges.len()).any(|edge| !figure.has_edge(edge));
        Self { is_moving: is_moving(figure), is_growing, figure: figure.clone(), pen: pen.clone(), symbols }
    }

    fn row(&self, state: usize) -> Row {
        let name = heading(&self.figure, state, self.pen.state(StateId::new(state)), self.is_moving);
        row(
            &self.figure,
            state,
            [name].into_iter().chain(self.symbols.iter().map(|column| self.cell(state, column))),
        )
    }

    fn cell(&self, state: usize, column: &[Option<Symbol>]) -> Cell {
        let figure = &self.figure;
        let nfa = self.pen.nfa();
        let label = || column[0].map_or(Label::Epsilon, |on| Label::Symbol(nfa.symbol_name(on).to_owned()));
        let is_there = |&edge: &usize| {
            figure.has_edge(edge) && figure.labels.get(&edge).is_none_or(|labels| labels.contains(&label()))
        };
        let targets = nfa.targets(StateId::new(state), column[0]).iter();
        let edges: Vec<usize> =
            targets.filter_map(|to| figure.drawing.edge(state, to.index())).filter(is_there).collect();
        let is_read = column.iter().any(|&on| figure.read.contains(&(state, on)));
        if edges.is_empty() {
            let nothing = if self.is_growing && !is_read { Rich::default() } else { self.pen.place(&[]) };
            return Cell::lit(nothing, Tone::Found, is_read && !figure.is_posed);
        }
        let reads_others = figure.read.range((state, None)..(state + 1, None)).next().is_some();
        let marks = edges.iter().map(|&edge| &figure.marks.edges[edge]);
        let lit = marks.filter(|mark| mark.tone.stands_out()).max_by_key(|mark| mark.tone == Tone::Found);
        let lit = lit.filter(|_| is_read || !reads_others);
        let targets = edges.iter().map(|&edge| StateId::new(figure.drawing.document.edges[edge].to));
        let text = self.pen.place(&nfa.set(targets));
        Cell {
            dashed: lit.is_some_and(|mark| mark.dashed),
            ..Cell::new(text, lit.map_or(Tone::Plain, |mark| mark.tone))
        }
    }
}

/// A GNFA's table has a column for each state, and in each cell the label of the edge that leads there.
fn of_expressions(figure: &Figure, pen: &Pen, states: Rc<[usize]>) -> Table {
    let (figure, pen, is_moving) = (figure.clone(), pen.clone(), is_moving(figure));
    let document = figure.drawing.document.clone();
    let name = move |state: usize| Rich::math(&document.states[state].name);
    let corner = math!("{} → {}", pen.variable("i"), pen.variable("j"));
    let head: Vec<Rich> = [corner].into_iter().chain(states.iter().map(|&state| name(state))).collect();
    Table::new("", head, states.len(), move |index| {
        let from = states[index];
        let cell = |&to: &usize| {
            let Some(edge) = figure.drawing.edge(from, to).filter(|&edge| figure.has_edge(edge)) else {
                return Cell::new(Rich::math("∅"), Tone::Faint);
            };
            let text = match figure.labels(edge) {
                [Label::Expression(regex)] => pen.expression(regex, IN_CELL),
                _ => figure
                    .marks
                    .signs
                    .rewrite(&finita_diagram::Scene::label(&figure.drawing.document.edges[edge]))
                    .into(),
            };
            let tone = figure.marks.edges[edge].tone;
            Cell::lit(text, tone, tone.stands_out())
        };
        row(
            &figure,
            from,
            [heading(&figure, from, name(from), is_moving)].into_iter().chain(states.iter().map(cell)),
        )
    })
}
