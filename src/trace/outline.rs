//! The shape of a run: one flat arena in call order, seven words a call, with no values in it.

use super::{Beat, Script, Work};
use crate::pace::Pacer;

/// Calls between two snapshots of the work done. A seek sums at most this many records.
const SNAPSHOT_INTERVAL: usize = 512;

#[derive(Clone, Copy, Debug, Default)]
pub struct Record {
    pub size: u32,
    pub work: Work,
    /// The next four describe the whole subtree.
    pub calls: u32,
    pub steps: u32,
    pub leaves: u32,
    pub height: u8,
    pub depth: u8,
    script: u16,
}

/// A call, found by walking down from the root.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Visit {
    pub id: u32,
    pub first_step: u32,
    /// Which of its caller's calls it is, from 0.
    pub branch: u8,
}

#[derive(Clone, Debug, Default)]
pub struct LevelTotals {
    pub calls: u64,
    pub model: u64,
    pub counted: [u64; 2],
    /// The least and the most that one call on the level has.
    pub sizes: (u32, u32),
    pub counted_each: (u32, u32),
    pub first_call: u32,
}

#[derive(Default)]
pub struct Outline {
    records: Vec<Record>,
    scripts: Vec<Script>,
    /// The Model charges a call its size to this power.
    degree: u32,
    pub levels: Vec<LevelTotals>,
    /// Model and counted work by level, before every [`SNAPSHOT_INTERVAL`]th call.
    snapshots: Vec<[u32; 2]>,
}

impl Outline {
    pub const ROOT: Visit = Visit { id: 0, first_step: 0, branch: 0 };

    pub(super) fn with_room_for(calls: usize, degree: u32) -> Outline {
        Outline { records: Vec::with_capacity(calls), degree, ..Outline::default() }
    }

    pub(super) fn open(&mut self, size: u32, depth: usize) {
        self.records.push(Record { size, depth: depth as u8, ..Record::default() });
    }

    pub(super) fn close(&mut self, id: u32, work: Work) {
        let calls = self.records.len() as u32 - id;
        let record = &mut self.records[id as usize];
        (record.work, record.calls) = (work, calls);
    }

    /// Lays the steps over the finished run. `script` takes a call's size and whether it is a base case.
    pub(super) async fn complete(&mut self, script: &dyn Fn(u32, bool) -> Script, pacer: &Pacer) {
        // A level has at most a few sizes, so a short list for each finds a script at once.
        let mut known: Vec<Vec<(u32, u16, u32)>> = vec![Vec::new(); 256];
        for id in (0..self.records.len()).rev() {
            let mut record = self.records[id];
            let seen = &mut known[usize::from(record.depth)];
            let (_, index, own_steps) =
                seen.iter().copied().find(|(size, ..)| *size == record.size).unwrap_or_else(|| {
                    let mut beats = script(record.size, record.calls == 1);
                    if id == 0 {
                        beats.insert(0, Beat::Stage("start"));
                        beats.push(Beat::Stage("end"));
                    }
                    seen.push((record.size, self.scripts.len() as u16, beats.iter().map(|beat| beat.steps()).sum()));
                    self.scripts.push(beats);
                    seen[seen.len() - 1]
                });
            (record.script, record.steps, record.leaves) = (index, own_steps, u32::from(record.calls == 1));
            let mut child = id + 1;
            while child < id + record.calls as usize {
                let below = &self.records[child];
                record.steps += below.steps;
                record.leaves += below.leaves;
                record.height = record.height.max(below.height + 1);
                child += below.calls as usize;
            }
            self.records[id] = record;
            if id % SNAPSHOT_INTERVAL == 0 {
                pacer.spend(SNAPSHOT_INTERVAL as u32).await;
            }
        }
        self.total_levels(pacer).await;
    }

    async fn total_levels(&mut self, pacer: &Pacer) {
        let empty = LevelTotals { sizes: (u32::MAX, 0), counted_each: (u32::MAX, 0), ..LevelTotals::default() };
        let mut levels = vec![empty; usize::from(self.records[0].height) + 1];
        self.snapshots.reserve_exact(self.records.len().div_ceil(SNAPSHOT_INTERVAL) * levels.len());
        for id in 0..self.records.len() {
            if id % SNAPSHOT_INTERVAL == 0 {
                self.snapshots.extend(
                    levels.iter().map(|level| [level.model as u32, (level.counted[0] + level.counted[1]) as u32]),
                );
                pacer.spend(SNAPSHOT_INTERVAL as u32).await;
            }
            let record = &self.records[id];
            let [model, counted] = self.charges(record);
            let level = &mut levels[usize::from(record.depth)];
            if level.calls == 0 {
                level.first_call = id as u32;
            }
            level.calls += 1;
            level.model += u64::from(model);
            level.counted[0] += u64::from(record.work[0]);
            level.counted[1] += u64::from(record.work[1]);
            level.sizes = (level.sizes.0.min(record.size), level.sizes.1.max(record.size));
            level.counted_each = (level.counted_each.0.min(counted), level.counted_each.1.max(counted));
        }
        self.levels = levels;
    }

    pub fn model_work(&self, size: u32) -> u32 {
        size.pow(self.degree)
    }

    /// A call's own Model and counted work.
    pub(super) fn charges(&self, record: &Record) -> [u32; 2] {
        [self.model_work(record.size), record.work[0] + record.work[1]]
    }

    /// The Model and counted work, by level, of all the calls before `id`.
    pub(super) fn work_before(&self, id: u32) -> Vec<[u32; 2]> {
        let snapshot = (id as usize).min(self.records.len() - 1) / SNAPSHOT_INTERVAL;
        let mut work = self.snapshots[snapshot * self.levels.len()..][..self.levels.len()].to_vec();
        for record in &self.records[snapshot * SNAPSHOT_INTERVAL..id as usize] {
            let (level, charges) = (&mut work[usize::from(record.depth)], self.charges(record));
            *level = [level[0] + charges[0], level[1] + charges[1]];
        }
        work
    }

    pub fn record(&self, id: u32) -> &Record {
        &self.records[id as usize]
    }

    pub fn script(&self, id: u32) -> &Script {
        &self.scripts[usize::from(self.record(id).script)]
    }

    pub fn last_step(&self, call: Visit) -> u32 {
        call.first_step + self.record(call.id).steps - 1
    }

    /// Each beat of a call with its first step, and the call that it makes if it makes one.
    pub fn beats(&self, call: Visit) -> impl Iterator<Item = (Beat, u32, Option<Visit>)> {
        let mut next = Visit { id: call.id + 1, first_step: call.first_step, branch: 0 };
        self.script(call.id).iter().map(move |beat| {
            let here = next;
            next.first_step += beat.steps();
            if *beat == Beat::Call {
                let child = self.record(here.id);
                next = Visit {
                    id: here.id + child.calls,
                    first_step: here.first_step + child.steps,
                    branch: here.branch + 1,
                };
            }
            (*beat, here.first_step, (*beat == Beat::Call).then_some(here))
        })
    }

    pub fn children(&self, call: Visit) -> impl Iterator<Item = Visit> {
        self.beats(call).filter_map(|(.., child)| child)
    }

    /// The calls from the root down to `id`.
    pub fn stack_of(&self, id: u32) -> Vec<Visit> {
        let mut stack = vec![Outline::ROOT];
        while let Some(child) = self.children(stack[stack.len() - 1]).take_while(|child| child.id <= id).last()
            && stack[stack.len() - 1].id != id
        {
            stack.push(child);
        }
        stack
    }
}
