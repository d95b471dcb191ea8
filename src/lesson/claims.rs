//! Short ways to write the terms that the lessons make claims about.

use crate::math::Prime;
use crate::truth::Term;
use num_bigint::BigUint;

pub fn factorial(n: impl Into<BigUint>) -> Term {
    Term::Factorial(n.into())
}

pub fn range(first: impl Into<BigUint>, last: impl Into<BigUint>) -> Term {
    Term::Range { first: first.into(), last: last.into() }
}

/// The product of the numbers up to `last` that p does not divide.
pub fn coprime(last: impl Into<BigUint>, p: Prime) -> Term {
    Term::RangeWithout { first: 1u32.into(), last: last.into(), p: p.get() }
}

pub fn without(term: Term, p: Prime) -> Term {
    Term::Without(term.into(), p.get())
}

pub fn exponent(term: Term, p: Prime) -> Term {
    Term::Exponent(term.into(), p.get())
}

/// The product of the powers (base, exponent).
pub fn powers(powers: &[(u64, u64)]) -> Term {
    Term::Product(powers.iter().map(|&(base, exponent)| (Term::Integer(base.into()), exponent.into())).collect())
}
