//! A reader's answers to a notebook's questions. They are stored beside its text.

use super::Reader;
use finita_marking::{Answer, Paper};
use finita_notebook::{Asked, Class, Notebook};
use finita_text::Rich;
use std::rc::Rc;

/// Answers to one of the course's worksheets have one id in every language and on every visit.
const OF_COURSE: &str = "nb-course-";

pub(crate) fn id_of_worksheet(class: &Class) -> String {
    format!("{OF_COURSE}{}", class.name)
}

pub(crate) fn worksheet_of_id(id: &str) -> Option<&'static Class> {
    Class::named(id.strip_prefix(OF_COURSE)?)
}

/// What is said of some questions, given their number and their names.
type Warning = fn(finita_text::Lang, usize, Rich) -> Rich;

/// How far a question is.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Progress {
    Blank,
    Begun,
    /// It has an answer, and cannot be checked.
    Answered,
    /// A check has found it right.
    Solved,
}

impl Progress {
    pub fn is_done(self) -> bool {
        matches!(self, Self::Answered | Self::Solved)
    }
}

impl Reader {
    pub fn paper(&self) -> &Paper {
        &self.paper
    }

    pub fn progress(&self, asked: &Asked) -> Progress {
        match self.paper.answers.get(&asked.name).filter(|answer| !answer.is_blank()) {
            None => Progress::Blank,
            Some(_) if !asked.question.is_checked => Progress::Answered,
            Some(answer) if answer.is_solved => Progress::Solved,
            Some(_) => Progress::Begun,
        }
    }

    /// The question to go on with: the next that is not done, or else one that was passed over.
    pub fn next_question(&self) -> Option<usize> {
        let mut open = self
            .notebook
            .questions()
            .filter(|(_, asked)| !self.progress(asked).is_done())
            .map(|(block, _)| block);
        open.clone().find(|&block| block > self.at).or_else(|| open.find(|&block| block != self.at))
    }

    /// The worksheet of the course that goes with it, or comes after it.
    pub fn next_worksheet(&self) -> Option<&'static Class> {
        self.class?.next_worksheet()
    }

    /// What a student should know before handing in.
    pub fn hand_in_warnings(&self) -> Vec<Rich> {
        let lang = self.notebook.lang();
        let named = |pass: &dyn Fn(&Asked, &Answer) -> bool| -> Vec<Rich> {
            let passes = |asked: &&Asked| {
                pass(asked, self.paper.answers.get(&asked.name).unwrap_or(&Answer::default()))
            };
            self.notebook
                .questions()
                .map(|(_, asked)| asked)
                .filter(passes)
                .map(|asked| asked.name.as_str().into())
                .collect()
        };
        let lacks_table = |answer: &Answer| {
            answer.tables.iter().rev().enumerate().any(|(from_end, table)| {
                if from_end == 0 && answer.is_drawn { answer.drawing.is_empty() } else { table.is_blank() }
            })
        };
        let lacks_start = |asked: &Asked, answer: &Answer| {
            (answer.tables.is_empty() || answer.is_drawn)
                && asked.question.drawing(answer).is_ok_and(|(drawing, _)| drawing.start.is_none())
        };
        let kinds: [(Vec<Rich>, Warning); 5] = [
            (named(&|_, answer| answer.is_blank()), |lang, count, names| {
                lang.hand_in_unanswered(count, names)
            }),
            (
                named(&|_, answer| !answer.is_blank() && !answer.is_solved && lacks_table(answer)),
                |lang, count, names| lang.hand_in_half(count, names),
            ),
            (named(&|_, answer| !answer.draft.is_empty()), |lang, count, names| {
                lang.hand_in_drafts(count, names)
            }),
            (
                named(&|asked, answer| !answer.drawing.is_empty() && lacks_start(asked, answer)),
                |lang, count, names| lang.hand_in_no_start(count, names),
            ),
            (named(&|asked, answer| asked.is_personal() && !answer.is_blank()), |lang, count, names| {
                lang.hand_in_own(count, names)
            }),
        ];
        kinds
            .into_iter()
            .filter(|(names, _)| !names.is_empty())
            .map(|(names, told)| told(lang, names.len(), lang.list(names)))
            .collect()
    }

    pub(crate) fn change_paper(&mut self, change: impl FnOnce(&mut Paper)) {
        change(&mut self.paper);
        (self.has_new_answers, self.unread_answers) = (true, None);
    }

    pub(crate) fn titled_paper(&self) -> Paper {
        Paper {
            worksheet: self.notebook.title().map(|title| title.to_string()).unwrap_or_default(),
            ..self.paper.clone()
        }
    }

    /// Takes what has been written at the desk into the paper.
    pub(super) fn follow_desk(&mut self) {
        if let Some((answer, name)) =
            self.desk.as_mut().and_then(|desk| Some((desk.take_changes()?, desk.name.clone())))
        {
            self.change_paper(|paper| _ = paper.answers.insert(name, answer));
        }
    }

    pub(crate) fn close_desk(&mut self) {
        self.desk.iter_mut().filter_map(|desk| desk.work_mut()).for_each(|work| work.editor.settle());
        self.follow_desk();
        self.desk = None;
    }

    pub(super) fn stored_answers(&self) -> Option<Rc<str>> {
        self.unread_answers
            .clone()
            .or_else(|| (!self.paper.is_empty()).then(|| self.titled_paper().write().into()))
    }

    /// Takes the answers that are stored with it, or says why they cannot be read. Those stay stored until there are others.
    pub(crate) fn take_answers(&mut self, stored: Option<&Rc<str>>) -> Result<(), Rich> {
        let read = stored.map(|text| Paper::read(text, self.notebook.lang())).transpose();
        self.unread_answers = stored.filter(|_| read.is_err()).cloned();
        (self.paper, self.desk) = (read.clone().ok().flatten().unwrap_or_default(), None);
        read.map(drop)
    }

    /// Takes over the answers to an earlier version of it, for the questions that are just as they were. Gives their number.
    pub(crate) fn inherit(&mut self, earlier: &Notebook, mut theirs: Paper) -> usize {
        let shape = |notebook: &Notebook, block: usize| {
            (notebook.blocks()[block].source().to_owned(), notebook.task(block))
        };
        let is_same = |&(block, asked): &(usize, &Asked)| {
            earlier.questions().any(|(old, own)| {
                own.name == asked.name && shape(earlier, old) == shape(&self.notebook, block)
            })
        };
        let same = self
            .notebook
            .questions()
            .filter(is_same)
            .filter_map(|(_, asked)| theirs.answers.remove_entry(&asked.name));
        let answers: std::collections::BTreeMap<String, Answer> =
            same.filter(|(_, answer)| !answer.is_blank()).collect();
        let count = answers.len();
        if count > 0 {
            self.change_paper(|paper| (paper.student, paper.answers) = (theirs.student, answers));
        }
        count
    }
}
