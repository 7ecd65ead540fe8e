//! What was stored with a release opens whole. The files in `frozen/` never change; a new version adds its own.

use finita_document::{fa, json, read};

const FILE: &str = include_str!("frozen/1.fa");

#[test]
fn files_of_version_1_lose_no_line() {
    for file in [FILE, include_str!("frozen/1-gnfa.fa")] {
        let after_version = |text: &str| text.lines().skip(1).map(String::from).collect::<Vec<_>>();
        assert_eq!(after_version(&fa::write(&read(file).unwrap())), after_version(file));
    }
}

#[test]
fn a_link_of_version_1_holds_the_same_document() {
    assert_eq!(read(include_str!("frozen/1.link")).unwrap(), read(FILE).unwrap());
}

#[test]
fn json_holds_the_same_automaton() {
    let tuple = |text| json::write(&read(text).unwrap()).unwrap();
    assert_eq!(tuple(include_str!("frozen/1.json")), tuple(FILE));
}
