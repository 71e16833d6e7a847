//! Which registers bytecode may yet read, once it goes on from certain instructions.

use super::{Bytecode, Head, Header};

/// For each register, whether some path from one of `starts`, or from a landing, reads it before
/// it writes it.
pub(super) fn live_registers(bytecode: Bytecode, mut starts: Vec<usize>) -> Vec<bool> {
    let (count, stretch) = bytecode.landings();
    starts.extend((0..count).map(|n| stretch(n).1).filter(|&landing| landing != 0));
    let mut search = Search { bytecode, starts, seen: vec![0; bytecode.0.len()], round: 0 };
    let mut live = vec![false; bytecode.number(Header::Registers)];
    search.reads(None, |read| {
        live[read] = true;
        false
    });
    for (register, is_live) in live.iter_mut().enumerate().filter(|(_, is_read)| **is_read) {
        *is_live = search.reads(Some(register), |read| read == register);
    }
    live
}

struct Search {
    bytecode: Bytecode,
    starts: Vec<usize>,
    /// For each instruction, the last round that came to it.
    seen: Vec<u32>,
    round: u32,
}

impl Search {
    /// Shows `is_sought` the registers read on each path, up to where `register` is written. Says
    /// whether it found one.
    fn reads(&mut self, register: Option<usize>, mut is_sought: impl FnMut(usize) -> bool) -> bool {
        self.round += 1;
        let mut waiting = self.starts.clone();
        while let Some(index) = waiting.pop() {
            // Instructions that cannot be reached were left out, so a start may be the very end.
            let Some(seen) = self.seen.get_mut(index) else { continue };
            if std::mem::replace(seen, self.round) == self.round {
                continue;
            }
            let head = Head::of(self.bytecode.word(index));
            let next = index + 1 + head.words();
            let operands = (index + 1..next).map(|at| self.bytecode.word(at));
            if operands.filter_map(|operand| operand.as_marker()).any(&mut is_sought) {
                return true;
            }
            if head.op().gives_value() && Some(head.register()) == register {
                continue;
            }
            waiting.extend(head.op().jumps().then(|| head.target()));
            waiting.extend(head.op().falls_through().then_some(next));
        }
        false
    }
}
