//! The marks of a class.

use finita_marking::{Answer, Demand, Outcome, Points};
use finita_text::Lang;
use serde::{Deserialize, Serialize};

#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Book {
    pub columns: Vec<Column>,
    pub students: Vec<Student>,
    pub leftovers: Vec<Leftover>,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Column {
    pub name: String,
    pub points: Points,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Student {
    /// With a number, if another has the same.
    pub name: String,
    /// The name that their own questions were drawn from.
    pub own_name: String,
    /// What the marker should know about their files.
    pub notes: Vec<String>,
    /// One for each column.
    pub cells: Vec<Cell>,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Cell {
    pub outcome: Outcome,
    pub earned: Points,
    /// What the marker gave instead.
    pub changed: Option<Points>,
    /// The file that the answer came from; empty if there is none.
    pub file: String,
    /// Why it does not earn all its points, and then what was guessed in reading it.
    pub reasons: Vec<String>,
    pub remarks: Vec<String>,
    /// A shortest word that is wrongly accepted, and one that is wrongly rejected.
    pub words: [Option<String>; 2],
    /// `None` if it could not be read, or is too large to keep.
    pub answer: Option<Box<Answer>>,
    pub demand: Demand,
    /// Wrong answers that have the same language, or the same faults, have the same text here.
    pub(crate) likeness: String,
}

/// A file, or an answer in one, that was not marked.
#[derive(Clone, Serialize, Deserialize)]
pub struct Leftover {
    pub file: String,
    pub reason: String,
}

impl Default for Cell {
    fn default() -> Self {
        let (outcome, earned, changed, file, reasons, remarks, words, answer, likeness) = Default::default();
        Self {
            outcome,
            earned,
            changed,
            file,
            reasons,
            remarks,
            words,
            answer,
            demand: Demand::Everything,
            likeness,
        }
    }
}

impl Cell {
    pub fn points(&self) -> Points {
        self.changed.unwrap_or(self.earned)
    }

    /// Whether it could not be judged.
    pub fn lacks_mark(&self) -> bool {
        matches!(self.outcome, Outcome::Unreadable | Outcome::Undecided)
    }

    /// Whether a person still has to look at it.
    pub fn needs_person(&self) -> bool {
        self.lacks_mark() && self.changed.is_none()
    }

    /// What to say if its mark is above its question's points. That may be a bonus, or a slip of the hand.
    pub fn excess(&self, column: &Column, lang: Lang) -> Option<String> {
        (self.points() > column.points)
            .then(|| lang.book_excess(column.points.shown(lang).as_str()).to_string())
    }

    pub fn verdict(&self, lang: Lang) -> &'static str {
        match self.outcome {
            Outcome::Right => lang.grade_correct(),
            Outcome::Wrong if self.earned > Points::NONE => lang.grade_partly(),
            Outcome::Wrong => lang.grade_wrong(),
            Outcome::Blank => lang.grade_blank(),
            Outcome::Unreadable => lang.grade_unreadable(),
            Outcome::Undecided => lang.grade_undecided(),
        }
    }
}

impl Student {
    pub fn total(&self) -> Points {
        self.cells.iter().map(Cell::points).sum()
    }
}

impl Book {
    pub fn most(&self) -> Points {
        self.columns.iter().map(|column| column.points).sum()
    }

    /// A header with these words at its ends, and a row for each student.
    pub fn rows(&self, student: &str, total: &str) -> Vec<Vec<String>> {
        let names = self.columns.iter().map(|column| column.name.as_str());
        let head = [student].into_iter().chain(names).chain([total]).map(String::from).collect();
        let row = |own: &Student| {
            let points = own.cells.iter().map(Cell::points).chain([own.total()]);
            [own.name.clone()].into_iter().chain(points.map(|points| points.to_string())).collect()
        };
        [head].into_iter().chain(self.students.iter().map(row)).collect()
    }

    /// For scripts: its headings are the same in every language.
    pub fn csv(&self) -> String {
        finita_document::export::csv(&self.rows("student", "total"))
    }

    /// All that a person has to look at, each with what it is about: notes on students, cells with no mark or too high a one, and leftovers.
    pub fn warnings(&self, lang: Lang) -> Vec<(String, String)> {
        let mut warnings = Vec::new();
        for student in &self.students {
            warnings.extend(student.notes.iter().map(|note| (student.name.clone(), note.clone())));
            for (cell, column) in student.cells.iter().zip(&self.columns) {
                let said =
                    cell.needs_person().then(|| cell.reasons.join(" ")).or_else(|| cell.excess(column, lang));
                warnings.extend(said.map(|said| (format!("{}, {}", student.name, column.name), said)));
            }
        }
        warnings
            .extend(self.leftovers.iter().map(|leftover| (leftover.file.clone(), leftover.reason.clone())));
        warnings
    }
}
