//! The one loop that runs every recursion. Its stack is on the heap, and it can pause after any call.

use super::{Algorithm, Work};
use crate::pace::Pacer;

/// Told of each call in turn.
pub trait Observer<A: Algorithm> {
    fn enter(&mut self, _size: u32, _depth: usize) {}

    /// `id` counts calls in the order entered. `effort` is the calls and operations of the whole subtree.
    fn leave(&mut self, _id: u32, _work: Work, _effort: u64, _problem: &A::Problem, _solution: &A::Solution) {}
}

impl<A: Algorithm> Observer<A> for () {}

/// A call that is waiting for its parts.
struct Waiting<P> {
    problem: P,
    id: u32,
    work: Work,
    effort_before: u64,
    /// Where its share of the two stacks begins.
    first_part: usize,
    first_result: usize,
}

pub async fn drive<A: Algorithm>(
    algorithm: &A,
    root: A::Problem,
    observer: &mut dyn Observer<A>,
    expected_calls: usize,
    pacer: &Pacer,
) -> A::Solution {
    let mut waiting: Vec<Waiting<A::Problem>> = Vec::new();
    let (mut parts, mut results) = (vec![root], Vec::new());
    let (mut calls, mut effort) = (0, 0);
    loop {
        let (call, solution) = match waiting.pop_if(|call| call.first_part == parts.len()) {
            Some(mut call) => {
                let solution =
                    algorithm.combine(&call.problem, &results[call.first_result..], &mut call.work, pacer).await;
                results.truncate(call.first_result);
                (call, solution)
            }
            None => {
                let Some(problem) = parts.pop() else { return results.swap_remove(0) };
                observer.enter(algorithm.size(&problem), waiting.len());
                let (first_part, first_result) = (parts.len(), results.len());
                let mut call =
                    Waiting { problem, id: calls, work: [0; 2], effort_before: effort, first_part, first_result };
                calls += 1;
                if !algorithm.is_base_case(&call.problem) {
                    algorithm.divide(&call.problem, &mut parts, &mut call.work);
                    parts[first_part..].reverse();
                    waiting.push(call);
                    continue;
                }
                let solution = algorithm.solve_directly(&call.problem, &mut call.work, pacer).await;
                (call, solution)
            }
        };
        let own_effort = 1 + call.work[0] + call.work[1];
        effort += u64::from(own_effort);
        observer.leave(call.id, call.work, effort - call.effort_before, &call.problem, &solution);
        results.push(solution);
        if calls % 1024 == 0 && expected_calls > 0 {
            pacer.report(calls as usize, expected_calls);
        }
        if pacer.is_due_after(own_effort) {
            pacer.pause().await;
        }
    }
}

struct Tally(u64);

impl<A: Algorithm> Observer<A> for Tally {
    fn leave(&mut self, _: u32, work: Work, _: u64, _: &A::Problem, _: &A::Solution) {
        self.0 += u64::from(work[0]) + u64::from(work[1]);
    }
}

/// Runs without keeping a trace, and gives the operations done, of both kinds together.
pub async fn count_work<A: Algorithm>(algorithm: &A, root: A::Problem, pacer: &Pacer) -> u64 {
    let mut tally = Tally(0);
    drive(algorithm, root, &mut tally, 0, pacer).await;
    tally.0
}
