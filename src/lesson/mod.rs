//! The lessons: typed input → a run of the real algorithm → steps. A step is plain data, and a pure function of the
//! input and its number, which is all that going back, scrubbing, linking and printing need.

mod brief;
pub mod claims;
mod course;
pub mod fold;
mod form;
mod path;
mod question;
pub mod scene;
mod step;
#[cfg(test)]
mod tests;
mod work;

mod doubling;
mod quotient;
mod square;

mod binomial;
mod blocks;
mod checkpoints;
mod fraction;
mod legendre;
mod modulus;
mod multipoint;
mod recurrence;
mod shift;
mod sieve;
mod wilson;

pub use brief::Brief;
pub use course::{COURSE, Entry, find, run};
pub use form::{Field, FieldKind, Form, Objection, factors};
pub use question::{Mark, Question};
pub use step::{Body, Chapter, Fact, Line, Link, Listing, Outcome, Panel, Step, Table, TableEntry, Triangle};
use work::affordable;

use crate::math::Progress;
use crate::text::{Formula, Message};
use scene::Canvas;
use serde::{Serialize, de::DeserializeOwned};

/// What the page knows of a lesson before it has any input.
pub struct About {
    /// Its name in addresses. The messages `ID-title`, `ID-heading`, `ID-needs` and `ID-gives` describe it.
    pub id: &'static str,
    /// The heading takes each of them as an argument, and shows the field in that place.
    pub fields: &'static [Field],
    /// Each a label and a query such as `n=7&p=3`.
    pub presets: fn() -> Vec<(Formula, &'static str)>,
    /// The ids of the general proof's paragraphs.
    pub proof: &'static [&'static str],
}

impl About {
    pub const PARTS: [&str; 4] = ["title", "heading", "needs", "gives"];

    /// One of [`Self::PARTS`].
    pub fn message(&self, part: &str) -> Message {
        Message::new(format!("{}-{part}", self.id))
    }
}

/// A lesson. To add one, implement this and name it in `course.rs`.
pub trait Lesson: Script + Sized + 'static {
    const ABOUT: About;
    /// Input for the test that walks every lesson, beyond the defaults and presets: edge cases and huge numbers.
    #[cfg(test)]
    const TRIALS: &[&str];

    type Input;
    /// What the algorithm left behind. It travels from the worker to the page.
    type Run: Serialize + DeserializeOwned;

    /// Reads the fields, at once, and refuses what is past the work limit.
    fn read(form: &Form) -> Result<Self::Input, Objection>;

    /// What to show instead, if the input leaves the lesson's method nothing to do. There is then no run.
    fn brief(_: &Self::Input) -> Option<Brief> {
        None
    }

    /// The run, if it takes so little time that the page does it itself. Left as it is, the run is always the
    /// worker's, and its code stays out of the page.
    fn run_at_once(_: &Self::Input) -> Option<Self::Run> {
        None
    }

    fn run(input: &Self::Input, progress: Progress) -> Self::Run;

    /// Lays out the steps. This and all of [`Script`] run on the page, and must take a few milliseconds at most.
    fn new(input: Self::Input, run: Self::Run) -> Self;
}

/// A lesson for one input.
pub trait Script {
    /// The stretches of the scrubber, at most seven or so. Their lengths add up to the number of steps.
    fn chapters(&self) -> Vec<Chapter>;

    /// The step at `index`, from 0, drawn to fit `canvas`.
    fn step(&self, index: usize, canvas: Canvas) -> Step;

    /// What the last step arrives at.
    fn outcome(&self) -> Outcome;

    fn derivation(&self) -> Vec<Line>;

    fn step_count(&self) -> usize {
        self.chapters().iter().map(|chapter| chapter.steps).sum()
    }
}
