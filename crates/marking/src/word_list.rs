//! Words with their verdicts, as courses keep them for JFLAP: a word on each line, and 1 or 0 after it.

use finita_core::Nfa;
use finita_document::{MarkedName, Word};

#[derive(Clone, Debug, PartialEq)]
pub struct WordList(Vec<(String, bool)>);

impl WordList {
    /// `None` if the text is anything else. A verdict alone is that of the empty word.
    pub fn read(text: &str) -> Option<Self> {
        let lines = text
            .trim_start_matches('\u{feff}')
            .split(['\n', '\r'])
            .map(str::trim)
            .filter(|line| !line.is_empty());
        let entry = |line: &str| {
            let (word, verdict) = line.rsplit_once([' ', '\t', ',', ';']).unwrap_or(("", line));
            let is_in = match verdict.to_lowercase().as_str() {
                "1" | "accept" => true,
                "0" | "reject" => false,
                _ => return None,
            };
            let word = word.trim_end().trim_end_matches([',', ';']);
            // Lines of other formats may end in a 1 too: `p -> q: 1`, or a table's row.
            let is_word =
                !word.contains(char::is_whitespace) && !word.ends_with(':') && !MarkedName::of(word).is_start;
            is_word.then(|| (if matches!(word, "ε" | "λ" | "\"\"") { "" } else { word }.to_owned(), is_in))
        };
        let entries: Vec<(String, bool)> = lines.map(entry).collect::<Option<_>>()?;
        entries.iter().any(|entry| !entry.0.is_empty()).then_some(Self(entries))
    }

    pub fn write(&self) -> String {
        self.words()
            .map(|(word, is_in)| {
                format!("{} {}\n", if word.is_empty() { "ε" } else { word }, u8::from(is_in))
            })
            .collect()
    }

    pub fn words(&self) -> impl Iterator<Item = (&str, bool)> {
        self.0.iter().map(|(word, is_in)| (word.as_str(), *is_in))
    }

    /// The characters of its words, in order.
    pub fn symbols(&self) -> Vec<String> {
        let symbols: std::collections::BTreeSet<char> =
            self.words().flat_map(|(word, _)| word.chars()).collect();
        symbols.into_iter().map(String::from).collect()
    }

    /// A word that it lists both ways.
    pub fn contradiction(&self) -> Option<&str> {
        let accepted: std::collections::BTreeSet<&str> =
            self.words().filter(|entry| entry.1).map(|entry| entry.0).collect();
        self.words().find(|(word, is_in)| !is_in && accepted.contains(word)).map(|entry| entry.0)
    }

    /// The shortest of its words that an automaton wrongly accepts, and the shortest that it wrongly rejects.
    pub(crate) fn failures(&self, nfa: &Nfa) -> [Option<&str>; 2] {
        let accepts = |word: &str| Word::read(word, nfa).is_ok_and(|word| word.is_accepted(nfa));
        [false, true].map(|verdict| {
            let failed = self.words().filter(|&(word, is_in)| is_in == verdict && accepts(word) != is_in);
            failed.map(|entry| entry.0).min_by_key(|word| word.chars().count())
        })
    }
}
