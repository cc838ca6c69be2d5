//! Tells the rule from what surrounds it: base cases, definitions, conditions and introductory words.

use super::lexer::{Kind, Token};
use super::{Span, fault, parser};
use crate::input::Fault;
use crate::math::Number;
use crate::recurrence::term::{Function, Term};
use crate::recurrence::{Names, Recurrence, Side};

const CALL: Kind = Kind::Named(Function::Recurse);
/// Definitions are written into the rule, which must not grow without end.
const MAX_TOKENS: usize = 1500;

#[derive(Default)]
struct Clause {
    tokens: Vec<Token>,
    /// It follows a word such as `where`, so it may be prose.
    conditional: bool,
}

fn is_relation(token: &Token) -> bool {
    matches!(token.kind, Kind::Relation { .. })
}

fn has(tokens: &[Token], kind: &Kind) -> bool {
    tokens.iter().any(|token| token.kind == *kind)
}

fn span_of(tokens: &[Token]) -> Span {
    tokens.first().map_or(0, |first| first.span.start)..tokens.last().map_or(0, |last| last.span.end)
}

/// Whether a base case or a condition starts here with nothing to set it off, as in `… + n T(1) = 1` or `… (n > 1)`.
fn starts_clause(rest: &[Token]) -> bool {
    use Kind::{Close, Literal, Open, Relation, Size};
    let kinds: Vec<&Kind> = rest.iter().take(5).map(|token| &token.kind).collect();
    matches!(
        kinds[..],
        [Size, Relation { .. }, ..]
            | [Open('('), Size, Relation { .. }, ..]
            | [Kind::Named(Function::Recurse), Open(_), Literal(_), Close(_), Relation { .. }]
    )
}

/// Drops the large brace of a definition by cases, which may or may not be closed.
fn drop_case_brace(tokens: &mut Vec<Token>) {
    let Some(open) = tokens.windows(2).position(|pair| is_relation(&pair[0]) && pair[1].kind == Kind::Open('{')) else {
        return;
    };
    let mut depth = 0;
    let close = (open + 1..tokens.len()).find(|at| {
        depth += i32::from(tokens[*at].kind == Kind::Open('{')) - i32::from(tokens[*at].kind == Kind::Close('}'));
        depth == 0
    });
    if tokens[open + 1..close.unwrap_or(tokens.len())].iter().any(is_relation) {
        close.into_iter().chain([open + 1]).for_each(|at| drop(tokens.remove(at)));
    }
}

fn split(tokens: &[Token]) -> Vec<Clause> {
    let (mut clauses, mut current, mut depth) = (Vec::new(), Clause::default(), 0);
    let joins = |token: Option<&Token>| {
        token.is_some_and(|token| is_relation(token) || matches!(token.kind, Kind::Sign('+' | '-' | '*' | '/')))
    };
    for (at, token) in tokens.iter().enumerate() {
        let last = current.tokens.last();
        let ends = match token.kind {
            Kind::Break { soft: true } if depth > 0 || joins(last) || joins(tokens.get(at + 1)) => continue,
            Kind::Break { .. } => depth <= 0,
            Kind::Condition => true,
            _ => false,
        };
        let unmarked =
            depth == 0 && !joins(last) && current.tokens.iter().any(is_relation) && starts_clause(&tokens[at..]);
        if ends || unmarked {
            // `(for n > 1)` leaves its bracket behind.
            current.tokens.pop_if(|last| last.kind == Kind::Open('('));
            // `n is a power of 2` leaves its subject behind.
            if token.kind == Kind::Condition && current.tokens.len() == 1 {
                current.tokens.pop_if(|only| only.kind == Kind::Size);
            }
            let conditional = current.conditional || token.kind == Kind::Condition;
            clauses.push(std::mem::replace(&mut current, Clause { tokens: Vec::new(), conditional }));
            depth = 0;
        }
        if !ends {
            depth += i32::from(matches!(token.kind, Kind::Open(_))) - i32::from(matches!(token.kind, Kind::Close(_)));
            current.tokens.push(token.clone());
        }
    }
    clauses.push(current);
    for clause in &mut clauses {
        // `Solve T(n) = …` loses its first word.
        if let Some(call) = clause.tokens.iter().position(|token| token.kind == CALL)
            && clause.tokens[..call].iter().any(|token| matches!(token.kind, Kind::Word(_)))
            && !clause.tokens[..call]
                .iter()
                .any(|token| matches!(token.kind, Kind::Relation { .. } | Kind::Sign(_) | Kind::Open(_)))
        {
            clause.tokens.drain(..call);
        }
    }
    clauses.retain(|clause| !clause.tokens.is_empty());
    clauses
}

/// Writes `a = 2` and `f(n) = n^2` into the other clauses.
fn apply_definitions(clauses: &mut Vec<Clause>) {
    while let Some((at, head)) = clauses.iter().enumerate().find_map(|(at, clause)| {
        let kinds: Vec<&Kind> = clause.tokens.iter().take(6).map(|token| &token.kind).collect();
        match kinds[..] {
            _ if has(&clause.tokens, &CALL) => None,
            [Kind::Constant(_), Kind::Relation { side: Side::Tight, .. }, _, ..] => Some((at, 1)),
            [
                Kind::Constant(_),
                Kind::Open(_),
                Kind::Size,
                Kind::Close(_),
                Kind::Relation { side: Side::Tight, .. },
                _,
            ] => Some((at, 4)),
            _ => None,
        }
    }) {
        let definition = clauses.remove(at).tokens;
        let bracket = |kind| Token { kind, span: span_of(&definition) };
        let body = [&[bracket(Kind::Open('{'))], &definition[head + 1..], &[bracket(Kind::Close('}'))]].concat();
        for tokens in clauses.iter_mut().map(|clause| &mut clause.tokens) {
            for start in (0..tokens.len()).rev() {
                let is_use = tokens
                    .get(start..start + head)
                    .is_some_and(|used| used.iter().zip(&definition).all(|(a, b)| a.kind == b.kind));
                if is_use && tokens.len() + body.len() <= MAX_TOKENS {
                    tokens.splice(start..start + head, body.iter().cloned());
                }
            }
        }
    }
}

fn small_size(number: &Number) -> Option<u32> {
    number.as_i64().and_then(|size| u32::try_from(size).ok())
}

/// The largest size that a condition such as `n ≤ 2` or `n < 2` allows.
fn largest_size(condition: &[Token]) -> Option<u32> {
    let at = condition.iter().position(|token| token.kind == Kind::Size)?;
    match (&condition.get(at + 1)?.kind, &condition.get(at + 2)?.kind) {
        (Kind::Relation { side: Side::Tight | Side::Upper, strict }, Kind::Literal(size)) => {
            small_size(size)?.checked_sub((*strict).into())
        }
        _ => None,
    }
}

/// Restates `T(n+1) = …` or `T(2n) = …` for T(n), and moves over anything else on the left.
fn for_plain_size(left: Term, right: Term, span: &Span, notes: &mut Vec<String>) -> Result<Term, Fault> {
    let mut on_left = if let Term::Sum(terms) = left { terms } else { vec![left] };
    let misshapen = || fault(span, "The left side should be T(n), T(n+1) or T(2n). Restate the rule for T(n).");
    let Term::Apply(Function::Recurse, argument) = on_left.remove(0) else { return Err(misshapen()) };
    let (slope, offset) = argument.linear().filter(|(slope, _)| *slope > Number::ZERO).ok_or_else(misshapen)?;
    let moved = on_left.into_iter().map(|term| match term {
        Term::Apply(Function::Negative, inner) => *inner,
        _ => Function::Negative.of(term),
    });
    let right = Term::sum(moved.chain([right]).collect());
    if slope == Number::ONE && offset.is_zero() {
        return Ok(right);
    }
    notes.push("the variable is shifted so that the left side is plain".into());
    let inverse = Term::Size.shifted(&-&offset).scaled(&Number::ONE.over(&slope).ok_or_else(misshapen)?);
    Ok(right.at(&inverse).rewritten(&|term| {
        let (slope, offset) = term.linear().filter(|(slope, _)| *slope > Number::ZERO)?;
        Some(Term::Size.scaled(&slope).shifted(&offset))
    }))
}

pub fn recurrence(names: Names, mut tokens: Vec<Token>, notes: &mut Vec<String>) -> Result<Recurrence, Fault> {
    drop_case_brace(&mut tokens);
    let mut clauses = split(&tokens);
    apply_definitions(&mut clauses);
    let (mut head, mut rule, mut bases) = (None, None, Vec::new());
    // A value waiting for its condition, as in `1 if n = 1`.
    let mut pending: Option<Term> = None;
    let by_cases = clauses.iter().any(|clause| !has(&clause.tokens, &CALL) && largest_size(&clause.tokens).is_some());
    for Clause { tokens, conditional } in &clauses {
        let sides: Vec<&[Token]> = tokens.split(is_relation).collect();
        let (span, last) = (span_of(tokens), sides[sides.len() - 1]);
        let is_prose = tokens.iter().any(|token| matches!(token.kind, Kind::Word(_)));
        if !has(tokens, &CALL) && (sides.len() > 1 || is_prose || *conditional && (rule.is_some() && !by_cases)) {
            bases.extend(largest_size(tokens).zip(pending.take()));
            continue;
        }
        let value = match parser::expression(last, span.end, notes) {
            Err(_) if *conditional && rule.is_some() && !has(last, &CALL) => continue,
            value => value?,
        };
        let mut calls_on_left = false;
        for side in &sides[..sides.len() - 1] {
            if let Some(second) = tokens.iter().filter(|token| is_relation(token)).nth(1).filter(|_| value.recurses()) {
                return Err(fault(
                    &second.span,
                    "The rule has a second “=”. Give one rule, with a comma before each base case.",
                ));
            }
            match parser::expression(side, span.start + 1, notes)? {
                Term::Apply(Function::Recurse, size) if !size.varies() && !value.recurses() => {
                    let size = size.constant().and_then(|size| small_size(size.rational()?));
                    bases.extend(size.map(|size| (size, value.clone())));
                }
                left if value.recurses() || rule.is_none() => {
                    calls_on_left = matches!(&left, Term::Sum(terms) if terms[1..].iter().any(Term::recurses));
                    head = Some((left, span_of(side), tokens[side.len()].kind.clone()));
                }
                _ => {}
            }
        }
        if (value.recurses() || calls_on_left) && rule.replace(value.clone()).is_some() {
            return Err(fault(
                &span,
                "This is a second recursive rule. Give one; for odd and even sizes, use floor and ceil.",
            ));
        }
        if sides.len() == 1 && !value.recurses() && rule.is_some() && !by_cases {
            return Err(fault(&span, "This stands apart from the rule. Join it on with +, or remove it."));
        }
        pending = Some(value).filter(|value| !value.varies() && (sides.len() == 1 || has(sides[0], &Kind::Size)));
    }
    let Some(mut right) = rule else {
        let (whole, half) =
            (format!("{}({})", names.function, names.variable), format!("{}({}/2)", names.function, names.variable));
        return Err(Fault::new(
            "r",
            format!("There is no recursive term. The right side needs a smaller call, as in {whole} = 2{half} + 1."),
        ));
    };
    let mut side = Side::Tight;
    if let Some((left, span, Kind::Relation { side: stated, .. })) = head {
        (side, right) = (stated, for_plain_size(left, right, &span, notes)?);
    }
    bases.retain(|(_, value): &(u32, Term)| !value.varies());
    Ok(Recurrence { names, side, right, bases })
}
