//! The notation in which the code and the messages write formulas. It has no curly braces, which Fluent reserves.
//!
//! | written | means |
//! |---|---|
//! | `37`, `n`, `log` | a number, a variable, a function's name; write a product of variables as `q p` |
//! | `#0` … `#9` | an argument; it gets brackets where a `!` or an exponent needs them |
//! | `a^b`, `a_b`, `n!` | scripts and factorials; `∑` and `∏` take scripts as their limits |
//! | `[a + b]` | a group with no brackets; `( )` and `⌊ ⌋` are shown |
//! | `\pfree[n][p]`, `\nu[p][x]` | n! with every factor p taken out; the exponent of p in x |
//! | `\frac[a][b]`, `\binom[n][k]`, `\stirling[n][k]`, `\sqrt[x]`, `\matrix[a, b; c, d]` | what they say |
//! | `\mod[m]` | "(mod m)" after a congruence; a bare `mod` is the operation |
//! | `\block[x]`, `\tail[x]`, `\multiple[x]` | x in that role |
//! | `\under[x][label]`, `\cancel[x]` | a brace with a label; a stroke through x |
//!
//! Any other character is an operator: write `−`, `·`, `≡`, `⋯` themselves.

use super::{Formula, Role};
use std::{iter::Peekable, str::Chars};

/// In a message, the argument number i stands as the character `ARGUMENT + i`, from the private use area.
pub(super) const ARGUMENT: u32 = 0xe000;

pub(super) fn argument_index(c: char) -> Option<usize> {
    (c as u32).checked_sub(ARGUMENT).filter(|&index| index < 0x1000).map(|index| index as usize)
}

/// Reads `source`. A slip in it is a bug that the tests catch; a release build shows a question mark instead.
pub fn parse(source: &str, args: &[Formula]) -> Formula {
    Formula::row(Parser { rest: source.chars().peekable(), args }.row(None))
}

struct Parser<'a> {
    rest: Peekable<Chars<'a>>,
    args: &'a [Formula],
}

fn slip(what: &str) -> Formula {
    debug_assert!(false, "bad notation: {what}");
    Formula::Operator('?')
}

impl Parser<'_> {
    fn row(&mut self, close: Option<char>) -> Vec<Formula> {
        let mut parts = Vec::new();
        loop {
            match self.rest.next() {
                next if next == close => return parts,
                None => return vec![slip("a bracket is not closed")],
                Some(c) if c.is_whitespace() => {}
                Some('!') => {
                    let base = parts.pop().unwrap_or_else(|| slip("! has no base"));
                    parts.push(Formula::Row(vec![base.bracketed(), Formula::Operator('!')]));
                }
                Some(mark @ ('^' | '_')) => {
                    let base = parts.pop().unwrap_or_else(|| slip("a script has no base"));
                    parts.push(scripted(base, mark, self.operand()));
                }
                Some(c) => parts.push(self.atom(c)),
            }
        }
    }

    fn operand(&mut self) -> Box<Formula> {
        Box::new(self.rest.next().map_or_else(|| slip("an operand is missing"), |c| self.atom(c)))
    }

    fn run(&mut self, first: Option<char>, goes_on: fn(&char) -> bool) -> String {
        first.into_iter().chain(std::iter::from_fn(|| self.rest.next_if(goes_on))).collect()
    }

    fn argument(&self, index: Option<usize>) -> Formula {
        index.and_then(|index| self.args.get(index)).cloned().unwrap_or_else(|| slip("no such argument"))
    }

    fn atom(&mut self, c: char) -> Formula {
        match c {
            '0'..='9' => Formula::Number(self.run(Some(c), char::is_ascii_digit)),
            '#' => {
                let digit = self.rest.next().and_then(|digit| digit.to_digit(10));
                self.argument(digit.map(|digit| digit as usize))
            }
            '[' => Formula::row(self.row(Some(']'))),
            '(' => Formula::Fenced('(', Box::new(Formula::row(self.row(Some(')')))), ')'),
            '⌊' => Formula::Fenced('⌊', Box::new(Formula::row(self.row(Some('⌋')))), '⌋'),
            ']' | ')' | '⌋' => slip("a bracket is not opened"),
            '\\' => self.command(),
            '-' => Formula::Operator('−'),
            _ if argument_index(c).is_some() => self.argument(argument_index(c)),
            _ if c.is_alphabetic() => Formula::Name(self.run(Some(c), char::is_ascii_alphabetic)),
            _ => Formula::Operator(c),
        }
    }

    fn command(&mut self) -> Formula {
        let name = self.run(None, char::is_ascii_alphabetic);
        let first = self.operand();
        match name.as_str() {
            "frac" => Formula::Fraction(first, self.operand()),
            "binom" => Formula::Binomial(first, self.operand()),
            "stirling" => Formula::Stirling(first, self.operand()),
            "under" => Formula::Labelled(first, self.operand()),
            "pfree" => parse("#0!_[% #1]", &[*first, *self.operand()]),
            "nu" => parse("ν_#0 (#1)", &[*first, *self.operand()]),
            "sqrt" => Formula::Root(first),
            "mod" => Formula::Modulo(first),
            "cancel" => Formula::Cancelled(first),
            "matrix" => matrix(*first),
            _ => Role::named(&name).map_or_else(|| slip("no such command"), |role| Formula::Role(role, first)),
        }
    }
}

fn scripted(base: Formula, mark: char, script: Box<Formula>) -> Formula {
    match (base, mark) {
        (Formula::Script { base, sub, sup: None }, '^') => Formula::Script { base, sub, sup: Some(script) },
        (base, '^') => Formula::Script { base: Box::new(base.bracketed()), sub: None, sup: Some(script) },
        (base, _) => Formula::Script { base: Box::new(base), sub: Some(script), sup: None },
    }
}

fn matrix(body: Formula) -> Formula {
    let Formula::Row(parts) = body else { return Formula::Matrix(vec![vec![body]]) };
    let cells = |row: &[Formula]| -> Vec<Formula> {
        row.split(|part| *part == Formula::Operator(',')).map(|cell| Formula::row(cell.to_vec())).collect()
    };
    Formula::Matrix(parts.split(|part| *part == Formula::Operator(';')).map(cells).collect())
}
