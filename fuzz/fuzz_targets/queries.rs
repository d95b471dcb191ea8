//! Any bytes, as a file of queries: read, put into words, and planned, but not run.
#![no_main]

use factorial_blocks::math::Engine;
use factorial_blocks::query::{self, Query, file};
use factorial_blocks::{render::plain, text::Catalog};

thread_local!(static ENGLISH: Catalog = Catalog::english());

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    for line in file::decode(bytes).unwrap_or_default().lines() {
        let _ = (query::number(line), query::modulus(line), query::product(line));
        let said = match Query::read(line) {
            Ok(None) => continue,
            Ok(Some(query)) => {
                let mut engine = Engine::default();
                let _ = query.problem().map(|problem| engine.plan(&problem, query.by).map(|plan| engine.cost(&plan)));
                let _ = query.lesson(None);
                query.meaning().0
            }
            Err(refusal) => {
                assert!(refusal.span.is_none_or(|span| line.get(span).is_some()), "the cause is not in the line");
                refusal.message.into()
            }
        };
        ENGLISH.with(|english| assert!(!plain(&said, english).is_empty()));
    }
});
