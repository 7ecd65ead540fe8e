//! Puts a trap in place of code that did not run.

use crate::stretch::{Stretch, ends_stretch, flattened, instructions, stretches};
use std::collections::HashSet;
use walrus::ir::{Instr, InstrLocId, Unreachable};
use walrus::{FunctionId, FunctionKind, Module};

/// Which way these go depends on the window's size and on what is in memory, of which no tour sees every case.
const FICKLE: [&str; 5] = ["finita_lesson::stage", "dlmalloc", "slice::sort", "hashbrown", "btree"];
const SPARED_IN_FICKLE: usize = 400;

/// A branch of up to this many instructions stays though it did not run, and so does a function of that size which kept
/// code calls. Small ones are mostly the other arms of comparisons, which a slightly different input takes.
#[derive(Clone, Copy)]
pub(crate) struct Spared(pub(crate) usize);

impl Spared {
    fn within(self, module: &Module, function: FunctionId) -> usize {
        let name = module.funcs.get(function).name.as_deref().unwrap_or_default();
        if FICKLE.iter().any(|part| name.contains(part)) { self.0.max(SPARED_IN_FICKLE) } else { self.0 }
    }
}

/// `trace` has a byte for each stretch, which is 0 if it did not run.
pub(crate) fn cut(module: &mut Module, trace: &[u8], spared: Spared) {
    let mut entered = HashSet::new();
    let mut idle = Vec::new();
    for (stretch, &has_run) in stretches(module).into_iter().zip(trace) {
        if has_run == 0 {
            idle.push(stretch);
        } else {
            entered.insert(stretch.function);
        }
    }
    // A block is entered only at its top, so whatever follows an idle stretch there is idle too.
    idle.dedup_by_key(|stretch| (stretch.function, stretch.block));
    idle.retain(|&stretch| {
        entered.contains(&stretch.function) && !is_spared(module, stretch, &entered, spared)
    });
    for stretch in idle {
        trap_from(module, stretch);
    }
    let kept = with_small_callees(module, entered, spared);
    let unused: Vec<Stretch> = (module.funcs.iter_local())
        .filter(|(function, _)| !kept.contains(function))
        .map(|(function, body)| Stretch { function, block: body.entry_block(), start: 0 })
        .collect();
    for stretch in unused {
        trap_from(module, stretch);
    }
}

/// Whether the rest of a stretch's block is small, and has a chance of coming to an end without a trap.
fn is_spared(module: &Module, stretch: Stretch, entered: &HashSet<FunctionId>, spared: Spared) -> bool {
    let spared = spared.within(module, stretch.function);
    let body = module.funcs.get(stretch.function).kind.unwrap_local();
    let rest = &body.block(stretch.block)[stretch.start..];
    let traps = |(instruction, _): &(Instr, InstrLocId)| match instruction {
        Instr::Call(call) => !entered.contains(&call.func) && body_of(module, call.func).len() > spared,
        other => other.is_unreachable(),
    };
    let mut until_first_branch = rest.iter().take_while(|(instruction, _)| !ends_stretch(instruction));
    flattened(body, rest).len() <= spared && !until_first_branch.any(traps)
}

fn trap_from(module: &mut Module, stretch: Stretch) {
    let block = module.funcs.get_mut(stretch.function).kind.unwrap_local_mut().block_mut(stretch.block);
    block.truncate(stretch.start);
    block.push((Unreachable {}.into(), Default::default()));
}

/// An imported function has none.
fn body_of(module: &Module, function: FunctionId) -> Vec<&Instr> {
    match &module.funcs.get(function).kind {
        FunctionKind::Local(body) => instructions(body),
        _ => Vec::new(),
    }
}

fn with_small_callees(module: &Module, mut kept: HashSet<FunctionId>, spared: Spared) -> HashSet<FunctionId> {
    let mut waiting: Vec<FunctionId> = kept.iter().copied().collect();
    while let Some(function) = waiting.pop() {
        let spared = spared.within(module, function);
        for instruction in body_of(module, function) {
            let Instr::Call(call) = instruction else { continue };
            if !kept.contains(&call.func) && body_of(module, call.func).len() <= spared {
                kept.insert(call.func);
                waiting.push(call.func);
            }
        }
    }
    kept
}
