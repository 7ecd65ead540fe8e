use crate::Lang;
use finita_document::{Document, examples};

impl Lang {
    /// A built-in example, with its title and comments in this language.
    pub fn example(self, name: &str) -> Option<Document> {
        let mut example = examples::get(name)?;
        let mut lines = self.example_text(name)?.lines();
        example.title = lines.next()?.to_owned();
        example.comments = lines.map(|line| format!(" {line}")).collect();
        Some(example)
    }

    /// The title, then any lines of comment.
    fn example_text(self, name: &str) -> Option<&'static str> {
        Some(match name {
            "chessboard" => self.example_chessboard(),
            "closed-subsets" => self.example_closed_subsets(),
            "contains-11" => self.example_contains_11(),
            "contains-abaab" => self.example_contains_abaab(),
            "decimal-numbers" => self.example_decimal_numbers(),
            "ends-in-0" => self.example_ends_in_0(),
            "even-zeros" => self.example_even_zeros(),
            "has-00-not-11" => self.example_has_00_not_11(),
            "just-one" => self.example_just_one(),
            "six-state-epsilon" => self.example_six_state_epsilon(),
            "three-state-epsilon" => self.example_three_state_epsilon(),
            _ => return None,
        })
    }
}
