//! The groups of primes that the sieve multiplied up.

use crate::math::method::Meter;
pub use crate::math::sieve::{Group, cost};
use crate::math::{Modulus, Progress, sieve};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Run {
    /// All of them, or the first and the last few.
    pub groups: Vec<Group>,
    /// Whether groups are left out after the first [`FIRST`].
    pub folded: bool,
    pub primes: u64,
    pub value: u64,
}

pub const FIRST: usize = 4;
const LAST: usize = 4;

pub fn run(m: Modulus, n: u64, progress: Progress) -> Run {
    let mut run = Run::default();
    run.value = sieve::factorial(m, n, &mut Meter::new(cost(m, n), progress), &mut |group| {
        run.primes += group.primes;
        run.groups.push(group);
        if run.groups.len() > FIRST + LAST {
            run.groups.remove(FIRST);
            run.folded = true;
        }
    });
    run
}
