//! birur against the peers, on one thread. A ratio is the faster peer's time over birur's.

use birur::{Context, Kernel, System};

use crate::inputs::{self, PLOTTED_DEGREES};
use crate::peers::{self, PATIENCE_SECONDS};
use crate::timing::{self, digits, heading, milliseconds};

/// Where no peer answers, there is no ratio.
fn ratio(peer: Option<f64>, own: Option<f64>, all: &mut Vec<f64>) -> String {
    let ratio = peer.zip(own).map(|(peer, own)| peer / own);
    all.extend(ratio);
    ratio.map_or("-".to_owned(), digits)
}

fn geometric_mean(ratios: &[f64]) -> String {
    digits((ratios.iter().map(|ratio| ratio.ln()).sum::<f64>() / ratios.len() as f64).exp())
}

pub fn solve() {
    let mut narrow = Context::new();
    let has_avx2 = narrow.set_kernel(Kernel::Avx2).is_ok();
    let mut plotted = Vec::new();
    for (title, rows) in [
        ("Small systems in the unit square", inputs::small()),
        ("Generic systems", inputs::generic()),
        ("Singular systems", inputs::singular()),
    ] {
        heading(title, &["Milliseconds", "msolve", "CGAL", "birur", "Ratio", "Ratio with AVX2"]);
        let (mut ratios, mut narrow_ratios) = (Vec::new(), Vec::new());
        for row in rows {
            let (own, counts) = timing::solve(&Context::new(), &row).unwrap();
            let with_avx2 = timing::solve(&narrow, &row).filter(|_| has_avx2).map(|(seconds, _)| seconds);
            let msolve = if row.in_unit_square { None } else { peers::msolve_solve(&row.systems[0], counts[0]) };
            let cgal = peers::cgal_solve(&row, &counts, msolve.map_or(PATIENCE_SECONDS, |seconds| seconds + 2.0));
            let (times, peer) = ([msolve, cgal, Some(own)], msolve.into_iter().chain(cgal).reduce(f64::min));
            let columns = [ratio(peer, Some(own), &mut ratios), ratio(peer, with_avx2, &mut narrow_ratios)];
            println!("| {} | {} | {} |", row.name, times.map(milliseconds).join(" | "), columns.join(" | "));
            plotted.extend(
                PLOTTED_DEGREES.iter().find(|d| row.name == format!("dense, degree {d}")).map(|&d| (d as f64, times)),
            );
        }
        println!("| Geometric mean | | | | **{}** | {} |", geometric_mean(&ratios), geometric_mean(&narrow_ratios));
    }
    if let Some(path) = std::env::var_os("PLOT") {
        std::fs::write(path, crate::plot::time_by_degree(&plotted)).unwrap();
    }
}

fn against_msolve(title: &str, rows: Vec<inputs::Row>, measure: impl Fn(&inputs::Row) -> [Option<f64>; 2]) {
    heading(title, &["Milliseconds", "msolve", "birur", "Ratio"]);
    let mut ratios = Vec::new();
    for row in rows {
        let times = measure(&row);
        println!(
            "| {} | {} | {} |",
            row.name,
            times.map(milliseconds).join(" | "),
            ratio(times[0], times[1], &mut ratios)
        );
    }
    println!("| Geometric mean | | | **{}** |", geometric_mean(&ratios));
}

pub fn rur() {
    against_msolve("The RUR, printed", inputs::generic().into_iter().chain(inputs::singular()).collect(), |row| {
        let (context, system) = (Context::new(), &row.systems[0]);
        let distinct = System::new(&context, system).unwrap().count(&context).unwrap().distinct;
        [peers::msolve_rur(system, distinct), peers::birur_rur(system)]
    });
}

fn solving(row: &inputs::Row) -> [Option<f64>; 2] {
    let (own, counts) = timing::solve(&Context::new(), row).unwrap();
    [peers::msolve_solve(&row.systems[0], counts[0]), Some(own)]
}

pub fn degenerate() {
    against_msolve("Singular points", inputs::singular_points(), solving);
    against_msolve("Zero signs", inputs::zero_signs(), solving);
    against_msolve("Other units", inputs::other_units(), solving);
}

pub fn space() {
    against_msolve("More variables", inputs::space(), solving);
}
