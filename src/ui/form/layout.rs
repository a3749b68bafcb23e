//! Groups of fields that both views use.

use super::FormRef;
use crate::calc::catalog::materials::C_PRESETS;
use crate::calc::plan::Field::{self, *};
use crate::ui::action::{self, Action};
use crate::ui::element::{Live, div, element};

pub const PIPE: &[Field] = &[Material, Size, Bore, Length];

#[rustfmt::skip]
pub const FITTINGS_AND_EQUIPMENT: &[Field] = &[
    Elbow90, Elbow90Length, Elbow45, Elbow45Length, TeeThrough, TeeThroughLength, TeeBranch, TeeBranchLength,
    Coupling, CouplingLength, BallValve, BallValveLength, GateValve, GateValveLength, GlobeValve, GlobeValveLength,
    CheckValve, CheckValveLength, Inserts, Allowance,
    Meter, Backflow, BackflowLoss, ZoneValve, ZoneValveLoss, Filter, FilterLoss, OtherLoss, Regulator,
];

pub fn c_presets(form: FormRef) -> Live {
    Box::new(move || {
        let preset = |&(name, c, roughness): &(&str, &'static str, &'static str)| {
            let form = form.clone();
            Action::new(&[name, " ", c].concat(), move || {
                form.enter(C, c);
                form.enter(Roughness, roughness);
            })
        };
        div("field")
            .attr("role", "group")
            .attr("aria-label", "Typical C")
            .child(element("p").class("label").text("Typical C"))
            .child(action::row(C_PRESETS.iter().map(preset).collect()))
    })
}
