//! The parts of the results that open on demand.

use leptos::prelude::*;

use super::{LiveReport, bar, figures, table};
use crate::calc::report::Section;
use crate::ui::element::{Element, element, span};
use crate::ui::reactive::effect;

/// As many as any report has.
const MOST_SECTIONS: usize = 7;

/// A heading with a public figure follows `report` at once. All else follows `details`.
#[component]
pub fn Sections(report: LiveReport, details: LiveReport) -> impl IntoView {
    std::array::from_fn::<_, MOST_SECTIONS, _>(|index| section(report, details, index))
}

fn section(report: LiveReport, details: LiveReport, index: usize) -> Element {
    let heading = move || {
        let (report, details) = (report.get(), details.get());
        let public = report.sections.get(index).filter(|section| section.summary.hook.is_some());
        public.or(details.sections.get(index)).map_or_else(|| element("summary"), heading)
    };
    let body = move || details.get().sections.get(index).map_or_else(|| element("div"), body);
    element("details")
        .class("absent")
        .live(Box::new(heading))
        .live(Box::new(body))
        .then(Box::new(move |node| follow(node.clone(), details, index)))
}

fn follow(node: web_sys::HtmlElement, details: LiveReport, index: usize) {
    let mut opened = "";
    effect(move || {
        let details = details.get();
        let section = details.sections.get(index);
        let class = section.map_or("absent".to_owned(), |section| ["fold section ", section.name].concat());
        if node.class_name() != class {
            node.set_class_name(&class);
        }
        // It opens itself once, and never shuts itself: that would happen at every half-typed number.
        if let Some(section) = section.filter(|section| section.starts_open && section.name != opened) {
            opened = section.name;
            open(&node);
        }
    });
}

pub fn open(details: &web_sys::HtmlElement) {
    Dom::set_attribute(details, "open", "");
}

/// The line that opens a `<details>`. `state` fills in what it says while closed.
pub fn summary(title: &str, state: impl FnOnce(Element) -> Element) -> Element {
    element("summary").child(span("title").text(title)).child(state(span("stated")))
}

fn heading(section: &Section) -> Element {
    let label = section.summary.label.as_str();
    let label = [label, if label.is_empty() { "" } else { ": " }].concat();
    summary(section.title, |stated| stated.text(&label).child(figures::value(&section.summary)))
}

fn body(section: &Section) -> Element {
    element("div")
        .child(element("p").text(&section.text))
        .child(bar::shares(&section.shares))
        // The place is kept, so that a table's coming or going does not replace a button in use.
        .child(table::table(&section.table, section.title).unwrap_or_else(|| element("p")))
        .child(figures::figures("figures", &section.figures))
}
