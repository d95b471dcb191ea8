use super::*;
use crate::math::walk::walk;

fn unmetered<T>(work: impl FnOnce(&mut Meter) -> T) -> T {
    work(&mut Meter::new(Cost::default(), &mut |_| {}))
}

fn by_shares(m: Modulus, points: &[u64], of: u64) -> Vec<u64> {
    let mut products = vec![1; points.len()];
    for place in 0..of {
        let wheel = Wheel::new(m, points, Share { place, of }).unwrap();
        let shares = unmetered(|meter| wheel.factorials(meter));
        products.iter_mut().zip(shares).for_each(|(product, share)| *product = m.mul(*product, share));
    }
    products
}

fn by_walking(m: Modulus, points: &[u64]) -> Vec<u64> {
    let mut reached = 0;
    let mut product = 1;
    let go_on = |&n: &u64| {
        product = unmetered(|meter| walk(m, product, reached, n, meter));
        reached = n;
        product
    };
    points.iter().map(go_on).collect()
}

#[test]
fn the_shares_hold_each_number_that_is_prime_to_six_once() {
    let m = Modulus::positive(2003);
    for of in 1..=8 {
        let mut expected = 1;
        for x in 0..2003 {
            if x % 2 != 0 && x % 3 != 0 {
                expected = expected * x % 2003;
            }
            let shares = (0..of).map(|place| Turns::new(m, Share { place, of }));
            let parts = shares.flat_map(|turns| [turns.walk(0..turns.up_to(x)), turns.begun(x).unwrap_or(1)]);
            assert_eq!(parts.fold(1, |all, part| all * part % 2003), expected, "{x} in {of}");
        }
    }
}

#[test]
fn every_block_of_every_length_is_that_of_a_walk() {
    for (purpose, first_length) in [(Purpose::Answer, 51), (Purpose::Check, 50)] {
        let turns = Turns::new(Modulus::positive(999_999_999_989), Share { place: 1, of: 3 });
        let task = Task { turns, count: 400_000, purpose, walks: 0.0 };
        let run = Run { task, v: 4 * first_length, cost: Cost::default() };
        let mut longest = Vec::new();
        let mut each = |Window { v, first, blocks }: Window| {
            for (x, &block) in (first..).zip(blocks) {
                assert_eq!(block, turns.walk(v * x..v * (x + 1)), "block {x} of {v} turns");
                longest.extend((v == run.v).then_some(x));
            }
        };
        unmetered(|meter| run.windows(meter, &mut each));
        assert_eq!(longest, Vec::from_iter(0..run.block_count()));
    }
}

#[test]
fn every_factorial_below_a_prime_is_that_of_the_plain_loop() {
    let m = Modulus::positive(50_021);
    let points = Vec::from_iter(0..50_021);
    for of in 1..=3 {
        assert_eq!(by_shares(m, &points, of), by_walking(m, &points), "in {of}");
    }
}

#[test]
fn a_run_may_end_anywhere_in_a_block_or_a_window() {
    let m = Modulus::positive(1_000_003);
    let ends = Vec::from_iter((15_918..16_600).chain((16_600..1_000_003).step_by(997)));
    for (&n, expected) in ends.iter().zip(by_walking(m, &ends)) {
        assert_eq!(by_shares(m, &[n], 1), [expected], "{n}");
    }
}

#[test]
fn large_factorials_are_those_of_the_plain_loop_in_any_shares() {
    for (p, power) in [(30_000_001, 1), (30_000_001, 2), (998_244_353, 1), (u64::MAX - 58, 1)] {
        let m = Modulus::positive(u64::pow(p, power));
        let points = [7, 123_456, 29_999_983, 30_000_000];
        let expected = by_walking(m, &points);
        for of in [1, 2, 5, 8] {
            assert_eq!(by_shares(m, &points, of), expected, "{p}^{power} in {of}");
        }
    }
}

#[test]
fn small_factorials_have_no_wheel() {
    let m = Modulus::positive(1_000_003);
    assert!(Wheel::new(m, &[], Share::WHOLE).is_none());
    assert!(Wheel::new(m, &[0, 15_917], Share::WHOLE).is_none());
}
