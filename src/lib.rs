mod input;
mod math;
mod pace;
mod trace;
mod scene;
mod recurrence;
