//! How Leptos puts an [`Element`] on the page, and updates it there.

use leptos::attr::any_attribute::AnyAttribute;
use leptos::prelude::*;
use leptos::tachys::hydration::Cursor;
use leptos::tachys::renderer::dom::Dom;
use leptos::tachys::view::{Position, PositionState};
use wasm_bindgen::JsCast;
use web_sys::{HtmlElement, Node};

use super::listener::Listener;
use super::{Attributes, Child, Element, Handler, Parts};

/// An element on the page, with what it was last given.
pub struct Shown {
    node: HtmlElement,
    tag: &'static str,
    attributes: Attributes,
    children: Vec<<Child as Render>::State>,
    listener: Option<Listener>,
}

impl Render for Element {
    type State = Box<Shown>;

    fn build(self) -> Self::State {
        let (tag, node) = (self.0.tag, Dom::create_element(self.0.tag, None).unchecked_into());
        let mut shown = Box::new(Shown { node, tag, attributes: Vec::new(), children: Vec::new(), listener: None });
        shown.update(*self.0);
        shown
    }

    fn rebuild(self, shown: &mut Self::State) {
        if self.0.tag == shown.tag {
            return shown.update(*self.0);
        }
        let mut replacement = self.build();
        shown.insert_before_this(&mut replacement);
        shown.unmount();
        *shown = replacement;
    }
}

impl Shown {
    fn update(&mut self, parts: Parts) {
        self.set_attributes(parts.attributes);
        self.set_children(parts.children);
        self.listen(parts.events, parts.handler);
        if let Some(touch) = parts.touch {
            touch(&self.node);
        }
    }

    fn listen(&mut self, events: &'static [&'static str], handler: Option<Handler>) {
        match (&self.listener, handler) {
            (Some(listener), Some(handler)) if listener.events == events => *listener.handler.borrow_mut() = handler,
            (_, handler) => self.listener = handler.map(|it| Listener::attach(self.as_element().into(), events, it)),
        }
    }

    fn set_attributes(&mut self, attributes: Attributes) {
        for (name, _) in &self.attributes {
            if !attributes.iter().any(|kept| kept.0 == *name) {
                Dom::remove_attribute(&self.node, name);
            }
        }
        for (name, value) in attributes.iter().filter(|new| !self.attributes.contains(new)) {
            if name.starts_with("--") {
                Dom::set_css_property(&Dom::style(&self.node), name, value);
            } else {
                Dom::set_attribute(&self.node, name, value);
            }
        }
        self.attributes = attributes;
    }

    fn set_children(&mut self, children: Vec<Child>) {
        self.children.iter_mut().skip(children.len()).for_each(Mountable::unmount);
        self.children.truncate(children.len());
        for (index, child) in children.into_iter().enumerate() {
            if let Some(shown) = self.children.get_mut(index) {
                child.rebuild(shown);
            } else {
                let mut shown = child.build();
                shown.mount(&self.node, None);
                self.children.push(shown);
            }
        }
    }

    fn as_element(&self) -> web_sys::Element {
        self.node.clone().into()
    }
}

impl Mountable for Box<Shown> {
    fn unmount(&mut self) {
        self.node.remove();
    }

    fn mount(&mut self, parent: &web_sys::Element, before: Option<&Node>) {
        Dom::insert_node(parent, &self.node, before);
    }

    fn insert_before_this(&self, sibling: &mut dyn Mountable) -> bool {
        self.as_element().insert_before_this(sibling)
    }

    fn elements(&self) -> Vec<web_sys::Element> {
        vec![self.as_element()]
    }
}

leptos::tachys::no_attrs!(Element);

/// `view!` asks this of its children. With no server there is never any HTML to write or take over.
impl RenderHtml for Element {
    type AsyncOutput = Self;
    type Owned = Self;

    const MIN_LENGTH: usize = 0;

    fn dry_resolve(&mut self) {}

    async fn resolve(self) -> Self {
        self
    }

    fn to_html_with_buf(self, _: &mut String, _: &mut Position, _: bool, _: bool, _: Vec<AnyAttribute>) {}

    fn hydrate<const FROM_SERVER: bool>(self, _: &Cursor, _: &PositionState) -> Self::State {
        self.build()
    }

    fn into_owned(self) -> Self {
        self
    }
}
