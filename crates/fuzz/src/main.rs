//! Feeds the reader that `FINITA_READER` names. Whatever it takes must survive being saved and opened again.
#![no_main]

use finita_core::{Budget, Manner, Plus, Regex, Spelling};
use finita_document::{Document, Link, Readings, export, fa, label, open_all, read_expression};
use finita_marking::{Answer, Demand, Paper};
use finita_notebook::{Edition, Notebook};
use finita_text::Lang;
use std::sync::LazyLock;

static READER: LazyLock<String> = LazyLock::new(|| std::env::var("FINITA_READER").unwrap_or_default());

fn survives(document: &Document) {
    let text = fa::write(document);
    assert_eq!(fa::read(&text).as_ref().map(fa::write).as_ref(), Ok(&text));
    if document.to_nfa().is_ok() && document.symbols().len() < 300 {
        let _ = (
            export::jflap(document),
            export::dot(document, 'ε'),
            export::mermaid(document, 'ε'),
            export::transition_table(document),
        );
    }
}

fn import(bytes: &[u8]) {
    let mut readings = Readings::default();
    readings.is_literal = bytes.len().is_multiple_of(2);
    readings.long_is_symbol = [None, Some(true), Some(false)][bytes.len() % 3];
    if let Ok(contents) = open_all(bytes, readings.loosely(bytes.len().is_multiple_of(5))) {
        contents.found().iter().for_each(|import| survives(&import.document));
    }
}

/// A question of each kind that reads its answer in a way of its own.
const WORKSHEET: &str = "```finita ask=subsets example=three-state-epsilon\n```
```finita ask=closure example=three-state-epsilon\n```
```finita ask=minimize example=contains-11\n```
```finita ask=minimize method=partition example=contains-11\n```
```finita ask=run word=0 example=even-zeros\n```
```finita ask=product example=even-zeros second=example:contains-11\n```
```finita ask=words expr=a*b\n```
```finita ask=expression expr=a*b\n```
```finita ask=dfa expr=a*b\n```";

/// Judges a loose file, or each answer of a handed-in one, as the answer to every question.
fn judge(text: &str) {
    thread_local!(static NOTEBOOK: Notebook = Notebook::read(WORKSHEET, Lang::EN));
    let handed_in: Vec<Answer> =
        Paper::read(text, Lang::EN).unwrap_or_default().answers.into_values().collect();
    for (_, asked) in NOTEBOOK.with(Notebook::clone).questions() {
        let question = &asked.question;
        let loose = asked.question.answer_in(text).ok();
        for answer in handed_in.iter().chain(loose.iter().map(|(answer, _)| answer)) {
            assert!(
                question.judge(answer, Demand::Everything, Budget::states(2000)).earned <= question.points
            );
        }
    }
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let text = String::from_utf8_lossy(bytes);
    match READER.as_str() {
        "fa" => match fa::parse(&text) {
            (document, errors) if errors.is_empty() => survives(&document),
            _ => {}
        },
        "labels" => {
            if let Ok(labels) = label::read(&text) {
                assert_eq!(label::read(&label::write(&labels)), Ok(labels));
            }
        }
        "expressions" => {
            if let Ok(loose) = Regex::read(&text, &Spelling::new(Plus::Guess, Manner::Loose)).regex() {
                assert_eq!(Regex::parse(&format!("{loose:#}"), Plus::Guess).as_ref(), Ok(&loose));
                let _ = (loose.size() < 40).then(|| loose.simplification());
            }
            if let Ok(printed) = read_expression(&text, Plus::Guess).map(|regex| regex.to_string()) {
                assert_eq!(
                    read_expression(&printed, Plus::Guess).map(|regex| regex.to_string()),
                    Ok(printed)
                );
            }
        }
        "links" => {
            if let Ok(Some(document)) = Link::parse(&text).document() {
                survives(&document);
            }
        }
        "notebooks" => {
            let notebook = Notebook::read(&text, Lang::EN);
            let titles = |notebook: &Notebook| {
                notebook
                    .blocks()
                    .iter()
                    .filter_map(|block| Some(block.live()?.title(Lang::EN)))
                    .collect::<Vec<_>>()
            };
            assert_eq!(titles(&Notebook::read(&notebook.spliced(0..0, "# A"), Lang::EN)), titles(&notebook));
            let _ = [Edition::Students, Edition::WorkedKey].map(|edition| notebook.edition(edition));
        }
        "answers" => judge(&text),
        // Other programs' formats are told apart by content, so their seeds choose the reader.
        _ => import(bytes),
    }
});
