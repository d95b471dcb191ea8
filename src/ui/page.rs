//! The state of the page.

use super::browser::{self, Timer};
use super::{calculator::Calculator, checker::Checker, dialog::Dialog, language, location::Location};
use super::{player::Player, practice::Practice, race::Race};
use crate::address::Address;
use crate::render::{Element, Renderer, plain};
use crate::text::{Catalog, Message};
use leptos::prelude::*;
use std::{cell::OnceCell, rc::Rc};
use wasm_bindgen::UnwrapThrowExt;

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
    catalog: State<Rc<Catalog>>,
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

pub fn create(catalog: Rc<Catalog>) -> &'static Page {
    let page = Box::leak(Box::new(Page {
        address: State::default(),
        place: Memo::new(|_| Address { step: 0, ..page().address.get() }),
        notices: State::default(),
        catalog: State::new_local(catalog),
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
        self.catalog.get()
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

    /// Fetches the language that is wanted, unless it is the one in use.
    pub fn speak(&'static self) {
        let wanted = || self.address.with_untracked(language::wanted);
        let language = wanted();
        if self.catalog.get_untracked().language == language {
            return;
        }
        wasm_bindgen_futures::spawn_local(async move {
            match language::fetch(language).await {
                _ if wanted() != language => {}
                Ok(catalog) => self.catalog.set(catalog),
                Err(_) => self.notices.write().push(msg!("language-failed", language = language.name)),
            }
        });
    }

    /// Keeps the title and the root element's attributes, which the style sheets and `boot.js` go by.
    pub fn describe_document(&self) {
        let (catalog, Some(root)) = (self.catalog.get(), document().document_element()) else { return };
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
