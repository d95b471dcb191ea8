//! Tables that pay off only when many problems share a modulus.

use super::plan::Work;
use super::store::{Ring, last};
use super::{Engine, Plan};
use crate::math::checkpoints::Checkpoints;
use crate::math::method::Meter;
use crate::math::shift::Task;
use crate::math::{Cost, Method, PrimePower, Progress};
use std::collections::BTreeMap;

/// The largest modulus whose whole table is built unasked: 32 MB.
const LARGEST_TABLE: u64 = 1 << 22;

/// No shared table is built that takes longer than this.
const LONGEST_SECONDS: f64 = 600.0;

/// What the plans want of one modulus.
#[derive(Default)]
struct Demand {
    points: usize,
    reach: u64,
    /// Their time with no shared table.
    seconds: f64,
}

impl Engine {
    /// Builds whatever shared table makes these plans quicker together: a whole one, or dense checkpoints by `shift`.
    pub fn prepare<'a>(&mut self, plans: impl IntoIterator<Item = &'a Plan>, progress: Progress) {
        let mut demands: BTreeMap<PrimePower, Demand> = BTreeMap::new();
        for plan in plans {
            let (Work::Parts(_, parts), None) = (&plan.work, plan.asked) else { continue };
            for unit in parts.iter().map(|part| &part.unit) {
                let demand = demands.entry(unit.q).or_default();
                // Once the case is plain, pricing each plan is wasted.
                if demand.points < 64 || demand.seconds < 1e-3 * (unit.q.get() as f64).sqrt() {
                    match self.store.choose(None, unit).1.seconds {
                        seconds if seconds <= LONGEST_SECONDS => demand.seconds += seconds,
                        _ => continue,
                    }
                }
                demand.points += unit.points.len();
                demand.reach = demand.reach.max(last(&unit.points));
            }
        }
        let mut jobs = Vec::new();
        for (q, Demand { points, reach, seconds }) in demands {
            let ring = Ring::from(q);
            let task = (reach < ring.p()).then(|| Task::factorials(ring.m, ring.p(), reach, points));
            let table = self.store.cost(Method::Table, ring, &[]).filter(|_| q.get() <= LARGEST_TABLE);
            let ways =
                table.map(|cost| (None, cost)).into_iter().chain(task.map(|task| (Some(task), task.best().cost)));
            let best = ways.min_by(|a, b| a.1.seconds.total_cmp(&b.1.seconds));
            jobs.extend(
                best.filter(|(_, cost)| cost.seconds < (0.8 * seconds).min(LONGEST_SECONDS)).map(|way| (ring, way)),
            );
        }
        // The store keeps only so much, so the rest would push out the first.
        jobs.truncate(64);
        let mut meter = Meter::new(jobs.iter().fold(Cost::default(), |sum, (_, (_, cost))| sum.then(*cost)), progress);
        for (ring, (task, _)) in jobs {
            match task {
                Some(task) => self.store.keep(Checkpoints::by_shift(task, &mut meter)),
                None => self.store.table(ring, &mut meter),
            };
        }
        meter.finish();
    }
}
