//! `u32` side by side, in one vector register. All arithmetic wraps.

use wide::u32x4;

/// What a butterfly needs of a register.
pub trait Register: Copy {
    fn splat(value: u32) -> Self;
    fn add(self, other: Self) -> Self;
    fn sub(self, other: Self) -> Self;
    fn min(self, other: Self) -> Self;
    fn mul_low(self, other: Self) -> Self;
    fn mul_high(self, other: Self) -> Self;

    /// Takes `bound` off the lanes that reach it.
    #[inline(always)]
    fn below(self, bound: Self) -> Self {
        self.min(self.sub(bound))
    }
}

/// Four lanes, as simd128, SSE and NEON have.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Lanes(u32x4);

impl Register for Lanes {
    #[inline(always)]
    fn splat(value: u32) -> Self {
        Self::new([value; 4])
    }

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        Self(self.0 + other.0)
    }

    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        Self(self.0 - other.0)
    }

    #[inline(always)]
    fn min(self, other: Self) -> Self {
        Self(self.0.min(other.0))
    }

    #[inline(always)]
    fn mul_low(self, other: Self) -> Self {
        Self(self.0 * other.0)
    }

    #[inline(always)]
    fn mul_high(self, other: Self) -> Self {
        // For a factor that a loop keeps, the compiler widens it once and then multiplies in 64 bits, which browsers
        // do slowly. Hiding the factor from it keeps the product of 32 bits, and saves a third of a transform's time.
        let other = if cfg!(target_arch = "wasm32") { std::hint::black_box(other) } else { other };
        Self(self.0.mul_keep_high(other.0))
    }
}

impl Lanes {
    #[inline(always)]
    pub fn new(lanes: [u32; 4]) -> Self {
        Self(u32x4::new(lanes))
    }

    #[inline(always)]
    pub fn get(self) -> [u32; 4] {
        self.0.to_array()
    }

    /// The even places of the eight, and the odd ones. The compiler makes two shuffles of it.
    #[inline(always)]
    pub fn unzip(self, other: Self) -> (Self, Self) {
        let a = self.get();
        let b = other.get();
        (Self::new([a[0], a[2], b[0], b[2]]), Self::new([a[1], a[3], b[1], b[3]]))
    }

    #[inline(always)]
    pub fn transpose([a, b, c, d]: [Self; 4]) -> [Self; 4] {
        let (even, odd) = a.unzip(b);
        let (next_even, next_odd) = c.unzip(d);
        let (first, third) = even.unzip(next_even);
        let (second, fourth) = odd.unzip(next_odd);
        [first, second, third, fourth]
    }

    pub fn flat(lanes: &[Self]) -> &[u32] {
        // SAFETY: `Lanes` is 16 bytes with no padding, aligned at least as `u32` is, and any bits are a valid `u32`.
        unsafe { std::slice::from_raw_parts(lanes.as_ptr().cast(), 4 * lanes.len()) }
    }
}

/// Runs `work` with the newer instructions of x86-64 if the processor has them. Only what is inlined into it gains.
#[inline(always)]
pub fn with_best_instructions<T>(work: impl FnOnce() -> T) -> T {
    #[cfg(target_arch = "x86_64")]
    if is_x86_feature_detected!("avx2") {
        #[target_feature(enable = "avx2")]
        fn with_avx2<T>(work: impl FnOnce() -> T) -> T {
            work()
        }
        // SAFETY: The processor has just been asked.
        return unsafe { with_avx2(work) };
    }
    work()
}
