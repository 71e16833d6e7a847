//! Starting the system: here each layer is handed the little that it needs of later ones.

use crate::control::hooks::{self, Hooks};
use crate::control::{self, coroutine, stack, unwind};
use crate::data::places;
use crate::io::{self, console::Console};
use crate::machine::compiler::link::placed;
use crate::machine::{self, hot};
use crate::store::code::Code;
use crate::store::heap::{Limits, Roots, mark::Marker};
use crate::store::object::Object;
use crate::store::{self, symbol};
use crate::{primitives, saved};

/// Makes this the Lisp thread, and runs `main` in a new system.
pub(crate) fn start<T>(limits: Limits, console: Box<dyn Console>, main: impl FnOnce() -> T) -> T {
    let _claim = store::initialize(limits, &AllRoots, io::fail);
    hooks::install(Hooks {
        apply: machine::eval::apply,
        display: io::print::display,
        report: io::report::show_error,
        exit: io::exit,
    });
    stack::run_on_main_stack(|| {
        machine::initialize(saved::BODY_READER);
        symbol::initialize();
        io::initialize(console);
        control::initialize();
        primitives::initialize();
        main()
    })
}

struct AllRoots;

#[allow(unsafe_code, reason = "a root that is left out would dangle")]
// SAFETY: these are all the modules that keep a value in a `Global`, or have a stack.
unsafe impl Roots for AllRoots {
    fn with_stacks_parked(&self, collect: &mut dyn FnMut()) {
        stack::with_stack_parked(collect);
    }

    fn stack_depth(&self) -> usize {
        stack::depth()
    }

    fn coroutine_bytes(&self) -> usize {
        coroutine::stack_bytes()
    }

    fn mark(&self, marker: &mut Marker) {
        unwind::mark_pending(marker);
        stack::mark_active(marker);
        io::channel::mark_roots(marker);
        hot::mark_roots(marker);
        placed::mark_recent(marker);
    }

    fn mark_recent_stacks(&self, marker: &mut Marker) -> bool {
        coroutine::mark_recent(marker)
    }

    fn mark_running_code(&self, word: usize, marker: &mut Marker) {
        placed::mark_running(word, marker);
    }

    fn mark_machine_code(&self, code: Code, marker: &mut Marker) {
        placed::mark_referents(code, marker);
    }

    fn mark_coroutine(&self, coroutine: Object, marker: &mut Marker) {
        coroutine::mark_stack(coroutine, marker);
    }

    fn mark_dependents(&self, marker: &mut Marker) -> bool {
        hot::mark_live_code(marker)
    }

    fn reclaim(&self, marker: &Marker) {
        if marker.is_full() {
            hot::reclaim(marker);
            placed::reclaim(marker);
        }
        places::reclaim(marker);
        coroutine::reclaim(marker.is_full(), |object| marker.is_marked(object));
    }
}
