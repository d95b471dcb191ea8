//! A lesson as one column of lines, to read or to print.

use super::evidence::EvidenceCard;
use super::exports::Exports;
use super::glossary::MeaningCard;
use super::outcome::Conclusion;
use super::session::Session;
use super::side::Proof;
use crate::lessons::Entry;
use crate::render::element;
use crate::ui::services::{Checker, Overlay, Words};
use crate::ui::widgets::{Button, words};
use leptos::prelude::*;

#[component]
pub fn Derivation(entry: &'static Entry) -> impl IntoView {
    let session: Session = expect_context();
    let language: Words = expect_context();
    let checker: Checker = expect_context();
    let overlay: Overlay = expect_context();
    let lines = Memo::new(move |_| session.lesson.get().map(|lesson| lesson.script.derivation()).unwrap_or_default());
    let sheet = move || {
        let Some(lesson) = session.lesson.get() else { return String::new() };
        language.render(|renderer| {
            let title = element("p", "printed-title").nodes(renderer.say(&lesson.title()));
            vec![title.into(), renderer.derivation(&lines.read(), &checker).into()]
        })
    };
    view! {
        <div class="sheet" data-stale=move || !session.is_current()>
            <p class="buttons">
                <Button label="print" on_press=move |()| overlay.print() />
                <Exports />
            </p>
            <div inner_html=sheet></div>
            <Conclusion />
            <EvidenceCard />
            <MeaningCard />
            <details class="general">
                <summary inner_html=words("tab-proof")></summary>
                <Proof entry reasons=Vec::new() />
            </details>
        </div>
    }
    .into_any()
}
