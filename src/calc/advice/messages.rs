//! Findings in words. Each says what is wrong in one sentence, then what to do.

use super::Concern::{self, *};
use super::{CAUTION_SHARE, Case, Finding, Status, limits};
use crate::calc::plan::System;
use crate::calc::solve::deliverable_gpm;
use crate::calc::units::{Quantity, Shown, Units, counted, round_down};

#[derive(Clone, Debug, PartialEq)]
pub struct Warning {
    pub concern: Concern,
    pub segment: usize,
    pub headline: String,
    pub advice: String,
}

impl Warning {
    pub fn status(&self) -> Status {
        self.concern.status()
    }

    pub fn message(&self) -> String {
        [&self.headline, " ", &self.advice].concat()
    }
}

/// With enough digits that it never seems to be on the wrong side of a zone's edge.
pub fn shown_velocity(velocity_fps: f64, limit_fps: f64, units: Units) -> Shown {
    let show = |value| units.show(Quantity::Speed, value);
    show(velocity_fps).apart_from(show(CAUTION_SHARE * limit_fps)).apart_from(show(limit_fps))
}

impl Case {
    /// One for each concern, naming its worst segment. The worst concern comes first.
    pub fn warnings(&self, system: &System) -> Vec<Warning> {
        let mut worst: Vec<(Finding, usize)> = Vec::new();
        let impossible = self.is_impossible();
        for finding in &self.findings {
            // Once a flow cannot happen, the other pressures worked out from it mean nothing.
            let concern = finding.concern;
            if impossible && (concern.is_lack_of_pressure() || concern == Spread) && !concern.is_impossible() {
                continue;
            }
            let at = worst.iter().take_while(|known| known.0.concern < concern).count();
            match worst.get_mut(at).filter(|known| known.0.concern == concern) {
                Some(known) if finding.severity() > known.0.severity() => *known = (*finding, known.1 + 1),
                Some(known) => known.1 += 1,
                None => worst.insert(at, (*finding, 0)),
            }
        }
        // A fixed flow that is too much also makes crests look too high.
        if self.has(CannotDeliver) {
            worst.retain(|known| known.0.concern != SiphonBreaks);
        }
        worst.iter().map(|(finding, others)| self.word(system, finding, *others)).collect()
    }

    fn word(&self, system: &System, finding: &Finding, others: usize) -> Warning {
        let (sentence, advice) = self.sentences(system, finding);
        let name = &system.segments[finding.segment].name;
        let headline = match others {
            _ if name.is_empty() => sentence,
            0 => format!("{name}: {sentence}"),
            _ => format!("{name} (and {}): {sentence}", counted(others, "other pipe")),
        };
        Warning { concern: finding.concern, segment: finding.segment, headline, advice }
    }

    fn sentences(&self, system: &System, finding: &Finding) -> (String, String) {
        let units = system.settings.units;
        let quantity = match finding.concern {
            TooHot | HotPlastic | WarmPlastic | NotCold => Quantity::Temperature,
            OffCurve | MeterOverloaded => Quantity::Flow,
            HillTooHigh | SteeperThanLong => Quantity::Length,
            LargeBore => Quantity::Bore,
            _ => Quantity::Pressure,
        };
        let mut limit = units.brief(quantity, finding.limit);
        let mut value = units.brief(quantity, finding.value).apart_from(limit);
        match finding.concern {
            TooFast | Fast => {
                let limit_fps = system.settings.limit_fps(&system.segments[finding.segment].pipe);
                value = shown_velocity(finding.value, limit_fps, units);
                limit = units.brief(Quantity::Speed, limit_fps);
            }
            Spread => {
                limit = units.brief(Quantity::Percentage, 100.0 * finding.limit);
                value = units.show(Quantity::Percentage, 100.0 * finding.value).digits(2).apart_from(limit);
            }
            CannotDeliver => {
                let most_gpm = limits::open_end_gpm(system).or_else(|| deliverable_gpm(system, self.zone));
                let Some(most_gpm) = most_gpm.filter(|most| *most > 0.0) else {
                    let sentence =
                        "The supply cannot deliver any water: the climb and the equipment take all its pressure.";
                    return (sentence.to_owned(), "Raise the supply pressure or the tank, or add a pump.".to_owned());
                };
                value = units.brief(Quantity::Flow, self.solution.source_gpm);
                let most = round_down(Quantity::Flow.in_units(most_gpm, units));
                limit = units.brief(Quantity::Flow, Quantity::Flow.in_us(most, units));
            }
            _ => {}
        }
        let (template, advice) = wording(finding.concern);
        let part = |part: &str| match part {
            "value" => value.to_string(),
            "limit" => limit.to_string(),
            words => words.to_owned(),
        };
        let fill = |text: &str| text.split(['{', '}']).map(part).collect();
        (fill(template), fill(advice))
    }
}

const USE_DARCY: &str = "Darcy-Weisbach is the better method here.";

fn wording(concern: Concern) -> (&'static str, &'static str) {
    match concern {
        CannotDeliver => (
            "The supply cannot deliver {value}; the most it can give is about {limit}, with no pressure left.",
            "Use a larger pipe, draw less at once, or add a pump.",
        ),
        SiphonBreaks => (
            "The supply cannot carry this flow past the high point.",
            "Route the pipe lower, use a larger pipe before that point, or add pressure.",
        ),
        BeyondAnySupply => (
            "No real supply could give this outlet enough pressure, because other outlets take the water first.",
            "Put open ends in a zone of their own, or use a larger pipe to feed them.",
        ),
        RegulatorTooLow => (
            "No supply can give the {limit} needed, because the regulator holds the pressure too low.",
            "Set the regulator higher, or use a larger pipe after it.",
        ),
        TooHot => (
            "Water at {value} is too hot for this pipe, which is rated only to {limit}.",
            "Choose a pipe made for hot water, such as copper.",
        ),
        OverRating => (
            "With no flow the pressure reaches {value}, above the pipe's rating of {limit}.",
            "Fit a pressure regulator before the low end, or use a stronger pipe.",
        ),
        Starved => (
            "An outlet gets no water, because there is no pressure left to reach it.",
            "Raise the supply pressure, use a larger pipe, or run fewer outlets at once.",
        ),
        HillTooHigh => (
            "The pipe climbs higher than the supply can lift water, so nothing flows unless a siphon is primed.",
            "Route the pipe lower, or add pressure.",
        ),
        LowPressure => (
            "Only {value} is left at the end, and {limit} is needed.",
            "Use a larger pipe, draw less at once, or raise the supply pressure.",
        ),
        TooFast => (
            "Water moves at {value}, fast enough to crack joints when a valve shuts.",
            "The risk is water hammer. To get under {limit}, use a larger pipe or less flow. Until then, \
             shut valves slowly or fit a hammer arrester.",
        ),
        Surge => (
            "When a valve shuts, water hammer takes the pressure to {value}, above the pipe's rating of {limit}.",
            "Use a larger or stronger pipe, a slow-closing valve, or a pressure regulator.",
        ),
        Fast => (
            "Water moves at {value}, close to the limit of {limit}.",
            "A valve that shuts quickly may cause water hammer. Go up a size, or use slow-closing valves.",
        ),
        BelowAtmospheric => (
            "Pressure falls below atmospheric along the way, so air can collect and choke the flow.",
            "Use a larger pipe before the high point, route it lower, or add pressure.",
        ),
        Spread => (
            "Pressure varies by {value} along the outlets, more than the usual {limit}, so they water unevenly.",
            "Use a larger pipe, feed it from the middle, or run it along the slope's contour.",
        ),
        WeakSprinkler => (
            "An outlet gets {value}, well under the {limit} at which its flow is rated.",
            "Raise the pressure, or enter the pressure that it really needs.",
        ),
        OffCurve => (
            "The flow of {value} is past the end of the pump's curve at {limit}, so these figures are a guess.",
            "Add points to the curve, draw less, or choose a larger pump.",
        ),
        MeterOverloaded => (
            "{value} is more than the {limit} that this water meter should carry.",
            "Draw less at once, or ask for a larger meter.",
        ),
        NeedsRegulator => (
            "With no flow the pressure reaches {value}, above the {limit} allowed indoors.",
            "Fit a pressure regulator.",
        ),
        UnratedPlastic | Unrated => (
            "With no flow the pressure reaches {value}, and we have no rating to check that against.",
            "Enter the pressure rating that is printed on the pipe.",
        ),
        HotPlastic | WarmPlastic => (
            "This pipe is weaker at {value} than at {limit}, and we have no figure for how much.",
            "Check the maker's rating at that temperature.",
        ),
        NeverRuns => (
            "This pipe never runs, because its zone is fed through a different zone.",
            "Remove one of the two zone names.",
        ),
        NotWater => ("Hazen-Williams holds only for water, and ignores the density and viscosity entered.", USE_DARCY),
        Trickle => ("Hazen-Williams does not hold for a flow this small or slow.", USE_DARCY),
        LargeBore => ("Hazen-Williams does not hold well for bores over {limit}.", USE_DARCY),
        NotCold => ("Hazen-Williams is meant for cool water, and does not hold well at {value}.", USE_DARCY),
        AgeIgnored => (
            "Darcy-Weisbach does not use C or the pipe's age, so this is the loss in new pipe.",
            "Enter a roughness to allow for a rougher wall.",
        ),
        SteeperThanLong => (
            "The pipe is {limit} long but changes height by {value}.",
            "Check both: length is measured along the pipe.",
        ),
    }
}
