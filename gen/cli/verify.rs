//! `eccsmith verify`.

use std::path::PathBuf;

use itertools::Itertools;
use rayon::prelude::*;
use serde::Serialize;
use serde_json::json;

use crate::bundle::Stored;
use crate::error::{Error, Result};
use crate::prove::{Proof, prove};
use crate::verify::{Coverage, Finding, verify};

#[derive(clap::Args)]
#[command(after_help = "Examples:\n  eccsmith verify out/raid\n  eccsmith verify out/raid --prove")]
pub struct Args {
    /// The bundle
    #[arg(value_name = "DIR")]
    directory: PathBuf,
    /// Print the findings as JSON
    #[arg(long)]
    json: bool,
    /// Also prove each module for all inputs where that can be done; needs Yosys
    #[arg(long)]
    prove: bool,
    /// Seed of the random cases
    #[arg(long, default_value_t = 1)]
    seed: u64,
}

#[derive(Serialize)]
struct Entry {
    #[serde(flatten)]
    finding: Finding,
    #[serde(skip_serializing_if = "Option::is_none")]
    proof: Option<Proof>,
}

pub fn run(args: Args) -> Result<()> {
    let bundle = Stored::open(&args.directory)?;
    let entry = |mut finding: Finding| {
        let proof = if args.prove { prove(&bundle, &finding.module)? } else { None };
        finding.passed &= !matches!(proof, Some(Proof::Disproved { .. }));
        Ok(Entry { finding, proof })
    };
    let entries: Vec<_> =
        verify(&bundle, args.seed)?.into_par_iter().map(entry).collect::<Result<_>>()?;
    let findings = entries.iter().map(|entry| &entry.finding);
    let failed =
        findings.filter(|finding| !finding.passed).map(|finding| &finding.module).join(", ");
    if args.json {
        say!("{:#}", json!({ "passed": failed.is_empty(), "seed": args.seed, "modules": entries }));
    } else {
        for Entry { finding, proof } in &entries {
            print_finding(finding);
            proof.iter().for_each(print_proof);
        }
    }
    match failed.is_empty() {
        true => Ok(()),
        false => {
            Err(Error::check(format!("verification failed for {failed} (seed {})", args.seed)))
        }
    }
}

pub fn print_finding(finding: &Finding) {
    say!("{}: {}", finding.module, if finding.passed { "ok" } else { "FAILED" });
    for Coverage { what, cases, detected, miscorrected } in &finding.coverage {
        let count = cases.map_or(String::new(), |cases| format!("{cases} "));
        let shares =
            detected.zip(*miscorrected).map_or(String::new(), |(detected, miscorrected)| {
                format!(
                    ": {:.2}% detected, {:.2}% miscorrected",
                    100.0 * detected,
                    100.0 * miscorrected
                )
            });
        say!("  {count}{what}{shares}");
    }
    finding.failure.iter().flat_map(|failure| failure.lines()).for_each(|line| say!("  {line}"));
}

fn print_proof(proof: &Proof) {
    let text = match proof {
        Proof::Proved { method, scope, .. } => format!("proved for {scope}, by {method}"),
        Proof::Tested { reason } => format!("only tested: {reason}"),
        Proof::Disproved { counterexample } => format!("disproved: {counterexample}"),
    };
    text.lines().for_each(|line| say!("  {line}"));
}
