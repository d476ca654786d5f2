//! Primes and counting.

use num_prime::nt_funcs::{factorize128, is_prime64};

pub fn is_prime(n: usize) -> bool {
    is_prime64(n as u64)
}

/// The primes on either side of `n` within `range`, worded for a message: "7 or 11".
pub fn nearest_primes(n: usize, range: std::ops::RangeInclusive<usize>) -> String {
    let below = range.clone().rev().find(|&p| p < n && is_prime(p));
    let above = range.clone().find(|&p| p > n && is_prime(p));
    itertools::join(below.into_iter().chain(above), " or ")
}

/// The bits that hold any number in `0..count`; at least one.
pub fn index_bits(count: usize) -> usize {
    count.max(2).next_power_of_two().ilog2() as usize
}

/// `n` choose `k`, or `u128::MAX` when that is too large to compute.
pub fn binomial(n: usize, k: usize) -> u128 {
    if k > n {
        return 0;
    }
    (0..k.min(n - k))
        .try_fold(1u128, |count, i| Some(count.checked_mul((n - i) as u128)? / (i as u128 + 1)))
        .unwrap_or(u128::MAX)
}

pub(super) fn prime_factors(n: u128) -> Vec<u128> {
    factorize128(n).into_keys().collect()
}

/// The prime factors of 2^m - 1. Those of 2^d - 1 for each divisor d are taken out first, which
/// leaves no product of two huge primes to split.
pub(super) fn mersenne_factors(m: usize) -> Vec<u128> {
    let mut primes: Vec<u128> = Vec::new();
    for divisor in (2..=m).filter(|&d| m.is_multiple_of(d)) {
        let mut rest = u128::MAX >> (128 - divisor);
        for &prime in &primes {
            while rest.is_multiple_of(prime) {
                rest /= prime;
            }
        }
        if rest > 1 {
            primes.extend(prime_factors(rest));
        }
    }
    primes
}
