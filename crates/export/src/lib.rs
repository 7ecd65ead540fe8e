//! An automaton, a step or a whole construction, in formats for other programs.
//!
//! This crate is internal to Finita.

mod handout;
mod latex;
mod notebook;
mod paging;
mod picture;
mod printing;
mod sheet;
mod slides;
mod transitions;

use finita_diagram::standalone::{self, Fonts};
use finita_diagram::{MOST_STATES, Marks, Scene, Size, layout, tikz};
use finita_document::{Document, Error, Limit, export, fa, json};
use finita_lesson::stage::{Medium, Wishes};
use finita_lesson::{Frame, Lesson, Pane, Row, Table};
use finita_text::{Extent, Lang, Rich};
pub use notebook::Publishing;
use printing::Printing;

#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub enum Format {
    Svg,
    Tikz,
    Latex,
    Markdown,
    Csv,
    Dot,
    Jflap,
    Fa,
    Json,
    Handout,
    Beamer,
    Mermaid,
}

/// A file's content, and what the person should know about it.
pub struct Export {
    pub text: String,
    pub warning: Option<Rich>,
}

/// How a lesson is to be shown.
#[derive(Clone, Copy)]
pub struct Options<'a> {
    pub lang: Lang,
    /// Which automata are to be tables.
    pub wishes: Wishes,
    pub fonts: Fonts<'a>,
}

/// In points: the width of a step's picture, as SVG and as TikZ, which goes into a column of text. Each point of the
/// SVG takes this many pixels, and it has this margin.
const PICTURE_WIDTH: f64 = 640.0;
const COLUMN_WIDTH: f64 = 430.0;
const PICTURE_PIXELS: f64 = 2.0;
const PICTURE_MARGIN: f64 = 8.0;

/// A worked solution has at most this many steps.
const MOST_STEPS: usize = 150;

impl Format {
    pub const OF_AUTOMATON: [Self; 10] = [
        Self::Svg,
        Self::Tikz,
        Self::Latex,
        Self::Markdown,
        Self::Csv,
        Self::Dot,
        Self::Mermaid,
        Self::Jflap,
        Self::Fa,
        Self::Json,
    ];
    pub const OF_STEP: [Self; 5] = [Self::Svg, Self::Tikz, Self::Latex, Self::Markdown, Self::Csv];
    pub const OF_NOTEBOOK: [Self; 4] = [Self::Beamer, Self::Handout, Self::Latex, Self::Markdown];
    pub const OF_LESSON: [Self; 2] = [Self::Handout, Self::Beamer];

    /// Its name on the command line.
    pub fn name(self) -> &'static str {
        ["svg", "tikz", "latex", "md", "csv", "dot", "jff", "fa", "json", "html", "beamer", "mermaid"]
            [self as usize]
    }

    pub fn extension(self) -> &'static str {
        match self {
            Self::Tikz | Self::Latex | Self::Beamer => "tex",
            Self::Mermaid => "mmd",
            _ => self.name(),
        }
    }

    pub fn title(self, lang: Lang) -> &'static str {
        match self {
            Self::Svg => lang.format_svg(),
            Self::Tikz => lang.format_tikz(),
            Self::Latex => lang.format_latex(),
            Self::Markdown => lang.format_markdown(),
            Self::Csv => lang.format_csv(),
            Self::Dot => "Graphviz DOT",
            Self::Mermaid => "Mermaid",
            Self::Jflap => "JFLAP 7 (.jff)",
            Self::Fa => "Finita (.fa)",
            Self::Json => "JSON",
            Self::Handout => lang.format_handout(),
            Self::Beamer => lang.format_beamer(),
        }
    }

    pub fn is_table(self) -> bool {
        matches!(self, Self::Latex | Self::Markdown | Self::Csv)
    }

    /// How much of a long value it has room for. A lesson is opened to this extent before it is exported.
    pub fn extent(self) -> Extent {
        if self.is_table() { Extent::Whole } else { Extent::Page }
    }

    pub fn automaton(self, document: &Document, lang: Lang, fonts: Fonts) -> Result<Export, Rich> {
        let failed = |error: Error| lang.error(&error);
        let placed = |document: &Document| {
            let mut placed = document.clone();
            layout::complete(&mut placed);
            placed
        };
        let drawable = || {
            if Scene::can_draw(document) {
                Ok(placed(document))
            } else {
                Err(lang.too_large_to_draw(MOST_STATES))
            }
        };
        let plain = || document.plain().map_err(failed);
        let rows = || {
            let mut rows = export::transition_table(&*plain()?).map_err(failed)?;
            rows[0]
                .iter_mut()
                .filter(|head| *head == "ε")
                .for_each(|head| *head = lang.empty_word().to_owned());
            Ok::<_, Rich>(rows)
        };
        let marks = Marks { signs: lang.notation.signs(), ..Marks::default() };
        let mut warning = (document.is_generalized
            && !matches!(self, Self::Svg | Self::Tikz | Self::Mermaid | Self::Fa))
        .then(|| lang.export_expanded().into());
        let text = match self {
            Self::Svg => standalone::svg(picture::of_automaton(&drawable()?, &marks), fonts),
            Self::Tikz => {
                format!("\\usetikzlibrary{{automata}}\n{}", tikz::picture(&drawable()?, marks.signs))
            }
            Self::Latex => transitions::latex(&*plain()?, lang).map_err(failed)?,
            Self::Mermaid => export::mermaid(document, marks.signs.empty_word),
            Self::Markdown => export::markdown(&rows()?),
            Self::Csv => export::csv(&rows()?),
            Self::Dot => export::dot(&*plain()?, marks.signs.empty_word),
            Self::Jflap => {
                let misread = export::jflap_misreads(document);
                warning = (!misread.is_empty())
                    .then(|| lang.export_misread(lang.list(misread.iter().map(|symbol| Rich::math(symbol)))))
                    .or(warning);
                export::jflap(&placed(&*plain()?))
            }
            Self::Json => json::write(document).map_err(failed)?,
            Self::Fa | Self::Handout | Self::Beamer => fa::write(document),
        };
        Ok(Export { text, warning })
    }

    /// One of a lesson's frames.
    pub fn step(self, lesson: &dyn Lesson, frame: &Frame, options: Options) -> Result<Export, Rich> {
        let Options { lang, wishes, fonts } = options;
        let sheet = |medium: Medium, width: f64| {
            let printing = Printing::new(lesson, medium, Size::new(width, 0.0), wishes, lang);
            printing.in_best_height(&handout::HEIGHTS, frame).picture(frame)
        };
        let text = match self {
            Self::Tikz => {
                slides::step(&sheet(Medium { stretch: Medium::SLIDE.stretch, ..Medium::PAGE }, COLUMN_WIDTH))
            }
            Self::Latex | Self::Markdown | Self::Csv => {
                return Ok(self.table(table_of(frame).ok_or(lang.export_no_table())?, lang));
            }
            _ => standalone::svg(
                picture::svg(&sheet(Medium::PAGE, PICTURE_WIDTH), PICTURE_MARGIN, PICTURE_PIXELS),
                fonts,
            ),
        };
        Ok(Export { text, warning: None })
    }

    fn table(self, table: &Table, lang: Lang) -> Export {
        let rows = rows_that_fit(table);
        let warning = (rows.len() < table.rows).then(|| lang.export_rows_cut(rows.len()));
        let text = match self {
            Self::Latex => latex::whole_table(&table.head, rows),
            Self::Markdown => export::markdown(&plain_rows(&table.head, &rows)),
            _ => export::csv(&plain_rows(&table.head, &rows)),
        };
        Export { text, warning }
    }

    pub fn lesson(self, lesson: &dyn Lesson, title: &str, options: Options) -> Export {
        let frames: Vec<Frame> =
            (0..=lesson.last_step()).take(MOST_STEPS).map(|step| lesson.frame(step, None)).collect();
        let text = if self == Self::Beamer {
            slides::beamer(&slides::of_steps(lesson, &frames, 0, title, options))
        } else {
            handout::page(lesson, &frames, title, options)
        };
        Export {
            text,
            warning: (lesson.last_step() >= MOST_STEPS || lesson.has_more())
                .then(|| options.lang.export_cut_short(frames.len())),
        }
    }
}

/// A step's main table.
fn table_of(frame: &Frame) -> Option<&Table> {
    frame.panes.iter().find_map(Pane::table)
}

/// A table's rows, up to about as many bytes as Finita would open again.
fn rows_that_fit(table: &Table) -> Vec<Row> {
    let mut bytes = 0;
    let has_room = |row: &Row| {
        let had_room = bytes < Limit::Bytes.value();
        bytes += row.cells.iter().map(|cell| cell.text.to_string().len()).sum::<usize>();
        had_room
    };
    (0..table.rows).map(|row| (table.row)(row)).take_while(has_room).collect()
}

fn plain_rows(head: &[Rich], rows: &[Row]) -> Vec<Vec<String>> {
    let line = |row: &Row| {
        let mut cells: Vec<String> = row.cells.iter().map(|cell| cell.text.to_string()).collect();
        cells[0].insert_str(0, &row.marks());
        cells
    };
    [head.iter().map(Rich::to_string).collect()].into_iter().chain(rows.iter().map(line)).collect()
}
