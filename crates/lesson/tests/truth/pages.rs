//! Checks a page of a definition or a proof: each formula under a line is worked out from the reference, each path is in
//! a diagram and lit there, and each diagram is the automaton that it is said to be.

use crate::evaluating::{RELATIONS, World, expression, members, split, word};
use crate::naive::{EPSILON, Machine, Picture, braces, one};
use crate::random;
use crate::seen::{drawn, figures, open_unchecked, picture};
use finita_diagram::Tone;
use finita_document::Document;
use finita_lesson::{Figure, Frame};
use finita_text::Rich;

/// One paragraph of an instance, as its formulas with the words before and after each.
struct Said {
    before: String,
    formula: String,
    after: String,
}

fn formulas(paragraph: &Rich) -> Vec<Said> {
    let stretches = paragraph.0.chunk_by(|a, b| a.is_math == b.is_math);
    let stretches: Vec<(bool, String)> =
        stretches.map(|spans| (spans[0].is_math, Rich(spans.to_vec()).to_string())).collect();
    let text = |index: Option<usize>| {
        index.and_then(|index| stretches.get(index)).map(|stretch| stretch.1.clone()).unwrap_or_default()
    };
    let said = |index: usize| Said {
        before: text(index.checked_sub(1)),
        formula: text(Some(index)),
        after: text(Some(index + 1)),
    };
    (0..stretches.len()).filter(|&index| stretches[index].0).map(said).collect()
}

/// `p –a→ q –b→ r` as its moves.
fn moves(path: &str) -> Vec<(String, String, String)> {
    let (parts, _) = split(path, &[" –", "→ "]);
    (2..parts.len())
        .step_by(2)
        .map(|to| (parts[to - 2].into(), parts[to - 1].into(), parts[to].into()))
        .collect()
}

fn read_by(path: &str) -> Vec<String> {
    moves(path).iter().flat_map(|edge| word(&edge.1)).collect()
}

fn lit_edges(figure: &Figure) -> Picture {
    let mut marks = figure.marks.clone();
    marks.edges.iter_mut().filter(|mark| !mark.tone.stands_out()).for_each(|mark| mark.tone = Tone::Hidden);
    drawn(figure.scene(), &marks)
}

/// What a page is checked against, beyond its world.
pub(crate) struct Reference<'a> {
    pub(crate) world: World,
    /// Each diagram is within one of these. With none, they are those that the steps show.
    pub(crate) pictures: Vec<Picture>,
    /// Checks what only this page says, given a line's lead and a paragraph. Tells whether it has.
    pub(crate) own: &'a dyn Fn(&World, &str, &str) -> bool,
}

impl Reference<'_> {
    pub(crate) fn of(world: World, machines: &[&Machine]) -> Self {
        Self {
            world,
            pictures: machines.iter().map(|machine| machine.picture.clone()).collect(),
            own: &|_, _, _| false,
        }
    }

    fn check_path(&self, frame: &Frame, path: &str, is_reversal: bool) {
        let reads = |label: &str, piece: &str| {
            label == piece
                || label.contains('…')
                || expression(label, &self.world.main.symbols).accepts(&word(piece))
        };
        let is_in = |lit: &Picture, is_turned: bool| {
            moves(path).into_iter().all(|(from, piece, to)| {
                let ends = if is_turned { (to, from) } else { (from, to) };
                lit.edges
                    .iter()
                    .any(|edge| (&edge.0, &edge.2) == (&ends.0, &ends.1) && reads(&edge.1, &piece))
            })
        };
        let lit: Vec<Picture> = figures(frame).into_iter().map(lit_edges).collect();
        assert!(
            lit.iter().any(|lit| is_in(lit, false) || (is_reversal && is_in(lit, true))),
            "{path} is not lit in {lit:?}"
        );
    }

    /// The claims that are made in words.
    fn check_words(&self, said: &[Said], index: usize) {
        let (Said { before, formula, after }, main) = (&said[index], &self.world.main);
        let next = || said[index + 1].formula.as_str();
        let ends = |words: &str| before.ends_with(words);
        if after == " reads " || after == " would accept " {
            assert_eq!(read_by(formula), word(next()));
        } else if after == ", both give " {
            assert_eq!(braces(&main.run(&word(formula))), next());
        } else if after == " tells " {
            let verdict = |state: &str| main.holds_accepting(&main.run_from(&one(state), &word(formula)));
            assert_ne!(verdict(next()), verdict(&said[index + 2].formula));
        } else if after == " becomes " {
            let [before, after] = [formula.as_str(), next()]
                .map(|path| (read_by(path), moves(path)[0].0.clone(), moves(path).pop().unwrap().2));
            assert_eq!(before, after);
        } else if after == " comes twice in " {
            assert!(
                split(next(), &[" –", "→ "]).0.iter().step_by(2).filter(|state| *state == formula).count()
                    > 1
            );
            assert!(read_by(next()).len() >= main.order.len() && main.accepts(&read_by(next())));
        } else if after.starts_with(" is undefined") {
            assert_eq!(self.world.value(split(formula, &[" = ", ", "]).0.last().unwrap()), None);
        } else if after.starts_with(" is closed") || after.starts_with(" is not closed") {
            assert_eq!(main.close(&members(formula)) == members(formula), after.starts_with(" is closed"));
        } else if ends("the start state is ") {
            assert_eq!(*formula, main.start());
        } else if ends("no accepting path reads ") || ends("no way of cutting ") {
            assert!(!main.accepts(&word(formula)));
        } else if ends("no path reads ") {
            assert!(self.world.languages.get("given").unwrap_or(main).run(&word(formula)).is_empty());
        }
    }

    pub(crate) fn check_frame(&self, frame: &Frame, is_reversal: bool) {
        let script = frame.script.as_ref().unwrap();
        let line = &script.lines[script.current];
        for shown in figures(frame).into_iter().map(picture).filter(|_| !self.pictures.is_empty()) {
            let is_it = |known: &Picture| (&known.states, &known.edges) == (&shown.states, &shown.edges);
            assert!(self.pictures.iter().any(is_it), "{shown:?} on {}", line.statement.lead);
        }
        for paragraph in &line.instance {
            let mut world = self.world.clone();
            if (self.own)(&world, &line.statement.lead, paragraph.to_string().trim_start_matches("Here: ")) {
                continue;
            }
            let said = formulas(paragraph);
            for (index, Said { formula, after, .. }) in
                said.iter().enumerate().filter(|(_, said)| !said.formula.contains(['…', '⋯']))
            {
                self.check_words(&said, index);
                let mut parts = split(formula, &[", "]).0;
                parts.truncate(parts.len() - usize::from(after.starts_with(" is undefined")));
                for part in parts.into_iter().filter(|part| !part.is_empty()) {
                    let first = split(part, &RELATIONS).0[0];
                    let path = moves(first);
                    if let Some(last) = path.last() {
                        self.check_path(frame, first, is_reversal);
                        world.check(&part.replacen(first, &last.2, 1));
                    } else {
                        world.check(part);
                    }
                }
            }
        }
    }

    /// Both pages, on the word that Finita picks and on one that is typed.
    pub(crate) fn check(
        &self,
        view: &str,
        document: &Document,
        settings: &[(&str, &str)],
        letters: &[usize],
    ) {
        let typed = random::word(&self.world.main, letters).concat();
        for (page, typed) in [
            ("definition", ""),
            ("proof", ""),
            ("definition", &*typed),
            ("proof", &*typed),
            ("proof", EPSILON),
        ] {
            let lesson =
                open_unchecked(view, document, &[settings, &[("page", page), ("word", typed)]].concat());
            (0..=lesson.last_step())
                .for_each(|step| self.check_frame(&lesson.frame(step, None), view == "reverse"));
        }
    }
}
