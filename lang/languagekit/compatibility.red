% Plain names for a module's procedures, for programs that were written before it was a module.

Export KeepNames, LoadPlainKit;

% Each of Pairs is (plain-name module-name). A plain name that is defined already is left alone:
% it is the program's own, or that of an earlier version which an image holds.
Procedure KeepNames Pairs;
    For Each `(,Plain ,Own) In Pairs When Null GetD Plain Do
    <<  DefineQuietly(Plain, Car GetD Own, Cdr GetD Own);
        For Each Indicator In '(SetF!-Expand SysFieldShape) When Get(Own, Indicator) Do
            Put(Plain, Indicator, Get(Own, Indicator)) >>;

% A language that a Lisp program or a session loads brings the kit's plain names with it.
Procedure LoadPlainKit();
    If SysInputFiles!* Or SysInteractive!* Then MapC('(Foreign Prompt), 'SysLoadBuiltIn);

End;
