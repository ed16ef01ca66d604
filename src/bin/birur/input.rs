//! Reading the system from a file or standard input.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread;
use std::time::Duration;

use birur::{Context, Error, Limit, System};

use crate::failure::{Failure, Outcome, shown};

const POLLING_PERIOD: Duration = Duration::from_millis(20);

fn is_standard_input(path: &Path) -> bool {
    path.as_os_str() == "-"
}

fn name(path: &Path) -> String {
    if is_standard_input(path) { "standard input".to_owned() } else { shown(path) }
}

pub fn read(context: &Context, path: &Path) -> Outcome<Vec<u8>> {
    let limit = context.limit(Limit::InputBytes);
    let most = limit.saturating_add(1);
    let is_regular = !is_standard_input(path) && path.is_file();
    let bytes = if is_regular { read_up_to(path, most) } else { read_while_polling(context, path, most)? };
    let bytes = bytes.map_err(|error| Failure::bad_input(format!("cannot read {}: {error}", name(path))))?;
    if bytes.len() as u64 > limit {
        let message = format!("the {} limit is {limit}, and the input is longer", Limit::InputBytes.name());
        return Err(Failure::within(&name(path), Error::LimitExceeded(message)));
    }
    Ok(bytes)
}

pub fn system(context: &Context, path: &Path, bytes: &[u8]) -> Outcome<System> {
    let polynomials = birur::text::parse_system(context, bytes).map_err(|error| Failure::within(&name(path), error))?;
    Ok(System::new(context, &polynomials)?)
}

fn read_up_to(path: &Path, most: u64) -> io::Result<Vec<u8>> {
    let source: Box<dyn Read> =
        if is_standard_input(path) { Box::new(io::stdin()) } else { Box::new(File::open(path)?) };
    let mut bytes = Vec::with_capacity(1 << 16);
    source.take(most).read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// A pipe or a terminal may block for ever, so another thread reads while this one minds Ctrl-C and the time limit.
fn read_while_polling(context: &Context, path: &Path, most: u64) -> Outcome<io::Result<Vec<u8>>> {
    let (sender, receiver) = mpsc::channel();
    let owned = path.to_owned();
    if thread::Builder::new().spawn(move || sender.send(read_up_to(&owned, most))).is_err() {
        return Ok(read_up_to(path, most));
    }
    loop {
        let received = receiver.recv_timeout(POLLING_PERIOD);
        // Ctrl-C also ends the program that feeds the pipe, and what it wrote until then is not the system.
        context.check()?;
        match received {
            Ok(bytes) => return Ok(bytes),
            Err(RecvTimeoutError::Timeout) => {}
            Err(error) => return Ok(Err(io::Error::other(error))),
        }
    }
}
