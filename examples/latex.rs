//! Writes the derivation of every lesson and preset, as the page exports it, into a folder. `scripts/test-tex`
//! compiles the LaTeX, and `tests/site/markdown.test.js` renders the Markdown.

use factorial_blocks::address::Address;
use factorial_blocks::lessons::COURSE;
use factorial_blocks::render::export::{as_latex, as_markdown};
use factorial_blocks::text::{Catalog, Language, Scope};
use std::{fs, io};

fn main() -> io::Result<()> {
    let folder = std::env::args().nth(1).ok_or(io::Error::other("name a folder"))?;
    for language in Language::ALL {
        let catalog = Catalog::new(language, language.read(Scope::All));
        for entry in COURSE {
            let presets = (entry.about.presets)().into_iter().map(|preset| preset.query);
            for (place, query) in [""].into_iter().chain(presets).enumerate() {
                let inputs = Address::parse(&format!("?{query}")).0.inputs;
                let Ok(Some(script)) = entry.open_now(&inputs) else { continue };
                let title = entry.form(&inputs).filled_in(entry.about.message("heading")).into();
                let lines = script.derivation();
                let name = format!("{folder}/{}-{}-{place}", language.code, entry.about.id);
                fs::write(format!("{name}.tex"), as_latex(&title, &lines, &catalog))?;
                fs::write(format!("{name}.md"), as_markdown(&title, &lines, &catalog))?;
            }
        }
    }
    Ok(())
}
