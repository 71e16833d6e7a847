% What RPrint loads: the translation of Lisp into RLISP.

On ModernRlisp$
Module SysRPrint$
Import SysPrettyPrint$

InParts("rprint/expressions.red", "rprint/shapes.red", "rprint/statements.red",
        "rprint/modern.red")$

End$
