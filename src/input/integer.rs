//! Whole numbers in a base, and complex numbers.

use super::number::{self, Misread};
use super::quoted;
use crate::math::Number;

/// A whole number whose digits are checked but not yet converted, so that a limit can refuse it first.
#[derive(Debug)]
pub struct Digits {
    negative: bool,
    digits: String,
    base: u32,
}

impl Digits {
    pub fn count(&self) -> usize {
        self.digits.len().max(1)
    }

    pub fn value(&self) -> Number {
        let magnitude = number::whole(&self.digits, self.base);
        if self.negative { -&magnitude } else { magnitude }
    }
}

fn stray_character(text: &str, stray: char, index_in_tidy: usize, base: u32) -> String {
    let kept = text.chars().enumerate().filter(|(_, part)| !number::tidy(&part.to_string()).is_empty());
    let position = kept.map(|(at, _)| at + 1).nth(index_in_tidy).unwrap_or(1);
    let kind = if base == 2 { "a binary digit (base 2)".into() } else { format!("a digit in base {base}") };
    let highest = char::from_digit(base - 1, base).unwrap_or('9');
    let mend = if stray.is_ascii_hexdigit() { ", or choose a larger base" } else { "" };
    format!("“{stray}” at position {position} of {} is not {kind}. Use 0 to {highest}{mend}.", quoted(text))
}

pub fn read(text: &str, base: u32) -> Result<Digits, String> {
    let tidy = number::tidy(text);
    let (negative, mut body) = number::split_sign(&tidy);
    for (prefix, meant) in [("0b", 2), ("0B", 2), ("0x", 16), ("0X", 16)] {
        let Some(rest) = body.strip_prefix(prefix) else { continue };
        if base == meant {
            body = rest;
        } else if meant == 16 || base <= 11 {
            return Err(format!(
                "{prefix} marks a number in base {meant}, but the base is {base}. Choose base {meant}."
            ));
        }
    }
    if body.is_empty() {
        return Err("Type a whole number, such as 1011.".into());
    }
    let is_mark = |part: char| matches!(part, ',' | '.' | '\'');
    if let Some((at, stray)) = body.char_indices().find(|(_, part)| !part.is_digit(base) && !is_mark(*part)) {
        return Err(stray_character(text, stray, tidy.len() - body.len() + at, base));
    }
    if let Some(mark) = body.chars().find(|part| is_mark(*part)) {
        let (shown, joined) = (quoted(text.trim()), quoted(&body.replace(is_mark, "")));
        let last_mark = body.chars().rfind(|part| is_mark(*part)).unwrap_or(mark);
        if last_mark != mark && last_mark != '\'' {
            return Err(format!(
                "{shown} has a decimal part. This takes whole numbers only: leave out the “{last_mark}” and \
                 what follows it."
            ));
        }
        if !number::is_grouped(body, mark) || body.contains(|part| is_mark(part) && part != mark) {
            return Err(format!(
                "{shown} has a “{mark}” that does not group digits in threes. This takes whole numbers only: for \
                 {joined}, leave it out."
            ));
        }
        if mark == '.' && body.matches('.').count() == 1 {
            return Err(format!(
                "{shown} could be the decimal {body} or the whole number {joined}. This takes whole numbers only: \
                 leave out the point."
            ));
        }
    }
    Ok(Digits { negative, digits: body.replace(is_mark, "").trim_start_matches('0').into(), base })
}

/// A decimal whole number that is about to be checked against a range; a huge one is clamped.
pub fn read_count(text: &str) -> Result<i128, String> {
    let read = read(text, 10)?;
    let magnitude =
        if read.digits.is_empty() { 0 } else { read.digits.parse().map_or(i128::MAX, |value: u64| value.into()) };
    Ok(if read.negative { -magnitude } else { magnitude })
}

/// The real and imaginary parts of `3+2i`, `-i`, `2j + 3` or `(3 + 2*I)`.
pub fn read_complex(text: &str) -> Result<[Number; 2], String> {
    let tidy = number::tidy(text).replace(['I', 'j', 'J'], "i").replace(['(', ')', '*', '·'], "").replace("+-", "-");
    let mut starts: Vec<usize> = tidy
        .match_indices(['+', '-'])
        .map(|(at, _)| at)
        .filter(|at| *at > 0 && !tidy[..*at].ends_with(['e', 'E']))
        .take(3)
        .collect();
    starts.insert(0, 0);
    starts.push(tidy.len());
    let mut parts = [None, None];
    for bounds in starts.windows(2) {
        let term = &tidy[bounds[0]..bounds[1]];
        let (negative, body) = number::split_sign(term);
        let imaginary = body.strip_suffix('i').or_else(|| body.strip_prefix('i'));
        let value = match imaginary {
            Some("") => Ok(Number::ONE),
            _ => number::read(imaginary.unwrap_or(body), '.'),
        };
        let slot = &mut parts[usize::from(imaginary.is_some())];
        match value {
            Ok(value) if slot.is_none() => *slot = Some(if negative { -&value } else { value }),
            Ok(_) | Err(Misread::NotANumber) => {
                return Err(format!(
                    "{} is not a complex number. Write one real and one imaginary part, like 3+2i.",
                    quoted(text.trim())
                ));
            }
            Err(misread) => return Err(misread.explain(term, "here")),
        }
    }
    Ok(parts.map(|part| part.unwrap_or(Number::ZERO)))
}
