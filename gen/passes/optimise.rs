//! Tries circuits and depths with a short search each, and spends the effort on the best.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use itertools::Itertools;
use rayon::prelude::*;

use super::flatten::flatten;
use super::share::{Budget, share};
use super::timing::Timing;
use super::{Goal, Target, check, cover, luts, rewire, shape};
use crate::error::Result;
use crate::netlist::{Gate, Netlist};

/// By effort from 1: search steps for each shared term, the most steps of one search, how many
/// searches there are, and [`Budget::full_size`].
const SEARCHES: [(u64, u64, usize, u64); 3] =
    [(2_000, 20_000_000, 1, 1), (100_000, 150_000_000, 2, 800), (1_000_000, 2_000_000_000, 8, 1)];
/// The first look at each circuit and depth gets this fraction of a search.
const SCREENING_SHARE: u64 = 12;

/// What rewiring one LUT costs, in search steps.
const STEPS_PER_VISIT: u64 = 5_000;

static PLANNED: AtomicUsize = AtomicUsize::new(0);
static DONE: AtomicUsize = AtomicUsize::new(0);

/// How many searches this process has finished, and how many it has planned so far.
pub fn search_progress() -> (usize, usize) {
    (DONE.load(Relaxed), PLANNED.load(Relaxed))
}

/// One way to get a result.
#[derive(Clone, Copy)]
struct Recipe<'a> {
    circuit: &'a Netlist,
    depth: usize,
    budget: Option<Budget>,
}

/// A netlist of LUTs without registers.
pub fn optimise(candidates: &[Netlist], goal: &Goal) -> Result<Netlist> {
    let k = goal.target.lut_inputs();
    let circuits: Vec<Netlist> = candidates.par_iter().map(|circuit| flatten(circuit, k)).collect();
    let search = usize::from(goal.effort).checked_sub(1).map(|index| SEARCHES[index]);
    let budget = |share: u64, seed: usize| {
        search.map(|(per_term, most, _, full_size)| Budget {
            full_size,
            steps_per_term: (per_term / share).max(SEARCHES[0].0),
            most_steps: (most / share).max(SEARCHES[0].1),
            seed: seed as u64,
        })
    };
    let plain =
        circuits.par_iter().map(|circuit| plain_size(circuit, k)).collect::<Result<Vec<_>>>()?;
    let recipes = circuits.iter().zip(&plain).flat_map(|(circuit, &(fastest, _))| {
        let depths = depths_to_try(fastest, goal);
        depths.into_iter().map(move |depth| Recipe {
            circuit,
            depth,
            budget: budget(SCREENING_SHARE, 0),
        })
    });
    // Speed alone is no reason to be larger than synthesis would make the first circuit.
    let is_free_choice = goal.stages == 0 && goal.max_levels.is_none();
    let ceiling = plain[0].1.filter(|_| is_free_choice).map_or(usize::MAX, |area| area - area / 32);
    let order =
        |(_, netlist): &(Recipe, Netlist)| (netlist.area().max(ceiling), rank(netlist, goal));

    let mut results = cook_all(recipes.collect(), goal)?;
    results.sort_by_cached_key(order);
    if let Some((_, _, searches @ 2.., _)) = search {
        let finalists =
            results.iter().map(|(recipe, _)| *recipe).take(searches.div_ceil(2).max(2)).cycle();
        let again = finalists
            .zip(1..=searches)
            .map(|(recipe, seed)| Recipe { budget: budget(1, seed), ..recipe });
        results.extend(cook_all(again.collect(), goal)?);
    }
    Ok(results.into_iter().min_by_key(order).expect("there is a candidate").1)
}

/// The fewest levels of the circuit without sharing, and its area then, if it had to be mapped.
fn plain_size(circuit: &Netlist, k: usize) -> Result<(usize, Option<usize>)> {
    // The estimate is good for sums of products, but misses what mapping saves in deeper logic.
    let tiers = circuit.depths(|node| node.is_logic() && node.gate != Gate::Xor);
    if tiers.into_iter().all(|tier| tier <= 1) {
        return Ok((Timing::fastest(circuit, k).depth(), None));
    }
    let mapped = map(circuit, circuit, k, 0, None)?;
    Ok((mapped.levels(), Some(mapped.area())))
}

/// The levels of all segments of a pipeline together, when each has `levels`.
fn through_all_stages(levels: usize, goal: &Goal) -> usize {
    levels.saturating_mul(goal.stages + 1).min(u32::MAX as usize)
}

fn depths_to_try(fastest: usize, goal: &Goal) -> Vec<usize> {
    let filled = |depth: usize| through_all_stages(depth.div_ceil(goal.stages + 1), goal);
    let depths = match goal.max_levels {
        // The estimate of the depth can be a level too low.
        Some(most) => vec![
            filled(fastest),
            through_all_stages(most, goal) - 1,
            through_all_stages(most, goal),
        ],
        None if goal.effort == 0 => vec![fastest],
        None if goal.target == Target::Generic => vec![fastest, fastest + 2, 2 * fastest + 2],
        None => vec![fastest, filled(fastest), filled(fastest + 1 + fastest / 5)],
    };
    depths.into_iter().map(|depth| depth.max(fastest)).unique().collect()
}

/// Lower is better. A level more must pay for itself in area, unless the user set the depth.
fn rank(netlist: &Netlist, goal: &Goal) -> (usize, u128, usize) {
    let (area, levels) = (netlist.area() as u128, netlist.levels().div_ceil(goal.stages + 1));
    match goal.max_levels {
        Some(most) => (levels.max(most), area, levels),
        // A pipeline is asked for because of its clock rate.
        None if goal.stages > 0 => (0, area * levels as u128, netlist.levels()),
        None if goal.target == Target::Generic => (0, area * (levels as u128 + 100), levels),
        None => (0, area * area * (levels as u128 + 3), levels),
    }
}

fn cook_all<'a>(recipes: Vec<Recipe<'a>>, goal: &Goal) -> Result<Vec<(Recipe<'a>, Netlist)>> {
    PLANNED.fetch_add(recipes.len(), Relaxed);
    let results = recipes.into_par_iter().map(|recipe| Ok((recipe, cook(recipe, goal)?)));
    results.inspect(|_| _ = DONE.fetch_add(1, Relaxed)).collect()
}

fn cook(Recipe { circuit, depth, budget }: Recipe, goal: &Goal) -> Result<Netlist> {
    let k = goal.target.lut_inputs();
    let shared = budget.map(|budget| flatten(&share(circuit, k, depth, budget), k));
    let shared = shared.as_ref().unwrap_or(circuit);
    let mut mapped = map(circuit, shared, k, depth, Some(depth))?;
    if mapped.levels() > depth {
        mapped = std::cmp::min_by_key(mapped, map(circuit, shared, k, depth, None)?, |netlist| {
            rank(netlist, goal)
        });
    }
    if let Some(budget) = budget {
        let visits = (budget.steps_per_term * mapped.nodes.len() as u64).min(budget.most_steps)
            / STEPS_PER_VISIT;
        mapped =
            with_inversions_absorbed(&rewire::rewire(&mapped, k, visits as usize, budget.seed)?)?;
    }
    check::same_samples(circuit, &mapped)?;
    Ok(mapped)
}

/// Maps `shared`, whose trees may take until `deadline`, and proves the result equal to `circuit`.
fn map(
    circuit: &Netlist,
    shared: &Netlist,
    k: usize,
    depth: usize,
    deadline: Option<usize>,
) -> Result<Netlist> {
    let shaped = shape::shape(shared, k, deadline);
    check::same_normal_form(circuit, &shaped.netlist, "sharing")?;
    let cover = cover::cover(&shaped, k, depth);
    let (collapsed, map) = luts::collapse(&shaped.netlist, &cover, k);
    check::same_cones(&shaped.netlist, &cover, &collapsed, &map)?;
    with_inversions_absorbed(&collapsed)
}

fn with_inversions_absorbed(netlist: &Netlist) -> Result<Netlist> {
    let tables = luts::absorb_inversions(netlist);
    check::same_normal_form(netlist, &tables, "handling of inversions")?;
    Ok(tables)
}
