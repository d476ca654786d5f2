//! The `eccsmith` program.

fn main() -> std::process::ExitCode {
    eccsmith::run_command_line()
}
