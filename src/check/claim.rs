use crate::math::Method;
use crate::text::Message;
use crate::truth::Term;
use num_bigint::BigInt;
use serde::{Deserialize, Serialize};

/// A value that the page asserts.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Claim {
    pub term: Term,
    /// With a modulus the claim is a congruence, and `value` may be any representative, such as −1.
    pub modulus: Option<u64>,
    pub value: BigInt,
    /// The method that gave the value, which a cross-check must therefore avoid.
    pub by: Option<Method>,
}

impl Claim {
    pub fn equal(term: Term, value: impl Into<BigInt>) -> Self {
        Self { term, modulus: None, value: value.into(), by: None }
    }

    pub fn congruent(term: Term, value: impl Into<BigInt>, modulus: u64) -> Self {
        Self { modulus: Some(modulus), ..Self::equal(term, value) }
    }

    pub fn by(self, method: Method) -> Self {
        Self { by: Some(method), ..self }
    }
}

/// How long a check may take.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Effort {
    /// What runs by itself: big integers up to 100,000!, or a second method for about two seconds.
    Automatic,
    /// What somebody asked for: big integers up to 1,000,000!, or a second method within the work limit.
    Requested,
}

/// The exact value behind a verdict, in decimal.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Evidence {
    pub numerator: String,
    /// `None` for an integer.
    pub denominator: Option<String>,
    /// For an integer and a modulus: the k with integer = modulus · k + claimed value.
    pub quotient: Option<String>,
}

/// What a check found.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Verdict {
    /// Equal to what `truth` got with big integers.
    Exact(Evidence),
    /// Equal to what the named second method got. `offer` labels a stronger check that runs on request.
    CrossChecked { method: Message, offer: Option<Message> },
    /// No check was run. `offer` labels one that runs on request.
    Unchecked { why: Message, offer: Option<Message> },
    /// The judge got another value: a bug.
    Mismatch { claimed: String, found: String },
}
