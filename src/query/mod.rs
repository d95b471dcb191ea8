//! Typed text, read as a valid question or refused with its cause.

mod field;
pub mod limits;
mod refusal;
mod syntax;

pub use field::{modulus, number};
pub use limits::affordable;
pub use refusal::Refusal;
