//! The page's state as a fragment: `#/blocks?n=37&p=5&step=4`.

use crate::text::{Language, Message};
use serde::{Deserialize, Serialize};
use std::fmt;

/// The texts of a screen's input fields, by name.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Inputs(Vec<(String, String)>);

impl Inputs {
    pub fn get(&self, name: &str) -> Option<&str> {
        self.iter().find(|(known, _)| *known == name).map(|(_, text)| text)
    }

    pub fn set(&mut self, name: &str, text: &str) {
        match self.0.iter_mut().find(|(known, _)| known == name) {
            Some((_, old)) => *old = text.into(),
            None => self.0.push((name.into(), text.into())),
        }
    }

    pub fn iter(&self) -> impl Iterator<Item = (&str, &str)> {
        self.0.iter().map(|(name, text)| (name.as_str(), text.as_str()))
    }
}

/// How a lesson is shown.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum View {
    #[default]
    Steps,
    Derivation,
    Present,
    Embed,
}

impl View {
    const ALL: [Self; 4] = [Self::Steps, Self::Derivation, Self::Present, Self::Embed];

    pub fn name(self) -> &'static str {
        ["steps", "derivation", "present", "embed"][self as usize]
    }
}

/// The value of [`Address::step`] for `step=last`.
pub const LAST: usize = usize::MAX;

/// A screen, its inputs, and the settings that every screen shares.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Address {
    pub screen: String,
    pub inputs: Inputs,
    /// From 0 here, from 1 in the fragment.
    pub step: usize,
    pub language: Option<Language>,
    pub view: View,
    pub predict: bool,
}

impl Address {
    pub fn to(screen: &str) -> Self {
        Self { screen: screen.into(), ..Self::default() }
    }

    pub fn with(mut self, name: &str, value: impl fmt::Display) -> Self {
        self.inputs.set(name, &value.to_string());
        self
    }

    /// Reads any text. What it cannot use is left at its default and named in a notice.
    pub fn parse(fragment: &str) -> (Self, Vec<Message>) {
        let fragment = fragment.trim_start_matches('#');
        let (screen, query) = fragment.split_once('?').unwrap_or((fragment, ""));
        let mut address = Self::to(&decode(screen).trim().trim_matches('/').to_ascii_lowercase());
        let mut notices = Vec::new();
        for pair in query.split('&').filter(|pair| !pair.is_empty()) {
            // An address copied out of HTML source has `&amp;` between its parts.
            let pair = pair.strip_prefix("amp;").unwrap_or(pair);
            let understood = pair.split_once('=').and_then(|(name, text)| address.take(&decode(name), &decode(text)));
            if understood.is_none() {
                notices.push(ignored(&decode(pair)));
            }
        }
        (address, notices)
    }

    fn take(&mut self, name: &str, text: &str) -> Option<()> {
        match (name, text) {
            ("step", "last") => self.step = LAST,
            ("step", _) => self.step = text.parse::<usize>().ok()?.checked_sub(1)?,
            ("lang", _) => self.language = Some(Language::of(text)?),
            ("view", _) => self.view = View::ALL.into_iter().find(|view| view.name() == text)?,
            ("predict", "1" | "true") => self.predict = true,
            ("predict", "0" | "false") => self.predict = false,
            ("predict" | "", _) => return None,
            _ => self.inputs.set(name, text),
        }
        Some(())
    }

    /// This address, keeping the language and the way of showing that `current` has.
    pub fn seen_as(self, current: &Self) -> Self {
        Self { language: current.language, view: current.view, predict: current.predict, ..self }
    }
}

/// The notice for a part of an address that was left out.
pub fn ignored(part: &str) -> Message {
    msg!("address-ignored", part = excerpt(part))
}

/// Enough of a typed text to recognise it by.
pub fn excerpt(text: &str) -> String {
    text.char_indices().nth(40).map_or_else(|| text.into(), |(end, _)| format!("{}…", &text[..end]))
}

impl fmt::Display for Address {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let step = if self.step == LAST { "last".into() } else { (self.step + 1).to_string() };
        let settings = [
            (self.step > 0).then_some(("step", step.as_str())),
            (self.view != View::Steps).then(|| ("view", self.view.name())),
            self.predict.then_some(("predict", "1")),
            self.language.map(|language| ("lang", language.code)),
        ];
        write!(out, "#/{}", encode(&self.screen))?;
        for (place, (name, text)) in self.inputs.iter().chain(settings.into_iter().flatten()).enumerate() {
            write!(out, "{}{}={}", if place == 0 { '?' } else { '&' }, encode(name), encode(text))?;
        }
        Ok(())
    }
}

fn encode(text: &str) -> String {
    const KEPT: &percent_encoding::AsciiSet =
        &percent_encoding::NON_ALPHANUMERIC.remove(b'_').remove(b'-').remove(b'.').remove(b'!').remove(b'*');
    percent_encoding::utf8_percent_encode(text, KEPT).to_string()
}

/// A `+` stays a plus, as in `p=1e9+7`.
fn decode(text: &str) -> String {
    percent_encoding::percent_decode_str(text).decode_utf8_lossy().into_owned()
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;

    #[test]
    fn reads_inputs_and_settings() {
        let (address, notices) =
            Address::parse("#/Blocks/?n=10%5E18&amp;p=1e9+7&step=last&view=present&lang=pt-BR&predict=1");
        assert_eq!(notices, []);
        assert_eq!(address.to_string(), "#/blocks?n=10%5E18&p=1e9%2B7&step=last&view=present&predict=1&lang=pt");
    }

    #[test]
    fn what_cannot_be_used_is_named() {
        for part in ["step=0", "step=x", "step=", "view=pres", "lang=tlh", "predict=yes", "ste", "=5"] {
            let (address, notices) = Address::parse(&format!("#/blocks?n=3&{part}"));
            assert_eq!((address, notices), (Address::to("blocks").with("n", 3), vec![ignored(part)]));
        }
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: prop::test_runner::RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]

        #[test]
        fn any_typed_text_survives_the_address(text in ".*", step in 0..500usize) {
            let address = Address { step, ..Address::to("fraction").with("of", text) };
            prop_assert_eq!(Address::parse(&address.to_string()), (address, vec![]));
        }
    }
}
