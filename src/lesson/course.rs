//! The list of lessons, behind one type.

use super::{About, Form, Lesson, Objection, Script};
use crate::address::Inputs;
use crate::math::Progress;

/// [`run`] is a function apart from [`COURSE`] so that the page, which never calls it, does not carry the engine.
macro_rules! course {
    ($($lesson:ty,)*) => {
        /// The lessons, in the order to take them.
        pub static COURSE: &[Entry] = &[$(Entry::of::<$lesson>()),*];

        /// The worker's part: the named lesson's run, as bytes for [`Entry::open`].
        pub fn run(id: &str, inputs: &Inputs, progress: Progress) -> Option<Vec<u8>> {
            $(if id == <$lesson>::ABOUT.id {
                return run_as::<$lesson>(inputs, progress);
            })*
            None
        }
    };
}

course! {
    super::blocks::Blocks,
    super::wilson::Wilson,
    super::legendre::Legendre,
    super::binomial::Binomial,
    super::fraction::Fraction,
    super::modulus::AnyModulus,
    super::sieve::Sieve,
    super::checkpoints::Checkpoints,
    super::multipoint::Multipoint,
    super::shift::Shift,
    super::recurrence::Recurrence,
}

/// A lesson that is ready to play, or `None` if it needs the worker's run first.
type Opened = Result<Option<Box<dyn Script>>, Objection>;

pub struct Entry {
    pub about: About,
    open: fn(&Inputs, Option<&[u8]>) -> Opened,
    #[cfg(test)]
    pub trials: &'static [&'static str],
}

impl Entry {
    const fn of<L: Lesson>() -> Self {
        Self {
            about: L::ABOUT,
            open: open_as::<L>,
            #[cfg(test)]
            trials: L::TRIALS,
        }
    }

    /// The lesson for these inputs, from the bytes that [`run`] gave, if it has been called.
    pub fn open(&self, inputs: &Inputs, run: Option<&[u8]>) -> Opened {
        (self.open)(inputs, run)
    }

    /// Runs and opens the lesson on this thread, however long that takes.
    pub fn open_now(&self, inputs: &Inputs) -> Opened {
        self.open(inputs, run(self.about.id, inputs, &mut |_| {}).as_deref())
    }
}

impl PartialEq for Entry {
    fn eq(&self, other: &Self) -> bool {
        self.about.id == other.about.id
    }
}

pub fn find(id: &str) -> Option<&'static Entry> {
    COURSE.iter().find(|entry| entry.about.id == id)
}

fn open_as<L: Lesson>(inputs: &Inputs, run: Option<&[u8]>) -> Opened {
    let input = L::read(&Form::new(L::ABOUT.fields, inputs))?;
    if let Some(brief) = L::brief(&input) {
        return Ok(Some(Box::new(brief)));
    }
    let run = match run {
        Some(bytes) => postcard::from_bytes(bytes).ok(),
        None => L::run_at_once(&input),
    };
    Ok(run.map(|run| Box::new(L::new(input, run)) as Box<dyn Script>))
}

fn run_as<L: Lesson>(inputs: &Inputs, progress: Progress) -> Option<Vec<u8>> {
    let input = L::read(&Form::new(L::ABOUT.fields, inputs)).ok().filter(|input| L::brief(input).is_none())?;
    postcard::to_allocvec(&L::run(&input, progress)).ok()
}
