//! The algorithm trait, the one driver, the record that it leaves, and positions in that record.

mod driver;
mod outline;
mod position;
mod script;
mod values;

pub use driver::count_work;
pub use outline::{LevelTotals, Outline, Visit};
pub use position::{Order, Position, Sweep};
pub use script::{Beat, Script};
pub use values::{Trace, Values};

use crate::pace::Pacer;

pub const MAX_CALLS: u64 = 2_500_000;

/// Operations of the two kinds that an algorithm counts, such as products and additions.
pub type Work = [u32; 2];

/// A recursion, as its textbook states it. It knows nothing of recording or drawing.
pub trait Algorithm {
    type Problem: Clone;
    type Solution: Clone;

    fn size(&self, problem: &Self::Problem) -> u32;

    fn is_base_case(&self, problem: &Self::Problem) -> bool;

    /// A long base case, such as a whole triple loop, or a long `combine`, tells `pacer` of its effort as it goes.
    async fn solve_directly(&self, problem: &Self::Problem, work: &mut Work, pacer: &Pacer) -> Self::Solution;

    /// Pushes the subproblems in the order of their calls.
    fn divide(&self, problem: &Self::Problem, parts: &mut Vec<Self::Problem>, work: &mut Work);

    async fn combine(
        &self,
        problem: &Self::Problem,
        results: &[Self::Solution],
        work: &mut Work,
        pacer: &Pacer,
    ) -> Self::Solution;
}

/// An algorithm that does not recurse: one call with many steps.
pub trait Direct {
    type Solution: Clone;

    fn size(&self) -> u32;

    async fn solve(&self, work: &mut Work, pacer: &Pacer) -> Self::Solution;
}

impl<D: Direct> Algorithm for D {
    type Problem = ();
    type Solution = D::Solution;

    fn size(&self, (): &()) -> u32 {
        Direct::size(self)
    }

    fn is_base_case(&self, (): &()) -> bool {
        true
    }

    async fn solve_directly(&self, (): &(), work: &mut Work, pacer: &Pacer) -> D::Solution {
        self.solve(work, pacer).await
    }

    fn divide(&self, (): &(), _: &mut Vec<()>, _: &mut Work) {}

    async fn combine(&self, (): &(), results: &[D::Solution], _: &mut Work, _: &Pacer) -> D::Solution {
        results[0].clone()
    }
}
