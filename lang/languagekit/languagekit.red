% The language kit: what every language that is built on this Lisp needs. docs/kit.md describes it.

On ModernRlisp$
Module LanguageKit$

InParts("primitives.red", "characters.red", "places.red", "cursor.red", "tokens.red",
        "foreign.red", "tracing.red", "prompt.red", "compatibility.red", "unchecked.red")$

ProvideModule 'LanguageKit$

End$
