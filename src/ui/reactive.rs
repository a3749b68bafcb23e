//! Ways of following signals that the components share.
//!
//! Leptos compiles its machinery afresh for each closure type. Boxing the closures here leaves
//! one copy in the download.

use leptos::prelude::*;

use crate::browser::shell;

/// Does `work` now, and again whenever what it read changes, for as long as the component lasts.
pub fn effect(work: impl FnMut() + 'static) {
    let mut work: Box<dyn FnMut()> = Box::new(work);
    keep(RenderEffect::new(move |_| work()));
}

fn keep(effect: RenderEffect<()>) {
    on_cleanup(move || drop(effect));
}

/// A memo that takes every new value as a change, for values too large to compare.
pub fn live<T: Send + Sync + 'static>(compute: impl Fn() -> T + Send + Sync + 'static) -> Memo<T> {
    Memo::new_with_compare(move |_| compute(), |_, _| true)
}

/// Counts the frames that have shown a change to what `watch` reads, starting from 0 before the first.
/// What follows this, and not the change itself, does not hold up the answer.
pub fn frames_showing(watch: impl Fn() + 'static) -> RwSignal<usize> {
    let frames = RwSignal::new(0);
    let count_next = shell::after_paint(Box::new(move |_| *frames.write() += 1));
    effect(move || {
        watch();
        count_next();
    });
    frames
}
