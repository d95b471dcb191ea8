//! The few services of the browser that the page uses.

use crate::worker::STAMP;
use js_sys::{Array, Promise, Reflect, Uint8Array};
use leptos::prelude::{TimeoutHandle, document, set_timeout_with_handle, window};
use std::{cell::Cell, time::Duration};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, BlobPropertyBag, Element, Event, EventTarget, HtmlElement, Response, Url};

/// At most one call that waits.
#[derive(Default)]
pub struct Timer(Cell<Option<TimeoutHandle>>);

impl Timer {
    pub fn set(&self, milliseconds: u64, call: fn()) {
        self.clear();
        self.0.set(set_timeout_with_handle(call, Duration::from_millis(milliseconds)).ok());
    }

    pub fn clear(&self) {
        if let Some(handle) = self.0.take() {
            handle.clear();
        }
    }
}

/// Listens for as long as the page lives.
pub fn on(target: &EventTarget, event: &str, listener: fn(Event)) {
    let listener = Closure::<dyn Fn(Event)>::new(listener).into_js_value();
    let _ = target.add_event_listener_with_callback(event, listener.unchecked_ref());
}

/// The event's target, or the nearest element around it, that fits `selector`.
pub fn source(event: &Event, selector: &str) -> Option<Element> {
    event.target()?.dyn_into::<Element>().ok()?.closest(selector).ok()?
}

pub fn find(selector: &str) -> Option<HtmlElement> {
    Some(document().query_selector(selector).ok()??.unchecked_into())
}

pub fn focus(selector: &str) {
    if let Some(found) = find(selector) {
        let _ = found.focus();
    }
}

/// What an input, a select or a textarea holds.
pub fn value(field: &JsValue) -> String {
    Reflect::get(field, &"value".into()).ok().and_then(|value| value.as_string()).unwrap_or_default()
}

/// The single-file build holds each of the site's files in the document, as a `data:` URL.
pub fn embedded(path: &str) -> Option<String> {
    document().get_element_by_id(&format!("file:{path}"))?.text_content()
}

/// Starts to fetch a file of the site. The stamp keeps a cache from answering with that of another build.
pub fn request(path: &str) -> Promise {
    window().fetch_with_str(&embedded(path).unwrap_or_else(|| format!("{path}?v={STAMP}")))
}

pub async fn body(request: Promise) -> Result<Uint8Array, JsValue> {
    let response: Response = JsFuture::from(request).await?.unchecked_into();
    if !response.ok() {
        return Err(response.into());
    }
    Ok(Uint8Array::new(&JsFuture::from(response.array_buffer()?).await?))
}

pub fn blob_url(parts: &Array, kind: &str) -> Result<String, JsValue> {
    let options = BlobPropertyBag::new();
    options.set_type(kind);
    Url::create_object_url_with_blob(&Blob::new_with_str_sequence_and_options(parts, &options)?)
}

pub fn save(name: &str, kind: &str, text: &str) {
    let (Ok(url), Ok(link)) = (blob_url(&Array::of1(&text.into()), kind), document().create_element("a")) else {
        return;
    };
    let _ = link.set_attribute("href", &url).and(link.set_attribute("download", name));
    link.unchecked_ref::<HtmlElement>().click();
    leptos::prelude::set_timeout(move || _ = Url::revoke_object_url(&url), Duration::from_secs(30));
}

/// Whether the text is now on the clipboard, which a page that is not served securely has no access to.
pub async fn copy(text: &str) -> bool {
    let clipboard = window().navigator().clipboard();
    !clipboard.is_undefined() && JsFuture::from(clipboard.write_text(text)).await.is_ok()
}

/// Whether a click or a key has just come from the user. A browser that cannot tell is given the benefit of the doubt.
fn is_users_doing() -> bool {
    let activation = Reflect::get(&window().navigator(), &"userActivation".into());
    !activation
        .and_then(|activation| Reflect::get(&activation, &"isActive".into()))
        .is_ok_and(|active| active.is_falsy())
}

/// A browser may refuse, as in a frame; the view then fills the window.
pub fn full_screen(on: bool) {
    let (target, method): (JsValue, &str) = match on {
        true if !is_users_doing() => return,
        true => (document().document_element().into(), "requestFullscreen"),
        false if document().fullscreen_element().is_some() => (document().into(), "exitFullscreen"),
        false => return,
    };
    let method = Reflect::get(&target, &method.into()).and_then(JsValue::dyn_into::<js_sys::Function>);
    if let Ok(promise) = method.and_then(|method| method.call0(&target)?.dyn_into::<Promise>()) {
        wasm_bindgen_futures::spawn_local(async { _ = JsFuture::from(promise).await });
    }
}
