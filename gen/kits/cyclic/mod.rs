//! Stream cores of cyclic codes, whose words are packets of one length.
//!
//! A family describes its code in the order of the wire, where bit i of a beat is bit i of `tdata`.
//! Every register moves only with the stream's `advance`, and a cycle here is one in which it does.

mod cores;
mod correction;
mod counter;
mod decoder;
mod encoder;
mod framer;
mod search;
mod shape;
mod traffic;

use std::sync::Arc;

pub use self::cores::{decoder, encoder};
pub use self::counter::Counter;
pub use self::search::{Search, Values};
pub use self::shape::Shape;
pub use self::traffic::{Damage, Model};
use crate::algebra::BitMatrix;
use crate::base::error::Result;
use crate::parts::Workshop;
use crate::passes::Target;
use crate::rtl::{Builder, Expr, Module, Net, Statement, mux, when};

/// The three blocks that a word passes through, one word in each at a time.
pub struct Decoder {
    pub syndromes: Syndromes,
    pub solver: Box<dyn Solver>,
    pub search: Search,
}

/// From zero, each beat makes the state `carry * state + weights * beat`. The bits of a beat that
/// are not [`Search::live`] count as zeros.
pub struct Syndromes {
    pub carry: BitMatrix,
    pub weights: BitMatrix,
}

/// Solves the key equation.
///
/// Its module has `clk_i`, `rst_ni` and `en_i`, and takes `syndromes_i` in the cycle of `start_i`.
/// In the cycle after `done_o` it gives:
/// - `terms_o`: the locator from its constant up, and then the evaluator, if there are [`Values`];
/// - `length_o`: how many roots the locator must have, in just the bits for [`Search::degree`];
/// - `failed_o`: whether the word is beyond repair, whatever roots are found.
///
/// A [`Shape::parity`] adds a top bit to two of them: the parity bit to `syndromes_i`, and whether
/// it is bad to `length_o`.
pub trait Solver: Send + Sync {
    /// The fewest cycles between two starts. If a word has fewer beats, several solvers take turns.
    fn interval(&self) -> usize;
    /// The cycles from `start_i` to the results.
    fn latency(&self) -> usize;
    fn module(&self, workshop: &Workshop) -> Result<Arc<Module>>;

    /// Gathers what `erasures_i` of the module takes in the cycle after `start_i`.
    fn gather_erasures(&self, _m: &mut Builder, _beat: Marked) -> Option<Net> {
        None
    }
}

/// The erasure marks of a beat.
pub struct Marked {
    pub marks: Net,
    /// The beat is there and moves on.
    pub step: Net,
    /// It ends its word. This and `step` are also 1 after a reset.
    pub ends: Net,
}

impl Decoder {
    /// A measure of the constant multipliers in the loops of the syndromes and the root search.
    pub fn xors(&self) -> usize {
        let carried: usize = self.syndromes.carry.rows().iter().map(|row| row.weight()).sum();
        carried + self.search.xors(&self.search.powers())
    }
}

/// Loads `next`, or `blank` through the flip-flops' reset, which costs no LUT a bit. That reset waits
/// for the enable on an iCE40, and overrides it on a device with LUTs of six inputs.
pub fn load(
    target: Target,
    (enable, register, next): (Net, Net, Expr),
    (is_blank, blank): (Expr, Expr),
) -> Statement {
    match target {
        Target::Lut6 => {
            when(enable & is_blank, [register.set(blank)]).or_when(enable, [register.set(next)])
        }
        _ => when(enable, [register.set(mux(is_blank, blank, next))]),
    }
}
