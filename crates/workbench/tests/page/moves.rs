//! Anything that a person may do in a tab, drawn at random. A choice among what is on screen is made by an index.

use crate::browser::Tab;
use finita_diagram::Point;
use finita_document::{Label, Test, examples};
use finita_editor::{Command, Edit, Event, Pointer};
use finita_export::Format;
use finita_lesson::stage::Guise;
use finita_lesson::{Change, Control, GALLERY, Input, Page, Role, Target, View};
use finita_marking::ExerciseForm;
use finita_text::Lang;
use finita_workbench::*;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use std::fmt::Debug;

#[derive(Clone, Debug)]
pub(crate) enum Move {
    Page(PageMessage),
    Open(Opening),
    Edit(Editing),
    Play(Playing),
    View(Viewing),
    Practise(Practising),
    Mark(Marking),
    Read(Notebooks),
    Write(Writing),
    Answer(Answering),
    Grade(Grading),
    /// Makes a move in one of a notebook's blocks.
    InBlock(usize, Box<Move>),
    /// Adds a line to the text pane.
    Append(&'static str),
    /// Gives one of the lesson's controls one of the values that suit it.
    Set(Index, Index),
    /// Presses one of the buttons that the lesson offers.
    Accept(Index),
    AnswerRightly,
    Shelf(Errand, Index),
    Follow(String),
    Travel(isize),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Errand {
    Open,
    AddScreen,
    Rename,
    Duplicate,
    Delete,
}

/// A link for each way in which a lesson comes to a worker, and for each way in which a link can be wrong.
pub(crate) fn links() -> Vec<String> {
    let fixed = [
        "",
        "#example=chessboard&view=subsets&step=3&at=1-1",
        "#example=even-zeros&view=to-regex&order=even&step=2&lang=pt",
        "#seed=7&level=1&view=subsets&step=2&try=1-3-2-1-0-1",
        "#exercise=odd-length",
        "#text=start:%20p%0Ap%20->%20q%20a&view=run",
        "#text=start:%20p%0Aaccept:%20q%0Ap%20->%20q:%20a,%20ε%0Aq%20->%20p:%20b&view=closure&step=99999999999999999999",
        "#v1=broken&view=subsets",
        "#view=nothing",
    ];
    let heavy = [
        format!("#example={}&n=12&view=subsets&by=detail&step=45000", examples::FAMILY),
        format!("#example={}&n=6&view=language&step=1", examples::FAMILY),
        format!("#example=chessboard&view=run&word={}&step=40", "rb".repeat(1001)),
        format!("#example=chessboard&view=from-regex&expr=a{}b&step=999999999", "%20".repeat(90)),
    ];
    fixed.map(String::from).into_iter().chain(heavy).collect()
}

pub(crate) fn one_of<T: Clone + Debug + 'static>(
    choices: impl IntoIterator<Item = T>,
) -> impl Strategy<Value = T> {
    select(Vec::from_iter(choices))
}

fn key(names: &'static [&'static str]) -> impl Strategy<Value = KeyPress> {
    (select(names), prop::bool::weighted(0.1), prop::bool::weighted(0.1)).prop_map(
        |(name, control, shift)| KeyPress {
            name: name.to_owned(),
            control,
            shift,
            alt: shift && name.len() == 1,
        },
    )
}

fn typed() -> impl Strategy<Value = String> {
    one_of(["", "a", "q0", "1, 2", "{1}", "ε", "(a", "\"", "a*|b", "🙂", "rb", "01"]).prop_map(String::from)
}

fn page() -> impl Strategy<Value = PageMessage> {
    use {DialogKind::*, PageMessage::*};
    let keys = &[
        "p",
        "a",
        "b",
        "q",
        "c",
        "t",
        "1",
        "2",
        "3",
        "z",
        "?",
        " ",
        "ArrowRight",
        "ArrowRight",
        "ArrowLeft",
        "PageDown",
        "Home",
        "End",
        "Escape",
    ];
    let scope = one_of([Scope::Automaton, Scope::Step, Scope::Lesson]);
    let formats = |scope| match scope {
        Scope::Automaton => Format::OF_AUTOMATON.to_vec(),
        Scope::Step => Format::OF_STEP.to_vec(),
        Scope::Lesson => Format::OF_LESSON.to_vec(),
        Scope::Notebook | Scope::WorkedKey => Format::OF_NOTEBOOK.to_vec(),
    };
    prop_oneof![
        10 => one_of(View::all().map(Screen::Lesson).chain([Screen::Drawing; 5])).prop_map(Show),
        10 => key(keys).prop_map(|press| Key(press, Focus::Page)),
        2 => one_of(Lang::ALL).prop_map(ChooseLanguage),
        1 => one_of(finita_text::Notation::PRESETS).prop_map(|preset| ChooseNotation(preset.1)),
        2 => one_of([Library, Examples, Exercise, Grades]).prop_map(OpenDialog),
        2 => one_of([CloseDialog, CloseNotice, Remedy, Remedy, CancelErrand]),
        1 => (scope, any::<Index>()).prop_map(move |(scope, format)| {
            let format = *format.get(&formats(scope));
            PageMessage::Export(ExportRequest { scope, format, is_png: false, handover: Handover::Download, fonts: FontFiles::default() })
        }),
    ]
}

pub(crate) fn file() -> impl Strategy<Value = File> {
    one_of([
        "start: p\np -> p: a",
        "digraph { a -> b [label=\"x,y\"] }",
        "<structure>",
        "p -> ",
        "digraph { a -> b } digraph { c -> c [label=\"&\"] }",
    ])
    .prop_map(|text| File { name: "file.fa".to_owned(), bytes: Ok(text.into()) })
}

fn opening() -> impl Strategy<Value = Opening> {
    use Opening::*;
    prop_oneof![
        one_of([
            Empty,
            EmptyGnfa,
            CloseImportNotices,
            Reread(Default::default()),
            Pick(2),
            Pick(9),
            KeepAll,
            MakeClass
        ]),
        one_of(GALLERY.iter().filter(|exhibit| exhibit.example != examples::FAMILY)).prop_map(Exhibit),
        (0..8usize).prop_map(Size),
        file().prop_map(File),
        one_of(["", "p -> q: a", "p ->"]).prop_map(|text| Paste(text.to_owned())),
    ]
}

fn pointer() -> impl Strategy<Value = Event> {
    (0..8, 0..5, one_of([Event::Press as fn(Pointer) -> Event, Event::Move, Event::Release])).prop_map(
        |(x, y, event)| {
            let at = Point::new(f64::from(x) * 100.0, f64::from(y) * 125.0);
            event(Pointer {
                id: 1,
                at,
                is_coarse: false,
                adds: false,
                is_free: false,
                pans: false,
                milliseconds: 0.0,
            })
        },
    )
}

fn editing() -> impl Strategy<Value = Editing> {
    use Editing::*;
    let edit = (0..4usize, typed()).prop_flat_map(|(state, text)| {
        one_of([
            Edit::AddState,
            Edit::ToggleStart(state),
            Edit::ToggleAccepting(state),
            Edit::RemoveState(state),
            Edit::Rename(state, text.clone()),
            Edit::Cell(state, Label::Epsilon, text.clone()),
            Edit::Title(text.clone()),
            Edit::Test(state, Test { word: text, accept: true }),
        ])
    });
    prop_oneof![
        3 => pointer().prop_map(Pointer),
        1 => key(&["Tab", "Enter", "ArrowLeft", "Escape", "n", "e"]).prop_map(Key),
        3 => one_of(self::Command::all().chain([self::Command::Undo; 6])).prop_map(Command),
        3 => edit.prop_map(Pressed),
        1 => typed().prop_map(TypeInField),
        2 => one_of([SubmitField, LeaveField, Cancel, LeaveText, DiscardText, LoosenText, OpenText, MendText, ToggleInput, ToggleInput]),
    ]
}

fn target() -> impl Strategy<Value = Target> {
    (0..6usize, 0..3usize).prop_flat_map(|(row, column)| {
        one_of([
            Target::Input(row),
            Target::Row(row),
            Target::Cell(row, column),
            Target::Answer { figure: column, state: row },
        ])
    })
}

pub(crate) fn playing() -> impl Strategy<Value = Playing> {
    use Playing::*;
    prop_oneof![
        8 => one_of([Next, Next, Back, Forward, Backward, End, End, PlayOrPause, PlayOrPause, Cancel, StartAgain]),
        2 => (0..200usize).prop_map(GoTo),
        1 => prop::option::of(target()).prop_map(LookAt),
        2 => target().prop_map(Choose),
        1 => (0..4usize, 0..300usize).prop_map(|(pane, row)| Scrolled { pane, row }),
    ]
}

pub(crate) fn viewing() -> impl Strategy<Value = Viewing> {
    let windows = [(1366.0, 768.0), (390.0, 844.0), (844.0, 390.0), (10.0, 10.0)];
    let guises = [(Role::Input, Guise::Table), (Role::Input, Guise::Diagram), (Role::Result, Guise::Table)];
    prop_oneof![
        one_of(windows).prop_map(|window| Viewing::Resize(Room::within(window.into()))),
        one_of(guises).prop_map(|(role, guise)| Viewing::ShowAs(role, guise)),
        prop::option::of(0..5usize).prop_map(Viewing::Enlarge),
        (0..5usize).prop_map(Viewing::TurnTo),
        one_of([Waypoint::Origin, Waypoint::Result(0), Waypoint::Result(1)]).prop_map(Viewing::GoBackTo),
    ]
}

fn practising() -> impl Strategy<Value = Practising> {
    use Practising::*;
    prop_oneof![
        5 => one_of([Begin, Begin, Begin, Check, Say(true), Hint, Stop, SetLevel(0), SetLevel(9), Another]),
        1 => typed().prop_map(Type),
    ]
}

fn marking() -> impl Strategy<Value = Marking> {
    use Marking::*;
    prop_oneof![
        3 => one_of([Check, HandInLink, HandInFile, CopyExerciseLink, TryExercise, DownloadGrades]),
        1 => typed().prop_map(|expression| FillForm(ExerciseForm { expression, task: "Task".to_owned(), ..ExerciseForm::default() })),
        1 => file().prop_map(Grade),
    ]
}

pub(crate) fn any_move() -> impl Strategy<Value = Move> {
    prop_oneof![
        14 => page().prop_map(Move::Page),
        3 => opening().prop_map(Move::Open),
        8 => editing().prop_map(Move::Edit),
        10 => playing().prop_map(Move::Play),
        4 => viewing().prop_map(Move::View),
        4 => practising().prop_map(Move::Practise),
        1 => marking().prop_map(Move::Mark),
        3 => one_of(["start: p", "p -> q: a, ε", "q -> p b"]).prop_map(Move::Append),
        3 => any::<(Index, Index)>().prop_map(|(control, value)| Move::Set(control, value)),
        2 => any::<Index>().prop_map(Move::Accept),
        2 => Just(Move::AnswerRightly),
        5 => (one_of([Errand::Open, Errand::Open, Errand::Rename, Errand::Duplicate, Errand::Delete]), any::<Index>())
            .prop_map(|(errand, entry)| Move::Shelf(errand, entry)),
        3 => one_of(links()).prop_map(Move::Follow),
        5 => one_of([-1, -1, -2, 1]).prop_map(Move::Travel),
    ]
}

pub(crate) fn pick<T: Clone>(index: Index, choices: &[T]) -> Option<T> {
    (!choices.is_empty()).then(|| index.get(choices).clone())
}

fn change(control: &Control, value: Index) -> Change {
    let values = match &control.input {
        Input::Choice(options) | Input::Pace(options) => options.iter().map(|option| option.0).collect(),
        Input::Switch(on) => vec![*on, ""],
        Input::Page => Page::ALL.map(Page::value).to_vec(),
        _ => vec!["", "ab", "rb", "0110", "1", "q0", "(a|b)*a", "((", "example:even-zeros"],
    };
    Change { setting: control.setting.to_owned(), value: (*value.get(&values)).to_owned() }
}

impl Move {
    pub(crate) fn make(&self, tab: &mut Tab) {
        match self.clone() {
            Self::Follow(link) => _ = tab.follow(&link),
            Self::Travel(by) => _ = tab.travel(by),
            other => {
                other.messages(&tab.bench).into_iter().flatten().for_each(|message| _ = tab.send(message))
            }
        }
    }

    /// `None` where there is nothing on screen to do it with.
    fn messages(self, bench: &Workbench) -> Option<Vec<Message>> {
        let message: Message = match self {
            Self::Page(message) => message.into(),
            Self::Open(message) => message.into(),
            Self::Edit(message) => message.into(),
            Self::Play(message) => message.into(),
            Self::View(message) => message.into(),
            Self::Practise(message) => message.into(),
            Self::Mark(message) => message.into(),
            Self::Read(message) => message.into(),
            Self::Write(message) => message.into(),
            Self::Answer(message) => message.into(),
            Self::Grade(message) => message.into(),
            Self::InBlock(block, made) => Message::InBlock(block, made.messages(bench)?.pop()?.into()),
            Self::Append(line) => Editing::TypeText(format!("{}\n{line}\n", bench.work().text())).into(),
            Self::Set(control, value) => {
                Playing::Set(change(&pick(control, bench.player()?.controls())?, value)).into()
            }
            Self::Accept(offer) => Playing::Act(
                pick(offer, &bench.player()?.staging()?.telling.words.outcome.as_ref()?.offers)?.action,
            )
            .into(),
            Self::AnswerRightly => {
                let hint = bench.player()?.practice()?.question()?.hints().pop()?.to_string();
                let answer = hint.strip_prefix("The answer is ")?.split('.').next()?.to_owned();
                return Some(vec![Practising::Type(answer).into(), Practising::Check.into()]);
            }
            Self::Shelf(errand, entry) => errand.message(pick(entry, &bench.shelf())?.id),
            Self::Follow(_) | Self::Travel(_) => return None,
        };
        Some(vec![message])
    }
}

impl Errand {
    fn message(self, id: String) -> Message {
        match self {
            Self::Open => Opening::Stored(id).into(),
            Self::AddScreen => Writing::AddScreen(Some(id)).into(),
            Self::Rename => Keeping::Rename { id, title: "Renamed".to_owned() }.into(),
            Self::Duplicate => Keeping::Duplicate(id).into(),
            Self::Delete => Keeping::Delete(id).into(),
        }
    }
}
