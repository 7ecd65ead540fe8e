//! A lesson's settings, and the player's buttons.

use super::operand::OperandField;
use crate::ui::icons::{Icon, icon};
use crate::ui::markup::rich;
use crate::ui::widgets::{ExpressionField, Menu, doubt, page_switch, select};
use crate::{app::App, browser};
use finita_lesson::{Change, Control, Input, Page};
use finita_marking::Ask;
use finita_text::{Lang, Rich};
use finita_workbench::{Answering, Opening, Player, Playing, Practising, Showing, Speed, Viewing, Workbench};
use yew::prelude::*;

fn control(app: &App, bench: &Workbench, player: &Player, control: &Control) -> Html {
    let (setting, value) = (control.setting, player.settings().get(control.setting).unwrap_or_default());
    let set = app.on(move |value| Playing::Set(Change { setting: setting.to_owned(), value }));
    match &control.input {
        Input::Text(placeholder) | Input::States(placeholder) => {
            let next = app.sends(Playing::Next);
            let is_presenting = bench.presenting().is_some();
            let onkeydown = move |event: KeyboardEvent| match event.key().as_str() {
                _ if event.is_composing() => {}
                // A presenter's keys are the page's again.
                "Enter" | "Escape" if is_presenting => {
                    event.prevent_default();
                    let _ = event.target_unchecked_into::<web_sys::HtmlElement>().blur();
                }
                "Enter" => next.emit(()),
                _ => {}
            };
            html! {
                <label class="field">
                    <span>{ control.label.clone() }</span>
                    <input type="text" class="math" value={value.to_owned()} placeholder={placeholder.clone()} {onkeydown}
                        autocomplete="off" autocapitalize="off" spellcheck="false"
                        oninput={set.reform(|event: InputEvent| browser::value(&event))} />
                </label>
            }
        }
        Input::Choice(options) | Input::Pace(options) => select(&control.label, options, value, set),
        Input::Expression(usual) => html! {
            <div class="field long">
                <span>{ control.label.clone() }</span>
                <ExpressionField lang={bench.lang()} label={control.label.clone()} value={player.settings().get(setting).unwrap_or(usual).to_owned()} oninput={set} />
            </div>
        },
        Input::Operand(value) => {
            html! { <OperandField app={app.clone()} lang={bench.lang()} {setting} label={control.label.clone()} value={value.clone()} /> }
        }
        Input::Doubt(text, other) => {
            doubt(text, other.map(|(name, value)| (name, set.reform(move |_| value.to_owned()))))
        }
        Input::Clicks | Input::Page | Input::Hidden => Html::default(),
        &Input::Switch(on) => {
            let other = if value == on { "" } else { on };
            html! {
                <label class="switch">
                    <input type="checkbox" checked={value == on} onchange={set.reform(|_| other.to_owned())} />{ control.label.clone() }
                </label>
            }
        }
    }
}

fn controls(app: &App, bench: &Workbench, player: &Player, fits: fn(&Input) -> bool) -> Vec<Html> {
    player
        .controls()
        .iter()
        .filter(|shown| fits(&shown.input))
        .map(|shown| html! { <key={shown.setting}>{ control(app, bench, player, shown) }</> })
        .collect()
}

/// What the lesson is to work on, above the panes.
pub(super) fn fields(app: &App, bench: &Workbench, player: &Player) -> Html {
    let mut fields = controls(app, bench, player, |input| !input.keeps_place() && *input != Input::Page);
    if let Some(size) = bench.work().size() {
        let resize = app.on(|event: InputEvent| Opening::Size(browser::value(&event).parse().unwrap_or(1)));
        fields.push(html! {
            <label key="n" class="field">
                <span class="math"><i>{ "n" }</i>{ format!(" = {size}") }</span>
                <Slider step={size} last={size.max(24)} label="n" oninput={resize} />
            </label>
        });
    }
    html! { if !fields.is_empty() { <div class="fields">{ for fields }</div> } }
}

pub(in crate::ui) fn pages(app: &App, bench: &Workbench, player: &Player) -> Html {
    page_switch(bench.lang(), player.page(), &app.on(|page: Page| Playing::Set(page.change())))
}

/// The same choice, for a screen that has no height to spare.
fn page_choice(app: &App, lang: Lang, player: &Player) -> Html {
    let choose = app.on(|value: String| Playing::Set(Change::new(Page::SETTING, &value)));
    let pages = Page::ALL.map(|page| (page.value(), page.title(lang)));
    html! { <div class="page-choice">{ select(lang.page(), &pages, player.page().value(), choose) }</div> }
}

/// The field that a presenter types into, and what is doubtful in it.
pub(in crate::ui) fn typed_field(app: &App, bench: &Workbench, player: &Player) -> Html {
    let is_typed = |input: &Input| matches!(input, Input::Text(_) | Input::States(_) | Input::Expression(_));
    let field = controls(app, bench, player, is_typed).into_iter().take(1);
    let doubts = controls(app, bench, player, |input| matches!(input, Input::Doubt(..)));
    html! { <div class="fields">{ for field.chain(doubts) }</div> }
}

/// "4 / 14", with a plus while more steps are to come.
pub(in crate::ui) fn count(player: &Player, lang: Lang) -> String {
    let more = if player.has_more() { "+" } else { "" };
    format!("{} / {}{more}", lang.number(player.step()), lang.number(player.last_step()))
}

/// The five buttons, the slider and the count.
pub(in crate::ui) fn stepper(app: &App, lang: Lang, player: &Player) -> Html {
    let last = player.last_step();
    // `aria-disabled`, since a disabled button would drop the keyboard's focus.
    let button = |face: Html, class: &'static str, is_spent: bool, message: Playing| {
        html! { <button {class} aria-disabled={is_spent.then_some("true")} onclick={app.sends(message)}>{ face }</button> }
    };
    let slide = app.on(|event: InputEvent| Playing::GoTo(browser::value(&event).parse().unwrap_or(0)));
    html! {
        <>
            <div class="row buttons">
                { button(lang.to_start().into(), "", player.step() == 0, Playing::GoTo(0)) }
                { button(html! { <>{ icon(Icon::Left) }{ lang.back() }</> }, "", player.step() == 0, Playing::Back) }
                { button(if player.is_running() { lang.pause() } else { lang.play() }.into(), "play", last == 0, Playing::PlayOrPause) }
                { button(html! { <>{ lang.next() }{ icon(Icon::Right) }</> }, "primary", player.is_at_end(), Playing::Next) }
                { button(lang.to_end().into(), "", player.is_at_end(), Playing::End) }
            </div>
            <Slider step={player.step()} {last} label={lang.step()} oninput={slide} />
            <span class="count muted">{ count(player, lang) }</span>
        </>
    }
}

/// How the lesson is stepped and shown.
fn options(app: &App, bench: &Workbench, player: &Player) -> Html {
    let lang = bench.lang();
    let speed = app.on(|name: String| {
        Playing::SetSpeed(Speed::ALL.into_iter().find(|speed| speed.name() == name).unwrap_or(Speed::Normal))
    });
    let enlarge = |(pane, title): (usize, &Rich)| {
        html! {
            <button class="item" onclick={app.sends(Viewing::Enlarge(Some(pane)))}>
                <span>{ rich(&lang.enlarge_pane(title.clone())) }</span>{ icon(Icon::Enlarge) }
            </button>
        }
    };
    let titles = player.staging().map(|staging| staging.titles.as_slice()).unwrap_or_default();
    html! {
        <Menu class="options up right quiet" label={lang.options()} face={icon(Icon::Options)}>
            { for controls(app, bench, player, |input| matches!(input, Input::Pace(_))) }
            { select(lang.speed(), &Speed::ALL.map(|speed| (speed.name(), speed.name())), bench.speed().name(), speed) }
            { for controls(app, bench, player, |input| matches!(input, Input::Switch(_))) }
            if !titles.is_empty() { <hr />{ for titles.iter().enumerate().map(enlarge) } }
        </Menu>
    }
}

pub(super) fn transport(app: &App, bench: &Workbench, player: &Player) -> Html {
    let lang = bench.lang();
    // The offers keep their place while a worker makes the first frame, or that would be planned for a stage that then shrinks.
    let is_waiting = matches!(player.showing(), Showing::Waiting(_));
    let has_offers = player.page() == Page::Steps && (is_waiting || player.staging().is_some());
    html! {
        <div class="player" role="group" aria-label={lang.player()}>
            { stepper(app, lang, player) }
            { page_choice(app, lang, player) }
            { options(app, bench, player) }
            if has_offers && player.view().has_practice() {
                <button class="try" disabled={is_waiting} onclick={app.sends(Practising::Begin)}>{ lang.practise() }</button>
            }
            if has_offers && Ask::of_table(player.view()).is_some() {
                <button class="try" disabled={is_waiting} onclick={app.sends(Answering::CheckMyTable)}>{ lang.check_my_table() }</button>
            }
        </div>
    }
}

#[derive(Properties, PartialEq)]
struct SliderProps {
    step: usize,
    last: usize,
    label: &'static str,
    oninput: Callback<InputEvent>,
}

#[component]
fn Slider(props: &SliderProps) -> Html {
    let node = use_node_ref();
    let step = props.step;
    // The value must be set after the maximum, or the browser cuts it down to the old one.
    use_effect({
        let node = node.clone();
        move || {
            if let Some(input) = node.cast::<web_sys::HtmlInputElement>() {
                input.set_value(&step.to_string());
            }
        }
    });
    html! { <input ref={node} type="range" min="0" max={props.last.to_string()} aria-label={props.label} oninput={props.oninput.clone()} /> }
}
