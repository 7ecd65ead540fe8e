//! XLSX. Marks are numbers, and all else is text: a spreadsheet neither runs a name nor turns the word 001 into 1.

use crate::{Book, Cell};
use finita_marking::{Grade, Outcome};
use finita_text::{Lang, Rich};
use rust_xlsxwriter::{Color, Format, Workbook, XlsxError};

/// This many characters fit a cell of XLSX, whatever they are; and a column is at most this many wide.
const LONGEST_TEXT: usize = 16_000;
const WIDEST: usize = 70;

enum Value {
    Text(String),
    Number(f64),
    /// A mark that a person has yet to give. It counts as 0.
    Open,
}

fn text(text: &str) -> Value {
    Value::Text(text.to_owned())
}

struct Sheet {
    name: &'static str,
    head: Vec<String>,
    rows: Vec<Vec<Value>>,
}

impl Sheet {
    fn new<const N: usize>(
        name: &'static str,
        head: [&str; N],
        rows: impl Iterator<Item = [Value; N]>,
    ) -> Self {
        Self { name, head: head.map(String::from).into(), rows: rows.map(Vec::from).collect() }
    }

    fn add_to(self, workbook: &mut Workbook) -> Result<(), XlsxError> {
        // With this format a cell stays text when it is edited too.
        let plain = Format::new().set_num_format("@");
        let sheet = workbook.add_worksheet();
        let bold = plain.clone().set_bold();
        let mut widths = vec![0; self.head.len()];
        let open = Format::new().set_num_format("General\" ?\"").set_background_color(Color::Yellow);
        sheet.set_name(self.name)?.set_freeze_panes(1, 1)?;
        let head = self.head.into_iter().map(Value::Text).collect();
        for (row, values) in (0..).zip([head].into_iter().chain(self.rows)) {
            for ((column, value), width) in (0..).zip(values).zip(&mut widths) {
                match value {
                    Value::Number(number) => _ = sheet.write_number(row, column, number)?,
                    Value::Open => _ = sheet.write_number_with_format(row, column, 0, &open)?,
                    Value::Text(text) => {
                        let text: String = text.chars().take(LONGEST_TEXT).collect();
                        *width = text.chars().count().max(*width);
                        sheet.write_string_with_format(
                            row,
                            column,
                            text,
                            if row == 0 { &bold } else { &plain },
                        )?;
                    }
                }
            }
        }
        (0..).zip(widths).try_for_each(|(column, width)| {
            sheet.set_column_width(column, (width.clamp(4, WIDEST) + 2) as f64).map(drop)
        })
    }
}

fn write(sheets: impl IntoIterator<Item = Sheet>, lang: Lang) -> Result<Vec<u8>, Rich> {
    let mut workbook = Workbook::new();
    let written = sheets
        .into_iter()
        .try_for_each(|sheet| sheet.add_to(&mut workbook))
        .and_then(|()| workbook.save_to_buffer());
    written.map_err(|_| lang.book_too_large().into())
}

/// The grades of answers to one key.
pub fn workbook_of_grades(grades: &[Grade], lang: Lang) -> Result<Vec<u8>, Rich> {
    let row = |grade: &Grade| {
        let [name, verdict, accepted, rejected, kind, states, notes] = grade.cells().map(Value::Text);
        [
            name,
            verdict,
            accepted,
            rejected,
            kind,
            grade.states.map_or(states, |count| Value::Number(count as f64)),
            notes,
        ]
    };
    write([Sheet::new(lang.book_marks(), Grade::head(lang), grades.iter().map(row))], lang)
}

fn words(cell: &Cell) -> [Value; 2] {
    cell.words.clone().map(|word| Value::Text(word.unwrap_or_default()))
}

impl Book {
    fn marks(&self, lang: Lang) -> Sheet {
        let row = |student: &crate::Student| {
            let mark = |cell: &Cell| {
                if cell.needs_person() { Value::Open } else { Value::Number(cell.points().value()) }
            };
            let marks = student.cells.iter().map(mark).chain([Value::Number(student.total().value())]);
            [text(&student.name)].into_iter().chain(marks).collect()
        };
        let head = [lang.book_student()]
            .into_iter()
            .chain(self.columns.iter().map(|column| column.name.as_str()))
            .chain([lang.book_total()]);
        Sheet {
            name: lang.book_marks(),
            head: head.map(String::from).collect(),
            rows: self.students.iter().map(row).collect(),
        }
    }

    /// A row for each answer that there is something to say about.
    fn reasons(&self, lang: Lang) -> Sheet {
        let cells = self.students.iter().flat_map(|student| {
            student.cells.iter().zip(&self.columns).map(move |own| (student, own.0, own.1))
        });
        let cells = cells.filter(|(_, cell, _)| {
            cell.outcome != Outcome::Right || cell.changed.is_some() || !cell.remarks.is_empty()
        });
        let rows = cells.map(|(student, cell, column)| {
            let changed =
                cell.changed.map(|_| lang.book_changed_from(cell.earned.shown(lang).as_str()).to_string());
            let said: Vec<&str> =
                changed.iter().chain(&cell.reasons).chain(&cell.remarks).map(String::as_str).collect();
            let [accepted, rejected] = words(cell);
            let points = Value::Number(cell.points().value());
            [
                text(&student.name),
                text(&column.name),
                points,
                text(cell.verdict(lang)),
                accepted,
                rejected,
                text(&said.join(" ")),
                text(&cell.file),
            ]
        });
        let head = [
            lang.book_student(),
            lang.book_question(),
            lang.book_points(),
            lang.grade_verdict(),
            lang.grade_accepted(),
            lang.grade_rejected(),
            lang.grade_notes(),
            lang.file(),
        ];
        Sheet::new(lang.book_reasons(), head, rows)
    }

    fn mistakes(&self, lang: Lang) -> Sheet {
        let groups = (0..self.columns.len())
            .flat_map(|column| self.groups(column).into_iter().map(move |group| (column, group)));
        let rows = groups.map(|(column, group)| {
            let [accepted, rejected] = words(&self.students[group.students[0]].cells[column]);
            let names: Vec<&str> =
                group.students.iter().map(|&index| self.students[index].name.as_str()).collect();
            let count = Value::Number(names.len() as f64);
            let said = self.shared_reasons(column, &group).join(" ");
            [
                text(&self.columns[column].name),
                count,
                accepted,
                rejected,
                text(&said),
                text(&names.join("; ")),
            ]
        });
        let head = [
            lang.book_question(),
            lang.book_how_many(),
            lang.grade_accepted(),
            lang.grade_rejected(),
            lang.grade_notes(),
            lang.book_students(),
        ];
        Sheet::new(lang.book_mistakes(), head, rows)
    }

    pub fn workbook(&self, lang: Lang) -> Result<Vec<u8>, Rich> {
        let warnings =
            self.warnings(lang).into_iter().map(|(about, said)| [Value::Text(about), Value::Text(said)]);
        let warnings = Sheet::new(lang.book_warnings(), [lang.book_about(), lang.grade_notes()], warnings);
        write([self.marks(lang), self.reasons(lang), self.mistakes(lang), warnings], lang)
    }
}
