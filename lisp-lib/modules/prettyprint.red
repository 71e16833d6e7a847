% What PrettyPrint loads: a way to lay out text, and the layout of Lisp.

On ModernRlisp$
Module SysPrettyPrint$

Export PrintLayout, NewBox, Tight, AtMargin, LispLayout, QuotedP, Spelling$

InParts("prettyprint/layout.red", "prettyprint/lisp.red")$

End$
