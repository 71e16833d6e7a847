//! A Lisp system for the unit tests, and the tests of its hold on one thread.

use std::panic::{catch_unwind, resume_unwind};
use std::sync::{LazyLock, mpsc};
use std::thread;

use crate::*;

struct Silent;

impl Console for Silent {
    fn prompts(&self) -> bool {
        false
    }

    fn read_line(&mut self, _: &[u8]) -> Typed {
        Typed::End
    }

    fn write(&mut self, _: &[u8]) -> std::io::Result<()> {
        Ok(())
    }
}

/// Runs a test on the Lisp thread, which all the tests of this process take turns at.
pub(crate) fn in_lisp(test: fn()) {
    type Job = (fn(), mpsc::Sender<thread::Result<()>>);
    static JOBS: LazyLock<mpsc::Sender<Job>> = LazyLock::new(|| {
        let (sender, jobs) = mpsc::channel::<Job>();
        let serve = move || jobs.iter().try_for_each(|(test, done)| done.send(catch_unwind(test)));
        let limits = Limits { memory: Some(256 << 20), stress: None };
        thread::spawn(move || wiring::start(limits, Box::new(Silent), serve));
        sender
    });
    let (done, outcome) = mpsc::channel();
    JOBS.send((test, done)).unwrap();
    outcome.recv().unwrap().unwrap_or_else(|panic| resume_unwind(panic));
}

#[test]
fn another_thread_is_refused_whichever_way_it_comes_in() {
    const ID: Symbol = Symbol::of_char(b'A');
    const ONE: Value = Value::fixnum(1);
    let ways: &[fn()] = &[
        || _ = ONE.cons(ONE),
        || _ = Str::new(b"text"),
        || _ = Vector::of(&[ONE]),
        || _ = parse_number(b"1.5"),
        || _ = negate(ONE),
        || _ = Symbol::named("A"),
        || _ = ID.name(),
        || _ = ID.get(),
        || ID.set(ONE),
        || _ = ID.is_function(),
        || _ = ID.property(ID),
        || ID.put(ID, ONE),
        || _ = ID.has_flag(ID),
        || ID.declare_fluid(ONE),
        || with_binding(ID, ONE, || ()),
        || _ = eval(ID.value()),
        || _ = apply(ID.value(), &[]),
        || _ = call(ID, &[]),
        || _ = error("message"),
        || _ = warn("message"),
        || _ = ONE.to_string(),
        || _ = Channel::of(ONE),
        || _ = Channel::input(),
        || _ = type_error(ONE, "A", "an id"),
        || _ = expr1("A", Ok),
        || exit(0),
    ];
    in_lisp(|| ());
    for (number, &way) in ways.iter().enumerate() {
        let panic = catch_unwind(way).err().unwrap_or_else(|| panic!("way {number} is open"));
        assert!(panic.downcast_ref::<&str>().unwrap().contains("only inside `run`"), "{number}");
    }
}

#[test]
#[should_panic(expected = "only one Lisp system")]
fn a_second_system_is_refused() {
    in_lisp(|| ());
    wiring::start(Limits::default(), Box::new(Silent), || ());
}
