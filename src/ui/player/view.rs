//! A lesson on the screen: step by step, or as its derivation.

use super::{Frame, Standing, controls::Controls, heading::heading, quiz};
use crate::address::{Address, View};
use crate::lesson::{self, COURSE, Link};
use crate::render::{Element, Renderer, element, picture};
use crate::ui::{browser, drawn::Drawn, header, location::Location, page::page};
use leptos::prelude::*;

fn is_current() -> bool {
    page().player.standing.with(|standing| *standing == Standing::Current)
}

/// In a small window the heading pushes the picture under the controls. This scrolls it out, as far as the caption allows.
pub(super) fn uncover() {
    let edges = |selector: &str| Some(browser::find(selector)?.get_bounding_client_rect());
    if let (Some(card), Some(controls)) = (edges(".card"), edges(".moves")) {
        window().scroll_by_with_x_and_y(0.0, (card.bottom() - controls.top()).min(card.top()).max(0.0));
    }
}

/// What the lesson needs and gives, its proof, and the way on.
fn about(renderer: &Renderer) -> Vec<Element> {
    let Some(entry) = lesson::find(&renderer.address.screen) else { return Vec::new() };
    let line = |label, part: &str| {
        let label = element("b", "").nodes(renderer.say(&label));
        element("p", "").child(label).text(" ").nodes(renderer.say(&entry.about.message(part)))
    };
    let next = COURSE.iter().skip_while(|other| *other != entry).nth(1).map_or("race", |next| next.about.id);
    let onward = element("p", "")
        .child(element("b", "").nodes(renderer.say(&msg!("next-lesson"))))
        .text(" ")
        .child(header::link(renderer, "", next));
    let lines = [renderer.proof(&entry.about), line(msg!("needs"), "needs"), line(msg!("gives"), "gives"), onward];
    vec![element("div", "about").children(lines)]
}

fn outcome(renderer: &Renderer) -> Option<Element> {
    let lesson = page().player.lesson.get().filter(|_| is_current())?;
    Some(renderer.outcome(&lesson.script.outcome()))
}

fn framed(draw: fn(&Renderer, &Frame) -> Vec<Element>) -> AnyView {
    Drawn(move |renderer| page().player.frame.get().map_or_else(Vec::new, |frame| draw(renderer, &frame)))
}

#[component]
fn Steps() -> impl IntoView {
    let caption = framed(|renderer, frame| {
        let said = renderer.say(frame.question.as_ref().map_or(&frame.step.caption, |question| &question.prompt));
        vec![element("p", "").nodes(said)]
    });
    let stage = framed(|renderer, frame| {
        vec![picture(&frame.step.scene, renderer.catalog).key(renderer.address.screen.clone())]
    });
    let under = framed(|renderer, frame| {
        let result = (frame.pictured() + 1 == frame.count).then(|| outcome(renderer)).flatten();
        let links = frame.step.links.iter().map(|link: &Link| renderer.link("chip", link));
        let links = (frame.question.is_none() && links.len() > 0)
            .then(|| element("p", "links").key("links".into()).children(links));
        result.into_iter().chain(links).collect()
    });
    let panels = framed(|renderer, frame| {
        if frame.question.is_some() {
            return vec![element("p", "hidden-panels").nodes(renderer.say(&msg!("predict-hidden")))];
        }
        frame.step.panels.iter().map(|panel| renderer.panel(panel)).collect()
    });
    let whole_page = Drawn(|renderer| {
        let url = || Location::url(&Address { view: View::Steps, ..page().address.get() });
        let link = || {
            element("a", "whole-page")
                .attribute("href", &url())
                .attribute("target", "_blank")
                .nodes(renderer.say(&msg!("embed-open")))
        };
        Vec::from_iter((renderer.address.view == View::Embed).then(link))
    });
    let pace = || format!("--pace:calc(100/{})", page().player.speed.get());
    view! {
        <div class="lesson" data-stale=|| !is_current() style=pace>
            <div class="card">
                <div class="caption" data-testid="caption" aria-live="polite" aria-atomic="true">{caption}</div>
                {framed(quiz::quiz)}
                <div class="stage" data-testid="stage" tabindex="-1">{stage}</div>
                <div class="under">{under} {whole_page}</div>
            </div>
            <div class="side">{panels} {Drawn(about)}</div>
        </div>
    }
}

#[component]
fn Derivation() -> impl IntoView {
    let lines = Drawn(|renderer| {
        let Some(lesson) = page().player.lesson.get() else { return Vec::new() };
        let ways =
            [("print", msg!("print")), ("copy-latex", msg!("share-latex")), ("copy-markdown", msg!("share-markdown"))];
        let buttons =
            element("p", "buttons").children(ways.map(|(action, label)| renderer.button("", action, "", &label)));
        let title = element("p", "printed-title").nodes(renderer.show(&lesson.title()));
        [buttons, title, renderer.derivation(&lesson.script.derivation())]
            .into_iter()
            .chain(outcome(renderer))
            .collect()
    });
    view! { <div class="sheet" data-stale=|| !is_current()>{lines} {Drawn(about)}</div> }
}

#[component]
pub fn Lesson() -> impl IntoView {
    let written = Memo::new(|_| page().place.with(|place| place.view == View::Derivation));
    view! {
        {Drawn(heading)}
        {move || if written.get() { Derivation().into_any() } else { Steps().into_any() }}
        <Controls />
    }
}
