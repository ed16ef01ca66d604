//! Running the `birur` command.

use std::io::Write;
use std::process::{Child, Command, Output, Stdio};

/// Starts the command with all three streams piped.
pub fn start(arguments: &[&str]) -> Child {
    let mut command = Command::new(env!("CARGO_BIN_EXE_birur"));
    command.args(arguments).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap()
}

pub fn run(arguments: &[&str], input: &str) -> Output {
    let mut child = start(arguments);
    // After a usage error, nothing reads the input.
    let _ = child.stdin.take().unwrap().write_all(input.as_bytes());
    child.wait_with_output().unwrap()
}

/// What a successful run prints. It prints nothing on standard error.
pub fn printed(arguments: &[&str], input: &str) -> String {
    let Output { status, stdout, stderr } = run(arguments, input);
    assert_eq!((status.code(), &*String::from_utf8_lossy(&stderr)), (Some(0), ""), "{arguments:?} on {input}");
    String::from_utf8(stdout).unwrap()
}
