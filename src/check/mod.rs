//! Claims, and how far each one could be checked.

mod claim;
mod judge;

pub use claim::{Claim, Effort, Evidence, Verdict};
pub use judge::judge;
