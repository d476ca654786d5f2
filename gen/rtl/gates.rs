//! A module's logic as gates, from which its size and its levels are estimated.

use itertools::{Itertools, izip};
use rustc_hash::{FxHashMap, FxHashSet};

use super::{Direction, Expr, GENERIC, Gate, Item, Kind, Module, Net, Op, Relation, Statement};
use crate::netlist::{self, Node, Signal, Word, truth};

/// For each bit that a process sets: when it does, and to what.
type Updates = FxHashMap<(usize, usize), (Signal, Signal)>;

/// An instance of a module.
#[derive(Clone, Copy)]
pub struct Scope<'a> {
    pub module: &'a Module,
    pub generic: usize,
    /// Added to the ids of its declarations, to tell them from those of other instances.
    pub offset: usize,
}

pub struct Gates<'a> {
    pub scope: Scope<'a>,
    pub b: netlist::Builder,
    /// A net that is read before it is driven stands for itself.
    bits: FxHashMap<(usize, usize), Signal>,
    /// By the node of such a stand-in, what drives it.
    pub drivers: FxHashMap<usize, Signal>,
    /// What flip-flops, memories, instances and outputs take.
    pub roots: Word,
    /// The registers that are a memory's own.
    pub read_ports: FxHashSet<usize>,
    /// Whether a multiplexer with a constant is left to a flip-flop's reset. Synthesis mostly does
    /// so, which will do for an estimate but not for a bound.
    pub infers_resets: bool,
}

impl<'a> Gates<'a> {
    pub fn new(module: &'a Module, lut_inputs: usize, generic: usize) -> Self {
        Self {
            scope: Scope { module, generic, offset: 0 },
            b: netlist::Builder::new(lut_inputs),
            bits: Default::default(),
            drivers: Default::default(),
            roots: Vec::new(),
            read_ports: Default::default(),
            infers_resets: false,
        }
    }

    pub fn width(&self, width: usize) -> usize {
        if width == GENERIC { self.scope.generic } else { width }
    }

    fn places(&self, net: Net) -> impl Iterator<Item = (usize, usize)> + use<> {
        let id = self.scope.offset + net.id;
        (net.low..net.low + self.width(net.width)).map(move |bit| (id, bit))
    }

    /// Of an instance it takes only the inputs.
    pub fn item(&mut self, item: &Item) {
        let mut updates = Updates::default();
        match item {
            Item::Assign(net, value) => {
                let word = self.word(value);
                self.assign(*net, word);
            }
            Item::Combinational(body) => {
                self.run(body, Signal::ONE, &mut updates);
                let sorted = updates.into_iter().sorted_unstable();
                sorted.for_each(|(place, (_, bit))| self.drive(place, bit));
            }
            Item::Clocked(body) => {
                self.run(body, Signal::ONE, &mut updates);
                self.roots.extend(updates.into_values().flat_map(<[Signal; 2]>::from));
            }
            Item::Instance(instance) => {
                let pins = instance.module.pins.iter().zip(&instance.connections);
                let inputs = pins.filter(|(pin, _)| pin.direction == Direction::Input);
                inputs.for_each(|(_, value)| self.root(value));
            }
            Item::Comment(_) | Item::Declare(_) => {}
        }
    }

    fn drive(&mut self, place: (usize, usize), bit: Signal) {
        let stand_in = self.bits.insert(place, bit);
        self.drivers.extend(stand_in.map(|stand_in| (stand_in.node(), bit)));
        if self.scope.offset == 0 && (stand_in.is_some() || place.0 < self.scope.module.pins.len())
        {
            self.roots.push(bit);
        }
    }

    pub fn assign(&mut self, net: Net, word: Word) {
        self.places(net).zip(word).for_each(|(place, bit)| self.drive(place, bit));
    }

    fn root(&mut self, value: &Expr) {
        let word = self.word(value);
        self.roots.extend(word);
    }

    fn run(&mut self, body: &[Statement], active: Signal, updates: &mut Updates) {
        for statement in body {
            if let Some((net, word)) = self.table(statement).filter(|_| active == Signal::ONE) {
                updates
                    .extend(self.places(net).zip(word).map(|(place, bit)| (place, (active, bit))));
                continue;
            }
            let tests = match statement {
                Statement::Set(net, value) => {
                    let is_register = self.scope.module.declarations[net.id].kind == Kind::Register;
                    let word = if is_register && self.infers_resets {
                        self.stored(value)
                    } else {
                        self.word(value)
                    };
                    for (place, bit) in self.places(*net).zip(word) {
                        let (enable, old) = *updates.entry(place).or_insert((active, bit));
                        // A flip-flop has an input of its own for a constant.
                        let is_reset = is_register && bit.is_constant() != old.is_constant();
                        self.roots.extend(is_reset.then_some(active));
                        let new = match is_reset {
                            true => bit.max(old),
                            false => self.b.mux(active, bit, old),
                        };
                        updates.insert(place, (self.b.or([enable, active]), new));
                    }
                    continue;
                }
                Statement::Read { address, into, .. } => {
                    self.read_ports.insert(into.id);
                    self.root(address);
                    self.roots.push(active);
                    continue;
                }
                Statement::Write { address, data, .. } => {
                    [address, data].into_iter().for_each(|value| self.root(value));
                    self.roots.push(active);
                    continue;
                }
                Statement::If(branches, _) => {
                    branches.iter().map(|(test, _)| self.word(test)[0]).collect_vec()
                }
                Statement::Case(subject, arms, _) => {
                    let mut matches = |values: &[Expr]| {
                        let each = values.iter().map(|value| self.equal(&(*subject).into(), value));
                        let each = each.collect_vec();
                        self.b.or(each)
                    };
                    arms.iter().map(|(values, _)| matches(values)).collect_vec()
                }
            };
            // From the last to the first, so that an earlier body overrides a later one.
            let tests = tests.into_iter().chain([Signal::ONE]).collect_vec();
            for (test, body) in tests.into_iter().zip(statement.bodies()).rev() {
                let active = self.b.and([active, test]);
                self.run(body, active, updates);
            }
        }
    }

    /// What is left of `value` for a register's data input, when its reset takes a constant choice.
    fn stored(&mut self, value: &Expr) -> Word {
        match (&value.op, value.operands()) {
            (Op::Concat(_), parts) => parts.iter().flat_map(|part| self.stored(part)).collect(),
            (Op::Mux(_), [select, one, zero]) => {
                let [select, one, zero] = [select, one, zero].map(|operand| self.word(operand));
                self.roots.push(select[0]);
                let choose =
                    |(one, zero): (Signal, Signal)| match one.is_constant() != zero.is_constant() {
                        true => one.max(zero),
                        false => self.b.mux(select[0], one, zero),
                    };
                one.into_iter().zip(zero).map(choose).collect()
            }
            _ => self.word(value),
        }
    }

    /// A case that only chooses the value of one net is a tree of multiplexers, and no chain.
    fn table(&mut self, statement: &Statement) -> Option<(Net, Word)> {
        let Statement::Case(subject, arms, rest) = statement else { return None };
        let [Statement::Set(net, otherwise)] = &rest[..] else { return None };
        let mut entries = Vec::new();
        for (keys, body) in arms {
            match (&keys[..], &body[..]) {
                (&[Expr { op: Op::Number(key), .. }], [Statement::Set(own, value)])
                    if own == net =>
                {
                    entries.push((key, self.word(value)));
                }
                _ => return None,
            }
        }
        entries.sort_by_key(|(key, _)| *key);
        let (index, otherwise) = (self.net(*subject), self.word(otherwise));
        Some((*net, self.tree(&index, &entries, &otherwise)))
    }

    fn tree(&mut self, index: &[Signal], entries: &[(usize, Word)], otherwise: &[Signal]) -> Word {
        let Some((&top, lower)) = index.split_last().filter(|_| !entries.is_empty()) else {
            return entries.first().map_or(otherwise, |(_, word)| word).to_vec();
        };
        let (low, high) =
            entries.split_at(entries.partition_point(|(key, _)| key >> lower.len() & 1 == 0));
        let [low, high] = [low, high].map(|half| self.tree(lower, half, otherwise));
        self.choose(top, &high, &low)
    }

    fn equal(&mut self, left: &Expr, right: &Expr) -> Signal {
        let bits = self.word(left).into_iter().interleave(self.word(right)).collect_vec();
        // As many pairs as fill a LUT go together.
        let pairs_agree = |row: usize| (row ^ row >> 1) & 0b01_0101 == 0;
        let pieces = bits.chunks(self.b.lut_inputs() & !1);
        let same = pieces.map(|piece| self.b.lut(piece, truth::from_fn(piece.len(), pairs_agree)));
        let same = same.collect_vec();
        self.b.and(same)
    }

    fn gate(&mut self, gate: Gate, terms: Word) -> Signal {
        match gate {
            Gate::And => self.b.and(terms),
            Gate::Or => self.b.or(terms),
            Gate::Xor => self.b.xor(terms),
        }
    }

    pub fn net(&mut self, net: Net) -> Word {
        if let Kind::Constant(value) = &self.scope.module.declarations[net.id].kind {
            return self.word(value)[net.low..][..net.width].to_vec();
        }
        let places = self.places(net);
        let signal = |(port, bit)| {
            let input =
                Node { gate: netlist::Gate::Input { port, bit }, operands: vec![], lanes: 1 };
            *self.bits.entry((port, bit)).or_insert_with(|| self.b.like(&input, Vec::new()))
        };
        places.map(signal).collect()
    }

    fn choose(&mut self, select: Signal, one: &[Signal], zero: &[Signal]) -> Word {
        izip!(one, zero).map(|(&one, &zero)| self.b.mux(select, one, zero)).collect()
    }

    pub fn word(&mut self, value: &Expr) -> Word {
        let width = self.width(value.width);
        let parts = value.operands().iter().map(|operand| self.word(operand)).collect_vec();
        match &value.op {
            Op::Net(net) => self.net(*net),
            Op::Transposed(net, rows) => {
                let words = self.net(*net);
                (0..width).map(|at| words[at % rows * (width / rows) + at / rows]).collect()
            }
            Op::Constant(bits) => (0..width).map(|at| Signal::constant(bits.get(at))).collect(),
            Op::Number(number) => {
                let bit = |at: usize| number.checked_shr(at as u32).unwrap_or(0) & 1 == 1;
                (0..width).map(|at| Signal::constant(bit(at))).collect()
            }
            Op::Concat(_) => parts.concat(),
            Op::Repeat(_) => parts[0].repeat(width),
            Op::Not(_) => parts[0].iter().map(|&bit| !bit).collect(),
            Op::Bitwise(gate, _) => {
                let column = |at: usize| parts.iter().map(|part| part[at]).collect();
                (0..width).map(|at| self.gate(*gate, column(at))).collect()
            }
            Op::Reduce(gate, _) => vec![self.gate(*gate, parts.concat())],
            Op::Add(_) | Op::Subtract(_) => {
                let subtracts = matches!(value.op, Op::Subtract(_));
                let mut carry = Signal::constant(subtracts);
                let add = |(&left, &right): (&Signal, &Signal)| {
                    let differs = self.b.xor([left, right.inverted_if(subtracts)]);
                    let sum = self.b.xor([differs, carry]);
                    carry = self.b.mux(differs, carry, left);
                    sum
                };
                izip!(&parts[0], &parts[1]).map(add).collect()
            }
            Op::Compare(relation, pair) => {
                vec![self.equal(&pair[0], &pair[1]).inverted_if(*relation == Relation::Unequal)]
            }
            Op::Mux(_) => self.choose(parts[0][0], &parts[1], &parts[2]),
            Op::Element(net, _) => {
                let mut words = self.net(*net).chunks(width).map(<[_]>::to_vec).collect_vec();
                for &select in &parts[0] {
                    let pick = |pair: &[Word]| self.choose(select, &pair[pair.len() - 1], &pair[0]);
                    words = words.chunks(2).map(pick).collect();
                }
                words.swap_remove(0)
            }
        }
    }
}
