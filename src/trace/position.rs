//! Positions in a run. Each is found by one walk down from the root, so nothing is ever replayed.

use super::{Beat, Outline, Visit};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Order {
    #[default]
    Calls,
    Levels,
}

/// Where a level-by-level showing stands.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Sweep {
    Start,
    /// Every call on this level has divided.
    Down(usize),
    /// Every call on this level has returned.
    Up(usize),
    End,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Position {
    pub step: u32,
    /// From the root to the running call.
    pub stack: Vec<Visit>,
    /// The index of the stage in the running call's script, and the step within that stage.
    pub beat: usize,
    pub repeat: u32,
    pub stage: &'static str,
    /// How many of the running call's own calls have returned.
    pub returned: usize,
}

impl Position {
    pub fn call(&self) -> Visit {
        self.stack[self.stack.len() - 1]
    }

    pub fn depth(&self) -> usize {
        self.stack.len() - 1
    }
}

impl Outline {
    pub fn final_step(&self) -> u32 {
        self.last_step(Outline::ROOT)
    }

    pub fn position(&self, step: u32) -> Position {
        let step = step.min(self.final_step());
        let mut stack = vec![Outline::ROOT];
        loop {
            let call = stack[stack.len() - 1];
            let begun = self.beats(call).enumerate().take_while(|(_, (_, first, _))| *first <= step);
            let (beat, (kind, first, child)) = begun.last().unwrap_or((0, (Beat::Stage(""), step, None)));
            match child {
                Some(child) => stack.push(child),
                None => {
                    let returned = self.script(call.id)[..beat].iter().filter(|beat| **beat == Beat::Call).count();
                    return Position { step, stack, beat, repeat: step - first, stage: kind.name(), returned };
                }
            }
        }
    }

    /// The caller at its last stage before the running call, but with that call returned.
    pub fn caller_at_return(&self, position: &Position) -> Option<Position> {
        let (call, callers) = position.stack.split_last()?;
        let caller = *callers.last()?;
        let before =
            self.beats(caller).filter(|(_, first, child)| child.is_none() && *first < call.first_step).last()?;
        Some(Position { returned: usize::from(call.branch) + 1, ..self.position(before.1 + before.0.steps() - 1) })
    }

    /// As a link writes it: `2.3:middle`, `1:merge-4`, `end`, or nothing at the start.
    pub fn address(&self, position: &Position) -> String {
        let path: Vec<String> = position.stack[1..].iter().map(|call| (call.branch + 1).to_string()).collect();
        match self.script(position.call().id)[position.beat] {
            Beat::Stage("start") => String::new(),
            Beat::Stage("end") => "end".into(),
            Beat::Repeated(name, _) => format!("{}:{name}-{}", path.join("."), position.repeat + 1),
            beat => format!("{}:{}", path.join("."), beat.name()),
        }
    }

    /// The step at `address`. What the run lacks is dropped: a path stops at its last real call, and an unknown
    /// stage is that call's first.
    pub fn step_at(&self, address: &str) -> u32 {
        let (path, stage) = address.split_once(':').unwrap_or((address, ""));
        if path == "end" {
            return self.final_step();
        }
        let mut call = Outline::ROOT;
        for branch in path.split('.').filter(|branch| !branch.is_empty()) {
            match branch.parse::<usize>().ok().and_then(|branch| self.children(call).nth(branch.checked_sub(1)?)) {
                Some(child) => call = child,
                None => return call.first_step,
            }
        }
        let named = self.beats(call).filter(|(.., child)| child.is_none()).find_map(|(beat, first, _)| {
            match (stage.strip_prefix(beat.name())?, beat) {
                ("", _) => Some(first),
                (rest, Beat::Repeated(_, count)) => {
                    Some(first + rest.strip_prefix('-')?.parse::<u32>().ok()?.clamp(1, count) - 1)
                }
                _ => None,
            }
        });
        named.unwrap_or(call.first_step)
    }

    /// The step at which a call has its result: its last, not counting the root's closing summary.
    pub fn return_step(&self, call: Visit) -> u32 {
        self.last_step(call) - u32::from(call.id == 0)
    }

    /// A run of one call has no levels to sweep.
    pub fn sweep(&self, position: &Position, order: Order) -> Option<Sweep> {
        let call = position.call();
        (order == Order::Levels && self.levels.len() > 1).then(|| match position.stage {
            "start" => Sweep::Start,
            "end" => Sweep::End,
            _ if position.returned < self.children(call).count() => Sweep::Down(position.depth()),
            _ => Sweep::Up(position.depth()),
        })
    }

    /// The steps that stand for whole levels: each level divides, going down, and then returns, going up.
    pub fn sweep_steps(&self) -> Vec<(Sweep, u32)> {
        // The callers of a deepest call divide on every level, which the first call of a level may not.
        let spine = self.stack_of(self.levels[self.levels.len() - 1].first_call);
        let down = spine[..spine.len() - 1].iter().enumerate();
        let down = down.map(|(level, call)| (Sweep::Down(level), call.first_step + u32::from(level == 0)));
        let up = spine.iter().enumerate().rev().map(|(level, call)| (Sweep::Up(level), self.return_step(*call)));
        [(Sweep::Start, 0)].into_iter().chain(down).chain(up).chain([(Sweep::End, self.final_step())]).collect()
    }

    /// The share of each level's Model and counted work that is done. An open call counts by its steps so far.
    pub fn progress(&self, position: &Position, order: Order) -> Vec<[f64; 2]> {
        if let Some(sweep) = self.sweep(position, order) {
            let share = |level: usize| match sweep {
                Sweep::Start => 0.0,
                Sweep::Down(at) if level > at => 0.0,
                Sweep::Down(_) => 0.5,
                Sweep::Up(at) if level < at => 0.5,
                Sweep::Up(_) | Sweep::End => 1.0,
            };
            return (0..self.levels.len()).map(|level| [share(level); 2]).collect();
        }
        let call = position.call();
        let returned = self.children(call).take(position.returned).last();
        let next_call = returned.map_or(call.id + 1, |child| child.id + self.record(child.id).calls);
        let mut done: Vec<[f64; 2]> = self.work_before(next_call).iter().map(|work| work.map(f64::from)).collect();
        for (open, level) in position.stack.iter().zip(&mut done) {
            let (mut taken, mut all) = (0, 0);
            for (beat, first, _) in self.beats(*open).filter(|(beat, ..)| !matches!(beat.name(), "start" | "end")) {
                taken += (position.step + 1).saturating_sub(first).min(beat.steps());
                all += beat.steps();
            }
            for (done, charge) in level.iter_mut().zip(self.charges(self.record(open.id))) {
                *done -= f64::from(charge) * f64::from(all - taken) / f64::from(all);
            }
        }
        let shares = done.iter().zip(&self.levels).map(|(done, level)| {
            [done[0] / level.model.max(1) as f64, done[1] / (level.counted[0] + level.counted[1]).max(1) as f64]
        });
        shares.collect()
    }
}
