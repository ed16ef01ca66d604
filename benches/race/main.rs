//! Times birur beside msolve and CGAL, and prints Markdown tables. `benches/run` sets up the peers and starts it.
//!
//! Arguments name the sections to run; by default, all.

#[allow(dead_code, reason = "shared with the tests")]
#[path = "../../tests/common/generate.rs"]
mod generate;
mod inputs;
#[path = "../many/mod.rs"]
mod many;
mod own;
mod peers;
mod plot;
mod races;
mod timing;

const SECTIONS: [(&str, fn()); 8] = [
    ("solve", races::solve),
    ("degenerate", races::degenerate),
    ("rur", races::rur),
    ("space", races::space),
    ("many", many::race),
    ("methods", own::methods),
    ("threads", own::threads),
    ("growth", own::growth),
];

fn main() {
    let arguments: Vec<String> = std::env::args().skip(1).filter(|argument| argument != "--bench").collect();
    let number = |text: &str| text.parse().expect("a number");
    match arguments.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        ["one-size", job, degree, bits] => own::one_size(job, number(degree), number(bits)),
        ["print-systems", first, count] => {
            for seed in number(first)..number(first) + number(count) {
                println!("{}", generate::Generator::new(seed).mixed_system());
            }
        }
        ref names => {
            assert!(
                names.iter().all(|name| SECTIONS.iter().any(|(known, _)| known == name)),
                "unknown section in {names:?}"
            );
            SECTIONS.iter().filter(|(name, _)| names.is_empty() || names.contains(name)).for_each(|(_, run)| run());
        }
    }
}
