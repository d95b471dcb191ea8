//! Time against n, both on logarithmic scales.

use super::{Lap, METHODS, Standings, duration};
use crate::lesson::scene::{Anchor, Canvas, Path, Point, Scene, Tone};
use crate::math::Method;
use crate::text::{Catalog, Formula, Role};

/// The powers of ten of the times at the bottom and the top.
const TIMES: (i32, i32) = (-8, 1);

pub fn chart(laps: &[Lap], p: u64, canvas: Canvas, catalog: &Catalog) -> Scene {
    let (standings, mut scene) = (Standings(laps), Scene::new(canvas, msg!("race-picture", points = laps.len())));
    let (left, right, top, bottom) = (54.0, canvas.width - canvas.pick(84.0, 30.0), 14.0, canvas.height - 30.0);
    let digits = p.ilog10().max(3) + 1;
    let decades = |value: f64| (value.log2() / std::f64::consts::LOG2_10) as f32;
    let x = |decade: f32| left + (right - left) * (decade - 2.0) / (digits - 2) as f32;
    let y = |decade: f32| {
        bottom - (bottom - top) * ((decade - TIMES.0 as f32) / (TIMES.1 - TIMES.0) as f32).clamp(0.0, 1.0)
    };
    let place = |n: u64, seconds: f64| -> Point { (x(decades(n as f64)), y(decades(seconds))) };

    let mut grid = Path::default();
    for decade in (2..=digits).step_by(if digits > canvas.pick(14, 8) { 2 } else { 1 }) {
        grid = grid.move_to((x(decade as f32), top)).line_to((x(decade as f32), bottom));
        scene.note(format!("n{decade}"), (x(decade as f32), bottom + 17.0), math!("10^#0", decade));
    }
    for decade in TIMES.0..=TIMES.1 {
        grid = grid.move_to((left, y(decade as f32))).line_to((right, y(decade as f32)));
        let time = duration(10f64.powi(decade) * 1.0001, catalog);
        scene.note(format!("t{decade}"), (left - 6.0, y(decade as f32)), time).anchor(Anchor::End).size(13.0);
    }
    scene.line("grid", grid).tone(Tone::Quiet).faded(true);
    scene.note("n", (canvas.width - 4.0, bottom + 17.0), math!("n")).anchor(Anchor::End);

    let tones = [Tone::Plain, Tone::Alert, Tone::Role(Role::Tail), Tone::Role(Role::Multiple), Tone::Role(Role::Block)];
    let totals = METHODS.into_iter().zip(tones).map(|(method, tone)| (method, tone, false));
    for (series, (method, tone, look_up)) in totals.chain([(Method::Checkpoints, tones[2], true)]).enumerate() {
        let time = |lap: &Lap| if look_up { lap.query } else { lap.total() };
        let points: Vec<Point> = standings.of(method).iter().map(|lap| place(lap.n, time(lap))).collect();
        for (index, pair) in points.windows(2).enumerate() {
            scene.line(format!("line{series}-{index}"), Path::segment(pair[0], pair[1])).tone(tone).dashed = look_up;
        }
        // Each method has its own mark, so the chart reads without colour.
        let mark = ["●", "▲", "■", "◆", "★", "□"][series];
        for (index, &at) in points.iter().enumerate() {
            scene.text(format!("mark{series}-{index}"), at, mark).tone(tone).size(11.0);
        }
        let name = if look_up { msg!("race-look-up").into() } else { Formula::from(method.name()) };
        let row = top + 14.0 + 19.0 * series as f32;
        scene.text(format!("key{series}"), (left + 14.0, row), mark).tone(tone).size(12.0);
        scene.text(format!("name{series}"), (left + 26.0, row), name).tone(tone).size(15.0).anchor(Anchor::Start);
    }
    for (index, crossover) in standings.crossovers().iter().enumerate() {
        let at = place(crossover.n, crossover.seconds);
        scene
            .cell(format!("cross{index}"), (at.0 + 14.0, at.1 + 26.0), (20.0, 20.0), index + 1)
            .round()
            .strong(true)
            .size(14.0);
        scene.line(format!("pointer{index}"), Path::segment(at, (at.0 + 14.0, at.1 + 26.0)));
    }
    scene
}
