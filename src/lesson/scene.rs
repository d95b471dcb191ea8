//! A picture as a list of things, each with a key.
//!
//! A thing whose key is in two steps glides from one place, size and colour to the other, and its label turns over.
//! A new key fades in (a line draws itself), and a key that is gone fades out. That is all the animation there is.

pub use super::path::{Path, Tenths};
use crate::text::{Formula, Message, Role};

/// The room for a picture. One unit is about one pixel, so text under 12 units is hard to read.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Canvas {
    pub width: f32,
    pub height: f32,
}

impl Canvas {
    /// A laptop or a projector.
    pub const WIDE: Self = Self { width: 700.0, height: 400.0 };
    /// A phone.
    pub const NARROW: Self = Self { width: 340.0, height: 400.0 };

    pub fn middle(self) -> f32 {
        self.width / 2.0
    }

    /// `count` places side by side about the middle, at most `pitch` apart.
    pub fn spread(self, count: usize, pitch: f32) -> Spread {
        Spread::within(6.0, self.width - 6.0, count, pitch)
    }

    pub fn is_narrow(self) -> bool {
        self == Self::NARROW
    }

    /// The first on a wide canvas, the second on a narrow one.
    pub fn pick<T>(self, wide: T, narrow: T) -> T {
        if self.is_narrow() { narrow } else { wide }
    }
}

pub type Point = (f32, f32);

/// Evenly spaced places along one axis.
#[derive(Clone, Copy)]
pub struct Spread {
    first: f32,
    pub pitch: f32,
}

impl Spread {
    /// `count` places, centred between `from` and `to`, at most `pitch` apart.
    pub fn within(from: f32, to: f32, count: usize, pitch: f32) -> Self {
        let pitch = pitch.min((to - from) / count.max(1) as f32);
        Self { first: (from + to - pitch * (count as f32 - 1.0)) / 2.0, pitch }
    }

    /// The same, starting at `from`.
    pub fn after(from: f32, to: f32, count: usize, pitch: f32) -> Self {
        let pitch = Self::within(from, to, count, pitch).pitch;
        Self { first: from + pitch / 2.0, pitch }
    }

    pub fn at(self, place: usize) -> f32 {
        self.first + self.pitch * place as f32
    }

    /// The size of a cell that leaves a gap to the next.
    pub fn side(self) -> f32 {
        self.pitch - (self.pitch * 0.14).clamp(2.0, 8.0)
    }
}

pub struct Scene {
    pub canvas: Canvas,
    /// What the picture shows, for those who cannot see it.
    pub description: Message,
    pub things: Vec<Thing>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Tone {
    /// Ink; as a cell, neutral grey.
    Plain,
    Quiet,
    Role(Role),
    /// Red, for what goes wrong.
    Alert,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Emphasis {
    Normal,
    /// Settled, or not yet reached.
    Faded,
    /// What the step is about: a filled cell, a thick line.
    Strong,
    /// It glides to its place and vanishes there, as when it merges into another thing.
    Absorbed,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Anchor {
    Start,
    Middle,
    End,
}

/// Painted in this order.
pub enum Shape {
    /// A filled path, for many small marks at once.
    Area(Path),
    Line(Path),
    /// A box whose outline follows its role, with a label that shrinks and shortens to fit.
    Cell {
        width: f32,
        height: f32,
        label: Formula,
    },
    Text(Formula),
}

pub struct Thing {
    pub key: String,
    /// The centre of a cell; the anchor of a text, halfway up; the origin of a path.
    pub at: Point,
    pub shape: Shape,
    pub tone: Tone,
    pub emphasis: Emphasis,
    /// The size of its text, before fitting.
    pub size: f32,
    pub anchor: Anchor,
    /// The width that a text must fit, and the lines that it may take, centred on `at`.
    pub room: (f32, u8),
    pub dashed: bool,
    pub round: bool,
    /// Seconds before it moves or appears.
    pub delay: f32,
    /// Where it comes from when it is new.
    pub origin: Option<Point>,
}

impl Scene {
    pub fn new(canvas: Canvas, description: Message) -> Self {
        Self { canvas, description, things: Vec::new() }
    }

    pub fn cell(
        &mut self,
        key: impl Into<String>,
        at: Point,
        size: (f32, f32),
        label: impl Into<Formula>,
    ) -> &mut Thing {
        self.add(key.into(), at, Shape::Cell { width: size.0, height: size.1, label: label.into() })
    }

    pub fn text(&mut self, key: impl Into<String>, at: Point, label: impl Into<Formula>) -> &mut Thing {
        self.add(key.into(), at, Shape::Text(label.into()))
    }

    /// Small quiet text that names a part of the picture.
    pub fn note(&mut self, key: impl Into<String>, at: Point, label: impl Into<Formula>) -> &mut Thing {
        self.text(key, at, label).size(15.0).tone(Tone::Quiet)
    }

    /// A line of text across the picture.
    pub fn banner(&mut self, key: impl Into<String>, y: f32, label: impl Into<Formula>) -> &mut Thing {
        let Canvas { width, .. } = self.canvas;
        let (size, lines) = self.canvas.pick((22.0, 1), (18.0, 2));
        self.text(key, (width / 2.0, y), label).size(size).wrap(width - 10.0, lines)
    }

    /// The mark where something is left out: `⋯` or `⋮`.
    pub fn gap(&mut self, key: impl Into<String>, at: Point, dots: char) -> &mut Thing {
        self.text(key, at, Formula::Operator(dots)).tone(Tone::Quiet).size(18.0)
    }

    /// A row of cells across the picture, with `operator` between them. `None` is a gap; `style` is given each cell.
    pub fn chain(
        &mut self,
        key: &str,
        y: f32,
        operator: char,
        labels: Vec<Option<Formula>>,
        style: &dyn Fn(usize, &mut Thing),
    ) {
        let places = self.canvas.spread(labels.len(), 120.0);
        let size = (
            places.pitch - if operator == ' ' { 6.0 } else { self.canvas.pick(26.0, 14.0) },
            self.canvas.pick(56.0, 46.0),
        );
        for (place, label) in labels.into_iter().enumerate() {
            let x = places.at(place);
            if place > 0 && operator != ' ' {
                let size = self.canvas.pick(22.0, 15.0);
                self.text(format!("{key}-by{place}"), (x - places.pitch / 2.0, y), Formula::Operator(operator))
                    .size(size);
            }
            match label {
                Some(label) => style(place, self.cell(format!("{key}{place}"), (x, y), size, label)),
                None => _ = self.gap(format!("{key}-gap{place}"), (x, y), '⋯'),
            }
        }
    }

    pub fn line(&mut self, key: impl Into<String>, path: Path) -> &mut Thing {
        self.add(key.into(), (0.0, 0.0), Shape::Line(path))
    }

    pub fn area(&mut self, key: impl Into<String>, path: Path) -> &mut Thing {
        self.add(key.into(), (0.0, 0.0), Shape::Area(path))
    }

    #[inline(never)]
    fn add(&mut self, key: String, at: Point, shape: Shape) -> &mut Thing {
        let size = match shape {
            Shape::Cell { height, .. } => (height * 0.56).min(26.0),
            _ => 20.0,
        };
        let index = self.things.len();
        self.things.push(Thing {
            key,
            at,
            shape,
            tone: Tone::Plain,
            emphasis: Emphasis::Normal,
            size,
            anchor: Anchor::Middle,
            room: (f32::MAX, 1),
            dashed: false,
            round: false,
            delay: 0.0,
            origin: None,
        });
        &mut self.things[index]
    }
}

impl Thing {
    pub fn tone(&mut self, tone: Tone) -> &mut Self {
        self.tone = tone;
        self
    }

    /// Takes the role's colour and, for a cell, its outline.
    pub fn role(&mut self, role: Role) -> &mut Self {
        self.dashed |= role == Role::Tail && matches!(self.shape, Shape::Cell { .. });
        self.round |= role == Role::Multiple;
        self.tone(Tone::Role(role))
    }

    pub fn faded(&mut self, faded: bool) -> &mut Self {
        self.emphasise(Emphasis::Faded, faded)
    }

    pub fn strong(&mut self, strong: bool) -> &mut Self {
        self.emphasise(Emphasis::Strong, strong)
    }

    pub fn absorbed(&mut self) -> &mut Self {
        self.emphasise(Emphasis::Absorbed, true)
    }

    fn emphasise(&mut self, emphasis: Emphasis, on: bool) -> &mut Self {
        if on {
            self.emphasis = emphasis;
        }
        self
    }

    pub fn size(&mut self, size: f32) -> &mut Self {
        self.size = size;
        self
    }

    pub fn anchor(&mut self, anchor: Anchor) -> &mut Self {
        self.anchor = anchor;
        self
    }

    /// Keeps a text within `width`. It always stays within the canvas.
    pub fn fit(&mut self, width: f32) -> &mut Self {
        self.wrap(width, 1)
    }

    pub fn wrap(&mut self, width: f32, lines: u8) -> &mut Self {
        self.room = (width, lines);
        self
    }

    pub fn dashed(&mut self) -> &mut Self {
        self.dashed = true;
        self
    }

    pub fn round(&mut self) -> &mut Self {
        self.round = true;
        self
    }

    pub fn delay(&mut self, seconds: f32) -> &mut Self {
        self.delay = seconds;
        self
    }

    pub fn from(&mut self, origin: Point) -> &mut Self {
        self.origin = Some(origin);
        self
    }
}
