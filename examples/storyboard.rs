//! Prints every step of a lesson as one HTML page, to be looked over with no wasm build:
//!
//! ```sh
//! cargo run --features app --example storyboard -- '#/blocks?n=37&p=5' [narrow] > storyboard.html
//! ```

use factorial_blocks::address::Address;
use factorial_blocks::check::Claim;
use factorial_blocks::lesson::{self, scene::Canvas};
use factorial_blocks::render::{Checks, Renderer, Status, element, picture, plain};
use factorial_blocks::text::Catalog;

struct Unchecked;

impl Checks for Unchecked {
    fn status(&self, _: &Claim) -> (usize, Status) {
        (0, Status::Pending)
    }
}

fn main() -> Result<(), String> {
    let (address, catalog) = (Address::parse(&std::env::args().nth(1).unwrap_or_default()).0, Catalog::english());
    let canvas = if std::env::args().nth(2).as_deref() == Some("narrow") { Canvas::NARROW } else { Canvas::WIDE };
    let entry = lesson::find(&address.screen).ok_or("name a lesson, as in '#/blocks'")?;
    let opened = entry.open_now(&address.inputs).map_err(|objection| plain(&objection.message.into(), &catalog))?;
    let (script, renderer) = (opened.ok_or("the run failed")?, Renderer::new(&catalog, &address, &Unchecked));

    println!("<!doctype html><meta charset=utf-8>");
    for sheet in ["fonts", "theme", "scene", "maths"] {
        println!("<link rel=stylesheet href=\"file://{}/style/{sheet}.css\">", env!("CARGO_MANIFEST_DIR"));
    }
    println!(
        "<style>figure {{ float: left; width: {}px; margin: 6px; outline: 1px solid #ccc; font: 19px var(--serif) }}",
        canvas.width
    );
    println!("figcaption {{ height: {}em; padding: 6px }}</style>", canvas.pick(3.6, 6.6));
    for index in 0..script.step_count() {
        let step = script.step(index, canvas);
        let caption = element("figcaption", "").text(&format!("{}. ", index + 1)).nodes(renderer.say(&step.caption));
        println!("{}", element("figure", "").child(caption).child(picture(&step.scene, &catalog)));
    }
    Ok(())
}
