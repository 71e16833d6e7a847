//! The operator tables, and the rows that RLISP starts with.
//!
//! A prefix operator has the property RLISPPREFIX, `(right action)`, and an infix one RLISPINFIX,
//! `(left right action)`. The action is a function of the operands; NIL builds `(op x)` or
//! `(op x y)`, and NARY adds to a left operand that has the same operator. With a right power of
//! NIL the action gets the next token in place of a phrase.

use rlisp_kernel::{Result, Symbol, Value, eval, expr1, expr2, fexpr, list};

use crate::words::{Word, form};
use crate::{blocks, definitions, statements, syntax};

pub(crate) struct Row {
    pub right_power: Option<i64>,
    pub action: Value,
}

fn row_of(token: Value, table: Word) -> Option<Value> {
    Some(token.as_symbol()?.property(table.id().get())).filter(|row| row.is_pair())
}

pub(crate) fn prefix(token: Value) -> Option<Row> {
    let row = row_of(token, Word::PrefixTable)?;
    Some(Row { right_power: row.first().as_fixnum(), action: row.second() })
}

/// The left power, and the rest of the row.
pub(crate) fn infix(token: Value) -> Option<(i64, Row)> {
    let row = row_of(token, Word::InfixTable)?;
    Some((
        row.first().as_fixnum()?,
        Row { right_power: row.second().as_fixnum(), action: row.third() },
    ))
}

/// The row of a word that ends a phrase only within some statement. It is that of a keyword.
pub(crate) fn clause_word(token: Value) -> Option<(i64, Row)> {
    syntax::is_clause_word(token).then(|| infix(Word::Do.value()))?
}

/// The right power of a prefix sign, which binds tighter than any infix one.
pub(crate) const SIGN_POWER: i64 = 26;

/// The words that only end a phrase.
const KEYWORDS: &[&str] = &[
    "THEN", "ELSE", "OF", "DO", "UNTIL", "STEP", "SUM", "PRODUCT", "COLLECT", "CONC", "JOIN",
    "SUCH",
];

/// Operators, their left and right powers, and their action.
const INFIX: &[(&[&str], i64, i64, &str)] = &[
    (&["*LVEC*"], 121, 6, "SYSPARSEINDEX"),
    (&["EXPT"], 23, 24, "NIL"),
    (&["CONS"], 23, 21, "NIL"),
    (&["TIMES"], 19, 20, "NARY"),
    (&["QUOTIENT"], 19, 20, "NIL"),
    (&["PLUS"], 17, 18, "NARY"),
    (&["DIFFERENCE"], 17, 18, "NIL"),
    (&["EQUAL", "GEQ", "GREATERP", "LEQ", "LESSP"], 15, 16, "NIL"),
    (&["EQ", "NE", "NEQ", "MEMBER", "MEMQ"], 15, 16, "NIL"),
    (&["AND"], 11, 12, "NARY"),
    (&["OR"], 9, 10, "NARY"),
    (&["TO"], 8, 9, "SYSPARSERANGE"),
    (&["SETQ"], 7, 6, "SYSPARSEASSIGNMENT"),
    (&["*COMMA*"], 5, 6, "NARY"),
    (&["*RVEC*"], 5, 7, "NIL"),
    (KEYWORDS, 3, 6, "NIL"),
    (&["*RPAR*", "*COLON*"], 1, 0, "NIL"),
    (&["*SEMICOL*"], -1, 0, "NARY"),
    (&["*RSQB*"], -3, 0, "NIL"),
    (&["END"], -3, -2, "NIL"),
];

/// Operators, their right power, and their action.
const PREFIX: &[(&[&str], Option<i64>, &str)] = &[
    (&["PLUS"], Some(SIGN_POWER), "SYSPARSEPLUS"),
    (&["DIFFERENCE"], Some(SIGN_POWER), "SYSPARSEMINUS"),
    (&["QUOTIENT"], Some(SIGN_POWER), "SYSPARSERECIP"),
    (&["MINUS", "RECIP"], Some(SIGN_POWER), "NIL"),
    (&["NOT"], Some(14), "NIL"),
    (&["IF"], Some(4), "SYSPARSEIF"),
    (&["WHILE"], Some(4), "SYSPARSEWHILE"),
    (&["REPEAT"], Some(4), "SYSPARSEREPEAT"),
    (&["CASE"], Some(4), "SYSPARSECASE"),
    (&["*LPAR*"], None, "SYSPARSEPARENTHESES"),
    (&["*LSQB*"], None, "SYSPARSEGROUP"),
    (&["BEGIN"], None, "SYSPARSEBLOCK"),
    (&["FOR"], None, "SYSPARSEFOR"),
    (&["FOREACH"], None, "SYSPARSEFOREACH"),
    (&["GO", "GOTO"], None, "SYSPARSEGO"),
    (&["LAMBDA"], None, "SYSPARSELAMBDA"),
    (&["PROCEDURE"], None, "SYSPARSEPROCEDURE"),
    (&["WRITE"], None, "SYSPARSEWRITE"),
    (&["DEFINE"], None, "SYSPARSEDEFINE"),
    (&["NOOP"], None, "SYSPARSENOOP"),
];

/// Prefix words that share an action, which is given the word and then the next token.
const FAMILIES: &[(&[&str], &str)] = &[
    (&["RETURN", "EXIT"], "SYSPARSERETURN"),
    (&["SCALAR", "INTEGER", "REAL"], "SYSPARSEDECLARATION"),
    (&["SYMBOLIC", "SYSLISP"], "SYSPARSEMODE"),
    (&["EXPR", "FEXPR", "NEXPR", "MACRO", "SMACRO", "EMB"], "SYSPARSETYPE"),
    (&["ON", "OFF", "IN", "OUT", "SHUT", "LOAD", "HELP"], "SYSPARSELIST"),
    (&["TR", "UNTR", "TRST", "UNTRST", "BR", "UNBR"], "SYSPARSELIST"),
    (&["QUIT", "PAUSE", "CONT", "RETRY", "RECLAIM", "SHOWTIME", "FASLEND"], "SYSPARSEBARE"),
];

fn define_actions() {
    expr2("SYSPARSEINDEX", statements::index);
    expr2("SYSPARSERANGE", |low, high| Ok(form("RANGE", &[low, high])));
    expr2("SYSPARSEASSIGNMENT", statements::assignment);
    expr1("SYSPARSEPLUS", |operand| Ok(statements::unary("PLUS", "PLUS", operand)));
    expr1("SYSPARSEMINUS", statements::minus);
    expr1("SYSPARSERECIP", |operand| Ok(statements::unary("RECIP", "QUOTIENT", operand)));
    expr1("SYSPARSEIF", statements::conditional);
    expr1("SYSPARSEWHILE", statements::while_loop);
    expr1("SYSPARSEREPEAT", statements::repeat_loop);
    expr1("SYSPARSECASE", statements::case);
    expr1("SYSPARSEFOR", statements::for_loop);
    expr1("SYSPARSEFOREACH", statements::for_each);
    expr1("SYSPARSEWRITE", statements::write);
    expr1("SYSPARSENOOP", statements::no_operator);
    expr2("SYSPARSELIST", statements::list_command);
    expr2("SYSPARSEBARE", statements::bare_command);
    expr1("SYSPARSEPARENTHESES", blocks::parentheses);
    expr1("SYSPARSEGROUP", blocks::group);
    expr1("SYSPARSEBLOCK", blocks::block);
    expr1("SYSPARSEGO", blocks::go);
    expr2("SYSPARSERETURN", blocks::leave_with);
    expr2("SYSPARSEDECLARATION", blocks::misplaced_declaration);
    expr1("SYSPARSELAMBDA", definitions::lambda);
    expr1("SYSPARSEPROCEDURE", |name| definitions::procedure("DE", name));
    expr2("SYSPARSEMODE", definitions::mode);
    expr2("SYSPARSETYPE", definitions::function_type);
    expr1("SYSPARSEDEFINE", definitions::define);
}

pub(crate) fn install() {
    let id = |name: &str| Symbol::named(name).value();
    let (prefix, infix) = (id("RLISPPREFIX"), id("RLISPINFIX"));
    Word::PrefixTable.id().declare_fluid(prefix);
    Word::NewPrefixTable.id().declare_fluid(prefix);
    Word::InfixTable.id().declare_fluid(infix);
    Word::NewInfixTable.id().declare_fluid(infix);
    define_actions();
    for &(operators, left, right, action) in INFIX {
        let row = || list(&[Value::fixnum(left), Value::fixnum(right), id(action)]);
        operators.iter().for_each(|operator| Symbol::named(operator).put(infix, row()));
    }
    for &(operators, right, action) in PREFIX {
        let row = || list(&[right.map(Value::fixnum).into(), id(action)]);
        operators.iter().for_each(|operator| Symbol::named(operator).put(prefix, row()));
    }
    for (word, action) in
        FAMILIES.iter().flat_map(|&(words, action)| words.iter().map(move |w| (w, action)))
    {
        let action = as_function(form(action, &[id(word).quoted(), id("X")]), &["X"]);
        Symbol::named(word).put(prefix, list(&[Value::NIL, action]));
    }
    fexpr("DEFINEROP", |operands| {
        define_operator("DEFINEROP", operands, Word::NewPrefixTable, &["X"])
    });
    fexpr("DEFINEBOP", |operands| {
        define_operator("DEFINEBOP", operands, Word::NewInfixTable, &["X", "Y"])
    });
}

/// An action is a function, or an expression in the operands' names.
fn as_function(action: Value, operands: &[&str]) -> Value {
    if !action.is_pair() || action.is_form(Word::Lambda.id()) {
        return action;
    }
    let parameters = operands.iter().map(|name| Symbol::named(name).value()).collect();
    list(&[Word::Lambda.value(), parameters, action])
}

/// The arguments are the operator, a power for each operand, and the action, which is not
/// evaluated.
fn define_operator(name: &str, arguments: Value, table: Word, operands: &[&str]) -> Result {
    let operator = eval(arguments.first())?.symbol_for(name)?;
    let (mut row, mut rest) = (rlisp_kernel::ListBuilder::default(), arguments.rest());
    for position in 1..=operands.len() {
        let power = eval(rest.first())?;
        if power.is_true() || position < operands.len() {
            power.fixnum_for(name)?;
        }
        row.push(power);
        rest = rest.rest();
    }
    row.push(as_function(rest.first(), operands));
    operator.put(table.id().get(), row.list());
    Ok(operator.value())
}
