//! The verdict, and the notes under it.

use leptos::prelude::*;

use super::LiveReport;
use crate::browser::shell;
use crate::calc::advice::Status;
use crate::calc::report::{NO_FIGURE, Note};
use crate::ui::element::{Element, Live, div, element, span};

/// A status as a word, which the style sheet gives a shape and a colour.
pub fn badge(status: Option<Status>, hook: Option<&str>) -> Element {
    span(&["badge ", status.map_or("none", Status::name)].concat())
        .attr_if_some("data-result", hook)
        .text(status.map_or(NO_FIGURE, Status::word))
}

fn note(note: &Note, class: &str, hook: Option<&str>) -> Element {
    div(&[class, " ", note.status.map_or("none", Status::name)].concat())
        .child(element("p").child(badge(note.status, hook)).text(&[" ", &note.text].concat()))
        .button(&note.button)
}

pub fn notes(notes: &[Note]) -> Element {
    div("notes").children(notes.iter().map(|each| note(each, "note", None)))
}

#[component]
pub fn Verdict(report: LiveReport) -> Live {
    Box::new(move || {
        let verdict = &report.get().verdict;
        shell::announce(&verdict.spoken());
        note(verdict, "verdict", Some("status"))
    })
}
