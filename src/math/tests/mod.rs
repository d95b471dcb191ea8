//! Each fast routine against a naive twin. `kernels` also runs as wasm, where it tests the SIMD code.

#[cfg(not(target_arch = "wasm32"))]
mod engine;
mod kernels;

/// Primes on both sides of each place where the arithmetic changes its way, and two that suit a transform.
const EDGES: [u64; 14] = [
    65_537,
    998_244_353,
    (1 << 30) - 35,
    (1 << 30) + 3,
    (1 << 31) - 1,
    (1 << 31) + 11,
    (1 << 32) - 5,
    (1 << 32) + 15,
    999_999_999_989,
    (1 << 50) - 27,
    (1 << 50) + 55,
    (1 << 63) - 25,
    (1 << 63) + 29,
    u64::MAX - 58,
];

fn mul(a: u64, b: u64, m: u64) -> u64 {
    (u128::from(a) * u128::from(b) % u128::from(m)) as u64
}

fn add(a: u64, b: u64, m: u64) -> u64 {
    ((u128::from(a) + u128::from(b)) % u128::from(m)) as u64
}

fn factorial(n: u64, m: u64) -> u64 {
    (1..=n).fold(1 % m, |product, k| mul(product, k, m))
}
