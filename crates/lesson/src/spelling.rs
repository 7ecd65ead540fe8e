//! The settings that say how a lesson's expressions are read.

use crate::settings::{Choice, Field};
use crate::{Control, Input, Settings};
use finita_core::{Manner, Plus, Spelling};
use finita_text::Lang;

/// How `+` is read in an expression.
const PLUS: Choice<Plus> = Choice {
    setting: "plus",
    label: Lang::plus_means,
    ways: &[
        (Plus::Guess, "guess", Lang::plus_guess),
        (Plus::Union, "union", Lang::plus_union),
        (Plus::Repeat, "repeat", Lang::plus_repeat),
    ],
};

/// The choice of how to read `+`, if one of these texts has one.
fn plus_control(texts: &[&str], settings: &Settings, lang: Lang) -> Option<Control> {
    let is_wanted = settings.get(PLUS.setting).is_some() || texts.iter().any(|text| text.contains('+'));
    is_wanted.then(|| PLUS.control(lang))
}

const MANNER: Field = Field("spelling");
const LOOSE: &str = "loose";
const LITERAL: &str = "literal";

/// How to read an expression, beside which these are known to be symbols.
pub fn spelling(settings: &Settings, symbols: &[String]) -> Spelling {
    let manner = match MANNER.read(settings) {
        Some(LOOSE) => Manner::Loose,
        Some(LITERAL) => Manner::Literal,
        _ => Manner::Usual,
    };
    Spelling::new(PLUS.read(settings), manner).beside(symbols)
}

/// The controls for what can be read in two ways in these texts.
pub(crate) fn controls(texts: &[&str], symbols: &[String], settings: &Settings, lang: Lang) -> Vec<Control> {
    // Signs that are taken as they stand are still told of, since the text may have changed since that was chosen.
    let spelling = match MANNER.read(settings) {
        Some(LITERAL) => Spelling::new(PLUS.read(settings), Manner::Usual),
        _ => spelling(settings, symbols),
    };
    let doubt = texts.iter().map(|text| lang.read_expression(text, &spelling)).find_map(|typed| {
        let other = if typed.is_loose {
            (lang.reread_symbols_stand(), LITERAL)
        } else {
            (lang.reread_loosely(), LOOSE)
        };
        Some(MANNER.control("", Input::Doubt(typed.doubt?, typed.other.map(|_| other))))
    });
    plus_control(texts, settings, lang).into_iter().chain(doubt).collect()
}
