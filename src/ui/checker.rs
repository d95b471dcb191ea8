//! Has every claim that is shown checked: a tiny one on the spot, and the rest in a worker, one after another.

use super::lane::Lane;
use super::page::page;
use crate::check::{Claim, Effort, Verdict, at_once};
use crate::render::{Checks, Status};
use crate::worker::{Job, Reply};
use leptos::prelude::*;
use std::cell::{Cell, RefCell};
use std::collections::{HashMap, VecDeque};
use std::rc::Rc;

struct Case {
    claim: Claim,
    status: Status,
    changed: ArcTrigger,
}

/// A claim's id is its place in `cases`.
#[derive(Default)]
pub struct Checker {
    cases: RefCell<Vec<Case>>,
    ids: RefCell<HashMap<Vec<u8>, usize>>,
    waiting: RefCell<VecDeque<usize>>,
    automatic: Lane,
    /// The check that was asked for, with the status to go back to if it is stopped.
    asked: Cell<Option<(usize, Status)>>,
    requested: Lane,
}

impl Checks for Checker {
    fn status(&self, claim: &Claim) -> (usize, Status) {
        let mut cases = self.cases.borrow_mut();
        let id = *self.ids.borrow_mut().entry(postcard::to_allocvec(claim).unwrap_or_default()).or_insert(cases.len());
        if id == cases.len() {
            let status = at_once(claim).map_or(Status::Pending, |verdict| Status::Done(verdict.into()));
            cases.push(Case { claim: claim.clone(), status, changed: ArcTrigger::new() });
        }
        cases[id].changed.track();
        let status = cases[id].status.clone();
        drop(cases);
        if status == Status::Pending && !self.waiting.borrow().contains(&id) {
            self.waiting.borrow_mut().push_back(id);
            page().checker.go_on();
        }
        (id, status)
    }
}

impl Checker {
    /// Drops the checks that have not begun. Those still on show are taken up again as they are drawn.
    pub fn move_on(&self) {
        self.waiting.borrow_mut().clear();
    }

    pub fn forget(&self) {
        self.automatic.cancel();
        self.requested.cancel();
        self.asked.take();
        self.move_on();
        self.ids.borrow_mut().clear();
        self.cases.take().into_iter().for_each(|case| case.changed.notify());
    }

    pub fn verdict(&self, id: usize) -> Option<Rc<Verdict>> {
        if let Status::Done(verdict) = &self.cases.borrow().get(id)?.status { Some(verdict.clone()) } else { None }
    }

    /// Runs the stronger check that a badge offers.
    pub fn request(&'static self, id: usize) {
        self.stop();
        if let Some(verdict) = self.verdict(id) {
            self.asked.set(Some((id, Status::Done(verdict))));
            self.set(id, Status::Running(0.0));
            self.judge(id, Effort::Requested);
        }
    }

    pub fn stop(&self) {
        self.requested.cancel();
        if let Some((id, before)) = self.asked.take() {
            self.set(id, before);
        }
    }

    fn set(&self, id: usize, status: Status) {
        if let Some(case) = self.cases.borrow_mut().get_mut(id) {
            case.status = status;
            case.changed.notify();
        }
    }

    fn go_on(&'static self) {
        while !self.automatic.is_busy() {
            let Some(id) = self.waiting.borrow_mut().pop_front() else { return };
            if self.cases.borrow()[id].status == Status::Pending {
                self.judge(id, Effort::Automatic);
            }
        }
    }

    fn judge(&'static self, id: usize, effort: Effort) {
        let requested = effort == Effort::Requested;
        let digits = page().address.with_untracked(|address| address.screen != "calculator");
        let job = Job::Judge { claim: self.cases.borrow()[id].claim.clone(), effort, digits };
        let conclude = move |verdict: Verdict| {
            if requested {
                self.asked.take();
            }
            self.set(id, Status::Done(verdict.into()));
        };
        let listener = move |reply: Reply| match reply {
            Reply::Progress(done) if requested => self.set(id, Status::Running(done)),
            Reply::Verdict(verdict) => conclude(verdict),
            Reply::Failed => {
                conclude(Verdict::Unchecked { why: msg!("worker-failed"), offer: Some(msg!("try-again")) });
                self.go_on();
            }
            Reply::Done => self.go_on(),
            _ => {}
        };
        if requested { &self.requested } else { &self.automatic }.start(&job, Rc::new(listener));
    }
}
