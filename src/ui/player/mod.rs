//! The one player of all the lessons: its state, and what can be done to it.

mod controls;
mod heading;
pub mod keys;
pub mod quiz;
pub mod triangle;
mod view;

pub use view::Lesson;

use super::browser::{self, Timer};
use super::lane::Lane;
use super::page::{State, page};
use crate::address::{Inputs, LAST, View};
use crate::lesson::scene::Canvas;
use crate::lesson::{self, Chapter, Entry, Form, Objection, Question, Script, Step};
use crate::text::{Formula, Message};
use crate::worker::{Job, Reply};
use leptos::prelude::*;
use quiz::Attempts;
use std::cell::{Cell, RefCell};
use std::rc::Rc;

/// A number is often no good halfway through being typed, so an objection waits this long.
const PATIENCE_MILLISECONDS: u64 = 350;

/// A lesson with the input that it was opened for.
pub struct Opened {
    pub entry: &'static Entry,
    inputs: Inputs,
    pub script: Box<dyn Script>,
    /// The script's, kept because their labels may be long numbers.
    chapters: Vec<Chapter>,
}

impl Opened {
    fn new(entry: &'static Entry, inputs: Inputs, script: Box<dyn Script>) -> Self {
        Self { entry, inputs, chapters: script.chapters(), script }
    }

    fn step_count(&self) -> usize {
        self.chapters.iter().map(|chapter| chapter.steps).sum()
    }

    /// The heading, with the numbers in place of the fields.
    pub fn title(&self) -> Formula {
        Form::new(self.entry.about.fields, &self.inputs).filled_in(self.entry.about.message("heading")).into()
    }
}

/// What is on the stage.
pub struct Frame {
    index: usize,
    count: usize,
    /// While a question is open, the step before.
    step: Step,
    question: Option<Question>,
}

impl Frame {
    /// The step whose picture is shown.
    pub fn pictured(&self) -> usize {
        self.index - usize::from(self.question.is_some())
    }
}

/// How the lesson on show stands to what the fields hold.
#[derive(Clone, Default, PartialEq)]
enum Standing {
    #[default]
    Current,
    /// The objection is kept back while the reader is still typing.
    Refused {
        objection: Objection,
        said: bool,
    },
    Working(f64),
    Stopped(Message),
}

pub struct Player {
    /// The last lesson that opened.
    pub lesson: State<Option<Rc<Opened>>>,
    pub frame: State<Option<Rc<Frame>>>,
    standing: State<Standing>,
    playing: RwSignal<bool>,
    /// In percent.
    pub speed: RwSignal<u64>,
    attempts: State<Attempts>,
    /// The steps whose questions have been answered or skipped.
    revealed: RefCell<Vec<usize>>,
    /// Whether the next lesson to open starts at its first step.
    rewind: Cell<bool>,
    lane: Lane,
    play_timer: Timer,
    objection_timer: Timer,
}

impl Default for Player {
    fn default() -> Self {
        Self {
            lesson: State::default(),
            frame: State::default(),
            standing: State::default(),
            playing: RwSignal::default(),
            speed: RwSignal::new(100),
            attempts: State::default(),
            revealed: RefCell::default(),
            rewind: Cell::default(),
            lane: Lane::default(),
            play_timer: Timer::default(),
            objection_timer: Timer::default(),
        }
    }
}

impl Player {
    pub fn close(&self) {
        self.pause();
        self.lane.cancel();
        self.lesson.set(None);
        self.frame.set(None);
    }

    /// Shows what the address says.
    pub fn arrive(&'static self) {
        self.pause();
        self.rewind.set(false);
        self.open(false);
    }

    pub fn typed(&'static self, name: &str, text: &str) {
        self.pause();
        self.rewind.set(true);
        page().location.change(&|address| address.inputs.set(name, text));
        page().notices.set(Vec::new());
        self.open(true);
    }

    /// Changes some inputs and keeps the step.
    pub fn set(&'static self, inputs: &Inputs) {
        let at_end = self.frame.get_untracked().is_some_and(|frame| frame.index + 1 == frame.count);
        page().location.change(&|address| {
            inputs.iter().for_each(|(name, text)| address.inputs.set(name, text));
            address.step = if at_end { LAST } else { address.step };
        });
        self.rewind.set(false);
        self.open(true);
    }

    fn open(&'static self, by_hand: bool) {
        let address = page().address.get_untracked();
        let Some(entry) = lesson::find(&address.screen) else { return };
        let inputs = Form::new(entry.about.fields, &address.inputs).spelled_out();
        page().address.write().inputs = inputs.clone();
        self.lane.cancel();
        self.objection_timer.clear();
        if self.lesson.get_untracked().is_some_and(|lesson| lesson.entry == entry && lesson.inputs == inputs) {
            self.standing.set(Standing::Current);
            return self.refresh();
        }
        match entry.open(&inputs, None) {
            Ok(Some(script)) => self.show(Opened::new(entry, inputs, script), by_hand),
            Ok(None) => {
                self.standing.set(Standing::Working(0.0));
                self.run(entry, inputs, Some(by_hand));
            }
            Err(objection) => {
                self.standing.set(Standing::Refused { objection, said: !by_hand });
                self.objection_timer.set(PATIENCE_MILLISECONDS, || {
                    if let Standing::Refused { said, .. } = &mut *page().player.standing.write() {
                        *said = true;
                    }
                });
                if self.lesson.with_untracked(Option::is_none) {
                    self.stand_in(entry);
                }
                self.refresh();
            }
        }
    }

    /// With no good picture to keep, the lesson's own example stands behind the objection.
    fn stand_in(&'static self, entry: &'static Entry) {
        let inputs = Form::new(entry.about.fields, &Inputs::default()).spelled_out();
        match entry.open(&inputs, None) {
            Ok(Some(script)) => self.lesson.set(Some(Rc::new(Opened::new(entry, inputs, script)))),
            _ => self.run(entry, inputs, None),
        }
    }

    /// Has the worker run the lesson. `by_hand` is `None` for a stand-in.
    fn run(&'static self, entry: &'static Entry, inputs: Inputs, by_hand: Option<bool>) {
        let job = Job::Lesson { id: entry.about.id.into(), inputs: inputs.clone() };
        let listener = move |reply: Reply| match (reply, by_hand) {
            (Reply::Progress(done), Some(_)) => self.standing.set(Standing::Working(done)),
            (Reply::Failed, Some(_)) => self.standing.set(Standing::Stopped(msg!("worker-failed"))),
            (Reply::Run(bytes), _) => match (entry.open(&inputs, Some(&bytes)), by_hand) {
                (Ok(Some(script)), Some(by_hand)) => self.show(Opened::new(entry, inputs.clone(), script), by_hand),
                (Ok(Some(script)), None) => {
                    self.lesson.set(Some(Rc::new(Opened::new(entry, inputs.clone(), script))));
                    self.refresh();
                }
                _ => self.standing.set(Standing::Stopped(msg!("worker-failed"))),
            },
            _ => {}
        };
        self.lane.start(&job, Rc::new(listener));
    }

    pub fn cancel(&self) {
        self.lane.cancel();
        self.standing.set(Standing::Stopped(msg!("cancelled")));
    }

    fn show(&self, lesson: Opened, by_hand: bool) {
        let (page, count) = (page(), lesson.step_count());
        if self.rewind.take() {
            page.location.change(&|address| address.step = 0);
        } else if !by_hand && page.address.with_untracked(|address| (count..LAST).contains(&address.step)) {
            page.notices.write().push(msg!("address-past-the-end", steps = count));
        }
        page.checker.forget();
        self.revealed.take();
        self.lesson.set(Some(Rc::new(lesson)));
        self.standing.set(Standing::Current);
        self.refresh();
    }

    /// Makes the frame for the lesson, the step and the size of the screen.
    pub fn refresh(&self) {
        let (page, Some(lesson)) = (page(), self.lesson.get_untracked()) else { return };
        let (wanted, predict, view) =
            page.address.with_untracked(|address| (address.step, address.predict, address.view));
        let (count, canvas) =
            (lesson.step_count(), if page.narrow.get_untracked() { Canvas::NARROW } else { Canvas::WIDE });
        let index = wanted.min(count - 1);
        let mut step = lesson.script.step(index, canvas);
        let question =
            step.question.take().filter(|_| predict && index > 0 && !self.revealed.borrow().contains(&index));
        if question.is_some() {
            self.pause();
            step = lesson.script.step(index - 1, canvas);
        }
        if view != View::Derivation {
            page.checker.move_on();
        }
        self.attempts.set(Attempts::default());
        self.frame.set(Some(Rc::new(Frame { index, count, step, question })));
    }

    /// `step` counts from 0, and may be [`LAST`].
    fn seek(&self, step: usize) {
        self.rewind.set(false);
        page().location.change(&|address| address.step = step);
        self.refresh();
        request_animation_frame(view::uncover);
    }

    fn go_to(&self, step: usize) {
        self.pause();
        self.seek(step);
    }

    fn advance(&self) {
        match self.frame.get_untracked() {
            Some(frame) if frame.question.is_some() => {
                self.revealed.borrow_mut().push(frame.index);
                self.refresh();
            }
            Some(frame) if frame.index + 1 < frame.count => self.seek(frame.index + 1),
            _ => {}
        }
    }

    /// Goes to the next step, or skips the open question.
    pub fn next(&self) {
        self.pause();
        self.advance();
    }

    fn back(&self) {
        self.go_to(self.frame.get_untracked().map_or(0, |frame| frame.index.saturating_sub(1)));
    }

    fn pause(&self) {
        self.play_timer.clear();
        self.playing.set(false);
    }

    fn toggle_play(&self) {
        match self.frame.get_untracked() {
            Some(frame) if !self.playing.get_untracked() => {
                self.playing.set(true);
                if frame.index + 1 == frame.count {
                    self.seek(0)
                } else {
                    self.advance()
                }
                self.linger();
            }
            _ => self.pause(),
        }
    }

    /// Waits for about as long as the caption takes to read.
    fn linger(&self) {
        match self.frame.get_untracked() {
            Some(frame) if self.playing.get_untracked() && frame.index + 1 < frame.count => {
                let reading = 1200 + 20 * page().text(frame.step.caption.clone()).len() as u64;
                self.play_timer.set(reading * 100 / self.speed.get_untracked().max(1), || {
                    page().player.advance();
                    page().player.linger();
                });
            }
            _ => self.pause(),
        }
    }

    pub fn show_as(&self, view: View) {
        self.pause();
        browser::full_screen(view == View::Present);
        page().location.change(&|address| address.view = view);
        self.refresh();
    }

    fn toggle_predict(&self) {
        self.revealed.take();
        // What is on show has been seen.
        self.revealed.borrow_mut().extend(self.frame.get_untracked().map(|frame| frame.index));
        page().location.change(&|address| address.predict = !address.predict);
        self.refresh();
    }
}
