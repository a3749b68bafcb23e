//! A plot on a canvas, with its legend and a readout for pointer, touch and keyboard.

use leptos::prelude::*;
use plotters::style::RGBColor;
use plotters_canvas::CanvasBackend;
use wasm_bindgen::JsCast;
use web_sys::{Event, HtmlCanvasElement, HtmlElement, KeyboardEvent, PointerEvent};

use super::LiveReport;
use crate::browser::shell;
use crate::calc::report::{Ink, Plot};
use crate::chart::{self, Frame, Palette};
use crate::ui::element::{Element, Live, div, element, span};

const KEY_STEP: f64 = 0.05;

/// How far along the x axis the readout is.
type Cursor = RwSignal<Option<f64>>;

/// Shows the report's plot at `index`, while it has one.
#[component]
pub fn Chart(report: LiveReport, index: usize) -> Live {
    let cursor = Cursor::new(None);
    let mut has_drawn = false;
    let redraw = move |canvas: &HtmlCanvasElement, has_resized: bool| {
        let (report, cursor) = (report.get(), cursor.get());
        let Some(plot) = report.plots.get(index) else { return canvas.set_width(0) };
        // Measuring forces a layout, so it is not done at every key.
        if has_resized || canvas.width() == 0 {
            fit(canvas);
        }
        paint(canvas, plot, cursor);
    };
    Box::new(move || {
        let is_first = !std::mem::replace(&mut has_drawn, true);
        let draw = move |canvas: &HtmlElement| {
            let canvas: HtmlCanvasElement = canvas.clone().unchecked_into();
            redraw(&canvas, false);
            if is_first {
                // Printing does not wait for effects, so this draws at once.
                shell::on_redraw(Box::new(move |_| untrack(|| redraw(&canvas, true))));
            }
        };
        let steer = move |event| report.get().plots.get(index).into_iter().for_each(|plot| steer(cursor, plot, &event));
        let canvas = element("canvas")
            .attr("width", "0")
            .attr("role", "img")
            .attr("tabindex", "0")
            .on(&["pointermove", "pointerdown", "pointerleave", "keydown"], Box::new(steer))
            .then(Box::new(draw));
        figure(report.get().plots.get(index), cursor.get(), canvas)
    })
}

fn figure(plot: Option<&Plot>, cursor: Option<f64>, canvas: Element) -> Element {
    let readout = plot.zip(cursor).map(|(plot, share)| plot.readout(plot.x.value_at(share)));
    let readout = readout.as_deref().unwrap_or("Touch or point at the chart to read it, or use the arrow keys.");
    let series = plot.map_or(&[][..], |plot| &plot.series);
    element("figure")
        .class(if plot.is_some() { "chart" } else { "chart empty" })
        .child(element("figcaption").text(plot.map_or("", |plot| &plot.title)))
        .child(canvas.attr_if_some("aria-label", plot.map(|plot| plot.description.as_str())))
        .child(div("legend").children(series.iter().map(|series| span(series.ink.name()).text(&series.label))))
        .child(element("p").class("hint readout").text(readout))
}

fn steer(cursor: Cursor, plot: &Plot, event: &Event) {
    let pointer: &PointerEvent = event.unchecked_ref();
    let stepped = |step: f64| Some((cursor.get().unwrap_or(0.5) + step).clamp(0.0, 1.0));
    cursor.set(match event.type_().as_str() {
        "keydown" => match event.unchecked_ref::<KeyboardEvent>().key().as_str() {
            "ArrowLeft" => stepped(-KEY_STEP),
            "ArrowRight" => stepped(KEY_STEP),
            _ => return,
        },
        "pointerleave" if pointer.pointer_type() == "mouse" => None,
        "pointerleave" => return,
        _ => {
            let canvas: HtmlElement = event_target(event);
            let frame = Frame::new(plot, canvas.client_width().into(), canvas.client_height().into(), 1.0);
            Some(frame.share_at(pointer.offset_x().into()))
        }
    });
}

fn fit(canvas: &HtmlCanvasElement) {
    let pixels = |css_pixels: i32| (f64::from(css_pixels) * window().device_pixel_ratio()).round() as u32;
    canvas.set_width(pixels(canvas.client_width()));
    canvas.set_height(pixels(canvas.client_height()));
}

fn paint(canvas: &HtmlCanvasElement, plot: &Plot, cursor: Option<f64>) -> Option<()> {
    let scale = (canvas.width() > 0).then(|| window().device_pixel_ratio())?;
    let colour = |name: &str| {
        let [_, red, green, blue] = shell::colour_of(name).to_be_bytes();
        RGBColor(red, green, blue)
    };
    let palette = Palette {
        background: colour("surface"),
        grid: colour("line"),
        text: colour("text"),
        inks: Ink::ALL.map(|ink| colour(&["ink-", ink.name()].concat())),
    };
    let backend = CanvasBackend::with_canvas_object(canvas.clone())?;
    chart::draw(backend, plot, &palette, scale, cursor.map(|share| plot.x.value_at(share)))
}
