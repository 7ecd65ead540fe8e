//! Marking a pile, one file at a time, so that whoever runs it can count and can stop.

use crate::matching::{self, Owner};
use crate::mistakes::{likeness, variant};
use crate::pile::Item;
use crate::{Book, Cell, Column, Leftover, Pile, Student};
use finita_core::{Budget, natural_order};
use finita_document::decoded;
use finita_marking::{Answer, Demand, Outcome, Paper, Verdict, plain_name};
use finita_notebook::{Asked, Notebook, name_parts};
use finita_text::{Lang, Rich};
use std::collections::BTreeMap;

/// A cell keeps this many of its reasons, and a name this many characters.
const MOST_REASONS: usize = 12;
const LONGEST_NAME: usize = 120;

/// What one answer may take, unless the marker says otherwise.
pub fn budget() -> Budget {
    Budget::states(100_000).with_bytes(200_000_000)
}

/// Why a notebook cannot be marked with, if it cannot. A column that is left out would make every total wrong.
pub fn markable(notebook: &Notebook) -> Result<(), Rich> {
    let lang = notebook.lang();
    if let Some(faulty) = notebook.blocks().iter().find(|block| block.is_faulty_question()) {
        return Err(faulty.remarks(lang).pop().unwrap_or_default());
    } else if let Some((_, asked)) = notebook.questions().find(|(_, asked)| asked.question.lacks_key()) {
        return Err(lang.book_lacks_key(asked.name.as_str()));
    }
    notebook.questions().next().map(drop).ok_or_else(|| lang.book_no_questions().into())
}

/// A student's answers in one file, or in one folder.
struct Entry {
    student: Student,
    /// The folder that a handed-in file lay in.
    folder: Option<Owner>,
}

pub struct Run {
    notebook: Notebook,
    /// Each question's block, and the parts of its name.
    blocks: Vec<usize>,
    names: Vec<Vec<String>>,
    budget: Budget,
    pile: Pile,
    waiting: Vec<Item>,
    total: usize,
    papers: Vec<Entry>,
    folders: BTreeMap<Owner, Student>,
    leftovers: Vec<Leftover>,
}

impl Run {
    pub fn new(notebook: &Notebook, mut pile: Pile, budget: Budget) -> Result<Self, Rich> {
        markable(notebook)?;
        let (blocks, names) =
            notebook.questions().map(|(block, asked)| (block, name_parts(&asked.name))).unzip();
        let (waiting, (papers, folders, leftovers)) = (pile.take_items(), Default::default());
        Ok(Self {
            notebook: notebook.clone(),
            blocks,
            names,
            budget,
            pile,
            total: waiting.len(),
            waiting,
            papers,
            folders,
            leftovers,
        })
    }

    /// How many files are done, and how many there are.
    pub fn progress(&self) -> (usize, usize) {
        (self.total - self.waiting.len(), self.total)
    }

    fn lang(&self) -> Lang {
        self.notebook.lang()
    }

    fn asked(&self, column: usize) -> Option<&Asked> {
        self.notebook.blocks()[self.blocks[column]].question()
    }

    fn leave(&mut self, file: &str, reason: impl Into<Rich>) {
        self.leftovers.push(Leftover { file: file.to_owned(), reason: reason.into().to_string() });
    }

    fn student(&self, name: &str) -> Student {
        let shown =
            name.split_whitespace().collect::<Vec<_>>().join(" ").chars().take(LONGEST_NAME).collect();
        Student {
            name: shown,
            own_name: name.to_owned(),
            notes: Vec::new(),
            cells: vec![Cell::default(); self.blocks.len()],
        }
    }

    /// Marks the next file, and tells whether there was one.
    pub fn step(&mut self) -> bool {
        let Some(item) = self.waiting.pop() else { return false };
        let lang = self.lang();
        let file = item.path.join("/");
        let owner = matching::owner(&item.path);
        let column = item.path.last().and_then(|name| matching::question(name, &self.names));
        let text =
            self.pile.read(item).and_then(|bytes| Ok(decoded(&bytes).map_err(|error| lang.error(&error))?.0));
        let is_paper = file.to_lowercase().ends_with(Paper::EXTENSION)
            || text.as_ref().is_ok_and(|text| Paper::is_meant(text));
        match (owner, column) {
            (owner, _) if is_paper => match text.and_then(|text| Paper::read(&text, lang)) {
                Ok(paper) => self.mark_paper(&file, paper, owner),
                Err(cause) => self.pass_over(&file, owner, cause),
            },
            (Some(owner), Some(column)) => self.mark_file(&file, text, owner, column),
            (None, Some(_)) => self.leave(&file, lang.book_no_student()),
            (owner, None) => {
                let cause = text.err().filter(|_| Pile::is_zip(&file));
                self.pass_over(&file, owner, cause.unwrap_or_else(|| lang.book_no_question().into()));
            }
        }
        true
    }

    /// Its owner gets a row all the same, so that nobody who handed something in is missing.
    fn pass_over(&mut self, file: &str, owner: Option<Owner>, reason: Rich) {
        self.leave(file, reason);
        if let Some(owner) = owner.filter(|owner| !self.folders.contains_key(owner)) {
            self.folders.insert(owner.clone(), self.student(&owner.name));
        }
    }

    fn cell(
        &self,
        file: &str,
        column: usize,
        student: &str,
        answer: impl FnOnce(&finita_marking::Question) -> Result<(Answer, Vec<Rich>), Rich>,
        demand: Demand,
    ) -> Cell {
        let lang = self.lang();
        let question =
            self.asked(column).ok_or_else(Rich::default).and_then(|asked| asked.for_student(student, lang));
        // The same answer to another question is another mistake.
        let is_personal = self.asked(column).is_some_and(|asked| asked.is_personal());
        let own = question.as_ref().ok().filter(|_| is_personal).map(|question| variant(question, lang));
        let judged = question.and_then(|question| {
            let (answer, remarks) = answer(&question)?;
            let mut verdict = question.judge(&answer, demand, self.budget);
            verdict.remarks.extend(remarks);
            Ok((verdict, Some(answer).filter(|answer| answer.size() <= Answer::LONGEST)))
        });
        let (verdict, answer) = judged.unwrap_or_else(|cause| (Verdict::unreadable(cause), None));
        Cell {
            outcome: verdict.outcome,
            earned: verdict.earned,
            changed: None,
            file: file.to_owned(),
            reasons: verdict.reasons(lang).take(MOST_REASONS).map(|reason| reason.to_string()).collect(),
            remarks: verdict.remarks.iter().map(Rich::to_string).collect(),
            likeness: if verdict.outcome == Outcome::Wrong {
                own.unwrap_or_default() + &likeness(&verdict)
            } else {
                String::new()
            },
            words: verdict.words,
            answer: answer.map(Box::new),
            demand,
        }
    }

    fn mark_file(&mut self, file: &str, text: Result<String, Rich>, owner: Owner, column: usize) {
        let lang = self.lang();
        let answer = |question: &finita_marking::Question| match text? {
            text if text.len() > Answer::LONGEST => Err(lang.answer_too_long(Answer::LONGEST / 1_000_000)),
            text => question.answer_in(&text),
        };
        let cell = self.cell(file, column, &owner.name, answer, Demand::WhatIsThere);
        let mut student = self.folders.remove(&owner).unwrap_or_else(|| self.student(&owner.name));
        self.place(cell, &mut student.cells[column]);
        self.folders.insert(owner, student);
    }

    /// Of two answers to one question the first counts, unless it is blank or cannot be read, as a picture of it cannot.
    fn place(&mut self, mut cell: Cell, there: &mut Cell) {
        let is_answer = |cell: &Cell| !matches!(cell.outcome, Outcome::Blank | Outcome::Unreadable);
        if there.file.is_empty() || (!is_answer(there) && is_answer(&cell)) {
            std::mem::swap(there, &mut cell);
        }
        if !cell.file.is_empty() && cell.outcome != Outcome::Blank {
            self.leave(&cell.file, self.lang().book_second_answer(there.file.as_str()));
        }
    }

    fn mark_paper(&mut self, file: &str, mut paper: Paper, folder: Option<Owner>) {
        let lang = self.lang();
        let title = self.notebook.title().map(|title| title.to_string()).unwrap_or_default();
        let is_named = !paper.student.trim().is_empty();
        let name = if is_named { &paper.student } else { folder.as_ref().map_or(file, |owner| &owner.name) };
        let mut student = Student { own_name: paper.student.clone(), ..self.student(name) };
        student.notes.extend((!is_named).then(|| lang.book_unnamed(file).to_string()));
        student.notes.extend(
            (paper.worksheet != title)
                .then(|| lang.book_other_worksheet(paper.worksheet.as_str()).to_string()),
        );
        for column in 0..self.blocks.len() {
            let name = self.asked(column).map_or("", |asked| &asked.name);
            let answer = match (paper.answers.remove(name), paper.damaged.remove(name)) {
                (Some(answer), _) => Ok((answer, Vec::new())),
                (None, Some(_)) => Err(lang.book_answer_damaged().into()),
                (None, None) => continue,
            };
            student.cells[column] = self.cell(file, column, &paper.student, |_| answer, Demand::Everything);
        }
        let unasked = paper
            .answers
            .iter()
            .filter(|(_, answer)| !answer.is_blank())
            .map(|(name, _)| name)
            .chain(paper.damaged.keys());
        unasked.for_each(|name| self.leave(file, lang.book_unasked(name.as_str())));
        self.papers.push(Entry { student, folder });
    }

    /// Loose files beside a handed-in file are that student's too.
    fn gather(&mut self) -> Vec<Student> {
        let mut students = Vec::new();
        for Entry { mut student, folder } in std::mem::take(&mut self.papers) {
            let loose = folder
                .and_then(|folder| self.folders.remove(&folder))
                .map(|own| own.cells)
                .unwrap_or_default();
            loose.into_iter().zip(&mut student.cells).for_each(|(cell, there)| self.place(cell, there));
            students.push(student);
        }
        students.extend(std::mem::take(&mut self.folders).into_values());
        students
    }

    /// The book, once every file is marked.
    pub fn finish(mut self) -> Book {
        while self.step() {}
        let mut students: Vec<(String, Student)> =
            self.gather().into_iter().map(|own| (plain_name(&own.name), own)).collect();
        students.sort_by(|a, b| natural_order(&a.0, &b.0));
        for namesakes in students.chunk_by_mut(|a, b| a.0 == b.0).filter(|namesakes| namesakes.len() > 1) {
            for (number, (_, student)) in (1..).zip(namesakes) {
                let file = student
                    .cells
                    .iter()
                    .map(|cell| cell.file.as_str())
                    .find(|file| !file.is_empty())
                    .unwrap_or("–");
                student.notes.push(self.lang().book_namesake(file).to_string());
                if number > 1 {
                    student.name = format!("{} ({number})", student.name);
                }
            }
        }
        let column =
            |(_, asked): (usize, &Asked)| Column { name: asked.name.clone(), points: asked.question.points };
        Book {
            columns: self.notebook.questions().map(column).collect(),
            students: students.into_iter().map(|(_, student)| student).collect(),
            leftovers: self.leftovers,
        }
    }
}
