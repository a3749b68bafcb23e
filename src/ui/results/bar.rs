//! The velocity safety bar, and the bars of the pressure budget.

use crate::calc::report::{Bar, Share};
use crate::calc::units::significant;
use crate::ui::element::{Element, div, element, span};

fn stretch(class: &str, (from, to): (f64, f64), text: &str) -> Element {
    let number = |share| significant(share, 4).to_string();
    span(class).attr("--from", &number(from)).attr("--to", &number(to)).text(text)
}

pub fn bar(bar: Option<&Bar>) -> Element {
    let mut view = div("bar").attr("role", "img").flag("hidden", bar.is_none());
    let Some(bar) = bar else { return view };
    view = view.attr("aria-label", &bar.description).child(stretch("reading", (bar.position, 1.0), &bar.reading));
    for zone in &bar.zones {
        view = view.child(stretch(&["zone ", zone.kind].concat(), zone.span, zone.label));
        view = view.child(stretch("tick", zone.span, &zone.value));
    }
    view.child(stretch("marker", (bar.position, 1.0), ""))
}

pub fn shares(shares: &[Share]) -> Element {
    let share = |share: &Share| {
        element("div")
            .child(element("dt").text(share.label))
            .child(element("dd").text(&share.value))
            .child(element("dd").class("track").child(stretch(share.kind, share.span, "")))
    };
    element("dl").class("shares").children(shares.iter().map(share))
}
