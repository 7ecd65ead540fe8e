//! Keys, in the workbench's terms and as a keyboard prints them.

use crate::browser::{self, within};
use finita_editor::Command;
use finita_text::Lang;
use finita_workbench::{Focus, KeyPress};
use web_sys::{Event, KeyboardEvent};

pub(super) const CANVAS: &str = ".canvas";

/// The selector of each kind of place, the one that takes the most keys first.
const PLACES: [(&str, Focus); 4] = [
    ("textarea, dialog", Focus::Sheet),
    ("input:not([type=range], [type=checkbox]), .fields input, .popup", Focus::Field),
    (CANVAS, Focus::Canvas),
    ("button", Focus::Button),
];

pub(super) fn focus_of(event: &Event) -> Focus {
    PLACES
        .into_iter()
        .find(|(selector, _)| within(event, selector).is_some())
        .map_or(Focus::Page, |place| place.1)
}

pub(super) fn press_of(event: &KeyboardEvent) -> KeyPress {
    // AltGr types signs such as { on many keyboards, and Windows reports it as Ctrl and Alt.
    let is_typing = event.get_modifier_state("AltGraph") && !browser::is_apple();
    let control = !is_typing && (event.ctrl_key() || event.meta_key());
    let alt = !is_typing && event.alt_key();
    // With ⌥, a Mac reports another sign than the key's letter.
    let letter = event.code().strip_prefix("Key").map(String::from).filter(|_| alt && browser::is_apple());
    KeyPress { name: letter.unwrap_or_else(|| event.key()), control, shift: event.shift_key(), alt }
}

/// A command's key, as it is printed on this keyboard.
pub(super) fn shortcut(command: Command, lang: Lang) -> Option<String> {
    let key = command.key()?;
    let signs = if browser::is_apple() { ["⌘", "⌥", "⇧"] } else { ["Ctrl+", "Alt+", lang.key_shift()] };
    let name = match key.name {
        "Enter" => lang.key_enter(),
        "Delete" => lang.key_delete(),
        name => name,
    };
    let held = signs.into_iter().zip([key.control, key.alt, key.shift]).filter(|(_, is_held)| *is_held);
    Some(held.map(|(sign, _)| sign).chain([name]).collect())
}
