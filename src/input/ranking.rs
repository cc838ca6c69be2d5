//! Two people's orderings of the same names.

use super::{Fault, number, quoted, sheet};
use crate::math::words::{grouped, listed};

pub const MAX_NAMES: usize = 1000;
const MAX_TEXT_BYTES: usize = 200_000;

/// Brings the encodings of an accent to one form. The browser supplies it, which saves shipping Unicode's tables.
pub type Normalise = fn(&str) -> String;

pub struct Rankings {
    /// In the order of the first list.
    pub names: Vec<String>,
    /// For each place in the second list, that name's place in the first, from 0.
    pub places: Vec<u32>,
    /// What was skipped, by field.
    pub notes: Vec<(&'static str, String)>,
}

/// `1. Alien`, `2) Brazil`, `#3 Dune` and `- Up` without their markers. `12 Angry Men` keeps its number.
fn without_marker(entry: &str) -> &str {
    let rest = entry.trim_start_matches(['#', '(']).trim_start_matches(|part: char| part.is_ascii_digit());
    let has_number = entry[..entry.len() - rest.len()].contains(|part: char| part.is_ascii_digit());
    let short = entry.len() - rest.len() <= 3;
    let name = match rest.strip_prefix(['.', ')', '\t']) {
        Some(name) if has_number && !name.starts_with(|part: char| part.is_ascii_digit()) => name,
        _ if has_number && entry.starts_with('#') => rest,
        _ if has_number && short => rest.strip_prefix(": ").or_else(|| rest.strip_prefix(" - ")).unwrap_or(entry),
        _ => ["- ", "* ", "• "].iter().find_map(|bullet| entry.strip_prefix(bullet)).unwrap_or(entry),
    };
    Some(name.trim_matches(sheet::is_padding)).filter(|name| !name.is_empty()).unwrap_or(entry)
}

/// The names in a table that also has a column of ranks.
fn ranked<'a>(lines: &[&'a str]) -> Option<Vec<&'a str>> {
    let after_rank = |(line, rank): (&&'a str, u32)| {
        line.trim_start().strip_prefix(&rank.to_string())?.strip_prefix([' ', '.', ')'])
    };
    match sheet::columns(lines).filter(|(_, columns)| columns.iter().any(|column| sheet::counts_up(column))) {
        Some((_, columns)) => columns.into_iter().find(|column| !sheet::counts_up(column) && !column[0].is_empty()),
        None => lines.iter().zip(1..).map(after_rank).collect(),
    }
}

fn names(field: &'static str, text: &str, notes: &mut Vec<(&'static str, String)>) -> Result<Vec<String>, Fault> {
    let too_long = || Fault::new(field, format!("The ranking is past the limit of {} names.", grouped(MAX_NAMES)));
    if text.len() > MAX_TEXT_BYTES {
        return Err(too_long());
    }
    let is_remark = |line: &str| line.starts_with("# ") || line.starts_with("```");
    let lines: Vec<&str> = sheet::lines(text).map(|(_, line)| line).filter(|line| !is_remark(line)).collect();
    // Only ranks can tell a title from a name.
    let table = (0..lines.len().saturating_sub(1).min(6)).find_map(|titles| Some((titles, ranked(&lines[titles..])?)));
    let entries = match (&lines[..], table) {
        ([], _) => return Err(Fault::new(field, "Type some names, one a line or with commas between them.".into())),
        ([only], _) => {
            sheet::cells(only, ['\t', ';', ','].into_iter().find(|mark| only.contains(*mark)).or(Some(','))).collect()
        }
        (_, Some((titles, names))) => {
            notes.extend(sheet::skipped(&lines[..titles]).map(|note| (field, note)));
            names
        }
        _ => lines,
    };
    let trimmed =
        entries.iter().map(|entry| entry.trim_matches(|part| sheet::is_padding(part) || matches!(part, ',' | ';')));
    let names: Vec<String> =
        trimmed.filter(|entry| !entry.is_empty()).map(|entry| without_marker(entry).into()).collect();
    if names.len() > MAX_NAMES { Err(too_long()) } else { Ok(names) }
}

fn keys(field: &'static str, names: &[String], normalise: Normalise) -> Result<Vec<String>, Fault> {
    let mut keys = Vec::new();
    for name in names {
        let folded: String =
            normalise(name).chars().filter(|part| !number::is_invisible(*part)).map(number::plain).collect();
        let key = folded.to_lowercase().replace('ß', "ss").split_whitespace().collect::<Vec<_>>().join(" ");
        if keys.contains(&key) {
            return Err(Fault::new(field, format!("{} is repeated in this ranking. Name it once.", quoted(name))));
        }
        keys.push(key);
    }
    Ok(keys)
}

pub fn read(first: &str, second: &str, normalise: Normalise) -> Result<Rankings, Fault> {
    let mut notes = Vec::new();
    let (names_a, names_b) = (names("a", first, &mut notes)?, names("b", second, &mut notes)?);
    let (keys_a, keys_b) = (keys("a", &names_a, normalise)?, keys("b", &names_b, normalise)?);
    let unmatched = |names: &[String], keys: &[String], others: &[String]| -> Vec<String> {
        names.iter().zip(keys).filter(|(_, key)| !others.contains(key)).map(|(name, _)| quoted(name)).take(4).collect()
    };
    let lonely = [(unmatched(&names_a, &keys_a, &keys_b), "first"), (unmatched(&names_b, &keys_b, &keys_a), "second")];
    let complaints = lonely.iter().filter(|(names, _)| !names.is_empty()).map(|(names, list)| {
        format!("{} {} in the {list} list only", listed(names, "and"), if names.len() == 1 { "is" } else { "are" })
    });
    let complaints: Vec<String> = complaints.collect();
    if !complaints.is_empty() {
        return Err(Fault::new("b", format!("{}. Both lists must rank the same names.", complaints.join(", and "))));
    }
    let places = keys_b.iter().filter_map(|key| keys_a.iter().position(|known| known == key)).map(|at| at as u32);
    Ok(Rankings { places: places.collect(), names: names_a, notes })
}
