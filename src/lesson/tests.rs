//! Walks every step of every lesson. A missing message or argument, or a slip in the notation, panics on the way.

use super::scene::{Canvas, Emphasis, Scene, Shape};
use super::{About, Body, COURSE, Entry, Line, Mark, Script, Step, find};
use crate::address::{Address, Inputs};
use crate::check::{Claim, Effort, Verdict, at_once, judge};
use crate::render::{Checks, Renderer, Status, export, picture, plain};
use crate::text::{Catalog, Formula, Language};
use std::cell::RefCell;
use std::collections::{BTreeMap, BTreeSet};
use std::panic::{AssertUnwindSafe, catch_unwind};

/// Collects the claims that are shown, each once.
#[derive(Default)]
struct Collector(RefCell<BTreeMap<Vec<u8>, Claim>>);

impl Checks for Collector {
    fn status(&self, claim: &Claim) -> (usize, Status) {
        self.0.borrow_mut().insert(postcard::to_allocvec(claim).unwrap(), claim.clone());
        (0, at_once(claim).map_or(Status::Pending, |verdict| Status::Done(verdict.into())))
    }
}

/// Every combination of the alternatives in `n=1|2&p=3|5`.
fn grid(query: &str) -> Vec<Inputs> {
    let expand = |all: Vec<Inputs>, (name, values): (&str, &str)| {
        let with = |(mut inputs, value): (Inputs, &str)| {
            inputs.set(name, value);
            inputs
        };
        all.iter().flat_map(|inputs| values.split('|').map(move |value| (inputs.clone(), value))).map(with).collect()
    };
    query.split('&').filter_map(|pair| pair.split_once('=')).fold(vec![Inputs::default()], expand)
}

fn presets(entry: &Entry) -> Vec<Inputs> {
    (entry.about.presets)().into_iter().map(|(_, query)| query).chain([""]).flat_map(grid).collect()
}

fn check_scene(scene: &Scene, at: &str) {
    let mut keys = BTreeSet::new();
    for thing in &scene.things {
        assert!(keys.insert(&thing.key), "{at}: two things are called {}", thing.key);
        let (width, height) =
            if let Shape::Cell { width, height, .. } = thing.shape { (width, height) } else { (0.0, 0.0) };
        let within = |middle: f32, size: f32, room: f32| {
            size >= 0.0 && middle - size / 2.0 >= -1.0 && middle + size / 2.0 <= room + 1.0
        };
        let inside = within(thing.at.0, width, scene.canvas.width) && within(thing.at.1, height, scene.canvas.height);
        assert!(inside || thing.emphasis == Emphasis::Absorbed, "{at}: {} sticks out, at {:?}", thing.key, thing.at);
    }
}

fn check_step(step: &Step, renderer: &Renderer, at: &str) {
    check_scene(&step.scene, at);
    assert!(!renderer.say(&step.caption).is_empty());
    let elements = picture(&step.scene, renderer.catalog).size()
        + step.panels.iter().map(|panel| renderer.panel(panel).size()).sum::<usize>();
    assert!(elements < 3000, "{at}: {elements} elements");
    for panel in &step.panels {
        if let Body::Code(listings) = &panel.body {
            assert!(
                listings.iter().all(|listing| listing.lit.is_some_and(|lit| listing.shown.contains(&lit))),
                "{at}: no line is lit"
            );
        }
    }
    for link in &step.links {
        renderer.link("", link);
        assert!(link.target.screen.is_empty() || find(&link.target.screen).is_some(), "{at}: a link leads nowhere");
    }
    if let Some(question) = &step.question {
        assert_eq!(question.mark(&question.answer.to_string()), Mark::Right, "{at}");
        let feedback = question.slips.iter().map(|(_, feedback)| feedback);
        feedback.chain([&question.prompt, &question.hint]).for_each(|message| _ = renderer.say(message));
    }
}

fn walk(script: &dyn Script, renderer: &Renderer, name: &str) {
    assert!(script.step_count() >= 2 && script.chapters().len() <= 9, "{name}");
    script.chapters().iter().for_each(|chapter| _ = renderer.show(&chapter.label));
    for (index, canvas) in (0..script.step_count()).flat_map(|index| [(index, Canvas::WIDE), (index, Canvas::NARROW)]) {
        let step = script.step(index, canvas);
        assert!(index > 0 || step.question.is_none(), "{name}: the first step has no picture to ask over");
        check_step(&step, renderer, &format!("{name}, step {}, width {}", index + 1, canvas.width));
    }
    renderer.outcome(&script.outcome());
    let lines = script.derivation();
    assert!(
        renderer.derivation(&lines).size() < 4500 && lines.iter().any(|line| matches!(line, Line::Statement { .. })),
        "{name}"
    );
    check_latex(&export::as_latex(&1.into(), &lines, renderer.catalog), renderer.catalog.language, name);
}

/// What can be told of LaTeX without running it: its groups close, its commands exist, and its signs are spelled out.
fn check_latex(latex: &str, language: Language, name: &str) {
    const KNOWN: &str = "begin end bmod pmod binom genfrac frac sqrt cancel underbrace left right text operatorname displaystyle \
        cdot cdots ldots vdots times div pm equiv not approx ne le ge to leftarrow Rightarrow mid nmid sum prod lfloor rfloor nu ell \
        allowbreak quad documentclass usepackage setlength parindent raggedright section subsection";
    let bare = latex.replace("\\\\", "").replace("\\{", "").replace("\\}", "").replace("\\$", "");
    for (open, close) in [("{", "}"), ("\\left(", "\\right)"), ("\\begin", "\\end")] {
        assert_eq!(bare.matches(open).count(), bare.matches(close).count(), "{name}: {open} in {latex}");
    }
    assert_eq!(bare.matches('$').count() % 2, 0, "{name}");
    for command in bare.split('\\').skip(1).map(|rest| rest.split(|c: char| !c.is_ascii_alphabetic()).next().unwrap()) {
        assert!(command.is_empty() || KNOWN.split_whitespace().any(|known| known == command), "{name}: \\{command}");
    }
    let foreign = latex.chars().find(|&c| !c.is_ascii() && !"’“”–é".contains(c));
    assert!(language != Language::ENGLISH || foreign.is_none(), "{name}: {foreign:?} is not spelled for TeX");
}

/// Walks the lesson for each input, and returns the claims that it showed.
fn walk_all(entry: &Entry, all: Vec<Inputs>, catalog: &Catalog, refusals: bool) -> Vec<Claim> {
    let (collector, address) = (Collector::default(), Address::default());
    let renderer = Renderer::new(catalog, &address, &collector);
    renderer.proof(&entry.about);
    for part in About::PARTS {
        renderer.say(
            &entry
                .about
                .fields
                .iter()
                .fold(entry.about.message(part), |message, field| message.with(field.name, Formula::EMPTY)),
        );
    }
    (entry.about.presets)().iter().for_each(|(label, _)| _ = renderer.show(label));
    let mut failed = 0;
    for inputs in all {
        let name = Address { inputs: inputs.clone(), ..Address::to(entry.about.id) }.to_string();
        // One run names every input that fails.
        let walked = catch_unwind(AssertUnwindSafe(|| match entry.open_now(&inputs) {
            Ok(script) => walk(&*script.unwrap(), &renderer, &name),
            Err(objection) => {
                let said = plain(&objection.message.into(), catalog);
                assert!(refusals, "{name}: {said}");
            }
        }));
        failed += usize::from(walked.inspect_err(|_| eprintln!("at {name}")).is_err());
    }
    assert_eq!(failed, 0, "inputs that failed");
    collector.0.into_inner().into_values().collect()
}

#[test]
fn every_step_of_every_lesson_renders_and_no_claim_is_disputed() {
    let catalog = Catalog::english();
    for entry in COURSE.iter().filter(|entry| std::env::var("LESSON").ok().is_none_or(|only| only == entry.about.id)) {
        let mut claims = walk_all(entry, presets(entry), &catalog, true);
        claims.extend(walk_all(entry, entry.trials.iter().flat_map(|trial| grid(trial)).collect(), &catalog, false));
        let mut checked = 0;
        for claim in &claims {
            let verdict = judge(claim, Effort::Automatic, &mut |_| {});
            assert!(!matches!(verdict, Verdict::Mismatch { .. }), "{}: {claim:?} gave {verdict:?}", entry.about.id);
            checked += usize::from(!matches!(verdict, Verdict::Unchecked { .. }));
        }
        assert!(
            checked * 10 >= claims.len() * 9,
            "{}: only {checked} of {} claims were checked",
            entry.about.id,
            claims.len()
        );
    }
}

#[test]
fn every_claim_of_every_lesson_is_caught_when_corrupted() {
    for entry in COURSE {
        let claims = walk_all(entry, vec![Inputs::default()], &Catalog::english(), false);
        assert!(claims.len() >= 3, "{}", entry.about.id);
        for claim in claims {
            assert!(matches!(judge(&claim, Effort::Automatic, &mut |_| {}), Verdict::Exact(_)), "{claim:?}");
            let corrupted = Claim { value: &claim.value + 1, ..claim };
            assert!(
                matches!(judge(&corrupted, Effort::Automatic, &mut |_| {}), Verdict::Mismatch { .. }),
                "{corrupted:?}"
            );
        }
    }
}

#[test]
fn every_lesson_renders_in_every_language() {
    for language in Language::ALL {
        let read = |file| std::fs::read_to_string(format!("locales/{}/{file}", language.code)).unwrap() + "\n";
        let catalog = Catalog::new(language, Language::files().map(read).collect());
        for entry in COURSE {
            assert!(!walk_all(entry, presets(entry), &catalog, true).is_empty());
        }
    }
}
