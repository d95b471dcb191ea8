//! Long products and sums, split in halves so that the big multiplications are few and balanced.

use num_bigint::BigInt;
use num_traits::One;
use std::ops::Range;

/// The map x ↦ (times · x + plus) / over.
pub struct Step {
    pub times: BigInt,
    pub plus: BigInt,
    pub over: BigInt,
}

impl Step {
    pub fn new(times: impl Into<BigInt>, plus: impl Into<BigInt>, over: impl Into<BigInt>) -> Self {
        Self { times: times.into(), plus: plus.into(), over: over.into() }
    }
}

/// Multiplies, and reports progress by counting a product of b bits as b^1.5.
pub struct Multiplier<'a> {
    progress: &'a mut dyn FnMut(f64),
    expected: f64,
    done: f64,
}

impl<'a> Multiplier<'a> {
    /// Shorter products are not worth a report.
    const REPORTED_BITS: u64 = 200_000;

    pub fn new(bits: f64, progress: &'a mut dyn FnMut(f64)) -> Self {
        // Each level of a tree costs 1/√2 of the one above it, and that series adds up to 3.4.
        Self { progress, expected: 3.4 * bits * bits.sqrt(), done: 0.0 }
    }

    fn multiply(&mut self, a: &BigInt, b: &BigInt) -> BigInt {
        let product = a * b;
        let bits = product.bits() as f64;
        self.done += bits * bits.sqrt();
        if product.bits() >= Self::REPORTED_BITS {
            (self.progress)((self.done / self.expected).min(1.0));
        }
        product
    }

    /// The product of `factor(i)` over the range.
    pub fn product(&mut self, range: Range<u64>, factor: &dyn Fn(u64) -> BigInt) -> BigInt {
        let Some((low, high)) = halves(&range, 16) else { return range.map(factor).product() };
        let (low, high) = (self.product(low, factor), self.product(high, factor));
        self.multiply(&low, &high)
    }

    /// The one map that does `step(i)` for each i of the range in turn.
    pub fn compose(&mut self, range: Range<u64>, step: &dyn Fn(u64) -> Step) -> Step {
        let Some((first, then)) = halves(&range, 1) else {
            return range.map(step).next().unwrap_or_else(|| Step::new(BigInt::one(), 0, 1));
        };
        let (first, then) = (self.compose(first, step), self.compose(then, step));
        Step {
            times: self.multiply(&then.times, &first.times),
            plus: self.multiply(&then.times, &first.plus) + &then.plus * &first.over,
            over: &then.over * &first.over,
        }
    }
}

/// The two halves of a range, unless it has at most `leaf` members.
fn halves(range: &Range<u64>, leaf: u64) -> Option<(Range<u64>, Range<u64>)> {
    let middle = range.start.midpoint(range.end);
    (range.end.saturating_sub(range.start) > leaf).then_some((range.start..middle, middle..range.end))
}
