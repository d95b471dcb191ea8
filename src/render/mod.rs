//! Gives messages, formulas and scenes their final form: HTML with MathML, SVG, LaTeX, Markdown or plain text.

mod checks;
mod code;
pub mod export;
mod latex;
mod linear;
mod markup;
mod mathml;
mod panels;
mod sheet;
mod svg;
mod triangle;
mod typeset;

pub use checks::{Checks, Status};
pub use linear::plain;
pub use markup::{Element, Node, element};
pub use svg::picture;

use crate::address::Address;
use crate::text::Catalog;

/// Makes the page's markup. A control in it says what it does in a `data-action`, which `ui` listens for.
pub struct Renderer<'a> {
    pub catalog: &'a Catalog,
    /// Where the reader is; links keep its language and view.
    pub address: &'a Address,
    pub checks: &'a dyn Checks,
    /// The programming language that listings are shown in.
    pub code_language: &'a str,
    /// The most digits shown of one number. A longer one shortens in the middle.
    digits: usize,
}

impl<'a> Renderer<'a> {
    pub fn new(catalog: &'a Catalog, address: &'a Address, checks: &'a dyn Checks) -> Self {
        Self { catalog, address, checks, code_language: "", digits: 20 }
    }
}
