//! Decides the bound, by a theorem or not at all. Numbers are used only to withhold a bound, never to find one.

mod akra_bazzi;
mod master;
mod roots;
mod subtraction;

pub(super) use akra_bazzi::level_ratio;

use super::expansion::Expansion;
use super::shape::{Branch, Family};
use super::term::{Function, Term};
use super::{Growth, Names, Obstacle, Problem, Side};
use crate::math::{Markup, Number, Real};

/// Which statement of the Master Theorem to argue by.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Form {
    #[default]
    Exponent,
    Epsilon,
    Extended,
}

impl Form {
    pub const ALL: [Form; 3] = [Form::Exponent, Form::Epsilon, Form::Extended];
    pub const NAMES: [&str; 3] = ["exponent", "epsilon", "extended"];
}

/// Where in the tree the work is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Case {
    Leaves = 1,
    Levels = 2,
    Root = 3,
}

impl Case {
    pub const ALL: [Case; 3] = [Case::Leaves, Case::Levels, Case::Root];

    /// From how the cost compares with the leaves' own growth.
    fn of(cost_against_leaves: std::cmp::Ordering) -> Case {
        Case::ALL[(cost_against_leaves as i8 + 1) as usize]
    }

    pub fn name(self) -> &'static str {
        ["the leaves dominate", "the levels balance", "the root dominates"][self as usize - 1]
    }

    pub fn title(self) -> String {
        format!("Case {}: {}", self as u8, self.name())
    }
}

#[derive(Clone, Debug)]
pub struct Bound {
    pub side: Side,
    pub growth: Growth,
    pub variable: char,
    /// A better spelling than the growth's own, such as n!.
    spelling: Option<String>,
}

impl Bound {
    pub fn of_other(&self, growth: &Growth) -> String {
        format!("{}{}", self.side.notation(), super::print::bracketed(&growth.tex(self.variable)))
    }

    pub fn growth_tex(&self) -> String {
        self.spelling.clone().unwrap_or_else(|| self.growth.tex(self.variable))
    }

    /// `\Theta(n^{\log_2 3})`.
    pub fn tex(&self) -> String {
        format!("{}{}", self.side.notation(), super::print::bracketed(&self.growth_tex()))
    }

    /// With its decimal form after it, where that says more.
    pub fn with_decimals(&self) -> String {
        let rounded = self.growth.written(self.variable, true);
        let inexact = !self.growth.0[super::growth::POWER..].iter().all(Real::is_written_exactly);
        match self.spelling.is_some() && self.growth.exponents().is_none() || rounded == self.growth_tex() || inexact {
            true => self.tex(),
            false => format!("{} \\approx {}({rounded})", self.tex(), self.side.notation()),
        }
    }
}

#[derive(Clone, Debug, Default)]
pub struct Verdict {
    /// The method, or the case by number and name.
    pub title: String,
    /// What the pieces of the recurrence are, and what may be ignored.
    pub setup: Vec<Markup>,
    /// The comparison that decides, or the condition that fails.
    pub argument: Vec<Markup>,
    pub balance: Option<Case>,
    /// Only where the Master Theorem gave the bound.
    pub case: Option<Case>,
    pub bound: Option<Bound>,
}

/// What a method concludes.
struct Finding {
    title: String,
    argument: Vec<Markup>,
    balance: Case,
    by_master_theorem: bool,
    growth: Growth,
    spelling: Option<String>,
}

/// A recurrence reduced to what its bound depends on. No cost at all is `None`.
struct Reduced<'a> {
    names: &'a Names,
    branches: &'a [Branch],
    cost: Option<&'a Growth>,
}

impl Reduced<'_> {
    /// The letter for the cost: f, unless the student has used it.
    fn cost_name(&self) -> String {
        format!("{}({})", self.names.spare("fgh"), self.names.variable)
    }

    fn divide(&self, form: Form) -> Result<Finding, Obstacle> {
        match self.branches {
            [only] if only.count.compare(&Real::whole(1)).is_some_and(|order| order.is_ge()) => {
                master::solve(self, form)
            }
            _ => akra_bazzi::solve(self),
        }
    }
}

/// `= 3` for a value that can be written exactly, else `\approx 1.585`.
fn equals(value: &Real) -> String {
    match value.rational() {
        Some(number) if number.bits() <= 24 => format!("= {}", number.tex()),
        _ => format!("\\approx {}", value.decimal_tex(4)),
    }
}

/// The root of a falling function, with the nearby rational if `is_root` proves it exact.
fn root_of(falling: &dyn Fn(f64) -> f64, is_root: &dyn Fn(&Real) -> bool) -> Real {
    let (mut low, mut high) = (-1.0, 1.0);
    while (falling(low) < 0.0 || falling(high) > 0.0) && high < 1e40 {
        (low, high) = (low * 2.0, high * 2.0);
    }
    for _ in 0..200 {
        let middle = (low + high) / 2.0;
        *(if falling(middle) > 0.0 { &mut low } else { &mut high }) = middle;
    }
    let nearby = (1..=24)
        .map(|bottom| ((low * f64::from(bottom)).round(), bottom))
        .find(|(top, bottom)| (top / f64::from(*bottom) - low).abs() < 1e-9 && top.abs() < 1e9);
    nearby
        .map(|(top, bottom)| Real::from(Number::fraction(top as i64, bottom.into())))
        .filter(is_root)
        .unwrap_or(Real::approximately(low))
}

/// Whether O and Ω stand only where a larger function makes the whole cost larger.
fn bounds_point_one_way(term: &Term, subtracted: bool) -> bool {
    let has_bound = |term: &Term| term.uses(&[Function::BigO, Function::Omega]);
    match term {
        Term::Apply(Function::BigO, inner) => !has_bound(inner),
        Term::Apply(Function::Omega, inner) => !has_bound(inner) && !subtracted,
        Term::Apply(Function::Negative, inner) => bounds_point_one_way(inner, true),
        Term::Sum(terms) | Term::Product(terms) => terms.iter().all(|term| bounds_point_one_way(term, subtracted)),
        Term::Quotient(top, bottom) => bounds_point_one_way(top, subtracted) && !has_bound(bottom),
        _ => !has_bound(term),
    }
}

impl Problem {
    /// The cost's growth, or `None` for no cost.
    pub(super) fn cost_growth(&self) -> Result<Option<Growth>, Obstacle> {
        let expansion = Expansion::of(&self.cost)?;
        if expansion.terms.first().is_some_and(|(lead, _)| lead.high < 0.0) {
            return Err(format!(
                "The theorem needs a positive cost, and ${}$ is negative. This is not a running time: its values can go negative, depending on the base case.",
                self.tex(&self.cost)
            ));
        }
        if expansion.is_zero() { Ok(None) } else { Ok(Some(expansion.positive_lead()?.1.clone())) }
    }

    /// The side of the bound that the statement earns.
    fn side(&self, cost: Option<&Growth>) -> Result<Side, Obstacle> {
        if !bounds_point_one_way(&self.cost, false) {
            return Err("An $O$ or $\\Omega$ inside a divisor, a power or another function leaves the cost unknown. Write it with $\\Theta$.".into());
        }
        let certain =
            self.cost.rewritten(&|term| matches!(term, Term::Apply(Function::BigO, _)).then(|| Term::whole(0)));
        let certain = Expansion::of(&certain).and_then(|certain| certain.positive_lead().cloned());
        let reaches =
            cost.is_none_or(|cost| certain.is_ok_and(|(_, lead)| lead.compare(cost).is_ok_and(|order| order.is_eq())));
        let from_below = self.recurrence.side != Side::Upper && (reaches || !self.cost.uses(&[Function::BigO]));
        match (self.recurrence.side != Side::Lower && !self.cost.uses(&[Function::Omega]), from_below) {
            (true, true) => Ok(Side::Tight),
            (true, false) => Ok(Side::Upper),
            (false, true) => Ok(Side::Lower),
            (false, false) => {
                Err("One part of the statement bounds from above and another from below, so neither bound follows."
                    .into())
            }
        }
    }

    /// The theorems take T to be positive, which the given base cases can undo.
    fn check_bases(&self, has_cost: bool) -> Result<(), Obstacle> {
        let values: Vec<f64> = self.recurrence.bases.iter().map(|(_, value)| value.roughly(1.0)).collect();
        let zeros = values.iter().filter(|value| **value == 0.0).count();
        let consecutive = self.parts.len() > 1
            && self.parts.iter().any(|part| matches!(&part.shrink, super::Shrink::Minus(Some(step)) if step.is(1)));
        if !has_cost && zeros > 0 && (zeros == values.len() || !consecutive) {
            return Err(
                "With no cost and a base case of 0, the values are 0 again and again, so there is no growth to bound."
                    .into(),
            );
        }
        let may_go_negative =
            self.cost.uses(&[Function::Negative]) && !self.cost.has_named_constant() && !values.is_empty();
        if values.iter().any(|value| *value < 0.0)
            || may_go_negative && self.values().last().is_some_and(|(_, value)| *value <= 0.0)
        {
            return Err("With these base cases the values go negative, so this is not a running time and the theorem does not apply.".into());
        }
        Ok(())
    }

    fn setup(&self, cost: Option<&Growth>, side: Side) -> Vec<Markup> {
        let names = &self.recurrence.names;
        let (n, written) = (names.variable, self.tex(&self.cost));
        let f = format!("{}({n})", names.spare("fgh"));
        let order = cost.map(|cost| cost.tex(n)).filter(|order| {
            *order != written
                && !self.cost.uses(&[Function::Theta, Function::BigO, Function::Omega, Function::Factorial])
        });
        let order =
            order.map_or(String::new(), |order| format!(", which is $\\Theta{}$", super::print::bracketed(&order)));
        let mut lines = vec![match self.uniform() {
            Some((a, b)) => format!("Here $a = {}$, $b = {}$ and ${f} = {written}${order}.", a.tex(), b.tex()),
            None => format!("The cost of one call is ${f} = {written}${order}."),
        }];
        if self.parts.iter().any(|part| part.rough) {
            lines.push(
                "Floors, ceilings and small shifts in the sizes do not change the bound, so they are left out.".into(),
            );
        }
        if side != Side::Tight {
            let (from, sign) = if side == Side::Upper { ("above", "O") } else { ("below", "\\Omega") };
            lines.push(format!(
                "The statement bounds ${}$ from {from} only, so it earns ${sign}$ and not $\\Theta$.",
                names.whole()
            ));
        }
        lines
    }

    fn solve(&self, form: Form) -> Result<Verdict, Obstacle> {
        let (names, family) = (&self.recurrence.names, self.family()?);
        let cost = self.cost_growth()?;
        let side = self.side(cost.as_ref())?;
        self.check_bases(cost.is_some())?;
        let mut finding = match (family, self.branches()) {
            (Family::Root, Err(obstacle)) => roots::solve_weighted(self, cost.as_ref()).unwrap_or(Err(obstacle))?,
            (Family::Subtract, Err(obstacle)) => subtraction::solve_factorial(self, cost.as_ref()).ok_or(obstacle)?,
            (_, branches) => {
                let reduced = Reduced { names, branches: &branches?, cost: cost.as_ref() };
                match family {
                    Family::Divide => reduced.divide(form)?,
                    Family::Subtract => subtraction::solve(&reduced)?,
                    Family::Root => roots::solve(&reduced)?,
                }
            }
        };
        if finding.growth.0.iter().any(|exponent| !exponent.value.is_finite())
            || !finding.growth.base().value.is_normal()
        {
            return Err(super::growth::out_of_range());
        }
        if finding.balance == Case::Root
            && finding.growth.exponents().is_none()
            && self.cost.uses(&[Function::Factorial])
        {
            let leads = |term: &&Term| {
                Expansion::of(term).is_ok_and(|it| {
                    it.positive_lead()
                        .is_ok_and(|(_, lead)| lead.compare(&finding.growth).is_ok_and(|order| order.is_eq()))
                })
            };
            let terms = if matches!(
                self.cost,
                Term::Sum(_) | Term::Apply(Function::Theta | Function::BigO | Function::Omega, _)
            ) {
                self.cost.operands()
            } else {
                vec![&self.cost]
            };
            finding.spelling = terms.into_iter().find(leads).map(|term| self.tex(term));
        }
        let oscillates = self.cost.uses(&[Function::Sin, Function::Cos])
            || self.cost.contains(
                &|term| matches!(term, Term::Power(base, _) if base.constant().is_some_and(|base| base.is(-1))),
            );
        if let Some(cost) = cost.as_ref().filter(|_| oscillates) {
            let line = format!(
                "The cost oscillates, so the regularity that the theorem asks for can fail. But it stays between two constant multiples of ${}$, so solve with that instead.",
                cost.tex(names.variable)
            );
            finding.argument.insert(0, line);
            (finding.title, finding.by_master_theorem) = (format!("By squeezing: {}", finding.balance.name()), false);
        }
        Ok(Verdict {
            title: finding.title,
            setup: self.setup(cost.as_ref(), side),
            argument: finding.argument,
            balance: Some(finding.balance),
            case: finding.by_master_theorem.then_some(finding.balance),
            bound: Some(Bound { side, growth: finding.growth, variable: names.variable, spelling: finding.spelling }),
        })
    }

    pub fn verdict(&self, form: Form) -> Verdict {
        self.solve(form).unwrap_or_else(|obstacle| Verdict {
            title: "No bound is claimed".into(),
            argument: vec![obstacle],
            ..Verdict::default()
        })
    }
}

/// The verdict on an algorithm that does not recurse and does Θ(n to the `degree`) work.
pub fn direct_cost(degree: u32, why: &str) -> Verdict {
    let growth = Growth::power(Real::whole(degree.into()));
    let bound = Bound { side: Side::Tight, growth, variable: 'n', spelling: None };
    Verdict {
        title: "No recursion, so count the steps".into(),
        argument: vec![why.into()],
        bound: Some(bound),
        ..Verdict::default()
    }
}
