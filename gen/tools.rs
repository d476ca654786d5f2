//! Runs outside programs, and says how to get one that is missing.

use std::io::ErrorKind;
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::error::{Error, Result};

/// How many lines of a failed tool's output go into the message.
const QUOTED_LINES: usize = 20;

/// Runs `command` and returns its standard output. A failure of the tool is a failed check, with
/// the end of its output; a missing tool is bad input.
pub fn run(command: &mut Command) -> Result<String> {
    let program = command.get_program().to_string_lossy().into_owned();
    let output = command.output().map_err(|cause| match cause.kind() {
        ErrorKind::NotFound => Error::input(format!(
            "{program} is needed for this and is not installed{}",
            advice(&program)
        )),
        _ => Error::input(format!("cannot run {program}: {cause}")),
    })?;
    if output.status.success() {
        return Ok(String::from_utf8_lossy(&output.stdout).into_owned());
    }
    let text = String::from_utf8_lossy(if output.stderr.is_empty() {
        &output.stdout
    } else {
        &output.stderr
    });
    let lines: Vec<&str> = text.lines().collect();
    let quoted = lines[lines.len().saturating_sub(QUOTED_LINES)..].join("\n");
    Err(Error::check(format!("{program} failed ({}):\n{quoted}", output.status)))
}

fn advice(program: &str) -> String {
    let package = match program {
        "verilator" | "g++" | "yosys" | "nextpnr-ice40" => program,
        "yosys-abc" => "yosys",
        _ => return "; install it and put it on the PATH".to_string(),
    };
    format!("; on Debian or Ubuntu, install it with `sudo apt-get install {package}`")
}

/// A folder for a tool's files, removed on drop.
pub fn scratch_folder() -> Result<tempfile::TempDir> {
    let folder = tempfile::Builder::new().prefix("eccsmith").tempdir();
    folder.map_err(|cause| Error::io("create a folder in", &std::env::temp_dir(), cause))
}

pub fn write_file(path: &Path, contents: impl AsRef<[u8]>) -> Result<()> {
    std::fs::write(path, contents).map_err(|cause| Error::io("write", path, cause))
}

/// Copies `sources` into `folder` under plain names, which it returns. Tools misread some paths,
/// such as those with spaces or a dollar sign.
pub fn copy_sources(sources: &[PathBuf], folder: &Path) -> Result<Vec<String>> {
    let copy = |(index, source): (usize, &PathBuf)| {
        let name = source.file_name().unwrap_or_default().to_string_lossy();
        let name = format!(
            "{index}_{}",
            name.replace(|c: char| !c.is_ascii_alphanumeric() && c != '.', "_")
        );
        std::fs::copy(source, folder.join(&name))
            .map_err(|cause| Error::io("read", source, cause))?;
        Ok(name)
    };
    sources.iter().enumerate().map(copy).collect()
}

/// `text` as one word of a shell command.
pub fn shell_word(text: &str) -> String {
    // shlex would quote part of a field size, as in 2'^8'.
    let is_plain = !text.is_empty()
        && text.chars().all(|c| c.is_ascii_alphanumeric() || "_-+.,:/^".contains(c));
    if is_plain {
        text.to_string()
    } else {
        shlex::try_quote(text).unwrap_or_default().into_owned()
    }
}
