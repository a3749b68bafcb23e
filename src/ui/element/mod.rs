//! One view type for the controls and results.
//!
//! Each `view!` is a type of its own, and Leptos compiles the code that updates it afresh. For
//! everything that changes as a person types, that came to a sixth of the download.

mod listener;
mod render;

use leptos::either::EitherOf3;
use web_sys::{Event, HtmlElement};

/// An element that follows signals. It is brought up to date in place, so focus and scroll stay where they are.
pub type Live = Box<dyn FnMut() -> Element + Send>;

type Child = EitherOf3<String, Element, Live>;
type Attributes = Vec<(&'static str, String)>;
type Handler = Box<dyn Fn(Event) + Send>;
type Touch = Box<dyn FnOnce(&HtmlElement) + Send>;

/// Boxed, so that each step of a chain moves only a pointer.
pub struct Element(Box<Parts>);

#[derive(Default)]
struct Parts {
    tag: &'static str,
    attributes: Attributes,
    children: Vec<Child>,
    events: &'static [&'static str],
    handler: Option<Handler>,
    touch: Option<Touch>,
}

pub fn element(tag: &'static str) -> Element {
    Element(Box::new(Parts { tag, ..Parts::default() }))
}

pub fn div(class: &str) -> Element {
    element("div").class(class)
}

pub fn span(class: &str) -> Element {
    element("span").class(class)
}

impl Element {
    /// A name that starts with `--` is a CSS property. A strict Content-Security-Policy forbids `style` itself.
    pub fn attr(mut self, name: &'static str, value: &str) -> Self {
        self.0.attributes.push((name, value.to_owned()));
        self
    }

    pub fn attr_if_some(self, name: &'static str, value: Option<&str>) -> Self {
        if let Some(value) = value { self.attr(name, value) } else { self }
    }

    /// An attribute that is "true" or absent.
    pub fn flag(self, name: &'static str, is_set: bool) -> Self {
        self.attr_if_some(name, is_set.then_some("true"))
    }

    pub fn class(self, class: &str) -> Self {
        self.attr("class", class)
    }

    pub fn text(self, text: &str) -> Self {
        self.push(Child::A(text.to_owned()))
    }

    pub fn child(self, child: Self) -> Self {
        self.push(Child::B(child))
    }

    pub fn children(self, children: impl IntoIterator<Item = Self>) -> Self {
        children.into_iter().fold(self, Self::child)
    }

    pub fn live(self, child: Live) -> Self {
        self.push(Child::C(child))
    }

    fn push(mut self, child: Child) -> Self {
        self.0.children.push(child);
        self
    }

    /// An element has one handler, for all its events.
    pub fn on(mut self, events: &'static [&'static str], handler: Handler) -> Self {
        (self.0.events, self.0.handler) = (events, Some(handler));
        self
    }

    /// Runs on the browser's element after each update, for what an attribute cannot say.
    pub fn then(mut self, touch: Touch) -> Self {
        self.0.touch = Some(touch);
        self
    }
}
