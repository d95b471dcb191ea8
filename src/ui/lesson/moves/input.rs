//! Between the browser's events and the canvas.

use crate::lesson::Direction;
use crate::picture::{Canvas, Point, Rect, Tenths};
use crate::ui::browser::dom;
use web_sys::{KeyboardEvent, PointerEvent};

/// The style that puts an element over this part of the picture.
pub fn placed(area: Rect) -> String {
    let centre = area.centre();
    format!("--x:{};--y:{};--w:{};--h:{}", Tenths(centre.x), Tenths(centre.y), Tenths(area.width), Tenths(area.height))
}

pub fn point_on_canvas(event: &PointerEvent, canvas: Canvas) -> Option<Point> {
    let board = dom::closest(event, ".board")?.get_bounding_client_rect();
    let across = (f64::from(event.client_x()) - board.left()) / board.width();
    let down = (f64::from(event.client_y()) - board.top()) / board.height();
    Some(canvas.bounds().point_at(across as f32, down as f32))
}

/// Keeps a drag with the element of this selector where it began.
pub fn capture(event: &PointerEvent, selector: &str) {
    if let Some(element) = dom::closest(event, selector) {
        let _ = element.set_pointer_capture(event.pointer_id());
    }
}

/// Fixes the heights of what is above and below the picture, so that their words cannot move it under the pointer.
pub fn hold_picture_still(holds: bool) {
    for selector in [".telling", ".under"] {
        let Some(part) = dom::find(selector) else { continue };
        // Measuring lays the whole page out, which letting go has no need of.
        let height = || Tenths(part.get_bounding_client_rect().height() as f32);
        let style = if holds { format!("flex:none;height:{}px", height()) } else { String::new() };
        let _ = part.set_attribute("style", &style);
    }
}

pub fn direction(event: &KeyboardEvent) -> Option<Direction> {
    if event.alt_key() || event.ctrl_key() || event.meta_key() {
        return None;
    }
    match event.key().as_str() {
        "ArrowLeft" => Some(Direction::Left),
        "ArrowRight" => Some(Direction::Right),
        "ArrowUp" => Some(Direction::Up),
        "ArrowDown" => Some(Direction::Down),
        "Home" => Some(Direction::Start),
        "End" => Some(Direction::End),
        _ => None,
    }
}
