//! A lesson's heading: a sentence with the input fields in it, the presets, and why the input is not on show, if so.

use super::Standing;
use crate::address::Address;
use crate::lesson::{self, Field, FieldKind, Form, Link};
use crate::render::{Element, Node, Renderer, element};
use crate::text::{Formula, Message, Span};
use crate::ui::{page::page, widgets};
use leptos::prelude::*;

pub fn heading(renderer: &Renderer) -> Vec<Element> {
    let Some(entry) = lesson::find(&renderer.address.screen) else { return Vec::new() };
    let (about, standing) = (&entry.about, page().player.standing.get());
    let form = Form::new(about.fields, &renderer.address.inputs);
    let objection = if let Standing::Refused { objection, said: true } = &standing { Some(objection) } else { None };
    let control = |field: &Field| match field.kind {
        FieldKind::Choice(options) => {
            let options = options.iter().map(|&(value, id)| (value, renderer.plain(Message::new(id)))).collect();
            widgets::select(field.name, &renderer.plain(about.message("title")), form.text(field.name), options)
        }
        _ => {
            let label = if field.name.len() == 1 { field.name.into() } else { renderer.plain(about.message("title")) };
            widgets::field(field.name, &label, form.text(field.name), objection.is_some_and(|objection| objection.field == field.name))
        }
    };

    let mut sentence: Vec<Node> = Vec::new();
    for span in renderer.catalog.spans(&about.heading(&form, &|field| Formula::Blank(field.name.into()))) {
        match span {
            Span::Math(Formula::Blank(name)) => {
                // A field stays on one line with the `n =` before it.
                let is_space = |node: &mut Node| matches!(node, Node::Text(text) if text.trim().is_empty());
                sentence.pop_if(is_space);
                let label = Vec::from_iter(sentence.pop_if(|node| matches!(node, Node::Element(_))));
                let fields = about.fields.iter().filter(|field| field.name == name).map(control);
                sentence.push(element("span", "entry").nodes(label).children(fields).key(name).into());
            }
            span => sentence.extend(renderer.spans(&[span])),
        }
    }

    let presets = (about.presets)().into_iter().map(|(label, query)| {
        renderer.link("chip", &Link::to(label, Address::parse(&format!("#/{}?{query}", about.id)).0))
    });
    let status = match &standing {
        Standing::Working(done) => {
            let said = element("span", "").nodes(renderer.say(&msg!("working")));
            let cancel = renderer.button("small", "cancel-run", "", &msg!("cancel"));
            Some(element("p", "working").key("working".into()).child(said).child(widgets::progress(renderer, *done)).child(cancel))
        }
        Standing::Stopped(why) => {
            let (said, again) = (element("span", "").nodes(renderer.say(why)), renderer.button("small", "run-again", "", &msg!("try-again")));
            Some(element("p", "objection").key("stopped".into()).attribute("role", "alert").child(said).child(again))
        }
        _ => objection.map(|objection| widgets::objection(renderer, objection)),
    };
    let heading = element("div", "heading")
        .key(about.id.into())
        .child(element("h1", "unseen").nodes(renderer.say(&about.message("title"))))
        .child(element("p", "sentence").nodes(sentence))
        .child(element("p", "presets").children(presets))
        .children(status);
    vec![heading]
}
