% What PrettyPrint loads: a way to lay out text, and the layout of Lisp.

InParts("prettyprint/layout.red",
        "prettyprint/lisp.red")$

End$
