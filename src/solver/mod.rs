//! The solver page: a typed recurrence as a lesson, on the same tree, table and transport as the algorithms.

mod lesson;
mod size_tree;

use std::rc::Rc;

use crate::input::Fault;
use crate::lesson::{Field, Input, Opened, Page, Request, Selector};
use crate::math::Real;
use crate::recurrence::{self, Problem};

pub const SOLVE: Page = Page {
    route: "solve",
    selector: Selector::Default(None),
    group: "Solve a recurrence",
    label: "Solve a recurrence",
    fields: &[
        Field::option("r", "Recurrence", Input::Recurrence, "T(n) = 3T(n/4) + n log n"),
        Field::option("n", "Draw at size", Input::Short, ""),
    ],
    examples: &[
        ("Binary search", "r=T(n) = T(n/2) + 1"),
        ("Merge sort", "r=T(n) = 2T(n/2) + cn"),
        ("Halving with linear work", "r=T(n) = T(n/2) + n"),
        ("Four products", "r=T(n) = 4T(n/2) + cn"),
        ("Karatsuba", "r=T(n) = 3T(n/2) + cn"),
        ("Toom-3", "r=T(n) = 5T(n/3) + cn"),
        ("Eight products", "r=T(n) = 8T(n/2) + cn^2"),
        ("Strassen", "r=T(n) = 7T(n/2) + cn^2"),
        ("Median of medians", "r=T(n) = T(n/5) + T(7n/10) + cn"),
        ("Towers of Hanoi", "r=T(n) = 2T(n-1) + 1"),
        ("Fibonacci", "r=T(n) = T(n-1) + T(n-2) + 1"),
        ("Square roots", "r=T(n) = 2T(sqrt(n)) + log n"),
        ("The gap between cases 1 and 2", "r=T(n) = 2T(n/2) + n/log n"),
        ("The gap between cases 2 and 3", "r=T(n) = 2T(n/2) + n log n"),
        ("Regularity fails", "r=T(n) = T(n/2) + n(2 - cos n)"),
        ("Fewer than one call", "r=T(n) = 0.5T(n/2) + 1/n"),
        ("The number of calls varies", "r=T(n) = 2^n T(n/2) + n^n"),
    ],
    open: |request| Box::pin(async { open(request) }),
};

fn open(request: &Request) -> Result<Opened, Fault> {
    let read = recurrence::read(request.text("r"))?;
    let problem = Problem::new(read.value)?;
    let size = match request.text("n").trim() {
        "" => Real::whole(problem.example_size() as i64),
        text => recurrence::read_size(text)?,
    };
    let shown_size = size.tex();
    let mut opened = Opened::new(Rc::new(lesson::Solved::new(problem, &size)));
    opened.generated.set("n", shown_size.into());
    opened.readings.extend(read.notes.into_iter().map(|note| ("r", note)));
    Ok(opened)
}

/// The recurrence that the sliders for a, b and d stand for.
pub fn from_sliders([a, b, d]: [f64; 3]) -> String {
    let [a, b, d] = [a, b, d].map(|value| crate::math::words::decimal(value, 2));
    let cost = match d.as_str() {
        "0" => "1".into(),
        "1" => "n".into(),
        _ => format!("n^{d}"),
    };
    format!("T(n) = {}T(n/{b}) + {cost}", if a == "1" { "" } else { &a })
}
