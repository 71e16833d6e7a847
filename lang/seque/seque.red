% Seque: Icon with lazy streams. It adds rows to Icon's tables.

Load Icon$

InParts("streams.red", "views.red", "ledgers.red", "operators.red", "functions.red",
        "syntax.red", "translator.red")$

ProvideModule 'Seque$

End;
