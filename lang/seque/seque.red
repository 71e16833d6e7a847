% Seque: Icon with lazy streams. It adds rows to Icon's tables.

On ModernRlisp$
Module Seque$
Import LanguageKit, Icon$

InParts("streams.red", "views.red", "ledgers.red", "operators.red", "functions.red",
        "syntax.red", "translator.red")$

ProvideModule 'Seque$

End;
