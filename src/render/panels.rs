//! What stands around a step's picture: panels, links and the result.

use super::{Element, Renderer, element, plain};
use crate::address::Address;
use crate::lesson::{Body, Link, Outcome, Panel, Table, TableEntry};
use crate::text::{Formula, Span};

impl Renderer<'_> {
    pub fn panel(&self, Panel { title, body }: &Panel) -> Element {
        let content = match body {
            Body::Lines(lines) => element("div", "lines").children(lines.iter().map(|line| self.paragraph(line))),
            Body::Table(table) => self.table(table, &self.plain(title.clone())),
            Body::Facts(facts) => element("ul", "facts").children(facts.iter().map(|fact| self.fact(fact))),
            Body::Code(listings) => self.code(listings),
            Body::Choice { field, options, chosen } => self.choice(field, options, *chosen),
            Body::Slider { field, label, values, chosen } => self.slider(field, label, values, *chosen),
            Body::Triangle(triangle) => self.triangle(triangle),
        };
        // Keyed, so that a control keeps the focus while other panels come and go.
        element("section", "panel")
            .key(title.id.to_string())
            .child(element("h2", "").nodes(self.say(title)))
            .child(content)
    }

    pub fn table(&self, table: &Table, name: &str) -> Element {
        let heading = |column: &Formula| match column.is_empty() {
            true => element("td", ""),
            false => self.heading(column),
        };
        let entry = |entry: &TableEntry| match entry {
            TableEntry::Shown(formula) => element("td", "").nodes(self.show_briefly(formula)),
            TableEntry::Check(claim) => element("td", "").child(self.tick(claim)),
        };
        let rows = table.rows.iter().enumerate().map(|(place, row)| {
            element("tr", if table.current == Some(place) { "current" } else { "" }).children(row.iter().map(entry))
        });
        let head = element("thead", "").child(element("tr", "").children(table.columns.iter().map(heading)));
        // A table wider than its panel scrolls, so the keyboard must be able to reach it.
        let frame =
            element("div", "table").attribute("tabindex", "0").attribute("role", "group").attribute("aria-label", name);
        frame.child(element("table", "").child(head).child(element("tbody", "").children(rows)))
    }

    /// Not every screen reader takes MathML for a heading's name, so it is there as text too.
    fn heading(&self, column: &Formula) -> Element {
        let shown = element("span", "").attribute("aria-hidden", "true").nodes(self.show(column));
        let spoken = element("span", "unseen").text(&plain(column, self.catalog));
        element("th", "").attribute("scope", "col").child(shown).child(spoken)
    }

    pub(super) fn choice(&self, field: &str, options: &[(&str, Formula)], chosen: usize) -> Element {
        let buttons = options.iter().enumerate().map(|(place, (value, label))| {
            let button = element("button", "").attribute("type", "button").attribute("data-action", "set");
            let button = button.attribute("data-text", &Address::default().with(field, value).to_string());
            self.labelled(button.attribute("aria-pressed", if place == chosen { "true" } else { "false" }), label)
        });
        element("div", "choice").children(buttons)
    }

    fn slider(&self, field: &str, label: &Formula, values: &[u64], chosen: usize) -> Element {
        let stops: Vec<String> = values.iter().map(u64::to_string).collect();
        let input = element("input", "")
            .attribute("type", "range")
            .attribute("name", field)
            .attribute("min", "0")
            .attribute("max", &values.len().saturating_sub(1).to_string())
            .attribute("value", &chosen.to_string())
            .attribute("aria-valuetext", &plain(label, self.catalog))
            .attribute("data-stops", &stops.join(" "));
        element("label", "slider").child(element("span", "").nodes(self.show(label))).child(input)
    }

    /// The fragment that a link leads to from where the reader is.
    pub fn href(&self, target: &Address) -> String {
        if !target.screen.is_empty() {
            return target.clone().seen_as(self.address).to_string();
        }
        let mut here = Address { step: 0, ..self.address.clone() };
        target.inputs.iter().for_each(|(name, text)| here.inputs.set(name, text));
        here.to_string()
    }

    pub fn link(&self, class: &str, link: &Link) -> Element {
        self.labelled(element("a", class).attribute("href", &self.href(&link.target)), &link.label)
    }

    /// Browsers leave MathML out of a control's name, so a label with any in it is also given as text.
    fn labelled(&self, control: Element, label: &Formula) -> Element {
        let prose = self.catalog.spans_of(label).iter().all(|span| matches!(span, Span::Text(_)));
        if prose { control } else { control.attribute("aria-label", &plain(label, self.catalog)) }
            .nodes(self.show(label))
    }

    pub fn outcome(&self, outcome: &Outcome) -> Element {
        let mut statement = element("span", "statement").attribute("data-testid", "result");
        if let Some(value) = &outcome.value {
            statement = statement.attribute("data-value", &value.to_string());
        }
        let exponent = outcome.exponent.as_ref().map(|exponent| {
            let shown = element("span", "statement").attribute("data-testid", "exponent");
            shown
                .attribute("data-value", &exponent.to_string())
                .nodes(self.show(&math!("\\multiple[ν = #0]", exponent)))
        });
        element("div", "outcome")
            .child(statement.nodes(self.show(&outcome.statement)))
            .children(exponent)
            .child(self.badge(&outcome.claim).attribute("data-testid", "check"))
    }
}
