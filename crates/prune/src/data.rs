//! Blanks the constants that a module's code can no longer reach. Every other byte keeps its address.

use crate::stretch::instructions;
use crate::symbols::Symbols;
use anyhow::{Result, bail};
use walrus::ir::{Instr, Value};
use walrus::{ConstExpr, DataId, DataKind, Module};

/// Also exports the global `variables`: the address from which memory changes as the program runs.
pub(crate) fn cut(module: &mut Module, symbols: &Symbols) -> Result<()> {
    let numbers = module.funcs.iter_local().flat_map(|(_, body)| instructions(body)).filter_map(number_in);
    let mut is_needed = vec![false; symbols.constants.end as usize];
    for item in symbols.reached(numbers).into_iter().filter(|item| item.end <= symbols.constants.end) {
        is_needed[item.start as usize..item.end as usize].fill(true);
    }
    let segments: Vec<DataId> = module.data.iter().map(|segment| segment.id()).collect();
    for segment in segments {
        let segment = module.data.get_mut(segment);
        let DataKind::Active { offset: ConstExpr::Value(Value::I32(start)), .. } = segment.kind else {
            bail!("a segment's address is no constant")
        };
        let needs = is_needed.iter().skip(start as usize);
        for (byte, _) in segment.value.iter_mut().zip(needs).filter(|(_, is_needed)| !**is_needed) {
            *byte = 0;
        }
    }
    let start = ConstExpr::Value(Value::I32(symbols.constants.end as i32));
    let variables = module.globals.add_local(walrus::ValType::I32, false, false, start);
    module.exports.add("variables", variables);
    Ok(())
}

/// The number in an instruction that may be an address.
fn number_in(instruction: &Instr) -> Option<u32> {
    match instruction {
        Instr::Const(walrus::ir::Const { value: Value::I32(number) }) => Some(*number as u32),
        Instr::Load(load) => Some(load.arg.offset as u32),
        Instr::LoadSimd(load) => Some(load.arg.offset as u32),
        Instr::Store(store) => Some(store.arg.offset as u32),
        _ => None,
    }
}
