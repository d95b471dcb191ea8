//! What a lesson hands to the player.

use super::Question;
use super::scene::Scene;
use crate::address::Address;
use crate::check::Claim;
use crate::text::{Formula, Message};
use num_bigint::BigUint;

pub struct Step {
    /// One idea, in one or two sentences with this step's numbers.
    pub caption: Message,
    pub scene: Scene,
    /// What stands beside the picture.
    pub panels: Vec<Panel>,
    /// Asked before this step is shown, over the picture of the step before, which must not give the answer away.
    pub question: Option<Question>,
    /// Ways into other lessons, with this step's numbers.
    pub links: Vec<Link>,
}

impl Step {
    pub fn new(caption: Message, scene: Scene) -> Self {
        Self { caption, scene, panels: Vec::new(), question: None, links: Vec::new() }
    }

    pub fn panel(mut self, title: Message, body: Body) -> Self {
        self.panels.push(Panel { title, body });
        self
    }

    /// Adds the panel of formulas.
    pub fn formulas(self, lines: Vec<Formula>) -> Self {
        self.panel(msg!("panel-formula"), Body::Lines(lines))
    }

    pub fn fact(self, subject: Formula, claim: Claim) -> Self {
        self.facts(vec![Fact::new(subject, claim)])
    }

    /// Adds the ground-truth panel, if there are any facts.
    pub fn facts(self, facts: Vec<Fact>) -> Self {
        if facts.is_empty() { self } else { self.panel(msg!("panel-truth"), Body::Facts(facts)) }
    }

    /// Adds a panel of prose: why this step is as it is.
    pub fn why(self, text: Message) -> Self {
        self.panel(msg!("panel-idea"), Body::Lines(vec![text.into()]))
    }

    pub fn ask(self, question: Question) -> Self {
        Self { question: Some(question), ..self }
    }

    pub fn link(mut self, link: Link) -> Self {
        self.links.push(link);
        self
    }
}

/// A stretch of the scrubber.
pub struct Chapter {
    pub label: Formula,
    pub steps: usize,
}

impl Chapter {
    /// As [`Self::group`], given the id of each step's label.
    pub fn named(ids: Vec<&'static str>) -> Vec<Self> {
        Self::group(ids.into_iter().map(|id| Message::new(id).into()).collect())
    }

    /// One chapter for each run of equal labels, given the label of every step.
    pub fn group(labels: Vec<Formula>) -> Vec<Self> {
        let mut chapters: Vec<Self> = Vec::new();
        for label in labels {
            match chapters.last_mut() {
                Some(last) if last.label == label => last.steps += 1,
                _ => chapters.push(Self { label, steps: 1 }),
            }
        }
        chapters
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Link {
    pub label: Formula,
    /// With no screen, it changes only the inputs that it names.
    pub target: Address,
}

impl Link {
    pub fn to(label: impl Into<Formula>, target: Address) -> Self {
        Self { label: label.into(), target }
    }

    /// A link that stays in the lesson and changes one field.
    pub fn setting(label: impl Into<Formula>, field: &str, value: impl std::fmt::Display) -> Self {
        Self::to(label, Address::default().with(field, value))
    }
}

pub struct Panel {
    pub title: Message,
    pub body: Body,
}

pub enum Body {
    /// Displayed formulas, or paragraphs where they are messages.
    Lines(Vec<Formula>),
    Table(Table),
    Facts(Vec<Fact>),
    /// One program in several languages.
    Code(Vec<Listing>),
    /// Buttons for a [setting](super::FieldKind::Setting): values with their labels.
    Choice {
        field: &'static str,
        options: Vec<(&'static str, Formula)>,
        chosen: usize,
    },
    /// A slider for a setting, with a stop at each of `values`.
    Slider {
        field: &'static str,
        label: Formula,
        values: Vec<u64>,
        chosen: usize,
    },
    Triangle(Triangle),
}

/// Pascal's triangle, in which the reader picks n and k. Row n spans the heights n to n + 1, and its entry k the
/// widths 2k − n ± 1.
pub struct Triangle {
    pub rows: u64,
    /// Path data for the entries of each shade, lightest first. A multiple of p is left blank.
    pub shades: std::rc::Rc<[String]>,
    /// n and k, if they are among the rows.
    pub picked: Option<(u64, u64)>,
    pub description: Message,
    /// The values that the setting `rows` offers.
    pub sizes: &'static [&'static str],
}

pub struct Table {
    pub columns: Vec<Formula>,
    pub rows: Vec<Vec<TableEntry>>,
    /// The row that this step is about.
    pub current: Option<usize>,
}

pub enum TableEntry {
    Shown(Formula),
    /// The badge of a claim.
    Check(Claim),
}

impl<T: Into<Formula>> From<T> for TableEntry {
    fn from(shown: T) -> Self {
        Self::Shown(shown.into())
    }
}

/// A claim with its left-hand side. The page adds the rest from the check: `= 24 024 = 5 · 4 805 − 1`.
#[derive(Clone)]
pub struct Fact {
    pub subject: Formula,
    pub claim: Claim,
}

impl Fact {
    pub fn new(subject: Formula, claim: Claim) -> Self {
        Self { subject, claim }
    }

    /// The claim as a line of a derivation.
    pub fn line(self, reason: Message) -> Line {
        let formula = match self.claim.modulus {
            Some(m) => math!("#0 ≡ #1 \\mod[#2]", self.subject, &self.claim.value, m),
            None => math!("#0 = #1", self.subject, &self.claim.value),
        };
        Line::checked(formula, reason, self.claim)
    }
}

/// A complete program, of which the panel shows a few lines.
pub struct Listing {
    pub language: &'static str,
    pub file_name: &'static str,
    pub source: std::borrow::Cow<'static, str>,
    /// The lines shown, from 0.
    pub shown: std::ops::Range<usize>,
    pub lit: Option<usize>,
}

#[derive(Clone)]
pub struct Outcome {
    /// The result in one line: a formula, or a message where there is no value.
    pub statement: Formula,
    /// `None` where the value does not exist.
    pub value: Option<BigUint>,
    pub exponent: Option<BigUint>,
    /// The claim behind the result's badge.
    pub claim: Claim,
}

impl Outcome {
    /// `subject` ≡ the claim's residue.
    pub fn residue(subject: Formula, claim: Claim) -> Self {
        let statement = math!("#0 ≡ #1 \\mod[#2]", subject, &claim.value, claim.modulus.unwrap_or(0));
        Self { statement, value: Some(claim.value.magnitude().clone()), exponent: None, claim }
    }
}

/// A line of a derivation.
pub enum Line {
    Heading(Message),
    Statement { formula: Formula, reason: Message, claim: Option<Claim> },
}

impl Line {
    pub fn new(formula: Formula, reason: Message) -> Self {
        Self::Statement { formula, reason, claim: None }
    }

    pub fn checked(formula: Formula, reason: Message, claim: Claim) -> Self {
        Self::Statement { formula, reason, claim: Some(claim) }
    }
}
