% What rlisp --check finds in a ReWrite file. The parser warns of variables that are not used.

Put('ReWrite, 'Check, `CheckFile);

Procedure CheckFile File;
    FindingsOf(`CheckText, List(ReadSourceFile File, File));

% The rules that can be read are analysed apart from the running program.
Procedure CheckText(Text, File);
Begin Scalar Program!* := MakeHashTable 'Equal, Read := ReadTokens(Text, File, `ParseProgram),
             Groups := RulesByName Read;
    NoteUnknownNames(Read, Groups);
    AddDefinitions Groups;
    For Each Rule In SourceRules Read Do
        CheckCalls(Append(RuleCondition Rule, RuleResults Rule), SourceFaulty Read)
End;

Procedure CheckCalls(Nodes, Faulty);
    For Each Node In Nodes When CallP Node Do
    <<  CheckCalls(CallArguments Node, Faulty);
        If CallTarget Node And Not(CallName Node Member Faulty) Then CheckCount Node >>;

Procedure CheckCount Node;
    With Call Node Do
    Begin Scalar Least := For Each Argument In Arguments Count ShapeOf Argument Eq 'One,
                 HasMore := For Each Argument In Arguments Some ShapeOf Argument Eq 'Many,
                 Lengths := AcceptedLengths Node;
        If Not(For Each Count . IsOpen In Lengths Some
                   Count = Least Or (If Count < Least Then IsOpen Else HasMore)) Then
            WarnAt(Place, BldMsg("no rule of %w takes %d%w argument%w", Name, Least,
                                 If HasMore Then " or more" Else "",
                                 If Least = 1 And Not HasMore Then "" Else "s"),
                   Concat("its rules take ", LengthsText Lengths))
    End;

% (count . whether more will do) for the rules that could take a call.
Procedure AcceptedLengths Node;
Begin Scalar Own := Not CallIsForLibrary Node And HashTableGet(Program!*, CallName Node), Lengths;
    For Each Rule(_, Patterns) In Own And DefinitionRules Own Do
        Lengths := Adjoin((For Each Pattern In Patterns Count Not SpliceP Pattern)
                          . (For Each Pattern In Patterns Some SpliceP Pattern And T),
                          Lengths);
    Return Reverse Match FindBuiltin CallName Node Of
        NIL: Lengths;
        Builtin(Arity := Arity, General := NIL) When Arity: Adjoin(Arity . NIL, Lengths);
        _: (0 . T) . Lengths
    End
End;

Procedure LengthsText Lengths;
Begin Scalar (Count . IsOpen) . Others := Lengths;
    Return BldMsg("%d%w%w", Count, If IsOpen Then " or more" Else "",
                  If Others Then Concat(" or ", LengthsText Others) Else "")
End;

End;
