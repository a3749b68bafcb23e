//! "I don't know my flow".

use std::sync::Arc;

use leptos::prelude::*;

use super::state::State;
use crate::calc::plan::Field::{self, *};
use crate::calc::report;
use crate::ui::form::Fold;
use crate::ui::results::figures;

#[rustfmt::skip]
const FIELDS: &[Field] = &[
    Estimate, Bucket, FillTime, HeadKind, Heads, HeadFlow, Emitters, EmitterFlow,
    Showers, Bathtubs, Toilets, Lavatories, Sinks, Dishwashers, Laundry, HoseBibbs,
];

#[component]
pub fn Estimator(state: State) -> impl IntoView {
    let outcome = Box::new(move || {
        let form = state.form.read();
        figures("figures", report::one_pipe::estimated_flow(&form, state.notation(&form)).as_slice())
    });
    view! { <Fold form=Arc::new(state) title="I don't know my flow" fields=FIELDS extra=outcome /> }
}
