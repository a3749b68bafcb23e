//! The one-pipe view.

mod estimator;
mod state;

use std::sync::Arc;

use leptos::prelude::*;

use super::action::{self, Action, Apply};
use super::element::{Live, element};
use super::form::{Fold, FormRef, fields, layout};
use super::reactive::live;
use super::results::{Chart, Sections, Summary, Verdict, keep_actions, trailing};
use super::unit_switch::UnitSwitch;
use crate::browser::shell;
use crate::calc::export::link;
use crate::calc::plan::Field::{self, *};
use crate::calc::report::{self, one_pipe::Depth};
use estimator::Estimator;
use state::State;

const HILLS: &[Field] = &[Supply, Level, Rise, Needs];
const WATER: &[Field] = &[Use, Limit, Temperature, Closure, Rating, Method, Density, Viscosity, Age, Roughness, C];

#[component]
pub fn OnePipe() -> impl IntoView {
    let state = State::start();
    let form: FormRef = Arc::new(state);
    let report_to = move |depth| {
        Arc::new(report::one_pipe::report(&state.form.read(), &state.checked.read(), state.decimal_comma, depth))
    };
    let report = live(move || report_to(Depth::Answer));
    let details = trailing(report, move || report_to(Depth::Everything));
    provide_context(Apply(Arc::new(move |change| state.edit(&|form| form.apply(change)))));

    let mut actions = keep_actions(details, Arc::new(move || shell::page_link(&["?", &state.query()].concat())));
    actions.push(Action::new("Reset", move || state.reset()));
    let carry_across: Live = Box::new(move || {
        let href = ["#pipe=", &link::write(&state.form.read(), state.decimal_comma)].concat();
        element("a").class("button carry").attr("href", &href).text("Add another pipe")
    });
    view! {
        <UnitSwitch form=form.clone() />
        <div class="calculator one-pipe">
            <Verdict report />
            <div class="form" role="form" aria-label="Your pipe">
                {fields(&form, &[Flow])}
                <Estimator state />
                {fields(&form, layout::PIPE)}
                <Fold form=form.clone() title="Fittings and equipment" fields=layout::FITTINGS_AND_EQUIPMENT />
                <Fold form=form.clone() title="Hills and pressure" fields=HILLS />
                <Fold form=form.clone() title="Pipe age, water, method" fields=WATER extra=layout::c_presets(form.clone()) />
                {carry_across}
            </div>
            <div class="results">
                <Summary report details />
                <Chart report index=0 />
                <Sections report details />
                {action::row(actions)}
            </div>
        </div>
    }
}
