//! What to light up on the given automata, for someone whose own work on them is being discussed.

use super::Mistake;
use crate::{Block, Frame, Pointing, Role};
use finita_core::StateId;
use finita_diagram::Tone;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Spotlight {
    /// For each input, the states that a move begins from.
    pub from: [Vec<StateId>; 2],
    pub mistake: Option<Mistake>,
    /// Whether a click on a state goes into an answer.
    pub takes_clicks: bool,
}

impl Spotlight {
    /// On some states of the one input.
    pub fn on(states: &[StateId], mistake: Option<Mistake>) -> Self {
        Self { from: [states.to_vec(), Vec::new()], mistake, takes_clicks: false }
    }

    pub fn paint(&self, frame: &mut Frame) {
        let blocks =
            frame.panes.iter_mut().filter(|pane| pane.role == Role::Input).flat_map(|pane| &mut pane.blocks);
        let figures =
            blocks.filter_map(|block| if let Block::Figure(figure) = block { Some(figure) } else { None });
        for (index, (figure, from)) in figures.zip(&self.from).enumerate() {
            figure.states(from, Tone::Current);
            figure.pointing = self.takes_clicks.then_some(Pointing::Answers { figure: index });
            self.mistake.iter().for_each(|mistake| mistake.paint(index, figure));
        }
    }
}
