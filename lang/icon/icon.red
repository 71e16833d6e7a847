% Icon: a scanner and a parser, a translator to Lisp, and the library that the Lisp calls.
% To read it, start with syntax/tree.red, translator/code.red and translator/control.red.

On ModernRlisp$
Module Icon$
Import LanguageKit$

InParts("dialects.red",

        "runtime/values.red", "runtime/conversions.red", "runtime/frames.red", "runtime/errors.red",
        "runtime/builtins.red", "runtime/arithmetic.red", "runtime/strings.red",
        "runtime/csets.red", "runtime/lists.red", "runtime/tables.red", "runtime/table-order.red",
        "runtime/scanning.red", "runtime/files.red", "runtime/elements.red",
        "runtime/references.red", "runtime/invocation.red", "runtime/coexpressions.red",
        "runtime/images.red", "runtime/sorting.red", "runtime/tracing.red",
        "runtime/environment.red",

        "syntax/tree.red", "syntax/lexicon.red", "syntax/scanner.red", "syntax/preprocessor.red",
        "syntax/parser.red", "syntax/control.red", "syntax/declarations.red",
        "syntax/deferring.red",

        "translator/code.red", "translator/layout.red", "translator/liveness.red",
        "translator/macros.red", "translator/variables.red", "translator/operands.red",
        "translator/quick.red", "translator/expressions.red", "translator/assignments.red",
        "translator/control.red", "translator/loops.red", "translator/calls.red",
        "translator/procedures.red",

        "program.red", "survey.red", "sessions.red", "foreign.red", "prompt.red", "commands.red",
        "check.red", "debugging.red", "saving.red", "interface.red")$

LoadTime LoadPlainKit()$

ProvideModule 'Icon$

End;
