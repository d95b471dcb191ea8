//! A whole line of the calculator: what is asked, modulo what, and by which method.

use super::Source;
use super::expr::Expr;
use super::grammar::{Parsed, Parser};
use crate::math::Method;
use std::ops::Range;

pub struct Statement {
    pub subject: Expr,
    pub modulus: Option<Expr>,
    pub by: Option<(Method, Range<usize>)>,
}

/// `None` for a line with nothing on it.
pub fn statement(source: &Source) -> Parsed<Option<Statement>> {
    let mut parser = Parser::new(source);
    if parser.is_over() {
        return Ok(None);
    }
    let (subject, modulus) = parser.congruence()?;
    let by = parser.method()?;
    parser.finish()?;
    Ok(Some(Statement { subject, modulus, by }))
}

impl Parser<'_> {
    fn congruence(&mut self) -> Parsed<(Expr, Option<Expr>)> {
        // `Mod[100!, 101]`, as Mathematica and spreadsheets have it.
        if self.eat_word("mod") {
            let mut args = self.bracketed(|this| this.arguments(2, "mod(37!, 41)"))?;
            let modulus = args.pop();
            return Ok((args.swap_remove(0), modulus));
        }
        // `(100! mod 101)`.
        let mut inside = *self;
        if self.rest().starts_with('(')
            && let Ok(whole @ (_, Some(_))) = inside.bracketed(Self::reduction)
        {
            *self = inside;
            return Ok(whole);
        }
        self.reduction()
    }

    fn reduction(&mut self) -> Parsed<(Expr, Option<Expr>)> {
        let subject = self.expr()?;
        // `100! ≡ ? (mod 101)`, and a comma from a spreadsheet's two columns.
        let mut ahead = *self;
        while ["=", "?", ",", ";"].iter().any(|mark| ahead.eat(mark)) || ahead.eat_word("x") {}
        let modulus = match ahead.rest().starts_with(['(', '[', '{']) {
            true => ahead.bracketed(Self::modulus)?,
            false if ahead.modulus_follows() => ahead.modulus()?,
            false => return Ok((subject, None)),
        };
        *self = ahead;
        Ok((subject, Some(modulus)))
    }

    fn modulus(&mut self) -> Parsed {
        if !(self.eat("%") || self.eat_word("mod") || self.eat_word("modulo")) {
            return Err(self.unexpected());
        }
        self.comments = true;
        self.expr()
    }

    fn method(&mut self) -> Parsed<Option<(Method, Range<usize>)>> {
        let mut ahead = *self;
        ahead.eat(",");
        if !ahead.eat_word("by") {
            return Ok(None);
        }
        *self = ahead;
        let span = self.next()..self.next() + self.word().len();
        match Method::ALL.into_iter().find(|method| self.eat_word(method.name())) {
            Some(method) => Ok(Some((method, span))),
            None => {
                let methods = Method::ALL.map(Method::name).join(", ");
                Err(self.source.point(&span, msg!("query-unknown-method", methods = methods)))
            }
        }
    }
}
