//! Erasure recovery for any linear code.
//!
//! The syndrome of the word with its erased shards zeroed, times a square matrix of coefficients,
//! gives the erased symbols. A row of that product is a slot. Parity symbol i always has slot i,
//! and an erased data symbol takes the slot of a parity symbol that survives.

use itertools::Itertools;

use super::binary_field::Multiplier;
use super::{field, linear, logic};
use crate::algebra::{Field, index_bits};
use crate::codes::linear::LinearCode;
use crate::netlist::{Builder, Signal, Word};

/// What the data path needs to know of a mask.
pub struct Steering {
    /// Column by column.
    pub coefficients: Word,
    /// For each data symbol, the place of its slot among its choices.
    pub picks: Vec<Word>,
}

/// For each data symbol, the slots that it may take.
pub type Choices = Vec<Vec<usize>>;

pub fn any_slot(code: &LinearCode) -> Choices {
    vec![(0..code.parity_places.len()).collect(); code.dimension()]
}

/// The work that depends on `shared` alone is done once for all products with it.
pub fn product(b: &mut Builder, field: &Field, shared: &[Signal], other: &[Signal]) -> Word {
    match field.modulus() {
        Some(modulus) => Multiplier::Mastrovito.product(b, modulus, shared, other),
        None => field::mul(b, field, shared, other),
    }
}

/// The sum of the [`product`] of each pair.
pub fn dot<'a>(
    b: &mut Builder,
    field: &Field,
    pairs: impl Iterator<Item = (&'a [Signal], &'a [Signal])>,
) -> Word {
    let products = pairs.map(|(shared, other)| product(b, field, shared, other)).collect_vec();
    field::combination(b, field, &products.iter().map(|term| (1, &term[..])).collect_vec(), 0)
}

/// The whole codeword, in each of `lanes` lanes.
pub fn data_path(
    b: &mut Builder,
    (code, lanes): (&LinearCode, usize),
    (word, erased): (&[Signal], &[Signal]),
    choices: &Choices,
    steering: &Steering,
) -> Word {
    let (bits, rows) = (code.field.bits(), code.parity_places.len());
    let symbols = || {
        let flags = erased.iter().flat_map(|&flag| std::iter::repeat_n(flag, code.shard_symbols));
        flags.zip(word.chunks(bits))
    };
    let known: Word = symbols().flat_map(|(lost, symbol)| logic::mask(b, !lost, symbol)).collect();
    b.label("known", "The word with zeros in its erased shards.", &known);
    let syndrome = linear::syndrome(b, code, &known);

    let slot = |row: usize| {
        let coefficients = steering.coefficients.chunks(bits).skip(row).step_by(rows);
        // A syndrome symbol meets a coefficient in each row; a coefficient, a symbol in each lane.
        let order = |(s, c)| if lanes > rows { (c, s) } else { (s, c) };
        dot(b, &code.field, syndrome.chunks(bits).zip(coefficients).map(order))
    };
    let slots = (0..rows).map(slot).collect_vec();
    b.label("slot", "The erased symbols: the coefficients times the syndrome.", &slots.concat());

    let restored = |(place, (lost, symbol)): (usize, (Signal, &[Signal]))| {
        let rebuilt = match code.data_places.binary_search(&place) {
            Ok(data) => {
                let options = choices[data].iter().map(|&slot| slots[slot].clone()).collect();
                pick(b, options, &steering.picks[data]).unwrap_or_else(|| symbol.to_vec())
            }
            Err(data_before) => slots[place - data_before].clone(),
        };
        logic::mux(b, lost, &rebuilt, symbol)
    };
    symbols().enumerate().flat_map(restored).collect()
}

fn pick(b: &mut Builder, mut options: Vec<Word>, index: &[Signal]) -> Option<Word> {
    for &select in index {
        let halve = |pair: &[Word]| logic::mux(b, select, &pair[pair.len() - 1], &pair[0]);
        options = options.chunks(2).map(halve).collect();
    }
    options.pop()
}

/// The arithmetic of the Gauss-Jordan engine: `base + scalar * entry`, and `scalar` squared.
pub fn engine_step(
    b: &mut Builder,
    field: &Field,
    [scalar, entry, base]: [&[Signal]; 3],
) -> Vec<Word> {
    let scaled = product(b, field, scalar, entry);
    vec![field::add(b, field, base, &scaled), field::square(b, field, scalar)]
}

/// The solution of every mask that can be recovered.
pub struct Table {
    patterns: Vec<Pattern>,
}

struct Pattern {
    erased: Vec<usize>,
    /// For each slot in use, its coefficients.
    rows: Vec<Option<Vec<u128>>>,
    /// For each data symbol that is erased, its slot.
    slots: Vec<Option<usize>>,
}

impl Pattern {
    fn solve(code: &LinearCode, erased: Vec<usize>) -> Option<Self> {
        let places = code.places_of(&erased);
        let mut rows = vec![None; code.parity_places.len()];
        let solution = (places.len() <= rows.len()).then(|| code.erasure_solution(&erased))??;
        let mut slots = vec![None; code.dimension()];
        let mut free = (0..rows.len()).filter(|&row| !places.contains(&code.parity_places[row]));
        for (&place, row) in places.iter().zip(solution.rows()) {
            let slot = match code.data_places.binary_search(&place) {
                Ok(data) => *slots[data].insert(free.next()?),
                Err(data_before) => place - data_before,
            };
            rows[slot] = Some(row.to_vec());
        }
        Some(Self { erased, rows, slots })
    }
}

impl Table {
    /// `None` when more than `most` masks can be recovered.
    pub fn new(code: &LinearCode, most: usize) -> Option<Self> {
        // Part of a recoverable set is recoverable, so each is found by adding its last shard.
        let mut patterns = Vec::from_iter(Pattern::solve(code, Vec::new()));
        let mut grown = 0;
        while let Some(erased) = patterns.get(grown).map(|pattern| pattern.erased.clone()) {
            for shard in erased.last().map_or(0, |last| last + 1)..code.shard_count() {
                if patterns.len() > most {
                    return None;
                }
                patterns.extend(Pattern::solve(code, [&erased[..], &[shard]].concat()));
            }
            grown += 1;
        }
        (patterns.len() <= most).then_some(Self { patterns })
    }

    pub fn mask_count(&self) -> usize {
        self.patterns.len()
    }

    /// Only the slots that some mask gives each data symbol.
    pub fn choices(&self, code: &LinearCode) -> Choices {
        let taken = |data| self.patterns.iter().filter_map(move |pattern| pattern.slots[data]);
        (0..code.dimension()).map(|data: usize| taken(data).sorted().dedup().collect()).collect()
    }

    /// The steering for `erased`, and whether that mask is missing from the table.
    pub fn look_up(
        &self,
        b: &mut Builder,
        code: &LinearCode,
        choices: &Choices,
        erased: &[Signal],
    ) -> (Steering, Signal) {
        let (address, stored, missing) = self.address(b, erased);
        let (bits, rows) = (code.field.bits(), code.parity_places.len());
        let mut coefficients = Vec::new();
        for (column, row) in (0..rows).cartesian_product(0..rows) {
            let entry = |at: usize| Some(stored[at]?.rows[row].as_ref()?[column]);
            coefficients.extend(logic::table(b, &address, bits, entry));
        }
        b.label("coefficient", "The solution for this mask, column by column.", &coefficients);
        let pick = |(data, choices): (usize, &Vec<usize>)| {
            logic::table(b, &address, index_bits(choices.len()), |at| {
                choices.binary_search(&stored[at]?.slots[data]?).ok().map(|pick| pick as u128)
            })
        };
        let picks = choices.iter().enumerate().map(pick).collect_vec();
        b.label("pick", "Which slot each erased data symbol takes.", &picks.concat());
        (Steering { coefficients, picks }, missing)
    }

    /// A short mask is its own address; a longer one is numbered first. Also returns the pattern
    /// at each address.
    fn address(&self, b: &mut Builder, erased: &[Signal]) -> (Word, Vec<Option<&Pattern>>, Signal) {
        let bits = index_bits(self.patterns.len());
        let mask = |pattern: &Pattern| pattern.erased.iter().map(|shard| 1 << shard).sum::<u128>();
        if erased.len() <= bits.max(b.lut_inputs()) {
            let at = |address| self.patterns.iter().find(|pattern| mask(pattern) == address);
            let stored = (0..1 << erased.len()).map(at).collect_vec();
            let missing = logic::table(b, erased, 1, |at| Some(stored[at].is_none().into()));
            return (erased.to_vec(), stored, missing[0]);
        }
        let hits = self.patterns.iter().map(|pattern| logic::equals(b, erased, mask(pattern)));
        let hits = hits.collect_vec();
        let address = logic::index_of(b, &hits, bits);
        b.label("pattern", "The number of the mask among those that can be recovered.", &address);
        (address, (0..1 << bits).map(|at| self.patterns.get(at)).collect(), !b.or(hits))
    }
}
