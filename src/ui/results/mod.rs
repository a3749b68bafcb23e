//! A report, laid out.

mod bar;
mod chart;
mod figures;
mod notes;
mod section;
mod table;

use std::sync::Arc;

use leptos::prelude::*;

use crate::browser::shell;
use crate::calc::export::{csv, text};
use crate::calc::report::Report;
use crate::ui::action::Action;
use crate::ui::element::Live;
use crate::ui::reactive::{frames_showing, live};
pub use chart::Chart;
pub use figures::figures;
pub use notes::Verdict;
pub use section::{Sections, open, summary};

pub type LiveReport = Memo<Arc<Report>>;

/// A report that is worked out a frame after `report` changes, and is empty before the first.
/// Tables are slow to build and lay out, and the answer should not wait for them.
pub fn trailing(report: LiveReport, compute: impl Fn() -> Arc<Report> + Send + Sync + 'static) -> LiveReport {
    let frames = frames_showing(move || report.track());
    live(move || if frames.get() > 0 { untrack(&compute) } else { Arc::default() })
}

/// What follows the verdict: the inputs for the print, the cards, the bar and the notes.
#[component]
pub fn Summary(report: LiveReport, details: LiveReport) -> [Live; 4] {
    [
        Box::new(move || figures::figures("inputs", &details.get().inputs)),
        Box::new(move || figures::figures("cards", &report.get().cards)),
        Box::new(move || bar::bar(report.get().bar.as_ref())),
        Box::new(move || notes::notes(&report.get().notes)),
    ]
}

/// The ways to keep a result. `link` is worked out when it is asked for.
pub fn keep_actions(report: LiveReport, link: Arc<dyn Fn() -> String + Send + Sync>) -> Vec<Action> {
    let link_for_text = link.clone();
    vec![
        Action::new("Copy link", move || shell::share_link(&link())),
        Action::new("Copy results", move || {
            shell::copy_text(&[&text::write(&report.get_untracked()), "\n", &link_for_text(), "\n"].concat());
        }),
        Action::new("Download CSV", move || shell::download("friction-loss.csv", &csv::write(&report.get_untracked()))),
        Action::new("Print", shell::print_page),
    ]
}
