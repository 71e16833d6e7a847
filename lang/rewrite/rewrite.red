% ReWrite, Roy Ward's language of rewrite rules, compiled through Lisp to machine code.
%
% Text goes through the scanner and the parser and becomes rules. The rules of a function are
% grouped into entries, and each entry becomes one Lisp function. Internal names start with Rw.

Load Foreign, Prompt$

InParts(% The run-time library
        "values.red", "printer.red", "errors.red", "numbers.red", "lists.red", "output.red",
        "library.red",
        % The compiler
        "scanner.red", "tree.red", "parser.red", "entries.red", "shapes.red", "patterns.red",
        "expressions.red", "rules.red",
        % The ways in
        "program.red", "trace.red", "commands.red", "foreign.red", "prompt.red")$

ProvideModule 'ReWrite$

End;
