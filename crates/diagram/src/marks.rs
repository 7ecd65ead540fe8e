use crate::{Rect, Scene, text::Run};

/// What a colour means, in diagram, table and formula alike.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub enum Tone {
    #[default]
    Plain,
    /// It plays no part in this step.
    Faint,
    /// Where we are: blue.
    Current,
    /// What this step finds: orange.
    Found,
    /// Where we are, and found again.
    Both,
    /// Accepted, or right.
    Good,
    /// Rejected, or wrong.
    Bad,
    /// Not there yet, or not any more.
    Hidden,
}

impl Tone {
    /// Its class in the style sheets.
    pub fn class(self) -> &'static str {
        ["", "faint", "current", "found", "both", "good", "bad", "hidden"][self as usize]
    }

    /// This tone, laid over an earlier one.
    #[must_use]
    pub fn over(self, earlier: Self) -> Self {
        match (earlier, self) {
            (Self::Current | Self::Both, Self::Found) | (Self::Found | Self::Both, Self::Current) => {
                Self::Both
            }
            _ => self,
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq, serde::Serialize, serde::Deserialize)]
pub struct Mark {
    pub tone: Tone,
    /// It waits, or it adds nothing.
    pub dashed: bool,
    /// For now, this stands in place of its name or label.
    pub text: Option<Vec<Run>>,
    /// For now, whether the state accepts.
    pub accepting: Option<bool>,
}

/// How a course writes the empty word and the union of expressions.
#[derive(Clone, Copy, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
pub struct Signs {
    pub empty_word: char,
    pub union: char,
}

impl Default for Signs {
    fn default() -> Self {
        Self { empty_word: 'ε', union: '∪' }
    }
}

impl Signs {
    /// A label or an expression in these signs.
    pub fn rewrite(self, runs: &[Run]) -> Vec<Run> {
        let sign = |c| match c {
            'ε' => self.empty_word,
            '∪' => self.union,
            _ => c,
        };
        runs.iter().map(|run| Run { text: run.text.chars().map(sign).collect(), ..*run }).collect()
    }
}

/// How one step paints a scene. Anything without a mark is plain.
#[derive(Clone, Debug, Default, PartialEq, serde::Serialize, serde::Deserialize)]
pub struct Marks {
    pub states: Vec<Mark>,
    pub edges: Vec<Mark>,
    /// For now, these states have a start arrow, and no other.
    pub starts: Option<Vec<usize>>,
    pub signs: Signs,
    /// Boxes around parts of the drawing, each with a name.
    pub boxes: Vec<(Rect, Tone, Vec<Run>)>,
}

impl Marks {
    pub fn all(scene: &Scene, states: Tone, edges: Tone) -> Self {
        let marks = |tone, count| vec![Mark { tone, ..Mark::default() }; count];
        Self {
            states: marks(states, scene.nodes.len()),
            edges: marks(edges, scene.edges.len()),
            ..Self::default()
        }
    }
}
