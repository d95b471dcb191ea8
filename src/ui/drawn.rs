use super::page::page;
use super::patch::Patcher;
use crate::render::{Element, Renderer};
use leptos::{html::Div, prelude::*};

/// Shows what `draw` makes, and makes it again whenever a signal that it read changes.
#[allow(non_snake_case, reason = "a component")]
pub fn Drawn(draw: impl Fn(&Renderer) -> Vec<Element> + 'static) -> AnyView {
    region(Box::new(draw))
}

type Draw = Box<dyn Fn(&Renderer) -> Vec<Element>>;

fn region(draw: Draw) -> AnyView {
    let (host, mut patcher) = (NodeRef::<Div>::new(), Patcher::default());
    Effect::new(move |_: Option<()>| {
        if let Some(host) = host.get() {
            patcher.show(&host, page().render(&draw));
        }
    });
    view! { <div class="drawn" node_ref=host></div> }.into_any()
}
