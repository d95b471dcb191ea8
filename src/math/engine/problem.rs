//! What the engine can be asked, and why it may have no answer.

use crate::math::{Fraction, Method, Modulus, Prime, PrimePower};
use num_bigint::BigUint;
use std::fmt;

/// A residue to be found.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Problem {
    /// n! mod m.
    Factorial(BigUint, Modulus),
    /// n! with every factor p divided out, modulo a power of p.
    PFree(BigUint, PrimePower),
    /// A product and quotient of factorials, binomials and integers.
    Fraction(Fraction, Modulus),
    /// 1 + 1/2 + … + 1/n, for n < p.
    Harmonic(BigUint, Prime),
    /// The unsigned Stirling number of the first kind [n, 2]. Column 1 is the factorial of n − 1.
    Stirling(BigUint, Prime),
    /// The permutations of n things with no fixed point.
    Derangements(BigUint, Prime),
    /// 0! + 1! + … + n!.
    FactorialSum(BigUint, Prime),
    /// C(n, 0) + … + C(n, k).
    BinomialSum(BigUint, BigUint, Prime),
}

/// Why a [`Problem`] has no answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// This factor of the modulus is left in the denominator.
    NoInverse(Prime),
    /// A factor of the denominator is 0.
    DivisionByZero,
    /// The method that was asked for works only modulo a prime.
    NeedsPrime(Method),
    /// The method that was asked for does not solve this kind of problem.
    DoesNotApply(Method),
}

impl fmt::Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::NoInverse(p) => write!(out, "a factor {} is left in the denominator", p.get()),
            Self::DivisionByZero => out.write_str("division by zero"),
            Self::NeedsPrime(method) => write!(out, "{} needs a prime modulus", method.name()),
            Self::DoesNotApply(method) => write!(out, "{} does not apply to this problem", method.name()),
        }
    }
}

impl std::error::Error for Error {}
