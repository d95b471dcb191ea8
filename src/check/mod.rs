//! Claims, and how far each one could be checked.

mod claim;

pub use claim::{Claim, Effort, Evidence, Verdict};
