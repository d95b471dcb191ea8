//! The algorithms: numbers in, numbers or a record of the run out.
