//! Lists and matrices copied from code, a console or a book.

use std::borrow::Cow;

use super::number;
use super::sheet::{is_padding, is_title, lines};

/// A longer text is a file of data, and rewriting it would hold up the page.
const LONGEST_PASTE: usize = 200_000;

/// Drops a comment that follows values, but not a `#` among words.
fn without_comment(line: &str) -> &str {
    let before =
        [" //", " # "].iter().filter_map(|mark| Some(line.split_once(mark)?.0)).min_by_key(|before| before.len());
    let is_values = |before: &&str| {
        before.contains(|part: char| part.is_ascii_digit())
            && (!before.contains(char::is_alphabetic) || before.trim_end().ends_with([';', ']', '}', ')']))
    };
    before.filter(is_values).unwrap_or(line)
}

/// Drops what R and Markdown print around the values: `[1]`, `[2,]`, `[,1] [,2]` and `|---|`.
fn without_margin(line: &str) -> &str {
    let start = line.trim_start();
    let is_rule = start.starts_with('|') && start.chars().all(|part| "|-: \r".contains(part));
    let after_index = start.strip_prefix('[').and_then(|rest| rest.split_once("] ")).filter(|(index, values)| {
        index.trim_end_matches(',').parse::<u32>().is_ok() && !values.contains(['[', ']']) && !values.trim().is_empty()
    });
    if is_rule || start.starts_with("[,") { "" } else { after_index.map_or(line, |(_, values)| values) }
}

/// `np.int64(3)`, which is how NumPy prints the entries of a list, as `3`.
fn without_scalar_types(line: &str) -> String {
    let mut pieces = line.split("np.");
    let first = pieces.next().unwrap_or("").to_string();
    pieces.fold(first, |text, piece| match piece.split_once('(') {
        Some((kind, rest)) if kind.ends_with(['8', '2', '4']) => text + &rest.replacen(')', "", 1),
        _ => text + "np." + piece,
    })
}

/// The text without what only dresses its values. Every line keeps its number.
pub fn undressed(text: &str) -> Cow<'_, str> {
    if text.len() > LONGEST_PASTE {
        return text.into();
    }
    let plain_bracket = |part| match part {
        '⟨' | '〈' | '⎡' | '⎢' | '⎣' | '⎛' | '⎜' | '⎝' => '[',
        '⟩' | '〉' | '⎤' | '⎥' | '⎦' | '⎞' | '⎟' | '⎠' => ']',
        _ => part,
    };
    let mut plain = String::new();
    for line in text.split_inclusive(['\n', '\r']) {
        let content = line.trim_end_matches(['\n', '\r']);
        plain.extend(without_scalar_types(without_margin(without_comment(content))).chars().map(plain_bracket));
        plain += &line[content.len()..];
    }
    plain.into()
}

/// A literal without the letter that gives its type, as in `3L` or `1.5f`.
pub fn without_suffix(literal: &str) -> &str {
    let bare = literal.strip_suffix(['L', 'l', 'f', 'F', 'n', 'u']).filter(|_| !literal.contains('x'));
    bare.filter(|bare| bare.ends_with(|last: char| last.is_ascii_digit())).unwrap_or(literal)
}

/// The inside of an array copied from code, such as `int[] a = {2, 3};` or `np.array([2, 3], dtype=int)`.
pub fn inside(text: &str) -> Option<&str> {
    let text = text.trim_end_matches(|part| is_padding(part) || part == ';');
    if !text.ends_with([']', '}', ')']) {
        return None;
    }
    let opens_values = |(at, _): &(usize, &str)| {
        let before = text[..*at].trim_end();
        let after = text[at + 1..].trim_start_matches(|part: char| part.is_whitespace() || "[{(\"'".contains(part));
        let is_length = after.split_once(']').is_some_and(|(_, rest)| rest.trim_start().starts_with(['=', '[']))
            && before.ends_with(|part: char| part.is_alphanumeric() || part == ']');
        let is_wrapper = text[*at..].starts_with("([") && before.ends_with(char::is_alphanumeric);
        !is_length
            && !is_wrapper
            && after.starts_with(|next| matches!(number::plain(next), '0'..='9' | '-' | '+' | '.'))
    };
    let head = &text[..text.floor_char_boundary(400)];
    let (start, open) = head.match_indices(['[', '{', '(']).find(opens_values)?;
    if lines(&text[..start]).any(|(_, line)| !is_title(line) && !line.contains(char::is_alphabetic)) {
        return None;
    }
    let end = text.rfind(match open {
        "[" => ']',
        "{" => '}',
        _ => ')',
    })?;
    text.get(start + 1..end)
}
