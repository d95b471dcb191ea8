//! Claims, and how far each one could be checked.

mod claim;
mod cross;
mod judge;
#[cfg(test)]
mod tests;

pub use claim::{Claim, Effort, Evidence, Verdict};
pub use judge::{at_once, judge};
