//! The Rust API, and what the program says about itself.

use crate::common::Sandbox;
use eccsmith::Bundle;

#[test]
fn the_build_script_writes_what_the_program_does() {
    let sandbox = Sandbox::new();
    sandbox.write("main.rs", include_str!("../examples/build_script.rs"));
    sandbox.compile_rust("eccsmith");
    let orders = sandbox.run("PATH= OUT_DIR='out dir' ./main");
    assert!(orders.contains("cargo::rustc-env=ECC_BUNDLE=out dir/ecc\n"), "{orders}");
    sandbox.run("eccsmith gen secded --data-bits 32 --name ecc --effort 1 -o ecc; diff -r ecc 'out dir/ecc'");
}

#[test]
fn explicit_matrices_reach_the_code() {
    let code = |rows: &str| {
        let flags = format!(
            "spotty --sector 3:1:2 --h-prime 100,010,001 --h-double-prime {rows} --effort 0"
        );
        let bundle = Bundle::generate(flags.split(' '))?;
        let manifest = bundle.files().find(|(path, _)| *path == "manifest.json").unwrap().1;
        Ok::<_, eccsmith::Error>(
            serde_json::from_str::<serde_json::Value>(manifest).unwrap()["code"].take(),
        )
    };
    assert_ne!(code("101,011").unwrap(), code("110,011").unwrap());
    assert_eq!(code("100,000").unwrap_err().exit_status(), 2);
}

#[test]
fn bad_flags_are_errors_and_never_end_the_process() {
    for (flags, words) in
        [("xcode --n 9", "7 or 11"), ("xcode --m 9", "--m"), ("xcode --help", "RAID-6")]
    {
        let error = Bundle::generate(flags.split(' ')).unwrap_err();
        assert!(error.to_string().contains(words) && error.exit_status() == 2, "{error}");
    }
}

#[test]
fn bash_completes_families_and_their_flags() {
    let complete = |line: &str| {
        Sandbox::new().run(&format!(
            "source <(eccsmith completions bash); COMP_WORDS=({line}); COMP_CWORD=$((${{#COMP_WORDS[@]}} - 1))
             _eccsmith eccsmith \"${{COMP_WORDS[-1]}}\" \"${{COMP_WORDS[-2]}}\"; echo \"${{COMPREPLY[*]}}\""
        ))
    };
    assert_eq!(complete("eccsmith gen sec"), "secded\n");
    assert_eq!(complete("eccsmith gen secded --da"), "--data-bits\n");
    for shell in ["zsh", "fish", "powershell", "elvish"] {
        assert!(Sandbox::new().run(&format!("eccsmith completions {shell}")).contains("data-bits"));
    }
}

#[test]
fn there_is_a_manual_page_for_each_command_and_family() {
    let sandbox = Sandbox::new();
    let page = sandbox.run("eccsmith man -o 'my man'; eccsmith man");
    assert!(page.contains(".TH eccsmith 1") && page.contains("Exit status"), "{page}");
    assert!(sandbox.read("my man/eccsmith-gen-secded.1").contains(r"\-\-data\-bits"));
    assert!(sandbox.read("my man/eccsmith-build.1").contains(r"\-\-check"));
}
