//! The ids that the kernel refers to. They follow the 256 one-character ids in the id table, so
//! each is a constant, in Rust and in machine code alike.

use crate::symbol::{CHARACTER_IDS, Symbol};

macro_rules! names {
    ($($constant:ident = $spelling:literal,)*) => {
        #[allow(non_camel_case_types, clippy::upper_case_acronyms)]
        enum Position { $($constant,)* }

        $(pub(crate) const $constant: Symbol =
            Symbol::from_index(CHARACTER_IDS + Position::$constant as usize);)*

        pub(crate) const SPELLINGS: &[&str] = &[$($spelling,)*];
    };
}

names! {
    NIL = "NIL",
    QUOTE = "QUOTE",
    FUNCTION = "FUNCTION",
    LAMBDA = "LAMBDA",
    COND = "COND",
    AND = "AND",
    OR = "OR",
    PROGN = "PROGN",
    PROG = "PROG",
    GO = "GO",
    RETURN = "RETURN",
    SETQ = "SETQ",
    LIST = "LIST",
    CATCH = "CATCH",
    CASE = "CASE",
    RANGE = "RANGE",
    PROTECT = "SYSPROTECT",
    CALL = "SYSCALL",
    APPLIED = "SYSAPPLIED",
    SET = "SET",
    EXPR = "EXPR",
    FEXPR = "FEXPR",
    NEXPR = "NEXPR",
    MACRO = "MACRO",
    PUTD = "PUTD",
    FLUID = "FLUID",
    GLOBAL = "GLOBAL",
    VARTYPE = "VARTYPE",
    INLINE = "INLINE",
    COMPILER_MACRO = "COMPILERMACRO",
    CHECKED = "*CHECKED",
    ERROR = "ERROR",
    CONTINUABLE_ERROR = "CONTINUABLEERROR",
    ERROR_TAG = "$ERROR$",
    RESET_TAG = "$RESET$",
    EMSG = "EMSG*",
    MSGP = "*MSGP",
    EMSGP = "*EMSGP",
    BACKTRACE = "*BACKTRACE",
    THROW_SIGNAL = "THROWSIGNAL*",
    THROW_TAG = "THROWTAG*",
    CATCH_TAGS = "SYSCATCHTAGS*",
    PROG_BODY = "SYSPROGBODY*",
    INTERRUPTED = "SYSINTERRUPTED",
    IN = "IN*",
    OUT = "OUT*",
    ERROUT = "ERROUT*",
    ECHO = "*ECHO",
    RAISE = "*RAISE",
    OPAQUE = "OPAQUE",
    LOWER = "*LOWER",
    COMPRESSING = "*COMPRESSING",
    EOL_IN_STRING_OK = "*EOLINSTRINGOK",
    PROMPT_STRING = "PROMPTSTRING*",
    OUTPUT_BASE = "OUTPUTBASE*",
    PRIN_LEVEL = "PRINLEVEL",
    PRIN_LENGTH = "PRINLENGTH",
    TOKEN_TYPE = "TOKTYPE*",
    SCAN_TABLE = "CURRENTSCANTABLE*",
    LISP_SCAN_TABLE = "LISPSCANTABLE*",
    RLISP_SCAN_TABLE = "RLISPSCANTABLE*",
    RLISP_READ_SCAN_TABLE = "RLISPREADSCANTABLE*",
    READ_MACRO_INDICATOR = "CURRENTREADMACROINDICATOR*",
    LISP_READ_MACRO = "LISPREADMACRO",
    RLISP_READ_MACRO = "RLISPREADMACRO",
    STACK_ALLOWANCE = "SYSSTACKALLOWANCE*",
    HEAP_ALLOWANCE = "SYSHEAPALLOWANCE*",
    GC_TIME = "GCTIME*",
    NEXT_SYMBOL = "NEXTSYMBOL",
    FLOAT_DIGITS = "FLOATDIGITS*",
    AUTO_COMP = "*AUTOCOMP",
    AUTO_COMPILE = "SYSAUTOCOMPILE",
    PURE = "SYSPUREP",
    HIDDEN = "SYSHIDDEN",
    OPEN_PROG = "SYSOPENPROG",
    EVAL = "EVAL",
    VALUE_CELL = "VALUECELL",
    FLOAT = "FLOAT",
    EQ = "EQ",
    EQUAL = "EQUAL",
}
