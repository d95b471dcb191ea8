//! Controls that several screens use.

use super::page::page;
use crate::lesson::{FieldKind, Form, Objection};
use crate::render::{Element, Node, Renderer, element};
use crate::text::{Formula, Message, Span};
use leptos::prelude::*;

/// A message with no arguments, in the current language.
pub fn words(id: &'static str) -> impl Fn() -> String + Copy {
    move || page().text(Message::new(id))
}

/// A button whose label is the message `label`.
#[component]
pub fn Button(
    label: &'static str,
    action: fn(),
    #[prop(optional)] class: &'static str,
    #[prop(optional)] test: Option<&'static str>,
    #[prop(optional)] enabled: Option<fn() -> bool>,
    #[prop(optional)] pressed: Option<fn() -> bool>,
) -> impl IntoView {
    view! {
        <button
            type="button"
            class=class
            data-testid=test
            disabled=move || enabled.is_some_and(|enabled| !enabled())
            aria-pressed=move || pressed.map(|pressed| if pressed() { "true" } else { "false" })
            on:click=move |_| action()
        >
            {words(label)}
        </button>
    }
    .into_any()
}

/// A text field for a number. `ui::actions` hands what is typed to the screen.
pub fn field(name: &str, label: &str, text: &str, refused: bool) -> Element {
    let width = format!("--letters:{}", text.chars().count().clamp(2, 22));
    let settings = [("type", "text"), ("name", name), ("aria-label", label), ("value", text), ("style", &width)];
    let input =
        settings.into_iter().fold(element("input", "field"), |input, (name, value)| input.attribute(name, value));
    let input =
        input.attribute("autocomplete", "off").attribute("autocapitalize", "off").attribute("spellcheck", "false");
    let input = if refused {
        input.attribute("aria-invalid", "true").attribute("aria-describedby", "objection")
    } else {
        input
    };
    input.key(name.into())
}

/// A list to choose from: each option is a value with its label.
pub fn select(name: &str, label: &str, chosen: &str, options: Vec<(&str, String)>) -> Element {
    let options =
        options.into_iter().map(|(value, label)| element("option", "").attribute("value", value).text(&label));
    element("select", "")
        .key(name.into())
        .attribute("name", name)
        .attribute("aria-label", label)
        .attribute("value", chosen)
        .children(options)
}

/// A heading with its fields in it. A field with a name of one letter is labelled by that; any other by the message
/// `SCREEN-NAME`.
pub fn sentence(renderer: &Renderer, form: &Form, refused: Option<&Objection>) -> Element {
    let message = |part: &str| Message::new(format!("{}-{part}", renderer.address.screen));
    let control = |name: &str| {
        let label = if name.len() == 1 { name.into() } else { renderer.plain(message(name)) };
        match form.fields.iter().find(|field| field.name == name).map(|field| &field.kind) {
            Some(FieldKind::Choice(options)) => {
                let options = options.iter().map(|&(value, id)| (value, renderer.plain(Message::new(id))));
                select(name, &label, form.text(name), options.collect())
            }
            _ => field(name, &label, form.text(name), refused.is_some_and(|objection| objection.field == name)),
        }
    };
    let mut nodes: Vec<Node> = Vec::new();
    for span in renderer.catalog.spans(&form.with_blanks(message("heading"))) {
        match span {
            Span::Math(Formula::Blank(name)) => {
                // A field stays on one line with the `n =` before it.
                nodes.pop_if(|node| matches!(node, Node::Text(text) if text.trim().is_empty()));
                let label = Vec::from_iter(nodes.pop_if(|node| matches!(node, Node::Element(_))));
                nodes.push(element("span", "entry").nodes(label).child(control(&name)).key(name).into());
            }
            span => nodes.extend(renderer.spans(&[span])),
        }
    }
    element("p", "sentence").nodes(nodes)
}

pub fn objection(renderer: &Renderer, objection: &Objection) -> Element {
    let said = element("span", "").nodes(renderer.say(&objection.message));
    let alert =
        element("p", "objection").key("objection".into()).attribute("id", "objection").attribute("role", "alert");
    alert.child(said).children(objection.links.iter().map(|link| renderer.link("chip", link)))
}

/// `done` runs from 0 to 1.
pub fn progress(renderer: &Renderer, done: f64) -> Element {
    let bar =
        element("progress", "").attribute("max", "1000").attribute("value", &((done * 1000.0) as u32).to_string());
    bar.attribute("aria-label", &renderer.plain(msg!("working")))
}
