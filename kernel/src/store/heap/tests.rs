//! The collector's promises, each on a real heap.
//!
//! A stray word on the stack may keep any one object alive and in its place. So a test that needs
//! objects to move or die makes many, and asks it of most.

use std::hint::black_box;

use super::*;
use crate::store::object::{Pair, Str, Vector};
use crate::store::symbol::Symbol;
use crate::tests::in_lisp;

const MANY: usize = 1000;

/// Collects, checks the whole heap, and overwrites what was freed.
fn collect_and_check(full: bool) {
    with_heap(|heap| heap.is_growing = false);
    collect(full);
    with_heap(|heap| verify::check(&heap.space));
    for _ in 0..100 * MANY {
        black_box((Value::T.cons(Value::T), Str::new(b"rubbish")));
    }
}

fn is_old(value: Value) -> bool {
    with_heap(|heap| heap.space.marks.get(value.address()))
}

/// An old vector of young pairs, `(0) (1) ...`, which nothing else refers to.
#[inline(never)]
fn young_pairs(count: usize) -> Vector {
    let vector = Vector::of(&vec![Value::NIL; count]);
    collect_and_check(true);
    (0..count).for_each(|index| _ = vector.set(index, Value::from(index).cons(Value::NIL)));
    vector
}

fn is_intact(vector: Vector) -> bool {
    vector.items().enumerate().all(|(index, pair)| pair.first() == Value::from(index))
}

/// How many of the items move while `action` runs.
fn count_moves(vector: Vector, action: impl FnOnce()) -> usize {
    let before: Vec<u64> = vector.items().map(Value::bits).collect();
    action();
    assert!(is_intact(vector));
    vector.items().zip(before).filter(|(item, before)| item.bits() != *before).count()
}

#[test]
fn a_survivor_moves_once_and_is_then_old() {
    in_lisp(|| {
        let vector = young_pairs(MANY);
        assert!(!vector.items().any(is_old));
        assert!(count_moves(vector, || collect_and_check(false)) > MANY * 9 / 10);
        assert!(vector.items().all(is_old));
        assert_eq!(count_moves(vector, || collect_and_check(false)), 0);
        assert_eq!(count_moves(vector, || collect_and_check(true)), 0);
    });
}

#[test]
fn the_write_barrier_covers_small_and_large_objects() {
    in_lisp(|| {
        for count in [1, 15, 16, 17, MANY, 10 * BLOCK / 8] {
            let vector = young_pairs(count);
            collect_and_check(false);
            assert!(is_intact(vector) && vector.items().all(is_old), "{count}");
        }
    });
}

#[test]
fn the_write_barrier_covers_pairs_and_copied_ranges() {
    in_lisp(|| {
        let (list, copy) = (crate::list(&[Value::NIL; MANY]), Vector::of(&[Value::NIL; MANY]));
        let source = young_pairs(MANY);
        assert!(
            copy.copy(0, source, 0..MANY) && source.copy(0, Vector::of(&[Value::T; MANY]), 0..MANY)
        );
        let pairs = std::iter::successors(list.as_pair(), |pair| pair.cdr().as_pair());
        pairs.for_each(|pair| pair.set_car("young".into()));
        collect_and_check(false);
        assert!(is_intact(copy));
        assert!(list.items().all(|item| item.as_string().unwrap().bytes() == b"young"));
    });
}

#[test]
fn pinned_and_held_objects_stay_in_place() {
    in_lisp(|| {
        let pinned = young_pairs(MANY);
        pinned.items().for_each(|pair| _ = pin(pair));
        assert_eq!(count_moves(pinned, || collect_and_check(false)), 0);
        let held = young_pairs(MANY);
        assert_eq!(count_moves(held, || holding_still(|| collect_and_check(false))), 0);
    });
}

#[test]
fn a_slice_on_the_stack_keeps_its_string() {
    in_lisp(|| {
        let slices: [&[u8]; 100] = std::array::from_fn(|n| &Str::new(&[n as u8; 7]).bytes()[3..]);
        black_box(&slices);
        collect_and_check(false);
        collect_and_check(true);
        assert!(black_box(&slices).iter().enumerate().all(|(n, &slice)| slice == [n as u8; 4]));
    });
}

#[test]
fn moving_keeps_sharing_and_cycles() {
    in_lisp(|| {
        let rings = young_pairs(MANY);
        for ring in rings.items().filter_map(Value::as_pair) {
            ring.set_cdr(Pair::new(ring.into(), ring.into()).into());
        }
        assert!(count_moves(rings, || collect_and_check(false)) > MANY * 9 / 10);
        assert!(rings.items().all(|ring| ring.second() == ring && ring.rest().rest() == ring));
    });
}

#[test]
fn only_a_full_collection_frees_old_objects() {
    in_lisp(|| {
        const SIZE: usize = 4000;
        let live_after = |full| (collect_and_check(full), with_heap(|h| h.space.live_bytes())).1;
        let strings = Vector::of(&[Value::NIL; MANY]);
        (0..MANY).for_each(|index| _ = strings.set(index, Str::new(&[0; SIZE]).into()));
        let with_strings = live_after(true);
        (0..MANY).for_each(|index| _ = strings.set(index, Value::NIL));
        assert!(live_after(false) >= with_strings);
        assert!(live_after(true) < with_strings - SIZE * MANY * 9 / 10);
    });
}

#[test]
fn a_structure_deeper_than_any_stack_is_marked() {
    in_lisp(|| {
        const DEPTH: usize = 2_000_000;
        let nest = (0..DEPTH).fold(Value::NIL, |inner, _| inner.cons(Value::NIL));
        collect_and_check(true);
        let levels = std::iter::successors(nest.as_pair(), |pair| pair.car().as_pair());
        assert_eq!(levels.count(), DEPTH);
    });
}

#[test]
fn an_id_is_reclaimed_only_if_nothing_could_tell() {
    in_lisp(|| {
        let name = |n| format!("loose {n}").into_bytes();
        (0..MANY).for_each(|n| _ = Symbol::intern_loosely(&name(n)));
        Symbol::intern_loosely(b"has a value").set("kept".into());
        Symbol::named("interned");
        let holder = Vector::of(&[Symbol::uninterned(b"referred to").value()]);
        collect_and_check(true);
        assert!((0..MANY).filter_map(|n| Symbol::find(&name(n))).count() < MANY / 10);
        assert_eq!(Symbol::find(b"has a value").unwrap().get().to_string(), "\"kept\"");
        assert!(Symbol::find(b"interned").is_some());
        assert_eq!(holder.get(0).and_then(Value::as_symbol).unwrap().name(), b"referred to");
    });
}

#[test]
fn an_object_beyond_the_limit_is_refused() {
    in_lisp(|| {
        assert!(Str::filled(limit() + 1, 0).is_err());
        assert!(Vector::filled(usize::MAX, Value::NIL).is_err());
        assert!(Str::filled(limit() / 100, 0).is_ok());
    });
}

#[test]
fn every_size_gets_the_smallest_cell_that_holds_it() {
    for bytes in (1..BLOCK).filter(|&bytes| class_of(bytes).is_some()) {
        let class = class_of(bytes).unwrap();
        assert!(class != PAIR_CLASS && cell_size(class) >= bytes);
        assert!(class == 1 || cell_size(class - 1) < bytes);
        assert!(cell_size(class).is_multiple_of(space::GRANULE));
    }
}
