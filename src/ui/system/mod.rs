//! The whole-system view.

mod keeping;
mod pipes;
mod schematic;
mod source;
mod state;

use std::sync::Arc;

use leptos::ev::KeyboardEvent;
use leptos::prelude::*;

use super::action::{self, Action, Apply};
use super::form::{Fold, control_view, fields};
use super::reactive::{effect, live};
use super::results::{Chart, Sections, Summary, Verdict, keep_actions, trailing};
use super::unit_switch::UnitSwitch;
use crate::browser::shell;
use crate::calc::export::share;
use crate::calc::plan::Field::{self, *};
use crate::calc::report::Control;
use crate::calc::report::system::{SystemReport, report};
use keeping::Keeping;
use pipes::Pipes;
use schematic::Schematic;
use source::SourceEditor;
use state::State;

const WATER: &[Field] = &[Use, Limit, Temperature, Closure, Method, Density, Viscosity];

#[component]
pub fn WholeSystem() -> impl IntoView {
    let state = State::start();
    let top = state.top_form();
    let whole =
        live(move || report(&state.plan.read(), &state.checked.read(), &state.focus.read(), state.decimal_comma));
    let report = live(move || whole.read().report.clone());
    let details = trailing(report, move || report.get());
    provide_context(Apply(Arc::new(move |change| state.focus.write().zone = change.get(Zone).map(str::to_owned))));

    let link = move || {
        shell::page_link(&["#plan=", &share::write(&state.plan.read_untracked(), state.decimal_comma)].concat())
    };
    let mut actions = keep_actions(report, Arc::new(link));
    actions.push(Action::new("Export to EPANET", move || keeping::export_epanet(state, whole.read_untracked().zone)));
    let shortcut = move |event: KeyboardEvent| {
        let key = event.key().to_ascii_lowercase();
        if (event.ctrl_key() || event.meta_key()) && !event.alt_key() && (key == "z" || key == "y") {
            event.prevent_default();
            if key == "y" || event.shift_key() { state.redo() } else { state.undo() }
        }
    };
    view! {
        <UnitSwitch form=top.clone() />
        <div class="calculator whole-system" tabindex="-1" on:keydown=shortcut>
            <Verdict report />
            <div class="form" role="form" aria-label="Your system">
                {fields(&top, &[Title])}
                <Keeping state />
                <SourceEditor state />
                <Pipes state />
                <Fold form=top title="Water and method" fields=WATER />
            </div>
            <div class="results">
                <Summary report details />
                <Schematic whole />
                <Chart report index=0 />
                <OutletChoice state whole />
                <Chart report index=1 />
                <Sections report details />
                {action::row(actions)}
            </div>
        </div>
    }
}

#[component]
fn OutletChoice(state: State, whole: Memo<SystemReport>) -> impl IntoView {
    let control = RwSignal::default();
    effect(move || {
        let whole = whole.read();
        let (label, text) = ("Chart the way to".to_owned(), whole.outlet.clone());
        let mut choice =
            Control { name: "profile", label, text, hidden: whole.outlets.len() < 2, ..Control::default() };
        choice.offer(whole.outlets.clone());
        if *control.read_untracked() != choice {
            control.set(choice);
        }
    });
    let enter = Arc::new(move |id: &str| state.focus.write().outlet = Some(id.to_owned()));
    control_view("field-profile".to_owned(), control, enter)
}
