//! What is known of the words in registers, which spares checks and settles some tests.
//!
//! A register never changes. So what follows from the way it was made holds wherever it is used,
//! and what a check showed holds wherever that check has been passed. A loop makes its registers
//! again, so its label drops what was learnt inside the Prog.

use cranelift_codegen::entity::EntityRef;
use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::I64;
use cranelift_codegen::ir::{Block, InstBuilder, StackSlot};
use rustc_hash::{FxBuildHasher, FxHashMap};

use super::{Emitter, Reg};
use crate::machine::compiler::link::Reference;
use crate::store::symbol::FIXED_IDS;
use crate::store::value::{TAG_MASK, Tag, Value};

/// Facts are forgotten past this many, which keeps merging them cheap.
const FACTS_KEPT: usize = 24;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Type {
    Fixnum,
    Tagged(Tag),
    /// A record of this type and length.
    Shape(Value, usize),
}

impl Type {
    fn of(constant: Value) -> Type {
        match (constant.as_record(), constant.tag()) {
            (Some(record), _) => Type::Shape(record.kind().value(), record.fields().slot_count()),
            (None, tag) => tag.map_or(Type::Fixnum, Type::Tagged),
        }
    }

    fn implies(self, wanted: Type) -> bool {
        self == wanted || matches!((self, wanted), (Type::Shape(..), Type::Tagged(Tag::Record)))
    }

    fn excludes(self, other: Type) -> bool {
        !self.implies(other) && !other.implies(self)
    }
}

/// What holds of registers everywhere.
#[derive(Default)]
pub(super) struct Origins {
    constants: FxHashMap<Reg, Value>,
    types: FxHashMap<Reg, Type>,
    /// For a small integer that cannot be negative, the same number without its tag.
    naturals: FxHashMap<Reg, Reg>,
    /// For a word loaded from the frame, the register that had it before.
    originals: FxHashMap<Reg, Reg>,
    /// The registers numbered below this were made before the latest call.
    after_call: usize,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Subject {
    Reg(Reg),
    Slot(StackSlot),
}

#[derive(Clone, Copy, PartialEq)]
enum Fact {
    Is(Type),
    Holds(Reg),
}

/// What holds at one point of the code, by whatever way it is reached.
#[derive(Clone, Default)]
pub(super) struct Facts(im::HashMap<Subject, Fact, FxBuildHasher>);

impl Facts {
    fn add(&mut self, subject: Subject, fact: Fact) {
        if self.0.len() >= FACTS_KEPT {
            self.0.clear();
        }
        self.0.insert(subject, fact);
    }

    fn keep(&mut self, is_kept: impl Fn(&Subject, &Fact) -> bool) {
        let lost: Vec<Subject> =
            self.0.iter().filter(|(s, f)| !is_kept(s, f)).map(|(&subject, _)| subject).collect();
        lost.iter().for_each(|subject| _ = self.0.remove(subject));
    }

    pub(super) fn keep_common(&mut self, other: &Facts) {
        if !self.0.ptr_eq(&other.0) && !self.0.is_empty() {
            self.keep(|subject, fact| other.0.get(subject) == Some(fact));
        }
    }

    /// The facts that no assignment can make false.
    pub(super) fn lasting(&self) -> Facts {
        let mut lasting = self.clone();
        lasting.keep(|subject, _| matches!(subject, Subject::Reg(_)));
        lasting
    }
}

impl Emitter<'_> {
    pub(super) fn constant(&mut self, value: Value) -> Reg {
        let is_fixed = value.as_symbol().map_or(!value.is_pointer(), |id| id.index() < FIXED_IDS);
        let reg = match is_fixed {
            true => self.word(value.bits() as i64),
            false => self.reference(Reference::Constant(value)),
        };
        self.origins.constants.insert(reg, value);
        reg
    }

    pub(super) fn constant_in(&self, reg: Reg) -> Option<Value> {
        self.origins.constants.get(&reg).copied()
    }

    /// A constant is made again in each block that uses it, so that no register has to keep it.
    pub(super) fn afresh(&mut self, reg: Reg) -> Reg {
        let Some(constant) = self.constant_in(reg) else { return reg };
        let made_by = self.b.func.dfg.value_def(reg).inst();
        let made_in = made_by.and_then(|inst| self.b.func.layout.inst_block(inst));
        if made_in == self.b.current_block() { reg } else { self.constant(constant) }
    }

    /// Notes that `reg` has this type by the way it was made.
    pub(super) fn typed(&mut self, reg: Reg, known: Type) -> Reg {
        self.origins.types.insert(reg, known);
        reg
    }

    pub(super) fn fixnum(&mut self, reg: Reg) -> Reg {
        self.typed(reg, Type::Fixnum)
    }

    /// The small integer for a number that has no tag, and cannot be negative.
    pub(super) fn natural(&mut self, untagged: Reg) -> Reg {
        let tagged = self.b.ins().iadd(untagged, untagged);
        self.origins.naturals.insert(tagged, untagged);
        self.fixnum(tagged)
    }

    pub(super) fn natural_in(&self, reg: Reg) -> Option<Reg> {
        self.origins.naturals.get(&reg).copied()
    }

    fn original(&self, reg: Reg) -> Reg {
        self.origins.originals.get(&reg).copied().unwrap_or(reg)
    }

    pub(super) fn type_of(&self, reg: Reg) -> Option<Type> {
        let reg = self.original(reg);
        match self.facts.0.get(&Subject::Reg(reg)) {
            Some(&Fact::Is(checked)) => Some(checked),
            _ => self.origins.types.get(&reg).copied().or(self.constant_in(reg).map(Type::of)),
        }
    }

    pub(super) fn is_known(&self, reg: Reg, wanted: Type) -> bool {
        self.type_of(reg).is_some_and(|known| known.implies(wanted))
    }

    /// Whether `reg` is known not to point into the heap.
    pub(super) fn is_immediate(&self, reg: Reg) -> bool {
        matches!(self.type_of(reg), Some(Type::Fixnum | Type::Tagged(Tag::Id)))
    }

    /// Whether `reg` is anything but NIL, if that is known.
    pub(super) fn truth_of(&self, reg: Reg) -> Option<bool> {
        let is_no_id = self.type_of(reg).is_some_and(|known| known != Type::Tagged(Tag::Id));
        self.constant_in(reg).map(Value::is_true).or(is_no_id.then_some(true))
    }

    /// Whether two registers hold the same word, if that is known. Constants in the heap are left
    /// out, since a saved file may make one object of two.
    pub(super) fn sameness(&self, a: Reg, b: Reg) -> Option<bool> {
        match (self.constant_in(a), self.constant_in(b)) {
            (Some(a), Some(b)) if !a.is_pointer() => Some(a == b),
            _ => self.type_of(a)?.excludes(self.type_of(b)?).then_some(false),
        }
    }

    /// Leaves for `exit` unless `reg` has this type.
    pub(super) fn require(&mut self, reg: Reg, wanted: Type, exit: Block) {
        match self.type_of(reg) {
            Some(known) if known.implies(wanted) => return,
            Some(known) if known.excludes(wanted) => return self.exit(exit),
            _ => {}
        }
        if wanted == Type::Fixnum {
            let is_odd = self.b.ins().band_imm_s(reg, 1);
            self.exit_if(is_odd, exit);
        } else {
            let tag = if let Type::Tagged(tag) = wanted { tag } else { Tag::Record };
            if !self.is_known(reg, Type::Tagged(tag)) {
                let differs = self.tag_differs(reg, tag);
                self.exit_if(differs, exit);
            }
        }
        if let Type::Shape(kind, length) = wanted {
            let header = self.header(reg, Tag::Record);
            let wanted = self.reference(Reference::Header(kind, length));
            self.exit_on(IntCC::NotEqual, header, wanted, exit);
        }
        self.facts.add(Subject::Reg(self.original(reg)), Fact::Is(wanted));
    }

    pub(super) fn tag_differs(&mut self, reg: Reg, tag: Tag) -> Reg {
        let untagged = self.b.ins().iadd_imm_s(reg, -(tag as i64));
        self.b.ins().band_imm_s(untagged, TAG_MASK as i64)
    }

    pub(super) fn note_call(&mut self) {
        self.origins.after_call = self.b.func.dfg.num_values();
    }

    pub(super) fn store_slot(&mut self, slot: StackSlot, value: Reg) {
        self.b.ins().stack_store(I64, value, slot, 0);
        self.facts.add(Subject::Slot(slot), Fact::Holds(self.original(value)));
    }

    /// The register that was stored is used again, unless it would have to be kept across a call.
    pub(super) fn load_slot(&mut self, slot: StackSlot) -> Reg {
        let held = match self.facts.0.get(&Subject::Slot(slot)) {
            Some(&Fact::Holds(reg)) => Some(reg),
            _ => None,
        };
        let is_at_hand =
            |reg: &Reg| reg.index() >= self.origins.after_call || self.constant_in(*reg).is_some();
        if let Some(reg) = held.filter(is_at_hand) {
            return self.afresh(reg);
        }
        let loaded = self.b.ins().stack_load(I64, I64, slot, 0);
        match held {
            Some(original) => _ = self.origins.originals.insert(loaded, original),
            None => self.facts.add(Subject::Slot(slot), Fact::Holds(loaded)),
        }
        loaded
    }
}
