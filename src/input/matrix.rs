//! Matrices from code, LaTeX, spreadsheets and plain typing.

use super::{Read, code, number, sheet};
use crate::math::Matrix;
use crate::math::words::{counted, grouped};

pub const MAX_SIDE: u32 = 128;
/// Room for the largest matrix with the longest entries.
const MAX_TEXT_BYTES: usize = 4_000_000;

pub fn too_large(what: &str) -> String {
    format!("{what} is past the limit: a matrix may have {MAX_SIDE} rows and {MAX_SIDE} columns.")
}

/// A LaTeX matrix as lines of cells between tabs.
fn from_latex(text: &str) -> String {
    let body = text.rsplit_once("\\begin{").and_then(|(_, rest)| rest.split_once('}')).map_or(text, |(_, body)| body);
    let body = body.split("\\end").next().unwrap_or(body).trim_start();
    let is_column_format =
        |format: &str| format.starts_with('{') && format[1..].chars().all(|part| "lcr| ".contains(part));
    let body = body.split_once('}').filter(|(format, _)| is_column_format(format)).map_or(body, |(_, rest)| rest);
    let mut body = body.replace(['\n', '\r', '\t'], " ").replace("\\\\", "\n").replace('&', "\t").replace("}{", "/");
    for noise in ["\\dfrac", "\\tfrac", "\\frac", "\\hline", "\\,", "{", "}", "$", " "] {
        body = body.replace(noise, "");
    }
    body
}

/// Rows in brackets, however they are wrapped across lines, as one row a line.
fn from_nested(text: &str) -> String {
    let rows = text.split_inclusive([']', '}', ')']).map(|row| {
        let start = row.rfind(['[', '{', '(']).map_or(0, |open| open + 1);
        row[start..].trim_end_matches([']', '}', ')']).replace(['\n', '\r', '\t', ','], " ")
    });
    rows.collect::<Vec<_>>().join("\n")
}

/// Decides whether `;` ends a row, as in MATLAB, or a cell, as in a European CSV.
fn semicolons_end_rows(rows: &[&str]) -> bool {
    rows.len() == 1 || rows.iter().all(|row| !row.trim_end().trim_end_matches(';').contains(';'))
}

fn split_row(row: &str, delimiter: Option<char>) -> Vec<&str> {
    let mut cells = Vec::new();
    for cell in sheet::cells(row, delimiter).take(4 * MAX_SIDE as usize) {
        // `1 2, 3` mixes its separators, and `1 234,5` in a spreadsheet's cell does not.
        let mixed = delimiter == Some(',') && cell.contains(' ') && !row.contains('"') && !cell.contains('/');
        if mixed { cells.extend(sheet::cells(cell, None)) } else { cells.push(cell) }
    }
    while cells.last() == Some(&"") {
        cells.pop();
    }
    cells
}

/// Drops what a spreadsheet puts around the numbers: empty columns at the left, names of rows and columns, remarks.
fn trim_margins(table: &mut Vec<Vec<&str>>, notes: &mut Vec<String>) {
    let first_column = |table: &[Vec<&str>], test: fn(&str) -> bool| {
        table.iter().all(|row| row.len() > 1 && test(row[0])) && !table.is_empty()
    };
    while first_column(table, str::is_empty) {
        table.iter_mut().for_each(|row| _ = row.remove(0));
    }
    let numbered = table.len() > 1 && table[0].first() == Some(&"") && sheet::counts_up(&table[0][1..]);
    if numbered {
        table.remove(0);
        notes.push("skipped the header line of column numbers".into());
    }
    if numbered && first_column(table, |_| true) || table.len() > 1 && first_column(table, sheet::is_label) {
        table.iter_mut().for_each(|row| _ = row.remove(0));
        notes.push("skipped the row names in the first column".into());
    }
    if table.len() > 1 && table.iter().all(|row| row.len() > 1 && sheet::is_label(row[row.len() - 1])) {
        table.iter_mut().for_each(|row| _ = row.pop());
        notes.push("skipped the words in the last column".into());
    }
}

pub fn read(text: &str) -> Result<Read<Matrix>, String> {
    if text.len() > MAX_TEXT_BYTES {
        return Err(too_large(&format!("A text of {} characters", grouped(text.len()))));
    }
    let mut notes = Vec::new();
    let text = &*code::undressed(text);
    let body = match code::inside(text) {
        _ if text.contains("\\begin") || text.contains("\\\\") && text.contains('&') => from_latex(text),
        Some(inside) if inside.contains([']', '}', ')']) => from_nested(inside),
        Some(inside) => inside.replace(';', "\n").replace([',', '\t'], " "),
        None => text.to_string(),
    };
    let first = sheet::skip_titles(&body, &mut notes);
    let data = sheet::lines(&body).filter(|(number, line)| *number >= first && !sheet::is_comment(line));
    let mut rows: Vec<&str> = data.map(|(_, line)| line).take(MAX_SIDE as usize + 2).collect();
    if semicolons_end_rows(&rows) {
        let pieces = rows.iter().flat_map(|row| row.split(';')).filter(|row| sheet::lines(row).next().is_some());
        rows = pieces.take(MAX_SIDE as usize + 2).collect();
    }
    let separates = |mark: &char| rows.iter().any(|row| sheet::cells(row.trim(), Some(*mark)).nth(1).is_some());
    let tabs_follow_commas = rows.iter().any(|row| row.contains(",\t"));
    let delimiter =
        [';', '\t', '|', ','].into_iter().filter(|mark| *mark != '\t' || !tabs_follow_commas).find(separates);
    let mut table: Vec<Vec<&str>> = rows.iter().map(|row| split_row(row, delimiter)).collect();
    trim_margins(&mut table, &mut notes);
    Ok(Read { value: from_cells(&table, &mut notes)?, notes })
}

fn from_cells(table: &[Vec<&str>], notes: &mut Vec<String>) -> Result<Matrix, String> {
    let columns = table.first().map_or(0, Vec::len);
    if columns == 0 {
        return Err("Type a matrix, such as 1,2;3,4, with a semicolon or a new line after each row.".into());
    }
    if table.len().max(columns) > MAX_SIDE as usize {
        return Err(too_large("This matrix"));
    }
    let point = sheet::decimal_mark(&mut table.iter().flatten().copied()).map_err(sheet::two_readings)?;
    if point == ',' {
        notes.push("commas are decimal marks".into());
    }
    let mut entries = Vec::new();
    for (row, cells) in table.iter().enumerate() {
        for (column, cell) in cells.iter().enumerate() {
            let place = || format!("in row {}, column {}", row + 1, column + 1);
            if cell.is_empty() {
                return Err(format!("The cell {} is empty. Put 0 there if that is meant.", place()));
            }
            entries.push(number::read(cell, point).map_err(|misread| misread.explain(cell, &place()))?);
        }
        if cells.len() != columns {
            let (found, row) = (counted(cells.len() as u64, "entry"), row + 1);
            return Err(format!("Row {row} has {found} and row 1 has {columns}. Give every row the same number."));
        }
    }
    Ok(Matrix::new(columns as u32, entries))
}
