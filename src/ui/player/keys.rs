//! The keyboard, and clickers, which send PageDown and PageUp. The up and down arrows are left for scrolling.

use crate::address::{LAST, View};
use crate::ui::browser::{self, source};
use crate::ui::dialog::Dialog;
use crate::ui::page::{Screen, page};
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{Event, KeyboardEvent};

pub fn listen() {
    browser::on(&document(), "keydown", |event| {
        if event.dyn_ref::<KeyboardEvent>().is_some_and(|pressed| press(pressed, &event)) {
            event.prevent_default();
        }
    });
    // Esc in full screen never reaches the page.
    browser::on(&document(), "fullscreenchange", |_| {
        if document().fullscreen_element().is_none()
            && page().address.with_untracked(|address| address.view == View::Present)
        {
            page().player.show_as(View::Steps);
        }
    });
}

/// Whether the key was used.
fn press(pressed: &KeyboardEvent, event: &Event) -> bool {
    let (page, key, within) = (page(), pressed.key(), |selector: &str| source(event, selector).is_some());
    let (player, view) = (&page.player, page.address.with_untracked(|address| address.view));
    let modified = pressed.ctrl_key() || pressed.meta_key() || pressed.alt_key() || pressed.is_composing();
    if modified || page.screen() != Screen::Lesson || page.dialog.with_untracked(Option::is_some) {
        return false;
    }
    let clicker = view == View::Present && key.starts_with("Page");
    if within("input:not([data-testid=step]), select, textarea") && !clicker {
        // Enter and Esc hand the keys back to the player.
        let leaves = key == "Escape" || key == "Enter" && within(".sentence input");
        if leaves {
            browser::focus(".stage");
        }
        return leaves;
    }
    if super::triangle::press(event, &key) {
        return true;
    }
    let scrolls_sideways = || source(event, ".table").is_some_and(|table| table.scroll_width() > table.client_width());
    match key.as_str() {
        "?" => page.dialog.set(Some(Dialog::Keys)),
        _ if view == View::Derivation => return false,
        "ArrowLeft" | "ArrowRight" if scrolls_sideways() => return false,
        " " if within("button, summary") => return false,
        "ArrowRight" | "PageDown" => player.next(),
        "ArrowLeft" | "PageUp" => player.back(),
        "Home" => player.go_to(0),
        "End" => player.go_to(LAST),
        " " if view == View::Present => player.next(),
        " " => player.toggle_play(),
        "Escape" if view == View::Present => player.show_as(View::Steps),
        _ => {
            if key.len() == 1 && key.contains(|c: char| c.is_ascii_digit() || c == '-') {
                browser::focus(".quiz input");
            }
            return false;
        }
    }
    true
}
