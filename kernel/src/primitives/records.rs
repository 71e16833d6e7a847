//! Records and hash tables.

use super::strings::hash_value;
use super::{expr1, expr2, expr3, expr4, expr5, nexpr, predicate};
use crate::control::error::{range_error, type_error};
use crate::control::unwind::Result;
use crate::data::table::{Table, hash_contents};
use crate::machine::compiler::{Inline, Sequence};
use crate::store::names;
use crate::store::object::Record;
use crate::store::value::{Tag, Value};

fn record_for(value: Value, operation: &str) -> Result<Record> {
    value.as_record().ok_or_else(|| type_error(value, operation, "a record"))
}

fn make_record(arguments: Value) -> Result {
    let fields = arguments.rest().to_vec()?;
    let record = Record::new(arguments.first().symbol_for("MAKERECORD")?, fields.len())?;
    for (index, &field) in fields.iter().enumerate() {
        record.fields().set_slot(index, field);
    }
    Ok(record.into())
}

fn get_field(record: Value, index: Value) -> Result {
    let fields = record_for(record, "RECORDGET")?.fields();
    let field = index.as_index().and_then(|at| fields.slot(at));
    field.ok_or_else(|| range_error(record, index, "RECORDGET"))
}

fn put_field(record: Value, index: Value, field: Value) -> Result {
    let fields = record_for(record, "RECORDPUT")?.fields();
    let stored = index.as_index().is_some_and(|at| fields.set_slot(at, field));
    if stored { Ok(field) } else { Err(range_error(record, index, "RECORDPUT")) }
}

fn has_shape(value: Value, kind: Value, length: Value) -> bool {
    let fits = |record: Record| {
        kind == record.kind() && length == Value::from(record.fields().slot_count())
    };
    value.as_record().is_some_and(fits)
}

fn with_shape(value: Value, kind: Value, length: Value) -> Result {
    match has_shape(value, kind, length) {
        true => Ok(value),
        false => Err(type_error(value, "field access", &format!("a {kind} record"))),
    }
}

fn table_for(value: Value, operation: &str) -> Result<Table> {
    value.as_table().ok_or_else(|| type_error(value, operation, "a hash table"))
}

fn make_table(test: Value) -> Result {
    if test != names::EQ && test != names::EQUAL {
        return Err(type_error(test, "MAKEHASHTABLE", "EQ or EQUAL"));
    }
    Ok(Table::new(test == names::EQUAL).value())
}

pub(super) fn initialize() {
    nexpr("MAKERECORD", make_record).inline(Inline::MakeRecord);
    expr2("ALLOCATERECORD", |kind, length| {
        const NAME: &str = "ALLOCATERECORD";
        Ok(Record::new(kind.symbol_for(NAME)?, length.index_for(NAME)?)?.into())
    });
    predicate("RECORDP", |value| value.has_tag(Tag::Record)).inline(Inline::HasTag(Tag::Record));
    expr3("RECORDOFP", |value, kind, length| Ok(has_shape(value, kind, length).into()))
        .inline(Inline::HasShape);
    expr1("RECORDTYPE", |record| Ok(record_for(record, "RECORDTYPE")?.kind().value()))
        .inline(Inline::RecordType);
    // Two records give the same integer just if they have the same type and length.
    expr1("SYSRECORDSHAPE", |record| {
        Ok(Value::fixnum(record_for(record, "SYSRECORDSHAPE")?.fields().header() as i64))
    })
    .inline(Inline::RecordShape);
    expr1("RECORDLENGTH", |record| {
        Ok(record_for(record, "RECORDLENGTH")?.fields().slot_count().into())
    })
    .inline(Inline::Length(Sequence::Record, 0));
    expr2("RECORDGET", get_field).inline(Inline::Fetch(Sequence::Record));
    expr2("IRECORDGET", get_field).unchecked(Inline::Fetch(Sequence::Record));
    expr3("RECORDPUT", put_field).inline(Inline::Store(Sequence::Record));
    expr3("IRECORDPUT", put_field).unchecked(Inline::Store(Sequence::Record));
    expr4("SYSFIELD", |record, kind, length, index| {
        get_field(with_shape(record, kind, length)?, index)
    })
    .inline(Inline::Field);
    expr5("SYSSETFIELD", |record, kind, length, index, field| {
        put_field(with_shape(record, kind, length)?, index, field)
    })
    .inline(Inline::Field);

    // For Each asks this at the end of a list, where there may be a record that makes more of it.
    expr1("SYSLISTGOESON", |tail| match tail.as_record() {
        Some(_) => crate::control::hooks::call(
            crate::store::symbol::Symbol::named("SYSMOREITEMS"),
            &[tail],
        ),
        None => Ok(tail),
    })
    .inline(Inline::PassUnlessRecord);

    expr1("MAKEHASHTABLE", make_table);
    predicate("HASHTABLEP", |value| value.as_table().is_some());
    expr2("HASHTABLEGET", |table, key| Ok(table_for(table, "HASHTABLEGET")?.lookup(key)?.into()));
    expr3("HASHTABLELOOKUP", |table, key, default| {
        Ok(table_for(table, "HASHTABLELOOKUP")?.lookup(key)?.unwrap_or(default))
    });
    expr3("HASHTABLEPUT", |table, key, value| {
        table_for(table, "HASHTABLEPUT")?.insert(key, value).map(|()| value)
    });
    expr2("HASHTABLEREMOVE", |table, key| {
        Ok(table_for(table, "HASHTABLEREMOVE")?.remove(key)?.into())
    });
    expr1("HASHTABLECOUNT", |table| Ok(table_for(table, "HASHTABLECOUNT")?.count().into()));
    expr1("HASHTABLECLEAR", |table| {
        table_for(table, "HASHTABLECLEAR").map(Table::clear).map(|()| table)
    });
    expr1("HASHTABLEPAIRS", |table| {
        Ok(table_for(table, "HASHTABLEPAIRS")?
            .entries()
            .map(|(key, value)| key.cons(value))
            .collect())
    });
    expr1("EQUALHASH", |value| Ok(hash_value(hash_contents(value))));
    // This is a fixed order on objects, though not the order of their making.
    expr1("SYSADDRESS", |value| {
        Ok(Value::fixnum((crate::store::heap::pin(value) >> 1) as i64 & i64::MAX >> 1))
    });
}
