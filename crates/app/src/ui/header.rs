//! The bar at the top: the document's menu, the views, the language and sharing.

use super::icons::{Icon, icon};
use super::share::Share;
use super::widgets::{Entry, Menu, item, select};
use super::{files, homework};
use crate::app::App;
use finita_editor::{Command, Edit};
use finita_lesson::{Topic, View};
use finita_notebook::{COURSE, Class};
use finita_text::Lang;
use finita_workbench::{
    Answering, DialogKind, Grading, Keeping, Mode, Notebooks, Opening, PageMessage, Reader, Screen, Toggle,
    Workbench, Writing,
};
use yew::prelude::*;

const TABS: [Screen; 4] = [
    Screen::Drawing,
    Screen::Lesson(View::RUN),
    Screen::Lesson(View::CLOSURE),
    Screen::Lesson(View::SUBSETS),
];

pub(super) fn header(app: &App, bench: &Workbench) -> Html {
    let lang = bench.lang();
    if bench.is_embedded() {
        return html! {
            <div class="embed-head row">
                <b>{ bench.page_title() }</b>
                if let Some(Open::Question(tabs)) = bench.reader().map(Open::of) { { homework::tabs(app, lang, &tabs) } }
                <a href={bench.share_link()} target="_blank" rel="noopener">{ lang.embed_open() }</a>
            </div>
        };
    }
    let (title, open) = match bench.reader() {
        Some(reader) => (reader.title(lang), Open::of(reader)),
        None => (
            bench.work().document().title.clone(),
            Open::Document { has_errors: !bench.work().errors().is_empty() },
        ),
    };
    let has_questions = bench.reader().is_some_and(|reader| reader.notebook().has_questions());
    html! { <Header app={app.clone()} {lang} screen={bench.screen()} {title} {open} {has_questions} /> }
}

#[derive(Clone, PartialEq)]
enum Open {
    Document { has_errors: bool },
    Notebook,
    WrittenNotebook { can_undo: bool },
    Question(Vec<homework::Tab>),
    OwnTable,
    Gradebook,
}

impl Open {
    fn of(reader: &Reader) -> Self {
        match reader.mode() {
            Mode::Reading => Self::Notebook,
            Mode::Answering if reader.is_self_check() => Self::OwnTable,
            Mode::Answering => Self::Question(homework::Tab::all(reader)),
            Mode::Grading => Self::Gradebook,
            Mode::Writing | Mode::Drafting(_) | Mode::OnCanvas(_) => {
                Self::WrittenNotebook { can_undo: reader.can_undo() }
            }
        }
    }
}

/// All that the bar shows, so that a step or a drag leaves it alone.
#[derive(Properties, PartialEq)]
struct HeaderProps {
    app: App,
    lang: Lang,
    screen: Screen,
    title: AttrValue,
    open: Open,
    has_questions: bool,
}

#[component]
fn Header(props: &HeaderProps) -> Html {
    let app = &props.app;
    let lang = props.lang;
    let is_notebook = props.screen == Screen::Notebook;
    let tab = |screen: Screen| {
        html! {
            <button class="tab" aria-current={(props.screen == screen).then_some("page")} onclick={app.sends(PageMessage::Show(screen))}>
                { screen.title(lang) }
            </button>
        }
    };
    let choose =
        app.on(move |code: String| PageMessage::ChooseLanguage(Lang::from_tag(&code).unwrap_or(lang)));
    html! {
        <header>
            <h1>{ "Finita" }</h1>
            { document_menu(props) }
            if is_notebook {
                { notebook_tools(props) }
            } else {
                <nav aria-label={lang.views()}>{ for TABS.map(tab) }{ more_views(props) }</nav>
            }
            <div class="language">
                { icon(Icon::Globe) }
                { select(lang.language(), &Lang::ALL.map(|lang| (lang.code(), lang.language_name())), lang.code(), choose) }
            </div>
            if let Open::Question(_) = props.open {
                <button class="primary" onclick={app.sends(PageMessage::OpenDialog(DialogKind::HandIn))}>{ lang.hand_in() }</button>
            } else if !matches!(props.open, Open::OwnTable | Open::Gradebook) {
                <button class="present" title={format!("{} (P)", lang.present())} onclick={app.sends(PageMessage::Toggle(Toggle::Present))}>
                    { lang.present() }
                </button>
                <Share app={app.clone()} {lang} has_errors={props.open == Open::Document { has_errors: true }} {is_notebook} />
            }
        </header>
    }
}

fn notebook_tools(&HeaderProps { ref app, lang, ref open, .. }: &HeaderProps) -> Html {
    let tool = |shown: Icon, name: &'static str, onclick: Callback<MouseEvent>| {
        html! { <button class="tab" {onclick}>{ icon(shown) }{ name }</button> }
    };
    let way_back =
        |name, onclick| html! { <nav aria-label={lang.notebook()}>{ tool(Icon::Left, name, onclick) }</nav> };
    match open {
        Open::Question(tabs) => return homework::tabs(app, lang, tabs),
        Open::OwnTable => return way_back(lang.desk_return(), app.sends(Answering::Return)),
        Open::Gradebook => return way_back(lang.notebook_back(), app.sends(Grading::Close)),
        Open::Document { .. } | Open::Notebook | Open::WrittenNotebook { .. } => {}
    }
    html! {
        <nav aria-label={lang.notebook()}>
            { tool(Icon::Outline, lang.notebook_outline(), app.sends(PageMessage::OpenDialog(DialogKind::Outline))) }
            if let Open::WrittenNotebook { can_undo } = *open {
                <button class="tab" aria-disabled={(!can_undo).then_some("true")} onclick={app.sends(Writing::Undo)}>{ icon(Icon::Of(Command::Undo)) }{ lang.undo() }</button>
                <button class="tab" aria-current="true" onclick={app.sends(Writing::End)}>{ lang.notebook_finish() }</button>
            } else {
                { tool(Icon::Of(Command::Edit), lang.edit(), app.sends(Writing::Begin)) }
                { tool(Icon::Close, lang.notebook_close(), app.sends(PageMessage::Show(Screen::Drawing))) }
            }
        </nav>
    }
}

fn more_views(&HeaderProps { ref app, lang, screen, .. }: &HeaderProps) -> Html {
    let current = Some(screen).filter(|screen| !TABS.contains(screen));
    let face = html! { <><span>{ current.map_or(lang.more_views(), |screen| screen.title(lang)) }</span>{ icon(Icon::Down) }</> };
    let choice = |view: View| {
        html! {
            <button class="item" aria-description={view.known_as(lang)} onclick={app.sends(PageMessage::Show(Screen::Lesson(view)))}>
                { view.title(lang) }
                if let Some(name) = view.known_as(lang) { <small class="muted" aria-hidden="true">{ name }</small> }
            </button>
        }
    };
    let class = |(index, class): (usize, &'static Class)| {
        item(format!("{}. {}", index + 1, (class.title)(lang)), app.sends(Notebooks::OpenClass(class)))
    };
    html! {
        <Menu class={classes!("views", "quiet", current.map(|_| "chosen"))} {face}>
            for topic in Topic::ALL {
                <section><h2>{ topic.title(lang) }</h2>{ for View::all().filter(|view| view.topic() == topic).map(choice) }</section>
            }
            <section class="course">
                <h2>{ lang.course() }</h2>
                { for COURSE.iter().enumerate().map(class) }
                { item(lang.course_worksheets(), app.sends(PageMessage::OpenDialog(DialogKind::Examples))) }
            </section>
        </Menu>
    }
}

fn document_menu(&HeaderProps { ref app, lang, ref title, screen, has_questions, .. }: &HeaderProps) -> Html {
    let is_notebook = screen == Screen::Notebook;
    let rename = {
        let app = app.clone();
        Callback::from(move |title| {
            if !is_notebook {
                return app.enter(Edit::Title(title));
            }
            let id = app.bench().open_id().to_owned();
            app.send(Keeping::Rename { id, title });
            None
        })
    };
    let opens = |kind: DialogKind| app.sends(PageMessage::OpenDialog(kind));
    html! {
        <>
            <Menu class="document" face={html! { <><span>{ if title.is_empty() { lang.untitled() } else { title } }</span>{ icon(Icon::Down) }</> }}>
                <Entry value={title} label={lang.title()} placeholder={lang.title()} oncommit={rename} />
                { item(lang.new_automaton(), app.sends(Opening::Empty)) }
                { item(lang.new_gnfa(), app.sends(Opening::EmptyGnfa)) }
                <button class="item" aria-description={lang.library_backups()} onclick={opens(DialogKind::Library)}>
                    { lang.library() }<small class="muted" aria-hidden="true">{ lang.library_backups() }</small>
                </button>
                { item(lang.examples_and_exercises(), opens(DialogKind::Examples)) }
                <hr />
                { item(lang.open_file(), files::choose("file")) }
                { item(if is_notebook { lang.notebook_download() } else { lang.download_fa() }, app.sends(Keeping::Download)) }
                { item(lang.export(), opens(DialogKind::Export)) }
                <hr />
                <h2>{ lang.for_instructors() }</h2>
                <button class="item present" onclick={app.sends(PageMessage::Toggle(Toggle::Present))}>{ lang.present() }</button>
                { item(lang.notebook_new(), app.sends(Writing::New)) }
                if !is_notebook { { item(lang.notebook_add(), opens(DialogKind::AddToNotebook)) } }
                { item(lang.worksheet_new(), app.sends(Writing::NewWorksheet)) }
                if !is_notebook {
                    { item(lang.exercise_set(), opens(DialogKind::Exercise)) }
                    { item(lang.grade(), opens(DialogKind::Grades)) }
                } else if has_questions {
                    { item(lang.grade(), app.sends(Grading::Open)) }
                }
                <hr />
                { item(lang.notation(), opens(DialogKind::Notation)) }
                { item(lang.help(), opens(DialogKind::Help)) }
            </Menu>
            { files::chooser("file", false, app.on(Opening::File)) }
        </>
    }
}
