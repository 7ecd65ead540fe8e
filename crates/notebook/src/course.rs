//! The notebooks that come with Finita. Their texts are in `course/`, and are fetched when they are opened.

use finita_text::Lang;

#[derive(Debug)]
pub struct Class {
    /// Its name in links and files.
    pub name: &'static str,
    pub title: fn(Lang) -> &'static str,
}

pub const COURSE: &[Class] = &[
    Class { name: "designing", title: Lang::class_designing },
    Class { name: "nondeterminism", title: Lang::class_nondeterminism },
    Class { name: "closures", title: Lang::class_closures },
    Class { name: "operations", title: Lang::class_operations },
    Class { name: "kleene", title: Lang::class_kleene },
];

/// One for each class, in the same order.
pub const WORKSHEETS: &[Class] = &[
    Class { name: "designing-worksheet", title: Lang::worksheet_designing },
    Class { name: "nondeterminism-worksheet", title: Lang::worksheet_nondeterminism },
    Class { name: "closures-worksheet", title: Lang::worksheet_closures },
    Class { name: "operations-worksheet", title: Lang::worksheet_operations },
    Class { name: "kleene-worksheet", title: Lang::worksheet_kleene },
];

impl Class {
    pub fn named(name: &str) -> Option<&'static Self> {
        COURSE.iter().chain(WORKSHEETS).find(|class| class.name == name)
    }

    /// The worksheet that goes with a class, or that follows a worksheet.
    pub fn next_worksheet(&self) -> Option<&'static Self> {
        let place = |list: &[Self]| list.iter().position(|class| class.name == self.name);
        WORKSHEETS.get(place(COURSE).or_else(|| Some(place(WORKSHEETS)? + 1))?)
    }

    /// Where its text lies, in the repository and beside the page.
    pub fn path(&self, lang: Lang) -> String {
        format!("course/{}.{}.md", self.name, lang.code())
    }
}
