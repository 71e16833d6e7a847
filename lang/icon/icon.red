% Icon: a scanner and a parser, a translator to Lisp, and the library that the Lisp calls.

Load Foreign, Prompt$

InParts("dialects.red",

        "runtime/values.red", "runtime/conversions.red", "runtime/errors.red",
        "runtime/builtins.red", "runtime/arithmetic.red", "runtime/strings.red",
        "runtime/csets.red", "runtime/lists.red", "runtime/tables.red", "runtime/table-order.red",
        "runtime/scanning.red", "runtime/files.red", "runtime/elements.red",
        "runtime/variables.red", "runtime/invocation.red", "runtime/coexpressions.red",
        "runtime/images.red", "runtime/sorting.red", "runtime/tracing.red",
        "runtime/environment.red",

        "syntax/tree.red", "syntax/scanner.red", "syntax/preprocessor.red",
        "syntax/parser.red", "syntax/control.red", "syntax/declarations.red",

        "translator/code.red", "translator/liveness.red", "translator/places.red",
        "translator/quick.red", "translator/expressions.red", "translator/assignments.red",
        "translator/control.red", "translator/calls.red", "translator/procedures.red",
        "translator/drafts.red",

        "program.red", "survey.red", "sessions.red", "foreign.red", "prompt.red", "commands.red")$

ProvideModule 'Icon$

End;
