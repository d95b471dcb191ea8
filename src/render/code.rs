//! A program listing, with its current line lit.

use super::{Element, Renderer, element};
use crate::lesson::Listing;

impl Renderer<'_> {
    pub(super) fn code(&self, listings: &[Listing]) -> Element {
        let chosen = listings.iter().find(|listing| listing.language == self.code_language).or(listings.first());
        let Some(chosen) = chosen else { return element("div", "") };
        let tabs = listings.iter().map(|listing| {
            let tab = element("button", "tab").attribute("type", "button").attribute("data-action", "code-language");
            let pressed = if listing.language == chosen.language { "true" } else { "false" };
            tab.attribute("data-text", listing.language).attribute("aria-pressed", pressed).text(listing.language)
        });
        let whole = self
            .button("small", "listing", &chosen.source, &msg!("code-whole"))
            .attribute("data-file", chosen.file_name);
        let bar = element("div", "code-bar").children(tabs).child(whole).child(self.button(
            "small",
            "copy",
            &chosen.source,
            &msg!("copy"),
        ));

        let shown = || chosen.source.lines().enumerate().filter(|(place, _)| chosen.shown.contains(place));
        let indent =
            shown().filter(|(_, line)| !line.is_empty()).map(|(_, line)| line.len() - line.trim_start().len()).min();
        let lines = shown().map(|(place, line)| {
            let line = line.get(indent.unwrap_or(0)..).unwrap_or("");
            element(if chosen.lit == Some(place) { "mark" } else { "span" }, "").text(line).text("\n")
        });
        element("div", "code").child(bar).child(element("pre", "").child(element("code", "").children(lines)))
    }
}
