//! Relocatable images of machine code, and placing them in memory.
//!
//! Machine code holds no address until it is linked, so the same image serves this run and, saved,
//! any later run of the same kernel. An image is the kernel's fingerprint; the offset of the entry
//! and the number of holes; for each hole its offset, its kind, an index into the function's vector
//! of constants and one more number; and the code. The first constant is a vector of the primitives
//! that the code relies on. Numbers are 32 bits, least byte first.

use std::cell::{Cell, RefCell};
use std::collections::{BTreeMap, HashMap};
use std::io::Write;
use std::ops::Range;

use super::runtime::{Helper, helper_address};
use super::stubs::{self, Assembled};
use crate::code::Code;
use crate::context::Global;
use crate::heap::{self, memory::Mapping};
use crate::object::{Record, Str, Vector};
use crate::primitives;
use crate::symbol::Symbol;
use crate::value::Value;

const ALIGNMENT: usize = 32;
const CHUNK: usize = 1 << 20;

/// For the start of each piece of machine code, its end and its function.
static INSTALLED: Global<RefCell<BTreeMap<usize, (usize, Code)>>> =
    Global(RefCell::new(BTreeMap::new()));

fn fingerprint() -> &'static [u8] {
    const PLAIN: &str = concat!(env!("KERNEL_FINGERPRINT"), " ");
    const CHECKED: &str = concat!(env!("KERNEL_FINGERPRINT"), "c");
    (if super::checks_everything() { CHECKED } else { PLAIN }).as_bytes()
}

/// A word that linking fills in.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Reference {
    Constant(Value),
    Cells(Symbol),
    /// The callee word for a call with this many arguments.
    Callee(Symbol, usize),
    /// The header of a record of this type and length.
    Header(Value, usize),
    Primitive(usize),
    Helper(Helper),
    Dispatch,
    OutOfLine,
    OwnEntry,
    OwnBody,
}

impl Reference {
    fn encode(self) -> (u32, Value, usize) {
        match self {
            Reference::Constant(value) => (0, value, 0),
            Reference::Cells(id) => (1, id.value(), 0),
            Reference::Callee(id, count) => (2, id.value(), count),
            Reference::Header(kind, length) => (3, kind, length),
            Reference::Primitive(row) => (4, Value::NIL, row),
            Reference::Helper(helper) => (5, Value::NIL, helper as usize),
            Reference::Dispatch => (6, Value::NIL, 0),
            Reference::OutOfLine => (7, Value::NIL, 0),
            Reference::OwnEntry => (8, Value::NIL, 0),
            Reference::OwnBody => (9, Value::NIL, 0),
        }
    }
}

/// The word for an encoded reference, in `code` placed at `start` and entered at `entry`.
fn resolve(
    (kind, value, number): (usize, Value, usize),
    code: Code,
    start: usize,
    entry: usize,
) -> Option<usize> {
    let cells = |id: Symbol| std::ptr::from_ref(id.cells()) as usize;
    Some(match kind {
        0 => heap::pin(value) as usize,
        1 => cells(value.as_symbol()?),
        2 => match value.as_symbol()?.system_definition().as_code().filter(|_| code.is_system()) {
            Some(sealed) => {
                heap::make_immortal(sealed.value());
                sealed.value().address() + number
            }
            None => cells(value.as_symbol()?) + number,
        },
        3 => Record::header(value.as_symbol()?, number) as usize,
        4 => primitives::address_of_row(number)?,
        5 => helper_address(number)?,
        6 => stubs::dispatch_entry(),
        7 => stubs::out_of_line_entry(),
        8 => entry,
        9 => start,
        _ => return None,
    })
}

/// The references of the function being emitted. Its lambda expression keeps their values alive.
#[derive(Default)]
pub(super) struct References {
    all: Vec<Reference>,
    /// The primitives that the code calls directly or does in line.
    primitives: Vec<Value>,
}

impl References {
    pub(super) fn add(&mut self, reference: Reference) -> u32 {
        self.all.push(reference);
        self.all.len() as u32 - 1
    }

    pub(super) fn rely_on(&mut self, primitives: impl Iterator<Item = Symbol>) {
        self.primitives.extend(primitives.map(Symbol::value));
    }
}

/// The image of `body`, entered through `guard` if there is one, and its vector of constants.
/// Objects must be held still from when the first reference is added.
pub(super) fn image(
    references: References,
    mut body: Assembled,
    guard: Option<Assembled>,
) -> (Str, Vector) {
    let entry = guard.map_or(0, |guard| {
        let entry = body.code.len().next_multiple_of(ALIGNMENT);
        body.code.resize(entry, 0);
        body.code.extend(guard.code);
        body.holes.extend(guard.holes.iter().map(|&(offset, number)| (entry + offset, number)));
        entry
    });
    let mut numbers = vec![entry, body.holes.len()];
    let (mut constants, mut indices) =
        (vec![Vector::of(&references.primitives).into()], HashMap::new());
    // Only this vector is new, and the collector cannot see into `constants`.
    let primitives: Value = constants[0];
    for &(offset, number) in &body.holes {
        let (kind, value, number) = references.all[number as usize].encode();
        let index = *indices.entry(value).or_insert_with(|| {
            constants.push(value);
            constants.len() - 1
        });
        numbers.extend([offset, kind as usize, index, number]);
    }
    let table: Vec<u8> =
        numbers.into_iter().flat_map(|number| (number as u32).to_le_bytes()).collect();
    let cache = (Str::new(&[fingerprint(), &table, &body.code].concat()), Vector::of(&constants));
    std::hint::black_box(primitives);
    cache
}

/// Whether the image is of this kernel, and the primitives that it relies on are still what their
/// names mean. For built-in code they always are.
pub(super) fn fits(code: Code, image: &[u8], constants: Vector) -> bool {
    let mut relied_on =
        constants.get(0).and_then(Value::as_vector).into_iter().flat_map(Vector::items);
    let is_primitive = |id: Value| id.as_symbol().and_then(Symbol::primitive).is_some();
    image.starts_with(fingerprint()) && (code.is_system() || relied_on.all(is_primitive))
}

/// Places an image that [`fits`], and gives its entry address.
pub(super) fn install(code: Code, image: &[u8], constants: Vector) -> Option<usize> {
    let image = image.strip_prefix(fingerprint())?;
    let number =
        |index: usize| Some(u32::from_le_bytes(*image.get(index * 4..)?.first_chunk()?) as usize);
    let (entry, holes) = (number(0)?, number(1)?);
    let text = image.get((2 + holes * 4) * 4..)?;
    // The code may be running long after its function is redefined, and is never freed.
    heap::make_immortal(code.value());
    let start = place(text, |text, start| {
        (0..holes).map(|hole| 2 + hole * 4).try_for_each(|at| {
            let reference = (number(at + 1)?, constants.get(number(at + 2)?)?, number(at + 3)?);
            let word = resolve(reference, code, start, start + entry)?;
            *text.get_mut(number(at)?..)?.first_chunk_mut()? = word.to_le_bytes();
            Some(())
        })
    })?;
    tracing::trace!(target: "link", name = %code.name(), start, bytes = text.len(), "linked");
    announce_to_profiler(code, start, text.len());
    INSTALLED.borrow_mut().insert(start, (start + text.len(), code));
    Some(start + entry)
}

/// The function whose machine code has this address.
pub(super) fn code_at(address: usize) -> Option<Code> {
    let (end, code) = *INSTALLED.borrow().range(..address).next_back()?.1;
    (address <= end).then_some(code)
}

/// Copies `text` to executable memory, lets `patch` finish it there, and gives its address.
pub(super) fn place(
    text: &[u8],
    patch: impl FnOnce(&mut [u8], usize) -> Option<()>,
) -> Option<usize> {
    static FREE: Global<Cell<Range<usize>>> = Global(Cell::new(0..0));
    let mut free = FREE.take();
    if free.len() < text.len() {
        let chunk = Mapping::executable(text.len().max(CHUNK))?;
        free = chunk.range();
        chunk.keep();
    }
    let start = free.start;
    FREE.set((start + text.len()).next_multiple_of(ALIGNMENT)..free.end);
    // SAFETY: these bytes of the chunk have not been given out before.
    let placed = unsafe { std::slice::from_raw_parts_mut(start as *mut u8, text.len()) };
    placed.copy_from_slice(text);
    patch(placed, start)?;
    #[cfg(target_arch = "aarch64")]
    {
        unsafe extern "C" {
            fn __clear_cache(start: *mut u8, end: *mut u8);
        }
        // SAFETY: the range is mapped.
        unsafe { __clear_cache(placed.as_mut_ptr_range().start, placed.as_mut_ptr_range().end) };
    }
    Some(start)
}

/// With `RLISP_PERF_MAP` set, names the function in the file where Linux's `perf` looks for it.
fn announce_to_profiler(code: Code, start: usize, length: usize) {
    static MAP: std::sync::LazyLock<Option<std::fs::File>> = std::sync::LazyLock::new(|| {
        std::env::var_os("RLISP_PERF_MAP")?;
        std::fs::File::create(format!("/tmp/perf-{}.map", std::process::id())).ok()
    });
    if let Some(mut map) = MAP.as_ref() {
        let _ = writeln!(map, "{start:x} {length:x} {}", code.name());
    }
}
