//! Cuts a netlist of LUTs into stages of equal depth, with as few flip-flops as it can.

use itertools::Itertools;
use rustc_hash::FxHashMap;

use super::min_cut::{FlowGraph, SINK, SOURCE, UNCUTTABLE};
use crate::netlist::{Gate, Netlist, Node, Signal, Word};

/// A register with more readers than this is copied.
const MAX_FANOUT: usize = 24;
const ROUNDS: usize = 4;

/// `stages` rows of registers make `stages + 1` segments of logic, which share the levels evenly.
/// The first and last meet the user's registers.
pub fn pipeline(netlist: &Netlist, stages: usize, copy_registers: bool) -> Netlist {
    let levels = netlist.levels().div_ceil(stages + 1).max(1);
    let mut readers = vec![Vec::new(); netlist.nodes.len()];
    for (id, node) in netlist.nodes.iter().enumerate() {
        node.operand_nodes().for_each(|operand| readers[operand].push(id));
    }
    let mut is_output = vec![false; netlist.nodes.len()];
    netlist.output_signals().for_each(|signal| is_output[signal.node()] = true);
    let schedule = Schedule { netlist, readers, is_output, stages, levels };

    // Moving one row at a time finds a local optimum, so both ends are tried as the start.
    let depths = netlist.depths(Node::is_logic);
    let early = depths.iter().map(|depth| depth.saturating_sub(1) / levels).collect();
    let mut heights = vec![0; netlist.nodes.len()];
    for id in (0..heights.len()).rev() {
        heights[id] =
            schedule.readers[id].iter().map(|&reader| heights[reader] + 1).max().unwrap_or(0);
    }
    let late = (0..heights.len())
        .map(|id| if netlist.nodes[id].is_logic() { stages - heights[id] / levels } else { 0 })
        .collect();
    let starts: [(Vec<usize>, Vec<usize>); 2] =
        [(early, (0..stages).rev().collect()), (late, (0..stages).collect())];
    let improved = starts.into_iter().map(|(mut segments, order)| {
        for _ in 0..ROUNDS {
            let before = segments.clone();
            order.iter().for_each(|&row| schedule.move_row(&mut segments, row));
            if segments == before {
                break;
            }
        }
        segments
    });
    let segments =
        improved.min_by_key(|segments| schedule.flip_flops(segments)).expect("there are two");
    schedule.insert_registers(&segments, if copy_registers { MAX_FANOUT } else { usize::MAX })
}

struct Schedule<'a> {
    netlist: &'a Netlist,
    readers: Vec<Vec<usize>>,
    is_output: Vec<bool>,
    stages: usize,
    /// The most that a segment may have.
    levels: usize,
}

impl Schedule<'_> {
    /// The last segment that needs node `id`.
    fn last_use(&self, segments: &[usize], id: usize) -> usize {
        let readers = self.readers[id].iter().map(|&reader| segments[reader]);
        readers.chain(self.is_output[id].then_some(self.stages)).max().unwrap_or(segments[id])
    }

    fn flip_flops(&self, segments: &[usize]) -> usize {
        (1..segments.len())
            .map(|id| (self.last_use(segments, id) - segments[id]) * self.netlist.nodes[id].lanes)
            .sum()
    }

    /// Divides the nodes of segments `row` and `row + 1` anew, along a minimum cut.
    fn move_row(&self, segments: &mut [usize], row: usize) {
        let nodes = &self.netlist.nodes;
        let is_free = |id: usize| nodes[id].is_logic() && (row..=row + 1).contains(&segments[id]);
        let free = (0..nodes.len()).filter(|&id| is_free(id)).collect_vec();
        if free.is_empty() {
            return;
        }
        let (mut depths, mut heights) = (vec![0; nodes.len()], vec![0; nodes.len()]);
        for &id in &free {
            depths[id] =
                1 + nodes[id].operand_nodes().map(|operand| depths[operand]).max().unwrap_or(0);
        }
        for &id in free.iter().rev() {
            heights[id] =
                1 + self.readers[id].iter().map(|&reader| heights[reader]).max().unwrap_or(0);
        }
        // The source's side lies before the row. A node there pays for a register once, on the
        // edge to its second vertex, if any reader lies behind the row.
        let place = |id: usize| match id {
            _ if segments[id] > row + 1 || depths[id] > self.levels => SINK,
            _ if !is_free(id) || heights[id] > self.levels => SOURCE,
            _ => 2 * id,
        };
        let mut graph = FlowGraph::new(2 * nodes.len());
        for id in
            (1..nodes.len()).filter(|&id| place(id) != SINK && self.last_use(segments, id) >= row)
        {
            graph.connect(place(id), 2 * id + 1, nodes[id].lanes as u64);
            for &reader in &self.readers[id] {
                graph.connect(2 * id + 1, place(reader), UNCUTTABLE);
                graph.connect(place(reader), place(id), UNCUTTABLE);
            }
            if self.is_output[id] {
                graph.connect(2 * id + 1, SINK, UNCUTTABLE);
            }
        }
        let before_row = graph.source_side();
        let moved = free.iter().map(|&id| row + usize::from(!before_row[place(id)])).collect_vec();
        free.into_iter().zip(moved).for_each(|(id, segment)| segments[id] = segment);
    }

    fn insert_registers(&self, segments: &[usize], max_fanout: usize) -> Netlist {
        let mut nodes: Vec<Node> = Vec::new();
        // Each node in its own segment and then, through registers, in each later one.
        let mut delayed: Vec<Word> = Vec::new();
        // The copy of each register that new readers get, and how many it has.
        let mut loads: FxHashMap<usize, (usize, usize)> = FxHashMap::default();
        let in_segment = |delayed: &[Word], signal: Signal, segment: usize| match signal.node() {
            0 => signal,
            id => delayed[id][segment - segments[id]].inverted_if(signal.is_inverted()),
        };
        for (id, node) in self.netlist.nodes.iter().enumerate() {
            let mut operands: Word = node
                .operands
                .iter()
                .map(|&operand| in_segment(&delayed, operand, segments[id]))
                .collect();
            for operand in &mut operands {
                let register = nodes[operand.node()].clone();
                if register.gate == Gate::Register {
                    let (copy, load) = loads.entry(operand.node()).or_insert((operand.node(), 0));
                    let added = (node.lanes / register.lanes).max(1);
                    if *load > 0 && *load + added > max_fanout {
                        (*copy, *load) = (nodes.len(), 0);
                        nodes.push(register);
                    }
                    *load += added;
                    *operand = Signal::of(*copy).inverted_if(operand.is_inverted());
                }
            }
            let first = nodes.len();
            nodes.push(Node { operands, ..*node });
            for _ in segments[id]..if id == 0 { 0 } else { self.last_use(segments, id) } {
                nodes.push(Node {
                    gate: Gate::Register,
                    operands: vec![Signal::of(nodes.len() - 1)],
                    lanes: node.lanes,
                });
            }
            delayed.push((first..nodes.len()).map(Signal::of).collect());
        }
        let mut result =
            self.netlist.with_nodes(nodes, &delayed.iter().map(|chain| chain[0]).collect::<Word>());
        for ((_, word), (_, old)) in result.outputs.iter_mut().zip(&self.netlist.outputs) {
            *word = old.iter().map(|&signal| in_segment(&delayed, signal, self.stages)).collect();
        }
        result
    }
}
