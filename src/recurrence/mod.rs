//! Reads, classifies and solves a recurrence, and writes out the working. See `docs/recurrences.md`.

mod expansion;
mod growth;
mod print;
mod read;
mod shape;
mod solve;
mod term;
mod unfolding;
pub mod working;

#[cfg(test)]
mod tests;

pub use growth::Growth;
pub use print::Names;
pub use read::{read, read_size};
pub use shape::{Problem, Shrink};
pub use solve::{Case, Form, Verdict, direct_cost};
pub use unfolding::{Group, Unfolding};

use term::Term;

/// Why no bound is claimed, as markup.
type Obstacle = crate::math::Markup;

/// What the statement promises of T: that it equals the right side, or is at most or at least it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Side {
    Tight,
    Upper,
    Lower,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Recurrence {
    pub names: Names,
    side: Side,
    right: Term,
    /// Base cases: a size, and T there.
    bases: Vec<(u32, Term)>,
}
