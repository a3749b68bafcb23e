//! Each formula, with the person's numbers put in.

use super::Solved;
use crate::calc::physics::darcy_weisbach::{LAMINAR_BELOW, TURBULENT_ABOVE};
use crate::calc::physics::pipe_flow::volume_gal;
use crate::calc::plan::Method;
use crate::calc::report::{Figure, Section};
use crate::calc::units::{Quantity, Shown, Units, significant};

pub fn outline() -> Section {
    Section::new("working", "The working")
}

struct Steps<'a> {
    solved: Solved<'a>,
    figures: Vec<Figure>,
}

pub fn section(solved: Solved) -> Section {
    let mut steps = Steps { solved, figures: Vec::new() };
    steps.pipe();
    steps.fittings();
    steps.friction();
    steps.pressure();
    steps.surge();
    let settings = &solved.system.settings;
    let fluid = if settings.is_water { "water" } else { "your fluid" };
    let temperature = solved.show(Quantity::Temperature, settings.temperature_f).digits(3);
    let text = format!(
        "Assumes a full pipe and a steady flow of {fluid} at {temperature}. The formulas use gpm, inches, feet and psi."
    );
    let method = if settings.method == Method::HazenWilliams { "Hazen-Williams" } else { "Darcy-Weisbach" };
    Section { summary: Figure::new("", &method), text, figures: steps.figures, ..outline() }
}

fn number(value: f64) -> Shown {
    significant(value, 5)
}

/// Puts each number where the formula has a `#`.
fn fill(formula: &str, numbers: &[f64]) -> String {
    let mut parts = formula.split('#');
    let mut filled = parts.next().unwrap_or_default().to_owned();
    for (value, part) in numbers.iter().zip(parts) {
        filled += &format!("{}{part}", number(*value));
    }
    filled
}

impl Steps<'_> {
    /// `sum` ends where the result goes. That is in US units, and in metric too if those are shown.
    fn add(&mut self, label: &str, sum: &str, (quantity, value): (Quantity, f64), note: &str) {
        let show = |units: Units| units.show(quantity, value).digits(4);
        let mut text = format!("{sum} = {}", show(Units::Us));
        if quantity.symbol(self.solved.units()) != quantity.symbol(Units::Us) {
            text += &format!(" ({})", show(Units::Metric));
        }
        self.figures.push(Figure::new(label, &text).noting(note));
    }

    fn pipe(&mut self) {
        let solved = self.solved;
        let (pipe, run) = (&solved.segment().pipe, solved.run());
        let source = if pipe.size.is_some() { pipe.material.source } else { "as entered" };
        self.add("Bore", "d", (Quantity::Bore, pipe.bore_in), &format!("Source: {source}."));
        let sum = fill("V = 0.4085 Q / d² = 0.4085 × # / #²", &[run.flow_gpm, pipe.bore_in]);
        self.add("Velocity", &sum, (Quantity::Speed, run.velocity_fps), "");
        let length_ft = solved.segment().length_ft;
        let sum = fill("0.0408 d² L = 0.0408 × #² × #", &[pipe.bore_in, length_ft]);
        self.add("Volume", &sum, (Quantity::Volume, volume_gal(pipe.bore_in, length_ft)), "");
    }

    fn fittings(&mut self) {
        let solved = self.solved;
        let segment = solved.segment();
        if segment.equivalent_length_ft() == segment.length_ft {
            return;
        }
        let (mut sum, mut note) = (fill("L = #", &[segment.length_ft]), String::new());
        if segment.allowance > 0.0 {
            sum += &fill(" + #%", &[100.0 * segment.allowance]);
        }
        for fitting in &segment.fittings {
            let each = fitting.each(&segment.pipe);
            sum += &fill(" + # × #", &[fitting.count, each.length_ft]);
            note += &[fitting.label(), ": ", each.source, ". "].concat();
        }
        self.add("Length with fittings", &sum, (Quantity::Length, segment.equivalent_length_ft()), note.trim_end());
    }

    fn friction(&mut self) {
        let solved = self.solved;
        let (settings, segment, run) = (&solved.system.settings, solved.segment(), solved.run());
        let (pipe, length_ft, loss) =
            (&segment.pipe, segment.equivalent_length_ft(), (Quantity::Head, run.friction_ft));
        if settings.method == Method::HazenWilliams {
            let formula = "h = 10.44 L Q^1.85 / (C^1.85 d^4.87) = 10.44 × # × #^1.85 / (#^1.85 × #^4.87)";
            let sum = fill(formula, &[length_ft, run.flow_gpm, pipe.c, pipe.bore_in]);
            self.add("Head loss", &sum, loss, &fill("Hazen-Williams, with C = #.", &[pipe.c]));
        } else if let Some(factor) = settings.friction(pipe).factor(run.flow_gpm) {
            let reynolds = settings.fluid.reynolds(run.velocity_fps, pipe.bore_in);
            let numbers = [settings.fluid.density_lb_ft3, run.velocity_fps, pipe.bore_in, settings.fluid.viscosity_cp];
            let sum = fill("Re = 124 ρ V d / μ = 124 × # × # × # / #", &numbers);
            self.add("Reynolds number", &sum, (Quantity::Number, reynolds), "Density in lb/ft³, viscosity in cP.");
            let (sum, note) = match reynolds {
                ..=LAMINAR_BELOW => ("f = 64 / Re", "Laminar flow."),
                TURBULENT_ABOVE.. => ("1/√f = -2 log(ε / 3.7d + 2.51 / (Re √f)), so f", "Colebrook, with ε = # mm."),
                _ => ("f", "Between laminar and turbulent flow, so blended from both, with ε = # mm."),
            };
            self.add("Friction factor", sum, (Quantity::Number, factor), &fill(note, &[pipe.roughness_mm]));
            let numbers = [factor, length_ft, pipe.bore_in, run.velocity_fps];
            let sum = fill("h = f (12 L / d) V² / 2g = # × (12 × # / #) × #² / 64.35", &numbers);
            self.add("Head loss", &sum, loss, "Darcy-Weisbach.");
        }
        let feet_per_psi = settings.feet_per_psi();
        let sum = fill("h / # = # / #", &[feet_per_psi, run.friction_ft, feet_per_psi]);
        self.add("Pressure loss", &sum, (Quantity::Pressure, solved.psi(run.friction_ft)), "");
    }

    fn pressure(&mut self) {
        let solved = self.solved;
        let (segment, run) = (solved.segment(), solved.run());
        let equipment = &segment.equipment;
        if let Some(most_gpm) = equipment.meter_max_gpm() {
            let sum = fill("15 (Q / Qmax)² = 15 × (# / #)²", &[run.flow_gpm, most_gpm]);
            let loss = (Quantity::Pressure, equipment.meter_psi(run.flow_gpm));
            self.add("Water meter", &sum, loss, "Fitted to a table of AWWA losses.");
        }
        for loss in &equipment.losses {
            let note = if loss.estimated { "An estimate." } else { "As entered." };
            self.add(loss.field.spec().label, "fixed", (Quantity::Pressure, loss.psi), note);
        }
        let Some(end_psi) = solved.case.end_psi(0).filter(|psi| *psi >= 0.0) else { return };
        let terms = [("friction", run.friction_ft), ("equipment", run.equipment_ft), ("regulator", run.regulator_ft)];
        let start_psi = solved.case.solution.source_psi;
        let (label, mut sum, result, sign) = match solved.has_supply() {
            true => ("Left at the end", fill("# supply", &[start_psi]), end_psi, -1.0),
            false => ("Needed at the start", fill("# at the end", &[end_psi]), start_psi, 1.0),
        };
        for (name, loss_ft) in terms.into_iter().chain([("height", segment.rise_ft)]).filter(|term| term.1 != 0.0) {
            let operator = if sign * loss_ft < 0.0 { "-" } else { "+" };
            sum += &format!(" {operator} {} {name}", number(solved.psi(loss_ft.abs())));
        }
        self.add(label, &sum, (Quantity::Pressure, result), "");
    }

    fn surge(&mut self) {
        let solved = self.solved;
        let Ok(surge) = solved.case.hammers[0].surge else { return };
        let numbers = [solved.segment().pipe.bore_in, surge.modulus_psi, surge.wall_in];
        let sum = fill("a = 4660 / √(1 + 300000 d / (E t)) = 4660 / √(1 + 300000 × # / (# × #))", &numbers);
        let note = "E, the wall's stiffness, is a typical value; that of PEX is an estimate.";
        self.add("Wave speed", &sum, (Quantity::Speed, surge.wave_speed_fps), note);
        let mut sum = fill("a V / 74.4 = # × # / 74.4", &[surge.wave_speed_fps, solved.run().velocity_fps]);
        let closure_s = solved.system.settings.closure_s;
        if closure_s > surge.round_trip_s {
            sum += &fill(", times (2L / a) / T = # / #, so surge", &[surge.round_trip_s, closure_s]);
        }
        self.add("Surge", &sum, (Quantity::Pressure, surge.psi), "");
    }
}
