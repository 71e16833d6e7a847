% What RPrint loads: the translation of Lisp into RLISP.

SysRequire 'PrettyPrint$

InParts("rprint/expressions.red",
        "rprint/shapes.red",
        "rprint/statements.red")$

End$
