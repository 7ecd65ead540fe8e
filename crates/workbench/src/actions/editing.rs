//! Passing things to the editor, and doing what it cannot do for itself.

use super::errands::Purpose;
use crate::errand::Errand;
use crate::library::Setting;
use crate::{Dialog, Editing, Effect, File, Panel, Screen, Workbench};
use finita_editor::{Command, Request};

impl Workbench {
    pub(crate) fn on_editing(&mut self, message: Editing) {
        let editor = &mut self.edited().editor;
        match message {
            Editing::Pointer(event) => editor.handle(event),
            Editing::Resize(size) => editor.resize(size),
            Editing::Key(press) => {
                if let Some(request) = editor.key(press.key()) {
                    self.effects.push(Effect::KeyTaken);
                    self.serve(request);
                }
            }
            Editing::Command(command) => self.run(command),
            Editing::Typed(edit) => {
                editor.edit(edit).unwrap_or_else(|cause| self.effects.push(Effect::Refused(cause)))
            }
            Editing::Pressed(edit) => editor.edit(edit).unwrap_or_else(|cause| self.fail(cause)),
            Editing::TypeInField(text) => editor.type_into_field(text),
            Editing::SubmitField => _ = editor.submit(),
            Editing::LeaveField => _ = editor.leave_field(),
            Editing::Cancel => editor.cancel(),
            Editing::Settle => editor.settle(),
            Editing::TypeText(text) => self.type_text(text),
            Editing::LeaveText => editor.end_typing(),
            Editing::DiscardText => self.edited().discard_text(),
            Editing::LoosenText => self.edited().loosen_text(),
            Editing::OpenText => {
                let text = self.edited().text();
                self.edited().discard_text();
                self.open_file(File {
                    name: self.lang.pasted().to_owned(),
                    bytes: Ok(text.as_bytes().into()),
                });
            }
            Editing::MendText => self.mend_text(),
            Editing::ShowPanel(panel) => self.panel = panel,
            Editing::ToggleInput => {
                editor.settle();
                self.is_editing_input ^= self.reader().is_none();
            }
        }
    }

    /// A field or a gesture must not stay open on a canvas that is gone, or the lesson would wait for it.
    pub(crate) fn stop_editing_input(&mut self) {
        self.edited().editor.settle();
        self.is_editing_input = false;
    }

    pub(crate) fn mend_text(&mut self) {
        if self.desk().is_none() {
            self.show(Screen::Drawing);
        }
        self.dialog = None;
        self.panel = Panel::Text;
    }

    pub(crate) fn run(&mut self, command: Command) {
        let request = self.edited().editor.run(command);
        self.serve(request);
    }

    /// Follows up a command, which may have begun an animation.
    fn serve(&mut self, request: Option<Request>) {
        self.animated_since = self.now;
        if self.reduces_motion {
            self.edited().editor.animate(1.0);
        }
        match request {
            // The stored copy serves the Paste button, which could not read the clipboard without asking.
            Some(Request::Copy(text)) => {
                self.library.remember(Setting::Clipboard, Some(&text));
                self.effects.push(Effect::Copy(text));
            }
            Some(Request::Paste) => self.paste_own_copy(),
            Some(Request::Help) => self.dialog = Some(Dialog::Help),
            Some(Request::Tidy) => {
                let document = self.work().document().clone();
                self.send_on(Errand::Tidy(document.clone()), Purpose::Tidy(document));
            }
            None => {}
        }
    }
}
