//! Minimum cuts, by Dinic's algorithm.

use std::collections::VecDeque;

pub const SOURCE: usize = 0;
pub const SINK: usize = 1;
pub const UNCUTTABLE: u64 = u64::MAX / 4;

pub struct FlowGraph {
    /// Head and remaining capacity; edge e and edge e ^ 1 are each other's reverse.
    edges: Vec<(usize, u64)>,
    leaving: Vec<Vec<usize>>,
}

impl FlowGraph {
    pub fn new(vertices: usize) -> Self {
        Self { edges: Vec::new(), leaving: vec![Vec::new(); vertices] }
    }

    pub fn connect(&mut self, from: usize, to: usize, capacity: u64) {
        self.leaving[from].push(self.edges.len());
        self.leaving[to].push(self.edges.len() + 1);
        self.edges.extend([(to, capacity), (from, 0)]);
    }

    /// Which vertices lie on the source's side of the minimum cut nearest to it.
    pub fn source_side(mut self) -> Vec<bool> {
        loop {
            let distances = self.distances();
            if distances[SINK] == usize::MAX {
                return distances.iter().map(|&distance| distance != usize::MAX).collect();
            }
            self.saturate(&distances);
        }
    }

    fn distances(&self) -> Vec<usize> {
        let mut distances = vec![usize::MAX; self.leaving.len()];
        distances[SOURCE] = 0;
        let mut queue = VecDeque::from([SOURCE]);
        while let Some(vertex) = queue.pop_front() {
            for &(head, capacity) in self.leaving[vertex].iter().map(|&edge| &self.edges[edge]) {
                if capacity > 0 && distances[head] == usize::MAX {
                    distances[head] = distances[vertex] + 1;
                    queue.push_back(head);
                }
            }
        }
        distances
    }

    /// Fills all shortest paths.
    fn saturate(&mut self, distances: &[usize]) {
        let mut tried = vec![0; self.leaving.len()];
        let mut path: Vec<usize> = Vec::new();
        loop {
            let vertex = path.last().map_or(SOURCE, |&edge| self.edges[edge].0);
            if vertex == SINK {
                let flow = path.iter().map(|&edge| self.edges[edge].1).min().unwrap_or(0);
                for edge in path.drain(..) {
                    self.edges[edge].1 -= flow;
                    self.edges[edge ^ 1].1 += flow;
                }
            } else if let Some(&edge) = self.leaving[vertex].get(tried[vertex]) {
                let (head, capacity) = self.edges[edge];
                if capacity > 0 && distances[head] == distances[vertex] + 1 {
                    path.push(edge);
                } else {
                    tried[vertex] += 1;
                }
            } else if let Some(edge) = path.pop() {
                tried[self.edges[edge ^ 1].0] += 1;
            } else {
                return;
            }
        }
    }
}
