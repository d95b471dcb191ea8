//! The badge of a claim, and the evidence behind it.

use super::{Element, Renderer, element};
use crate::check::{Claim, Evidence, Verdict};
use crate::lesson::Fact;
use crate::text::{Formula, Message};
use num_bigint::Sign;
use std::rc::Rc;

/// How far the check of a claim has got.
#[derive(Clone, Debug, PartialEq)]
pub enum Status {
    Pending,
    /// A check that was asked for, with the fraction done.
    Running(f64),
    Done(Rc<Verdict>),
}

/// Whoever checks the claims that are shown.
pub trait Checks {
    /// The number by which the claim's buttons name it, and its status.
    fn status(&self, claim: &Claim) -> (usize, Status);
}

/// From this many digits on, an exact value gets a button that shows it whole.
const LONG: usize = 21;

impl Renderer<'_> {
    /// A button whose click `ui` turns into `action` on `subject`.
    pub fn button(&self, class: &str, action: &str, subject: &str, label: &Message) -> Element {
        let button = element("button", class).attribute("type", "button").attribute("data-action", action);
        button.attribute("data-text", subject).nodes(self.say(label))
    }

    /// The badge in full: its state in words, and a button for whatever can be done next.
    pub fn badge(&self, claim: &Claim) -> Element {
        let (id, status) = self.checks.status(claim);
        let (badge, words) = self.mark(&status);
        let badge = badge.child(element("span", "").nodes(self.say(&words)));
        match &status {
            Status::Running(done) => {
                let bar = element("progress", "")
                    .attribute("max", "100")
                    .attribute("value", &((done * 100.0) as u32).to_string());
                let bar = bar.attribute("aria-label", &self.plain(words));
                badge.child(bar).child(self.button("small", "stop-check", "", &msg!("cancel")))
            }
            Status::Done(verdict) => match &**verdict {
                Verdict::CrossChecked { offer: Some(offer), .. } | Verdict::Unchecked { offer: Some(offer), .. } => {
                    badge.child(self.button("small", "check", &id.to_string(), offer))
                }
                _ => badge,
            },
            Status::Pending => badge,
        }
    }

    /// The badge as one sign, for a table. A mismatch is never made small.
    pub fn tick(&self, claim: &Claim) -> Element {
        let (_, status) = self.checks.status(claim);
        if matches!(&status, Status::Done(verdict) if matches!(**verdict, Verdict::Mismatch { .. })) {
            return self.badge(claim);
        }
        let (badge, words) = self.mark(&status);
        let words = self.plain(words);
        badge.attribute("title", &words).child(element("span", "unseen").text(&words))
    }

    fn mark(&self, status: &Status) -> (Element, Message) {
        let (state, sign, words) = match status {
            Status::Pending | Status::Running(_) => ("pending", "…", msg!("badge-pending")),
            Status::Done(verdict) => match &**verdict {
                Verdict::Exact(_) => ("exact", "✓", msg!("badge-exact")),
                Verdict::CrossChecked { method, .. } => {
                    ("cross-checked", "⇄", msg!("badge-cross-checked", method = method.clone()))
                }
                Verdict::Unchecked { why, .. } => ("unchecked", "○", msg!("badge-unchecked", why = why.clone())),
                Verdict::Mismatch { claimed, found } => {
                    ("mismatch", "✗", msg!("badge-mismatch", claimed = claimed.as_str(), found = found.as_str()))
                }
            },
        };
        let sign = element("span", "sign").attribute("aria-hidden", "true").text(sign);
        (element("span", "badge").attribute("data-state", state).child(sign), words)
    }

    pub fn fact(&self, Fact { subject, claim }: &Fact) -> Element {
        let (id, status) = self.checks.status(claim);
        let evidence = match &status {
            Status::Done(verdict) => {
                if let Verdict::Exact(evidence) = &**verdict {
                    Some(evidence)
                } else {
                    None
                }
            }
            _ => None,
        };
        let mut badge = self.badge(claim);
        if let Some(long) = evidence.filter(|evidence| evidence.numerator.len() >= LONG) {
            let digits = long.numerator.len() + long.denominator.as_ref().map_or(0, String::len);
            badge = badge.child(self.button("small", "digits", &id.to_string(), &msg!("digits-show", digits = digits)));
        }
        element("li", "fact")
            .child(element("div", "").nodes(self.math(&statement(subject, claim, evidence), false)))
            .child(badge)
    }
}

/// The claim, by way of the exact value if that is known.
fn statement(subject: &Formula, claim: &Claim, evidence: Option<&Evidence>) -> Formula {
    let Some(m) = claim.modulus else { return math!("#0 = #1", subject, &claim.value) };
    let Some(Evidence { numerator, denominator, quotient }) = evidence else {
        return math!("#0 ≡ #1 \\mod[#2]", subject, &claim.value, m);
    };
    let mut exact = Formula::Number(numerator.clone());
    if let Some(denominator) = denominator {
        exact = math!("#0/#1", exact, Formula::Number(denominator.clone()));
    }
    let left = if exact == *subject { exact } else { math!("#0 = #1", subject, exact) };
    match quotient.as_deref() {
        None => math!("#0 ≡ #1 \\mod[#2]", left, &claim.value, m),
        Some("0") => left,
        Some(quotient) => {
            let multiple = Formula::join('·', [m.into(), Formula::Number(quotient.into())]);
            if claim.value.sign() == Sign::NoSign {
                return math!("#0 ≡ 0 \\mod[#1]", left, m);
            }
            let sign = Formula::Operator(if claim.value.sign() == Sign::Minus { '−' } else { '+' });
            math!("#0 = #1 #2 #3", left, multiple, sign, claim.value.magnitude())
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{address::Address, check, text::Catalog, truth::Term};

    struct AtOnce;

    impl Checks for AtOnce {
        fn status(&self, claim: &Claim) -> (usize, Status) {
            (0, Status::Done(Rc::new(check::judge(claim, check::Effort::Automatic, &mut |_| {}))))
        }
    }

    fn block(value: i32) -> Claim {
        Claim::congruent(Term::Range { first: 11u32.into(), last: 14u32.into() }, value, 5)
    }

    #[test]
    fn the_evidence_shows_the_division() {
        let Verdict::Exact(evidence) = check::judge(&block(-1), check::Effort::Automatic, &mut |_| {}) else {
            panic!()
        };
        let said = crate::render::plain(&statement(&math!("B"), &block(-1), Some(&evidence)), &Catalog::english());
        assert_eq!(said, "B = 24\u{202f}024 = 5 · 4805 − 1");
    }

    #[test]
    fn a_wrong_claim_is_loud_even_in_a_table() {
        let (catalog, address) = (Catalog::english(), Address::default());
        let renderer = Renderer::new(&catalog, &address, &AtOnce);
        assert!(renderer.tick(&block(-1)).to_string().contains("data-state=\"exact\""));
        let wrong = renderer.tick(&block(2)).to_string();
        assert!(wrong.contains("data-state=\"mismatch\"") && !wrong.contains("unseen"), "{wrong}");
    }
}
