//! The built program, run as a user or a script would run it.

mod gallery;
mod input;
#[cfg(target_os = "linux")]
mod live;
mod mistakes;
mod recordings;
mod released;
mod replay;
mod show;

use std::io::Write;
use std::path::PathBuf;
use std::process::{Child, Command, Stdio};

const PROGRAM: &str = env!("CARGO_BIN_EXE_lcd-preview");

struct Run {
    code: Option<i32>,
    out: String,
    err: String,
}

fn spawn(arguments: &[&str]) -> Child {
    Command::new(PROGRAM)
        .args(arguments)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap()
}

fn finish(child: Child) -> Run {
    let output = child.wait_with_output().unwrap();
    Run {
        code: output.status.code(),
        out: String::from_utf8(output.stdout).unwrap(),
        err: String::from_utf8(output.stderr).unwrap(),
    }
}

fn run_with(arguments: &[&str], input: impl AsRef<[u8]>) -> Run {
    let mut child = spawn(arguments);
    // A run that fails early does not read it.
    let _ = child.stdin.as_ref().unwrap().write_all(input.as_ref());
    child.stdin = None;
    finish(child)
}

/// Runs a command line that has no space inside an argument.
fn run(command_line: &str, input: impl AsRef<[u8]>) -> Run {
    run_with(&Vec::from_iter(command_line.split_whitespace()), input)
}

impl Run {
    /// The printed rows, without their marks and trailing spaces.
    fn rows(&self) -> Vec<&str> {
        assert_eq!(self.code, Some(0), "{}", self.err);
        let rows = self.out.lines();
        rows.filter_map(|line| Some(line.strip_prefix('|')?.strip_suffix('|')?.trim_end()))
            .collect()
    }

    /// The rows of a run that had nothing to report, not even a timing violation.
    fn clean_rows(&self) -> Vec<&str> {
        assert_eq!(self.err, "");
        self.rows()
    }
}

/// A path for a test's own file.
fn scratch(name: &str) -> String {
    let path = PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join(name);
    path.to_str().unwrap().into()
}
