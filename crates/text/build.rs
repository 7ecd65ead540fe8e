//! Turns the files of `locales/` into one method of `Lang` for each text. A missing text, a spare one, a wrong
//! placeholder or a formula that differs between languages stops the build.

use std::{collections::BTreeSet, env, fs, path::Path};

const LANGUAGES: [&str; 3] = ["en", "es", "pt"];

#[derive(Clone, Copy, PartialEq)]
enum Folder {
    Page,
    /// A text with no placeholder may have mathematics between dollars, where braces are a set's.
    Theory,
}

struct Entry {
    key: String,
    text: String,
    folder: Folder,
}

fn read(language: &str, folder: Folder) -> Vec<Entry> {
    let path = format!("locales/{}{language}.txt", if folder == Folder::Theory { "theory/" } else { "" });
    let file = fs::read_to_string(&path).expect("a file for each language");
    let lines = file.lines().filter(|line| !line.is_empty() && !line.starts_with('#'));
    let entry = |line: &str| {
        let (key, text) = line.split_once(" = ").unwrap_or_else(|| panic!("{path}: no ` = ` in `{line}`"));
        Entry { key: key.to_owned(), text: text.replace("\\n", "\n"), folder }
    };
    lines.map(entry).collect()
}

impl Entry {
    fn formulas(&self) -> BTreeSet<&str> {
        self.text.split('$').skip(1).step_by(2).filter(|_| self.folder == Folder::Theory).collect()
    }

    /// The names of its placeholders, in order of first use.
    fn placeholders(&self) -> Vec<&str> {
        if !self.formulas().is_empty() {
            return Vec::new();
        }
        let mut seen = BTreeSet::new();
        let names = self.text.split('{').skip(1).filter_map(|rest| rest.split(['}', '|']).next());
        names
            .filter(|name| name.starts_with(|c: char| c.is_ascii_lowercase()) && seen.insert(*name))
            .collect()
    }

    /// What chooses between one and many has to be a number, so a call that swaps it with a text does not compile.
    fn type_of(&self, name: &str) -> &'static str {
        if self.text.contains(&format!("{{{name}|")) { "usize" } else { "impl Into<Value>" }
    }

    /// At run time a placeholder is its value's number between two U+0002.
    fn numbered(&self, names: &[&str]) -> String {
        let mut text = self.text.clone();
        for (number, name) in names.iter().enumerate() {
            text = text.replace(&format!("{{{name}}}"), &format!("\u{2}{number}\u{2}"));
            while let Some((before, rest)) = text.split_once(&format!("{{{name}|")) {
                text = format!("{before}\u{2}{number}|{}", rest.replacen('}', "\u{2}", 1));
            }
        }
        text
    }
}

/// Each text is a constant of its own, so that a starter holds only those that it shows.
fn method(english: &Entry, translations: &str) -> String {
    let key = &english.key;
    let names = english.placeholders();
    if names.is_empty() {
        return format!("pub fn {key}(self) -> &'static str {{ self.text({translations:?}) }}\n");
    }
    let parameters: String =
        names.iter().map(|name| format!(", {name}: {}", english.type_of(name))).collect();
    let values: String = names.iter().map(|name| format!("{name}.into(), ")).collect();
    format!("pub fn {key}(self{parameters}) -> Rich {{ self.fill({translations:?}, &[{values}]) }}\n")
}

fn main() {
    println!("cargo::rerun-if-changed=locales");
    let catalogs: [Vec<Entry>; 3] = LANGUAGES.map(|language| {
        read(language, Folder::Page).into_iter().chain(read(language, Folder::Theory)).collect()
    });
    let mut code = String::from("impl Lang {\n");
    for english in &catalogs[0] {
        let (key, names) = (&english.key, english.placeholders());
        let mut translations = Vec::new();
        for (language, catalog) in LANGUAGES.iter().zip(&catalogs) {
            let entry = catalog.iter().find(|entry| entry.key == *key);
            let entry = entry.unwrap_or_else(|| panic!("{language}.txt lacks `{key}`"));
            assert!(
                BTreeSet::from_iter(entry.placeholders()) == BTreeSet::from_iter(names.clone()),
                "{language}.txt: `{key}` must have the placeholders {names:?}"
            );
            assert_eq!(entry.formulas(), english.formulas(), "{language}.txt: the formulas of `{key}`");
            translations.push(entry.numbered(&names));
        }
        code += &method(english, &translations.join("\u{1}"));
    }
    for (language, catalog) in LANGUAGES.iter().zip(&catalogs) {
        assert!(
            catalog.len() == catalogs[0].len(),
            "{language}.txt has keys that en.txt lacks, or repeats one"
        );
    }
    code += "}\n";
    fs::write(Path::new(&env::var("OUT_DIR").expect("cargo sets it")).join("texts.rs"), code)
        .expect("room on disk");
}
