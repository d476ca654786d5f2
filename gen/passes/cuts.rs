//! For each node, the most promising sets of signals from which one LUT could compute it.

use super::shape::Shaped;
use crate::netlist::Gate;

/// How many cuts a node keeps for being small, and how many more for being fast.
const KEPT: usize = 8;
const KEPT_WHILE_MERGING: usize = 24;

#[derive(Clone, Copy, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Cut {
    size: u8,
    leaves: [u32; 6],
}

impl Cut {
    fn of(node: usize) -> Self {
        Self { size: 1, leaves: [node as u32, 0, 0, 0, 0, 0] }
    }

    pub fn leaves(&self) -> impl Iterator<Item = usize> + '_ {
        self.leaves[..usize::from(self.size)].iter().map(|&leaf| leaf as usize)
    }

    fn union(mut self, other: &Self, limit: usize) -> Option<Self> {
        for leaf in other.leaves() {
            let size = usize::from(self.size);
            if let Err(at) = self.leaves[..size].binary_search(&(leaf as u32)) {
                if size == limit {
                    return None;
                }
                self.leaves.copy_within(at..size, at + 1);
                self.leaves[at] = leaf as u32;
                self.size += 1;
            }
        }
        Some(self)
    }
}

/// The cuts of each node; none for inputs. The first is the one that the shaping planned.
pub fn enumerate(Shaped { netlist, ends_lut }: &Shaped, lut_inputs: usize) -> Vec<Vec<Cut>> {
    let fanouts = netlist.fanouts();
    let count = netlist.nodes.len();
    let mut cuts: Vec<Vec<Cut>> = vec![Vec::new(); count];
    // The least level of each node, and the least area behind it for each of its readers.
    let (mut levels, mut flows) = (vec![0; count], vec![0.0_f32; count]);
    for (id, node) in netlist.nodes.iter().enumerate().filter(|(_, node)| node.is_logic()) {
        let inner = |operand: usize| match (node.gate, netlist.nodes[operand].gate) {
            (Gate::Fold, _) | (_, Gate::Fold) => &[][..],
            _ => &cuts[operand],
        };
        let join = |choose: &dyn Fn(usize) -> Cut| {
            node.operand_nodes()
                .try_fold(Cut::default(), |cut, operand| cut.union(&choose(operand), lut_inputs))
        };
        let direct = join(&Cut::of).expect("shaped gates fit a LUT");
        let as_planned =
            |operand: usize| inner(operand).first().copied().filter(|_| !ends_lut[operand]);
        let planned =
            join(&|operand| as_planned(operand).unwrap_or(Cut::of(operand))).unwrap_or(direct);

        let mut merged = vec![Cut::default()];
        for operand in node.operand_nodes() {
            merged.truncate(KEPT_WHILE_MERGING);
            let own = [Cut::of(operand)];
            let pairs = itertools::iproduct!(&merged, own.iter().chain(inner(operand)));
            merged = pairs.filter_map(|(cut, other)| cut.union(other, lut_inputs)).collect();
            merged.sort_unstable();
            merged.dedup();
        }
        let rated = |cut: &Cut| {
            let level = cut.leaves().map(|leaf| levels[leaf]).max().unwrap_or(0) + 1;
            (node.lanes as f32 + cut.leaves().map(|leaf| flows[leaf]).sum::<f32>(), level, *cut)
        };
        let mut rated: Vec<_> = merged.iter().chain([&planned, &direct]).map(rated).collect();
        rated.sort_by(|a, b| a.0.total_cmp(&b.0).then(a.2.size.cmp(&b.2.size)));
        flows[id] = rated[0].0 / fanouts[id].max(1) as f32;
        let mut kept = vec![planned, direct];
        kept.extend(rated.iter().take(KEPT).map(|rating| rating.2));
        rated.sort_by_key(|rating| (rating.1, rating.2.size));
        levels[id] = rated[0].1;
        kept.extend(rated.iter().take(KEPT).map(|rating| rating.2));
        cuts[id] = itertools::Itertools::unique(kept.into_iter()).collect();
    }
    cuts
}
