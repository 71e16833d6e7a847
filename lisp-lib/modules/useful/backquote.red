% Backquote: a quotation with holes.

% (BackQuote Template), written `Template in Lisp syntax, is like Quote, except for the parts of
% Template that are marked by UnQuote, UnQuoteL or UnQuoteD.
Macro Procedure BackQuote Form;
    SysBackQuoted Cadr Form;

% In a backquoted form, (UnQuote X), written ,X, stands for the value of X.
Fexpr Procedure UnQuote Operands;
    SysStrayHole('UnQuote . Operands);

% In a backquoted list, (UnQuoteL X), written ,@X, stands for the elements of the value of X.
Fexpr Procedure UnQuoteL Operands;
    SysStrayHole('UnQuoteL . Operands);

% Like UnQuoteL, but the value of X is joined in place. It is written ,.X.
Fexpr Procedure UnQuoteD Operands;
    SysStrayHole('UnQuoteD . Operands);

Procedure SysStrayHole Form;
    StdError BldMsg("%r is not an element of a backquoted list", Form);

% The form that builds Template. An inner backquote is expanded first, so its commas are its own.
Procedure SysBackQuoted Template;
    If VectorP Template Then SysBackQuotedVector Template
    Else If Atom Template Then MkQuote Template
    Else If SysMarkedP(Template, 'UnQuote) Then Cadr Template
    Else If SysMarkedP(Template, 'BackQuote) Then SysBackQuoted SysBackQuoted Cadr Template
    Else If SysSpliceP Template Then SysStrayHole Template
    Else If SysSpliceP Car Template Then SysSpliceForm(Car Template, SysBackQuoted Cdr Template)
    Else SysConsForm(SysBackQuoted Car Template, SysBackQuoted Cdr Template);

Procedure SysBackQuotedVector Template;
Begin Scalar Items := SysBackQuoted Vector2List Template;
    Return If SysQuotationP Items Then MkQuote Template Else `(List2Vector ,Items)
End;

Procedure SysMarkedP(Form, Mark);
    EqCar(Form, Mark) And PairP Cdr Form And Null Cddr Form;

Procedure SysSpliceP Form;
    SysMarkedP(Form, 'UnQuoteL) Or SysMarkedP(Form, 'UnQuoteD);

% Whether Form is a quotation that no outer backquote will make into several.
Procedure SysQuotationP Form;
    SysMarkedP(Form, 'Quote) And Not SysSpliceP Cadr Form;

Procedure SysSpliceForm(Splice, Tail);
    If Tail = ''NIL Then Cadr Splice
    Else List(If Car Splice Eq 'UnQuoteD Then 'NConc Else 'Append, Cadr Splice, Tail);

Procedure SysConsForm(Head, Tail);
    If SysQuotationP Head And SysQuotationP Tail Then MkQuote(Cadr Head . Cadr Tail)
    Else If Tail = ''NIL Then `(List ,Head)
    Else If EqCar(Tail, 'List) Then `(List ,Head ,@(Cdr Tail))
    Else If SysSpliceP Head Then `(Append (List ,Head) ,Tail)
    Else `(Cons ,Head ,Tail);

End;
