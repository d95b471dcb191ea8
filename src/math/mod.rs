//! The algorithms: numbers in, numbers or a record of the run out.
#![cfg_attr(not(feature = "app"), allow(dead_code))]

mod levels;
mod method;
mod modulus;
mod prime;
#[cfg(feature = "app")]
#[doc(hidden)]
pub mod record;
mod walk;

pub use levels::{Level, legendre, levels};
pub use method::{Cost, Method, Progress};
pub use modulus::Modulus;
pub use prime::{Prime, PrimePower, factorize};
