% C-Prolog. docs/prolog.md describes the language, and how these parts work together.
% compiler/tree.red shows the passes, and compiler/steps.red the translation of a cut.

% Programs that load Prolog may use the plain names that Foreign defines.
Load Foreign$

On ModernRlisp$
Module Prolog$
Import LanguageKit$

Publish Prolog$

% Programs know these two variables by their plain names.
Export Serial!* = PlSerial!*, WorkingRoom!* = PlWorkingRoom!*$

InParts("terms/terms.red", "terms/walks.red", "terms/unify.red", "terms/variables.red",
        "terms/copying.red", "terms/templates.red", "terms/graphs.red", "terms/order.red",
        "terms/sorting.red", "terms/text.red")$

InParts("compiler/tree.red",
        "engine/machine.red", "engine/queries.red", "engine/errors.red", "engine/catches.red",
        "engine/room.red", "engine/procedures.red", "engine/database.red", "engine/sweep.red",
        "engine/indexes.red", "engine/arithmetic.red", "engine/inline.red",
        "engine/search.red", "engine/run.red", "engine/solve.red", "engine/loops.red")$

InParts("syntax/streams.red", "syntax/operators.red", "syntax/scanner.red", "syntax/parser.red",
        "syntax/misreadings.red", "syntax/writer.red", "syntax/listing.red")$

InParts("builtins/control.red", "builtins/evaluable.red", "builtins/terms.red",
        "builtins/atoms.red", "builtins/subatoms.red", "builtins/database.red",
        "builtins/catalogue.red", "builtins/options.red", "builtins/files.red",
        "builtins/transput.red", "builtins/term-options.red", "builtins/numerals.red",
        "builtins/format.red", "builtins/environment.red")$

InParts("compiler/steps.red", "compiler/code.red", "compiler/assemble.red",
        "compiler/macros.red", "compiler/bodies.red",
        "compiler/clauses.red", "compiler/prospects.red", "compiler/tiers.red",
        "compiler/library.red")$

InParts("top/consult.red", "top/tracer.red", "top/debugging.red", "top/directives.red",
        "top/save.red", "top/restore.red", "top/foreign.red", "top/watch.red",
        "top/language.red", "top/showing.red", "top/reports.red", "top/check.red")$

InParts "library/library.red"$

KeepNames `((Pl Term) (PlNewVariable NewVariable) (PlDeref Deref) (PlOpenQuery OpenQuery)
            (PlNextSolution NextSolution) (PlCloseQuery CloseQuery))$

ProvideModule 'Prolog$

End$
