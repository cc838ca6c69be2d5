//! What lists and matrices share: lines, titles above the numbers, and cells.

use super::number::{self, Misread};
use super::quoted;
use crate::math::Number;
use crate::math::words::listed;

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
        || line.starts_with("```")
        || line.starts_with(['#', '%']) && !line[1..].starts_with(|next: char| next.is_ascii_uppercase())
}

/// What programs write where a number is missing. It must be refused, and never skipped as a word.
pub fn is_missing_value(cell: &str) -> bool {
    cell.starts_with('#') && cell.ends_with(['!', '?'])
        || ["nan", "inf", "infinity", "n/a", "#n/a", "na", "null", "none"]
            .iter()
            .any(|mark| mark.eq_ignore_ascii_case(cell))
}

/// A cell of words, such as a name or a remark beside the numbers.
pub fn is_label(cell: &str) -> bool {
    cell.starts_with(char::is_alphabetic) && !is_missing_value(cell)
}

/// A line of words, as opposed to numbers with a slip among them.
pub fn is_title(line: &str) -> bool {
    let is_separator =
        |part: char| is_padding(part) || matches!(part, ',' | ';' | '|' | '[' | ']' | '{' | '}' | '(' | ')');
    let mut cells = line.split(is_separator).filter(|cell| !cell.is_empty()).take(64).peekable();
    let is_number = |cell: &str| number::read(cell, '.') != Err(Misread::NotANumber) || is_missing_value(cell);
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

/// Whether two lines are rows of one table with numbers in the same columns, however many words stand beside them.
fn are_records(line: &str, next: &str) -> bool {
    let is_number = |cell: &&str| [',', '.'].iter().any(|point| number::read(cell, *point).is_ok());
    columns(&[line, next]).is_some_and(|(_, columns)| {
        columns.iter().any(|column| is_number(&column[0]))
            && columns.iter().all(|column| is_number(&column[0]) == is_number(&column[1]))
    })
}

/// The note that reports skipped titles.
pub fn skipped(titles: &[&str]) -> Option<String> {
    let named = titles
        .iter()
        .take(4)
        .map(|line| quoted(line.trim_matches(|part| is_padding(part) || matches!(part, ',' | ';'))));
    let named: Vec<String> = named.chain((titles.len() > 4).then(|| format!("{} more", titles.len() - 4))).collect();
    (!titles.is_empty()).then(|| {
        format!("skipped the header line{} {}", if titles.len() > 1 { "s" } else { "" }, listed(&named, "and"))
    })
}

/// The lines cut into columns, and the delimiter that does it, if one gives every line the same two or more.
pub fn columns<'a>(lines: &[&'a str]) -> Option<(char, Vec<Vec<&'a str>>)> {
    [';', '\t', ','].into_iter().find_map(|delimiter| {
        let rows: Vec<Vec<&str>> = lines.iter().map(|line| cells(line, Some(delimiter)).collect()).collect();
        let width =
            rows.first().map(Vec::len).filter(|width| *width > 1 && rows.iter().all(|row| row.len() == *width))?;
        Some((delimiter, (0..width).map(|at| rows.iter().map(|row| row[at]).collect()).collect()))
    })
}

/// Whether cells number the rows or the columns, from 0 or from 1.
pub fn counts_up(cells: &[&str]) -> bool {
    let counts_from =
        |from: i64| cells.iter().zip(from..).all(|(cell, at)| number::read(cell, '.') == Ok(Number::whole(at)));
    counts_from(0) || counts_from(1)
}

/// Splits off the titles and headers above the numbers. Gives the first line of data, and a note of what was skipped.
pub fn skip_titles(text: &str, notes: &mut Vec<String>) -> usize {
    let mut titles = Vec::new();
    let mut rest = lines(text).take(50).peekable();
    while let Some((number, line)) = rest.next() {
        if !is_title(line) || !is_comment(line) && rest.peek().is_some_and(|(_, next)| are_records(line, next)) {
            notes.extend(skipped(&titles));
            return number;
        }
        titles.push(line);
    }
    1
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
