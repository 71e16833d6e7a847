//! The compiler's last pass: from a relocatable image of machine code to code in memory.
//!
//! Machine code holds no address until it is linked, so the same image serves this run and, saved,
//! any later run of the same kernel. An image is the kernel's fingerprint; the offset of the entry,
//! the number of holes and the number of call sites; for each hole its offset, its kind, an index
//! into the function's vector of constants and one more number; for each site its end and the
//! number of its form; and the code. The first constant is a vector of the primitives that the code
//! relies on. Numbers are 32 bits, least byte first.
//!
//! The fingerprint covers all that the code takes for granted: the kernel's source, the target and
//! Cranelift's version. Other crates add primitives too, so the code knows those only by name.

pub(crate) mod placed;

use std::collections::HashMap;
use std::fmt;
use std::io::Write;
use std::sync::LazyLock;

use super::assemble::Assembled;
use super::runtime::{Helper, helper_address, stubs};
use crate::machine::frames::SITE_SHIFT;
use crate::machine::primitive::Primitive;
use crate::store::code::{Code, dispatch_entry};
use crate::store::heap;
use crate::store::object::{Record, Str, Vector};
use crate::store::symbol::Symbol;
use crate::store::value::Value;
use placed::ALIGNMENT;

pub(super) fn fingerprint() -> &'static [u8] {
    static FINGERPRINT: LazyLock<String> = LazyLock::new(|| {
        let mode = if super::checks_everything() { 'c' } else { 'u' };
        format!("{}{mode}{};", env!("KERNEL_FINGERPRINT"), cranelift_codegen::VERSION)
    });
    FINGERPRINT.as_bytes()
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
    /// The function of the primitive with this name and number of arguments.
    Primitive(Symbol, usize),
    Helper(Helper),
    Dispatch,
    OutOfLine,
    OwnEntry,
    OwnBody,
    /// The site of a call of a primitive in the form of this number; see
    /// [`crate::machine::frames`].
    Site(usize),
}

/// What a listing says of the word.
impl fmt::Display for Reference {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match *self {
            Reference::Constant(value) => write!(out, "'{value}"),
            Reference::Cells(id) => write!(out, "the cells of {}", id.value()),
            Reference::Callee(id, count) => write!(out, "the function {}/{count}", id.value()),
            Reference::Header(kind, length) => write!(out, "the header of {kind}/{length}"),
            Reference::Primitive(id, arity) => write!(out, "the primitive {}/{arity}", id.value()),
            Reference::Helper(helper) => write!(out, "the helper {helper:?}"),
            Reference::Dispatch => out.write_str("the dispatch stub"),
            Reference::OutOfLine => out.write_str("the stub for slow paths"),
            Reference::OwnEntry => out.write_str("this function's entry"),
            Reference::OwnBody => out.write_str("this function's body"),
            Reference::Site(number) => write!(out, "the site of form {number}"),
        }
    }
}

const OWN_ENTRY: usize = 8;
const OWN_BODY: usize = 9;
const SITE: usize = 10;

impl Reference {
    pub(super) fn to(primitive: &Primitive) -> Reference {
        Reference::Primitive(primitive.id, primitive.arity)
    }

    fn encode(self) -> (usize, Value, usize) {
        match self {
            Reference::Constant(value) => (0, value, 0),
            Reference::Cells(id) => (1, id.value(), 0),
            Reference::Callee(id, count) => (2, id.value(), count),
            Reference::Header(kind, length) => (3, kind, length),
            Reference::Primitive(id, arity) => (4, id.value(), arity),
            Reference::Helper(helper) => (5, Value::NIL, helper as usize),
            Reference::Dispatch => (6, Value::NIL, 0),
            Reference::OutOfLine => (7, Value::NIL, 0),
            Reference::OwnEntry => (OWN_ENTRY, Value::NIL, 0),
            Reference::OwnBody => (OWN_BODY, Value::NIL, 0),
            Reference::Site(number) => (SITE, Value::NIL, number),
        }
    }
}

/// The word for an encoded reference that does not depend on where `code` is placed. An object
/// that the word refers to, and that is not among the constants, is added to `referents`.
fn resolve(
    (kind, value, number): (usize, Value, usize),
    code: Code,
    referents: &mut Value,
) -> Option<usize> {
    Some(match kind {
        0 => heap::pin(value) as usize,
        1 => value.as_symbol()?.cells_address(),
        2 => match value.as_symbol()?.system_definition().as_code().filter(|_| code.is_system()) {
            Some(sealed) => {
                *referents = sealed.value().cons(*referents);
                sealed.value().address() + number
            }
            None => value.as_symbol()?.cells_address() + number,
        },
        3 => Record::header(value.as_symbol()?, number) as usize,
        4 => Primitive::named(value.as_symbol()?).filter(|row| row.arity == number)?.address,
        5 => helper_address(number)?,
        6 => dispatch_entry(),
        7 => stubs::out_of_line_entry(),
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
    let mut numbers = vec![entry, body.holes.len(), body.sites.len()];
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
        numbers.extend([offset, kind, index, number]);
    }
    numbers.extend(body.sites.iter().flat_map(|&(end, form)| [end as usize, form as usize]));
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

/// What goes into a hole.
enum Word {
    Fixed(usize),
    /// An address in the code itself.
    FromStart(usize),
}

/// Places an image that [`fits`], and makes it the entry of `code`.
pub(super) fn install(code: Code, image: &[u8], constants: Vector) -> Option<()> {
    let _span = tracing::trace_span!(target: "compile", "link", name = %code.name()).entered();
    let image = image.strip_prefix(fingerprint())?;
    let number =
        |index: usize| Some(u32::from_le_bytes(*image.get(index * 4..)?.first_chunk()?) as usize);
    let (entry, holes, sites) = (number(0)?, number(1)?, number(2)?);
    let first_site = 3 + holes * 4;
    let text = image.get((first_site + sites * 2) * 4..).filter(|text| entry < text.len())?;
    let site = |at| Some((number(at)? as u32, number(at + 1)? as u32));
    let sites = (0..sites).map(|n| site(first_site + n * 2)).collect::<Option<_>>()?;
    let (mut referents, mut words) =
        (Value::from(constants).cons(Value::NIL), Vec::with_capacity(holes));
    for at in (0..holes).map(|hole| 3 + hole * 4) {
        let offset = number(at).filter(|offset| offset + size_of::<usize>() <= text.len())?;
        let reference = (number(at + 1)?, constants.get(number(at + 2)?)?, number(at + 3)?);
        words.push(match reference.0 {
            OWN_ENTRY => (offset, Word::FromStart(entry)),
            OWN_BODY => (offset, Word::FromStart(0)),
            SITE => {
                let number = u16::try_from(reference.2).map_or(0, usize::from);
                (offset, Word::FromStart(1 + (number << SITE_SHIFT)))
            }
            _ => (offset, Word::Fixed(resolve(reference, code, &mut referents)?)),
        });
    }
    let start = placed::place(text, |text, start| {
        for (offset, word) in words {
            let word = match word {
                Word::Fixed(word) => word,
                Word::FromStart(distance) => start + distance,
            };
            text[offset..][..size_of::<usize>()].copy_from_slice(&word.to_le_bytes());
        }
    })?;
    placed::register(start..start + text.len(), code, referents, sites);
    tracing::trace!(target: "link", name = %code.name(), start, bytes = text.len(), "linked");
    announce_to_profiler(code, start, text.len());
    // SAFETY: the collector keeps a registered piece for as long as its function enters it.
    unsafe { code.set_entry(start + entry) };
    Some(())
}

/// With `RLISP_PERF_MAP` set, names the function in the file where Linux's `perf` looks for it.
fn announce_to_profiler(code: Code, start: usize, length: usize) {
    static MAP: LazyLock<Option<std::fs::File>> = LazyLock::new(|| {
        std::env::var_os("RLISP_PERF_MAP")?;
        std::fs::File::create(format!("/tmp/perf-{}.map", std::process::id())).ok()
    });
    if let Some(mut map) = MAP.as_ref() {
        let _ = writeln!(map, "{start:x} {length:x} {}", code.name());
    }
}
