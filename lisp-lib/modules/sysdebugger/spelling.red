% What an unknown name may have been meant for.

% Of Names, which are ids or strings, the one that is spelt most like Name, if any is close.
Procedure SysNearestName(Name, Names);
Begin Scalar Text := Spelling Name, Least := StringLength Text / 3 + 1, Best, Edits;
    For Each Other In Names When Abs(StringLength Spelling Other - StringLength Text) < Least Do
    <<  Edits := Distance(Text, Spelling Other);
        If 0 < Edits And Edits < Least Then <<Least := Edits; Best := Other>> >>;
    Return Best
End;

Procedure Spelling Name;
    If StringP Name Then Name Else SysIdName Name;

% The fewest characters to add, drop, change or swap with the next, to make B of A. Each row has the
% distances from a start of A to all the starts of B.
Procedure Distance(A, B);
Begin Scalar Last := StringLength B, Before, Above, Row := List2Vector(For J := 0 : Last Collect J);
    For I := 1 : StringLength A Do
    <<  Before := Above;
        Above := Row;
        Row := Make!-Vector(Last + 1, I);
        For J := 1 : Last Do
        <<  Row[J] := Min(Above[J] + 1, Row[J - 1] + 1,
                          Above[J - 1] + (If A[I - 1] Eq B[J - 1] Then 0 Else 1));
            If I > 1 And J > 1 And A[I - 1] Eq B[J - 2] And A[I - 2] Eq B[J - 1] Then
                Row[J] := Min(Row[J], Before[J - 2] + 1) >> >>;
    Return Row[Last]
End;

% The program's own functions come first, and so win a tie.
Procedure KnownFunctions();
Begin Scalar Ids := For Each Id In SysInternedIds() When GetD Id And Not SysInternalP Id Collect Id;
    Return NConc(For Each Id In Ids When FlagP(Id, 'User) Collect Id, Ids)
End;

Procedure KnownVariables();
    For Each Id In SysInternedIds() When Not UnboundP Id And Not SysInternalP Id Collect Id;

% The name of a loadable module of the library that defines this function.
Procedure SysModuleDefining Name;
    For Each Module In SysBuiltInModules()
        When SysFileP BldMsg("$rlisp/lisp-lib/modules/%w.red", Module)
        Some For Each Command In SysBuiltInModule Module
                 When EqCar(Command, 'SysDefineBatch) And InBatchP(Name, Second Command)
                 Some SysModuleId Module;

Procedure InBatchP(Name, Batch);
    For I := 1 Step 2 Until UpbV Batch Some SysCodeName Batch[I] Eq Name;

End;
