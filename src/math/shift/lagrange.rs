//! From the values of a polynomial h at 0, …, d to its values at a, a + 1, …, by Lagrange's formula:
//!
//! h(a + k) = ∏_j (a + k − j) · ∑_i w_i h(i)/(a + k − i), with w_i = (−1)^(d−i)/(i! (d − i)!).
//!
//! The sums for all k are the middle of one product of sequences. What wraps round in a cyclic product of 2d + 1 terms
//! falls outside that middle, so the transform is half as long as a whole product would need.

use crate::math::Modulus;
use crate::math::convolve::{Convolver, Spectrum, size_for};

/// What all shifts of polynomials of one degree share.
pub struct Lagrange<'a> {
    m: Modulus,
    convolver: &'a Convolver,
    weights: Vec<u64>,
    size: u64,
}

/// What all shifts by one distance share.
pub struct Kernel {
    reciprocals: Spectrum,
    /// ∏_j (a + k − j), for each k.
    scales: Vec<u64>,
}

/// w_0, …, w_d.
pub fn weights(m: Modulus, d: u64) -> Vec<u64> {
    let mut inverse = m.div(1, (1..=d).fold(1, |factorial, k| m.mul(factorial, k)));
    let mut inverses = vec![0; d as usize + 1];
    for k in (0..=d).rev() {
        inverses[k as usize] = inverse;
        inverse = m.mul(inverse, k);
    }
    let weight = |i: u64| {
        let magnitude = m.mul(inverses[i as usize], inverses[(d - i) as usize]);
        #[cfg(test)]
        let magnitude = m.negate_if(i == 2 && crate::math::fault::Fault::Weights.is_planted(), magnitude);
        m.negate_if((d - i) % 2 == 1, magnitude)
    };
    (0..d + 1).map(weight).collect()
}

/// The reciprocals of a − d, …, a + count − 1, and the `count` products of d + 1 of those numbers in a row.
/// One inversion serves them all.
pub fn reciprocals(m: Modulus, d: u64, a: u64, count: u64) -> (Vec<u64>, Vec<u64>) {
    let mut number = m.sub(a, d);
    let mut product = 1;
    let mut values = Vec::with_capacity((d + count + 1) as usize);
    for _ in 0..d + count {
        values.push(product);
        product = m.mul(product, number);
        number = m.add(number, 1);
    }
    values.push(product);
    let mut scales = values[d as usize + 1..].to_vec();
    values.pop();
    let mut inverse = m.div(1, product);
    for (place, value) in values.iter_mut().enumerate().rev() {
        number = m.sub(number, 1);
        *value = m.mul(*value, inverse);
        inverse = m.mul(inverse, number);
        if let Some(scale) = scales.get_mut(place) {
            *scale = m.mul(*scale, inverse);
        }
    }
    (values, scales)
}

impl<'a> Lagrange<'a> {
    pub fn new(m: Modulus, convolver: &'a Convolver, d: u64) -> Self {
        Self { m, convolver, weights: weights(m, d), size: size_for(2 * d + 1) }
    }

    /// For `count` new values from `a` on: d + 1, or as many as the transform has room for after d terms. None of those
    /// points may be one of 0, …, d modulo p.
    pub fn kernel(&self, a: u64, count: u64) -> Kernel {
        let (reciprocals, scales) = reciprocals(self.m, self.weights.len() as u64 - 1, a, count);
        Kernel { reciprocals: self.convolver.spectrum(&reciprocals, self.size), scales }
    }

    pub fn spectrum(&self, samples: &[u64]) -> Spectrum {
        let weighted: Vec<u64> = samples.iter().zip(&self.weights).map(|(&h, &w)| self.m.mul(h, w)).collect();
        self.convolver.spectrum(&weighted, self.size)
    }

    pub fn shift(&self, samples: Spectrum, kernel: &Kernel) -> Vec<u64> {
        let d = self.weights.len() - 1;
        let mut sums = self.convolver.product(samples, &kernel.reciprocals, d..d + kernel.scales.len());
        sums.iter_mut().zip(&kernel.scales).for_each(|(sum, &scale)| *sum = self.m.mul(*sum, scale));
        sums
    }
}
