//! One pipe as a readable query: `flow=10&material=pvc-sch40&size=1&length=150`.

use crate::calc::plan::{Entries, Field, one_pipe};

/// `None` if the query has no parameter that we know. What it leaves out comes from the example.
pub fn read(query: &str) -> Option<Entries> {
    let mut given = Entries::default();
    for (name, text) in form_urlencoded::parse(query.trim_start_matches('?').as_bytes()) {
        let is_named = |field: &&Field| field.spec().name.eq_ignore_ascii_case(&name) && one_pipe::has(**field);
        if let Some(field) = Field::ALL.iter().find(is_named) {
            given.set(*field, &text);
        }
    }
    given.iter().next()?;
    let mut form = one_pipe::example(given.units());
    if [Field::Material, Field::Size, Field::Bore].iter().any(|field| given.get(*field).is_some()) {
        form.clear(&[Field::Material, Field::Size]);
        complete_pipe(&mut given);
    }
    for (field, text) in given.iter() {
        form.set(field, text);
    }
    form.tidy(form.notation(false));
    Some(form)
}

fn complete_pipe(given: &mut Entries) {
    let has_bore = given.get(Field::Bore).is_some();
    if given.get(Field::Material).is_none() {
        let is_custom = has_bore && given.get(Field::Size).is_none();
        given.set(Field::Material, if is_custom { "custom" } else { "pvc-sch40" });
    }
    if !has_bore
        && given.get(Field::Size).is_none()
        && let Some(material) = given.material()
    {
        let one_inch = material.sizes.iter().find(|size| size.name == "1").or(material.nearest_size(1.0));
        given.set(Field::Size, one_inch.map_or("", |size| size.name));
    }
}

pub fn write(form: &Entries, decimal_comma: bool) -> String {
    let notation = form.notation(decimal_comma);
    let mut pairs = Vec::new();
    for (field, text) in form.iter() {
        // Left out, these would be filled in from the example.
        let is_needed = matches!(field, Field::Flow | Field::Length | Field::Material | Field::Size | Field::Bore);
        if is_needed || !text.trim().is_empty() {
            let text = field.unambiguous(text, notation);
            let parts = form_urlencoded::byte_serialize(text.as_bytes());
            let encoded: String = parts.map(|part| if part == "%2F" { "/" } else { part }).collect();
            pairs.push([field.spec().name, "=", &encoded].concat());
        }
    }
    pairs.join("&")
}
