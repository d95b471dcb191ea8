//! From typed text to a tree: `source` evens out the spelling, `literal` reads digits and `grammar` the rest.

mod arithmetic;
mod expr;
mod functions;
mod grammar;
mod literal;
mod source;
mod statement;

pub use expr::{Expr, Function, Kind};
pub use grammar::expression;
pub use source::Source;
pub use statement::{Statement, statement};
