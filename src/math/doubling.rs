//! F(r), the product of the k ≤ r that p does not divide, modulo a p^e that is too large for a table.
//!
//! G_k(x) is the product of x + j over 0 < j < kp with p ∤ j. Only multiples of p are put in for x, so the terms of
//! degree e and up vanish, and G_2k(x) = G_k(x) · G_k(x + kp) doubles k.

use super::method::Meter;
use super::walk::{step_seconds, walk};
use super::{Cost, Modulus, PrimePower};

pub fn cost(q: PrimePower, points: &[u64]) -> Cost {
    let (p, e, bits) = (q.prime().get(), f64::from(q.exponent()), f64::from(q.get().ilog2()));
    let tails: f64 = points.iter().map(|point| (point % p) as f64).sum();
    let steps = 2.0 * p as f64 * e + 3.0 * bits * e * e + points.len() as f64 * bits * e * 1.5 + tails;
    Cost::time(steps * step_seconds(q.into()))
}

pub fn products(q: PrimePower, points: &[u64], meter: &mut Meter) -> Vec<u64> {
    let (m, p, e) = (Modulus::from(q), q.prime().get(), q.exponent() as usize);
    let mut block = vec![0; e];
    block[0] = 1;
    for j in 1..p {
        let mut lower = 0;
        block.iter_mut().for_each(|term| (*term, lower) = (m.add(m.mul(*term, j), lower), *term));
        if j % 4096 == 0 {
            meter.spend(8192.0 * e as f64 * step_seconds(m));
        }
    }
    // G_1, G_2, G_4, …, as far as the largest point needs.
    let (mut doubled, most) = (vec![block], points.last().map_or(0, |last| last / p));
    while let Some(g) = doubled.last().filter(|_| most >> doubled.len() > 0) {
        let (mut moved, by) = (g.clone(), p << (doubled.len() - 1));
        for settled in 0..e {
            (settled..e - 1)
                .rev()
                .for_each(|degree| moved[degree] = m.add(moved[degree], m.mul(moved[degree + 1], by)));
        }
        let term = |degree: usize| (0..=degree).fold(0, |sum, low| m.add(sum, m.mul(g[low], moved[degree - low])));
        doubled.push((0..e).map(term).collect());
    }
    let product = |&r: &u64| {
        let (mut product, mut covered) = (1, 0);
        for (bit, g) in doubled.iter().enumerate().filter(|(bit, _)| (r / p) >> bit & 1 == 1) {
            product = m.mul(product, g.iter().rev().fold(0, |high, &term| m.add(m.mul(high, covered), term)));
            covered += p << bit;
        }
        walk(m, product, covered, r, meter)
    };
    points.iter().map(product).collect()
}
