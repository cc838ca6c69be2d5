//! The right side of a recurrence, as it was understood.

use crate::math::{Number, Real};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Function {
    /// T itself.
    Recurse,
    Negative,
    Sqrt,
    Floor,
    Ceiling,
    Factorial,
    Sin,
    Cos,
    Theta,
    BigO,
    Omega,
}

#[derive(Clone, Debug, PartialEq)]
pub enum LogBase {
    /// `log` and `lg`, which are taken to base 2.
    Unstated,
    Natural,
    Given(Box<Term>),
}

#[derive(Clone, Debug, PartialEq)]
pub enum Term {
    Literal(Number),
    /// The variable, n.
    Size,
    /// Spelled in the formula dialect. All but e and π stand for some positive number.
    Constant(String),
    Sum(Vec<Term>),
    Product(Vec<Term>),
    Quotient(Box<Term>, Box<Term>),
    Power(Box<Term>, Box<Term>),
    Log(LogBase, Box<Term>),
    Apply(Function, Box<Term>),
}

use Term::{Apply, Constant, Literal, Log, Power, Product, Quotient, Size, Sum};

impl LogBase {
    pub fn term(&self) -> Term {
        match self {
            LogBase::Unstated => Term::whole(2),
            LogBase::Natural => Constant("e".into()),
            LogBase::Given(base) => (**base).clone(),
        }
    }
}

impl Function {
    pub fn of(self, argument: Term) -> Term {
        Apply(self, Box::new(argument))
    }
}

impl Term {
    pub fn whole(value: i64) -> Term {
        Literal(Number::whole(value))
    }

    pub fn sum(mut terms: Vec<Term>) -> Term {
        if terms.len() > 1 { Sum(terms) } else { terms.pop().unwrap_or(Term::whole(0)) }
    }

    pub fn product(mut factors: Vec<Term>) -> Term {
        if factors.len() > 1 { Product(factors) } else { factors.pop().unwrap_or(Term::whole(1)) }
    }

    /// Leaves out a factor of 1.
    pub fn times(self, other: Term) -> Term {
        Term::product([self, other].into_iter().filter(|factor| *factor != Term::whole(1)).collect())
    }

    pub fn over(self, divisor: Term) -> Term {
        Quotient(Box::new(self), Box::new(divisor))
    }

    pub fn pow(self, exponent: Term) -> Term {
        Power(Box::new(self), Box::new(exponent))
    }

    /// `self` times a positive rational, as in `2n/3`.
    pub fn scaled(self, by: &Number) -> Term {
        let top = Literal(by.numerator().into()).times(self);
        if by.is_whole() { top } else { top.over(Literal(by.denominator().into())) }
    }

    /// `self` plus a rational of either sign.
    pub fn shifted(self, by: &Number) -> Term {
        let amount = Term::whole(1).scaled(&by.abs());
        match by {
            _ if by.is_zero() => self,
            _ if by.is_negative() => Sum(vec![self, Function::Negative.of(amount)]),
            _ => Sum(vec![self, amount]),
        }
    }

    pub fn operands(&self) -> Vec<&Term> {
        match self {
            Literal(_) | Size | Constant(_) => Vec::new(),
            Sum(terms) | Product(terms) => terms.iter().collect(),
            Quotient(a, b) | Power(a, b) | Log(LogBase::Given(a), b) => vec![a, b],
            Log(_, a) | Apply(_, a) => vec![a],
        }
    }

    pub fn contains(&self, test: &dyn Fn(&Term) -> bool) -> bool {
        test(self) || self.operands().iter().any(|operand| operand.contains(test))
    }

    pub fn uses(&self, functions: &[Function]) -> bool {
        self.contains(&|term| matches!(term, Apply(function, _) if functions.contains(function)))
    }

    pub fn varies(&self) -> bool {
        self.contains(&|term| *term == Size)
    }

    /// Whether T is called in it on something that depends on n. T(1) is just a constant.
    pub fn recurses(&self) -> bool {
        self.contains(&|term| matches!(term, Apply(Function::Recurse, argument) if argument.varies()))
    }

    pub fn has_named_constant(&self) -> bool {
        self.contains(&|term| matches!(term, Constant(_)) && term.constant().is_none())
    }

    /// With the outermost parts for which `replacement` gives something replaced by that.
    pub fn rewritten(&self, replacement: &dyn Fn(&Term) -> Option<Term>) -> Term {
        let inner = |term: &Term| Box::new(term.rewritten(replacement));
        let each = |terms: &[Term]| terms.iter().map(|term| term.rewritten(replacement)).collect();
        replacement(self).unwrap_or_else(|| match self {
            Literal(_) | Size | Constant(_) => self.clone(),
            Sum(terms) => Sum(each(terms)),
            Product(factors) => Product(each(factors)),
            Quotient(a, b) => Quotient(inner(a), inner(b)),
            Power(a, b) => Power(inner(a), inner(b)),
            Log(LogBase::Given(base), a) => Log(LogBase::Given(inner(base)), inner(a)),
            Log(base, a) => Log(base.clone(), inner(a)),
            Apply(function, a) => Apply(*function, inner(a)),
        })
    }

    pub fn at(&self, size: &Term) -> Term {
        self.rewritten(&|term| (*term == Size).then(|| size.clone()))
    }

    /// The term as `slope · n + offset`, if it is that.
    pub fn linear(&self) -> Option<(Number, Number)> {
        if let Some(constant) = self.constant() {
            return Some((Number::ZERO, constant.rational()?.clone()));
        }
        match self {
            Size => Some((Number::ONE, Number::ZERO)),
            Apply(Function::Negative, inner) => inner.linear().map(|(slope, offset)| (-&slope, -&offset)),
            Sum(terms) => terms
                .iter()
                .try_fold((Number::ZERO, Number::ZERO), |(a, b), term| term.linear().map(|(c, d)| (&a + &c, &b + &d))),
            Product(factors) => factors.iter().try_fold((Number::ZERO, Number::ONE), |(a, b), factor| {
                let (c, d) =
                    factor.linear().filter(|(c, d)| (a.is_zero() || c.is_zero()) && b.bits() + d.bits() < 512)?;
                Some((&(&a * &d) + &(&b * &c), &b * &d))
            }),
            Quotient(top, bottom) => {
                let ((slope, offset), divisor) = (top.linear()?, bottom.constant()?);
                slope.over(divisor.rational()?).zip(offset.over(divisor.rational()?))
            }
            _ => None,
        }
    }

    /// The exact value of a term with no variable and no named constant.
    pub fn constant(&self) -> Option<Real> {
        self.exactly(None)
    }

    /// With a size given, named constants and the factors hidden in Θ count as 1.
    pub fn exactly(&self, size: Option<&Real>) -> Option<Real> {
        let value = |term: &Term| term.exactly(size);
        Some(match self {
            Literal(number) => number.clone().into(),
            Size => size?.clone(),
            Constant(name) if name == "e" => Real::e(),
            Constant(name) if name == "\\pi" => Real::approximately(std::f64::consts::PI).named(name.clone()),
            Constant(_) | Apply(Function::Recurse, _) => size.map(|_| Real::whole(1))?,
            Sum(terms) => terms.iter().try_fold(Real::whole(0), |sum, term| Some(sum.plus(&value(term)?)))?,
            Product(factors) => {
                factors.iter().try_fold(Real::whole(1), |all, factor| Some(all.times(&value(factor)?)))?
            }
            Quotient(top, bottom) => value(top)?.over(&value(bottom)?),
            Power(base, exponent) => value(base)?.pow(&value(exponent)?),
            Log(base, argument) => value(argument)?.log(&value(&base.term())?),
            Apply(function, argument) => {
                let argument = value(argument)?;
                let negated = |real: &Real| real.times(&Real::whole(-1));
                match (function, argument.rational()) {
                    (Function::Theta | Function::BigO | Function::Omega, _) => size.map(|_| argument)?,
                    (Function::Negative, _) => negated(&argument),
                    (Function::Sqrt, _) => argument.pow(&Number::fraction(1, 2).into()),
                    (Function::Floor, Some(number)) => number.floor().into(),
                    (Function::Ceiling, Some(number)) => negated(&(-number).floor().into()),
                    (Function::Factorial, Some(number)) if matches!(number.as_i64(), Some(0..=100)) => {
                        (1..=argument.value as i64).fold(Real::whole(1), |all, factor| all.times(&Real::whole(factor)))
                    }
                    _ => Real::approximately(apply(*function, argument.value)),
                }
            }
        })
    }

    /// As [`Term::exactly`], but fast and rounded.
    pub fn roughly(&self, size: f64) -> f64 {
        match self {
            Literal(number) => number.to_f64(),
            Size => size,
            Constant(_) => self.constant().map_or(1.0, |real| real.value),
            Sum(terms) => terms.iter().map(|term| term.roughly(size)).sum(),
            Product(factors) => factors.iter().map(|factor| factor.roughly(size)).product(),
            Quotient(top, bottom) => top.roughly(size) / bottom.roughly(size),
            Power(base, exponent) => base.roughly(size).powf(exponent.roughly(size)),
            Log(LogBase::Natural, argument) => argument.roughly(size).ln(),
            Log(base, argument) => argument.roughly(size).log2() / base.term().roughly(size).log2(),
            Apply(function, argument) => apply(*function, argument.roughly(size)),
        }
    }
}

fn apply(function: Function, value: f64) -> f64 {
    // A size that should be whole may be a rounding error short of it.
    const SLACK: f64 = 1e-9;
    match function {
        Function::Recurse => 1.0,
        Function::Negative => -value,
        Function::Sqrt => value.sqrt(),
        Function::Floor => (value + SLACK).floor(),
        Function::Ceiling => (value - SLACK).ceil(),
        Function::Factorial if value < 0.0 => f64::NAN,
        Function::Factorial => (1..=(value + SLACK).min(171.0) as u32).map(f64::from).product(),
        Function::Sin => value.sin(),
        Function::Cos => value.cos(),
        Function::Theta | Function::BigO | Function::Omega => value,
    }
}
