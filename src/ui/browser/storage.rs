//! What is kept for the life of the tab. Storage that is blocked or full keeps nothing, and raises no error.

use leptos::prelude::window;

pub fn read(key: &str) -> Option<String> {
    window().session_storage().ok()??.get_item(key).ok()?
}

pub fn write(key: &str, text: &str) {
    if let Ok(Some(storage)) = window().session_storage() {
        let _ = storage.set_item(key, text);
    }
}
