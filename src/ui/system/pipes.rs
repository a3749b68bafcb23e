//! The list of pipes, and the editor for the selected one.

use leptos::prelude::*;

use super::state::State;
use crate::browser::shell;
use crate::calc::advice::sizing;
use crate::calc::plan::Field::{self, *};
use crate::calc::plan::Plan;
use crate::calc::report::system::{OutlineRow, outline};
use crate::calc::units::counted;
use crate::ui::action::{self, Action};
use crate::ui::element::{Element, div, element, span};
use crate::ui::form::{Fold, fields, layout};
use crate::ui::reactive::live;

const OUTLET: &[Field] = &[Rise, OutletKind, Count, Flow, At, Needs, Zone, Locked];
const WALL: &[Field] = &[Age, Rating, Roughness, C];
const EDITOR_HEADING: &str = ".editor h3";

#[component]
pub fn Pipes(state: State) -> impl IntoView {
    let rows = live(move || outline(&state.plan.read(), &state.checked.read(), state.decimal_comma));
    let selected = Memo::new(move |_| state.selected());
    let list = move || {
        let selected = selected.get();
        div("pipes").children(rows.read().iter().map(|row| pipe_button(state, row, row.index == selected)))
    };
    let heading =
        move || state.plan.read().segments.get(selected.get()).map(|it| ["Editing ", it.display_name()].concat());
    let form = state.form_at(None);
    view! {
        <h2>"Pipes"</h2>
        {list}
        {move || plan_actions(state)}
        <div class="editor">
            <h3 tabindex="-1">{heading}</h3>
            {fields(&form, &[Name, From])}
            {fields(&form, layout::PIPE)}
            {fields(&form, OUTLET)}
            <Fold form=form.clone() title="Fittings and equipment" fields=layout::FITTINGS_AND_EQUIPMENT />
            <Fold form=form.clone() title="Pipe age and rating" fields=WALL extra=layout::c_presets(form.clone()) />
            {pipe_actions(state)}
        </div>
    }
}

fn pipe_button(state: State, row: &OutlineRow, is_selected: bool) -> Element {
    let id = row.id.clone();
    element("button")
        .attr("type", "button")
        .class("pipe")
        .flag("aria-current", is_selected)
        .attr("--depth", &row.depth.to_string())
        .child(span("title").text(&row.name))
        .child(span(if row.has_error { "error" } else { "hint" }).text(&row.detail))
        .on(&["click"], Box::new(move |_| edit_pipe(state, &id)))
}

fn edit_pipe(state: State, id: &str) {
    state.select(id);
    shell::focus_soon(EDITOR_HEADING);
}

fn plan_actions(state: State) -> Element {
    let history = state.history.read();
    action::row(vec![
        Action::new("Size it for me", move || size(state)).primary(),
        Action::new("Undo", move || state.undo()).unless(!history.can_undo()),
        Action::new("Redo", move || state.redo()).unless(!history.can_redo()),
    ])
}

type Reshape = fn(&mut Plan, usize) -> Result<String, &'static str>;

fn pipe_actions(state: State) -> Element {
    let reshaping = |label, reshape: Reshape| {
        Action::new(label, move || {
            let (index, mut outcome) = (untrack(|| state.selected()), Err(""));
            state.edit(None, &mut |plan| outcome = reshape(plan, index));
            match outcome {
                Ok(id) => edit_pipe(state, &id),
                Err(reason) => shell::notify(reason),
            }
        })
    };
    action::row(vec![
        reshaping("Add a pipe after this", Plan::add_after),
        reshaping("Add a branch beside this", Plan::add_branch),
        reshaping("Duplicate", Plan::duplicate),
        reshaping("Delete", Plan::delete),
    ])
}

fn size(state: State) {
    let chosen = match &*state.checked.read_untracked() {
        Ok(system) => sizing::choose(system),
        Err(_) => Err("Put right the marked fields first, and then size the pipes.".to_owned()),
    };
    match chosen {
        Ok(sizes) => {
            let mut changed = 0;
            state.edit(None, &mut |plan| changed = sizing::apply(plan, &sizes));
            shell::notify(&match changed {
                0 => "These are already the smallest sizes that work.".to_owned(),
                _ => format!("Changed the size of {}. Undo puts that back.", counted(changed, "pipe")),
            });
        }
        Err(reason) => state.report(&reason),
    }
}
