//! A whole table of checkpoints, and one look-up in it.

use crate::math::checkpoints::Checkpoints;
use crate::math::method::Meter;
use crate::math::shift::{self, Task};
use crate::math::walk::step_seconds;
use crate::math::{Cost, Modulus, Prime, Progress};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Run {
    /// 0!, S!, (2S)!, …, for every multiple of S below m.
    pub table: Vec<u64>,
    pub value: u64,
    /// (m − 1 − n)!, if n < m.
    pub mirrored: Option<u64>,
}

/// A prime's table comes from `shift` where that is quicker than the walk.
fn filling(m: Modulus, every: u64) -> (Option<Task>, Cost) {
    let last = (m.get() - 1) / every;
    let walk = Cost::time((last * every) as f64 * step_seconds(m));
    let task = Prime::new(m.get()).map(|p| Task::factorials(m, p.get(), last * every, last as usize + 1));
    let shift = task.map(|task| (Some(task), task.best().cost));
    shift.filter(|(_, cost)| cost.seconds < walk.seconds).unwrap_or((None, walk))
}

pub fn cost(m: Modulus, every: u64) -> Cost {
    filling(m, every).1.then(Cost::time(2.0 * every.min(m.get()) as f64 * step_seconds(m)))
}

/// `n` is `None` from m on, where n! ≡ 0.
pub fn run(m: Modulus, every: u64, n: Option<u64>, progress: Progress) -> Run {
    let (mut table, meter) = (Checkpoints::new(m, every), &mut Meter::new(cost(m, every), progress));
    match filling(m, every).0 {
        Some(task) => {
            let points: Vec<u64> = (0..=task.steps / every).map(|place| place * every).collect();
            table.values = shift::factorials(task, &points, meter);
        }
        None => table.extend(m.get() - 1, meter),
    }
    let value = n.map_or(0, |n| table.factorial(n, meter));
    Run { mirrored: n.map(|n| table.factorial(m.get() - 1 - n, meter)), value, table: table.values }
}
