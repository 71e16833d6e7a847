//! Pairs, vectors, strings and records, in line. [`crate::store::value`] has their layout.

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::I64;
use cranelift_codegen::ir::{Block, InstBuilder, MemFlagsData};

use super::facts::Type;
use super::inline::{Call, Path, Sequence};
use super::{Emitter, Reg, TRUSTED};
use crate::machine::compiler::link::Reference;
use crate::machine::compiler::runtime::Helper;
use crate::store::context::offsets;
use crate::store::heap::space::{CARD_SHIFT, Cursor, PAIR_CLASS, cell_size, class_of};
use crate::store::object::{Kind, LENGTH_SHIFT, MAX_RECORD_LENGTH, RECORD_TYPE_SHIFT, WORD};
use crate::store::symbol::{CELLS_SIZE, NAME_OFFSET};
use crate::store::value::{TAG_BITS, Tag, Value};

impl Sequence {
    fn tag(self) -> Tag {
        match self {
            Sequence::Vector => Tag::Vector,
            Sequence::String => Tag::String,
            Sequence::Record => Tag::Record,
        }
    }

    /// From the tagged value to item 0.
    fn start(self) -> i64 {
        WORD as i64 - self.tag() as i64
    }
}

fn pair_offset(is_car: bool) -> i64 {
    (if is_car { 0 } else { WORD as i64 }) - Tag::Pair as i64
}

impl Emitter<'_> {
    /// The address of a new cell, which must be filled before anything else is allocated.
    fn allocate(&mut self, class: usize) -> Reg {
        let cursor = offsets::CURSORS + class * size_of::<Cursor>();
        let (refill, done) = (self.cold_block(), self.join_block());
        let cell = self.load_context(cursor + Cursor::NEXT_OFFSET);
        let end = self.load_context(cursor + Cursor::END_OFFSET);
        self.exit_on(IntCC::Equal, cell, end, refill);
        let next = self.b.ins().iadd_imm_s(cell, cell_size(class) as i64);
        self.store_context(cursor + Cursor::NEXT_OFFSET, next);
        self.jump_with(done, cell);
        self.enter(refill);
        let class = self.word(class as i64);
        let cell = self.call_out_of_line(Reference::Helper(Helper::Refill), &[class]);
        self.jump_with(done, cell);
        self.enter_join(done)
    }

    fn new_object(&mut self, cell: Reg, tag: Tag, known: Type, words: &[Reg]) -> Reg {
        for (index, &word) in words.iter().enumerate() {
            let word = self.afresh(word);
            self.store(cell, (index * WORD) as i64, word);
        }
        let object = self.b.ins().iadd_imm_s(cell, tag as i64);
        self.typed(object, known)
    }

    pub(super) fn cons(&mut self, car: Reg, cdr: Reg) -> Reg {
        let cell = self.allocate(PAIR_CLASS);
        self.new_object(cell, Tag::Pair, Type::Tagged(Tag::Pair), &[car, cdr])
    }

    pub(super) fn make_record(&mut self, kind: Value, fields: &[Reg]) -> Reg {
        let class = class_of((1 + fields.len()) * WORD).expect("a call has few enough operands");
        let cell = self.allocate(class);
        let header = self.reference(Reference::Header(kind, fields.len()));
        self.new_object(
            cell,
            Tag::Record,
            Type::Shape(kind, fields.len()),
            &[&[header], fields].concat(),
        )
    }

    /// A record whose type, the first argument, is known only at run time.
    pub(super) fn make_any_record(&mut self, call: Call) -> Reg {
        let (kind, fields) = (call.arguments[0], &call.arguments[1..]);
        let (fault, next) = (self.cold_block(), self.block());
        self.require(kind, Type::Tagged(Tag::Id), fault);
        self.jump(next);
        if self.is_reached(fault) {
            self.enter(fault);
            let nil = self.constant(Value::NIL);
            let listed = self.cons(kind, nil);
            self.fail(call.primitive, &[listed]);
        }
        self.enter(next);
        let class = class_of((1 + fields.len()) * WORD).expect("a call has few enough operands");
        let cell = self.allocate(class);
        let header = self.b.ins().ishl_imm_s(kind, i64::from(RECORD_TYPE_SHIFT));
        let header = self.b.ins().bor_imm_s(header, Kind::Record.header(fields.len()) as i64);
        let words = [&[header], fields].concat();
        self.new_object(cell, Tag::Record, Type::Tagged(Tag::Record), &words)
    }

    pub(super) fn make_vector(&mut self, items: &[Reg]) -> Reg {
        let class = class_of((1 + items.len()) * WORD).expect("a call has few enough operands");
        let (cell, header) = (self.allocate(class), Kind::Vector.header(items.len()));
        let words = [&[self.word(header as i64)], items].concat();
        self.new_object(cell, Tag::Vector, Type::Tagged(Tag::Vector), &words)
    }

    /// A store into an existing object, with the write barrier.
    fn update(&mut self, base: Reg, offset: i64, value: Reg) {
        self.store(base, offset, value);
        if self.is_immediate(value) {
            return;
        }
        let slot = self.b.ins().iadd_imm_s(base, offset);
        let card = self.b.ins().ushr_imm_s(slot, i64::from(CARD_SHIFT));
        let bias = self.load_context(offsets::CARD_BIAS);
        let (address, dirty) = (self.b.ins().iadd(bias, card), self.word(1));
        self.b.ins().istore8(TRUSTED, dirty, address, 0);
    }

    pub(super) fn set_cdr(&mut self, pair: Reg, value: Reg) {
        self.update(pair, pair_offset(false), value);
    }

    pub(super) fn pair_part(&mut self, pair: Reg, is_car: bool) -> Reg {
        self.load(pair, pair_offset(is_car))
    }

    pub(super) fn select_path(&mut self, path: Path, call: Call) -> Reg {
        let (mut value, mut misses) = (call.arguments[0], Vec::new());
        for is_car in path.steps() {
            if !call.primitive.is_unchecked() && !self.is_known(value, Type::Tagged(Tag::Pair)) {
                let (miss, differs) = (self.cold_block(), self.tag_differs(value, Tag::Pair));
                self.exit_if(differs, miss);
                misses.push((miss, value));
            }
            value = self.pair_part(value, is_car);
        }
        if misses.is_empty() {
            return value;
        }
        // Car and Cdr of NIL are NIL.
        let (done, fault) = (self.join_block(), self.cold_block());
        self.jump_with(done, value);
        for (miss, atom) in misses {
            self.enter(miss);
            let nil = self.constant(Value::NIL);
            let (is_nil, differs) =
                (self.cold_block(), self.b.ins().icmp(IntCC::NotEqual, atom, nil));
            self.branch(differs, fault, is_nil);
            self.enter(is_nil);
            self.jump_with(done, atom);
        }
        self.enter(fault);
        self.fail(call.primitive, call.arguments);
        self.enter_join(done)
    }

    pub(super) fn replace(&mut self, is_car: bool, call: Call) -> Reg {
        let (pair, value) = (call.arguments[0], call.arguments[1]);
        self.or_fail(call, |emitter, fault| {
            emitter.require(pair, Type::Tagged(Tag::Pair), fault);
            emitter.update(pair, pair_offset(is_car), value);
            pair
        })
    }

    pub(super) fn require_kind(&mut self, object: Reg, kind: Kind, exit: Block) {
        self.require(object, Type::Tagged(Tag::Other), exit);
        let found = self.b.ins().uload8(I64, TRUSTED, object, -(Tag::Other as i32));
        let wanted = self.word(kind as i64);
        self.exit_on(IntCC::NotEqual, found, wanted, exit);
    }

    /// The length as a tagged integer. The top bit of a header's kind is zero, and is the tag.
    fn tagged_length(&mut self, sequence: Sequence, object: Reg) -> Reg {
        let header = self.header(object, sequence.tag());
        let length = self.b.ins().ushr_imm_s(header, i64::from(LENGTH_SHIFT - 1));
        match sequence {
            Sequence::Record => self.b.ins().band_imm_s(length, (MAX_RECORD_LENGTH << 1) as i64),
            _ => length,
        }
    }

    /// Checks the first two arguments, and gives a base and an offset that address the item.
    fn item(&mut self, sequence: Sequence, call: Call, exit: Block) -> (Reg, i64) {
        let (object, index) = (call.arguments[0], call.arguments[1]);
        if !call.primitive.is_unchecked() {
            self.require(object, Type::Tagged(sequence.tag()), exit);
            self.require(index, Type::Fixnum, exit);
            let length = self.tagged_length(sequence, object);
            self.exit_on(IntCC::UnsignedGreaterThanOrEqual, index, length, exit);
        }
        let size = if sequence == Sequence::String { 1 } else { WORD as i64 };
        let offset = match self.constant_in(index).and_then(Value::as_fixnum) {
            Some(index @ 0..0x100_0000) => return (object, sequence.start() + index * size),
            _ if sequence == Sequence::String => self.untagged(index),
            _ => match self.natural_in(index) {
                Some(untagged) => self.b.ins().ishl_imm_s(untagged, i64::from(WORD.ilog2())),
                None => self.b.ins().ishl_imm_s(index, i64::from(WORD.ilog2() - 1)),
            },
        };
        (self.b.ins().iadd(object, offset), sequence.start())
    }

    fn load_item(&mut self, sequence: Sequence, call: Call, exit: Block) -> Reg {
        let (base, offset) = self.item(sequence, call, exit);
        if sequence != Sequence::String {
            return self.load(base, offset);
        }
        let byte = self.b.ins().uload8(I64, TRUSTED, base, offset as i32);
        self.natural(byte)
    }

    pub(super) fn fetch(&mut self, sequence: Sequence, call: Call) -> Reg {
        self.or_fail(call, |emitter, fault| emitter.load_item(sequence, call, fault))
    }

    /// Loads a whole word, and drops the bytes after those wanted. They may lie past the string,
    /// but not past the heap's mapping.
    pub(super) fn packed_bytes(&mut self, call: Call) -> Reg {
        let never = self.block();
        let (base, offset) = self.item(Sequence::String, call, never);
        let notrap = MemFlagsData::new().with_notrap();
        let word = self.b.ins().load(I64, notrap, base, offset as i32);
        let in_order = self.b.ins().bswap(word);
        let seven = self.b.ins().ushr_imm_s(in_order, 8);
        let (all, wanted) = (self.word(56), self.b.ins().ishl_imm_s(call.arguments[2], 2));
        let unwanted = self.b.ins().isub(all, wanted);
        let number = self.b.ins().ushr(seven, unwanted);
        self.natural(number)
    }

    pub(super) fn index(&mut self, call: Call) -> Reg {
        self.with_fallback(call, |emitter, rare| {
            let (not_vector, done) = (emitter.block(), emitter.join_block());
            emitter.require(call.arguments[0], Type::Tagged(Tag::Vector), not_vector);
            let item = emitter.load_item(Sequence::Vector, call, rare);
            emitter.jump_with(done, item);
            emitter.enter(not_vector);
            let code = emitter.load_item(Sequence::String, call, rare);
            emitter.jump_with(done, code);
            emitter.enter_join(done)
        })
    }

    pub(super) fn store_item(&mut self, sequence: Sequence, call: Call) -> Reg {
        let value = call.arguments[2];
        self.with_fallback(call, |emitter, rare| {
            let (base, offset) = emitter.item(sequence, call, rare);
            if sequence == Sequence::String {
                let byte = emitter.untagged(value);
                emitter.b.ins().istore8(TRUSTED, byte, base, offset as i32);
            } else {
                emitter.update(base, offset, value);
            }
            value
        })
    }

    pub(super) fn length(&mut self, sequence: Sequence, excess: i64, call: Call) -> Reg {
        let measure = |emitter: &mut Self, exit| {
            if !call.primitive.is_unchecked() {
                emitter.require(call.arguments[0], Type::Tagged(sequence.tag()), exit);
            }
            let mut length = emitter.tagged_length(sequence, call.arguments[0]);
            if excess != 0 {
                length = emitter.b.ins().iadd_imm_s(length, Value::fixnum(excess).bits() as i64);
            }
            emitter.fixnum(length)
        };
        // UpbV of something that is not a vector is NIL, and no error.
        match sequence {
            Sequence::Vector => self.with_fallback(call, measure),
            _ => self.or_fail(call, measure),
        }
    }

    pub(super) fn make_float(&mut self, number: Reg) -> Reg {
        let cell = self.allocate(class_of(2 * WORD).expect("a float is small"));
        let header = self.word(Kind::Float.header(1) as i64);
        self.new_object(cell, Tag::Float, Type::Tagged(Tag::Float), &[header, number])
    }

    /// The address of an id's cells.
    pub(super) fn cells_of(&mut self, id: Reg) -> Reg {
        if let Some(id) = self.constant_in(id).and_then(Value::as_symbol) {
            return self.reference(Reference::Cells(id));
        }
        let index = self.b.ins().ushr_imm_s(id, i64::from(TAG_BITS));
        let offset = self.b.ins().ishl_imm_s(index, i64::from(CELLS_SIZE.ilog2()));
        let table = self.load_context(offsets::ID_TABLE);
        self.b.ins().iadd(table, offset)
    }

    pub(super) fn value_cell(&mut self, call: Call) -> Reg {
        self.with_fallback(call, |emitter, rare| {
            emitter.require(call.arguments[0], Type::Tagged(Tag::Id), rare);
            let cells = emitter.cells_of(call.arguments[0]);
            let (value, unbound) = (emitter.load(cells, 0), emitter.constant(Value::UNBOUND));
            emitter.exit_on(IntCC::Equal, value, unbound, rare);
            value
        })
    }

    pub(super) fn id_name(&mut self, call: Call) -> Reg {
        self.or_fail(call, |emitter, fault| {
            emitter.require(call.arguments[0], Type::Tagged(Tag::Id), fault);
            let cells = emitter.cells_of(call.arguments[0]);
            let name = emitter.load(cells, NAME_OFFSET as i64);
            emitter.typed(name, Type::Tagged(Tag::String))
        })
    }

    pub(super) fn id_index(&mut self, call: Call) -> Reg {
        self.or_fail(call, |emitter, fault| {
            emitter.require(call.arguments[0], Type::Tagged(Tag::Id), fault);
            let index = emitter.b.ins().ushr_imm_s(call.arguments[0], i64::from(TAG_BITS));
            emitter.natural(index)
        })
    }

    pub(super) fn record_type(&mut self, call: Call) -> Reg {
        self.or_fail(call, |emitter, fault| {
            emitter.require(call.arguments[0], Type::Tagged(Tag::Record), fault);
            let header = emitter.header(call.arguments[0], Tag::Record);
            let kind = emitter.b.ins().ushr_imm_s(header, i64::from(RECORD_TYPE_SHIFT));
            emitter.typed(kind, Type::Tagged(Tag::Id))
        })
    }

    pub(super) fn record_shape(&mut self, call: Call) -> Reg {
        self.or_fail(call, |emitter, fault| {
            emitter.require(call.arguments[0], Type::Tagged(Tag::Record), fault);
            let header = emitter.header(call.arguments[0], Tag::Record);
            emitter.natural(header)
        })
    }

    /// The shape that a type and a length stand for, if both are constants.
    pub(super) fn shape_in(&self, arguments: &[Reg]) -> Option<Type> {
        let kind = self.constant_in(arguments[0])?.as_symbol()?;
        let length =
            self.constant_in(arguments[1])?.as_index().filter(|&n| n <= MAX_RECORD_LENGTH)?;
        Some(Type::Shape(kind.value(), length))
    }

    /// The arguments are a record, its type, its length, an index and perhaps a new value.
    pub(super) fn field(&mut self, call: Call) -> Reg {
        let (record, index) =
            (call.arguments[0], self.constant_in(call.arguments[3]).and_then(Value::as_index));
        let (shape, index) = match self.shape_in(&call.arguments[1..]).zip(index) {
            Some((shape @ Type::Shape(_, length), index)) if index < length => (shape, index),
            _ => return self.call_primitive(call.primitive, call.arguments),
        };
        let offset = Sequence::Record.start() + (index * WORD) as i64;
        self.or_fail(call, |emitter, fault| {
            emitter.require(record, shape, fault);
            match call.arguments.get(4) {
                Some(&value) => {
                    emitter.update(record, offset, value);
                    value
                }
                None => emitter.load(record, offset),
            }
        })
    }
}
