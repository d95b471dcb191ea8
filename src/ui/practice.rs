//! The practice screen, which is also the worksheet that prints.

use super::page::{State, page};
use super::player::quiz::{Attempts, answer_field};
use super::widgets::{self, words};
use super::{browser, drawn::Drawn};
use crate::address::Address;
use crate::lesson::{Form, Link, Objection};
use crate::practice::{self, COUNT, FIELDS, Problem};
use crate::render::{Element, Renderer, element};
use leptos::prelude::*;
use std::rc::Rc;

/// The problems of an address.
type Sheet = (Address, Vec<Problem>);

#[derive(Default)]
pub struct Practice {
    /// The last good one.
    set: State<Option<Rc<Sheet>>>,
    attempts: State<[Attempts; COUNT]>,
    objection: State<Option<Objection>>,
}

impl Practice {
    pub fn arrive(&self) {
        let inputs = page().address.with_untracked(|address| Form::new(FIELDS, &address.inputs).spelled_out());
        let (made, address) = (practice::set(&inputs), Address { inputs, ..Address::to("practice") });
        self.objection.set(made.as_ref().err().cloned());
        // A reader who comes back from a worked lesson finds their marks as they left them.
        if let Ok(problems) = made
            && self.set.get_untracked().is_none_or(|set| set.0 != address)
        {
            page().checker.forget();
            self.attempts.set(Default::default());
            self.set.set(Some(Rc::new((address, problems))));
        }
    }

    pub fn typed(&self, name: &str, text: &str) {
        page().location.change(&|address| address.inputs.set(name, text));
        self.arrive();
    }

    pub fn mark(&self, form: &web_sys::Element) {
        let place = form.get_attribute("data-problem").and_then(|place| place.parse::<usize>().ok());
        if let (Some(place), Some(set), Ok(Some(field))) =
            (place, self.set.get_untracked(), form.query_selector("input"))
        {
            self.attempts.write()[place].record(set.1[place].question.mark(&browser::value(&field)));
        }
    }
}

fn heading(renderer: &Renderer) -> Vec<Element> {
    let (form, objection) = (Form::new(FIELDS, &renderer.address.inputs), page().practice.objection.get());
    let sentence = widgets::sentence(renderer, &form, objection.as_ref());
    let next = form.number("seed").map_or(1, |seed| u64::try_from(seed + 1u32).unwrap_or(1));
    let buttons = [
        renderer.link("chip", &Link::setting(msg!("practice-next"), "seed", next)),
        renderer.button("chip", "print", "", &msg!("practice-print")),
    ];
    let heading = element("div", "heading").child(sentence).child(element("p", "presets").children(buttons));
    vec![heading.children(objection.iter().map(|why| widgets::objection(renderer, why)))]
}

fn problems(renderer: &Renderer) -> Vec<Element> {
    let (Some(set), attempts) = (page().practice.set.get(), page().practice.attempts.get()) else { return Vec::new() };
    let (address, problems) = &*set;
    let problem = |(place, (problem, attempts)): (usize, (&Problem, &Attempts))| {
        let form = element("form", "")
            .attribute("data-problem", &place.to_string())
            .children(answer_field(renderer, &renderer.plain(msg!("practice-answer", place = place + 1))))
            .child(renderer.link("", &Link::to(msg!("practice-worked"), problem.lesson.clone())));
        let feedback = attempts.feedback(renderer, Some(&problem.question));
        let badge = problem.claim.iter().filter(|_| attempts.is_right()).map(|claim| renderer.badge(claim));
        element("li", "")
            .child(element("p", "prompt").nodes(renderer.say(&problem.question.prompt)))
            .child(form)
            .child(feedback.children(badge))
    };
    let right = attempts.iter().filter(|attempts| attempts.is_right()).count();
    let label = |id: &'static str| {
        let form = Form::new(FIELDS, &address.inputs);
        let about = msg!(id, sheet = form.filled_in(msg!("practice-heading")));
        element("p", "printed-title").nodes(renderer.say(&about))
    };
    let answers =
        problems.iter().map(|problem| element("li", "").nodes(renderer.show(&(&problem.question.answer).into())));
    vec![
        label("practice-sheet"),
        element("ol", "problems")
            .key(address.to_string())
            .children(problems.iter().zip(&attempts).enumerate().map(problem)),
        element("p", "score").nodes(renderer.say(&msg!("practice-score", right = right, count = COUNT))),
        element("section", "answer-key").child(label("practice-key")).child(element("ol", "").children(answers)),
    ]
}

#[component]
pub fn Worksheet() -> impl IntoView {
    view! {
        <h1 class="unseen">{words("practice-title")}</h1>
        {Drawn(heading)}
        <div class="worksheet">{Drawn(problems)}</div>
    }
}
