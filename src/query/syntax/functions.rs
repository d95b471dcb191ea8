//! Functions in all their spellings: `C(10, 3)`, `Binomial[10, 3]`, `\binom{10}{3}`, `C_{10}^3`, `ν₅(37!)`.

use super::expr::{Expr, Function, Kind};
use super::grammar::{Parsed, Parser};

impl<'a> Parser<'a> {
    /// The name that comes next. An underscore that starts a subscript is no part of it.
    fn name(&self) -> &'a str {
        let rest = self.rest();
        let mut length = self.word().len();
        while length > 0
            && let [b'_' | b'.', b'a'..=b'z' | b'A'..=b'Z', ..] | [b'a'..=b'z' | b'A'..=b'Z' | b'0'..=b'9', ..] =
                rest.as_bytes()[length..]
        {
            length += 1;
        }
        &rest[..length]
    }

    /// The function whose name comes next.
    pub fn function(&self) -> Option<(Function, &'a str)> {
        let name = self.name();
        let called = !name.is_empty() && self.rest()[name.len()..].trim_ascii_start().starts_with(['(', '[', '_']);
        called.then(|| Function::named(name)).flatten().map(|function| (function, name))
    }

    /// A primary that starts with neither a digit nor a bracket.
    pub fn named(&mut self) -> Parsed {
        let start = self.next();
        if self.eat("\\frac") {
            let factors = vec![(false, self.latex_argument()?), (true, self.latex_argument()?)];
            return Ok(self.node(start, Kind::Product(factors)));
        }
        if self.eat("\\binom") {
            let args = vec![self.latex_argument()?, self.latex_argument()?];
            return Ok(self.call(start, Function::Binomial, args));
        }
        let Some((function, name)) = self.function() else { return Err(self.unknown_name()) };
        self.eat(name);
        let args = match self.eat("_") {
            true => self.scripts(function)?,
            false => self.bracketed(|this| this.arguments(function.arity(), function.example()))?,
        };
        Ok(self.call(start, function, args))
    }

    fn unknown_name(&self) -> crate::query::Refusal {
        let name = self.name();
        let span = self.next()..self.next() + name.len();
        match Function::named(name) {
            _ if name.is_empty() || self.modulus_follows() => self.unexpected(),
            Some(function) if name.len() > 1 => {
                self.source.refuse(&span, msg!("query-needs-brackets", example = function.example()))
            }
            _ if self.rest()[name.len()..].starts_with('(') => {
                self.source.refuse(&span, msg!("query-unknown-function"))
            }
            _ => self.source.refuse(&span, msg!("query-not-a-number")),
        }
    }

    /// A group in braces, or one digit.
    fn latex_argument(&mut self) -> Parsed {
        let start = self.next();
        match self.rest().bytes().next() {
            Some(digit @ b'0'..=b'9') => {
                self.at = start + 1;
                Ok(self.node(start, Kind::Number((digit - b'0').into())))
            }
            _ => self.bracketed(Self::expr),
        }
    }

    /// The arguments of `C_n^k`, `H_n`, `D_n` and `ν_p(n!)`, after the underscore.
    fn scripts(&mut self, function: Function) -> Parsed<Vec<Expr>> {
        let subscript = self.script()?;
        match function {
            Function::Binomial if self.eat("^") => Ok(vec![subscript, self.script()?]),
            Function::Harmonic | Function::Derangements => Ok(vec![subscript]),
            Function::Nu => match self.bracketed(Self::expr)? {
                Expr { kind: Kind::Call(Function::Factorial, n), .. } => Ok(n.into_iter().chain([subscript]).collect()),
                other => Err(self.source.refuse(&other.span, msg!("query-nu-of-factorial"))),
            },
            _ => Err(self.unexpected()),
        }
    }

    fn script(&mut self) -> Parsed {
        if self.word().is_empty() { self.primary(false) } else { Err(self.unknown_name()) }
    }
}
