//! Rewriting typed text without changing what it means: in other units, or for other readers.

use super::{Entries, Field, Kind, Plan};
use crate::calc::units::{Notation, Units};

/// What each value was before the last switch of units, so that switching back restores it exactly.
#[derive(Clone, Debug, Default)]
pub struct UnitMemory(Vec<Vec<Converted>>);

#[derive(Clone, Debug)]
struct Converted {
    field: Field,
    before: (Units, String),
    after: String,
}

impl UnitMemory {
    /// Converts every readable value, even one out of range: left alone, it would change its meaning.
    pub fn switch(&mut self, all: &mut dyn Iterator<Item = &mut Entries>, from: Notation, to: Units) {
        let mut earlier = std::mem::take(&mut self.0).into_iter();
        self.0 = all.map(|entries| switch(entries, &earlier.next().unwrap_or_default(), from, to)).collect();
    }
}

fn switch(entries: &mut Entries, earlier: &[Converted], from: Notation, to: Units) -> Vec<Converted> {
    let mut converted = Vec::new();
    entries.rewrite(&mut |field, text| {
        let range = field.range().filter(|range| range.quantity.symbol(from.units) != range.quantity.symbol(to))?;
        let after = match earlier.iter().find(|old| old.field == field && old.after == text && old.before.0 == to) {
            Some(original) => original.before.1.clone(),
            None => field.write(Some(range.read_any(text, from).ok()?.value).filter(|value| value.is_finite())?, to),
        };
        converted.push(Converted { field, before: (from.units, text.to_owned()), after: after.clone() });
        Some(after)
    });
    converted
}

impl Plan {
    pub fn switch_units(&mut self, to: Units, decimal_comma: bool, memory: &mut UnitMemory) {
        let from = self.top.notation(decimal_comma);
        if from.units != to {
            memory.switch(&mut self.all_mut(), from, to);
        }
        self.top.set(Field::Units, to.name());
    }
}

impl Field {
    /// `text`, respelled if a reader in another country could take its comma the other way.
    pub fn unambiguous(self, text: &str, notation: Notation) -> String {
        if !text.contains([',', '，']) {
            return text.to_owned();
        }
        let elsewhere = Notation { decimal_comma: !notation.decimal_comma, ..notation };
        match (self.range(), self.value(text, notation)) {
            (Some(range), Some(value)) if self.value(text, elsewhere) != Some(value) => {
                notation.units.show(range.quantity, value).digits(10).without_unit().to_string()
            }
            _ => text.to_owned(),
        }
    }

    /// Unambiguous text, with the unit written after a bare number.
    pub fn with_unit(self, text: &str, notation: Notation) -> String {
        let text = self.unambiguous(text, notation);
        let symbol = self.range().map_or("", |range| range.quantity.symbol(notation.units));
        let is_bare = !symbol.is_empty() && !text.bytes().any(|byte| byte.is_ascii_alphabetic());
        let Some(value) = is_bare.then(|| self.value(&text, notation)).flatten() else { return text };
        let spelled = [text.trim(), " ", symbol].concat();
        if self.value(&spelled, notation) == Some(value) { spelled } else { text }
    }
}

impl Entries {
    /// Gives text from a link or a file the spelling that the form's controls use.
    pub fn tidy(&mut self, notation: Notation) {
        let source = self.clone();
        self.rewrite(&mut |field, text| {
            let tidied = match (field, field.spec().kind) {
                (Field::Id | Field::From, _) => Some(text.trim()),
                (Field::Material, _) => source.material().map(|material| material.id),
                (Field::Size, _) => source.material().and_then(|material| material.size(text)).map(|size| size.name),
                (_, Kind::Choice(options)) if !text.is_empty() => source.choice(field).map(|index| options[index].0),
                (_, Kind::Amount(range)) => text
                    .strip_suffix(range.quantity.symbol(notation.units))
                    .map(str::trim_end)
                    .filter(|bare| bare.bytes().all(|byte| matches!(byte, b'0'..=b'9' | b'.' | b'-')))
                    .filter(|bare| range.read_any(bare, notation).is_ok()),
                _ => None,
            };
            tidied.map(str::to_owned)
        });
    }
}
