//! Grading answers against a key.

use crate::design::over_symbols;
use crate::{Design, WordList};
use finita_core::{Budget, Comparison, Nfa};
use finita_document::{Document, Error, Import, Readings, Remark, export, links, open};
use finita_text::{Lang, Pen, Rich};

/// The verdict on one answer.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Grade {
    pub name: String,
    /// `None` if it could not be read or decided.
    pub is_correct: Option<bool>,
    pub verdict: &'static str,
    /// A shortest word that is wrongly accepted, and one that is wrongly rejected; empty if there is none.
    pub words: [String; 2],
    pub kind: &'static str,
    pub states: Option<usize>,
    pub notes: Rich,
}

#[derive(Clone)]
pub struct Grader {
    /// With a list of words, it only gives the alphabet.
    key: Nfa,
    list: Option<WordList>,
    /// The conditions, if the key is an exercise.
    design: Option<Design>,
    pub readings: Readings,
    budget: Budget,
    lang: Lang,
}

impl Grader {
    /// A key that holds an exercise stands for that exercise's key and conditions, whatever is drawn in it.
    pub fn new(key: &Document, budget: Budget, lang: Lang) -> Result<Self, Error> {
        let exercise = key.exercise.clone();
        let key = exercise.as_ref().map_or_else(|| key.to_nfa(), |exercise| Ok(exercise.key()))?;
        let design = exercise.as_ref().map(Design::of_exercise);
        Ok(Self { key, list: None, design, readings: Readings::default(), budget, lang })
    }

    pub fn of_words(list: WordList, budget: Budget, lang: Lang) -> Self {
        Self {
            key: over_symbols(&list.symbols()),
            list: Some(list),
            design: None,
            readings: Readings::default(),
            budget,
            lang,
        }
    }

    /// One grade for a file, or one for each line if it is a list of links.
    pub fn file(&self, name: &str, bytes: Result<Vec<u8>, Rich>) -> Vec<Grade> {
        let grade = |name: String, bytes: &[u8]| {
            let graded = open_over(bytes, self.readings, |symbol| self.key.find_symbol(symbol).is_some())
                .and_then(|import| self.answer(&import));
            Grade { name, ..graded.unwrap_or_else(|error| self.unreadable(self.lang.error(&error))) }
        };
        match bytes.as_ref().map(|bytes| (bytes, links(bytes))) {
            Ok((_, Some(links))) => (1..)
                .zip(links)
                .map(|(number, link): (usize, _)| grade(format!("{name} #{number}"), link.as_bytes()))
                .collect(),
            Ok((bytes, None)) => vec![grade(name.to_owned(), bytes)],
            Err(cause) => vec![Grade { name: name.to_owned(), ..self.unreadable(cause.clone()) }],
        }
    }

    fn unreadable(&self, notes: Rich) -> Grade {
        Grade { verdict: self.lang.grade_error(), notes, ..Grade::default() }
    }

    /// The words that it is wrong on, and why the search stopped if it did.
    fn witnesses(&self, nfa: &Nfa) -> ([String; 2], Option<Rich>) {
        if let Some(list) = &self.list {
            return (
                list.failures(nfa)
                    .map(|word| word.map_or("", |word| if word.is_empty() { "ε" } else { word }).to_owned()),
                None,
            );
        }
        let comparison = Comparison::new(nfa, &self.key, self.budget);
        let witnesses = comparison.witnesses();
        let pen = Pen::new(comparison.alphabet(), self.lang);
        let stopped = witnesses
            .iter()
            .find_map(|witness| witness.as_ref().err())
            .map(|over| self.lang.over_budget(*over));
        (
            witnesses.map(|witness| witness.ok().flatten().map(|word| pen.typed(&word)).unwrap_or_default()),
            stopped,
        )
    }

    fn answer(&self, import: &Import) -> Result<Grade, Error> {
        let lang = self.lang;
        let nfa = import.document.to_nfa()?;
        let (words, stopped) = self.witnesses(&nfa);
        let broken = self
            .design
            .as_ref()
            .map(|design| design.broken_conditions(&import.document, &nfa, self.budget, lang));
        let broken = broken.unwrap_or_default();
        let is_correct = if broken.is_empty() && words.iter().all(String::is_empty) {
            stopped.is_none().then_some(true)
        } else {
            Some(false)
        };
        Ok(Grade {
            name: String::new(),
            is_correct,
            verdict: is_correct.map_or(lang.grade_undecided(), |is_correct| {
                if is_correct { lang.grade_correct() } else { lang.grade_wrong() }
            }),
            words,
            kind: if import.document.is_generalized { lang.gnfa() } else { Pen::new(&nfa, lang).kind().0 },
            states: Some(import.document.states.len()),
            notes: import
                .notices
                .iter()
                .map(|notice| lang.notice(notice))
                .chain(stopped)
                .chain(broken)
                .fold(Rich::default(), Rich::and),
        })
    }
}

/// Opens an answer whose alphabet is known, so that a doubtful sign that is not in it is read loosely.
pub(crate) fn open_over(
    bytes: &[u8],
    readings: Readings,
    is_symbol: impl Fn(&str) -> bool,
) -> Result<Import, Error> {
    let readings = readings.picking(None);
    let import = open(bytes, readings)?;
    let is_doubtful = import.notices.iter().any(|notice| notice.remark == Remark::Doubtful);
    let foreign =
        |import: &Import| import.document.symbols().iter().filter(|symbol| !is_symbol(symbol)).count();
    let loose =
        (is_doubtful && foreign(&import) > 0).then(|| open(bytes, readings.loosely(true)).ok()).flatten();
    Ok(loose.filter(|loose| foreign(loose) < foreign(&import)).unwrap_or(import))
}

impl Grade {
    pub fn head(lang: Lang) -> [&'static str; 7] {
        [
            lang.file(),
            lang.grade_verdict(),
            lang.grade_accepted(),
            lang.grade_rejected(),
            lang.grade_kind(),
            lang.states(),
            lang.grade_notes(),
        ]
    }

    pub fn cells(&self) -> [String; 7] {
        let ([accepted, rejected], states) =
            (self.words.clone(), self.states.map(|states| states.to_string()).unwrap_or_default());
        [
            self.name.clone(),
            self.verdict.to_owned(),
            accepted,
            rejected,
            self.kind.to_owned(),
            states,
            self.notes.to_string(),
        ]
    }

    pub fn rows(grades: &[Self], lang: Lang) -> Vec<Vec<String>> {
        [Self::head(lang).map(String::from)]
            .into_iter()
            .chain(grades.iter().map(Self::cells))
            .map(Vec::from)
            .collect()
    }

    pub fn csv(grades: &[Self], lang: Lang) -> String {
        export::csv(&Self::rows(grades, lang))
    }

    /// Like [`Self::csv`], with the headings by which scripts find the command line's columns. Those never change.
    pub fn csv_for_scripts(grades: &[Self], lang: Lang) -> String {
        let mut rows = Self::rows(grades, lang);
        if let Some(notes) = rows[0].last_mut() {
            *notes = lang.grade_notes_for_scripts().to_owned();
        }
        export::csv(&rows)
    }
}
