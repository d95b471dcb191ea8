//! A lesson as one column of text: the derivation, and the general proof.

use super::{Element, Renderer, element};
use crate::lesson::{About, Line};
use crate::text::Message;

impl Renderer<'_> {
    pub fn derivation(&self, lines: &[Line]) -> Element {
        let line = |line: &Line| match line {
            Line::Heading(heading) => element("h2", "").nodes(self.say(heading)),
            Line::Statement { formula, reason, claim } => element("div", "line")
                .child(element("p", "reason").nodes(self.say(reason)))
                .child(element("p", "display").nodes(self.math(formula, true)))
                .children(claim.iter().map(|claim| self.tick(claim))),
        };
        element("div", "derivation").children(lines.iter().map(line))
    }

    pub fn proof(&self, about: &About) -> Element {
        let paragraphs = about.proof.iter().map(|id| self.paragraph(&Message::new(*id).into()));
        element("details", "proof")
            .key(about.id.into())
            .child(element("summary", "").nodes(self.say(&msg!("proof"))))
            .children(paragraphs)
    }
}
