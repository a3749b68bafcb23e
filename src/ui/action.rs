//! Buttons.

use std::sync::Arc;

use leptos::prelude::*;

use super::element::{Element, div, element};
use crate::calc::plan::Entries;
use crate::calc::report::Button;

pub struct Action {
    pub label: String,
    pub spoken: Option<String>,
    pub class: &'static str,
    /// It stays focusable, so that undoing the last step does not drop the keyboard's place.
    pub unavailable: bool,
    pub run: Box<dyn Fn() + Send>,
}

/// What a view does with a report's [`Button`]. Provided as context.
#[derive(Clone)]
pub struct Apply(pub Arc<dyn Fn(&Entries) + Send + Sync>);

impl Action {
    pub fn primary(self) -> Self {
        Self { class: "button primary", ..self }
    }

    pub fn unless(self, unavailable: bool) -> Self {
        Self { unavailable, ..self }
    }

    pub fn new(label: &str, run: impl Fn() + Send + 'static) -> Self {
        Self { label: label.to_owned(), spoken: None, class: "button", unavailable: false, run: Box::new(run) }
    }

    fn view(self) -> Element {
        element("button")
            .attr("type", "button")
            .class(self.class)
            .attr_if_some("aria-label", self.spoken.as_deref())
            .flag("aria-disabled", self.unavailable)
            .text(&self.label)
            .on(&["click"], Box::new(move |_| (self.run)()))
    }
}

impl From<Button> for Action {
    fn from(Button { label, spoken, change }: Button) -> Self {
        let apply = use_context::<Apply>();
        Self { spoken, ..Self::new(&label, move || apply.iter().for_each(|apply| apply.0(&change))) }
    }
}

impl Element {
    /// Adds a report's button, if there is one.
    pub fn button(self, button: &Option<Button>) -> Self {
        self.children(button.clone().map(|button| Action::from(button).view()))
    }
}

pub fn row(actions: Vec<Action>) -> Element {
    div("actions").children(actions.into_iter().map(Action::view))
}
