//! The page's components. They bind fields to signals and lay out what `calc::report` says.

mod action;
mod element;
mod form;
mod one_pipe;
mod reactive;
mod results;
mod system;
mod unit_switch;

/// Shows the one-pipe view in `root`.
pub fn mount_one_pipe(root: web_sys::HtmlElement) {
    log_panics();
    leptos::mount::mount_to(root, one_pipe::OnePipe).forget();
}

/// Shows the whole-system view in `root`.
pub fn mount_whole_system(root: web_sys::HtmlElement) {
    log_panics();
    leptos::mount::mount_to(root, system::WholeSystem).forget();
}

/// In development only: the release build drops the messages to keep the download small.
fn log_panics() {
    #[cfg(debug_assertions)]
    std::panic::set_hook(Box::new(|panic| leptos::logging::error!("{panic}")));
}
