use std::fmt;

use crate::math::Number;
use crate::pace::Pacer;
use crate::trace::{Direct, Work};

/// The real part and the imaginary part.
#[derive(Clone)]
pub struct Complex(pub [Number; 2]);

impl fmt::Display for Complex {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let [real, imaginary] = &self.0;
        write!(out, "{real}{}{imaginary}i", if imaginary.is_negative() { "" } else { "+" })
    }
}

pub struct Gauss {
    pub x: Complex,
    pub y: Complex,
}

#[derive(Clone)]
pub struct Worked {
    pub sums: [Number; 2],
    /// ac, bd and (a+b)(c+d).
    pub products: [Number; 3],
    pub answer: Complex,
}

impl Direct for Gauss {
    type Solution = Worked;

    fn size(&self) -> u32 {
        1
    }

    async fn solve(&self, work: &mut Work, _: &Pacer) -> Worked {
        let ([a, b], [c, d]) = (&self.x.0, &self.y.0);
        let sums = [a + b, c + d];
        let (p, q, r) = (a * c, b * d, &sums[0] * &sums[1]);
        let answer = Complex([&p - &q, &(&r - &p) - &q]);
        *work = [3, 5];
        Worked { sums, products: [p, q, r], answer }
    }
}
