//! A check that has a name and a price, and has not been run yet.

use crate::text::Message;
use std::ops::Range;

type Run = Box<dyn FnOnce(&mut Clock) -> Option<u64>>;

/// A way to one residue.
pub struct Plan {
    pub method: Message,
    pub seconds: f64,
    run: Run,
}

impl Plan {
    /// `run` gives `None` if it finds that there is no such residue.
    pub fn new(method: Message, seconds: f64, run: impl FnOnce(&mut Clock) -> Option<u64> + 'static) -> Self {
        Self { method, seconds, run: Box::new(run) }
    }

    /// All the parts and then `join`, under the name of the part that does the most work.
    pub fn joined(parts: Vec<Self>, join: impl FnOnce(Vec<u64>) -> u64 + 'static) -> Self {
        let longest = parts.iter().max_by(|a, b| a.seconds.total_cmp(&b.seconds));
        let method = longest.map_or_else(|| msg!("check-by-counting"), |part| part.method.clone());
        Self::new(method, parts.iter().map(|part| part.seconds).sum(), move |clock| {
            parts.into_iter().map(|part| (part.run)(clock)).collect::<Option<_>>().map(join)
        })
    }

    pub fn run(self, progress: &mut dyn FnMut(f64)) -> Option<u64> {
        (self.run)(&mut Clock { progress, total: self.seconds, spent: 0.0, reported: 0.0 })
    }
}

/// Turns the estimated seconds of finished work into reports of progress.
pub struct Clock<'a> {
    progress: &'a mut dyn FnMut(f64),
    total: f64,
    spent: f64,
    reported: f64,
}

impl Clock<'_> {
    const REPORT_SECONDS: f64 = 0.02;

    pub fn spend(&mut self, seconds: f64) {
        self.spent += seconds;
        if self.spent >= self.reported + Self::REPORT_SECONDS {
            self.reported = self.spent;
            (self.progress)((self.spent / self.total).min(1.0));
        }
    }

    /// A loop whose rounds take `seconds` each.
    pub fn each(&mut self, rounds: Range<u64>, seconds: f64, mut round: impl FnMut(u64)) {
        const BATCH: u64 = 1 << 16;
        for start in rounds.clone().step_by(BATCH as usize) {
            let end = start.saturating_add(BATCH).min(rounds.end);
            (start..end).for_each(&mut round);
            self.spend((end - start) as f64 * seconds);
        }
    }
}
