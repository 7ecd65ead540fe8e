//! Judging an answer to a question.

use crate::grade::open_over;
use crate::table::{Construction, Report, Table};
use crate::{Answer, Design, Finding, Points, Question, Shape, Standing, Task};
use finita_core::{Assembly, Budget, Nfa, Spelling};
use finita_document::{Document, Origin, Readings};
use finita_text::{Lang, Rich, Typed};
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Outcome {
    Right,
    Wrong,
    #[default]
    Blank,
    Unreadable,
    /// The search stopped at its budget.
    Undecided,
}

/// Which of a construction's tables count.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Demand {
    /// Each for an equal share.
    Everything,
    /// The result, and any working that is there.
    WhatIsThere,
}

#[derive(Clone, Default)]
pub struct Verdict {
    pub outcome: Outcome,
    pub earned: Points,
    /// On a design; or why an answer cannot be read.
    pub findings: Vec<Finding>,
    /// As they are typed: a shortest word that is wrongly accepted, and one that is wrongly rejected.
    pub words: [Option<String>; 2],
    /// Each table as it was judged, with its report.
    pub tables: Vec<(Table, Report)>,
    /// What was guessed in reading it.
    pub remarks: Vec<Rich>,
    /// A design's automaton.
    pub automaton: Option<Nfa>,
}

impl Verdict {
    pub fn unreadable(cause: impl Into<Rich>) -> Self {
        Self { outcome: Outcome::Unreadable, findings: vec![Finding::unmet(cause.into())], ..Self::default() }
    }

    /// Each fault, with the number of its table.
    pub fn faults(&self) -> impl Iterator<Item = (usize, &crate::table::Fault)> {
        self.tables
            .iter()
            .enumerate()
            .flat_map(|(table, (_, report))| report.faults.iter().map(move |fault| (table, fault)))
    }

    /// Why it does not earn all its points, a line for each reason.
    pub fn reasons(&self, lang: Lang) -> impl Iterator<Item = Rich> {
        let unmet = self.findings.iter().filter(|finding| finding.standing != Standing::Met);
        unmet
            .map(|finding| finding.text.clone())
            .chain(self.faults().map(move |(_, fault)| fault.whole(lang)))
    }
}

impl Question {
    /// An answer's drawing, and what was guessed in reading it.
    pub fn drawing(&self, answer: &Answer) -> Result<(Document, Vec<Rich>), Rich> {
        let lang = self.lang;
        let alphabet = self.alphabet();
        let import = open_over(answer.drawing.as_bytes(), Readings::default(), |symbol| {
            alphabet.iter().any(|own| own == symbol)
        });
        let import = import.map_err(|error| lang.error(&error))?;
        Ok((import.document, import.notices.iter().map(|notice| lang.notice(notice)).collect()))
    }

    /// How an expression that is typed as an answer is read.
    pub fn read_expression(&self, text: &str) -> Typed {
        self.lang.read_expression(text, &Spelling::default().within(&self.alphabet()))
    }

    /// The answer in a file of any format, and what was guessed in reading it.
    pub fn answer_in(&self, text: &str) -> Result<(Answer, Vec<Rich>), Rich> {
        let drawn = Answer { drawing: text.to_owned(), ..Answer::default() };
        let import = || finita_document::open(text.as_bytes(), Readings::default()).ok();
        match &self.task {
            _ if text.trim().is_empty() => Ok(Default::default()),
            Task::Design(design) if design.shape != Shape::Expression => Ok((drawn, Vec::new())),
            Task::Design(_) => {
                let expression = match import().filter(|_| text.trim().contains(['\n', '<'])) {
                    Some(import) => format!("{:#}", import.expression.ok_or(self.lang.not_an_expression())?),
                    None => text.trim().to_owned(),
                };
                Ok((Answer { expression, ..Answer::default() }, Vec::new()))
            }
            Task::Tables(construction) => {
                let read = construction.read(text);
                let is_other = finita_document::is_other_than_table(text);
                let is_plain_table = !is_other && read.as_ref().is_ok_and(|(_, guesses)| guesses.is_empty());
                let is_drawing = || import().map_or(is_other, |import| import.origin != Origin::Table);
                if self.can_be_drawn() && !is_plain_table && is_drawing() {
                    self.drawing(&drawn)?;
                    return Ok((Answer { is_drawn: true, ..drawn }, Vec::new()));
                }
                let (result, remarks) = read?;
                let mut tables = self.tables(&Answer::default());
                tables.pop();
                tables.push(result);
                Ok((Answer { tables, ..Answer::default() }, remarks))
            }
        }
    }

    /// An answer's tables, with a blank one for each that it lacks.
    pub fn tables(&self, answer: &Answer) -> Vec<Table> {
        let forms = self.construction().map(Construction::forms).unwrap_or_default();
        let own = |index: usize| answer.tables.get(index).filter(|table| !table.rows.is_empty()).cloned();
        forms.iter().enumerate().map(|(index, form)| own(index).unwrap_or_else(|| form.blank())).collect()
    }

    pub fn judge(&self, answer: &Answer, demand: Demand, budget: Budget) -> Verdict {
        let judged = match &self.task {
            _ if answer.is_blank() => Ok(Verdict::default()),
            _ if answer.size() > Answer::LONGEST => {
                Err(self.lang.answer_too_long(Answer::LONGEST / 1_000_000))
            }
            _ if self.is_of_other_kind(answer) => Err(self.lang.answer_other_kind().into()),
            Task::Design(design) => self.judge_design(design, answer, budget),
            Task::Tables(construction) => self.judge_tables(construction.as_ref(), answer, demand),
        };
        let mut verdict = judged.unwrap_or_else(Verdict::unreadable);
        verdict.remarks.extend((!answer.draft.is_empty()).then(|| self.lang.answer_has_draft().into()));
        verdict
    }

    /// Whether all that an answer holds is what another kind of question asks for.
    fn is_of_other_kind(&self, answer: &Answer) -> bool {
        let has = |text: &String| !text.trim().is_empty();
        let has_drawing = has(&answer.drawing) || has(&answer.draft);
        match self.design() {
            Some(design) if design.shape == Shape::Expression => !has(&answer.expression),
            Some(_) => !has_drawing,
            None => !(has_drawing && self.can_be_drawn()) && answer.tables.iter().all(Table::is_blank),
        }
    }

    fn judge_design(&self, design: &Design, answer: &Answer, budget: Budget) -> Result<Verdict, Rich> {
        let lang = self.lang;
        let (nfa, compared, remarks) = if design.shape == Shape::Expression {
            let mut typed = self.read_expression(&answer.expression);
            let doubt = typed.doubt.take_if(|_| typed.regex.is_ok());
            let nfa = Assembly::from_regex(&typed.or_told()?, &design.alphabet, budget)
                .map_err(|over| lang.over_budget(over))?
                .nfa;
            (nfa.clone(), design.compare(&nfa, budget, lang), Vec::from_iter(doubt))
        } else {
            let (drawing, remarks) = self.drawing(answer)?;
            let nfa = drawing.to_nfa().map_err(|error| lang.error(&error))?;
            (nfa.clone(), design.judge(&drawing, &nfa, budget, lang), remarks)
        };
        let outcome = match compared.findings.iter().map(|finding| finding.standing).min() {
            Some(Standing::Unmet) => Outcome::Wrong,
            Some(Standing::Met) if design.key.is_some() => Outcome::Right,
            _ => Outcome::Undecided,
        };
        Ok(Verdict {
            outcome,
            earned: if outcome == Outcome::Right { self.points } else { Points::NONE },
            findings: compared.findings,
            words: compared.words,
            tables: Vec::new(),
            remarks,
            automaton: Some(design.widened(&nfa)),
        })
    }

    fn judge_tables(
        &self,
        construction: &dyn Construction,
        answer: &Answer,
        demand: Demand,
    ) -> Result<Verdict, Rich> {
        let lang = self.lang;
        let mut tables = self.tables(answer);
        let mut remarks = Vec::new();
        let last = tables.len() - 1;
        if answer.is_drawn && self.can_be_drawn() {
            let drawing =
                if answer.drawing.trim().is_empty() { Default::default() } else { self.drawing(answer)? };
            tables[last] = construction.read_drawing(&drawing.0).unwrap_or_default();
            remarks = drawing.1;
        }
        if tables.iter().all(Table::is_blank) {
            return Ok(Verdict::default());
        } else if tables.iter().any(Table::is_too_large) {
            return Err(lang.table_too_large(Table::MOST_ROWS, Table::MOST_CELLS));
        }
        let mut reports = construction.judge(&tables);
        let mut shares = Vec::new();
        for (index, (table, report)) in tables.iter().zip(&mut reports).enumerate() {
            if index < last && table.is_blank() && !report.faults.is_empty() {
                if demand == Demand::WhatIsThere {
                    *report = Report::default();
                    remarks.push(lang.answer_no_working().into());
                    continue;
                }
                *report = Report::refusing(construction.forms()[index].title, lang.table_empty());
            }
            shares.push(report.share());
        }
        let is_right = reports.iter().all(|report| report.faults.is_empty());
        Ok(Verdict {
            outcome: if is_right { Outcome::Right } else { Outcome::Wrong },
            earned: self.points.share(&shares),
            tables: tables.into_iter().zip(reports).collect(),
            remarks,
            ..Verdict::default()
        })
    }
}
