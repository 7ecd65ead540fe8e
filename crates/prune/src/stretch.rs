//! Runs of instructions with no branch into or out of their middle, in an order that is the same whenever a module is read.

use walrus::ir::{Instr, InstrLocId, InstrSeqId};
use walrus::{FunctionId, LocalFunction, Module};

#[derive(Clone, Copy)]
pub(crate) struct Stretch {
    pub(crate) function: FunctionId,
    pub(crate) block: InstrSeqId,
    /// Where in its block it begins.
    pub(crate) start: usize,
}

/// The stretches of a block are next to one another, in order.
pub(crate) fn stretches(module: &Module) -> Vec<Stretch> {
    let mut found = Vec::new();
    for (function, body) in module.funcs.iter_local() {
        let mut blocks = vec![body.entry_block()];
        while let Some(block) = blocks.pop() {
            found.push(Stretch { function, block, start: 0 });
            for (at, (instruction, _)) in body.block(block).iter().enumerate() {
                if ends_stretch(instruction) {
                    found.push(Stretch { function, block, start: at + 1 });
                }
                blocks.extend(inner_blocks(instruction));
            }
        }
    }
    found
}

pub(crate) fn ends_stretch(instruction: &Instr) -> bool {
    matches!(instruction, Instr::Block(_) | Instr::Loop(_) | Instr::IfElse(_) | Instr::BrIf(_))
}

fn inner_blocks(instruction: &Instr) -> Vec<InstrSeqId> {
    match instruction {
        Instr::Block(block) => vec![block.seq],
        Instr::Loop(block) => vec![block.seq],
        Instr::IfElse(choice) => vec![choice.consequent, choice.alternative],
        _ => Vec::new(),
    }
}

/// Some instructions of a function, and all that are nested in them.
pub(crate) fn flattened<'a>(body: &'a LocalFunction, outer: &'a [(Instr, InstrLocId)]) -> Vec<&'a Instr> {
    let mut found = Vec::new();
    let mut waiting = vec![outer];
    while let Some(instructions) = waiting.pop() {
        for (instruction, _) in instructions {
            found.push(instruction);
            waiting.extend(inner_blocks(instruction).into_iter().map(|block| &body.block(block)[..]));
        }
    }
    found
}

pub(crate) fn instructions(body: &LocalFunction) -> Vec<&Instr> {
    flattened(body, body.block(body.entry_block()))
}
