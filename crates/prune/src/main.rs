//! Makes a starter of the page's program: the same module, with traps in place of the code that a tour did not run.
//! Its memory is laid out as the whole program's is, so that one can take over from the other. See docs/loading.md.

mod code;
mod data;
mod stretch;
mod symbols;
mod trace;

use anyhow::{Context, Result, bail};
use symbols::Symbols;
use walrus::Module;

const USAGE: &str = "usage: finita-prune strip MODULE OUTPUT
       finita-prune trace MODULE OUTPUT
       finita-prune cut MODULE LINKED TRACE SPARED OUTPUT";

fn read(path: &str) -> Result<Vec<u8>> {
    std::fs::read(path).with_context(|| format!("cannot read {path}"))
}

/// Without the linker's notes, which wasm-bindgen passes on though they no longer fit.
fn read_module(path: &str) -> Result<Module> {
    let mut module = Module::from_buffer(&read(path)?)?;
    for name in ["linking", "reloc.CODE", "reloc.DATA"] {
        module.customs.remove_raw(name);
    }
    Ok(module)
}

fn main() -> Result<()> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    match arguments.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        ["strip", module, output] => read_module(module)?.emit_wasm_file(output),
        ["trace", module, output] => {
            let mut module = read_module(module)?;
            trace::instrument(&mut module);
            module.emit_wasm_file(output)
        }
        ["cut", module, linked, trace, spared, output] => {
            let mut module = read_module(module)?;
            code::cut(&mut module, &read(trace)?, code::Spared(spared.parse()?));
            data::cut(&mut module, &Symbols::read(&read(linked)?)?)?;
            module.emit_wasm_file(output)
        }
        _ => bail!(USAGE),
    }
}
