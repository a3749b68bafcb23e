//! Labelled figures: the cards, and the lists inside sections.

use crate::calc::report::Figure;
use crate::ui::element::{Element, element, span};

pub fn value(figure: &Figure) -> Element {
    span("value").attr_if_some("data-result", figure.hook).text(&figure.value)
}

pub fn figures(class: &str, figures: &[Figure]) -> Element {
    let figure = |figure: &Figure| {
        element("div")
            .child(element("dt").text(&figure.label))
            .child(element("dd").child(value(figure)).button(&figure.button))
            .child(element("dd").class("hint").text(&figure.note))
    };
    element("dl").class(class).children(figures.iter().map(figure))
}
