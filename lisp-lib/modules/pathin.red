% PATHIN: In, along a search path.

Fluid '(PathIn!*);  % the strings that PathIn tries in front of a file's name, such as "lib/"

PathIn!* := PathIn!* Or List "";

% Reads by In the first file whose name is one of the strings in PathIn!* followed by Name.
Procedure PathIn Name;
Begin Scalar File := For Each Prefix In PathIn!* Do
                         If FileP Concat(Prefix, Name) Then Exit Concat(Prefix, Name);
    Return If File Then EvIn List File
           Else ContinuableError(99, BldMsg("`%w' is not found along PathIn!*", Name),
                                 `(PathIn ,Name))
End;

ProvideModule 'PathIn;

End;
