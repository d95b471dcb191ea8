//! A scene as SVG. `style/scene.css` paints it and `style/motion.css` moves it.

use super::mathml::in_role;
use super::typeset::{SCRIPT, fit};
use super::{Element, element, plain};
use crate::lesson::scene::{Anchor, Emphasis, Scene, Shape, Tenths, Thing, Tone};
use crate::text::{Catalog, Formula};

pub fn picture(scene: &Scene, catalog: &Catalog) -> Element {
    let mut layers = ["areas", "lines", "cells", "texts"].map(|name| element("g", name));
    for thing in &scene.things {
        let (layer, drawn) = draw(thing, scene.canvas.width, catalog);
        layers[layer].children.push(drawn.into());
    }
    element("svg", "scene")
        .attribute("viewBox", &format!("0 0 {} {}", Tenths(scene.canvas.width), Tenths(scene.canvas.height)))
        .attribute("role", "img")
        .attribute("aria-label", &plain(&scene.description.clone().into(), catalog))
        .children(layers)
}

fn measure(element: Element, name: &'static str, value: f32) -> Element {
    element.attribute(name, &Tenths(value).to_string())
}

fn draw(thing: &Thing, canvas_width: f32, catalog: &Catalog) -> (usize, Element) {
    let (x, y) = (Tenths(thing.at.0), Tenths(thing.at.1));
    let mut class = String::from("thing");
    for (name, applies) in [
        (" quiet", thing.tone == Tone::Quiet),
        (" alert", thing.tone == Tone::Alert),
        (" faded", thing.emphasis == Emphasis::Faded),
        (" strong", thing.emphasis == Emphasis::Strong),
        (" absorbed", thing.emphasis == Emphasis::Absorbed),
        (" dashed", thing.dashed),
        (" arriving", thing.origin.is_some()),
    ] {
        class += if applies { name } else { "" };
    }
    // The attribute is for programs that open a saved picture; only the property can be animated.
    let mut style = format!("transform:translate({x}px,{y}px);--delay:{}", (thing.delay * 1000.0) as u32);
    if let Some((x, y)) = thing.origin {
        style += &format!(";--origin:translate({}px,{}px)", Tenths(x), Tenths(y));
    }
    let role = if let Tone::Role(role) = thing.tone { Some(role) } else { None };
    let group = in_role(element("g", &class), role)
        .key(thing.key.clone())
        .attribute("transform", &format!("translate({x} {y})"))
        .attribute("style", &style);

    match &thing.shape {
        Shape::Area(path) => (0, group.child(element("path", "area").attribute("d", &path.0))),
        Shape::Line(path) => {
            let line = element("path", "line").attribute("d", &path.0);
            (1, group.child(if thing.dashed { line } else { line.attribute("pathLength", "1") }))
        }
        Shape::Cell { width, height, label } => {
            let side = width.min(*height);
            let radius = if thing.round { side / 2.0 } else { (side / 6.0).min(6.0) };
            let sizes =
                [("x", -width / 2.0), ("y", -height / 2.0), ("width", *width), ("height", *height), ("rx", radius)];
            let outline = sizes.into_iter().fold(element("rect", ""), |rect, (name, value)| measure(rect, name, value));
            let room = (width - if thing.round { side * 0.2 } else { (side * 0.15).min(8.0) }, thing.room.1);
            (2, group.child(outline.key(String::new())).children(text(label, thing, room, catalog)))
        }
        Shape::Text(label) => {
            let to_edge = match thing.anchor {
                Anchor::Start => canvas_width - x.0,
                Anchor::Middle => 2.0 * x.0.min(canvas_width - x.0),
                Anchor::End => x.0,
            };
            (3, group.children(text(label, thing, (thing.room.0.min(to_edge - 2.0), thing.room.1), catalog)))
        }
    }
}

/// One `text` a line, keyed by its words, so that a label that changes is a new element and turns over.
fn text(label: &Formula, thing: &Thing, room: (f32, u8), catalog: &Catalog) -> Vec<Element> {
    if label.is_empty() {
        return Vec::new();
    }
    let fitted = fit(label, catalog, thing.size, room);
    let (size, middle) = (fitted.size, (fitted.lines.len() as f32 - 1.0) / 2.0);
    let anchor = ["start", "middle", "end"][thing.anchor as usize];
    let lines = fitted.lines.into_iter().enumerate().map(|(place, runs)| {
        let baseline = size * (0.33 + 1.15 * (place as f32 - middle));
        let mut line =
            measure(measure(element("text", ""), "y", baseline), "font-size", size).attribute("text-anchor", anchor);
        let (mut key, mut shift) = (place.to_string(), 0.0);
        for run in runs.iter().filter(|run| !run.text.is_empty()) {
            key += &run.text;
            let wanted = size * [0.2, 0.0, -0.38][(run.setting.height + 1) as usize];
            if run.setting == Default::default() && shift == 0.0 {
                line = line.text(&run.text);
                continue;
            }
            let span =
                in_role(element("tspan", if run.setting.cancelled { "cancelled" } else { "" }), run.setting.role);
            let span = measure(span, "font-size", if wanted == 0.0 { size } else { size * SCRIPT });
            line = line.child(measure(span, "dy", wanted - shift).text(&run.text));
            shift = wanted;
        }
        line.key(key)
    });
    lines.collect()
}
