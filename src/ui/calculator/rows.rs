//! The answers, one row a query.

use super::{Answer, GROUP};
use crate::address::Address;
use crate::lesson::Link;
use crate::query::run::{Report, Row};
use crate::race::duration;
use crate::render::{Element, Renderer, element};
use crate::ui::page::page;
use crate::worker::Reply;
use leptos::prelude::*;
use std::cell::Cell;
use std::rc::Rc;

/// The bytes of a refused line that are shown on each side of the cause.
const CONTEXT: usize = 60;

pub fn group(renderer: &Renderer, group: usize) -> Vec<Element> {
    let calculator = &page().calculator;
    calculator.groups()[group].track();
    let results = calculator.results.borrow();
    let places = results.rows.iter().enumerate().skip(group * GROUP).take(GROUP);
    let rows: Vec<Element> = places.map(|(place, shown)| row(renderer, shown, results.answers.get(place))).collect();
    Vec::from_iter((!rows.is_empty()).then(|| element("ul", "answers").children(rows)))
}

/// Makes the warm-up's row and throws it away. A browser compiles a wasm function on its first call, which would
/// otherwise delay the first real answer.
pub fn rehearsal() -> Rc<dyn Fn(Reply)> {
    let listed: Cell<Option<Row>> = Cell::default();
    Rc::new(move |reply| match (reply, listed.take()) {
        (Reply::Report(Report::Listed { mut shown, .. }), _) => listed.set(shown.pop()),
        (Reply::Report(Report::Answered(answers)), Some(shown)) => {
            untrack(|| page().render(&|renderer| vec![row(renderer, &shown, answers.first())]));
        }
        _ => {}
    })
}

/// The line as typed, with the cause of its refusal marked.
fn typed(row: &Row) -> Element {
    let (text, code) = (row.typed.as_str(), element("code", ""));
    let cut = |at: usize| (0..=at.min(text.len())).rev().find(|&at| text.is_char_boundary(at)).unwrap_or(0);
    let span = row.refusal.as_ref().and_then(|refusal| refusal.span.clone());
    let (start, end) =
        span.as_ref().map_or((0, 0), |span| (cut(span.start), cut(span.end.min(span.start + 2 * CONTEXT))));
    let (from, to) = (cut(start.saturating_sub(CONTEXT)), cut(end + CONTEXT));
    let dots = |cut_off: bool| if cut_off { "…" } else { "" };
    let cause = span.map(|_| element("mark", "").text(if start < end { &text[start..end] } else { "\u{a0}" }));
    code.text(dots(from > 0))
        .text(&text[from..start])
        .children(cause)
        .text(&text[end.max(start)..to])
        .text(dots(to < text.len()))
}

fn row(renderer: &Renderer, row: &Row, answer: Option<&Answer>) -> Element {
    let item = element("li", "")
        .attribute("data-testid", "answer")
        .child(element("span", "line-number").text(&row.line.to_string()));
    let pointed = row.refusal.as_ref().is_some_and(|refusal| refusal.span.is_some());
    let query = match &row.understood {
        Some(formula) if !pointed => element("div", "query").nodes(renderer.math(formula, false)),
        _ => element("div", "query").child(typed(row)),
    };
    let explain = |fragment: &Option<String>| {
        fragment
            .as_ref()
            .map(|fragment| renderer.link("", &Link::to(msg!("calculator-explain"), Address::parse(fragment).0)))
    };
    let item = item.child(query);
    match (&row.refusal, answer) {
        (Some(refusal), _) => {
            let why = element("div", "why")
                .child(element("span", "").nodes(renderer.say(&refusal.message)))
                .children(explain(&row.lesson));
            item.attribute("data-error", &renderer.plain(refusal.message.clone())).child(why)
        }
        (_, Some(Ok((value, Some(detail))))) => {
            let shown = element("button", "value")
                .attribute("type", "button")
                .attribute("data-action", "copy")
                .attribute("data-text", value);
            let shown =
                shown.attribute("title", &renderer.plain(msg!("copy"))).text(&renderer.catalog.number(value, 30));
            let time = duration(detail.seconds.max(1e-4), renderer.catalog);
            let how = msg!(
                if detail.seconds < 1e-4 { "calculator-how-quick" } else { "calculator-how" },
                method = detail.method.name(),
                time = time
            );
            let details = element("div", "details")
                .child(element("span", "").nodes(renderer.say(&how)))
                .child(renderer.badge(&detail.claim).attribute("data-testid", "check"))
                .children(explain(&detail.lesson));
            item.attribute("data-value", value).child(shown).child(details)
        }
        _ => {
            let id = if page().calculator.waiting.0.get() { "calculator-waiting" } else { "calculator-not-run" };
            item.child(element("span", "waiting").nodes(renderer.say(&msg!(id))))
        }
    }
}
