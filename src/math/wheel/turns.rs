//! The numbers that neither 2 nor 3 divides, in pairs, and their division among workers.

use crate::math::Modulus;
use std::ops::Range;

/// The turns that are multiplied at a time in a walk.
const STRIDE: usize = 256;

/// One of several equal parts of a long product. The values of all the shares multiply to that of the whole.
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "app", derive(serde::Serialize, serde::Deserialize))]
pub struct Share {
    /// From 0.
    pub place: u64,
    pub of: u64,
}

impl Share {
    pub const WHOLE: Self = Self { place: 0, of: 1 };
}

/// The numbers that are ±`gap` modulo `period`. Turn i holds the two of them between i and i + 1 periods.
///
/// The whole wheel is ±1 modulo 6. Two shares are ±1 and ±5 modulo 12, so each is symmetric about 0 as the whole is.
#[derive(Clone, Copy)]
pub struct Turns {
    pub m: Modulus,
    pub period: u64,
    /// Less than half the period.
    gap: u64,
}

impl Turns {
    pub fn new(m: Modulus, share: Share) -> Self {
        let period = 6 * share.of;
        let member = 6 * share.place + 1;
        Self { m, period, gap: member.min(period - member) }
    }

    /// How many turns end at x or before.
    pub fn up_to(self, x: u64) -> u64 {
        x / self.period + u64::from(x % self.period >= self.period - self.gap)
    }

    /// The first number of the turn that x stops in the middle of.
    pub fn begun(self, x: u64) -> Option<u64> {
        let place = x % self.period;
        (self.gap..self.period - self.gap).contains(&place).then(|| x - place + self.gap)
    }

    /// The product of the given turns.
    ///
    /// Turn i is period² · i(i + 1) + gap · (period − gap). Its differences rise evenly, so it is had by adding.
    pub fn walk(self, turns: Range<u64>) -> u64 {
        let Self { m, period, gap } = self;
        let square = period * period % m.get();
        let bend = m.add(square, square);
        let i = turns.start % m.get();
        let after = m.add(i, 1);
        let mut next = m.add(m.mul(square, m.mul(i, after)), gap * (period - gap) % m.get());
        let mut rise = m.mul(bend, after);

        let mut factors = [0; STRIDE];
        let mut product = 1;
        for first in turns.clone().step_by(STRIDE) {
            let factors = &mut factors[..(turns.end - first).min(STRIDE as u64) as usize];
            for factor in factors.iter_mut() {
                *factor = next;
                next = m.add(next, rise);
                rise = m.add(rise, bend);
            }
            product = m.mul(product, m.product(factors));
        }
        product
    }
}
