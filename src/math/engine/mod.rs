//! Puts the methods together: any problem, modulo anything, by the quickest way or by the one asked for.

mod batch;
mod plan;
mod problem;
pub(super) mod sequence;
pub(super) mod store;
pub(super) mod unit;
pub(super) mod words;

pub use plan::Plan;
pub use problem::{Error, Problem};

use super::method::Meter;
use super::walk::walk_units;
use super::wheel::{Share, Wheel};
use super::{Method, Modulus, PrimePower, Progress};
use plan::{Choice, Part, Work};
use store::{Ring, Store};
use unit::{Stretch, Unit};

/// Solves problems, and keeps the tables that it builds for later ones.
///
/// ```
/// use factorial_blocks::math::{Engine, Fraction, Method, Modulus, Problem};
/// let mut engine = Engine::default();
///
/// let binomial = Fraction::default().binomial(950u32, 100u32, 1);
/// assert_eq!(engine.solve(&Problem::Fraction(binomial, Modulus::new(123_456).unwrap())), Ok(24_942));
///
/// let factorial = Problem::Factorial(10_000_000u32.into(), Modulus::new(1_000_000_007).unwrap());
/// let plan = engine.plan(&factorial, Some(Method::Shift))?;
/// assert!(engine.cost(&plan).seconds < 1.0);
/// assert_eq!(engine.run(&plan, &mut |_done| {}).value, 682_498_929);
/// # Ok::<(), factorial_blocks::math::Error>(())
/// ```
#[derive(Default)]
pub struct Engine {
    store: Store,
    /// The modulus that was last factored.
    last_modulus: u64,
    last_factors: Vec<PrimePower>,
}

/// What a run found.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Answer {
    /// The residue, from 0 to m − 1.
    pub value: u64,
    /// The method that did most of the work.
    pub method: Method,
}

impl Engine {
    /// The residue, by the quickest method, however long that takes. [`Self::cost`] tells beforehand.
    pub fn solve(&mut self, problem: &Problem) -> Result<u64, Error> {
        let plan = self.plan(problem, None)?;
        Ok(self.run(&plan, &mut |_| {}).value)
    }

    /// Carries out a plan.
    ///
    /// # Panics
    /// If the memory that [`Self::cost`] names cannot be had.
    pub fn run(&mut self, plan: &Plan, progress: Progress) -> Answer {
        let choices = self.choices(plan);
        let mut meter = Meter::new(Choice::total(&choices), progress);
        let longest = choices.iter().max_by(|a, b| a.cost.seconds.total_cmp(&b.cost.seconds));
        let method = longest.map_or(Method::Counting, |choice| choice.method);
        let value = match &plan.work {
            Work::Factorial(n, m) => self.store.products(method, Ring { m: *m, q: None }, &[*n], &mut meter)[0],
            Work::Parts(m, parts) => {
                let mut sum = 0;
                for (part, choice) in parts.iter().zip(&choices) {
                    let residue = self.residue(part, choice.method, &mut meter);
                    let is_whole = part.q.get() == m.get();
                    sum = if is_whole { residue } else { m.add(sum, m.mul(residue, selector(part.q, *m))) };
                }
                sum
            }
            Work::Sequence(sequence) => {
                let states: Vec<_> = sequence.legs.iter().map(|leg| leg.run(method, sequence.p, &mut meter)).collect();
                sequence.read(&states)
            }
        };
        meter.finish();
        Answer { value, method }
    }

    /// Whether the plan is one long product by the wheel, which so many workers can take a share of each.
    pub(crate) fn can_share(&self, plan: &Plan, of: u64) -> bool {
        let is_by_wheel = matches!(self.choices(plan).as_slice(), [Choice { method: Method::Wheel, .. }]);
        is_by_wheel && plan.shared_wheel(Share { place: 0, of }).is_some()
    }

    fn residue(&mut self, Part { factor, unit, .. }: &Part, method: Method, meter: &mut Meter) -> u64 {
        let ring = Ring::from(unit.q);
        if method == Method::Sweep {
            let stretch = |Stretch { after, last, power }| (walk_units(ring.m, ring.p(), 1, after, last, meter), power);
            return factor * unit.value(unit.stretches().into_iter().map(stretch));
        }
        let products = self.store.products(method, ring, &unit.points, meter);
        factor * unit.value(products.into_iter().zip(unit.powers.iter().copied()))
    }
}

impl Plan {
    fn shared_wheel(&self, share: Share) -> Option<(&Unit, Wheel<'_>)> {
        let Work::Parts(m, parts) = &self.work else { return None };
        let [Part { unit, .. }] = parts.as_slice() else { return None };
        (unit.q.get() == m.get()).then_some((unit, Wheel::new(*m, &unit.points, share)?))
    }

    /// One share of the value, if [`Engine::can_share`] says that there are shares.
    pub(crate) fn run_share(&self, share: Share, progress: Progress) -> Option<Answer> {
        let (unit, wheel) = self.shared_wheel(share)?;
        let mut meter = Meter::new(wheel.cost(), progress);
        let products = wheel.factorials(&mut meter);
        meter.finish();
        let unit = Unit { scale: if share.place == 0 { unit.scale } else { 1 }, ..unit.clone() };
        Some(Answer { value: unit.value(products.into_iter().zip(unit.powers.iter().copied())), method: Method::Wheel })
    }
}

/// The number that is 1 modulo q and 0 modulo the rest of m, for the Chinese remainder theorem.
pub(crate) fn selector(q: PrimePower, m: Modulus) -> u64 {
    let rest = m.get() / q.get();
    rest * Modulus::from(q).div(1, rest % q.get())
}
