//! The 5-tuple, the alphabet and the editable transition table.

use super::shown::Shown;
use crate::ui::icons::{self, Icon, icon};
use crate::ui::{markup::rich, widgets::Entry};
use finita_diagram::text::typeset_symbols;
use finita_document::{Label, label};
use finita_editor::five_tuple;
use finita_editor::{Command, Edit, cell_text};
use finita_text::{Lang, Rich};
use std::ops::Range;
use yew::prelude::*;

/// Rows and columns come a page at a time.
const PAGE: usize = 30;

#[derive(Clone)]
enum Column {
    On(Label),
    /// A GNFA's table has a column for each state.
    To(usize),
}

/// The part of a list that is on the chosen page, and the buttons that turn it.
#[hook]
fn use_page(length: usize, what: &'static str, lang: Lang) -> (Range<usize>, Html) {
    let chosen = use_state(|| 0);
    let last = length.saturating_sub(1) / PAGE;
    let page = last.min(*chosen);
    let range = page * PAGE..length.min((page + 1) * PAGE);
    let turn = |shown, name: &str, to: usize| {
        let chosen = chosen.setter();
        icons::button(shown, format!("{what}: {name}"), Callback::from(move |_| chosen.set(to)))
    };
    let pager = html! {
        if last > 0 {
            <div class="row">
                { turn(Icon::Left, lang.back(), page.checked_sub(1).unwrap_or(last)) }
                <span class="muted">{ rich(&lang.page_of(what, range.start + 1, range.end, length)) }</span>
                { turn(Icon::Right, lang.next(), (page + 1) % (last + 1)) }
            </div>
        }
    };
    (range, pager)
}

#[component]
pub(super) fn TablePanel(shown: &Shown) -> Html {
    let document = &shown.document;
    let lang = shown.lang;
    let symbols: Vec<Label> = document.symbols().into_iter().map(Label::Symbol).collect();
    let (rows, row_pager) = use_page(document.states.len(), lang.states(), lang);
    let (length, what) = if document.is_generalized {
        (document.states.len(), lang.states())
    } else {
        (symbols.len(), lang.symbols())
    };
    let (page, column_pager) = use_page(length, what, lang);
    let columns: Vec<Column> = if document.is_generalized {
        page.map(Column::To).collect()
    } else {
        symbols[page].iter().chain([&Label::Epsilon]).cloned().map(Column::On).collect()
    };
    let heading = |column: &Column| match column {
        Column::On(Label::Epsilon) => Rich::math(lang.empty_word()),
        Column::On(on) => typeset_symbols(&label::show([on.symbol()]), "").into(),
        Column::To(to) => Rich::math(&document.states[*to].name),
    };
    let row = |index: usize| {
        let state = &document.states[index];
        let named = |what: &str| format!("{what}: {}", state.name);
        let mark = |sign: &'static str, what, is_on: bool, edit| {
            html! { <button class="quiet square mark" aria-label={named(what)} title={what} aria-pressed={is_on.to_string()} onclick={shown.does(edit)}>{ sign }</button> }
        };
        let cell = |column: &Column| {
            let label = format!("δ({}, {})", state.name, heading(column));
            let (value, oncommit) = match column.clone() {
                Column::On(on) => (
                    cell_text(document, index, &on),
                    shown.entry(move |text| Edit::Cell(index, on.clone(), text)),
                ),
                Column::To(to) => {
                    let value =
                        document.find_edge(index, to).map(|edge| label::write(&document.edges[edge].labels));
                    (value.unwrap_or_default(), shown.entry(move |text| Edit::Expression(index, to, text)))
                }
            };
            html! { <td key={label.clone()}><Entry class="plain math" {value} label={label.clone()} placeholder="∅" {oncommit} /></td> }
        };
        html! {
            <tr key={index}>
                <th scope="row"><div class="row">
                    { mark("→", lang.start_state(), document.start == Some(index), Edit::ToggleStart(index)) }
                    { mark("*", lang.accepting_state(), state.accepting, Edit::ToggleAccepting(index)) }
                    <Entry class="plain math" value={state.name.clone()} label={named(lang.field_name())} oncommit={shown.entry(move |name| Edit::Rename(index, name))} />
                </div></th>
                { for columns.iter().map(cell) }
                <td>{ icons::button(Icon::Close, named(lang.delete()), shown.does(Edit::RemoveState(index))) }</td>
            </tr>
        }
    };
    html! {
        <div class="panel">
            <div class="tuple">for line in five_tuple(document) { <p>{ rich(&line) }</p> }</div>
            <label class="field">
                <span>{ lang.alphabet() }</span>
                <Entry class="math" value={label::write(&symbols)} label={lang.alphabet()} placeholder="a, b" oncommit={shown.entry(Edit::Alphabet)} />
            </label>
            { column_pager }
            <div class="sideways">
                <table class="delta" aria-label={lang.transition_table()}>
                    <thead><tr>
                        <th scope="col">{ rich(&Rich::math("δ")) }</th>
                        for on in &columns { <th scope="col">{ rich(&heading(on)) }</th> }
                        <td />
                    </tr></thead>
                    <tbody>{ for rows.map(row) }</tbody>
                </table>
            </div>
            { row_pager }
            <div><button class="quiet" onclick={shown.does(Edit::AddState)}>{ icon(Icon::Of(Command::AddState)) }{ lang.add_row() }</button></div>
        </div>
    }
}
