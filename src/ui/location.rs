//! Keeps the page's state and the browser's address bar in step.

use super::browser::{self, Timer};
use super::page::{Screen, page};
use crate::address::{Address, Inputs, excerpt, ignored};
use crate::lesson::{self, COURSE};
use leptos::prelude::*;
use std::cell::{Cell, RefCell};

/// Safari throws after 100 `replaceState` calls in 30 seconds.
const REST_MILLISECONDS: u64 = 320;

/// The width under which scenes are laid out for a phone. The style sheets use the same.
const NARROW: &str = "(max-width: 600px)";

#[derive(Default)]
pub struct Location {
    /// The fragment as it was last read or written. If the bar shows another, a `hashchange` is on its way.
    known: RefCell<String>,
    resting: Cell<bool>,
    timer: Timer,
}

fn fragment() -> String {
    window().location().hash().unwrap_or_default()
}

pub fn follow() {
    if let Ok(Some(narrow)) = window().match_media(NARROW) {
        page().narrow.set(narrow.matches());
        browser::on(&narrow, "change", |_| {
            page().narrow.set(window().match_media(NARROW).ok().flatten().is_some_and(|narrow| narrow.matches()));
            page().player.refresh();
        });
    }
    browser::on(&window(), "hashchange", |_| arrive());
    arrive();
}

fn arrive() {
    let (page, typed) = (page(), fragment());
    let (mut address, mut notices) = Address::parse(&typed);
    page.location.known.replace(typed);
    let screen = Screen::named(&address.screen);
    if screen == Screen::Lesson && lesson::find(&address.screen).is_none() {
        notices
            .extend((!address.screen.is_empty()).then(|| msg!("address-no-screen", name = excerpt(&address.screen))));
        address.screen = COURSE[0].about.id.into();
    }
    let fields = match screen {
        Screen::Lesson => lesson::find(&address.screen).map_or(&[][..], |entry| entry.about.fields),
        Screen::Calculator => super::calculator::FIELDS,
        Screen::Race => super::race::FIELDS,
        Screen::Practice => crate::practice::FIELDS,
    };
    let mut inputs = Inputs::default();
    for (name, text) in address.inputs.iter() {
        match fields.iter().any(|field| field.name == name) {
            true => inputs.set(name, text),
            false => notices.push(ignored(&format!("{name}={text}"))),
        }
    }
    if page.address.with_untracked(|before| before.screen != address.screen) {
        window().scroll_to_with_x_and_y(0.0, 0.0);
        page.checker.forget();
        page.player.close();
        page.race.stop();
    }
    page.address.set(Address { inputs, ..address });
    page.notices.set(notices);
    page.dialog.set(None);
    page.speak();
    match screen {
        Screen::Lesson => page.player.arrive(),
        Screen::Calculator => page.calculator.arrive(),
        Screen::Race => page.race.start(),
        Screen::Practice => page.practice.arrive(),
    }
}

impl Location {
    /// Changes the state, and soon the address bar, with no entry in the history.
    pub fn change(&self, change: &dyn Fn(&mut Address)) {
        page().address.update(change);
        if !self.resting.get() {
            self.write();
        }
    }

    /// Keeps changes out of the address bar for this long.
    pub fn rest(&self, milliseconds: u64) {
        if !self.resting.replace(true) {
            self.timer.set(milliseconds, || page().location.write());
        }
    }

    /// Brings the address bar up to date, as before a link is followed.
    pub fn write(&self) {
        let (wanted, shown) = (page().address.with_untracked(Address::to_string), fragment());
        let behind = wanted != shown && shown == *self.known.borrow();
        self.resting.set(false);
        if behind {
            let _ = window()
                .history()
                .and_then(|history| history.replace_state_with_url(&wasm_bindgen::JsValue::NULL, "", Some(&wanted)));
            self.known.replace(fragment());
            self.rest(REST_MILLISECONDS);
        }
    }

    /// The whole URL of an address on this site.
    pub fn url(address: &Address) -> String {
        let href = window().location().href().unwrap_or_default();
        format!("{}{address}", href.split('#').next().unwrap_or_default())
    }
}
