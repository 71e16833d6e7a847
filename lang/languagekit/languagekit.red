% The language kit: what every language that is built on this Lisp needs. docs/kit.md describes it.

On ModernRlisp$
Module LanguageKit$

InParts("primitives.red", "characters.red", "places.red", "cursor.red", "faults.red",
        "tokens.red", "calls.red", "tail-calls.red", "foreign.red", "tracing.red",
        "prompt-commands.red", "prompt.red", "compatibility.red", "unchecked.red")$

ProvideModule 'LanguageKit$

End$
