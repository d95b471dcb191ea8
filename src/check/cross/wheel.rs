//! Factorials from the numbers that neither 2 nor 3 divides, so that a check keeps up with the engine's wheel.

use super::Goal;
use super::factorials::by_multiples;
use super::plan::{Plan, Shared};
use super::rule::Rule;
use super::steps::Steps;
use crate::math::PrimePower;
use std::collections::{BTreeMap, BTreeSet};

/// Below this the plain run takes a second at most, and shares less.
const LEAST: u64 = 1 << 40;

/// The products of up to so many turns are all picked up in one loop.
const NEAR: u64 = 50_000;

/// Each stop costs a walk within its block. So stops that are this many times nearer get a run with shorter blocks.
const TIER: u64 = 256;

/// The factorials of `points`, which are in rising order.
pub fn factorials(q: PrimePower, points: Vec<u64>, goal: Goal) -> Option<Plan<Vec<u64>>> {
    points.last().filter(|last| (LEAST..q.prime().get()).contains(last))?;
    Some(plan(q, points, goal)?.sharing(Shared::Wheel))
}

fn plan(q: PrimePower, points: Vec<u64>, goal: Goal) -> Option<Plan<Vec<u64>>> {
    let steps = Steps::modulo(Rule::Wheel, q);
    let ring = steps.ring;
    let stops: BTreeSet<u64> = points.iter().flat_map(|&n| limits(n)).map(|limit| (limit + 1) / 6).collect();
    let (close, far): (Vec<u64>, Vec<u64>) = stops.iter().partition(|&&turns| turns <= NEAR);
    let by_loop = Plan::new(msg!("check-by-walk"), NEAR as f64 * Rule::Wheel.seconds(ring), move |clock| {
        let mut state = Rule::Wheel.start(ring);
        let starts = [0].into_iter().chain(close.clone());
        let go_on = |(start, end)| {
            state = Rule::Wheel.walk(ring, state, start..end, clock);
            state
        };
        Some(starts.zip(close).map(go_on).collect())
    });
    let furthest = *stops.last()?;
    let tier = |stop: u64| (furthest / stop).ilog(TIER);
    let mut parts = vec![by_loop];
    for stops in far.chunk_by(|&a, &b| tier(a) == tier(b)) {
        parts.push(steps.by_shift(stops.to_vec(), goal)?);
    }
    Some(Plan::all(parts).map(move |states| {
        let products: BTreeMap<u64, u64> =
            stops.into_iter().zip(states.concat()).map(|(turns, [product, _])| (turns, product)).collect();
        let up_to = |limit: u64| {
            let turns = (limit + 1) / 6;
            let begun = Some(6 * turns + 1).filter(|&first| first <= limit);
            ring.mul(products[&turns], begun.unwrap_or(1))
        };
        let power = |n: u64, p: u64| ring.pow(p, by_multiples(&n.into(), p));
        let factorial = |n: u64| {
            limits(n).into_iter().fold(ring.mul(power(n, 2), power(n, 3)), |all, limit| ring.mul(all, up_to(limit)))
        };
        points.into_iter().map(factorial).collect()
    }))
}

/// For each 2^a · 3^b up to n, the largest number that it can be multiplied by without passing n.
fn limits(n: u64) -> Vec<u64> {
    let threes = (0..).map_while(|b| 3u64.checked_pow(b)).take_while(|&three| three <= n);
    threes.flat_map(|three| (0..=(n / three).ilog2()).map(move |a| n / (three << a))).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::Prime;
    use crate::math::fault::Fault;

    fn found(points: &[u64]) -> Option<Vec<u64>> {
        let q = Prime::new(1_000_000_007).unwrap().into();
        plan(q, points.to_vec(), Goal::after(None)).unwrap().run(&mut |_| {}).unwrap()
    }

    #[test]
    fn it_gives_published_factorials() {
        // `tests/data/published.txt` names their sources.
        assert_eq!(found(&[0, 10, 1_000_000, 10_000_000]), Some(vec![1, 3_628_800, 641_102_369, 682_498_929]));
    }

    #[test]
    fn stops_in_several_tiers_give_wilsons_theorem() {
        assert_eq!(found(&[1_000_000_006]), Some(vec![1_000_000_006]));
    }

    #[test]
    fn a_fault_in_the_shared_code_is_noticed() {
        for fault in [Fault::Transform, Fault::Weights] {
            assert_eq!(fault.during(|| found(&[400_000_000])), None, "{fault:?}");
        }
    }
}
