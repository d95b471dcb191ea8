//! The number-theoretic transform modulo one prime q < 2^30.
//!
//! A block holds a polynomial modulo x^2h − w², and a butterfly splits it into the remainders modulo x^h − w and
//! x^h + w. With the roots in bit-reversed order, block k uses root k at every size and has the children 2k and 2k + 1,
//! so one table serves all sizes and nothing is ever permuted. The way back is the transpose of the way there: it needs
//! no table of inverse roots, and leaves coefficient i at the place −i.
//!
//! Values are reduced lazily, as Harvey (2014) does: below 4q on the way there, and below 2q on the way back.

use super::lanes::{Lanes, Register, with_best_instructions};
use crate::math::Modulus;

/// Factors w with their quotients ⌊w · 2^32/q⌋, for Shoup's multiplication.
#[derive(Clone, Copy)]
pub struct Factor<R = Lanes> {
    w: R,
    quotient: R,
}

pub struct Field {
    pub q: u32,
    roots: Vec<u32>,
    quotients: Vec<u32>,
}

/// q and 2q in every lane.
#[derive(Clone, Copy)]
struct Bounds<R> {
    q: R,
    twice: R,
}

impl<R: Register> Bounds<R> {
    /// Any a, to a result below 2q.
    #[inline(always)]
    fn mul(self, a: R, Factor { w, quotient }: Factor<R>) -> R {
        a.mul_low(w).sub(a.mul_high(quotient).mul_low(self.q))
    }

    #[inline(always)]
    fn split(self, a: R, b: R, w: Factor<R>) -> (R, R) {
        let a = a.below(self.twice);
        let b = self.mul(b, w);
        (a.add(b), a.add(self.twice).sub(b))
    }

    #[inline(always)]
    fn merge(self, a: R, b: R, w: Factor<R>) -> (R, R) {
        (a.add(b).below(self.twice), self.mul(a.add(self.twice).sub(b), w))
    }

    /// Two levels at once.
    #[inline(always)]
    fn radix4<const BACK: bool>(self, [a, b, c, d]: [R; 4], [w, left, right]: [Factor<R>; 3]) -> [R; 4] {
        if BACK {
            let (a, b) = self.merge(a, b, left);
            let (c, d) = self.merge(c, d, right);
            let (a, c) = self.merge(a, c, w);
            let (b, d) = self.merge(b, d, w);
            [a, b, c, d]
        } else {
            let (a, c) = self.split(a, c, w);
            let (b, d) = self.split(b, d, w);
            let (a, b) = self.split(a, b, left);
            let (c, d) = self.split(c, d, right);
            [a, b, c, d]
        }
    }
}

impl Field {
    /// For transforms of up to `size` values, a power of two that is at least 16 and divides q − 1.
    pub fn new(m: Modulus, size: usize) -> Self {
        let q = m.get();
        let mut field = Self { q: q as u32, roots: Vec::with_capacity(size / 2), quotients: Vec::new() };
        let bounds = field.bounds();
        let non_square = (2..q).find(|&g| m.pow(g, q / 2) != 1).unwrap_or(1);
        let root_of_order = |order: usize| m.pow(non_square, (q - 1) / order as u64);

        // The table doubles by one more root, of twice the order.
        let eighth = root_of_order(8);
        field.roots.extend([0, 2, 1, 3].map(|power| m.pow(eighth, power) as u32));
        while field.roots.len() < size / 2 {
            let step = field.factor(root_of_order(4 * field.roots.len()));
            for four in 0..field.roots.len() / 4 {
                let earlier = Lanes::new(field.roots.as_chunks().0[four]);
                field.roots.extend(bounds.mul(earlier, step).below(bounds.q).get());
            }
        }
        #[cfg(test)]
        if crate::math::fault::Fault::Transform.is_planted() {
            field.roots[5] -= 1;
        }
        field.quotients = field.quotients_of(&field.roots);
        field
    }

    /// With no division: w · 2^32 = quotient · q + rest, so the quotient is −rest/q modulo 2^32.
    fn quotients_of(&self, roots: &[u32]) -> Vec<u32> {
        let bounds = self.bounds();
        let word = self.word();
        let negated_inverse = Lanes::splat(self.inverse().wrapping_neg());
        let quotients = |&four: &[u32; 4]| {
            let rest = bounds.mul(Lanes::new(four), word).below(bounds.q);
            rest.mul_low(negated_inverse).get()
        };
        roots.as_chunks().0.iter().map(quotients).collect::<Vec<_>>().into_flattened()
    }

    /// 1/q modulo 2^32. Newton's iteration doubles the right bits each time.
    fn inverse(&self) -> u32 {
        let refine = |inverse: u32, _| inverse.wrapping_mul(2u32.wrapping_sub(self.q.wrapping_mul(inverse)));
        (0..4).fold(self.q, refine)
    }

    /// 2^32 modulo q.
    fn word(&self) -> Factor {
        self.factor((1 << 32) % u64::from(self.q))
    }

    #[inline(always)]
    fn bounds<R: Register>(&self) -> Bounds<R> {
        Bounds { q: R::splat(self.q), twice: R::splat(2 * self.q) }
    }

    fn factor(&self, w: u64) -> Factor {
        let quotient = (w << 32) / u64::from(self.q);
        Factor { w: Lanes::splat(w as u32), quotient: Lanes::splat(quotient as u32) }
    }

    #[inline(always)]
    fn root<R: Register>(&self, k: usize) -> Factor<R> {
        Factor { w: R::splat(self.roots[k]), quotient: R::splat(self.quotients[k]) }
    }

    /// The transform of `values`, filled up with zeros to `size`. Unless they are `wide`, they must be below 4q.
    #[inline(always)]
    pub fn forward(&self, values: &[u64], wide: bool, size: usize) -> Vec<Lanes> {
        let bounds = self.bounds();
        let one = self.factor(1);
        let word = self.word();
        let load = |&[a, b, c, d]: &[u64; 4]| {
            let pair = |a: u64, b: u64| Lanes::new([a as u32, (a >> 32) as u32, b as u32, (b >> 32) as u32]);
            let (low, high) = pair(a, b).unzip(pair(c, d));
            if wide { bounds.mul(low, one).add(bounds.mul(high, word)) } else { low }
        };
        let (whole, rest) = values.as_chunks();
        let mut data = Vec::with_capacity(size / 4);
        for four in whole {
            data.push(load(four));
        }
        if !rest.is_empty() {
            data.push(load(&std::array::from_fn(|place| rest.get(place).copied().unwrap_or(0))));
        }
        data.resize(size / 4, Lanes::splat(0));
        self.transform::<false>(&mut data);
        data
    }

    /// Turns the transform `data` into its cyclic product with `other`, times `scale`, below q, at negated places.
    #[inline(always)]
    pub fn multiply_back(&self, data: &mut [Lanes], other: &[Lanes], scale: u64, m: Modulus) {
        let bounds @ Bounds { q, twice } = self.bounds();
        // Montgomery's product divides by 2^32.
        let inverse = Lanes::splat(self.inverse());
        for (a, b) in data.iter_mut().zip(other) {
            let x = a.below(twice);
            let y = b.below(twice);
            *a = x.mul_high(y).add(q).sub(x.mul_low(y).mul_low(inverse).mul_high(q));
        }
        self.transform::<true>(data);
        let per_size = m.get() - (m.get() - 1) / (4 * data.len() as u64);
        let factor = self.factor(m.mul(m.mul(scale, per_size), (1 << 32) % m.get()));
        data.iter_mut().for_each(|a| *a = bounds.mul(*a, factor).below(q));
    }

    #[inline(always)]
    fn transform<const BACK: bool>(&self, data: &mut [Lanes]) {
        if data.len().ilog2().is_multiple_of(2) {
            return self.block::<BACK>(data, 0);
        }
        // An odd number of levels: the top one, whose root is 1, goes alone.
        let twice: Lanes = self.bounds().twice;
        let (low, high) = data.split_at_mut(data.len() / 2);
        let top = |low: &mut [Lanes], high: &mut [Lanes]| {
            for (a, b) in low.iter_mut().zip(high) {
                let x = a.below(twice);
                let y = b.below(twice);
                *a = x.add(y);
                *b = x.add(twice).sub(y);
            }
        };
        if !BACK {
            top(low, high);
        }
        self.block::<BACK>(low, 0);
        self.block::<BACK>(high, 1);
        if BACK {
            top(low, high);
        }
    }

    /// Depth first, so that a block stays in the cache once it fits.
    #[inline(never)]
    fn block<const BACK: bool>(&self, data: &mut [Lanes], k: usize) {
        with_best_instructions(
            #[inline(always)]
            || self.split_block::<BACK>(data, k),
        );
    }

    #[inline(always)]
    fn split_block<const BACK: bool>(&self, data: &mut [Lanes], k: usize) {
        if data.len() == 4 {
            return self.leaves::<BACK>(data, k);
        }
        if !BACK {
            self.pass::<BACK>(data, k);
        }
        match data.len() / 4 {
            4 => self.leaves::<BACK>(data, 4 * k),
            quarter => data.chunks_exact_mut(quarter).zip(4 * k..).for_each(|(part, k)| self.block::<BACK>(part, k)),
        }
        if BACK {
            self.pass::<BACK>(data, k);
        }
    }

    #[inline(always)]
    fn pass<const BACK: bool>(&self, data: &mut [Lanes], k: usize) {
        #[cfg(target_arch = "x86_64")]
        if let Some(pairs) = super::avx2::Eight::pairs(data) {
            return self.butterflies::<BACK, _>(pairs, k);
        }
        self.butterflies::<BACK, _>(data, k);
    }

    /// Two levels, between the four quarters of block k.
    #[inline(always)]
    fn butterflies<const BACK: bool, R: Register>(&self, data: &mut [R], k: usize) {
        let bounds = self.bounds();
        let roots = [self.root(k), self.root(2 * k), self.root(2 * k + 1)];
        let quarter = data.len() / 4;
        let (low, high) = data.split_at_mut(2 * quarter);
        let (a, b) = low.split_at_mut(quarter);
        let (c, d) = high.split_at_mut(quarter);
        for (((a, b), c), d) in a.iter_mut().zip(b).zip(c).zip(d) {
            [*a, *b, *c, *d] = bounds.radix4::<BACK>([*a, *b, *c, *d], roots);
        }
    }

    /// Blocks of 16 values. Their last two levels lie within a register, so the lanes are made to be four blocks.
    #[inline(always)]
    fn leaves<const BACK: bool>(&self, data: &mut [Lanes], first: usize) {
        let bounds = self.bounds();
        let (roots, _) = self.roots.as_chunks();
        let (quotients, _) = self.quotients.as_chunks();
        let (leaves, _) = data.as_chunks_mut::<4>();
        for (leaf, k) in leaves.iter_mut().zip(first..) {
            let outer = [self.root(k), self.root(2 * k), self.root(2 * k + 1)];
            let children = |table: &[[u32; 4]]| Lanes::new(table[2 * k]).unzip(Lanes::new(table[2 * k + 1]));
            let (left_w, right_w) = children(roots);
            let (left_quotient, right_quotient) = children(quotients);
            let inner = [
                Factor { w: Lanes::new(roots[k]), quotient: Lanes::new(quotients[k]) },
                Factor { w: left_w, quotient: left_quotient },
                Factor { w: right_w, quotient: right_quotient },
            ];
            let (before, after) = if BACK { (inner, outer) } else { (outer, inner) };
            *leaf = bounds.radix4::<BACK>(Lanes::transpose(bounds.radix4::<BACK>(*leaf, before)), after);
        }
    }
}
