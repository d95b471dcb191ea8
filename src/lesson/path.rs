//! Lines and areas for a scene.

use super::scene::Point;
use std::fmt::Write;

/// SVG path data.
#[derive(Clone, Default)]
pub struct Path(pub String);

/// Writes a coordinate to a tenth of a unit, which keeps the markup short, and float printing out of the page.
#[derive(Clone, Copy)]
pub struct Tenths(pub f32);

impl std::fmt::Display for Tenths {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        let tenths = (self.0 * 10.0).round() as i32;
        write!(out, "{}{}", if tenths < 0 { "-" } else { "" }, tenths.unsigned_abs() / 10)?;
        if tenths % 10 == 0 { Ok(()) } else { write!(out, ".{}", tenths.unsigned_abs() % 10) }
    }
}

impl Path {
    fn command(mut self, letter: char, points: &[Point]) -> Self {
        self.0.push(letter);
        for &(x, y) in points {
            let _ = write!(self.0, "{} {} ", Tenths(x), Tenths(y));
        }
        self
    }

    pub fn move_to(self, point: Point) -> Self {
        self.command('M', &[point])
    }

    pub fn line_to(self, point: Point) -> Self {
        self.command('L', &[point])
    }

    pub fn curve_to(self, control: Point, point: Point) -> Self {
        self.command('Q', &[control, point])
    }

    /// Adds a rectangle from its top left corner.
    pub fn rectangle(self, (x, y): Point, (width, height): (f32, f32)) -> Self {
        self.move_to((x, y)).command('l', &[(width, 0.0), (0.0, height), (-width, 0.0)]).command('Z', &[])
    }

    /// Adds an arrowhead at `tip`, pointing away from `behind`.
    pub fn head(self, behind: Point, tip: Point) -> Self {
        let (dx, dy) = (tip.0 - behind.0, tip.1 - behind.1);
        let scale = 7.0 / (dx * dx + dy * dy).sqrt().max(0.1);
        let barb = |side: f32| (tip.0 - scale * (dx + side * dy), tip.1 - scale * (dy - side * dx));
        self.move_to(barb(0.6)).line_to(tip).line_to(barb(-0.6))
    }

    pub fn segment(from: Point, to: Point) -> Self {
        Self::default().move_to(from).line_to(to)
    }

    pub fn arrow(from: Point, to: Point) -> Self {
        Self::segment(from, to).head(from, to)
    }

    /// A bow whose middle is `rise` above the straight line (below, if negative).
    pub fn arc(from: Point, to: Point, rise: f32) -> Self {
        Self::default().move_to(from).curve_to(Self::bow(from, to, rise), to)
    }

    pub fn arc_arrow(from: Point, to: Point, rise: f32) -> Self {
        Self::arc(from, to, rise).head(Self::bow(from, to, rise), to)
    }

    fn bow(from: Point, to: Point, rise: f32) -> Point {
        ((from.0 + to.0) / 2.0, (from.1 + to.1) / 2.0 - 2.0 * rise)
    }
}
