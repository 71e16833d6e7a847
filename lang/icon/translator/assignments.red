% Translating assignments and exchanges. Each yields its left operand.
%
%     x <- 1                (SetQ _1 X)
%                           (SetQ X 1)
%                           ...
%                       Undo1
%                           (SetQ X _1)
%                           (Go fail)

Procedure TranslateAssign(Mode, Left, Right);
    Assigned(Translate(Left, 'Variable), Right);

% Right has Hole where the variable goes.
Procedure TranslateAugment(Mode, Left, Hole, Right);
Begin Scalar Target := Translate(Left, 'Variable);
    KeepOperands();
    NodeParts Hole := List Target;
    Return Assigned(Target, Right)
End;

Procedure Assigned(Target, Node);
<<  StoreIn(Target, If AlwaysAssignableP Target Then NestedOne ValueOf Node Else ValueOf Node);
    Target >>;

Procedure TranslateTentative(Mode, Left, Right);
Begin Scalar Target := Translate(Left, 'Variable), New := ValueOf Right, Old := Frozen Target;
    StoreIn(Target, New);
    OnResumption('Undo, StoreIn(Target, Old), EmitGo Fail!*);
    Return Target
End;

% A dialect's hook SwapsYieldRight changes the result.
Procedure TranslateSwap(Mode, Left, Right, Undoes);
Begin Scalar A := Translate(Left, 'Variable), B := Translate(Right, 'Variable),
             Done := Label 'Swapped, OldA, OldB;
    If IsHot!* And Not Undoes Then TrySwappingCharacters(A, B, Done);
    OldA := Frozen A;
    OldB := Frozen B;
    If ErrorsFail!* Then RequireVariable(B, OldA);
    StoreBeside(A, OldB, OldA, B);
    StoreBeside(B, OldA, OldB, A);
    If Undoes Then OnResumption('Undo, StoreBeside(A, OldA, OldB, B), StoreBeside(B, OldB, OldA, A),
                                EmitGo Fail!*);
    Emit Done;
    Return If Hook 'SwapsYieldRight Then B Else A
End;

% If A and B turn out to be characters of one variable, exchanges them in one copy and goes to Done.
Procedure TrySwappingCharacters(A, B, Done);
    Match A . B Of
        PartVariable(_, One, Owner And Binding()) . PartVariable(_, Other, Same) When Owner Eq Same:
            GoWhen(`(And (PairP ,One)
                         (WithSplice (WithCharactersSwapped ,(ReadForm Owner) ,One ,Other)
                                     ,(StoreForm(Owner, `Splice)))),
                   Done);
        _: NIL
    End;

% An exchange that fails because its right operand is no variable must not change its left one.
Procedure RequireVariable(Result, Value);
    If Not(AlwaysAssignableP Result Or KeywordVariableP Result) Then
    <<  NoteLine();
        Require `(Or (ReferenceP ,(ResultForm(Result, 'Variable)))
                     (NotVariable ,(ReadForm Result) ,Value)) >>;

% Stores New in Target, which held Old. If Target and Other are substrings of one variable, Other
% may move. They are if their owners hold the same string afterwards, since that string is a new
% one.
Procedure StoreBeside(Target, New, Old, Other);
<<  StoreIn(Target, New);
    Match Target . Other Of
        PartVariable(_, Changed, Owner) . PartVariable(_, Span, OtherOwner):
            Emit `(And (PairP ,Changed) (PairP ,Span) (Eq ,(ReadForm Owner) ,(ReadForm OtherOwner))
                       (ShiftSpan ,Span ,Changed ,Old));
        _: NIL
    End >>;

End;
