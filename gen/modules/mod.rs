//! Every Verilog module of a design.

pub mod block;
mod block_cores;
mod engine;
pub mod logic;
pub mod packing;
mod shell;
pub mod solver;
mod stream;

use itertools::Itertools;
use rayon::prelude::*;

use self::block::Shape;
use self::solver::Solver;
use self::stream::Stream;
use crate::design::Design;
use crate::emit::{Interface, Module};
use crate::error::Result;
use crate::families::Role;

/// One piece of work: a module or a few that belong together.
enum Job<'a> {
    Logic(&'a Role),
    Stream(&'a Role),
    Solver(&'a Solver<'a>),
    SolverStream(&'a Solver<'a>),
    BlockEncoder(&'a Shape<'a>),
    BlockRecoverer(&'a Shape<'a>, &'a Solver<'a>),
}

impl Job<'_> {
    /// The interface of its AXI4-Stream core, if it has one.
    fn axis_interface(&self, design: &Design) -> Option<Interface> {
        match self {
            Self::Stream(role) => Some(Stream::of_role(role).interface(design)),
            Self::SolverStream(solver) => Some(solver.stream_interface(design)),
            Self::BlockEncoder(shape) => Some(shape.interface(design, "enc")),
            Self::BlockRecoverer(shape, _) => Some(shape.interface(design, "rec")),
            Self::Logic(_) | Self::Solver(_) => None,
        }
    }

    fn build(&self, design: &Design) -> Result<Vec<Module>> {
        match self {
            Self::Logic(role) => Ok(vec![logic::module(design, role)?]),
            Self::Stream(role) => {
                let about = format!(
                    "`{}` as an AXI4-Stream core that takes a beat a cycle.",
                    design.module_name(role.name)
                );
                Ok(vec![Stream::of_role(role).module(design, &about)])
            }
            Self::Solver(solver) => solver.modules(design),
            Self::SolverStream(solver) => solver.stream_modules(design),
            Self::BlockEncoder(shape) => shape.encoder(design),
            Self::BlockRecoverer(shape, solver) => shape.recoverer(design, solver),
        }
    }
}

/// Checks the options of the sequential cores, and hands `work` all that there is to build.
fn with_jobs<T>(design: &Design, work: impl FnOnce(&[Job]) -> Result<T>) -> Result<T> {
    let (shape, solver) = (Shape::of(design)?, Solver::of(design)?);
    let mut jobs = design.roles().map(Job::Logic).collect_vec();
    jobs.extend(design.roles().filter(|_| design.options.stream).map(Job::Stream));
    if let Some(solver) = &solver {
        jobs.push(Job::Solver(solver));
        jobs.extend(design.role("rec").is_none().then_some(Job::SolverStream(solver)));
    }
    if let Some(shape) = &shape {
        jobs.extend(design.wants("enc").then_some(Job::BlockEncoder(shape)));
        jobs.extend(solver.as_ref().map(|solver| Job::BlockRecoverer(shape, solver)));
    }
    work(&jobs)
}

/// The Stream and Block interfaces of `design`, without building any logic.
pub fn axis_interfaces(design: &Design) -> Result<Vec<Interface>> {
    with_jobs(design, |jobs| Ok(jobs.iter().filter_map(|job| job.axis_interface(design)).collect()))
}

/// What the user should know before relying on the modules.
pub fn notes(design: &Design) -> Vec<String> {
    design.notes().into_iter().chain(solver::note(design)).collect()
}

pub fn all(design: &Design) -> Result<Vec<Module>> {
    with_jobs(design, |jobs| {
        let built: Vec<_> = jobs.par_iter().map(|job| job.build(design)).collect();
        let mut modules: Vec<Module> = built.into_iter().flatten_ok().collect::<Result<_>>()?;
        if jobs.iter().any(|job| job.axis_interface(design).is_some()) {
            modules.extend(shell::common_parts(design));
        }
        Ok(modules)
    })
}
