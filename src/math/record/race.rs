//! One factorial by one method, with no short cut, and with its set-up apart from its query.

use crate::math::engine::store::Store;
use crate::math::method::Meter;
use crate::math::{Cost, Method, Prime, PrimePower};

/// Keeps whatever its method builds on the first call, so that later calls are queries alone.
pub struct Runner {
    store: Store,
    method: Method,
    p: Prime,
}

impl Runner {
    pub fn new(method: Method, p: Prime) -> Self {
        Self { store: Store::default(), method, p }
    }

    pub fn cost(&self, n: u64) -> Cost {
        self.store.cost(self.method, PrimePower::from(self.p).into(), &[n]).unwrap_or_default()
    }

    /// n! mod p, for n < p.
    pub fn factorial(&mut self, n: u64) -> u64 {
        let ring = PrimePower::from(self.p).into();
        self.store.products(self.method, ring, &[n], &mut Meter::new(Cost::default(), &mut |_| {}))[0]
    }
}
