//! Text to a [`Recurrence`]: `spelling` and `lexer` make tokens, `naming` finds T and n among the letters, `clauses`
//! tells the rule from its base cases and conditions, and `parser` (where the grammar is) reads each expression.

mod clauses;
mod lexer;
mod naming;
mod parser;
mod spelling;

use std::ops::Range;

use super::Recurrence;
use crate::input::{Fault, Read, integer};
use crate::math::Real;
use crate::math::words::grouped;

const MAX_CHARACTERS: usize = 1000;
/// No number in a recurrence may be larger, typed or worked out.
const MAX_VALUE: f64 = 1.000001e30;

/// Counted in characters.
type Span = Range<usize>;

fn fault(span: &Span, message: impl Into<String>) -> Fault {
    Fault { span: Some(span.clone()), ..Fault::new("r", message.into()) }
}

fn tokens(text: &str, notes: &mut Vec<String>) -> Result<Vec<lexer::Token>, Fault> {
    if text.chars().nth(MAX_CHARACTERS).is_some() {
        return Err(Fault::new("r", format!("The text is past the limit of {} characters.", grouped(MAX_CHARACTERS))));
    }
    lexer::tokens(text, notes)
}

pub fn read(text: &str) -> Result<Read<Recurrence>, Fault> {
    let mut notes = Vec::new();
    let (names, tokens) = naming::resolve(&tokens(text, &mut notes)?);
    let value = clauses::recurrence(names, tokens, &mut notes)?;
    notes.dedup();
    Ok(Read { value, notes })
}

/// The size to draw, such as `1,000`, `1e6` or `2^60`.
pub fn read_size(text: &str) -> Result<Real, Fault> {
    let plain = integer::read(text, 10).ok().filter(|digits| digits.count() <= 31);
    let size = plain.map(|digits| Real::from(digits.value())).or_else(|| {
        let (_, tokens) = naming::resolve(&tokens(text, &mut Vec::new()).ok()?);
        parser::expression(&tokens, 0, &mut Vec::new()).ok()?.constant()
    });
    let message = "The size to draw must be a number from 1 to the limit of 10^30, such as 16, 1000 or 2^60.";
    size.filter(|size| (1.0..=MAX_VALUE).contains(&size.value)).ok_or_else(|| Fault::new("n", message.into()))
}
