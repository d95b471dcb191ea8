//! Gives messages, formulas and scenes their final form: HTML with MathML, SVG, LaTeX, Markdown or plain text.

mod linear;

pub use linear::plain;
