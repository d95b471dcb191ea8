//! Factorials, binomials and linear recurrences modulo any number below 2^64.
//!
//! [`math`] is the library. The other modules make up the teaching page: they are built only with
//! the `app`, `worker` and `page` features, and are no part of the public interface.

pub mod math;
