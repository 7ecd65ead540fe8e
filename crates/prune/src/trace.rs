//! A copy of a module that notes which of its stretches run.

use crate::stretch::stretches;
use walrus::Module;
use walrus::ir::{Const, Instr, MemArg, Store, StoreKind, Value};

const PAGE: u64 = 1 << 16;

/// Exports a second memory, `trace`, in which the byte with a stretch's number becomes 1 when it runs.
pub(crate) fn instrument(module: &mut Module) {
    let stretches = stretches(module);
    let pages = (stretches.len() as u64).div_ceil(PAGE);
    let memory = module.memories.add_local(false, false, pages, None, None);
    module.exports.add("trace", memory);
    // From the last, so that an insertion moves no stretch that is still to come.
    for (number, stretch) in stretches.iter().enumerate().rev() {
        let note: [Instr; 3] = [
            Const { value: Value::I32(0) }.into(),
            Const { value: Value::I32(1) }.into(),
            Store {
                memory,
                kind: StoreKind::I32_8 { atomic: false },
                arg: MemArg { align: 1, offset: number as u64 },
            }
            .into(),
        ];
        let block = module.funcs.get_mut(stretch.function).kind.unwrap_local_mut().block_mut(stretch.block);
        block.splice(stretch.start..stretch.start, note.map(|instruction| (instruction, Default::default())));
    }
}
