//! A long product of turns, in blocks.
//!
//! Block x of v turns is a polynomial B_v(x) of degree 2v. The turns are symmetric about 0, so B_v(−1 − x) = B_v(x),
//! and the blocks 0 to v fix the polynomial. One shift by Lagrange's formula carries them on to block 4v + 1. Their
//! pairs are the blocks 0 to 2v of twice the length: B_2v(x) = B_v(2x) · B_v(2x + 1). At the last length the window of
//! known blocks slides on instead.

use super::Turns;
use crate::math::convolve::{Convolver, LONGEST, size_for, transform_cost};
use crate::math::method::Meter;
use crate::math::shift::lagrange::{Kernel, Lagrange};
use crate::math::walk::step_seconds;
use crate::math::{Cost, Modulus};

/// A byte takes time when it is first touched, and a smaller run keeps more of itself in the cache.
const BYTE_SECONDS: f64 = 1e-9;

/// Whose run it is. An answer and its check never have the same block length.
#[derive(Clone, Copy)]
pub enum Purpose {
    Answer,
    Check,
}

impl Purpose {
    /// The length that the doubling starts from. A shift spans 5v + 1 values, which should fill a transform.
    fn first_length(self) -> u64 {
        match self {
            Self::Answer => 51,
            Self::Check => 50,
        }
    }
}

/// The work to be shaped.
#[derive(Clone, Copy)]
pub struct Task {
    pub turns: Turns,
    /// How many turns. They end below the prime that the modulus is a power of.
    pub count: u64,
    pub purpose: Purpose,
    /// The time of all the caller's walks together, for each turn of a block's length.
    pub walks: f64,
}

impl Task {
    /// The quickest run in so much memory. `None` for too few turns.
    pub fn best_within(self, bytes: u64) -> Option<Run> {
        let doubled = std::iter::successors(Some(self.purpose.first_length()), |v| Some(2 * v));
        let lengths = doubled.take_while(|&v| v * (v + 1) < self.count && transform_size(v) <= LONGEST);
        let runs = lengths.map(|v| Run { task: self, v, cost: self.cost(v) });
        runs.filter(|run| run.cost.bytes <= bytes).min_by(|a, b| a.cost.seconds.total_cmp(&b.cost.seconds))
    }

    fn cost(self, v: u64) -> Cost {
        let m = self.turns.m;
        let first = self.purpose.first_length();
        let slides = (self.count / v - (v + 1)).div_ceil(stride(v));
        let starting = (first * first) as f64 * 2.0 * step_seconds(m);
        // The rounds halve in size, so together they take as long as one at the last length.
        let doubling = kernel_seconds(m, v) + slide_seconds(m, v);
        let sliding = kernel_seconds(m, v) + slides as f64 * slide_seconds(m, v);
        let bytes = 3 * transform_cost(m, transform_size(v)).bytes + 8 * 18 * v;
        let seconds = starting + doubling + sliding + self.walks * v as f64 + bytes as f64 * BYTE_SECONDS;
        Cost { seconds, bytes }
    }
}

pub struct Run {
    pub task: Task,
    /// The turns in a block, once the doubling is done.
    pub v: u64,
    pub cost: Cost,
}

/// Blocks of one length, one after another.
pub struct Window<'a> {
    /// The turns in each.
    pub v: u64,
    /// The number of the first, among the blocks of that length.
    pub first: u64,
    pub blocks: &'a [u64],
}

impl Run {
    /// At the last length.
    pub fn block_count(&self) -> u64 {
        self.task.count / self.v
    }

    /// Hands `each` the blocks of every length on the way, the shortest first. Those of one length run from block 0
    /// without a gap, and reach further than the shorter ones.
    pub fn windows(&self, meter: &mut Meter, each: &mut dyn FnMut(Window)) {
        let Task { turns, purpose, .. } = self.task;
        let m = turns.m;
        let convolver = Convolver::new(m, transform_size(self.v));

        let mut v = purpose.first_length();
        let mut blocks: Vec<u64> = (0..=v).map(|x| turns.walk(v * x..v * (x + 1))).collect();
        while v < self.v {
            let later = Slider::new(m, &convolver, v).after(&mirrored(&blocks));
            blocks.extend(later);
            each(Window { v, first: 0, blocks: &blocks });
            blocks = blocks.chunks_exact(2).map(|pair| m.mul(pair[0], pair[1])).collect();
            meter.spend(kernel_seconds(m, v) + slide_seconds(m, v));
            v *= 2;
        }

        each(Window { v, first: 0, blocks: &blocks });
        let slider = Slider::new(m, &convolver, v);
        meter.spend(kernel_seconds(m, v));
        blocks = mirrored(&blocks);
        for first in (v + 1..self.block_count()).step_by(stride(v) as usize) {
            blocks = slider.after(&blocks);
            let wanted = stride(v).min(self.block_count() - first);
            each(Window { v, first, blocks: &blocks[..wanted as usize] });
            meter.spend(slide_seconds(m, v));
        }
    }
}

/// Finds the blocks of one length that follow 2v + 1 known ones.
struct Slider<'a> {
    lagrange: Lagrange<'a>,
    kernel: Kernel,
    known: usize,
}

impl<'a> Slider<'a> {
    fn new(m: Modulus, convolver: &'a Convolver, v: u64) -> Self {
        let degree = 2 * v;
        let lagrange = Lagrange::new(m, convolver, degree);
        let kernel = lagrange.kernel(degree + 1, stride(v));
        Self { lagrange, kernel, known: degree as usize + 1 }
    }

    fn after(&self, blocks: &[u64]) -> Vec<u64> {
        let last = &blocks[blocks.len() - self.known..];
        self.lagrange.shift(self.lagrange.spectrum(last), &self.kernel)
    }
}

/// The blocks −1 − v to v, from the blocks 0 to v.
fn mirrored(blocks: &[u64]) -> Vec<u64> {
    blocks.iter().rev().chain(blocks).copied().collect()
}

/// The new blocks that one shift gives.
fn stride(v: u64) -> u64 {
    3 * v + 1
}

fn transform_size(v: u64) -> u64 {
    size_for(2 * v + stride(v))
}

/// The time to make a [`Slider`]: one transform, with Lagrange's weights and reciprocals.
fn kernel_seconds(m: Modulus, v: u64) -> f64 {
    transform_cost(m, transform_size(v)).seconds + 50.0 * v as f64 * step_seconds(m)
}

/// The time to use a [`Slider`] once: a transform there and one back.
fn slide_seconds(m: Modulus, v: u64) -> f64 {
    2.0 * transform_cost(m, transform_size(v)).seconds + 12.0 * v as f64 * step_seconds(m)
}
