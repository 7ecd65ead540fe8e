use crate::{Lang, Rich};
use finita_core::OverBudget;
use finita_document::{Error, Expected, Limit, Problem};

impl Lang {
    /// Where an error is, and what to do about it.
    pub fn error(self, error: &Error) -> Rich {
        if error.line == 0 {
            self.cause(error)
        } else {
            self.error_at(error.line, error.column, self.cause(error))
        }
    }

    /// What is wrong, without the place.
    pub fn cause(self, error: &Error) -> Rich {
        let found = error.found.as_str();
        match error.problem {
            Problem::Expected(what) if found.is_empty() => self.error_ended(self.expected(what)),
            Problem::Expected(what) => self.error_expected(self.expected(what), found),
            Problem::UnknownKeyword => self.error_keyword(found),
            Problem::Unclosed => self.error_unclosed(found),
            Problem::BadRange => self.error_range(found),
            Problem::NotInAlphabet => self.error_not_in_alphabet(found),
            Problem::EpsilonInAlphabet => self.error_epsilon_in_alphabet(found),
            Problem::SecondStart => self.error_second_start(found),
            Problem::NoStart => self.error_no_start().into(),
            Problem::UnknownState => self.error_unknown_state(found),
            Problem::UnknownEdge => self.error_unknown_edge(found),
            Problem::NewerVersion => self.error_newer_version(found),
            Problem::UnknownKind => self.error_unknown_kind(found),
            Problem::Over(limit) => self.over_limit(limit),
            Problem::NotText => self.error_not_text().into(),
            Problem::BadJson if found.is_empty() => self.error_json_ended().into(),
            Problem::BadJson => self.error_json(found),
            Problem::BadField => self.error_field(found),
            Problem::DamagedLink => self.error_damaged_link(found),
            Problem::EmptyLink => self.error_empty_link().into(),
            Problem::UnknownExample => self.error_unknown_example(found),
            _ => error.to_string().as_str().into(),
        }
    }

    pub fn over_budget(self, over: OverBudget) -> Rich {
        match over {
            OverBudget::States(states) => self.over_states(states),
            OverBudget::Bytes(bytes) => self.over_bytes(bytes / 1_000_000),
        }
    }

    fn over_limit(self, limit: Limit) -> Rich {
        match limit {
            Limit::States => self.limit_states(limit.value()),
            Limit::Symbols => self.limit_symbols(limit.value()),
            Limit::Transitions => self.limit_transitions(limit.value()),
            Limit::Word => self.limit_word(limit.value()),
            _ => self.limit_bytes(limit.value() >> 20),
        }
    }

    fn expected(self, what: Expected) -> &'static str {
        match what {
            Expected::Name => self.expected_name(),
            Expected::Label => self.expected_label(),
            Expected::Arrow => self.expected_arrow(),
            Expected::ArrowOrColon => self.expected_arrow_or_colon(),
            Expected::Colon => self.expected_colon(),
            Expected::Comma => self.expected_comma(),
            Expected::Number => self.expected_number(),
            Expected::Tint => self.expected_tint(),
            _ => self.expected_end(),
        }
    }
}
