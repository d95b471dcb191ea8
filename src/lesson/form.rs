//! A lesson's input fields, and reading them.

use super::Link;
use crate::address::{Address, Inputs, excerpt};
use crate::math::{Prime, factorize};
use crate::query::{self, Refusal};
use crate::text::{Formula, Message};
use num_bigint::BigUint;

pub struct Field {
    /// Its name in addresses and in the heading.
    pub name: &'static str,
    pub default: &'static str,
    pub kind: FieldKind,
    /// The field is only there while this other field has this value.
    pub only_with: Option<(&'static str, &'static str)>,
}

pub enum FieldKind {
    /// A typed number.
    Text,
    /// A typed product and quotient.
    Product,
    /// One of some values, each with the id of its label.
    Choice(&'static [(&'static str, &'static str)]),
    /// Set by a control in a [`Panel`](super::Panel), not in the heading. Changing it keeps the step.
    Setting,
}

impl Field {
    pub const fn text(name: &'static str, default: &'static str) -> Self {
        Self { name, default, kind: FieldKind::Text, only_with: None }
    }

    /// The first option is the default.
    pub const fn choice(name: &'static str, options: &'static [(&'static str, &'static str)]) -> Self {
        Self { kind: FieldKind::Choice(options), ..Self::text(name, options[0].0) }
    }

    pub const fn product(name: &'static str, default: &'static str) -> Self {
        Self { kind: FieldKind::Product, ..Self::text(name, default) }
    }

    pub const fn setting(name: &'static str, default: &'static str) -> Self {
        Self { kind: FieldKind::Setting, ..Self::text(name, default) }
    }

    pub const fn only_with(self, field: &'static str, value: &'static str) -> Self {
        Self { only_with: Some((field, value)), ..self }
    }
}

/// Why a field cannot be taken, and where to go instead.
#[derive(Clone, Debug, PartialEq)]
pub struct Objection {
    pub field: &'static str,
    pub message: Message,
    pub links: Vec<Link>,
}

impl Objection {
    pub fn new(field: &'static str, message: Message) -> Self {
        Self { field, message, links: Vec::new() }
    }

    pub fn link(mut self, link: Link) -> Self {
        self.links.push(link);
        self
    }
}

/// The fields with what was typed into them.
pub struct Form<'a> {
    pub fields: &'static [Field],
    inputs: &'a Inputs,
}

impl<'a> Form<'a> {
    pub fn new(fields: &'static [Field], inputs: &'a Inputs) -> Self {
        Self { fields, inputs }
    }

    pub fn text(&self, name: &str) -> &'a str {
        let default = || self.fields.iter().find(|field| field.name == name).map_or("", |field| field.default);
        self.inputs.get(name).unwrap_or_else(default)
    }

    pub fn shows(&self, field: &Field) -> bool {
        field.only_with.is_none_or(|(other, value)| self.text(other) == value)
    }

    /// The inputs as an address should hold them: every field in use, and the settings that were changed.
    pub fn spelled_out(&self) -> Inputs {
        let mut inputs = Inputs::default();
        for field in self.fields.iter().filter(|field| self.shows(field)) {
            let text = self.text(field.name);
            if text != field.default || !matches!(field.kind, FieldKind::Setting) {
                inputs.set(field.name, text);
            }
        }
        inputs
    }

    /// A heading, with what `shown` gives in the place of each field. A field that comes and goes brings its label.
    fn fill(&self, heading: Message, shown: &dyn Fn(&Field) -> Formula) -> Message {
        let argument = |field: &Field| match field.only_with {
            None => shown(field),
            Some(_) if self.shows(field) => {
                msg!("form-and", name = Formula::Name(field.name.into()), field = shown(field)).into()
            }
            Some(_) => "".into(),
        };
        self.fields.iter().fold(heading, |heading, field| heading.with(field.name, argument(field)))
    }

    /// The heading with a blank for each field.
    pub fn with_blanks(&self, heading: Message) -> Message {
        self.fill(heading, &|field| Formula::Blank(field.name.into()))
    }

    /// The heading as a sentence about these inputs.
    pub fn filled_in(&self, heading: Message) -> Message {
        self.fill(heading, &|field| match (&field.kind, self.number(field.name)) {
            (FieldKind::Choice(options), _) => Message::new(options[self.chosen(field.name).unwrap_or(0)].1).into(),
            (FieldKind::Product, _) => {
                query::product(self.text(field.name)).map_or(Formula::EMPTY, |product| product.formula())
            }
            (_, number) => number.map_or(Formula::EMPTY, Formula::from),
        })
    }

    /// The place of a [`FieldKind::Choice`]'s value among its options.
    pub fn chosen(&self, name: &'static str) -> Result<usize, Objection> {
        let options = self.fields.iter().filter(|field| field.name == name).flat_map(|field| match field.kind {
            FieldKind::Choice(options) => options,
            _ => &[],
        });
        self.one_of(name, &Vec::from_iter(options.map(|(value, _)| *value)))
    }

    /// Reads a field with one of `query`'s readers.
    pub fn read<T>(&self, name: &'static str, reader: fn(&str) -> Result<T, Refusal>) -> Result<T, Objection> {
        reader(self.text(name)).map_err(|refusal| Objection::new(name, refusal.message))
    }

    pub fn number(&self, name: &'static str) -> Result<BigUint, Objection> {
        self.read(name, query::number)
    }

    /// A modulus: from 1 to 2^64 − 1.
    pub fn modulus(&self, name: &'static str) -> Result<u64, Objection> {
        self.read(name, query::modulus)
    }

    /// The place of the field's value among `values`.
    pub fn one_of(&self, name: &'static str, values: &[&str]) -> Result<usize, Objection> {
        let text = self.text(name);
        values.iter().position(|value| value.eq_ignore_ascii_case(text.trim())).ok_or_else(|| {
            Objection::new(name, msg!("form-not-an-option", typed = excerpt(text), options = values.join(", ")))
        })
    }

    /// A prime. A composite is shown its factors, what becomes of Wilson's theorem, and the primes next to it.
    pub fn prime(&self, name: &'static str) -> Result<Prime, Objection> {
        let m = if self.number(name)? == BigUint::ZERO { 0 } else { self.modulus(name)? };
        Prime::new(m).ok_or_else(|| {
            let mut objection = match m {
                0 | 1 => Objection::new(name, msg!("form-below-primes", m = m)),
                _ => {
                    // A composite's factors are all among 1, …, m − 1. Only 4 = 2 · 2 finds too few 2s there.
                    let residue = if m == 4 { 2 } else { 0 };
                    let message = msg!("form-composite", m = m, factors = factors(m), below = m - 1, residue = residue);
                    Objection::new(name, message)
                        .link(Link::to(msg!("form-why-wilson"), Address::to("wilson").with("m", m)))
                }
            };
            let neighbours = [(0..m).rev().find_map(Prime::new), (m..=u64::MAX).find_map(Prime::new)];
            for p in neighbours.into_iter().flatten() {
                objection.links.push(Link::setting(msg!("form-try", choice = math!("p = #0", p)), name, p.get()));
            }
            objection
        })
    }
}

/// m as a product of prime powers.
pub fn factors(m: u64) -> Formula {
    let powers = factorize(m).into_iter().map(|power| match power.exponent() {
        1 => power.prime().into(),
        exponent => math!("#0^#1", power.prime(), exponent),
    });
    if m > 1 { Formula::join('·', powers) } else { m.into() }
}
