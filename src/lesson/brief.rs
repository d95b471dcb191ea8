//! Two steps that stand in for a lesson where the input leaves its method nothing to do.

use super::claims::factorial;
use super::scene::{Canvas, Scene};
use super::{Chapter, Line, Link, Outcome, Script, Step, fold};
use crate::address::Address;
use crate::check::Claim;
use crate::math::{Method, Prime};
use crate::text::{Formula, Message, Role};
use crate::truth::Term;
use num_bigint::BigUint;

pub struct Brief {
    pub why: Message,
    /// The factors of a product, each with whether it is the one that decides. `None` is a gap.
    pub factors: Vec<Option<(Formula, bool)>>,
    pub subject: Formula,
    pub claim: Claim,
    pub link: Option<Link>,
}

impl Brief {
    /// n! mod m, for n ≥ m and for n below 2.
    pub fn of_factorial(n: &BigUint, m: u64) -> Option<Self> {
        let (subject, modulus) = (math!("#0!", n), BigUint::from(m));
        let claim = |value: u64| Claim::congruent(factorial(n.clone()), value, m).by(Method::Counting);
        if *n >= modulus {
            let shown = fold::with_gaps(fold::up_to(n, 4, 1).into_iter().flatten().chain([modulus.clone()]).collect());
            let factors = shown.into_iter().map(|k| k.map(|k| ((&k).into(), k == modulus))).collect();
            let link =
                Prime::new(m).map(|_| Link::to(msg!("link-pfree"), Address::to("blocks").with("n", n).with("p", m)));
            return Some(Self { why: msg!("brief-beyond", n = n, m = m), factors, subject, claim: claim(0), link });
        }
        let factors = vec![Some((1.into(), true))];
        (n.bits() < 2).then(|| Self {
            why: msg!("brief-empty", n = n),
            factors,
            subject,
            claim: claim(1 % m),
            link: None,
        })
    }

    /// C(n, k) mod m, for k > n.
    pub fn of_binomial(n: &BigUint, k: &BigUint, m: u64) -> Option<Self> {
        let falling = fold::up_to(n, 4, 1).into_iter().rev().map(|k| k.map(|k| (k.into(), false)));
        (k > n).then(|| Self {
            why: msg!("brief-too-many", n = n, k = k),
            factors: falling.chain([Some((0.into(), true))]).collect(),
            subject: math!("\\binom[#0][#1]", n, k),
            claim: Claim::congruent(Term::Binomial(n.clone(), k.clone()), 0, m),
            link: None,
        })
    }
}

impl Script for Brief {
    fn chapters(&self) -> Vec<Chapter> {
        Chapter::named(vec!["chapter-result"; 2])
    }

    fn step(&self, index: usize, canvas: Canvas) -> Step {
        let (mut scene, statement) = (Scene::new(canvas, self.why.clone()), self.outcome().statement);
        let labels = self.factors.iter().map(|factor| factor.as_ref().map(|(label, _)| label.clone())).collect();
        scene.chain("factor", 150.0, '·', labels, &|place, cell| match self.factors[place] {
            Some((_, true)) => _ = cell.role(Role::Multiple).strong(index > 0),
            _ => _ = cell.faded(index > 0),
        });
        scene.banner("summary", 270.0, if index > 0 { &statement } else { &self.subject }).size(30.0);
        let step = Step::new(if index > 0 { msg!("so", statement = statement) } else { self.why.clone() }, scene);
        Step { links: self.link.iter().cloned().collect(), ..step }.fact(self.subject.clone(), self.claim.clone())
    }

    fn outcome(&self) -> Outcome {
        Outcome::residue(self.subject.clone(), self.claim.clone())
    }

    fn derivation(&self) -> Vec<Line> {
        vec![Line::checked(self.outcome().statement, self.why.clone(), self.claim.clone())]
    }
}
