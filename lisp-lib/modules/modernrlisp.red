% Modern RLISP: modules, patterns, loop clauses, records and closures. A file or a session asks for
% it with On ModernRlisp.
%
% It is written on RLISP's own extensible parser, and each part uses those before it.

InParts("modernrlisp/scopes.red", "modernrlisp/survey.red", "modernrlisp/modules.red")$

CompileTime SysStartModernSyntax()$

Module Rlisp$

InParts("modernrlisp/patterns.red", "modernrlisp/match.red", "modernrlisp/loops.red",
        "modernrlisp/variables.red", "modernrlisp/records.red", "modernrlisp/closures.red")$

ProvideModule 'ModernRlisp$

End$
