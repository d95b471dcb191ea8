//! Brings a part of the document in line with a tree from `render`, keeping the elements that can be kept. A kept
//! element keeps its focus, and in a scene it glides to its new place.

use crate::render::{Element, Node};
use leptos::prelude::document;
use std::collections::HashMap;
use wasm_bindgen::{JsCast, UnwrapThrowExt};

const HTML: &str = "http://www.w3.org/1999/xhtml";
const SVG: &str = "http://www.w3.org/2000/svg";
const MATHML: &str = "http://www.w3.org/1998/Math/MathML";

/// A node of the document, with what was last put into it. Text has no tag, and is its own key.
struct Live {
    node: web_sys::Node,
    tag: &'static str,
    key: Option<String>,
    text: String,
    attributes: Vec<(&'static str, String)>,
    children: Vec<Live>,
}

#[derive(Default)]
pub struct Patcher {
    shown: Vec<Live>,
    /// Parts of a scene that are fading out.
    leaving: Vec<web_sys::Element>,
}

impl Patcher {
    pub fn show(&mut self, host: &web_sys::Node, elements: Vec<Element>) {
        self.leaving.drain(..).for_each(|gone| gone.remove());
        let old = std::mem::take(&mut self.shown);
        self.shown = self.children(host, HTML, old, elements.into_iter().map(Node::from).collect(), false);
    }

    /// With `animated`, keyed children come and go by `style/motion.css`. They are then never put in order, since
    /// moving an element would cut its motion short.
    fn children(
        &mut self,
        parent: &web_sys::Node,
        space: &str,
        old: Vec<Live>,
        new: Vec<Node>,
        animated: bool,
    ) -> Vec<Live> {
        let keyed: HashMap<&str, usize> =
            old.iter().enumerate().filter_map(|(place, live)| Some((live.key.as_deref()?, place))).collect();
        let mut plain = (0..old.len()).filter(|&place| old[place].key.is_none());
        let matching = |node: &Node| match node {
            Node::Element(Element { key: Some(key), tag, .. }) => {
                keyed.get(key.as_str()).copied().filter(|&at| old[at].tag == *tag)
            }
            Node::Element(Element { tag, .. }) => plain.next().filter(|&at| old[at].tag == *tag),
            Node::Text(_) => plain.next().filter(|&at| old[at].tag.is_empty()),
        };
        let places: Vec<Option<usize>> = new.iter().map(matching).collect();

        let mut old: Vec<Option<Live>> = old.into_iter().map(Some).collect();
        let kept: Vec<Option<Live>> = places.iter().map(|place| old[(*place)?].take()).collect();
        for gone in old.into_iter().flatten() {
            if animated && gone.key.is_some() {
                let gone: web_sys::Element = gone.node.unchecked_into();
                let _ = gone.class_list().add_1("leaving");
                self.leaving.push(gone);
            } else {
                let _ = parent.remove_child(&gone.node);
            }
        }

        let in_order = places.iter().flatten().is_sorted() || animated;
        let mut shown: Vec<Live> = Vec::with_capacity(new.len());
        for (mut node, kept) in new.into_iter().zip(kept) {
            let fresh = kept.is_none();
            if let Node::Element(element) = &mut node
                && fresh
                && animated
            {
                match element.attributes.first_mut() {
                    Some(("class", class)) => *class += " entering",
                    _ => element.attributes.push(("class", "entering".into())),
                }
            }
            let live = self.node(space, kept, node);
            if fresh || !in_order {
                let before = shown.last().map_or_else(|| parent.first_child(), |last| last.node.next_sibling());
                let _ = parent.insert_before(&live.node, before.as_ref().filter(|before| **before != live.node));
            }
            shown.push(live);
        }
        shown
    }

    fn node(&mut self, space: &str, kept: Option<Live>, new: Node) -> Live {
        let blank = |node: web_sys::Node, tag| Live {
            node,
            tag,
            key: None,
            text: String::new(),
            attributes: Vec::new(),
            children: Vec::new(),
        };
        let Element { tag, key, attributes, children } = match new {
            Node::Element(element) => element,
            Node::Text(text) => {
                let live = kept.unwrap_or_else(|| blank(document().create_text_node("").into(), ""));
                if live.text != text {
                    live.node.set_node_value(Some(&text));
                }
                return Live { text, ..live };
            }
        };
        let space = match tag {
            "svg" => SVG,
            "math" => MATHML,
            _ => space,
        };
        let animated = space == SVG && tag == "g" && (kept.is_some() || key.is_none());
        let live =
            kept.unwrap_or_else(|| blank(document().create_element_ns(Some(space), tag).unwrap_throw().into(), tag));
        let element: &web_sys::Element = live.node.unchecked_ref();
        for (name, _) in live.attributes.iter().filter(|(name, _)| attributes.iter().all(|(new, _)| new != name)) {
            let _ = element.remove_attribute(name);
        }
        let children = self.children(&live.node, space, live.children, children, animated);
        for (name, value) in attributes.iter().filter(|attribute| !live.attributes.contains(attribute)) {
            let _ = element.set_attribute(name, value);
            // A field that has been typed in no longer follows its attribute.
            if *name == "value" && matches!(tag, "input" | "select") && super::browser::value(element) != *value {
                let _ = js_sys::Reflect::set(element, &"value".into(), &value.into());
            }
        }
        Live { key, attributes, children, ..live }
    }
}
