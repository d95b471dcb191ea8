//! The calculator's form.

use super::{GROUP, Standing, rows};
use crate::query::run::SHOWN;
use crate::render::{Element, Renderer, element};
use crate::text::Message;
use crate::ui::widgets::{Button, progress, words};
use crate::ui::{browser, drawn::Drawn, page::page};
use leptos::prelude::*;
use web_sys::{HtmlInputElement, KeyboardEvent};

/// Each with the message that says what it is.
const EXAMPLES: [(&str, &str); 12] = [
    ("37! mod 41", "example-factorial"),
    ("499999999994! mod 999999999989", "example-large"),
    ("pfree(32, 3) mod 9", "example-pfree"),
    ("nu(10^18, 5)", "example-exponent"),
    ("C(1000, 500) mod 729", "example-binomial"),
    ("30! / (10!^2 * 5! * 5!) mod 1001", "example-fraction"),
    ("harmonic(10^9) mod 1e9+7", "recurrence-of-harmonic"),
    ("stirling1(1000, 2) mod 1009", "recurrence-of-stirling1"),
    ("derangements(10^9) mod 1e9+7", "recurrence-of-derangements"),
    ("factorial_sum(10^6) mod 1e9+7", "recurrence-of-factorial-sum"),
    ("binomial_sum(10^9, 10^8) mod 1e9+7", "recurrence-of-binomial-sum"),
    ("(10^7)! mod 1e9+7 by sieve", "example-method"),
];

fn examples(renderer: &Renderer) -> Vec<Element> {
    let example = |(query, id): (&str, &'static str)| {
        let button = element("button", "")
            .attribute("type", "button")
            .attribute("data-action", "example")
            .attribute("data-text", query);
        element("li", "").child(
            button
                .child(element("code", "").text(query))
                .child(element("span", "").nodes(renderer.say(&Message::new(id)))),
        )
    };
    vec![
        element("h2", "").nodes(renderer.say(&msg!("calculator-examples"))),
        element("ul", "").children(EXAMPLES.map(example)),
    ]
}

fn status(renderer: &Renderer) -> Vec<Element> {
    let calculator = &page().calculator;
    let ((answered, queries), standing) = (calculator.count.get(), calculator.standing.get());
    let say = |id: &'static str| renderer.say(&msg!(id, answered = answered, queries = queries, shown = SHOWN));
    let said = match standing {
        Standing::Idle => say("calculator-idle"),
        Standing::Running(_) => say("working"),
        Standing::Complete if queries == 0 => say("calculator-empty"),
        Standing::Complete => say(if queries > SHOWN { "calculator-first-shown" } else { "calculator-done" }),
        Standing::Cancelled => say("calculator-cancelled"),
        Standing::Failed(_) => Vec::new(),
    };
    let beside = match &standing {
        Standing::Running(done) => Some(progress(renderer, (answered as f64 + done) / queries.max(1) as f64)),
        Standing::Failed(why) => Some(element("p", "objection").attribute("role", "alert").nodes(renderer.say(why))),
        _ => None,
    };
    vec![element("div", "working").child(element("span", "").attribute("role", "status").nodes(said)).children(beside)]
}

#[component]
pub fn Form() -> impl IntoView {
    let chosen = |event| {
        let input = event_target::<HtmlInputElement>(&event);
        input.files().and_then(|files| files.get(0)).into_iter().for_each(|file| page().calculator.open(file));
        // So that the same file can be chosen again.
        input.set_value("");
    };
    let key = |event: KeyboardEvent| {
        if event.key() == "Enter" && (event.ctrl_key() || event.meta_key()) {
            page().calculator.run();
        }
    };
    let note = || {
        words(if page().calculator.long_file.with(Option::is_some) {
            "calculator-long-file"
        } else {
            "calculator-help"
        })()
    };
    let groups = (0..SHOWN / GROUP).map(|group| Drawn(move |renderer| rows::group(renderer, group)));
    view! {
        <div class="calculator">
            <div>
                <h1>{words("calculator-title")}</h1>
                <label for="queries">{note}</label>
                <textarea
                    id="queries"
                    data-testid="queries"
                    rows="5"
                    spellcheck="false"
                    autocapitalize="off"
                    prop:value=|| page().calculator.text.get()
                    on:input=|event| page().calculator.edit(event_target_value(&event))
                    on:keydown=key
                ></textarea>
                <div class="buttons">
                    <Button label="calculator-run" class="primary" test="run" action=|| page().calculator.run() />
                    <Button
                        label="cancel"
                        test="cancel"
                        action=|| page().calculator.cancel()
                        enabled=|| page().calculator.waiting.0.get()
                    />
                    <label class="button">
                        {words("calculator-open")} <input type="file" class="unseen" data-testid="file" on:change=chosen />
                    </label>
                    <Button
                        label="calculator-copy"
                        action=|| page().copy(page().calculator.results.borrow().output.clone())
                        enabled=|| page().calculator.count.get().0 != 0
                    />
                    <Button
                        label="download"
                        test="download"
                        action=|| browser::save("answers.txt", "text/plain", &page().calculator.results.borrow().output)
                        enabled=|| page().calculator.standing.get() == Standing::Complete
                    />
                </div>
                {Drawn(status)}
                {groups.collect_view()}
            </div>
            <div class="examples">{Drawn(examples)}</div>
        </div>
    }
}
