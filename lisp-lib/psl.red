% The resident library: what a program can use without Load.
%
% The build reads these files twice: first with the interpreter, and then with the compiler that
% they define. So a top-level command here may use only what stands before it, and the loop macros
% may not depend on loops of their own kind.
%
% It is plain RLISP, since modern RLISP is built on it. Names that start with SYS are internal.

InParts("core/macros.red",
        "core/loops.red",
        "core/lists.red",
        "core/properties.red",
        "core/alists.red",
        "core/sets.red",
        "core/mapping.red",
        "core/numbers.red",
        "core/sequences.red",
        "core/ranges.red",
        "core/sorting.red",
        "core/ids.red",
        "core/control.red",
        "core/forms.red",
        "core/setf.red",
        "core/stacks.red",
        "core/qualified-names.red",
        "core/records.red",
        "core/generators.red",
        "core/switches.red",
        "io/channels.red",
        "io/printing.red",
        "io/format.red",
        "io/explode.red",
        "io/scan-tables.red",
        "top/frames.red",
        "top/errors.red",
        "core/compiler.red",
        "core/definitions.red",
        "core/hot-code.red",
        "top/system.red",
        "top/terminal.red",
        "top/lisp-loop.red",
        "top/break.red",
        "top/rlisp-loop.red",
        "io/input-files.red",
        "io/source-lines.red",
        "io/output-files.red",
        "top/autoload.red",
        "top/trace.red",
        "top/debug.red",
        "top/parts.red",
        "top/fasl.red",
        "top/modules.red",
        "top/modern.red",
        "top/languages.red",
        "top/completion.red",
        "top/start.red")$

End$
