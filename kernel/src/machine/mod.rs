//! The fifth layer: what runs a function. Eval and the compiler call each other, so they share it.

pub(crate) mod closure;
pub(crate) mod compiler;
pub(crate) mod definition;
pub(crate) mod eval;
#[allow(unsafe_code, reason = "walks the native stack")]
pub(crate) mod frames;
pub(crate) mod hot;
pub(crate) mod primitive;
pub(crate) mod special;
pub(crate) mod stepping;

/// This comes before any id is made, since each starts with the dispatch stub as its entry.
pub(crate) fn initialize(reader: definition::BodyReader) {
    definition::BODY_READER.set(Some(reader));
    compiler::runtime::stubs::initialize();
}
