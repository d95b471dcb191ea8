//! Predict: the question that comes before a step.

use super::{Frame, Player};
use crate::lesson::{Mark, Question};
use crate::render::{Element, Renderer, element};
use crate::ui::{browser, page::page, widgets};
use leptos::prelude::*;

/// The misses after which the hint is shown.
const MISSES: u32 = 2;

/// How the answers to one question have gone.
#[derive(Clone, Default)]
pub struct Attempts {
    last: Option<Mark>,
    misses: u32,
}

impl Attempts {
    pub fn record(&mut self, mark: Mark) {
        self.misses += u32::from(matches!(mark, Mark::Wrong(_)));
        self.last = Some(mark);
    }

    pub fn is_right(&self) -> bool {
        self.last == Some(Mark::Right)
    }

    pub fn feedback(&self, renderer: &Renderer, question: Option<&Question>) -> Element {
        let (class, said) = match &self.last {
            None => ("feedback", Vec::new()),
            Some(Mark::Right) => ("feedback right", renderer.say(&msg!("mark-right"))),
            Some(Mark::Wrong(why) | Mark::Unreadable(why)) => ("feedback wrong", renderer.say(why)),
        };
        let hint = question.filter(|_| self.misses >= MISSES && !self.is_right());
        let hint = hint
            .map(|question| element("span", "hint").nodes(renderer.say(&msg!("hint", hint = question.hint.clone()))));
        element("p", class).key("feedback".into()).attribute("role", "status").nodes(said).children(hint)
    }
}

/// The field for an answer, and the button that has it marked.
pub fn answer_field(renderer: &Renderer, label: &str) -> [Element; 2] {
    let submit = element("button", "primary").attribute("type", "submit").nodes(renderer.say(&msg!("mark-check")));
    [widgets::field("answer", label, "", false), submit]
}

pub fn quiz(renderer: &Renderer, frame: &Frame) -> Vec<Element> {
    let form = frame.question.as_ref().map(|_| {
        let form = element("form", "quiz").key(frame.index.to_string());
        form.children(answer_field(renderer, &renderer.plain(msg!("mark-answer")))).child(renderer.button(
            "",
            "skip",
            "",
            &msg!("predict-skip"),
        ))
    });
    let feedback =
        renderer.address.predict.then(|| page().player.attempts.get().feedback(renderer, frame.question.as_ref()));
    vec![element("div", "asking").children(form).children(feedback)]
}

impl Player {
    pub fn answer(&self) {
        let (Some(frame), Some(field)) = (self.frame.get_untracked(), browser::find(".quiz input")) else { return };
        let Some(mark) = frame.question.as_ref().map(|question| question.mark(&browser::value(&field))) else { return };
        if mark == Mark::Right {
            self.next();
            browser::focus(".controls .primary");
        }
        self.attempts.write().record(mark);
    }
}
