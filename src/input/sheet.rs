//! What lists and matrices share: lines, titles above the numbers, and cells.

use super::number::{self, Misread};
use super::quoted;

/// The lines with something on them, numbered from 1, whatever the line ends are.
pub fn lines(text: &str) -> impl Iterator<Item = (usize, &str)> {
    let (mut rest, mut count) = (text, 0);
    let all = std::iter::from_fn(move || {
        if rest.is_empty() {
            return None;
        }
        let end = rest.bytes().position(|byte| matches!(byte, b'\n' | b'\r')).unwrap_or(rest.len());
        let line = &rest[..end];
        let after = &rest[end..];
        rest = after.strip_prefix("\r\n").or_else(|| after.get(1..)).unwrap_or("");
        count += 1;
        Some((count, line))
    });
    all.filter(|(_, line)| line.contains(|part| !is_padding(part) && !matches!(part, ',' | ';')))
}

pub fn is_padding(character: char) -> bool {
    character.is_whitespace() || character == '"' || number::is_invisible(character)
}

/// A space that keeps the groups of one number together.
pub fn is_binding_space(character: char) -> bool {
    matches!(character, '\u{a0}' | '\u{202f}' | '\u{2009}')
}

pub fn is_comment(line: &str) -> bool {
    let line = line.trim_start_matches(is_padding);
    line.starts_with("//")
        || line.starts_with(['#', '%']) && !line[1..].starts_with(|next: char| next.is_ascii_uppercase())
}

/// A line of words, as opposed to numbers with a slip among them.
pub fn is_title(line: &str) -> bool {
    let is_separator =
        |part: char| is_padding(part) || matches!(part, ',' | ';' | '|' | '[' | ']' | '{' | '}' | '(' | ')');
    let mut cells = line.split(is_separator).filter(|cell| !cell.is_empty()).take(64).peekable();
    let is_number = |cell: &str| number::read(cell, '.') != Err(Misread::NotANumber);
    let opens_with_word = cells.peek().is_some_and(|first| {
        first.trim_start_matches(['#', '=', '*', '-', '/']).chars().next().is_none_or(char::is_alphabetic)
    });
    let (numbers, words) =
        cells.fold(
            (0, 0),
            |(numbers, words), cell| {
                if is_number(cell) { (numbers + 1, words) } else { (numbers, words + 1) }
            },
        );
    // “Homework 3” is a title, and “x,3” is a row with a slip in it.
    let is_one_cell = !line.trim_matches(is_separator).contains([',', ';', '\t']);
    is_comment(line) || words > numbers || opens_with_word && is_one_cell && words == numbers
}

/// Splits off the titles and headers above the numbers. Gives the first line of data, and a note of what was skipped.
pub fn skip_titles(text: &str, notes: &mut Vec<String>) -> usize {
    let mut titles = Vec::new();
    for (number, line) in lines(text).take(50) {
        if !is_title(line) {
            if let Some(first) = titles.first() {
                let more = if titles.len() > 1 { format!(" and {} more", titles.len() - 1) } else { String::new() };
                notes.push(format!("skipped the header line {first}{more}"));
            }
            return number;
        }
        titles.push(quoted(line.trim_matches(|part| is_padding(part) || matches!(part, ',' | ';'))));
    }
    1
}

/// The inside of an array copied from code, such as `int[] a = {2, 3};` or `np.array([2, 3], dtype=int)`.
pub fn inside_code(text: &str) -> Option<&str> {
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

/// Cuts a line at `delimiter`, or at spaces if there is none, but not inside quotes. Empty cells are kept.
pub fn cells(line: &str, delimiter: Option<char>) -> impl Iterator<Item = &str> {
    let mut in_quotes = false;
    let cut = line.split(move |part: char| {
        in_quotes ^= part == '"';
        !in_quotes && delimiter.map_or(part.is_whitespace(), |delimiter| number::plain(part) == delimiter)
    });
    cut.map(|cell| cell.trim_matches(is_padding)).filter(move |cell| delimiter.is_some() || !cell.is_empty())
}

/// The decimal mark that cells use, given that a comma inside one is no separator. Where every cell with a comma
/// reads both ways, as `1,234` does, the error is that cell.
pub fn decimal_mark<'a>(cells: &mut dyn Iterator<Item = &'a str>) -> Result<char, &'a str> {
    let mut doubtful = None;
    let mut saw_point = false;
    for cell in cells {
        match (cell.rfind(','), cell.rfind('.')) {
            (Some(comma), Some(point)) => return Ok(if comma > point { ',' } else { '.' }),
            (Some(_), None) if cell.matches(',').count() > 1 => return Ok('.'),
            (Some(_), None) if !number::is_grouped(number::split_sign(&number::tidy(cell)).1, ',') => return Ok(','),
            (Some(_), None) => doubtful = doubtful.or(Some(cell)),
            (None, Some(_)) if cell.matches('.').count() > 1 => return Ok(','),
            (None, point) => saw_point |= point.is_some(),
        }
    }
    doubtful.filter(|_| !saw_point).map_or(Ok('.'), Err)
}

pub fn two_readings(cell: &str) -> String {
    let (whole, decimal) = (cell.replace(',', ""), cell.replace(',', "."));
    format!("{} could be {whole} or {decimal}. Write it one of those two ways.", quoted(cell))
}
