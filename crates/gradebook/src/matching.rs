//! Whose a file is, and which question it answers, going by its path.

use finita_notebook::name_parts;

/// Moodle names a student's folder, or begins their files' names, with `Name_123456_assignsubmission_file_`.
const MOODLE: &str = "_assignsubmission_";

/// Someone who has loose files.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Owner {
    /// It tells apart two who have one name.
    key: String,
    pub(crate) name: String,
}

pub(crate) fn is_from_moodle(name: &str) -> bool {
    name.contains(MOODLE)
}

/// A folder directly inside the one that is graded; or what Moodle, or Classroom with `Name - `, puts before a file's name.
pub(crate) fn owner(path: &[String]) -> Option<Owner> {
    if let Some((key, _)) = path.iter().find_map(|part| part.split_once(MOODLE)) {
        let name = key
            .rsplit_once('_')
            .filter(|(_, id)| id.bytes().all(|byte| byte.is_ascii_digit()))
            .map_or(key, |(name, _)| name);
        return Some(Owner { key: key.to_owned(), name: name.to_owned() });
    }
    let name = match path {
        [file] => file.split_once(" - ")?.0.trim(),
        _ => path.first()?,
    };
    Some(Owner { key: name.to_owned(), name: name.to_owned() })
}

/// Whether some parts end with others, wherever punctuation stood, but not from the middle of a number.
fn ends_with(parts: &[String], name: &[String]) -> bool {
    let whole = parts.concat();
    let end = name.concat();
    let Some(before) = whole.strip_suffix(&end) else { return false };
    let mut starts = parts.iter().scan(0, |at, part| Some(std::mem::replace(at, *at + part.len())));
    !end.starts_with(|sign: char| sign.is_ascii_digit()) || starts.any(|start| start == before.len())
}

/// The question whose name a file's name ends with, the longest if there are several. Names are given by their parts.
pub(crate) fn question(file: &str, names: &[Vec<String>]) -> Option<usize> {
    let file = file.rsplit_once(MOODLE).map_or(file, |(_, own)| own);
    let is_extension = |end: &str| end.len() > 1 && end.bytes().all(|byte| byte.is_ascii_alphabetic());
    let mut stems = vec![file];
    // A program may add its extension to a name that has one.
    while let Some((stem, _)) = stems[stems.len() - 1].rsplit_once('.').filter(|(_, end)| is_extension(end)) {
        stems.push(stem);
    }
    let mut stems = stems.split_off(usize::from(stems.len() > 1));
    // A second download of `q1.jff` is `q1 (1).jff`.
    let copied = stems[0]
        .strip_suffix(')')
        .and_then(|rest| rest.rsplit_once('('))
        .filter(|(_, count)| count.bytes().all(|byte| byte.is_ascii_digit()));
    let counted = copied.map(|_| name_parts(stems[0]));
    stems.extend(copied.map(|(stem, _)| stem));

    let stems: Vec<Vec<String>> = stems.into_iter().map(name_parts).collect();
    // Its count is no digit of the number before it: that file is not `q11`.
    let answers = |stem: &Vec<String>, name: &[String]| {
        if counted.as_ref() == Some(stem) { stem.ends_with(name) } else { ends_with(stem, name) }
    };
    let pairs = stems.iter().flat_map(|stem| (0..names.len()).map(move |index| (stem, index)));
    pairs
        .filter(|&(stem, index)| answers(stem, &names[index]))
        .max_by_key(|&(stem, index)| (names[index].concat().len(), stem.ends_with(&names[index])))
        .map(|(_, index)| index)
}
