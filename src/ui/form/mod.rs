//! Form controls, for either view.

mod control;
mod fold;
pub mod layout;

use std::sync::Arc;

use leptos::prelude::*;

use crate::calc::plan::Field;
use crate::calc::report::Control;
use crate::ui::element::{Element, element};
use crate::ui::reactive::effect;
pub use control::{checked, control_view};
pub use fold::Fold;

/// A set of fields that a person can edit.
pub trait Form: Send + Sync {
    /// Reactive.
    fn control(&self, field: Field) -> Control;
    fn enter(&self, field: Field, text: &str);

    /// Keeps ids apart where one page has the same field twice.
    fn id_suffix(&self) -> String {
        String::new()
    }
}

pub type FormRef = Arc<dyn Form>;

/// A signal for each field's control, set only when that control changes. With a memo for each,
/// every key would wake every field's view just to find that nothing is new.
pub fn watch(form: &FormRef, fields: &'static [Field]) -> Vec<RwSignal<Control>> {
    let controls: Vec<_> = fields.iter().map(|_| RwSignal::new(Control::default())).collect();
    let (form, signals) = (form.clone(), controls.clone());
    effect(move || {
        for (field, signal) in fields.iter().zip(&signals) {
            let control = form.control(*field);
            if *signal.read_untracked() != control {
                signal.set(control);
            }
        }
    });
    controls
}

pub fn fields(form: &FormRef, fields: &'static [Field]) -> Element {
    group(form, fields, &watch(form, fields))
}

/// A small form of its own, because at every key the browser's autofill reads the whole form that
/// the field is in. The dialog method makes Enter do nothing.
fn group(form: &FormRef, fields: &[Field], controls: &[RwSignal<Control>]) -> Element {
    let mut group = element("form").class("fields").attr("method", "dialog");
    for (&field, &control) in fields.iter().zip(controls) {
        let (id, form) = (["field-", field.spec().name, &form.id_suffix()].concat(), form.clone());
        group = group.live(control_view(id, control, Arc::new(move |text| form.enter(field, text))));
    }
    group
}
