//! Decoders. A word is a codeword plus an error. Once every output is shown to be a linear function
//! of the data plus any function of the error, each error needs trying on one codeword only.

use itertools::{Itertools, iproduct};

use super::propagate::propagate;
use super::space::Space;
use super::subject::{Attempt, Claim, MAX_STEPS, Stop, Subject};
use crate::algebra::{BitMatrix, Bits, Rng};
use crate::families::Verdict;

pub fn prove(subject: &Subject) -> Attempt<Claim> {
    let code = Space::of_code(subject)?;
    subject.compare_all(code.probes())?;
    let outputs = propagate(subject.network, code.inputs(false), None);
    let what = "a sum of the data and a function of the syndrome";
    code.check_probes_suffice(subject, &outputs, &Bits::ones(outputs.len()), what)?;

    let claim = |errors: &str, scope: Option<String>| {
        Ok(Claim { method: format!("a symbolic codeword plus {errors}"), scope })
    };
    let check_bits = code.origin.len() - code.moves.len();
    if subject.can_try_all(check_bits) {
        subject.compare_all(one_word_of_each_syndrome(subject, &code))?;
        return claim(&format!("each of 2^{check_bits} syndromes"), None);
    }
    let blueprint = &subject.design.blueprint;
    if let Some(linear) = blueprint.linear.as_ref().filter(|_| blueprint.erasures >= Some(2)) {
        let shards = linear.shard_count();
        (0..shards).try_for_each(|shard| settle_shard(subject, &code.origin, shard, shards))?;
        let scope = "every codeword, clean or with any error within one shard".to_string();
        return claim(&format!("a symbolic error in each of {shards} shards"), Some(scope));
    }
    let count = subject.compare_all(correctable_words(subject, check_bits)?)?;
    let scope = "every codeword, clean or with any correctable error".to_string();
    claim(&format!("each of {count} errors"), Some(scope))
}

/// Any bits that do not follow from the others can be taken as data; the rest are added to it.
fn one_word_of_each_syndrome(
    subject: &Subject,
    code: &Space,
) -> impl Iterator<Item = Bits> + use<> {
    let port = &subject.role.inputs[0];
    let width = port.lane_width();
    let rows = code.probes().skip(1).map(|word| port.lane(&(&word ^ &code.origin), 0));
    let (_, data) = BitMatrix::from_rows(width, rows.collect()).reduced(0..width);
    let checks = (0..width).filter(|bit| data.binary_search(bit).is_err());
    let moves = iproduct!(checks, 0..port.lanes).map(|(bit, lane)| vec![port.place(lane, bit)]);
    let errors = Space { origin: code.origin.clone(), lanes: 1, moves: moves.collect() };
    let bits = errors.moves.len();
    (0..1 << bits)
        .map(move |value: usize| errors.point((0..bits).filter(|at| value >> at & 1 == 1)))
}

/// Shows that every error in one shard gives the outputs that the model has for the first.
fn settle_shard(subject: &Subject, codeword: &Bits, shard: usize, shards: usize) -> Attempt<()> {
    let bits = codeword.len() / shards;
    let ranking = (bits as u128).pow(3) / 512;
    subject.afford(
        shards as u128 * (64 * subject.network.nodes.len() as u128 + shards as u128 * ranking),
    )?;
    let moves = (shard * bits..(shard + 1) * bits).map(|place| vec![place]).collect();
    let errors = Space { origin: codeword.clone(), lanes: 1, moves };
    subject.compare([errors.point([0])], drop)?;
    let outputs = propagate(subject.network, errors.inputs(true), Some(bits));
    match outputs.iter().position(|value| value.terms().is_none_or(|terms| !terms.is_empty())) {
        Some(output) => Err(subject.misbuilt(output, "the same for all errors in a shard")),
        None => Ok(()),
    }
}

/// A codeword with each correctable error, if the family lists them all.
fn correctable_words(subject: &Subject, check_bits: usize) -> Attempt<Vec<Bits>> {
    let too_many = || {
        Stop::gap(format!(
            "its 2^{check_bits} syndromes are past the limit of what is tried, and so are its \
             correctable errors"
        ))
    };
    let mut suites = (subject.role.suites)(&mut Rng::new(0)).into_iter();
    let all = suites
        .find(|suite| suite.verdict == Verdict::Restored && suite.what.ends_with("(all of them)"));
    let most = (MAX_STEPS / subject.point_steps()) as usize;
    let cases = all.ok_or_else(too_many)?.cases.take(most + 1);
    let words = cases.map(|case| Bits::concat(&case.inputs)).collect_vec();
    if words.len() > most { Err(too_many()) } else { Ok(words) }
}
