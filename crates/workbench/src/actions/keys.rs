//! The keys that belong to the whole page.

use crate::player::Direction;
use crate::seek::Goal;
use crate::{Dialog, Effect, Focus, Grading, KeyPress, Mode, Toggle, Workbench, Writing};
use finita_editor::Command;

/// What a key does.
enum Meaning {
    CloseDialog,
    Help,
    Outline,
    Write(Writing),
    Grade(Grading),
    Command(Command),
    Toggle(Toggle),
    Step(Direction),
    GoTo(Goal),
    Unpin,
    ShowAllPanes,
}

/// Whether a key is the page's business, and not that of what has the focus. A clicker's keys work anywhere,
/// short of what they would scroll.
fn reaches_page(name: &str, focus: Focus) -> bool {
    let is_clicker = matches!(name, "PageDown" | "PageUp");
    match focus {
        Focus::Page | Focus::Button => true,
        Focus::Canvas => is_clicker || Toggle::for_key(name) == Some(Toggle::Present),
        Focus::Field => is_clicker,
        Focus::Sheet => false,
    }
}

/// The keys of the dialogs that a class sees.
fn meaning_in(dialog: &Dialog, name: &str) -> Option<Meaning> {
    match (dialog, name) {
        (Dialog::Qr, "q" | "Q" | "PageDown" | "PageUp") | (Dialog::Outline, "o" | "O") => {
            Some(Meaning::CloseDialog)
        }
        (Dialog::Mistake(_), "PageDown" | "ArrowRight") => Some(Meaning::Grade(Grading::MistakeOn)),
        (Dialog::Mistake(_), "PageUp" | "ArrowLeft") => Some(Meaning::Grade(Grading::MistakeBack)),
        _ => None,
    }
}

impl Workbench {
    pub(crate) fn press(&mut self, press: &KeyPress, focus: Focus) {
        let Some(meaning) = self.meaning(press, focus) else { return };
        self.effects.push(Effect::KeyTaken);
        match meaning {
            Meaning::CloseDialog => self.dialog = None,
            Meaning::Help => self.dialog = Some(Dialog::Help),
            Meaning::Outline => self.dialog = Some(Dialog::Outline),
            Meaning::Write(message) => self.on_writing(message),
            Meaning::Grade(message) => self.on_grading(message),
            Meaning::Command(command) => self.run(command),
            Meaning::Toggle(toggle) => self.toggle(toggle),
            Meaning::Step(direction) => self.present_step(direction),
            Meaning::GoTo(goal) => self.play(|player| player.go_to(goal)),
            Meaning::ShowAllPanes => self.wishes.enlarged = None,
            Meaning::Unpin => self.play(|player| player.pin(None)),
        }
    }

    fn meaning(&self, press: &KeyPress, focus: Focus) -> Option<Meaning> {
        let name = press.name.as_str();
        let is_presenting = self.presenting.is_some();
        if let Some(meaning) = self.dialog.as_ref().and_then(|dialog| meaning_in(dialog, name)) {
            return Some(meaning);
        }
        let is_written = self.reader().is_some_and(|reader| matches!(reader.mode, Mode::Writing));
        match (name, Command::for_key(press.key()), Toggle::for_key(name)) {
            _ if !reaches_page(name, focus) => None,
            ("?", ..) => Some(Meaning::Help),
            (_, Some(command @ (Command::Undo | Command::Redo)), _) if self.is_drawing() => {
                Some(Meaning::Command(command))
            }
            (_, Some(Command::Undo), _) if is_written => Some(Meaning::Write(Writing::Undo)),
            (_, Some(Command::Redo), _) if is_written => Some(Meaning::Write(Writing::Redo)),
            _ if press.control => None,
            ("o" | "O", ..) if self.reader().is_some() => Some(Meaning::Outline),
            ("Escape", ..) if self.wishes.enlarged.is_some() => Some(Meaning::ShowAllPanes),
            ("Escape", ..) if is_presenting => Some(Meaning::Toggle(Toggle::Present)),
            (.., Some(toggle)) if is_presenting || toggle == Toggle::Present => Some(Meaning::Toggle(toggle)),
            _ => self.meaning_for_player(name, focus),
        }
    }

    fn meaning_for_player(&self, name: &str, focus: Focus) -> Option<Meaning> {
        let is_presenting = self.presenting.is_some();
        // The keys that scroll a notebook's page are left to it.
        let has_keys = match self.reader() {
            Some(_) => is_presenting || matches!(name, "ArrowRight" | "ArrowLeft" | "Escape"),
            None => self.player().is_some_and(|player| player.practice().is_none()),
        };
        has_keys.then_some(())?;
        Some(match name {
            "ArrowRight" | "PageDown" => Meaning::Step(Direction::On),
            "ArrowLeft" | "PageUp" => Meaning::Step(Direction::Back),
            " " | "ArrowDown" if is_presenting && focus != Focus::Button => Meaning::Step(Direction::On),
            "ArrowUp" if is_presenting => Meaning::Step(Direction::Back),
            "Home" => Meaning::GoTo(Goal::Step(0)),
            "End" => Meaning::GoTo(Goal::End),
            "Escape" => Meaning::Unpin,
            _ => return None,
        })
    }
}
