use std::rc::Rc;

use crate::algorithms::schoolbook;
use crate::math::{Number, Radix};
use crate::pace::Pacer;
use crate::trace::{Algorithm, Work};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Method {
    Four,
    Sums,
    Differences,
}

impl Method {
    /// The calls that operands of `size` digits take.
    pub fn calls(self, size: u32) -> u64 {
        let long_calls = if self == Method::Four { 3 } else { 2 };
        // Each level holds at most two sizes: `size` and the next.
        let (mut size, mut counts, mut total) = (size, [1u64, 0], 0u64);
        while counts != [0, 0] {
            let mut next = [0, 0];
            for (each, count) in [size, size.saturating_add(1)].into_iter().zip(counts) {
                total = total.saturating_add(count);
                if each > 1 {
                    next[(each / 2 - size / 2) as usize] += count;
                    next[(each.div_ceil(2) - size / 2) as usize] += count.saturating_mul(long_calls).min(1 << 50);
                }
            }
            (size, counts) = (size / 2, next);
        }
        total
    }
}

pub struct Multiply {
    pub method: Method,
    pub radix: Rc<Radix>,
    /// Operands this short are multiplied directly.
    pub cutoff: u32,
    /// The signs, which are set aside before the recursion.
    pub negative: [bool; 2],
}

/// `size` is nominal: a sum of halves keeps its size, and a carry rides in its high half.
#[derive(Clone, Debug)]
pub struct Factors {
    pub x: Number,
    pub y: Number,
    pub size: u32,
}

impl Factors {
    /// The digits in the low half.
    pub fn low_size(&self) -> u32 {
        self.size.div_ceil(2)
    }
}

impl Multiply {
    /// x₁, x₀, y₁ and y₀.
    pub fn halves(&self, factors: &Factors) -> [Number; 4] {
        let (x1, x0) = self.radix.split(&factors.x, factors.low_size());
        let (y1, y0) = self.radix.split(&factors.y, factors.low_size());
        [x1, x0, y1, y0]
    }

    /// The high, middle and low terms, from the products.
    pub fn terms(&self, products: &[Number]) -> [Number; 3] {
        let (middle, low) = match (self.method, products) {
            (Method::Sums, [p, q, r]) => (&(r - p) - q, q),
            (Method::Differences, [p, q, r]) => (&(p + q) - r, q),
            _ => (&products[1] + &products[2], &products[3]),
        };
        [products[0].clone(), middle, low.clone()]
    }

    /// The digits that the longer operand really has, carries included.
    pub fn width(&self, factors: &Factors) -> u32 {
        self.radix.width(&factors.x, factors.size).max(self.radix.width(&factors.y, factors.size))
    }
}

impl Algorithm for Multiply {
    type Problem = Factors;
    type Solution = Number;

    fn size(&self, factors: &Factors) -> u32 {
        factors.size
    }

    fn is_base_case(&self, factors: &Factors) -> bool {
        factors.size <= self.cutoff
    }

    async fn solve_directly(&self, Factors { x, y, size }: &Factors, work: &mut Work, _: &Pacer) -> Number {
        *work = schoolbook::operations(self.radix.width(x, *size), self.radix.width(y, *size));
        x * y
    }

    fn divide(&self, factors: &Factors, parts: &mut Vec<Factors>, work: &mut Work) {
        let [x1, x0, y1, y0] = self.halves(factors);
        let (high, m) = (factors.size / 2, factors.low_size());
        let mut multiply = |x: &Number, y: &Number, size| parts.push(Factors { x: x.clone(), y: y.clone(), size });
        multiply(&x1, &y1, high);
        if self.method == Method::Four {
            multiply(&x1, &y0, m);
            multiply(&x0, &y1, m);
        }
        multiply(&x0, &y0, m);
        match self.method {
            Method::Four => return,
            Method::Sums => multiply(&(&x1 + &x0), &(&y1 + &y0), m),
            Method::Differences => multiply(&(&x1 - &x0), &(&y1 - &y0), m),
        }
        work[1] += 2 * m.max(self.width(factors) - m);
    }

    async fn combine(&self, factors: &Factors, products: &[Number], work: &mut Work, _: &Pacer) -> Number {
        let ([high, middle, low], m) = (self.terms(products), factors.low_size());
        // The high and low terms do not overlap, so only the middle one costs additions when the rows are added.
        let passes_for_middle = if self.method == Method::Four { 1 } else { 2 };
        let width = self.width(factors);
        work[1] += passes_for_middle * 2 * m.max(width - m) + 2 * width - m;
        &(&self.radix.shift(&high, 2 * m) + &self.radix.shift(&middle, m)) + &low
    }
}
