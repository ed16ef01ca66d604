//! birur against itself: methods, threads, and growth with the size of the input.

use std::process::Command;
use std::time::Duration;

use birur::{Context, Method, System};

use crate::inputs;
use crate::timing::{self, digits, heading, least_seconds, milliseconds};

pub fn methods() {
    let methods = [Method::Auto, Method::Rur, Method::Triangular, Method::Lur, Method::Mrur, Method::Grid];
    heading("The methods", &[&["Milliseconds"], &methods.map(Method::name)[..]].concat());
    let chosen = [
        "two conics",
        "dense, degree 10",
        "dense, degree 20",
        "projected curve, degree 12",
        "ten lines",
        "Chebyshev nodes, degree 10",
    ];
    let rows = inputs::small().into_iter().chain(inputs::generic()).chain(inputs::singular());
    for row in rows.filter(|row| chosen.contains(&row.name.as_str())) {
        let time = |method| {
            let mut context = Context::new();
            context.set_method(method);
            context.set_time_limit(Some(Duration::from_secs(20)));
            milliseconds(timing::solve(&context, &row).map(|(seconds, _)| seconds))
        };
        println!("| {} | {} |", row.name, methods.map(time).join(" | "));
    }
}

pub fn threads() {
    heading("Threads", &["Milliseconds", "One", "Two", "Speed-up"]);
    let report = |name: &str, work: &dyn Fn(&Context)| {
        // In turns, so that both see the same load. Medians, because the least time of one thread needs only one
        // core to be left alone, and that of two needs both.
        let mut times = [Vec::new(), Vec::new()];
        for turn in 0..82 {
            let mut context = Context::new();
            context.set_threads(1 + turn % 2);
            times[turn % 2].push(least_seconds(0.0, || work(&context)));
        }
        let [one, two] = times.map(|mut times| {
            times.sort_by(f64::total_cmp);
            times[times.len() / 2]
        });
        println!("| {name} | {} | {} | {} |", digits(one * 1e3), digits(two * 1e3), digits(one / two));
    };
    let curves = inputs::dense(30, 7);
    report("RUR, dense, degree 30", &|context| drop(System::new(context, &curves).unwrap().rur(context).unwrap()));
    let small: Vec<_> =
        inputs::small().into_iter().flat_map(|row| row.systems).flat_map(|polys| vec![polys; 10]).collect();
    report("batch of 1,600 small systems", &|context| {
        let systems: Vec<_> = small.iter().map(|polys| System::new(context, polys).unwrap()).collect();
        System::solve_batch(context, &systems, Some(&timing::unit_square())).unwrap();
    });
}

pub fn growth() {
    heading("Growth", &["Dense system", "Solve, ms", "Solve, MB", "RUR, ms", "RUR, MB"]);
    for (degree, bits) in [(10, 7), (20, 7), (50, 7), (100, 7), (10, 200), (10, 600), (10, 2000)] {
        let measure = |job: &str| {
            let mut child = Command::new(std::env::current_exe().unwrap());
            let output = child.args(["one-size", job, &degree.to_string(), &bits.to_string()]).output().unwrap();
            String::from_utf8(output.stdout).unwrap()
        };
        println!("| degree {degree}, {bits} bits | {} | {} |", measure("solve"), measure("rur"));
    }
}

/// In a process of its own, so that the peak resident memory is this job's.
pub fn one_size(job: &str, degree: u64, bits: u64) {
    let (context, curves) = (Context::new(), inputs::dense(degree, bits));
    let seconds = least_seconds(0.3, || {
        let system = System::new(&context, &curves).unwrap();
        if job == "rur" { system.rur(&context).map(drop) } else { system.solve(&context).map(drop) }.unwrap();
    });
    let status = std::fs::read_to_string("/proc/self/status").unwrap();
    let peak =
        status.lines().find_map(|line| line.strip_prefix("VmHWM:")?.split_whitespace().next()?.parse::<f64>().ok());
    print!("{} | {:.0}", digits(seconds * 1e3), peak.unwrap() / 1024.0);
}
