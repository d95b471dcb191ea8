//! One worker doing one job at a time. To cancel is to end the worker, which takes effect at once.

use super::browser;
use crate::worker::{Job, Reply, STAMP};
use js_sys::{Array, Uint8Array, WebAssembly};
use std::cell::{Cell, RefCell};
use std::rc::Rc;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Event, MessageEvent, Worker};

/// Follows the worker's glue: the first message is the compiled module, whose `main` takes all later ones.
const STARTER: &str = "\nonmessage = (event) => wasm_bindgen.initSync({ module: event.data });";

thread_local! {
    /// The URL of the worker's script, and its module. Workers share what the browser has optimised in it.
    static PROGRAM: RefCell<Option<(String, JsValue)>> = const { RefCell::new(None) };
}

async fn program() -> Result<(String, JsValue), JsValue> {
    if let Some(program) = PROGRAM.with_borrow(Clone::clone) {
        return Ok(program);
    }
    let requests = Array::of2(&browser::request("worker.js"), &browser::request("worker_bg.wasm"));
    let responses = Array::from(&JsFuture::from(js_sys::Promise::all(&requests)).await?);
    let part = |place: u32| browser::body(js_sys::Promise::resolve(&responses.get(place)));
    let module = JsFuture::from(WebAssembly::compile(&part(1).await?.into())).await?;
    let url = browser::blob_url(&Array::of2(&part(0).await?.into(), &STARTER.into()), "text/javascript")?;
    Ok(PROGRAM.with_borrow_mut(|program| program.get_or_insert((url, module)).clone()))
}

fn post(worker: &Worker, job: &[u8]) -> Result<(), JsValue> {
    worker.post_message(&Array::of2(&STAMP.into(), &Uint8Array::from(job)))
}

struct Hired {
    worker: Worker,
    _listener: Closure<dyn Fn(Event)>,
}

impl Drop for Hired {
    fn drop(&mut self) {
        self.worker.set_onmessage(None);
        self.worker.set_onerror(None);
        self.worker.terminate();
    }
}

type Listener = Rc<dyn Fn(Reply)>;

#[derive(Default)]
pub struct Lane {
    hired: RefCell<Option<Hired>>,
    /// There is one while a job runs.
    listener: RefCell<Option<Listener>>,
    /// Counts the jobs, so that one that was replaced while the worker loaded is never sent.
    turn: Cell<u32>,
}

impl Lane {
    pub fn is_busy(&self) -> bool {
        self.listener.borrow().is_some()
    }

    pub fn cancel(&self) {
        self.turn.set(self.turn.get().wrapping_add(1));
        if self.listener.take().is_some() {
            self.hired.take();
        }
    }

    /// Replaces any job that runs.
    pub fn start(&'static self, job: &Job, listener: Listener) {
        self.cancel();
        self.listener.replace(Some(listener));
        let (turn, bytes) = (self.turn.get(), postcard::to_allocvec(job).unwrap_or_default());
        // A worker that is at hand gets its job before the page draws, so that the two overlap.
        if self.hired.borrow().as_ref().is_some_and(|hired| post(&hired.worker, &bytes).is_ok()) {
            return;
        }
        wasm_bindgen_futures::spawn_local(async move {
            let program = program().await;
            if turn == self.turn.get() && program.and_then(|program| self.send(&program, &bytes)).is_err() {
                self.hear(Reply::Failed);
            }
        });
    }

    fn send(&'static self, (url, module): &(String, JsValue), job: &[u8]) -> Result<(), JsValue> {
        let mut hired = self.hired.borrow_mut();
        let worker = match &*hired {
            Some(hired) => &hired.worker,
            None => {
                let listener = Closure::<dyn Fn(Event)>::new(move |event: Event| {
                    event.prevent_default();
                    let bytes =
                        event.dyn_ref::<MessageEvent>().map(|message| Uint8Array::new(&message.data()).to_vec());
                    self.hear(bytes.and_then(|bytes| postcard::from_bytes(&bytes).ok()).unwrap_or(Reply::Failed));
                });
                let worker = Worker::new(url)?;
                worker.set_onmessage(Some(listener.as_ref().unchecked_ref()));
                worker.set_onerror(Some(listener.as_ref().unchecked_ref()));
                worker.post_message(module)?;
                &hired.insert(Hired { worker, _listener: listener }).worker
            }
        };
        post(worker, job)
    }

    fn hear(&self, reply: Reply) {
        let listener = self.listener.borrow().clone();
        match reply {
            Reply::Done => drop(self.listener.take()),
            Reply::Failed => drop((self.listener.take(), self.hired.take())),
            _ => {}
        }
        if let Some(listener) = listener {
            listener(reply);
        }
    }
}
