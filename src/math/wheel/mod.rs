//! Factorials from a third of their factors: those with no factor 2 or 3, as in Costa and Harvey (2014).
//!
//! With W(x) the product of such numbers up to x, n! = 2^a · 3^b · ∏ W(⌊n/s⌋), over all s made of twos and threes.
//! Turn i of the wheel holds (6i + 1)(6i + 5), so each W is a prefix of one product of turns.

mod run;
#[cfg(test)]
mod tests;
mod turns;

pub use run::{Purpose, Run, Task, Window};
pub use turns::{Share, Turns};

use super::method::Meter;
use super::shift::MOST_BYTES;
use super::walk::step_seconds;
use super::{Cost, Modulus};

/// The walks for one factorial add up to about this many of the longest blocks. Most of its ⌊n/s⌋ are small, and are
/// passed while the blocks are still short.
const BLOCKS_WALKED: f64 = 8.0;

/// The time to list, sort and look up one ⌊n/s⌋.
const QUOTIENT_SECONDS: f64 = 1e-7;

/// One share of the factorials of some numbers.
pub struct Wheel<'a> {
    points: &'a [u64],
    share: Share,
    run: Run,
}

impl<'a> Wheel<'a> {
    /// The `points` are in rising order, and below the prime that m is a power of. `None` if they are too small, which
    /// is so for all the shares or for none.
    pub fn new(m: Modulus, points: &'a [u64], share: Share) -> Option<Self> {
        let turns = Turns::new(m, share);
        let task = Task {
            turns,
            count: points.last()? / turns.period,
            purpose: Purpose::Answer,
            walks: points.len() as f64 * BLOCKS_WALKED * 2.0 * step_seconds(m),
        };
        Some(Self { points, share, run: task.best_within(MOST_BYTES / share.of)? })
    }

    pub fn cost(&self) -> Cost {
        let last = self.points[self.points.len() - 1];
        let quotients = f64::from(last.ilog2() + 1).powi(2) / 3.0 * self.points.len() as f64;
        let Cost { seconds, bytes } = self.run.cost;
        Cost { seconds: seconds + quotients * QUOTIENT_SECONDS, bytes: bytes + 16 * quotients as u64 }
    }

    /// The share of each factorial. The first share has the twos and threes.
    #[inline(never)]
    pub fn factorials(&self, meter: &mut Meter) -> Vec<u64> {
        let turns = self.run.task.turns;
        let m = turns.m;
        let mut stops: Vec<u64> = self.points.iter().flat_map(|&n| quotients(n)).map(|x| turns.up_to(x)).collect();
        stops.sort_unstable();
        stops.dedup();
        let mut prefixes = Prefixes::new(turns, &stops);
        self.run.windows(meter, &mut |window| prefixes.take(window));
        let found = prefixes.finish();

        let product_up_to = |x: u64| {
            let place = stops.partition_point(|&stop| stop < turns.up_to(x));
            m.mul(found[place], turns.begun(x).unwrap_or(1))
        };
        let factorial = |&n: &u64| {
            let start = if self.share.place == 0 { twos_and_threes(m, n) } else { 1 };
            quotients(n).fold(start, |product, x| m.mul(product, product_up_to(x)))
        };
        self.points.iter().map(factorial).collect()
    }
}

/// The product of the first so many turns.
#[derive(Clone, Copy)]
struct Prefix {
    count: u64,
    product: u64,
}

/// Picks up the product of the turns before each stop, from the shortest blocks that reach it.
struct Prefixes<'a> {
    turns: Turns,
    /// In rising order.
    stops: &'a [u64],
    found: Vec<u64>,
    by_blocks: Prefix,
    last_stop: Prefix,
}

impl<'a> Prefixes<'a> {
    fn new(turns: Turns, stops: &'a [u64]) -> Self {
        let empty = Prefix { count: 0, product: 1 };
        Self { turns, stops, found: Vec::new(), by_blocks: empty, last_stop: empty }
    }

    fn take(&mut self, window: Window) {
        let end = window.first + window.blocks.len() as u64;
        while let Some(&stop) = self.stops.get(self.found.len())
            && stop / window.v < end
        {
            self.pass_blocks(&window, stop / window.v);
            self.walk_to(stop);
        }
        self.pass_blocks(&window, end);
    }

    /// Multiplies in the blocks before block `end` that are not in yet.
    fn pass_blocks(&mut self, window: &Window, end: u64) {
        let m = self.turns.m;
        let start = self.by_blocks.count / window.v;
        let blocks = &window.blocks[(start - window.first) as usize..(end - window.first) as usize];
        self.by_blocks = Prefix { count: end * window.v, product: m.mul(self.by_blocks.product, m.product(blocks)) };
    }

    fn walk_to(&mut self, stop: u64) {
        let nearer = if self.last_stop.count > self.by_blocks.count { self.last_stop } else { self.by_blocks };
        let product = self.turns.m.mul(nearer.product, self.turns.walk(nearer.count..stop));
        self.last_stop = Prefix { count: stop, product };
        self.found.push(product);
    }

    /// The products at all the stops, of which some may lie after the last block.
    fn finish(mut self) -> Vec<u64> {
        for &stop in &self.stops[self.found.len()..] {
            self.walk_to(stop);
        }
        self.found
    }
}

/// n, ⌊n/by⌋, ⌊n/by²⌋, …, while they are positive.
fn divided(n: u64, by: u64) -> impl Iterator<Item = u64> {
    std::iter::successors(Some(n), move |n| Some(n / by)).take_while(|&n| n > 0)
}

/// ⌊n/s⌋ for every s ≤ n that is made of twos and threes.
fn quotients(n: u64) -> impl Iterator<Item = u64> {
    divided(n, 2).flat_map(|half| divided(half, 3))
}

/// The part of n! that is made of twos and threes.
fn twos_and_threes(m: Modulus, n: u64) -> u64 {
    let power = |p: u64| m.pow(p, divided(n, p).skip(1).sum());
    m.mul(power(2), power(3))
}
