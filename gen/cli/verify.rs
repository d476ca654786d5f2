//! `eccsmith verify`.

use std::path::PathBuf;

use itertools::Itertools;
use serde_json::json;

use crate::bundle::Stored;
use crate::error::{Error, Result};
use crate::verify::{Coverage, Finding, verify};

#[derive(clap::Args)]
#[command(after_help = "Example:\n  eccsmith verify out/raid")]
pub struct Args {
    /// The bundle
    #[arg(value_name = "DIR")]
    directory: PathBuf,
    /// Print the findings as JSON
    #[arg(long)]
    json: bool,
    /// Seed of the random cases
    #[arg(long, default_value_t = 1)]
    seed: u64,
}

pub fn run(args: Args) -> Result<()> {
    let findings = verify(&Stored::open(&args.directory)?, args.seed)?;
    let failed =
        findings.iter().filter(|finding| !finding.passed).map(|finding| &finding.module).join(", ");
    if args.json {
        say!(
            "{:#}",
            json!({ "passed": failed.is_empty(), "seed": args.seed, "modules": findings })
        );
    } else {
        findings.iter().for_each(print_finding);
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
