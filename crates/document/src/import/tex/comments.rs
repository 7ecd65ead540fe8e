//! Taking out of LaTeX what it does not typeset.

/// How each stretch that is passed over begins and ends.
const SKIPPED: [(&str, &str); 6] = [
    ("\\begin{verbatim}", "\\end{verbatim}"),
    ("\\begin{Verbatim}", "\\end{Verbatim}"),
    ("\\begin{lstlisting}", "\\end{lstlisting}"),
    ("\\begin{minted}", "\\end{minted}"),
    ("\\begin{comment}", "\\end{comment}"),
    ("\\iffalse", "\\fi"),
];

/// How long the stretch is that begins a text, if one does.
fn skipped(text: &str) -> Option<usize> {
    if let Some(rest) =
        text.strip_prefix("\\verb").filter(|rest| rest.starts_with(|c: char| c.is_ascii_punctuation()))
    {
        let inside = rest[1..].find([rest.chars().next()?, '\n']).unwrap_or(rest.len() - 1);
        return Some((text.len() - rest.len() + inside + 2).min(text.len()));
    }
    let (_, end) = SKIPPED.iter().find(|(begin, _)| text.starts_with(begin))?;
    let is_whole = |(at, _): &(usize, &str)| {
        end.ends_with('}') || !text[at + end.len()..].starts_with(char::is_alphabetic)
    };
    Some(text.match_indices(end).find(is_whole).map_or(text.len(), |(at, _)| at + end.len()))
}

/// The text without comments and verbatim parts, with its lines where they were; and the comments that begin with
/// `finita:`, each with its line.
pub(super) fn strip(text: &str) -> (String, Vec<(usize, String)>) {
    let mut kept = String::new();
    let mut notes = Vec::new();
    let mut line = 1;
    let mut rest = text;
    while let Some(at) = rest.find(['%', '\\']) {
        let (plain, from) = rest.split_at(at);
        kept += plain;
        line += plain.matches('\n').count();
        let comment = from.starts_with('%').then(|| from.find('\n').unwrap_or(from.len()));
        let dropped = comment.or_else(|| skipped(from));
        let escaped = || from.chars().take(2).map(char::len_utf8).sum();
        let (piece, after) = from.split_at(dropped.unwrap_or_else(escaped));
        notes.extend(piece.strip_prefix("% finita:").map(|note| (line, note.trim().to_owned())));
        kept.extend(piece.chars().filter(|&c| dropped.is_none() || c == '\n'));
        line += piece.matches('\n').count();
        rest = after;
    }
    (kept + rest, notes)
}
