//! The calculator: a text of queries goes to the worker, and the answers come back in order.

mod rows;
mod view;

pub use view::Form;

use super::browser::{self, Timer};
use super::lane::Lane;
use super::page::{State, page};
use crate::address::Inputs;
use crate::lesson::Field;
use crate::query::run::{Detail, Report, Row, SHOWN};
use crate::query::{Refusal, file};
use crate::text::Message;
use crate::worker::{Job, Reply};
use leptos::prelude::*;
use std::cell::{Cell, RefCell};
use std::rc::Rc;

const OPENING: &str = "C(10^18, 10^9) mod 998244353\n(10^9)! mod 1e9+7\npfree(37, 5)\nharmonic(10^6) mod 998244353\n";

pub const FIELDS: &[Field] = &[Field::text("q", OPENING)];

/// The longest text that goes into the address, and that of a file which goes into the box whole.
const LINKED: usize = 8_000;
const BOXED: usize = 100_000;

/// The rows that are drawn together.
const GROUP: usize = 25;

/// Writing the address and drawing the rows that wait cost the browser as much as a quick run takes. Both are put off
/// for this long, which leaves the cores to the worker and spares the reader a flicker.
const GRACE_MILLISECONDS: u64 = 60;

type Answer = Result<(String, Option<Box<Detail>>), Message>;

#[derive(Clone, Default, PartialEq)]
enum Standing {
    #[default]
    Idle,
    /// With the part done of the next answer.
    Running(f64),
    Complete,
    Cancelled,
    Failed(Message),
}

#[derive(Default)]
struct Results {
    rows: Vec<Row>,
    /// Those of the rows.
    answers: Vec<Answer>,
    /// One line for every answer so far.
    output: String,
}

/// Whether answers are still to come. Unlike the standing, it does not change with the progress.
struct Waiting(Memo<bool>);

impl Default for Waiting {
    fn default() -> Self {
        Self(Memo::new(|_| page().calculator.standing.with(|standing| matches!(standing, Standing::Running(_)))))
    }
}

#[derive(Default)]
pub struct Calculator {
    /// What the box holds.
    text: RwSignal<String>,
    /// A file too long for the box, which shows its start. It is what runs until the box is edited.
    long_file: State<Option<Rc<str>>>,
    standing: State<Standing>,
    waiting: Waiting,
    /// How many queries are answered, of how many.
    count: RwSignal<(usize, usize)>,
    results: RefCell<Results>,
    groups: std::cell::OnceCell<Vec<ArcTrigger>>,
    /// The `q` of the address that the results belong to.
    asked: RefCell<Option<Inputs>>,
    /// Counts the runs, so that a file that is slow to read does not replace a later one.
    turn: Cell<u32>,
    lane: Lane,
    grace: Timer,
}

impl Calculator {
    fn groups(&self) -> &[ArcTrigger] {
        self.groups.get_or_init(|| (0..SHOWN / GROUP).map(|_| ArcTrigger::new()).collect())
    }

    /// Runs the address's queries, unless theirs are the results at hand.
    pub fn arrive(&'static self) {
        let inputs = page().address.with_untracked(|address| address.inputs.clone());
        let fresh = self.asked.borrow().as_ref().is_none_or(|asked| *asked != inputs && inputs.get("q").is_some());
        if fresh {
            self.edit(inputs.get("q").unwrap_or(OPENING).into());
            match inputs.get("q") {
                Some(_) => self.run(),
                None => self.lane.start(&Job::WarmUp, rows::rehearsal()),
            }
            self.asked.replace(Some(inputs));
        }
    }

    fn edit(&self, text: String) {
        self.long_file.set(None);
        self.text.set(text);
    }

    pub fn example(&'static self, query: &str) {
        let before = self.text.get_untracked();
        let kept =
            if before == OPENING || self.long_file.with_untracked(Option::is_some) { "" } else { before.trim_end() };
        self.edit(format!("{kept}{}{query}\n", if kept.is_empty() { "" } else { "\n" }));
        self.run();
    }

    fn open(&'static self, chosen: web_sys::File) {
        self.reset(Standing::Running(0.0));
        let turn = self.turn.get();
        wasm_bindgen_futures::spawn_local(async move {
            let text = async {
                file::admit(chosen.size() as u64)?;
                let bytes = wasm_bindgen_futures::JsFuture::from(chosen.array_buffer()).await;
                file::decode(
                    &js_sys::Uint8Array::new(&bytes.map_err(|_| Refusal::from(msg!("calculator-unreadable")))?)
                        .to_vec(),
                )
            };
            match text.await {
                _ if turn != self.turn.get() => {}
                Ok(text) if text.len() <= BOXED => {
                    self.edit(text);
                    self.run();
                }
                Ok(text) => {
                    self.text.set(text.chars().take(BOXED / 20).collect());
                    self.long_file.set(Some(text.into()));
                    self.run();
                }
                Err(refusal) => self.standing.set(Standing::Failed(refusal.message)),
            }
        });
    }

    fn reset(&self, standing: Standing) {
        self.turn.set(self.turn.get().wrapping_add(1));
        self.lane.cancel();
        page().checker.forget();
        self.redraw(0..self.results.take().rows.len());
        self.count.set((0, 0));
        self.standing.set(standing);
    }

    fn redraw(&self, rows: std::ops::Range<usize>) {
        self.groups()[rows.start / GROUP..rows.end.div_ceil(GROUP)].iter().for_each(Notify::notify);
    }

    fn draw_waiting(&self) {
        let results = self.results.borrow();
        if results.answers.len() < results.rows.len() {
            self.redraw(results.answers.len()..results.rows.len());
        }
    }

    fn run(&'static self) {
        let text = self.long_file.get_untracked().map_or_else(|| self.text.get_untracked(), |text| text.to_string());
        self.reset(Standing::Running(0.0));
        let mut inputs = Inputs::default();
        if text.len() <= LINKED {
            inputs.set("q", &text);
        }
        if page().address.with_untracked(|address| address.screen == "calculator") {
            page().location.rest(GRACE_MILLISECONDS);
            page().location.change(&|address| address.inputs = inputs.clone());
        }
        self.asked.replace(Some(inputs));
        self.lane.start(&Job::Calculate(text), Rc::new(|reply| self.hear(reply)));
    }

    fn hear(&self, reply: Reply) {
        match reply {
            Reply::Report(Report::Refused(why)) => self.standing.set(Standing::Failed(why)),
            Reply::Report(Report::Listed { queries, shown }) => {
                self.count.set((0, queries));
                self.results.borrow_mut().rows = shown;
                self.grace.set(GRACE_MILLISECONDS, || page().calculator.draw_waiting());
            }
            Reply::Report(Report::Progress(done)) => self.standing.set(Standing::Running(done)),
            Reply::Report(Report::Answered(answers)) => self.take(answers),
            Reply::Failed => self.standing.set(Standing::Failed(msg!("worker-failed"))),
            _ => {}
        }
    }

    fn take(&self, answers: Vec<Answer>) {
        let mut results = self.results.borrow_mut();
        let before = results.answers.len();
        self.count.write().0 += answers.len();
        for answer in answers {
            match &answer {
                Ok((value, _)) => results.output += value,
                Err(why) => results.output += &format!("error: {}", untrack(|| page().text(why.clone()))),
            }
            results.output.push('\n');
            if results.answers.len() < results.rows.len() {
                results.answers.push(answer);
            }
        }
        self.redraw(before..results.answers.len());
        let (answered, queries) = self.count.get_untracked();
        self.standing.set(if answered == queries { Standing::Complete } else { Standing::Running(0.0) });
    }

    fn cancel(&self) {
        self.turn.set(self.turn.get().wrapping_add(1));
        self.lane.cancel();
        self.standing.set(Standing::Cancelled);
        browser::focus("[data-testid=run]");
    }
}
