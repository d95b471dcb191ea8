//! The race's screen.

use super::page::{State, page};
use super::widgets::{self, Button, words};
use super::{browser, drawn::Drawn, lane::Lane};
use crate::lesson::scene::Canvas;
use crate::lesson::{Body, Field, Form, Objection, Panel};
use crate::math::Prime;
use crate::race::{Lap, Standings, chart};
use crate::render::{Element, Renderer, element, picture};
use crate::text::{Formula, Message};
use crate::worker::{Job, Reply};
use leptos::prelude::*;
use std::rc::Rc;

pub const FIELDS: &[Field] = &[Field::text("p", "999999999989"), Field::text("seconds", "10")];

/// The smallest modulus that leaves room for a slope, and the longest race.
const LEAST: u64 = 10_000;
const MOST_SECONDS: u64 = 300;

#[derive(Default)]
pub struct Race {
    /// The modulus of the laps.
    p: RwSignal<u64>,
    laps: RwSignal<Vec<Lap>>,
    running: RwSignal<bool>,
    objection: State<Option<Objection>>,
    lane: Lane,
}

fn read() -> Result<(Prime, u64), Objection> {
    let inputs = page().address.with_untracked(|address| address.inputs.clone());
    let form = Form::new(FIELDS, &inputs);
    let (p, seconds) = (form.prime("p")?, u64::try_from(form.number("seconds")?).ok());
    if p.get() < LEAST {
        return Err(Objection::new("p", msg!("race-small", least = LEAST)));
    }
    let seconds = seconds.filter(|seconds| (1..=MOST_SECONDS).contains(seconds));
    Ok((p, seconds.ok_or_else(|| Objection::new("seconds", msg!("race-budget", most = MOST_SECONDS)))?))
}

impl Race {
    pub fn typed(&self, name: &str, text: &str) {
        page().location.change(&|address| address.inputs.set(name, text));
        self.objection.set(read().err());
    }

    pub fn start(&'static self) {
        self.stop();
        self.objection.set(read().err());
        let Ok((p, seconds)) = read() else { return };
        self.p.set(p.get());
        self.laps.set(Vec::new());
        self.running.set(true);
        let listener = |reply: Reply| match reply {
            Reply::Lap(lap) => self.laps.write().push(lap),
            Reply::Failed => {
                self.objection.set(Some(Objection::new("", msg!("worker-failed"))));
                self.stop();
            }
            _ => self.stop(),
        };
        self.lane.start(&Job::Race { p, seconds: seconds as f64 }, Rc::new(listener));
    }

    pub fn stop(&self) {
        self.lane.cancel();
        self.running.set(false);
    }
}

fn heading(renderer: &Renderer) -> Vec<Element> {
    let (form, objection) = (Form::new(FIELDS, &renderer.address.inputs), page().race.objection.get());
    let sentence = widgets::sentence(renderer, &form, objection.as_ref());
    let start = element("button", "primary").attribute("type", "submit").nodes(renderer.say(&msg!("race-start")));
    vec![
        element("form", "heading")
            .child(sentence)
            .child(start)
            .children(objection.iter().map(|why| widgets::objection(renderer, why))),
    ]
}

fn verdict(renderer: &Renderer) -> Vec<Element> {
    let (laps, running) = (page().race.laps.get(), page().race.running.get());
    let standings = Standings(&laps);
    let (state, said) = match standings.disputed() {
        Some(n) => ("mismatch", msg!("race-disputed", n = n)),
        None if running => ("pending", msg!("race-running")),
        None if standings.compared() == 0 => ("unchecked", msg!("race-not-run")),
        None => ("cross-checked", msg!("race-agreed", values = standings.compared())),
    };
    let said =
        element("p", "").attribute("data-testid", "check").attribute("data-state", state).nodes(renderer.say(&said));
    vec![element("div", "caption").attribute("role", "status").child(said)]
}

fn panels(renderer: &Renderer) -> Vec<Element> {
    let laps = page().race.laps.get();
    let standings = Standings(&laps);
    let crossovers = standings.crossovers().into_iter().enumerate().map(|(place, at)| {
        msg!("race-crossover", place = place + 1, winner = at.winner.name(), loser = at.loser.name(), n = at.n).into()
    });
    let mut crossovers: Vec<Formula> = crossovers.collect();
    crossovers.extend(crossovers.is_empty().then(|| msg!("race-no-crossover").into()));
    let panels = [
        ("race-slopes", Body::Table(standings.slopes(renderer.catalog))),
        ("race-crossovers", Body::Lines(crossovers)),
        ("race-reading", Body::Lines(vec![msg!("race-about-slopes").into(), msg!("race-about-set-up").into()])),
        ("race-laps", Body::Table(standings.table(renderer.catalog))),
    ];
    panels.map(|(id, body)| renderer.panel(&Panel { title: Message::new(id), body })).into()
}

#[component]
pub fn Track() -> impl IntoView {
    let stage = Drawn(|renderer| {
        let (race, canvas) = (&page().race, if page().narrow.get() { Canvas::NARROW } else { Canvas::WIDE });
        vec![picture(&chart(&race.laps.get(), race.p.get().max(LEAST), canvas, renderer.catalog), renderer.catalog)]
    });
    let save = || {
        browser::save(
            "race.csv",
            "text/csv",
            &Standings(&page().race.laps.get_untracked()).csv(page().race.p.get_untracked()),
        )
    };
    view! {
        <h1 class="unseen">{words("race-title")}</h1>
        {Drawn(heading)}
        <div class="lesson race">
            <div class="card">
                {Drawn(verdict)}
                <div class="stage" data-testid="stage">{stage}</div>
                <div class="buttons">
                    <Button label="race-stop" test="cancel" action=|| page().race.stop() enabled=|| page().race.running.get() />
                    <Button label="race-csv" test="download" action=save enabled=|| !page().race.laps.get().is_empty() />
                </div>
            </div>
            <div class="side">{Drawn(panels)}</div>
        </div>
    }
}
