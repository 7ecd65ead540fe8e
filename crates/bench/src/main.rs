//! `engine TASK FILE OTHER` prints the result, and the best time in milliseconds: of five runs, or of as many as take half a second.

use finita_bench::Input;
use std::error::Error;
use std::time::{Duration, Instant};

const FEWEST_RUNS: usize = 5;
const SHORTEST: Duration = Duration::from_millis(500);
/// No further run is begun after this.
const LONGEST: Duration = Duration::from_secs(10);

fn read(file: &str) -> Result<Input, Box<dyn Error>> {
    Ok(Input::read(&std::fs::read_to_string(file)?).ok_or("the file holds no automaton")?)
}

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [task, file, other] = &arguments[..] else { return Err("usage: engine TASK FILE OTHER".into()) };
    let input = read(file)?;
    let other = read(other)?;
    let mut result = String::new();
    let mut best = Duration::MAX;
    let mut runs = 0;
    let begun = Instant::now();
    while (runs < FEWEST_RUNS || begun.elapsed() < SHORTEST) && begun.elapsed() < LONGEST {
        let start = Instant::now();
        result = input.run(task, &other).ok_or("no such task, or it is over the budget")?;
        best = best.min(start.elapsed());
        runs += 1;
    }
    println!("{result} {}", best.as_secs_f64() * 1e3);
    Ok(())
}
