//! Starting from a template, and saving and opening plans.

use leptos::prelude::*;

use super::state::State;
use crate::browser::saves::{self, Save};
use crate::browser::shell;
use crate::calc::export::epanet;
use crate::calc::plan::templates::{TEMPLATES, template};
use crate::calc::plan::{Field, MOST_FILE_BYTES, Plan, decode};
use crate::calc::solve::{UNSOLVED, solve};
use crate::calc::units::counted;
use crate::ui::action::{self, Action};
use crate::ui::element::Element;
use crate::ui::results;

#[component]
pub fn Keeping(state: State) -> impl IntoView {
    // Other tabs save too, so the list is read afresh whenever it is opened.
    let saved = RwSignal::new(Vec::new());
    let refresh = move || saved.set(saves::all());
    let start_from = |(index, (name, _)): (usize, &(&str, &str))| {
        Action::new(name, move || {
            let units = state.plan.read_untracked().top.units();
            if let Some(plan) = template(index, units) {
                state.open(plan);
                state.autosave();
            }
        })
    };
    let files = vec![
        Action::new("Save", move || {
            save_named(state);
            refresh();
        }),
        Action::new("Save as file", move || shell::download(&file_name(state, ".json"), &state.json())),
        Action::new("Open a file", move || {
            shell::choose_file(MOST_FILE_BYTES + 1, Box::new(move |bytes| open_file(state, &bytes)));
        }),
    ];
    let list = move || saved.get().into_iter().map(|save| save_row(state, save, refresh)).collect::<Vec<_>>();
    view! {
        {action::row(files)}
        <p class="trouble error" role="alert" tabindex="-1">{move || state.trouble.get()}</p>
        <details class="fold" on:toggle=move |_| refresh()>
            {results::summary("Templates and saved plans", |stated| stated)}
            <p class="label">"Start from an example"</p>
            {action::row(TEMPLATES.iter().enumerate().map(start_from).collect())}
            <p class="label">"Kept in this browser"</p>
            <div class="saves">{list}</div>
        </details>
    }
}

fn title(plan: &Plan) -> &str {
    plan.top.filled(Field::Title).unwrap_or("Untitled plan")
}

fn file_name(state: State, extension: &str) -> String {
    let plan = state.plan.read_untracked();
    let safe = |letter: char| if letter.is_ascii() && !letter.is_ascii_alphanumeric() { '-' } else { letter };
    title(&plan).chars().take(60).map(safe).collect::<String>() + extension
}

fn open_file(state: State, bytes: &[u8]) {
    if state.open_text(decode(bytes)) {
        state.autosave();
    }
}

fn save_named(state: State) {
    let wanted = title(&state.plan.read_untracked()).to_owned();
    let name = saves::free_name(&wanted, state.named.get_value().as_ref());
    if name != wanted {
        state.top_form().enter(Field::Title, &name);
    }
    match saves::save_named(&name, state.json()) {
        Some(save) => {
            state.named.set_value(Some(save));
            let reason = if name == wanted { "" } else { " Another plan already has its first name." };
            shell::notify(&format!("Saved as “{name}”, in this browser.{reason}"));
        }
        None => state.report("It was not saved: this browser's storage is full or blocked. Use “Save as file”."),
    }
}

fn save_row(state: State, save: Save, refresh: impl Fn() + Send + Sync + 'static) -> Element {
    let label = match (save.name(), Plan::from_json(&save.text)) {
        (Some(name), _) => name.to_owned(),
        (None, Ok(plan)) => format!("Autosaved: {}, {}", title(&plan), counted(plan.segments.len(), "pipe")),
        (None, Err(_)) => "Autosaved: a damaged plan".to_owned(),
    };
    let key = save.key.clone();
    let open = Action::new(&label, move || {
        let save = Save::load(&save.key).unwrap_or_else(|| save.clone());
        if state.open_text(Ok(save.text.clone())) {
            state.named.set_value(Some(save));
            state.autosave();
        }
    });
    let question = format!("Delete “{label}” from this browser?");
    let delete = Action::new("Delete", move || {
        if window().confirm_with_message(&question) == Ok(true) {
            saves::delete(&key);
            refresh();
        }
    });
    action::row(vec![open, Action { spoken: Some(["Delete ", &label].concat()), ..delete }])
}

pub fn export_epanet(state: State, zone: Option<usize>) {
    let Ok(system) = &*state.checked.read_untracked() else {
        return shell::notify("Put right the marked fields first, and then export.");
    };
    match solve(system, zone) {
        Ok(solution) => {
            let text = epanet::write(&state.plan.read_untracked(), system, &solution);
            shell::download(&file_name(state, ".inp"), &text);
        }
        Err(_) => shell::notify(UNSOLVED),
    }
}
