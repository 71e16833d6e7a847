//! The ids that the parser refers to.

use std::cell::OnceCell;

use rlisp_kernel::{Symbol, Value};

macro_rules! words {
    ($($word:ident = $spelling:literal,)*) => {
        #[derive(Clone, Copy)]
        pub(crate) enum Word { $($word,)* }

        const SPELLINGS: &[&str] = &[$($spelling,)*];
    };
}

words! {
    // The parser's variables and indicators.
    Op = "OP",
    CurrentToken = "CURSYM*",
    Terminator = "SEMIC*",
    Lookahead = "SYSLOOKAHEAD*",
    InParentheses = "SYSINPARENTHESES*",
    CommandLine = "SYSCOMMANDLINE*",
    PrefixTable = "GRAMPREFIX",
    InfixTable = "GRAMINFIX",
    NewPrefixTable = "DEFPREFIX",
    NewInfixTable = "DEFINFIX",
    NewName = "NEWNAM",
    NewSignName = "NEWNAM-OP",
    Raise = "*RAISE",
    Nary = "NARY",
    Syntax = "SYSSYNTAX*",
    CommandHead = "SYSCOMMANDWORD*",
    ClauseWords = "SYSCLAUSEWORDS*",
    // The kinds of thing that the function in `Syntax` is asked about.
    Name = "SYSNAME",
    Qualified = "SYSQUALIFIED",
    Quotation = "SYSQUOTATION",
    Template = "SYSTEMPLATE",
    Command = "SYSCOMMAND",
    // Punctuation.
    LeftParenthesis = "*LPAR*",
    RightParenthesis = "*RPAR*",
    RightBracket = "*RVEC*",
    GroupEnd = "*RSQB*",
    Comma = "*COMMA*",
    Colon = "*COLON*",
    Semicolon = "*SEMICOL*",
    EndOfFile = "\x1A",
    // Keywords.
    Comment = "COMMENT",
    End = "END",
    Then = "THEN",
    Else = "ELSE",
    Do = "DO",
    Until = "UNTIL",
    Of = "OF",
    To = "TO",
    Step = "STEP",
    Each = "EACH",
    In = "IN",
    On = "ON",
    Sum = "SUM",
    Product = "PRODUCT",
    Collect = "COLLECT",
    Conc = "CONC",
    Join = "JOIN",
    Default = "DEFAULT",
    Otherwise = "OTHERWISE",
    Scalar = "SCALAR",
    Integer = "INTEGER",
    Real = "REAL",
    Procedure = "PROCEDURE",
    Equal = "EQUAL",
    // The heads of forms.
    SetQ = "SETQ",
    Cond = "COND",
    Lambda = "LAMBDA",
    Quote = "QUOTE",
}

thread_local! {
    static IDS: OnceCell<Vec<Symbol>> = const { OnceCell::new() };
}

pub(crate) fn initialize() {
    let ids: Vec<Symbol> = SPELLINGS.iter().map(|spelling| Symbol::named(spelling)).collect();
    // A program may RemOb any of them, and they must not be reclaimed then.
    Symbol::named("SYSPARSERWORDS*").declare_fluid(ids.iter().map(|id| id.value()).collect());
    IDS.with(|cell| _ = cell.set(ids));
}

impl Word {
    pub(crate) fn id(self) -> Symbol {
        IDS.with(|ids| ids.get().expect("the parser is installed")[self as usize])
    }

    pub(crate) fn value(self) -> Value {
        self.id().value()
    }
}

impl PartialEq<Word> for Value {
    fn eq(&self, word: &Word) -> bool {
        *self == word.value()
    }
}

pub(crate) fn is_among(token: Value, words: &[Word]) -> bool {
    words.iter().any(|&word| token == word)
}

/// `(head . operands)`.
pub(crate) fn form(head: &str, operands: &[Value]) -> Value {
    Symbol::named(head).value().cons(rlisp_kernel::list(operands))
}
