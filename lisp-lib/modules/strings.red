% STRINGS: Common Lisp's functions on characters and strings. A character is its code.

On ModernRlisp$
Module SysStrings$

InParts("strings/characters.red",
        "strings/comparison.red",
        "strings/editing.red")$

ProvideModule 'Strings$

End$
