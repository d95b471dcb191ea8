//! What opens over the page: the course, the keys, a long text, and the ways to take a lesson away.

use super::drawn::Drawn;
use super::location::Location;
use super::page::{Screen, page};
use super::{browser, header};
use crate::address::{Address, View};
use crate::render::{Element, Renderer, element, export};
use crate::text::Message;
use leptos::prelude::*;
use std::rc::Rc;

/// The most characters of a text that are laid out. Copying and saving take it all.
const SHOWN: usize = 40_000;

const SINGLE_FILE: &str = "factorial-blocks.html";

#[derive(Clone)]
pub enum Dialog {
    Course,
    Keys,
    Share,
    Text { title: Message, file_name: String, text: Rc<str> },
}

impl Dialog {
    pub fn text(title: Message, file_name: &str, text: &str) -> Self {
        Self::Text { title, file_name: file_name.into(), text: text.into() }
    }

    fn content(&self, renderer: &Renderer) -> (Message, Element) {
        match self {
            Self::Course => (msg!("course"), header::course(renderer)),
            Self::Keys => (msg!("keys"), keys(renderer)),
            Self::Share => (msg!("share"), ways_to_share(renderer)),
            Self::Text { title, text, .. } => {
                let shown = text.get(..SHOWN).map_or_else(|| text.to_string(), |start| format!("{start}…"));
                let buttons = [("copy-text", msg!("copy")), ("save-text", msg!("download"))];
                let buttons = element("p", "buttons")
                    .children(buttons.map(|(action, label)| renderer.button("", action, "", &label)));
                (title.clone(), element("div", "").child(buttons).child(element("pre", "").text(&shown)))
            }
        }
    }
}

fn keys(renderer: &Renderer) -> Element {
    let keys = [
        ("→ PageDown", "keys-next"),
        ("← PageUp", "keys-back"),
        ("Home End", "keys-ends"),
        ("Space", "keys-space"),
        ("Esc", "keys-escape"),
        ("?", "keys-help"),
    ];
    let row = |(keys, id): (&str, &'static str)| {
        let keys = element("dt", "").children(keys.split(' ').map(|key| element("kbd", "").text(key)));
        [keys, element("dd", "").nodes(renderer.say(&Message::new(id)))]
    };
    element("dl", "keys").children(keys.into_iter().flat_map(row))
}

fn ways_to_share(renderer: &Renderer) -> Element {
    let address = page().address.get();
    let frame = element("iframe", "")
        .attribute("src", &Location::url(&Address { view: View::Embed, ..address.clone() }))
        .attribute("title", &document().title())
        .attribute("width", "100%")
        .attribute("height", "680")
        .attribute("style", "border:0");
    let copyable = |label: Message, text: String| {
        let shown = element("input", "")
            .attribute("readonly", "")
            .attribute("value", &text)
            .attribute("aria-label", &renderer.plain(label.clone()));
        element("p", "copyable").child(shown).child(renderer.button("", "copy", &text, &label))
    };
    let mut buttons = Vec::new();
    if page().screen() == Screen::Lesson {
        let ways = [
            ("save-picture", msg!("share-picture")),
            ("copy-latex", msg!("share-latex")),
            ("copy-markdown", msg!("share-markdown")),
        ];
        buttons.extend(ways.map(|(action, label)| renderer.button("", action, "", &label)));
    }
    if browser::embedded("worker.js").is_none() {
        let link = element("a", "button").attribute("href", SINGLE_FILE).attribute("download", SINGLE_FILE);
        buttons.push(link.nodes(renderer.say(&msg!("share-offline"))));
    }
    element("div", "")
        .child(copyable(msg!("share-link"), Location::url(&address)))
        .child(copyable(msg!("share-frame"), frame.to_string()))
        .child(element("p", "buttons").children(buttons))
}

/// Copies the link to this very step, and offers the other ways.
pub fn share() {
    let (page, url) = (page(), Location::url(&page().address.get_untracked()));
    page.dialog.set(Some(Dialog::Share));
    wasm_bindgen_futures::spawn_local(async move {
        if browser::copy(&url).await {
            page.tell(msg!("copied-link"));
        }
    });
}

pub fn act(action: &str) {
    let (page, lesson) = (page(), page().player.lesson.get_untracked());
    match (action, page.dialog.get_untracked(), lesson) {
        ("close", ..) => page.dialog.set(None),
        ("copy-text", Some(Dialog::Text { text, .. }), _) => page.copy(text.to_string()),
        ("save-text", Some(Dialog::Text { text, file_name, .. }), _) => browser::save(&file_name, "text/plain", &text),
        ("copy-latex" | "copy-markdown", _, Some(lesson)) => {
            let write = if action == "copy-latex" { export::as_latex } else { export::as_markdown };
            page.copy(write(&lesson.title(), &lesson.script.derivation(), &page.catalog()));
        }
        ("save-picture", _, Some(lesson)) => {
            let Some(frame) = page.player.frame.get_untracked() else { return };
            wasm_bindgen_futures::spawn_local(async move {
                let scene = lesson.script.step(frame.pictured(), crate::lesson::scene::Canvas::WIDE).scene;
                let name = format!("{}-{}.svg", lesson.entry.about.id, frame.pictured() + 1);
                browser::save(&name, "image/svg+xml", &export::as_svg(scene, &page.catalog(), &embedded_fonts().await));
            });
        }
        _ => {}
    }
}

/// The style sheet of the fonts, with the files written in. One that cannot be had is left to the fallback fonts.
async fn embedded_fonts() -> String {
    let mut style = include_str!("../../style/fonts.css").to_owned();
    for path in ["fonts/maths.woff2", "fonts/accents.woff2", "fonts/cyrillic.woff2"] {
        let bytes = browser::body(browser::request(path)).await.map(|bytes| bytes.to_vec()).unwrap_or_default();
        let encoded = window().btoa(&bytes.into_iter().map(char::from).collect::<String>()).unwrap_or_default();
        style = style.replace(path, &format!("data:font/woff2;base64,{encoded}"));
    }
    style
}

#[component]
pub fn Dialogs() -> impl IntoView {
    let host = NodeRef::<leptos::html::Dialog>::new();
    // Drawn in the same pass as the content, so that the browser finds a control to put the focus on.
    let content = Drawn(move |renderer| {
        let open = page().dialog.get();
        let wanted = open.is_some();
        queue_microtask(move || match host.get_untracked() {
            Some(host) if wanted && !host.open() => _ = host.show_modal(),
            Some(host) if !wanted => host.close(),
            _ => {}
        });
        let Some((title, body)) = open.map(|dialog| dialog.content(renderer)) else { return Vec::new() };
        let title = element("h2", "").attribute("id", "dialog-title").nodes(renderer.say(&title));
        vec![
            element("div", "dialog-head").child(title).child(renderer.button("", "close", "", &msg!("close"))),
            body,
            toast(renderer),
        ]
    });
    let outside = Drawn(|renderer| Vec::from_iter(page().dialog.with(Option::is_none).then(|| toast(renderer))));
    view! {
        <dialog node_ref=host aria-labelledby="dialog-title" closedby="any" on:close=move |_| closed(host)>
            {content}
        </dialog>
        {outside}
    }
}

/// The event comes late, perhaps after the next dialog has opened.
fn closed(host: NodeRef<leptos::html::Dialog>) {
    if host.get_untracked().is_some_and(|host| !host.open()) {
        page().dialog.set(None);
    }
}

fn toast(renderer: &Renderer) -> Element {
    let said = page().toast.get().iter().flat_map(|message| renderer.say(message)).collect();
    element("p", "toast").attribute("role", "status").nodes(said)
}
