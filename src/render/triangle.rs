//! Pascal's triangle as a control. `ui` reads the pointer and the arrow keys against its `data-` attributes.

use super::{Element, Renderer, element};
use crate::lesson::Triangle;
use crate::text::Formula;

impl Renderer<'_> {
    pub(super) fn triangle(&self, Triangle { rows, shades, picked, description, sizes }: &Triangle) -> Element {
        let shade =
            |(place, data): (usize, &String)| element("path", &format!("shade shade-{place}")).attribute("d", data);
        let mut svg = element("svg", "")
            .attribute("viewBox", &format!("-{rows} 0 {} {rows}", 2 * rows))
            .attribute("preserveAspectRatio", "none")
            .attribute("aria-hidden", "true")
            .child(element("path", "blank").attribute("d", &format!("M0 0L{rows} {rows}H-{rows}Z")))
            .children(shades.iter().enumerate().map(shade));
        let (n, k) = picked.unwrap_or((0, 0));
        if picked.is_some() {
            let at = format!("M{} {n}.5h0", 2 * k as i64 - n as i64);
            svg = svg.children(["halo", "ring", "dot"].map(|class| element("path", class).attribute("d", &at)));
        }
        let control = element("div", "triangle")
            .attribute("tabindex", "0")
            .attribute("role", "application")
            .attribute("aria-label", &self.plain(description.clone()))
            .attribute("data-triangle", &format!("{rows} {n} {k}"));
        let options: Vec<(&str, Formula)> = sizes
            .iter()
            .map(|&size| (size, msg!("binomial-rows", rows = Formula::Number(size.into())).into()))
            .collect();
        let chosen = sizes.iter().position(|size| *size == rows.to_string()).unwrap_or(0);
        element("div", "").child(control.child(svg)).child(self.choice("rows", &options, chosen))
    }
}
