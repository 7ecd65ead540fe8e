//! Cutting a notebook's text into blocks: at each heading and rule, and around each `finita` fence.
//!
//! Markdown lets a fence that is never closed swallow all that follows. Here the next `finita` fence ends it.

use std::ops::Range;

const LANGUAGE: &str = "finita";

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Sort {
    Prose,
    Fence,
    UnclosedFence,
}

/// A line that opens or closes a fence.
#[derive(Clone, Copy)]
pub(crate) struct Fence<'a> {
    sign: char,
    length: usize,
    info: &'a str,
}

/// A line without the indentation that means nothing in Markdown; `None` if it has more.
fn unindented(line: &str) -> Option<&str> {
    let rest = line.trim_start_matches(' ');
    (line.len() - rest.len() < 4).then_some(rest)
}

impl<'a> Fence<'a> {
    pub(crate) fn of(line: &'a str) -> Option<Self> {
        let line = unindented(line)?;
        let sign = line.chars().next().filter(|sign| matches!(sign, '`' | '~'))?;
        let info = line.trim_start_matches(sign);
        let length = line.len() - info.len();
        (length >= 3 && !(sign == '`' && info.contains('`'))).then(|| Self {
            sign,
            length,
            info: info.trim(),
        })
    }

    /// What follows `finita`, if it is one of Finita's.
    pub(crate) fn words(self) -> Option<&'a str> {
        let (language, words) = self.info.split_once(char::is_whitespace).unwrap_or((self.info, ""));
        language.eq_ignore_ascii_case(LANGUAGE).then_some(words)
    }

    fn matches(self, other: Self) -> bool {
        other.sign == self.sign && other.length >= self.length
    }
}

pub(crate) fn is_heading(line: &str) -> bool {
    let Some(line) = unindented(line) else { return false };
    let rest = line.trim_start_matches('#');
    (1..=6).contains(&(line.len() - rest.len())) && rest.chars().next().is_none_or(char::is_whitespace)
}

/// Under a line of text, `---` would make that a heading, so a rule counts only after a blank line.
pub(crate) fn is_rule(line: &str) -> bool {
    let signs: Vec<char> =
        unindented(line).unwrap_or_default().chars().filter(|sign| !sign.is_whitespace()).collect();
    signs.len() >= 3 && matches!(signs[0], '-' | '*' | '_') && signs.iter().all(|sign| *sign == signs[0])
}

/// Whether one text, put after another, would become part of that one's last block.
pub(crate) fn would_merge(before: &str, after: &str) -> bool {
    let first = after.lines().next().unwrap_or_default();
    let stands_alone =
        is_heading(first) || is_rule(first) || Fence::of(first).and_then(Fence::words).is_some();
    let ends_in_prose = || {
        blocks(&before.lines().collect::<Vec<_>>(), crate::Notebook::MOST_BLOCKS)
            .last()
            .is_some_and(|last| last.1 == Sort::Prose)
    };
    !stands_alone && ends_in_prose()
}

/// Where a fence that opens on a line ends, and whether it is closed.
fn end_of(fence: Fence, lines: &[&str], opening: usize) -> (usize, bool) {
    let ends = |line: &&str| {
        Fence::of(line)
            .is_some_and(|other| fence.matches(other) && (other.info.is_empty() || other.words().is_some()))
    };
    match lines[opening + 1..].iter().position(ends).map(|place| opening + 1 + place) {
        Some(end) if Fence::of(lines[end]).is_some_and(|closing| closing.info.is_empty()) => (end + 1, true),
        end => {
            let blank = (opening..end.unwrap_or(lines.len())).find(|&line| lines[line].trim().is_empty());
            (blank.or(end).unwrap_or(lines.len()), false)
        }
    }
}

/// The lines of each block, from 0, without the blank ones around it. It stops after this many blocks.
pub(crate) fn blocks(lines: &[&str], most: usize) -> Vec<(Range<usize>, Sort)> {
    let mut blocks: Vec<(Range<usize>, Sort)> = Vec::new();
    let mut line = 0;
    let mut unclosed = 0;
    while line < lines.len() && blocks.len() <= most && unclosed <= most {
        let fence = Fence::of(lines[line]);
        let (end, is_closed) = fence.map_or((line + 1, true), |fence| end_of(fence, lines, line));
        // Each of those has cost a search to the end.
        unclosed += usize::from(!is_closed);
        let is_break = line > 0 && lines[line - 1].trim().is_empty() && is_rule(lines[line]);
        match blocks.last_mut() {
            _ if fence.is_some_and(|fence| fence.words().is_some()) => {
                blocks.push((line..end, if is_closed { Sort::Fence } else { Sort::UnclosedFence }));
            }
            _ if lines[line].trim().is_empty() => {}
            Some((prose, Sort::Prose)) if !is_heading(lines[line]) && !is_break => prose.end = end,
            _ => blocks.push((line..end, Sort::Prose)),
        }
        line = end;
    }
    blocks.extend((line < lines.len()).then_some((line..lines.len(), Sort::Prose)));
    blocks
}

/// A fence around a body, which nothing in the body or the words can end.
pub(crate) fn fenced(words: &str, body: &str) -> String {
    let sign = if words.contains('`') { '~' } else { '`' };
    let longest =
        body.lines().filter_map(Fence::of).filter(|inner| inner.sign == sign).map(|inner| inner.length).max();
    let fence = sign.to_string().repeat(longest.map_or(3, |length| length + 1));
    let gap = if words.is_empty() { "" } else { " " };
    let end = if body.is_empty() { "" } else { "\n" };
    format!("{fence}{LANGUAGE}{gap}{words}\n{}{end}{fence}", body.trim_end())
}
