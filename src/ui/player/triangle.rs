//! Picking n and k in Pascal's triangle, by pointer or by arrow keys.

use crate::address::Address;
use crate::ui::{browser::source, page::page};
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, PointerEvent};

/// The triangle that the event is in, with its number of rows and the n and k that are picked.
fn triangle(event: &Event) -> Option<(Element, [i32; 3])> {
    let triangle = source(event, "[data-triangle]")?;
    let numbers: Vec<i32> = triangle.get_attribute("data-triangle")?.split(' ').flat_map(str::parse).collect();
    Some((triangle, numbers.try_into().ok()?))
}

fn pick([rows, before_n, before_k]: [i32; 3], n: i32, k: i32) {
    let n = n.clamp(0, rows - 1);
    let k = k.clamp(0, n);
    if (n, k) != (before_n, before_k) || n == 0 {
        page().player.set(&Address::default().with("n", n).with("k", k).inputs);
    }
}

pub fn point(event: Event) {
    let pointer: &PointerEvent = event.unchecked_ref();
    let Some((triangle, state)) = triangle(&event).filter(|_| pointer.buttons() == 1) else { return };
    let (frame, rows) = (triangle.get_bounding_client_rect(), f64::from(state[0]));
    let n = ((f64::from(pointer.client_y()) + 0.5 - frame.top()) / frame.height() * rows).floor();
    let across = ((f64::from(pointer.client_x()) + 0.5 - frame.left()) / frame.width() - 0.5) * 2.0 * rows;
    pick(state, n as i32, ((across + n) / 2.0).round() as i32);
}

/// Whether the key moved in a triangle.
pub fn press(event: &Event, key: &str) -> bool {
    let Some((_, state @ [_, n, k])) = triangle(event) else { return false };
    match key {
        "ArrowUp" => pick(state, n - 1, k),
        "ArrowDown" => pick(state, n + 1, k),
        "ArrowLeft" => pick(state, n, k - 1),
        "ArrowRight" => pick(state, n, k + 1),
        _ => return false,
    }
    true
}
