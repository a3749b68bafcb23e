//! One numeric field: reading it within its range, and saying how it was read or what is wrong.

use super::Field;
use crate::calc::units::{Dimension, Doubt, Notation, Quantity, ReadError, Reading, Units, read, significant};

#[derive(Debug)]
pub struct Range {
    pub quantity: Quantity,
    least: f64,
    most: f64,
    least_allowed: bool,
    pub whole: bool,
}

impl Range {
    pub const fn from(quantity: Quantity, least: f64, most: f64) -> Self {
        Self { quantity, least, most, least_allowed: true, whole: false }
    }

    pub const fn above(quantity: Quantity, least: f64, most: f64) -> Self {
        Self { least_allowed: false, ..Self::from(quantity, least, most) }
    }

    pub const fn whole(quantity: Quantity, least: f64, most: f64) -> Self {
        Self { whole: true, ..Self::from(quantity, least, most) }
    }

    fn holds(&self, value: f64, units: Units) -> bool {
        // The limits are round in US units; in metric they are shown, and met, to five digits.
        let slack = if units == Units::Metric && self.quantity != Quantity::Number { 5e-5 } else { 1e-12 };
        value >= self.least - slack * self.least.abs()
            && value <= self.most + slack * self.most
            && (self.least_allowed || value > self.least)
    }

    /// Like [`read`], but an ambiguous separator is taken the way that lands in range.
    pub fn read_any(&self, text: &str, notation: Notation) -> Result<Reading, ReadError> {
        let mut reading = read(text, self.quantity, notation)?;
        if let Some(Doubt::Separator { other }) = reading.doubt {
            if !self.holds(other, notation.units) {
                reading.doubt = None;
            } else if !self.holds(reading.value, notation.units) && text.as_bytes().contains(&b',') {
                reading = Reading { value: other, converted: true, doubt: None };
            }
        }
        Ok(reading)
    }

    /// The error is a sentence that names the cause.
    pub fn read(&self, text: &str, notation: Notation) -> Result<Reading, String> {
        let units = notation.units;
        let reading = self.read_any(text, notation).map_err(|error| self.explain(error, units))?;
        if !self.holds(reading.value, units) {
            Err(self.out_of_range(reading.value, units))
        } else if self.whole && reading.value.fract() != 0.0 {
            Err("Must be a whole number.".to_owned())
        } else {
            Ok(reading)
        }
    }

    fn out_of_range(&self, value: f64, units: Units) -> String {
        let [least, most] = [self.least, self.most].map(|end| units.show(self.quantity, end).digits(5));
        if self.least == 0.0 && value <= 0.0 {
            if self.least_allowed { "Cannot be negative." } else { "Must be above zero." }.to_owned()
        } else if self.least == 0.0 {
            format!("Too large: above the limit of {most}.")
        } else {
            let side = if value < self.least { "small: below" } else { "large: above" };
            format!("Too {side} the limit. It must be from {} to {most}.", least.without_unit())
        }
    }

    fn explain(&self, error: ReadError, units: Units) -> String {
        let wanted = self.quantity.dimension();
        match error {
            ReadError::Blank => "A number is needed here.",
            ReadError::NotANumber => "That is not a number. Write it like 12, 2.5 or 1 1/4.",
            ReadError::Range | ReadError::TwoPressures if wanted == Dimension::Pressure => {
                "That is two pressures. Use the lower one for a supply, and the higher for a need or a loss."
            }
            ReadError::Range | ReadError::TwoPressures => "That is a range. Use the higher number.",
            ReadError::WrongDimension(Dimension::Volume) if wanted == Dimension::Flow => {
                "That is a volume. Is it per minute or per hour? Write, say, 10 gal/min."
            }
            ReadError::WrongDimension(found) => {
                return format!("That is {}, not {}.", found.noun(), wanted.noun());
            }
            ReadError::UnknownUnit(word) => {
                return match self.quantity.symbol(units) {
                    "" => format!("Leave out “{word}”: this is a plain number."),
                    symbol => format!("“{word}” is not a unit we know. A plain number means {symbol}."),
                };
            }
        }
        .to_owned()
    }
}

impl Field {
    /// The value of valid text, in US units.
    pub fn value(self, text: &str, notation: Notation) -> Option<f64> {
        self.range()?.read(text, notation).ok().map(|reading| reading.value)
    }

    /// A US value as bare text for this field: the shortest that is right to five digits.
    pub fn write(self, value: f64, units: Units) -> String {
        let value = self.range().map_or(value, |range| range.quantity.in_units(value, units));
        let close = |digits: &i32| (significant(value, *digits).rounded() - value).abs() <= 5e-5 * value.abs();
        significant(value, (1..5).find(close).unwrap_or(5)).to_string()
    }

    /// How valid text was read, when it was converted or could be read two ways.
    pub fn reading_note(self, text: &str, notation: Notation) -> Option<String> {
        let range = self.range()?;
        let reading = range.read(text, notation).ok()?;
        let show = |value| notation.units.show(range.quantity, value);
        let value = show(reading.value).digits(if reading.value.abs() < 100.0 { 4 } else { 6 });
        let question = match reading.doubt {
            Some(Doubt::Separator { other }) => {
                format!(" If you meant {}, write it that way.", show(other).digits(7))
            }
            Some(Doubt::MixedNumber { whole, top, bottom }) => {
                format!(" Did you mean {} {}/{}?", whole as u64, top as u64, bottom as u64)
            }
            None if self == Field::Bore && looks_like_trade_size(text, reading.value) => {
                " A trade size is not a bore: if that is what the pipe is sold as, pick its type and size.".to_owned()
            }
            None if reading.converted => String::new(),
            None => return None,
        };
        Some(format!("Read as {value}.{question}"))
    }
}

fn looks_like_trade_size(text: &str, bore_in: f64) -> bool {
    (bore_in * 8.0).fract() == 0.0 && !text.as_bytes().contains(&b'.') && bore_in <= 12.0
}
