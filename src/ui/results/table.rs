//! A table of figures.

use super::notes::badge;
use crate::calc::report::{Row, Table};
use crate::ui::element::{Element, element, span};

pub fn table(table: &Table, title: &str) -> Option<Element> {
    let has_status = table.has_status()?;
    let headings = table.columns.iter().map(|text| element("th").attr("scope", "col").text(text));
    let view = element("table")
        .class(if has_status { "with-status" } else { "plain" })
        .attr("aria-label", title)
        .child(element("thead").child(element("tr").children(headings)))
        .child(element("tbody").children(table.rows.iter().map(|each| row(each, has_status))));
    Some(view)
}

fn row(row: &Row, has_status: bool) -> Element {
    let mut cells = row.cells.iter();
    let name = [cells.next().map_or("", String::as_str), " "].concat();
    element("tr")
        .flag("aria-current", row.current)
        .child(element("th").attr("scope", "row").text(&name).child(span("hint").text(&row.remark)))
        .children(cells.map(|text| element("td").text(text)))
        .children(has_status.then(|| element("td").class("status").child(badge(row.status, None)).button(&row.button)))
}
