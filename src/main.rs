//! The `unadjoin` command.

fn main() -> std::process::ExitCode {
    unadjoin::cli::main()
}
