//! A common mistake, as a class is shown it: with nothing that tells whose it is.

use super::Review;
use finita_gradebook::Book;
use finita_notebook::Notebook;

pub struct Mistake {
    /// Its place among all of the book's, from 0 for the commonest; and their number.
    pub rank: usize,
    pub count: usize,
    /// How many students made it.
    pub students: usize,
    /// The first of their answers.
    pub review: Review,
    /// The class sees the answer first, and is then told what is wrong with it.
    pub is_told: bool,
}

impl Mistake {
    pub(crate) fn of(book: &Book, rank: usize, notebook: &Notebook) -> Option<Self> {
        let all = book.commonest();
        let (column, group) = all.get(rank)?;
        let review = Review::anonymous(book, group.students[0], *column, notebook)?;
        Some(Self { rank, count: all.len(), students: group.students.len(), review, is_told: false })
    }
}
