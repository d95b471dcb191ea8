//! The page. Leptos holds the state, the screens and the controls; what `render` makes is put in by [`drawn::Drawn`].
//!
//! All state lives in one [`page::Page`] that is never dropped, so no timer or worker can outlive what it reads.

mod actions;
mod browser;
mod calculator;
mod checker;
mod dialog;
mod drawn;
mod header;
mod lane;
mod language;
mod location;
mod page;
mod patch;
mod player;
mod practice;
mod race;
mod widgets;

use crate::render::element;
use crate::text::Catalog;
use drawn::Drawn;
use leptos::prelude::*;
use page::{Screen, page};
use std::rc::Rc;

pub fn start() {
    // index.html tells the reader; this is for whoever mends it.
    std::panic::set_hook(Box::new(|panic| web_sys::console::error_1(&panic.to_string().into())));
    wasm_bindgen_futures::spawn_local(async {
        match language::first().await {
            Some(catalog) => leptos::mount::mount_to_body(move || shell(catalog)),
            // boot.js listens for this, and says that loading failed.
            None => _ = web_sys::Event::new("error").and_then(|error| window().dispatch_event(&error)),
        }
    });
}

fn shell(catalog: Rc<Catalog>) -> impl IntoView {
    let page = page::create(catalog);
    actions::listen();
    player::keys::listen();
    location::follow();

    let screen = Memo::new(|_| page::page().screen());
    let content = move || match screen.get() {
        Screen::Lesson => player::Lesson().into_any(),
        Screen::Calculator => calculator::Form().into_any(),
        Screen::Race => race::Track().into_any(),
        Screen::Practice => practice::Worksheet().into_any(),
    };
    Effect::new(move || page.describe_document());
    view! {
        <header::Header />
        <main>
            <Notices />
            {content}
        </main>
        <dialog::Dialogs />
    }
}

#[component]
fn Notices() -> impl IntoView {
    Drawn(|renderer| {
        let notices = page().notices.get();
        let lines = notices.iter().take(4).map(|notice| element("p", "").nodes(renderer.say(notice)));
        let close = (!notices.is_empty()).then(|| renderer.button("small", "dismiss", "", &msg!("close")));
        vec![element("div", "notices").attribute("role", "status").children(lines).children(close)]
    })
}
