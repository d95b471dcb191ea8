//! n!%p mod p, level by level.

use crate::math::levels::digits;
use crate::math::method::Meter;
use crate::math::walk::{step_seconds, walk};
use crate::math::{Cost, Method, Modulus, Prime, Progress, legendre};
use num_bigint::BigUint;
use serde::{Deserialize, Serialize};

/// The lists have one entry a level, the top level (n itself) first. They are empty for n = 0, whose value is 1.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct BlockRun {
    /// The base-p digits of n.
    pub tails: Vec<u64>,
    pub tail_factorials: Vec<u64>,
    /// n_i!%p mod p.
    pub values: Vec<u64>,
    pub exponent: BigUint,
    pub method: Method,
    /// One for each factor 1, 2, … that was multiplied in, and one a level to join the tails.
    pub multiplications: u64,
    /// The residues held at once.
    pub words: u64,
}

/// What [`blocks`] will take.
pub fn blocks_cost(n: &BigUint, p: Prime, tails: Option<Method>) -> Cost {
    let digits = digits(n, p);
    let (steps, bytes) = match tails {
        Some(Method::Naive) => (digits.iter().map(|&digit| digit as f64).sum(), 0),
        Some(Method::Table) => (4.0 * p.get() as f64, p.get().saturating_mul(8)),
        _ => (digits.iter().copied().max().unwrap_or(0) as f64, 0),
    };
    Cost { seconds: steps * step_seconds(p.into()), bytes }
}

/// Runs the block recursion, with the tails had by `tails`, or by the quickest method.
pub fn blocks(n: &BigUint, p: Prime, tails: Option<Method>, progress: Progress) -> BlockRun {
    let mut meter = Meter::new(blocks_cost(n, p, tails), progress);
    let (m, method, tails) = (Modulus::from(p), tails.unwrap_or(Method::Sweep), digits(n, p));
    let (mut multiplications, mut words) = (tails.len() as u64, 1);
    let mut counted_walk = |start, from, to| {
        multiplications += to - from;
        walk(m, start, from, to, &mut meter)
    };
    let tail_factorials: Vec<u64> = match method {
        Method::Naive => tails.iter().map(|&tail| counted_walk(1, 0, tail)).collect(),
        Method::Table => {
            let mut table = vec![1];
            (1..p.get()).for_each(|k| table.push(counted_walk(table[k as usize - 1], k - 1, k)));
            words = p.get();
            tails.iter().map(|&tail| table[tail as usize]).collect()
        }
        _ => {
            let sorted: std::collections::BTreeSet<u64> = tails.iter().copied().collect();
            let (mut at, mut product, mut found) = (0, 1, std::collections::BTreeMap::new());
            for tail in sorted {
                (product, at) = (counted_walk(product, at, tail), tail);
                found.insert(tail, product);
            }
            words = found.len().max(1) as u64;
            tails.iter().map(|tail| found[tail]).collect()
        }
    };
    // For odd p, ⌊n/p⌋ has the parity of its digit sum. For p = 2 the sign does not matter.
    let (mut values, mut below, mut odd_blocks) = (vec![0; tails.len()], 1, false);
    for level in (0..tails.len()).rev() {
        below = m.negate_if(odd_blocks, m.mul(tail_factorials[level], below));
        values[level] = below;
        odd_blocks ^= tails[level] & 1 == 1;
    }
    meter.finish();
    BlockRun { tails, tail_factorials, values, exponent: legendre(n, p), method, multiplications, words }
}
