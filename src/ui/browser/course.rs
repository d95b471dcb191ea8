//! The second part of the page's program, with the lessons after the opening one and the practice problems.
//! `scripts/lib/split.js` cuts it off a release build. Any other build is in one piece.

use super::files;
use js_sys::{Object, Reflect, WebAssembly};
use std::cell::Cell;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;

thread_local! {
    static IS_LOADED: Cell<bool> = const { Cell::new(false) };
}

/// The first part has an export that is named after the file of the second.
fn file_name() -> Option<String> {
    let names = Object::keys(wasm_bindgen::exports().unchecked_ref::<Object>());
    names.iter().filter_map(|name| name.as_string()).find(|name| name.ends_with(".wasm"))
}

pub fn is_loaded() -> bool {
    IS_LOADED.get() || file_name().is_none()
}

pub async fn load() -> Result<(), JsValue> {
    let Some(name) = file_name().filter(|_| !IS_LOADED.get()) else { return Ok(()) };
    let bytes = files::fetch_all(&[name]).await.pop().ok_or(JsValue::NULL)??;
    let imports = Object::new();
    Reflect::set(&imports, &"page".into(), &wasm_bindgen::exports())?;
    let module = JsFuture::from(WebAssembly::compile(&bytes)).await?;
    JsFuture::from(WebAssembly::instantiate_module(module.unchecked_ref(), &imports)).await?;
    IS_LOADED.set(true);
    Ok(())
}
