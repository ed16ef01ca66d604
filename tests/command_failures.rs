//! Exit statuses, messages, and the ways the command is stopped.
#![cfg(feature = "cli")]

mod command_support;

use std::io::{Read, Write};
use std::process::{Child, Command, Output};

use command_support::{printed, run, start};

const SYSTEM: &str = "x^2-x, y^2-y";

/// Far longer than any test waits, and in little memory.
fn endless_input() -> String {
    format!("{}x", "3^2000000-3^2000000+".repeat(100_000))
}

fn assert_failed(output: &Output, status: i32, words: &str) {
    let message = String::from_utf8_lossy(&output.stderr);
    assert_eq!(output.status.code(), Some(status), "{message}");
    assert!(message.contains(words), "{message}");
    assert!(output.stdout.is_empty(), "{message}");
}

#[test]
fn bad_usage_and_bad_input_give_status_2() {
    for (arguments, input, words) in [
        (&[][..], "", "Usage"),
        (&["solve"], "", "FILE"),
        (&["solve", "no-such-file.ms"], "", "cannot read no-such-file.ms"),
        (&["solve", "."], "", "cannot read ."),
        (&["solve", "-"], "x-1\ny-1/x", "standard input: line 2, column 5: division by a variable"),
        (&["solve", "-"], "x-1\ny-1/x", "\n  y-1/x\n      ^\n"),
        (&["solve", "-", "--method=newton"], SYSTEM, "lucky-prime"),
        (&["count", "-", "--method=grid"], SYSTEM, "grid"),
        (&["solve", "-", "--precision=-1"], SYSTEM, "--precision"),
        (&["solve", "-", "--timeout=nan"], SYSTEM, "positive number of seconds"),
        (&["solve", "-", "--limit=size=1"], SYSTEM, "memory-bytes"),
        (&["solve", "-", "--box=0,1"], SYSTEM, "--box needs 4 numbers"),
        (&["solve", "-", "--box=1,0,0,1"], SYSTEM, "--box"),
        (&["solve", "-", "--box=0,1,0,nan"], SYSTEM, "expected a number"),
        (&["solve", "-", "--sign=z"], SYSTEM, "--sign: line 1, column 1: `z` is not one of the variables"),
        (&["solve", "-", "--where=x"], SYSTEM, "expected one of"),
        (&["solve", "-", "--where=0<x<1"], SYSTEM, "second relation"),
        (&["solve", "-", "--svg=no-such-folder/a.svg"], SYSTEM, "cannot write"),
        (&["solve", "-", "--svg=no-such-folder/a.svg"], "x-1", "two variables"),
        (&["solve", "-", "--sign-method=sturm"], "x-1", "two variables"),
        (&["rur", "-", "--form=1"], SYSTEM, "separat"),
        (&["form", "-", "--box=0,1,0,1"], SYSTEM, "--box"),
    ] {
        assert_failed(&run(arguments, input), 2, words);
    }
}

#[test]
fn infinitely_many_solutions_give_status_3_and_the_reason() {
    for verb in ["solve", "form", "rur", "count", "triangular", "lur"] {
        assert_failed(&run(&[verb, "-", "--json"], "x*(x-y), y*(x-y)"), 3, "share the factor x-y");
    }
    assert_failed(&run(&["solve", "-"], "x^2+y^2"), 3, "1 equation in the 2 variables x, y");
}

#[test]
fn limits_give_status_4_and_can_be_changed() {
    assert_failed(&run(&["solve", "-"], "x^99999999999"), 4, "the degree limit");
    assert_failed(&run(&["solve", "-", "--limit=input-bytes=5"], SYSTEM), 4, "the input-bytes limit");
    assert_failed(&run(&["solve", "-", "--json", "--precision=99999999999"], "x^2-2"), 4, "coefficient-bits");
    assert_failed(&run(&["solve", "-", "--precision=99999999999"], "x^2-2"), 4, "coefficient-bits");
    let deep = format!("{}x{}", "(".repeat(2000), ")".repeat(2000));
    assert_failed(&run(&["solve", "-"], &deep), 4, "the nesting limit");
    assert!(printed(&["solve", "-", "--limit=nesting=2000"], &deep).starts_with("1 real solution\n"));
}

/// Waits for the command while its input stays open.
fn wait_with_open_input(mut child: Child) -> Output {
    let _input = child.stdin.take();
    child.wait_with_output().unwrap()
}

#[test]
fn the_timeout_covers_waiting_for_input_and_working() {
    assert_failed(&wait_with_open_input(start(&["solve", "-", "--timeout=0.05"])), 4, "time limit");
    assert_failed(&run(&["solve", "-", "--timeout=0.2"], &endless_input()), 4, "time limit");
}

#[cfg(unix)]
fn interrupt(child: &Child) {
    assert!(Command::new("sh").args(["-c", &format!("kill -INT {}", child.id())]).status().unwrap().success());
}

/// The input is more than a pipe holds, so once it is written the command is reading, with its handler in place.
#[test]
#[cfg(unix)]
fn ctrl_c_stops_reading_and_working() {
    for closes_input in [false, true] {
        let mut child = start(&["solve", "-"]);
        child.stdin.as_mut().unwrap().write_all(endless_input().as_bytes()).unwrap();
        child.stdin.take_if(|_| closes_input);
        interrupt(&child);
        assert_failed(&wait_with_open_input(child), 4, "cancelled");
    }
}

/// Leaves the command blocked in the middle of an answer that is more than a pipe holds.
fn start_writing() -> Child {
    let mut child = start(&["solve", "-", "--json", "--precision=500000"]);
    child.stdin.take().unwrap().write_all(b"x^2-2").unwrap();
    child.stdout.as_mut().unwrap().read_exact(&mut [0]).unwrap();
    child
}

#[test]
#[cfg(unix)]
fn ctrl_c_stops_a_blocked_write() {
    let mut child = start_writing();
    interrupt(&child);
    assert_eq!(child.wait().unwrap().code(), Some(4));
}

#[test]
fn a_closed_pipe_is_no_failure() {
    let mut child = start_writing();
    drop(child.stdout.take());
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr.len()), (Some(0), 0));
}
