//! All that can happen to the workbench: what a person does, and what the browser reports.

use crate::{
    ExportRequest, Job, Lasting, Panel, Place, Receipt, Reply, Room, Screen, Sheet, Snapshot, Speed,
    TableEdit, Toggle, Waypoint,
};
use finita_diagram::Size;
use finita_document::{Error, Readings};
use finita_editor::{Command, Edit, Event, Key};
use finita_lesson::stage::Guise;
use finita_lesson::{Action, Change, Exhibit, Page, Role, Target, View};
use finita_marking::{Ask, ExerciseForm};
use finita_notebook::{Class, Supply};
use finita_text::{Lang, Notation, Rich};
use std::ops::Range;

pub enum Message {
    Page(PageMessage),
    Open(Opening),
    Edit(Editing),
    Play(Playing),
    View(Viewing),
    Practise(Practising),
    Keep(Keeping),
    Mark(Marking),
    Read(Notebooks),
    Write(Writing),
    Answer(Answering),
    Grade(Grading),
    /// A message from one of a notebook's live blocks, which then has the place.
    InBlock(usize, Box<Message>),
    Happen(Happening),
}

/// What belongs to the whole page.
#[derive(Clone, Debug)]
pub enum PageMessage {
    Show(Screen),
    /// A key that no field or canvas has taken, and what had the focus.
    Key(KeyPress, Focus),
    Toggle(Toggle),
    ChooseLanguage(Lang),
    ChooseNotation(Notation),
    OpenDialog(DialogKind),
    CloseDialog,
    CloseNotice,
    /// Does what the notice offers.
    Remedy,
    /// Ends the reading, tidying or exporting that a worker is doing.
    CancelErrand,
    Export(ExportRequest),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum DialogKind {
    Library,
    Examples,
    Help,
    Export,
    Exercise,
    Notation,
    Grades,
    Outline,
    AddToNotebook,
    HandIn,
}

/// A key, named as browsers name it.
#[derive(Clone, Debug, Default)]
pub struct KeyPress {
    pub name: String,
    /// Ctrl, or ⌘.
    pub control: bool,
    pub shift: bool,
    /// Alt, or ⌥.
    pub alt: bool,
}

impl KeyPress {
    pub fn key(&self) -> Key<'_> {
        Key { name: &self.name, control: self.control, shift: self.shift, alt: self.alt }
    }
}

/// Where a key is pressed.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Focus {
    Page,
    Button,
    Canvas,
    /// A field of one line, or a menu.
    Field,
    /// A text of several lines, or a dialog, which PageDown would scroll.
    Sheet,
}

/// A file that was chosen or dropped.
#[derive(Clone, Debug)]
pub struct File {
    pub name: String,
    pub bytes: Result<Vec<u8>, Error>,
}

/// Turning to another document.
#[derive(Clone, Debug)]
pub enum Opening {
    Empty,
    EmptyGnfa,
    Exhibit(&'static Exhibit),
    /// The example that comes in sizes, in another.
    Size(usize),
    /// A document of the library, by its id.
    Stored(String),
    File(File),
    /// Finita's own text joins the drawing, if that is on screen. Anything else, and a very long text, opens as a new document.
    Paste(String),
    /// Of the automata that a file was found to hold, the one with this number, from 1.
    Pick(usize),
    /// Adds all of them to the library.
    KeepAll,
    /// Makes a notebook of them all.
    MakeClass,
    /// Reads the imported file another way.
    Reread(Readings),
    CloseImportNotices,
}

/// Changing the open document.
#[derive(Clone, Debug)]
pub enum Editing {
    Pointer(Event),
    Resize(Size),
    /// A key on the canvas.
    Key(KeyPress),
    Command(Command),
    /// An edit from a field, which hears of a refusal by [`Effect::Refused`](crate::Effect).
    Typed(Edit),
    /// An edit from a button, whose refusal becomes a notice.
    Pressed(Edit),
    TypeInField(String),
    SubmitField,
    LeaveField,
    /// Rolls back whatever is under way.
    Cancel,
    /// Ends whatever is under way, keeping a field's text if it can be kept.
    Settle,
    /// The whole content of the text pane.
    TypeText(String),
    LeaveText,
    DiscardText,
    /// Reads the text's doubtful signs as operators.
    LoosenText,
    /// Opens the text as a file of its own format.
    OpenText,
    /// Goes to the text pane, where an error is.
    MendText,
    ShowPanel(Panel),
    /// Puts the canvas in place of a lesson's input, or takes it away.
    ToggleInput,
}

/// Stepping the lesson on screen.
#[derive(Clone, Debug)]
pub enum Playing {
    Next,
    Back,
    /// Like `Next` and `Back`, for a presenter: a blank screen comes back first, and a class is asked before it is told.
    Forward,
    Backward,
    GoTo(usize),
    End,
    PlayOrPause,
    SetSpeed(Speed),
    /// What the pointer or the focus is on.
    LookAt(Option<Target>),
    /// A click.
    Choose(Target),
    Set(Change),
    /// A button that a lesson or a check offers.
    Act(Action),
    /// A pane's table has been scrolled to a row.
    Scrolled {
        pane: usize,
        row: usize,
    },
    /// Ends the worker that has the lesson.
    Cancel,
    StartAgain,
}

/// How the lesson is shown. Panes go by their numbers in the frame.
#[derive(Clone, Debug)]
pub enum Viewing {
    Resize(Room),
    ShowAs(Role, Guise),
    /// Shows one pane alone, or all again.
    Enlarge(Option<usize>),
    /// Brings a pane in front of those that it takes turns with.
    TurnTo(usize),
    GoBackTo(Waypoint),
}

#[derive(Clone, Debug)]
pub enum Practising {
    Begin,
    Type(String),
    /// Checks what has been typed.
    Check,
    Say(bool),
    /// That no word tells two states apart.
    SayNoWord,
    Hint,
    Stop,
    SetLevel(usize),
    /// Goes on with a random automaton.
    Another,
}

/// The library, and downloads. Stored documents go by their ids.
#[derive(Clone, Debug)]
pub enum Keeping {
    Rename {
        id: String,
        title: String,
    },
    Duplicate(String),
    Delete(String),
    /// Downloads a stored text as it is, since it cannot be read.
    DownloadStored(String),
    Download,
    /// Downloads the students' copy of a notebook.
    DownloadForStudents,
    /// Downloads the whole library. The person's date goes into the file's name.
    BackUp {
        date: String,
    },
    Install,
    /// Puts away, for good, the warning that the browser may clear its storage.
    CloseWarning,
}

/// Exercises and grading.
#[derive(Clone, Debug)]
pub enum Marking {
    Check,
    Hint,
    HandInLink,
    HandInFile,
    FillForm(ExerciseForm),
    CopyExerciseLink,
    TryExercise,
    /// Adds a file to the grading dialog, with the open document as the key.
    Grade(File),
    /// As CSV, and as XLSX.
    DownloadGrades,
    DownloadWorkbook,
}

/// Reading a notebook. Blocks go by their numbers, from 0.
#[derive(Clone, Debug)]
pub enum Notebooks {
    OpenClass(&'static Class),
    /// Fetches a class that did not come.
    Retry,
    JumpTo(usize),
    /// The page has been scrolled to a block, or it has been asked to show itself.
    Pass(usize),
    /// The size of the window, and the width that a live block has in the page.
    Resize {
        window: Size,
        width: f64,
    },
    /// Takes the present block's automaton into the editor.
    TakeOut,
    /// Opens its construction, with all of the page's tools.
    Explore,
}

/// Writing a notebook. A range has one block, or none where a new one is to go.
#[derive(Clone, Debug)]
pub enum Writing {
    New,
    /// A new notebook, with the form of its first question.
    NewWorksheet,
    EditQuestion(Range<usize>),
    Form(FormEdit),
    /// Adds the screen to the library's notebook with this id, or to a new one.
    AddScreen(Option<String>),
    /// Gives each block its tools, and ends any typing.
    Begin,
    End,
    EditText(Range<usize>),
    /// The whole of what is being typed.
    Type(String),
    EditOnCanvas(Range<usize>),
    LeaveCanvas,
    /// Chooses what a block shows of its automaton.
    Turn {
        block: usize,
        view: View,
        page: Page,
    },
    /// Gives a block's lesson its word, or its states.
    Feed {
        block: usize,
        value: String,
    },
    Retitle(String),
    MoveDown(usize),
    Duplicate(usize),
    Remove(usize),
    Undo,
    Redo,
    /// A file for the blocks that want one of this name.
    Supply {
        name: String,
        file: File,
    },
}

/// Filling in a question's form.
#[derive(Clone, Debug)]
pub enum FormEdit {
    Ask(Ask),
    Supply(Supply),
    Task(String),
    Body(String),
    /// A parameter of its block.
    Set(&'static str, String),
    Save,
    /// Saves it, and opens its automaton on the canvas.
    Draw,
}

/// Answering a notebook's questions.
#[derive(Clone, Debug)]
pub enum Answering {
    /// Turns the construction on screen into a question.
    CheckMyTable,
    /// Goes back to that construction.
    Return,
    /// By the number of its block.
    Open(usize),
    /// Goes back to the notebook's page.
    Leave,
    Name(String),
    HandIn,
    Table(TableEdit),
    /// A whole table, or an automaton.
    Paste(String),
    ShowTable(usize),
    /// Whether a table's result is drawn instead.
    Draw(bool),
    Expression(String),
    Working(String),
    Check,
    Hint,
    Why,
    /// A fault, by its number.
    Select(usize),
}

/// Marking a class with the open notebook.
#[derive(Clone, Debug)]
pub enum Grading {
    Open,
    Close,
    /// The browser has read so many files of so many.
    Reading(usize, usize),
    /// Files by their paths within the folder that is graded, or one zip that stands for it.
    Take(Vec<File>),
    Cancel,
    Clear,
    Show(Sheet),
    Review {
        student: usize,
        column: usize,
    },
    /// The mark of the cell that is open, as it is typed. A refusal comes by [`Effect::Refused`](crate::Effect).
    ChangeMark(String),
    /// Shows the class the mistake of this rank, from 0 for the commonest.
    ShowMistake(usize),
    /// What a clicker does there.
    MistakeOn,
    MistakeBack,
    Download,
}

/// What the browser reports.
pub enum Happening {
    /// The address has changed: by Back, Forward or a link.
    Visited(Place),
    /// All that is in storage, after another tab has written there.
    StorageChanged(Snapshot),
    Stored(Vec<Receipt>),
    Lasting(Lasting),
    Timer,
    Worker(Job, Reply),
    /// An export has been handed over, or the browser has refused. `remark` is the delivery's own.
    Delivered {
        is_done: bool,
        remark: Rich,
    },
    /// A file of the site has come, or has not.
    Fetched {
        path: String,
        text: Option<String>,
    },
    FullscreenEnded,
    ReducedMotion(bool),
    UpdateReady,
    /// The tab is being closed or left.
    Leaving,
}

macro_rules! kinds_of_message {
    ($($variant:ident($kind:ty)),*) => {
        $(impl From<$kind> for Message {
            fn from(message: $kind) -> Self {
                Self::$variant(message)
            }
        })*
    };
}

kinds_of_message!(
    Page(PageMessage),
    Open(Opening),
    Edit(Editing),
    Play(Playing),
    View(Viewing),
    Practise(Practising),
    Keep(Keeping),
    Mark(Marking),
    Read(Notebooks),
    Write(Writing),
    Answer(Answering),
    Grade(Grading),
    Happen(Happening)
);
