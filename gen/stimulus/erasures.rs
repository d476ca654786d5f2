//! Traffic for the cores that any erasure code gets: the run-time solver and block mode.

use itertools::Itertools;

use super::traffic::{Traffic, flags};
use crate::algebra::{Bits, Elem, Rng, binomial};
use crate::codes::linear::LinearCode;
use crate::design::Design;
use crate::emit::Interface;
use crate::families::Expected;
use crate::families::roles::symbolwise;
use crate::modules::{block, solver};
use crate::sim::Beat;

/// A mask stays for 1 to this many beats.
const LONGEST_RUN: usize = 3;

/// `count` lists of erased shards in random order: all the light ones that fit in three quarters
/// of them, and the others mostly around the most that can be recovered.
fn masks(code: &LinearCode, count: usize, rng: &mut Rng) -> Vec<Vec<usize>> {
    let shards = code.shard_count();
    let most = code.parity_places.len() / code.shard_symbols;
    let mut masks = Vec::new();
    for weight in 0..=shards {
        if binomial(shards, weight) > (count * 3 / 4 - masks.len()) as u128 || count <= shards {
            break;
        }
        masks.extend((0..shards).combinations(weight));
    }
    for turn in 0..count - masks.len() {
        let weight = match turn % 8 {
            0 | 4 => most,
            1 => most + 1,
            5 => rng.below(shards + 1),
            _ => rng.below(most + 1),
        };
        masks.push(rng.distinct(weight.min(shards), shards));
    }
    rng.distinct(count, count).into_iter().map(|at| std::mem::take(&mut masks[at])).collect()
}

/// For the solver: codewords whose erased shards hold noise.
pub fn words(design: &Design, beats: usize, rng: &mut Rng) -> Traffic {
    let mut traffic = Traffic::default();
    let Some(code) = solver::erasure_code(design) else { return traffic };
    let (inputs, outputs) = solver::ports(design, code);
    let data = crate::netlist::Port { elements: code.dimension(), ..inputs[0].clone() };
    let encode = symbolwise(&data, &inputs[0], |data| code.encode(data));
    let (width, shards) = (inputs[0].width(), code.shard_count());
    let size = width / shards;
    for erased in masks(code, (2 * beats).div_ceil(LONGEST_RUN + 1), rng) {
        let lost = code.erasure_solution(&erased).is_none();
        let mask = Bits::from_places(shards, erased.iter().copied());
        for _ in 0..=rng.below(LONGEST_RUN) {
            let value = encode(&data.random(rng));
            let (mut word, mut care) = (value.clone(), Bits::ones(width));
            for shard in &erased {
                word.set_slice(shard * size, &Bits::random(size, rng));
                care.set_slice(shard * size, &Bits::zeros(size));
            }
            let expected = [Expected { value, care: lost.then_some(care) }, lost.into()];
            traffic.push_word((&inputs, &outputs), &[word, mask.clone()], &expected, rng);
        }
    }
    traffic
}

/// For a block-mode core: at least one stripe.
pub fn stripes(design: &Design, interface: &Interface, beats: usize, rng: &mut Rng) -> Traffic {
    let mut traffic = Traffic::default();
    let Ok(Some(shape)) = block::Shape::of(design) else { return traffic };
    let code = shape.code;
    let count = beats.div_ceil(code.dimension() * shape.beats).max(1);
    if interface.role == "enc" {
        for _ in 0..count {
            let (places, none) =
                ((&code.data_places[..], &code.parity_places[..]), Bits::default());
            traffic.push_stripe(&shape, places, (&none, &none), false, rng);
        }
        return traffic;
    }
    let mut masks = masks(code, count, rng);
    // Every third stripe keeps the mask of the one before.
    masks = masks.into_iter().enumerate().flat_map(|(at, mask)| vec![mask; 1 + at % 2]).collect();
    let shards = code.shard_count();
    for erased in masks {
        let (gone, mut kept): (Vec<_>, Vec<_>) = (0..shards).partition(|at| erased.contains(at));
        // With nothing left, one shard of anything carries the mask.
        kept.extend(kept.is_empty().then_some(0));
        let lost = code.erasure_solution(&gone).is_none();
        let places = (&code.places_of(&kept)[..], &code.places_of(&gone)[..]);
        let users = (&Bits::from_places(shards, erased), &flags(true, lost));
        traffic.push_stripe(&shape, places, users, lost, rng);
    }
    traffic
}

impl Traffic {
    /// Sends the blocks at the first places of a random stripe, and expects those at the second,
    /// or zeros if they are `lost`.
    fn push_stripe(
        &mut self,
        shape: &block::Shape,
        (given, wanted): (&[usize], &[usize]),
        (mask, flags): (&Bits, &Bits),
        lost: bool,
        rng: &mut Rng,
    ) {
        let blocks = random_stripe(shape.code, shape.beats * shape.bus, rng);
        let beat = |place: usize, at: usize, user: Bits| Beat {
            data: blocks[place].slice(at * shape.bus, shape.bus),
            user,
            last: at + 1 == shape.beats,
        };
        for (index, (&place, at)) in given.iter().cartesian_product(0..shape.beats).enumerate() {
            // Only the first beat's mask counts.
            let user = if index == 0 { mask.clone() } else { Bits::random(mask.len(), rng) };
            self.sent.push(beat(place, at, user));
        }
        for (&place, at) in wanted.iter().cartesian_product(0..shape.beats) {
            let beat = beat(place, at, flags.clone());
            self.expected.push(if lost {
                Beat { data: Bits::zeros(shape.bus), ..beat }
            } else {
                beat
            });
            self.care.push(Bits::ones(shape.bus));
            self.others.push(Vec::new());
        }
    }
}

/// A block of `bits` for each place of a code over a binary field.
fn random_stripe(code: &LinearCode, bits: usize, rng: &mut Rng) -> Vec<Bits> {
    let size = code.field.bits();
    let mut blocks = vec![Bits::zeros(bits); code.length()];
    code.data_places.iter().for_each(|&place| blocks[place] = Bits::random(bits, rng));
    for (&parity, row) in code.parity_places.iter().zip(code.parity.rows()) {
        for (&place, &factor) in
            code.data_places.iter().zip(row).filter(|&(_, &factor)| factor != 0)
        {
            let mut term = blocks[place].clone();
            if factor != 1 {
                let times = |symbol: Elem| code.field.mul(factor, symbol);
                term = Bits::from_symbols(
                    size,
                    &term.symbols(size).into_iter().map(times).collect_vec(),
                );
            }
            blocks[parity] ^= &term;
        }
    }
    blocks
}
