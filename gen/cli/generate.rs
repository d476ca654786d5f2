//! `eccsmith gen`.

use std::path::PathBuf;

use super::print_notes;
use crate::bundle::Bundle;
use crate::design::Design;
use crate::emit::{Kind, Size};
use crate::error::{Result, refuse};
use crate::passes::Target;
use crate::spec::Spec;

#[derive(clap::Args)]
#[command(after_help = "Examples:
  eccsmith gen xcode --n 7 --width 64 -o out/raid
  eccsmith gen secded --data-bits 64 --target lut4 --stages 2 --stream -o out/ecc

`eccsmith gen FAMILY --help` lists a family's parameters.")]
pub struct Args {
    /// The folder to write the bundle to
    #[arg(short, long, global = true, value_name = "DIR")]
    output: Option<PathBuf>,
    #[command(flatten)]
    spec: Spec,
}

pub fn run(args: Args) -> Result<()> {
    let design = Design::new(&args.spec)?;
    let Some(directory) = args.output else { refuse!("say where the bundle goes, with -o DIR") };
    print_notes(&design.notes());
    let bundle = Bundle::build(&design)?;
    print_notes(&bundle.write(&directory)?);

    say!("{}: {}", directory.display(), design.blueprint.title);
    let unit = if design.options.target == Target::Generic { "gates" } else { "LUTs" };
    for module in bundle.modules.iter().filter(|module| module.interface.kind != Kind::Helper) {
        let size = module.size.map_or(String::new(), |Size { cells, levels, flip_flops }| {
            format!(": {cells} {unit}, {flip_flops} flip-flops, {levels} levels")
        });
        say!("  {}{size}", module.interface.name);
    }
    Ok(())
}
