//! Terms in the formula dialect. It is LaTeX, and reading it back gives the same term.

use super::term::Term::{Apply, Constant, Literal, Log, Power, Product, Quotient, Size, Sum};
use super::term::{Function, LogBase, Term};
use super::{Recurrence, Side};

/// The letters that the student used for T and n.
#[derive(Clone, Debug, PartialEq)]
pub struct Names {
    pub function: String,
    pub variable: char,
}

impl Default for Names {
    fn default() -> Names {
        Names { function: "T".into(), variable: 'n' }
    }
}

pub fn bracketed(tex: &str) -> String {
    if tex.contains("\\frac") { format!("\\left({tex}\\right)") } else { format!("({tex})") }
}

impl Names {
    pub fn call(&self, argument: &str) -> String {
        let name = if self.function.len() > 1 { format!("\\text{{{}}}", self.function) } else { self.function.clone() };
        name + &bracketed(argument)
    }

    /// `T(n)`.
    pub fn whole(&self) -> String {
        self.call(&self.variable.to_string())
    }

    /// The first of `letters` that is neither T nor n.
    pub fn spare(&self, letters: &str) -> char {
        letters.chars().find(|letter| *letter != self.variable && self.function != letter.to_string()).unwrap_or('z')
    }

    /// A simple fraction goes on one line, as suits an argument or an exponent.
    pub(super) fn inline(&self, term: &Term) -> String {
        let is_simple = |term: &Term| matches!(term, Literal(_) | Size | Constant(_));
        match term {
            Quotient(top, bottom)
                if (is_simple(top) || matches!(&**top, Product(factors) if factors.iter().all(is_simple)))
                    && (is_simple(bottom) || matches!(&**bottom, Power(base, _) if is_simple(base))) =>
            {
                format!("{}/{}", self.tex(top), self.tex(bottom))
            }
            _ => self.tex(term),
        }
    }

    pub(super) fn factor(&self, term: &Term) -> String {
        let loose = matches!(term, Sum(_) | Product(_) | Apply(Function::Negative, _));
        if loose { bracketed(&self.tex(term)) } else { self.tex(term) }
    }

    fn atom(&self, term: &Term) -> String {
        let closed = matches!(term, Literal(_) | Size | Constant(_) | Apply(Function::Floor | Function::Ceiling, _));
        if closed { self.tex(term) } else { bracketed(&self.tex(term)) }
    }

    fn logarithm(&self, base: &LogBase, power: &str, argument: &Term) -> String {
        let name = match base {
            LogBase::Unstated => "\\log".into(),
            LogBase::Natural => "\\ln".into(),
            LogBase::Given(base) => format!("\\log_{{{}}}", self.inline(base)),
        };
        match argument {
            Size | Literal(_) | Log(..) => format!("{name}{power} {}", self.tex(argument)),
            _ => format!("{name}{power}{}", bracketed(&self.inline(argument))),
        }
    }

    fn product(&self, factors: &[Term]) -> String {
        let is_log =
            |term: &Term| matches!(term, Log(..)) || matches!(term, Power(base, _) if matches!(**base, Log(..)));
        let mut out = self.factor(&factors[0]);
        for pair in factors.windows(2) {
            let next = self.factor(&pair[1]);
            let needs_dot = next.starts_with(|first: char| first.is_ascii_digit())
                || next.starts_with("\\frac") && !matches!(pair[0], Constant(_))
                || is_log(&pair[0]) && !next.starts_with("\\log") && !next.starts_with("\\ln")
                || (matches!(pair[0], Constant(_)) || out == "0" || out.ends_with(" 0"))
                    && (next.starts_with('(') || next.starts_with("\\left"));
            out += &format!("{}{next}", if needs_dot { " \\cdot " } else { " " });
        }
        out
    }

    pub(super) fn tex(&self, term: &Term) -> String {
        let signless = |term: &Term| if matches!(term, Product(_)) { self.tex(term) } else { self.factor(term) };
        match term {
            Literal(number) => number.to_string(),
            Size => self.variable.to_string(),
            Constant(name) => name.clone(),
            Sum(terms) => {
                let written = terms.iter().enumerate().map(|(at, term)| match term {
                    Apply(Function::Negative, inner) => format!(" - {}", signless(inner)),
                    _ => format!("{}{}", if at == 0 { "" } else { " + " }, signless(term)),
                });
                written.collect()
            }
            Product(factors) => self.product(factors),
            Quotient(top, bottom) => format!("\\frac{{{}}}{{{}}}", self.tex(top), self.tex(bottom)),
            Power(base, exponent) => match (&**base, &**exponent) {
                (Log(base, argument), Literal(power)) if **argument == Size => {
                    self.logarithm(base, &format!("^{{{power}}}"), argument)
                }
                _ => format!("{}^{{{}}}", self.atom(base), self.inline(exponent)),
            },
            Log(base, argument) => self.logarithm(base, "", argument),
            Apply(function, argument) => {
                let named = |name: &str| format!("{name}{}", bracketed(&self.tex(argument)));
                match function {
                    Function::Recurse => self.call(&self.inline(argument)),
                    Function::Negative => format!("-{}", signless(argument)),
                    Function::Sqrt => format!("\\sqrt{{{}}}", self.tex(argument)),
                    Function::Floor => format!("\\lfloor {} \\rfloor", self.inline(argument)),
                    Function::Ceiling => format!("\\lceil {} \\rceil", self.inline(argument)),
                    Function::Factorial => format!("{}!", self.atom(argument)),
                    Function::Sin => named("\\sin"),
                    Function::Cos => named("\\cos"),
                    Function::Theta => named("\\Theta"),
                    Function::BigO => named("O"),
                    Function::Omega => named("\\Omega"),
                }
            }
        }
    }
}

impl Side {
    pub fn relation(self) -> &'static str {
        ["=", "\\le", "\\ge"][self as usize]
    }

    pub fn notation(self) -> &'static str {
        ["\\Theta", "O", "\\Omega"][self as usize]
    }
}

impl Recurrence {
    pub fn tex(&self) -> String {
        let names = &self.names;
        let bases = self
            .bases
            .iter()
            .map(|(size, value)| format!(",\\text{{ }} {} = {}", names.call(&size.to_string()), names.tex(value)));
        format!("{} {} {}{}", names.whole(), self.side.relation(), names.tex(&self.right), bases.collect::<String>())
    }
}
