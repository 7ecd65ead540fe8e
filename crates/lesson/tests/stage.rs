//! What a stage makes of a lesson in a room, with no browser.

mod common;

use common::open_link;
use finita_diagram::text::LABEL_SIZE;
use finita_diagram::{Rect, Size, Tone};
use finita_document::{Document, Link};
use finita_lesson::stage::{Brief, Diagram, Grid, Guise, Medium, Occasion, Part, Staging, Wishes};
use finita_lesson::{Attempt, GALLERY, Lesson, Role, Stage, ask};
use finita_text::Lang;

fn on_screen(window: (f64, f64), room: (f64, f64)) -> Brief {
    Brief { medium: Medium::of_window(window.into()), room: room.into(), wishes: Wishes::default() }
}

fn laptop() -> Brief {
    on_screen((1366.0, 768.0), (1334.0, 636.0))
}

fn phone() -> Brief {
    on_screen((390.0, 844.0), (378.0, 620.0))
}

fn projector() -> Brief {
    Brief {
        medium: Medium::presented(Size::new(1024.0, 768.0)),
        ..on_screen((1024.0, 768.0), (1008.0, 720.0))
    }
}

struct Show {
    lesson: Box<dyn Lesson>,
    stage: Stage,
    brief: Brief,
}

impl Show {
    fn of(link: &str, brief: Brief) -> Self {
        let link = Link::parse(link);
        let wishes = Wishes { enlarged: brief.wishes.enlarged, ..Wishes::of(&link) };
        let lesson = open_link(&link, &Document::default(), Lang::EN);
        Self { lesson, stage: Stage::new(Lang::EN), brief: Brief { wishes, ..brief } }
    }

    fn at(&mut self, step: usize) -> Staging {
        while self.lesson.has_more() && self.lesson.last_step() < step {
            self.lesson.advance();
        }
        let frame = self.lesson.frame(step.min(self.lesson.last_step()), None);
        self.stage.set(&*self.lesson, &frame, Occasion::Step, &self.brief)
    }
}

fn parts(staging: &Staging, role: Role) -> impl Iterator<Item = &Part> {
    staging
        .panes
        .iter()
        .filter(move |pane| pane.role == role)
        .flat_map(|pane| &pane.parts)
        .map(|(_, part)| part)
}

fn diagram(staging: &Staging, role: Role) -> &Diagram {
    parts(staging, role)
        .find_map(|part| if let Part::Diagram(it) = part { Some(it) } else { None })
        .expect("a diagram")
}

fn grid(staging: &Staging, role: Role) -> &Grid {
    parts(staging, role)
        .find_map(|part| if let Part::Grid(it) = part { Some(it) } else { None })
        .expect("a table")
}

/// The cells that have a tone.
fn lit(grid: &Grid, tone: Tone) -> Vec<String> {
    let cells = (0..grid.table.rows).flat_map(|row| (grid.table.row)(row).cells);
    cells.filter(|cell| cell.tone == tone).map(|cell| cell.text.to_string()).collect()
}

fn share(staging: &Staging) -> Option<String> {
    staging
        .parts()
        .find_map(|(_, part)| if let Part::Share(text) = part { Some(text.to_string()) } else { None })
}

#[track_caller]
fn check_legible(staging: &Staging, brief: &Brief, what: &str) {
    let areas: Vec<Rect> = staging.panes.iter().map(|pane| pane.area).chain([staging.telling.area]).collect();
    for (index, area) in areas.iter().enumerate() {
        assert!(brief.room.to_rect().contains_rect(*area), "{what}: {area:?} leaves the room");
        assert!(
            areas[..index].iter().all(|other| other.intersect(*area).area() == 0.0),
            "{what}: panes overlap"
        );
    }
    assert!(!staging.telling.overflows, "{what}: the explanation has no room");
    for (area, part) in staging.parts() {
        match part {
            Part::Diagram(diagram) => {
                assert!(
                    diagram.camera.zoom * LABEL_SIZE >= brief.medium.floor - 1e-6,
                    "{what}: labels are too small"
                );
                let shown = diagram
                    .scene
                    .nodes
                    .iter()
                    .zip(&diagram.marks.states)
                    .filter(|(_, mark)| mark.tone != Tone::Hidden);
                for (node, _) in shown {
                    assert!(
                        area.size().to_rect().contains_rect(diagram.camera.rect_to_pane(node.shape.rect())),
                        "{what}: {} is cut off",
                        node.name
                    );
                }
            }
            Part::Grid(grid) => assert!(grid.size >= brief.medium.least_text, "{what}: a table is too small"),
            _ => {}
        }
    }
}

#[test]
fn every_step_of_the_gallery_keeps_the_floors_and_its_arrangement() {
    for exhibit in GALLERY {
        let link = format!("example={}&view={}&{}", exhibit.example, exhibit.view().name(), exhibit.settings);
        for brief in [laptop(), projector(), phone(), on_screen((844.0, 390.0), (832.0, 256.0))] {
            let mut show = Show::of(&link, brief);
            let places = |staging: &Staging| {
                let mut areas: Vec<String> =
                    staging.panes.iter().map(|pane| format!("{:?}", pane.area)).collect();
                areas.sort();
                areas
            };
            let first = places(&show.at(0));
            for step in 0..=show.lesson.last_step() {
                let (staging, what) = (show.at(step), format!("{link}, step {step}, in {:?}", brief.room));
                check_legible(&staging, &brief, &what);
                assert!(
                    staging.telling.words.outcome.is_some() || places(&staging) == first,
                    "{what}: the panes jump"
                );
            }
        }
    }
}

#[test]
fn the_inputs_table_lights_the_members_rows_and_the_cells_that_are_united() {
    let staging = Show::of("example=chessboard&view=subsets&by=cell&input=table", projector()).at(4);
    let table = grid(&staging, Role::Input);
    assert_eq!(staging.telling.words.formulas[0].to_string().split(" = ").next(), Some("δ′({2,4}, b)"));
    assert_eq!((table.table.name.as_str(), table.table.rows), ("Transition table", 9));
    assert_eq!(lit(table, Tone::Current), ["2", "4"]);
    assert_eq!(lit(table, Tone::Found), ["{1,3,5}", "{1,5,7}"]);
}

#[test]
fn of_an_edge_with_two_labels_only_the_cell_that_is_read_lights_up() {
    let link = "text=start: p%0Ap -> q: a, b%0Ap -> p: b%0Aq -> q: c&view=run&word=ac&input=table";
    assert_eq!(lit(grid(&Show::of(link, laptop()).at(1), Role::Input), Tone::Found), ["{q}"]);
}

#[test]
fn a_question_lights_the_members_rows_and_gives_no_cell_away() {
    let mut show = Show::of("example=chessboard&view=subsets&by=cell&input=table", laptop());
    let question = &show.lesson.questions(4)[0];
    let frame = ask(&*show.lesson, 4, Attempt { question, typed: "", mistake: None });
    let staging = show.stage.set(&*show.lesson, &frame, Occasion::Question, &show.brief);
    assert_eq!(lit(grid(&staging, Role::Input), Tone::Current), ["2", "4"]);
    assert!(lit(grid(&staging, Role::Input), Tone::Found).is_empty());
}

#[test]
fn a_result_can_be_a_table_that_grows() {
    let mut show = Show::of("example=chessboard&view=subsets&result=table", laptop());
    let staging = show.at(1);
    let table = &grid(&staging, Role::Result).table;
    let rows: Vec<Vec<String>> = (0..table.rows)
        .map(|row| (table.row)(row).cells.iter().map(|cell| cell.text.to_string()).collect())
        .collect();
    assert_eq!(rows, [["{1}", "{2,4}", "{5}"], ["{2,4}", "", ""], ["{5}", "", ""]]);
    assert_eq!(staging.panes[2].head.guise, Some(Guise::Table));
}

fn chain(states: usize) -> String {
    let edges: String = (1..states).map(|state| format!("%0A{} -> {state}: a", state - 1)).collect();
    format!("text=start: 0%0A0 -> 0: a, b{edges}")
}

#[test]
fn a_wide_automaton_gets_a_band_and_folds_where_that_is_not_enough() {
    let link = format!("{}&view=run&word=aaa", chain(12));
    let rows = |staging: &Staging| {
        let heights = diagram(staging, Role::Input).scene.nodes.iter().map(|node| node.shape.centre.y as i64);
        heights.collect::<std::collections::BTreeSet<_>>().len()
    };
    let wide = Show::of(&link, laptop()).at(1);
    assert_eq!((wide.panes[0].area.width(), rows(&wide)), (laptop().room.width, 1));
    let narrow = Show::of(&link, phone()).at(1);
    assert!(rows(&narrow) > 1 && share(&narrow).is_none());
    check_legible(&narrow, &phone(), "a chain");
}

#[test]
fn a_dfa_of_any_size_shows_the_current_state_and_its_neighbours() {
    for (n, step) in [(6, 40), (9, 400), (12, 2500)] {
        for brief in [laptop(), projector()] {
            let staging = Show::of(&format!("example=nth-from-end&n={n}&view=subsets"), brief).at(step);
            check_legible(&staging, &brief, &format!("n = {n}"));
            let (dfa, table) = (diagram(&staging, Role::Result), &grid(&staging, Role::Working).table);
            let with = |tones: [Tone; 2]| {
                let states = dfa.marks.states.iter().zip(dfa.numbers.as_ref().unwrap());
                states.filter(|(mark, _)| tones.contains(&mark.tone)).map(|(_, &row)| row).collect::<Vec<_>>()
            };
            assert_eq!(with([Tone::Current, Tone::Both]), [table.current.unwrap()]);
            assert_eq!((with([Tone::Found, Tone::Both]).len(), dfa.scene.collisions()), (2, 0));
            assert!(
                share(&staging).unwrap().ends_with(&format!(" of {} states", Lang::EN.number(table.rows)))
            );
        }
    }
}

#[test]
fn an_input_too_large_to_draw_shows_where_the_run_is() {
    let edges: String = (0..600).map(|state| format!("%0A{state} -> {}: a", (state + 1) % 600)).collect();
    let staging = Show::of(&format!("text=start: 0{edges}&view=run&word=aaa"), laptop()).at(3);
    let names: Vec<&str> =
        diagram(&staging, Role::Input).scene.nodes.iter().map(|node| node.name.as_str()).collect();
    assert_eq!((names, share(&staging).as_deref()), (vec!["1", "2", "3"], Some("3 of 600 states")));
}

#[test]
fn an_enlarged_pane_shows_the_whole_picture_or_else_the_whole_table() {
    let brief = Brief { wishes: Wishes { enlarged: Some(2), ..Wishes::default() }, ..laptop() };
    let staging = Show::of("example=nth-from-end&n=6&view=subsets", brief).at(64);
    assert_eq!((staging.panes.len(), diagram(&staging, Role::Result).scene.nodes.len()), (1, 64));
    let staging = Show::of("example=nth-from-end&n=10&view=subsets", brief).at(1024);
    assert_eq!(grid(&staging, Role::Result).table.rows, 1024);
}

#[test]
fn where_panes_take_turns_the_one_that_the_step_is_about_is_in_front() {
    let mut show = Show::of("example=chessboard&view=minimize", phone());
    let roles = |staging: Staging| staging.panes.iter().map(|pane| pane.role).collect::<Vec<_>>();
    assert_eq!(roles(show.at(2)), [Role::Input, Role::Working]);
    assert!(roles(show.at(99)).contains(&Role::Result));
}

#[test]
fn a_room_too_small_for_anything_still_gets_a_pane() {
    for room in [(0.0, 0.0), (40.0, 900.0), (900.0, 30.0), (200.0, 200.0)] {
        for view in finita_lesson::View::all() {
            let link = format!("example=three-state-epsilon&view={}&word=ab", view.name());
            assert!(!Show::of(&link, on_screen((390.0, 844.0), room)).at(2).panes.is_empty());
        }
    }
}

#[test]
fn the_editor_keeps_its_place_whatever_an_edit_makes_of_the_lesson() {
    for room in [laptop(), phone()] {
        let editor = |text: &str, enlarged| {
            let mut show = Show::of(&format!("text={text}&view=minimize"), room);
            show.brief.wishes = Wishes { is_editing: true, enlarged, ..Wishes::default() };
            let staging = show.at(1);
            let (area, _) =
                staging.parts().find(|(_, part)| matches!(part, Part::Editor)).expect("the editor");
            (area.origin(), area.width())
        };
        let (dfa, nfa) =
            ("start: p%0Ap -> q: a%0Aq -> p: a", "start: p%0Aaccept: r%0Ap -> p, q: a, b%0Aq -> r: a");
        assert_eq!(editor(dfa, None), editor(nfa, None));
        assert!(editor(nfa, Some(0)).1 > 0.9 * room.room.width);
    }
}

#[test]
fn the_whole_subset_table_is_in_view_on_a_phone_with_its_browsers_bars() {
    let short = on_screen((390.0, 664.0), (378.0, 488.0));
    for example in ["chessboard", "three-state-epsilon"] {
        let mut show = Show::of(&format!("example={example}&view=subsets"), short);
        let staging = show.at(5);
        let working = staging.panes.iter().find(|pane| pane.role == Role::Working).expect("the table");
        assert!(!grid(&staging, Role::Working).scrolls_in(working.parts[0].0.size()), "{example}");
    }
}
