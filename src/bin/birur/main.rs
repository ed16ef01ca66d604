//! The `birur` command.

fn main() {
    println!("birur {}", env!("CARGO_PKG_VERSION"));
}
