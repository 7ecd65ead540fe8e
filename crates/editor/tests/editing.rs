//! Gestures, keys and commands, with no browser.

use finita_diagram::{Item, Point, Vec2, point};
use finita_document::{Document, Label, Readings, Test, examples, fa};
use finita_editor::{Command, Edit, Editor, Event, Key, Pointer, Request, cell_text};
use finita_text::Lang;
use proptest::{prelude::*, sample::select, test_runner::RngSeed};

struct Hand {
    editor: Editor,
    pointer: Pointer,
}

const TWO: &str = "start: p\np -> q: a\nposition: p, 0, 0\nposition: q, 200, 0";

impl Hand {
    fn on(text: &str) -> Self {
        let document = examples::get(text).unwrap_or_else(|| fa::read(text).unwrap());
        Self { editor: Editor::new(document, Lang::EN), pointer: Pointer::default() }
    }

    fn finger(mut self) -> Self {
        self.pointer.is_coarse = true;
        self
    }

    fn send(&mut self, event: fn(Pointer) -> Event, at: impl Into<Point>) {
        self.pointer.at = self.editor.camera().to_pane(at.into());
        self.editor.handle(event(self.pointer));
    }

    fn drag(&mut self, from: impl Into<Point>, through: &[(f64, f64)]) {
        self.pointer.milliseconds += 1000.0;
        self.send(Event::Press, from);
        through.iter().for_each(|&at| self.send(Event::Move, at));
        self.editor.handle(Event::Release(self.pointer));
    }

    fn click(&mut self, at: impl Into<Point>) {
        self.drag(at, &[]);
    }

    fn double_click(&mut self, at: (f64, f64)) {
        self.click(at);
        self.pointer.milliseconds -= 900.0;
        self.click(at);
    }

    fn keys(&mut self, names: &str) {
        for name in names.split(' ') {
            let bare = name.trim_start_matches(['^', '⇧', '⌥']);
            self.editor.key(Key {
                name: bare,
                control: name.contains('^'),
                shift: name.contains('⇧'),
                alt: name.contains('⌥'),
            });
        }
    }

    fn enter(&mut self, text: &str) -> bool {
        self.editor.type_into_field(text.to_owned());
        self.editor.submit()
    }

    fn text(&self) -> String {
        fa::write_without_layout(self.editor.document()).replace("\n\n", "\n").trim().replace('\n', "; ")
    }

    fn place(&self, state: usize) -> (f64, f64) {
        point(self.editor.document().states[state].position.unwrap()).into()
    }
}

#[test]
fn a_mouse_or_a_finger_draws_states_edges_and_loops() {
    for mut hand in [Hand::on(""), Hand::on("").finger()] {
        hand.double_click((100.0, 100.0));
        hand.double_click((300.0, 104.0));
        assert_eq!(hand.place(1), (300.0, 100.0), "a new state lines up");
        hand.drag((125.0, 100.0), &[(200.0, 100.0), (300.0, 100.0)]);
        assert!(hand.enter("a, b"));
        hand.drag((300.0, 75.0), &[(300.0, 20.0), (302.0, 90.0)]);
        assert!(hand.enter(""));
        hand.drag((325.0, 100.0), &[(500.0, 100.0)]);
        assert!(hand.enter("0..9"));
        assert_eq!(hand.text(), "start: q0; q0 -> q1: a, b; q1 -> q1: ε; q1 -> q2: 0..9");
        hand.keys("^z");
        assert_eq!(hand.editor.document().states.len(), 2, "state, edge and label are one step");
    }
}

#[test]
fn the_keyboard_alone_draws_and_hears() {
    let mut hand = Hand::on("");
    hand.keys("n ⌥n ⌥a ⌥e Tab Enter");
    hand.enter("x");
    hand.keys("Escape Tab");
    assert_eq!(hand.editor.announcement().to_string(), "State q0, Start state");
    hand.keys("⌥l");
    hand.enter("y");
    hand.keys("Tab Tab");
    assert_eq!(hand.editor.announcement().to_string(), "Edge from q1 to q0 on x");
    hand.keys("⌥d Tab Enter");
    assert_eq!(hand.text(), "start: q0; accept: q1; q0 -> q0: y; q1 -> q1: x");
    assert_eq!(hand.editor.key(Key { name: "Tab", ..Key::default() }), None, "Tab leaves the canvas");
    hand.keys("Tab ⌥m Tab Tab g");
    hand.enter("both");
    assert_eq!(hand.editor.document().groups[0].states, [0, 1]);
}

#[test]
fn a_drag_snaps_is_one_undo_and_escape_rolls_it_back() {
    let mut hand = Hand::on(TWO);
    hand.drag((200.0, 0.0), &[(150.0, 50.0), (3.0, 120.0)]);
    assert_eq!(hand.place(1), (0.0, 120.0));
    hand.keys("^z");
    assert_eq!(hand.place(1), (200.0, 0.0));
    hand.send(Event::Press, (200.0, 0.0));
    hand.send(Event::Move, (260.0, 90.0));
    hand.keys("Escape");
    hand.send(Event::Release, (260.0, 90.0));
    assert_eq!(hand.editor.scene().nodes[1].shape.centre, Point::new(200.0, 0.0));
    hand.keys("^⇧z ArrowRight");
    assert_eq!(hand.place(1), (0.0, 120.0));
}

#[test]
fn a_box_selects_and_the_selection_moves_and_goes_together() {
    let mut hand = Hand::on(TWO);
    hand.drag((-90.0, -80.0), &[(260.0, 80.0)]);
    assert_eq!(hand.editor.selection(), [Item::State(0), Item::Edge(0), Item::State(1)]);
    hand.keys("ArrowDown ArrowDown ⇧ArrowLeft");
    assert_eq!([hand.place(0), hand.place(1)], [(-1.0, 20.0), (199.0, 20.0)]);
    hand.keys("Backspace");
    assert_eq!(hand.text(), "");
    hand.keys("^z ^z");
    assert_eq!(hand.place(0), (0.0, 0.0));
}

#[test]
fn edges_bend_loops_turn_and_ends_move() {
    let mut hand = Hand::on(&format!("{TWO}\nq -> q: b\nstates: p, q, r\nposition: r, 200, 200"));
    hand.drag((100.0, 0.0), &[(100.0, -60.0)]);
    assert!((hand.editor.scene().edges[0].arrow.middle().y + 60.0).abs() < 1.0);
    hand.drag(hand.editor.scene().edges[1].arrow.middle(), &[(290.0, 3.0)]);
    assert_eq!(hand.editor.document().edges[1].bend, Some(0));
    hand.click((100.0, -60.0));
    hand.drag(hand.editor.scene().edges[0].arrow.tip(), &[(200.0, 200.0)]);
    assert_eq!(hand.text(), "start: p; q -> q: b; p -> r: a");
}

#[test]
fn a_new_edge_may_start_where_the_last_one_ended() {
    let mut hand = Hand::on("states: p, q\nposition: p, 0, 0\nposition: q, 200, 0");
    hand.drag((24.0, 0.0), &[(200.0, 0.0)]);
    hand.enter("a");
    hand.drag((176.0, 0.0), &[(0.0, 0.0)]);
    hand.enter("b");
    assert_eq!(hand.text(), "p -> q: a; q -> p: b");
}

#[test]
fn a_state_dropped_on_another_is_an_edge_and_one_left_unlabelled_is_none() {
    let mut hand = Hand::on(TWO);
    hand.drag((200.0, 0.0), &[(5.0, 5.0)]);
    hand.click((100.0, 140.0));
    assert_eq!((hand.text().as_str(), hand.place(1)), ("start: p; p -> q: a", (200.0, 0.0)));
    hand.drag((200.0, 0.0), &[(5.0, 5.0)]);
    hand.enter("b");
    assert_eq!(hand.text(), "start: p; p -> q: a; q -> p: b");
}

#[test]
fn fingers_pan_pinch_and_hold() {
    let mut hand = Hand::on(TWO).finger();
    let before = hand.editor.camera();
    let finger = |id, x| Pointer { id, at: Point::new(x, 30.0), is_coarse: true, ..Pointer::default() };
    for event in
        [Event::Press(finger(1, 100.0)), Event::Press(finger(2, 200.0)), Event::Move(finger(2, 300.0))]
    {
        hand.editor.handle(event);
    }
    assert_eq!(hand.editor.camera().zoom, before.zoom * 2.0);
    hand.editor.handle(Event::Release(finger(2, 300.0)));
    let zoomed = hand.editor.camera();
    hand.editor.handle(Event::Release(finger(1, 140.0)));
    assert_eq!(hand.editor.camera(), zoomed.panned(Vec2::new(40.0, 0.0)));

    hand.send(Event::Press, (200.0, 0.0));
    hand.editor.handle(Event::Hold(0));
    hand.send(Event::Release, (200.0, 0.0));
    assert!(hand.editor.menu().is_some() && hand.editor.menu_commands().contains(&Command::Caption));
    assert!(!hand.editor.can(Command::Undo));
}

#[test]
fn a_bad_name_or_label_keeps_its_field_open() {
    let mut hand = Hand::on(TWO);
    hand.double_click((0.0, 0.0));
    assert!(!hand.enter("q"));
    assert!(hand.editor.field().unwrap().0.error.as_ref().unwrap().to_string().contains("already"));
    assert!(hand.enter("n\u{303}"));
    hand.double_click((100.0, 0.0));
    assert!(!hand.enter("a b"));
    hand.keys("Escape");
    assert_eq!(hand.text(), "start: ñ; ñ -> q: a");
}

#[test]
fn typing_names_a_new_or_selected_state_and_labels_an_edge() {
    let mut hand = Hand::on("");
    hand.double_click((100.0, 100.0));
    hand.keys("⇧A c e Enter");
    assert_eq!(hand.text(), "start: Ace");

    let mut hand = Hand::on(TWO);
    for typed in ["Tab s", "Tab -"] {
        hand.keys(typed);
        hand.editor.submit();
    }
    hand.keys("Tab x Escape ⌥a");
    assert_eq!(hand.text(), "start: s; accept: q; s -> q: -");
}

#[test]
fn a_lone_e_asks_whether_epsilon_was_meant() {
    for (typed, meant) in [("e", Some("ε")), ("E", Some("ε")), ("a, e", Some("a, ε")), ("d, e", None)] {
        let mut hand = Hand::on(TWO);
        hand.keys("Tab Tab Enter");
        assert!(hand.enter(typed));
        assert_eq!(hand.editor.doubt().is_some(), meant.is_some());
        let remarks = finita_editor::Status::of(hand.editor.document(), Lang::EN).remarks;
        assert_eq!(remarks.iter().any(|remark| remark.0.to_string().contains("not ε")), meant.is_some());
        hand.editor.run(Command::ReadAsEpsilon);
        assert_eq!(hand.text(), format!("start: p; p -> q: {}", meant.unwrap_or(typed)));
    }
}

#[test]
fn a_selected_states_box_holds_its_loop() {
    let mut hand = Hand::on("start: p\np -> p: a\nposition: p, 0, 0");
    hand.keys("Tab");
    let own_loop = hand.editor.camera().rect_to_pane(hand.editor.scene().rect(Item::Edge(0)));
    assert!(hand.editor.selection_rect().unwrap().contains_rect(own_loop));
}

#[test]
fn a_long_label_can_become_a_choice_or_a_sequence() {
    let mut hand = Hand::on(&TWO.replace(": a", ": ab"));
    hand.click((100.0, 0.0));
    let readings = hand.editor.doubt().unwrap().readings;
    assert_eq!(Vec::from_iter(readings.iter().map(|reading| reading.1.to_string())), ["a, b", "a then b"]);
    hand.editor.run(Command::SplitAsChoice);
    assert_eq!(hand.text(), "start: p; p -> q: a, b");
    hand.keys("^z Tab Tab");
    hand.editor.run(Command::SplitAsSequence);
    assert_eq!(hand.text(), "start: p; p -> q0: a; q0 -> q: b");
}

#[test]
fn a_copy_pastes_into_another_editor_with_fresh_names() {
    let mut hand = Hand::on("start: q0\nq0 -> q1: a\nq1 -> q2: b");
    hand.keys("Tab ⌥m Tab Tab");
    let Some(Request::Copy(text)) = hand.editor.run(Command::Copy) else { panic!("nothing was copied") };
    let mut other = Hand::on("");
    other.editor.paste(fa::read(&text).unwrap()).unwrap();
    other.editor.paste(fa::read(&text).unwrap()).unwrap();
    assert_eq!(other.text(), "start: q0; q0 -> q1: a; q2 -> q3: a");
    assert!(other.place(2).1 > other.place(0).1 + 48.0);
}

#[test]
fn typing_keeps_positions_and_errors_change_nothing() {
    let mut hand = Hand::on(TWO);
    assert_eq!(hand.editor.set_text("start: p\np -> q a", Readings::default()).unwrap_err().len(), 1);
    for text in ["start: p", "start: p\np -> q: b", "start: p\np -> qq: b"] {
        assert_eq!(hand.editor.set_text(text, Readings::default()), Ok(Vec::new()));
    }
    assert_eq!([hand.place(0), hand.place(1)], [(0.0, 0.0), (200.0, 0.0)]);
    hand.keys("^z");
    assert_eq!(hand.text(), "start: p; p -> q: a");

    let mut board = Hand::on("chessboard");
    board.editor.set_text("start: 1\n1 -> 2: x\n2 -> 3: y\n3 -> 4: z", Readings::default()).unwrap();
    assert!(board.editor.document().tiles.is_empty() && board.place(3).1 == board.place(0).1);
}

#[test]
fn a_line_typed_into_a_large_drawing_moves_no_state() {
    let ring: String = (0..50).map(|state| format!("{state} -> {}: a\n", (state + 1) % 50)).collect();
    let mut hand = Hand::on(&ring);
    let places = |hand: &Hand| (0..50).map(|state| hand.place(state)).collect::<Vec<_>>();
    let before = places(&hand);
    hand.editor.set_text(&format!("{ring}7 -> 30: b\n30 -> new: b"), Readings::default()).unwrap();
    assert_eq!((places(&hand), hand.editor.document().states.len()), (before, 51));
}

#[test]
fn the_table_edits_cells_and_the_alphabet() {
    let mut hand = Hand::on(TWO);
    let a = Label::Symbol("a".into());
    hand.editor.edit(Edit::Cell(1, a.clone(), "{p, r}".into())).unwrap();
    assert_eq!(cell_text(hand.editor.document(), 1, &a), "p, r");
    assert!(hand.editor.edit(Edit::Alphabet("b".into())).is_err());
    hand.editor.edit(Edit::Cell(0, a.clone(), "∅".into())).unwrap();
    hand.editor.edit(Edit::Cell(1, a, String::new())).unwrap();
    assert_eq!(hand.text(), "alphabet: a; states: p, q, r; start: p");
}

#[test]
fn tidy_glides_to_its_result_and_undoes() {
    let mut hand =
        Hand::on("start: p\np -> q: a\nposition: p, 0, 0\nposition: q, -300, 300\nbend: p -> q, 50");
    hand.editor.run(Command::Tidy);
    hand.editor.animate(0.5);
    let halfway = hand.editor.scene().nodes[1].shape.centre;
    assert!(halfway.distance(Point::new(-300.0, 300.0).midpoint(hand.place(1).into())) < 1.0);
    assert!(hand.place(1).0 > hand.place(0).0 && hand.place(1).1 == hand.place(0).1);
    hand.keys("^z");
    assert_eq!((hand.place(1), hand.editor.document().edges[0].bend), ((-300.0, 300.0), Some(50)));
}

#[test]
fn each_command_has_its_own_record_and_keys() {
    for (index, command) in Command::all().enumerate() {
        assert_eq!(command as usize, index);
        assert!(command.key().is_none_or(|key| Command::for_key(key) == Some(command)));
    }
}

#[derive(Clone, Debug)]
enum Act {
    Pointer(fn(Pointer) -> Event, (f64, f64), bool, i32),
    Drag((f64, f64), (f64, f64)),
    DoubleClick((f64, f64)),
    Event(Event),
    Run(Command),
    Keys(&'static str),
    Enter(&'static str),
    Text(&'static str),
    Paste,
    Edit(Edit),
}

fn act() -> impl Strategy<Value = Act> {
    let at =
        || (select(&[0.0, 24.0, 100.0, 176.0, 200.0, 330.0][..]), select(&[0.0, -24.0, -55.0, 140.0][..]));
    let texts = || select(&["", "a", "ab", "q", "a b", "x, ε", "\"", "q1"][..]);
    let phases: [fn(Pointer) -> Event; 3] = [Event::Press, Event::Move, Event::Release];
    let edits = (0..4usize, texts()).prop_flat_map(|(index, text)| {
        select(vec![
            Edit::AddState,
            Edit::RemoveState(index),
            Edit::Rename(index, text.into()),
            Edit::Cell(index, Label::Symbol("a".into()), text.into()),
            Edit::Alphabet(format!("a, {text}")),
            Edit::Test(index, Test { word: text.into(), accept: true }),
        ])
    });
    prop_oneof![
        3 => (select(phases.to_vec()), at(), any::<bool>(), 0..2).prop_map(|(phase, at, coarse, id)| Act::Pointer(phase, at, coarse, id)),
        4 => (at(), at()).prop_map(|(from, to)| Act::Drag(from, to)),
        1 => at().prop_map(Act::DoubleClick),
        1 => select(vec![Event::Hold(0), Event::Cancel, Event::Menu(Point::new(275.0, 250.0))]).prop_map(Act::Event),
        6 => select(Command::all().collect::<Vec<_>>()).prop_map(Act::Run),
        4 => select(&["Tab", "Tab Tab", "⇧Tab", "Enter", "Escape", "ArrowUp"][..]).prop_map(Act::Keys),
        3 => texts().prop_map(Act::Enter),
        1 => select(&["", "p -> r: a", "p ->"][..]).prop_map(Act::Text),
        1 => Just(Act::Paste),
        1 => edits.prop_map(Act::Edit),
    ]
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 400, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn any_edits_can_be_saved_and_undo_to_the_start(acts in prop::collection::vec(act(), 0..40)) {
        let mut hand = Hand::on(TWO);
        let start = Document::clone(hand.editor.document());
        for act in acts {
            match act {
                Act::Pointer(phase, at, is_coarse, id) => {
                    hand.pointer = Pointer { id, is_coarse, ..hand.pointer };
                    hand.send(phase, at);
                }
                Act::Drag(from, to) => hand.drag(from, &[to]),
                Act::DoubleClick(at) => hand.double_click(at),
                Act::Event(event) => hand.editor.handle(event),
                Act::Run(command) => drop(hand.editor.run(command)),
                Act::Keys(keys) => hand.keys(keys),
                Act::Enter(text) => drop(hand.enter(text)),
                Act::Text(text) => drop(hand.editor.set_text(text, Readings::default())),
                Act::Paste => hand.editor.paste(fa::read(TWO).unwrap()).unwrap(),
                Act::Edit(edit) => drop(hand.editor.edit(edit)),
            }
            // All that the page asks for on every render.
            let editor = &hand.editor;
            let _ = (editor.marks(), editor.highlights(), editor.tools(), editor.field(), editor.toolbar(), editor.menu_commands(), editor.selection_rect());
            prop_assert_eq!(&fa::read(&fa::write(editor.document())).unwrap(), &**editor.document());
        }
        hand.editor.settle();
        let (end, mut steps) = (hand.editor.document().clone(), 0);
        while hand.editor.can(Command::Undo) {
            hand.editor.run(Command::Undo);
            steps += 1;
        }
        prop_assert_eq!(&**hand.editor.document(), &start);
        (0..steps).for_each(|_| drop(hand.editor.run(Command::Redo)));
        prop_assert_eq!(hand.editor.document(), &end);
    }
}

#[test]
fn a_drag_in_a_crowded_drawing_moves_only_its_own_edges_until_the_drop() {
    let line = |i| format!("{i} -> {}: a\nposition: {i}, {}, 0\n", i + 1, i * 200);
    let mut hand =
        Hand::on(&format!("start: 0\nposition: 80, 16000, 0\n{}", (0..80).map(line).collect::<String>()));
    hand.editor.handle(Event::Zoom(Point::ZERO, 1.0 / hand.editor.camera().zoom));
    let before = hand.editor.scene().clone();
    hand.send(Event::Press, (0.0, 0.0));
    [(50.0, 200.0), (500.0, 0.0)].into_iter().for_each(|at| hand.send(Event::Move, at));
    assert_ne!(hand.editor.scene().edges[0], before.edges[0]);
    assert_eq!(hand.editor.scene().edges[1..], before.edges[1..]);
    hand.send(Event::Release, (500.0, 0.0));
    assert_eq!(**hand.editor.scene(), finita_diagram::Scene::new(hand.editor.document()));
    assert_ne!(hand.editor.scene().edges[2], before.edges[2]);
}

#[test]
fn a_duplicated_group_has_a_name_of_its_own() {
    let mut hand = Hand::on("start: p\ngroup: G, p");
    hand.keys("Tab Tab ^d");
    let names: Vec<&str> = hand.editor.document().groups.iter().map(|group| group.name.as_str()).collect();
    assert_eq!(names, ["G", "G (2)"]);
}

#[test]
fn a_doubtful_label_is_asked_about_and_read_loosely_on_request() {
    let gnfa = format!("kind: gnfa\n{TWO}\nq -> q: b");
    let nfa = format!("{TWO}\nq -> q: a, b");
    for (text, typed, meant) in
        [(&nfa, "&", "ε"), (&nfa, "[^a]", "b"), (&nfa, "a|c", "a, c"), (&gnfa, "(a U b)*", "(a ∪ b)*")]
    {
        let mut hand = Hand::on(text);
        hand.keys("Tab Tab Enter");
        assert!(hand.enter(typed));
        assert!(hand.editor.doubt().unwrap().question.to_string().contains(meant), "{typed}");
        assert!(
            finita_editor::Status::of(hand.editor.document(), Lang::EN)
                .remarks
                .iter()
                .any(|remark| remark.1.to_string().contains(meant))
        );
        hand.editor.run(Command::ReadLoosely);
        assert!(
            hand.text().contains(&format!("p -> q: {meant};")) && hand.editor.doubt().is_none(),
            "{}",
            hand.text()
        );
    }
}

#[test]
fn an_exercise_gives_the_alphabet_so_a_doubtful_label_is_read_loosely_at_once() {
    let mut hand = Hand::on(&format!("{TWO}\nalphabet: a, b\ntask: T\nkey-alphabet: a, b\nkey: * 0 0"));
    for (typed, meant) in [("&", "ε"), ("Σ", "a, b"), (r"$\varepsilon, b$", "ε, b")] {
        hand.keys("Escape Escape Tab Tab Enter");
        assert!(hand.enter(typed));
        assert_eq!(hand.text(), format!("alphabet: a, b; start: p; p -> q: {meant}"));
    }
}

#[test]
fn the_field_of_a_short_edge_covers_neither_of_its_states() {
    let mut hand = Hand::on("start: p\nstates: p, q\nposition: p, 0, 0\nposition: q, 110, 0");
    hand.drag((26.0, 0.0), &[(60.0, 0.0), (110.0, 0.0)]);
    let field = finita_diagram::Rect::from_center_size(hand.editor.field().unwrap().1, (220.0, 50.0));
    for state in 0..2 {
        let shown = hand.editor.camera().rect_to_pane(hand.editor.scene().rect(Item::State(state)));
        assert!(!shown.overlaps(field), "{shown:?} is under {field:?}");
    }
}
