% ReWrite, Roy Ward's language of rewrite rules, compiled through Lisp to machine code.
%
% Text goes through the scanner and the parser and becomes rules. The rules of a function are
% grouped into entries, and each entry becomes one Lisp function. Start reading at tree.red.

On ModernRlisp$
Module ReWrite$
Import LanguageKit$

InParts(% The run-time library
        "values.red", "printer.red", "errors.red", "numbers.red", "lists.red", "output.red",
        "library.red",
        % The compiler
        "tree.red", "scanner.red", "parser.red", "entries.red", "shapes.red", "variables.red",
        "patterns.red", "splices.red", "expressions.red", "rules.red",
        % The ways in
        "program.red", "trace.red", "frames.red", "check.red", "commands.red", "foreign.red",
        "prompt.red", "old-names.red")$

LoadTime LoadPlainKit()$

ProvideModule 'ReWrite$

End;
