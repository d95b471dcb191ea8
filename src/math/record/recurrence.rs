//! A sequence as a product of matrices: its first steps one by one, and all of them by `shift`.

use super::Excerpt;
use super::shift::{Round, Shape};
pub use crate::math::engine::sequence::{Leg, Reading, Sequence};
use crate::math::method::Meter;
pub use crate::math::recurrence::{Kind, Recurrence, apply};
use crate::math::shift::{self, Samples};
use crate::math::{Cost, Method, Progress};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Run {
    /// The rounds of the leg that is shown.
    pub rounds: Vec<Round>,
    /// The matrices of its whole blocks.
    pub rows: Excerpt<Vec<u64>>,
    /// Its state after the whole blocks, and at its end.
    pub states: [[u64; 2]; 2],
    pub value: u64,
}

/// The place of the longest leg, which is the one to show.
pub fn shown(sequence: &Sequence) -> Option<usize> {
    (0..sequence.legs.len()).max_by_key(|&place| sequence.legs[place].steps)
}

pub fn shape(sequence: &Sequence, leg: Leg) -> Shape {
    leg.task(sequence.p).square()
}

pub fn cost(sequence: &Sequence) -> Cost {
    let square = shown(sequence).map(|place| shape(sequence, sequence.legs[place]).cost).unwrap_or_default();
    Cost {
        bytes: square.bytes.max(sequence.cost(Method::Shift).bytes),
        seconds: square.seconds.max(sequence.cost(Method::Shift).seconds),
    }
}

pub fn run(sequence: &Sequence, progress: Progress) -> Run {
    let (p, shown, meter) = (sequence.p, shown(sequence), &mut Meter::new(cost(sequence), progress));
    let (mut rounds, mut rows, mut states) = (Vec::new(), Excerpt::default(), [[0; 2]; 2]);
    let end = |(place, &leg): (usize, &Leg)| {
        if Some(place) != shown {
            return leg.run(Method::Shift, p, meter);
        }
        let shape = shape(sequence, leg);
        let watcher = &mut |stage, degree, samples: &Samples| {
            rounds.push(Round::of(stage, degree, samples, 4));
            rows = Excerpt::of(samples.count.min(shape.blocks as usize), |x| {
                (0..4).map(|place| samples.get(place, x)).collect()
            });
        };
        states = shift::state(&Recurrence::of(leg.kind, p), (leg.task(p), shape), meter, watcher);
        leg.unscaled(states[1], Method::Shift, p, meter)
    };
    let ends: Vec<[u64; 2]> = sequence.legs.iter().enumerate().map(end).collect();
    Run { rounds, rows, states, value: sequence.read(&ends) }
}
