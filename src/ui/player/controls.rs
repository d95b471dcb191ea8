//! The bar under a lesson.

use crate::address::{LAST, View};
use crate::render::{Element, Renderer, element};
use crate::ui::widgets::{Button, select, words};
use crate::ui::{browser, dialog::Dialog, drawn::Drawn, page::page};
use leptos::prelude::*;

/// The step on show, from 1, and the number of steps.
fn position() -> (usize, usize) {
    page().player.frame.get().map_or((1, 1), |frame| (frame.index + 1, frame.count))
}

fn view() -> View {
    page().place.with(|place| place.view)
}

/// One stretch of track for each chapter. Their labels would give answers away, so Predict has none.
fn track(renderer: &Renderer) -> Vec<Element> {
    let lesson = page().player.lesson.get();
    let chapters = lesson.as_ref().map_or(&[][..], |lesson| &lesson.chapters);
    let mut behind = position().0 as i64 * 2 - 1;
    let stretch = |chapter: &crate::lesson::Chapter| {
        let done = (behind * 50 / chapter.steps.max(1) as i64).clamp(0, 100);
        behind -= 2 * chapter.steps as i64;
        let label = if renderer.address.predict { Vec::new() } else { renderer.show_briefly(&chapter.label) };
        element("div", "").attribute("style", &format!("flex-grow:{};--done:{done}%", chapter.steps)).nodes(label)
    };
    vec![element("div", "track").attribute("aria-hidden", "true").children(chapters.iter().map(stretch))]
}

fn speeds(renderer: &Renderer) -> Vec<Element> {
    let options =
        [("50", "½×"), ("100", "1×"), ("200", "2×"), ("400", "4×")].map(|(value, label)| (value, label.to_owned()));
    vec![select("speed", &renderer.plain(msg!("player-speed")), &page().player.speed.get().to_string(), options.into())]
}

/// A button that keeps the focus when there is nowhere further for it to go.
#[component]
fn Move(label: &'static str, class: &'static str, forward: bool, action: fn()) -> impl IntoView {
    let spent = move || {
        let asking = page().player.frame.get().is_some_and(|frame| frame.question.is_some());
        let spent = if forward { position().0 == position().1 && !asking } else { position().0 == 1 };
        if spent { "true" } else { "false" }
    };
    view! {
        <button type="button" class=class title=words(label) aria-disabled=spent on:click=move |_| action()>
            <span>{words(label)}</span>
        </button>
    }
    .into_any()
}

fn next() {
    page().player.next();
    if view() != View::Present {
        request_animation_frame(|| browser::focus(".quiz input"));
    }
}

#[component]
pub fn Controls() -> impl IntoView {
    let scrubber = NodeRef::<leptos::html::Input>::new();
    // In this order, or the browser clamps the step to the length of the lesson before.
    Effect::new(move || {
        if let (Some(scrubber), (step, steps)) = (scrubber.get(), position()) {
            scrubber.set_max(&steps.to_string());
            scrubber.set_value(&step.to_string());
            let _ = scrubber.set_attribute("style", &format!("--steps:{steps}"));
            let _ = scrubber
                .set_attribute("aria-valuetext", &page().text(msg!("player-position", step = step, steps = steps)));
        }
    });
    let scrub = |event| page().player.go_to(event_target_value(&event).parse::<usize>().unwrap_or(1).saturating_sub(1));
    let play = || words(if page().player.playing.get() { "player-pause" } else { "player-play" })();
    let written = || page().player.show_as(if view() == View::Derivation { View::Steps } else { View::Derivation });
    view! {
        <div class="controls">
            <div class="moves">
                <Move label="player-first" class="end first" forward=false action=|| page().player.go_to(0) />
                <Move label="player-back" class="back" forward=false action=|| page().player.back() />
                <Move label="player-next" class="primary" forward=true action=next />
                <Move label="player-last" class="end last" forward=true action=|| page().player.go_to(LAST) />
                <button type="button" class="play" on:click=|_| page().player.toggle_play()>{play}</button>
            </div>
            <div class="scrubber">
                {Drawn(track)}
                <input type="range" min="1" data-testid="step" aria-label=words("player-step") node_ref=scrubber on:input=scrub />
            </div>
            <div class="modes">
                {Drawn(speeds)}
                <Button
                    label="predict"
                    class="quiet predict"
                    action=|| page().player.toggle_predict()
                    pressed=|| page().place.with(|place| place.predict)
                />
                <Button label="derivation" class="quiet written" action=written pressed=|| view() == View::Derivation />
                <Button label="keys" class="quiet help" action=|| page().dialog.set(Some(Dialog::Keys)) />
                <Button label="present-leave" class="quiet leave" action=|| page().player.show_as(View::Steps) />
            </div>
        </div>
    }
}
