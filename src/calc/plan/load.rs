//! Reading the plan format. Values stay text, to be checked later; anything else that is wrong
//! (a key, a shape, the version, a size) stops the plan from opening.

use std::fmt;

use serde::de::{self, DeserializeSeed, Deserializer, MapAccess, SeqAccess, Visitor};

use super::problem::quoted;
use super::{Entries, Field, Group, MOST_BYTES, MOST_CURVE_POINTS, MOST_SEGMENTS, Place, Plan, Problem, VERSION, tree};

const MOST_PROBLEMS: usize = 20;
pub const TOO_LARGE: &str = "The plan is too large: the limit is 2 MB of text.";

/// The text of a file, as any editor may have saved it: UTF-8 or UTF-16, with or without a mark.
pub fn decode(bytes: &[u8]) -> Result<String, Problem> {
    let utf16 = |unit: fn([u8; 2]) -> u16| {
        let units: Vec<u16> = bytes.chunks_exact(2).map(|pair| unit([pair[0], pair[1]])).collect();
        String::from_utf16(&units).ok()
    };
    match bytes {
        _ if bytes.len() > super::MOST_FILE_BYTES => return Err(Problem::whole_plan(TOO_LARGE)),
        [0xff, 0xfe, ..] | [_, 0, ..] => utf16(u16::from_le_bytes),
        [0xfe, 0xff, ..] | [0, ..] => utf16(u16::from_be_bytes),
        _ => String::from_utf8(bytes.to_vec()).ok(),
    }
    .ok_or_else(|| {
        Problem::whole_plan("The file is not UTF-8 or UTF-16 text. If it is a plan, save it again as UTF-8.")
    })
}

impl Plan {
    pub fn from_json(text: &str) -> Result<Self, Vec<Problem>> {
        let text = text.trim_start_matches('\u{feff}');
        if text.len() > MOST_BYTES {
            return Err(vec![Problem::whole_plan(TOO_LARGE)]);
        }
        let mut loader = Loader::default();
        let mut json = serde_json::Deserializer::from_str(text);
        let read = Node(&mut loader, Slot::Object(Place::Top, Group::Top)).deserialize(&mut json);
        let fatal = match (read.and_then(|()| json.end()), loader.version) {
            (_, Some(version)) if version != VERSION.to_string() => Problem::at("version", &wrong_version(&version)),
            (Err(_), _) if text.trim().is_empty() => Problem::whole_plan("The plan is empty."),
            (Err(error), _) if error.is_eof() => Problem::whole_plan("The plan is damaged: its text is cut short."),
            (Err(error), _) => Problem::whole_plan(&format!(
                "The plan is damaged: it is not valid JSON at line {}, column {}.",
                error.line(),
                error.column()
            )),
            (Ok(()), _) if loader.problems.is_empty() => return Ok(loader.plan),
            (Ok(()), _) => return Err(loader.problems),
        };
        Err(vec![fatal])
    }

    /// Like [`Plan::from_json`], but also refuses segments that do not form a tree, which the
    /// editor could not show.
    pub fn open(text: &str, decimal_comma: bool) -> Result<Self, Vec<Problem>> {
        let mut plan = Self::from_json(text)?;
        tree::link(&plan).map_err(|problem| vec![problem])?;
        plan.offer_pump_point();
        let notation = plan.top.notation(false);
        for entries in plan.all_mut() {
            entries.tidy(notation);
            // A file's "1,250" is 1250 everywhere, but the form would follow this locale.
            if decimal_comma {
                entries.rewrite(&mut |field, text| Some(field.unambiguous(text, notation)));
            }
        }
        Ok(plan)
    }
}

fn wrong_version(version: &str) -> String {
    if version.parse::<u32>().is_ok_and(|number| number > VERSION) {
        format!("This plan is version {version}, from a later calculator. This one reads version {VERSION}.")
    } else {
        format!("{} is not a plan version. This calculator reads version {VERSION}.", quoted(version))
    }
}

#[derive(Default)]
struct Loader {
    plan: Plan,
    version: Option<String>,
    problems: Vec<Problem>,
}

/// What the next JSON value should be.
#[derive(Clone, Copy)]
enum Slot {
    Object(Place, Group),
    Segments,
    Curve,
    Value(Place, Field),
    Version,
    /// Already reported.
    Skip,
}

const SPECIAL_KEYS: [(Group, &str, Slot); 3] = [
    (Group::Top, "version", Slot::Version),
    (Group::Top, "segments", Slot::Segments),
    (Group::Source, "curve", Slot::Curve),
];

impl Loader {
    fn report(&mut self, path: &str, message: &str) {
        if self.problems.len() < MOST_PROBLEMS {
            self.problems.push(Problem::at(if path.is_empty() { "plan" } else { path }, message));
        }
    }

    fn slot_for(&mut self, place: Place, group: Group, key: &str) -> Slot {
        // The short list comes first, as a miss in the long one is slow.
        if let Some(nested) = Group::nested(group, key) {
            Slot::Object(place, nested)
        } else if let Some(field) = Field::keyed(group, key) {
            Slot::Value(place, field)
        } else if let Some(special) = SPECIAL_KEYS.iter().find(|special| special.0 == group && special.1 == key) {
            special.2
        } else {
            if self.problems.len() < MOST_PROBLEMS {
                self.report_unknown(place, group, key);
            }
            Slot::Skip
        }
    }

    fn report_unknown(&mut self, place: Place, group: Group, key: &str) {
        let mut known: Vec<&str> = Vec::new();
        known.extend(
            Field::ALL.iter().map(|field| field.spec()).filter(|spec| spec.group == group).map(|spec| spec.key),
        );
        known.extend(Group::NESTED.iter().filter(|nested| nested.2 == group).map(|nested| nested.1));
        known.extend(SPECIAL_KEYS.iter().filter(|special| special.0 == group).map(|special| special.1));
        let message = format!("Unknown key {}. The keys here are: {}.", quoted(key), known.join(", "));
        let shown: String = key.chars().take(40).collect();
        self.report(&place.path(group, &shown), &message);
    }

    fn wrong_shape(&mut self, slot: Slot) {
        match slot {
            Slot::Object(place, group) => self.report(&place.path(group, ""), "An object, { … }, is needed here."),
            Slot::Segments => self.report("segments", "A list, [ … ], is needed here."),
            Slot::Curve => self.report("source.curve", "A list, [ … ], is needed here."),
            Slot::Value(place, field) => {
                self.report(&place.path(field.spec().group, field.spec().key), "Text or a number is needed here.");
            }
            Slot::Version => self.report("version", "A number is needed here."),
            Slot::Skip => {}
        }
    }

    fn value(&mut self, slot: Slot, text: &str) {
        match slot {
            Slot::Version => self.version = Some(text.trim().to_owned()),
            Slot::Value(place, field) => match self.plan.at_mut(place) {
                Some(entries) if entries.get(field).is_none() => entries.set(field, text),
                _ => self.report(&place.path(field.spec().group, field.spec().key), "This key is given twice."),
            },
            _ => self.wrong_shape(slot),
        }
    }

    /// Makes room for the item at `index` of a list.
    fn item(&mut self, list: Slot, index: usize) -> Slot {
        let (items, most, slot, path) = match list {
            Slot::Segments => (
                &mut self.plan.segments,
                MOST_SEGMENTS,
                Slot::Object(Place::Segment(index), Group::Segment),
                "segments",
            ),
            Slot::Curve => (
                &mut self.plan.points,
                MOST_CURVE_POINTS,
                Slot::Object(Place::Point(index), Group::Point),
                "source.curve",
            ),
            _ => return Slot::Skip,
        };
        if index < most {
            items.push(Entries::default());
            return slot;
        }
        if index == most {
            self.report(path, &format!("The plan is too large: this list may have {most} items."));
        }
        Slot::Skip
    }
}

/// One JSON value. A single visitor serves the whole format, which keeps the download small.
struct Node<'a>(&'a mut Loader, Slot);

/// The item at an index of a list. It takes its place only once it is known to exist.
struct Item<'a>(&'a mut Loader, Slot, usize);

/// A key of the object in a slot. It gives the slot of that key's value.
struct Key<'a>(&'a mut Loader, Slot);

impl<'de> DeserializeSeed<'de> for Node<'_> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, json: D) -> Result<(), D::Error> {
        json.deserialize_any(self)
    }
}

impl<'de> DeserializeSeed<'de> for Item<'_> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, json: D) -> Result<(), D::Error> {
        let slot = self.0.item(self.1, self.2);
        Node(self.0, slot).deserialize(json)
    }
}

impl<'de> DeserializeSeed<'de> for Key<'_> {
    type Value = Slot;

    fn deserialize<D: Deserializer<'de>>(self, json: D) -> Result<Slot, D::Error> {
        json.deserialize_str(self)
    }
}

impl Visitor<'_> for Key<'_> {
    type Value = Slot;

    fn expecting(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str("a key")
    }

    fn visit_str<E: de::Error>(self, key: &str) -> Result<Slot, E> {
        Ok(match self.1 {
            Slot::Object(place, group) => self.0.slot_for(place, group, key),
            _ => Slot::Skip,
        })
    }
}

impl<'de> Visitor<'de> for Node<'_> {
    type Value = ();

    fn expecting(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str("a plan")
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<(), E> {
        self.0.value(self.1, text);
        Ok(())
    }

    fn visit_bool<E: de::Error>(self, value: bool) -> Result<(), E> {
        self.visit_str(if value { "true" } else { "false" })
    }

    fn visit_u64<E: de::Error>(self, value: u64) -> Result<(), E> {
        self.visit_str(&value.to_string())
    }

    fn visit_i64<E: de::Error>(self, value: i64) -> Result<(), E> {
        self.visit_f64(value as f64)
    }

    fn visit_f64<E: de::Error>(self, value: f64) -> Result<(), E> {
        let text = format!("{value:?}");
        self.visit_str(text.strip_suffix(".0").unwrap_or(&text))
    }

    /// `null` is the same as leaving a key out.
    fn visit_unit<E: de::Error>(self) -> Result<(), E> {
        Ok(())
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<(), A::Error> {
        let Node(loader, slot) = self;
        match slot {
            Slot::Segments if loader.plan.segments.is_empty() => {}
            Slot::Curve if loader.plan.points.is_empty() => {}
            Slot::Segments | Slot::Curve => loader.report("", "A list is given twice."),
            _ => loader.wrong_shape(slot),
        }
        let mut index = 0;
        while list.next_element_seed(Item(loader, slot, index))?.is_some() {
            index += 1;
        }
        Ok(())
    }

    fn visit_map<A: MapAccess<'de>>(self, mut object: A) -> Result<(), A::Error> {
        let Node(loader, slot) = self;
        if !matches!(slot, Slot::Object(..)) {
            loader.wrong_shape(slot);
        }
        while let Some(inner) = object.next_key_seed(Key(loader, slot))? {
            object.next_value_seed(Node(loader, inner))?;
        }
        Ok(())
    }
}
