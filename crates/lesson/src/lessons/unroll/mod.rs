//! δ̂ by its definition: from the back of the word, or from the front.

mod back;
mod front;

use crate::chain::Makes;
use crate::entry::{Entry, Opened, Practice, opened};
use crate::operand::Operand;
use crate::reading::Reading;
use crate::settings::{Choice, word_control};
use crate::{Subject, Topic, cost};
use finita_core::Budget;
use finita_text::Lang;

pub(super) const ENTRY: Entry = Entry {
    name: "unroll",
    topic: Topic::Words,
    title: Lang::view_unroll,
    known_as: None,
    needs_document: true,
    controls: |subject| vec![word_control(subject.lang), FROM.control(subject.lang)],
    cost: cost::of_reading,
    practice: Practice::None,
    makes: Makes::Nothing,
    open,
    theory: super::machines::OF_UNROLLING,
};

#[derive(Clone, Copy, PartialEq)]
enum End {
    Back,
    Front,
}

const FROM: Choice<End> = Choice {
    setting: "from",
    label: Lang::unroll_from,
    ways: &[(End::Back, "back", Lang::unroll_back), (End::Front, "front", Lang::unroll_front)],
};

fn open(subject: &Subject, _: Budget) -> Opened {
    let reading = Reading::new(Operand::own(subject)?, &subject.settings)?;
    if !reading.word.rest.is_empty() {
        return Err(reading.foreign());
    }
    match FROM.read(&subject.settings) {
        End::Back => opened(back::FromBack { reading }),
        End::Front => opened(front::FromFront { reading }),
    }
}
