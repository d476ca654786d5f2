//! Estimates, before mapping, at which LUT level each node is ready and by which it is needed.

use itertools::Itertools;

use super::bins::{self, Piece, Tree};
use crate::netlist::{Gate, Netlist};

pub struct Timing<'a> {
    netlist: &'a Netlist,
    lut_inputs: usize,
    fanouts: Vec<usize>,
    is_output: Vec<bool>,
    pub pieces: Vec<Piece>,
}

impl<'a> Timing<'a> {
    /// With every node as early as it can be.
    pub fn fastest(netlist: &'a Netlist, lut_inputs: usize) -> Self {
        let count = netlist.nodes.len();
        let mut is_output = vec![false; count];
        netlist.output_signals().for_each(|signal| is_output[signal.node()] = true);
        let mut timing = Self {
            netlist,
            lut_inputs,
            fanouts: netlist.fanouts(),
            is_output,
            pieces: vec![Piece::signal(0); count],
        };
        for id in (0..count).filter(|&id| netlist.nodes[id].is_logic()) {
            timing.plan(id, 0);
        }
        timing
    }

    pub fn depth(&self) -> usize {
        self.pieces.iter().map(|piece| piece.level()).max().unwrap_or(0)
    }

    /// The LUTs of all trees, each as early as it can be.
    pub fn area(&mut self) -> usize {
        let nodes = &self.netlist.nodes;
        let mut ends_lut = self.is_output.clone();
        let mut area = 0;
        for id in (0..nodes.len()).rev().filter(|&id| nodes[id].is_logic()) {
            for operand in nodes[id].operand_nodes() {
                ends_lut[operand] |= self.operand(operand, id).pins == 1;
            }
            area += (self.plan(id, 0).bins.len() + usize::from(ends_lut[id])) * nodes[id].lanes;
        }
        area
    }

    pub fn fanout(&self, id: usize) -> usize {
        self.fanouts[id]
    }

    /// Node `id` as an operand of `reader`: open if it has no other reader, or if a copy in each
    /// takes fewer pins than a LUT of its own.
    pub fn operand(&self, id: usize, reader: usize) -> Piece {
        let (node, piece) = (&self.netlist.nodes[id], self.pieces[id]);
        let copies_pay =
            self.fanouts[id] == 1 || self.fanouts[id] * (piece.pins - 1) < self.lut_inputs - 1;
        let same_lanes = node.lanes == self.netlist.nodes[reader].lanes;
        if copies_pay && same_lanes && !self.is_output[id] { piece } else { piece.closed() }
    }

    /// Arranges a logic node's operands in LUTs and records when the node is then ready.
    pub fn plan(&mut self, id: usize, deadline: usize) -> Tree {
        let node = &self.netlist.nodes[id];
        let mut pieces =
            node.operand_nodes().map(|operand| self.operand(operand, id)).collect_vec();
        let tree = match node.gate {
            Gate::Xor | Gate::And => bins::pack(&pieces, self.lut_inputs, deadline),
            _ => {
                // A table cannot be split, so its operands are closed, earliest first, until it fits.
                let room = if node.gate == Gate::Fold { 1 } else { self.lut_inputs };
                let (mut bins, mut root) = (Vec::new(), (0..pieces.len()).collect_vec());
                for at in (0..pieces.len())
                    .sorted_by_key(|&at| (pieces[at].level(), self.lut_inputs - pieces[at].pins))
                {
                    if pieces[at].pins > 1 && Piece::join(pieces.clone()).pins > room {
                        pieces[at] = pieces[at].closed();
                        root[at] = pieces.len() + bins.len();
                        bins.push(vec![at]);
                    }
                }
                let piece = Piece::join(pieces);
                Tree {
                    bins,
                    root,
                    piece: if node.gate == Gate::Fold {
                        Piece::signal(piece.ready + 1)
                    } else {
                        piece
                    },
                }
            }
        };
        self.pieces[id] = tree.piece;
        tree
    }

    /// The level by which each node must be ready for all outputs to be ready by `depth`.
    pub fn deadlines(&self, depth: usize) -> Vec<usize> {
        let mut deadlines = vec![depth.max(self.depth()); self.pieces.len()];
        for (id, node) in self.netlist.nodes.iter().enumerate().rev() {
            let slack = deadlines[id] - self.pieces[id].level();
            let pins: usize =
                node.operand_nodes().map(|operand| self.operand(operand, id).pins).sum();
            // An operand may be as much later as its reader is, or as late as a balanced tree allows.
            let balanced =
                deadlines[id].saturating_sub((pins.max(2) - 1).ilog(self.lut_inputs) as usize + 1);
            for operand in node.operand_nodes() {
                deadlines[operand] =
                    deadlines[operand].min(balanced.max(self.pieces[operand].level() + slack));
            }
        }
        deadlines
    }
}
