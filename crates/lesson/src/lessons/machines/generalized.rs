//! What a GNFA is, and the proof that an NFA can do what it does.

use super::{accepting, states_and_alphabet};
use crate::drawing::{Drawing, Kind};
use crate::theory::{Argued, Argument, Bite, IN_LINE, Path, TellingWord, gnfa_state, in_pieces, listed};
use crate::{Block, Figure, Pane, Role, Subject};
use finita_core::{Gnfa, StateId, Symbol};
use finita_diagram::Tone;
use finita_text::{Pen, Rich, formal};

/// A word that is read in this many pieces, or has this many symbols, shows enough.
const ENOUGH_PIECES: usize = 3;
const ENOUGH_SYMBOLS: usize = 5;

struct Generalized {
    gnfa: Gnfa,
    /// It writes about the NFA for the same language, whose first states are the GNFA's.
    pen: Pen,
    pane: Pane,
    word: TellingWord,
}

impl Generalized {
    fn of(subject: &Subject) -> Result<Self, Rich> {
        let lang = subject.lang;
        let gnfa = subject.document.to_gnfa().map_err(|error| lang.error(&error))?;
        let pen = subject.pen(&subject.nfa()?).in_sets();
        crate::theory::within_reach(pen.nfa().states().len(), lang)?;
        let merit = |word: &[Symbol]| {
            let bites = bites_of_nfa(&gnfa, &pen, word)?;
            let with_symbols = bites.iter().filter(|bite| !bite.word.is_empty()).count();
            Some((with_symbols.min(ENOUGH_PIECES), word.len().min(ENOUGH_SYMBOLS)))
        };
        let word = TellingWord::of(subject, &pen, merit)?;
        let drawing = Drawing::new(subject.document.clone(), Kind::Generalized(pen.clone()));
        let figure = Figure::plain(&drawing.by_hand(subject.scene.clone()).into());
        let pane =
            Pane::new(Rich::math("M"), [Block::Figure(figure)]).noting(lang.gnfa()).playing(Role::Input);
        Ok(Self { gnfa, pen, pane, word })
    }

    fn name(&self, state: usize) -> Rich {
        gnfa_state(&self.gnfa, state)
    }

    fn verdict(&self, name: &str) -> Rich {
        let sign = if self.pen.nfa().accepts(&self.word.symbols) { "∈" } else { "∉" };
        formal!(self.pen, &format!("# {sign} L({name})"), self.word.written)
    }

    fn no_cut(&self) -> Rich {
        self.pen.lang().no_cut_accepts(self.word.written.clone())
    }

    /// A line that shows an accepting run whole, or says that there is none.
    fn whole_run(
        &self,
        argument: &mut Argument,
        text: &str,
        bites: Option<Vec<Bite>>,
        say: impl Fn(Rich) -> Rich,
    ) {
        let written =
            bites.as_ref().map(|bites| say(in_pieces(&self.gnfa, &self.pen, self.gnfa.start, bites)));
        let reason = written.unwrap_or_else(|| self.no_cut());
        argument
            .line(text)
            .here(self.pen.lang().so_that(reason, self.verdict("M")))
            .light(0, |figure| bites.iter().flatten().for_each(|bite| bite.light(figure, Tone::Found)));
    }
}

/// An accepting path of the NFA, cut at each state of the GNFA.
fn bites_of_nfa(gnfa: &Gnfa, pen: &Pen, word: &[Symbol]) -> Option<Vec<Bite>> {
    let path = Path::accepting(pen.nfa(), word)?;
    let cuts: Vec<usize> =
        (0..path.states.len()).filter(|&place| path.states[place].index() < gnfa.states.len()).collect();
    let bite = |ends: &[usize]| {
        let part = path.part(ends[0]..ends[1]);
        Bite { edge: (part.start().index(), part.end().index()), word: part.word() }
    };
    Some(cuts.windows(2).map(bite).collect())
}

pub(super) fn definition(subject: &Subject) -> Argued {
    let given = Generalized::of(subject)?;
    let Generalized { gnfa, pen, word, .. } = &given;
    let lang = pen.lang();
    let start = gnfa.start;
    let states: Vec<StateId> = (0..gnfa.states.len()).map(StateId::new).collect();

    let mut argument = Argument::definition(lang.gnfa_title(), pen, [given.pane.clone()]);
    argument.line(lang.gnfa_idea());
    states_and_alphabet(&mut argument, pen, &states);
    let out_of_start = || gnfa.edges.range((start, 0)..(start + 1, 0));
    let labels = out_of_start().map(|(&(from, to), regex)| {
        formal!(
            pen,
            "R(#, #) = #",
            given.name(from),
            given.name(to),
            pen.expression(regex, IN_LINE).toned(Tone::Found)
        )
    });
    argument
        .line(lang.gnfa_transitions())
        .here(listed(pen, labels))
        .light(0, |figure| out_of_start().for_each(|(&(from, to), _)| figure.edge(from, to, Tone::Found)));
    let light_start = |figure: &mut Figure| figure.state(start, Tone::Found);
    argument
        .line(lang.tuple_start())
        .here(lang.start_is(given.name(start).toned(Tone::Found)))
        .light(0, light_start);
    accepting(
        &mut argument,
        pen,
        &Vec::from_iter(states.into_iter().filter(|state| gnfa.states[state.index()].1)),
    );
    argument
        .line(lang.gnfa_no_piece())
        .here(formal!(pen, "# ∈ δ̂(#, ε)", given.name(start).toned(Tone::Found), given.name(start)))
        .light(0, light_start);

    let run = Bite::of_word(gnfa, &word.symbols);
    let (Ok(bites) | Err(bites)) = &run;
    let mut read = Vec::new();
    argument.line_along(lang.gnfa_one_more(), bites, lang.no_piece_read(), |beat, bite| {
        let before = formal!(
            pen,
            "# ∈ δ̂(#, #)",
            given.name(bite.edge.0).toned(Tone::Current),
            given.name(start),
            pen.word(&read)
        );
        read.extend(&bite.word);
        let after = formal!(
            pen,
            "# ∈ δ̂(#, #)",
            given.name(bite.edge.1).toned(Tone::Found),
            given.name(start),
            pen.word(&read)
        );
        beat.here(lang.so_that(lang.both_hold(before, bite.matching(gnfa, pen)), after)).light(0, |figure| {
            figure.state(bite.edge.0, Tone::Current);
            figure.follow(StateId::new(bite.edge.0), StateId::new(bite.edge.1));
        });
    });
    given.whole_run(&mut argument, lang.nfa_language(), run.ok(), |run| run);
    Ok(argument)
}

pub(super) fn proof(subject: &Subject) -> Argued {
    let given = Generalized::of(subject)?;
    let Generalized { gnfa, pen, word, .. } = &given;
    let lang = pen.lang();

    let mut argument = Argument::proof(lang.expand_title(), pen, [given.pane.clone()]);
    argument.theorem(lang.expand_theorem(), word);
    argument
        .line(lang.expand_construction())
        .here(lang.has_states(Rich::math("N"), pen.nfa().states().len()));
    let run = Bite::of_word(gnfa, &word.symbols);
    let no_piece = if run.is_ok() { lang.no_piece_read().into() } else { given.no_cut() };
    argument.line_along(lang.expand_join(), run.unwrap_or_default(), no_piece, |beat, bite| {
        let edge = in_pieces(gnfa, pen, bite.edge.0, std::slice::from_ref(&bite)).toned(Tone::Found);
        beat.here(lang.both_hold(edge, bite.matching(gnfa, pen)))
            .light(0, |figure| bite.light(figure, Tone::Found));
    });
    given.whole_run(&mut argument, lang.expand_split(), bites_of_nfa(gnfa, pen, &word.symbols), |run| {
        lang.path_was_cut(Rich::math("N"), Rich::math("M"), run)
    });
    argument.line(lang.expand_conclusion()).here(lang.both_hold(given.verdict("M"), given.verdict("N")));
    Ok(argument)
}
