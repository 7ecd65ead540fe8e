//! The labels and expressions on a line of `.fa`.
//!
//! A text with a `version:` line was written by Finita, perhaps before it knew a spelling. There `$a$` or `ɛ` is a
//! symbol, as it was when it was saved, and is only doubted.

use crate::label::{self, Choice, Vocabulary};
use crate::report::Notices;
use crate::scanner::Scanner;
use crate::{Error, Expected, Label, Limit, gatherer::Gatherer, normalize};
use finita_core::{Manner, Plus, Regex, Spelling};
use rustc_hash::FxHashMap;
use std::rc::Rc;

#[derive(Default)]
pub(super) struct Speller {
    pub(super) manner: Manner,
    pub(super) is_saved: bool,
    pub(super) notices: Notices,
    /// The lists of labels that have been read, by their text.
    known: FxHashMap<String, Rc<[Choice]>>,
}

impl Speller {
    /// A list of labels in the spelling in which it is to be read.
    fn list(&mut self, text: &str, alphabet: &[String]) -> String {
        let plain = label::plainly(text);
        if plain == text || !self.is_saved {
            return plain;
        }
        let Ok(tokens) = Scanner::new(text, 1).last_list(Expected::Label) else { return plain };
        if self.manner == Manner::Literal
            || tokens.iter().any(|token| alphabet.contains(&token.text) && !label::is_plain(&token.text))
        {
            return text.to_owned();
        }
        let is_loose = self.manner == Manner::Loose || !alphabet.is_empty();
        self.notices.doubt(is_loose, text, &plain);
        if is_loose { plain } else { text.to_owned() }
    }

    pub(super) fn alphabet(&self, scanner: &mut Scanner, gatherer: &mut Gatherer) -> Result<(), Error> {
        scanner.hand_over(|text| {
            let text = if self.is_saved { text.to_owned() } else { label::plainly(text) };
            label::declare(&mut Scanner::new(&text, 1), gatherer)
        })
    }

    /// The rest of the line as labels. Reading a list again would add nothing, unless it has an exclusion to be counted.
    pub(super) fn labels(
        &mut self,
        scanner: &mut Scanner,
        gatherer: &mut Gatherer,
    ) -> Result<Rc<[Choice]>, Error> {
        let text = scanner.rest();
        if let Some(known) = self.known.get(text) {
            scanner.skip_rest();
            return Ok(known.clone());
        }
        let choices: Rc<[Choice]> = self.new_labels(scanner, gatherer)?.into();
        if let [Choice::Labels(_)] = *choices {
            self.known.insert(text.to_owned(), choices.clone());
        }
        Ok(choices)
    }

    fn new_labels(&mut self, scanner: &mut Scanner, gatherer: &mut Gatherer) -> Result<Vec<Choice>, Error> {
        scanner.hand_over(|text| {
            let text = self.list(text, &gatherer.document.alphabet);
            let mut scanner = Scanner::new(&text, 1);
            let mut labels = Vec::new();
            let mut choices = Vec::new();
            for token in scanner.list(Expected::Label)? {
                let vocabulary = Vocabulary { manner: self.manner, alphabet: &gatherer.document.alphabet };
                let choice = match token.quoted {
                    true => Ok(Choice::Labels(vec![Label::Symbol(token.text.clone())])),
                    false => vocabulary.read(&token.text, &mut self.notices),
                };
                let placed = |problem| scanner.error(&token, problem);
                match choice.map_err(placed)? {
                    Choice::Labels(own) => {
                        own.iter().try_for_each(|label| gatherer.admit(label)).map_err(placed)?;
                        labels.extend(own);
                    }
                    Choice::AllBut(left_out) => {
                        gatherer.count(left_out.len()).map_err(placed)?;
                        choices.push(Choice::AllBut(left_out));
                    }
                }
                Limit::Transitions.check(labels.len()).map_err(placed)?;
            }
            choices.push(Choice::Labels(labels));
            scanner.end(Expected::Comma).map(|()| choices)
        })
    }

    /// The rest of the line as an expression, which may name only the symbols of `alphabet` unless that is empty.
    pub(super) fn expression(&mut self, scanner: &mut Scanner, alphabet: &[String]) -> Result<Regex, Error> {
        scanner.hand_over(|text| {
            let text = normalize(text);
            let spelling = |manner| Spelling::new(Plus::Guess, manner).within(alphabet);
            let saved = (self.is_saved && self.manner != Manner::Loose)
                .then(|| Regex::read(&text, &spelling(Manner::Verbatim)).regex());
            let is_allowed = |regex: &Regex| {
                alphabet.is_empty() || regex.symbols().iter().all(|symbol| alphabet.contains(symbol))
            };
            let Some(saved) = saved.and_then(Result::ok).filter(is_allowed) else {
                return self.notices.expression(&text, &spelling(self.manner));
            };
            let loose = Regex::read(&text, &spelling(Manner::Loose)).regex().ok();
            if let Some(loose) = loose.filter(|loose| *loose != saved && self.manner == Manner::Usual) {
                self.notices.doubt(false, &text, &loose.to_string());
            }
            Ok(saved)
        })
    }
}
