//! Listens at the document for the controls that `render` and the screens draw.

use super::browser::{self, source};
use super::dialog::{self, Dialog};
use super::page::{Screen, page};
use super::player;
use crate::address::Address;
use crate::check::{Evidence, Verdict};
use crate::text::Language;
use leptos::prelude::*;
use web_sys::{Element, Event};

pub fn listen() {
    let on = |event: &str, listener: fn(Event)| browser::on(&document(), event, listener);
    on("click", |event| {
        if source(&event, "a[href^='#']").is_some() {
            page().location.write();
            page().dialog.set(None);
        } else if let Some(control) = source(&event, "[data-action]") {
            act(&control);
        }
    });
    on("input", |event| source(&event, "input[name], select[name]").iter().for_each(typed));
    on("submit", |event| {
        event.prevent_default();
        match (page().screen(), source(&event, "[data-problem]")) {
            (Screen::Practice, Some(form)) => page().practice.mark(&form),
            (Screen::Lesson, _) if source(&event, ".quiz").is_some() => page().player.answer(),
            (Screen::Race, _) => page().race.start(),
            _ => {}
        }
    });
    on("pointerdown", player::triangle::point);
    on("pointermove", player::triangle::point);
    on("pointerover", |event| {
        let role = source(&event, "[data-role]").and_then(|part| part.get_attribute("data-role"));
        if let Some(main) = browser::find("main") {
            let _ =
                role.map_or_else(|| main.remove_attribute("data-lit"), |role| main.set_attribute("data-lit", &role));
        }
    });
    on("animationend", |event| source(&event, ".leaving").iter().for_each(Element::remove));
}

fn typed(field: &Element) {
    let (page, name, text) = (page(), field.get_attribute("name").unwrap_or_default(), browser::value(field));
    if let Some(stops) = field.get_attribute("data-stops") {
        let stop = text.parse().ok().and_then(|place| stops.split(' ').nth(place));
        return stop.into_iter().for_each(|stop| page.player.set(&Address::default().with(&name, stop).inputs));
    }
    match (name.as_str(), page.screen()) {
        ("lang", _) => {
            page.location.change(&|address| address.language = Language::of(&text));
            page.speak();
        }
        ("answer", _) => {}
        ("speed", _) => page.player.speed.set(text.parse().unwrap_or(100)),
        (_, Screen::Lesson) => page.player.typed(&name, &text),
        (_, Screen::Practice) => page.practice.typed(&name, &text),
        (_, Screen::Race) => page.race.typed(&name, &text),
        (_, Screen::Calculator) => {}
    }
}

fn act(control: &Element) {
    let (page, attribute) = (page(), |name: &str| control.get_attribute(name).unwrap_or_default());
    let (action, text) = (attribute("data-action"), attribute("data-text"));
    let id = text.parse::<usize>().unwrap_or(usize::MAX);
    match action.as_str() {
        "copy" => page.copy(text),
        "check" => page.checker.request(id),
        "stop-check" => page.checker.stop(),
        "digits" => {
            if let Some(Verdict::Exact(Evidence { numerator, denominator, .. })) = page.checker.verdict(id).as_deref() {
                let value = denominator.iter().fold(numerator.clone(), |above, below| above + "/" + below);
                page.dialog.set(Some(Dialog::text(msg!("digits-title"), "exact.txt", &value)));
            }
        }
        "listing" => page.dialog.set(Some(Dialog::text(msg!("code-whole"), &attribute("data-file"), &text))),
        "code-language" => page.code_language.set(text),
        "set" => page.player.set(&Address::parse(&text).0.inputs),
        "dismiss" => page.notices.set(Vec::new()),
        "cancel-run" => page.player.cancel(),
        "run-again" => page.player.arrive(),
        "skip" => page.player.next(),
        "example" => page.calculator.example(&text),
        "print" => _ = window().print(),
        _ => dialog::act(&action),
    }
}
