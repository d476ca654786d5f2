//! Chooses the LUTs: a cut for each node, for the least area within a depth.

use super::cuts::{self, Cut};
use super::shape::Shaped;
use crate::netlist::Netlist;

/// How many LUTs deep the area that a cut frees or needs is counted.
const AREA_HORIZON: usize = 5;

/// For each node of the shaped netlist that gets a LUT, the nodes that the LUT reads.
pub type Cover = Vec<Option<Vec<usize>>>;

/// The cover of least area within `depth` levels, or within the fewest that can be reached.
pub fn cover(shaped: &Shaped, lut_inputs: usize, depth: usize) -> Cover {
    let cuts = cuts::enumerate(shaped, lut_inputs);
    let mut fast = Mapper::new(&shaped.netlist, &cuts);
    fast.sweep(Aim::Level);
    let depth = depth.max(fast.depth());
    fast.recover(depth, &[Aim::Flow, Aim::Flow, Aim::Area, Aim::Area]);
    // Area flow is a rough guide for XOR trees, so the planned LUTs are refined as well.
    let mut planned = Mapper::new(&shaped.netlist, &cuts);
    planned.recover(depth, &[Aim::Area, Aim::Area]);
    let best = [planned, fast]
        .into_iter()
        .min_by_key(|mapper| (mapper.depth().max(depth), mapper.area(), mapper.depth()));
    let best = best.expect("there are two");
    (0..cuts.len()).map(|id| best.is_lut(id).then(|| best.chosen[id].leaves().collect())).collect()
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Aim {
    Level,
    /// The area behind a cut, with each shared LUT split among its readers.
    Flow,
    /// The area that only this cut needs.
    Area,
}

struct Mapper<'a> {
    netlist: &'a Netlist,
    cuts: &'a [Vec<Cut>],
    chosen: Vec<Cut>,
    levels: Vec<usize>,
    deadlines: Vec<usize>,
    flows: Vec<f32>,
    expected_readers: Vec<f32>,
    /// Outputs and chosen LUTs that read each node.
    readers: Vec<i32>,
    /// Changes to `readers` that a trial takes back.
    trail: Vec<(usize, i32)>,
}

impl<'a> Mapper<'a> {
    fn new(netlist: &'a Netlist, cuts: &'a [Vec<Cut>]) -> Self {
        let count = cuts.len();
        let mut mapper = Self {
            netlist,
            cuts,
            chosen: cuts.iter().map(|cuts| cuts.first().copied().unwrap_or_default()).collect(),
            levels: vec![0; count],
            deadlines: vec![usize::MAX; count],
            flows: vec![0.0; count],
            expected_readers: netlist
                .fanouts()
                .into_iter()
                .map(|fanout| fanout.max(1) as f32)
                .collect(),
            readers: vec![0; count],
            trail: Vec::new(),
        };
        for id in (0..count).filter(|&id| !cuts[id].is_empty()) {
            mapper.levels[id] = mapper.level_of(&mapper.chosen[id]);
        }
        mapper
    }

    fn is_lut(&self, id: usize) -> bool {
        self.readers[id] > 0 && !self.cuts[id].is_empty()
    }

    fn depth(&self) -> usize {
        self.netlist.output_signals().map(|signal| self.levels[signal.node()]).max().unwrap_or(0)
    }

    fn area(&self) -> usize {
        (0..self.cuts.len())
            .filter(|&id| self.is_lut(id))
            .map(|id| self.netlist.nodes[id].lanes)
            .sum()
    }

    fn level_of(&self, cut: &Cut) -> usize {
        cut.leaves().map(|leaf| self.levels[leaf]).max().unwrap_or(0) + 1
    }

    fn recover(&mut self, depth: usize, aims: &[Aim]) {
        for &aim in aims {
            self.trace(depth);
            self.sweep(aim);
        }
        self.trace(depth);
    }

    /// Follows the chosen cuts back from the outputs, for readers and deadlines.
    fn trace(&mut self, depth: usize) {
        self.readers.fill(0);
        self.deadlines.fill(usize::MAX);
        for signal in self.netlist.output_signals() {
            self.readers[signal.node()] += 1;
            self.deadlines[signal.node()] = depth;
        }
        for id in (0..self.cuts.len()).rev() {
            self.expected_readers[id] =
                ((self.expected_readers[id] + 2.0 * self.readers[id] as f32) / 3.0).max(1.0);
            if self.is_lut(id) {
                for leaf in self.chosen[id].leaves() {
                    self.readers[leaf] += 1;
                    self.deadlines[leaf] =
                        self.deadlines[leaf].min(self.deadlines[id].saturating_sub(1));
                }
            }
        }
    }

    fn sweep(&mut self, aim: Aim) {
        let cuts = self.cuts;
        for id in (0..cuts.len()).filter(|&id| !cuts[id].is_empty()) {
            let (before, in_use) = (self.chosen[id], aim == Aim::Area && self.is_lut(id));
            if in_use {
                self.count(&before, -1, AREA_HORIZON);
            }
            let deadline = if aim == Aim::Level { 0 } else { self.deadlines[id] };
            let mut best = ((usize::MAX, 0, 0, 0), before, 0.0);
            for cut in &cuts[id] {
                let level = self.level_of(cut);
                let flow: f32 = cut.leaves().map(|leaf| self.flows[leaf]).sum();
                let area = if aim == Aim::Area { self.area_needed(cut) } else { 0 };
                // Flows are not negative, so their bits compare as they do.
                let rank = (level.max(deadline.min(usize::MAX - 1)), area, flow.to_bits(), level);
                if rank < best.0 {
                    best = (rank, *cut, flow);
                }
            }
            self.take_back(0);
            self.chosen[id] = best.1;
            self.levels[id] = best.0.3;
            self.flows[id] =
                (best.2 + self.netlist.nodes[id].lanes as f32) / self.expected_readers[id];
            if in_use && best.1 != before {
                self.count(&best.1, 1, usize::MAX);
                self.count(&before, -1, usize::MAX);
                self.trail.clear();
            }
        }
    }

    fn area_needed(&mut self, cut: &Cut) -> usize {
        let mark = self.trail.len();
        let area = self.count(cut, 1, AREA_HORIZON);
        self.take_back(mark);
        area
    }

    /// Adds or removes a reader of `cut`, and returns the area that comes into use or out of it.
    fn count(&mut self, cut: &Cut, change: i32, horizon: usize) -> usize {
        let mut area = 0;
        for leaf in cut.leaves() {
            let was_lut = self.is_lut(leaf);
            self.readers[leaf] += change;
            self.trail.push((leaf, change));
            if was_lut != self.is_lut(leaf) {
                area += self.netlist.nodes[leaf].lanes;
                if horizon > 0 {
                    area += self.count(&self.chosen[leaf].clone(), change, horizon - 1);
                }
            }
        }
        area
    }

    fn take_back(&mut self, mark: usize) {
        for (leaf, change) in self.trail.drain(mark..) {
            self.readers[leaf] -= change;
        }
    }
}
