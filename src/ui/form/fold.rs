//! Fields that open on demand, and say what they hold while closed.

use leptos::prelude::*;

use super::{FormRef, group, watch};
use crate::calc::plan::Field;
use crate::calc::report::Control;
use crate::ui::element::{Element, Live, element};
use crate::ui::reactive::{effect, frames_showing};
use crate::ui::results;

#[component]
pub fn Fold(
    form: FormRef,
    title: &'static str,
    fields: &'static [Field],
    /// Goes after the fields.
    #[prop(optional)]
    extra: Option<Live>,
) -> Element {
    let controls = watch(&form, fields);
    let (summarised, followed) = (controls.clone(), controls.clone());
    let summary = move || {
        let mut values = Vec::new();
        for control in summarised.iter().map(RwSignal::read) {
            values.extend(control.stated.iter().map(|value| [&control.label, ": ", value].concat()));
        }
        results::summary(title, |stated| stated.text(&values.join(" · ")))
    };
    // Most of the page's fields are in closed sections, so they are built after the first answer shows.
    let (frames, mut extra) = (frames_showing(|| ()), extra);
    let content = move || match frames.get() {
        0 => group(&form, &[], &[]),
        _ => extra.take().into_iter().fold(group(&form, fields, &controls), Element::live),
    };
    element("details")
        .class("fold")
        .live(Box::new(summary))
        .live(Box::new(content))
        .then(Box::new(move |node| follow(node.clone(), followed)))
}

fn follow(details: web_sys::HtmlElement, controls: Vec<RwSignal<Control>>) {
    effect(move || {
        details.set_hidden(controls.iter().all(|control| control.read().hidden));
        // An error must not hide in a closed section.
        if controls.iter().any(|control| control.read().error.is_some()) {
            results::open(&details);
        }
    });
}
