//! The rounds of `shift`, on one square with no sliding.

use super::Excerpt;
use crate::math::method::Meter;
pub use crate::math::shift::Stage;
use crate::math::shift::{self, Samples, Task, lagrange};
use crate::math::walk::walk;
use crate::math::{Modulus, Prime, Progress};
use serde::{Deserialize, Serialize};

pub use crate::math::shift::Shape;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Round {
    pub stage: Stage,
    pub degree: u64,
    /// At each point, the matrix row by row: one number for a factorial.
    pub samples: Excerpt<Vec<u64>>,
    /// How many entries there are to shift.
    pub columns: usize,
}

impl Round {
    pub(super) fn of(stage: Stage, degree: u64, samples: &Samples, entries: usize) -> Self {
        let matrix = |x: usize| (0..entries).map(|place| samples.get(place, x)).collect();
        Self { stage, degree, samples: Excerpt::of(samples.count, matrix), columns: samples.columns.len() }
    }
}

/// The parts of Lagrange's formula for the values of f_d after d.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Worked {
    /// The round that they extend.
    pub round: usize,
    pub weights: Vec<u64>,
    /// 1/1, 1/2, ….
    pub reciprocals: Vec<u64>,
    pub scales: Vec<u64>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Run {
    pub rounds: Vec<Round>,
    pub worked: Option<Worked>,
    /// The whole rows, and their product.
    pub rows: Excerpt<u64>,
    pub square: u64,
    pub value: u64,
}

fn task(p: Prime, n: u64) -> Task {
    Task::factorials(p.into(), p.get(), n, 1)
}

pub fn shape(p: Prime, n: u64) -> Shape {
    task(p, n).square()
}

/// For 0 < n < p.
pub fn run(p: Prime, n: u64, progress: Progress) -> Run {
    let (m, shape, mut rounds, mut square) = (Modulus::from(p), shape(p, n), Vec::new(), 1);
    let meter = &mut Meter::new(shape.cost, progress);
    let watcher = &mut |stage, degree, samples: &Samples| rounds.push(Round::of(stage, degree, samples, 1));
    let mut rows = Excerpt::default();
    let each = &mut |found: &[u64]| (square, rows) = (m.product(found), Excerpt::of(found.len(), |row| found[row]));
    shift::factorial_blocks((task(p, n), shape), meter, watcher, each);
    // The example is the last extension that is still small enough to follow.
    let worked = rounds.iter().rposition(|round| round.stage == Stage::Extended && round.degree <= 3).map(|round| {
        let d = rounds[round].degree;
        let (reciprocals, scales) = lagrange::reciprocals(m, d, d + 1, rounds[round].samples.count - d - 1);
        Worked { round, weights: lagrange::weights(m, d), reciprocals, scales }
    });
    Run { rounds, worked, rows, square, value: walk(m, square, shape.v * shape.blocks, n, meter) }
}
