//! Blocks, the edges between them, and what becomes of a form's value.
//!
//! Every form is emitted towards a [`Dest`], so a test branches and a call in tail position jumps.
//! Cranelift's time grows with the number of blocks. So a jump is held back until the next block
//! is entered, and if it is the only way to that block, the two become one.

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::I64;
use cranelift_codegen::ir::{Block, BlockArg, InstBuilder, TrapCode};

use super::facts::{Facts, Type};
use super::{Emitter, Reg};
use crate::control::unwind::Result;
use crate::store::value::Value;

#[derive(Clone, Copy)]
pub(super) enum Dest {
    /// The value is the function's.
    Return,
    /// The value goes to this block's parameter.
    Value(Block),
    /// The value is not wanted.
    Effect(Block),
    /// Only whether it is NIL matters.
    Test { yes: Block, no: Block },
    /// NIL goes to `no`, and any other value to the parameter of `yes`.
    Either { yes: Block, no: Block },
}

impl Dest {
    /// The block that NIL goes to, if it takes no parameter.
    pub(super) fn for_nil(self) -> Option<Block> {
        match self {
            Dest::Effect(no) | Dest::Test { no, .. } | Dest::Either { no, .. } => Some(no),
            Dest::Return | Dest::Value(_) => None,
        }
    }
}

/// What all the edges so far into a block have in common.
pub(super) struct Arrivals {
    is_single: bool,
    is_cold: bool,
    facts: Facts,
    /// The register that each passes, and its type.
    value: Option<Reg>,
    kind: Option<Type>,
}

impl Emitter<'_> {
    pub(super) fn block(&mut self) -> Block {
        self.b.create_block()
    }

    pub(super) fn cold_block(&mut self) -> Block {
        let block = self.block();
        self.b.set_cold_block(block);
        block
    }

    /// A block that takes one value.
    pub(super) fn join_block(&mut self) -> Block {
        let block = self.block();
        self.b.append_block_param(block, I64);
        block
    }

    /// Moves the current block, and whatever only it leads to, out of the main path.
    pub(super) fn make_cold(&mut self) {
        self.b.current_block().inspect(|&block| self.b.set_cold_block(block));
    }

    pub(super) fn is_cold(&self) -> bool {
        self.b.current_block().is_some_and(|block| self.b.func.layout.is_cold(block))
    }

    /// Goes on in `block`, all of whose edges have been emitted. Gives the value that they pass, if
    /// they do.
    fn arrive(&mut self, block: Block) -> Option<Reg> {
        let arrivals = self.arrivals.remove(&block);
        self.is_live = arrivals.is_some();
        let is_single = arrivals.as_ref().is_some_and(|arrivals| arrivals.is_single);
        let is_cold = self.b.func.layout.is_cold(block);
        if is_single && !is_cold && self.held_jump.take_if(|(to, _)| *to == block).is_some() {
            self.b.seal_block(block);
            return arrivals?.value;
        }
        self.switch_to(block);
        self.b.seal_block(block);
        let parameter = self.b.block_params(block).first().copied();
        let Some(arrivals) = arrivals else { return parameter };
        self.facts = arrivals.facts;
        if arrivals.is_cold {
            self.make_cold();
        }
        parameter.zip(arrivals.kind).inspect(|&(reg, kind)| _ = self.typed(reg, kind));
        arrivals.value.or(parameter)
    }

    pub(super) fn enter(&mut self, block: Block) {
        self.arrive(block);
    }

    pub(super) fn enter_join(&mut self, block: Block) -> Reg {
        self.arrive(block).expect("a join has a parameter")
    }

    /// Goes on in `block`, which may get more edges later.
    pub(super) fn switch_to(&mut self, block: Block) {
        self.release_jump();
        self.b.switch_to_block(block);
    }

    pub(super) fn release_jump(&mut self) {
        if let Some((block, value)) = self.held_jump.take() {
            self.b.ins().jump(block, value.map(BlockArg::from).as_slice());
        }
    }

    pub(super) fn is_reached(&self, block: Block) -> bool {
        self.arrivals.contains_key(&block)
    }

    pub(super) fn note_edge(&mut self, block: Block, value: Option<Reg>) {
        if !self.is_live {
            return;
        }
        let (is_cold, kind) = (self.is_cold(), value.and_then(|reg| self.type_of(reg)));
        let Some(common) = self.arrivals.get_mut(&block) else {
            let facts = self.facts.clone();
            self.arrivals.insert(block, Arrivals { is_single: true, is_cold, facts, value, kind });
            return;
        };
        common.is_single = false;
        common.is_cold &= is_cold;
        common.facts.keep_common(&self.facts);
        common.value.take_if(|earlier| Some(*earlier) != value);
        common.kind.take_if(|earlier| Some(*earlier) != kind);
    }

    /// Ends a block that cannot be reached, and says whether this one is such.
    pub(super) fn ends_dead(&mut self) -> bool {
        if !self.is_live {
            self.b.ins().trap(TrapCode::unwrap_user(1));
        }
        !self.is_live
    }

    fn go_to(&mut self, block: Block, value: Option<Reg>) {
        if !self.ends_dead() {
            self.note_edge(block, value);
            self.held_jump = Some((block, value));
        }
    }

    pub(super) fn jump(&mut self, block: Block) {
        self.go_to(block, None);
    }

    pub(super) fn jump_with(&mut self, join: Block, value: Reg) {
        self.go_to(join, Some(value));
    }

    /// Goes to `yes` if `condition` is not zero.
    pub(super) fn branch(&mut self, condition: Reg, yes: Block, no: Block) {
        self.branch_with(condition, yes, None, no);
    }

    fn branch_with(&mut self, condition: Reg, yes: Block, value: Option<Reg>, no: Block) {
        if !self.ends_dead() {
            self.note_edge(yes, value);
            self.note_edge(no, None);
            self.b.ins().brif(condition, yes, value.map(BlockArg::from).as_slice(), no, &[]);
        }
    }

    pub(super) fn branch_on(&mut self, condition: IntCC, a: Reg, b: Reg, yes: Block, no: Block) {
        let holds = self.b.ins().icmp(condition, a, b);
        self.branch(holds, yes, no);
    }

    /// Leaves for `exit`. What is emitted next cannot be reached.
    pub(super) fn exit(&mut self, exit: Block) {
        let next = self.block();
        self.jump(exit);
        self.enter(next);
    }

    /// Leaves for `exit` if `condition` is not zero, and otherwise goes on.
    pub(super) fn exit_if(&mut self, condition: Reg, exit: Block) {
        let next = self.block();
        self.branch(condition, exit, next);
        self.enter(next);
    }

    pub(super) fn exit_on(&mut self, condition: IntCC, a: Reg, b: Reg, exit: Block) {
        let condition = self.b.ins().icmp(condition, a, b);
        self.exit_if(condition, exit);
    }

    pub(super) fn deliver(&mut self, value: Reg, dest: Dest) {
        let (yes, passed, no) = match dest {
            Dest::Return => {
                self.b.ins().return_(&[value]);
                return;
            }
            Dest::Value(join) => return self.jump_with(join, value),
            Dest::Effect(next) => return self.jump(next),
            Dest::Test { yes, no } => (yes, None, no),
            Dest::Either { yes, no } => (yes, Some(value), no),
        };
        match self.truth_of(value) {
            Some(true) => self.go_to(yes, passed),
            Some(false) => self.jump(no),
            None => {
                let nil = Value::NIL.bits() as i64;
                let is_true = self.b.ins().icmp_imm_s(IntCC::NotEqual, value, nil);
                self.branch_with(is_true, yes, passed, no);
            }
        }
    }

    pub(super) fn deliver_constant(&mut self, constant: Value, dest: Dest) {
        match dest.for_nil().filter(|_| constant.is_nil()) {
            Some(no) => self.jump(no),
            None => {
                let value = self.constant(constant);
                self.deliver(value, dest);
            }
        }
    }

    /// Emits `body`, which may go to the block that it is given in order to deliver NIL.
    pub(super) fn with_nil_exit(
        &mut self,
        dest: Dest,
        body: impl FnOnce(&mut Self, Block) -> Result<()>,
    ) -> Result<()> {
        if let Some(no) = dest.for_nil() {
            return body(self, no);
        }
        let no = self.block();
        body(self, no)?;
        self.enter(no);
        self.deliver_constant(Value::NIL, dest);
        Ok(())
    }

    /// Delivers T or NIL to `dest`, as `test` goes to the first block it is given or the second.
    pub(super) fn deliver_test(
        &mut self,
        dest: Dest,
        test: impl FnOnce(&mut Self, Block, Block) -> Result<()>,
    ) -> Result<()> {
        if let Dest::Test { yes, no } = dest {
            return test(self, yes, no);
        }
        self.with_nil_exit(dest, |emitter, no| {
            let yes = emitter.block();
            test(emitter, yes, no)?;
            emitter.enter(yes);
            emitter.deliver_constant(Value::T, dest);
            Ok(())
        })
    }
}
