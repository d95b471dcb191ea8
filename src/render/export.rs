//! What can be taken away: a derivation as LaTeX or Markdown, and a picture that stands still.

use super::latex::{Dialect, Tex, text};
use super::{Element, picture};
use crate::lesson::Line;
use crate::picture::{Emphasis, Scene, Tenths};
use crate::text::{Catalog, Formula, Span};

/// How one format writes the parts of a derivation.
struct Format {
    dialect: Dialect,
    escape: fn(&str) -> String,
    heading: Delimiters,
    display: Delimiters,
}

struct Delimiters {
    open: &'static str,
    close: &'static str,
}

impl Delimiters {
    fn around(&self, inner: &str) -> String {
        format!("{}{inner}{}", self.open, self.close)
    }
}

impl Format {
    fn prose(&self, spans: &[Span], catalog: &Catalog) -> String {
        let mut written = String::new();
        self.add_prose(&mut written, spans, catalog);
        written
    }

    fn add_prose(&self, written: &mut String, spans: &[Span], catalog: &Catalog) {
        for span in spans {
            match span {
                Span::Text(prose) => self.join(written, &(self.escape)(prose)),
                Span::Math(formula) => self.join(written, &format!("${}$", self.formula(formula, catalog))),
                Span::Role(_, inner) | Span::Term(_, inner) => self.add_prose(written, inner, catalog),
            }
        }
    }

    /// In Markdown a dollar opens mathematics only after a space, and closes it only before a space or a stop.
    fn join(&self, written: &mut String, more: &str) {
        let opens_badly = more.starts_with('$') && written.ends_with(|last: char| !" (".contains(last));
        let is_after_math = written.ends_with('$') && !written.ends_with("\\$");
        let closes_badly = is_after_math && more.starts_with(|first: char| !" .,;:!?)".contains(first));
        if self.dialect == Dialect::Markdown && (opens_badly || closes_badly) {
            written.push(' ');
        }
        *written += more;
    }

    fn formula(&self, formula: &Formula, catalog: &Catalog) -> String {
        Tex { dialect: self.dialect, catalog }.of(formula).trim_ascii().into()
    }

    fn body(&self, lines: &[Line], catalog: &Catalog) -> String {
        let line = |line: &Line| match line {
            Line::Heading(heading) => {
                let heading = self.prose(&catalog.spans(heading), catalog);
                format!("{}\n\n", self.heading.around(&heading))
            }
            Line::Statement { formula, reason, .. } => {
                let reason = self.prose(&catalog.spans(reason), catalog);
                format!("{reason}\n{}\n\n", self.display.around(&self.formula(formula, catalog)))
            }
        };
        lines.iter().map(line).collect()
    }
}

/// A whole document. Its displays are set as centred text, in which TeX breaks a long formula at its operators.
pub fn as_latex(title: &Formula, lines: &[Line], catalog: &Catalog) -> String {
    let format = Format {
        dialect: Dialect::Document,
        escape: text,
        heading: Delimiters { open: "\\subsection*{", close: "}" },
        display: Delimiters { open: "\\begin{center}$\\displaystyle ", close: " $\\end{center}" },
    };
    let script = match catalog.language.code {
        "ru" => "\\usepackage[T2A]{fontenc}",
        "vi" => "\\usepackage[T5]{fontenc}\n\\usepackage{lmodern}",
        "zh" => "\\usepackage{ctex} % compile with xelatex or lualatex",
        _ => "\\usepackage[T1]{fontenc}\n\\usepackage{lmodern}",
    };
    format!(
        "\\documentclass{{article}}\n{script}\n\\usepackage{{amsmath,amssymb,cancel}}\n\\usepackage[margin=25mm]{{geometry}}\n\
         \\setlength{{\\parindent}}{{0pt}}\n\\begin{{document}}\n\\raggedright\n\\section*{{{}}}\n\n{}\\end{{document}}\n",
        format.prose(&catalog.spans_of(title), catalog),
        format.body(lines, catalog)
    )
}

/// Prose, with a backslash before everything that Markdown would act on.
fn markdown_text(prose: &str) -> String {
    let mut escaped = String::new();
    for c in prose.chars() {
        if "\\`*_[]<>#$|&~".contains(c) {
            escaped.push('\\');
        }
        escaped.push(c);
    }
    escaped
}

pub fn as_markdown(title: &Formula, lines: &[Line], catalog: &Catalog) -> String {
    let format = Format {
        dialect: Dialect::Markdown,
        escape: markdown_text,
        heading: Delimiters { open: "## ", close: "" },
        display: Delimiters { open: "\n$$\n", close: "\n$$" },
    };
    format!("# {}\n\n{}", format.prose(&catalog.spans_of(title), catalog), format.body(lines, catalog))
}

/// The picture at its own size, without what has finished moving out of sight.
pub fn still(mut scene: Scene, catalog: &Catalog) -> Element {
    scene.things.retain(|thing| thing.emphasis != Emphasis::Absorbed);
    picture(&scene, catalog)
        .attribute("width", &Tenths(scene.canvas.bounds().width).to_string())
        .attribute("height", &Tenths(scene.canvas.bounds().height).to_string())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::text::given;

    fn lines() -> [Line; 1] {
        let typed = "\\input{x} <b>$_</b>";
        [Line::new(
            math!("\\pfree[#0][5] ≡ (−1)^7 · \\tail[2!] \\mod[5]", given(12345)),
            msg!("address-ignored", part = typed),
        )]
    }

    #[test]
    fn latex_keeps_typed_text_as_text() {
        let written = as_latex(&given(1), &lines(), &Catalog::english());
        assert!(written.contains(r"\textbackslash{}input\{x\} <b>\$\_</b>"), "{written}");
        assert!(written.contains(r"{12\,345!}_{\%5} \equiv {(-1)}^{7} \cdot 2! \pmod{5}"), "{written}");
    }

    #[test]
    fn markdown_keeps_typed_text_as_text() {
        let written = as_markdown(&given(1), &lines(), &Catalog::english());
        assert!(written.contains(r"\\input{x} \<b\>\$\_\</b\>"), "{written}");
    }

    #[test]
    fn typed_text_inside_a_formula_leaves_markdown_nothing_to_act_on() {
        let line = Line::new(Formula::Literal("a_{%}$*≡<\\".into()), msg!("copied"));
        let written = as_markdown(&given(1), &[line], &Catalog::english());
        assert!(written.contains(r"\text{a＿｛％｝＄＊}\equiv \text{＜＼}"), "{written}");
    }
}
