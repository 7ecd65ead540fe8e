use std::cmp::Ordering;

/// Orders names as people do: runs of digits compare as numbers. Only equal names compare equal.
///
/// ```
/// assert!(finita_core::natural_order("q2", "q10").is_lt());
/// ```
pub fn natural_order(a: &str, b: &str) -> Ordering {
    plain_order(a.as_bytes(), b.as_bytes()).unwrap_or_else(|| tokens(a).cmp(tokens(b)).then_with(|| a.cmp(b)))
}

/// The order of names that differ only in a number at their end, as `q9` and `q10` do.
fn plain_order(a: &[u8], b: &[u8]) -> Option<Ordering> {
    let stem = a.iter().zip(b).take_while(|(a, b)| a == b && !a.is_ascii_digit()).count();
    let (a, b) = (&a[stem..], &b[stem..]);
    let is_plain = |number: &[u8]| number.first() != Some(&b'0') && number.iter().all(u8::is_ascii_digit);
    (is_plain(a) && is_plain(b)).then(|| a.len().cmp(&b.len()).then_with(|| a.iter().cmp(b)))
}

/// A name with as many primes as it takes to differ from those that are taken.
pub(crate) fn primed(name: &str, is_taken: impl Fn(&str) -> bool) -> String {
    let mut name = name.to_owned();
    while is_taken(&name) {
        name.push('′');
    }
    name
}

/// Each character, or each run of digits. A number sorts where `0` does, then by length and digits.
fn tokens(mut rest: &str) -> impl Iterator<Item = (char, usize, &str)> {
    std::iter::from_fn(move || {
        let first = rest.chars().next()?;
        let digits = rest.bytes().take_while(u8::is_ascii_digit).count();
        let number = rest[..digits].trim_start_matches('0');
        rest = &rest[digits.max(first.len_utf8())..];
        Some((if digits > 0 { '0' } else { first }, number.len(), number))
    })
}
