% Backquote: a quotation with holes.

Publish BackQuote, UnQuote, UnQuoteL, UnQuoteD;

% (BackQuote Template), written `Template in Lisp syntax, is like Quote, except for the parts of
% Template that are marked by UnQuote, UnQuoteL or UnQuoteD.
Macro Procedure BackQuote Form;
    BackQuoted Cadr Form;

% In a backquoted form, (UnQuote X), written ,X, stands for the value of X.
Fexpr Procedure UnQuote Operands;
    StrayHole('UnQuote . Operands);

% In a backquoted list, (UnQuoteL X), written ,@X, stands for the elements of the value of X.
Fexpr Procedure UnQuoteL Operands;
    StrayHole('UnQuoteL . Operands);

% Like UnQuoteL, but the value of X is joined in place. It is written ,.X.
Fexpr Procedure UnQuoteD Operands;
    StrayHole('UnQuoteD . Operands);

Procedure StrayHole Form;
    StdError BldMsg("%r is not an element of a backquoted list", Form);

% The form that builds Template. An inner backquote is expanded first, so its commas are its own.
Procedure BackQuoted Template;
    Match Template Of
        Satisfies VectorP: BackQuotedVector Template;
        Satisfies Atom: MkQuote Template;
        `(UnQuote ,Form): Form;
        `(BackQuote ,Inner): BackQuoted BackQuoted Inner;
        Satisfies SpliceP: StrayHole Template;
        Head . Tail: If SpliceP Head Then SpliceForm(Head, BackQuoted Tail)
                     Else ConsForm(BackQuoted Head, BackQuoted Tail)
    End;

Procedure BackQuotedVector Template;
Begin Scalar Items := BackQuoted Vector2List Template;
    Return If QuotationP Items Then MkQuote Template Else `(List2Vector ,Items)
End;

Procedure SpliceP Form;
    Match Form Of `(UnQuoteL ,_), `(UnQuoteD ,_): T; _: NIL End;

% Whether Form is a quotation that no outer backquote will make into several.
Procedure QuotationP Form;
    Match Form Of `(Quote ,Datum): Not SpliceP Datum; _: NIL End;

Procedure SpliceForm(Splice, Tail);
    If Tail = ''NIL Then Cadr Splice
    Else List(If Car Splice Eq 'UnQuoteD Then 'NConc Else 'Append, Cadr Splice, Tail);

Procedure ConsForm(Head, Tail);
    If QuotationP Head And QuotationP Tail Then MkQuote(Cadr Head . Cadr Tail)
    Else If Tail = ''NIL Then `(List ,Head)
    Else If EqCar(Tail, 'List) Then `(List ,Head ,@(Cdr Tail))
    Else If SpliceP Head Then `(Append (List ,Head) ,Tail)
    Else `(Cons ,Head ,Tail);

End;
