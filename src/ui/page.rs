//! The state of the page.

use super::browser::{self, Timer};
use super::{calculator::Calculator, checker::Checker, dialog::Dialog, location::Location};
use super::{player::Player, practice::Practice, race::Race};
use crate::address::Address;
use crate::render::{Element, Renderer, plain};
use crate::text::{Catalog, Language, Message};
use leptos::prelude::*;
use std::{cell::OnceCell, rc::Rc};
use wasm_bindgen::{JsValue, UnwrapThrowExt};

/// A signal of something that stays on this thread.
pub type State<T> = RwSignal<T, LocalStorage>;

#[derive(Clone, Copy, PartialEq)]
pub enum Screen {
    Lesson,
    Calculator,
    Race,
    Practice,
}

impl Screen {
    pub fn named(name: &str) -> Self {
        match name {
            "calculator" => Self::Calculator,
            "race" => Self::Race,
            "practice" => Self::Practice,
            _ => Self::Lesson,
        }
    }
}

pub struct Page {
    pub address: State<Address>,
    /// The address less its step, for all that a step leaves as it is.
    pub place: Memo<Address>,
    /// What could not be used of the address, and the like.
    pub notices: State<Vec<Message>>,
    /// `None` until the first language has arrived.
    catalog: State<Option<Rc<Catalog>>>,
    english: Rc<Catalog>,
    pub code_language: RwSignal<String>,
    pub narrow: RwSignal<bool>,
    pub dialog: State<Option<Dialog>>,
    pub toast: State<Vec<Message>>,
    toast_timer: Timer,
    pub location: Location,
    pub checker: Checker,
    pub player: Player,
    pub calculator: Calculator,
    pub race: Race,
    pub practice: Practice,
}

thread_local! {
    static PAGE: OnceCell<&'static Page> = const { OnceCell::new() };
}

pub fn page() -> &'static Page {
    PAGE.with(|page| *page.get().unwrap_throw())
}

pub fn create() -> &'static Page {
    let page = Box::leak(Box::new(Page {
        address: State::default(),
        place: Memo::new(|_| Address { step: 0, ..page().address.get() }),
        notices: State::default(),
        catalog: State::default(),
        english: Rc::new(Catalog::english()),
        code_language: RwSignal::default(),
        narrow: RwSignal::default(),
        dialog: State::default(),
        toast: State::default(),
        toast_timer: Timer::default(),
        location: Location::default(),
        checker: Checker::default(),
        player: Player::default(),
        calculator: Calculator::default(),
        race: Race::default(),
        practice: Practice::default(),
    }));
    PAGE.with(|cell| *cell.get_or_init(|| page))
}

impl Page {
    pub fn screen(&self) -> Screen {
        self.place.with(|place| Screen::named(&place.screen))
    }

    pub fn catalog(&self) -> Rc<Catalog> {
        self.catalog.get().unwrap_or_else(|| self.english.clone())
    }

    pub fn text(&self, message: Message) -> String {
        plain(&message.into(), &self.catalog())
    }

    pub fn render(&self, draw: &dyn Fn(&Renderer) -> Vec<Element>) -> Vec<Element> {
        let (catalog, place, code_language) = (self.catalog(), self.place.get(), self.code_language.get());
        let mut renderer = Renderer::new(&catalog, &place, &self.checker);
        renderer.code_language = &code_language;
        draw(&renderer)
    }

    /// Says something for a moment.
    pub fn tell(&self, message: Message) {
        self.toast.set(vec![message]);
        self.toast_timer.set(3000, || page().toast.set(Vec::new()));
    }

    /// Copies the text, or shows it to be copied by hand.
    pub fn copy(&'static self, text: String) {
        wasm_bindgen_futures::spawn_local(async move {
            match browser::copy(&text).await {
                true => self.tell(msg!("copied")),
                false => self.dialog.set(Some(Dialog::text(msg!("copy-by-hand"), "copy.txt", &text))),
            }
        });
    }

    /// The language of the address, or else the first of the browser's that the page speaks.
    fn wanted_language(&self) -> Language {
        let preferred = || window().navigator().languages().iter().find_map(|tag| Language::of(&tag.as_string()?));
        self.address.with_untracked(|address| address.language).or_else(preferred).unwrap_or(Language::ENGLISH)
    }

    /// Fetches the language that is wanted, unless it is the one in use.
    pub fn speak(&'static self) {
        let language = self.wanted_language();
        if self.catalog.get_untracked().is_some_and(|catalog| catalog.language == language) {
            return;
        }
        wasm_bindgen_futures::spawn_local(async move {
            let catalog = if language == Language::ENGLISH { Ok(self.english.clone()) } else { fetch(language).await };
            if self.wanted_language() == language {
                if catalog.is_err() {
                    self.notices.write().push(msg!("language-failed", language = language.name));
                }
                self.catalog.set(Some(catalog.unwrap_or_else(|_| self.catalog())));
            }
        });
    }

    /// Keeps the title and the root element's attributes, which the style sheets and `boot.js` go by.
    pub fn describe_document(&self) {
        let (Some(catalog), Some(root)) = (self.catalog.get(), document().document_element()) else { return };
        let (place, lesson) = (self.place.get(), self.screen() == Screen::Lesson);
        let view = if lesson || place.view == crate::address::View::Embed { place.view.name() } else { "steps" };
        let screen = if lesson { "lesson" } else { &place.screen };
        for (name, value) in [("lang", catalog.language.tag), ("data-view", view), ("data-screen", screen)] {
            let _ = root.set_attribute(name, value);
        }
        if matches!(root.get_attribute("data-boot").as_deref(), Some("loading" | "failed")) {
            let _ = root.set_attribute("data-boot", "ready");
        }
        document()
            .set_title(&format!("{} · Factorial Blocks", self.text(Message::new(format!("{}-title", place.screen)))));
    }
}

async fn fetch(language: Language) -> Result<Rc<Catalog>, JsValue> {
    let requests: js_sys::Array =
        Language::files().map(|file| browser::request(&format!("locales/{}/{file}", language.code))).collect();
    let mut source = Vec::new();
    for response in js_sys::Array::from(&wasm_bindgen_futures::JsFuture::from(js_sys::Promise::all(&requests)).await?) {
        source.extend(browser::body(js_sys::Promise::resolve(&response)).await?.to_vec());
        source.push(b'\n');
    }
    Ok(Rc::new(Catalog::new(language, String::from_utf8_lossy(&source).into_owned())))
}
