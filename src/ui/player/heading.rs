//! A lesson's heading: a sentence with the input fields in it, the presets, and why the input is not on show, if so.

use super::Standing;
use crate::address::Address;
use crate::lesson::{self, Form, Link};
use crate::render::{Element, Renderer, element};
use crate::ui::{page::page, widgets};
use leptos::prelude::*;

pub fn heading(renderer: &Renderer) -> Vec<Element> {
    let Some(entry) = lesson::find(&renderer.address.screen) else { return Vec::new() };
    let (about, standing) = (&entry.about, page().player.standing.get());
    let form = Form::new(about.fields, &renderer.address.inputs);
    let objection = if let Standing::Refused { objection, said: true } = &standing { Some(objection) } else { None };
    let presets = (about.presets)().into_iter().map(|(label, query)| {
        renderer.link("chip", &Link::to(label, Address::parse(&format!("#/{}?{query}", about.id)).0))
    });
    let status = match &standing {
        Standing::Working(done) => {
            let said = element("span", "").nodes(renderer.say(&msg!("working")));
            let cancel = renderer.button("small", "cancel-run", "", &msg!("cancel"));
            Some(
                element("p", "working")
                    .key("working".into())
                    .child(said)
                    .child(widgets::progress(renderer, *done))
                    .child(cancel),
            )
        }
        Standing::Stopped(why) => {
            let (said, again) = (
                element("span", "").nodes(renderer.say(why)),
                renderer.button("small", "run-again", "", &msg!("try-again")),
            );
            Some(element("p", "objection").key("stopped".into()).attribute("role", "alert").child(said).child(again))
        }
        _ => objection.map(|objection| widgets::objection(renderer, objection)),
    };
    let heading = element("div", "heading")
        .key(about.id.into())
        .child(element("h1", "unseen").nodes(renderer.say(&about.message("title"))))
        .child(widgets::sentence(renderer, &form, objection))
        .child(element("p", "presets").children(presets))
        .children(status);
    vec![heading]
}
