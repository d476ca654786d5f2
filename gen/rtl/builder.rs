//! Builds a module: declare a net, then connect it.

use std::sync::Arc;

use itertools::Itertools;
use rustc_hash::FxHashMap;

use super::names::Names;
use super::{
    Declaration, Demand, Direction, Expr, GENERIC, Instance, Item, Keep, Kind, Memory, Module, Net,
    Op, Pin, Property, Statement, case, cat, validate, when,
};
use crate::netlist::Purpose;

/// The connections of an instance: `ports! { data_i: value, data_o: net }`.
macro_rules! ports {
    ($($port:ident: $value:expr),* $(,)?) => {
        vec![$((stringify!($port), $crate::rtl::Expr::from($value))),*]
    };
}
pub(crate) use ports;

pub struct Builder {
    pub(super) module: Module,
    names: Names,
}

impl Builder {
    pub fn new(name: &str, summary: &str) -> Self {
        let module = Module {
            name: name.to_string(),
            summary: summary.to_string(),
            pins: Vec::new(),
            declarations: Vec::new(),
            items: Vec::new(),
            properties: Vec::new(),
            zeroed: Vec::new(),
            unread: Vec::new(),
            is_boundary: false,
            netlist: None,
            mapped_size: None,
        };
        Self { module, names: Names::default() }
    }

    /// Pins come before all else. One of no bits is left out.
    pub fn pin(&mut self, pin: Pin) -> Net {
        if pin.width == 0 {
            return Net::ABSENT;
        }
        let net = self.add(&pin.name, pin.width, Kind::Wire);
        // The printers escape a user's name where it is not legal or not unique.
        if pin.foreign.is_some() {
            self.module.declarations[net.id].name.clone_from(&pin.name);
        }
        assert_eq!((net.id, self.name_of(net)), (self.module.pins.len(), pin.name.as_str()));
        self.module.pins.push(pin);
        net
    }

    /// The net of a pin. For one with a user's name or range it is a wire of ours, so that nothing
    /// else has to spell that name or count its bits.
    pub(super) fn own_net(&mut self, net: Net) -> Net {
        let Pin { name, direction, foreign, .. } = &self.module.pins[net.id];
        match (foreign.filter(|foreign| foreign.alias != *name), direction) {
            (None, _) => net,
            (Some(foreign), Direction::Input) => self.wire(&foreign.alias, net),
            (Some(foreign), Direction::Output) => {
                let own = self.net(&foreign.alias, net.width);
                self.assign(net, own);
                own
            }
        }
    }

    pub fn input(&mut self, name: &str, width: usize, meaning: &'static str) -> Net {
        self.pin(Pin::input(name, width, meaning))
    }

    pub fn output(&mut self, name: &str, width: usize, meaning: &'static str) -> Net {
        self.pin(Pin::output(name, width, meaning))
    }

    /// Adds `clk_i` and `rst_ni`.
    pub fn clock_and_reset(&mut self) {
        self.pin(Pin::clock("clk_i"));
        self.pin(Pin::reset("rst_ni"));
    }

    /// Whether the module is being reset.
    pub fn in_reset(&self) -> Expr {
        !self.module.pin_for(Purpose::Reset).expect("the module has a reset")
    }

    pub fn name_of(&self, net: Net) -> &str {
        &self.module.declarations[net.id].name
    }

    /// Starts a paragraph.
    pub fn comment(&mut self, text: &str) {
        self.module.items.push(Item::Comment(text.to_string()));
    }

    fn add(&mut self, name: &str, width: usize, kind: Kind) -> Net {
        assert!(width > 0, "{name} has no bits");
        let name = self.names.claim(name);
        let declarations = &mut self.module.declarations;
        declarations.push(Declaration { name, width, kind, keep: None });
        self.module.net(self.module.declarations.len() - 1)
    }

    fn declare(&mut self, name: &str, width: usize, kind: Kind) -> Net {
        let net = self.add(name, width, kind);
        self.module.items.push(Item::Declare(net.id));
        net
    }

    /// A net that is connected later. It is a register if a clocked process sets it.
    pub fn net(&mut self, name: &str, width: usize) -> Net {
        self.declare(name, width, Kind::Wire)
    }

    pub fn nets<const N: usize>(&mut self, names: [&str; N], width: usize) -> [Net; N] {
        names.map(|name| self.net(name, width))
    }

    /// Names a value.
    #[track_caller]
    pub fn wire(&mut self, name: &str, value: impl Into<Expr>) -> Net {
        let value = value.into();
        let net = self.net(name, value.width);
        self.assign(net, value);
        net
    }

    pub fn constant(&mut self, name: &str, value: impl Into<Expr>) -> Net {
        let value = value.into();
        self.declare(name, value.width, Kind::Constant(value))
    }

    pub fn memory(&mut self, name: &str, width: usize, depth: usize) -> Memory {
        Memory { id: self.declare(name, width, Kind::Memory { depth }).id, width, depth }
    }

    pub fn keep(&mut self, net: Net, keep: Keep) {
        self.module.declarations[net.id].keep = Some(keep);
    }

    /// Forbids synthesis to optimise across the module's ports.
    pub fn make_boundary(&mut self) {
        self.module.is_boundary = true;
    }

    #[track_caller]
    pub fn assign(&mut self, net: Net, value: impl Into<Expr>) {
        self.module.items.push(Item::Assign(net, value.into().fit(net.width)));
    }

    pub fn clocked(&mut self, body: impl IntoIterator<Item = Statement>) {
        self.module.items.push(Item::Clocked(body.into_iter().collect()));
    }

    pub fn combinational(&mut self, body: impl IntoIterator<Item = Statement>) {
        self.module.items.push(Item::Combinational(body.into_iter().collect()));
    }

    /// A register that takes `value` in every cycle.
    pub fn register(&mut self, name: &str, value: impl Into<Expr>) -> Net {
        let value = value.into();
        let net = self.net(name, value.width);
        self.clocked([net.set(value)]);
        net
    }

    /// A register that takes `value` when `enable` is 1. A value of no bits stays so.
    pub fn register_if(&mut self, name: &str, enable: Net, value: impl Into<Expr>) -> Net {
        let value = value.into();
        if value.width == 0 {
            return Net::ABSENT;
        }
        let net = self.net(name, value.width);
        self.clocked([when(enable, [net.set(value)])]);
        net
    }

    /// `value` as it was 1 to `depth` enabled cycles ago, from bit 0 up. Reset may clear it.
    fn shift_register(
        &mut self,
        (name, value): (&str, Expr),
        depth: usize,
        (enable, is_reset): (Net, bool),
    ) -> Net {
        let line = self.net(&format!("{name}_q"), depth * value.width);
        let older = line.slice(0, line.width - value.width);
        let shift = [line.set(cat![value, older])];
        self.clocked([match is_reset {
            true => when(self.in_reset(), [line.set(0)]).or_when(enable, shift),
            false => when(enable, shift),
        }]);
        line
    }

    /// Entry i is `value` as it was i enabled cycles ago, up to `depth`.
    pub fn taps(
        &mut self,
        (name, value): (&str, Net),
        depth: usize,
        control: (Net, bool),
    ) -> Vec<Net> {
        let line = (depth > 0).then(|| self.shift_register((name, value.into()), depth, control));
        let older = line.into_iter().flat_map(|line| line.split(vec![value.width; depth]));
        [value].into_iter().chain(older).collect()
    }

    /// `value` as it was `depth` enabled cycles ago.
    pub fn delayed(
        &mut self,
        (name, value): (&str, Expr),
        depth: usize,
        control: (Net, bool),
    ) -> Expr {
        match (depth, value.width) {
            (0, _) => value,
            (_, width) => {
                self.shift_register((name, value), depth, control).part(depth - 1, width).into()
            }
        }
    }

    /// The entry whose key is in `index`. Any other index gives the last entry.
    pub fn table(
        &mut self,
        name: &str,
        index: Net,
        entries: impl IntoIterator<Item = (usize, impl Into<Expr>)>,
    ) -> Net {
        let mut entries = entries.into_iter().map(|(key, value)| (key, value.into())).collect_vec();
        let (_, last): (_, Expr) = entries.pop().expect("a table has an entry");
        if entries.iter().all(|(_, value)| *value == last) {
            return self.wire(name, last);
        }
        let net = self.net(name, last.width);
        let add = |table: Statement, (key, value)| table.arm([key], [net.set(value)]);
        self.combinational([entries.into_iter().fold(case(index), add).otherwise([net.set(last)])]);
        net
    }

    /// Connects the clock and the reset by itself, ties off a side band, and gives each output that
    /// is not among `connections` a wire. Returns the nets of all outputs.
    #[track_caller]
    pub fn instance(
        &mut self,
        label: &str,
        module: &Arc<Module>,
        connections: Vec<(&str, Expr)>,
    ) -> FxHashMap<String, Net> {
        self.instances(label, module, 1, connections)
    }

    /// `count` instances of a generic module side by side.
    #[track_caller]
    pub fn instances(
        &mut self,
        label: &str,
        module: &Arc<Module>,
        count: usize,
        connections: Vec<(&str, Expr)>,
    ) -> FxHashMap<String, Net> {
        let mut given: FxHashMap<&str, Expr> = connections.into_iter().collect();
        let mut generic = module.pins.iter().filter(|pin| pin.width == GENERIC);
        let whole = generic.find_map(|pin| Some(given.get(pin.name.as_str())?.width));
        let (mut connections, mut outputs) = (Vec::new(), FxHashMap::default());
        for pin in &module.pins {
            let width = whole.filter(|_| pin.width == GENERIC).unwrap_or(pin.width);
            let value = given.remove(pin.name.as_str()).unwrap_or_else(|| {
                let own = match (pin.direction, pin.purpose) {
                    (Direction::Output, _) => {
                        let stem = pin.name.trim_end_matches("_o");
                        Some(self.net(&format!("{label}_{stem}"), width))
                    }
                    (_, Purpose::Clock | Purpose::Reset) => self.module.pin_for(pin.purpose),
                    (_, Purpose::Valid | Purpose::Tag) => return Expr::number(width, 0),
                    _ => None,
                };
                own.unwrap_or_else(|| panic!("nothing drives {} of {label}", pin.name)).into()
            });
            if pin.direction == Direction::Output {
                let Op::Net(net) = value.op else { panic!("{} of {label} needs a net", pin.name) };
                outputs.insert(pin.name.clone(), net);
            }
            connections.push(value.fit(width));
        }
        assert!(given.is_empty(), "{} has no {:?}", module.name, given.keys());
        let (label, width) =
            (self.names.claim(&format!("u_{label}")), whole.map(|all| all / count));
        let instance = Instance { label, module: module.clone(), width, count, connections };
        self.module.items.push(Item::Instance(instance));
        outputs
    }

    pub fn property(
        &mut self,
        demand: Demand,
        (label, comment): (&str, &str),
        applies: impl Into<Expr>,
        holds: Expr,
    ) {
        let (label, comment) = (self.names.claim(label), comment.to_string());
        let (applies, holds) = (applies.into().fit(1), holds.fit(1));
        self.module.properties.push(Property { demand, label, comment, applies, holds });
    }

    /// For a register of a module with properties. A design relies on its reset instead.
    pub fn start_at_zero(&mut self, register: Net) {
        self.module.zeroed.push(register);
    }

    /// Panics unless the module is sound.
    pub fn finish(mut self) -> Arc<Module> {
        if let Err(fault) = validate::settle(&mut self.module) {
            panic!("module {}: {fault}", self.module.name);
        }
        Arc::new(self.module)
    }
}
