//! One expression, by recursive descent.
//!
//! ```text
//! sum      = ["+" | "-"] product { ("+" | "-") product }
//! product  = power { "*" signed | "/" signed | power }        left to right
//! signed   = ["-"] power
//! power    = atom { "!" } [ "^" script ]
//! script   = ["-"] (group | power)
//! atom     = number | n | constant ["_" index] | group
//!          | T group | T "_" atom | "\frac" atom atom
//!          | "sqrt" ["[" sum "]"] atom | ("floor" | "ceil" | "Θ" | "O" | "Ω" | "exp") group
//!          | "pow" pair | "log" pair | "\binom" atom atom
//!          | log { "_" atom | "^" script } operand | ("sin" | "cos") operand
//! pair     = "(" sum "," sum ")"
//! operand  = group | [number] power
//! group    = "(" sum ")" | "[" sum "]" | "{" sum "}" | "⌊" sum "⌋" | "⌈" sum "⌉"
//! ```
//!
//! Ambiguous spellings take their likely reading, with a note: `n2`, `n^3/2`, `2^2n`, `1/nlogn`, `log2n`, `0(n)`.

use super::lexer::{Kind, Token};
use super::{MAX_VALUE, Span, fault};
use crate::input::{Fault, quoted};
use crate::math::Number;
use crate::recurrence::term::{Function, LogBase, Term};

const MAX_NESTING: usize = 24;
const MAX_CHOSEN: i64 = 6;

struct Parser<'a> {
    tokens: &'a [Token],
    at: usize,
    /// Where to point when the text ends too soon.
    end: usize,
    nesting: usize,
    notes: &'a mut Vec<String>,
}

type Parsed = Result<Term, Fault>;

impl<'a> Parser<'a> {
    fn peek(&self, ahead: usize) -> Option<&'a Kind> {
        self.tokens.get(self.at + ahead).map(|token| &token.kind)
    }

    fn eat(&mut self, sign: char) -> bool {
        let found = self.peek(0) == Some(&Kind::Sign(sign));
        self.at += usize::from(found);
        found
    }

    /// Whether the token `ahead` follows the one before it with no space.
    fn touches(&self, ahead: usize) -> bool {
        let at = self.at + ahead;
        at > 0 && self.tokens.get(at).is_some_and(|token| token.span.start <= self.tokens[at - 1].span.end)
    }

    fn here(&self) -> Span {
        self.tokens.get(self.at).map_or(self.end.saturating_sub(1)..self.end, |token| token.span.clone())
    }

    fn since(&self, start: usize) -> Span {
        self.tokens[start].span.start..self.tokens[self.at - 1].span.end
    }

    fn starts_factor(&self) -> bool {
        use Kind::{Constant, Exp, Frac, Literal, Log, Named, Open, Size, Word};
        matches!(
            self.peek(0),
            Some(Literal(_) | Word(_) | Size | Constant(_) | Named(_) | Log { .. } | Exp | Frac | Open(_))
        )
    }

    /// Refuses a part that has no value, or too large a one, while its place is still known.
    fn checked(&self, term: Term, start: usize) -> Parsed {
        let is_zero = |divisor: &Term| {
            !divisor.has_named_constant()
                && !divisor.recurses()
                && [3.0, 1234.5].iter().all(|size| divisor.roughly(*size) == 0.0)
        };
        let message = match (&term, term.constant().map(|constant| constant.value)) {
            (Term::Quotient(_, divisor), _) if is_zero(divisor) => "This is a division by zero. Change the divisor.",
            (Term::Log(base, _), _)
                if base.term().constant().is_some_and(|base| base.value <= 0.0 || base.value == 1.0) =>
            {
                "A logarithm's base must be positive and not 1."
            }
            (Term::Log(..), Some(value)) if !value.is_finite() => "Only a positive number has a logarithm.",
            (_, Some(value)) if value.is_nan() => "This has no real value.",
            (_, Some(value)) if value.abs() > MAX_VALUE => "This number is too large: the limit is 10^30.",
            (Term::Power(base, _), Some(value)) if value.abs() < 1.0 / MAX_VALUE && !is_zero(base) => {
                "This number is too small: the limit is 10^-30."
            }
            _ => return Ok(term),
        };
        Err(fault(&self.since(start), message))
    }

    fn nested(&mut self, read: fn(&mut Self) -> Parsed) -> Parsed {
        if self.nesting == MAX_NESTING {
            return Err(self.too_deep());
        }
        self.nesting += 1;
        let term = read(self);
        self.nesting -= 1;
        term
    }

    fn too_deep(&self) -> Fault {
        fault(&self.here(), format!("This is nested too deeply: the limit is {MAX_NESTING} levels."))
    }

    fn sum(&mut self) -> Parsed {
        let mut terms = Vec::new();
        loop {
            let (plus, minus) = (self.eat('+'), self.eat('-'));
            if !plus && !minus && !terms.is_empty() {
                return Ok(Term::sum(terms));
            }
            let term = self.product()?;
            terms.push(if minus { Function::Negative.of(term) } else { term });
        }
    }

    fn product(&mut self) -> Parsed {
        let (start, mut divisions) = (self.at, 0);
        let mut factors = vec![self.power()?];
        loop {
            if self.eat('*') {
                factors.push(self.signed()?);
            } else if self.eat('/') {
                divisions += 1;
                if divisions + self.nesting > MAX_NESTING {
                    return Err(self.too_deep());
                }
                let quotient = Term::product(factors).over(self.divisor()?);
                factors = vec![self.checked(quotient, start)?];
            } else if matches!((self.peek(0), factors.last()), (Some(Kind::Literal(_)), Some(Term::Literal(_)))) {
                return Err(fault(&self.here(), "Two numbers stand side by side. Put an operator between them."));
            } else if self.starts_factor() {
                factors.push(self.power()?);
            } else {
                return self.checked(Term::product(factors), start);
            }
        }
    }

    fn divisor(&mut self) -> Parsed {
        let mut factors = vec![self.signed()?];
        while factors[0].varies() && self.touches(0) && matches!(self.peek(0), Some(Kind::Log { .. } | Kind::Size)) {
            self.notes.push(
                "everything joined on after “/” is read as the divisor; put a space or * to multiply instead".into(),
            );
            factors.push(self.power()?);
        }
        Ok(Term::product(factors))
    }

    fn signed(&mut self) -> Parsed {
        if self.eat('-') { Ok(Function::Negative.of(self.power()?)) } else { self.power() }
    }

    fn power(&mut self) -> Parsed {
        let start = self.at;
        let mut term = self.nested(Self::atom)?;
        if self.eat('!') {
            term = self.checked(Function::Factorial.of(term), start)?;
        }
        if self.eat('^') {
            let mut exponent = self.nested(Self::script)?;
            if matches!((&term, &exponent), (Term::Literal(_), Term::Literal(_)))
                && self.peek(0) == Some(&Kind::Size)
                && self.touches(0)
                && matches!(self.tokens[self.at - 1].kind, Kind::Literal(_))
            {
                self.notes.push(
                    "the variable joined on to the exponent is read as part of it; put * before it to multiply instead"
                        .into(),
                );
                exponent = Term::Product(vec![exponent, self.atom()?]);
            }
            return self.checked(term.pow(exponent), start);
        }
        match self.peek(0) {
            Some(Kind::Literal(exponent))
                if self.tokens[self.at - 1].kind == Kind::Size
                    && term == Term::Size
                    && self.peek(1) != Some(&Kind::Sign('^')) =>
            {
                self.notes.push(format!(
                    "the {exponent} after the variable is read as a power; for a product, put * before it"
                ));
                Ok(term.pow(self.atom()?))
            }
            _ => Ok(term),
        }
    }

    fn script(&mut self) -> Parsed {
        if self.eat('-') {
            return Ok(Function::Negative.of(self.nested(Self::script)?));
        }
        if let (Some(Kind::Literal(top)), Some(Kind::Sign('/')), Some(Kind::Literal(bottom))) =
            (self.peek(0), self.peek(1), self.peek(2))
            && self.touches(1)
            && self.touches(2)
            && top.over(bottom).is_some_and(|ratio| !ratio.is_whole() && Number::from(ratio.denominator()) == *bottom)
        {
            self.notes.push(format!(
                "^{top}/{bottom} is read as the power {top}/{bottom}; to divide by {bottom} instead, put spaces \
                 around “/”"
            ));
            self.at += 3;
            return Ok(Term::Literal(top.clone()).over(Term::Literal(bottom.clone())));
        }
        if self.peek(0) == Some(&Kind::Sign('*')) {
            return Err(fault(&self.here(), "The iterated logarithm, log*, is not handled."));
        }
        if self.peek(0) == Some(&Kind::Open('{')) { self.group() } else { self.power() }
    }

    fn group(&mut self) -> Parsed {
        let opening = self.here();
        let Some(Kind::Open(open)) = self.peek(0) else {
            return Err(fault(
                &opening,
                "A bracket is missing here. Put the argument in brackets, as in T(n/2) or O(n).",
            ));
        };
        self.at += 1;
        let inner = self.sum()?;
        let (close, term) = match open {
            '⌊' => ('⌋', Function::Floor.of(inner)),
            '⌈' => ('⌉', Function::Ceiling.of(inner)),
            '[' => (']', inner),
            '{' => ('}', inner),
            _ => (')', inner),
        };
        match self.peek(0) {
            Some(Kind::Close(found)) if *found == close => self.at += 1,
            Some(Kind::Close(found)) => {
                return Err(fault(&self.here(), format!("“{found}” does not match “{open}”. Use “{close}”.")));
            }
            Some(Kind::Break { .. }) => {
                return Err(fault(
                    &self.here(),
                    format!("Only one variable is handled. Remove this, or close the bracket with “{close}”."),
                ));
            }
            _ => return Err(fault(&opening, format!("This “{open}” is never closed. Add “{close}”."))),
        }
        Ok(term)
    }

    /// Two arguments, as in code. Nothing is consumed if they are not there.
    fn pair(&mut self) -> Result<Option<(Term, Term)>, Fault> {
        let mut depth = 0;
        let inside = self.tokens[self.at..].iter().map_while(|token| {
            depth += i32::from(matches!(token.kind, Kind::Open(_))) - i32::from(matches!(token.kind, Kind::Close(_)));
            (depth > 0).then_some(depth == 1 && token.kind == Kind::Break { soft: false })
        });
        if inside.filter(|is_comma| *is_comma).count() != 1 {
            return Ok(None);
        }
        let mut argument = || {
            self.at += 1;
            self.sum()
        };
        let arguments = (argument()?, argument()?);
        if !matches!(self.peek(0), Some(Kind::Close(_))) {
            return Err(fault(&self.here(), "A closing bracket is missing here."));
        }
        self.at += 1;
        Ok(Some(arguments))
    }

    /// Multiplied out, so the lower number must be known.
    fn binomial(&mut self) -> Parsed {
        let start = self.at - 1;
        let top = self.nested(Self::atom)?.linear().filter(|(slope, _)| *slope > Number::ZERO);
        let chosen = self.nested(Self::atom)?.constant().and_then(|chosen| chosen.rational()?.as_i64());
        let Some(((slope, offset), chosen @ 1..=MAX_CHOSEN)) = top.zip(chosen) else {
            let message =
                format!("This needs n or 2n + 1 above, say, and 1 to {MAX_CHOSEN} below. Write it with factorials.");
            return Err(fault(&self.since(start), message));
        };
        let factors = (0..chosen).map(|less| Term::Size.scaled(&slope).shifted(&(&offset - &Number::whole(less))));
        Ok(Term::product(factors.collect()).over(Term::whole((1..=chosen).product())))
    }

    fn operand(&mut self) -> Parsed {
        match (self.peek(0), self.peek(1)) {
            (Some(Kind::Open(_)), _) => self.group(),
            (Some(Kind::Literal(_)), Some(Kind::Size)) if self.touches(1) => {
                Ok(Term::Product(vec![self.atom()?, self.power()?]))
            }
            _ => self.power(),
        }
    }

    fn logarithm(&mut self, natural: bool) -> Parsed {
        let (mut base, mut power) = (if natural { LogBase::Natural } else { LogBase::Unstated }, None);
        // `log2(n)` and `log 2 n` are subscripts that were lost in copying.
        if let (
            Some(Kind::Literal(number)),
            Some(next @ (Kind::Size | Kind::Open('(') | Kind::Literal(_) | Kind::Sign('^'))),
        ) = (self.peek(0), self.peek(1))
            && !natural
            && (self.touches(0) || *next == Kind::Size && !self.touches(1))
        {
            if *next == Kind::Size {
                self.notes.push(format!("the {number} after log is read as its base; for a power, write log^{number}"));
            }
            base = LogBase::Given(Box::new(self.atom()?));
        }
        loop {
            if base == LogBase::Unstated && self.eat('_') {
                base = LogBase::Given(Box::new(self.nested(Self::subscript)?));
            } else if power.is_none() && self.eat('^') {
                power = Some(self.nested(Self::script)?);
            } else if self.peek(0) == Some(&Kind::Sign('*')) {
                return self.script();
            } else {
                let logarithm = Term::Log(base, Box::new(self.operand()?));
                return Ok(if let Some(power) = power { logarithm.pow(power) } else { logarithm });
            }
        }
    }

    fn subscript(&mut self) -> Parsed {
        if let Some(Kind::Constant(name)) = self.peek(0) {
            self.at += 1;
            return Ok(Term::Constant(name.clone()));
        }
        self.atom()
    }

    fn constant(&mut self, name: &str) -> Parsed {
        if self.eat('_') || self.touches(0) && matches!(self.peek(0), Some(Kind::Literal(_))) {
            let span = self.here();
            return match self.nested(Self::subscript)? {
                Term::Literal(index) => Ok(Term::Constant(format!("{name}_{{{index}}}"))),
                _ => Err(fault(&span, "A constant's subscript must be a number, as in c_1.")),
            };
        }
        let looks_like_function = name.starts_with(|letter: char| {
            "fgh".contains(letter) || letter.is_ascii_uppercase() && !"CK".contains(letter)
        });
        if looks_like_function && self.peek(0) == Some(&Kind::Open('(')) {
            let message =
                format!("{name}(…) is an unknown function. Write out the cost, or define it: “where {name}(n) = n^2”.");
            return Err(fault(&self.since(self.at - 1), message));
        }
        Ok(Term::Constant(name.into()))
    }

    fn atom(&mut self) -> Parsed {
        let (start, span) = (self.at, self.here());
        let Some(kind) = self.peek(0) else {
            return Err(fault(&span, "Something is missing after this. Finish the expression."));
        };
        if matches!(kind, Kind::Open(_)) {
            return self.group();
        }
        self.at += 1;
        let term = match kind {
            Kind::Literal(zero) if zero.is_zero() && self.peek(0) == Some(&Kind::Open('(')) && self.touches(0) => {
                self.notes.push("0(…) with a zero is read as O(…)".into());
                Function::BigO.of(self.group()?)
            }
            Kind::Literal(number) => Term::Literal(number.clone()),
            Kind::Size => Term::Size,
            Kind::Constant(name) => self.constant(name)?,
            Kind::Frac => self.nested(Self::atom)?.over(self.nested(Self::atom)?),
            Kind::Exp => Term::Constant("e".into()).pow(self.group()?),
            // Python puts the base last and Wolfram first.
            Kind::Log { natural } => match self.pair()? {
                Some((base, value)) if value.varies() => Term::Log(LogBase::Given(Box::new(base)), Box::new(value)),
                Some((value, base)) => Term::Log(LogBase::Given(Box::new(base)), Box::new(value)),
                None => self.logarithm(*natural)?,
            },
            Kind::Word(word) if word == "pow" => match self.pair()? {
                Some((base, exponent)) => base.pow(exponent),
                None => {
                    return Err(fault(&span, "pow takes two values, as in pow(n, 2). Put a space after the comma."));
                }
            },
            Kind::Word(word) if word.ends_with("binom") => self.binomial()?,
            Kind::Named(Function::Sqrt) if self.peek(0) == Some(&Kind::Open('[')) => {
                let index = self.group()?;
                if self.starts_factor() {
                    self.nested(Self::atom)?.pow(self.checked(Term::whole(1).over(index), start)?)
                } else {
                    Function::Sqrt.of(index)
                }
            }
            Kind::Named(Function::Sqrt) => Function::Sqrt.of(self.nested(Self::atom)?),
            Kind::Named(Function::Recurse) if self.eat('_') => Function::Recurse.of(self.nested(Self::atom)?),
            Kind::Named(function @ (Function::Sin | Function::Cos)) => function.of(self.operand()?),
            Kind::Named(function) => function.of(self.group()?),
            Kind::Word(word) if word == "max" || word == "min" => {
                return Err(fault(
                    &span,
                    format!("{word} is not handled. Write the case that you mean, such as the worst one."),
                ));
            }
            Kind::Word(word) => {
                return Err(fault(
                    &span,
                    format!(
                        "{} is not known. Use numbers, one-letter constants, log, sqrt, floor, ceil, O and Θ.",
                        quoted(word)
                    ),
                ));
            }
            _ => return Err(fault(&span, "A number, a letter or a bracket is missing before this.")),
        };
        self.checked(term, start)
    }
}

/// `end` is where the text before `tokens` ends, to point at if there are none.
pub fn expression(tokens: &[Token], end: usize, notes: &mut Vec<String>) -> Parsed {
    let mut parser = Parser { tokens, at: 0, end: tokens.last().map_or(end, |last| last.span.end), nesting: 0, notes };
    let term = parser.sum()?;
    match parser.peek(0) {
        None => Ok(term),
        Some(Kind::Close(close)) => Err(fault(
            &parser.here(),
            format!("This “{close}” closes nothing. Remove it, or open a bracket before it."),
        )),
        Some(_) => {
            Err(fault(&parser.here(), "This does not fit here. Remove it, or put brackets around what it applies to."))
        }
    }
}
