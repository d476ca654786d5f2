//! A vector over GF(2), which is also the value of a port.

use std::fmt;
use std::ops::{BitAndAssign, BitXor, BitXorAssign};

use super::Rng;

/// A fixed-length string of bits. Bit 0 is the least significant; bits past the end stay zero.
#[derive(Clone, PartialEq, Eq, Hash, PartialOrd, Ord, Default)]
pub struct Bits {
    len: usize,
    words: Vec<u64>,
}

impl Bits {
    pub fn zeros(len: usize) -> Self {
        Self { len, words: vec![0; len.div_ceil(64)] }
    }

    pub fn ones(len: usize) -> Self {
        Self::from_words(len, std::iter::repeat(u64::MAX))
    }

    pub fn random(len: usize, rng: &mut Rng) -> Self {
        Self::from_words(len, std::iter::repeat_with(|| rng.next_u64()))
    }

    /// The low `len` bits of `value`.
    pub fn from_value(len: usize, value: u128) -> Self {
        Self::from_words(len, [value as u64, (value >> 64) as u64])
    }

    pub fn flag(value: bool) -> Self {
        Self::from_value(1, value.into())
    }

    /// Ones at `places` and zeros elsewhere.
    pub fn from_places(len: usize, places: impl IntoIterator<Item = usize>) -> Self {
        let mut bits = Self::zeros(len);
        places.into_iter().for_each(|place| bits.set(place, true));
        bits
    }

    /// Little-endian bytes, cut or padded with zeros to `len` bits.
    pub fn from_bytes(len: usize, bytes: &[u8]) -> Self {
        let word = |chunk: &[u8]| chunk.iter().rfold(0, |word, &byte| word << 8 | u64::from(byte));
        Self::from_words(len, bytes.chunks(8).map(word))
    }

    /// Symbols of `width` bits side by side, symbol 0 at bit 0.
    pub fn from_symbols(width: usize, symbols: &[u128]) -> Self {
        let mut bits = Self::zeros(width * symbols.len());
        for (index, &symbol) in symbols.iter().enumerate() {
            bits.set_value_at(index * width, width, symbol);
        }
        bits
    }

    /// The parts side by side, the first at bit 0.
    pub fn concat<'a>(parts: impl IntoIterator<Item = &'a Bits>) -> Self {
        let mut whole = Self::default();
        for part in parts {
            let start = whole.len;
            whole.len += part.len;
            whole.words.resize(whole.len.div_ceil(64), 0);
            whole.set_slice(start, part);
        }
        whole
    }

    fn from_words(len: usize, source: impl IntoIterator<Item = u64>) -> Self {
        let mut bits = Self::zeros(len);
        bits.words.iter_mut().zip(source).for_each(|(word, value)| *word = value);
        if !len.is_multiple_of(64) {
            bits.words[len / 64] &= low_mask(len % 64);
        }
        bits
    }

    pub fn len(&self) -> usize {
        self.len
    }

    pub fn get(&self, place: usize) -> bool {
        assert!(place < self.len);
        self.words[place / 64] >> (place % 64) & 1 == 1
    }

    pub fn set(&mut self, place: usize, value: bool) {
        self.write_word(place, 1, value.into());
    }

    pub fn flip(&mut self, place: usize) {
        assert!(place < self.len);
        self.words[place / 64] ^= 1 << (place % 64);
    }

    pub fn is_zero(&self) -> bool {
        self.words.iter().all(|&word| word == 0)
    }

    pub fn weight(&self) -> usize {
        self.words.iter().map(|word| word.count_ones() as usize).sum()
    }

    /// The places of the ones, from low to high.
    pub fn places(&self) -> impl Iterator<Item = usize> + '_ {
        self.words.iter().enumerate().flat_map(|(index, &word)| {
            let nonzero = |rest: u64| (rest != 0).then_some(rest);
            std::iter::successors(nonzero(word), move |&rest| nonzero(rest & (rest - 1)))
                .map(move |rest| index * 64 + rest.trailing_zeros() as usize)
        })
    }

    /// The inner product over GF(2).
    pub fn dot(&self, other: &Bits) -> bool {
        let common = self.words.iter().zip(&other.words).fold(0, |sum, (a, b)| sum ^ (a & b));
        common.count_ones() % 2 == 1
    }

    /// The whole vector, of at most 128 bits, as a number.
    pub fn value(&self) -> u128 {
        self.value_at(0, self.len)
    }

    pub fn value_at(&self, start: usize, width: usize) -> u128 {
        assert!(width <= 128);
        let high = if width > 64 { self.read_word(start + 64, width - 64) } else { 0 };
        u128::from(high) << 64 | u128::from(self.read_word(start, width.min(64)))
    }

    pub fn set_value_at(&mut self, start: usize, width: usize, value: u128) {
        self.write_word(start, width.min(64), value as u64);
        if width > 64 {
            self.write_word(start + 64, width - 64, (value >> 64) as u64);
        }
    }

    /// The inverse of [`Bits::from_symbols`].
    pub fn symbols(&self, width: usize) -> Vec<u128> {
        (0..self.len / width).map(|index| self.value_at(index * width, width)).collect()
    }

    pub fn slice(&self, start: usize, len: usize) -> Bits {
        let words = (0..len).step_by(64).map(|at| self.read_word(start + at, (len - at).min(64)));
        Self { len, words: words.collect() }
    }

    /// The inverse of [`Bits::concat`]; bits past the last part are dropped.
    pub fn split(&self, lengths: impl IntoIterator<Item = usize>) -> Vec<Bits> {
        let mut end = 0;
        let part = |len| {
            end += len;
            self.slice(end - len, len)
        };
        lengths.into_iter().map(part).collect()
    }

    pub fn set_slice(&mut self, start: usize, part: &Bits) {
        for (index, &word) in part.words.iter().enumerate() {
            self.write_word(start + index * 64, (part.len - index * 64).min(64), word);
        }
    }

    /// The bits at `places`, in that order.
    pub fn gather(&self, places: &[usize]) -> Bits {
        Self::from_places(places.len(), (0..places.len()).filter(|&at| self.get(places[at])))
    }

    /// Little-endian bytes; the last one is padded with zeros.
    pub fn bytes(&self) -> impl Iterator<Item = u8> + '_ {
        self.words.iter().flat_map(|word| word.to_le_bytes()).take(self.len.div_ceil(8))
    }

    /// Hex digits, most significant first, without a prefix.
    pub fn hex(&self) -> String {
        let digit = |at: usize| self.read_word(at, (self.len - at).min(4)) as usize;
        (0..self.len).step_by(4).rev().map(|at| b"0123456789abcdef"[digit(at)] as char).collect()
    }

    fn read_word(&self, start: usize, width: usize) -> u64 {
        assert!(start + width <= self.len);
        if width == 0 {
            return 0;
        }
        let (index, shift) = (start / 64, start % 64);
        let spill = if shift + width > 64 { self.words[index + 1] << (64 - shift) } else { 0 };
        (self.words[index] >> shift | spill) & low_mask(width)
    }

    fn write_word(&mut self, start: usize, width: usize, value: u64) {
        assert!(start + width <= self.len);
        if width == 0 {
            return;
        }
        let change = (self.read_word(start, width) ^ value) & low_mask(width);
        let (index, shift) = (start / 64, start % 64);
        self.words[index] ^= change << shift;
        if shift + width > 64 {
            self.words[index + 1] ^= change >> (64 - shift);
        }
    }
}

fn low_mask(width: usize) -> u64 {
    u64::MAX >> (64 - width)
}

impl BitXorAssign<&Bits> for Bits {
    fn bitxor_assign(&mut self, other: &Bits) {
        assert_eq!(self.len, other.len);
        self.words.iter_mut().zip(&other.words).for_each(|(a, b)| *a ^= b);
    }
}

impl BitAndAssign<&Bits> for Bits {
    fn bitand_assign(&mut self, other: &Bits) {
        assert_eq!(self.len, other.len);
        self.words.iter_mut().zip(&other.words).for_each(|(a, b)| *a &= b);
    }
}

impl BitXor for &Bits {
    type Output = Bits;

    fn bitxor(self, other: &Bits) -> Bits {
        let mut sum = self.clone();
        sum ^= other;
        sum
    }
}

impl FromIterator<bool> for Bits {
    fn from_iter<I: IntoIterator<Item = bool>>(values: I) -> Self {
        let values: Vec<bool> = values.into_iter().collect();
        Self::from_places(values.len(), (0..values.len()).filter(|&at| values[at]))
    }
}

/// As a Verilog literal: `12'h0a5`.
impl fmt::Debug for Bits {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}'h{}", self.len, self.hex())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn slices_agree_with_a_list_of_booleans() {
        let mut rng = Rng::new(1);
        for _ in 0..500 {
            let list: Vec<bool> = (0..1 + rng.below(300)).map(|_| rng.below(2) == 1).collect();
            let bits: Bits = list.iter().copied().collect();
            let cut = rng.below(list.len() + 1);
            let (low, high) = (bits.slice(0, cut), bits.slice(cut, list.len() - cut));
            assert_eq!(high, list[cut..].iter().copied().collect());
            assert_eq!(Bits::concat([&low, &high]), bits);
            assert_eq!(Bits::from_bytes(list.len(), &bits.bytes().collect::<Vec<_>>()), bits);
        }
    }

    #[test]
    fn symbol_zero_is_at_bit_zero() {
        let bits = Bits::from_symbols(5, &[0x01, 0x1f, 0x10]);
        assert_eq!(format!("{bits:?}"), "15'h43e1");
        assert_eq!(bits.symbols(5), [0x01, 0x1f, 0x10]);
    }
}
