//! What the cells of a transition table may hold beside names. Its reader and its writer both go by this.

use crate::scanner::unquote;
use rustc_hash::FxHashSet;

#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) struct Marks {
    pub(crate) is_start: bool,
    pub(crate) accepts: bool,
}

impl Marks {
    const START: Self = Self { is_start: true, accepts: false };
    const ACCEPT: Self = Self { is_start: false, accepts: true };
    const BOTH: Self = Self { is_start: true, accepts: true };

    pub(crate) fn add(&mut self, other: Self) {
        self.is_start |= other.is_start;
        self.accepts |= other.accepts;
    }

    /// What a word such as "start" or "final" says, as a heading or in brackets after a name.
    pub(crate) fn of_word(word: &str) -> Option<Self> {
        let word = word.trim().trim_end_matches('?').to_lowercase();
        let word = word
            .trim_start_matches("is ")
            .trim_start_matches("estado ")
            .trim_start_matches("de ")
            .trim_end_matches(" state");
        let accepting = [
            "accept",
            "accepts",
            "accepting",
            "accepted",
            "final",
            "acepta",
            "aceptación",
            "aceptacion",
            "aceita",
            "aceitação",
            "aceitacao",
        ];
        if ["start", "initial", "inicial", "inicio", "início"].contains(&word) {
            Some(Self::START)
        } else {
            accepting.contains(&word).then_some(Self::ACCEPT)
        }
    }
}

/// Signs before a name. One that begins another comes after it.
const BEFORE: [(&str, Marks); 18] = [
    ("<->", Marks::BOTH),
    ("↔", Marks::BOTH),
    ("⇄", Marks::BOTH),
    ("⇔", Marks::BOTH),
    ("→", Marks::START),
    ("⇒", Marks::START),
    ("⟶", Marks::START),
    ("➔", Marks::START),
    ("▷", Marks::START),
    ("►", Marks::START),
    ("-->", Marks::START),
    ("->", Marks::START),
    ("=>", Marks::START),
    (">", Marks::START),
    ("←", Marks::ACCEPT),
    ("<-", Marks::ACCEPT),
    ("*", Marks::ACCEPT),
    ("∗", Marks::ACCEPT),
];

/// Signs that may just as well begin a name, and are marks only where no cell uses them so.
pub(crate) const UNUSUAL: [(char, Marks); 5] = [
    ('±', Marks::BOTH),
    ('-', Marks::START),
    ('+', Marks::ACCEPT),
    ('@', Marks::ACCEPT),
    ('#', Marks::ACCEPT),
];

pub(crate) fn is_mark(c: char) -> bool {
    c.is_whitespace() || BEFORE.iter().any(|(sign, _)| sign.contains(c))
}

/// A row's name, and its marks.
pub(crate) fn row_name(cell: &str) -> (String, Marks) {
    let mut rest = cell.trim();
    let mut marks = Marks::default();
    while let Some((sign, own)) = BEFORE.iter().find(|(sign, _)| rest.starts_with(sign)) {
        marks.add(*own);
        rest = rest[sign.len()..].trim_start();
    }
    if let Some((name, words)) = rest.strip_suffix(')').and_then(|rest| rest.rsplit_once('('))
        && let Some(said) = words.split([',', '/']).map(Marks::of_word).collect::<Option<Vec<_>>>()
        && !name.is_empty()
    {
        said.into_iter().for_each(|own| marks.add(own));
        rest = name.trim_end();
    }
    let bare = rest.trim_end_matches(['*', '∗']).trim_end();
    marks.accepts |= bare.len() < rest.len();
    let quoted =
        bare.starts_with(['"', '“']).then(|| unquote(bare)).flatten().filter(|quoted| quoted.1 == bare.len());
    (quoted.map_or(bare.to_owned(), |quoted| quoted.0), marks)
}

/// Whether a spreadsheet would take a cell for a formula, once any apostrophes before it are gone.
pub(crate) fn is_formula(cell: &str) -> bool {
    cell.trim_start_matches('\'').trim_start().starts_with(['=', '+', '-', '@'])
}

/// A longer word is not tried as several names.
const LONGEST_JOINED: usize = 64;

/// The different names that make up a word such as `q0q1`, if they do so in one way only.
pub fn unjoined(word: &str, is_name: impl Fn(&str) -> bool) -> Option<Vec<String>> {
    if word.is_empty() || word.len() > LONGEST_JOINED {
        return None;
    }
    // From each place: in how many ways the rest can be read, and where the first name then ends.
    let mut ways = vec![(0_u8, 0); word.len() + 1];
    ways[word.len()].0 = 1;
    for start in (0..word.len()).rev() {
        for end in start + 1..=word.len() {
            if ways[end].0 > 0 && word.get(start..end).is_some_and(&is_name) {
                ways[start] = (ways[start].0.saturating_add(ways[end].0), end);
            }
        }
    }
    let starts = std::iter::successors(Some(0), |&start| Some(ways[start].1).filter(|&end| end < word.len()));
    let names: Vec<String> =
        (ways[0].0 == 1).then(|| starts.map(|start| word[start..ways[start].1].to_owned()).collect())?;
    let is_set = names.iter().collect::<FxHashSet<_>>().len() == names.len();
    is_set.then_some(names)
}
