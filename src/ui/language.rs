//! Fetches a language. None is built into the page, so a reader loads only the one in use.

use super::browser;
use crate::address::Address;
use crate::text::{Catalog, Language};
use js_sys::{Array, Promise};
use leptos::prelude::window;
use std::rc::Rc;
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::JsFuture;

/// The language of the address, or else the first of the browser's that the page speaks.
pub fn wanted(address: &Address) -> Language {
    let preferred = || window().navigator().languages().iter().find_map(|tag| Language::of(&tag.as_string()?));
    address.language.or_else(preferred).unwrap_or(Language::ENGLISH)
}

pub async fn fetch(language: Language) -> Result<Rc<Catalog>, JsValue> {
    let requests: Array =
        Language::files().map(|file| browser::request(&format!("locales/{}/{file}", language.code))).collect();
    let mut source = Vec::new();
    for response in Array::from(&JsFuture::from(Promise::all(&requests)).await?) {
        source.extend(browser::body(Promise::resolve(&response)).await?.to_vec());
        source.push(b'\n');
    }
    Ok(Rc::new(Catalog::new(language, String::from_utf8_lossy(&source).into_owned())))
}

/// The language to start in: the one that is wanted, or failing that English.
pub async fn first() -> Option<Rc<Catalog>> {
    let address = Address::parse(&window().location().hash().unwrap_or_default()).0;
    for language in [wanted(&address), Language::ENGLISH] {
        if let Ok(catalog) = fetch(language).await {
            return Some(catalog);
        }
    }
    None
}
