//! One labelled field, with its hint and its error.

use std::sync::Arc;

use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{Event, HtmlInputElement};

use crate::calc::report::{Choice, Control, Input};
use crate::ui::element::{Element, Live, div, element, span};

pub type Enter = Arc<dyn Fn(&str) + Send + Sync>;

pub fn control_view(id: String, control: RwSignal<Control>, enter: Enter) -> Live {
    Box::new(move || {
        let control = control.read();
        let (unit_id, about_id) = ([&id, "-unit"].concat(), [&id, "-about"].concat());
        let (message_class, message) = match (&control.error, &control.reading) {
            (Some(error), _) => ("error", error),
            (None, Some(reading)) => ("reading", reading),
            (None, None) => ("hint", &control.hint),
        };
        let kind = match control.input {
            Input::Checkbox => "field check ",
            Input::WholeNumber => "field whole ",
            _ if control.unit.is_empty() => "field ",
            _ => "field with-unit ",
        };
        let described_by = if control.error.is_some() { &about_id } else { &[&unit_id, " ", &about_id].concat() };
        let widget = widget(&control, enter.clone())
            .attr("id", &id)
            .attr("name", control.name)
            .flag("aria-invalid", control.error.is_some())
            .attr("aria-describedby", described_by);
        div(&[kind, "field-", control.name].concat())
            .flag("hidden", control.hidden)
            .child(element("label").attr("for", &id).text(&control.label))
            .child(div("entry").child(widget).child(span("unit").attr("id", &unit_id).text(control.unit)))
            .child(element("p").class(message_class).attr("id", &about_id).text(message))
    })
}

fn widget(control: &Control, enter: Enter) -> Element {
    let (view, events): (_, &[&str]) = match control.input {
        Input::Checkbox => {
            let toggle = move |event: Event| enter(if event_target_checked(&event) { "true" } else { "" });
            return checked("checkbox", !control.text.is_empty()).on(&["change"], Box::new(toggle));
        }
        Input::Select => (select(&control.choices), &["change"]),
        Input::Text | Input::WholeNumber => (text_box(control), &["input"]),
    };
    let text = control.text.clone();
    view.on(events, Box::new(move |event| enter(&event_target_value(&event)))).then(Box::new(move |node| {
        // A select has the same property. Setting it can move the caret, so that waits until it differs.
        let input: &HtmlInputElement = node.unchecked_ref();
        if input.value() != text {
            input.set_value(&text);
        }
    }))
}

/// A checkbox or a radio button.
pub fn checked(kind: &str, is_checked: bool) -> Element {
    element("input")
        .attr("type", kind)
        .then(Box::new(move |node| node.unchecked_ref::<HtmlInputElement>().set_checked(is_checked)))
}

fn text_box(control: &Control) -> Element {
    element("input")
        .attr("type", "text")
        // Numeric keypads have no slash or minus sign, so only counts ask for one.
        .attr("inputmode", if control.input == Input::WholeNumber { "numeric" } else { "text" })
        .attr("autocomplete", "off")
        .attr("autocapitalize", "off")
        .attr("spellcheck", "false")
        .attr("placeholder", &control.placeholder)
}

fn select(choices: &[Choice]) -> Element {
    let mut select = element("select");
    for group in choices.chunk_by(|a, b| a.group == b.group) {
        let options = group.iter().map(|choice| element("option").attr("value", &choice.value).text(&choice.label));
        select = match group[0].group {
            "" => select.children(options),
            label => select.child(element("optgroup").attr("label", label).children(options)),
        };
    }
    select
}
