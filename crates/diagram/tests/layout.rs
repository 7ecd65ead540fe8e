mod measure;

use finita_diagram::{Hit, Item, Marks, Point, Scene, layout, point, svg};
use finita_document::{Document, Position, examples, fa};
use measure::Drawing;

fn arranged(text: &str) -> (Document, Vec<Point>) {
    let mut document = fa::read(text).unwrap();
    layout::complete(&mut document);
    let points = document.states.iter().map(|state| point(state.position.unwrap())).collect();
    (document, points)
}

#[test]
fn automatic_layout_is_clean_and_begins_on_the_left() {
    let (mut collided, mut crossings) = (0, 0);
    for (index, mut document) in measure::corpus(40).into_iter().enumerate() {
        layout::arrange(&mut document, [layout::Room::Wide, layout::Room::Square][index % 2]);
        let faults = Drawing::of(&Scene::new(&document)).faults();
        assert_eq!((faults.overlaps, faults.through), (0, 0), "{}", document.title);
        let xs = || document.states.iter().map(|state| state.position.unwrap().x);
        assert_eq!(xs().nth(document.start.unwrap()), xs().min(), "{}", document.title);
        collided += faults.collisions.min(1);
        crossings += faults.crossings;
    }
    assert!(collided <= 3 && crossings <= 45, "{collided} with collisions, {crossings} crossings");
}

#[test]
fn the_examples_are_clean_as_they_are_drawn() {
    for name in examples::names() {
        let faults = Drawing::of(&Scene::new(&examples::get(name).unwrap())).faults();
        assert_eq!((faults.overlaps, faults.through, faults.collisions), (0, 0, 0), "{name}");
    }
}

#[test]
fn edges_go_around_states_wherever_those_are_dragged() {
    for seed in 1..=60 {
        let mut document = measure::random(seed);
        for (index, state) in document.states.iter_mut().enumerate() {
            let cell = (index as i32 * 7 + seed as i32) % 16;
            state.position = Some(Position { x: cell % 4 * 95 + cell * seed as i32 % 13, y: cell / 4 * 90 });
        }
        assert_eq!(Drawing::of(&Scene::new(&document)).faults().through, 0, "seed {seed}");
    }
}

#[test]
fn a_chain_is_a_line_and_a_cycle_is_a_ring() {
    let (_, chain) = arranged("start: a\na -> b: 0\nb -> a, b, c: 1\nc -> d: 0\nd -> e: 0");
    assert!(chain.windows(2).all(|pair| pair[0].y == pair[1].y && pair[0].x < pair[1].x));

    let (_, ring) = arranged("start: 0\n0 -> 1: a\n1 -> 2: a\n2 -> 3: a\n3 -> 4: a\n4 -> 5: a\n5 -> 0: a");
    let centre = ring[0].midpoint(ring[3]);
    assert!(ring.iter().all(|p| (p.distance(centre) - ring[0].distance(centre)).abs() < 2.0));
}

#[test]
fn new_states_move_no_old_one() {
    let (document, points) = arranged("a -> b, c, d: 0\nposition: a, 5, 7\nposition: b, 135, 7");
    assert_eq!(points[..2], [Point::new(5.0, 7.0), Point::new(135.0, 7.0)]);
    assert_eq!(Drawing::of(&Scene::new(&document)).faults().overlaps, 0);
}

#[test]
fn opposite_edges_part_and_a_loop_takes_the_free_side() {
    let (document, _) = arranged("a -> b: 0\nb -> a: 0\na -> a: 1\nposition: a, 0, 0\nposition: b, 0, -110");
    let scene = Scene::new(&document);
    assert!(scene.edges[0].arrow.middle().distance(scene.edges[1].arrow.middle()) > 18.0);
    assert!(scene.edges[2].arrow.middle().y > 40.0);
    assert_eq!(scene.hit(scene.edges[1].label.rect.center(), 8.0, 6.0), Some(Hit::Item(Item::Edge(1))));
    assert_eq!(scene.hit(Point::new(24.0, 0.0), 8.0, 6.0), Some(Hit::Rim(0)));
}

#[test]
fn states_on_one_point_and_markup_in_names_make_a_sound_picture() {
    let (document, _) =
        arranged("start: <b>\n<b> -> \"a\\\"b\": &\nposition: <b>, 0, 0\nposition: \"a\\\"b\", 0, 0");
    let picture = svg::picture(&Scene::new(&document), &Marks::default()).to_string();
    assert!(picture.contains(r#"data-from="&lt;b&gt;" data-to="a&quot;b""#));
    assert!(!picture.contains("NaN") && !picture.contains("<b>"));
}
