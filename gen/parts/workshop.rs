//! Where a core gets its loop-free logic made, in the form that is being written.

use std::collections::BTreeMap;
use std::sync::Arc;

use crate::base::error::Result;
use crate::netlist::Netlist;
use crate::passes::{self, Goal, Target};
use crate::rtl::lower::{self, Style};
use crate::rtl::{Module, SideBand};

/// No handshake has fewer levels, so a stage inside one gains nothing by having fewer.
const CONTROL_LEVELS: usize = 2;

#[derive(Clone)]
pub struct Workshop {
    /// A circuit takes its plainest form where the effort is 0.
    pub goal: Goal,
    is_reference: bool,
    /// Levels to try for, below the goal's bound. Logic that misses them is not refused.
    aim: Option<usize>,
    /// The finished modules that others may instantiate, by their names.
    pub shelf: BTreeMap<String, Arc<Module>>,
}

impl Workshop {
    /// For `rtl/`.
    pub fn optimising(goal: Goal) -> Self {
        Self { goal, is_reference: false, aim: None, shelf: BTreeMap::new() }
    }

    /// For `ref/`, which has the same latency whatever else is asked.
    pub fn reference(goal: Goal) -> Self {
        let goal = Goal { target: Target::Lut6, effort: 0, max_levels: None, ..goal };
        Self { goal, is_reference: true, aim: None, shelf: BTreeMap::new() }
    }

    /// For logic between the registers of the module round it.
    pub fn combinational(&self) -> Goal {
        Goal { stages: 0, ..self.goal }
    }

    /// Leaves `margin` of the goal's levels to the control round the logic, as far as it can.
    pub fn with_margin(&self, margin: usize) -> Self {
        let aim = self.goal.max_levels.filter(|_| margin > 0);
        Self { aim: aim.map(|most| most.saturating_sub(margin).max(1)), ..self.clone() }
    }

    /// Unless a bound decides the depth, aims for the fewest levels that are of use.
    pub fn for_speed(&self) -> Self {
        let useful = if self.goal.stages == 0 { 1 } else { CONTROL_LEVELS };
        let is_free = self.goal.pins() && self.goal.max_levels.is_none();
        Self { aim: self.aim.or(is_free.then_some(useful)), ..self.clone() }
    }

    /// A loop has no place for a register, so stages ask for few levels instead.
    pub fn for_loop(&self) -> Self {
        if self.goal.stages > 0 { self.for_speed() } else { self.clone() }
    }

    fn compile(&self, candidates: &[Netlist], goal: &Goal) -> Result<Netlist> {
        if let Some(aim) = self.aim {
            let netlist = passes::mapped(candidates, &Goal { max_levels: Some(aim), ..*goal })?;
            if goal.max_levels.is_none_or(|most| netlist.levels() <= most) {
                return Ok(netlist);
            }
        }
        passes::compile(candidates, goal)
    }

    /// A module, with its name and summary, from the best of the equivalent `candidates`. The first
    /// is the plainest. Its last LUTs may merge with the logic that follows it.
    pub fn part(
        &self,
        title: (&str, &str),
        goal: &Goal,
        candidates: Vec<Netlist>,
    ) -> Result<Arc<Module>> {
        self.styled_part(title, goal, candidates, Style::InnerPinned)
    }

    /// The same for logic that ends in registers, or whose last LUTs must stay as they are.
    pub fn sealed_part(
        &self,
        title: (&str, &str),
        goal: &Goal,
        candidates: Vec<Netlist>,
    ) -> Result<Arc<Module>> {
        let mut part = self.styled_part(title, goal, candidates, Style::Pinned)?;
        // Flattened beside deeper control logic, Yosys splits some LUTs of six inputs in two.
        Arc::get_mut(&mut part).expect("it is new").is_boundary =
            goal.pins() && goal.target == Target::Lut6 && !self.is_reference;
        Ok(part)
    }

    fn styled_part(
        &self,
        title: (&str, &str),
        goal: &Goal,
        candidates: Vec<Netlist>,
        style: Style,
    ) -> Result<Arc<Module>> {
        let module = self.function(title, goal, candidates, style, SideBand::default());
        module.map_err(|error| error.within(format!("the part `{}`", title.0)))
    }

    /// The same, with its LUTs pinned in the style `pinned` where `goal` pins any.
    pub fn function(
        &self,
        (name, summary): (&str, &str),
        goal: &Goal,
        mut candidates: Vec<Netlist>,
        pinned: Style,
        side: SideBand,
    ) -> Result<Arc<Module>> {
        let summary = match goal.stages {
            0 => summary.to_string(),
            stages => format!("{summary}\n{}", describe_latency(stages)),
        };
        let (netlist, style) = match self.is_reference {
            true => (candidates.swap_remove(0), Style::Reference),
            false => {
                (self.compile(&candidates, goal)?, if goal.pins() { pinned } else { Style::Free })
            }
        };
        let is_mapped = goal.maps() && !self.is_reference;
        Ok(lower::module((name, &summary), netlist, style, (goal.stages, side), is_mapped))
    }
}

fn describe_latency(stages: usize) -> String {
    let edges = if stages == 1 { "edge" } else { "edges" };
    format!("The result appears after {stages} rising {edges} of `clk_i` with `en_i` high.")
}
