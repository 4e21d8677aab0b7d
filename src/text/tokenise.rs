//! Splits text into words and punctuation marks. Which dots and apostrophes belong to a word is the lexicon's say.

use std::borrow::Cow;

use unicode_normalization::UnicodeNormalization;

/// The longest word that is looked up, in bytes.
pub(crate) const WORD_LIMIT: usize = 256;

/// A word as the lexicon keys it: lower case, composed, with plain apostrophes and hyphens.
pub(crate) fn fold(word: &str) -> Cow<'_, str> {
    if word.is_ascii() {
        let has_capital = word.bytes().any(|byte| byte.is_ascii_uppercase());
        return if has_capital { word.to_ascii_lowercase().into() } else { word.into() };
    }
    let plain = word.nfkc().filter(|&c| !is_invisible(c)).map(|c| match c {
        '’' | '‘' | 'ʼ' | '´' => '\'',
        '‐' | '‑' => '-',
        c => c,
    });
    plain.flat_map(char::to_lowercase).collect::<String>().into()
}

fn is_invisible(c: char) -> bool {
    matches!(c, '\u{feff}' | '\u{200b}' | '\u{ad}')
}

/// Takes a referential index off a word: `he_i`, `John_1`. The index is returned as a bit.
pub(crate) fn split_index(word: &str) -> (&str, u8) {
    let bit = match word.as_bytes() {
        [_, .., b'_', letter @ b'i'..=b'l'] => letter - b'i',
        [_, .., b'_', digit @ b'1'..=b'4'] => digit - b'1' + 4,
        _ => return (word, 0),
    };
    (&word[..word.len() - 2], 1 << bit)
}

#[inline]
fn is_mark(c: char) -> bool {
    let is_combining = || !c.is_ascii() && unicode_normalization::char::is_combining_mark(c);
    !c.is_alphanumeric() && !matches!(c, '$' | '£' | '€' | '¥' | '%' | '&' | '@') && !is_combining()
}

fn is_apostrophe(c: char) -> bool {
    matches!(c, '\'' | '’')
}

/// The words and punctuation marks of a text. `listed` says whether the lexicon has a folded spelling.
pub(crate) fn words<'t>(text: &'t str, listed: &dyn Fn(&str) -> bool) -> Vec<&'t str> {
    let mut words = Vec::with_capacity(16);
    for chunk in
        text.split(|c: char| c.is_whitespace() || c.is_control() || (is_invisible(c) && c != '\u{ad}'))
    {
        let mut rest = chunk;
        while !rest.is_empty() {
            let (word, after) = rest.split_at(first_word(rest, listed));
            words.push(word);
            rest = after;
        }
    }
    words
}

/// The length of the word or mark at the start of a run of characters without spaces.
fn first_word(run: &str, listed: &dyn Fn(&str) -> bool) -> usize {
    if run.bytes().all(|byte| byte.is_ascii_alphanumeric()) {
        return run.len();
    }
    let is_listed = |end: usize| end <= WORD_LIMIT && listed(&fold(&run[..end]));
    let mut chars = run.char_indices().peekable();
    let Some((_, first)) = chars.next() else { return 0 };
    let mut end = first.len_utf8();
    let mut previous = first;
    if is_mark(first) && !(is_apostrophe(first) && chars.peek().is_some_and(|&(_, next)| !is_mark(next))) {
        let repeats = matches!(first, '.' | '-' | '!' | '?');
        return if repeats { run.len() - run.trim_start_matches(first).len() } else { end };
    }
    while let Some((at, c)) = chars.next() {
        let next = chars.peek().map(|&(_, next)| next).filter(|&next| !is_mark(next));
        let joins = match c {
            _ if !is_mark(c) => true,
            ',' | ':' => previous.is_numeric() && next.is_some_and(char::is_numeric),
            '-' | '‐' | '‑' | '.' | '/' | '_' | '\u{ad}' => next.is_some(),
            _ => is_apostrophe(c) && next.is_some(),
        };
        if !joins {
            let with_mark = at + c.len_utf8();
            let word = &run[..at];
            let abbreviated = word.contains('.')
                && word.split('.').all(|part| part.len() <= 2 && !part.contains(char::is_numeric));
            let initial = word.len() == 1 && first.is_uppercase() && !is_listed(at);
            let keeps = match c {
                '.' => !run[with_mark..].starts_with('.') && (abbreviated || initial || is_listed(with_mark)),
                _ => is_apostrophe(c),
            };
            end = if keeps { with_mark } else { at };
            break;
        }
        (end, previous) = (at + c.len_utf8(), c);
    }
    if is_mark(first) && !is_listed(end) { first.len_utf8() } else { end }
}

#[cfg(test)]
mod tests {
    use pretty_assertions::assert_eq;

    use super::*;

    #[test]
    fn marks_are_split_off_unless_they_belong_to_the_word() {
        let listed = |word: &str| ["mr.", "'til", "i"].contains(&word);
        for (text, expected) in [
            ("Harry laughs.", "Harry|laughs|."),
            ("Mr. Lee didn’t pay $1,000.50, did he?", "Mr.|Lee|didn’t|pay|$1,000.50|,|did|he|?"),
            ("“Wait ’til the boys’ turn...”", "“|Wait|’til|the|boys’|turn|...|”"),
            ("J. Lee left the U.S.—so did I.", "J.|Lee|left|the|U.S.|—|so|did|I|."),
            ("he_i left,she(too)--well-known", "he_i|left|,|she|(|too|)|--|well-known"),
        ] {
            assert_eq!(words(text, &listed).join("|"), expected);
        }
    }
}
