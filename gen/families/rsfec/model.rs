//! Reed-Solomon codes in generator form, with a decoder for errors and erasures.

use itertools::Itertools;

use crate::algebra::power_sums::{evaluate, find_roots, locator_polynomial, weight_at};
use crate::algebra::{Elem, Field, Polynomial};
use crate::base::error::{Error, Result, refuse};

pub const SYMBOL_BITS: (usize, usize) = (3, 16);
pub const CHECKS: (usize, usize) = (2, 64);

/// The first symbol of a word is its highest coefficient.
#[derive(Clone)]
pub struct ReedSolomon {
    pub field: Field,
    pub n: usize,
    pub k: usize,
    pub first_root: usize,
    pub root_step: usize,
    /// The symbol on the wire for each element, and the reverse, unless they are the same.
    tables: Option<[Vec<Elem>; 2]>,
    /// With the highest coefficient first.
    pub generator: Vec<Elem>,
    /// The locator of each place.
    locators: Vec<Elem>,
}

impl ReedSolomon {
    pub fn new(
        field: Field,
        (n, k): (usize, usize),
        (first_root, root_step): (usize, usize),
    ) -> Result<Self> {
        let (period, (fewest, most)) = (field.largest() as usize, SYMBOL_BITS);
        if !field.is_binary() || !(fewest..=most).contains(&field.bits()) {
            refuse!("--field must be one of 2^{fewest} to 2^{most}, and {field} is none of them");
        }
        if n > period {
            return Err(Error::limit(&format!("--n over {field}"), n, period));
        }
        if k == 0 || n.saturating_sub(k) < CHECKS.0 {
            refuse!(
                "--n {n} and --k {k} give no code: it takes at least 1 data symbol (k) and {} check \
                 symbols (n - k)",
                CHECKS.0
            );
        }
        if n - k > CHECKS.1 {
            return Err(Error::limit("the number of check symbols, n - k,", n - k, CHECKS.1));
        }
        for (flag, value) in [("--first-root", first_root), ("--root-step", root_step)] {
            if value >= period {
                return Err(Error::limit(&format!("{flag} over {field}"), value, period - 1));
            }
        }
        let base = field.pow(2, root_step as u128);
        let powers = std::iter::successors(Some(1), |&power| Some(field.mul(power, base)));
        let mut locators = powers.take(n).collect_vec();
        if let Some(order) = locators.iter().skip(1).position(|&power| power == 1) {
            refuse!(
                "x^{root_step} has only {} different powers in {field:?}, too few to tell {n} symbols \
                 apart; take a primitive --poly, and a --root-step that shares no factor with {period}",
                order + 1
            );
        }
        locators.reverse();
        let roots = (first_root..first_root + n - k).map(|power| field.pow(base, power as u128));
        let generator = Polynomial::from_roots(roots, &field);
        let generator = (0..=n - k).rev().map(|power| generator.coefficient(power)).collect();
        Ok(Self { field, n, k, first_root, root_step, tables: None, generator, locators })
    }

    /// The same code, but x^i is sent as `images[i]`.
    pub fn in_basis(self, images: &[Elem]) -> Self {
        let image = |element: Elem| {
            let used = images.iter().enumerate().filter(|(bit, _)| element >> bit & 1 == 1);
            used.fold(0, |sum, (_, image)| sum ^ image)
        };
        let elements = 0..=self.field.largest();
        let tables = [
            elements.clone().map(image).collect(),
            elements.sorted_by_key(|&a| image(a)).collect(),
        ];
        Self { tables: Some(tables), ..self }
    }

    /// The same code, in each field that a primitive polynomial gives. There are none unless the
    /// symbols have a basis of their own: only then does a core convert them anyway.
    pub fn in_other_fields(&self) -> impl Iterator<Item = Self> {
        let (field, bits, period) = (&self.field, self.field.bits(), self.field.largest() as i64);
        let rebased = move |exponent: i64| {
            let step = (1..period).find(|step| step * exponent % period == 1)?;
            let conjugates = (0..bits).map(|at| self.power(exponent << at));
            let minimal = Polynomial::from_roots(conjugates, field);
            let poly: Elem = (0..=bits).map(|at| minimal.coefficient(at) << at).sum();
            let other = Field::parse(&field.size_text(), Some(&format!("{poly:#x}"))).ok()?;
            let code = Self::new(other, (self.n, self.k), (self.first_root, step as usize)).ok()?;
            let images = (0..bits as i64).map(|at| self.symbol(self.power(exponent * at)));
            Some(code.in_basis(&images.collect_vec()))
        };
        self.tables.iter().flat_map(move |_| (1..period).filter_map(rebased))
    }

    pub fn checks(&self) -> usize {
        self.n - self.k
    }

    pub fn symbol(&self, element: Elem) -> Elem {
        self.tables.as_ref().map_or(element, |[symbols, _]| symbols[element as usize])
    }

    pub fn element(&self, symbol: Elem) -> Elem {
        self.tables.as_ref().map_or(symbol, |[_, elements]| elements[symbol as usize])
    }

    /// x^(step * exponent).
    pub fn power(&self, exponent: i64) -> Elem {
        let exponent = (exponent * self.root_step as i64).rem_euclid(self.field.largest() as i64);
        self.field.pow(2, exponent as u128)
    }

    /// Root `index` of the generator.
    pub fn root(&self, index: usize) -> Elem {
        self.power((self.first_root + index) as i64)
    }

    /// The check symbols of a message of any length.
    pub fn remainder(&self, data: &[Elem]) -> Vec<Elem> {
        let mut word = data.iter().map(|&symbol| self.element(symbol)).collect_vec();
        word.resize(data.len() + self.checks(), 0);
        for start in 0..data.len() {
            let quotient = word[start];
            for (entry, &factor) in word[start..].iter_mut().zip(&self.generator) {
                *entry ^= self.field.mul(quotient, factor);
            }
        }
        word[data.len()..].iter().map(|&element| self.symbol(element)).collect()
    }

    pub fn encode(&self, data: &[Elem]) -> Vec<Elem> {
        [data, &self.remainder(data)].concat()
    }

    /// The word at each root of the generator.
    pub fn syndromes(&self, word: &[Elem]) -> Vec<Elem> {
        let word = word.iter().map(|&symbol| self.element(symbol)).collect_vec();
        (0..self.checks()).map(|index| evaluate(&self.field, &word, self.root(index))).collect()
    }

    /// The codeword that differs from `word` in e places besides the f `erased` ones, with
    /// 2e + f <= n - k, if there is one.
    pub fn correct(&self, word: &[Elem], erased: &[usize]) -> Option<Vec<Elem>> {
        let (field, spare) = (&self.field, self.checks().checked_sub(erased.len())?);
        let syndromes = self.syndromes(word);
        // Forney's syndromes, to which the erased places add nothing.
        let without = |sums: Vec<Elem>, &place: &usize| {
            sums.windows(2).map(|pair| pair[1] ^ field.mul(pair[0], self.locators[place])).collect()
        };
        let locator = locator_polynomial(field, &erased.iter().fold(syndromes.clone(), without));
        if 2 * (locator.len() - 1) > spare {
            return None;
        }
        let others =
            self.locators.iter().copied().enumerate().filter(|(at, _)| !erased.contains(at));
        let places = [&find_roots(field, &locator, others)?, erased].concat();
        let all = Polynomial::from_roots(places.iter().map(|&at| self.locators[at]), field);
        let all = (0..=places.len()).rev().map(|power| all.coefficient(power)).collect_vec();
        let mut word = word.to_vec();
        for (place, root) in places.into_iter().map(|at| (at, self.locators[at])) {
            let weight = weight_at(field, &all, root, &syndromes);
            word[place] ^= self.symbol(field.div(weight, field.pow(root, self.first_root as u128)));
        }
        Some(word)
    }

    /// The data, and how many symbols of the word were wrong.
    pub fn restore(&self, word: &[Elem], erased: &[usize]) -> Option<(Vec<Elem>, usize)> {
        let right = self.correct(word, erased)?;
        let wrong = word.iter().zip(&right).filter(|(one, other)| one != other).count();
        Some((right[..self.k].to_vec(), wrong))
    }
}
