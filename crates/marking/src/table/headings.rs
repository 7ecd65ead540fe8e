//! The symbols over a column.

use finita_core::{Nfa, Symbol};
use finita_document::{Label, label};
use finita_text::{Pen, Rich};

pub(super) fn write(nfa: &Nfa, column: &[Symbol]) -> String {
    label::write(
        &column.iter().map(|&symbol| Label::Symbol(nfa.symbol_name(symbol).to_owned())).collect::<Vec<_>>(),
    )
}

/// `None` unless it names symbols of the alphabet, and nothing else.
pub(super) fn read(nfa: &Nfa, heading: &str) -> Option<Vec<Symbol>> {
    let listed = |text: &str| -> Option<Vec<Symbol>> {
        label::read(text).ok()?.iter().map(|label| nfa.find_symbol(label.symbol()?)).collect()
    };
    let spaced = || listed(&heading.split_whitespace().collect::<Vec<_>>().join(","));
    // A heading that Finita wrote has quotes wherever it needs them, and one that a person wrote may have none.
    listed(heading)
        .or_else(|| Some(vec![nfa.find_symbol(heading)?]))
        .or_else(spaced)
        .filter(|symbols| !symbols.is_empty())
}

/// Each column's symbols, where every symbol must have one column.
pub(super) fn columns(pen: &Pen, headings: &[String]) -> Result<Vec<Vec<Symbol>>, Rich> {
    let nfa = pen.nfa();
    let lang = pen.lang();
    let column = |heading: &String| {
        read(nfa, heading).ok_or_else(|| lang.table_foreign_column(heading.as_str(), pen.alphabet()))
    };
    let columns: Vec<Vec<Symbol>> = headings.iter().map(column).collect::<Result<_, _>>()?;
    let mut counts = vec![0; nfa.symbols().len()];
    columns.iter().flatten().for_each(|symbol| counts[symbol.index()] += 1);
    match nfa.symbols().find(|symbol| counts[symbol.index()] != 1) {
        Some(symbol) if counts[symbol.index()] == 0 => Err(lang.table_no_column(pen.symbol(symbol))),
        Some(symbol) => Err(lang.table_column_twice(pen.symbol(symbol))),
        None => Ok(columns),
    }
}
