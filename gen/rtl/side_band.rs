//! What may travel through a pipeline beside each word: whether there is one, and a tag.

use super::{Builder, Net, Pin};
use crate::netlist::Purpose;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct SideBand {
    pub valid: bool,
    pub tag_bits: usize,
}

impl SideBand {
    /// What a function with this latency has of it.
    pub fn on_function(self, stages: usize) -> Self {
        if stages == 0 { Self::default() } else { self }
    }

    /// They follow the function's own ports.
    pub fn pins(self) -> Vec<Pin> {
        let valid = usize::from(self.valid);
        let reset = "synchronous reset, active low; clears `valid_o` whatever `en_i` is";
        let pins = [
            Pin::input("rst_ni", valid, reset).with_purpose(Purpose::Reset),
            Pin::input("valid_i", valid, "the inputs hold a word").with_purpose(Purpose::Valid),
            Pin::output("valid_o", valid, "the outputs hold a result").with_purpose(Purpose::Valid),
            Pin::input("tag_i", self.tag_bits, "yours to use").with_purpose(Purpose::Tag),
            Pin::output("tag_o", self.tag_bits, "`tag_i` of the word that gave this result")
                .with_purpose(Purpose::Tag),
        ];
        pins.into_iter().filter(|pin| pin.width > 0).collect()
    }

    /// Connects [`Self::pins`], whose `nets` these are, through `stages` registers.
    pub(super) fn carry(self, m: &mut Builder, nets: &[Net], stages: usize, enable: Net) {
        for (at, pair) in nets[usize::from(self.valid)..].chunks(2).enumerate() {
            let (input, output, is_valid) = (pair[0], pair[1], self.valid && at == 0);
            m.comment(if at == 0 { "What travels beside the word." } else { "" });
            let name = if is_valid { "valid" } else { "tag" };
            let late = m.delayed((name, input.into()), stages, (enable, is_valid));
            m.assign(output, late);
        }
    }
}
