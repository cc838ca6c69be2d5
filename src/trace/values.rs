//! A recorded run. The values of costly calls are kept; the rest are worked out again when asked for.

use super::driver::{Observer, drive};
use super::{Algorithm, Outline, Script, Visit, Work};
use crate::pace::{self, Pacer};

/// A subtree with fewer calls and operations than this is cheaper to run again than to keep.
const KEEP_FROM_EFFORT: u64 = 6000;

pub struct Trace<A: Algorithm> {
    pub outline: Outline,
    kept: Vec<(A::Problem, A::Solution)>,
    /// Call ids in rising order, each with its place in `kept`.
    places: Vec<(u32, u32)>,
}

/// Everything that one call is given and gets back.
pub struct Values<A: Algorithm> {
    pub problem: A::Problem,
    pub solution: A::Solution,
    pub parts: Vec<A::Problem>,
    pub results: Vec<A::Solution>,
}

impl<A: Algorithm> Observer<A> for Trace<A> {
    fn enter(&mut self, size: u32, depth: usize) {
        self.outline.open(size, depth);
    }

    fn leave(&mut self, id: u32, work: Work, effort: u64, problem: &A::Problem, solution: &A::Solution) {
        self.outline.close(id, work);
        if effort >= KEEP_FROM_EFFORT || id == 0 {
            let at = self.places.partition_point(|(known, _)| *known < id);
            self.places.insert(at, (id, self.kept.len() as u32));
            self.kept.push((problem.clone(), solution.clone()));
        }
    }
}

impl<A: Algorithm> Trace<A> {
    /// `calls` sizes the arena and scales the progress. The Model charges a call its size to the power `degree`.
    pub async fn record(
        algorithm: &A,
        root: A::Problem,
        calls: usize,
        degree: u32,
        script: &dyn Fn(u32, bool) -> Script,
        pacer: &Pacer,
    ) -> Trace<A> {
        let mut trace = Trace { outline: Outline::with_room_for(calls, degree), kept: Vec::new(), places: Vec::new() };
        drive(algorithm, root, &mut trace, calls, pacer).await;
        trace.outline.complete(script, pacer).await;
        trace
    }

    fn kept(&self, id: u32) -> Option<&(A::Problem, A::Solution)> {
        let at = self.places.binary_search_by_key(&id, |(known, _)| *known).ok()?;
        Some(&self.kept[self.places[at].1 as usize])
    }

    /// The root returns last, and is always kept.
    pub fn root(&self) -> &(A::Problem, A::Solution) {
        &self.kept[self.kept.len() - 1]
    }

    fn parts(algorithm: &A, problem: &A::Problem) -> Vec<A::Problem> {
        let mut parts = Vec::new();
        if !algorithm.is_base_case(problem) {
            algorithm.divide(problem, &mut parts, &mut [0; 2]);
        }
        parts
    }

    /// Divides down from the nearest kept caller.
    pub fn problem(&self, algorithm: &A, stack: &[Visit]) -> A::Problem {
        match stack {
            [callers @ .., call] if !callers.is_empty() => match self.kept(call.id) {
                Some((problem, _)) => problem.clone(),
                None => Self::parts(algorithm, &self.problem(algorithm, callers)).swap_remove(call.branch.into()),
            },
            _ => self.root().0.clone(),
        }
    }

    pub fn solution(&self, algorithm: &A, call: Visit, problem: &A::Problem) -> A::Solution {
        match self.kept(call.id) {
            Some((_, solution)) => solution.clone(),
            None => pace::finish(drive(algorithm, problem.clone(), &mut (), 0, &Pacer::default())),
        }
    }

    pub fn values(&self, algorithm: &A, stack: &[Visit]) -> Values<A> {
        let call = stack[stack.len() - 1];
        let problem = self.problem(algorithm, stack);
        let parts = Self::parts(algorithm, &problem);
        let children = self.outline.children(call).zip(&parts);
        let results = children.map(|(child, part)| self.solution(algorithm, child, part)).collect();
        Values { solution: self.solution(algorithm, call, &problem), problem, parts, results }
    }
}
