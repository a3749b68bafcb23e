//! An element's event listener. It stays attached from one update to the next, and only its handler is swapped.

use std::cell::RefCell;
use std::rc::Rc;

use leptos::prelude::untrack;
use wasm_bindgen::prelude::*;
use web_sys::{Event, EventTarget};

use super::Handler;

pub struct Listener {
    target: EventTarget,
    pub events: &'static [&'static str],
    pub handler: Rc<RefCell<Handler>>,
    callback: Closure<dyn FnMut(JsValue)>,
}

impl Listener {
    pub fn attach(target: EventTarget, events: &'static [&'static str], handler: Handler) -> Self {
        let handler = Rc::new(RefCell::new(handler));
        let current = handler.clone();
        let callback = Closure::new(move |event: JsValue| untrack(|| current.borrow()(Event::from(event))));
        for name in events {
            let _ = target.add_event_listener_with_callback(name, callback.as_ref().unchecked_ref());
        }
        Self { target, events, handler, callback }
    }
}

impl Drop for Listener {
    fn drop(&mut self) {
        for name in self.events {
            let _ = self.target.remove_event_listener_with_callback(name, self.callback.as_ref().unchecked_ref());
        }
    }
}
