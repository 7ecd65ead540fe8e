//! `engine TASK FILE` prints the size of the result, and the best time of five in milliseconds.

use finita_bench::Input;
use std::time::Instant;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [task, file] = &arguments[..] else { return Err("usage: engine TASK FILE".into()) };
    let input = Input::read(&std::fs::read_to_string(file)?).ok_or("the file holds no automaton")?;
    let (mut size, mut best) = (0, f64::MAX);
    for _ in 0..5 {
        let start = Instant::now();
        size = input.run(task).ok_or("no such task, or it is over the budget")?;
        best = best.min(start.elapsed().as_secs_f64() * 1e3);
    }
    println!("{size} {best}");
    Ok(())
}
