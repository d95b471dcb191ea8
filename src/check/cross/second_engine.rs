//! The engine, made to take a method other than the first one.

use super::plan::Plan;
use crate::math::{Method, PrimePower};
use crate::truth::Term;

pub fn factorials(_points: &[u64], _q: PrimePower, _first: Option<Method>) -> Option<Vec<Plan>> {
    None
}

pub fn sequence(_term: &Term, _m: u64) -> Option<Plan> {
    None
}
