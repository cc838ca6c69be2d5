//! Brings Unicode, HTML and code to the few spellings that the lexer knows.

use crate::input::number::{is_invisible, plain};
use crate::math::words::{SUBSCRIPTS, SUPERSCRIPTS};

const SMALL_LETTERS: [(char, char, char); 16] = [
    ('ⁿ', '^', 'n'),
    ('ᴺ', '^', 'N'),
    ('ˣ', '^', 'x'),
    ('ᵏ', '^', 'k'),
    ('ᵈ', '^', 'd'),
    ('⁺', '^', '+'),
    ('⁻', '^', '-'),
    ('⁽', '^', '('),
    ('⁾', '^', ')'),
    ('ᐟ', '^', '/'),
    ('˙', '^', '.'),
    ('ₙ', '_', 'n'),
    ('ₖ', '_', 'k'),
    ('₊', '_', '+'),
    ('₋', '_', '-'),
    ('ₑ', '_', 'e'),
];
const VULGAR_FRACTIONS: [(char, &str); 9] = [
    ('½', "1/2"),
    ('⅓', "1/3"),
    ('⅔', "2/3"),
    ('¼', "1/4"),
    ('¾', "3/4"),
    ('⅕', "1/5"),
    ('⅙', "1/6"),
    ('⅛', "1/8"),
    ('⅞', "7/8"),
];
#[rustfmt::skip]
const SPELLINGS: [(&str, &str); 18] = [
    ("<sup>", "^{"), ("</sup>", "}"), ("<sub>", "_{"), ("</sub>", "}"), ("**", "^"), ("<=", "≤"), ("=<", "≤"), (">=", "≥"),
    ("==", "="), (":=", "="), ("&le;", "≤"), ("&ge;", "≥"), ("∛", "\\sqrt[3]"), ("∜", "\\sqrt[4]"), ("\\right.", " "),
    ("\\\\", "\n"), ("Math.", " "), ("math.", " "),
];

/// Whether a character is raised (`^`) or lowered (`_`), and its ordinary form.
fn small(character: char) -> Option<(char, char)> {
    let digit =
        |digits: [char; 10]| digits.iter().position(|digit| *digit == character).map(|at| (b'0' + at as u8) as char);
    let letter = SMALL_LETTERS.iter().find(|(small, ..)| *small == character).map(|(_, mark, plain)| (*mark, *plain));
    digit(SUPERSCRIPTS).map(|digit| ('^', digit)).or(digit(SUBSCRIPTS).map(|digit| ('_', digit))).or(letter)
}

/// The letters of Unicode's mathematical alphabets, which come with text copied from a PDF or a web page.
fn upright(character: char) -> char {
    match u32::from(character) {
        code @ 0x1d400..=0x1d6a3 => {
            let index = ((code - 0x1d400) % 52) as u8;
            char::from(if index < 26 { b'A' + index } else { b'a' + index - 26 })
        }
        0x1d6e9 | 0x1d703 | 0x1d6af | 0x3d1 | 0x3f4 | 0x19f | 0x4e8 => 'Θ',
        0x2126 | 0x1d6fa => 'Ω',
        0x39f => 'O',
        0x210e => 'h',
        _ => plain(character),
    }
}

/// The number that a problem sheet puts before a rule, such as `(a)`, `3.` or `ii)`, with the space around it.
pub fn problem_number(text: &str) -> Option<&str> {
    let (number, rest) = text.trim_start().split_once(' ')?;
    let name = number.strip_suffix(['.', ')'])?.trim_start_matches('(');
    let is_name = (1..=4).contains(&name.len()) && name.chars().all(|part| part.is_ascii_alphanumeric() || part == '.');
    // With no left side, `2. T(n/2)` would be a product.
    let left = rest.split_once(['=', '≤', '≥'])?.0;
    let is_left_side = left.matches('(').count() <= 1 && !left.contains('/');
    (is_name
        && is_left_side
        && rest.trim_start().starts_with(|first: char| first.is_alphabetic() || "$\\".contains(first)))
    .then(|| &text[..text.len() - rest.len()])
}

/// The text in fewer spellings, each character with the place that it came from.
pub fn simplified(text: &str) -> Vec<(char, usize)> {
    let source: Vec<char> = text.chars().map(upright).collect();
    let (mut out, mut at) = (Vec::new(), 0);
    while at < source.len() {
        let rest = &source[at..];
        let spelling =
            SPELLINGS.iter().find(|(from, _)| from.len() <= rest.len() && from.chars().zip(rest).all(|(a, b)| a == *b));
        let (length, written) =
            if let Some((from, to)) = spelling.or(SPELLINGS.iter().find(|(from, _)| from.chars().eq([rest[0]]))) {
                (from.chars().count(), to.to_string())
            } else if let Some((mark, _)) = small(rest[0]) {
                let run: String = rest
                    .iter()
                    .map_while(|next| small(*next).filter(|(same, _)| *same == mark))
                    .map(|(_, plain)| plain)
                    .collect();
                (run.len(), format!("{mark}{{{run}}}"))
            } else if let Some((_, fraction)) = VULGAR_FRACTIONS.iter().find(|(vulgar, _)| *vulgar == rest[0]) {
                (1, format!("({fraction})"))
            } else {
                (
                    1,
                    if is_invisible(rest[0]) || matches!(rest[0], '\u{2061}'..='\u{2063}') {
                        String::new()
                    } else {
                        rest[0].into()
                    },
                )
            };
        out.extend(written.chars().enumerate().map(|(offset, character)| (character, at + offset.min(length - 1))));
        at += length;
    }
    out
}
