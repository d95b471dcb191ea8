//! The bar at the top, and the course that it opens.

use super::dialog::{self, Dialog};
use super::drawn::Drawn;
use super::page::{Screen, page};
use super::widgets::{Button, select, words};
use crate::address::{Address, View};
use crate::lesson::{COURSE, Link};
use crate::render::{Element, Renderer, element};
use crate::text::{Language, Message};
use leptos::prelude::*;

/// The lessons that the bar has room for, around the current one.
const NEARBY: usize = 4;

const TOOLS: [&str; 3] = ["race", "practice", "calculator"];

/// The first lesson of each part of the course, with the part's name.
const PARTS: [(&str, &str); 3] =
    [("blocks", "course-small"), ("checkpoints", "course-large"), ("race", "course-tools")];

pub fn link(renderer: &Renderer, class: &str, screen: &str) -> Element {
    let link = renderer.link(class, &Link::to(Message::new(format!("{screen}-title")), Address::to(screen)));
    if renderer.address.screen == screen { link.attribute("aria-current", "page") } else { link }.key(screen.into())
}

pub fn course(renderer: &Renderer) -> Element {
    let screens: Vec<&str> = COURSE.iter().map(|entry| entry.about.id).chain(TOOLS).collect();
    let part = |screens: &[&str]| {
        let item = |screen: &&str| {
            let gives = element("span", "").nodes(renderer.say(&Message::new(format!("{screen}-gives"))));
            element("li", "").child(link(renderer, "", screen)).child(gives)
        };
        let names = PARTS.iter().filter(|(first, _)| *first == screens[0]);
        let names = names.map(|(_, name)| element("h3", "").nodes(renderer.say(&Message::new(*name))));
        element("section", "").children(names).child(element("ul", "").children(screens.iter().map(item)))
    };
    element("div", "course")
        .children(screens.chunk_by(|_, next| PARTS.iter().all(|(first, _)| first != next)).map(part))
}

#[component]
pub fn Header() -> impl IntoView {
    let links = Drawn(|renderer| {
        let here = COURSE.iter().position(|entry| entry.about.id == renderer.address.screen).unwrap_or(0);
        let first = here.saturating_sub(1).min(COURSE.len().saturating_sub(NEARBY));
        let nearby = COURSE.iter().skip(first).take(NEARBY).map(|entry| link(renderer, "nearby", entry.about.id));
        nearby.chain(TOOLS[1..].iter().map(|tool| link(renderer, "tool", tool))).collect()
    });
    let brand =
        Drawn(|renderer| vec![renderer.link("brand", &Link::to("Factorial Blocks", Address::to(COURSE[0].about.id)))]);
    let languages = Drawn(|renderer| {
        let options = Language::ALL.map(|language| (language.code, language.name.to_owned()));
        vec![select("lang", &renderer.plain(msg!("language")), renderer.catalog.language.code, options.into())]
    });
    view! {
        <header>
            {brand}
            <nav aria-label=words("course")>
                <Button label="course" class="quiet menu" action=|| page().dialog.set(Some(Dialog::Course)) />
                {links}
            </nav>
            <Button
                label="present"
                class="quiet lesson-only"
                action=|| page().player.show_as(View::Present)
                enabled=|| page().screen() == Screen::Lesson
            />
            <Button label="share" class="quiet" action=dialog::share />
            {languages}
        </header>
    }
}
