//! The three trees of `multipoint`.

use super::Excerpt;
use crate::math::method::Meter;
pub use crate::math::multipoint::square;
use crate::math::multipoint::{self, Tree};
use crate::math::walk::walk;
use crate::math::{Cost, Modulus, Progress};
use serde::{Deserialize, Serialize};

/// A layer of polynomials, each with its coefficients lowest first.
pub type Layer = Excerpt<Excerpt<u64>>;

/// Each tree is held leaves first.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Run {
    pub factors: Vec<Layer>,
    pub points: Vec<Layer>,
    pub remainders: Vec<Layer>,
    pub rows: Excerpt<u64>,
    /// The product of the whole rows.
    pub square: u64,
    pub value: u64,
}

pub fn cost(m: Modulus, n: u64) -> Cost {
    multipoint::cost(m, n, 1)
}

/// For 0 < n < m.
pub fn run(m: Modulus, n: u64, progress: Progress) -> Run {
    let (mut run, meter) = (Run::default(), &mut Meter::new(cost(m, n), progress));
    let rows = multipoint::blocks(m, n, meter, &mut |tree, layer| {
        let layer = Excerpt::of(layer.len(), |node| Excerpt::of(layer[node].len(), |degree| layer[node][degree]));
        match tree {
            Tree::Factors => run.factors.push(layer),
            Tree::Points => run.points.push(layer),
            Tree::Remainders => run.remainders.insert(0, layer),
        }
    });
    let (product, (v, count)) = (m.product(&rows), square(n));
    Run {
        rows: Excerpt::of(rows.len(), |row| rows[row]),
        square: product,
        value: walk(m, product, v * count, n, meter),
        ..run
    }
}
