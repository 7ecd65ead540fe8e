//! Reading a typed expression, and saying what is wrong or doubtful in it.

use crate::{Lang, Rich};
use finita_core::{Reading, Regex, RegexError, RegexFault, Spelling};
use finita_diagram::Tone;
use finita_diagram::text::{Face, typeset_expression};
use finita_document::{expression_error, normalize};

/// A notice shows this many characters of an expression.
const MOST_SHOWN: usize = 60;

/// A typed expression.
pub struct Typed {
    /// An error shows the text around the character at fault, with that marked.
    pub regex: Result<Regex, Rich>,
    /// What to say about its doubtful signs.
    pub doubt: Option<Rich>,
    /// Whether those were read as operators.
    pub is_loose: bool,
    /// The reading that was not taken.
    pub other: Option<Regex>,
}

impl Typed {
    /// The expression, where no other reading can be offered: an error tells of that too.
    pub fn or_told(self) -> Result<Regex, Rich> {
        self.regex.map_err(|error| error.and(self.doubt.unwrap_or_default()))
    }
}

impl Lang {
    pub fn read_expression(self, text: &str, spelling: &Spelling) -> Typed {
        let text = normalize(text);
        let reading = Regex::read(&text, spelling);
        Typed {
            regex: reading.regex().map_err(|error| self.expression_error(&text, error)),
            doubt: self.expression_doubt(&reading),
            is_loose: reading.is_loose(),
            other: reading.other().cloned(),
        }
    }

    fn expression_doubt(self, reading: &Reading) -> Option<Rich> {
        let signs: Vec<&str> = reading.doubts().iter().map(String::as_str).collect();
        let loose = if reading.is_loose() { reading.regex().ok() } else { reading.other().cloned() };
        let meaning = loose.as_ref().map(Regex::to_string).unwrap_or_default();
        match (reading.regex(), reading.is_loose()) {
            _ if signs.is_empty() => None,
            (Err(_), _) if meaning.is_empty() => None,
            (Err(_), _) => Some(self.regex_exclusion(self.signs(&signs), self.meaning(&meaning))),
            (_, is_loose) => Some(self.doubt(&signs, &meaning, is_loose)),
        }
    }

    fn meaning(self, text: &str) -> Rich {
        self.notation.signs().rewrite(&typeset_expression(&text, MOST_SHOWN)).into()
    }

    fn signs(self, signs: &[&str]) -> Rich {
        Rich::join(signs.iter().map(|sign| self.quoted(*sign)), &", ".into())
    }

    /// How some doubtful signs were read. `meaning` is their loose reading, if they have one.
    pub fn doubt(self, signs: &[&str], meaning: &str, is_loose: bool) -> Rich {
        let is_one = matches!(signs, [sign] if sign.chars().count() == 1);
        let are_several = signs.len() > 1;
        let signs = self.signs(signs);
        let shown = self.meaning(meaning);
        match (is_loose, is_one) {
            _ if meaning.is_empty() => self.read_unsupported(signs),
            (true, _) if are_several => self.read_loose_several(signs, shown),
            (false, _) if are_several => self.read_doubtful_several(signs, shown),
            (true, _) => self.read_loose(signs, shown),
            (false, true) => self.read_doubtful_symbol(signs, shown),
            (false, false) => self.read_doubtful(signs, shown),
        }
    }

    fn expression_error(self, text: &str, error: RegexError) -> Rich {
        let (chars, at): (Vec<char>, _) = (text.chars().collect(), error.at);
        let part = |from: usize, to: usize| {
            Rich::script(
                &String::from_iter(&chars[from.min(chars.len())..to.min(chars.len())]),
                Face::Upright,
            )
        };
        let fault = if at < chars.len() { part(at, at + 1) } else { Rich::math("␣") };
        let around = part(at.saturating_sub(20), at).then(fault.toned(Tone::Bad)).then(part(at + 1, at + 20));
        self.error_in_expression(at + 1, around, self.cause(&expression_error(text, error)))
    }

    pub(super) fn expression_fault(self, fault: RegexFault, found: &str) -> Rich {
        match fault {
            RegexFault::MissingOperand if found.is_empty() => self.regex_ended().into(),
            RegexFault::MissingOperand => self.regex_operand(found),
            RegexFault::Unclosed => self.regex_unclosed(found),
            RegexFault::Unopened => self.regex_unopened(found),
            RegexFault::BadClass => self.regex_class().into(),
            RegexFault::TooDeep => self.over_nesting(Regex::MOST_NESTING),
            RegexFault::TooLong => self.regex_long(Regex::MOST_CHARACTERS),
            RegexFault::UnknownCommand => self.regex_command(found),
            _ => self.regex_dangling(found),
        }
    }
}
