//! The switch between US and metric units.

use leptos::prelude::*;

use super::element::{Live, div, element};
use super::form::{FormRef, checked, watch};
use crate::calc::plan::Field;
use crate::calc::report::Choice;

#[component]
pub fn UnitSwitch(form: FormRef) -> Live {
    let control = watch(&form, &[Field::Units])[0];
    Box::new(move || {
        let control = control.read();
        let radio = |choice: &Choice| {
            let (form, value) = (form.clone(), choice.value.clone());
            let input = checked("radio", value == control.text)
                .attr("name", "units")
                .attr("value", &value)
                .on(&["change"], Box::new(move |_| form.enter(Field::Units, &value)));
            element("label").child(input).child(element("span").text(&choice.label))
        };
        let offered = control.choices.iter().filter(|choice| Field::Units.offers(&choice.value));
        div("switch units").attr("role", "radiogroup").attr("aria-label", "Units").children(offered.map(radio))
    })
}
