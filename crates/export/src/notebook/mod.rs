//! A notebook as slides, as a page to print, or as a LaTeX document.
//!
//! Slides have every screen and every step, as a clicker would. On paper a construction is one picture, and under it all
//! that its steps say.

mod html;
mod latex;
mod question;

use crate::printing::Printing;
use crate::sheet::Sheet;
use crate::{Format, MOST_STEPS, Options, handout, slides};
use finita_core::Budget;
use finita_diagram::standalone::Fonts;
use finita_diagram::{Size, tex};
use finita_lesson::stage::Medium;
use finita_lesson::{Frame, Lesson, Page, View};
use finita_marking::Points;
use finita_notebook::{Asked, Block, Edition, Kind, Live, Notebook, Paragraph};
use finita_text::{Extent, Lang, Rich};

/// A notebook on its way to a file.
pub struct Publishing<'a> {
    notebook: Notebook,
    edition: Edition,
    lang: Lang,
    fonts: Fonts<'a>,
    budget: Budget,
    /// What the person should know, each with its line.
    pub remarks: Vec<Rich>,
}

/// A live block, worked out.
struct Worked<'a> {
    title: String,
    lesson: Box<dyn Lesson>,
    /// From the step at which the block begins.
    frames: Vec<Frame>,
    first: usize,
    options: Options<'a>,
}

/// A live block on paper.
struct Summary {
    title: String,
    picture: Sheet,
    /// Each step's paragraphs, or each line's.
    said: Vec<Vec<Rich>>,
    /// The number of the first step, if they are steps and there are several.
    numbered_from: Option<usize>,
}

impl<'a> Publishing<'a> {
    /// Each construction keeps within the budget.
    pub fn new(notebook: &Notebook, edition: Edition, lang: Lang, fonts: Fonts<'a>, budget: Budget) -> Self {
        let remarks = notebook.blocks().iter().flat_map(|block| block.remarks(lang)).collect();
        Self {
            notebook: notebook.with_text(&notebook.edition(edition)),
            edition,
            lang,
            fonts,
            budget,
            remarks,
        }
    }

    /// In one of [`Format::OF_NOTEBOOK`].
    pub fn write(&mut self, format: Format) -> String {
        let text = self.text(format);
        if let Some(sign) =
            tex::first_unset(&text).filter(|_| matches!(format, Format::Beamer | Format::Latex))
        {
            self.remarks.push(self.lang.export_not_in_tex(sign.to_string().as_str()));
        }
        text
    }

    fn text(&mut self, format: Format) -> String {
        match format {
            Format::Beamer => slides::beamer(&self.each_block(Self::slides)),
            Format::Handout => {
                let title = self
                    .notebook
                    .title()
                    .map_or(self.lang.notebook_untitled().to_owned(), |title| title.to_string());
                let options = Options { lang: self.lang, wishes: Default::default(), fonts: self.fonts };
                handout::document(
                    &title,
                    &self.each_block(Self::in_page),
                    &[html::STYLE, question::STYLE].concat(),
                    options,
                )
            }
            Format::Latex => latex::article(&self.each_block(Self::in_article)),
            _ => self.notebook.text().to_string(),
        }
    }

    fn each_block(&mut self, write: fn(&mut Self, usize, &Block) -> String) -> String {
        let blocks = self.notebook.blocks().to_vec();
        blocks.iter().enumerate().map(|(index, block)| write(self, index, block)).collect()
    }

    /// On a sheet that is to be answered, the line for the student's name goes under the title.
    fn name_line(&self, block: usize) -> Option<Rich> {
        let is_sheet = self.edition == Edition::Students
            && self.notebook.is_worksheet()
            && self.notebook.points() > Points::NONE;
        (block == 0 && is_sheet)
            .then(|| Rich::from(self.lang.your_name()).then(": ").then(self.notebook.student()))
    }

    /// Under the title, a sheet says what it is worth, and a worked key that it is one.
    fn subtitle(&self, block: usize) -> Vec<Rich> {
        let subtitle = match self.edition {
            Edition::WorkedKey if block == 0 => Some(self.lang.export_worked_key().into()),
            _ => self.name_line(block).map(|_| self.notebook.points().counted(self.lang)),
        };
        Vec::from_iter(subtitle)
    }

    /// A block's opening heading, and the rest of its prose.
    fn parted(block: &Block) -> (&[Paragraph], &[Paragraph]) {
        let paragraphs = block.prose().map_or(&[][..], |prose| &prose.paragraphs);
        paragraphs.split_at(usize::from(
            paragraphs.first().is_some_and(|first| matches!(first.kind, Kind::Heading(_))),
        ))
    }

    /// Whether a block is the prose before a question. It stays on that question's page.
    fn is_task(&self, block: usize) -> bool {
        let blocks = self.notebook.blocks();
        blocks[block].prose().is_some() && blocks.get(block + 1).is_some_and(|next| next.question().is_some())
    }

    fn rooms(&self, asked: &Asked) -> Vec<question::Room> {
        if self.edition == Edition::Students { question::rooms(asked, self.lang) } else { Vec::new() }
    }

    /// The picture of what a question gives, if it gives automata.
    fn given(&mut self, block: &Block, medium: Medium, width: f64) -> Option<Sheet> {
        block.live()?;
        Some(self.worked(block).ok()?.summary(medium, width).picture)
    }

    /// A block that is no prose, worked out; or what stands in its place.
    fn worked(&mut self, block: &Block) -> Result<Worked<'a>, Vec<Rich>> {
        let live = block.live().ok_or_else(|| block.remarks(self.lang))?;
        let worked = self.work(live).map_err(|reason| block.refusal(reason, self.lang));
        match &worked {
            Ok(Worked { lesson, frames, first, .. })
                if lesson.has_more() || first + frames.len() <= lesson.last_step() =>
            {
                self.remarks.push(block.refusal(self.lang.export_cut_short(frames.len()), self.lang));
            }
            Ok(_) => {}
            Err(reason) => self.remarks.push(reason.clone()),
        }
        worked.map_err(|reason| vec![reason])
    }

    fn work(&self, live: &Live) -> Result<Worked<'a>, Rich> {
        let subject = live.subject(self.lang).to_extent(Extent::Page);
        let mut lesson = live.view().open(&subject, self.budget)?;
        while lesson.has_more() && lesson.last_step() < live.first_step().saturating_add(MOST_STEPS) {
            lesson.advance();
        }
        let first = live.first_step().min(lesson.last_step());
        let frames =
            (first..=lesson.last_step()).take(MOST_STEPS).map(|step| lesson.frame(step, None)).collect();
        let options = Options { lang: subject.lang, wishes: live.wishes(), fonts: self.fonts };
        Ok(Worked { title: live.title(self.lang), lesson, frames, first, options })
    }

    fn slides(&mut self, index: usize, block: &Block) -> String {
        let heading = self.notebook.heading_over(index).unwrap_or_default();
        if let Some(prose) = block.prose() {
            return prose.screens.iter().map(|screen| latex::slide(&heading, screen)).collect();
        }
        if let Some(asked) = block.question().filter(|asked| asked.picture().is_none()) {
            return latex::frame(&heading, &latex::lines(&question::lines(asked, self.lang)));
        }
        match self.worked(block) {
            // A picture has its own title over it.
            Ok(Worked { lesson, frames, first, options, title }) => {
                let is_picture = block.live().is_some_and(|live| live.view() == View::PICTURE);
                slides::of_steps(
                    &*lesson,
                    &frames,
                    first,
                    &match block.question() {
                        Some(asked) => question::lines(asked, self.lang)[0].to_string(),
                        None if is_picture => heading.to_string(),
                        None => title,
                    },
                    options,
                )
            }
            Err(faults) => latex::frame(&heading, &latex::faults(&faults)),
        }
    }

    fn in_page(&mut self, index: usize, block: &Block) -> String {
        let (heading, rest) = Self::parted(block);
        let name =
            self.name_line(index).map(|line| format!("<p class=\"student\">{}</p>\n", handout::html(&line)));
        let own = match block.question() {
            _ if self.is_task(index) => format!("<div class=\"task\">{}</div>", html::prose(rest)),
            _ if block.prose().is_some() => html::prose(rest),
            Some(asked) => {
                let picture =
                    self.given(block, Medium::PAGE, handout::WIDTH).map(|given| handout::figure(&given));
                let rooms: String = self.rooms(asked).iter().map(question::Room::html).collect();
                let lines = html::lines(&question::lines(asked, self.lang));
                format!("<div class=\"asked\">{lines}{}{rooms}</div>\n", picture.unwrap_or_default())
            }
            None => match self.worked(block) {
                Ok(worked) => html::summary(&worked.summary(Medium::PAGE, handout::WIDTH)),
                Err(faults) => html::faults(&faults),
            },
        };
        [html::prose(heading), html::lines(&self.subtitle(index)), name.unwrap_or_default(), own].concat()
    }

    fn in_article(&mut self, index: usize, block: &Block) -> String {
        let (medium, (heading, rest)) =
            (Medium { stretch: Medium::SLIDE.stretch, ..Medium::PAGE }, Self::parted(block));
        let name = self
            .name_line(index)
            .map(|line| format!("\\medskip {}\\hrulefill\\par\\bigskip\n", crate::latex::text(&line, false)));
        let own = match block.question() {
            _ if block.prose().is_some() => latex::prose(rest),
            Some(asked) => {
                let picture = self
                    .given(block, medium, latex::WIDTH)
                    .map(|given| slides::picture(&given) + "\\par\\smallskip\n");
                let rooms: String = self.rooms(asked).iter().map(question::Room::latex).collect();
                [latex::lines(&question::lines(asked, self.lang)), picture.unwrap_or_default(), rooms]
                    .concat()
            }
            None => match self.worked(block) {
                Ok(worked) => latex::summary(&worked.summary(medium, latex::WIDTH)),
                Err(faults) => latex::faults(&faults),
            },
        };
        let begins_question = self.is_task(index)
            || (block.question().is_some()
                && !index.checked_sub(1).is_some_and(|before| self.is_task(before)));
        let page_break = if begins_question && index > 0 { latex::GOOD_BREAK } else { "" };
        [
            page_break.to_owned(),
            latex::prose(heading),
            latex::lines(&self.subtitle(index)),
            name.unwrap_or_default(),
            own,
        ]
        .concat()
    }
}

impl Worked<'_> {
    /// The picture of a construction is its last step; that of a definition or a proof is its first.
    fn summary(self, medium: Medium, width: f64) -> Summary {
        let Self { title, lesson, frames, first, options } = self;
        let page = frames[0].script.as_ref().map_or(Page::Steps, |script| script.page);
        let shown = if page == Page::Steps { &frames[frames.len() - 1] } else { &frames[0] };
        let printing = Printing::new(&*lesson, medium, Size::new(width, 0.0), options.wishes, options.lang);
        let picture = Sheet::of(&printing.in_best_height(&handout::HEIGHTS, shown).set(shown), options.lang);

        let mut said: Vec<Vec<Rich>> = Vec::new();
        for (step, frame) in (first..).zip(&frames) {
            match (&frame.script, said.last_mut()) {
                (Some(script), Some(line)) if script.lines[script.current].step < step => {
                    line.extend(script.lines[script.current].instance.clone())
                }
                (Some(script), _) => said.push(script.paragraphs()),
                (None, _) => {
                    let conclusion =
                        frame.outcome.as_ref().map(|outcome| outcome.text.clone()).unwrap_or_default();
                    let formulas = Rich::join(frame.formulas.iter().cloned(), &";\u{2002}".into());
                    said.push(
                        [formulas, frame.sentence.clone().and(conclusion)]
                            .into_iter()
                            .filter(|text| !text.is_empty())
                            .collect(),
                    );
                }
            }
        }
        let numbered_from = (page == Page::Steps && said.len() > 1).then_some(first);
        Summary {
            title: if lesson.last_step() > 0 { title } else { String::new() },
            picture,
            said,
            numbered_from,
        }
    }
}
