//! The rules of a shell round a function, for any function. The monitor follows each beat into
//! the function and through its pipeline, and expects at the output whatever came out there.

use super::beats::Entry;
use super::queue::Queue;
use super::watch::Stake::{Promise, Structure};
use super::watch::{RESET, Watch};
use crate::contract::{Steerer, Words};
use crate::netlist::Purpose;
use crate::rtl::{Expr, Net, Pin};

/// The output register, its spare, and one more in which a beat too many shows.
const WAITING_RESULTS: usize = 3;

/// A module inside a core.
pub struct Inner {
    pub module: String,
    /// In front of its ports' names in the monitor.
    pub label: &'static str,
    pub pins: Vec<Pin>,
}

impl Inner {
    pub fn name_of(&self, port: &str) -> String {
        format!("{}_{port}", self.label)
    }

    /// Its pins but the clock, as those of the monitor.
    pub fn watched(&self) -> impl Iterator<Item = Pin> {
        let pins = self.pins.iter().filter(|pin| pin.purpose != Purpose::Clock);
        pins.map(|pin| Pin::input(&self.name_of(&pin.name), pin.width, ""))
    }
}

pub struct Shell<'a> {
    words: &'a Words,
    function: Inner,
    /// It steers the function, and a beat waits for it.
    engine: Option<Inner>,
}

impl<'a> Shell<'a> {
    pub fn of(words: &'a Words) -> Self {
        let Words { function, packing, stages, .. } = words;
        let pins = Pin::of_function(*stages > 0, &words.inputs(), &packing.outputs);
        let engine = words.engine().map(|Steerer { module, outputs, .. }| {
            let control = [
                Pin::clock("clk_i"),
                Pin::input("rst_ni", 1, ""),
                Pin::input("start_i", 1, ""),
                Pin::output("solving_o", 1, ""),
            ];
            let pins =
                [&control[..], &Pin::of_function(false, &packing.inputs[1..], outputs)].concat();
            Inner { module: module.clone(), label: "engine", pins }
        });
        Self {
            words,
            function: Inner { module: function.clone(), label: "function", pins },
            engine,
        }
    }

    pub fn inner(&self) -> impl Iterator<Item = &Inner> {
        std::iter::once(&self.function).chain(&self.engine)
    }

    pub(super) fn add_rules(&self, watch: &mut Watch) {
        let (name, m_valid) = (&self.function.module, watch.port("m_axis_tvalid"));
        let Words { packing, stages, .. } = self.words;
        let unblocked = watch.cleared("unblocked_q", true, !m_valid | watch.port("m_axis_tready"));
        let (entry, may_take) = match self.engine.as_ref().zip(self.words.engine()) {
            Some(engine) => {
                let (entry, solved) = self.wait_for(watch, engine);
                (entry, unblocked & solved)
            }
            None => (Entry::taken(watch), unblocked.into()),
        };
        let text = "s_axis_tready is 1 unless the beats inside had to wait in the cycle before";
        watch.require(("takes_beats", text, Promise), may_take, watch.port("s_axis_tready"), true);

        for (port, value) in packing.inputs.iter().map(|port| port.name).zip(entry.inputs(packing))
        {
            let text = format!("{port} of {name} gets its part of each beat");
            let pin = watch.port(&self.function.name_of(port));
            watch.require(
                (&format!("feeds_{port}"), &text, Structure),
                entry.valid.clone(),
                pin,
                value,
            );
        }
        let enable = match stages {
            0 => true.into(),
            _ => Expr::from(watch.port(&self.function.name_of("en_i"))),
        };
        let tags = entry.tags(watch, packing, *stages, &enable);
        if *stages > 0 {
            let text = format!("en_i of {name} is 1 when a beat goes in");
            watch.require(("enters", &text, Structure), entry.valid, enable.clone(), true);
            let text = format!("the beats in {name} move on unless the output was stalled");
            watch.require(
                ("moves_on", &text, Promise),
                unblocked & tags.busy.clone(),
                enable.clone(),
                true,
            );
        }

        let outputs: Vec<_> = packing
            .outputs
            .iter()
            .map(|port| watch.port(&self.function.name_of(port.name)))
            .collect();
        let beat = tags.beat(packing, &outputs);
        let queue = Queue::of_outputs(watch, WAITING_RESULTS, tags.valid & enable, beat);
        queue.require_offer(watch);
    }

    /// The beat that waits for `engine`, and whether that has the solution of its mask.
    fn wait_for(&self, watch: &mut Watch, (engine, steerer): (&Inner, &Steerer)) -> (Entry, Net) {
        let (ready, taken, name) =
            (watch.port("s_axis_tready"), Entry::taken(watch), &engine.module);
        let [reset, start, mask, solving] = ["rst_ni", "start_i", "erased_i", "solving_o"]
            .map(|port| watch.port(&engine.name_of(port)));
        let held = watch.cleared("held_q", ready, watch.port("s_axis_tvalid"));
        let [last, data] = [("last_q", taken.last), ("data_q", taken.data)]
            .map(|(name, net)| watch.b.register_if(name, ready, net));
        let user = watch.cleared("user_q", taken.valid, taken.user);
        let id = watch.b.register_if("id_q", ready, taken.id);
        let entry = Entry { valid: held & ready, last, data, user, id };

        let solved = watch.cleared("solved_q", true, !solving);
        let [started, mask_before] = [("started_q", start), ("mask_before_q", mask)]
            .map(|(name, net)| watch.cleared(name, true, net));
        let text = format!("{name} is reset with the core");
        watch.require(("resets_engine", &text, Structure), true, reset, watch.port(RESET));
        let text = format!("erased_i of {name} is 0 after a reset and changes only after start_i");
        watch.require(("mask_stays", &text, Promise), !started, mask, mask_before);
        let text = format!("a beat waits until {name} is done");
        watch.require(("waits", &text, Promise), entry.valid.clone(), solved, true);
        let text = format!("{name} has the mask of each beat that it steers");
        watch.require(("has_mask", &text, Structure), entry.valid.clone(), mask, user);
        for (input, pin) in steerer.inputs.iter().map(|port| port.name).zip(&steerer.outputs) {
            let text = format!("{input} of {} is {} of {name}", self.function.module, pin.name);
            let [actual, expected] = [self.function.name_of(input), engine.name_of(pin.name)]
                .map(|port| watch.port(&port));
            watch.require(
                (&format!("steers_{input}"), &text, Structure),
                entry.valid.clone(),
                actual,
                expected,
            );
        }
        (entry, solved)
    }
}
