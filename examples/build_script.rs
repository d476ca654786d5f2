//! A `build.rs` that generates a core into Cargo's output folder.

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let flags = ["secded", "--data-bits", "32", "--name", "ecc", "--effort", "1"];
    let bundle = eccsmith::Bundle::generate(flags)?;
    let folder = std::path::Path::new(&std::env::var("OUT_DIR")?).join(bundle.name());
    for note in bundle.notes().iter().chain(&bundle.write(&folder)?) {
        println!("cargo::warning={note}");
    }
    println!("cargo::rustc-env=ECC_BUNDLE={}", folder.display());
    println!("cargo::rerun-if-changed=build.rs");
    Ok(())
}
