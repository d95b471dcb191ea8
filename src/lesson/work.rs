//! Having the engine solve a lesson's problems, within the limits.

use super::Objection;
use crate::math::{Cost, Engine, Problem, Progress};
use crate::query;

/// What the engine will take for these problems, one after another. One with no answer takes nothing.
pub fn cost(problems: &[Problem]) -> Cost {
    let mut engine = Engine::default();
    problems.iter().fold(Cost::default(), |sum, problem| {
        engine.plan(problem, None).map_or(sum, |plan| sum.then(engine.cost(&plan)))
    })
}

/// The engine's answers, with 0 for a problem that has none.
pub fn solve(problems: &[Problem], progress: Progress) -> Vec<u64> {
    let (mut engine, total, mut done) = (Engine::default(), cost(problems).seconds.max(0.05), 0.0);
    let answer = |problem: &Problem| {
        let Ok(plan) = engine.plan(problem, None) else { return 0 };
        let share = engine.cost(&plan).seconds / total;
        let found = engine.run(&plan, &mut |part| {
            if share > 1e-3 {
                progress(done + share * part)
            }
        });
        done += share;
        found.value
    };
    problems.iter().map(answer).collect()
}

/// Refuses, at the field `name`, work that is past the limits of time or memory.
pub fn affordable(name: &'static str, cost: Cost) -> Result<(), Objection> {
    query::affordable(cost).map_err(|refusal| Objection::new(name, refusal.message))
}
