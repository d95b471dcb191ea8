//! The judge: exact big integers, straight from the definitions. It shares no code with `math`.

mod term;

pub use term::Term;
