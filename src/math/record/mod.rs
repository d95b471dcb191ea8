//! Runs of the real routines that keep what the lessons draw. No part of the public interface.

mod blocks;

pub use blocks::{BlockRun, blocks, blocks_cost};
