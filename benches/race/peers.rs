//! Running msolve, CGAL and the command as processes. Their paths come from the environment.

use std::io::Write;
use std::process::{Command, Stdio};
use std::time::Instant;

use birur::{Integer, Polynomial};

use crate::inputs::Row;

/// A peer that takes longer sits the row out.
pub const PATIENCE_SECONDS: f64 = 20.0;

fn program(variable: &str) -> String {
    std::env::var(variable).unwrap_or_else(|_| panic!("{variable} is not set: start the benchmarks with benches/run"))
}

/// The output and the wall time; `None` on a failure or a time-out.
fn run(command: &[&str], input: &str, patience: f64) -> Option<(String, f64)> {
    let start = Instant::now();
    let mut process = Command::new("timeout");
    process.arg(patience.to_string()).args(command).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::null());
    let mut child = process.spawn().unwrap();
    // A peer that stops reading has failed, which its status shows.
    let _ = child.stdin.take().map(|mut stdin| stdin.write_all(input.as_bytes()));
    let output = child.wait_with_output().unwrap();
    output
        .status
        .success()
        .then(|| (String::from_utf8_lossy(&output.stdout).into_owned(), start.elapsed().as_secs_f64()))
}

/// The least time of a command on a file in msolve's format, less its time on a trivial one, and its output.
fn run_on_file(command: &[&str], system: &[Polynomial]) -> Option<(String, f64)> {
    let path = std::env::temp_dir().join(format!("birur-bench-{}.ms", std::process::id()));
    let equations: Vec<String> = system.iter().map(Polynomial::to_string).collect();
    let texts = [
        "x,y\n0\nx-1,\ny-1\n".to_owned(),
        format!("{}\n0\n{}\n", system[0].variables().names().join(","), equations.join(",\n")),
    ];
    let [trivial, real] = texts.map(|text| {
        std::fs::write(&path, text).unwrap();
        let once = || run(&[command, &[path.to_str().unwrap()]].concat(), "", PATIENCE_SECONDS);
        let (output, first) = once()?;
        let repeats = if first < 0.05 { 15 } else { usize::from(first < 1.0) * 2 };
        Some((output, (0..repeats).filter_map(|_| once()).map(|(_, seconds)| seconds).fold(first, f64::min)))
    });
    std::fs::remove_file(path).unwrap();
    let (output, seconds) = real?;
    Some((output, (seconds - trivial?.1).max(1e-4)))
}

/// Seconds, if msolve finds this many real solutions.
pub fn msolve_solve(system: &[Polynomial], count: usize) -> Option<f64> {
    let (output, seconds) = run_on_file(&[&program("MSOLVE"), "-p", "50", "-f"], system)?;
    let boxes = output.as_bytes().windows(3).filter(|text| matches!(text, [b'[', b'[', b'-' | b'0'..=b'9']));
    (boxes.count() == count).then_some(seconds)
}

/// Seconds, if msolve's parametrisation has this degree.
pub fn msolve_rur(system: &[Polynomial], distinct: u64) -> Option<f64> {
    let (output, seconds) = run_on_file(&[&program("MSOLVE"), "-P", "2", "-f"], system)?;
    output.contains(&format!("[[{distinct}, [")).then_some(seconds)
}

pub fn birur_rur(system: &[Polynomial]) -> Option<f64> {
    run_on_file(&[&program("BIRUR"), "rur", "--json", "--threads=1"], system).map(|(_, seconds)| seconds)
}

/// The mean seconds inside CGAL's kernel, if it finds these numbers of solutions.
pub fn cgal_solve(row: &Row, counts: &[usize], patience: f64) -> Option<f64> {
    let line = |poly: &Polynomial| {
        let common = poly.terms().fold(Integer::from(1), |common, (c, _)| common.lcm(c.denom()));
        let terms: String = poly.terms().map(|(c, row)| format!(" {} {} {}", c * &common, row[0], row[1])).collect();
        format!("{}{terms}\n", poly.term_count())
    };
    let input: String = row.systems.iter().flatten().map(line).collect();
    let once = || {
        let (output, _) =
            run(&[&program("CGAL_SOLVE"), if row.in_unit_square { "unit" } else { "all" }], &input, patience)?;
        let fields = output.lines().filter_map(|line| line.split_once(' '));
        let (found, seconds): (Vec<usize>, Vec<f64>) =
            fields.filter_map(|(n, s)| n.parse::<usize>().ok().zip(s.parse::<f64>().ok())).unzip();
        (found == counts).then(|| seconds.iter().sum::<f64>() / counts.len() as f64)
    };
    let first = once()?;
    Some((0..if first < 1.0 { 2 } else { 0 }).filter_map(|_| once()).fold(first, f64::min))
}
