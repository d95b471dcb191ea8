//! Copying text.

use super::dom;
use leptos::prelude::*;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{HtmlDocument, HtmlElement, HtmlTextAreaElement};

/// Whether the text is now on the clipboard.
pub async fn copy(text: &str) -> bool {
    let clipboard = window().navigator().clipboard();
    let is_copied = !clipboard.is_undefined() && JsFuture::from(clipboard.write_text(text)).await.is_ok();
    is_copied || copy_a_selection(text).unwrap_or(false)
}

/// The older way, which needs neither HTTPS nor a frame's permission.
fn copy_a_selection(text: &str) -> Result<bool, JsValue> {
    let focused = document().active_element();
    let field: HtmlTextAreaElement = document().create_element("textarea")?.unchecked_into();
    field.set_class_name("unseen");
    field.set_value(text);
    // Nothing outside an open dialog can be selected.
    let host = dom::find("dialog[open]").or_else(|| dom::find("body")).ok_or(JsValue::NULL)?;
    host.append_child(&field)?;
    field.select();
    let is_copied = document().unchecked_ref::<HtmlDocument>().exec_command("copy");
    field.remove();
    if let Some(focused) = focused {
        focused.unchecked_ref::<HtmlElement>().focus()?;
    }
    is_copied
}
