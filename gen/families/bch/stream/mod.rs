//! The stream form, which takes a page of flash as a packet of bytes.

mod damage;
mod solver;
mod units;

use std::sync::Arc;

use itertools::Itertools;
use serde_json::json;

use self::solver::Solver;
use super::model::Page;
use super::{PAST_THE_GUARANTEE, Params};
use crate::base::error::{Error, Result, refuse};
use crate::code::packet::PacketCode;
use crate::contract::{Blueprint, Core, Offer, Request, Sequential};
use crate::kits::cyclic::{self, Decoder, Shape};
use crate::kits::memory::Extras;

pub const MAX_DATA_BITS: usize = 8 * 2048;
pub const MAX_CORRECTED: usize = 64;
pub const MAX_BUS_BITS: usize = 64;
/// The smallest field that Linux takes.
const MIN_DEGREE: usize = 5;

pub fn blueprint(params: &Params, bus: usize) -> Result<Blueprint> {
    check(params, bus)?;
    let Params { data_bits, correct, detect, erased_page, .. } = *params;
    let code =
        params.code(|degree| degree >= MIN_DEGREE && degree * correct < (1 << degree) - 1)?;
    let page = Arc::new(Page { code, erased_is_valid: erased_page });
    let code = &page.code;
    let mut flags = super::params(code);
    flags["erased-page"] = json!(erased_page);
    let flagged = if detect { format!(", and flags {}", correct + 1) } else { String::new() };
    let erased = match erased_page {
        true => "An erased page, all 0xff, is a codeword.",
        false => "All zeros is a codeword; with `--erased-page`, all 0xff is one.",
    };
    Ok(Blueprint {
        name: format!("{}{}_w{bus}", super::name(code), if erased_page { "_erased" } else { "" }),
        params: flags,
        title: format!(
            "BCH code with T = {correct}, {} data bytes in {}",
            data_bits / 8,
            page.length()
        ),
        guarantee: format!(
            "Corrects any bad bits of a codeword up to a count of {correct}{flagged}. \
             {PAST_THE_GUARANTEE} {erased}"
        ),
        layout: layout(&page),
        sections: vec![("Conventions", conventions(&page))],
        code: json!({
            "generator_polynomial": code.generator.hex(), "check_bytes": page.check_bytes(),
        }),
        packet_code: Some(page.clone()),
        sequential: Some(Box::new(Cores { page, lanes: bus / 8 })),
        ..Blueprint::default()
    })
}

fn check(params: &Params, bus: usize) -> Result<()> {
    let Extras { scrub, inject, poison } = params.extras;
    let flags =
        [("invert", params.invert), ("scrub", scrub), ("inject", inject), ("poison", poison)];
    if let Some((flag, _)) = flags.iter().find(|(_, is_given)| *is_given) {
        let hint = if params.invert { "; --erased-page makes all 0xff a codeword" } else { "" };
        refuse!("--{flag} belongs to the word form, which has no --bus{hint}");
    }
    if bus > MAX_BUS_BITS {
        return Err(Error::limit("--bus", bus, MAX_BUS_BITS));
    }
    for (flag, bits) in [("--bus", bus), ("--data-bits", params.data_bits)] {
        if !bits.is_multiple_of(8) {
            refuse!(
                "{flag} is {bits}, but the stream form takes whole bytes; {} would work",
                bits.next_multiple_of(8)
            );
        }
    }
    Ok(())
}

fn layout(page: &Page) -> String {
    let (code, data) = (&page.code, page.data_symbols());
    let parity = code.detects.then(|| {
        let bit = page.bit_of(code.length() - 1) % 8;
        format!(" Bit {bit} of the last byte is the parity of the data and check bits.")
    });
    format!(
        "Data, then check bytes, as in Linux's `lib/bch.c`. The earliest byte of a beat is at bit 0, \
         and the high bit of a byte is its first.\n\n```text\nbytes {:<14} data\nbytes {:<14} {} check \
         bits, the highest coefficient first\n```\n\nBits that are left over are sent as {} and \
         ignored by the decoder.{}",
        format!("0 to {}", data - 1),
        format!("{data} to {}", page.length() - 1),
        code.remainder_bits(),
        u8::from(page.erased_is_valid),
        parity.unwrap_or_default()
    )
}

fn conventions(page: &Page) -> String {
    let data = (0..=255).cycle().take(page.data_symbols()).collect_vec();
    let checks = page.encode(&data).split_off(data.len());
    let inverted = match page.erased_is_valid {
        true => " The data are inverted before they are encoded, and the check bytes after.",
        false => "",
    };
    format!(
        "{}{inverted} For example, where data byte i is i modulo 256, the check bytes are `{}`.",
        super::definition(&page.code),
        checks.iter().map(|byte| format!("{byte:02x}")).join(" ")
    )
}

struct Cores {
    page: Arc<Page>,
    lanes: usize,
}

impl Sequential for Cores {
    fn roles(&self) -> &'static [&'static str] {
        &["enc", "dec"]
    }

    fn offer(&self, request: &Request) -> Result<Offer> {
        let page = &self.page;
        let shape = Shape {
            symbol_bits: 8,
            lanes: self.lanes,
            data: page.data_symbols(),
            checks: page.check_bytes(),
            tag_bits: request.tag_bits,
            erasures: false,
            parity: page
                .code
                .detects
                .then(|| page.bit_of(page.code.length() - 1) % (8 * self.lanes)),
            is_inverted: page.erased_is_valid,
        };
        let mut offer = Offer::default();
        if request.wants("enc") {
            let feedback = units::feedback(page, &shape);
            offer.cores.push(cyclic::encoder(request, &shape, page.clone(), feedback));
        }
        if request.wants("dec") {
            let decoder = Decoder {
                syndromes: units::syndromes(&page.code, &shape),
                solver: Box::new(Solver::new(&page.code, shape.beats())),
                search: units::search(page, &shape),
            };
            offer.cores.push(cyclic::decoder(request, &shape, page.clone(), decoder));
        }
        offer.cores = offer.cores.into_iter().map(all_loops).collect();
        Ok(offer)
    }
}

/// `--stages` asks for a fast clock, but most logic here is in loops. Those get shallower instead.
fn all_loops(core: Core) -> Core {
    let build = core.build;
    Core { build: Box::new(move |workshop, m| build(&workshop.for_loop(), m)), ..core }
}
